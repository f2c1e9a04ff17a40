"""1.4.2.1: the search for a unit's worst azimuth."""

import math
from dataclasses import replace

import pytest

from booklet.analysis.search import Search
from booklet.rules.check import Check
from booklet.rules.condition import Condition
from booklet.rules.modu2022 import criteria
from booklet.rules.modu2022.axes import SCAN, Axes, axes
from booklet.statics.weights import Weight
from tests.ships import SEA, Box
from tests.units import (
    CALM,
    COLUMNS,
    DRAUGHT,
    KM,
    Square,
    condition_of,
    displacement,
    lever,
    of_a_unit,
    rig,
    steady_wind,
    vent,
)

approx = pytest.approx


@pytest.fixture(scope="module")
def loading(tmp_path_factory):
    """In her own wind, so that her sides are alike. She floods at 5° or less toward any azimuth."""
    corners = [{"id": f"v{x}", "at": [x, *vent(5)["at"][1:]], "mirrored": True} for x in (0, 40)]
    square = Square(tmp_path_factory.mktemp("square"), lever=None, openings=corners)
    return condition_of(square.analysis(square.loaded(DRAUGHT, 8, regime="transit"))).loading


def dip(azimuth, depth):
    """A check whose margin has straight sides, and is least at this azimuth."""
    return lambda each: Check.at_least("", abs(each.azimuth - azimuth) + depth, 0)


@pytest.mark.parametrize("azimuth", [31.875, 35.625, 37.5, 43.125])
def test_a_trial_kg_fails_in_a_dip_between_two_azimuths_of_the_scan(loading, azimuth):
    """A trial need be exact only in whether it holds."""
    check = Axes(Condition(loading, 8.5)).worst(dip(azimuth, -0.01))
    assert (check.passed, check.azimuth) == (False, azimuth)


def test_a_printed_check_is_narrowed_though_it_is_far_from_its_limit(loading):
    check = Axes(Condition(loading, printed=True)).worst(dip(37.5, 100))
    assert (check.value, check.azimuth) == (100, 37.5)


def test_a_failure_governs_what_was_not_evaluated_and_that_a_pass(loading):
    own = Axes(Condition(loading, 8.5))

    def worst(outcomes):
        return own.worst(lambda each: Check("", 1, 0, "at least", outcomes.get(each.azimuth, True)))

    assert (worst({30: None}).azimuth, worst({30: None, 60: False}).azimuth) == (30, 60)


def test_a_trial_kg_has_the_levers_of_its_own_g_to_both_sides(loading):
    (found,) = Axes(Condition(loading, 8.5)).around([90])
    assert [found.curve.at(each) for each in (-4, 4)] == approx(
        [lever(KM - 8.5, each) for each in (-4, 4)], abs=1e-4
    )


@pytest.mark.parametrize(("port", "to_port"), [(1, False), (4, True)])
def test_a_roll_that_differs_to_port_is_checked_to_port(tmp_path, port, to_port):
    variance = [{"azimuth": a, "variance": v} for a, v in ((0, 0.1), (90, 1), (270, port))]
    vents = [vent(10) | {"mirrored": True}]
    square = Square(tmp_path, lever=None, transit={"roll_variance": variance}, openings=vents)
    assert (square.check("rolling_area_ratio", 6).azimuth > 180) is to_port


def test_a_symmetric_unit_is_scanned_on_one_side(loading):
    own, asked = Axes(Condition(loading)), []
    assert own.worst(lambda each: asked.append(each.azimuth)) is None
    assert (asked, own.swings) == (list(range(0, 181, 15)), False)


def test_a_case_is_inclined_with_her_own_g_and_trials_share_one_a_little_above(loading):
    case, trial, next_trial = (Axes(Condition(loading, kg)).traced[2] for kg in (8, 8.5, 8.6))
    assert case == approx(8)
    assert 8.6 < trial == next_trial
    assert trial / (KM - trial) < 1.17 * 8.5 / (KM - 8.5)


def test_the_curve_goes_on_to_windward_as_far_as_she_rolls(tmp_path):
    """Toward 240° and 60° she floods at under 10°, and rolls by 18°. G is off her centre."""
    vents = [vent(5) | {"mirrored": True}]
    square = Square(tmp_path, transit={"roll_variance": 36}, openings=vents)
    case = square.loaded(DRAUGHT, 8, tcg=0.1, regime="transit")
    (found,) = Axes(condition_of(square.analysis(case))).around([240])
    off = 0.1 * math.sin(math.radians(60)) * math.cos(math.radians(18))
    assert found.curve.first <= -18
    assert found.curve.at(-18) == approx(off - lever(KM - 8, 18), abs=1e-3)


