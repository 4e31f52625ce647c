"""Drives laid out by position: three shafts worked independently, invariants, and the same as `verify`."""

import cmath
import math
import random
from dataclasses import replace
from itertools import pairwise

import pytest

from beltdrive import (
    DesignRequest,
    DriveError,
    Duty,
    LayoutPulley,
    LayoutRequest,
    VerifyRequest,
    belt_path,
    design,
    layout,
    verify,
)
from support.layouts import ring

KW_PER_CV = 0.73549875


def laid(catalog, pulleys, power_kw, rpm, factor=1.2, **belt):
    duty = Duty(service_factor=factor)
    return layout(catalog, LayoutRequest(pulleys=pulleys, power_kw=power_kw, rpm=rpm, duty=duty, **belt))


class Triangle:
    """Three pulleys on a 3-4-5 triangle that a belt just fits, by school trigonometry and not by the engine.

    The first is at the right angle, the second above it, the third to its right.
    """

    def __init__(self, diameters, length_mm):
        self.radii, low, high = [diameter / 2 for diameter in diameters], 60, 400
        for _ in range(60):
            self._scale((low + high) / 2)
            low, high = (self.unit, high) if self.length < length_mm else (low, self.unit)

    def _scale(self, unit):
        self.unit, r = unit, self.radii
        self.centres = [(0, 0), (0, 3 * unit), (4 * unit, 0)]
        sides, corners = [3 * unit, 5 * unit, 4 * unit], [math.pi / 2, math.atan(4 / 3), math.atan(3 / 4)]
        tilts = [math.asin((r[(i + 1) % 3] - r[i]) / sides[i]) for i in range(3)]
        self.spans = [side * math.cos(tilt) for side, tilt in zip(sides, tilts, strict=True)]
        self.wraps = [math.pi - corners[i] - tilts[i] + tilts[i - 1] for i in range(3)]
        self.headings = [
            side + tilt for side, tilt in zip((math.pi / 2, -corners[2], math.pi), tilts, strict=True)
        ]
        self.length = sum(self.spans) + sum(radius * wrap for radius, wrap in zip(r, self.wraps, strict=True))

    def pulleys(self, sizes, second_kw):
        return [
            LayoutPulley(x_mm=x, y_mm=y, size=size, load_kw=load_kw)
            for (x, y), size, load_kw in zip(self.centres, sizes, (None, second_kw, None), strict=True)
        ]

    def mean(self, tensions):
        """Along the belt. Round a pulley, it is half way between the two spans'."""
        arcs = sum(self.radii[i] * self.wraps[i] * (tensions[i - 1] + tensions[i]) / 2 for i in range(3))
        return (arcs + sum(t * span for t, span in zip(tensions, self.spans, strict=True))) / self.length

    def check(self, found, static_n, rises_n, mass_kg_m, speed_m_s):
        """Tension and mass are those of all the belts together."""
        running = [static_n - self.mean(rises_n) + rise for rise in rises_n]
        assert [pulley.wrap_deg for pulley in found.pulleys] == pytest.approx(
            [*map(math.degrees, self.wraps)]
        )
        assert [span.length_mm for span in found.spans] == pytest.approx(self.spans)
        assert [span.tension_n for span in found.spans] == pytest.approx(running)
        assert [span.frequency_hz for span in found.spans] == pytest.approx(
            [math.sqrt(static_n / mass_kg_m) / (2 * span / 1000) for span in self.spans]
        )
        assert found.pluck_span == 2
        pulls = [tension - mass_kg_m * speed_m_s**2 for tension in running]
        for i, pulley in enumerate(found.pulleys):
            x, y = (
                pulls[i] * part(self.headings[i]) - pulls[i - 1] * part(self.headings[i - 1])
                for part in (math.cos, math.sin)
            )
            assert (pulley.shaft_load_x_n, pulley.shaft_load_y_n) == pytest.approx((x, y))


