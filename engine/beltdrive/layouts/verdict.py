"""What rules a layout out, and what counts against it: a pair's limits, put to each loaded pulley."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from beltdrive.cautions import Caution, caveat, serious
from beltdrive.drive import limits
from beltdrive.drive.motor import motor_warnings
from beltdrive.layouts.faults import overlaps
from beltdrive.layouts.idlers import back_findings, idler_findings, places
from beltdrive.layouts.requests import on_pulley
from beltdrive.layouts.rig import Rig
from beltdrive.messages import Message, say
from beltdrive.tables.service import duty_failures

LEAST_MESH_DEG = 60
"""The wrap that Gates asks of a loaded toothed pulley."""
_OF_A_PAIR = ("warning.no-room",)
_OF_ONE_PULLEY = ("warning.mesh", "warning.wrap")


def findings(rig: Rig) -> list[Message]:
    """A `Caution` is a warning, and any other message a failure."""
    found: list[Message] = []
    for message in (
        *_failures(rig),
        *idler_findings(rig.job, rig.wheels),
        *back_findings(rig.job.series, rig.belt, rig.wheels),
        *_warnings(rig),
        *(_wrap_warnings(rig) if len(rig.wheels) > 2 else limits.layout_warnings(rig.checks[rig.governing])),
        *_stock_warnings(rig),
    ):
        if message not in found:
            found.append(message)
    return found


def _failures(rig: Rig) -> Iterator[Message]:
    job = rig.job
    for number, check in sorted(rig.checks.items(), key=lambda entry: entry[1].margin_percent):
        if not check.strong_enough and (len(rig.wheels) > 2 or number == rig.governing):
            weak = say("limit.too-weak", capacity=check.capacity_kw, needed=check.design_power_kw)
            yield on_pulley(number, "layout.on", problem=weak) if len(rig.wheels) > 2 else weak
    yield from duty_failures(
        job.family, replace(job.load.duty, idler=None) if places(rig.wheels) else job.load.duty
    )
    yield from limits.pair_failures(job, rig.rated[0].layout.pair)
    for number, mounted in rig.mounts.items():
        if not mounted.fits and not (number == 1 and job.shaft_is_assumed):
            role = say(f"role.{rig.wheels[number - 1].role}-pulley")
            yield say(
                "limit.shaft", role=role, code=mounted.pulley.code, shaft=mounted.shaft_mm, pulleys=[number]
            )
    rims = {number: mounted.outer_mm / 2 for number, mounted in rig.mounts.items()}
    yield from overlaps(
        [disc._replace(rim=rims.get(at, disc.rim)) for at, disc in enumerate(rig.path.discs, 1)]
    )
    limit_n = job.load.max_shaft_load_n
    if limit_n is not None and rig.radial_n > limit_n:
        yield say("limit.shaft-load", load=rig.radial_n, limit=limit_n)


def _warnings(rig: Rig) -> Iterator[Caution]:
    job, smallest, governing = rig.job, rig.rated[0].layout, rig.checks[rig.governing]
    reduced_life = any(one.layout.power.rating.reduced_life for one in (rig.rated[0], governing))
    yield from limits.undersized(job, smallest.pair, "minimum")
    yield from limits.duty_warnings(job, rig.service)
    load_n = rig.radial_n if job.load.max_shaft_load_n is None else 0  # the user's own limit is a failure
    yield from motor_warnings(job.motor, rig.wheels[0].pitch_mm, load_n)
    yield from limits.pair_warnings(job, smallest.pair, reduced_life)
    yield from limits.width_warnings(smallest.pair, governing.width_mm)
    driver, *others = rig.mounts.values()
    flanged = any(mounted.pulley.flange_mm for mounted in others)
    for mounted in others:
        found = limits.mount_warnings(job, rig.count, driver, mounted)
        yield from (warning for warning in found if not (flanged and warning.key == "warning.no-flanges"))


def _wrap_warnings(rig: Rig) -> Iterator[Caution]:
    carried_kw = 0.0
    for number, check in sorted(rig.checks.items()):
        layout = check.layout
        for warning in limits.layout_warnings(check):
            if warning.key in _OF_ONE_PULLEY:
                yield replace(
                    warning,
                    key="layout.on",
                    values={"pulley": number, "problem": say(warning.key, **warning.values)},
                )
            elif warning.key not in _OF_A_PAIR:
                yield warning
        wrap_deg = layout.geometry.wrap_deg
        if layout.teeth_in_mesh is not None and wrap_deg < LEAST_MESH_DEG:
            excess = LEAST_MESH_DEG / wrap_deg - 1
            yield serious("layout.low-wrap", excess, pulley=number, wrap=wrap_deg, least=LEAST_MESH_DEG)
        carried_kw += check.design_power_kw if number > 1 else 0
        bending_kw = check.capacity_kw / min(layout.grip.value if layout.grip else 1, 1)
        if rig.strong_enough and carried_kw > bending_kw * (1 + 1e-9):
            yield caveat("layout.tight-span", pulley=number, needed=carried_kw, capacity=bending_kw)


def _stock_warnings(rig: Rig) -> Iterator[Caution]:
    governing = rig.checks[rig.governing]
    for check in rig.checks.values() if len(rig.wheels) > 2 else ():
        yield from limits.standing_warnings(check)
    for mounted in rig.mounts.values():
        yield from limits.standing_warnings(replace(governing, driven=mounted))
