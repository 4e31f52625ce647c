"""An answer's figures in a terminal. The end of a key's name gives its unit."""

from typing import Any

from beltbook.cli.terminal import Terminal

Answer = dict[str, Any]

_UNITS = {
    "_kwh_year": ("kWh", 0),
    "_kg_m": ("kg/m", 3),
    "_m_s": ("m/s", 1),
    "_mm": ("mm", 2),
    "_deg": ("°", 2),
    "_nm": ("N·m", 1),
    "_rpm": ("rpm", 1),
    "_hz": ("Hz", 1),
    "force_n": ("N", 1),
    "_n": ("N", 0),
}
"""Unit and decimals."""


def figure(out: Terminal, key: str, value: float | None) -> tuple[str, str]:
    """Its digits and its unit."""
    unit, decimals = next((entry for end, entry in _UNITS.items() if key.endswith(end)), ("", 2))
    return out.measure(value, unit, decimals)


def print_figures(out: Terminal, record: Answer, *keys: str, estimated: tuple[str, ...] = ()) -> None:
    """Those that are known, one to a line. The keys in `estimated` are marked so."""
    rows = [
        (
            out.text(f"figure.{key}"),
            *figure(out, key, record[key]),
            f"({out.text('grade.name.estimated')})" if key in estimated else "",
        )
        for key in keys
        if record[key] is not None
    ]
    out.table(None, rows, "lrll")


def print_warnings(out: Terminal, warnings: list[Answer]) -> None:
    for warning in warnings:
        out.line(*warning_line(out, warning))


def warning_line(out: Terminal, warning: Answer, places: str = "") -> tuple[str, str]:
    """Its text and its style."""
    if warning["severity"] == "serious":
        return f"!! {places}{out.text('severity.serious')}: {out.words(warning)}", "red"
    return f"! {places}{out.words(warning)}", "yellow"
