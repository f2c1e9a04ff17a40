"""ISO 12217-3, 6.5, 6.6 and 7.7.3: a boat heeled by her crew and by the wind."""

import math
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from booklet.rules.iso12217 import limits
from booklet.statics.weights import Weight
from tests.rules.punts import BEAM, LENGTH, PER_METRE, SOLE, box_afloat, by_id, loading, punt

G = 9.806
HEAVY = (2400, 2.4, 0, 0.3)  # deep enough that her bottom stays wet
SHELTER = [{"id": "shelter", "outline": [[0, 0.7], [4.8, 0.7], [4.8, 1.5], [0, 1.5]]}]


def test_table_4():
    table = {(1, "C"): 100, (2, "C"): 100, (4, "C"): 150, (6, "C"): 100, (5, "D"): 170}
    table |= {(option, "D"): 10 for option in (1, 2, 4, 6)}
    assert {key: 1000 * limits.heeled_freeboard(*key) for key in table} == pytest.approx(table)


def test_table_5():
    angles = [round(limits.heel_limit(length / 2), 1) for length in range(5, 13)]
    assert angles == [30.6, 29.3, 28.1, 26.9, 25.8, 24.7, 23.7, 22.7]


@settings(max_examples=15, deadline=None, derandomize=True)
@given(st.floats(2.2, 2.6), st.floats(-0.05, 0.05), st.floats(0.1, 0.45))
def test_a_box_floats_as_in_closed_form(x, y, z):
    heel, _ = box_afloat((2400, x, y, z))
    assert punt(0.9).afloat(Weight(2400, (x, y, z))).heel == pytest.approx(heel, abs=1e-3)


def test_the_particulars_of_a_box():
    afloat = punt(0.5).afloat(Weight(0.3 * PER_METRE, (2.4, 0, 0.3)), 0.03 * PER_METRE)
    assert (afloat.draught, afloat.freeboard, afloat.waterline_length) == pytest.approx(
        (0.3, 0.2, 4.8)
    )
    assert afloat.gm == pytest.approx(0.15 + BEAM**2 / 3.6 - 0.3 - 0.1)
    assert afloat.downflooding_angle == pytest.approx(math.degrees(math.atan(0.2 / 0.8)), abs=0.01)


def test_with_negative_gm_she_lolls():
    radius = BEAM**2 / (12 * 0.5)
    afloat = punt(1.0).afloat(Weight(0.5 * PER_METRE, (2.4, 0, 0.25 + radius + 0.01)))
    assert abs(afloat.heel) == pytest.approx(
        math.degrees(math.atan(math.sqrt(0.02 / radius))), abs=0.01
    )


def test_a_cockpit_gives_no_buoyancy_once_the_sea_reaches_it():
    rim = [[0.1, -0.7, 0.6], [4.7, -0.7, 0.6], [4.7, 0.7, 0.6], [0.1, 0.7, 0.6]]
    whole, hollow = (
        punt(0.6, [], craft={"enclosed": True}, recesses=recesses).afloat(Weight(2400, HEAVY[1:]))
        for recesses in ([], [{"id": "pit", "rim": rim, "bottom": 0.35}])
    )
    assert hollow.levers[:20] == pytest.approx(whole.levers[:20])
    assert hollow.levers[30] < whole.levers[30] - 0.05


@pytest.mark.parametrize(
    ("deck", "moment"),
    [
        ({"rectangle": [0.8, 4, 0.45, 0.8]}, 961 * 2 * (0.8 - 0.2)),
        ({"rectangle": [0.8, 4, 0.45, 0.8], "side_deck": True}, 480 * 2 * 1.6),
        ({"rectangle": [0.8, 4, 0.4, 0.8], "side_deck": True}, 961 * 2 * (0.8 - 0.2)),
    ],
)
def test_the_crews_moment_and_height(deck, moment):
    areas = [SOLE, {"id": "deck", "level": 0.7, "limit": 0.5, "mirrored": True} | deck]
    report = punt(crew_areas=areas).offset_load(loading(), 1, "D").report
    assert report.crew_moment == pytest.approx(moment)
    centres = np.array([case.crew_centre for case in report.simplified])
    assert centres == pytest.approx(np.array([[3.2, 0, 0.55], [0.8, 0, 0.55]]))


def worst_freeboard(each, depth=0.0):
    """Two persons in a row, 0.2 m from the edge of the sole, at one of its ends."""
    _, height = box_afloat(HEAVY, (each, 0.8, 0.5, 0.3), (each, 1.3, 0.5, 0.3))
    return height(0, 0.8, depth)


@pytest.mark.parametrize(("spare", "passed"), [(0.002, True), (-0.002, False)])
def test_water_over_the_gunwale_is_judged_at_85_kg(spare, passed):
    depth = 0.1 + spare - worst_freeboard(85)
    found = punt(depth).offset_load(loading(mass=2400), 1, "C")
    check = by_id(found)["offset_freeboard"]
    assert found.report.method == "full"
    assert (check.value, check.passed) == (
        pytest.approx(worst_freeboard(85, depth), abs=1e-4),
        passed,
    )
    assert worst_freeboard(98, depth) < 0.1


