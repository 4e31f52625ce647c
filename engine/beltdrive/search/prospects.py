"""What one series offers a request: its pulley pairs, and the parts and belts that each could take."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from enum import IntEnum
from typing import NamedTuple

from beltdrive.drive import limits
from beltdrive.drive.layout import (
    Assembly,
    Job,
    Pair,
    Power,
    assemble,
    lay_out,
    pair_of,
    power_of,
    set_width_mm,
)
from beltdrive.drive.pulleys import Mount, mount, preference
from beltdrive.geometry import belt_length_mm
from beltdrive.messages import Message, Refusal, say
from beltdrive.model import Belt
from beltdrive.requests import DesignRequest
from beltdrive.search import ranking
from beltdrive.search.ranking import Centres

_SLACK = 1e-9


class Stage(IntEnum):
    """How far a pair got before it was stopped."""

    LIMITS = 1
    RATING = 2
    PULLEYS = 3
    CENTRES = 4
    POWER = 5
    LAYOUT = 6
    ESTIMATE = 7


class Stop(Exception):
    """Why a pair or a belt is out. Of two at one stage, the one that came closer is reported."""

    def __init__(self, stage: Stage, why: Message, closeness: float = 0.0) -> None:
        self.reached, self.why = (stage, closeness), why


class Option(NamedTuple):
    """A number of belts or ribs, with the pulleys that take it."""

    units: int
    driver: Mount
    driven: Mount


class Prospect(NamedTuple):
    """A pair that may work, with its options by rising number and its belts by rising length."""

    pair: Pair
    power: Power
    options: list[Option]
    centres: Centres
    belts: list[Belt]


class Offer:
    def __init__(self, job: Job, request: DesignRequest) -> None:
        self.job, self.request = job, request
        self.belts = [belt for belt in job.series.belts_by_length if request.form in (None, belt.form)]
        self.design_power_kw = request.power_kw * job.service.factor
        self._estimates = request.estimates and job.catalog.estimates
        self._most_units = job.series.max_count if job.family.method == "friction" else 1
        self._lengths = [belt.length_mm for belt in self.belts]
        self._mounts: dict[tuple[float, float | None], dict[int | None, Mount]] = {}

    def pairs(self) -> Iterator[Pair]:
        """Those within the speed tolerance."""
        request, series = self.request, self.job.series
        sizes, offset = list(series.pulleys_by_size) if self.belts else [], series.pitch_offset_mm
        tolerance = request.speed_tolerance_percent / 100 + _SLACK
        ratio = request.rpm / request.driven_rpm
        for driver in sizes:
            low = bisect_left(sizes, (driver + offset) * ratio / (1 + tolerance) - offset)
            high = bisect_right(sizes, (driver + offset) * ratio / (1 - tolerance) - offset)
            for driven in sizes[low:high]:
                yield pair_of(self.job.family, series, driver, driven, request.rpm)

    def prospect(self, pair: Pair) -> Prospect:
        """Raises `Stop` for a pair that cannot work with any belt."""
        job = self.job
        for why in (*limits.pair_failures(job, pair), *limits.undersized(job, pair, "minimum")):
            raise Stop(Stage.LIMITS, why, -pair.belt_speed_m_s)
        try:
            power = power_of(job.series, pair)
        except Refusal as refusal:
            raise Stop(Stage.RATING, refusal.problems[0]) from None
        if pair.large_mm > (self.request.max_pulley_mm or math.inf):
            raise Stop(Stage.PULLEYS, say("reject.pulleys"))
        centres = ranking.centres(self.request, pair)
        belts = self._belts_within(pair, centres)
        if not belts:
            raise Stop(Stage.CENTRES, say("reject.centres", low=centres.low_mm, high=centres.high_mm))
        most_kw = power.kw * job.series.highest_factor * (1 + _SLACK)
        fewest = math.ceil(self.design_power_kw / most_kw)
        if fewest > self._most_units:
            raise self._too_weak(most_kw * self._most_units)
        options = self._options(pair, fewest)
        if not options:
            raise self._too_weak(0) if self._options(pair, 1) else Stop(Stage.LAYOUT, say("reject.pulleys"))
        if "estimated" in (power.rating.grade, job.service.grade) and not self._estimates:
            raise Stop(Stage.ESTIMATE, say("reject.estimated"))
        return Prospect(pair, power, options, centres, belts)

    def smallest(self, prospect: Prospect, belt: Belt) -> Assembly:
        """The fewest belts or ribs of this length that carry the load. Raises `Stop` if none do."""
        try:
            layout = lay_out(self.job, prospect.pair, prospect.power, belt)
        except Refusal as refusal:
            raise Stop(Stage.CENTRES, refusal.problems[0], 1) from None
        fewest = max(self.design_power_kw / layout.unit_kw - _SLACK, 2 if belt.form == "banded" else 1)
        for count, driver, driven in prospect.options:
            if (
                count < fewest
                or not (drive := assemble(self.job, layout, count, driver, driven)).strong_enough
            ):
                continue
            if limits.too_close(drive):
                raise Stop(Stage.LAYOUT, say("reject.touching"), 1)
            for why in limits.assembly_failures(drive):
                raise Stop(Stage.LAYOUT, why, 2)
            if not self._estimates and drive.grade == "estimated":
                raise Stop(Stage.ESTIMATE, say("reject.estimated"))
            return drive
        raise self._too_weak(layout.unit_kw * prospect.options[-1].units)

    def _too_weak(self, most_kw: float) -> Stop:
        return Stop(Stage.POWER, say("reject.power", needed=self.design_power_kw), most_kw)

    def _belts_within(self, pair: Pair, centres: Centres) -> list[Belt]:
        touching_mm = (pair.small_mm + pair.large_mm) / 2
        if centres.high_mm <= touching_mm:
            return []
        shortest_mm = belt_length_mm(pair.small_mm, pair.large_mm, max(centres.low_mm, touching_mm))
        longest_mm = belt_length_mm(pair.small_mm, pair.large_mm, centres.high_mm)
        first = bisect_left(self._lengths, shortest_mm - _SLACK)
        return self.belts[first : bisect_right(self._lengths, longest_mm + _SLACK)]

    def _options(self, pair: Pair, fewest: int) -> list[Option]:
        """Those for which both pulleys exist, fit their shafts and fit the room."""
        drivers = self._mounted(pair.driver_size, self.request.driver_shaft_mm)
        drivens = self._mounted(pair.driven_size, self.request.driven_shaft_mm)
        any_driver, any_driven, widest_mm = drivers.get(None), drivens.get(None), self.request.max_width_mm
        options = []
        for count in range(fewest, self._most_units + 1):
            driver, driven = drivers.get(count, any_driver), drivens.get(count, any_driven)
            if driver and driven:
                if widest_mm and set_width_mm(self.job.series, self.belts[0], count) > widest_mm:
                    break
                options.append(Option(count, driver, driven))
        return options

    def _mounted(self, size: float, shaft_mm: float | None) -> dict[int | None, Mount]:
        """The preferred pulley of a size for each number of grooves."""
        if (size, shaft_mm) not in self._mounts:
            catalog, family, series = self.job[:3]
            largest_mm = self.request.max_pulley_mm or math.inf
            widest_mm = self.request.max_width_mm or math.inf
            best: dict[int | None, Mount] = {}
            for pulley in series.pulleys_by_size[size]:
                mounted = mount(catalog, family, series, pulley, shaft_mm)
                allowed = (
                    mounted.fits and mounted.outer_mm <= largest_mm and (pulley.width_mm or 0) <= widest_mm
                )
                rival = best.get(pulley.grooves)
                if allowed and (rival is None or preference(mounted) < preference(rival)):
                    best[pulley.grooves] = mounted
            self._mounts[size, shaft_mm] = best
        return self._mounts[size, shaft_mm]
