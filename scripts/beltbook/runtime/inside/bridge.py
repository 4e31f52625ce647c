"""What ``worker.js`` calls."""

import _pickle  # `pickle` would load its twin in pure Python too.
import dataclasses
import functools
import gc
import importlib
import marshal
from collections.abc import Callable


def start(catalog_file: str) -> Callable[[str], str]:
    """Loads the catalogue, and returns the function that answers a JSON request with JSON."""
    _use_compiled_methods()
    from beltdrive.text.commands import answer_json

    with open(catalog_file, "rb") as file:  # noqa: PTH123 - pathlib would slow the start
        catalog = _pickle.loads(file.read())
    gc.freeze()
    gc.enable()  # sitecustomize.py turned it off
    return functools.partial(answer_json, catalog)


def _use_compiled_methods() -> None:
    """`dataclasses` writes each record's methods as source, and compiling that is most of the
    engine's import. gather.py has done it already; any other source is compiled as usual."""
    methods = marshal.loads(importlib.import_module("record_methods").MARSHALLED)
    vars(dataclasses)["exec"] = lambda source, *scopes: exec(methods.get(source, source), *scopes)
