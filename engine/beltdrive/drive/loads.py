"""What a drive's belts pull with, and what that puts on its shafts."""

from __future__ import annotations

from typing import NamedTuple

from beltdrive.drive import tension
from beltdrive.model import Family, TensionRow


class Loads(NamedTuple):
    pull_n: float
    needed_n: float
    """The tension that one belt or rib needs."""
    static_n: float
    """On each shaft, with the belts run in and at their target, as `running_n` is."""
    running_n: float

    @property
    def radial_n(self) -> float:
        """What the bearings must allow."""
        return max(self.static_n, self.running_n)


def loads(
    family: Family,
    row: TensionRow | None,
    power_kw: float,
    speed_m_s: float,
    wrap_deg: float,
    count: int,
    mass_kg_m: float,
) -> Loads:
    pull_n = tension.pull_n(power_kw, speed_m_s)
    needed_n = tension.needed_tension_n(family, power_kw, speed_m_s, wrap_deg, count, mass_kg_m)
    set_n = count * tension.used_target_n(family, row, needed_n)
    held_n = set_n - count * tension.centrifugal_n(mass_kg_m, speed_m_s)
    running_n = tension.running_shaft_load_n(held_n + pull_n / 2, held_n - pull_n / 2, wrap_deg)
    return Loads(pull_n, needed_n, tension.shaft_load_n(set_n, wrap_deg), running_n)
