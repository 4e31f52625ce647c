"""What a program can depend on, as lists of names. Run it on a release to store that release's."""

import contextlib
import dataclasses
import inspect
import io
import json
import re
import shlex

import beltdrive
from beltbook.cli import main

COMMANDS = (
    "design",
    "verify",
    "tension",
    "rating",
    "geometry",
    "find",
    "applications",
    "lint",
    "build",
    "serve",
    "init",
)
DRIVE = "--belt 1200-8M-30 --driver 32 --driven 64 --power 5.5 --rpm 1400 --service-factor 1.5"
QUESTIONS = (
    "design --power 7.5 --rpm 1440 --driven-rpm 720 --centre 350..500 --service-factor 1.4 --limit 3",
    f"verify {DRIVE} --driver-shaft 28",
    "verify --power x",
    "tension --belt CEW-1280 --driver 32 --driven 64 --rpm 1440 --frequency 97",
    "rating hppd/8M-30 --size 32 --rpm 1400",
    "rating hppd/8M-30",
    "geometry --small 95 --large 190 --length 1046",
    "find 'b32 8m30'",
    "find 1200-8M-30",
    "find 2012",
    "applications",
    "lint",
)


def _printed(line):
    with (
        contextlib.redirect_stdout(io.StringIO()) as out,
        contextlib.redirect_stderr(io.StringIO()),
        contextlib.suppress(SystemExit),
    ):
        main(shlex.split(line))
    return out.getvalue()


def _keys(value, path=""):
    """Of messages, which come and go with the advice, only the lists count."""
    if isinstance(value, list):
        return {key for item in value for key in _keys(item, path)}
    if not isinstance(value, dict) or "key" in value:
        return set()
    return {key for name, item in value.items() for key in (f"{path}{name}", *_keys(item, f"{path}{name}."))}


def _members(thing):
    if dataclasses.is_dataclass(thing):
        return [] if thing is beltdrive.Catalog else [field.name for field in dataclasses.fields(thing)]
    return list(inspect.signature(thing).parameters) if inspect.isfunction(thing) else []


def interface():
    names = {name: _members(getattr(beltdrive, name)) for name in beltdrive.__all__}
    names |= {
        f"{name} --help": set(re.findall(r"--[a-z-]+[a-z]", _printed(f"{name} --help").partition("\n\n")[0]))
        for name in COMMANDS
    }
    names |= {line: _keys(json.loads(_printed(f"{line} --json"))) for line in QUESTIONS}
    return {what: " ".join(sorted(found)) for what, found in names.items()}


if __name__ == "__main__":
    print(json.dumps(interface(), indent=1))
