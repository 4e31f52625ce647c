"""From what a user types to the catalogue's series, belt and pulleys."""

from __future__ import annotations

from dataclasses import dataclass

from beltdrive.codes import normalise
from beltdrive.drive.layout import Pair, pair_of
from beltdrive.drive.limits import touching_centre_mm
from beltdrive.drive.pulleys import Mount, mount, preference, unlisted
from beltdrive.geometry import centre_distance_mm, touching_length_mm
from beltdrive.messages import BadInput, Message, Refusal, about
from beltdrive.model import Belt, Catalog, Family, Pulley, Series
from beltdrive.requests import RANGES, Fitted

_SHOWN = 40
"""Characters of a typed code that a message repeats."""


@dataclass(frozen=True)
class Existing:
    """A belt and two pulleys that the user names."""

    family: Family
    series: Series
    belt: Belt
    count: int | None
    driver: tuple[Pulley, ...]
    """The one with the given code, or all of the given size."""
    driven: tuple[Pulley, ...]
    pair: Pair


def find_series(catalog: Catalog, name: str) -> Series:
    """By its id in any case, or by its name alone where only one family has it."""
    wanted = normalise(name)
    matches = [
        series for series in catalog.series if wanted in (normalise(series.id), normalise(series.name))
    ]
    if len(matches) == 1:
        return matches[0]
    choices = [series.id for series in catalog.series]
    raise Refusal(about("series", "part.no-series", value=name[:_SHOWN], choices=choices))


def find_belt(catalog: Catalog, code: str) -> tuple[Series, Belt, int | None]:
    """The belt, and the number of ribs if the code is an order code that holds it."""
    wanted = normalise(code)
    listed = [(series, belt) for series in catalog.series for belt in series.belts]
    if wanted in catalog.belts_by_code:
        return *catalog.belts_by_code[wanted], None
    for series, belt in listed:
        before, counted, after = belt.order_code.partition("{count}")
        if counted and wanted.endswith(normalise(after)) and wanted.startswith(normalise(before)):
            count = wanted.removeprefix(normalise(before)).removesuffix(normalise(after))
            if count.isdigit() and len(count) <= 3 and 1 <= int(count) <= RANGES["count"][1]:
                return series, belt, int(count)
    raise Refusal(about("belt", "part.no-belt", value=code[:_SHOWN], nearest=_nearest_belts(catalog, wanted)))


def _nearest_belts(catalog: Catalog, wanted: str) -> list[str]:
    """Belts whose code differs only in the number for the length, or else looks most like it."""
    distances: dict[str, float] = {}
    for spelling, (_, belt) in catalog.belts_by_code.items():
        before, _, after = spelling.partition(f"{belt.nominal:g}")
        typed = wanted.removeprefix(before).removesuffix(after)
        if before + typed + after == wanted and typed.isdigit() and len(typed) < 7 and before + after:
            distances[belt.code] = abs(belt.nominal - int(typed))
    if distances:
        return sorted(distances, key=distances.__getitem__)[:3]
    typed_pairs = _letter_pairs(wanted[:_SHOWN])
    close = sorted(catalog.belts_by_code, key=lambda spelling: len(typed_pairs ^ _letter_pairs(spelling)))
    return list(dict.fromkeys(catalog.belts_by_code[spelling][1].code for spelling in close[:20]))[:3]


def _letter_pairs(code: str) -> set[str]:
    padded = f" {code} "
    return {padded[at : at + 2] for at in range(len(padded) - 1)}


def identify(catalog: Catalog, fitted: Fitted, rpm: float) -> Existing:
    series, belt, coded_count = find_belt(catalog, fitted.belt)
    family = catalog.family_of(series)
    count = int(fitted.count) if fitted.count else coded_count
    problems = []
    if coded_count not in (None, count):
        problems.append(about("count", "input.count-differs", count=count, coded=coded_count))
    if family.method == "synchronous" and count not in (None, 1):
        problems.append(about("count", "input.one-belt", count=count))
    driver = _pulleys(family, series, "driver", fitted.driver, problems)
    driven = _pulleys(family, series, "driven", fitted.driven, problems)
    if problems:
        raise BadInput(*problems)
    pair = pair_of(family, series, driver[0].size, driven[0].size, rpm)
    existing = Existing(family, series, belt, count, driver, driven, pair)
    _check_room(catalog, existing)
    return existing


def _pulleys(
    family: Family, series: Series, field: str, typed: float | str, problems: list[Message]
) -> tuple[Pulley, ...]:
    if not isinstance(typed, str):
        if family.method == "synchronous" and typed != int(typed):
            problems.append(about(field, "input.whole-teeth", value=typed))
        return series.pulleys_by_size.get(typed) or (unlisted(series, typed),)
    wanted = normalise(typed)
    named = [p for p in series.pulleys if any(normalise(code) == wanted for code in (p.code, *p.aliases))]
    if not named:
        key = "input.pulley-teeth" if family.method == "synchronous" else "input.pulley-diameter"
        problems.append(about(field, key, value=typed[:_SHOWN], series=series.id))
    return tuple(named[:1])


def best_mount(
    catalog: Catalog, existing: Existing, pulleys: tuple[Pulley, ...], count: int, shaft_mm: float | None
) -> Mount:
    """The listed pulley that suits best; an unlisted one of its size where none has grooves enough."""
    grooved = [pulley for pulley in pulleys if (pulley.grooves or count) >= count]
    choices = grooved or [unlisted(existing.series, pulleys[0].size)]
    return min(
        (mount(catalog, existing.family, existing.series, p, shaft_mm) for p in choices), key=preference
    )


def _check_room(catalog: Catalog, existing: Existing) -> None:
    """Refuses a belt that is too short to hold the pulleys apart, and names one that is not."""
    pair, belt = existing.pair, existing.belt
    driver, driven = (
        min(
            (mount(catalog, existing.family, existing.series, p, None) for p in pulleys),
            key=lambda m: m.outer_mm,
        )
        for pulleys in (existing.driver, existing.driven)
    )
    touching_mm = touching_centre_mm(driver, driven)

    def clears(other: Belt) -> bool:
        return (
            other.length_mm > touching_length_mm(pair.small_mm, pair.large_mm)
            and centre_distance_mm(pair.small_mm, pair.large_mm, other.length_mm) > touching_mm
        )

    if not clears(belt):
        longer = [
            other.code
            for other in existing.series.belts_by_length
            if other.form == belt.form and clears(other)
        ]
        key = "input.belt-short" if longer else "input.belt-short-all"
        raise BadInput(
            about("belt", key, belt=belt.code, length=belt.length_mm, centre=touching_mm, longer=longer[:1])
        )
