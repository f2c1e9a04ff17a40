"""2.1. The tables are typed from the rules, and areas a and b come from the plane section."""

import math
from types import SimpleNamespace

import pytest

from booklet.rules.rs2018.weather import wind
from tests.rules.section import ANGLE, AREA, Section, rectangle, root
from tests.ships import SEA, Box, checks

# At 5 m draught the box shows 500 m² to the wind, 5 m above the centre of what is under water.
LEVER_PER_PASCAL = 500 * 5 / (1000 * 9.81 * 10_250)


def sail(area):
    """Adds to the box at 5 m draught, with a lever of 10 m."""
    return [{"id": "sail", "area": area, "x": 50, "z": 12.5}]


@pytest.mark.parametrize(
    ("area", "pressure", "gust"),
    [
        ("unrestricted", 504, 1.5),
        ("R1", 353, 1.5),
        ("R2", 252, 1.52),
        ("R2-RSN", 252, 1.52),
        ("R2-RSN(4,5)", 166, 1.54),
        ("R3-RSN", 119, 1.55),
        ("R3", 100, 1.56),
    ],
)
def test_the_wind_of_circular_1044(area, pressure, gust):
    own = SimpleNamespace(ship=SimpleNamespace(wind_pressure=100))
    her = SimpleNamespace(loading=SimpleNamespace(area=area), ship=SimpleNamespace(file=own))
    assert wind(her) == pytest.approx((pressure, gust - 1))


@pytest.mark.parametrize(
    ("ship", "pressure", "gust"),
    [({"area": "R2"}, 252, 1.52), ({"area": "R3", "wind_pressure": 100}, 100, 1.56)],
)
def test_wind_levers(tmp_path, ship, pressure, gust):
    weather = Box(tmp_path, ship=ship).case(5, 7).weather
    assert (weather.windage_area, weather.windage_lever) == pytest.approx((500, 5))
    assert weather.lw1 == pytest.approx(pressure * LEVER_PER_PASCAL)
    assert weather.lw2 == pytest.approx(gust * weather.lw1)


def test_r3_without_its_pressure_is_not_evaluated(tmp_path):
    case = Box(tmp_path, ship={"area": "R3"}).case(5, 7)
    unknown = [check for check in case.checks if check.passed is None]
    assert [check.id for check in unknown] == ["weather", "steady_heel"]
    assert all("ship.wind_pressure" in check.note for check in unknown)
    assert (case.weather, case.kg_max, case.complies) == (None, None, False)


@pytest.mark.parametrize(
    ("area", "kg", "r", "s", "rounded"),
    [
        # B/d = 4, so X1 = 0.78 and c = 0.422. KG 7 m: T = 11.468 s. KG 4 m: T = 7.426 s.
        ("unrestricted", 7, 0.97, 0.079 - 0.007 * 1.468, 22),
        ("R1", 7, 0.97, 0.053 - 0.0065 * 1.468, 17),
        ("unrestricted", 4, 0.61, 0.098 - 0.005 * 0.426, 21),
        ("unrestricted", 9, 1.0, 0.035, 16),
    ],
)
def test_roll(tmp_path, area, kg, r, s, rounded):
    box = Box(tmp_path, ship={"area": area})
    roll = box.case(5, kg).weather.roll_factors
    assert (roll.k, roll.x1, roll.x2, roll.c, roll.r) == pytest.approx((1, 0.78, 1, 0.422, r))
    assert roll.period == pytest.approx(2 * 0.422 * 20 / math.sqrt(box.km(5) - kg))
    assert roll.unrounded == pytest.approx(109 * 0.78 * math.sqrt(r * s), abs=0.002)
    assert roll.amplitude == rounded


def test_roll_takes_kg_and_gm_corrected(tmp_path):
    box = Box(tmp_path)
    slack = box.loaded(5, 5)
    slack["items"][0]["fsm"] = box.displacement(5)  # 1 m
    corrected, solid = box.cases(slack)["case"].weather, box.case(5, 6).weather
    assert corrected.roll_factors.unrounded == pytest.approx(solid.roll_factors.unrounded)


def test_the_block_coefficient_is_moulded_and_on_the_waterline_length(tmp_path):
    # A V-prism that is longer than lpp: at half her depth, a quarter of Lwl·B·d.
    (tmp_path / "v.csv").write_text("x,0,10\n-5,0,10\n105,0,10\n")
    box = Box(tmp_path, hull={"box": None, "offsets": "v.csv", "shell_factor": 1.02})
    case = box.case(110 * 25 * 1.02 / 2000, 5)
    roll = case.weather.roll_factors
    assert case.draught == pytest.approx(5)
    assert (roll.waterline_length, roll.block_coefficient, roll.x2) == pytest.approx(
        (110, 0.25, 0.75)
    )


@pytest.mark.parametrize(
    ("hull", "ice_class", "k"),
    [
        ({"keel_area": 45}, None, (0.88 + 0.79) / 2),
        ({"keel_area": 45, "bar_keel_area": 20}, "Ice3", (0.88 + 0.79) / 2),
        ({"keel_area": 45, "bar_keel_area": 20}, "Arc4", 0.98),
        ({"keel_area": 45}, "Arc9", 1.0),
        ({"bilge": "sharp", "keel_area": 10}, None, 0.7),
    ],
)
def test_keels_and_a_sharp_bilge(tmp_path, hull, ice_class, k):
    roll = Box(tmp_path, hull=hull, ship={"ice_class": ice_class}).case(5, 9).weather.roll_factors
    assert roll.k == pytest.approx(k)
    assert roll.unrounded == pytest.approx(109 * k * 0.78 * math.sqrt(0.035))


