"""3.1.1: the angles and the areas of a unit's curves, where both are polynomials."""

from types import SimpleNamespace

import pytest
from numpy.polynomial import Polynomial

from booklet.rules.modu2022.balance import Inclination
from booklet.statics.curve import Curve

approx = pytest.approx


def test_areas_end_at_the_second_crossing_or_where_she_turns():
    class Parabola:
        """GZ = φ(40 − φ)/100 against a lever of 3: they cross at 10° and 30°."""

        flooding_angle, ending = None, "turns"
        curve = Curve([-90.0, 90.0], [3.0, 3.0], [0.0, 0.0])

    whole = Curve([0.0, 40.0], [0.0, 0.0], [0.4, -0.4])
    crossed, turned = (
        Inclination(0, Parabola, each, Parabola) for each in (whole, whole.between(0, 24))
    )
    assert (crossed.first_crossing, crossed.limit, crossed.turns) == (approx(10), approx(30), False)
    assert (turned.limit, turned.turns) == (24, True)
    for each in (crossed, turned):
        assert each.ratio == approx((20 * each.limit - each.limit**2 / 3) / 300)


def balance(righting, wind=0.5, flooding=None):
    """From 20° to windward to 30° to leeward, in a steady wind."""
    ends = [-20.0, 30.0]
    curve = Curve(ends, righting(ends), righting.deriv()(ends))
    steady = SimpleNamespace(curve=Curve([-90.0, 90.0], [wind] * 2, [0.0] * 2))
    return Inclination(0, SimpleNamespace(flooding_angle=flooding), curve, steady)


UPRIGHT, TO_WINDWARD = Polynomial([0, 0.1]), Polynomial([0.8, 0.1])  # φ1 is 5°, and −3°


@pytest.mark.parametrize(
    ("righting", "roll", "from_upright", "start"),
    [
        (UPRIGHT, 4, True, -4),
        (UPRIGHT, 4, False, 1),
        (TO_WINDWARD, 4, True, -7),
        (UPRIGHT, 20.1, True, None),
    ],
)
def test_she_rolls_to_windward_as_far_as_her_curve_goes(righting, roll, from_upright, start):
    assert balance(righting).rolled_to(roll, from_upright=from_upright) == approx(start)


def test_with_a_list_to_windward_the_areas_still_run_from_upright():
    righting, heeling, c = 0.8 * 30 + 0.1 * 30**2 / 2, 0.5 * 30, 0.1 * 4**2 / 2
    assert balance(TO_WINDWARD).rolling_ratio(-7) == approx(righting / (heeling + c))


def test_of_two_angles_of_rest_to_windward_the_nearer_counts():
    assert balance(Polynomial.fromroots([-15, -9, -3]) / 1000 + 0.5).first_crossing == approx(-3)


@pytest.mark.parametrize(("righting", "flooding"), [(UPRIGHT, 4.9), (TO_WINDWARD, 0.0)])
def test_flooded_before_she_rests_she_has_no_ratio_with_roll(righting, flooding):
    own = balance(righting, flooding=flooding)
    assert (own.rolling_ratio(-7), own.dynamic_heel(-7)) == (None, None)


def test_the_curve_is_positive_from_the_last_angle_at_which_it_rises_through_zero():
    assert balance(Polynomial.fromroots([0.3, 2, 4]) / 100).positive_from == approx(4, abs=1e-5)
