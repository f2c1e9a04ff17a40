import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq, minimize_scalar

from booklet.geometry.solid import Solid
from booklet.statics.equilibrium import float_free
from booklet.statics.form import SIDES, SIGN
from tests.statics.bodies import (
    BOX,
    SECTIONS,
    SHARES,
    WEDGE,
    Settled,
    convex,
    curve_error,
    extruded,
    form_of,
    heeling_of,
    opening,
    rectangle,
    righting_of,
    section_immersion,
    section_kn,
)

LEVER = 1e-4  # m
ANGLE = 0.01  # degrees: a tenth of the printed digit
G = (50.0, 0.0, 6.0)
HULL = convex(WEDGE)
BARGE, SHIP = form_of(extruded(BOX)), form_of(HULL)
HOUSE = [rectangle(-10, 10, 10, 13)]


def section_gz(section, area, heel, tcg=0.0):
    angle = math.radians(heel)
    return section_kn(section, area, heel) - 6 * math.sin(angle) - tcg * math.cos(angle)


def housed(*inlets, deck_edge=()):
    return form_of(extruded(BOX), {"house": extruded(HOUSE)}, inlets, deck_edge)


def solved(volume, gravity, heels):
    """Levers solved afresh, with no interpolation."""
    rows = len(heels)
    centres, through = np.tile(gravity, (rows, 1)), np.tile([50.0, 0, 5], (rows, 1))
    angles = np.radians(heels)
    found = float_free(HULL, np.full(rows, volume), centres, angles, np.zeros(rows), through)
    return np.einsum("ij,ij->i", found.buoyancy - centres, found.axes[1])


@pytest.mark.parametrize("share", SHARES)
@pytest.mark.parametrize("name", SECTIONS)
def test_the_curve_between_its_nodes(name, share):
    assert curve_error(SECTIONS[name], share) < LEVER


@pytest.mark.parametrize("share", [0.002, 0.02, 0.1])
def test_the_curve_of_a_very_light_wide_box(share):
    assert curve_error([rectangle(-20, 20, 0, 4)], share) < LEVER


@given(st.floats(0.02, 0.9), st.floats(-3, 3), st.floats(2, 8), st.floats(-0.5, 0.5))
def test_the_curve_of_a_ship_that_trims(share, trim, kg, tcg):
    volume, heels = share * HULL.volume, np.arange(0.3, 90, 0.9)
    gravity = (SHIP.at_displacements([volume], trim)[0].above_buoyancy(kg, 100)[0], tcg, kg)
    curve = righting_of(SHIP, volume, gravity).curve
    assert curve.evaluate(heels)[0] == pytest.approx(solved(volume, gravity, heels), abs=LEVER)


def test_gm_area_and_loll_of_a_wall_sided_box():
    bm, gm, cos = 20 / 3, 2.5 + 20 / 3 - 6, math.cos(math.radians(25))
    curve = righting_of(BARGE, 10_000, G).curve
    assert curve.slope(0) == pytest.approx(gm)
    area = gm * (1 - cos) + bm / 2 * (1 / cos + cos - 2)
    assert curve.area(0, 25) == pytest.approx(area, abs=1e-5)
    lolling = righting_of(BARGE, 10_000, (50, 0, 6 + gm + 0.1)).curve
    loll = math.degrees(math.atan(math.sqrt(0.2 / bm)))
    assert lolling.crossings(0, rising=True) == pytest.approx([loll], abs=ANGLE)


@pytest.mark.parametrize("gm", [-1e-12, 0, 1e-12])
def test_a_gm_of_nothing_is_no_loll(gm):
    curve = righting_of(BARGE, 10_000, (50, 0, 2.5 + 20 / 3 - gm)).curve
    assert curve.with_opposite(curve).crossing(0, 0, rising=False) > 30


def test_the_maximum_and_the_vanishing_angle():
    curve = righting_of(BARGE, 10_000, G).curve
    top = minimize_scalar(lambda heel: -section_gz(BOX, 100, heel), bounds=(20, 60))
    heel, lever = curve.largest(0, 90)
    assert heel == pytest.approx(top.x, abs=ANGLE)
    assert lever == pytest.approx(-top.fun, abs=LEVER)
    vanishing = brentq(lambda heel: section_gz(BOX, 100, heel), 40, 90)
    assert curve.crossing(0, 1, rising=False) == pytest.approx(vanishing, abs=ANGLE)


