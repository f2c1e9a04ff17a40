"""ISO 12217-3, 6.3 and Annex A: where a boat floods."""

import math

import pytest

from booklet.geometry.boolean import union
from booklet.geometry.solid import Solid
from booklet.rules.iso12217 import limits
from tests.rules.punts import (
    BEAM,
    ENCLOSED,
    LENGTH,
    PER_METRE,
    box_afloat,
    by_id,
    loading,
    measured,
    punt,
)

DRAUGHT = 1550 / PER_METRE  # with two persons
F4 = (10 * 1550 / 1025 / (LENGTH * BEAM**2)) ** (1 / 3)


@pytest.mark.parametrize(
    ("option", "category", "at_3", "at_5_4", "most"),
    [
        *((option, "C", 0.30, 0.30, 0.30) for option in (1, 10, 11)),
        *((option, "D", 0.20, 0.225, 0.25) for option in (1, 3, 10, 11)),
        (2, "C", 0.30, 0.3176, 0.353),
        (2, "D", 0.20, 0.27, 0.30),
        (4, "C", 0.40, 0.45, 0.50),
        (4, "D", 0.343, 0.3857, 0.40),
        (5, "D", 0.40, 0.40, 0.40),
        (6, "C", 0.32, 0.36, 0.40),
        (6, "D", 0.282, 0.3176, 0.353),
    ],
)
def test_tables_g1_and_g2(option, category, at_3, at_5_4, most):
    heights = [limits.basic_height(option, category, length) for length in (3, 5.4, 7)]
    assert heights == pytest.approx([at_3, at_5_4, most], abs=1e-4)


@pytest.mark.parametrize(
    ("option", "category", "least", "most"),
    [
        *((option, "C", 0.3, 0.75) for option in (1, 2, 4, 6, 10, 11)),
        *((option, "D", 0.2, 0.4) for option in (1, 2, 3, 4, 6, 10, 11)),
        (5, "D", 0.4, None),
    ],
)
def test_table_a1_bounds_the_formula(option, category, least, most):
    boat = measured({"height": 0.1, "from_bow": 2.4})
    light, heavy = (
        boat.downflooding(loading(1, mass), option, category).report.openings[0].annex_working
        for mass in (1.0, 90_000.0)
    )
    assert light.calculated < least == light.limited
    assert heavy.limited == (most or heavy.calculated) <= heavy.calculated


@pytest.mark.parametrize(("spare", "passed"), [(0.001, True), (-0.001, False)])
def test_an_open_boat_floods_over_her_gunwale(spare, passed):
    (check,) = punt(DRAUGHT + 0.345 + spare).downflooding(loading(), 1, "C").checks
    assert (check.value, check.limit) == pytest.approx((0.345 + spare, 0.30 * 1.15))
    assert check.passed is passed
    assert "Figure 4" in check.note


def test_each_stretch_of_the_gunwale_has_its_row():
    rows = punt(openings=[{"at": [4, 0, 0.6]}]).downflooding(loading(), 1, "C").report.openings
    assert {str(getattr(row.name, "en", row.name)): row.allowances for row in rows} == {
        "Gunwale": (),
        "Gunwale, forward third": ("bow",),
        "o0": ("bow",),
    }


def test_the_forward_third_is_held_higher_where_it_begins():
    sheer = [[0, 0.8, DRAUGHT + 0.30], [4.8, 0.8, DRAUGHT + 0.36]]
    (check,) = punt(gunwale=sheer).downflooding(loading(), 1, "C").checks
    assert (check.value, check.limit, check.passed) == (
        pytest.approx(0.34),
        pytest.approx(0.345),
        False,
    )
    assert punt(gunwale=sheer).downflooding(loading(), 2, "C").passed


