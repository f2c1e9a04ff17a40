"""3.11, but for the pipes: the curve, the freeboard at the stern, and the standard cases."""

import math

import pytest

import booklet
from booklet.errors import InputError
from tests.old_booklet import tabulated
from tests.rules.bounds import assert_bound
from tests.rules.section import ANGLE, AREA, LEVER, Section
from tests.rules.surveys import standard_cases
from tests.ships import SEA, Box, checks, rectangle, tank

ALTERNATIVE = {"area_to_maximum", "area_30_40", "gz_max", "gz_max_angle"}
GENERAL = {"area_30", "area_40", "area_30_40", "gz_max", "gz_max_angle"}
ON_DECK = {"id": "D", "mass": 900, "lcg": 50, "vcg": 11, "outline": rectangle(30, 70, 10, 12)}


def supply(folder, **keys):
    return Box(folder, **keys | {"ship": {"type": "supply"} | keys.get("ship", {})})


def of_the_curve(case):
    return set(checks(case)) & (ALTERNATIVE | GENERAL)


def kg_for_a_maximum_at(box, draught, heel):
    """GZ = KN − KG·sin θ is level where KN′ = KG·cos θ."""
    kn = Section(box, draught, 0.0).gz
    return (kn(heel + 0.01) - kn(heel - 0.01)) / math.radians(0.02) / math.cos(math.radians(heel))


@pytest.mark.parametrize(("heel", "passed"), [(15.1, True), (14.9, False)])
def test_the_maximum_may_come_at_15_degrees(tmp_path, heel, passed):
    box = supply(tmp_path, depth=6)
    check = checks(box.case(4.5, kg_for_a_maximum_at(box, 4.5, heel)))["gz_max_angle"]
    assert (check.value, check.limit) == (pytest.approx(heel, abs=2 * ANGLE), 15)
    assert check.passed is passed


@pytest.mark.parametrize(("draught", "passed"), [(7.27, True), (7.2, False)])
def test_area_to_a_maximum_at_20_degrees(tmp_path, draught, passed):
    box = supply(tmp_path)
    kg = kg_for_a_maximum_at(box, draught, 20)
    area = Section(box, draught, kg).under_curve(0, 20)
    assert (area > 0.065) is passed
    check = checks(box.case(draught, kg))["area_to_maximum"]
    assert (check.value, check.limit) == pytest.approx((area, 0.065), abs=3e-4)
    assert check.passed is passed


@pytest.mark.parametrize(("area", "passed"), [(0.0551, True), (0.0549, False)])
def test_area_to_a_late_maximum_ends_at_30_degrees(tmp_path, area, passed):
    box = supply(tmp_path, depth=16)
    kg = (Section(box, 8, 0).under_curve(0, 30) - area) / (1 - math.cos(math.radians(30)))
    check = checks(box.case(8, kg))["area_to_maximum"]
    assert (check.value, check.limit) == pytest.approx((area, 0.055), abs=AREA)
    assert check.passed is passed


@pytest.mark.parametrize(("area", "passed"), [(0.0301, True), (0.0299, False)])
def test_area_from_30_to_40_degrees(tmp_path, area, passed):
    box, rise = supply(tmp_path), math.cos(math.radians(30)) - math.cos(math.radians(40))
    kg = (Section(box, 8, 0).under_curve(30, 40) - area) / rise
    check = checks(box.case(8, kg))["area_30_40"]
    assert (check.value, check.passed) == (pytest.approx(area, abs=AREA), passed)


@pytest.mark.parametrize(("lever", "passed"), [(0.201, True), (0.199, False)])
def test_a_short_ship_needs_only_020_at_30_degrees(tmp_path, lever, passed):
    box = supply(tmp_path, length=60)
    kg = (Section(box, 8, 0).gz(30) - lever) / 0.5
    check = checks(box.case(8, kg))["gz_max"]
    assert (check.value, check.limit) == pytest.approx((lever, 0.20), abs=LEVER)
    assert check.passed is passed


def test_she_may_keep_the_general_criteria(tmp_path):
    alternative = supply(tmp_path, length=60).case(8, 6.0)
    general = supply(tmp_path, length=60, supply={"curve": "general"}).case(8, 6.0)
    assert (of_the_curve(alternative), alternative.complies) == (ALTERNATIVE, True)
    assert (of_the_curve(general), general.complies) == (GENERAL, False)
    assert checks(general)["gz_max"].limit == 0.25


