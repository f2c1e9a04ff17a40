"""3.8: the wind, the roll and the criteria of a dredger."""

import math

import numpy as np
import pytest

from tests.rules.hopper_barge import barge, laden, lever
from tests.rules.section import ANGLE, Section, root
from tests.ships import Box, checks, rectangle

BUCKETS = {"kind": "bucket", "buckets": {"count": 20, "volume": 0.5, "at": [30, 0, 3]}}
OTHER = {"kind": "other", "gear": []}


def pontoon(folder, keys, area="R2", zone=1, depth=5.0, ship=None, **more):
    ship = {"type": "dredger", "area": area} | (ship or {})
    return Box(folder, 60, 12, depth, ship=ship, dredger=keys | {"zones": [{"zone": zone}]}, **more)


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
    ],
)
def test_the_roll_has_x3_in_r1_and_r2_and_near_the_coast(tmp_path, area, regime, gm, x3, s):
    box = pontoon(tmp_path, OTHER, area)
    roll = box.case(2.5, box.km(2.5) - gm, regime=regime).weather.roll_factors
    # B/d = 4.8 gives X1 = 0.736, and T = 2·0.4576·12/√h. X2, k and r are 1.
    assert roll.unrounded == pytest.approx(x3 * 109 * 0.736 * math.sqrt(s))


def test_door_recesses_enter_x1(tmp_path):
    case = laden(barge(tmp_path, hopper={"recesses": 90}), density=1.5, volume=876, water=False)
    assert case.draught == pytest.approx(3.0)  # B/d = 4, and V = 2160 m³
    assert case.weather.roll_factors.x1 == pytest.approx(0.78 - 0.04 * 4 * 90 / 2160)


def dumping(folder, rules, kg, density=1.5, **hopper):
    """With 1314 t of solid spoil, at a draught of 3 m; and her section with that G."""
    box = barge(folder, rules, kg, {"one_sided_dumping": True} | hopper)
    case = laden(box, density=density, volume=1314 / density, water=False)
    coaming = [(-4, 5), (4, 5), (4, 6), (-4, 6)]
    return case, lambda across: Section(box, 3.0, case.kg, across, [coaming])


@pytest.mark.parametrize(
    ("kg", "density", "passed"), [(3.0, 1.5, True), (3.0, 1.2, True), (6.6, 1.5, False)]
)
def test_dumping_in_2018_is_held_to_the_weather_criterion(tmp_path, kg, density, passed):
    case, section = dumping(tmp_path, "rs-2018", kg, density, bulkhead=True)
    listed = section(1314 * 2 / (2 * (2214 - 657)))
    heel, wind = listed.heel_at(0, 0, 32), case.weather
    _, a, b = listed.weather(wind.lw1, wind.lw2, 10 + 0.2 * heel * (density >= 1.3))
    check = checks(case)["dumping_weather"]
    assert (check.value, check.passed) == (pytest.approx(b / a, rel=3e-3), passed)
    assert "dumping_heel" not in checks(case)


@pytest.mark.parametrize(
    ("kg", "passed"),
    [
        (0.5, [True] * 3),
        (3.0, [True, True, False]),
        (8.5, [True, False, False]),
        (9.5, [False] * 3),
    ],
)
def test_dumping_in_2024_has_a_heel_a_lever_and_a_range(tmp_path, kg, passed):
    found = checks(dumping(tmp_path, "rs-2024", kg)[0])

    def residual(heel):
        """y = 2 m, so that yg = 0.4 m."""
        return lever(heel, kg, solid=(1.5, 1 + 876 / 480)) - 0.4 * math.cos(math.radians(heel))

    heel, largest, extent = (found[f"dumping_{key}"] for key in ("heel", "lever", "range"))
    assert [each.passed for each in (heel, largest, extent)] == passed
    assert [each.limit for each in (heel, largest, extent)] == [25, 0.1, 30]
    assert "dumping_weather" not in found
    if heel.value is None:
        assert max(map(residual, range(10, 40, 2))) < 0
        return
    assert residual(heel.value) == pytest.approx(0, abs=1e-3)
    within = np.arange(heel.value, heel.value + 30.1, 1.5)
    near = max(within, key=residual)  # the peak may be a corner, where the sea comes in
    closer = np.clip(near + np.arange(-1.5, 1.5, 0.1), within[0], within[-1])
    assert largest.value == pytest.approx(max(map(residual, closer)), abs=0.005)
    end = heel.value + extent.value
    assert residual(end - 0.2) > 0
    assert end == pytest.approx(90) if kg < 1 else residual(end + 0.2) < 0  # her curve ends there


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
