"""Either side of each limit, on a box of 100 by 20 by 10 m with a summer draught of 5 m."""

from pathlib import Path

import pytest

from booklet.errors import InputError
from booklet.vessel.loading import load

SILENT, WARNS, REFUSED = "silent", "warns", "refused"
SIZE = {"lpp": 100, "breadth": 20, "depth": 10, "summer_draught": 5}
HOLD = "holds: [{id: H, box: [20, 80, -8, 8, 1, 9]}]\n"
OUTLINE = "outline: [[40, 10], [60, 10], [60, 13], [40, 13]]"
LOGS = f"{{id: L, mass: 90, lcg: 50, vcg: 11, {OUTLINE}}}"
BARE = "{id: B, mass: 90, lcg: 50, vcg: 11}"


def expect(yard, outcome, key, rest="", **sections):
    """One message at most, and that with its place and a cure."""
    try:
        told, found = yard.load(rest, **sections).warnings, WARNS
    except InputError as error:
        told, found = error.problems, REFUSED
    assert (found if told else SILENT) == outcome, told
    assert [problem.key for problem in told] == [key] * (outcome != SILENT)
    assert all(problem.file and problem.line and ": " in problem.message for problem in told)


def dimensions(**changes):
    return ", ".join(f"{key}: {value}" for key, value in (SIZE | changes).items())


def prism(yard, *section):
    rows = "".join(f"{x},{y},{z}\n" for x in (0, 100) for y, z in section)
    yard.write("hull.csv", "x,y,z\n" + rows)
    return "offsets: hull.csv"


def test_the_coaster_has_no_warning():
    assert load(Path(__file__).parents[2] / "vessels" / "coaster").warnings == ()


@pytest.mark.parametrize(
    ("name", "inside", "outside"),
    [
        ("breadth", 20.39, 20.41),
        ("breadth", 19.61, 19.59),
        ("depth", 9.51, 9.49),
        ("depth", 10.49, 10.51),
        ("lpp", 101.9, 102.1),
        ("length", 102.9, 103.1),
        ("length", 90.1, 89.9),
        ("subdivision_length", 101.9, 102.1),
        ("subdivision_length", 90.1, 89.9),
    ],
)
def test_dimensions_are_held_against_the_hull(yard, name, inside, outside):
    expect(yard, SILENT, None, dimensions=dimensions(**{name: inside}))
    expect(yard, WARNS, f"dimensions.{name}", dimensions=dimensions(**{name: outside}))


@pytest.mark.parametrize("name", ["length", "subdivision_length"])
@pytest.mark.parametrize(("length", "outcome"), [(199, WARNS), (201, REFUSED)])
def test_a_length_far_beyond_the_hull(yard, name, length, outcome):
    expect(yard, outcome, f"dimensions.{name}", dimensions=dimensions(**{name: length}))


@pytest.mark.parametrize(("length", "outcome"), [(95.9, SILENT), (96.1, WARNS)])
def test_a_long_overhang_lengthens_the_rules_length(yard, length, outcome):
    expect(yard, outcome, "dimensions.length", dimensions=dimensions(lpp=88, length=length))


@pytest.mark.parametrize(
    "section",
    [
        [(10, 0), (10, 7), (12, 8), (12, 10)],
        [(10, 0), (10, 7), (10.3, 7), (10.3, 7.3), (10, 7.3), (10, 10)],
        [(10, 0), (10, 10), (7, 10.1), (7, 12)],
        [(10, 0), (10, 5), (8, 10)],
    ],
    ids=["sponson", "fender", "trunk", "tumblehome"],
)
def test_a_section_that_is_no_rectangle_keeps_its_moulded_dimensions(yard, section):
    expect(yard, SILENT, None, hull=prism(yard, *section))


def test_a_hull_that_stops_short_of_the_depth_is_told_once(yard):
    expect(yard, WARNS, "hull", dimensions=dimensions(depth=12))


@pytest.mark.parametrize(("area", "outcome"), [(80, SILENT), (81, WARNS)])
def test_keels_beyond_the_rules_table(yard, area, outcome):
    hull = f"box: [0, 100, -10, 10, 0, 10], keel_area: {area}"
    expect(yard, outcome, "hull.keel_area", hull=hull)