def test_three_shafts_on_a_toothed_belt(catalog):
    """1600-8M-30 on 32, 48 and 64 teeth. Of 5 kW at 1200 rpm, the second takes 2.

    Printed: 8.37 kW at 1200 rpm, 9.78 at 800 and 10.54 at 600; length factor 1.1; 32 N to deflect by 1.5 %.
    """
    teeth = (32, 48, 64)
    shape = Triangle([8 * z / math.pi for z in teeth], 1600)
    found = laid(catalog, shape.pulleys(teeth, 2), 5, 1200, 1.5, belt="1600-8M-30", belt_mass_kg_m=0.17)
    speed = 32 * 8 * 1200 / 60000
    rises = [0, 2000 / speed, 5000 / speed]
    needed = 0.05 * rises[2] + shape.mean(rises) + 0.17 * speed**2
    assert needed > 32 / (4 * 0.015)
    assert found.installation.needed_tension_n == pytest.approx(needed)
    shape.check(found, 1.05 * needed, rises, 0.17, speed)
    assert [pulley.rpm for pulley in found.pulleys] == pytest.approx([1200, 800, 600])
    assert [pulley.teeth_in_mesh for pulley in found.pulleys] == [
        int(z * wrap / math.tau) for z, wrap in zip(teeth, shape.wraps, strict=True)
    ]
    assert [pulley.capacity_kw for pulley in found.pulleys] == pytest.approx([9.207, 10.758, 11.594])
    assert [pulley.design_power_kw for pulley in found.pulleys] == pytest.approx([7.5, 3, 4.5])
    assert (found.ok, found.governing, found.margin_percent) == (True, 1, pytest.approx(22.76))


def test_three_shafts_on_v_belts(catalog):
    """B 90 on 160, 160 and 240 mm. Of 9 kW at 1425 rpm, the second takes 3.

    Printed: 7.83 CV at 1425 rpm and 10.3 CV at 950; length factor 1; the arc factors below.
    """
    arc_factors = [(83, 0.65), (91, 0.70), (99, 0.73), (106, 0.77), (113, 0.80), (120, 0.82), (127, 0.85)]
    arc_factors += [(133, 0.87), (139, 0.89), (145, 0.91), (151, 0.93), (157, 0.94)]

    def arc_factor(wrap):
        deg = math.degrees(wrap)
        return next(f + (g - f) * (deg - a) / (b - a) for (a, f), (b, g) in pairwise(arc_factors) if deg < b)

    sizes = (160, 160, 240)
    shape = Triangle(sizes, 2329)
    found = laid(catalog, shape.pulleys(sizes, 3), 9, 1425, series="classical/B", belt_mass_kg_m=0.17)
    each = [
        cv * KW_PER_CV * arc_factor(wrap) for cv, wrap in zip((7.83, 7.83, 10.3), shape.wraps, strict=True)
    ]
    assert (found.belt, found.count) == ("B 90", math.ceil(9 * 1.2 / each[0]))
    assert [pulley.capacity_kw for pulley in found.pulleys] == pytest.approx(
        [3 * kw for kw in each], rel=1e-5
    )
    speed = math.pi * 160 * 1425 / 60000
    rises = [0, 3000 / speed, 9000 / speed]
    slack = rises[2] / (math.exp(0.5123 * shape.wraps[0]) - 1)  # the driver has most pull and least wrap
    needed = slack + shape.mean(rises) + 3 * 0.17 * speed**2
    assert found.installation.needed_tension_n == pytest.approx(needed / 3)
    shape.check(found, 1.05 * needed, rises, 3 * 0.17, speed)
    assert (found.ok, found.governing) == (True, 1)


