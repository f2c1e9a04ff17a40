"""4.1.5, 4.1.8.4 and 4.1.8.5 of 2018, worked by hand."""

import math

import pytest

from booklet.rules.condition import Condition
from booklet.rules.rs2018.crane_states import worst_seas
from booklet.rules.rs2018.crane_wind import Blow, Blows
from booklet.rules.rs2018.crane_windage import Spot, zoned
from tests.rules.crane_barge import barge, lifting, wind
from tests.rules.working_ships import checked, surveyed
from tests.ships import rectangle

TOWER = {"id": "tower", "outline": rectangle(10, 14, 6, 28)}  # to 25 m over the water at 3 m


def n(top, pressure):
    speed = math.sqrt(2 * 600 * pressure / 1.222)
    return (1 + 2.5 * math.log(top / 10) * math.sqrt((0.71 + 0.071 * speed) / 1000)) ** 2


@pytest.mark.parametrize("allowance", [False, True])
def test_an_outline_is_cut_into_zones(tmp_path, allowance):
    box = barge(tmp_path, windage=[TOWER], windage_allowance=allowance)
    found = wind(box, box.loaded(3, 5))
    bands = [(180, 1.5, 1), (28, 6.5, 1), (40, 15, n(20, 1.4)), (20, 22.5, n(30, 1.4))]
    for by_zones, area, lever in (
        (True, found.steady_area, found.steady_lever),
        (False, found.squall_area, found.squall_lever),
    ):
        whole = sum(1.2 * a * (k if by_zones else 1) for a, _, k in bands)
        moment = sum(1.2 * a * (k if by_zones else 1) * (z + 3) for a, z, k in bands)
        whole, moment = (1.02 * whole, 1.05 * moment) if allowance else (whole, moment)
        assert (area, lever) == pytest.approx((whole, moment / whole - 3))


@pytest.mark.parametrize(
    ("icing", "of_area", "of_moment"), [("half", 1.03, 1.075), ("full", 1.04, 1.10)]
)
def test_ice_adds_to_what_is_within_30_m_of_the_water(tmp_path, icing, of_area, of_moment):
    ship = barge(tmp_path, ship={"icing": icing}, windage_allowance=True).analysis().ship
    spots, water = [Spot(100, 33, 33), Spot(50, 33.1, 33.1)], ship.form.waterline(3.0, 0.0)
    found = zoned(ship, (), spots, (water, water), 1.4, iced=True)
    area = of_area * (216 + 100) + 1.02 * 50
    moment = of_moment * (216 * 4.5 + 100 * 33) + 1.05 * 50 * 33.1
    assert (found.squall_area, found.squall_lever) == pytest.approx((area, moment / area - 3))


@pytest.mark.parametrize(
    ("element", "surface", "factor"),
    [
        (None, "lattice", 0.5 * 1.5),
        ({"kind": "tube-truss"}, "lattice", 0.5 * 1.3),
        ({"kind": "beam-truss"}, "lattice", 0.5 * 1.5),
        ({"kind": "deck-gear"}, "solid", 1.4),
        ({"kind": "girder", "beams": 3, "gap": 0.9}, "solid", 1.4),
        ({"kind": "girder", "beams": 3, "gap": 1}, "solid", 2 * 1.4),
        ({"kind": "girder", "beams": 3, "gap": 2}, "solid", 3 * 1.4),
        ({"kind": "pipe", "diameter": 0.1}, "round", 0.8),  # q·d² = 14 N
    ],
)
def test_flow_coefficients_and_rows_of_beams(tmp_path, element, surface, factor):
    part = {"id": "part", "area": 10, "x": 5, "z": 9, "surface": surface}
    box = barge(tmp_path, {"elements": element and [{"part": "part", **element}]}, windage=[part])
    assert wind(box, box.loaded(3, 5)).squall_area == pytest.approx(216 + 10 * factor)


@pytest.mark.parametrize(
    ("given", "load", "kind", "k"), [(50, 60, "tube-truss", 1.3), (0, 44, "pipe", 1.2)]
)
def test_the_jib_the_ropes_and_the_load(tmp_path, given, load, kind, k):
    ropes = [
        {"id": "thin", "area": 5, "diameter": 0.02, "z": 20, "top": 30},
        {"id": "thick", "area": 3, "diameter": 0.0201, "z": 9, "top": 12},
        {"id": "stowed", "area": 70, "diameter": 0.03, "z": 9, "top": 12, "states": ["under-way"]},
    ]
    jib = {"mass": 1e-6, "stowed": [30, 0, 8], "area": 22}
    keys = {"ropes": ropes, "jib": kind}
    box = barge(tmp_path, keys, lifting={"load_area": given, "jib": jib})
    found = wind(box, lifting(box, 3, 6, 100))
    assert found.squall_area * found.squall_lever == pytest.approx(
        216 * 1.5 + 6 * 17 + 3 * 6 + k * 22 * 16 + load * 27
    )
    assert found.steady_area == pytest.approx(
        216 + 3 + k * (5 + 10 * n(20, 0.23) + 7 * n(30, 0.23)) + (6 + load) * n(30, 0.23)
    )


# At 3 m: √(CB·B·d) = 7.746 and KM − d = 9.611, so P = 2.5824, f1 = 1.1536 upright, f2 = 0.6981
# and f3 = 0.1394. With 100 m² 40 m over the water, Σk·A = 336 m² and z'w = 15.25 m.
SIZE, F1, F2, F3 = 7.746, 1.1536, 0.6981, 0.1394
SAIL = {"id": "sail", "area": 100, "x": 30, "z": 43}


