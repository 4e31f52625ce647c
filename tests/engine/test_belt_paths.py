"""The path of a belt round several pulleys: published lengths, invariants, and what is refused."""

import cmath
import math
import random
from dataclasses import replace

import pytest

from beltbook.messages import words
from beltdrive import BadInput, Catalog, answer, belt_geometry, belt_path
from support.layouts import paths, typed

PAIR = ("x=0 y=0 size=100", "x=400 y=0 size=200")


def mapped(pulleys, to):
    points = [to(complex(pulley.x_mm, pulley.y_mm)) for pulley in pulleys]
    return [replace(p, x_mm=at.real, y_mm=at.imag) for p, at in zip(pulleys, points, strict=True)]


def test_published_four_touching_circles():
    path = belt_path(typed("x=0 y=0 size=2", "x=2 y=0 size=2", "x=2 y=2 size=2", "x=0 y=2 size=2"))
    assert path.length_mm == pytest.approx(14.28, abs=0.005)
    assert [pulley.wrap_deg for pulley in path.pulleys] == pytest.approx([90] * 4)


def test_published_two_circles_askew():
    path = belt_path(typed("x=356 y=782 size=512", "x=753 y=-219 size=148"))
    assert path.length_mm == pytest.approx(3221.263, abs=0.0005)


def test_published_8m_drive_of_36_and_56_teeth():
    path = belt_path(typed(f"x=0 y=0 size={36 * 8 / math.pi}", f"x=415.22 y=0 size={56 * 8 / math.pi}"))
    assert (path.length_mm, path.spans[0].length_mm) == pytest.approx((1200, 414.44), abs=0.01)


def test_a_back_idler_between_equal_pulleys():
    """All of radius 50. With the idler in line, each crossed span is √(200² − 100²) long and tilts by 30°."""
    path = belt_path(
        typed(
            "x=0 y=0 size=100", "x=200 y=0 size=100 side=back", "x=400 y=0 size=100", "x=200 y=-900 size=100"
        )
    )
    assert path.spans[0].length_mm == pytest.approx(math.sqrt(200**2 - 100**2))
    assert path.pulleys[1].wrap_deg == pytest.approx(60)
    corner = math.degrees(math.atan2(900, 200))
    assert [pulley.wrap_deg for pulley in path.pulleys] == pytest.approx(
        [210 - corner, 60, 210 - corner, 2 * corner]
    )
    assert path.length_mm == pytest.approx(
        2 * math.sqrt(30000) + 2 * math.hypot(200, 900) + 50 * math.radians(480)
    )


def test_two_pulleys_agree_with_the_two_pulley_formula():
    path, laid = belt_path(typed(*PAIR)), belt_geometry(100, 200, centre_mm=400)
    assert (path.length_mm, path.pulleys[0].wrap_deg, path.spans[1].length_mm) == pytest.approx(
        (laid.length_mm, laid.wrap_deg, laid.span_mm), abs=1e-9
    )


def test_moving_turning_mirroring_or_reversing_changes_no_length_or_wrap():
    rng = random.Random(1)
    for pulleys, path in paths(seed=2, count=120):
        turn, shift = (
            cmath.rect(1, rng.uniform(0, math.tau)),
            complex(rng.uniform(-9e3, 9e3), rng.uniform(-9e3, 9e3)),
        )
        wraps = [pulley.wrap_deg for pulley in path.pulleys]
        for other, expected in (
            (mapped(pulleys, shift.__add__), wraps),
            (mapped(pulleys, turn.__mul__), wraps),
            (mapped(pulleys, complex.conjugate), wraps),
            (pulleys[::-1], wraps[::-1]),
            (pulleys[1:] + pulleys[:1], wraps[1:] + wraps[:1]),
        ):
            same = belt_path(other)
            assert same.length_mm == pytest.approx(path.length_mm, abs=1e-6)
            assert [pulley.wrap_deg for pulley in same.pulleys] == pytest.approx(expected, abs=1e-6)
        assert sum(p.wrap_deg * (1 if p.side == "inside" else -1) for p in path.pulleys) == pytest.approx(360)


