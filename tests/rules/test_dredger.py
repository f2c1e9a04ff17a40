"""3.8: the wind, the roll and the criteria of a dredger."""

import math
from types import SimpleNamespace

import numpy as np
import pytest

from booklet.rules.rs2018 import dredger_criteria, dredger_storm, weather
from booklet.rules.rs2018.rolling import look_up
from tests.rules.hopper_barge import barge, laden
from tests.rules.section import ANGLE, Section, root
from tests.rules.surveys import readings, report_of
from tests.ships import Box, checks, rectangle

BUCKETS = {"kind": "bucket", "buckets": {"count": 20, "volume": 0.5, "at": [30, 0, 3]}}
OTHER = {"kind": "other", "gear": []}


def pontoon(folder, keys, area="R2", zone=1, depth=5.0, ship=None, **more):
    ship = {"type": "dredger", "area": area} | (ship or {})
    return Box(folder, 60, 12, depth, ship=ship, dredger=keys | {"zones": [{"zone": zone}]}, **more)


def condition_of(box, draught, kg, **keys):
    return box.analysis(box.loaded(draught, kg, **keys)).survey.conditions["case"]


@pytest.mark.parametrize(
    ("rules", "area", "zone", "pressure"),
    [
        ("rs-2018", "unrestricted", 1, 353),
        ("rs-2018", "R1", 1, 0.75 * 353),
        ("rs-2018", "R3-RSN", 1, 252),
        ("rs-2018", "unrestricted", 2, 504),
        ("rs-2024", "unrestricted", 1, 270),
        ("rs-2024", "R1", 2, 353),
        ("rs-2024", "R2", 2, 270),
    ],
)
def test_the_wind_of_her_zone(tmp_path, rules, area, zone, pressure):
    box = pontoon(tmp_path, OTHER, area, zone, rules=rules)
    assert box.case(2.5, 4.0, regime=f"zone-{zone}").weather.pressure == pressure


@pytest.mark.parametrize(
    ("area", "regime", "gm", "x3", "s"),
    [
        ("R2", "transit", 0.36, 1.23, 0.035),  # √h0/B = 0.05
        ("R2", "transit", 1.44, 1.13, 0.053 + 0.01 * (10 - 9.152)),  # as the heading is printed
        ("R3-RSN", "transit", 0.36, 1.0, 0.035),
        ("unrestricted", "transit", 0.36, 1.0, 0.038 - 0.0015 * 0.304),
        ("unrestricted", "zone-1", 0.36, 1.23, 0.035),
        ("unrestricted", "zone-2", 0.36, 1.23, 0.035),  # zone 2 has the greater of the two
        ("unrestricted", "zone-2", 1.44, 1.0, 0.093 - 0.007 * 1.152),
    ],
)
def test_the_roll_has_x3_in_r1_and_r2_and_near_the_coast(tmp_path, area, regime, gm, x3, s):
    box = pontoon(tmp_path, OTHER, area, zone=2 if regime == "zone-2" else 1)
    condition = condition_of(box, 2.5, box.km(2.5) - gm, regime=regime)
    roll = dredger_storm.roll(condition)
    # B/d = 4.8 gives X1 = 0.736, and T = 2·0.4576·12/√h. X2, k and r are 1.
    amplitude = x3 * 109 * 0.736 * math.sqrt(s)
    assert roll.unrounded == pytest.approx(amplitude)
    assert roll.amplitude == dredger_storm.greatest_roll(condition, condition) == round(amplitude)


def test_her_weather_criterion_has_that_roll(tmp_path):
    box = pontoon(tmp_path, OTHER)
    roll = box.case(2.5, box.km(2.5) - 0.36).weather.roll_factors
    assert roll.unrounded == pytest.approx(1.23 * 109 * 0.736 * math.sqrt(0.035))


def test_table_3_8_4_3():
    printed = [1.27, 1.27, 1.23, 1.16, 1.08, 1.05, 1.04, 1.03, 1.02, 1.01, 1.0]
    printed += [1.0, 1.01, 1.03, 1.05, 1.07, 1.10, 1.13, 1.13]
    found = [look_up(dredger_storm.X3, hundredths / 100) for hundredths in range(3, 22)]
    assert found == pytest.approx(printed)
    ship = SimpleNamespace(dimensions=SimpleNamespace(breadth=10))
    taken = [
        dredger_storm.x3(SimpleNamespace(gm_solid=n**2 / 100, ship=ship)) for n in range(3, 22)
    ]
    assert taken == pytest.approx([max(each, 1.13) for each in printed])


