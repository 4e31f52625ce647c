"""Answers as JSON."""

from __future__ import annotations

from typing import Any

_AS_IT_IS = frozenset((str, int, bool, type(None)))
"""Most values are of these types, and a call for each is most of the work."""


def plain(value: Any) -> Any:
    """An answer as dicts, lists and scalars. Whole numbers lose their ".0", as in JavaScript."""
    if isinstance(value, float):
        return int(value) if value.is_integer() else value
    if value is None or isinstance(value, (str, int)):
        return value
    if isinstance(value, (tuple, list)):
        return [plain(item) for item in value]
    if isinstance(value, dict):
        return {key: item if type(item) in _AS_IT_IS else plain(item) for key, item in value.items()}
    return {
        name: item if type(item := getattr(value, name)) in _AS_IT_IS else plain(item)
        for name in value.__dataclass_fields__
    }