def test_along_its_bisector_a_pulley_takes_up_twice_the_sine_of_half_its_wrap():
    for pulleys, path in paths(seed=3, count=60):
        arriving, leaving = ((complex(*s.to_mm) - complex(*s.from_mm)) / s.length_mm for s in path.spans[:2])
        step = 1e-4 * (arriving - leaving) / abs(arriving - leaving)
        moved = [pulleys[0], *mapped(pulleys[1:2], step.__add__), *pulleys[2:]]
        slope = (belt_path(moved).length_mm - path.length_mm) / 1e-4
        assert slope == pytest.approx(2 * math.sin(math.radians(path.pulleys[1].wrap_deg / 2)), abs=1e-4)


@pytest.mark.parametrize("kind", ["to_mm", "pivot_mm"])
def test_a_solved_pulley_gives_the_length_within_a_hundredth_of_a_millimetre(kind):
    """The wanted length is that of a place on the track, and so is in reach. The answer is traced anew."""
    rng, solved = random.Random(4), 0
    for pulleys, _ in paths(seed=5, count=80):
        index = rng.randrange(len(pulleys))
        start = complex(pulleys[index].x_mm, pulleys[index].y_mm)
        other = start + cmath.rect(rng.uniform(30, 150), rng.uniform(0, math.tau))
        there = (
            start + 0.1 * (other - start) if kind == "to_mm" else other + (start - other) * cmath.rect(1, 0.1)
        )

        def with_mover(at, pulleys=pulleys, index=index, **track):
            return [
                *pulleys[:index],
                replace(pulleys[index], x_mm=at.real, y_mm=at.imag, **track),
                *pulleys[index + 1 :],
            ]

        try:
            wanted_mm = belt_path(with_mover(there)).length_mm
        except BadInput:
            continue
        found = belt_path(with_mover(start, **{kind: (other.real, other.imag)}), length_mm=wanted_mm).pulleys[
            index
        ]
        at = complex(found.x_mm, found.y_mm)
        assert belt_path(with_mover(at)).length_mm == pytest.approx(wanted_mm, abs=0.01)
        on_track = abs(at - start) + abs(other - at) if kind == "to_mm" else abs(other - at)
        assert on_track == pytest.approx(abs(other - start))
        solved += 1
    assert solved > 60


def test_an_idler_may_be_drawn_where_it_has_left_the_belt():
    path = belt_path(typed(*PAIR, "x=200 y=200 size=80 side=back to-y=0"), length_mm=1290)
    assert path.length_mm == pytest.approx(1290)
    assert path.pulleys[2].x_mm == 200
    assert 0 < path.pulleys[2].y_mm < 115


