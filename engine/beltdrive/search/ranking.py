"""Which drive is better, and which to list. docs/selection.md gives the rule in words."""

from __future__ import annotations

import heapq
import math
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from beltdrive.drive import limits
from beltdrive.drive.layout import Assembly, Pair
from beltdrive.requests import DesignRequest
from beltdrive.results import Drive

WIDTH_WEIGHT = 0.7
OVERSIZE_WEIGHT = 0.5
FREE_RESERVE = 1.3
"""Capacity up to this many times the design power does not count as oversize."""
THIN_WEIGHT = 2
THIN_RESERVE = 1.05
SPEED_WEIGHT = 0.04
CENTRE_WEIGHT = 0.3
REPEAT_PENALTY = 0.15
NEAR = 0.15
"""One centre value means within this share of it."""


class Rank(NamedTuple):
    """The least is the best. The last five fields only break ties."""

    estimated: bool
    unstocked: bool
    warned: bool
    score: float
    banded: bool = False
    series: str = ""
    driver_size: float = 0
    driven_size: float = 0
    belt: str = ""


Ranked = tuple[Rank, Assembly | None]
"""A rank with no drive says only that nothing better will follow. It lets a search wait its turn
among the others without doing the work to find its next drive."""


class Centres(NamedTuple):
    low_mm: float
    preferred_mm: float
    high_mm: float


def centres(request: DesignRequest, pair: Pair) -> Centres:
    """With no wish from the user, the usual 0.7 to 2 times the sum of the diameters, and room for a motor."""
    wish = request.centre_mm
    if isinstance(wish, tuple):
        return Centres(wish[0], (wish[0] + wish[1]) / 2, wish[1])
    if wish is not None:
        return Centres(wish * (1 - NEAR), wish, wish * (1 + NEAR))
    sum_mm = pair.small_mm + pair.large_mm
    if request.duty.quarter_turn:
        return Centres(sum_mm, 4 * sum_mm, 12 * sum_mm)
    return Centres(0.7 * sum_mm, max(sum_mm, 200), max(2 * sum_mm, 600))


def speed_error_percent(request: DesignRequest, pair: Pair) -> float:
    return 100 * abs(pair.driven_rpm / request.driven_rpm - 1)


def score(request: DesignRequest, pair: Pair, width_mm: float, reserve: float, centre_share: float) -> float:
    """Least for the least width, `FREE_RESERVE` and the preferred centres: the search relies on that."""
    return round(
        math.log(pair.large_mm)
        + WIDTH_WEIGHT * math.log(max(width_mm, 1))
        + OVERSIZE_WEIGHT * math.log(max(reserve / FREE_RESERVE, 1))
        + THIN_WEIGHT * max(THIN_RESERVE - reserve, 0)
        + SPEED_WEIGHT * speed_error_percent(request, pair)
        + CENTRE_WEIGHT * abs(math.log(centre_share)),
        9,
    )


def drive_score(request: DesignRequest, drive: Assembly) -> float:
    pair = drive.layout.pair
    centre_share = drive.layout.geometry.centre_mm / centres(request, pair).preferred_mm
    return score(request, pair, drive.width_mm, drive.capacity_kw / drive.design_power_kw, centre_share)


def rank(request: DesignRequest, drive: Assembly) -> Rank:
    layout, pair = drive.layout, drive.layout.pair
    return Rank(
        drive.grade == "estimated",
        any(part.availability != "stock" for part in (layout.belt, drive.driver.pulley, drive.driven.pulley)),
        any(limits.warnings(drive)),
        drive_score(request, drive),
        layout.belt.form == "banded",
        drive.job.series.id,
        pair.driver_size,
        pair.driven_size,
        layout.belt.code,
    )


def shortlist(families: Iterable[Iterable[Iterable[Ranked]]], limit: int) -> list[Assembly]:
    """The drives to list, best first, from each family's sections, each of which comes best first.

    The best of each family gets a place first, so that none is crowded out.
    """
    queues = [iter(heapq.merge(*map(_varied, sections), key=_first)) for sections in families]
    bests = sorted((best for queue in queues for best in islice(_drives(queue), 1)), key=_first)
    chosen = islice(chain(bests, _drives(heapq.merge(*queues, key=_first))), limit)
    return [drive for _, drive in sorted(chosen, key=_first)]


def _first(entry: tuple[Rank, object]) -> Rank:
    return entry[0]


def _drives(queue: Iterable[tuple[Rank, Ranked]]) -> Iterator[tuple[Rank, Assembly]]:
    return ((place, drive) for _, (place, drive) in queue if drive is not None)


def _varied(section: Iterable[Ranked]) -> Iterator[tuple[Rank, Ranked]]:
    """One drive for each pair of pulley sizes; each waits longer for its turn than the one before."""
    seen: set[tuple[float, float]] = set()
    for place, drive in section:
        sizes = (place.driver_size, place.driven_size)
        if sizes not in seen:
            turn = place._replace(score=place.score + REPEAT_PENALTY * len(seen)) if seen else place
            yield turn, (place, drive)
            if drive is not None:
                seen.add(sizes)


def sorted_by(drives: Iterable[Drive], request: DesignRequest) -> tuple[Drive, ...]:
    """The listed drives in the order that the request asks for; ties keep their rank."""
    keys: dict[str, Callable[[Drive], float]] = {
        "rank": lambda drive: 0,
        "size": lambda drive: max(drive.driver_pitch_mm, drive.driven_pitch_mm),
        "width": lambda drive: drive.width_mm,
        "margin": lambda drive: -drive.margin_percent,
        "speed": lambda drive: round(abs(drive.speed_error_percent or 0), 9),
        "centre": lambda drive: drive.centre_mm,
        "shaft-load": lambda drive: (
            drive.installation.new.shaft_load_n if drive.installation.new else math.inf
        ),
    }
    return tuple(sorted(drives, key=keys[request.sort]))
