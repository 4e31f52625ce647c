"""Judging a drive that exists."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

from beltdrive.cautions import caveat, worst_first
from beltdrive.drive.assembly import Assembly, Job, Layout, Power, assemble, fewest_count, lay_out, power_of
from beltdrive.drive.existing import Existing, best_mount, identify
from beltdrive.drive.methods import method_of
from beltdrive.drive.motor import motor_of
from beltdrive.drive.report import report
from beltdrive.jobs.design import best_drive
from beltdrive.messages import DriveError, Message, Refusal, about, say
from beltdrive.model import Catalog
from beltdrive.requests import DesignRequest, VerifyRequest, refuse_if
from beltdrive.results import Drive
from beltdrive.search.advice import drive_words
from beltdrive.tables.service import base_service


def verify(catalog: Catalog, request: VerifyRequest) -> Drive:
    """The drive, with `ok` and, if not, what to change. Raises `BadInput` or `Refusal`.

    With no count, a single belt is one belt, and a ribbed or banded one has the ribs that it needs.
    """
    refuse_if(request.problems(catalog))
    existing, assembly = _assembly(catalog, request)
    drive = report(assembly)
    warnings = (*(caveat(one.key, **one.values) for one in existing.warnings), *drive.warnings)
    drive = replace(drive, warnings=worst_first(warnings), notes=(*existing.notes, *drive.notes))
    if existing.count is None and existing.belt.form != "single":
        drive = replace(
            drive, warnings=worst_first((caveat("warning.count-assumed", count=drive.count), *drive.warnings))
        )
    return drive if drive.ok else replace(drive, advice=tuple(_advice(existing, assembly, request)))


def _assembly(catalog: Catalog, request: VerifyRequest) -> tuple[Existing, Assembly]:
    existing = identify(catalog, request, request.rpm)
    service = base_service(catalog, existing.family, request.duty, request.power_kw)
    job = Job(
        catalog,
        existing.family,
        existing.series,
        request,
        service,
        motor_of(catalog, existing.family, request),
    )
    layout = lay_out(job, existing.pair, _power(existing, request), existing.belt)
    if existing.count is not None or existing.belt.form == "single":
        return existing, _with_count(job, existing, layout, existing.count or 1)
    return existing, _fewest(job, existing, layout)


def _power(existing: Existing, request: VerifyRequest) -> Power:
    try:
        return power_of(existing.series, existing.pair, request.rating_kw)
    except Refusal as refusal:
        unsold = existing.series.rating is None and not existing.belt.table
        raise Refusal(
            *(existing.warnings if unsold else refusal.problems), about("rating", "advice.give-rating")
        ) from None


def _with_count(job: Job, existing: Existing, layout: Layout, count: int) -> Assembly:
    driver = best_mount(job.catalog, existing, existing.driver, count, job.driver_shaft_mm)
    driven = best_mount(job.catalog, existing, existing.driven, count, job.load.driven_shaft_mm)
    return assemble(job, layout, count, driver, driven)


def _fewest(job: Job, existing: Existing, layout: Layout) -> Assembly:
    """The fewest belts or ribs that carry the load; the series' most, if none do."""
    least = fewest_count(job.series, layout.belt)
    for count in range(least, max(job.series.max_count, least) + 1):
        drive = _with_count(job, existing, layout, count)
        if drive.strong_enough:
            break
    return drive


def _advice(existing: Existing, drive: Assembly, request: VerifyRequest) -> Iterator[Message]:
    if not drive.strong_enough:
        if method_of(existing.family).slips:
            enough = _fewest(drive.job, existing, drive.layout)
            if enough.strong_enough:
                yield say(
                    "advice.belts" if existing.belt.form == "single" else "advice.ribs", count=enough.count
                )
        elif wider := _wider_belt(existing, drive, request):
            yield say("advice.wider", belt=wider)
        yield say("advice.less-power", power=math.floor(100 * drive.capacity_kw / drive.service.factor) / 100)
    if other := _redesign(drive, request):
        yield say("advice.redesign", **drive_words(other))


def _wider_belt(existing: Existing, drive: Assembly, request: VerifyRequest) -> str | None:
    """The narrowest belt of the same pitch and length that is enough on the same teeth."""
    pair = existing.pair
    for series in sorted(existing.family.series, key=lambda series: series.width_mm or 0):
        if series.pitch_mm != existing.series.pitch_mm or (series.width_mm or 0) <= drive.width_mm:
            continue
        for belt in series.belts:
            if belt.length_mm != existing.belt.length_mm:
                continue
            wider = replace(
                request,
                belt=belt.code,
                driver=pair.driver_size,
                driven=pair.driven_size,
                diameter=None,
                rating_kw=None,
            )
            try:
                if _assembly(drive.job.catalog, wider)[1].strong_enough:
                    return belt.code
            except DriveError:
                continue
    return None


def _redesign(drive: Assembly, request: VerifyRequest) -> Assembly | None:
    """The best drive of the same family for the same speeds, at about the same centres."""
    wanted = DesignRequest(
        power_kw=request.power_kw,
        rpm=request.rpm,
        duty=request.duty,
        driver_shaft_mm=request.driver_shaft_mm,
        driven_shaft_mm=request.driven_shaft_mm,
        motor_frame=request.motor_frame,
        max_shaft_load_n=request.max_shaft_load_n,
        driven_rpm=drive.layout.pair.driven_rpm,
        centre_mm=drive.layout.geometry.centre_mm,
        families=(drive.job.family.id,),
    )
    return best_drive(drive.job.catalog, wanted)