@pytest.mark.parametrize(("spare", "passed"), [(0.002, True), (-0.002, False)])
def test_water_that_her_crew_would_not_see_is_judged_at_98_kg(spare, passed):
    z = 0.1 + spare - worst_freeboard(98)
    # The opening is to port only. A wide thwart forward fails her by the simplified method.
    thwart = {"id": "thwart", "rectangle": [3.9, 4.0, -0.8, 0.8], "level": 0.2}
    boat = punt(0.9, [{"at": [0, -0.8, z]}], crew_areas=[SOLE, thwart])
    found = boat.offset_load(loading(mass=2400), 1, "C")
    check = by_id(found)["offset_freeboard"]
    assert (check.value, check.passed) == (pytest.approx(worst_freeboard(98, z), abs=1e-4), passed)
    assert found.report.placings[1].side == "port"


@pytest.mark.parametrize(("kg", "passed"), [(0.68, True), (0.70, False)])
def test_the_limit_of_heel(kg, passed):
    """The limit is 25.1°. She heels most with 98 kg a person, in a row about amidships."""
    boat, load = punt(1.4), loading(2, 3600, kg)
    heel, _ = box_afloat((3600, 2.4, 0, kg), (196, 2.4, 0.5, 0.3))
    check = by_id(boat.offset_load(load, 1, "C"))["offset_heel"]
    assert check.passed is passed is (heel < 25.1)
    assert check.value == pytest.approx(heel, abs=1.0)  # the simplified method has 85 kg aboard
    assert boat.offset_load(load, 1, "D").passed  # an open boat of category D has no such limit
    assert punt(1.4, [], craft={"enclosed": True}).offset_load(load, 2, "D").passed is passed


def test_the_lighter_weights_are_only_for_those_who_ask():
    depth = 0.012 - worst_freeboard(85 * LENGTH / 6)
    load = loading(mass=2400)
    assert not punt(depth).offset_load(load, 1, "D").passed
    boat = punt(depth, light_test_weights=True)
    found = boat.offset_load(load, 1, "D")
    assert (found.passed, found.report.method) == (True, "light weights")
    assert found.report.set_mass == pytest.approx(68)
    assert not boat.offset_load(load, 4, "D").passed


def test_a_capsize_fails_though_nothing_floods():
    found = punt(0.5, [], craft={"enclosed": True}).offset_load(loading(4, 2400, 0.75), 2, "D")
    assert [(check.value, check.passed) for check in found.checks] == [(None, False)] * 2


def test_no_more_crew_than_she_has_room_for():
    boat = punt(crew_areas=[SOLE | {"limit": 1.5}])
    assert boat.offset_load(loading(1.5), 1, "D").passed
    assert boat.offset_load(loading(2), 1, "D").checks[0].passed is False


def test_no_lawful_placing_is_worse_than_those_found():
    """Against random ones, as far outboard as the spacing lets three persons be."""
    found = punt(0.55).offset_load(loading(3, 2400), 1, "C")
    for placing in found.report.placings:
        assert min(math.dist(*pair) for pair in combinations(placing.places, 2)) > 0.4999
        assert max(y for _, y, _ in placing.places) == pytest.approx(0.5)
    steepest, lowest = (placing.steps[2] for placing in found.report.placings)
    rows = np.sort(np.random.default_rng(1).uniform(0.8, 4.0, (150, 3)))
    for row in rows[np.diff(rows).min(axis=1) >= 0.5]:
        heel, height = box_afloat(HEAVY, *((85, x, 0.5, 0.3) for x in row))
        assert heel <= steepest.heel + 1e-3
        assert min(height(0, 0.8, 0.55), height(4.8, 0.8, 0.55)) >= lowest.freeboard - 1e-4


def test_wind_is_not_asked_of_a_low_boat():
    found = punt().wind_heel(loading(), "C")
    assert (found.checks, found.report.applies) == ((), False)
    assert found.report.area == pytest.approx(LENGTH * (0.7 - 1570 / PER_METRE))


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


def test_a_centreboard_lowers_the_centre_of_lateral_resistance():
    board = [{"id": "board", "outline": [[2, 0], [2.5, 0], [2.5, -1], [2, -1]]}]
    boat = punt(helm=[2.4, 0.3], sails={"area": 9, "centre": 3}, appendages=board)
    ((_, lever, _),) = boat.sail_plans(loading(mass=0.3 * PER_METRE - 75))
    assert lever == pytest.approx(3 - (1.44 * 0.15 - 0.5 * 0.5) / 1.94)


def test_with_no_hull_only_a_test_can_show_these():
    boat = punt(hull=None, measured={"crew": 2}, sails={"area": 9, "lever": 3})
    assert boat.offset_load(loading(), 1, "C").checks[0].passed is None
    assert boat.wind_stiffness(loading(), "C").checks[0].passed is None
    assert boat.sail_plans(loading()) == ((9, 3, False),)
