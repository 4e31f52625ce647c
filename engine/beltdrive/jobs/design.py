"""The best drives of every family for one request."""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterator
from dataclasses import replace

from beltdrive.drive.layout import Assembly, Job
from beltdrive.drive.report import report
from beltdrive.messages import Message, Refusal, say
from beltdrive.model import Catalog, Family, Series
from beltdrive.requests import DesignRequest, refuse_if
from beltdrive.results import Design, Rejection
from beltdrive.search import ranking
from beltdrive.search.queue import SeriesSearch
from beltdrive.search.ranking import Ranked
from beltdrive.tables.ratings import rating_table
from beltdrive.tables.service import Service, base_service, duty_failures

WIDE_TOLERANCE_PERCENT = 15


def design(catalog: Catalog, request: DesignRequest) -> Design:
    """The ranked drives, and a reason for each series that has none among them. Raises `BadInput`."""
    refuse_if(request.problems(catalog))
    searches, barred = _searches(catalog, request)
    drives = _shortlist(searches, request)
    listed = {drive.job.series.id for drive in drives}
    rejections = {rejection.series: rejection for rejection in barred}
    for search in searches:
        if search.job.series.id not in listed:
            rejections[search.job.series.id] = _rejection(search, with_advice=not drives)
    return Design(
        ranking.sorted_by((report(drive, request.driven_rpm) for drive in drives), request),
        tuple(rejections[series.id] for series in catalog.series if series.id in rejections),
    )


def best_drive(catalog: Catalog, request: DesignRequest) -> Assembly | None:
    drives = _shortlist(_searches(catalog, request)[0], replace(request, limit=1))
    return drives[0] if drives else None


def _searches(catalog: Catalog, request: DesignRequest) -> tuple[list[SeriesSearch], list[Rejection]]:
    """A search for each series that is asked for, but for those that duty or a lost rating bars."""
    searches, barred = [], []
    for family in catalog.families:
        asked = [
            s for s in family.series if not request.families or {family.id, s.id} & set(request.families)
        ]
        try:
            service = _service(catalog, family, request)
        except Refusal as refusal:
            key = (
                "advice.service-factor"
                if refusal.problems[0].key == "service.no-factor"
                else "advice.other-family"
            )
            barred += [Rejection(series.id, refusal.problems[0], say(key)) for series in asked]
            continue
        for series in asked:
            if rejection := _unrated(series):
                barred.append(rejection)
            else:
                searches.append(SeriesSearch(Job(catalog, family, series, request, service), request))
    return searches, barred


def _service(catalog: Catalog, family: Family, request: DesignRequest) -> Service:
    if failures := duty_failures(family, request.duty):
        raise Refusal(*failures)
    return base_service(catalog, family, request.duty, request.power_kw)


def _unrated(series: Series) -> Rejection | None:
    try:
        rating_table(series)
    except Refusal as refusal:
        return Rejection(series.id, refusal.problems[0], say("advice.own-rating"))
    return None


def _shortlist(searches: list[SeriesSearch], request: DesignRequest) -> list[Assembly]:
    families: dict[str, dict[str, list[SeriesSearch]]] = {}
    for search in searches:
        series = search.job.series
        families.setdefault(series.family, {}).setdefault(series.section, []).append(search)
    return ranking.shortlist(
        ([_merged(section) for section in sections.values()] for sections in families.values()),
        int(request.limit),
    )


def _merged(searches: list[SeriesSearch]) -> Iterator[Ranked]:
    return heapq.merge(*searches, key=lambda ranked: ranked[0])


def _rejection(search: SeriesSearch, *, with_advice: bool) -> Rejection:
    series = search.job.series.id
    if search.any_drive():
        return Rejection(series, say("reject.outranked"), say("advice.ask-for-series", series=series))
    return Rejection(series, search.obstacle, _advice(search) if with_advice else None)


def _advice(search: SeriesSearch) -> Message:
    """One change that is known to give a drive, because the search has been run with it."""
    for name, request in _relaxations(search.request):
        job = search.job._replace(load=request)
        if drive := SeriesSearch(job, request).any_drive():
            return _change(name, drive, request)
    too_weak = search.obstacle.key == "reject.power"
    return say("advice.stronger-series" if too_weak else "advice.other-series")


def _relaxations(request: DesignRequest) -> Iterator[tuple[str, DesignRequest]]:
    """The request with one of the user's limits lifted, and last with all of them."""
    lifted: dict[str, DesignRequest] = {
        "estimates": replace(request, estimates=True),
        "form": replace(request, form=None),
        "shafts": replace(request, driver_shaft_mm=None, driven_shaft_mm=None),
        "max-pulley": replace(request, max_pulley_mm=None),
        "max-width": replace(request, max_width_mm=None),
        "centre": replace(request, centre_mm=None),
        "tolerance": replace(
            request, speed_tolerance_percent=max(WIDE_TOLERANCE_PERCENT, request.speed_tolerance_percent)
        ),
    }
    yield from ((name, changed) for name, changed in lifted.items() if changed != request)
    roomy = replace(request, max_pulley_mm=None, max_width_mm=None, centre_mm=None)
    if roomy != request and roomy not in lifted.values():
        yield "room", roomy


def _change(name: str, drive: Assembly, request: DesignRequest) -> Message:
    mounts = (drive.driver, drive.driven)
    return say(
        f"advice.{name}",
        centre=round(drive.layout.geometry.centre_mm),
        diameter=math.ceil(max(mounted.outer_mm for mounted in mounts)),
        width=math.ceil(max(drive.width_mm, *(mounted.pulley.width_mm or 0 for mounted in mounts))),
        percent=math.ceil(10 * ranking.speed_error_percent(request, drive.layout.pair)) / 10,
        rpm=drive.layout.pair.driven_rpm,
    )