def test_a_driven_pulley_with_little_wrap_governs_and_sets_the_tension(catalog):
    """Three teeth of 24 are in mesh: the printed factor is 0.4."""
    pulleys = [
        LayoutPulley(x_mm=0, y_mm=0, size=48, to_mm=(-150, 0)),
        LayoutPulley(x_mm=250, y_mm=170, size=24, load_kw=3),
        LayoutPulley(x_mm=500, y_mm=0, size=48),
    ]
    found = laid(catalog, pulleys, 4, 1000, series="hppd/8M-30")
    assert (found.governing, found.pulleys[1].teeth_in_mesh) == (2, 3)
    assert found.capacity_kw == pytest.approx(8.32 * 0.4 * 1.1)
    assert "layout.low-wrap" in [warning.key for warning in found.warnings]


KINDS = {
    "hppd/8M-30": ((32, 40, 48, 64), (120, 140), 1200),
    "eagle/W": ((32, 40, 48, 56), (120, 140), 1200),
    "classical/B": ((140, 160, 200), (190, 220), 1200),
    "wedge/3V-MC": ((100, 125, 160), (140, 170), 1450),
    "poly-v/L": ((100, 140, 180), (120, 150), 1450),
}
"""Pulley sizes, flat idlers and the driver's speed."""


@pytest.fixture(scope="module")
def drives(catalog):
    """Seeded ones of each family, with idlers and several loads, and a driver on a slide."""
    rng, found = random.Random(7), []
    for series, (sizes, flats, rpm) in KINDS.items():
        for _ in range(50):
            driver, *others = ring(rng, sizes, flats)
            others = [p if p.flat_mm else replace(p, load_kw=rng.choice((0, 0.4, 1.5))) for p in others]
            driver = replace(driver, to_mm=(1.5 * driver.x_mm, 1.5 * driver.y_mm))
            power_kw = sum(pulley.load_kw or 0 for pulley in others)
            try:
                found.append(laid(catalog, [driver, *others], power_kw, rpm, series=series))
            except DriveError:
                continue  # most often a load on less wrap than the table has
        assert sum(drive.series == series for drive in found) >= 5
    return found


def test_the_shaft_loads_sum_to_zero_and_their_moment_balances_the_torques(drives):
    for drive in drives:
        loads = [complex(pulley.shaft_load_x_n, pulley.shaft_load_y_n) for pulley in drive.pulleys]
        assert abs(sum(loads)) < 1e-6
        moment = 0
        for at, (pulley, load) in enumerate(zip(drive.pulleys, loads, strict=True)):
            turning = (drive.spans[at].tension_n - drive.spans[at - 1].tension_n) * pulley.diameter_mm / 2
            moment += (complex(pulley.x_mm, -pulley.y_mm) * load).imag
            moment += -turning if pulley.clockwise else turning
        assert moment == pytest.approx(0, abs=1e-3)


def test_no_span_slips_or_goes_slack_at_the_least_tension_that_is_given(drives):
    for drive in drives:
        used, speed = drive.installation.used, drive.belt_speed_m_s
        lower_n = (used.span_tension_n - used.min_span_tension_n) * (
            drive.count if drive.form == "single" else 1
        )
        mass_kg_m = (drive.installation.mass_kg_m or 0) * drive.count
        gripping = [span.tension_n - lower_n - mass_kg_m * speed**2 for span in drive.spans]
        assert min(gripping) > 0
        for at, pulley in enumerate(drive.pulleys):
            slack, tight = sorted((gripping[at - 1], gripping[at]))
            assert (tight - slack) * speed == pytest.approx(1000 * pulley.load_kw, abs=1e-6)
            if drive.method == "friction":
                assert tight / slack <= math.exp(0.5123 * math.radians(pulley.wrap_deg)) * (1 + 1e-9)


