"""A boat's hull afloat: her draught and heel, her freeboard, and the edge that she floods over."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from booklet.geometry.boolean import union
from booklet.geometry.primitives import prism
from booklet.geometry.solid import Solid
from booklet.statics.weights import Weight
from tests.rules.punts import BEAM, LENGTH, PER_METRE, box_afloat, loading, punt

LEVEL = Weight(0.3 * PER_METRE, (2.4, 0, 0.2))


@settings(max_examples=15, deadline=None, derandomize=True)
@given(st.floats(2.2, 2.6), st.floats(-0.05, 0.05), st.floats(0.1, 0.45))
def test_a_box_floats_as_in_closed_form(x, y, z):
    heel, _ = box_afloat((2400, x, y, z))
    assert punt(0.9).afloat(Weight(2400, (x, y, z))).heel == pytest.approx(heel, abs=1e-3)


def test_the_particulars_of_a_box():
    afloat = punt(0.5).afloat(Weight(0.3 * PER_METRE, (2.4, 0, 0.3)), 0.03 * PER_METRE)
    assert (afloat.draught, afloat.freeboard, afloat.waterline_length) == pytest.approx(
        (0.3, 0.2, 4.8)
    )
    assert afloat.gm == pytest.approx(0.15 + BEAM**2 / 3.6 - 0.3 - 0.1)
    assert afloat.downflooding_angle == pytest.approx(math.degrees(math.atan(0.2 / 0.8)), abs=0.01)


def test_with_negative_gm_she_lolls():
    radius = BEAM**2 / (12 * 0.5)
    afloat = punt(1.0).afloat(Weight(0.5 * PER_METRE, (2.4, 0, 0.25 + radius + 0.01)))
    assert abs(afloat.heel) == pytest.approx(
        math.degrees(math.atan(math.sqrt(0.02 / radius))), abs=0.01
    )


def test_a_cockpit_gives_no_buoyancy_once_the_sea_reaches_it():
    rim = [[0.1, -0.7, 0.6], [4.7, -0.7, 0.6], [4.7, 0.7, 0.6], [0.1, 0.7, 0.6]]
    whole, hollow = (
        punt(0.6, [], craft={"enclosed": True}, recesses=recesses).afloat(
            Weight(2400, (2.4, 0, 0.3))
        )
        for recesses in ([], [{"id": "pit", "rim": rim, "bottom": 0.35}])
    )
    assert hollow.levers[:20] == pytest.approx(whole.levers[:20])
    assert hollow.levers[30] < whole.levers[30] - 0.05


def test_her_draught_is_that_at_the_middle_of_her_length():
    _, height = box_afloat((2400, 2.2, 0, 0.3))
    rise = (height(LENGTH, 0, 0) - height(0, 0, 0)) / (height(0, 0, 1) - height(0, 0, 0))
    afloat = punt().afloat(Weight(2400, (2.2, 0, 0.3)))
    assert (afloat.draught, afloat.trim) == pytest.approx((2400 / PER_METRE, -rise))


def test_she_is_described_by_her_lowest_opening_and_its_side():
    afloat = punt(openings=[{"at": [2.4, -0.8, 0.4]}]).afloat(LEVEL)
    assert (afloat.side, afloat.downflooding_height) == ("port", pytest.approx(0.1))
    assert afloat.downflooding_angle == pytest.approx(math.degrees(math.atan(0.1 / 0.8)), abs=0.01)


def test_the_centre_of_her_windage_as_a_light_craft():
    assert punt().light_windage_height(loading(mass=0.3 * PER_METRE)) == pytest.approx(0.2)


def topped(*corners):
    """The punt, with these y and z for the top of her section."""
    lying = prism([(-0.8, 0), (0.8, 0), *corners], LENGTH)
    y, x, z = lying.vertices.T
    return punt(hull=Solid(np.column_stack([LENGTH / 2 - x, y, z]), lying.faces))


def test_her_freeboard_is_that_of_her_lower_side():
    assert topped((0.8, 0.7), (-0.8, 0.6)).afloat(LEVEL).freeboard == pytest.approx(0.3)


@pytest.mark.parametrize("slope", [59.7, 60.3])
def test_a_face_steeper_than_60_degrees_is_her_side_and_not_her_top(slope):
    inner = 0.8 - 0.2 / math.tan(math.radians(slope))
    boat = topped((0.8, 0.5), (inner, 0.7), (-inner, 0.7), (-0.8, 0.5))
    afloat, sheer = boat.afloat(LEVEL), 0.5 if slope < 60 else 0.7
    assert (afloat.freeboard, afloat.downflooding_height) == pytest.approx((sheer - 0.3,) * 2)


def test_with_no_flat_top_her_gunwale_is_where_her_sides_begin_to_slope():
    gunwale = topped((0.8, 0.5), (0, 2.5), (-0.8, 0.5)).outlines().gunwale
    assert min(z for ends in gunwale for _, _, z in ends) == 0.5


def test_the_top_of_a_bulb_is_not_her_gunwale():
    parts = [[2, 3, -0.02, 0.02, -0.4, 0.1], [1.8, 3.2, -0.1, 0.1, -0.5, -0.4]]
    hull = union(Solid.box([0, LENGTH, -0.8, 0.8, 0, 0.7]), map(Solid.box, parts))
    assert {z for ends in punt(hull=hull).outlines().gunwale for _, _, z in ends} == {0.7}
