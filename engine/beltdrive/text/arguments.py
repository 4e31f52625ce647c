"""Typed text, by flag name, to numbers. All that is wrong is collected before anything is refused."""

from __future__ import annotations

from collections.abc import Mapping

from beltdrive.messages import BadInput, Message, about
from beltdrive.requests import RANGES, number_problem
from beltdrive.units import (
    KW_PER_UNIT,
    MM_PER_UNIT,
    NEWTONS_PER_LBF,
    NEWTONS_PER_UNIT,
    may_be_thousands,
    parse_number,
    split_unit,
)

_RPM = {"rpm": 1.0, "giri/min": 1.0, "1/min": 1.0}
_LENGTHS = (
    *("centre", "length", "span", "small", "large", "size", "driver", "driven"),
    *("min-pulley", "max-pulley", "max-width", "driver-shaft", "driven-shaft"),
)
_UNITS: dict[str, Mapping[str, float]] = {
    **dict.fromkeys(_LENGTHS, MM_PER_UNIT),
    "power": KW_PER_UNIT,
    "rating": KW_PER_UNIT,
    "rpm": _RPM,
    "driven-rpm": _RPM,
    "hours": {"h": 1.0},
    "temperature": {"°C": 1.0, "C": 1.0},
    "speed-tolerance": {"%": 1.0},
    "belt-mass": {"kg/m": 1.0, "g/m": 0.001},
    "frequency": {"Hz": 1.0},
    **dict.fromkeys(("force", "max-shaft-load"), NEWTONS_PER_UNIT | {"lbf": NEWTONS_PER_LBF}),
}
_OFTEN_THOUSANDS = ("rpm", "driven-rpm", "centre", "length", "span", "large", "max-pulley")
_RANGE_MARKS = ("...", "..", "…", "÷", "–", "-")
_SHOWN = 40
"""Characters of a typed value that a message repeats."""


def _as_text(value: object) -> str:
    """A flag that is given several times is its values with ";" between."""
    return (";".join(map(str, value)) if isinstance(value, list | tuple) else str(value)).strip()


class Arguments:
    """Where a value is bad, a reader notes the problem and returns a stand-in; `check` then refuses."""

    def __init__(self, typed: Mapping[str, object]) -> None:
        stripped = {name: _as_text(value) for name, value in typed.items() if value is not None}
        self._typed = {name: value for name, value in stripped.items() if value}
        self._problems: list[Message] = []

    def check(self, further: list[Message] | None = None) -> None:
        """Raises `BadInput` with the problems so far, and those of `further` that are about other fields."""
        fields = {problem.field for problem in self._problems}
        problems = self._problems + [problem for problem in further or [] if problem.field not in fields]
        if problems:
            raise BadInput(*problems)

    def text(self, field: str) -> str | None:
        return self._typed.get(field)

    def required_text(self, field: str) -> str:
        if field not in self._typed:
            self._problems.append(about(field, "input.missing"))
        return self._typed.get(field, "")

    def switch(self, field: str) -> bool:
        typed = self._typed.get(field, "0").lower()
        if typed not in ("0", "false", "no", "off", "1", "true", "yes", "on"):
            self._problems.append(about(field, "input.choice", value=typed[:_SHOWN], choices=["1", "0"]))
        return typed in ("1", "true", "yes", "on")

    def number(self, field: str) -> float | None:
        return self._quantity(field, self._typed[field]) if field in self._typed else None

    def number_or(self, field: str, default: float) -> float:
        value = self.number(field)
        return default if value is None else value

    def required_number(self, field: str) -> float:
        self.required_text(field)
        return self.number_or(field, RANGES[field][0])

    def count(self) -> int | None:
        value = self.number("count")
        return None if value is None else int(value)

    def pulley(self, field: str) -> float | str:
        """A size, or else what may be a pulley's code."""
        typed = self._typed.get(field, "")
        is_code = parse_number(split_unit(typed, MM_PER_UNIT)[0]) is None and any(c.isdigit() for c in typed)
        return typed if is_code else self.required_number(field)

    def centre(self) -> tuple[float, float] | float | None:
        """One value or a range. A unit after the range holds for both ends."""
        typed = self._typed.get("centre", "")
        for mark in _RANGE_MARKS:
            low, found, high = typed.partition(mark)
            if found and low.strip() and high.strip():
                unit = split_unit(high, MM_PER_UNIT)[1] if split_unit(low, MM_PER_UNIT)[1] is None else None
                return self._quantity("centre", low + (unit or "")), self._quantity("centre", high)
        return self.number("centre")

    def _quantity(self, field: str, typed: str) -> float:
        units = _UNITS.get(field, {})
        digits, unit = split_unit(typed, units)
        value, shown = parse_number(digits), typed.strip()[:_SHOWN]
        scale = units[unit] if unit else 1.0
        problem: Message | None
        if value is None:
            key = (
                "input.not-centre"
                if field == "centre"
                else "input.not-quantity"
                if units
                else "input.not-number"
            )
            problem = about(field, key, value=shown, units=[name for name in units if name != '"'])
        elif may_be_thousands(digits) and (unit == "W" or (field in _OFTEN_THOUSANDS and scale == 1)):
            problem = about(field, "input.ambiguous", value=shown, whole=round(value * 1000), decimal=value)
        elif (problem := number_problem(field, value * scale, shown)) is None:
            return value * scale
        if all(noted.field != field for noted in self._problems):
            self._problems.append(problem)
        return RANGES[field][0]
