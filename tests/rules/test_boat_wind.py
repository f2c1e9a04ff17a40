"""ISO 12217-3, 6.6 and 7.7.3: a boat heeled by the wind, on her hull and on her sails."""

import math

import numpy as np
import pytest

from booklet.rules.iso12217.floating import Heeled
from booklet.rules.iso12217.sails import stiffness
from booklet.rules.iso12217.wind import approximate_angle
from tests.rules.punts import BEAM, LENGTH, PER_METRE, box_afloat, loading, measured, punt

G = 9.806
SHELTER = [{"id": "shelter", "outline": [[0, 0.7], [4.8, 0.7], [4.8, 1.5], [0, 1.5]]}]


def test_wind_is_not_asked_of_a_low_boat():
    found = punt().wind_heel(loading(), "C")
    assert (found.checks, found.report.applies) == ((), False)
    assert found.report.area == pytest.approx(LENGTH * (0.7 - 1570 / PER_METRE))


def test_her_windage_is_that_of_the_condition_that_shows_more():
    """With her crew forward (LC1), more of the rudder abaft her is out of the water."""
    rudder = [{"id": "rudder", "outline": [[-0.2, 0], [0, 0], [0, 0.7], [-0.2, 0.7]]}]
    _, height = box_afloat((2400, 2.4, 0, 0.3), (170, 3.2, 0, 0.3))
    area = LENGTH * (0.7 - 2570 / PER_METRE) + 0.2 * height(-0.1, 0, 0.7)
    found = punt(appendages=rudder).wind_heel(loading(mass=2400), "C")
    assert found.report.area == pytest.approx(area, abs=1e-5)


@pytest.mark.parametrize(("area", "applies"), [(3.83, False), (3.84, True)])
def test_it_is_asked_from_half_her_length_times_her_beam(area, applies):
    found = measured(measured={"crew": 2, "windage_area": area}).wind_heel(loading(), "C")
    assert bool(found.checks) is applies


@pytest.mark.parametrize(("category", "speed"), [("C", 17), ("D", 13)])
def test_the_wind_of_each_category(category, speed):
    boat = measured(measured={"crew": 2, "windage_area": 5, "windage_lever": 0.8})
    moment = boat.wind_heel(loading(), category).report.moment
    assert moment == pytest.approx(0.53 * 5 * 0.8 * speed**2)


@pytest.mark.parametrize(
    ("height", "across", "angle"), [(0.2, 0.4, 26.6), (0.34, 0.2, 59.5), (0.5, 0.2, 60)]
)
def test_table_b1_goes_no_further_than_60_degrees(height, across, angle):
    boat = measured({"height": height, "from_centreline": across})
    assert round(approximate_angle(boat.craft), 1) == angle


@pytest.mark.parametrize(("kg", "passed"), [(0.75, True), (0.80, False)])
def test_wind_heel(kg, passed):
    found = punt(windage=SHELTER).wind_heel(loading(mass=2400, kg=kg), "C")
    report, draught = found.report, 2570 / PER_METRE
    area = LENGTH * (1.5 - draught)
    _, height = box_afloat((2400, 2.4, 0, kg), (170, 0.8, 0, 0.3))  # LC2
    trim = height(LENGTH, 0, 0) - height(0, 0, 0)
    lever = 1.5 / 2 + trim**2 / 24 * (1 / draught + 1 / (1.5 - draught))
    assert report.moment_by_lever == pytest.approx(0.53 * area * lever * 17**2, rel=1e-5)
    assert report.moment_by_draught == pytest.approx(0.30 * area * 1.5 * 17**2)
    assert report.moment == report.moment_by_lever
    # A constant moment is that of a shift of G by M / (m·g·cos θ).
    shift = report.moment / (G * math.cos(math.radians(report.heel)))
    heel, _ = box_afloat((2400, 2.4, shift / 2400, kg), (170, 0.8, 0, 0.3))
    assert report.heel == pytest.approx(heel, abs=0.05)
    assert report.limit == pytest.approx(0.7 * report.downflooding_angle)
    assert found.checks[0].passed is passed


