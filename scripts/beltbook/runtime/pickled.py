"""The catalogue as the browser's Python takes it: a pickle, which loads four times as fast as JSON."""

import pickle
from typing import Any

from beltdrive.model import Catalog

_PROTOCOL = 5


def pickled(catalog: Catalog) -> bytes:
    """Equal catalogues give equal bytes. Not a stored format: only the same release reads it."""
    known: dict[object, Any] = {}

    def shared(value: Any) -> Any:
        """A copy with no cached property, in which equal values are one object, and so pickled once."""
        kind = type(value)
        if names := getattr(kind, "__dataclass_fields__", None):
            parts = [shared(getattr(value, name)) for name in names]
            copy: Any = object.__new__(kind)
            vars(copy).update(zip(map(shared, names), parts, strict=True))
        elif isinstance(value, tuple | list):
            parts = list(map(shared, value))
            copy = tuple(parts)
        elif isinstance(value, dict):
            parts = [shared(item) for pair in value.items() for item in pair]
            copy = dict(zip(parts[::2], parts[1::2], strict=True))
        else:
            return known.setdefault((kind, value), value)
        return known.setdefault((kind, *map(id, parts)), copy)

    return pickle.dumps(shared(catalog), _PROTOCOL)