@pytest.mark.parametrize(
    ("opening", "option", "category", "needed"),
    [
        ({"kind": "outboard", "from_bow": 4.8}, 5, "D", 0.8 * 0.40),
        ({"kind": "outboard", "from_bow": 4.8}, 3, "D", 0.8 * 0.20),
        ({"kind": "outboard", "from_bow": 4.8}, 6, "C", 0.32),
        ({"kind": "gunwale", "from_bow": 4.8, "recess": "well"}, 1, "C", 0.25),
        ({"kind": "gunwale", "from_bow": 4.561, "recess": "well"}, 1, "C", 0.25),  # the last 5 %
        ({"kind": "gunwale", "from_bow": 4.559, "recess": "well"}, 1, "C", 0.30),
        ({"kind": "outboard", "from_bow": 4.8, "recess": "well"}, 1, "C", 0.24),
        ({"from_bow": 3.6, "area": 1152}, 4, "C", 0.75 * 0.40),
        ({"from_bow": 3.6, "area": 1153}, 4, "C", 0.40),
        ({"from_bow": 3.6, "area": 576, "mirrored": True}, 4, "C", 0.75 * 0.40),
        ({"from_bow": 3.6, "area": 577, "mirrored": True}, 4, "C", 0.40),
        ({"from_bow": 3.5, "area": 100}, 4, "C", 0.40),
        ({"kind": "centreboard", "from_bow": 2.4}, 1, "C", 0.15),
        ({"kind": "centreboard", "from_bow": 2.4}, 6, "C", 0.16),
        ({"kind": "centreboard", "from_bow": 2.4}, 10, "C", 0.30),
        ({}, 6, "C", 1.15 * 0.32),
        ({}, 5, "D", 1.15 * 0.40),
        ({}, 3, "D", 1.15 * 0.20),
        ({"from_bow": 1.6}, 1, "C", 1.15 * 0.30),
        ({"from_bow": 1.61}, 1, "C", 0.30),
        ({}, 4, "C", 0.40),
    ],
)
def test_the_allowances(opening, option, category, needed):
    craft = {"sailing": True, "outboard": True}
    boat = measured({"height": 0.1} | opening, craft=craft, recesses=[{"id": "well"}])
    (row,) = boat.downflooding(loading(), option, category).report.openings
    assert row.simple == pytest.approx(needed)


def test_annex_a_by_hand():
    vent = {"kind": "deck", "at": [1.2, 0.4, 0.42], "area": 10_000}
    found = punt(openings=[vent], craft=ENCLOSED).downflooding(loading(), 2, "D")
    factors = max(1 - 1.2 / 4.8, 1 - 0.4 / 1.6), 1 + 3.6 / 4.8 * (100 / 360 - 0.4), 1, F4, 1
    working = found.report.openings[0].annex_working
    assert (working.from_end, working.from_side) == pytest.approx((1.2, 0.4))
    assert working.factors == pytest.approx(factors)
    (check,) = found.checks
    assert check.limit == pytest.approx(0.32 * math.prod(factors))
    assert check.limit == pytest.approx(0.2336, abs=1e-4)
    assert (found.report.method, check.passed) == ("annex", False)  # she has 0.223 m
    vent["at"][2] = DRAUGHT + 0.235  # short of Figure 3's 0.24 m
    assert punt(openings=[vent], craft=ENCLOSED).downflooding(loading(), 2, "D").passed


def factors(opening, option=2, **craft):
    found = measured({"height": 0.3} | opening, craft=craft).downflooding(loading(), option, "D")
    return found.report.openings[0].annex_working.factors


@pytest.mark.parametrize(
    ("from_bow", "from_side", "factor"),
    [(2.4, 0.8, 0.5), (1.2, 0.8, 0.75), (3.84, 0.8, 0.8), (2.4, 0.16, 0.9)],
)
def test_the_position_factor(from_bow, from_side, factor):
    vent = {"kind": "deck", "from_bow": from_bow, "from_side": from_side}
    assert factors(vent)[0] == pytest.approx(factor)


@pytest.mark.parametrize(
    ("side", "from_bow", "factor"),
    [
        (143, 4.8, 0.6 + 143 / 360),
        (145, 4.8, 1),  # over 30 · 4.8 mm
        (3.6, 4.8, 0.61),
        (3.6, 5.0, 0.6),  # abaft her, as a drawn hull may be longer than she is
    ],
)
def test_the_size_factor_of_a_square_opening(side, from_bow, factor):
    assert factors({"area": side**2, "from_bow": from_bow})[1] == pytest.approx(factor)


@pytest.mark.parametrize(
    ("kind", "enclosed", "factor"),
    [("gunwale", False, 1.2), ("outboard", False, 1.2), ("outboard", True, 1), ("side", False, 1)],
)
def test_the_inside_of_an_open_boat_is_a_large_recess(kind, enclosed, factor):
    assert factors({"kind": kind}, enclosed=enclosed)[2] == factor