def test_ice_in_a_restricted_area_does_not_bring_back_25_degrees(tmp_path):
    found = checks(supply(tmp_path, ship={"area": "R1", "icing": "full"}).case(8, 7, iced=True))
    assert (found["gz_max_angle"].limit, found["gz_max"].clause) == (15, "3.11.5.3")


@pytest.mark.parametrize(
    ("rules", "curve", "stern"),
    [
        ("rs-2018", "3.11.5.1", "3.11.8"),
        ("rs-2024", "3.11.4.1", "3.11.7"),
        ("imo-2008", "B 2.4", "3.11.7"),
    ],
)
def test_each_book_has_its_own_clauses(tmp_path, rules, curve, stern):
    found = checks(supply(tmp_path, rules=rules).case(8, 7))
    assert (found["area_to_maximum"].clause, found["stern_freeboard"].clause) == (curve, stern)
    for name in ("area_to_maximum", "stern_freeboard"):
        assert ("IS Code" in (found[name].note or "")) == (rules == "imo-2008")
    assert ("flooding_angle" in found) == (rules == "rs-2018")


def trimmed(box, draught, trim, kg=6.0):
    """B of a trimmed box, and G on the vertical through it."""
    slope = trim / box.length
    lcb = box.midship + slope * box.length**2 / (12 * draught)
    kb = draught / 2 + (slope * box.length) ** 2 / (24 * draught)
    return box.case(draught, kg, lcg=lcb - (kg - kb) * slope)


@pytest.mark.parametrize(("freeboard", "passed"), [(0.501, True), (0.499, False)])
def test_freeboard_at_the_stern(tmp_path, freeboard, passed):
    case = trimmed(supply(tmp_path), 8, -2 * (2 - freeboard))
    check = checks(case)["stern_freeboard"]
    assert (check.value, check.limit) == pytest.approx((freeboard, 0.5), abs=1e-5)
    assert check.passed is passed


@pytest.mark.parametrize(
    ("keys", "x", "z"),
    [
        ({"hull": {"box": [-4, 100, -10, 10, 0, 10]}}, -4, 10),
        ({"deck_edge": [[100, 10, 10], [2, 10, 9.8]]}, 2, 9.8),
        ({"supply": {"stern": [0, 9.5]}}, 0, 9.5),
    ],
)
def test_where_the_stern_is(tmp_path, keys, x, z):
    case = supply(tmp_path, **keys).case(7, 6, lcg=46.5)
    assert case.trim < -0.5
    at_the_stern = case.draught_aft + case.trim * x / 100
    assert checks(case)["stern_freeboard"].value == pytest.approx(z - at_the_stern, abs=1e-5)


@pytest.mark.parametrize(("key", "section"), [("towing", "tug"), ("anchor_handling",) * 2])
def test_towing_and_anchor_handling_need_their_sections(tmp_path, key, section):
    with pytest.raises(InputError, match=f"supply.{key}.*add the section `{section}`"):
        booklet.analyse(booklet.load(supply(tmp_path, supply={key: True}).write()))


def generated(folder, **keys):
    analysis = supply(folder, standard_cases=True, **keys).analysis()
    return {plan.id: plan for plan in analysis.generated_cases()}, analysis


def test_full_cargo_fills_the_lowest_tanks_down_to_the_load_line(tmp_path):
    tanks = [
        tank("HIGH", "cargo", [10, 90, -2, 2, 5, 10], 2.0),
        tank("LOW", "cargo", [10, 90, -5, 5, 0, 4]),
    ]
    plans, _ = generated(tmp_path, summer=3.5, tanks=tanks, deck_cargo=[ON_DECK])
    left = SEA * 2000 * (3.5 - 1) - 900 - 3200
    for key in ("loaded-100", "loaded-50", "loaded-10"):
        assert plans[key].tanks == pytest.approx({"LOW": 100, "HIGH": 100 * left / 3200})
        assert [item.id for item in plans[key].items] == ["D"]
    assert {"ballast-100", "ballast-10", "deck-cargo-10"} <= set(plans)