@pytest.mark.parametrize(
    ("area", "pressure", "outcome"),
    [
        ("R3", 0.99, REFUSED),
        ("R3", 1, WARNS),
        ("R3", 99, WARNS),
        ("R3", 100, SILENT),
        ("R1", 0.25, REFUSED),
    ],
)
def test_a_wind_pressure_in_another_unit(yard, area, pressure, outcome):
    rest = f"ship: {{area: {area}, wind_pressure: {pressure}}}"
    expect(yard, outcome, "ship.wind_pressure", rest)


@pytest.mark.parametrize(
    ("point", "outcome"),
    [
        ([50, 5, 19.9], SILENT),
        ([50, 5, 20.1], WARNS),
        ([50, 5, 109], WARNS),
        ([50, 5, 111], REFUSED),
        ([50, 5, -1.9], SILENT),
        ([50, 5, -2.1], WARNS),
        ([50, -11.9, 11], SILENT),
        ([50, -12.1, 11], WARNS),
        ([104.9, 5, 11], SILENT),
        ([105.1, 5, 11], WARNS),
        ([-99, 5, 11], WARNS),
        ([-101, 5, 11], REFUSED),
        ([6000, 3300, 13300], REFUSED),
    ],
)
def test_an_opening_away_from_the_ship(yard, point, outcome):
    expect(
        yard, outcome, "openings[0].at", f"openings: [{{id: V, at: {point}, closure: watertight}}]"
    )


@pytest.mark.parametrize(
    "mast",
    [
        "windage: [{id: M, outline: [[49, 10], [51, 10], [50, 30]]}]",
        "windage: [{id: M, area: 9, x: 50, z: 25}]",
        "buoyant: [{id: M, box: [49, 51, -1, 1, 10, 30]}]",
    ],
)
def test_an_opening_on_a_mast_that_is_modelled(yard, mast):
    expect(yard, SILENT, None, f"{mast}\nopenings: [{{id: V, at: [50, 0, 30]}}]")


@pytest.mark.parametrize(("z", "outcome"), [(10, SILENT), (100, WARNS), (10000, REFUSED)])
@pytest.mark.parametrize(
    ("rest", "key"),
    [
        ("deck_edge: [[0, 10, 10], [100, 10, Z]]", "deck_edge[1]"),
        ("ice_surfaces: [{id: D, area: 2000, x: 50, z: Z}]", "ice_surfaces[0]"),
        (
            "buoyant: [{id: P, box: [0, 9, -9, 9, 10, 12], doors: [[9, 3, Z]]}]",
            "buoyant[0].doors[0]",
        ),
    ],
)
def test_other_points_away_from_the_ship(yard, rest, key, z, outcome):
    expect(yard, outcome, key, rest.replace("Z", str(z)))


@pytest.mark.parametrize("name", ["windage", "ice_surfaces"])
@pytest.mark.parametrize(("z", "outcome"), [(5, SILENT), (4.9, WARNS)])
def test_wind_and_ice_under_water(yard, name, z, outcome):
    expect(yard, outcome, f"{name}[0].z", f"{name}: [{{id: A, area: 9, x: 50, z: {z}}}]")


def item(extra="", **changes):
    figures = {"mass": 90, "lcg": 50, "vcg": 5} | changes
    return f"{{id: A, {', '.join(f'{key}: {value}' for key, value in figures.items())}{extra}}}"


@pytest.mark.parametrize(
    ("name", "inside", "outside"),
    [("lcg", 20, 19.9), ("lcg", 80, 80.1), ("tcg", -8, -8.1), ("vcg", 1, -1.7), ("vcg", 9, 9.1)],
)
def test_an_item_lies_in_its_hold(yard, name, inside, outside):
    for value, outcome in ((inside, SILENT), (outside, REFUSED)):
        cases = f"cases: [{{id: c, items: [{item(', hold: H', **{name: value})}]}}]"
        expect(yard, outcome, f"cases[0].items[0].{name}", HOLD + cases)


def test_an_item_of_no_mass_lies_anywhere(yard):
    expect(yard, SILENT, None, HOLD + f"constants: [{item(', hold: H', mass=0, lcg=0, vcg=-1)}]")


def test_a_repeated_item_is_told_once(yard):
    items = f"constants: [&a {item(', hold: H', vcg=0)}]\nprovisions: [*a]"
    expect(yard, REFUSED, "constants[0].vcg", HOLD + items)


@pytest.mark.parametrize(
    ("name", "inside", "outside"),
    [("lcg", 40, 39.9), ("lcg", 60, 60.1), ("vcg", 10, 9.9), ("vcg", 13, 13.1), ("vcg", 11, -1)],
)
def test_an_item_lies_in_its_outline(yard, name, inside, outside):
    for value, outcome in ((inside, SILENT), (outside, WARNS)):
        cargo = item(f", {OUTLINE}", **{"vcg": 11, name: value})
        expect(yard, outcome, f"deck_cargo[0].{name}", f"deck_cargo: [{cargo}]")


