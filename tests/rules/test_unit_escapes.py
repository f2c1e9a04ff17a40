"""What could let a unit pass unchecked: an azimuth, a draught, her ice, or a missing input."""

from dataclasses import replace

import pytest
from typer.testing import CliRunner

from booklet.analysis.search import Search
from booklet.cli.commands import app
from booklet.errors import InputError
from booklet.rules.condition import Condition
from booklet.rules.modu2022 import criteria
from booklet.rules.modu2022.axes import SCAN, Axes, axes
from booklet.rules.modu2022.wind import heeling
from booklet.statics.weights import Weight
from tests.ships import SEA, Box, _merged, checks
from tests.units import (
    CALM,
    COLUMNS,
    DRAUGHT,
    KM,
    MASS,
    STILL,
    Square,
    displacement,
    of_a_unit,
    rig,
    steady_wind,
)

approx = pytest.approx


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


def test_an_opening_that_only_ice_brings_too_low_fails_her(tmp_path):
    """Another case has less KG in hand, and is the one that would be shown iced."""
    low = {"id": "low", "at": [20, 0, DRAUGHT + 0.6 + 3 * 2 + 0.001]}
    transit = STILL | {"motion_variance": 4}
    square = Square(tmp_path, lever=0.01, transit=transit, openings=[low])
    square.file["ship"]["icing"] = "full"
    found = square.cases(
        square.loaded(DRAUGHT, 8, id="deep", regime="transit"),
        square.loaded(DRAUGHT, KM - 2, id="tender", regime="operating"),
    )
    assert [checks(found[key])["opening_height"].passed for key in ("deep", "deep-ice")] == [
        True,
        False,
    ]


def test_her_table_has_the_windage_of_the_loads_of_its_mode(tmp_path):
    stack = {"id": "stack", "mass": 10, "lcg": 20, "vcg": 30}
    stack["outline"] = [[0, 24], [40, 24], [40, 60], [0, 60]]
    square = Square(tmp_path, lever=None, transit=STILL | {"loads": [stack]})
    analysis = square.analysis(
        {
            "id": "own",
            "regime": "transit",
            "items": [stack | {"mass": MASS - square.displacement(2.4)}],
        }
    )
    assessor = analysis.cases.assessor
    case = assessor.loading(analysis.plan("own"))
    row = analysis.regimes["transit"].loading(assessor, case.upright)
    bare = analysis.regimes["operating"].loading(assessor, case.upright)
    assert heeling(row, 90).moment == approx(heeling(case, 90).moment)
    assert heeling(row, 90).moment > 3 * heeling(bare, 90).moment


LEGS = {"mass": 300, "lcg": 20, "vcg": 30, "length": 90, "tip": 0}
LEG = {"id": "leg", "surface": "three-sided-leg", "box": [18, 22, -2, 2, 0, 90]}


@pytest.mark.parametrize(
    ("weather", "lacking"),
    [(None, ["derrick", "legs"]), ({"members": []}, ["legs"]), ({"members": [LEG]}, [])],
)
def test_windage_that_is_not_given_is_not_evaluated(tmp_path, weather, lacking):
    square = Square(tmp_path, "self-elevating", unit={"legs": LEGS}, unit_weather=weather)
    said = square.analysis().rules.paged["unit_weather"].unevaluated(None)
    assert [str(each).split()[4].strip(",") for each in said] == lacking


def test_legs_are_not_lowered_beyond_their_length(tmp_path):
    unit = {"legs": LEGS, "survival": CALM | {"legs_down": 90}}
    with pytest.raises(InputError, match="her legs are 90 m long"):
        Square(tmp_path, "self-elevating", unit=unit).analysis().verdict()


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"ship": {"type": "submersible"}}, r"\[submersible, column-stabilised\]"),
        ({"unit_weather": {"drift_depth": [[5, 2], [18, -50]]}}, "far above the water"),
        ({"windage": [{"id": "mast", "area": 9, "x": 9, "z": 40}]}, "do not read it"),
    ],
)
def test_a_mistake_is_refused_once(tmp_path, keys, message):
    own = rig(tmp_path)
    own.file = _merged(own.file, keys)
    with pytest.raises(InputError, match=message) as refusal:
        own.analysis().verdict()
    assert len(refusal.value.problems) == 1


@pytest.mark.parametrize("kind", ["floating-platform", "submersible", "ship-shaped-unit"])
def test_each_type_with_no_example_goes_through_check(tmp_path, kind):
    tank = {"id": "B", "content": "ballast", "density": SEA, "box": [10, 30, -10, 10, 0, 8]}
    keys = {"tanks": [tank], "lightship": {"mass": 17000, "vcg": 8}, "standard_cases": True}
    unit = {"changing_draught": CALM | {"draught": 11.5}} if kind == "submersible" else {}
    square = Square(tmp_path, kind, 0.1, unit=unit, openings=[], **keys)
    if kind == "ship-shaped-unit":
        square.file["rules"], square.file["ship"]["area"] = ["rs-modu-2022", "rs-2024"], "R1"
    assert CliRunner().invoke(app, ["check", str(square.write())]).exit_code == 0