@pytest.mark.parametrize(
    ("vcg", "summer", "expected"),
    [(11, 8, {"HIGH": 100, "LOW": 100 * (SEA * 2000 * 7 - 900 - 9000) / 9000}), (60, 5, {})],
)
def test_the_worst_distribution_of_the_rest(tmp_path, vcg, summer, expected):
    # Deep, she is worst with the cargo high. With a very high deck load, any cargo below helps.
    tanks = [
        tank("LOW", "cargo", [0, 100, -6, 6, 0, 3], 2.5),
        tank("HIGH", "cargo", [0, 100, -6, 6, 3, 6] if vcg > 20 else [0, 100, -6, 6, 7, 10], 2.5),
    ]
    plans, _ = generated(tmp_path, summer=summer, tanks=tanks, deck_cargo=[ON_DECK | {"vcg": vcg}])
    for key in ("deck-cargo-100", "deck-cargo-10"):
        filled = {name: share for name, share in plans[key].tanks.items() if share}
        assert filled == pytest.approx(expected)


def test_holds_take_no_more_than_they_may(tmp_path):
    holds = [{"id": "H", "box": [40, 50, -3, 3, 1, 7], "bulk_mass": 500}]
    holds += [{"id": "G", "box": [50, 60, -3, 3, 1, 7], "bulk_mass": 800}]
    plans, _ = generated(tmp_path, holds=holds, deck_cargo=[ON_DECK])
    assert [item.mass for item in plans["loaded-100"].items] == pytest.approx([500, 500, 900])


def test_without_any_cargo_her_laden_cases_are_not_evaluated(tmp_path):
    verdict = generated(tmp_path)[1].verdict()
    missing = " ".join(map(str, verdict.not_evaluated))
    assert not verdict.complies
    assert all(clause in missing for clause in ("1.4.8.2.1", "1.4.8.2.2", "3.11.3.1", "3.11.3.2"))


def test_a_second_type_does_not_oust_her_cases(tmp_path):
    box = supply(tmp_path, ship={"type": ["dry-cargo", "supply"]}, deck_cargo=[ON_DECK])
    clauses = {case.clause for case in box.analysis().rules.standard_cases}
    assert {"3.2.1.1", "3.2.3.1", "1.4.8.2.1", "1.4.8.2.2", "3.11.3.1", "3.11.3.2"} <= clauses
    assert {"supply-deck-cargo-100", "supply-deck-cargo-10"} <= set(standard_cases(box))


@pytest.mark.parametrize(
    ("accepted", "refused", "message"),
    [
        ([5, 10], [5.05, 10], "not at her stern"),
        ([-14.9, 10], [-15.1, 10], "beyond her ends"),
        ([0, 8.01], [0, 8], "above the baseline"),
        ([0, 20], [0, 20.1], "in metres"),
    ],
)
def test_a_stern_that_cannot_be_is_refused(tmp_path, accepted, refused, message):
    assert_bound(lambda at: supply(tmp_path, supply={"stern": at}), accepted, refused, message)


def test_a_deck_edge_given_only_amidships_is_not_her_stern(tmp_path):
    case = supply(tmp_path, deck_edge=[[40, 10, 10], [60, 10, 10]]).case(7, 6, lcg=46.5)
    assert checks(case)["stern_freeboard"].value == pytest.approx(10 - case.draught_aft, abs=1e-4)


def test_with_no_lines_her_stern_must_be_given(tmp_path):
    box = tabulated(tmp_path, keys={"ship": {"type": "supply"}})
    check = checks(box.case(5, 6))["stern_freeboard"]
    assert (check.sense, check.limit, check.passed) == ("at least", 0.5, None)


@pytest.mark.parametrize(
    ("count", "orders"), [(1, [["LOW"]]), (2, [["HIGH", "LOW"], ["LOW", "HIGH"]])]
)
def test_the_rest_is_tried_highest_first_and_lowest_first(tmp_path, count, orders):
    tanks = [tank(key, "cargo", [40, 60, -5, 5, z, z + 2]) for key, z in (("LOW", 0), ("HIGH", 5))]
    case = standard_cases(supply(tmp_path, tanks=tanks[:count], deck_cargo=[ON_DECK]))[
        "deck-cargo-100"
    ]
    assert case.cargo.most == 0
    assert [list(each.lot(each.most).tanks) for each in case.or_worse] == orders
    assert case.or_worse[0].most == pytest.approx(400 * count)
