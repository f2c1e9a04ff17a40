"""The modes of a unit, her standard cases, her ballasting, and what her file must give."""

import pytest

from booklet.analysis import grids
from booklet.analysis.ballast import Ballaster
from booklet.errors import InputError
from booklet.rules.condition import Condition
from booklet.rules.modu2022.contents import ManualChapter
from booklet.rules.modu2022.unit import UnitChapter
from tests.ships import SEA, Box, checks
from tests.units import CALM, STILL, Square, displacement, rig, ship_of, steady_wind, unit_chapter

approx = pytest.approx


def loadings(analysis):
    return analysis.cases.assessor.afloat(analysis.cases.clear)


def test_each_case_is_ballasted_level_to_the_draught_of_its_mode(tmp_path):
    load = {"id": "pipe", "mass": 500, "lcg": 30, "tcg": 8, "vcg": 38}
    analysis = rig(tmp_path, operating=STILL | {"draught": 18, "loads": [load]}).analysis()
    clauses = {plan.id: plan.clause for plan in analysis.cases.clear}
    assert [clauses[f"{mode}-100"] for mode in ("operating", "survival", "transit")] == [
        f"3.2.1.1.{number}" for number in (1, 2, 3)
    ]
    for key, loading in loadings(analysis).items():
        draught = {"transit": 5.5, "operating": 18, "survival": 14}[key.split("-")[0]]
        assert loading.weight.mass == approx(displacement(draught))
        assert loading.weight.centre[:2] == approx((40, 0), abs=1e-6)
    slack = [each for each in analysis.plan("operating-100").tanks.values() if each < 99.999]
    assert len(slack) <= 3


def test_a_draught_that_no_ballast_reaches_is_not_evaluated(tmp_path):
    light = rig(tmp_path, sequences=[{"id": "none", "start": "transit-100", "draught": 18}])
    light.file["tanks"] = [each for each in light.file["tanks"] if each["id"][0] != "M"]
    analysis = light.analysis()
    said = [str(each) for each in unit_chapter(analysis).unevaluated(analysis.survey)]
    assert ["operating”, 18.00 m" in said[0], "ballasting “none”" in said[-1]] == [True, True]


def test_a_movable_load_works_where_it_is_worst_and_is_stowed_otherwise(tmp_path):
    crane = {"id": "crane", "mass": 300, "stowed": [40, 0, 38]}
    crane["extremes"] = [[50, 0, 60], [30, 0, 45]]
    analysis = rig(tmp_path, movable=[crane]).analysis()
    heights = {plan.id: plan.items[0].vcg for plan in analysis.cases.clear}
    assert (heights["operating-100"], heights["survival-100"]) == (60, 38)


def test_the_list_that_ice_gives_her_is_ballasted_off_at_the_same_displacement(tmp_path):
    own = rig(tmp_path)
    own.file["ship"]["icing"] = "full"
    own.file["unit_weather"] |= {"manned": False}
    own.file["buoyant"] = [{"id": "shelf", "box": [9, 71, 31, 36, 35, 36], "enclosed": False}]
    assessor = (analysis := own.analysis()).cases.assessor
    (iced,) = assessor.iced(analysis.plan("operating-100"))
    before, after = map(assessor.weight, (iced, Ballaster(assessor).ballasted(iced)))
    assert before.centre[1] > 0.04
    assert (after.mass, *after.centre[:2]) == approx((before.mass, 40, 0), abs=1e-3)


def test_her_tables_have_a_row_wherever_km_drops(tmp_path):
    braced = rig(tmp_path)
    brace = {"start": [15, -25, 10.3], "end": [15, 25, 10.3], "diameter": 2}
    braced.file["hull"]["shapes"].append({"id": "brace", "role": "brace", "cylinder": brace})
    analysis = braced.analysis()
    rows = grids.service_draughts(analysis.ship, 0.0, analysis.rules.services["changing-draught"])
    assert {4.95, 5.99, 6.01, 18} <= set(rows)
    assert 6 not in rows
    assert min(abs(row - 11.3) for row in rows) < 0.06


