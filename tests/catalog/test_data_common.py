"""The common tables against the printed catalogues and the definitions of the units."""

import pytest

from beltdrive.requests import Duty
from beltdrive.tables.service import base_service

POUND_KG = 0.45359237
GRAVITY_M_S2 = 9.80665
IN_SI = {
    "N": 1,
    "kgf": GRAVITY_M_S2,
    "lbf": POUND_KG * GRAVITY_M_S2,
    "N·m": 1,
    "kgf·m": GRAVITY_M_S2,
    "lbf·ft": POUND_KG * GRAVITY_M_S2 * 0.3048,
    "lbf·in": POUND_KG * GRAVITY_M_S2 * 0.0254,
    "m/s": 1,
    "ft/min": 0.3048 / 60,
    "m": 1,
    "mm": 0.001,
    "in": 0.0254,
    "ft": 0.3048,
    "kg": 1,
    "lb": POUND_KG,
    "kW": 1000,
    "hp": 550 * POUND_KG * GRAVITY_M_S2 * 0.3048,
    "CV": 75 * GRAVITY_M_S2,
}


def test_bushes_follow_the_sounder_of_the_two_printed_copies(catalog):
    """The Poly-V copy stops 3030 at 75 mm and keeps the shallow keyway of 2517."""
    bushes = {bush.code: bush for bush in catalog.bushes}
    assert len(bushes) == 15
    assert bushes["1008"].bores_mm == (11, 12, 14, 15, 16, 18, 19, 20, 22, 24, 25)
    assert max(bushes["3030"].bores_mm) == 75
    assert bushes["2517"].shallow_bores_mm == (65,)


def test_every_shallow_bore_has_its_keyway(book):
    rows = book.tables["common/keyways"].rows
    keyways = {row.cells["bush"].text: row.cells["bores_mm"].value for row in rows}
    shallow = {bush.code: bush.shallow_bores_mm for bush in book.catalog.bushes}
    assert keyways == {code: bores for code, bores in shallow.items() if bores}


def test_conversion_factors_agree_with_the_definitions(book):
    rows = book.tables["common/conversions"].rows
    assert len(rows) == 16
    for row in rows:
        exact = IN_SI[row.cells["from_unit"].text] / IN_SI[row.cells["to_unit"].text]
        assert row.cells["factor"].value == pytest.approx(exact, rel=0.004), row.key


@pytest.mark.parametrize(
    ("family_id", "application", "motor", "factor"),
    [
        # Eagle Pd and Poly-V list direct-on-line starting as high torque; the others do not.
        ("eagle", "pump-centrifugal", "standard", 1.6),
        ("eagle", "pump-centrifugal", "direct-on-line", 1.8),
        ("poly-v", "fan-centrifugal", "standard", 1.0),
        ("poly-v", "fan-centrifugal", "direct-on-line", 1.0 + 0.1),
        ("hppd", "pump-centrifugal", "direct-on-line", 1.4),
        ("wedge", "pump-centrifugal", "direct-on-line", 1.2),
        ("classical", "pump-centrifugal", "direct-on-line", 1.2),
        # A machine that fits two printed rows takes the heavier: dynamos, and belt conveyors at large.
        ("poly-v", "generator", "standard", 1.2),
        ("eagle", "conveyor-bulk", "standard", 1.7),
    ],
)
def test_machines_and_motors_reach_the_printed_service_factor(catalog, family_id, application, motor, factor):
    """At 8 hours a day. Poly-V's high-torque column is lost: it adds what the V-belt table adds."""
    family = next(family for family in catalog.families if family.id == family_id)
    duty = Duty(application=application, motor=motor, hours=8)
    assert base_service(catalog, family, duty, power_kw=5).factor == pytest.approx(factor)