@pytest.mark.parametrize("side", SIDES)
def test_each_side_of_a_lopsided_ship_with_a_list(side):
    form = form_of(extruded(BOX), {"house": extruded([rectangle(2, 10, 10, 13)])})
    section = [*BOX, rectangle(*sorted([2 * SIGN[side], 10 * SIGN[side]]), 10, 13)]
    curve = righting_of(form, 14_000, (50, 0.3, 6), side).curve
    for heel in (0, 12, 33, 71):
        expected = section_gz(section, 140, heel, 0.3 * SIGN[side])
        assert curve.at(heel) == pytest.approx(expected, abs=LEVER)


@pytest.mark.parametrize(("share", "trim"), [(0.15, -2), (0.5, 0), (0.5, -3), (0.8, 1), (0.9, -2)])
@pytest.mark.parametrize("kg", [1, 9])
def test_a_moved_g_gives_what_a_fresh_solve_does(share, trim, kg):
    form = form_of(HULL, inlets=[opening((8, 7, 10))])
    (upright,) = form.at_displacements([share * HULL.volume], trim)
    first, moved = (upright.above_buoyancy(height, 100) for height in (5, kg))
    found = heeling_of(form, upright.volume, first).toward("starboard", moved)
    fresh, heels = righting_of(form, upright.volume, moved), np.arange(0.0, 90, 2.1)
    expected = solved(upright.volume, moved, heels)
    assert found.curve.evaluate(heels)[0] == pytest.approx(expected, abs=LEVER)
    assert found.flooding_angle == pytest.approx(fresh.flooding_angle, abs=ANGLE)


def test_angles_of_a_wall_sided_box_on_both_sides():
    inlets = [opening((20, 8, 8), "low"), opening((70, -10, 9), "port"), opening((5, 1, 30), "dry")]
    form = form_of(extruded(BOX), {}, inlets, [(50, 10, 10), (50, -10, 9.5)])
    starboard, port = (righting_of(form, 10_000, G, side) for side in SIDES)
    low, high = math.degrees(math.atan(3 / 8)), math.degrees(math.atan(0.4))
    assert starboard.opening_angles["low"] == pytest.approx(low, abs=ANGLE)
    assert (starboard.opening_angles["port"], port.opening_angles["dry"]) == (None, None)
    assert (starboard.flooding_angle, port.flooding_angle) == pytest.approx((low, high), abs=ANGLE)
    edges = np.degrees(np.arctan([0.5, 0.45]))
    assert [starboard.deck_edge_angle, port.deck_edge_angle] == pytest.approx(edges, abs=ANGLE)


@settings(max_examples=60)
@given(st.floats(20, 195), st.floats(8.5, 10), st.floats(10, 14))
def test_an_opening_beyond_the_wall_sided_range(area, y, z):
    found = righting_of(form_of(extruded(BOX), {}, [opening((30, y, z))]), 100 * area, G)
    assert found.flooding_angle == pytest.approx(section_immersion(BOX, area, y, z), abs=ANGLE)


@pytest.mark.parametrize("side", SIDES)
def test_angles_of_a_ship_that_trims(side):
    vent, edge = (90, 3 * SIGN[side], 13), [(0, 10 * SIGN[side], 9), (55, 10 * SIGN[side], 11)]
    volume, gravity = 0.65 * HULL.volume, (43, 0.2, 5)
    found = righting_of(form_of(HULL, {}, [opening(vent)], edge), volume, gravity, side)
    for angle, point in ((found.flooding_angle, vent), (found.deck_edge_angle, edge[0])):
        before, after = (
            Settled(WEDGE, volume, gravity, SIGN[side] * (angle + step)).freeboard(point)
            for step in (-ANGLE, ANGLE)
        )
        assert before > 0 > after


def test_no_openings_and_no_deck_edge():
    found = righting_of(BARGE, 10_000, G)
    assert (found.opening_angles, found.flooding_angle, found.deck_edge_angle) == ({}, None, None)


@pytest.mark.parametrize("side", SIDES)
def test_an_opening_under_water_upright(side):
    form = form_of(extruded(BOX), {}, [opening((50, 10, 4.9))], [(0, 10, 4)])
    found = righting_of(form, 10_000, G, side)
    assert (found.flooding_angle, found.deck_edge_angle) == (0, 0)


