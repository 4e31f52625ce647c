"""What rules a drive out (a failure), and what only counts against it (a warning)."""

from __future__ import annotations

from collections.abc import Iterator

from beltdrive.drive.installation import take_up
from beltdrive.drive.layout import Assembly, Job, Pair
from beltdrive.drive.pulleys import Mount, smallest_size
from beltdrive.messages import Message, say
from beltdrive.model import Span

FULL_MESH_TEETH = 6
LOW_WRAP_DEG = 120
ORDINARY_C = (0, 40)
FAST_M_S = 30
"""The lower of the limits that the V-belt catalogues give for cast pulleys; a warning for the rest."""


def pair_failures(job: Job, pair: Pair) -> Iterator[Message]:
    series, speed = job.series, pair.belt_speed_m_s
    if series.min_size is not None and pair.small_size < series.min_size:
        yield say(
            "limit.min-size", size=size_words(job, pair.small_size), least=size_words(job, series.min_size)
        )
    if series.max_speed_m_s is not None and speed > series.max_speed_m_s:
        yield say("limit.belt-speed", speed=speed, limit=series.max_speed_m_s)
    if job.family.pulley_speed_m_s is not None and speed > job.family.pulley_speed_m_s:
        yield say("limit.pulley-speed", speed=speed, limit=job.family.pulley_speed_m_s)


def size_words(job: Job, size: float) -> Message:
    return say("size.teeth" if job.family.method == "synchronous" else "size.mm", size=size)


def undersized(job: Job, pair: Pair, level: str) -> Iterator[Message]:
    """The tables of smallest pulleys, of one level, that a pair falls below."""
    for limit in job.series.pulley_limits:
        if limit.level != level:
            continue
        size, rpm = (
            (pair.small_size, pair.small_rpm) if limit.on == "small" else (pair.driver_size, job.load.rpm)
        )
        power_kw = job.load.power_kw * (job.service.factor if limit.power == "design" else 1)
        least = smallest_size(limit, rpm, power_kw)
        if least is not None and size < least:
            key = f"warning.{level}-{limit.on}"
            yield say(key, size=size_words(job, size), least=size_words(job, least), rpm=rpm)


def _unstated(stated_c: Span, temperature_c: float) -> bool:
    """Whether a temperature is out of the ordinary, on a side where the family states no limit."""
    too_cold, too_hot = temperature_c < ORDINARY_C[0], temperature_c > ORDINARY_C[1]
    return (too_cold and stated_c.low is None) or (too_hot and stated_c.high is None)


def pair_warnings(job: Job, pair: Pair, reduced_life: bool) -> Iterator[Message]:
    temperature_c = job.load.duty.temperature_c
    if temperature_c is not None and _unstated(job.family.temperatures_c, temperature_c):
        yield say("warning.temperature-unstated", temperature=temperature_c)
    if reduced_life:
        yield say("warning.reduced-life")
    yield from undersized(job, pair, "recommended")
    advised = job.series.recommended_size
    if advised is not None and pair.small_size < advised:
        yield say(
            "warning.standard-size", size=size_words(job, pair.small_size), least=size_words(job, advised)
        )
    if job.family.pulley_speed_m_s is None and pair.belt_speed_m_s > FAST_M_S:
        yield say("warning.fast", speed=pair.belt_speed_m_s, limit=FAST_M_S)


def is_wide(pair: Pair, width_mm: float) -> bool:
    return width_mm > pair.small_mm


def touching_centre_mm(driver: Mount, driven: Mount) -> float:
    return (driver.outer_mm + driven.outer_mm) / 2


def gap_mm(drive: Assembly) -> float:
    return drive.layout.geometry.centre_mm - touching_centre_mm(drive.driver, drive.driven)


def too_close(drive: Assembly) -> bool:
    """A V pulley's rim stands above its listed diameter, by less than half the belt's height."""
    return gap_mm(drive) <= (drive.job.series.height_mm or 0)


def assembly_failures(drive: Assembly) -> Iterator[Message]:
    for role, mounted in (("driver-pulley", drive.driver), ("driven-pulley", drive.driven)):
        if not mounted.fits:
            yield say(
                "limit.shaft", role=say(f"role.{role}"), code=mounted.pulley.code, shaft=mounted.shaft_mm
            )
    centres = drive.job.family.quarter_turn_centres
    if drive.job.load.duty.quarter_turn and centres is not None:
        least_mm = centres * (drive.layout.pair.large_mm + drive.width_mm)
        if drive.layout.geometry.centre_mm < least_mm:
            yield say("limit.quarter-turn-centre", centre=drive.layout.geometry.centre_mm, least=least_mm)


def warnings(drive: Assembly) -> Iterator[Message]:
    """All but those of grade and stock, which rank on their own: see `standing_warnings`."""
    job, layout = drive.job, drive.layout
    yield from pair_warnings(job, layout.pair, layout.power.rating.reduced_life)
    if layout.teeth_in_mesh is not None and layout.teeth_in_mesh < FULL_MESH_TEETH:
        yield say("warning.mesh", teeth=layout.teeth_in_mesh, full=FULL_MESH_TEETH)
    if layout.teeth_in_mesh is None and layout.geometry.wrap_deg < LOW_WRAP_DEG:
        yield say("warning.wrap", wrap=layout.geometry.wrap_deg, low=LOW_WRAP_DEG)
    if is_wide(layout.pair, drive.width_mm):
        yield say("warning.wide", width=drive.width_mm, diameter=layout.pair.small_mm)
    if layout.teeth_in_mesh is None and layout.grip is None:
        yield say("warning.no-arc-factor")
    if layout.length is None and (layout.teeth_in_mesh is None or job.series.length_factor):
        yield say("warning.no-length-factor")

    if layout.teeth_in_mesh is not None and not drive.flanged_pulleys and job.series.has_flanges:
        yield say("warning.no-flanges")
    for mounted in (drive.driver, drive.driven):
        if not mounted.confirmed:
            yield say("warning.bore", code=mounted.pulley.code, shaft=mounted.shaft_mm)
    needed_mm = take_up(job.series, layout.belt, drive.flanged_pulleys).install_mm or 2 * (
        job.series.height_mm or 0
    )
    if gap_mm(drive) < needed_mm:
        yield say("warning.no-room", gap=gap_mm(drive), needed=needed_mm)


def standing_warnings(drive: Assembly) -> Iterator[Message]:
    if drive.grade in ("estimated", "user"):
        yield say(f"warning.{drive.grade}")
    belt, driver, driven = drive.layout.belt, drive.driver.pulley, drive.driven.pulley
    for code, availability in {part.code: part.availability for part in (belt, driver, driven)}.items():
        if availability != "stock":
            yield say(f"warning.{availability}", code=code)
