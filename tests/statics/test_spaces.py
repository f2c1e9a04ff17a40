from dataclasses import astuple

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from booklet.geometry.boolean import union
from booklet.geometry.solid import Solid
from booklet.statics.spaces import Space, pairs
from tests.statics.bodies import VEE, WEDGE, convex, extruded, rectangle, section_kn


def box(*limits, permeability=1.0):
    return Space(Solid.box(limits), permeability)


TANK = box(20, 40, 1, 7, 0.7, 1.95, permeability=0.9)


def test_the_table_of_a_box():
    rows = TANK.table(0.1)
    assert [row.level for row in rows] == pytest.approx([*np.arange(13) / 10, 1.25])
    for row in rows:
        expected = row.level, 108 * row.level, 30, 4, 0.7 + row.level / 2, 0.9 * 20 * 6**3 / 12
        assert astuple(row) == pytest.approx(expected, abs=1e-7)
    assert TANK.capacity == pytest.approx(135)


@pytest.mark.parametrize("top", [1.1, 1.1002, 1.0998])
def test_the_top_is_one_row(top):
    levels = [row.level for row in box(0, 1, 0, 1, 0, top).table(0.1)]
    assert levels[-2:] == pytest.approx([1.0, top])


def test_the_table_of_a_vee():
    for row in Space(extruded(VEE), 1).table(0.5):
        h = row.level
        expected = h, 100 * h**2, 50, 0, 2 * h / 3, 100 * (2 * h) ** 3 / 12
        assert astuple(row) == pytest.approx(expected, abs=1e-6)


def test_a_tank_that_comes_to_a_point_at_both_ends():
    corners = [(90, 5, 1), *((x, y, 3) for x in (80, 92) for y in (2, 8)), (83, 3, 4)]
    space = Space(convex(corners), 1)
    empty, *_, full = space.table(0.1)
    assert astuple(empty) == pytest.approx((0, 0, 90, 5, 1, 0), abs=1e-5)
    assert (full.volume, full.inertia) == pytest.approx((72, 0), abs=1e-9)


@given(st.floats(0, 1))
def test_a_filling_has_its_share_of_the_capacity(fraction):
    space = Space(convex(WEDGE), 0.95)
    expected = fraction * space.capacity
    assert space.filled(fraction).volume == pytest.approx(expected, rel=1e-7, abs=1e-3)


@pytest.mark.parametrize("limits", [(0, 0.03), (4.01, 4.04), (9.98, 10)])
def test_the_widest_surface_in_a_thin_layer(limits):
    layer = Solid.box([0, 10, -6, 6, *limits])
    space = Space(union(Solid.box([0, 10, -1, 1, 0, 10]), [layer]), 1)
    assert space.widest.inertia == pytest.approx(10 * 12**3 / 12)


def test_the_widest_surface_at_a_knuckle():
    space = Space(extruded([[(0, 0), (5, 1.234), (0, 7), (-5, 1.234)]]), 1)
    assert space.widest.inertia == pytest.approx(100 * 10**3 / 12, rel=1e-5)


def test_a_wall_sided_shift():
    heels = np.array([-8.0, 0, 3, 10])
    angles, inertia = np.radians(heels), 0.9 * 20 * 6**3 / 12
    sin, cos, tan = np.sin(angles), np.cos(angles), np.tan(angles)
    shift, slope, surface = TANK.heeled(np.array([0.5]), heels)
    assert shift[0] == pytest.approx(inertia * sin * (1 + tan**2 / 2), abs=1e-6)
    rate = inertia * (cos * (1 + tan**2 / 2) + sin * tan / cos**2)
    assert slope[0] == pytest.approx(np.radians(rate))
    assert surface[0] == pytest.approx(inertia / cos**3)


def test_a_shift_that_meets_the_top_and_the_bottom():
    fractions, heels = np.array([0.02, 0.5, 0.98]), np.array([-60.0, 5, 30, 90])
    found = TANK.heeled(fractions, heels)[0]
    for row, fraction in zip(found, fractions, strict=True):
        moved = [section_kn([rectangle(-3, 3, 0, 1.25)], 7.5 * fraction, heel) for heel in heels]
        shift = moved - 1.25 * fraction / 2 * np.sin(np.radians(heels))
        assert row == pytest.approx(135 * fraction * shift, abs=1e-6)


def test_nothing_shifts_in_a_full_or_an_empty_tank():
    assert TANK.heeled(np.array([0.0, 1.0]), np.array([30.0]))[0] == pytest.approx(0, abs=1e-9)


def test_pairs():
    spaces = {
        "1P": box(0, 10, -7, -2, 0, 1),
        "1C": box(0, 10, -2, 2, 0, 1),
        "2P": box(10, 20, -7, -2, 0, 1),
        "2C": box(10, 20, -2, 2, 0, 1),
        "2S": box(10, 19.5, 2, 7, 0, 1),
        "1S": box(0, 10, 2, 7, 0, 1),
        "3S": box(0, 10, 2, 7, 1, 2),
    }
    assert pairs(spaces) == [("1C",), ("1P", "1S"), ("2C",), ("2P", "2S"), ("3S",)]
