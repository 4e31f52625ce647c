"""Seeded design requests, such as users make: for the property tests and the benchmark."""

import random
from dataclasses import replace

from beltdrive import DesignRequest, Duty
from beltdrive.model import IDLERS

MOTORS_KW = (0.12, 0.37, 0.75, 1.5, 2.2, 4, 7.5, 11, 15, 22, 37, 55, 90, 160)
SPEEDS_RPM = (720, 960, 1440, 1450, 1750, 2900)
SHAFTS_MM = (19, 24, 28, 38, 42, 48, 55)


def sample_requests(catalog, count, seed=1):
    chance, motor_chance = random.Random(seed), random.Random(-seed - 1000)
    return [_with_motor(_request(catalog, chance), motor_chance) for _ in range(count)]


def _with_motor(request, chance):
    """Now and then the user says more about the motor."""
    said = (
        {"motor_frame": "none"},
        {"motor_frame": chance.choice(("90", "132", "180"))},
        {"max_shaft_load_n": round(600 * request.power_kw**0.65)},
        {"min_pulley_mm": chance.choice((80, 125, 200))},
    )
    return replace(request, **chance.choice(said)) if chance.random() < 0.2 else request


def _request(catalog, chance):
    def sometimes(share, value):
        return value if chance.random() < share else None

    power_kw, rpm = chance.choice(MOTORS_KW), chance.choice(SPEEDS_RPM)
    centre_mm = round(chance.uniform(200, 500) * max(power_kw, 1) ** 0.25)
    duty = Duty(
        service_factor=sometimes(0.4, chance.choice((1.0, 1.2, 1.4, 1.8))),
        application=chance.choice(list(catalog.applications)),
        motor=chance.choice(list(catalog.motors)),
        hours=chance.choice((4, 8, 12, 16, 24)),
        idler=sometimes(0.1, chance.choice(IDLERS)),
        temperature_c=sometimes(0.1, chance.choice((-20, 20, 50, 84))),
        quarter_turn=chance.random() < 0.03,
    )
    return DesignRequest(
        power_kw=power_kw,
        rpm=rpm,
        driven_rpm=round(
            rpm / chance.choice((1, 2, chance.uniform(1, 5), chance.uniform(1, 3), chance.uniform(0.4, 1)))
        ),
        duty=duty,
        centre_mm=chance.choice((None, centre_mm, (centre_mm, round(1.4 * centre_mm)))),
        speed_tolerance_percent=chance.choice((1, 3, 3, 3, 5)),
        max_pulley_mm=sometimes(0.15, chance.choice((200, 315, 500))),
        max_width_mm=sometimes(0.15, chance.choice((40, 80, 150))),
        driver_shaft_mm=sometimes(0.2, chance.choice(SHAFTS_MM)),
        driven_shaft_mm=sometimes(0.2, chance.choice(SHAFTS_MM)),
        form=sometimes(0.05, chance.choice(("single", "banded"))),
        estimates=chance.random() > 0.15,
    )
