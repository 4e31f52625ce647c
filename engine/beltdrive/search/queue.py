"""The drives of one series that meet a request, best first.

A pair of pulleys waits in a queue under a rank that none of its drives can beat. When its turn
comes it is looked at more closely, and waits again under a truer rank: first as bare sizes, then
with its rating and parts, and last as its best drive. Most pairs never get a turn.
"""

from __future__ import annotations

import heapq
import math
from bisect import bisect_left
from collections.abc import Iterator

from beltdrive.drive import limits
from beltdrive.drive.layout import Assembly, Job, Pair, set_width_mm
from beltdrive.geometry import belt_length_mm
from beltdrive.messages import Message, say
from beltdrive.requests import DesignRequest
from beltdrive.search import ranking
from beltdrive.search.prospects import Offer, Prospect, Stop
from beltdrive.search.ranking import Rank, Ranked


class SeriesSearch:
    """Iterate it once at most."""

    def __init__(self, job: Job, request: DesignRequest) -> None:
        self.job, self.request = job, request
        self._offer = Offer(job, request)
        self._unseen = set(self._offer.pairs())
        """The pairs that are not yet known to be out."""
        self._found: Assembly | None = None
        self._furthest: Stop | None = None

    def __iter__(self) -> Iterator[Ranked]:
        """The best drive of each pair. Before any work comes its rank with no drive: see `Ranked`."""
        queue: list[tuple[Rank, Pair, Prospect | Assembly | None]] = [
            (rank, pair, None) for rank, pair in self._bare_ranks()
        ]
        heapq.heapify(queue)
        while queue:
            place, pair, known = heapq.heappop(queue)
            yield place, known if isinstance(known, Assembly) else None
            try:
                if known is None:
                    prospect = self._offer.prospect(pair)
                    heapq.heappush(queue, (self._prospect_rank(prospect, place), pair, prospect))
                elif isinstance(known, Prospect):
                    place, self._found = self._best(known, place)
                    heapq.heappush(queue, (place, pair, self._found))
            except Stop as stop:
                self._unseen.remove(pair)
                self._note(stop)

    def any_drive(self) -> Assembly | None:
        """A drive that fits, whatever its rank. After None, `obstacle` says why."""
        for pair in sorted(self._unseen, key=lambda pair: (pair.large_mm, pair)):
            if self._found is not None:
                break
            try:
                prospect = self._offer.prospect(pair)
            except Stop as stop:
                self._note(stop)
                continue
            self._found = next((drive for side in self._outwards(prospect) for drive in side), None)
        return self._found

    @property
    def obstacle(self) -> Message:
        """What stopped the pair that got furthest."""
        if self._furthest is not None:
            return self._furthest.why
        if not self._offer.belts:
            return say("reject.form")
        return say("reject.speeds", rpm=self.request.driven_rpm, percent=self.request.speed_tolerance_percent)

    def _note(self, stop: Stop) -> None:
        if self._furthest is None or stop.reached > self._furthest.reached:
            self._furthest = stop

    def _bare_ranks(self) -> Iterator[tuple[Rank, Pair]]:
        if not self._unseen:
            return
        series, belts = self.job.series, self._offer.belts
        estimated = self.job.service.grade == "estimated" or series.only_estimates
        unstocked = all(part.availability != "stock" for part in belts) or all(
            part.availability != "stock" for part in series.pulleys
        )
        width_mm = set_width_mm(series, belts[0], 1)
        for pair in self._unseen:
            score = ranking.score(self.request, pair, width_mm, ranking.FREE_RESERVE, 1)
            yield Rank(estimated, unstocked, False, score), pair

    def _prospect_rank(self, prospect: Prospect, bare: Rank) -> Rank:
        pair, power, options = prospect[:3]
        width_mm = set_width_mm(self.job.series, prospect.belts[0], options[0].units)
        return Rank(
            bare.estimated or power.rating.grade == "estimated",
            bare.unstocked
            or all(
                {driver.pulley.availability, driven.pulley.availability} != {"stock"}
                for _, driver, driven in options
            ),
            limits.is_wide(pair, width_mm)
            or all(not (driver.confirmed and driven.confirmed) for _, driver, driven in options)
            or any(limits.pair_warnings(self.job, pair, power.rating.reduced_life)),
            ranking.score(self.request, pair, width_mm, ranking.FREE_RESERVE, 1),
        )

    def _outwards(self, prospect: Prospect) -> Iterator[Iterator[Assembly]]:
        """The drives on longer belts, then those on shorter, each from the preferred centres out."""
        pair, belts = prospect.pair, prospect.belts
        preferred_mm = max(prospect.centres.preferred_mm, (pair.small_mm + pair.large_mm) / 2)
        length_mm = belt_length_mm(pair.small_mm, pair.large_mm, preferred_mm)
        middle = bisect_left(belts, length_mm, key=lambda belt: belt.length_mm)
        yield self._drives(prospect, range(middle, len(belts)))
        yield self._drives(prospect, range(middle - 1, -1, -1))

    def _drives(self, prospect: Prospect, indexes: range) -> Iterator[Assembly]:
        for index in indexes:
            try:
                yield self._offer.smallest(prospect, prospect.belts[index])
            except Stop as stop:
                self._note(stop)

    def _best(self, prospect: Prospect, bound: Rank) -> tuple[Rank, Assembly]:
        """Goes each way until the centres alone cost more than any further belt could gain."""
        best: tuple[Rank, Assembly] | None = None
        for side in self._outwards(prospect):
            for drive in side:
                off = abs(math.log(drive.layout.geometry.centre_mm / prospect.centres.preferred_mm))
                if best and (*bound[:3], bound.score + ranking.CENTRE_WEIGHT * off - 1e-6) > best[0]:
                    break
                if best and (*bound[:3], ranking.drive_score(self.request, drive)) > best[0]:
                    continue
                place = ranking.rank(self.request, drive)
                if best is None or place < best[0]:
                    best = place, drive
        if best is None:
            assert self._furthest is not None  # each belt was stopped
            raise self._furthest
        return best
