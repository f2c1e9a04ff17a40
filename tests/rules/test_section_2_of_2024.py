"""Where section 2 of the 2024 edition differs from that of 2018."""

import pytest

from booklet import InputError
from booklet.rules.rs2024.readings import readings
from tests.rules.section import ANGLE, AREA, Section, root
from tests.ships import Box, checks

EITHER_SIDE = pytest.mark.parametrize(("excess", "passed"), [(-0.003, True), (0.003, False)])


def wide(folder, rules="rs-2024", **ship):
    return Box(folder, breadth=20, depth=6, rules=rules, ship=ship)


@pytest.mark.parametrize(("rules", "complies"), [("rs-2018", False), ("rs-2024", True)])
def test_she_may_flood_before_50_degrees(tmp_path, rules, complies):
    opening = Section(Box(tmp_path), 5, 7).opening(45, 8)
    case = Box(tmp_path, rules=rules, openings=[opening]).case(5, 7)
    assert case.flooding_angle == pytest.approx(45, abs=ANGLE)
    assert (case.complies, "flooding_angle" in checks(case)) == (complies, not complies)


def test_unknown_openings_are_still_no_pass(tmp_path):
    assert not Box(tmp_path, rules="rs-2024", openings=None).case(5, 7).complies


def test_its_clause_numbers(tmp_path):
    box = Box(tmp_path, rules="rs-2024", ship={"area": "R1", "icing": "full"})
    cases = box.cases(box.loaded(5, 7))
    clear, iced = checks(cases["case"]), checks(cases["case-ice"])
    names = ("area_30", "area_40", "area_30_40", "gz_max", "gz_max_angle")
    assert [clear[name].clause for name in names] == ["2.2.1.1"] * 3 + ["2.2.1.2", "2.2.1.3"]
    assert (iced["gz_max"].clause, iced["gz_max"].limit) == ("2.4.9", 0.2)
    assert {check.rules for check in cases["case"].checks} == {"rs-2024"}


@EITHER_SIDE
def test_a_wide_ship_may_have_her_maximum_at_15_degrees(tmp_path, excess, passed):
    box = wide(tmp_path, early_maximum=True)
    kg = excess + root(lambda kg: Section(box, 4.2, kg).peak(8, 30) - 15, 5, 7.8, 20)
    check = checks(box.case(4.2, kg))["gz_max_angle"]
    assert check.value == pytest.approx(Section(box, 4.2, kg).peak(8, 30), abs=ANGLE)
    assert (check.clause, check.limit, check.passed) == ("2.2.3", 15, passed)
    assert checks(wide(tmp_path).case(4.2, kg))["gz_max_angle"].limit >= 25


@EITHER_SIDE
def test_the_area_to_an_early_maximum(tmp_path, excess, passed):
    box = Box(tmp_path, breadth=13, depth=5, rules="rs-2024", ship={"early_maximum": True})

    def surplus(kg):
        section = Section(box, 3.4, kg)
        peak = section.peak(14, 30)
        return section.under_curve(0, peak) - (0.055 + 0.001 * (30 - peak))

    kg = excess + root(surplus, 4, 5, 16)
    section = Section(box, 3.4, kg)
    peak, check = section.peak(14, 30), checks(box.case(3.4, kg))["area_to_maximum"]
    assert 15 < peak < 30
    assert check.limit == pytest.approx(0.055 + 0.001 * (30 - peak), abs=0.001 * ANGLE)
    assert check.value == pytest.approx(section.under_curve(0, peak), abs=10 * AREA)
    assert check.passed == passed


def test_a_late_maximum_needs_the_usual_area_to_30_degrees(tmp_path):
    box = Box(tmp_path, breadth=20, depth=7.9, rules="rs-2024", ship={"early_maximum": True})
    section, check = Section(box, 3, 2), checks(box.case(3, 2))["area_to_maximum"]
    assert section.gz(31) > section.gz(30)
    assert (check.limit, check.value) == pytest.approx(
        (0.055, section.under_curve(0, 30)), abs=AREA
    )


@pytest.mark.parametrize(
    ("rules", "depth", "cause"), [("rs-2018", 6, "only rs-2024"), ("rs-2024", 8, "hers is 2.50")]
)
def test_the_relief_is_refused_where_it_is_not_given(tmp_path, rules, depth, cause):
    box = Box(tmp_path, depth=depth, rules=rules, ship={"early_maximum": True})
    with pytest.raises(InputError, match=cause):
        box.case(4, 5)


@pytest.mark.parametrize("early", [True, False])
def test_the_booklet_says_whose_consent_the_relief_needs(tmp_path, early):
    ship = Box(tmp_path, depth=6, rules="rs-2024", ship={"early_maximum": early}).analysis().ship
    assert any("Administration" in str(each) for each in readings(ship)) == early