def test_the_curve_steps_down_where_a_part_floods():
    form = housed(opening((50, 9, 12), "door", "house"), opening((50, 5, 14)))
    found, step = righting_of(form, 15_000, G), section_immersion(BOX + HOUSE, 150, 9, 12)
    assert found.opening_angles["door"] == pytest.approx(step, abs=ANGLE)
    for section, heels in ((BOX + HOUSE, (20, step - 0.02)), (BOX, (step + 0.02, 47, 90))):
        for heel in heels:
            assert found.curve.at(heel) == pytest.approx(section_gz(section, 150, heel), abs=LEVER)
    # She lies deeper without the house, so the vent goes under sooner.
    assert found.flooding_angle == pytest.approx(section_immersion(BOX, 150, 5, 14), abs=ANGLE)
    port = righting_of(form, 15_000, G, "port")
    assert port.curve.at(60) == pytest.approx(section_gz(BOX + HOUSE, 150, 60), abs=LEVER)


def test_an_opening_that_the_step_itself_puts_under():
    form = housed(opening((50, 9, 12), "door", "house"), opening((50, 9, 12.05)))
    found = righting_of(form, 15_000, G)
    assert found.flooding_angle == found.opening_angles["door"]


def test_one_flooded_part_floods_the_next():
    parts = {"lower": extruded(HOUSE), "upper": extruded([rectangle(-10, 10, 13, 15)])}
    inlets = [opening((50, 9, 12), "a", "lower"), opening((50, 9, 14), "b", "upper")]
    found = righting_of(form_of(extruded(BOX), parts, inlets), 15_000, G)
    left = [*BOX, rectangle(-10, 10, 13, 15)]
    second = section_immersion(left, 150, 9, 14)
    assert found.opening_angles["b"] == pytest.approx(second, abs=ANGLE)
    for section, heel in ((left, second - 0.5), (BOX, second + 0.5)):
        assert found.curve.at(heel) == pytest.approx(section_gz(section, 150, heel), abs=LEVER)


def test_a_part_whose_opening_is_under_water_upright_never_counts():
    found = righting_of(housed(opening((50, 9, 7), "door", "house")), 15_000, G)
    assert (found.curve.first, found.flooding_angle) == (0, None)
    assert found.curve.at(40) == pytest.approx(section_gz(BOX, 150, 40), abs=LEVER)


def test_an_opening_that_sinks_her_gives_the_flooding_angle():
    found = righting_of(housed(opening((50, 9, 12), "door", "house")), 21_000, G)
    sinks = math.degrees(math.atan(1.5 / 9))
    assert (found.curve.last, found.flooding_angle) == pytest.approx((sinks, sinks), abs=ANGLE)


def test_an_opening_that_stands_her_on_end_gives_the_flooding_angle():
    poop = {"poop": Solid.box([0, 30, -10, 10, 10, 20])}
    form = form_of(extruded(BOX), poop, [opening((10, 9, 18), "door", "poop")])
    found = righting_of(form, 19_500, (44, 0, 6))
    assert 0 < found.curve.last < 60
    assert found.flooding_angle == found.opening_angles["door"] == found.curve.last


def test_she_founders_upright():
    found = righting_of(housed(opening((50, 9, 10.2), "door", "house")), 21_000, G)
    assert (found.curve.last, found.curve.at(0), found.flooding_angle) == (0, 0, 0)


def test_the_curve_runs_as_far_as_she_has_an_equilibrium_in_trim():
    (upright,) = SHIP.at_displacements([0.999 * HULL.volume], -1)
    gravity = upright.above_buoyancy(5, 100)
    curve = righting_of(SHIP, upright.volume, gravity).curve
    assert 60 < curve.last < 90
    for heel in (12, 58):
        expected = Settled(WEDGE, upright.volume, gravity, heel, reach=80).lever
        assert curve.at(heel) == pytest.approx(expected, abs=LEVER)


@pytest.mark.parametrize("heel", [0, 12, -12])
def test_the_waterline_of_a_listing_box(heel):
    gravity = BARGE.at_draughts([5], -1)[0].above_buoyancy(6, 100)
    waterline = heeling_of(BARGE, 10_000, gravity).waterline(heel)
    assert waterline.draught == pytest.approx(5, abs=1e-6)
    corners = extruded(BOX).vertices
    pitch = math.radians(Settled(corners, 10_000, gravity, heel).pitch)
    trim = 100 * math.tan(pitch) / math.cos(math.radians(heel))
    assert waterline.trim == pytest.approx(trim, abs=1e-5)


def test_symmetry_takes_in_the_openings():
    pair = [opening((50, 9, 12)), opening((50, -9, 12))]
    assert housed(*pair).symmetric
    assert not housed(pair[0]).symmetric
    assert not housed(deck_edge=[(50, 10, 10)]).symmetric
