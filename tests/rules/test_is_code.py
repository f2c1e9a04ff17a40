"""Part A, 2.2 and 2.3 of the IS Code, each against the Register's rule."""

import math
import operator

import pytest

from booklet.errors import InputError
from tests.rules.section import ANGLE, AREA, LEVER, Section, root
from tests.ships import Box, checks

BOTH = ["rs-2018", "imo-2008"]
EITHER_SIDE = pytest.mark.parametrize(("excess", "passed"), [(-0.003, True), (0.003, False)])


def under(case, rules):
    return {check.id: check for check in case.checks if check.rules == rules}


def sail(area):
    """Adds to the box at 5 m draught, with a lever of 10 m."""
    return [{"id": "sail", "area": area, "x": 50, "z": 12.5}]


def lever(area):
    return 504 * (500 * 5 + area * 10) / (1000 * 9.81 * 10_250)


def roll(kg):
    """Of the box at 5 m: B/d is 4, so X1 is 0.80; T is between 10 and 14 s."""
    period = 2 * (0.373 + 0.023 * 4 - 0.043) * 20 / math.sqrt(2.5 + 400 / 60 - kg)
    assert 10 < period < 14
    s = 0.079 - 0.007 * (period - 10) if period < 12 else 0.065 - 0.006 * (period - 12)
    return 109 * 0.80 * math.sqrt((0.73 + 0.6 * (kg - 5) / 5) * s)


@pytest.mark.parametrize(("gm", "passed"), [(0.1501, True), (0.1499, False)])
def test_gm(tmp_path, gm, passed):
    box = Box(tmp_path, rules="imo-2008")
    check = checks(box.case(5, box.km(5) - gm))["gm"]
    assert (check.rules, check.clause, check.limit, check.passed) == (
        "imo-2008",
        "A 2.2",
        0.15,
        passed,
    )
    assert "printed text" in check.note


@EITHER_SIDE
@pytest.mark.parametrize(
    ("name", "draught", "start", "end", "limit"),
    [("area_30", 8, 0, 30, 0.055), ("area_40", 8.5, 0, 40, 0.09), ("area_30_40", 9, 30, 40, 0.03)],
)
def test_areas(tmp_path, name, draught, start, end, limit, excess, passed):
    box = Box(tmp_path, breadth=16, depth=12, rules="imo-2008")
    kg = excess + root(
        lambda kg: Section(box, draught, kg).under_curve(start, end) - limit, 5, 9, 20
    )
    check = checks(box.case(draught, kg))[name]
    assert (check.limit, check.passed) == (limit, passed)


@EITHER_SIDE
def test_a_short_ship_needs_no_larger_lever(tmp_path, excess, passed):
    box = Box(tmp_path, length=60, rules=BOTH)
    kg = excess + root(lambda kg: Section(box, 8, kg).gz(30) - 0.20, 5, 8, 20)
    section, case = Section(box, 8, kg), box.case(8, kg)
    assert section.gz(31) < section.gz(30)
    code, register = under(case, "imo-2008")["gz_max"], under(case, "rs-2018")["gz_max"]
    assert code.value == pytest.approx(section.gz(30), abs=LEVER)
    assert (code.limit, code.passed, register.limit, register.passed) == (0.2, passed, 0.25, False)


@EITHER_SIDE
def test_the_maximum_may_come_at_25_degrees(tmp_path, excess, passed):
    box = Box(tmp_path, rules=BOTH)
    kg = excess + root(lambda kg: Section(box, 7, kg).peak(17, 45) - 25, 5, 8, 20)
    case = box.case(7, kg)
    code, register = (under(case, name)["gz_max_angle"] for name in BOTH[::-1])
    assert (code.limit, code.passed, register.limit, register.passed) == (25, passed, 30, False)


def test_the_roll_is_not_rounded_nor_capped_nor_eased_by_her_area(tmp_path):
    case = Box(tmp_path, rules=BOTH, ship={"area": "R2"}).case(5, 7.5)
    code, register = case.other_weather["imo-2008"], case.weather
    assert (code.roll, code.roll_factors.r) == pytest.approx((roll(7.5), 1.03))
    assert (code.pressure, code.lw1, code.lw2) == pytest.approx((504, lever(0), 1.5 * lever(0)))
    assert (register.pressure, register.roll_factors.r, register.roll) == (252, 1, 16)
    assert "over its limit of 3.5 (A 2.3)" in under(case, "imo-2008")["weather"].note
    assert "B/d" not in (under(case, "rs-2018")["weather"].note or "")


def test_passing_the_registers_weather_criterion_is_not_passing_the_codes(tmp_path):
    section = Section(Box(tmp_path), 5, 7)

    def areas(area):
        return section.weather(lever(area), 1.5 * lever(area), roll(7))[1:]

    most = root(lambda area: operator.sub(*areas(area)), 3000, 12_000, 11)
    for area, passed in ((0.99 * most, True), (1.01 * most, False)):
        case = Box(tmp_path, rules=BOTH, ship={"area": "R2"}, windage=sail(area)).case(5, 7)
        code = case.other_weather["imo-2008"]
        assert (code.a, code.b) == pytest.approx(areas(area), abs=AREA)
        assert under(case, "rs-2018")["weather"].passed
        assert (under(case, "imo-2008")["weather"].passed, case.complies) == (passed, passed)


@pytest.mark.parametrize(("heel", "passed"), [(15.9, True), (16.1, False)])
def test_heel_under_steady_wind(tmp_path, heel, passed):
    area = (Section(Box(tmp_path), 5, 7).gz(heel) - lever(0)) / (lever(1) - lever(0))
    check = checks(Box(tmp_path, rules="imo-2008", windage=sail(area)).case(5, 7))["steady_heel"]
    assert check.value == pytest.approx(heel, abs=ANGLE)
    assert (check.clause, check.limit, check.passed) == ("A 2.3", 16, passed)


def test_ice_neither_eases_the_levers_nor_adds_to_the_windage(tmp_path):
    keys = {"ship": {"area": "R1", "icing": "full"}, "windage_allowance": True}
    case = Box(tmp_path, rules=BOTH, **keys).case(5, 7, iced=True)
    side, least = 100 * (10 - case.draught), 100 * 5  # the allowance is fixed without the ice
    assert case.weather.windage_area == pytest.approx(side + 0.10 * least)
    assert case.other_weather["imo-2008"].windage_area == pytest.approx(side + 0.05 * least)
    assert [under(case, name)["gz_max"].clause for name in BOTH] == ["2.4.7", "A 2.2"]


def test_what_only_the_register_asks(tmp_path):
    case = Box(tmp_path, rules=BOTH, wells=[{"id": "W", "box": [40, 50, -5, 5, 10, 10.5]}]).case(
        5, 6
    )
    alone = set(under(case, "rs-2018")) - set(under(case, "imo-2008"))
    assert alone == {"gm_well", "flooding_angle", "acceleration"}


def test_a_wind_pressure_that_no_book_would_use_is_refused(tmp_path):
    ship = {"area": "R3", "wind_pressure": 120}
    with pytest.raises(InputError, match="wind of the open sea in every area"):
        Box(tmp_path, rules="imo-2008", ship=ship).case(5, 7)
    case = Box(tmp_path, rules=BOTH, ship=ship).case(5, 7)
    assert (case.weather.pressure, case.other_weather["imo-2008"].pressure) == (120, 504)
