import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from booklet.errors import InputError
from booklet.geometry.boolean import union
from booklet.geometry.solid import Solid
from tests.vessel.hulls import box

MESH = "mesh: hull.stl"


HULL = box(0, 100, -10, 10, 0, 10)


@pytest.mark.parametrize("binary", [False, True])
def test_both_kinds_of_stl(yard, binary):
    yard.stl("hull.stl", HULL, binary=binary)
    vessel = yard.load(hull=MESH)
    assert vessel.hull.volume == pytest.approx(20_000, rel=1e-14)
    assert len(vessel.hull.vertices) == 8
    assert not vessel.warnings


def test_ascii_keeps_double_precision(yard):
    yard.stl("hull.stl", box(0, 100.00000000012345, -10, 10, 0, 10))
    assert yard.load(hull=MESH).hull.high[0] == 100.00000000012345


@pytest.mark.parametrize(
    ("unit", "metres"), [("mm", 0.001), ("cm", 0.01), ("ft", 0.3048), ("in", 0.0254)]
)
def test_another_unit_is_refused_until_it_is_named(yard, unit, metres):
    yard.stl("hull.stl", HULL / metres)
    assert f"add `units: {unit}`" in yard.problem(hull=MESH).message
    assert yard.load(hull=f"{MESH}, units: {unit}").hull.volume == pytest.approx(20_000)


@pytest.mark.parametrize(
    ("scale", "given", "cure"),
    [(1000, "", "mm"), (1 / 0.3048, "", "ft"), (1, "units: mm", "m"), (1000, "units: cm", "mm")],
)
def test_a_part_in_another_unit(yard, scale, given, cure):
    yard.stl("hold.stl", box(20, 40, -8, 8, 1, 9) * scale)
    problem = yard.problem(f"holds: [{{id: H, mesh: hold.stl, {given}}}]")
    assert f"`units: {cure}`" in problem.message


def test_a_part_may_be_drawn_too_large_on_purpose(yard):
    yard.stl("hold.stl", box(20, 40, -30, 30, -3, 9))
    vessel = yard.load("holds: [{id: H, mesh: hold.stl, units: m}]")
    assert vessel.holds["H"].volume == pytest.approx(20 * 20 * 9)


@pytest.mark.parametrize(
    ("limits", "words"),
    [
        ((0, 60, -10, 10, 0, 10), "60 m long"),
        ((0, 100, -5, 5, 0, 10), "10 m wide"),
        ((-50, 50, -10, 10, 0, 10), "x_ap"),
        ((0, 100, 0, 20, 0, 10), "centreplane"),
        ((0, 100, -10, 10, 0, 4), "summer draught"),
    ],
)
def test_a_hull_that_does_not_fit_its_dimensions(yard, limits, words):
    yard.stl("hull.stl", box(*limits))
    assert words in yard.problem(hull=f"{MESH}, y_positive: port").message


def test_the_origin_moves_with_x_ap(yard):
    dimensions = "lpp: 100, breadth: 20, depth: 10, summer_draught: 5, x_ap: 1000"
    assert not yard.load(hull="box: [1000, 1100, -10, 10, 0, 10]", dimensions=dimensions).warnings


def test_an_off_centre_tank_must_say_which_way_y_points(yard):
    yard.stl("hold.stl", box(20, 40, 2, 8, 1, 9))
    hold = "holds: [{{id: H, mesh: hold.stl, {}}}]"
    assert "y_positive" in yard.problem(hold.format("")).message
    for side, y in (("starboard", 5), ("port", -5)):
        solid = yard.load(hold.format(f"y_positive: {side}")).holds["H"]
        assert solid.centre == pytest.approx((30, y, 5))
        assert solid.volume == pytest.approx(20 * 6 * 8)


def test_a_hull_with_one_sponson_must_too(yard):
    hull = union(Solid.box([0, 100, -10, 10, 0, 10]), [Solid.box([40, 60, 9, 11.5, 4, 8])])
    yard.stl("hull.stl", hull.triangles)
    assert "y_positive" in yard.problem(hull=MESH).message


@pytest.mark.parametrize(
    ("binary", "damage", "words"),
    [
        (True, lambda data: data[:-60], "cut short"),
        (False, lambda data: data[:-60], "cut short"),
        (False, lambda data: data.replace(b"100.0", b"100,0"), "three numbers"),
        (False, lambda data: b"", "empty"),
        (False, lambda data: b"solid a\nendsolid a\n", "no triangles"),
        (False, lambda data: b"ISO-10303-21;\n" * 20, "not STL"),
    ],
)
def test_a_damaged_file(yard, binary, damage, words):
    path = yard.stl("hull.stl", HULL, binary=binary)
    path.write_bytes(damage(path.read_bytes()))
    assert words in yard.problem(hull=MESH).message


@given(st.booleans(), st.integers(0, 680), st.binary(max_size=4))
def test_a_mutated_file_loads_or_is_refused(shared_yard, binary, position, stranger):
    path = shared_yard.stl("hull.stl", HULL, binary=binary)
    data = path.read_bytes()
    path.write_bytes(data[:position] + stranger + data[position + 4 :])
    with contextlib.suppress(InputError):
        shared_yard.load(hull=MESH)


def test_other_files(yard):
    yard.stl("hull.stl", HULL)
    assert "did you mean hull.stl" in yard.problem(hull="mesh: hul.stl").message
    assert yard.load(hull=r"mesh: .\hull.stl").hull.volume == pytest.approx(20_000)


def test_dtmb_5415_needs_no_side(yard, reference):
    vessel = yard.load(
        hull=f"mesh: '{reference}/dtmb5415/hull.stl'",
        dimensions="lpp: 142, breadth: 19.06, depth: 11, summer_draught: 6.15",
    )
    assert not vessel.warnings


def test_sofia_is_nearly_symmetric(yard, reference):
    dimensions = "lpp: 130.5, breadth: 15.87, depth: 11.15, summer_draught: 7.997"
    vessel = yard.load(
        f"holds: [{{id: T, mesh: '{reference}/sofia/tanks/tank-225.stl', y_positive: starboard}}]\n"
        f"subdivision: {{limits: '{reference}/sofia/min_gm_subdivision.csv'}}",
        hull=f"mesh: '{reference}/sofia/hull.stl'",
        dimensions=dimensions,
    )
    assert [warning.key for warning in vessel.warnings] == ["hull.mesh"]
    assert vessel.damage_limit.quantity == "min_gm"
