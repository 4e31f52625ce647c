"""How to fit a belt and how tight to set it."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

from beltdrive.messages import Message, say
from beltdrive.model import Belt, Family, Series, TensionRow
from beltdrive.results import Geometry, Installation, Setting
from beltdrive.tables.lookup import covering

FORCE_TOLERANCE = 0.10
"""Around a test force that the source prints with no range. It is ours, and the notes say so."""


class TakeUp(NamedTuple):
    install_mm: float | None
    tension_mm: float | None
    table: str | None


@dataclass(frozen=True)
class Fitting:
    """What the installation figures depend on."""

    family: Family
    series: Series
    belt: Belt
    count: int
    small_size: float
    small_rpm: float
    geometry: Geometry
    flanged_pulleys: int
    mass_kg_m: float | None
    """The user's, for one belt or rib."""


def span_frequency_hz(tension_n: float, mass_kg_m: float, span_mm: float) -> float:
    """The fundamental of a taut string."""
    return math.sqrt(tension_n / mass_kg_m) / (2 * span_mm / 1000)


def shaft_load_n(span_tension_n: float, wrap_deg: float) -> float:
    """The resultant of the two spans, at rest."""
    return 2 * span_tension_n * math.sin(math.radians(wrap_deg / 2))


def take_up(series: Series, belt: Belt, flanged_pulleys: int) -> TakeUp:
    """Travel of the centres, inwards to fit the belt and outwards to tension it."""
    if not series.take_up:
        return TakeUp(None, None, None)
    at = belt.nominal if series.take_up[0].by_size else belt.length_mm
    rows = covering(series.take_up, lambda row: row.lengths, at)
    inwards = [
        (row.install_banded_mm if belt.form == "banded" else None)
        or (row.install_two_flanges_mm if flanged_pulleys == 2 else None)
        or row.install_mm
        for row in rows
    ]
    return TakeUp(
        max(filter(None, inwards), default=None),
        max(filter(None, (row.tension_mm for row in rows)), default=None),
        series.take_up[0].table,
    )


def installation(fitting: Fitting) -> Installation:
    family, series, belt = fitting.family, fitting.series, fitting.belt
    listed_mass = series.banded_mass_kg_m if belt.form == "banded" else None
    if belt.form != "banded" or not any(other.form == "single" for other in series.belts):
        listed_mass = listed_mass or series.mass_kg_m
    fitting = replace(fitting, mass_kg_m=fitting.mass_kg_m or listed_mass)
    row = _tension_row(fitting)
    travel = take_up(series, belt, fitting.flanged_pulleys)
    offset_mm = None
    if family.alignment_mm_per_m is not None:
        offset_mm = family.alignment_mm_per_m * fitting.geometry.centre_mm / 1000
        offset_mm = min(offset_mm, family.alignment_max_mm or offset_mm)
    return Installation(
        span_mm=fitting.geometry.span_mm,
        deflection_mm=fitting.geometry.span_mm * family.deflection_percent / 100,
        new=_setting(fitting, row, row.new_n) if row else None,
        used=_setting(fitting, row, row.used_n) if row else None,
        mass_kg_m=fitting.mass_kg_m and fitting.mass_kg_m * _tested_together(fitting),
        take_up_install_mm=travel.install_mm,
        take_up_tension_mm=travel.tension_mm,
        alignment_deg=family.alignment_deg,
        alignment_mm=offset_mm,
        tension_table=row.table if row else None,
        take_up_table=travel.table,
        notes=tuple(_notes(fitting, row, travel)),
    )


def _tension_row(fitting: Fitting) -> TensionRow | None:
    """The bands are printed in whole numbers. Outside them there is no figure."""
    size, rpm = round(fitting.small_size), round(fitting.small_rpm)
    rows = [row for row in fitting.series.tension if size in row.sizes and rpm in row.rpms]
    return max(rows, key=lambda row: row.used_n, default=None)


def _tested_together(fitting: Fitting) -> int:
    return 1 if fitting.belt.form == "single" else fitting.count


def _setting(fitting: Fitting, row: TensionRow, target_n: float) -> Setting:
    """`target_n` is the table's figure for one belt or rib: a test force or a span tension."""
    family, laid, mass_kg_m = fitting.family, fitting.geometry, fitting.mass_kg_m
    if row.max_n is None:
        figures_n = (target_n, target_n * (1 - FORCE_TOLERANCE), target_n * (1 + FORCE_TOLERANCE))
    else:
        figures_n = (target_n, row.used_n, max(row.max_n, target_n))
    tension_per_force = family.tension_per_force or 100 / (4 * family.deflection_percent)  # T = F·l / 4f
    tensions_n = [
        n * (tension_per_force if family.tension_quantity == "test-force" else 1) for n in figures_n
    ]
    together = _tested_together(fitting)
    force_n, min_force_n, max_force_n = (n * together / tension_per_force for n in tensions_n)
    hz, min_hz, max_hz = (
        span_frequency_hz(n, mass_kg_m, laid.span_mm) if mass_kg_m else None for n in tensions_n
    )
    load_n = shaft_load_n(tensions_n[0] * fitting.count, laid.wrap_deg)
    return Setting(force_n, min_force_n, max_force_n, tensions_n[0] * together, load_n, hz, min_hz, max_hz)


def _notes(fitting: Fitting, row: TensionRow | None, travel: TakeUp) -> list[Message]:
    notes = []
    if row is None:
        key = "install.outside-table" if fitting.series.tension else "install.no-table"
        notes.append(say(key, size=fitting.small_size, rpm=fitting.small_rpm))
    else:
        if fitting.count > 1:
            notes.append(say("install.each-belt" if fitting.belt.form == "single" else "install.whole-belt"))
        if fitting.family.tension_quantity == "test-force":
            notes.append(say("install.stiffness"))
        if row.max_n is None:
            notes.append(say("install.tolerance", percent=100 * FORCE_TOLERANCE))
        if row.grade != "printed":
            notes.append(say("install.grade", grade=say(f"grade.meaning.{row.grade}")))
        if fitting.mass_kg_m is None:
            notes.append(say("install.no-mass"))
    if travel.install_mm is None or travel.tension_mm is None:
        notes.append(say("install.no-take-up"))
    if fitting.family.alignment_deg is None and fitting.family.alignment_mm_per_m is None:
        notes.append(say("install.no-alignment"))
    return notes
