from dataclasses import astuple

import pytest

import booklet
from booklet.rules.iso12217.masses import Masses, least_sail_area, mass_of, outboard, tabulated
from booklet.vessel.kinds.boat import Engine
from tests.boats.measured import assessed, written

TABLE_2 = {200: 2.4, 300: 3.1, 400: 3.8, 500: 4.4, 600: 5.0, 700: 5.5, 800: 6.0, 900: 6.5}
TABLE_2 |= {1000: 7.0, 1100: 7.5, 1200: 7.9, 1500: 9.2}
# From and to, kW; the engine dry and swamped; the battery dry and swamped.
TABLE_C1 = [
    (0.1, 1.5, 13.7, 11.7, 0, 0),
    (1.6, 2.9, 18.2, 15.5, 0, 0),
    (3.0, 5.2, 40.9, 34.8, 0, 0),
    (5.3, 11.2, 60.0, 51.0, 9.1, 5.0),
    (11.3, 18.7, 104.5, 88.9, 20.5, 11.4),
    (18.8, 33.6, 124.1, 106.2, 20.5, 11.4),
    (33.7, 44.8, 161.7, 138.2, 20.5, 11.4),
    (44.9, 56.0, 188.5, 161.0, 20.5, 11.4),
    (56.1, 74.6, 207.6, 177.2, 20.5, 11.4),
    (74.7, 108.2, 258.6, 220.5, 20.5, 11.4),
    (108.3, 164.1, 260.7, 222.3, 20.5, 11.4),
    (164.2, 500, 312.5, 266.3, 20.5, 11.4),
]
TABLE_C2 = [
    (37.6, 67.2, 247.9, 212.2, 40.9, 22.7),
    (67.3, 89.6, 323.3, 276.2, 40.9, 22.7),
    (89.7, 112.0, 376.8, 321.8, 40.9, 22.7),
    (112.1, 149.2, 415.0, 354.2, 40.9, 22.7),
    (149.3, 216.4, 517.1, 440.9, 40.9, 22.7),
    (216.5, 328.2, 521.2, 444.5, 40.9, 22.7),
    (328.3, 500, 624.9, 532.5, 40.9, 22.7),
]
LADEN = {
    "equipment": [{"name": "Anchor", "mass": 12}, {"name": "Lead", "kind": "ballast", "mass": 30}],
    "engine": {"kind": "outboard", "power": 15},
    "load": [{"name": "Gear", "mass": 40}, {"name": "Food", "kind": "provisions", "mass": 20}],
    "liquids": [
        {"name": "Fuel", "kind": "fuel", "mass": 100, "breadth": 0.7},
        {"name": "Bait", "kind": "other", "mass": 20, "portable": True},
        {"name": "Ballast", "kind": "ballast", "mass": 50},
    ],
}


def test_table_2():
    assert {mass: round(least_sail_area(mass), 1) for mass in TABLE_2} == TABLE_2


def test_the_conditions_of_3_3(tmp_path):
    masses = assessed(tmp_path, LADEN).boat.masses
    light = 400 + 12 + 30 + 104.5 + 20.5
    load = 4 * 75 + 40 + 20 + 95 + 19 + 50
    assert (masses.light, masses.maximum_load) == pytest.approx((light, load))
    assert masses.loaded == pytest.approx(light + load)
    assert masses.arrival == pytest.approx(light + load - 85 - 18)
    assert mass_of(masses.consumed) == pytest.approx(85 + 18)
    assert [load.kind for load in masses.carried[-3:]] == ["fuel", "other", "ballast-water"]
    assert masses.fixed_liquids == pytest.approx(95 + 50)


@pytest.mark.parametrize(("breadth", "liquids"), [(0.7, 95 + 19 + 50), (0.71, 50 + 10 + 50)])
def test_one_wide_tank_leaves_all_half_full(tmp_path, breadth, liquids):
    keys = booklet.load(written(tmp_path, LADEN | {"liquids.0.breadth": breadth})).keys
    assert mass_of(Masses(keys, 4).offset_without_crew) == pytest.approx(567 + 60 + liquids)


@pytest.mark.parametrize(("count", "table"), [(1, TABLE_C1), (2, TABLE_C2)])
def test_tables_c1_and_c2_at_both_ends_of_each_range(count, table):
    for least, most, *masses in table:
        for power in least, most:
            assert astuple(tabulated(power, count)) == tuple(masses), power


def test_a_power_between_two_ranges_takes_the_heavier():
    assert [tabulated(power, 1).dry for power in (1.51, 2.91, 5.21)] == [18.2, 40.9, 60.0]


def test_a_pair_below_table_c2_is_two_single_engines():
    assert astuple(tabulated(20, 2)) == pytest.approx((120.0, 102.0, 18.2, 10.0))
    assert tabulated(37.5, 2).dry == pytest.approx(2 * 124.1)


@pytest.mark.parametrize(
    ("drive", "mass", "dry", "swamped"),
    [("petrol", 45, 60, 51), ("petrol", 70, 70, 60.2), ("electric", 25, 25, 21.5)],
)
def test_only_a_petrol_outboard_is_raised_to_the_table(drive, mass, dry, swamped):
    found = outboard(Engine(kind="outboard", power=8, drive=drive, mass=mass))
    assert (found.dry, found.swamped) == pytest.approx((dry, swamped))


@pytest.mark.parametrize(("area", "sailing"), [(6.99, False), (7.01, True)])
def test_she_sails_from_the_area_of_formula_1(tmp_path, area, sailing):
    results = assessed(tmp_path, {"empty.mass": 660, "sail_area": area})  # 1000 kg loaded
    assert [use.sailing for use in results.boat.uses] == [sailing]


def test_tonnes_give_the_same_boat(tmp_path):
    bare = {"tests": {"gunwale_load": {"weight": 85, "swamps": False}}}
    tonnes = {
        "tests": {"gunwale_load": {"weight": 0.085, "swamps": False}},
        "mass_unit": "t",
        "empty.mass": 0.4,
        "load.0.mass": 0.04,
    }
    assert assessed(tmp_path, tonnes) == assessed(tmp_path, bare)
