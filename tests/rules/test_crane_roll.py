"""4.1.6.3 of 2018: where her bilge leaves the water, and how that lessens her roll."""

import math

import pytest

from booklet.rules.rs2018 import crane_states
from tests.rules.crane_barge import barge
from tests.rules.section import ANGLE
from tests.rules.working_ships import surveyed

# Amidships, and too short to lose her any buoyancy: the middle of that bilge is 9 m out and 1 m up.
NOTCHED = {"deduct": [{"box": [29.99, 30.01, 8, 11, -1, 2]}]}


def afloat(box, draught):
    return surveyed(box, box.loaded(draught, 4)).conditions["case"]


def bilge_angles(condition):
    return [crane_states.bilge_angle(condition, side) for side in condition.sides]


def slope(rise, run):
    return math.degrees(math.atan(rise / run))


@pytest.mark.parametrize(
    ("draught", "angle"),
    [
        (2, slope(2, 10)),
        # With her deck edge under, what is dry is a triangle 6 m high, of (6 − d)·20 m².
        (4, slope(6, 40 / 3)),
        (5, slope(6, 20 / 3)),
        (5.7, 60),  # it would be 71.6°, and is not followed so far
    ],
)
def test_the_angle_at_which_the_corner_of_a_box_emerges(tmp_path, draught, angle):
    assert bilge_angles(afloat(barge(tmp_path), draught)) == [pytest.approx(angle, abs=ANGLE)]


def test_each_side_has_its_own_bilge_and_the_larger_roll_counts(tmp_path):
    condition = afloat(barge(tmp_path, {"roll": {"transit": 41}}, hull=NOTCHED), 3)
    assert bilge_angles(condition) == pytest.approx([slope(3, 10), slope(2, 9)], abs=ANGLE)
    # (4.1.6.3-3): (16.7 + 16.7 + 4·41)/6 = 32.9 to starboard, and 32.2 to port.
    assert crane_states.roll(condition) == 33


@pytest.mark.parametrize(
    ("deck", "bilge", "roll"),
    [(30, 25, 24), (12, 25, (12 + 5 * 24) / 6), (None, 18, (18 + 5 * 24) / 6), (12, 18, 21)],
)
def test_the_three_formulas_for_a_roll_of_24_degrees(deck, bilge, roll):
    assert crane_states.lessened(24, deck, bilge) == pytest.approx(roll)