@pytest.mark.parametrize(("vcg", "outcome"), [(0, SILENT), (-0.1, WARNS)])
@pytest.mark.parametrize(
    ("rest", "key"),
    [
        (f"constants: [{item(vcg='Z')}]", "constants[0].vcg"),
        ("lightship: {mass: 900, lcg: 50, vcg: Z}", "lightship.vcg"),
        (
            f"lightship: {{mass: 900, lcg: 50, vcg: 5, solid_ballast: [{item(vcg='Z')}]}}",
            "lightship.solid_ballast[0].vcg",
        ),
    ],
)
def test_a_mass_under_the_keel(yard, rest, key, vcg, outcome):
    expect(yard, outcome, key, rest.replace("Z", str(vcg)))


def test_a_deduction_under_the_keel_errs_on_the_safe_side(yard):
    expect(yard, SILENT, None, f"constants: [{item(mass=-5, vcg=-1)}]")


@pytest.mark.parametrize(
    ("icing", "area", "outcome"),
    [("full", 0, WARNS), ("half", 999, WARNS), ("half", 1000, SILENT), ("none", 0, SILENT)],
)
def test_decks_left_without_ice(yard, icing, area, outcome):
    surfaces = f"{{id: D, area: {area}, x: 50, z: 10}}" if area else ""
    expect(yard, outcome, "ice_surfaces", f"ship: {{icing: {icing}}}\nice_surfaces: [{surfaces}]")


@pytest.mark.parametrize(
    ("part", "outcome"),
    [
        (OUTLINE, WARNS),
        (f"{OUTLINE}, surface: round", WARNS),
        (f"{OUTLINE}, surface: rails", SILENT),
        ("area: 40, x: 50, z: 12", SILENT),
    ],
)
def test_rails_and_rigging_left_out(yard, part, outcome):
    rest = f"windage_allowance: false\nwindage: [{{id: W, {part}}}]"
    expect(yard, outcome, "windage_allowance", rest, hull=prism(yard, (10, 0), (10, 10)))
    expect(yard, SILENT, None, rest)  # a box is not nagged


@pytest.mark.parametrize(
    ("case", "outcome"),
    [
        (f"id: deck-cargo-100, items: [{BARE}]", WARNS),
        ("id: deck-cargo-10-ice, items: []", WARNS),
        (f"id: deck-cargo-100, items: [{BARE}, {LOGS}]", SILENT),
        ("id: deck-cargo-100, remark: Lash it", SILENT),
        (f"id: loaded-100, items: [{BARE}]", SILENT),
    ],
)
def test_a_deck_cargo_case_that_loses_its_outline(yard, case, outcome):
    expect(yard, outcome, "cases[0].items", f"deck_cargo: [{LOGS}]\ncases: [{{{case}}}]")
    expect(yard, SILENT, None, f"cases: [{{{case}}}]")


@pytest.mark.parametrize(
    ("contents", "keys", "outcome"),
    [
        (["fuel"], "combination: []", WARNS),
        (["fuel"], "combination: [], ignore_small: true", WARNS),
        (["ballast, filling: variable"], "combination: []", WARNS),
        (["ballast", "anti-roll"], "combination: []", SILENT),
        (["fuel", "fuel"], "combination: [T0]", SILENT),
        (["fuel", "diesel"], "combination: [T0]", WARNS),
        (["fuel", "diesel"], "combination: [T0], ignore_small: true", SILENT),
    ],
)
def test_a_liquid_left_out_of_the_design_combination(yard, contents, keys, outcome):
    tanks = ", ".join(
        f"{{id: T{n}, content: {content}, density: 1, box: [{n}, {n + 1}, -5, 5, 0, 1]}}"
        for n, content in enumerate(contents)
    )
    rest = f"tanks: [{tanks}]\nfree_surfaces: {{{keys}}}"
    expect(yard, outcome, "free_surfaces.combination", rest)


@pytest.mark.parametrize(("y", "outcome"), [(7.5, SILENT), (7.4, WARNS)])
def test_a_deck_edge_far_inboard(yard, y, outcome):
    expect(yard, outcome, "deck_edge", f"deck_edge: [[0, 0, 10], [50, {y}, 10], [100, 0, 10]]")
