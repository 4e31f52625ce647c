"""How tight to set a belt that is on the machine, and whether it is."""

from __future__ import annotations

from dataclasses import replace
from typing import Literal

from beltdrive import geometry
from beltdrive.drive.existing import best_mount, identify
from beltdrive.drive.installation import Fitting, installation
from beltdrive.drive.pulleys import flanged
from beltdrive.messages import BadInput, about, say
from beltdrive.model import Catalog, Span
from beltdrive.requests import TensionRequest, refuse_if
from beltdrive.results import Setting, Tensioning

READING_TOLERANCE = 0.01
"""What a frequency meter may be off by. A reading this near the range counts as inside it."""
SPAN_MISMATCH = 0.1


def tension(catalog: Catalog, request: TensionRequest) -> Tensioning:
    """The settings for a belt, and a verdict on a measured frequency. Raises `BadInput` or `Refusal`."""
    refuse_if(request.problems())
    existing = identify(catalog, request, request.rpm or 1)
    family, series, belt, pair = existing.family, existing.series, existing.belt, existing.pair
    if request.rpm is None and any(row.rpms != Span() for row in series.tension):
        raise BadInput(about("rpm", "input.rpm-for-tension"))
    if existing.count is None and belt.form != "single":
        raise BadInput(about("count", "input.ribs-for-tension"))
    count = existing.count or 1
    laid = geometry.with_length(pair.small_mm, pair.large_mm, belt.length_mm)
    mounts = (
        best_mount(catalog, existing, pulleys, count, None) for pulleys in (existing.driver, existing.driven)
    )
    flanges = flanged(*mounts)
    measured = replace(laid, span_mm=request.span_mm or laid.span_mm)
    figures = installation(
        Fitting(
            family,
            series,
            belt,
            count,
            pair.small_size,
            pair.small_rpm,
            measured,
            flanges,
            request.belt_mass_kg_m,
        )
    )
    if abs(measured.span_mm / laid.span_mm - 1) > SPAN_MISMATCH:
        mismatch = say("install.span-differs", measured=measured.span_mm, calculated=laid.span_mm)
        figures = replace(figures, notes=(mismatch, *figures.notes))
    is_new = request.condition == "new"
    return Tensioning(
        series.id,
        belt.code,
        count,
        laid.centre_mm,
        figures,
        "new" if is_new else "used",
        request.frequency_hz,
        _verdict(figures.new if is_new else figures.used, request.frequency_hz),
    )


def _verdict(setting: Setting | None, hz: float | None) -> Literal["slack", "right", "tight"] | None:
    if hz is None or setting is None or setting.min_frequency_hz is None or setting.max_frequency_hz is None:
        return None
    if hz < setting.min_frequency_hz * (1 - READING_TOLERANCE):
        return "slack"
    return "tight" if hz > setting.max_frequency_hz * (1 + READING_TOLERANCE) else "right"
