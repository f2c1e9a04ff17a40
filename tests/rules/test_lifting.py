"""Appendix 3, section 3, and 4.1 of 2024: each criterion on a box, on both sides of its limit."""

import math

import numpy as np
import pytest

from tests.old_booklet import tabulated, windage
from tests.rules.lifting_barge import (
    CRANE,
    DRAUGHT,
    HEAD,
    MASS,
    OUTREACH,
    ROUND,
    WEATHER,
    bare,
    barge,
    hooked,
    lift,
    loaded,
    vent,
)
from tests.rules.section import ANGLE, AREA, Section, root
from tests.rules.working_ships import checked, reported
from tests.ships import balancing

BM = 20**2 / (12 * DRAUGHT)
ALTERNATIVE, LIMITED = {"method": "alternative"}, {"method": "limited", "weather": WEATHER}
SECTION_2 = {"weather", "area_30", "area_40", "gz_max", "gz_max_angle"}


def load_for(heel, kg=8.0):
    """By the wall-sided formula."""
    tan = math.tan(math.radians(heel))
    return MASS * tan * (DRAUGHT / 2 + BM - kg + BM * tan**2 / 2) / OUTREACH


def test_the_load_is_at_the_head_and_the_jib_is_moved(tmp_path):
    """Halfway along the chart the head is at 28 m, and the jib's centre 6 m out and 17 m up."""
    chart = [
        {"outreach": 10, "load": 200, "head": 32, "jib": [4, 19]},
        {"outreach": 20, "load": 100, "head": 24, "jib": [8, 15]},
    ]
    crane = {"pivot": [36, 1, 8], "jib": {"mass": 50, "stowed": [26, 1, 9], "area": 20}}
    box = barge(tmp_path, crane | {"chart": chart}, lightship={"mass": 3000, "vcg": 4})
    hook = {"load": 100, "outreach": 15, "slew": -30}
    case = {"id": "case", "regime": "lifting-sheltered", "hook": hook}
    weight = box.analysis(case).survey.conditions["case"].loading.weight
    cos = math.sqrt(3) / 2
    moments = (
        3000 * 30 + 100 * (36 + 15 * cos) + 50 * (36 + 6 * cos - 26),
        100 * (1 - 7.5) + 50 * (1 - 3 - 1),
        3000 * 4 + 100 * 28 + 50 * (17 - 9),
    )
    assert weight.mass == pytest.approx(3100)
    assert weight.centre == pytest.approx([moment / 3100 for moment in moments])


@pytest.mark.parametrize(("load", "passed"), [(400, True), (401, False)])
def test_the_load_is_within_the_chart(tmp_path, load, passed):
    box = barge(tmp_path)
    check = checked(box, lift(box, load, slew=0))["hook_load"]
    assert (check.value, check.limit, check.passed) == (pytest.approx(load / 400), 1, passed)


@pytest.mark.parametrize(
    ("crane", "limit", "slew"),
    [({"heel": 5}, 5, 90), ({"heel": 12}, 12, -90), (ALTERNATIVE, 10, 90)],
)
@pytest.mark.parametrize("beyond", [-0.05, 0.05])
def test_the_heel_is_the_makers_and_by_the_alternative_ten_degrees(
    tmp_path, crane, limit, slew, beyond
):
    box = barge(tmp_path, crane)
    check = checked(box, lift(box, load_for(limit + beyond), slew=slew))["lifting_heel"]
    assert check.value == pytest.approx(limit + beyond, abs=ANGLE)
    assert (check.limit, check.passed) == (limit, beyond < 0)


@pytest.mark.parametrize("angle", [0.98, 1.02])
def test_the_trim_is_the_makers(tmp_path, angle):
    box, tan, bm = barge(tmp_path, {"trim": 1}), math.tan(math.radians(angle)), 60**2 / 36
    load = MASS * tan * (1.5 + bm - 8 + bm * tan**2 / 2) / OUTREACH
    check = checked(box, lift(box, load, slew=180))["lifting_trim"]
    assert (check.value, check.passed) == (pytest.approx(angle, abs=1e-3), angle < 1)


