"""A warning, with how much it matters."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from beltdrive.messages import Message

UNSUITED = 2.0
"""The excess of a fault with no measure, such as the wrong kind of belt: as bad as three times a limit."""


@dataclass(frozen=True)
class Caution(Message):
    severity: Literal["serious", "caveat"] = "caveat"
    """A serious one may damage something; a caveat is something to confirm."""
    excess: float = 0.0
    """How far a serious one is past its limit, as a share of it."""


def serious(key: str, excess: float, /, **values: object) -> Caution:
    return Caution(key, values, None, "serious", excess)


def caveat(key: str, /, **values: object) -> Caution:
    return Caution(key, values)


def worst_first(cautions: Iterable[Caution]) -> tuple[Caution, ...]:
    return tuple(sorted(cautions, key=lambda caution: (caution.severity != "serious", -caution.excess)))