def test_each_stock_belt_s_position_gives_its_length_within_a_hundredth_of_a_millimetre(drives):
    """The path is traced afresh, from the figures of the answer."""
    checked = 0
    for drive in drives:
        _, *others = [
            LayoutPulley(x_mm=p.x_mm, y_mm=p.y_mm, size=p.diameter_mm, side=p.side) for p in drive.pulleys
        ]

        def length_at(place, drive=drive, others=others):
            driver = LayoutPulley(x_mm=place.x_mm, y_mm=place.y_mm, size=drive.pulleys[0].diameter_mm)
            return belt_path([driver, *others]).length_mm

        for fit in drive.belts:
            assert length_at(fit.running) == pytest.approx(fit.length_mm, abs=0.01)
            assert fit.enough == bool(fit.fitting and fit.worn)
            if fit.enough:
                assert length_at(fit.fitting) < fit.length_mm < length_at(fit.worn)
            checked += 1
    assert checked > 100


def test_a_turned_or_mirrored_drive_has_the_same_figures(catalog):
    def drive(to):
        def at(x, y, end=None, **keys):
            centre, end = to(complex(x, y)), end and to(complex(*end))
            return LayoutPulley(
                x_mm=centre.real, y_mm=centre.imag, to_mm=end and (end.real, end.imag), **keys
            )

        idler = at(200, 110, (200, 30), flat_mm=110, side="back")
        found = laid(catalog, [at(0, 0, size=32), idler, at(440, 0, size=64)], 4, 1450, series="hppd/8M-30")
        assert (found.ok, found.belt) == (True, "1280-8M-30")
        return [found.margin_percent, *(p.shaft_load_n for p in found.pulleys), found.spans[2].frequency_hz]

    for moved in (cmath.rect(1, 2).__mul__, complex.conjugate, (300 - 40j).__add__):
        assert drive(moved) == pytest.approx(drive(complex))


SAME_AS_VERIFY = (
    "ok",
    "count",
    "capacity_kw",
    "design_power_kw",
    "margin_percent",
    "service_factor",
    "grade",
)


@pytest.mark.parametrize(
    ("power_kw", "rpm", "driven_rpm"),
    [(0.75, 2850, 950), (7.5, 1450, 1450), (11, 970, 2100), (55, 1480, 600)],
)
def test_two_pulleys_give_the_same_answers_as_verify(catalog, power_kw, rpm, driven_rpm):
    """The best drives of every family, at their power and at one that is too much for them."""
    duty = Duty(application=next(iter(catalog.applications)), hours=16)
    wanted = DesignRequest(power_kw=power_kw, rpm=rpm, driven_rpm=driven_rpm, duty=duty, limit=2)
    drives = [
        d for f in catalog.families for d in design(catalog, replace(wanted, families=(f.id,))).solutions
    ]
    assert len(drives) >= 6
    for drive, load_kw in ((drive, times * power_kw) for drive in drives for times in (1, 3)):
        given = {"belt": drive.belt, "count": drive.count, "power_kw": load_kw, "rpm": rpm, "duty": duty}
        pair = verify(catalog, VerifyRequest(**given, driver=drive.driver_size, driven=drive.driven_size))
        pulleys = [
            LayoutPulley(x_mm=0, y_mm=0, size=drive.driver_size),
            LayoutPulley(x_mm=0.6 * pair.centre_mm, y_mm=-0.8 * pair.centre_mm, size=drive.driven_size),
        ]
        found = layout(catalog, LayoutRequest(**given, pulleys=pulleys))
        assert [getattr(found, key) for key in SAME_AS_VERIFY] == pytest.approx(
            [getattr(pair, key) for key in SAME_AS_VERIFY]
        )
        assert found.parts == pair.parts
        assert [one.key for one in (*found.failures, *found.warnings)] == [
            one.key for one in (*pair.failures, *pair.warnings)
        ]
        assert vars(found.installation.used) == pytest.approx(vars(pair.installation.used))
        assert found.pulleys[1].rpm == pytest.approx(pair.driven_rpm)
        assert min(pulley.wrap_deg for pulley in found.pulleys) == pytest.approx(pair.wrap_deg)
        assert found.pulleys[0].shaft_load_n == pytest.approx(pair.running_shaft_load_n)