def test_legs_are_lowered_with_their_mass_and_their_buoyancy(tmp_path):
    """A barge of 40 × 40 m with one square leg of 4 m, 60 m long, in a well that it fills."""
    shapes = [
        {"id": "hull", "role": "hull", "box": [0, 40, -20, 20, 0, 8]},
        {"id": "leg", "role": "leg", "box": [18, 22, -2, 2, 0, 60]},
    ]
    unit = {"legs": {"mass": 1000, "lcg": 20, "vcg": 30}, "transit": CALM, "legs_lowered": CALM}
    analysis = Box(
        tmp_path,
        40.0,
        40.0,
        8.0,
        5.0,
        rules="rs-modu-2022",
        ship={"type": "self-elevating", "area": None},
        hull={"box": None, "shapes": shapes},
        lightship={"mass": 8000, "lcg": 20, "vcg": 10},
        unit=unit,
        windage_allowance=None,
        standard_cases=True,
    ).analysis()
    found, drop = loadings(analysis), 0.3 * 60 - 5
    raised, lowered = found["transit-10"], found["legs-lowered-100"]
    assert [analysis.plan(key).clause for key in ("transit-10", "legs-lowered-100")] == [
        "3.2.2.1.1",
        "3.2.2.1.2",
    ]
    assert raised.upright.draught == approx(8000 / SEA / 1600)
    assert lowered.upright.draught == approx((8000 / SEA - 16 * drop) / 1600)
    assert Condition(lowered).kg == approx(10 - 1000 * drop / 8000)
    deepest = analysis.survey.table("legs-lowered")[-1]
    assert deepest.weight.mass == approx(SEA * (1600 * 5 + 16 * drop))
    (row,) = analysis.limits([8000], regime="legs-lowered")
    assert row.draught == approx(lowered.upright.draught)


def drillship(tmp_path, rules):
    return Box(
        tmp_path,
        rules=rules,
        windage_allowance=None,
        ship={"type": "ship-shaped-unit", "icing": "half"},
        unit={"transit": STILL, "operating": STILL, "survival": STILL},
        unit_weather=steady_wind(0.05, 10000),
    )


def test_a_ship_shaped_unit_is_held_to_part_iv_in_transit_and_iced(tmp_path):
    ship = drillship(tmp_path, ["rs-2024", "rs-modu-2022"])
    cases = [
        ship.loaded(5, 6, id="transit", regime="transit"),
        ship.loaded(5, 6, id="drilling", regime="operating"),
        ship.loaded(5, 6, id="iced", regime="operating", iced=True),
    ]
    found = ship.analysis(*cases).verdict(["transit", "drilling", "iced"]).cases
    assert ["weather" in checks(case) for case in found] == [True, False, True]
    assert [checks(case)["area_ratio"].clause for case in found] == ["3.2.4.1"] * 3
    assert all(case.complies for case in found)
    with pytest.raises(InputError, match=r"held to Part IV too \(3.2.4.2\)"):
        drillship(tmp_path, "rs-modu-2022").analysis().verdict()


def test_a_mode_with_no_case_is_not_evaluated(tmp_path):
    square = Square(tmp_path)
    analysis = square.analysis(square.loaded(10, 10, regime="transit"))
    said = unit_chapter(analysis).unevaluated(analysis.survey)
    assert [str(each).split("“")[1] for each in said] == [
        "operating” (2.2.1).",
        "survival” (2.2.1).",
    ]


@pytest.mark.parametrize(
    ("types", "transit"),
    [("column-stabilised", "3.2.1.1.3"), (["submersible", "column-stabilised"], "3.2.3.1")],
)
def test_each_mode_has_full_stores_and_a_tenth_and_on_station_her_lines(tmp_path, types, transit):
    own = rig(tmp_path)
    own.file["ship"]["type"] = types
    lines = [{"id": "a", "at": [40, 0, 9], "pull": 98.1}]
    own.file["unit_weather"] = {"holding": {"fairleads": lines, "current": 0, "drifting_ice": 0}}
    found = UnitChapter(ship_of(own)).cases()
    assert [(each.id, each.stores, each.clause) for each in found[:5]] == [
        ("transit-100", 100, transit),
        ("transit-10", 10, "2.2.1"),
        ("operating-100", 100, "3.2.1.1.1"),
        ("operating-moored", 100, "2.1.1"),
        ("operating-10", 10, "2.2.1"),
    ]


@pytest.mark.parametrize(("draught", "said"), [(10.1, 0), (10.102, 1)])
def test_a_case_stands_for_its_mode_within_a_hundredth_of_its_draught(tmp_path, draught, said):
    square = Square(tmp_path, transit=CALM | {"draught": draught})
    analysis = square.analysis(square.loaded(10, 10, regime="transit"))
    found = map(str, unit_chapter(analysis).unevaluated(analysis.survey))
    assert sum("brings her to the draught" in each for each in found) == said


@pytest.mark.parametrize(("kind", "asked"), [("ballast-system", False), ("inclining", True)])
def test_a_unit_on_columns_needs_the_diagram_of_her_ballast_system(tmp_path, kind, asked):
    (tmp_path / "a.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"/>')
    own = rig(tmp_path)
    own.file["document"] = {"attachments": [{"kind": kind, "file": "a.svg", "title": "A"}]}
    lacking = ManualChapter(ship_of(own)).not_supplied()
    assert any("ballast-system" in each for each in lacking) is asked
