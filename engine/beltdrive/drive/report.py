"""An assembly, written out as the `Drive` that callers get."""

from __future__ import annotations

import math
from collections.abc import Iterator

from beltdrive.drive import limits
from beltdrive.drive.installation import Fitting, installation
from beltdrive.drive.layout import Assembly
from beltdrive.drive.pulleys import Mount, pitch_mm
from beltdrive.drive.working import steps
from beltdrive.messages import Message, say
from beltdrive.results import Drive, Part
from beltdrive.tables.service import duty_failures

ASSUMED_HOURS = 8
"""A day, for the energy saved, where the duty does not say."""


def torque_nm(power_kw: float, rpm: float) -> float:
    return power_kw * 60_000 / (2 * math.pi * rpm)


def energy_saved_kwh(power_kw: float, hours: float, efficiency: float, v_belt_efficiency: float) -> float:
    """The difference in energy drawn to deliver the same power."""
    return power_kw * hours * (1 / v_belt_efficiency - 1 / efficiency)


def report(drive: Assembly, wanted_rpm: float | None = None) -> Drive:
    catalog, family, series, load, _ = job = drive.job
    layout, pair = drive.layout, drive.layout.pair
    failures = [
        *duty_failures(family, load.duty),
        *limits.pair_failures(job, pair),
        *limits.assembly_failures(drive),
    ]
    if not drive.strong_enough:
        failures.insert(0, say("limit.too-weak", capacity=drive.capacity_kw, needed=drive.design_power_kw))
    notes = [*drive.service.notes, *_notes(drive)]
    saved_kwh = None
    if family.method == "synchronous" and family.efficiency:
        hours, efficiencies = load.duty.hours or ASSUMED_HOURS, (family.efficiency, catalog.v_belt_efficiency)
        saved_kwh = energy_saved_kwh(load.power_kw, hours * load.duty.days, *efficiencies)
        ours, theirs = (100 * efficiency for efficiency in efficiencies)
        notes.append(say("note.energy", hours=hours, days=load.duty.days, ours=ours, theirs=theirs))
    fitting = Fitting(
        family,
        series,
        layout.belt,
        drive.count,
        pair.small_size,
        pair.small_rpm,
        layout.geometry,
        drive.flanged_pulleys,
        load.belt_mass_kg_m,
    )
    return Drive(
        ok=not failures,
        series=series.id,
        family=family.id,
        method=family.method,
        belt=layout.belt.code,
        form=layout.belt.form,
        count=drive.count,
        length_mm=layout.belt.length_mm,
        width_mm=drive.width_mm,
        driver_size=pair.driver_size,
        driven_size=pair.driven_size,
        driver_pitch_mm=pitch_mm(family, series, pair.driver_size),
        driven_pitch_mm=pitch_mm(family, series, pair.driven_size),
        driver_rpm=load.rpm,
        driven_rpm=pair.driven_rpm,
        speed_error_percent=None if wanted_rpm is None else 100 * (pair.driven_rpm / wanted_rpm - 1),
        centre_mm=layout.geometry.centre_mm,
        wrap_deg=layout.geometry.wrap_deg,
        teeth_in_mesh=layout.teeth_in_mesh,
        belt_speed_m_s=pair.belt_speed_m_s,
        power_kw=load.power_kw,
        service_factor=drive.service.factor,
        design_power_kw=drive.design_power_kw,
        base_rating_kw=layout.power.rating.kw,
        capacity_kw=drive.capacity_kw,
        margin_percent=drive.margin_percent,
        driver_torque_nm=torque_nm(load.power_kw, load.rpm),
        driven_torque_nm=torque_nm(load.power_kw, pair.driven_rpm),
        energy_saved_kwh_year=saved_kwh,
        grade=drive.grade,
        failures=tuple(failures),
        warnings=(
            *limits.undersized(job, pair, "minimum"),
            *limits.warnings(drive),
            *limits.standing_warnings(drive),
        ),
        notes=tuple(notes),
        advice=(),
        steps=steps(drive),
        installation=installation(fitting),
        parts=(
            _belt(drive),
            *_pulley(drive, drive.driver, "driver"),
            *_pulley(drive, drive.driven, "driven"),
        ),
    )


def _notes(drive: Assembly) -> Iterator[Message]:
    belt, duty = drive.layout.belt, drive.job.load.duty
    if duty.idler or duty.quarter_turn:
        yield say("note.open-geometry")
    if belt.form == "single" and drive.count > 1:
        for other in drive.job.series.belts:
            if other.form == "banded" and other.nominal == belt.nominal:
                yield say("note.banded-too", code=other.code)
    for mounted in (drive.driver, drive.driven):
        if mounted.bush and mounted.shaft_mm in mounted.bush.shallow_bores_mm:
            yield say("note.shallow-keyway", bush=mounted.bush.code, bore=mounted.shaft_mm)


def _belt(drive: Assembly) -> Part:
    belt = drive.layout.belt
    kind = "toothed" if drive.layout.teeth_in_mesh is not None else belt.form
    return Part(
        role="belt",
        code=drive.order_code,
        quantity=drive.count if belt.form == "single" else 1,
        availability=belt.availability,
        description=say(
            f"part.belt-{kind}",
            family=drive.job.family.title,
            length=belt.length_mm,
            width=drive.width_mm,
            count=drive.count,
        ),
        catalog_code=belt.code,
        table=belt.table,
    )


def _pulley(drive: Assembly, mounted: Mount, side: str) -> Iterator[Part]:
    pulley, bush, shaft_mm = mounted.pulley, mounted.bush, mounted.shaft_mm
    description = say(
        "part.pulley-grooved" if drive.layout.teeth_in_mesh is None else "part.pulley-toothed",
        section=drive.job.series.section,
        size=pulley.size,
        grooves=pulley.grooves or drive.count,
        width=drive.width_mm,
    )
    if bush is not None:
        description = say("part.for-bush", pulley=description, bush=bush.code)
    elif shaft_mm is not None:
        description = say("part.bored", pulley=description, bore=shaft_mm)
    yield Part(
        role="driver-pulley" if side == "driver" else "driven-pulley",
        code=pulley.code,
        quantity=1,
        availability=pulley.availability,
        description=description if pulley.coded else say("part.uncoded", pulley=description),
        catalog_code=pulley.code if pulley.table else None,
        table=pulley.table or None,
        bore_mm=None if bush else shaft_mm,
    )
    if bush is not None:
        yield Part(
            role="driver-bush" if side == "driver" else "driven-bush",
            code=bush.code,
            quantity=1,
            availability="stock" if mounted.fits else "not-stocked",
            description=say("part.bush", bore=shaft_mm)
            if shaft_mm is not None
            else say("part.bush-any", low=min(bush.bores_mm), high=max(bush.bores_mm)),
            catalog_code=bush.code,
            table=bush.table,
            bore_mm=shaft_mm,
        )
