"""Pulleys: their diameters, the smallest allowed, and how they go on a shaft."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from typing import NamedTuple

from beltdrive.geometry import pitch_diameter_mm
from beltdrive.model import AVAILABILITIES, Bush, Catalog, Family, Pulley, PulleyLimit, Series

_SAME_BORE_MM = 0.01


class Mount(NamedTuple):
    """A pulley on its shaft."""

    pulley: Pulley
    outer_mm: float
    """Its largest diameter that the catalogue gives."""
    shaft_mm: float | None
    bush: Bush | None
    fits: bool
    confirmed: bool
    """False where a shaft is given and the catalogue has no largest bore to hold it against."""


def pitch_mm(family: Family, series: Series, size: float) -> float:
    """The diameter that sets the speeds."""
    if family.method == "synchronous":
        return pitch_diameter_mm(size, series.pitch_mm or 0)
    return size + series.pitch_offset_mm


def datum_mm(family: Family, series: Series, size: float) -> float:
    """The diameter that goes with the belt's listed length."""
    return pitch_mm(family, series, size) if family.method == "synchronous" else size


def unlisted(series: Series, size: float) -> Pulley:
    return Pulley(f"{series.section} {size:g}", size, "not-stocked", "", coded=False)


def mount(catalog: Catalog, family: Family, series: Series, pulley: Pulley, shaft_mm: float | None) -> Mount:
    diameter_mm = datum_mm(family, series, pulley.size)
    outer_mm = max(diameter_mm, pulley.outside_mm or 0, pulley.flange_mm or 0)
    bush = catalog.bushes_by_code.get(pulley.bush or "")
    if shaft_mm is None:
        return Mount(pulley, outer_mm, None, bush, True, True)
    if bush is not None:
        fits = any(abs(bore_mm - shaft_mm) <= _SAME_BORE_MM for bore_mm in bush.bores_mm)
        return Mount(pulley, outer_mm, shaft_mm, bush, fits, True)
    if pulley.max_bore_mm is not None:
        return Mount(
            pulley, outer_mm, shaft_mm, None, (pulley.bore_mm or 0) <= shaft_mm <= pulley.max_bore_mm, True
        )
    solid_mm = min(pulley.hub_mm or diameter_mm, diameter_mm - 2 * (series.height_mm or 0))
    return Mount(pulley, outer_mm, shaft_mm, None, (pulley.bore_mm or 0) <= shaft_mm < solid_mm, False)


def flanged(*mounts: Mount) -> int:
    return sum(mounted.pulley.flange_mm is not None for mounted in mounts)


def preference(mounted: Mount) -> tuple[bool, int, int, bool, bool]:
    """The least of one size is taken: it fits, has no spare groove, is in stock, has a bush."""
    pulley = mounted.pulley
    availability = AVAILABILITIES.index(pulley.availability)
    return (not mounted.fits, pulley.grooves or 0, availability, not mounted.confirmed, mounted.bush is None)


def smallest_size(limit: PulleyLimit, rpm: float, power_kw: float) -> float | None:
    """What a table of smallest pulleys asks for. Between its entries, it is the larger pulley."""
    grid = limit.by_power
    if grid is None:
        faster = [band for band in limit.by_speed if (band.span.low or 0) >= rpm]
        return (faster[0] if faster else limit.by_speed[-1]).value if limit.by_speed else None
    row = grid.values[max(bisect_right(grid.rpms, rpm) - 1, 0)]
    reached = row[: bisect_left(grid.columns, power_kw - 1e-9) + 1]
    return max((size for size in reached if size is not None), default=None)