@pytest.mark.parametrize(
    ("crane", "waters", "name", "limit"),
    [
        ({}, "sheltered", "lifting_freeboard", 0.5),
        ({}, "exposed", "lifting_freeboard", 1.0),
        ({"wave_height": 2.0}, "exposed", "lifting_freeboard", 1.5),
        (LIMITED, "exposed", "lifting_deck_edge", 0.0),
    ],
)
@pytest.mark.parametrize("spare", [-0.01, 0.01])
def test_the_freeboard_is_at_the_low_edge(tmp_path, crane, waters, name, limit, spare):
    """She turns about her centreline, so the edge is 3·cos θ − 10·sin θ over the water."""
    heel = math.acos((limit + spare) / math.hypot(3, 10)) - math.atan2(10, 3)
    box = barge(tmp_path, crane)
    check = checked(box, lift(box, load_for(math.degrees(heel)), waters=waters))[name]
    assert check.value == pytest.approx(limit + spare, abs=2e-3)
    assert (check.limit, check.passed) == (limit, spare > 0)


@pytest.mark.parametrize(("waters", "clause"), [("sheltered", "3.3.2.2"), ("exposed", "3.3.2.3")])
def test_the_freeboard_is_at_the_low_end(tmp_path, waters, clause):
    box, tan = barge(tmp_path), 0.02
    load = MASS * tan * (93.5 + 100 * tan**2 / 2) / OUTREACH
    check = checked(box, lift(box, load, slew=0, waters=waters))["lifting_freeboard"]
    assert check.clause == f"App. 3, {clause}"
    assert check.value == pytest.approx((3 - 30 * tan) / math.hypot(1, tan), abs=1e-4)


def test_by_the_alternative_a_wet_deck_fails_before_ten_degrees(tmp_path):
    box = barge(tmp_path, ALTERNATIVE, depth=4.0)
    edge = math.degrees(math.atan(1 / 10))
    for heel in edge - 0.1, edge + 0.1:
        found = checked(box, lift(box, load_for(heel)))
        assert found["lifting_heel"].passed
        assert found["lifting_deck_edge"].passed == (heel < edge)


@pytest.mark.parametrize("ratio", [1.39, 1.41])
def test_the_wind_blows_on_the_ship_and_on_the_load_at_the_head(tmp_path, ratio):
    """Her side is 60 × 3 m and the load 49 m², about the centre of her underwater side."""
    section, heel = loaded(barge(tmp_path), 100)
    lever = section.under_curve(heel, 12) / ratio / math.radians(12 - heel)
    pressure = lever * 9810 * MASS / (180 * 3 + 49 * (HEAD - 1.5))
    limits = {"weather": WEATHER | {"wind_pressure": pressure}}
    box = barge(tmp_path, LIMITED | limits, openings=[vent(section, 12)])
    check = checked(box, lift(box, 100))["lifting_wind"]
    assert (check.value, check.passed) == (pytest.approx(ratio, abs=3e-3), ratio > 1.4)


@pytest.mark.parametrize(
    ("crane", "waters", "name", "limit"),
    [
        (LIMITED, "exposed", "lifting_area", 0.03),
        (ALTERNATIVE, "sheltered", "lifting_residual_area", 0.053),
        (ALTERNATIVE, "exposed", "lifting_residual_area", 0.080),
    ],
)
@pytest.mark.parametrize("spare", [-5e-4, 5e-4])
def test_an_area_ends_where_she_floods(tmp_path, crane, waters, name, limit, spare):
    section, heel = loaded(barge(tmp_path), 50)
    floods = root(lambda end: section.under_curve(heel, end) - limit - spare, heel, 20, 20)
    box = barge(tmp_path, crane, openings=[vent(section, floods)])
    check = checked(box, lift(box, 50, waters=waters))[name]
    assert check.value == pytest.approx(limit + spare, abs=5 * AREA)
    assert (check.limit, check.passed) == (limit, spare > 0)


def test_or_else_at_20_degrees_at_the_peak_and_at_40_degrees(tmp_path):
    box = barge(tmp_path, LIMITED)
    section, heel = loaded(box, 50)
    area = checked(box, lift(box, 50))["lifting_area"].value
    assert area == pytest.approx(section.under_curve(heel, 20), abs=AREA)
    for depth, kg in (6.0, 8.0), (8.0, 0.5):
        box = barge(tmp_path, ALTERNATIVE, depth=depth)
        section, heel = loaded(box, 50, kg)
        end = section.peak(10, 40) if depth == 6 else 40
        assert depth == 6 or section.gz(41) > section.gz(40)
        area = checked(box, lift(box, 50, kg))["lifting_residual_area"].value
        assert area == pytest.approx(section.under_curve(heel, end), abs=1e-3)


