"""Measures on the machine that are more likely a slip than the truth."""

from __future__ import annotations

from beltdrive.drive.sizes import likely_unit
from beltdrive.messages import BadInput, Message, about, say
from beltdrive.units import MM_PER_UNIT

_NEAR_OCTAVE = 0.15
"""How near to double or half, as a share of it: the belt itself may be somewhat off its target."""
_ABSURD = 5.0


def frequency_doubt(measured_hz: float | None, target_hz: float | None) -> Message | None:
    """A meter can lock on to the octave, and a fitter who believes it is out by four times in tension."""
    for key, ratio in (("measure.near-double", 2.0), ("measure.near-half", 0.5)):
        if measured_hz and target_hz and abs(measured_hz / (ratio * target_hz) - 1) <= _NEAR_OCTAVE:
            return say(key, frequency=measured_hz, target=target_hz)
    return None


def check_length(field: str, measured_mm: float | None, calculated_mm: float) -> None:
    """Raises `BadInput` for a span or centres so short that they must be in another unit."""
    if measured_mm and measured_mm * _ABSURD < calculated_mm:
        unit = min(("in", "cm"), key=lambda unit: abs(measured_mm * MM_PER_UNIT[unit] - calculated_mm))
        raise BadInput(
            about(field, "measure.far-short", measured=measured_mm, calculated=calculated_mm),
            likely_unit(field, measured_mm, unit),
        )
