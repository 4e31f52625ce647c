"""What a table of each role holds."""

from dataclasses import dataclass
from typing import Literal

from beltdrive.model import IDLERS

Kind = Literal["number", "integer", "numbers", "bound", "code", "text", "choice"]
Sign = Literal["positive", "not-negative", "any"]

AVAILABILITIES = ("stock", "run-out", "on-request")
CONDITIONS = (
    *("speed-up", "hours", "temperature", "intermittent", "quarter-turn"),
    *(f"idler-{idler}" for idler in IDLERS),
)


@dataclass(frozen=True)
class Field:
    """A column that a role knows."""

    id: str
    kind: Kind = "number"
    needed: bool = False
    """The table must have the column and, unless it is a bound, every row a value."""
    sign: Sign = "positive"
    choices: tuple[str, ...] = ()
    since: int = 1
    """The first format in which the role has it. Before that, the name is the owner's to use."""


@dataclass(frozen=True)
class Role:
    fields: tuple[Field, ...] = ()
    key: tuple[str, ...] = ()
    grid: Sign | None = None
    """For a grid, the sign of its cells."""
    on_series_page: bool = False
    common: bool = False
    """It belongs in the common folder."""
    single: bool = False
    """A series can have only one such table."""


def _optional(*names: str, sign: Sign = "positive") -> tuple[Field, ...]:
    return tuple(Field(name, sign=sign) for name in names)


def _band(suffix: str = "", *, needed: bool = False, sign: Sign = "not-negative") -> tuple[Field, Field]:
    return Field(f"from{suffix}", "bound", needed, sign), Field(f"to{suffix}", "bound", needed, sign)


SERIES = Field("series", "code")
GRADE = Field("grade", "choice", choices=("printed", "estimated"))
_RPM = Field("rpm", needed=True)
_SIZE = Field("size", needed=True)
_FACTOR = Field("factor", needed=True)
_CLASS = Field("class", "code", needed=True)
_MOTOR = Field("motor", "code", needed=True)
_AVAILABILITY = Field("availability", "choice", choices=AVAILABILITIES)
_KEYWAY = (Field("width_mm", needed=True), Field("depth_mm", needed=True))
_YES_NO = ("yes", "no")
_NAMED = (Field("id", "code", needed=True), Field("name", "text", needed=True))

