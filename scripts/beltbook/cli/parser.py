"""The commands and their flags. Values stay text: the engine reads them and says what is wrong."""

import argparse
import locale
import os
import re
from pathlib import Path
from typing import Any

from beltbook.messages import LANGUAGES
from beltdrive.model import IDLERS
from beltdrive.requests import CONDITIONS, DIAMETERS, FORMS, MEASURED_AT, SORTS

Flag = tuple[str, str | None, str]
"""Name, what it takes (None for a switch), and help."""

_TORQUE: Flag = ("torque", "T", "the driver's torque in place of --power, as 36Nm or 27lb-ft")
_LOAD: list[Flag] = [
    ("power", "POWER", "power to carry, as 7.5kW, 10CV, 10hp or 750W"),
    _TORQUE,
    ("rpm", "N", "speed of the driver"),
    ("driver-shaft", "MM", "diameter of the driver's shaft, to pick the bush and bore"),
    ("driven-shaft", "MM", "diameter of the driven shaft"),
    ("motor-frame", "FRAME", "the motor's IEC frame, as 132, or none (default: from power and speed)"),
    ("max-shaft-load", "FORCE", "the radial load that the driver's shaft allows"),
]
_MASS: Flag = ("belt-mass", "KG_M", "mass of one belt or rib, for the span frequency")
_DUTY: list[Flag] = [
    ("service-factor", "N", "the whole service factor; or give --application and --hours"),
    (
        "application",
        "ID",
        "the driven machine, by its id or everyday name; `beltbook applications` lists them",
    ),
    ("motor", "ID", "the kind of motor (default: the first that is listed there)"),
    ("hours", "N", "hours of service a day"),
    ("days", "N", "days of service a year, for the energy saved (default: 250)"),
    ("idler", "PLACE", ", ".join(IDLERS)),
    ("temperature", "CELSIUS", "ambient temperature, as 40 or 104F"),
    ("quarter-turn", None, "the shafts are at right angles"),
    ("intermittent", None, "intermittent duty"),
]
_PULLEYS: list[Flag] = [
    ("driver", "SIZE", "the driver pulley: teeth, diameter or code, as 32T, 56mm or 5.3in"),
    ("driven", "SIZE", "the driven pulley"),
    ("diameter", "WHERE", " or ".join(DIAMETERS) + " (default: as the belt's family sizes its pulleys)"),
    ("count", "N", "number of belts or ribs"),
]
_FITTED: list[Flag] = [("belt", "CODE", "the marking on the belt, any maker's"), *_PULLEYS]
_IN_HAND: list[Flag] = [
    ("section", "NAME", "such as B, SPZ, PJ or 8M"),
    ("top-width", "MM", "width of the belt's back, or of a V groove's top"),
    ("height", "MM", "height of a V-belt, to tell sections of one width apart"),
    ("pitch", "MM", "pitch of the teeth or ribs"),
    ("length", "MM", "the belt's length as taped"),
    ("measured", "WHERE", ", ".join(MEASURED_AT) + " (default: outside)"),
    ("teeth", "N", "teeth on the belt"),
    *_PULLEYS,
    ("centre", "MM", "the centre distance as measured"),
]
_SEARCH: list[Flag] = [
    ("driven-rpm", "N", "speed wanted of the driven shaft"),
    ("ratio", "R", "driver's speed over driven speed, as 3 or 3:1, in place of --driven-rpm"),
    ("centre", "MM[..MM]", "range of centre distance, or one value to come near"),
    ("speed-tolerance", "PERCENT", "how far the driven speed may be off (default: 3)"),
    ("family", "ID", "only these families or series, with commas between"),
    ("form", "FORM", " or ".join(FORMS)),
    ("max-pulley", "MM", "largest pulley diameter"),
    ("min-pulley", "MM", "least diameter of the driver pulley"),
    ("max-width", "MM", "greatest width"),
    ("no-estimates", None, "leave out drives that rest on an estimate"),
    ("limit", "N", "how many drives to list (default: 10)"),
    ("sort", "KEY", ", ".join(SORTS)),
]
_MEASURED: list[Flag] = [
    ("rpm", "N", "speed of the driver"),
    ("power", "POWER", "power carried, for the tension that the load needs"),
    _TORQUE,
    ("centre", "MM", "the centre distance as measured"),
    ("span", "MM", "the span as measured"),
    ("condition", "STATE", " or ".join(CONDITIONS) + " (default: used)"),
    ("frequency", "HZ", "the span frequency as measured, for a verdict"),
    ("force", "FORCE", "the test force as measured, for a verdict"),
]
_RATING: Flag = ("rating", "POWER", "your own rating of one belt or rib")
_PLACED = (
    'once for each pulley, in the order that the belt runs, as "x=0 y=0 size=100". More keys: flat (a plain '
    "idler's diameter), side=back, and for one that moves to-x and to-y, or pivot-x and pivot-y"
)
_LAID_OUT: list[Flag] = [
    ("belt", "CODE", "the belt to judge"),
    ("series", "ID", "in place of --belt, to list the belts that fit"),
    ("pulley", "KEYS", _PLACED + "; load (the power taken there) and shaft. The first one drives"),
    ("count", "N", "number of belts or ribs"),
]
QUESTIONS: dict[str, tuple[str, list[Flag]]] = {
    "design": ("find the best drives of all families", [*_LOAD, *_SEARCH, _MASS, *_DUTY]),
    "verify": (
        "judge a drive that exists",
        [*_FITTED, *_LOAD, _RATING, _MASS, *_DUTY],
    ),
    "layout": ("judge a drive with idlers or several shafts", [*_LAID_OUT, *_LOAD, _RATING, _MASS, *_DUTY]),
    "tension": ("say how tight to set a belt", [*_FITTED, *_MEASURED, _MASS]),
    "identify": ("say which belt this is, from its marking or its measures", _IN_HAND),
    "rating": (
        "give one rating, or a series' whole table",
        [("size", "N", "small pulley: teeth or diameter"), ("rpm", "N", "speed of the small pulley")],
    ),
    "geometry": (
        "give belt length or centre distance",
        [
            ("small", "MM", "diameter of the small pulley"),
            ("large", "MM", "diameter of the large pulley"),
            ("centre", "MM", "centre distance"),
            ("length", "MM", "belt length"),
            ("pulley", "KEYS", "in place of --small and --large, " + _PLACED),
        ],
    ),
}
"""The commands that the engine answers."""