@pytest.mark.parametrize(
    ("readings", "passed"),
    [
        ([], None),
        ([(600, 5)], None),
        ([(700, 9.8)], True),
        ([(700, 9.9)], False),
        ([(600, 9.9)], False),
        ([(700, 9.0), (900, 12)], True),
        ([(300, 4), (600, 9.9)], False),
    ],
)
def test_wind_heel_from_measurements(readings, passed):
    """The moment is 0.53 · 5 · 0.8 · 17² = 613 N·m; by B.3 she floods at 14.04°."""
    heels = [{"moment": moment, "heel": heel} for moment, heel in readings]
    values = {"crew": 2, "windage_area": 5, "windage_lever": 0.8, "wind_heels": heels}
    boat = punt(openings=[{"kind": "gunwale", "height": 0.2}], hull=None, measured=values)
    (check,) = boat.wind_heel(loading(), "C").checks
    assert (check.limit, check.passed) == (pytest.approx(0.7 * 14.036, abs=1e-3), passed)


def stiffness_by_hand(area, centre):
    """At 0.3 m draught her gunwale, 0.2 m up, is under at tan θ = 0.25."""
    mass, heel, radius = 0.3 * PER_METRE, math.atan(0.25), BEAM**2 / 3.6
    lever = math.sin(heel) * (0.15 + radius - 0.3 + radius * 0.25**2 / 2)
    moment = mass * G * lever + 294 * BEAM * math.cos(heel)
    return math.sqrt(moment / (0.75 * area * (centre - 0.15) * math.cos(heel) ** 1.3))


@pytest.mark.parametrize(
    ("reefed", "category", "passed", "plan"),
    [
        (None, "D", True, (16, 3.5)),
        (None, "C", False, (16, 3.5)),
        ({"area": 11, "centre": 3.0}, "C", True, (11, 3.0)),
        ({"area": 14, "centre": 3.4}, "C", False, (14, 3.4)),
    ],
)
def test_stiffness_under_sail(reefed, category, passed, plan):
    boat = punt(0.5, helm=[2.4, 0.3], sails={"area": 16, "centre": 3.5, "reefed": reefed})
    found = boat.wind_stiffness(loading(mass=0.3 * PER_METRE - 75), category)
    (check,) = found.checks
    assert (check.value, check.passed) == (
        pytest.approx(stiffness_by_hand(*plan), abs=0.01),
        passed,
    )
    assert found.report.plans[0].speed == pytest.approx(stiffness_by_hand(16, 3.5), abs=0.01)
    assert found.report.needs_reef is (reefed is not None)


@pytest.mark.parametrize(("category", "wind"), [("C", 11), ("D", 6)])
def test_under_sail_she_is_heeled_no_further_than_45_degrees_on_her_weaker_side(category, wind):
    """Nothing floods. To port her lever is 0.3·sin θ; her sails have 10 m² at 3 m."""
    sin, dry = np.sin(np.radians(np.arange(91))), np.full(91, np.inf)
    sides = [Heeled("starboard", 500, 0.4 * sin, dry), Heeled("port", 500, 0.3 * sin, dry)]
    found = stiffness(measured().craft, sides, [(10, 3, False)], category)
    (check,), (plan,) = found.checks, found.report.plans
    cos = math.sqrt(0.5)
    righting, heeling = (500 * G * 0.3 + 294 * BEAM) * cos, 0.75 * 10 * 3 * cos**1.3
    assert (check.value, check.limit) == pytest.approx((math.sqrt(righting / heeling), wind))
    assert plan.upright_moment == pytest.approx(0.75 * wind**2 * 10 * 3)
    assert plan.curves.heeling[45] == pytest.approx(heeling * wind**2)


def test_a_centreboard_lowers_the_centre_of_lateral_resistance():
    board = [{"id": "board", "outline": [[2, 0], [2.5, 0], [2.5, -1], [2, -1]]}]
    boat = punt(helm=[2.4, 0.3], sails={"area": 9, "centre": 3}, appendages=board)
    ((_, lever, _),) = boat.sail_plans(loading(mass=0.3 * PER_METRE - 75))
    assert lever == pytest.approx(3 - (1.44 * 0.15 - 0.5 * 0.5) / 1.94)