@pytest.mark.parametrize(
    ("share", "squall"), [(0.89, False), (0.91, True), (1.09, False), (1.11, True)]
)
def test_the_moment_by_the_parameter_g(tmp_path, share, squall):
    area = 216 + 120 * n(40, 1.4)
    lever = (324 + 4800 * n(40, 1.4)) / area
    critical = ((15.25 - 0.34 * lever) / SIZE - 0.34 * 0.5 * F1 - F3) / F2
    height = share * critical * SIZE
    box = barge(tmp_path, {"crane_ship": True}, windage=[SAIL])
    found = wind(box, box.loaded(3, 3 + height))
    steady = 0.6 * 1.4 * (lever + 0.5 * F1 * SIZE) * area
    gust = 1.4 * (15.25 - F2 * height - F3 * SIZE) * 336
    # Σk·n·A is the larger, so here a pontoon's heel exceeds a ship's a little before G is critical.
    if 0.9 < share < 1.1:
        squall = 100 * gust > 57.3 * steady
    assert (found.critical_g, found.squall) == (pytest.approx(critical, rel=1e-3), squall)
    assert found.moment == pytest.approx(gust if squall else steady, rel=1e-3)


def test_between_the_two_forms_the_larger_heel_governs():
    steady, squall = Blow(1000, False), Blow(580, True)
    assert [Blows(steady, squall, g, 1).governing for g in (0.9, 0.91)] == [steady, squall]
    squall = Blow(570, True)
    assert [Blows(steady, squall, g, 1).governing for g in (1.09, 1.1)] == [steady, squall]


def test_a_pontoon_keeps_its_own_moment_whatever_g(tmp_path):
    box = barge(tmp_path)
    found = wind(box, box.loaded(3, 8))
    assert found.g > 1.1 * found.critical_g
    assert found.moment == pytest.approx(0.6 * 1.4 * (1.5 + 0.5 * F1 * SIZE) * 216, rel=1e-3)


def test_at_work_f1_is_whole_and_falls_with_her_list(tmp_path):
    box = barge(tmp_path)
    gm, area = box.km(3) - 6, 216 + 60 * n(30, 0.23)
    found = wind(box, lifting(box, 3, 6, 100, tcg=6 * gm / 57.3))
    f1 = 0.58 + 0.11 * (2.5824 - 2.4) / 0.2
    moment = 0.6 * 0.23 * (324 + 60 * n(30, 0.23) * 27 + f1 * SIZE * area)
    assert found.moment == pytest.approx(moment, rel=1e-3)


def test_between_two_heights_of_g_the_wind_is_that_with_the_lesser_list(tmp_path):
    box = barge(tmp_path)
    case = box.loaded(3, 6, tcg=6 * (box.km(3) - 6) / 57.3)
    loading = surveyed(box, case).conditions["case"].loading
    steady, _ = worst_seas(Condition(loading, 6), Condition(loading, 7.5))
    f1 = 0.58 + 0.11 * (2.5824 - 2.4) / 0.2  # at 6°, and less at the 7.8° of the higher G
    assert steady.blow.moment == pytest.approx(0.6 * 1.4 * (1.5 + 0.5 * f1 * SIZE) * 216, rel=1e-3)


@pytest.mark.parametrize("rolls", [{6: 3.0, 7: 5.0}, {6: 5.0, 7: 3.0}])
def test_between_two_heights_of_g_the_roll_is_the_greater(tmp_path, monkeypatch, rolls):
    monkeypatch.setattr("booklet.rules.rs2018.crane_states.roll", lambda each: rolls[each.kg])
    box = barge(tmp_path)
    loading = surveyed(box, box.loaded(3, 6)).conditions["case"].loading
    assert {sea.roll for sea in worst_seas(Condition(loading, 6), Condition(loading, 7))} == {5.0}


@pytest.mark.parametrize(
    ("area", "crane", "pressure"),
    [("R1", {}, 1.0), ("R2", {}, 0.8), ("R3", {}, 0.6), ("R2", {"regional_pressure": 0.5}, 0.5)],
)
def test_the_pressure_under_way(tmp_path, area, crane, pressure):
    box = barge(tmp_path, crane, ship={"area": area})
    assert wind(box, box.loaded(3, 5)).pressure == pressure


def test_without_the_ropes_nothing_that_needs_the_wind_passes(tmp_path):
    box = barge(tmp_path, {"ropes": None})
    found = checked(box, lifting(box, 3, 6, 50))
    unknown = {key for key, check in found.items() if check.passed is None}
    assert unknown == {
        *("crane_heel", "crane_static_heel", "crane_openings", "crane_lever"),
        *("crane_loss_capsizing", "crane_loss_openings"),
    }
    assert all("floating_crane.ropes" in found[key].note for key in unknown)


@pytest.mark.parametrize(("draught", "beyond"), [(1.2, True), (1.6, False)])
def test_a_hull_beyond_the_tables_of_4_1_8_4_is_told_so(tmp_path, draught, beyond):
    # (KM − d)/√(B·d) is 5.55 and 3.54, and the tables end at 4.24, where P² = 14.
    box = barge(tmp_path, {"roll": {"transit": 15}})
    note = checked(box, box.loaded(draught, 5))["crane_capsizing"].note
    assert ("beyond the tables" in note) == beyond
