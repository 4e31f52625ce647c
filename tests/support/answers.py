"""The engine's answer to a line as it is typed in a terminal."""

import shlex

from beltdrive import answer


def ask(catalog, line):
    """Every flag of the line takes a value."""
    command, *words = shlex.split(line)
    flags = {flag.removeprefix("--"): value for flag, value in zip(words[::2], words[1::2], strict=True)}
    return answer(catalog, command, flags)


def keys(messages):
    return [message["key"] for message in messages]


def serious(drive):
    """The values of its serious warnings, by key."""
    return {one["key"]: one["values"] for one in drive["warnings"] if one["severity"] == "serious"}
