"""ISO 12217-3, 6.5: a boat heeled by her crew."""

import math
from itertools import combinations

import numpy as np
import pytest

from booklet.rules.iso12217 import limits
from tests.rules.punts import LENGTH, SOLE, box_afloat, by_id, loading, punt

HEAVY = (2400, 2.4, 0, 0.3)  # deep enough that her bottom stays wet


def test_table_4():
    table = {(1, "C"): 100, (2, "C"): 100, (4, "C"): 150, (6, "C"): 100, (5, "D"): 170}
    table |= {(option, "D"): 10 for option in (1, 2, 4, 6)}
    assert {key: 1000 * limits.heeled_freeboard(*key) for key in table} == pytest.approx(table)


def test_table_5():
    angles = [round(limits.heel_limit(length / 2), 1) for length in range(5, 13)]
    assert angles == [30.6, 29.3, 28.1, 26.9, 25.8, 24.7, 23.7, 22.7]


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


def test_the_simplified_method_takes_the_worse_condition():
    """LC2 is twice as far from amidships as LC1, and trims her more."""
    found = punt().offset_load(loading(mass=2400), 1, "C")
    checks, (lc1, lc2) = by_id(found), found.report.simplified
    _, height = box_afloat(HEAVY, (170, 0.8, 961 / 9.806 / 170, 0.3))
    assert checks["offset_freeboard"].value == pytest.approx(height(0, 0.8, 0.7), abs=2e-4)
    assert checks["offset_heel"].value == lc1.curves.heel > lc2.curves.heel
    assert checks["offset_moment"].value == lc2.greatest_moment < lc1.greatest_moment


def worst_freeboard(each, depth=0.0):
    """Two persons in a row, 0.2 m from the edge of the sole, at one of its ends."""
    _, height = box_afloat(HEAVY, (each, 0.8, 0.5, 0.3), (each, 1.3, 0.5, 0.3))
    return height(0, 0.8, depth)


@pytest.mark.parametrize(("spare", "passed"), [(0.002, True), (-0.002, False)])
def test_water_over_the_gunwale_is_judged_at_85_kg(spare, passed):
    depth = 0.1 + spare - worst_freeboard(85)
    found = punt(depth).offset_load(loading(mass=2400), 1, "C")
    check = by_id(found)["offset_freeboard"]
    assert (found.report.method, check.clause) == ("full", "6.5.3.3")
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
    boat = punt(0.9, [{"at": [0, -0.8, z]}, {"at": [0, 0, 0.9]}], crew_areas=[SOLE, thwart])
    found = boat.offset_load(loading(mass=2400), 1, "C")
    check = by_id(found)["offset_freeboard"]
    assert (check.value, check.passed) == (pytest.approx(worst_freeboard(98, z), abs=1e-4), passed)
    lowest = found.report.placings[1]
    assert (lowest.side, lowest.steps[-1].freeboard) == ("port", check.value)
    assert [step.mass for step in lowest.steps] == pytest.approx([85, 170, 176.5, 183, 189.5, 196])


def test_a_step_names_the_opening_that_is_nearest_the_water():
    openings = [{"id": "high", "at": [0, 0, 0.9]}, {"id": "low", "at": [0, -0.8, 0.5]}]
    found = punt(0.9, openings).offset_load(loading(mass=2400), 1, "C")
    assert {step.flooding_at.en for step in found.report.placings[1].steps} == {"low"}


def test_the_weights_grow_until_the_freeboard_to_her_gunwale_runs_out():
    boat = punt(0.1 - worst_freeboard(90))
    steps = boat.offset_load(loading(mass=2400), 1, "C").report.placings[1].steps
    assert steps[-1].mass == pytest.approx(2 * 91.5)
    assert steps[-1].freeboard < 0.1 < steps[-2].freeboard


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
    assert found.checks[0].clause == "6.5.3.4"
    assert [boat.offset_load(load, option, "D").passed for option in (2, 4)] == [True, False]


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


def test_with_no_hull_only_a_test_can_show_these():
    boat = punt(hull=None, measured={"crew": 2}, sails={"area": 9, "lever": 3})
    assert boat.offset_load(loading(), 1, "C").checks[0].passed is None
    assert boat.wind_stiffness(loading(), "C").checks[0].passed is None
    assert boat.sail_plans(loading()) == ((9, 3, False),)
