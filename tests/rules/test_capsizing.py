"""On the curve GZ = sin 2θ, whose areas have a closed form."""

import math
from types import SimpleNamespace

import numpy as np
import pytest

from booklet.rules.capsizing import capsizing, capsizing_in_steady_wind
from booklet.rules.condition import Heeled
from booklet.statics.curve import Curve
from tests.rules import drawn
from tests.rules.section import root


def side(flooding=None, waves=2):
    heels = np.arange(-90.0, 91.0)
    angles = waves * np.radians(heels)
    curve = Curve(heels, np.sin(angles), math.radians(waves) * np.cos(angles))
    return Heeled("starboard", SimpleNamespace(flooding_angle=flooding), curve)


def gz(heel):
    return math.sin(math.radians(2 * heel))


def mean(start, end):
    work = (math.cos(math.radians(2 * start)) - math.cos(math.radians(2 * end))) / 2
    return work / math.radians(end - start)


def test_from_upright_it_is_the_tangent_to_the_dynamic_curve():
    # tan θ = 2θ at 1.16556 rad, where sin 2θ = 0.72461.
    assert capsizing(side()) == pytest.approx((0.72461, math.degrees(1.16556), 0), abs=1e-3)


def test_a_start_to_windward_lessens_it():
    angle = root(lambda heel: gz(heel) - mean(-20, heel), 45, 90)
    assert capsizing(side(), -20) == pytest.approx((gz(angle), angle, -20), abs=1e-4)


def test_the_flooding_angle_cuts_it_short_only_if_it_comes_first():
    assert capsizing(side(40), -10) == pytest.approx((mean(-10, 40), 40, -10), abs=1e-6)
    assert capsizing(side(60)) == pytest.approx((mean(0, 60), 60, 0), abs=1e-6)
    assert capsizing(side(70)) == pytest.approx(capsizing(side()), abs=1e-4)
    assert capsizing(side(20), -30).lever < 0


def test_of_two_humps_the_one_that_withstands_more_counts():
    """The area is 14.125 m·deg up to 50°, and 34.125 m·deg in all. The tangent touches the last
    line u short of 90°, where 34.125 − u²/80 = (90 − u)·u/40."""
    points = (5, 0.5), (10, 0.05), (30, 0.05), (50, 1), (90, 0)
    short = 90 - math.sqrt(90**2 - 80 * 34.125)
    assert capsizing(drawn.side(*points)) == pytest.approx((short / 40, 90 - short, 0))
    assert capsizing(drawn.side(*points, flooding=60)) == pytest.approx((22.875 / 60, 60, 0))


def test_there_is_none_from_outside_her_range():
    assert capsizing(side(30), 35) is None
    assert capsizing(side(waves=4), -50) is None


@pytest.mark.parametrize("flooding", [None, 35])
def test_in_a_steady_wind_she_rolls_from_the_heel_that_it_gives(flooding):
    def spare(steady):
        return mean(steady - 15, flooding or 90 - steady) - gz(steady)

    steady = root(spare, 5, 35 if flooding else 45)
    expected = gz(steady), flooding or 90 - steady, steady - 15
    assert capsizing_in_steady_wind(side(flooding), 15) == pytest.approx(expected, abs=1e-3)


def test_without_a_roll_a_steady_wind_capsizes_her_at_the_largest_lever():
    assert capsizing_in_steady_wind(side(), 0).lever == pytest.approx(1)
    assert capsizing_in_steady_wind(side(30), 0).lever == pytest.approx(gz(30))
