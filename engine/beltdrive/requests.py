"""The questions that the engine takes, and the range of each input."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

from beltdrive.messages import BadInput, Message, about
from beltdrive.model import IDLERS, Catalog

SORTS = ("rank", "size", "width", "margin", "speed", "centre", "shaft-load")
FORMS = ("single", "banded")
CONDITIONS = ("new", "used")
DIAMETERS = ("pitch", "outside")
MEASURED_AT = ("outside", "inside", "pitch")
NO_FRAME = "none"

_RPM = (0.1, 50_000.0, "")
_DIAMETER = (5.0, 10_000.0, " mm")
_SIZE = (5.0, 10_000.0, "")
_LENGTH = (5.0, 100_000.0, " mm")
_SHAFT = (2.0, 500.0, " mm")
RANGES = {
    "power": (0.001, 10_000.0, " kW"),
    "rating": (0.001, 10_000.0, " kW"),
    "rpm": _RPM,
    "driven-rpm": _RPM,
    "centre": _LENGTH,
    "length": _LENGTH,
    "span": _LENGTH,
    "small": _DIAMETER,
    "large": _DIAMETER,
    "max-pulley": _DIAMETER,
    "min-pulley": _DIAMETER,
    "max-shaft-load": (1.0, 1_000_000.0, " N"),
    "force": (0.1, 100_000.0, " N"),
    "max-width": (1.0, 5000.0, " mm"),
    "size": _SIZE,
    "driver": _SIZE,
    "driven": _SIZE,
    "driver-shaft": _SHAFT,
    "driven-shaft": _SHAFT,
    "count": (1.0, 100.0, ""),
    "limit": (1.0, 1_000_000.0, ""),
    "service-factor": (0.5, 10.0, ""),
    "hours": (0.1, 24.0, " h"),
    "days": (1.0, 366.0, ""),
    "temperature": (-100.0, 300.0, " °C"),
    "speed-tolerance": (0.0, 50.0, " %"),
    "belt-mass": (0.001, 20.0, " kg/m"),
    "frequency": (1.0, 5000.0, " Hz"),
    "torque": (0.001, 1_000_000.0, " N·m"),
    "ratio": (0.01, 100.0, ""),
    "top-width": (3.0, 500.0, " mm"),
    "height": (2.0, 50.0, " mm"),
    "pitch": (1.0, 50.0, " mm"),
    "teeth": (10.0, 5000.0, ""),
}
"""Past these an input is absurd, whatever the catalogue. By flag name."""
_WHOLE = ("count", "teeth", "limit")


def number_problem(field: str, value: object, typed: str | None = None) -> Message | None:
    low, high, unit = RANGES[field]
    shown = typed or str(value)[:40]
    if not isinstance(value, int | float) or not low <= value <= high:
        return about(field, "input.range", value=shown, low=low, high=high, unit=unit)
    if field in _WHOLE and value != int(value):
        return about(field, "input.whole", value=shown)
    return None


def check_numbers(numbers: dict[str, object]) -> list[Message]:
    """The problems of those numbers that are given."""
    found = (number_problem(field, value) for field, value in numbers.items() if value is not None)
    return [problem for problem in found if problem]


def check_choice(field: str, value: str | None, choices: Collection[str]) -> list[Message]:
    if value is None or value in choices:
        return []
    return [about(field, "input.choice", value=value[:40], choices=list(choices))]


def refuse_if(problems: list[Message]) -> None:
    if problems:
        raise BadInput(*problems)


@dataclass(frozen=True, kw_only=True)
class Duty:
    """How hard the drive works: a service factor, or what each family needs to look up its own.

    A given service factor is the whole of it: nothing is added for the other fields.
    """

    service_factor: float | None = None
    application: str | None = None
    motor: str | None = None
    """None: the first that the catalogue lists."""
    hours: float | None = None
    """A day."""
    days: float = 250
    """A year, for the energy saved."""
    idler: str | None = None
    temperature_c: float | None = None
    quarter_turn: bool = False
    intermittent: bool = False

    def problems(self, catalog: Catalog) -> list[Message]:
        found = check_numbers(
            {
                "service-factor": self.service_factor,
                "hours": self.hours,
                "days": self.days,
                "temperature": self.temperature_c,
            }
        )
        found += check_choice("idler", self.idler, IDLERS)
        found += check_choice("application", self.application, catalog.applications)
        if self.service_factor is not None:
            return found
        if self.application is None:
            return [*found, about("application", "input.no-duty")]
        if self.hours is None:
            found.append(about("hours", "input.missing"))
        return found + check_choice("motor", self.motor, catalog.motors)


@dataclass(frozen=True, kw_only=True)
class Load:
    """What a design and a check have in common."""

    power_kw: float
    rpm: float
    """Of the driver."""
    duty: Duty
    driver_shaft_mm: float | None = None
    driven_shaft_mm: float | None = None
    belt_mass_kg_m: float | None = None
    """Of one belt or rib; it replaces the catalogue's."""
    motor_frame: str | None = None
    """A frame of the catalogue, or `NO_FRAME`. None assumes one, for an electric motor at a mains speed."""
    max_shaft_load_n: float | None = None
    """The radial load that the driver's shaft allows."""

    def problems(self, catalog: Catalog) -> list[Message]:
        numbers: dict[str, object] = {
            "power": self.power_kw,
            "rpm": self.rpm,
            "driver-shaft": self.driver_shaft_mm,
            "driven-shaft": self.driven_shaft_mm,
            "belt-mass": self.belt_mass_kg_m,
            "max-shaft-load": self.max_shaft_load_n,
        }
        frames = [*dict.fromkeys(row.frame for row in catalog.motor_frames), NO_FRAME]
        frame_problems = check_choice("motor-frame", self.frame_name(), frames)
        return check_numbers(numbers) + frame_problems + self.duty.problems(catalog)

    def frame_name(self) -> str | None:
        """As the catalogue lists it: a plate's "IEC 132M" is frame 132, in its middle length."""
        if self.motor_frame is None:
            return None
        typed = self.motor_frame.strip()
        number = typed.upper().removeprefix("IEC").rstrip("SMLABC/ ").strip()
        return number if number.isdigit() else NO_FRAME if typed.lower() == NO_FRAME else typed


