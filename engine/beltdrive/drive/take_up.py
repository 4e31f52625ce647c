"""Travel of the centres: inwards to fit a belt, and outwards to tension it."""

from __future__ import annotations

import math
from typing import NamedTuple

from beltdrive.model import Belt, Family, Grade, Series, weakest
from beltdrive.tables.lookup import covering


class TakeUp(NamedTuple):
    install_mm: float | None
    tension_mm: float | None
    table: str | None
    grade: Grade | None


def take_up(family: Family, series: Series, belt: Belt, flanged_pulleys: int) -> TakeUp:
    """From the series' table, or where that does not reach, by the family's rule."""
    by_size = bool(series.take_up) and series.take_up[0].by_size
    rows = covering(series.take_up, lambda row: row.lengths, belt.nominal if by_size else belt.length_mm)
    if not rows and family.take_up_rule and belt.form != "banded":
        in_percent, in_widths, out_percent = family.take_up_rule
        width_mm = (series.grooved.groove and series.grooved.groove.datum_mm) or series.width_mm or 0
        install_mm = in_percent * belt.length_mm / 100 + in_widths * width_mm
        return TakeUp(math.ceil(install_mm), math.ceil(out_percent * belt.length_mm / 100), None, "estimated")
    inwards = [
        (row.install_banded_mm if belt.form == "banded" else None)
        or (row.install_two_flanges_mm if flanged_pulleys == 2 else None)
        or row.install_mm
        for row in rows
    ]
    return TakeUp(
        max(filter(None, inwards), default=None),
        max(filter(None, (row.tension_mm for row in rows)), default=None),
        series.take_up[0].table if series.take_up else None,
        weakest(*(row.grade for row in rows)) if rows else None,
    )
