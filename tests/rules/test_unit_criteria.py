"""Section 3 of the rules for units, on a square pontoon whose levers have a closed form."""

import math

import pytest
from scipy.optimize import brentq

from tests.ships import checks
from tests.turning import turned_file
from tests.units import (
    CALM,
    DRAUGHT,
    KM,
    MASS,
    Square,
    area,
    lever,
    vent,
)

approx = pytest.approx
FLOODING = math.radians(15)
SHORT = {"hull": {"box": [5, 35, -20, 20, 0, 24]}, "dimensions": {"lpp": 30, "x_ap": 5}}
SHORT["lightship"] = {"lcg": 20}


def ratio(gm, wind):
    return area(gm, 15) / (wind * FLOODING)


def first_crossing(gm, wind):
    return brentq(lambda heel: lever(gm, heel) - wind, 0, 19)


def area_c(gm, wind, start):
    first = first_crossing(gm, wind)
    return wind * math.radians(first - start) - (area(gm, first) - area(gm, start))


@pytest.mark.parametrize(
    ("type", "least", "clause"),
    [("floating-platform", 1.4, "3.1.5.2"), ("column-stabilised", 1.3, "3.2.1.2.1")],
)
@pytest.mark.parametrize("excess", [-0.01, 0.01])
def test_the_ratio_of_areas_is_that_of_her_type(tmp_path, type, least, clause, excess):
    wind = area(3, 15) / ((least + excess) * FLOODING)
    check = Square(tmp_path, type, wind).check("area_ratio", 3)
    assert check.value == approx(least + excess, abs=1e-3)
    assert (check.limit, check.clause, check.azimuth) == (least, clause, 90)
    assert check.passed is (excess > 0)


@pytest.mark.parametrize("roll_from", ["upright", "wind-heel"])
@pytest.mark.parametrize("roll", [3.0, 12.0])
def test_the_roll(tmp_path, roll_from, roll):
    gm, wind, first = 3, 0.25, first_crossing(3, 0.25)
    seaway = CALM | {"roll_variance": (roll / 3) ** 2}
    square = Square(tmp_path, lever=wind, transit=seaway, unit={"roll_from": roll_from})
    found = square.checks(gm, "rolling_area_ratio", "dynamic_heel")
    start = -roll + first * (roll_from == "wind-heel")
    b = area(gm, first) + wind * math.radians(15 - first)
    expected = area(gm, 15) / (b + area_c(gm, wind, start))
    assert found["rolling_area_ratio"].value == approx(expected, rel=2e-3)
    assert found["rolling_area_ratio"].limit == 1.1
    assert found["rolling_area_ratio"].passed is (roll == 3)

    def left(heel):
        return area(gm, heel) - area(gm, start) - wind * math.radians(heel - start)

    heel = found["dynamic_heel"]
    if roll == 3:
        assert (heel.value, heel.limit) == approx((brentq(left, first, 15), 15), abs=0.02)
    assert heel.passed is (left(15) > 0) is (roll == 3)


def test_the_roll_about_each_axis_is_its_own(tmp_path):
    def worst(pitching, rolling):
        variance = [{"azimuth": 0, "variance": pitching}, {"azimuth": 90, "variance": rolling}]
        ahead = {"id": "ahead", "at": [40, 0, vent(15)["at"][2]]}
        square = Square(
            tmp_path, transit=CALM | {"roll_variance": variance}, openings=[vent(15), ahead]
        )
        return square.check("rolling_area_ratio", 4)

    pitching, rolling = worst(4, 1), worst(1, 4)
    assert (pitching.azimuth, rolling.azimuth) == (0, 90)
    assert pitching.value == approx(rolling.value, rel=1e-3)


