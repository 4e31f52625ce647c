"""A measured figure beside its target."""

import statistics
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Figure:
    measure: str
    value: float
    bound: Literal["at most", "at least"]
    target: float
    unit: str
    detail: str
    """The raw numbers behind the value."""

    @property
    def met(self) -> bool:
        return self.value <= self.target if self.bound == "at most" else self.value >= self.target


def medians(runs: int, timers: Mapping[str, Callable[[], float]]) -> dict[str, float]:
    """The timers take turns, so that a busy spell of the machine falls on all of them."""
    rounds = [{name: timer() for name, timer in timers.items()} for _ in range(runs)]
    return {name: statistics.median(times[name] for times in rounds) for name in timers}