@pytest.mark.parametrize(("kg", "noted"), [(7, False), (7.6, True)])
def test_outside_the_range_of_2_1_5_6_the_check_has_a_note(tmp_path, kg, noted):
    note = checks(Box(tmp_path).case(5, kg))["weather"].note
    assert ("2.1.5.6" in (note or "")) == noted


@pytest.mark.parametrize(
    ("kg", "flooding", "area", "end"),
    [(7, None, 1000, 50), (7, 35, 1000, 35), (8.5, None, 4000, None)],
    ids=["to 50°", "to the flooding angle", "to the second crossing"],
)
def test_areas_a_and_b(tmp_path, kg, flooding, area, end):
    section = Section(Box(tmp_path), 5, kg)
    openings = [section.opening(flooding, 8)] if flooding else []
    case = Box(tmp_path, windage=sail(area), openings=openings).case(5, kg)
    found, lw1 = case.weather, 504 * LEVER_PER_PASCAL * (1 + area / 250)
    steady, a, b = section.weather(lw1, 1.5 * lw1, found.roll, flooding or 50)
    assert found.steady_heel == pytest.approx(steady, abs=ANGLE)
    assert found.end_heel == pytest.approx(end or section.heel_at(1.5 * lw1, 35, 50), abs=ANGLE)
    assert (found.a, found.b) == pytest.approx((a, b), abs=AREA)
    assert checks(case)["weather"].value == pytest.approx(found.b / found.a)


def test_k_is_at_least_one(tmp_path):
    section = Section(Box(tmp_path), 5, 7)

    def surplus(lw1):
        _, a, b = section.weather(lw1, 1.5 * lw1, 22)
        return b - a

    lw1 = root(surplus, 0.1, 0.9, 16)
    for factor, passed in ((0.995, True), (1.005, False)):
        area = 250 * (factor * lw1 / (504 * LEVER_PER_PASCAL) - 1)
        check = checks(Box(tmp_path, windage=sail(area)).case(5, 7))["weather"]
        assert check.value == pytest.approx(1, abs=0.03)
        assert (check.clause, check.passed) == ("2.1.2", passed)


def test_an_asymmetric_ship_rolls_to_windward_on_her_other_curve(tmp_path):
    box = Box(tmp_path, buoyant=[{"id": "trunk", "box": [0, 100, 4, 10, 10, 14]}])
    section = Section(box, 8, 5.5, above=[rectangle(4, 10, 10, 14)])
    case = box.case(8, 5.5)
    found, lw1 = case.weather, 504 * 600 * 7 / (9810 * SEA * 16_000)
    starboard, port = (section.weather(lw1, 1.5 * lw1, found.roll, side=s) for s in (1, -1))
    _, mirrored_a, _ = Section(box, 8, 5.5).weather(lw1, 1.5 * lw1, found.roll)
    assert port[2] / port[1] < starboard[2] / starboard[1]
    assert port[1] > mirrored_a + 100 * AREA
    assert found.side == checks(case)["weather"].side == "port"
    assert (found.a, found.b) == pytest.approx(port[1:], abs=AREA)


def test_with_a_list_the_worse_side_governs(tmp_path):
    box, lw1 = Box(tmp_path), 504 * LEVER_PER_PASCAL
    case = box.case(5, 7, tcg=-0.2)
    steady, a, b = Section(box, 5, 7, tcg=-0.2).weather(lw1, 1.5 * lw1, 22, side=-1)
    assert (case.weather.a, case.weather.b) == pytest.approx((a, b), abs=AREA)
    check = checks(case)["steady_heel"]
    assert (check.value, check.side) == (pytest.approx(steady, abs=ANGLE), "port")


def test_a_ship_that_the_wind_lays_over_fails(tmp_path):
    found = checks(Box(tmp_path, windage=sail(50_000)).case(5, 7))
    assert (found["weather"].value, found["weather"].passed) == (0, False)
    assert (found["steady_heel"].value, found["steady_heel"].passed) == (None, False)


def test_a_ship_that_capsizes_to_windward_fails(tmp_path):
    """Beyond the vanishing angle area a shrinks, and b/a alone would pass her."""
    box = Box(tmp_path, summer=9.5)
    case, section = box.case(8.5, 7.9), Section(box, 8.5, 7.9)
    found = case.weather
    _, a, b = section.weather(found.lw1, found.lw2, found.roll)
    assert b > a > 0
    assert section.gz(found.steady_heel - found.roll) > found.lw2
    assert checks(case)["weather"].passed is False
    assert "windward" in checks(case)["weather"].note


@pytest.mark.parametrize(("beyond", "passed"), [(-0.05, True), (0.05, False)])
@pytest.mark.parametrize(
    ("draught", "limit"), [(5, 16.0), (8, 0.8 * math.degrees(math.atan(2 / 10)))]
)
def test_heel_under_steady_wind(tmp_path, draught, limit, beyond, passed):
    box = Box(tmp_path)
    moment = Section(box, draught, 7).gz(limit + beyond) * 9810 * box.displacement(draught) / 504
    area = (moment - 100 * (10 - draught) * 5) / (12.5 - draught / 2)
    check = checks(Box(tmp_path, windage=sail(area)).case(draught, 7))["steady_heel"]
    assert (check.value, check.limit) == pytest.approx((limit + beyond, limit), abs=ANGLE)
    assert (check.clause, check.passed) == ("2.1.3", passed)


def test_a_given_deck_edge_sets_the_limit(tmp_path):
    box = Box(tmp_path, deck_edge=[[0, 10, 7], [100, 10, 7]])
    limit = checks(box.case(5, 7))["steady_heel"].limit
    assert limit == pytest.approx(0.8 * math.degrees(math.atan(2 / 10)), abs=ANGLE)
