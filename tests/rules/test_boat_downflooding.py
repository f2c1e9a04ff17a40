"""ISO 12217-3, 6.3, 6.4 and Annex A: where a boat floods, and the size of her recesses."""

import math

import pytest

from booklet.geometry.boolean import union
from booklet.geometry.solid import Solid
from booklet.rules.iso12217 import limits
from tests.rules.punts import BEAM, LENGTH, PER_METRE, box_afloat, by_id, loading, punt

DRAUGHT = 1550 / PER_METRE  # with two persons
ENCLOSED = {"enclosed": True}
F4 = (10 * 1550 / 1025 / (LENGTH * BEAM**2)) ** (1 / 3)


def measured(*openings, craft=None, **keys):
    keys.setdefault("measured", {"crew": 2, "freeboard": 0.5})
    return punt(openings=list(openings), hull=None, craft=craft, **keys)


@pytest.mark.parametrize(
    ("option", "category", "at_3", "at_5_4", "at_6"),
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
def test_tables_g1_and_g2(option, category, at_3, at_5_4, at_6):
    heights = [limits.basic_height(option, category, length) for length in (3, 5.4, 6)]
    assert heights == pytest.approx([at_3, at_5_4, at_6], abs=1e-4)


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


def test_the_forward_third_is_held_higher_where_it_begins():
    sheer = [[0, 0.8, DRAUGHT + 0.30], [4.8, 0.8, DRAUGHT + 0.36]]
    (check,) = punt(gunwale=sheer).downflooding(loading(), 1, "C").checks
    assert (check.value, check.limit, check.passed) == (
        pytest.approx(0.34),
        pytest.approx(0.345),
        False,
    )
    assert punt(gunwale=sheer).downflooding(loading(), 2, "C").passed


def test_the_top_of_a_bulb_is_not_her_gunwale():
    parts = [[2, 3, -0.02, 0.02, -0.4, 0.1], [1.8, 3.2, -0.1, 0.1, -0.5, -0.4]]
    hull = union(Solid.box([0, LENGTH, -0.8, 0.8, 0, 0.7]), map(Solid.box, parts))
    assert {z for ends in punt(hull=hull).outlines().gunwale for _, _, z in ends} == {0.7}


@pytest.mark.parametrize(
    ("opening", "option", "category", "needed"),
    [
        ({"kind": "outboard", "from_bow": 4.8}, 5, "D", 0.8 * 0.40),
        ({"kind": "outboard", "from_bow": 4.8}, 6, "C", 0.32),
        ({"kind": "gunwale", "from_bow": 4.8, "recess": "well"}, 1, "C", 0.25),
        ({"kind": "gunwale", "from_bow": 4.0, "recess": "well"}, 1, "C", 0.30),
        ({"kind": "outboard", "from_bow": 4.8, "recess": "well"}, 1, "C", 0.24),
        ({"from_bow": 3.6, "area": 1152}, 4, "C", 0.75 * 0.40),
        ({"from_bow": 3.6, "area": 1153}, 4, "C", 0.40),
        ({"from_bow": 3.6, "area": 600, "mirrored": True}, 4, "C", 0.40),
        ({"from_bow": 3.5, "area": 100}, 4, "C", 0.40),
        ({"kind": "centreboard", "from_bow": 2.4}, 1, "C", 0.15),
        ({"kind": "centreboard", "from_bow": 2.4}, 10, "C", 0.30),
        ({}, 6, "C", 1.15 * 0.32),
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
    assert found.report.openings[0].annex_working.factors == pytest.approx(factors)
    (check,) = found.checks
    assert check.limit == pytest.approx(0.32 * math.prod(factors))
    assert check.limit == pytest.approx(0.2336, abs=1e-4)
    assert (found.report.method, check.passed) == ("annex", False)  # she has 0.223 m
    vent["at"][2] = DRAUGHT + 0.235  # short of Figure 3's 0.24 m
    assert punt(openings=[vent], craft=ENCLOSED).downflooding(loading(), 2, "D").passed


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


def cockpit(aft, fore, breadth, top=0.5, **keys):
    half = breadth / 2
    rim = [[aft, -half, top], [fore, -half, top], [fore, half, top], [aft, half, top]]
    return {"id": f"{aft}".replace(".", ""), "rim": rim, "bottom": 0.3} | keys


def recessed(*recesses, kg=0.5, top=0.5):
    boat = punt(top, openings=[], craft=ENCLOSED, recesses=list(recesses))
    return boat.recess_size(loading(kg=kg))


def test_recess_size_by_each_method():
    found = recessed(cockpit(0.2, 2.2, 1.2))
    _, height = box_afloat((1400, 2.4, 0, 0.5), (170, 0.8, 0, 0.3))  # LC2
    (zone,), inertia = found.report.zones, 2 * 1.2**3 / 12
    draught = 1570 / PER_METRE
    gm = draught / 2 + BEAM**2 / (12 * draught) - (1400 * 0.5 + 170 * 0.3) / 1570
    assert found.report.recesses[0].volume == pytest.approx(2 * 1.2 * 0.2)
    assert zone.limit == pytest.approx(1200 * height(1.2, 0, 0.5) / LENGTH)
    assert zone.by_gm == pytest.approx(
        102500 * inertia / (1550 * gm), rel=0.005
    )  # her trim adds to GM
    assert zone.by_waterplane == pytest.approx(245 * inertia / (LENGTH * BEAM**3 / 12))
    assert zone.by_dimensions == pytest.approx(270 * (2 * 1.2**3 / (LENGTH * BEAM**3)) ** 0.7)
    assert (found.checks[0].value, found.checks[0].passed) == (zone.by_gm, True)
    assert recessed(cockpit(0.2, 4.4, 1.5)).checks[0].passed is False


def test_recesses_in_one_third_flood_together():
    apart = recessed(cockpit(0.2, 1.0, 1.0), cockpit(2.0, 3.0, 1.2)).report.zones
    assert [zone.length for zone in apart] == pytest.approx([0.8, 1.0])
    together = recessed(cockpit(0.2, 1.0, 1.0), cockpit(1.5, 3.0, 1.2)).report.zones[0]
    expected = 2.3, 1.2, (0.8 + 1.5 * 1.2**3) / 12
    assert (together.length, together.breadth, together.inertia) == pytest.approx(expected)


def test_the_retention_level_covers_a_fifth_of_the_coaming():
    sloping = cockpit(1.4, 3.4, 0.5)
    sloping["rim"][1][2] = sloping["rim"][2][2] = 0.7
    # Of 5 m of coaming, the after 0.5 m and 0.25 m of each side, which rises 1 in 10.
    assert recessed(sloping, top=0.7).report.recesses[0].volume == pytest.approx(0.225, abs=1e-3)


@pytest.mark.parametrize(
    ("keys", "exempt"),
    [
        ({}, False),
        ({"least_freeboard": 0.48}, False),
        ({"least_freeboard": 0.49}, True),
        ({"exempt": "shallow"}, True),
        ({"exempt": "freeing-ports"}, True),
        *(
            ({"drains": {"area": factor + more, "within": within}}, more > 0)
            for within, factor in (("quarter", 0.09), ("half", 0.16), ("depth", 0.30))
            for more in (0, 0.001)
        ),
    ],
)
def test_the_exemptions(keys, exempt):
    pit = {"id": "pit", "length": 4, "breadth": 1.4, "volume": 1, "freeboards": [0.3, 0.3, 0.3]}
    found = measured(recesses=[pit | keys], craft=ENCLOSED).recess_size(loading())
    assert found.checks[0].passed is exempt


def test_a_boat_that_rights_herself_from_90_degrees_is_exempt():
    assert "90°" in str(recessed(cockpit(2, 2.4, 0.4), kg=0.1).report.recesses[0].exempt)
    assert recessed(cockpit(2, 2.4, 0.4), kg=0.3).report.recesses[0].exempt is None


def test_formula_6_is_not_for_a_multihull():
    pit = {"id": "pit", "length": 1, "breadth": 0.5, "freeboards": [0.3, 0.3, 0.3]}
    assert measured(recesses=[pit]).recess_size(loading()).passed
    twin = measured(recesses=[pit], craft={"multihull": True})
    assert twin.recess_size(loading()).checks[0].passed is None
