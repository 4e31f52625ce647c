"""A flat drawing as DXF text, in mm. The dialect is release 12, which every CAD program reads."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

Point = tuple[float, float]

LAYERS = {
    "ENVELOPE": (7, "CONTINUOUS"),
    "BELT": (5, "CONTINUOUS"),
    "PITCH": (3, "CENTER"),
    "CENTRES": (1, "CENTER"),
    "HIDDEN": (8, "DASHED"),
    "NOTES": (7, "CONTINUOUS"),
}
"""Each layer's colour and line type."""
_DASHES = {"CONTINUOUS": (), "CENTER": (8, -1.5, 1.5, -1.5), "DASHED": (3, -1.5)}


class Line(NamedTuple):
    start: Point
    end: Point
    layer: str = "ENVELOPE"


class Circle(NamedTuple):
    centre: Point
    radius: float
    layer: str = "ENVELOPE"


class Arc(NamedTuple):
    """Anticlockwise from `start_deg` to `end_deg`."""

    centre: Point
    radius: float
    start_deg: float
    end_deg: float
    layer: str = "ENVELOPE"


class Label(NamedTuple):
    """One line of text; `at` is the left end of its baseline."""

    at: Point
    height: float
    text: str
    layer: str = "NOTES"


Entity = Line | Circle | Arc | Label


def closed(points: Sequence[Point], layer: str = "ENVELOPE") -> list[Line]:
    """The sides of a polygon."""
    return [Line(start, end, layer) for start, end in zip(points, [*points[1:], points[0]], strict=True)]


def dxf(entities: Iterable[Entity]) -> str:
    """The file's text, all ASCII."""
    return "".join([_HEAD, *map(_entity, entities), "0\nENDSEC\n0\nEOF\n"])


def _entity(entity: Entity) -> str:
    layer = f"8\n{entity.layer}\n"
    if isinstance(entity, Line):
        return f"0\nLINE\n{layer}{_point(entity.start)}{_point(entity.end, 1)}"
    if isinstance(entity, Label):
        return f"0\nTEXT\n{layer}{_point(entity.at)}40\n{entity.height:.3f}\n1\n{_text(entity.text)}\n"
    circle = f"{layer}{_point(entity.centre)}40\n{entity.radius:.6f}\n"
    if isinstance(entity, Circle):
        return f"0\nCIRCLE\n{circle}"
    return f"0\nARC\n{circle}50\n{entity.start_deg % 360:.8f}\n51\n{entity.end_deg % 360:.8f}\n"


def _point(point: Point, which: int = 0) -> str:
    return f"{10 + which}\n{point[0]:.6f}\n{20 + which}\n{point[1]:.6f}\n{30 + which}\n0\n"


def _text(text: str) -> str:
    """On one line, with DXF's own escapes (%%, ^ and the backslash) made harmless."""
    line = " ".join(text.split())[:250].replace("%%", "% %").replace("^", "^ ")
    return "".join(
        c if " " <= c <= "~" and c != "\\" else f"\\U+{ord(c):04X}" if ord(c) <= 0xFFFF else "?" for c in line
    )


def _table(name: str, rows: dict[str, str]) -> str:
    entries = "".join(f"0\n{name}\n2\n{row}\n70\n0\n{values}" for row, values in rows.items())
    return f"0\nTABLE\n2\n{name}\n70\n{len(rows)}\n{entries}0\nENDTAB\n"


def _line_type(dashes: Sequence[float]) -> str:
    pattern = "".join(f"49\n{dash}\n" for dash in dashes)
    return f"3\n\n72\n65\n73\n{len(dashes)}\n40\n{sum(map(abs, dashes))}\n{pattern}"


_HEAD = (
    "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n9\n$INSUNITS\n70\n4\n0\nENDSEC\n0\nSECTION\n2\nTABLES\n"
    + _table("LTYPE", {name: _line_type(dashes) for name, dashes in _DASHES.items()})
    + _table("LAYER", {name: f"62\n{colour}\n6\n{line}\n" for name, (colour, line) in LAYERS.items()})
    + "0\nENDSEC\n0\nSECTION\n2\nENTITIES\n"
)
