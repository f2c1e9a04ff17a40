"""What could let a unit pass unchecked: her ice, her deck load, or a missing input."""

import pytest
from typer.testing import CliRunner

from booklet.cli.commands import app
from booklet.rules.modu2022.wind import heeling
from tests.ships import SEA, checks
from tests.units import (
    CALM,
    DRAUGHT,
    KM,
    MASS,
    STILL,
    Square,
)

approx = pytest.approx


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


@pytest.mark.parametrize("kind", ["floating-platform", "submersible", "ship-shaped-unit"])
def test_each_type_with_no_example_goes_through_check(tmp_path, kind):
    tank = {"id": "B", "content": "ballast", "density": SEA, "box": [10, 30, -10, 10, 0, 8]}
    keys = {"tanks": [tank], "lightship": {"mass": 17000, "vcg": 8}, "standard_cases": True}
    unit = {"changing_draught": CALM | {"draught": 11.5}} if kind == "submersible" else {}
    square = Square(tmp_path, kind, 0.1, unit=unit, openings=[], **keys)
    if kind == "ship-shaped-unit":
        square.file["rules"], square.file["ship"]["area"] = ["rs-modu-2022", "rs-2024"], "R1"
    assert CliRunner().invoke(app, ["check", str(square.write())]).exit_code == 0
