"""The floodings that limit KG in the booklet, and files that are refused."""

import pytest
from scipy.optimize import brentq

import booklet
from booklet.analysis.damage.information import DamageAnalysis
from booklet.rules.damage import faults
from tests.damage.barge import MIDDLE, WING, Wing, compartment
from tests.ships import Box, balancing, checks, tank, thin_tables

LIMIT = brentq(lambda kg: Wing(4, kg).gz(20), 5, 9)


def barge(folder, **keys):
    return Box(folder, **{"compartments": [WING], "damage": {"compulsory": [["W"]]}} | keys)


@pytest.mark.parametrize(("added", "passed"), [(-0.002, True), (0.002, False)])
def test_it_is_one_more_check(tmp_path, added, passed):
    both = {"compartments": [WING, MIDDLE], "damage": {"compulsory": [["M"], ["W"]]}}
    case = barge(tmp_path, **both).case(4, LIMIT + added)
    check = checks(case)["damage"]
    assert (check.limit, case.complies) == (pytest.approx(LIMIT, abs=5e-4), passed)
    assert "not Part V" in check.note


def test_it_is_one_more_curve_beside_the_approved_limit(tmp_path):
    (tmp_path / "limit.csv").write_text("draught_m,max_kg_m\n0.5,9\n9,9\n")
    box = barge(tmp_path, subdivision={"limits": "limit.csv"})
    (row,) = box.analysis(box.loaded(4, 6)).limits([box.displacement(4)])
    assert (row.limiting, row.kg_max) == ("damage", pytest.approx(LIMIT, abs=5e-4))
    assert row.by_criterion["subdivision"] == pytest.approx(9, abs=1e-5)


@thin_tables()
def test_it_does_not_stand_in_for_subdivision(tmp_path):
    box = barge(tmp_path, subdivision=None, summer=2.5)
    results = box.analysis(box.loaded(2, 6)).results()
    assert "subdivision" in results.not_supplied
    assert results.reports.damage.floodings[0].permeabilities == {"W": 1.0}


def test_no_kg_helps_a_deck_that_goes_under(tmp_path):
    box = barge(tmp_path, compartments=[compartment("W", (20, 80))])
    case = box.case(4.2, 3)
    assert (checks(case)["damage"].passed, case.kg_max, case.limiting) == (False, None, "damage")


def test_a_full_tank_that_runs_out_may_be_the_worse(tmp_path):
    """High above the water, it matters only when full."""
    tanks = [tank("T", "ballast", [30, 70, 6, 10, 6.5, 10], 1.025)]
    box = barge(tmp_path, compartments=[MIDDLE], tanks=tanks, damage={"compulsory": [["T"]]})
    limit = checks(box.case(4, 6))["damage"].limit
    water = {"mass": 1.025 * 560, "lcg": 50, "tcg": 8, "vcg": 8.25}
    for added, survives in ((-0.01, True), (0.01, False)):
        cargo = balancing(
            [box.file["lightship"], water], box.displacement(4), (50, 0, limit + added)
        )
        analysis = box.analysis({"id": "full", "items": [cargo], "tanks": {"T": 100}})
        assert DamageAnalysis(analysis).one("full", ["T"]).survives is survives


def test_unknown_openings_leave_it_not_evaluated(tmp_path):
    assert checks(barge(tmp_path, openings=None).case(4, 6))["damage"].passed is None


ITEM = {"name": "Cargo", "mass": 100, "lcg": 50, "vcg": 3, "hold": "H"}
HOLDS = [{"id": "H", "box": [40, 60, -5, 5, 0, 10]}]


def carrying(cargo, **keys):
    item = {key: value for key, value in (ITEM | {"cargo": cargo} | keys).items() if value}
    return {"holds": HOLDS, "cases": [{"id": "own", "items": [item]}]}


@pytest.mark.parametrize(
    ("keys", "place", "cure"),
    [
        ({"damage": {"compulsory": [["WW"]]}}, "damage.compulsory[0][0]", "`W`"),
        ({"damage": {"compulsory": [[]]}}, "damage.compulsory[0]", "empty"),
        ({"damage": {"compulsory": ["W"]}}, "damage.compulsory", "list of lists"),
        ({"tanks": [tank("W", "ballast", [0, 5, 0, 5, 0, 5])]}, "compartments[0]", "another `id`"),
        ({"damage": {"permeabilities": [0.9, 0.8, 1]}}, "damage.permeabilities", "rising"),
        ({"damage": {"trim": [1, -1]}}, "damage.trim", "least"),
        ({"damage": {"cargo": "jute"}}, "damage.cargo", "stowage_factor"),
        ({"damage": {}, "compartments": None}, "damage", "add `compartments`"),
        ({"ship": {"type": "other"}}, "ship.type", "Part V"),
        ({"compartments": [{"id": "W"}]}, "compartments[0]", "no shape"),
        ({"compartments": [WING, WING]}, "compartments[1].id", "its own"),
        (
            {"compartments": [WING | {"permeability": 95}]},
            "compartments[0].permeability",
            "fraction",
        ),
        ({"compartments": [compartment("W", (200, 210))]}, "compartments[0]", "none of it"),
        (carrying("cement", hold=None), "cases[0].items[0].cargo", "add `hold`"),
        (carrying("sement"), "cases[0].items[0].cargo", "cement"),
        (carrying({"area_share": 0.5}), "cases[0].items[0].cargo", "height_share"),
        (carrying({"stowage_factor": 2}), "cases[0].items[0].cargo", "permeability"),
        (carrying({"kind": "tea", "stowage_factor": 9}), "cases[0].items[0].cargo", "2 to 3.5"),
        (carrying({"kind": "rice", "tare": 101}), "cases[0].items[0].cargo.tare", "give less"),
    ],
)
def test_a_mistake_is_told_once(tmp_path, keys, place, cure):
    with pytest.raises(booklet.InputError) as caught:
        barge(tmp_path, **keys).analysis().verdict()
    (problem,) = caught.value.problems
    assert problem.key == place
    assert cure in problem.message


@pytest.mark.parametrize(
    ("keys", "sound"),
    [
        ({"permeabilities": [0.8, 1]}, False),
        ({"permeabilities": [0.6, 0.8, 1]}, True),
        ({"permeabilities": [0.4, 0.6, 0.8, 1]}, True),
        ({"permeabilities": [0.4, 0.5, 0.6, 0.8, 1]}, False),
        ({"permeabilities": [0.6, 0.8, 0.9]}, False),
        ({"trim": [-9.9, 9.9]}, True),
        ({"trim": [-10.1, 0]}, False),
        ({"trim": [0, 10.1]}, False),
    ],
)
def test_the_bounds_of_the_graphs_keys(tmp_path, keys, sound):
    assert any(faults.in_keys(barge(tmp_path, damage=keys).analysis().ship)) is not sound


def test_a_tare_may_be_the_whole_item(tmp_path):
    box = barge(tmp_path, **carrying({"kind": "rice", "tare": 100}))
    assert not any(faults.in_keys(box.analysis().ship))