@dataclass(frozen=True, kw_only=True)
class DesignRequest(Load):
    driven_rpm: float
    centre_mm: tuple[float, float] | float | None = None
    """A range, a value to come near, or None for a range that suits the pulleys."""
    speed_tolerance_percent: float = 3
    families: tuple[str, ...] = ()
    """Ids of families or series; none means all."""
    form: str | None = None
    max_pulley_mm: float | None = None
    min_pulley_mm: float | None = None
    """Of the driver."""
    max_width_mm: float | None = None
    estimates: bool = True
    limit: int = 10
    sort: str = "rank"

    def problems(self, catalog: Catalog) -> list[Message]:
        found = super().problems(catalog) + check_numbers(
            {
                "driven-rpm": self.driven_rpm,
                "speed-tolerance": self.speed_tolerance_percent,
                "max-pulley": self.max_pulley_mm,
                "min-pulley": self.min_pulley_mm,
                "max-width": self.max_width_mm,
                "limit": self.limit,
            }
        )
        found += self._centre_problems()
        found += check_choice("sort", self.sort, SORTS) + check_choice("form", self.form, FORMS)
        series = {series.id for series in catalog.series}
        for name in self.families:
            if name not in series:
                found += check_choice("family", name, [family.id for family in catalog.families])
        return found

    def _centre_problems(self) -> list[Message]:
        if not isinstance(self.centre_mm, tuple):
            return check_numbers({"centre": self.centre_mm})
        low, high = self.centre_mm
        found = check_numbers({"centre": low}) or check_numbers({"centre": high})
        if not found and low > high:
            found.append(about("centre", "input.backwards", low=low, high=high))
        return found


@dataclass(frozen=True, kw_only=True)
class Fitted:
    """A belt on two pulleys. A pulley is its size, its code, or a text such as 56mm or 32T."""

    belt: str
    driver: float | str
    driven: float | str
    count: int | None = None
    """Belts or ribs, unless the code says, as 8PJ1270 does."""
    diameter: str | None = None
    """Where the pulleys were measured; None: as the belt's family sizes them."""

    def fitted_problems(self) -> list[Message]:
        numbers: dict[str, object] = {"driver": self.driver, "driven": self.driven, "count": self.count}
        found = check_numbers({name: value for name, value in numbers.items() if not isinstance(value, str)})
        return found + check_choice("diameter", self.diameter, DIAMETERS)


@dataclass(frozen=True, kw_only=True)
class VerifyRequest(Load, Fitted):
    rating_kw: float | None = None
    """The user's own, for one belt or rib, ratio addition included."""

    def problems(self, catalog: Catalog) -> list[Message]:
        return self.fitted_problems() + super().problems(catalog) + check_numbers({"rating": self.rating_kw})


@dataclass(frozen=True, kw_only=True)
class TensionRequest(Fitted):
    rpm: float | None = None
    """Of the driver; needed where the test force depends on it."""
    span_mm: float | None = None
    """As measured; it replaces the calculated span."""
    belt_mass_kg_m: float | None = None
    condition: str = "used"
    frequency_hz: float | None = None
    """As measured."""
    force_n: float | None = None
    """The test force, as measured."""
    centre_mm: float | None = None
    """As measured; it replaces the centres that the belt's length gives."""
    power_kw: float | None = None

    def problems(self) -> list[Message]:
        numbers: dict[str, object] = {
            "rpm": self.rpm,
            "span": self.span_mm,
            "belt-mass": self.belt_mass_kg_m,
            "frequency": self.frequency_hz,
            "force": self.force_n,
            "centre": self.centre_mm,
            "power": self.power_kw,
        }
        return (
            self.fitted_problems()
            + check_numbers(numbers)
            + check_choice("condition", self.condition, CONDITIONS)
        )


@dataclass(frozen=True, kw_only=True)
class IdentifyRequest:
    """What is known of a belt: its marking, or else something of its section and of its length."""

    marking: str | None = None
    section: str | None = None
    top_width_mm: float | None = None
    height_mm: float | None = None
    pitch_mm: float | None = None
    """Of the teeth or ribs."""
    length_mm: float | None = None
    measured: str | None = None
    """Where `length_mm` was taped; None: outside."""
    teeth: int | None = None
    driver: float | str | None = None
    driven: float | str | None = None
    centre_mm: float | None = None
    diameter: str | None = None
    count: int | None = None

    def problems(self) -> list[Message]:
        numbers: dict[str, object] = {
            "top-width": self.top_width_mm,
            "height": self.height_mm,
            "pitch": self.pitch_mm,
            "length": self.length_mm,
            "teeth": self.teeth,
            "driver": self.driver,
            "driven": self.driven,
            "centre": self.centre_mm,
            "count": self.count,
        }
        return (
            check_numbers({name: value for name, value in numbers.items() if not isinstance(value, str)})
            + check_choice("measured", self.measured, MEASURED_AT)
            + check_choice("diameter", self.diameter, DIAMETERS)
        )
