"""What could let a unit pass unchecked: an azimuth, a draught, her ice, or a missing input."""

from dataclasses import replace
from pathlib import Path

import pytest
from typer.testing import CliRunner

import booklet
from booklet.analysis.pipeline import Analysis
from booklet.analysis.search import Search
from booklet.cli.commands import app
from booklet.errors import InputError
from booklet.rules.check import Check
from booklet.rules.condition import Condition
from booklet.rules.modu2022 import criteria
from booklet.rules.modu2022.axes import SCAN, Axes
from booklet.rules.modu2022.wind import heeling
from booklet.statics.weights import Weight
from tests.rules.test_unit_cases import COLUMNS, STILL, displacement, rig, unit_chapter
from tests.ships import SEA, _merged, checks
from tests.units import CALM, DRAUGHT, KM, MASS, Square

approx = pytest.approx
EXAMPLES = Path(__file__).parents[2] / "vessels"


def example(name, regime, draught):
    """The loading of a row of her table, as a case with G at any height."""
    analysis = Analysis(booklet.load(EXAMPLES / name / "vessel.yaml"))
    assessor, own = analysis.cases.assessor, analysis.regimes[regime]
    (upright,) = analysis.ship.form.at_draughts([draught], 0.0)
    loading = own.loading(assessor, upright)
    return lambda kg: replace(loading, weight=Weight(loading.weight.mass, loading.gravity_at(kg)))


def test_she_fails_where_she_turns_early_between_two_azimuths_of_the_scan():
    condition = Condition(example("semi-submersible", "changing-draught", 7.99)(31.0))
    assert min(each.ratio for each in Axes(condition).around(SCAN)) > 2
    check = criteria.area_ratio.test(condition)
    assert (check.passed, check.azimuth % 15 > 0) == (False, True)


@pytest.mark.parametrize(("name", "draught"), [("semi-submersible", 7.0), ("jack-up", 4.8)])
def test_a_limit_set_by_turning_is_that_of_a_case(name, draught):
    at = example(name, "transit", draught)
    kg = Search(at(20.0)).allowable([criteria.dynamic_heel], each=True).kg_max
    found = [
        criteria.dynamic_heel.test(Condition(at(kg + rise), printed=True)) for rise in (0, 0.02)
    ]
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


def ballasting(tmp_path, vcg, icing="none", **sequence):
    own = rig(tmp_path, sequences=[{"id": "down", "start": "start", **sequence}])
    own.file = _merged(
        own.file, {"standard_cases": False, "lightship": {"vcg": vcg}, "ship": {"icing": icing}}
    )
    return own


def test_ballasting_is_repeated_with_ice(tmp_path):
    """Without ice her least GM is 0.45 m, as the pontoons go under."""
    mass = displacement(6.01)
    ballast, km = mass - 10000, (11520 * 3 + 5.76 * 6.005 + COLUMNS * 637) / (mass / SEA)
    moments = ballast * (ballast / SEA / 960) / 2 + 2 * SEA * 12 * 40**3 / 12
    steps = [{"tanks": {"MP": 45, "MS": 45}}]
    own = ballasting(tmp_path, ((km - 0.45) * mass - moments) / 10000, "full", steps=steps)
    analysis = own.analysis({"id": "start", "regime": "transit"})
    found = unit_chapter(analysis)._checked(analysis.survey)
    assert [any("gm" in each.unmet for each in run.stages) for _, run in found] == [False, True]
    assert "down, iced" in str([*unit_chapter(analysis).failures(analysis.survey)][-1])


def test_ballasting_that_stops_short_of_her_cases_is_not_evaluated(tmp_path):
    own = ballasting(tmp_path, 15, draught=5.8)
    own.displacement = displacement
    analysis = own.analysis(
        {"id": "start", "regime": "transit"}, own.loaded(18, 12, regime="operating")
    )
    said = [str(each) for each in unit_chapter(analysis).unevaluated(analysis.survey)]
    assert "between the draughts 5.80 and 18.00 m" in said[-1]


def test_a_long_step_is_checked_in_full_along_its_way(tmp_path):
    """A criterion that fails only from 11 to 15 m, far from her least GM."""
    every = {f"{name}{side}": 75 for name in "AMF" for side in "PS"}
    analysis = ballasting(tmp_path, 15, steps=[{"tanks": every}]).analysis(
        {"id": "start", "regime": "transit"}
    )
    midway = replace(
        criteria.gm,
        id="midway",
        test=lambda condition: Check.at_least("", abs(condition.upright.draught - 13), 2),
    )
    analysis.survey.criteria = lambda _: [midway]
    (failure,) = unit_chapter(analysis).failures(analysis.survey)
    assert str(failure).endswith("midway.")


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
