"""Layouts for tests: typed ones, and seeded random ones that a belt can follow."""

import cmath
import math
import random

from beltdrive import BadInput, LayoutPulley, belt_path
from beltdrive.text.pulley_lists import read_pulleys


def typed(*pulleys):
    return read_pulleys(";".join(pulleys))


def ring(rng, sizes, flats):
    """Three to nine pulleys round a circle. Some stand further in, flat and on the belt's back."""
    count = rng.randint(3, 9)
    pulleys = []
    for place in range(count):
        back = count > 3 and place > 0 and pulleys[-1].side == "inside" and rng.random() < 0.35
        at = cmath.rect(
            rng.uniform(80, 260) if back else rng.uniform(420, 520),
            math.tau * (place + rng.uniform(-0.2, 0.2)) / count,
        )
        size = {"flat_mm": rng.choice(flats), "side": "back"} if back else {"size": rng.choice(sizes)}
        pulleys.append(LayoutPulley(x_mm=at.real, y_mm=at.imag, **size))
    return pulleys


def paths(seed, count):
    """So many layouts of diameters that have a path, each with it."""
    rng = random.Random(seed)
    while count:
        pulleys = ring(rng, range(40, 260), range(40, 140))
        try:
            yield pulleys, belt_path(pulleys)
        except BadInput:
            continue
        count -= 1