_FIND = [
    ("kind", "KIND", "belt, pulley or bush"),
    ("type", "TYPE", "of belt: timing, v or ribbed"),
    ("family", "ID", "such as hppd"),
    ("section", "NAME", "such as 8M"),
    ("size", "N..N", "teeth; else a pulley's diameter, or the number in a belt's code"),
    ("length", "MM..MM", "of a belt"),
    ("width", "MM..MM", "of a belt, or of the timing belt that a pulley takes"),
    ("grooves", "N..N", "of a pulley"),
    ("shaft", "MM", "that a pulley or bush must fit"),
    ("bush", "CODE", "that a pulley takes, or: any"),
]


class _Words(argparse.Action):
    """Joins a marking that was typed without quotes."""

    def __call__(self, _: object, options: argparse.Namespace, words: Any, flag: str | None = None) -> None:
        setattr(options, self.dest, " ".join(words))


def parse(argv: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="beltbook",
        description="A belt-drive catalogue, its site and its calculator.",
        allow_abbrev=False,
    )
    subparsers = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, summary: str, *, answers: bool = True) -> argparse.ArgumentParser:
        sub = subparsers.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        sub.add_argument("--lang", choices=LANGUAGES, default=_user_language(), help="default: the system's")
        if name != "init":
            sub.add_argument("--catalog", type=Path, metavar="DIR", help="default: the shipped catalogue")
        if answers:
            sub.add_argument("--json", action="store_true", help="print JSON")
            sub.add_argument(
                "--units",
                choices=("metric", "us"),
                default="metric",
                help="of what is printed; JSON is metric",
            )
        return sub

    for name, (summary, flags) in QUESTIONS.items():
        sub = command(name, summary)
        for flag, takes, explanation in flags:
            if takes is None:
                sub.add_argument(f"--{flag}", dest=flag, action="store_const", const="1", help=explanation)
            else:
                action = "append" if flag == "pulley" else "store"
                sub.add_argument(f"--{flag}", dest=flag, action=action, metavar=takes, help=explanation)
        if name == "layout":
            sub.add_argument("--dxf", type=Path, metavar="FILE", help="also write the drive as a drawing")
        if name == "rating":
            sub.add_argument("series", metavar="SERIES", help="such as hppd/8M-30")
        if name == "identify":
            sub.add_argument("marking", nargs="*", action=_Words, metavar="MARKING", help="such as SPZ 1250")
        if name == "design":
            sub.add_argument("--show", type=int, metavar="N", help="also print the Nth drive in full")
    find = command("find", "find parts by code, marking, description or filters")
    find.add_argument("code", nargs="*", metavar="CODE", help='such as 1200-8M-30 or "8M pulley 32 teeth"')
    for flag, takes, explanation in _FIND:
        find.add_argument(f"--{flag}", metavar=takes, help=explanation)
    command("applications", "list the driven machines and motors")
    command("lint", "check a catalogue's tables")
    command("upgrade", "take a catalogue to the current format", answers=False)

    build = command("build", "build the site, PDFs and calculator", answers=False)
    build.add_argument("--out", type=Path, default=Path("site"), metavar="DIR", help="default: site")
    build.add_argument("--site-url", metavar="URL", help="where the site will be published")
    build.add_argument("--no-pdf", action="store_true", help="leave out the PDFs")
    serve = command("serve", "preview the site on this computer, rebuilding on each change", answers=False)
    serve.add_argument("--port", type=_port, default=8000, metavar="N", help="default: 8000")
    init = command("init", "start a catalogue of your own", answers=False)
    init.add_argument("dir", type=Path, metavar="DIR")
    init.add_argument(
        "--empty", action="store_true", help="one small workbook, in place of a copy of the shipped one"
    )
    export = command("export", "write every part as one flat table", answers=False)
    export.add_argument("file", type=Path, metavar="FILE", help="an .xlsx or .csv file")
    messages = command("messages", "write the file in which to translate or reword a language", answers=False)
    messages.add_argument("language", metavar="LANGUAGE", help="such as de")
    return parser.parse_args(_attach_negatives(argv))


def _user_language() -> str:
    setting = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), None)
    return "it" if (setting or locale.getlocale()[0] or "").lower().startswith("it") else "en"


def _port(typed: str) -> int:
    if not (typed.isascii() and typed.isdigit() and int(typed) <= 65535):
        raise argparse.ArgumentTypeError(f"'{typed}' is not a port: give a number from 0 to 65535")
    return int(typed)


def _attach_negatives(argv: list[str]) -> list[str]:
    """Makes "--power -5kW" a value, which argparse would take for a flag."""
    joined: list[str] = []
    for word in argv:
        if joined and re.fullmatch(r"--[a-z-]+", joined[-1]) and re.match(r"-([\d.,]|inf|nan)", word):
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined
