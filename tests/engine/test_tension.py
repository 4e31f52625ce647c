"""Tension from the load. The figures are worked in each docstring, from docs/selection.md's formulas."""

import pytest

from support.answers import ask, keys

B94 = "tension --belt B94 --driver 224 --driven 450 --rpm 1450"


def near(value):
    return pytest.approx(value, rel=0.005)


@pytest.mark.parametrize(
    ("drive", "pull_n", "table_n", "needed_n"),
    [
        # 8.90 m/s; 151.9°, so R = 3.89; 309 × 4.89 / 2.89 + 0.166 × 8.90²
        ("B136 --driver 236 --driven 710 --power 5.5 --rpm 720 --service-factor 1.1", 618, 242, 536),
        # 17.2 m/s; 162.1°, so R = 4.26; 319 × 5.26 / 3.26 + 0.08 × 17.2²
        (
            "PK2530 --count 4 --driver 224 --driven 450 --power 11 --rpm 1450 --service-factor 1",
            638,
            360,
            538,
        ),
        # 0.427 m/s; 0.55 × 3516
        ("960-8M-50 --driver 32 --driven 64 --power 1.5 --rpm 100 --service-factor 1.2", 3516, 950, 1934),
        # 7.59 m/s; 165.5°, so R = 4.39; 98.8 × 5.39 / 3.39 + 0.065 × 7.59². The table skips 91 to 105 mm.
        (
            "3V500 --count 2 --driver 100 --driven 200 --power 3 --rpm 1450 --service-factor 1.3",
            395,
            None,
            161,
        ),
    ],
)
def test_the_load_sets_the_tension_where_the_table_is_short(catalog, drive, pull_n, table_n, needed_n):
    found = ask(catalog, f"verify --belt {drive}")
    fitted = found["installation"]
    assert (found["pull_n"], fitted["needed_tension_n"]) == near((pull_n, needed_n))
    assert fitted["table_tension_n"] == (table_n and near(table_n))
    assert (fitted["basis"], fitted["grade"]) == ("load", "estimated")
    assert fitted["used"]["min_span_tension_n"] == near(needed_n)
    assert fitted["new"]["min_span_tension_n"] == near(1.3 * needed_n)
    assert fitted["used"]["frequency_hz"]


def test_a_slow_conveyor_gets_belts_that_keep_their_slack_span_taut(catalog):
    line = "design --power 1.5 --rpm 100 --driven-rpm 50 --application conveyor-bulk --hours 8"
    drives = ask(catalog, line)["solutions"]
    assert drives
    for drive in drives:
        belts = drive["parts"][0]["quantity"]
        assert belts * drive["installation"]["used"]["min_span_tension_n"] >= 0.55 * drive["pull_n"]


def test_the_wedge_table_is_for_a_new_belt(catalog):
    """5V, 180 to 280 mm: 99 N printed, and two thirds of it used."""
    found = ask(catalog, "tension --belt 5V1120 --driver 250 --driven 500 --rpm 1450 --frequency 51")
    assert found["verdict"] == "right"
    assert [found["installation"][state]["min_force_n"] for state in ("new", "used")] == near([99, 66])


def test_less_than_the_table_is_slack(catalog):
    """The table's 10 kgf is 116.3 Hz on this span; 109.5 Hz is 11 % less in force."""
    line = "tension --belt CEW-1280 --driver 32 --driven 64 --rpm 1440 --condition new --frequency"
    assert [ask(catalog, f"{line} {hz}")["verdict"] for hz in (109.5, 117)] == ["slack", "right"]


def test_a_reading_is_judged_against_the_load(catalog):
    """7.5 kW at 17.0 m/s and 160.8° needs 406 N: 37.1 Hz on 667 mm of 0.166 kg/m, or 26.0 N of force."""
    line = f"{B94} --power 7.5"
    assert ask(catalog, line)["installation"]["used"]["min_frequency_hz"] == near(37.1)
    for flag, readings in (("frequency", (33, 39, 46)), ("force", (22, 28, 40))):
        verdicts = [ask(catalog, f"{line} --{flag} {reading}")["verdict"] for reading in readings]
        assert verdicts == ["slack", "right", "tight"]


def test_with_no_power_what_the_rating_needs_is_not_tight(catalog):
    found = ask(catalog, f"{B94} --frequency 39")
    assert (found["verdict"], found["installation"]["needed_tension_n"]) == ("right", None)
    assert "install.no-power-short" in keys(found["installation"]["notes"])
    assert ask(catalog, f"{B94} --frequency 55")["verdict"] == "tight"


def test_a_load_beyond_the_rating_is_not_cured_by_tension(catalog):
    assert "install.overloaded" in keys(ask(catalog, f"{B94} --power 30")["installation"]["notes"])


def test_a_frequency_that_cannot_be_judged_says_so(catalog):
    line = "tension --belt 2500-20M-115 --driver 34 --driven 68 --power 75 --rpm 980 --frequency 40"
    found = ask(catalog, line)
    assert found["verdict"] is None
    assert "install.frequency-unjudged" in keys(found["installation"]["notes"])
    assert ask(catalog, f"{line} --belt-mass 1.5")["verdict"] == "slack"