@pytest.mark.parametrize(("area", "pressures"), [("R1", [0.75 * 353, 353]), ("R3-RSN", [252, 252])])
def test_her_pages_give_the_wind_of_each_zone(tmp_path, area, pressures):
    box = pontoon(tmp_path, OTHER, area)
    box.file["dredger"]["zones"] = [{"zone": 1}, {"zone": 2}]
    assert [row.pressure for row in report_of(box.analysis(), "dredger").zones] == pressures


@pytest.mark.parametrize(("keys", "zone"), [(OTHER, 2), (BUCKETS, 1)])
def test_only_the_readings_that_touch_her_are_stated(tmp_path, keys, zone):
    stated = readings(pontoon(tmp_path, keys, zone=zone), "dredger")
    assert ("Zone 2 includes" in stated, "3.8.7.2 takes" in stated) == (zone == 2, keys is BUCKETS)


def test_door_recesses_enter_x1(tmp_path):
    case = laden(barge(tmp_path, hopper={"recesses": 90}), density=1.5, volume=876, water=False)
    assert case.draught == pytest.approx(3.0)  # B/d = 4, and V = 2160 m³
    assert case.weather.roll_factors.x1 == pytest.approx(0.78 - 0.04 * 4 * 90 / 2160)


@pytest.mark.parametrize(("outreach", "passed"), [(10.0, True), (-12.5, False)])
def test_the_conveyor_may_heel_her_to_a_freeboard_of_300_mm(tmp_path, outreach, passed):
    conveyor = {"mass": 70, "spoil": 1e-6, "at": [30, outreach, 6]}
    box = pontoon(tmp_path, OTHER | {"conveyor": conveyor})
    check = checks(box.case(3.0, 4.3, regime="zone-1"))["conveyor_heel"]
    arm = 70 * abs(outreach) / box.displacement(3.0)
    tangent = root(lambda t: t * (1.2 + 2 * t * t) - arm, 0, 1)  # wall-sided: GM 1.2, BM 4
    assert check.value == pytest.approx(math.degrees(math.atan(tangent)), abs=ANGLE)
    assert check.limit == pytest.approx(math.degrees(math.atan(1.7 / 6)), abs=ANGLE)
    assert check.passed == passed


@pytest.mark.parametrize("rules", ["rs-2018", "rs-2024"])
@pytest.mark.parametrize(("zone", "limit"), [(1, 0.25), (2, 0.4)])
def test_a_bucket_dredger_needs_more_lever_in_zone_2(tmp_path, rules, zone, limit):
    box = pontoon(tmp_path, BUCKETS, zone=zone, rules=rules)
    case = box.case(3.0, 4.95, regime=f"zone-{zone}")
    assert case.displacement == pytest.approx(box.displacement(3.0) + 2 * 0.5 * 20)
    section = Section(box, case.draught, case.kg)
    peak = section.peak(15, 40)
    heel = peak if rules == "rs-2018" else max(peak, 25)
    check = checks(case)["bucket_lever"]
    assert ("gz_max" in checks(case)) == (rules == "rs-2024")
    assert check.value == pytest.approx(section.gz(heel), abs=1e-4)
    assert (check.limit, check.passed) == (limit, zone == 1)
    assert ("vanishing_angle" in checks(case)) == (rules == "rs-2018")


def test_in_2024_her_lever_counts_from_25_degrees(tmp_path):
    box = pontoon(tmp_path, BUCKETS, rules="rs-2024")
    check = checks(box.case(4, 4))["bucket_lever"]
    assert check.value == pytest.approx(Section(box, 4, 4).gz(25), abs=1e-4)


@pytest.mark.parametrize(("kg", "passed"), [(4.0, True), (4.8, False)])
def test_her_stability_vanishes_beyond_50_degrees(tmp_path, kg, passed):
    box = pontoon(tmp_path, BUCKETS)
    found = checks(box.case(3.0, kg))
    check = found["vanishing_angle"]
    assert check.value == pytest.approx(Section(box, 3.0, kg).heel_at(0, 30, 80), abs=ANGLE)
    assert (check.limit, check.passed) == (50, passed)
    assert (found["bucket_angle"].limit, found["bucket_lever"].limit) == (25, 0.4)


