"""3.5.7 to 3.5.9 and 2.1.4.2, on boxes. A box 40 × 9 × 6 m at 3 m has KM = 3.75 m."""

import datetime

import pytest

from tests.rules.section import LEVER, Section, root
from tests.ships import Box, checks

BEFORE_1335, SINCE_1335 = datetime.date(2020, 3, 25), datetime.date(2020, 3, 26)


def boat(folder, length=40.0, breadth=9.0, depth=6.0, ship=(), **keys):
    return Box(folder, length, breadth, depth, ship={"type": "fishing", **dict(ship)}, **keys)


@pytest.mark.parametrize(
    ("rules", "clause"), [("rs-2018", "3.5.7"), ("rs-2024", "3.5.7"), ("imo-2008", "B 2.1")]
)
def test_with_no_section_she_is_a_single_deck_ship(tmp_path, rules, clause):
    box = boat(tmp_path, rules=rules)
    cases = box.cases(box.loaded(3, 3.399, id="above"), box.loaded(3, 3.401, id="below"))
    above, below = (checks(cases[key])["gm"] for key in ("above", "below"))
    assert (above.value, above.limit, above.clause) == (pytest.approx(0.351), 0.35, clause)
    assert (above.passed, below.passed) == (True, False)
    assert ("IS Code" in (above.note or "")) == (rules == "imo-2008")


@pytest.mark.parametrize(
    ("rules", "length", "keys", "limit"),
    [
        ("rs-2018", 40, {"single_deck": False}, 0.15),
        ("rs-2018", 40, {"continuous_superstructure": True}, 0.15),
        ("rs-2018", 70.1, {}, 0.15),
        ("rs-2018", 70, {}, 0.35),
        ("imo-2008", 70, {}, 0.15),
        ("imo-2008", 69.9, {}, 0.35),
    ],
)
def test_who_is_spared_the_larger_gm(tmp_path, rules, length, keys, limit):
    case = boat(tmp_path, length, rules=rules, fishing=keys).case(3, 3.5)
    assert (checks(case)["gm"].limit, checks(case)["gm"].passed) == (limit, limit < 0.25)


def test_allowable_kg_keeps_the_larger_gm(tmp_path):
    analysis = (box := boat(tmp_path)).analysis(box.loaded(3, 3.0))
    (row,) = analysis.limits([box.displacement(3)], 0.0, "plain")
    assert row.by_criterion["gm"] == pytest.approx(3.75 - 0.35, abs=1e-5)


@pytest.mark.parametrize(("breadth", "limit"), [(9, 0.05), (20, 0.06)])
@pytest.mark.parametrize("margin", [0.001, -0.001])
def test_gm_of_the_light_ship(tmp_path, breadth, limit, margin):
    km = 3 / 2 + breadth**2 / (12 * 3)
    light = {"mass": 1.025 * 40 * breadth * 3, "vcg": km - limit - margin}
    box = boat(tmp_path, breadth=breadth, depth=12, lightship=light)
    case = box.cases({"id": "light", "purpose": "lightship"})["light"]
    (check,) = case.checks
    assert (check.id, check.clause, check.limit) == ("gm", "3.5.7", pytest.approx(limit))
    assert check.value == pytest.approx(limit + margin)
    assert case.complies == (margin > 0)


def test_the_code_asks_nothing_of_the_light_ship(tmp_path):
    box = boat(tmp_path, rules="imo-2008")
    assert not box.cases({"id": "light", "purpose": "lightship"})["light"].checks


@pytest.mark.parametrize(
    ("height", "pressure"),
    [(0.5, 316), (1.5, 351), (2.5, 407.5), (3.5, 444.5), (4.5, 472.5), (5.5, 494.5), (7, 504)],
)
def test_wind_by_the_height_of_its_centre(tmp_path, height, pressure):
    """Table 2.1.4.2 has 316, 386, 429, 460, 485 and 504 Pa, from 1 to 6 m."""
    box = boat(tmp_path, depth=3 + 2 * height, summer=3.5)
    area, lever = 40 * 2 * height, height + 1.5
    lw1 = pressure * area * lever / (1000 * 9.81 * box.displacement(3))
    weather = box.case(3, 2.5).weather
    assert (weather.pressure, weather.lw1, weather.lw2) == pytest.approx((pressure, lw1, 1.5 * lw1))


@pytest.mark.parametrize(("length", "pressure"), [(24, 351), (45, 351), (45.1, 504)])
def test_that_table_is_for_24_to_45_m(tmp_path, length, pressure):
    assert boat(tmp_path, length).case(3, 2.5).weather.pressure == pytest.approx(pressure)


@pytest.mark.parametrize(
    ("rules", "area", "contract", "pressure"),
    [
        ("rs-2018", "R1", BEFORE_1335, 316),
        ("rs-2018", "R1", SINCE_1335, 353),
        ("rs-2018", "R2", BEFORE_1335, 252),
        ("rs-2024", "R1", BEFORE_1335, 353),
        ("rs-2024", "unrestricted", BEFORE_1335, 316),
        ("imo-2008", "R2", SINCE_1335, 316),
    ],
)
def test_whom_each_edition_gives_that_table(tmp_path, rules, area, contract, pressure):
    box = boat(tmp_path, depth=5, rules=rules, ship={"area": area, "contract_date": contract})
    assert box.case(3, 2.5).weather.pressure == pytest.approx(pressure)


@pytest.mark.parametrize(("rules", "clause"), [("rs-2018", "2.2.1"), ("rs-2024", "2.2.1.2")])
@pytest.mark.parametrize("lever", [0.245, 0.255])
def test_ice_brings_no_relief_in_a_restricted_area(tmp_path, rules, clause, lever):
    """2.4.7 would pass either lever."""
    keys = {"rules": rules, "ice_surfaces": [{"id": "deck", "area": 1, "x": 20, "z": 4.2}]}
    box = boat(tmp_path, depth=4.2, ship={"area": "R1", "icing": "half"}, **keys)
    kg = root(lambda kg: Section(box, 3, kg).gz(30) - lever, 2, 4)
    case = box.case(3, kg, iced=True)
    iced = Section(box, case.displacement / box.displacement(1), case.kg)
    check = checks(case)["gz_max"]
    assert (check.clause, check.limit, check.passed) == (clause, 0.25, lever > 0.25)
    assert check.value == pytest.approx(iced.gz(30), abs=LEVER)
    assert checks(case)["gz_max_angle"].clause.startswith("2.2")
