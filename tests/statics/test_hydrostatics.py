import math
from dataclasses import asdict

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from booklet.geometry.solid import Solid
from booklet.statics.weights import Weight, total
from tests.statics.bodies import BOX, VEE, WEDGE, Settled, convex, extruded, form_of, subdivided

BARGE, SHIP = form_of(extruded(BOX)), form_of(convex(WEDGE))


@pytest.mark.parametrize(
    ("draught", "trim"), [(0.01, 0), (5, 0), (10, 0), (5, -2), (4, 7), (5, 10)]
)
def test_a_box_at_any_trim(draught, trim):
    (row,) = BARGE.at_draughts([draught], trim)
    kb = draught / 2 + trim**2 / (24 * draught)
    expected = {
        "draught": draught,
        "trim": trim,
        "volume": 2000 * draught,
        "displacement": 2000 * draught,
        "lcb": 50 + 100 * trim / (12 * draught),
        "tcb": 0,
        "kb": kb,
        "lcf": 50,
        "waterplane_area": 2000,
        "kmt": kb + 20**2 / (12 * draught),
        "kml": kb + (100**2 + trim**2) / (12 * draught),
        "tpc": 20,
        "mct": 20 * 100**3 / 12 / 100**2,
    }
    assert asdict(row) == pytest.approx(expected, rel=1e-9, abs=1e-9)


@pytest.mark.parametrize("draught", [0.1, 5, 10])
def test_a_v_prism(draught):
    (row,) = form_of(extruded(VEE)).at_draughts([draught], 0)
    expected = 100 * draught**2, 2 * draught / 3, 4 * draught / 3
    assert (row.volume, row.kb, row.kmt) == pytest.approx(expected, rel=1e-9)


def test_a_trim_that_lifts_the_forefoot_out():
    (row,) = BARGE.at_draughts([1], -10)  # a wedge 60 m long and 6 m deep
    assert (row.volume, row.lcb, row.kb, row.lcf) == pytest.approx((3600, 20, 2, 30))


def test_subdividing_and_moving_the_origin_change_nothing():
    fine = subdivided(convex(WEDGE), 3)
    moved = form_of(Solid(fine.vertices - [50, 0, 0], fine.faces), x_ap=-50)
    one, other = (asdict(form.at_displacements([5000], -2)[0]) for form in (SHIP, moved))
    assert other == pytest.approx(one | {"lcb": one["lcb"] - 50, "lcf": one["lcf"] - 50}, abs=1e-7)


@given(st.floats(0.001, 0.999), st.floats(-4, 4))
def test_a_displacement_is_found_at_any_trim(share, trim):
    displacement = share * SHIP.greatest_displacement
    (row,) = SHIP.at_displacements([displacement], trim)
    assert (row.displacement, row.trim) == pytest.approx((displacement, trim), rel=1e-8)


@given(st.floats(0.5, 9), st.floats(-3, 3), st.floats(0, 9))
def test_a_g_over_b_leaves_her_as_she_floats(draught, trim, height):
    (row,) = SHIP.at_draughts([draught], trim)
    found = SHIP.upright(Weight(row.displacement, row.above_buoyancy(height, 100)))
    assert (found.draught, found.trim) == pytest.approx((draught, trim), abs=1e-6)


@pytest.mark.parametrize(
    ("share", "lcg"), [(0.002, 40), (0.1, 25), (0.5, 38), (0.5, 58), (0.97, 46)]
)
def test_she_trims_to_the_least_energy(share, lcg):
    volume, gravity = share * SHIP.greatest_displacement, (lcg, 0.0, 3.0)
    pitch = math.degrees(math.atan(SHIP.upright(Weight(volume, gravity)).trim / 100))
    assert pitch == pytest.approx(Settled(WEDGE, volume, gravity, 0, reach=60).pitch, abs=1e-4)


@pytest.mark.parametrize(
    ("mass", "lcg"), [(0, 50), (-1, 50), (20_000.001, 50), (10_000, 5), (19_900, 70), (100, 120)]
)
def test_she_sinks_or_stands_on_end(mass, lcg):
    assert BARGE.upright(Weight(float(mass), (lcg, 0.0, 6.0))) is None


def test_weights_add_by_their_moments():
    found = total([Weight(3, (0, 1, 2)), Weight(2, (10, 0, 2)), -Weight(1, (4, -1, 6))])
    assert np.array([found.mass, *found.centre]) == pytest.approx([4, 4, 1, 1])
    assert total([]) == Weight(0, (0, 0, 0))
