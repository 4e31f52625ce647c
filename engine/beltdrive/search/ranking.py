"""Which drive is better. docs/selection.md gives the rule in words."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

from beltdrive.cautions import Caution
from beltdrive.drive import limits
from beltdrive.drive.layout import Assembly, Pair
from beltdrive.model import Availability
from beltdrive.requests import DesignRequest
from beltdrive.results import Drive

HARM_STEP = 0.1
"""Drives that pass their limits by about as much, within this share, are told apart by their scores."""
WIDTH_WEIGHT = 0.6
LOAD_WEIGHT = 0.35
OVERSIZE_WEIGHT = 0.6
FREE_RESERVE = 1.35
"""Capacity up to this many times the design power does not count as oversize."""
GOOD_RESERVE = 1.10
THIN_WEIGHT = 3
LEAST_RESERVE = 1.05
BARE_COST = 0.5
"""For a reserve below `LEAST_RESERVE`."""
SPEED_WEIGHT = 0.04
CENTRE_WEIGHT = 0.3
CAVEAT_COST = 0.2
CAVEAT_COSTS = {
    "warning.bore": 0.08,
    "warning.reduced-life": 0.4,
    "warning.wide": 0.3,
    "warning.no-room": 0.5,
    "warning.no-flanges": 0.3,
}
"""Those that matter less or more than `CAVEAT_COST`."""
ESTIMATE_COST = 0.25
UNLISTED_COST = 0.2
"""Once, where a part is unlisted, running out or on request."""
NEAR = 0.15
"""One centre value means within this share of it."""


class Rank(NamedTuple):
    """The least is the best. The fields after `score` only break ties."""

    harm: int
    score: float
    banded: bool = False
    series: str = ""
    driver_size: float = 0
    driven_size: float = 0
    belt: str = ""
    units: int = 0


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


def weigh(cautions: Iterable[Caution]) -> tuple[float, float]:
    """How far the serious ones pass their limits, and what the caveats cost."""
    passed = cost = 0.0
    for caution in cautions:
        if caution.severity == "serious":
            passed += math.log1p(caution.excess)
        else:
            cost += CAVEAT_COSTS.get(caution.key, CAVEAT_COST)
    return passed, cost


def harm(passed: float) -> int:
    """0 only for a drive with no serious warning."""
    return math.ceil(passed / HARM_STEP)


def width_cost(width_mm: float) -> float:
    return WIDTH_WEIGHT * math.log(max(width_mm, 1))


def load_cost(radial_n: float) -> float:
    return LOAD_WEIGHT * math.log(radial_n)


def oversize_cost(reserve: float) -> float:
    return OVERSIZE_WEIGHT * math.log(reserve / FREE_RESERVE) if reserve > FREE_RESERVE else 0


def thin_cost(reserve: float) -> float:
    return THIN_WEIGHT * max(GOOD_RESERVE - reserve, 0) + (BARE_COST if reserve < LEAST_RESERVE else 0)


def centre_cost(centre_mm: float, wished: Centres) -> float:
    return CENTRE_WEIGHT * abs(math.log(centre_mm / wished.preferred_mm))


def supply_cost(*availabilities: Availability) -> float:
    return UNLISTED_COST if any(availability != "stock" for availability in availabilities) else 0


def costs(request: DesignRequest, drive: Assembly) -> tuple[int, dict[str, float]]:
    """Its harm, and the terms of its score by name."""
    layout, pair = drive.layout, drive.layout.pair
    passed, caveats = weigh(limits.warnings(drive))
    reserve = drive.capacity_kw / drive.design_power_kw
    return harm(passed), {
        "size": math.log(pair.large_mm),
        "width": width_cost(drive.width_mm),
        "load": load_cost(drive.loads.radial_n),
        "oversize": oversize_cost(reserve),
        "reserve": thin_cost(reserve),
        "speed": SPEED_WEIGHT * speed_error_percent(request, pair),
        "centre": centre_cost(layout.geometry.centre_mm, centres(request, pair)),
        "caveats": caveats,
        "grade": ESTIMATE_COST if drive.grade == "estimated" else 0,
        "supply": supply_cost(
            layout.belt.availability, drive.driver.pulley.availability, drive.driven.pulley.availability
        ),
    }


def rank(request: DesignRequest, drive: Assembly) -> Rank:
    layout, pair = drive.layout, drive.layout.pair
    level, terms = costs(request, drive)
    return Rank(
        level,
        round(sum(terms.values()), 9),
        layout.belt.form == "banded",
        drive.job.series.id,
        pair.driver_size,
        pair.driven_size,
        layout.belt.code,
        drive.count,
    )


def sorted_by(drives: Iterable[Drive], request: DesignRequest) -> tuple[Drive, ...]:
    """The listed drives in the order that the request asks for; ties keep their rank."""
    keys: dict[str, Callable[[Drive], float]] = {
        "rank": lambda drive: 0,
        "size": lambda drive: max(drive.driver_pitch_mm, drive.driven_pitch_mm),
        "width": lambda drive: drive.width_mm,
        "margin": lambda drive: -drive.margin_percent,
        "speed": lambda drive: round(abs(drive.speed_error_percent or 0), 9),
        "centre": lambda drive: drive.centre_mm,
        "shaft-load": lambda drive: drive.radial_load_n,
    }
    return tuple(sorted(drives, key=keys[request.sort]))
