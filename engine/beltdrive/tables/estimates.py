"""The RMA formulas that stand in for lost rating tables."""

from __future__ import annotations

import math

from beltdrive.model import Formula
from beltdrive.units import KW_PER_UNIT, MM_PER_INCH


def estimate_kw(formula: Formula, pitch_mm: float, rpm: float) -> float | None:
    """Rating of one belt or rib; None past the formula's speed limit, or where nothing is left."""
    if math.pi * pitch_mm * rpm / 60_000 > formula.max_speed_m_s:
        return None
    d = pitch_mm / MM_PER_INCH
    dr = d * rpm / 1000
    k = formula.constants
    if formula.kind == "v-belt":
        hp = dr * (k[0] - k[1] / d - k[2] * dr**2 - k[3] * math.log10(dr))
    else:
        hp = dr * (k[0] / dr**0.09 - k[1] / d - k[2] * dr**2)
    return hp * formula.multiplier * KW_PER_UNIT["hp"] if hp > 0 else None