def test_the_flotation_factor():
    printed = {1: 0.8, 3: 0.8, 6: 0.9, 2: 1, 5: 1, 10: 1, 11: 1, 4: 1.25}
    assert {option: factors({}, option)[4] for option in printed} == printed


@pytest.mark.parametrize(
    ("recess", "category", "factor"),
    [
        ({"quick_draining": "C"}, "D", 0.7),
        ({"quick_draining": "D", "volume": 0.3456}, "C", 0.7 + 0.3),  # k = 0.09
        ({"volume": 2.0}, "C", 1.2),
        ({}, "C", 1.2),
    ],
)
def test_the_recess_factor(recess, category, factor):
    boat = measured({"height": 0.3, "recess": "pit"}, recesses=[{"id": "pit"} | recess])
    working = boat.downflooding(loading(), 4, category).report.openings[0].annex_working
    assert working.factors == pytest.approx((1, 1, factor, F4, 1.25))


def test_a_catamaran_has_the_breadths_of_her_hulls():
    parts = [[0, 4.8, 0.4, 0.8, 0, 0.9], [0, 4.8, -0.8, 0.8, 0.7, 0.9]]
    hull = union(Solid.box([0, 4.8, -0.8, -0.4, 0, 0.9]), map(Solid.box, parts))
    report = punt(hull=hull, craft={"multihull": True}).downflooding(loading(), 1, "C").report
    working = report.openings[0].annex_working
    assert (working.beam, working.freeboard) == pytest.approx((0.8, 0.9 - 2 * DRAUGHT))


def test_what_is_not_known_is_not_passed():
    assert punt(craft=ENCLOSED).downflooding(loading(), 2, "C").checks[0].passed is None
    assert punt(openings=[], craft=ENCLOSED).downflooding(loading(), 2, "C").passed
    assert measured().downflooding(loading(), 1, "C").checks[0].passed is None
    aft, fore = ({"kind": "gunwale", "height": 0.6, "from_bow": x} for x in (4, 1.6))
    for partial in (aft, fore, {"height": 0.6}):
        assert measured(partial).downflooding(loading(), 1, "C").checks[0].passed is None
    high = measured(aft, fore)
    assert high.downflooding(loading(2), 1, "C").passed
    assert high.downflooding(loading(2.5), 1, "C").checks[0].passed is None
    assert punt(craft=ENCLOSED).recess_size(loading()).checks[0].passed is None
    assert punt(craft=ENCLOSED).stays_dry(loading()) is None


@pytest.mark.parametrize(
    ("aboard", "crew", "said"),
    [(2, 2.5, "a crew of 2 only"), (1.5, 2, "a crew of 1.5 only"), (2, 2, "measured.windage_area")],
)
def test_what_her_measurements_lack_is_named(aboard, crew, said):
    (check,) = measured(measured={"crew": aboard}).wind_heel(loading(crew), "C").checks
    assert check.passed is None
    assert said in check.note


def test_a_boat_that_sinks_fails_everything():
    boat, load = punt(recesses=[], craft={"outboard": True}), loading(mass=6000)
    findings = [boat.downflooding(load, 1, "C"), boat.offset_load(load, 1, "C")]
    findings += [boat.recess_size(load), boat.wind_heel(load, "C"), boat.wind_stiffness(load, "C")]
    assert [check.passed for finding in findings for check in finding.checks] == [False] * 6


@pytest.mark.parametrize(("spare", "passed"), [(0.001, True), (-0.001, False)])
def test_starting_the_outboard(spare, passed):
    _, height = box_afloat((1400, 2.4, 0, 0.3), (75, 0.5, 0, 0.3))
    z = 0.1 + spare - height(0, 0, 0)
    boat = punt(openings=[{"kind": "outboard", "at": [0, 0, z]}], craft={"outboard": True})
    check = by_id(boat.downflooding(loading(), 1, "D"))["starting_height"]
    assert (check.value, check.passed) == (pytest.approx(height(0, 0, z)), passed)


def test_a_starting_height_of_just_the_limit_fails():
    boat = measured(craft={"outboard": True}, measured={"crew": 2, "starting_height": 0.1})
    assert boat.starting(loading()).checks[0].passed is False