@pytest.mark.parametrize(
    ("type", "regime", "least"),
    [
        ("floating-platform", "transit", 0.6),
        ("column-stabilised", "operating", 1.0),
        ("column-stabilised", "changing-draught", 0.3),
    ],
)
def test_the_least_gm(tmp_path, type, regime, least):
    square = Square(tmp_path, type, 0.01)
    found = [square.check("gm", least + excess, regime) for excess in (-0.002, 0.002)]
    assert [(each.limit, each.passed) for each in found] == [(least, False), (least, True)]


def test_her_gm_is_about_the_weakest_axis(tmp_path):
    square = Square(tmp_path, **SHORT)
    square.length, square.midship = 30, 20
    case = square.case(DRAUGHT, 10, regime="transit")
    assert case.gm == checks(case)["gm"].value == approx(5 + 30**2 / 120 - 10)
    assert checks(case)["gm"].azimuth == 0


@pytest.mark.parametrize(("moved", "passed"), [(1, True), (530, True), (555, False)])
def test_gm_against_a_moved_load(tmp_path, moved, passed):
    hook = {"id": "hook", "mass": 1, "stowed": [20, 0, 25]}
    square = Square(tmp_path, unit={"largest_moved": moved, "movable": [hook]})
    check = square.check("gm_openings", 3)
    assert check.limit == approx(60 * max(moved / MASS, 0.01) * 20 / (15 - 35 / 20), rel=1e-3)
    assert (check.azimuth, check.passed) == (90, passed)


def test_a_high_opening_near_the_axis_asks_no_great_gm(tmp_path):
    """Toward 15° it is 0.4 m from the axis, and 35/l_f would be more than its flooding angle."""
    mast = {"id": "mast", "at": [20, 1.5, 20]}
    check = Square(tmp_path, openings=[mast]).check("gm_openings", 3)
    assert (check.limit, check.azimuth, check.passed) == (approx(60 * 0.01 * 1.5 / 15), 90, True)


@pytest.mark.parametrize(("height", "passed"), [(0.705, False), (0.72, True)])
def test_an_opening_near_the_axis_must_still_be_high_at_fifteen_degrees(tmp_path, height, passed):
    """It is then 0.603 or 0.618 m above the water, where 35/l_f degrees leave 0.611 m."""
    low = {"id": "low", "at": [20, 0.3, DRAUGHT + height]}
    assert Square(tmp_path, openings=[low]).check("gm_openings", 3).passed is passed


def test_where_no_opening_floods_the_lowest_for_its_distance_counts(tmp_path):
    """On her beam ends the water is 3.3 m from her centreplane, and both are dry."""
    masts = [{"id": f"m{y}", "at": [20, y, 60]} for y in (1, 2)]
    check = Square(tmp_path, openings=masts).check("gm_openings", 0.7)
    assert check.limit == approx(60 * 0.01 * 2 / 15)


@pytest.mark.parametrize(("least", "passed"), [(10.0009, True), (10.0011, False)])
def test_she_is_no_shallower_than_her_mode_allows(tmp_path, least, passed):
    square = Square(tmp_path, transit=CALM | {"least_draught": least})
    assert square.check("least_draught", 3).passed is passed


@pytest.mark.parametrize(("left", "passed"), [(0.599, False), (0.601, True)])
def test_an_opening_above_the_waves(tmp_path, left, passed):
    variance = ((20 * math.tan(FLOODING) - left) / 3) ** 2
    seaway = CALM | {"motion_variance_at": {"vent": variance}}
    square = Square(tmp_path, transit=seaway, openings=[vent(15), vent(10, "sheltered")])
    check = square.check("opening_height", 3)
    assert (check.value, check.passed) == (approx(left), passed)


@pytest.mark.parametrize("heel", [0.495, 0.505])
def test_a_list_about_any_axis_spoils_the_positive_curve(tmp_path, heel):
    off = lever(3, heel) / math.cos(math.radians(heel)) / math.sqrt(2)
    check = Square(tmp_path).check("positive_curve", 3, tcg=-off, lcg=20 + off)
    assert (check.value, check.azimuth) == approx((heel, 315), abs=0.004)
    assert check.passed is (heel < 0.5)


