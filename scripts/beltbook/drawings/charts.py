"""A series' rating curves and a family's selection chart, both straight from the rating tables."""

import itertools
import math
from collections.abc import Iterable
from dataclasses import replace

from beltbook.book import Book
from beltbook.drawings.canvas import Canvas
from beltbook.drawings.labels import gutter_width, name_at_end, name_in_gutter, readable_choice
from beltbook.drawings.palette import palette
from beltbook.drawings.plot import Curve, Plot, Reading, Style, linear_axis, log_axis
from beltbook.messages import number, text
from beltdrive.drive.pulleys import pitch_mm
from beltdrive.geometry import belt_speed_m_s
from beltdrive.model import Family, Grid, Series
from beltdrive.units import KW_PER_UNIT

_WIDTH = 480
_AXIS_MARGIN, _TOP = 44, 34
_SLOWEST_RPM = 100
"""Where a selection chart starts, if its tables go on well above that."""


def _reading(grid: Grid, row: int, column: int, multiplier: float) -> Reading | None:
    kw = grid.values[row][column]
    if not kw or kw < 0:
        return None
    style: Style = "plain"
    if grid.grades[row][column] == "estimated":
        style = "estimated-reduced-life" if grid.reduced_life[row][column] else "estimated"
    elif grid.reduced_life[row][column]:
        style = "reduced-life"
    return Reading(grid.rpms[row], kw * multiplier, style)


def _runs(readings: Iterable[Reading | None]) -> tuple[tuple[Reading, ...], ...]:
    groups = itertools.groupby(readings, key=lambda reading: reading is not None)
    return tuple(tuple(filter(None, group)) for filled, group in groups if filled)


def _readings(curves: Iterable[Curve]) -> list[Reading]:
    return [reading for curve in curves for run in curve.runs for reading in run]


def rating_curves(book: Book, series: Series, lang: str, *, themed: bool = False) -> str | None:
    """Power against speed for a choice of pulleys, in the unit of the rating table."""
    grid = series.rating
    if grid is None or len(grid.rpms) < 2:
        return None
    unit = book.tables[grid.table].unit
    rows, per_kw = range(len(grid.rpms)), 1 / KW_PER_UNIT[unit]
    every = {
        size: Curve(number(size, lang), runs)
        for column, size in enumerate(grid.columns)
        if (runs := _runs(_reading(grid, row, column, per_kw) for row in rows))
    }
    if not every:
        return None
    canvas = Canvas(_WIDTH, 0, palette(book.settings, themed))
    readings = _readings(every.values())
    speeds = linear_axis(max(reading.rpm for reading in readings), _AXIS_MARGIN, _WIDTH - 50)
    powers = linear_axis(max(reading.power for reading in readings), 290, _TOP + 8)
    plot = Plot(canvas, speeds, powers, lang)
    colours = itertools.cycle((canvas.colours.primary, canvas.colours.accent))
    chosen = [(replace(curve, colour=next(colours)), at) for curve, at in readable_choice(plot, every)]
    ribbed = any(belt.form == "ribbed" for belt in series.belts)
    plot.draw_axes(text("drawings.ratings.rib" if ribbed else "drawings.ratings.belt", lang, unit=unit))
    plot.draw_curves([curve for curve, _ in chosen])
    for curve, at in chosen:
        name_at_end(plot, curve, at)
    key = text(f"drawings.ratings.{book.catalog.family_of(series).method}", lang)
    canvas.note(key)
    return canvas.svg(text("drawings.ratings.title", lang, series=series.title), "ratings", [key])


def _best_reading(family: Family, series: Series, grid: Grid, row: int) -> Reading | None:
    """The most that a series carries at one speed, with full life and within the speed limits."""
    limit_m_s = min(series.max_speed_m_s or math.inf, family.pulley_speed_m_s or math.inf)
    readings = (
        _reading(grid, row, column, series.max_count)
        for column, size in enumerate(grid.columns)
        if not grid.reduced_life[row][column]
        and belt_speed_m_s(pitch_mm(family, series, size), grid.rpms[row]) <= limit_m_s
    )
    return max(filter(None, readings), key=lambda reading: reading.power, default=None)


def _limit_curve(family: Family, series: Series, grid: Grid, colour: str) -> Curve:
    slowest = _SLOWEST_RPM if grid.rpms[-1] >= 5 * _SLOWEST_RPM else 1e-9
    rows = (row for row, rpm in enumerate(grid.rpms) if rpm >= slowest)
    label = series.name if series.max_count == 1 else f"{series.name} × {series.max_count}"
    return Curve(label, _runs(_best_reading(family, series, grid, row) for row in rows), colour)


def selection_chart(book: Book, family: Family, lang: str, *, themed: bool = False) -> str | None:
    """The greatest design power of each series against speed, on logarithmic axes."""
    canvas = Canvas(_WIDTH, 0, palette(book.settings, themed))
    sections = list(dict.fromkeys(series.section for series in family.series))
    colours = dict(zip(sections, itertools.cycle((canvas.colours.primary, canvas.colours.accent))))
    limits = {
        s.name: _limit_curve(family, s, s.rating, colours[s.section]) for s in family.series if s.rating
    }
    limits = {name: curve for name, curve in limits.items() if curve.runs}
    if not limits:
        return None
    curves = list(limits.values())
    rpms, kws = zip(*((reading.rpm, reading.power) for reading in _readings(curves)), strict=True)
    speeds = log_axis(min(rpms), max(rpms), gutter_width(curves), _WIDTH - _AXIS_MARGIN)
    powers = log_axis(min(kws), max(kws), max(340, 60 + 26 * len(curves)), _TOP)
    plot = Plot(canvas, speeds, powers, lang)
    plot.draw_axes(text("drawings.selection.power", lang), powers_at_right=True)
    plot.draw_curves(curves)
    name_in_gutter(plot, curves)
    notes = [text(f"drawings.selection.{family.method}", lang)]
    if missing := [series.name for series in family.series if series.name not in limits]:
        notes.append(text("drawings.selection.missing", lang, series=missing))
    for note in notes:
        canvas.note(note)
    return canvas.svg(text("drawings.selection.title", lang, family=family.title), "selection", notes)
