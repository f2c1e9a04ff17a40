"""What looks wrong in a model, on a box of 100 by 20 by 10 m with a summer draught of 5 m."""

import pytest

from tests.vessel.test_plausibility import REFUSED, SILENT, WARNS, expect, item


def wedge(yard):
    """Her bow tapers to a point over the last 40 m."""
    yard.write("hull.csv", "x,0,10\n0,10,10\n60,10,10\n100,0,0")
    return "offsets: hull.csv"


def windage_table(yard):
    yard.write("w.csv", "draught_m,windage_area_m2,windage_centre_z_m\n4,900,10\n6,700,11")
    return "tables: {windage: w.csv}"


def tank(box):
    return f"tanks: [{{id: T, content: ballast, density: 1, box: {box}}}]"


@pytest.mark.parametrize(
    ("closure", "z", "outcome"),
    [
        ("open", 5.01, SILENT),
        ("open", 5, WARNS),
        ("weathertight", 4.9, WARNS),
        ("watertight", 1, SILENT),
        ("open", -3, WARNS),  # under the keel too, and told once
    ],
)
def test_an_opening_under_water(yard, closure, z, outcome):
    rest = f"openings: [{{id: V, at: [50, 10, {z}], closure: {closure}}}]"
    expect(yard, outcome, "openings[0].at", rest)


@pytest.mark.parametrize(
    ("name", "inside", "outside", "others"),
    [
        ("lcg", -4.9, -5.1, {}),
        ("lcg", 104.9, 43000, {}),
        ("lcg", 100, 106, {"mass": -9}),
        ("tcg", 11.9, 12.1, {}),
        ("tcg", -29.9, -30.1, {"vcg": 25}),  # on a crane's hook
        ("vcg", 39.9, 40.1, {}),
    ],
)
def test_a_weight_outside_the_ship(yard, name, inside, outside, others):
    for value, outcome in ((inside, SILENT), (outside, WARNS)):
        cases = f"cases: [{{id: c, items: [{item(**others, **{name: value})}]}}]"
        expect(yard, outcome, f"cases[0].items[0].{name}", cases)


@pytest.mark.parametrize(
    ("tabulated", "place", "outcome"),
    [
        (False, "x: 50, z: 21", WARNS),
        (True, "x: 50, z: 21", SILENT),
        (True, "x: 50, z: 109", SILENT),
        (True, "x: 50, z: 111", REFUSED),
        (True, "x: 106, z: 21", WARNS),
    ],
)
def test_ice_on_a_deckhouse_that_is_not_drawn(yard, tabulated, place, outcome):
    rest = f"ice_surfaces: [{{id: D, area: 2000, {place}}}]\n"
    expect(yard, outcome, "ice_surfaces[0]", rest + (windage_table(yard) if tabulated else ""))


def test_a_table_of_windage_does_not_excuse_a_high_opening(yard):
    rest = "openings: [{id: V, at: [50, 5, 21], closure: open}]\n"
    expect(yard, WARNS, "openings[0].at", rest + windage_table(yard))


def test_a_weight_as_high_as_what_is_modelled(yard):
    crane = "windage: [{id: C, outline: [[49, 10], [51, 10], [50, 60]]}]\n"
    expect(yard, SILENT, None, crane + f"constants: [{item(vcg=55)}]")
    tower = item(", outline: [[40, 10], [60, 10], [50, 90]]", vcg=45)
    expect(yard, SILENT, None, f"deck_cargo: [{tower}]")


@pytest.mark.parametrize(("lcg", "outcome"), [(50, SILENT), (95, WARNS)])
def test_a_weight_beside_a_fine_bow(yard, lcg, outcome):
    rest = f"constants: [{item(lcg=lcg, tcg=8)}]"
    expect(yard, outcome, "constants[0].tcg", rest, hull=wedge(yard))


@pytest.mark.parametrize(
    ("box", "outcome"),
    [
        ([90, 105, -50, 50, -1, 6], SILENT),
        ([98, 104, -10, 10, 0, 6], SILENT),
        ([20, 40, 9, 12, -2, 1], SILENT),
        ([95, 115, -10, 10, 0, 6], WARNS),
        ([-20, 5, -10, 10, 0, 6], WARNS),
        ([20, 40, 8, 20, 0, 6], WARNS),
        ([20, 40, 9.9, 12, 0, 6], WARNS),
        ([20, 40, 0, 5, 8, 18], WARNS),
    ],
)
def test_a_tank_mostly_outside_the_hull(yard, box, outcome):
    expect(yard, outcome, "tanks[0].box", tank(box))


@pytest.mark.parametrize(
    ("box", "outcome"), [([92, 100, -10, 10, 0, 6], SILENT), ([70, 90, 7.2, 10, 0, 6], WARNS)]
)
def test_a_wing_tank_that_the_bow_leaves_behind(yard, box, outcome):
    expect(yard, outcome, "tanks[0].box", tank(box), hull=wedge(yard))


def test_a_hold_past_her_end(yard):
    expect(yard, WARNS, "holds[0].box", "holds: [{id: H, box: [90, 130, -8, 8, 1, 9]}]")
