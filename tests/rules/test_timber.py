"""3.3.2 to 3.3.5: the buoyancy of the timber, and the criteria."""

import math

import pytest

from booklet.analysis.regimes import waterlines
from tests.rules import section
from tests.rules.section import Section, root
from tests.rules.timber_ship import carrier, laden, result
from tests.ships import SEA, checks, rectangle


def stowed(box, draught, kg, permeability=0.25, top=14):
    """Her section. A stow that is 3/4 buoyant is counted three times against four of the hull."""
    hull, stow = section.rectangle(-10, 10, 0, 10), section.rectangle(-10, 10, 10, top)
    times = {0.25: (4, 3), 0.4: (5, 3), 0.6: (5, 2), 1: (1, 0)}[permeability]
    found = Section(box, draught, kg)
    found.polygons, found.area = [hull] * times[0] + [stow] * times[1], found.area * times[0]
    return found


def assert_levers(case, expected):
    levers = {point.heel: point.gz for point in case.gz}
    for heel in (10, 20, 30, 40, 60):
        assert levers[heel] == pytest.approx(expected.gz(heel), abs=section.LEVER)


@pytest.mark.parametrize(
    ("regime", "permeability"),
    [("timber-25", 0.25), ("timber-40", 0.4), ("timber-60", 0.6), ("timber-general", 1)],
)
def test_the_stow_is_buoyant_but_for_its_permeability(tmp_path, regime, permeability):
    box = carrier(tmp_path)
    assert_levers(result(box, 8, 7.5, regime=regime), stowed(box, 8, 7.5, permeability))


def test_buoyancy_counts_only_to_the_least_top(tmp_path):
    box = carrier(tmp_path, {"least_top": 12})
    assert_levers(result(box, 8, 7.5), stowed(box, 8, 7.5, top=12))


def test_other_cargo_has_no_buoyancy_and_the_general_criteria(tmp_path):
    box = carrier(tmp_path, ship={"type": ["timber-carrier", "dry-cargo"]})
    case = box.case(8, 7.5)
    assert_levers(case, Section(box, 8, 7.5))
    assert checks(case)["gm"].limit == 0.15


@pytest.mark.parametrize(("gm", "passed"), [(0.1001, True), (0.0999, False)])
def test_gm(tmp_path, gm, passed):
    box = carrier(tmp_path)
    found = checks(result(box, 8, box.km(8) - gm))["gm"]
    assert (found.clause, found.limit, found.passed) == ("3.3.5", 0.1, passed)


@pytest.mark.parametrize(("area", "passed"), [(0.0802, True), (0.0798, False)])
def test_area_to_the_flooding_angle(tmp_path, area, passed):
    box = carrier(tmp_path)
    kg = 7 + (stowed(box, 8, 7).under_curve(0, 30) - area) / (1 - math.cos(math.radians(30)))
    box.file["openings"] = [stowed(box, 8, kg).opening(30, 5)]
    found = checks(result(box, 8, kg))["area_40"]
    assert found.value == pytest.approx(area, abs=section.AREA)
    assert (found.limit, found.passed) == (0.08, passed)


def test_area_ends_at_40_degrees(tmp_path):
    box = carrier(tmp_path)
    expected = stowed(box, 8, 7.5).under_curve(0, 40)
    assert checks(result(box, 8, 7.5))["area_40"].value == pytest.approx(expected, abs=section.AREA)


@pytest.mark.parametrize(("lever", "passed"), [(0.2505, True), (0.2495, False)])
def test_the_largest_lever_may_come_before_30_degrees(tmp_path, lever, passed):
    box = carrier(tmp_path)
    kg = 7 + (stowed(box, 8, 7).gz(20) - lever) / math.sin(math.radians(20))
    box.file["openings"] = [stowed(box, 8, kg).opening(20, 5)]
    found = checks(result(box, 8, kg))["gz_max"]
    assert found.value == pytest.approx(lever, abs=2 * section.LEVER)
    assert (found.limit, found.passed) == (0.25, passed)


@pytest.mark.parametrize(("heel", "passed"), [(15.9, True), (16.1, False)])
def test_steady_heel_ignores_the_deck_edge(tmp_path, heel, passed):
    """Her deck edge immerses at 11.3°. The wind meets 600 m² at 11 m, and 3000 m² at 30 m."""
    box = carrier(tmp_path, windage=[{"id": "W", "area": 3000, "x": 50, "z": 30}])
    lw1 = 504 * (600 * (11 - 4) + 3000 * (30 - 4)) / (1000 * 9.81 * SEA * 16000)
    kg = root(lambda kg: stowed(box, 8, kg).gz(heel) - lw1, 6, 9, 24)
    found = checks(result(box, 8, kg))["steady_heel"]
    assert found.value == pytest.approx(heel, abs=section.ANGLE)
    assert (found.limit, found.passed) == (16, passed)


def test_with_no_wind_pressure_the_steady_heel_is_not_evaluated(tmp_path):
    found = checks(result(carrier(tmp_path, ship={"area": "R3"}), 8, 7.5))["steady_heel"]
    assert (found.sense, found.limit, found.passed) == ("at most", 16, None)


STABILITY = {"gm", "area_40", "gz_max", "weather", "steady_heel"}


