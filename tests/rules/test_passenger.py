"""3.1 on a box, whose sides are upright as far as these heels go: there
GZ = sin θ·(GM + BM·tan²θ / 2)."""

import math

import pytest

from tests.rules.section import ANGLE, root
from tests.ships import Box, checks

LENGTH, BREADTH, DRAUGHT = 40.0, 10.0, 2.5
MASS = 1.025 * LENGTH * BREADTH * DRAUGHT
BM = BREADTH**2 / (12 * DRAUGHT)
KM = DRAUGHT / 2 + BM
CONTRACT = {"count": 200, "crowding": [{"name": "Sun deck", "count": 200, "y": 4.5, "z": 9.0}]}
CROWDING = 200 * 0.075 * 4.5 / MASS
HEELS = {"crowding_heel", "turning_heel", "crowding_turning_heel"}


def ferry(folder, passengers=CONTRACT, ship=(), **keys):
    ship = {"type": "passenger", "speed": 12, **dict(ship)}
    return Box(folder, LENGTH, BREADTH, 6.0, 3.0, ship=ship, passengers=passengers, **keys)


def turning(kg, knots=12):
    return 0.2 * (knots * 1852 / 3600) ** 2 / (9.81 * LENGTH) * abs(kg - DRAUGHT / 2)


def heel(kg, steady=0.0, cosine=0.0):
    def balance(degrees):
        angle = math.radians(degrees)
        righting = math.sin(angle) * (KM - kg + BM * math.tan(angle) ** 2 / 2)
        return righting - steady - cosine * math.cos(angle)

    return root(balance, 0.01, 25.0)


LIMITS = {
    "crowding_heel": ("3.1.2", 10.0, lambda kg: heel(kg, cosine=CROWDING)),
    "turning_heel": ("3.1.3", 10.0, lambda kg: heel(kg, turning(kg))),
    "crowding_turning_heel": ("3.1.3", 12.0, lambda kg: heel(kg, turning(kg), CROWDING)),
}


def highest_kg(name):
    _, limit, by_hand = LIMITS[name]
    return root(lambda kg: by_hand(kg) - limit, 2.0, KM - 0.1)


@pytest.mark.parametrize("name", LIMITS)
@pytest.mark.parametrize(("above", "passed"), [(-0.005, True), (0.005, False)])
def test_each_heel_on_both_sides_of_its_limit(tmp_path, name, above, passed):
    clause, limit, by_hand = LIMITS[name]
    kg = highest_kg(name) + above
    check = checks(ferry(tmp_path).case(DRAUGHT, kg))[name]
    assert check.value == pytest.approx(by_hand(kg), abs=ANGLE)
    assert (check.clause, check.limit, check.passed) == (clause, limit, passed)