@pytest.mark.parametrize("roll", [14.9, 15.1])
def test_the_maximum_lies_beyond_the_roll_in_a_heavier_sea(tmp_path, roll):
    seaway = CALM | {"heavier_roll_variance": (roll / 3) ** 2}
    check = Square(tmp_path, "column-stabilised", transit=seaway).check("peak_angle", 3)
    assert (check.value, check.limit) == approx((15, roll), abs=0.01)
    assert check.passed is (roll < 15)


def test_without_her_motions_she_does_not_comply(tmp_path):
    case = Square(tmp_path, "column-stabilised", 0.1, transit={}).at(3)
    unknown = {each.id: each.note for each in case.checks if not each.passed}
    assert {name: note.split("“")[1] for name, note in unknown.items()} == {
        "opening_height": "unit.transit.motion_variance”. At the opening vent.",
        "rolling_area_ratio": "unit.transit.roll_variance”.",
        "dynamic_heel": "unit.transit.roll_variance”.",
        "peak_angle": "unit.transit.heavier_roll_variance”.",
    }
    assert {each.passed for each in case.checks} == {True, None}
    assert (case.complies, case.kg_max) == (False, None)


def test_without_her_openings_only_gm_and_draught_are_known(tmp_path):
    case = Square(tmp_path, lever=0.1, openings=None).at(3)
    assert [each.id for each in case.checks if each.passed is not None] == ["gm", "draught"]


def test_allowable_kg_is_where_the_ratio_of_areas_is_met(tmp_path):
    square = Square(tmp_path, transit=CALM | {"roll_variance": 0.1})
    (row,) = square.analysis().limits([MASS], regime="transit")
    gm = brentq(lambda gm: ratio(gm, 0.3) - 1.4, 0, 9)
    assert (row.limiting, row.kg_max) == ("area_ratio", approx(KM - gm, abs=0.005))
    assert row.by_criterion["gm"] == approx(KM - 0.6, abs=0.001)


def test_a_damage_limit_on_gm_holds_about_every_axis(tmp_path):
    (tmp_path / "limit.csv").write_text("draught_m,min_gm_m\n1,3\n12,3\n")
    square = Square(tmp_path, subdivision={"limits": "limit.csv"}, **SHORT)
    square.length, square.midship = 30, 20
    check = square.check("subdivision", KM - 10)
    assert (check.value, check.passed, check.clause) == (approx(2.5), False, "1.4.8.2.10")


def test_turning_her_turns_the_worst_axes_and_changes_no_verdict(tmp_path):
    """In her own wind, with a tower off her centre."""
    tower = {"id": "tower", "surface": "box", "area": 900, "at": [25, 5, 50]}
    square = Square(
        tmp_path,
        lever=None,
        hull={
            "box": None,
            "shapes": [{"id": "hull", "role": "hull", "box": [2, 38, -20, 20, 0, 24]}],
        },
        openings=[{"id": "vent", "at": [31, 16, 15]}],
        unit_weather={"members": [tower]},
    )
    square.length = 36
    square.file["cases"] = [square.loaded(DRAUGHT, 13.2, regime="survival")]
    before = square.analysis().verdict(["case"]).cases[0]
    square.file = turned_file(square.file, 30, (20, 0))
    after = square.analysis().verdict(["case"]).cases[0]
    assert {each.passed for each in before.checks} == {True, False}
    for one, other in zip(before.checks, after.checks, strict=True):
        assert (other.id, other.passed) == (one.id, one.passed)
        figures = [[each.value or 0.0, each.limit] for each in (one, other)]
        assert figures[1] == approx(figures[0], rel=1e-3, abs=1e-6)
        if one.id in ("gm", "gm_openings", "area_ratio"):
            assert (other.azimuth - one.azimuth) % 180 == approx(30)
    assert after.kg_max == approx(before.kg_max, abs=0.005)