@pytest.mark.parametrize(
    ("crane", "waters", "times", "margin"),
    [
        ({}, "sheltered", 1.0, 0.0),
        ({}, "exposed", 1.4, 0.0),
        (LIMITED, "exposed", 1.4, 0.0),
        (ALTERNATIVE, "sheltered", 1.0, 0.0),
        (ALTERNATIVE, "exposed", 1.0, 0.037),
    ],
)
@pytest.mark.parametrize("spare", [-5e-4, 5e-4])
def test_the_load_is_lost_with_the_counter_ballast_on_board(
    tmp_path, crane, waters, times, margin, spare
):
    box = barge(tmp_path)
    heel, (after, rest) = loaded(box, 100, counter=1200)[1], bare(box, 100, counter=1200)
    limit = times * -after.under_curve(-heel, rest) + margin
    floods = root(lambda end: after.under_curve(rest, end) - limit - spare, rest, 25, 20)
    box = barge(tmp_path, crane, openings=[vent(after, floods)])
    check = checked(box, lift(box, 100, counter=1200, waters=waters))["load_loss"]
    assert (check.value, check.limit) == pytest.approx((limit + spare, limit), abs=5 * AREA)
    assert (check.passed, check.side) == (spare > 0, "port")


def test_area_2_ends_with_her_curve_and_by_the_alternative_with_the_loaded_one(tmp_path):
    box = barge(tmp_path)
    after, rest = bare(box, 100, counter=1200)
    with_load = Section(box, DRAUGHT, 8.0, 1200 / (MASS - 100))
    for crane, ending in ({}, after), (ALTERNATIVE, with_load):
        box = barge(tmp_path, crane)
        check = checked(box, lift(box, 100, counter=1200))["load_loss"]
        end = root(ending.gz, 25, 80, 24)
        assert check.value == pytest.approx(after.under_curve(rest, end), abs=5 * AREA)


def test_she_fails_if_the_counter_ballast_alone_capsizes_her(tmp_path):
    box = barge(tmp_path)
    found = checked(box, lift(box, 400, 11.0, counter=8000))
    assert found["lifting_heel"].passed
    assert (found["load_loss"].value, found["load_loss"].passed) == (None, False)


@pytest.mark.parametrize(
    ("rules", "crane", "general", "clause"),
    [
        ("rs-2018", {}, True, "App. 3, 3.5.1"),
        ("rs-2018", LIMITED, False, "App. 3, 3.5.1"),
        ("rs-2018", ALTERNATIVE, False, "App. 3, 3.7.2"),
        ("rs-2024", {}, True, "4.1.5.1"),
        ("rs-2024", LIMITED, False, "4.1.5.1"),
        ("rs-2024", ALTERNATIVE, True, "4.1.7.2"),
        ("imo-2008", {}, True, "B 2.9"),
        ("imo-2008", ALTERNATIVE, False, "B 2.9"),
    ],
)
def test_each_book_says_whether_section_2_holds_at_work(tmp_path, rules, crane, general, clause):
    box = barge(tmp_path, crane, rules=rules)
    found = checked(box, lift(box, 50))
    assert SECTION_2 & set(found) == (SECTION_2 if general else set())
    assert found["load_loss"].clause == clause
    assert found["draught"].passed


@pytest.mark.parametrize("purpose", ["port", "docking"])
def test_the_criteria_of_her_type_hold_at_work_whatever_the_purpose(tmp_path, purpose):
    box = barge(tmp_path, ship={"type": "ro-ro"})
    found = checked(box, lift(box, 1, DRAUGHT / 2 + BM - 0.18) | {"purpose": purpose})
    assert (found["gm_ro_ro"].limit, found["gm_ro_ro"].passed) == (0.2, False)
    assert {*SECTION_2, "load_loss"} <= set(found)


def test_with_unknown_openings_no_area_passes(tmp_path):
    for crane, names in (LIMITED, ("wind", "area")), (ALTERNATIVE, ("residual_area",)):
        box = barge(tmp_path, crane, openings=None)
        found = checked(box, lift(box, 50))
        areas = ["load_loss", *(f"lifting_{name}" for name in names)]
        assert {found[name].passed for name in areas} == {None}


