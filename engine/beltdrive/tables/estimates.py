"""The RMA formulas that stand in for lost rating tables."""

from __future__ import annotations

import math

from beltdrive.model import Formula
from beltdrive.tables.lookup import bracket
from beltdrive.units import KW_PER_UNIT, MM_PER_INCH


def estimate_kw(formula: Formula, pitch_mm: float, rpm: float) -> float | None:
    """Rating of one belt or rib; None past the formula's speed limit, or where nothing is left."""
    if math.pi * pitch_mm * rpm / 60_000 > formula.max_speed_m_s:
        return None
    if any(pitch_mm < below_mm and rpm > most_rpm for below_mm, most_rpm in formula.speed_limits):
        return None
    d = pitch_mm / MM_PER_INCH
    dr = d * rpm / 1000
    k = formula.constants
    if formula.kind == "v-belt":
        hp = dr * (k[0] - k[1] / d - k[2] * dr**2 - k[3] * math.log10(dr))
    else:
        hp = dr * (k[0] / dr**0.09 - k[1] / d - k[2] * dr**2)
    return hp * formula.multiplier * _share(formula, pitch_mm) * KW_PER_UNIT["hp"] if hp > 0 else None


def _share(formula: Formula, pitch_mm: float) -> float:
    if not formula.shares:
        return 1
    sizes = [size for size, _ in formula.shares]
    around = bracket(sizes, min(max(pitch_mm, sizes[0]), sizes[-1]))
    return sum(formula.shares[index][1] * weight for index, weight in around)