SQUARE = ("x=0 y=0 size=50", "x=300 y=0 size=50", "x=300 y=300 size=50", "x=0 y=300 size=50")
BAD = {
    "overlap": (("x=0 y=0 size=100", "x=149 y=0 size=200"), "Pulleys 1 and 2 overlap"),
    "one on another": (("x=0 y=0 size=100", "x=0 y=0 size=100"), "Pulleys 1 and 2 overlap"),
    "through": ((*PAIR, "x=200 y=-50 size=80 side=back", "x=90 y=120 size=60"), "runs through pulley 3"),
    "crossed": ([SQUARE[i] for i in (0, 2, 1, 3)], "The belt crosses itself"),
    "figure of eight": ((PAIR[0], PAIR[1] + " side=back"), "The belt crosses itself"),
    "back idler off": ((*PAIR, "x=200 y=300 size=80 side=back"), "Pulley 3 does not touch the belt’s back"),
    "inside idler off": ((*PAIR, "x=200 y=10 size=40"), "Pulley 3 does not touch the belt: move it outwards"),
    "inside one of five off": (
        (*SQUARE, "x=100 y=150 size=50"),
        "Pulley 5 does not touch the belt: move it outwards by more than 100 mm",
    ),
    "one pulley": (PAIR[:1], "At least two pulleys"),
    "thirteen": ([f"x={n}00 y={n * n}0 size=20" for n in range(13)], "too many pulleys: 13"),
    "no y": (("x=0 size=100", PAIR[1]), "Pulley 1, y: A value is needed"),
    "no size": (("x=0 y=0", PAIR[1]), "Pulley 1: give its size"),
    "not a number": ((PAIR[0], "x=nan y=0 size=9"), "Pulley 2, x: “nan” is not a number"),
    "too far": ((PAIR[0], "x=1e999 y=0 size=9"), "Pulley 2, x: “1e999” is out of range"),
    "negative": ((PAIR[0], "x=400 y=0 size=-9"), "Pulley 2, size: “-9” is out of range"),
    "a code": ((PAIR[0], "x=400 y=0 size=SPZ"), "Pulley 2, size: “SPZ” is not a number"),
    "unknown key": ((PAIR[0], PAIR[1] + " colour=red"), "Pulley 2: “colour” is not key=value"),
    "no keys": ((PAIR[0], "400 0 200"), "Pulley 2: “400 0 200” is not key=value"),
    "twice": ((PAIR[0], PAIR[1] + " x=3"), "Pulley 2: x is given twice"),
    "side": ((PAIR[0], PAIR[1] + " side=top"), "Pulley 2, side: “top” is not one of the choices"),
    "two move": ([pulley + " to-y=9" for pulley in PAIR], "Only one pulley may move"),
    "slot and arm": ((PAIR[0], PAIR[1] + " to-x=9 pivot-x=1 pivot-y=1"), "not both"),
    "no travel": ((PAIR[0], PAIR[1] + " to-x=400"), "is at its own centre"),
}


@pytest.mark.parametrize("name", BAD)
def test_a_bad_layout_is_named_in_words(name):
    pulleys, expected = BAD[name]
    with pytest.raises(BadInput) as refusal:
        belt_path(typed(*pulleys))
    assert expected in words(refusal.value.problems[0], "en")
    assert words(refusal.value.problems[0], "it")


def test_whatever_is_accepted_is_one_open_loop_that_enters_no_pulley():
    """Pulleys thrown anywhere. The belt is checked as a polygon of many points, not by the engine's tests."""
    rng, accepted = random.Random(6), 0
    for _ in range(1500):
        pulleys = [
            f"x={rng.uniform(0, 600)} y={rng.uniform(0, 600)} size={rng.uniform(20, 160)}"
            + rng.choice(["", "", " side=back"])
            for _ in range(rng.randint(2, 5))
        ]
        path = answer(Catalog(()), "geometry", {"pulley": pulleys})
        if "error" in path:
            assert path["error"]["problems"]
            continue
        accepted += 1
        ends = [(complex(*span["from_mm"]), complex(*span["to_mm"])) for span in path["spans"]]
        points = [a + (b - a) * step / 40 for a, b in ends for step in range(41)]
        for pulley in path["pulleys"]:
            centre = complex(pulley["x_mm"], pulley["y_mm"])
            assert min(abs(point - centre) for point in points) == pytest.approx(pulley["diameter_mm"] / 2)
        for index, (a, b) in enumerate(ends):
            for c, d in ends[:index]:
                apart = ((c - a) / (b - a)).imag * ((d - a) / (b - a)).imag > 0
                assert apart or ((a - c) / (d - c)).imag * ((b - c) / (d - c)).imag > 0
    assert accepted > 150


def test_units_commas_and_fractions_are_read():
    plain = belt_path(typed("x=0 y=0 size=101.6", "x=406.4 y=12.5 size=57.15"))
    assert belt_path(
        typed("X = 0, y=6.1e-15, size=4in", 'x=16" y=12,5 mm size=2 1/4 in')
    ).length_mm == pytest.approx(plain.length_mm)