def twin_pontoons(folder):
    """Her columns stand almost in a square, so that neither axis holds her firmly."""
    shapes = [{"id": "deck", "role": "deck", "box": [10, 80, -35, 35, 30, 37]}]
    for y in (-27, 27):
        shapes.append({"id": f"p{y}", "role": "pontoon", "box": [0, 90, y - 7.5, y + 7.5, 0, 8]})
        for x in (17, 73):
            box = [x - 5.75, x + 5.75, y - 5.75, y + 5.75, 8, 30]
            shapes.append({"id": f"c{x}{y}", "role": "column", "box": box})
    modes = {"transit": CALM, "operating": CALM | {"draught": 18}, "survival": CALM}
    return Box(
        folder,
        *(90.0, 70.0, 37.0, 20.0),
        **of_a_unit("column-stabilised"),
        hull={"box": None, "shapes": shapes},
        lightship={"mass": 9000},
        openings=[{"id": f"v{x}", "at": [x, 31, 37.6], "mirrored": True} for x in (13, 77)],
        unit=modes | {"changing_draught": CALM},
        unit_weather=steady_wind(1.0, 21000),
    )


def triangle(folder):
    """The hull of a jack-up."""
    outline = [[0, -28], [16, -28], [58, -7], [58, 7], [16, 28], [0, 28]]
    vents = [8, 9, 11.5], [22, 16, 11.5], [41, 6, 13]
    return Box(
        folder,
        *(58.0, 56.0, 7.5, 4.8),
        **of_a_unit("floating-platform"),
        hull={"box": None, "prism": {"bottom": 0, "top": 7.5, "outline": outline}},
        openings=[{"id": f"v{at[0]}", "at": at, "mirrored": True} for at in vents],
        unit={"transit": CALM | {"roll_variance": 4}, "operating": CALM, "survival": CALM},
        unit_weather=steady_wind(0.5, 11000),
    )


def row_of(unit, regime, draught):
    """The loading of a row of her table, as a case with G at any height."""
    analysis = unit.analysis()
    (upright,) = analysis.ship.form.at_draughts([draught], 0.0)
    loading = analysis.regimes[regime].loading(analysis.cases.assessor, upright)
    return lambda kg: replace(loading, weight=Weight(loading.weight.mass, loading.gravity_at(kg)))


def test_she_fails_where_she_turns_early_between_two_azimuths_of_the_scan(tmp_path):
    condition = Condition(row_of(twin_pontoons(tmp_path), "changing-draught", 7.99)(32.0))
    assert min(each.ratio for each in axes(condition).around(SCAN)) > 1.7
    assert axes(condition).swings
    check = criteria.area_ratio.test(condition)
    assert (check.passed, check.azimuth % 15 > 0) == (False, True)


@pytest.mark.parametrize(("unit", "draught"), [(twin_pontoons, 7.0), (triangle, 4.8)])
def test_a_limit_set_by_turning_is_that_of_a_case(tmp_path, unit, draught):
    """By the curves of another G the first has too high a limit, and the second too low."""
    at, criterion = row_of(unit(tmp_path), "transit", draught), criteria.dynamic_heel
    search = Search(at(20.0))
    kg = search.allowable([criterion], each=True).kg_max
    assert abs(search.estimate([criterion], each=True).kg_max - kg) > 0.1
    found = [criterion.test(Condition(at(kg + rise), printed=True)) for rise in (0, 0.02)]
    assert [each.passed for each in found] == [True, False]


def test_a_slight_list_does_not_hide_the_gm_with_her_pontoons_just_under(tmp_path):
    mass = displacement(6.02)
    km = (11520 * 3 + 0.02 * COLUMNS * 6.01 + COLUMNS * (25**2 + 12)) / (mass / SEA)
    own = rig(tmp_path)
    own.file["standard_cases"], own.displacement = False, lambda _: mass
    analysis = own.analysis(own.loaded(6.02, km - 0.2, tcg=0.005, regime="changing-draught"))
    condition = Condition(analysis.cases.assessor.loading(analysis.plan("case")))
    assert Axes(condition).rest.least_gm(condition.gravity) > 5
    check = criteria.gm.test(condition)
    assert check.passed is False
    assert axes(condition).gm(90) < 0.3