ROLES = {
    "rating": Role((_RPM,), ("rpm",), grid="positive", on_series_page=True, single=True),
    "ratio-addition": Role((_RPM,), ("rpm",), grid="not-negative", on_series_page=True, single=True),
    "min-pulley-by-power": Role((_RPM,), ("rpm",), grid="positive"),
    "belts": Role(
        (
            Field("size", "code", needed=True),
            Field("length_mm", needed=True),
            Field("teeth", "integer"),
            Field("inside_mm"),
            _AVAILABILITY,
        ),
        ("size",),
        on_series_page=True,
    ),
    "pulleys": Role(
        (
            Field("code", "code"),
            _SIZE,
            Field("grooves", "integer"),
            *_optional("pitch_mm", "outside_mm", "flange_mm", "width_mm", "hub_mm"),
            Field("bush", "code"),
            *_optional("bore_mm", "max_bore_mm"),
            _AVAILABILITY,
        ),
        ("code",),
        on_series_page=True,
    ),
    "parts": Role((Field("code", "code"), _AVAILABILITY), ("code",)),
    "length-factor": Role((*_band(), Field("at"), _FACTOR), ("from", "to", "at"), single=True),
    "arc-factor": Role(
        (Field("difference_ratio", sign="not-negative"), Field("wrap_deg", needed=True), _FACTOR),
        ("wrap_deg",),
        single=True,
    ),
    "mesh-factor": Role((Field("teeth", "integer", needed=True), _FACTOR), ("teeth",), single=True),
    "width-factor": Role((Field("width_mm", needed=True), _FACTOR), ("width_mm",), single=True),
    "min-pulley": Role((_RPM, _SIZE), ("rpm",)),
    "service-factors": Role(
        (_CLASS, Field("name", "text"), _MOTOR, *_band("_h"), _FACTOR), ("class", "motor", "from_h")
    ),
    "service-additions": Role(
        (
            Field("condition", "choice", needed=True, choices=CONDITIONS),
            *_band(sign="any"),
            Field("min_count", "integer"),
            Field("add", needed=True, sign="any"),
        ),
        ("condition", "from"),
    ),
    "application-classes": Role(
        (
            Field("application", "code", needed=True),
            *_band("_kw"),
            _CLASS,
            Field("listed", "choice", needed=True, choices=_YES_NO),
            Field("least_h", since=2),
        ),
        ("application", "from_kw"),
    ),
    "motor-classes": Role((_MOTOR, _CLASS), ("motor",)),
    "tension": Role(
        (*_band("_size"), *_band("_rpm"), Field("used", needed=True), *_optional("new", "max")),
        ("from_size", "from_rpm"),
    ),
    "take-up": Role(
        (
            *_band(needed=True),
            *_optional(
                "install_mm", "install_two_flanges_mm", "install_banded_mm", "tension_mm", sign="not-negative"
            ),
        ),
        ("from", "to"),
    ),
    "idlers": Role(
        (
            *_optional("inside_mm", "outside_mm", "inside_factor", "outside_factor"),
            Field("flat_inside", "choice", choices=("yes", "no")),
            *_optional("back_depth_mm", "inside_depth_mm", sign="not-negative"),
        ),
        ("series",),
        single=True,
    ),
    "keyways": Role((*_band("_mm", needed=True), *_KEYWAY), ("to_mm",), common=True),
    "shallow-keyways": Role(
        (Field("bush", "code", needed=True), Field("bores_mm", "numbers", needed=True), *_KEYWAY),
        ("bush", "bores_mm"),
        common=True,
    ),
    "search-words": Role(
        (
            Field("id", "code", needed=True),
            Field("words", "text", needed=True),
            Field("kind", "choice", choices=("belt", "pulley", "bush")),
            Field("type", "choice", choices=("timing", "v", "ribbed")),
            Field("family", "code"),
            Field("section", "code"),
        ),
        ("id",),
        common=True,
    ),
    "grooves": Role(
        (
            *_optional("datum_mm", "top_mm", "depth_mm"),
            Field("above_mm", sign="not-negative"),
            Field("spacing_mm", needed=True),
            Field("edge_mm", needed=True),
        ),
        single=True,
    ),
    "groove-angles": Role((*_band("_mm"), Field("angle_deg", needed=True)), ("from_mm",), single=True),
    "info": Role(),
    "applications": Role(
        (
            *_NAMED,
            Field("jams", "choice", choices=_YES_NO, since=2),
            Field("centres_move", "choice", choices=_YES_NO, since=2),
        ),
        ("id",),
        common=True,
    ),
    "motors": Role((*_NAMED, Field("electric", "choice", choices=_YES_NO, since=2)), ("id",), common=True),
    "motor-frames": Role(
        (
            Field("frame", "code", needed=True),
            Field("poles", "integer", needed=True),
            Field("max_kw", needed=True),
            Field("shaft_mm", needed=True),
            *_optional("shaft_length_mm", "radial_n"),
        ),
        ("frame", "poles"),
        common=True,
    ),
    "application-names": Role(
        (Field("application", "code", needed=True), Field("names", "text", needed=True)),
        ("application",),
        common=True,
    ),
    "belt-sections": Role(
        (
            Field("section", "code", needed=True),
            Field("kind", "choice", needed=True, choices=("v", "ribbed", "toothed")),
            Field("like", "code"),
            Field("variant", "choice", choices=("cogged", "light-duty", "double-sided", "elastic")),
            *_optional("width_mm", "height_mm", "pitch_mm", "over_outside_mm", "over_datum_mm", "rim_mm"),
            Field("sized_by", "choice", choices=("pitch", "outside")),
            *_band("_mm"),
            *_optional("min_size", "mass_kg_m"),
            Field("same_as", "code"),
            Field("replaced_by", "code"),
        ),
        ("section",),
        common=True,
    ),
    "markings": Role(
        (
            Field("written", "code", needed=True),
            Field("sections", "code", needed=True),
            Field("length", "choice", needed=True, choices=("inside", "pitch", "outside")),
            Field("length_unit", "choice", needed=True, choices=("mm", "in", "in/10")),
            Field("less"),
            Field("banded", "choice", choices=("yes", "no")),
        ),
        ("written", "sections", "length", "length_unit"),
        common=True,
    ),
    "marking-words": Role(
        (Field("words", "code", needed=True), Field("beside", "code"), Field("means", "code", needed=True)),
        ("words", "means"),
        common=True,
    ),
    "bushes": Role(
        (
            Field("code", "code", needed=True),
            Field("bores_mm", "numbers", needed=True),
            Field("shallow_bores_mm", "numbers"),
        ),
        ("code",),
        common=True,
    ),
}