@pytest.mark.parametrize(("area", "kg"), [("R2", 4.0), ("R2", 5.45), ("unrestricted", 4.0)])
def test_a_wide_one_may_buy_smaller_angles_with_lever(tmp_path, area, kg):
    chain = {"chain": {"mass": 1e-6, "at": [30, 0, 3]}}
    box = pontoon(tmp_path, BUCKETS | chain, area, depth=4.0)  # B/D = 3
    found, section = checks(box.case(2.0, kg)), Section(box, 2.0, kg)
    paid = math.floor(100 * (section.gz(section.peak(15, 40)) - 0.4))
    allowed = round(12.5 * (min(found["weather"].value, 1.5) - 1))
    less = min(allowed, paid) * (area == "R2")
    assert (found["vanishing_angle"].limit, found["bucket_angle"].limit) == (
        50 - less,
        25 - less / 2,
    )


@pytest.mark.parametrize(
    ("proportion", "ratio", "lever", "less"),
    [
        (2.4, 1.5, 1, 0),
        (3, 0.9, 1, 0),
        (3, 1.27, 1, 3),  # 25·0.5·0.27 = 3.375
        (3, 1.28, 1, 4),
        (4, 2, 1, 6),  # as for B/D = 3 and K = 1.5
        (3, 1.5, 0.4505, 5),
        (3, 1.5, 0.39, 0),
    ],
)
def test_formula_3_8_7_3_1(tmp_path, proportion, ratio, lever, less):
    condition = condition_of(pontoon(tmp_path, BUCKETS, depth=12 / proportion), 2, 3)
    assert dredger_criteria.reduction(condition, SimpleNamespace(peak=(20, lever)), ratio) == less


def test_the_reduction_goes_by_the_k_of_her_worse_side(tmp_path, monkeypatch):
    ratios = {"starboard": 2, "port": 1.28}
    monkeypatch.setattr(
        weather, "balance", lambda _, side: SimpleNamespace(ratio=ratios[side.side])
    )
    condition = condition_of(pontoon(tmp_path, BUCKETS, depth=4), 2, 3, tcg=0.01)
    assert dredger_criteria.vanishing_angle.test(condition).limit == 50 - 4


@pytest.mark.parametrize(("ratio", "unbroken"), [(1.28, True), (1.27, False)])
def test_between_two_heights_of_g_the_least_k_must_earn_the_reduction(
    tmp_path, monkeypatch, ratio, unbroken
):
    """Her angles are 4° and 2° short."""
    monkeypatch.setattr(weather, "least_ratio", lambda *_: ratio)
    loading = condition_of(pontoon(tmp_path, BUCKETS, depth=4), 2, 3).loading
    side = SimpleNamespace(peak=(23, 1), positive_range=(0, 46))
    higher = SimpleNamespace(loading=loading, ship=loading.ship, sides=[side])
    assert dredger_criteria.vanishing_angle.unbroken(None, higher) is unbroken
    assert dredger_criteria.bucket_angle.unbroken(None, higher) is unbroken


def test_gear_at_work_is_raised_and_has_windage_and_ice_there(tmp_path):
    working = {"at": [30, 0, 9], "outline": rectangle(20, 40, 10, 12)}
    gear = {
        "id": "L",
        "mass": 50,
        "plan_area": 40,
        "stowed": {"at": [30, 0, 6]},
        "working": working,
    }
    keys = {"kind": "other", "gear": [gear], "pipeline": {"volume": 10, "at": [30, 0, 5]}}
    keys["dipper"] = {"volume": 5, "at": [30, 0, 12]}
    box = pontoon(tmp_path, keys, ship={"icing": "full"})
    cases = box.cases(
        *(box.loaded(2.5, 4, id=key, regime=key, iced=True) for key in ("transit", "zone-1"))
    )
    for key, height in (("transit", 6), ("zone-1", 11)):
        ice = cases[key].loads[-1]
        assert (ice.mass, ice.vcg) == pytest.approx((40 * 0.03, height))
    case = cases["zone-1"]
    added = np.array([(each.mass, each.vcg) for each in case.loads if each.kind == "item"][1:])
    assert added == pytest.approx(np.array([(-50, 6), (50, 9), (13, 5), (8, 12)]))
    assert case.weather.windage_area == pytest.approx(60 * (5 - case.draught) + 40)