def test_the_allowable_kg_of_a_lift_is_where_her_heel_is_reached(tmp_path):
    box = barge(tmp_path, ALTERNATIVE | {"heel": 5})
    case = box.analysis(lift(box, load_for(5), 7.0)).verdict(["case"]).cases[0]
    assert case.kg_max == pytest.approx(8.0, abs=2e-3)
    for kg, passed in (case.kg_max, True), (case.kg_max + 0.02, False):
        assert checked(box, lift(box, load_for(5), kg))["lifting_heel"].passed is passed


def test_the_area_against_the_wind_ends_at_their_second_crossing(tmp_path):
    box = barge(tmp_path, LIMITED | {"weather": WEATHER | {"wind_pressure": 4000}})
    (section, heel), lever = loaded(box, 100), 4000 * (180 * 3 + 49 * 28.5) / (9810 * MASS)
    end = root(lambda end: section.gz(end) - lever, 25, 80, 24)
    ratio = section.under_curve(heel, end) / (lever * math.radians(end - heel))
    assert checked(box, lift(box, 100))["lifting_wind"].value == pytest.approx(ratio, abs=3e-3)


def test_a_load_that_capsizes_her_fails_each_limit_on_its_own_side(tmp_path):
    box = barge(tmp_path, LIMITED)
    found = checked(box, lift(box, 400, 11.0))
    senses = {
        "lifting_heel": "at most",
        "lifting_deck_edge": "at least",
        "lifting_wind": "at least",
    }
    for name, sense in senses.items():
        assert (found[name].value, found[name].sense, found[name].passed) == (None, sense, False)


def test_if_she_lolls_the_freeboard_is_that_at_the_larger_heel(tmp_path):
    box, kg = barge(tmp_path), DRAUGHT / 2 + BM + 0.1
    heel = math.radians(root(Section(box, DRAUGHT, kg, 0.003).gz, 5, 16, 24))
    check = checked(box, lift(box, 1, kg, counter=OUTREACH - 0.003 * MASS))["lifting_freeboard"]
    assert check.value == pytest.approx(3 * math.cos(heel) - 10 * math.sin(heel), abs=2e-3)


@pytest.mark.parametrize(("y", "side"), [(-9, "port"), (9, "starboard")])
def test_if_she_may_swing_either_way_the_worse_is_checked_and_drawn(tmp_path, y, side):
    """She lolls with a load over her centreline, and has a vent on one side alone."""
    chart = [CRANE["chart"][0] | {"outreach": 0}]
    box = barge(tmp_path, {"chart": chart}, openings=[{"id": "V", "at": [30, y, 5.4]}])
    hook = {"load": 200, "outreach": 0, "slew": 0}
    hung = {"mass": 200, "lcg": 30, "vcg": HEAD}
    cargo = balancing([box.file["lightship"], hung], MASS, (30, 0.002, DRAUGHT / 2 + BM + 0.1))
    case = {"id": "case", "regime": "lifting-sheltered", "hook": hook, "items": [cargo]}
    assert checked(box, case)["load_loss"].side == side
    loss = reported("lifting", box, case).losses["case"]
    assert loss.end == pytest.approx(math.degrees(math.atan((5.4 - 3490 / 1230) / 9)), abs=ANGLE)
    upright = np.interp(0, *zip(*loss.before, strict=True))
    assert upright == pytest.approx(0.002 if side == "port" else -0.002, abs=2e-4)
    assert loss.after[0][0] == pytest.approx(loss.start - 10)


def test_without_counter_ballast_she_swings_from_her_heel_to_upright(tmp_path):
    box = barge(tmp_path)
    heel, (after, _) = loaded(box, 100)[1], bare(box, 100)
    check = checked(box, lift(box, 100))["load_loss"]
    assert check.limit == pytest.approx(after.under_curve(0, heel), abs=5 * AREA)


def test_without_her_windage_the_wind_is_not_evaluated(tmp_path):
    row = {"outreach": 20, "load": 100, "head": 30}
    frame = {"pivot": [50, 0, 11], "slew": [90, 90], "chart": [row], "heel": 5, "load_area": 0}
    limits = {"method": "limited", "weather": WEATHER, "wave_height": 1, "modes": [ROUND]}
    keys = {"lifting": frame | limits, "lightship": {"mass": 10150}}
    box = tabulated(tmp_path, keys=keys, windage=windage(draughts=(2, 3)))
    check = checked(box, hooked(ROUND, 100, 20, 90))["lifting_wind"]
    assert (check.sense, check.limit, check.passed) == ("at least", 1.4, None)