@pytest.mark.parametrize(
    ("rules", "clause", "further"),
    [
        ("rs-2018", "3.3.5", {"flooding_angle"}),
        ("rs-2024", "3.3.5", set()),
        ("imo-2008", "A 3.3", set()),
    ],
)
def test_the_criteria_of_each_book(tmp_path, rules, clause, further):
    found = checks(result(carrier(tmp_path, rules=rules), 8, 7.5))
    assert set(found) == STABILITY | further | {"draught"}
    assert {found[key].clause for key in STABILITY - {"weather"}} == {clause}
    assert ("IS Code" in str(found["gm"].note)) == (rules == "imo-2008")


@pytest.mark.parametrize(
    ("rules", "kept"), [("rs-2018", "2.4.7"), ("rs-2024", "2.4.9"), ("imo-2008", None)]
)
def test_ice_in_a_restricted_area_does_not_ease_the_lever(tmp_path, rules, kept):
    box = carrier(tmp_path, rules=rules, ship={"area": "R1", "icing": "full"})
    found = checks(result(box, 8, 7.5, iced=True))
    assert found["gz_max"].limit == 0.25
    assert getattr(found.get("gz_max_angle"), "clause", None) == kept


@pytest.mark.parametrize(("rules", "clause"), [("rs-2018", "3.3.9"), ("rs-2024", "3.3.2")])
def test_a_stow_outside_the_load_line_rules(tmp_path, rules, clause):
    keys = {"meets_load_line_rules": False, "load_line": {"summer": 8.4}}
    box = carrier(tmp_path, keys, rules=rules)
    analysis = box.analysis(laden(box, 8.2, 7.5, "timber-general"))
    found = checks(analysis.verdict().cases[0])
    assert list(analysis.regimes) == ["plain", "timber-general"]
    assert [found[key].limit for key in ("gm", "area_30", "area_40")] == [0.15, 0.055, 0.09]
    deck_edge = math.degrees(math.atan(1.8 / 10))
    assert found["steady_heel"].limit == pytest.approx(0.8 * deck_edge, abs=section.ANGLE)
    assert (found["draught"].limit, found["draught"].passed) == (8, False)
    assert f"({clause})" in str(next(iter(analysis.rules.paged["timber"].readings())))


@pytest.mark.parametrize(("draught", "passed"), [(8.4, True), (8.402, False)])
def test_the_timber_load_line(tmp_path, draught, passed):
    box = carrier(tmp_path, {"load_line": {"summer": 8.4}})
    found = checks(result(box, draught, 7.5))["draught"]
    assert (found.limit, found.passed) == (8.4, passed)


def test_the_tables_reach_the_timber_tropical_mark_and_the_soaking_there(tmp_path):
    analysis = carrier(tmp_path, {"load_line": {"summer": 8.4, "tropical": 8.575}}).analysis()
    rows = waterlines(analysis.cases.assessor, 0.0, [analysis.regimes["timber-25"]])
    soaking = 0.1 * 8000 / 2.32 / (SEA * 2000)
    assert [row.draught for row, _ in rows[-3:]] == pytest.approx([8.4, 8.575, 8.575 + soaking])


def test_the_chapter_applies_to_any_ship_with_timber(tmp_path):
    box = carrier(tmp_path, ship={"type": "dry-cargo"})
    assert checks(result(box, 8, 7.5))["gm"].clause == "3.3.5"


def test_allowable_kg_falls_as_permeability_grows(tmp_path):
    box = carrier(tmp_path, openings=[{"id": "V", "at": [50, 5, 16], "mirrored": True}])
    analysis = box.analysis()
    for regime, permeability in (("timber-40", 0.4), ("timber-60", 0.6)):
        (row,) = analysis.limits([box.displacement(8)], regime=regime)
        spare = stowed(box, 8, 7, permeability).under_curve(0, 40) - 0.08
        expected = 7 + spare / (1 - math.cos(math.radians(40)))
        assert row.by_criterion["area_40"] == pytest.approx(expected, abs=0.002)


@pytest.mark.parametrize(("limit", "passed"), [(60.1, True), (59.9, False)])
def test_the_view_over_the_timber(tmp_path, limit, passed):
    """The eye is 16 m above the water and the stow 6 m: the line falls 10 m in 100."""
    box = carrier(tmp_path, {"bridge": {"eye": [0, 24], "blind_distance": limit}})
    found = checks(result(box, 8, 7.5))["blind_distance"]
    assert (found.value, found.passed) == (pytest.approx(60), passed)


def test_a_stow_is_cut_round_a_hatch_and_a_house(tmp_path):
    house = {"id": "W", "outline": rectangle(80, 85, 10, 16), "breadth": 4}
    hatch = {"id": "H", "kind": "hatch", "box": [20, 60, -5, 5, 9, 11]}
    analysis = carrier(tmp_path, buoyant=[hatch], windage=[house]).analysis()
    (body,) = analysis.rules.services["timber-25"].buoyant
    assert body.solid.volume == pytest.approx(8000 - 40 * 10 * 1 - 5 * 4 * 4)


@pytest.mark.parametrize(
    "apart", ["", "101,0,0\n102,0,0\n103,1,1\n"], ids=["whole", "a part apart"]
)
def test_a_stow_is_cut_to_her_sides(tmp_path, apart):
    (tmp_path / "hull.csv").write_text("x,0,10\n0,10,10\n80,10,10\n100,2,2\n" + apart)
    box = carrier(tmp_path, hull={"box": None, "offsets": "hull.csv", "fair": False})
    (body,) = box.analysis().rules.services["timber-25"].buoyant
    assert body.solid.volume == pytest.approx(4 * (80 * 20 + 20 * 12))
