"""A pulley's dimensions against its size and its belt."""

import math
from collections.abc import Iterator

from beltbook.book import Chapter, Finding, Row, Table
from beltbook.catalog.figures import figure
from beltbook.catalog.methods import method_of
from beltbook.catalog.report import cell_place
from beltbook.catalog.rules.rule import Options, declared_series

_DEEPEST_MM = 30
"""Between the outside and the pitch diameter of the largest V sections, with some to spare."""
_SPARE_MM = 30


def _bounds_mm(row: Row, size: float, declared: Options, toothed: bool) -> dict[str, tuple[float, float]]:
    """Wide enough for any design of pulley: a small one may have a hub or a flange of twice its diameter."""
    pitch_mm, width_mm = declared.get("pitch_mm", 0), declared.get("width_mm", 0)
    diameter_mm = size * pitch_mm / math.pi if toothed else size
    apart_mm = pitch_mm if toothed else min(_DEEPEST_MM, size / 2)
    bores = [figure(row, "bore_mm") or 0, figure(row, "max_bore_mm") or 0]
    bounds = {
        "outside_mm": (diameter_mm - apart_mm, diameter_mm + apart_mm),
        "flange_mm": (diameter_mm - apart_mm, 2 * diameter_mm + _SPARE_MM),
        "hub_mm": (min(bores), 2 * diameter_mm + _SPARE_MM),
    }
    if not toothed:
        bounds["pitch_mm"] = bounds["outside_mm"]
    elif width_mm:
        bounds["width_mm"] = (0.9 * width_mm, 3 * width_mm + _SPARE_MM)
    return bounds


def _size_is_in_doubt(row: Row, declared: Options, size: float) -> bool:
    """The rule `pitch-diameter` reports a count of teeth that the pitch diameter belies."""
    diameter_mm = figure(row, "pitch_mm")
    return diameter_mm is not None and not math.isclose(
        diameter_mm, size * declared["pitch_mm"] / math.pi, rel_tol=0.01
    )


def proportion_findings(table: Table, chapter: Chapter) -> Iterator[Finding]:
    """At most one for a pulley."""
    for row in table.rows if table.role == "pulleys" else ():
        toothed, size = method_of(chapter.options).toothed, figure(row, "size")
        series = [declared_series(chapter, one) for one in row.series]
        declared = max(series, key=lambda one: one.get("width_mm", 0), default={})
        if not size or (toothed and ("pitch_mm" not in declared or _size_is_in_doubt(row, declared, size))):
            continue
        for column, (least, most) in _bounds_mm(row, size, declared, toothed).items():
            if (found := figure(row, column)) and not least <= found <= most:
                place = cell_place(table, row, column)
                yield place.error("proportion.pulley", found=found, size=size, least=least, most=most)
                break
