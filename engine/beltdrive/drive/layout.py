"""A drive in three stages: its pulley sizes, the belt on them, and the parts that make it up.

The search and the check of a drive both go through these, so they cannot disagree.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from beltdrive import geometry
from beltdrive.drive.pulleys import Mount, datum_mm, flanged, pitch_mm
from beltdrive.messages import Refusal, say
from beltdrive.model import Belt, Catalog, Family, Grade, Series, weakest
from beltdrive.requests import Load
from beltdrive.results import Geometry, Rating
from beltdrive.tables.lookup import Figure, factor, stepped_factor
from beltdrive.tables.ratings import rating, ratio_addition
from beltdrive.tables.service import Service, with_speed_up


class Job(NamedTuple):
    """A load, put to one series."""

    catalog: Catalog
    family: Family
    series: Series
    load: Load
    service: Service


class Pair(NamedTuple):
    """Two pulley sizes, turning."""

    driver_size: float
    driven_size: float
    small_size: float
    small_mm: float
    """The diameter for the belt's length, as `large_mm` is."""
    large_mm: float
    ratio: float
    """At least 1."""
    driven_rpm: float
    small_rpm: float
    belt_speed_m_s: float


class Power(NamedTuple):
    """What one belt or rib carries on a pair, before the factors."""

    rating: Rating
    addition: Figure | None

    @property
    def kw(self) -> float:
        return self.rating.kw + (self.addition.value if self.addition else 0)


class Layout(NamedTuple):
    """A belt on a pair."""

    pair: Pair
    power: Power
    belt: Belt
    geometry: Geometry
    teeth_in_mesh: int | None
    grip: Figure | None
    """The factor for teeth in mesh, or for the arc of contact."""
    length: Figure | None
    unit_kw: float
    """What one belt or rib carries."""


@dataclass(frozen=True)
class Assembly:
    """So many belts or ribs of a layout, on two real pulleys."""

    job: Job
    layout: Layout
    count: int
    driver: Mount
    driven: Mount
    service: Service

    @property
    def capacity_kw(self) -> float:
        return self.layout.unit_kw * self.count

    @property
    def design_power_kw(self) -> float:
        return self.job.load.power_kw * self.service.factor

    @property
    def strong_enough(self) -> bool:
        return self.capacity_kw >= self.design_power_kw * (1 - 1e-12)

    @property
    def margin_percent(self) -> float:
        return 100 * (self.capacity_kw / self.design_power_kw - 1)

    @property
    def order_code(self) -> str:
        return self.layout.belt.order_code.replace("{count}", str(self.count))

    @property
    def width_mm(self) -> float:
        return set_width_mm(self.job.series, self.layout.belt, self.count)

    @property
    def flanged_pulleys(self) -> int:
        return flanged(self.driver, self.driven)

    @property
    def grade(self) -> Grade:
        layout = self.layout
        figures = (layout.power.addition, layout.grip, layout.length)
        return weakest(layout.power.rating.grade, self.service.grade, *(f.grade for f in figures if f))


def pair_of(family: Family, series: Series, driver_size: float, driven_size: float, rpm: float) -> Pair:
    small, large = sorted((driver_size, driven_size))
    small_pitch_mm = pitch_mm(family, series, small)
    ratio = (large + series.pitch_offset_mm) / (small + series.pitch_offset_mm)
    speeds_up = driver_size > driven_size
    driven_rpm = rpm * ratio if speeds_up else rpm / ratio
    small_rpm = driven_rpm if speeds_up else rpm
    return Pair(
        driver_size,
        driven_size,
        small,
        datum_mm(family, series, small),
        datum_mm(family, series, large),
        ratio,
        driven_rpm,
        small_rpm,
        geometry.belt_speed_m_s(small_pitch_mm, small_rpm),
    )


def power_of(series: Series, pair: Pair) -> Power:
    return Power(
        rating(series, pair.small_size, pair.small_rpm), ratio_addition(series, pair.ratio, pair.small_rpm)
    )


def lay_out(job: Job, pair: Pair, power: Power, belt: Belt) -> Layout:
    """The belt must be longer than `geometry.touching_length_mm`."""
    laid = geometry.with_length(pair.small_mm, pair.large_mm, belt.length_mm)
    teeth = None
    if job.family.method == "synchronous":
        teeth = geometry.teeth_in_mesh(pair.small_size, laid.wrap_deg)
    grip = _arc_factor(job.series, laid.wrap_deg) if teeth is None else _mesh_factor(job.series, teeth)
    length = _length_factor(job.series, belt, required=power.rating.grade != "user")
    unit_kw = power.kw * (grip.value if grip else 1) * (length.value if length else 1)
    return Layout(pair, power, belt, laid, teeth, grip, length, unit_kw)


def assemble(job: Job, layout: Layout, count: int, driver: Mount, driven: Mount) -> Assembly:
    service = with_speed_up(job.service, job.family, layout.pair.driven_rpm / job.load.rpm, count)
    return Assembly(job, layout, count, driver, driven, service)


def set_width_mm(series: Series, belt: Belt, count: int) -> float:
    """Across all the belts or ribs."""
    spacing_mm = series.pitch_mm or series.width_mm or 0
    one_mm = spacing_mm if belt.form == "ribbed" else series.width_mm or spacing_mm
    return one_mm + (count - 1) * spacing_mm


def _mesh_factor(series: Series, teeth: int) -> Figure | None:
    curve = series.mesh_factor
    found = stepped_factor(curve, teeth) if curve else None
    if curve and not found:
        raise Refusal(say("factor.mesh", teeth=teeth, least=curve.points[0]))
    return found


def _arc_factor(series: Series, wrap_deg: float) -> Figure | None:
    curve = series.arc_factor
    found = factor(curve, wrap_deg) if curve else None
    if curve and not found:
        raise Refusal(say("factor.arc", wrap=wrap_deg, least=curve.points[0]))
    return found


def _length_factor(series: Series, belt: Belt, *, required: bool) -> Figure | None:
    curve = series.length_factor
    found = factor(curve, belt.nominal if curve.by_size else belt.length_mm) if curve else None
    if curve and not found and required:
        raise Refusal(say("factor.length", belt=belt.code))
    return found
