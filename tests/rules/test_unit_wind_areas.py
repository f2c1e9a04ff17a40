"""2.4.3.3: the areas that a unit shows to the wind, and how her parts shield each other."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from booklet.rules.modu2022.wind import ANGLES, afloat, heeling
from booklet.rules.modu2022.wind_areas import Planes, Windage, above_water
from tests.rules.platforms import (
    COLUMNS,
    CURVE,
    HOUSE,
    floating,
    growth,
    part,
    platform,
)

approx = pytest.approx


def test_the_underside_of_a_deck_counts(tmp_path):
    hidden = {body["id"]: {"exposed": False} for body in COLUMNS["shapes"][:4]}
    ship = platform(tmp_path, COLUMNS, bodies=hidden)
    area = afloat(floating(ship)).seen(90.0)[1].area[list(ANGLES).index(10)].sum()
    assert area == pytest.approx(40 * (4 * math.cos(0.1745329) + 40 * math.sin(0.1745329)))


def test_a_column_is_shielded_only_in_line(tmp_path):
    loading = floating(platform(tmp_path, COLUMNS, lift={"curves": [CURVE]}))
    shielded = math.exp(-0.002 + 1.033 / 4 - 20.4 / 16)
    deck = 1.1 * 4 * 40 * growth(12)
    # The polygon that stands for a cylinder is up to 0.6 % wider.
    expected = 1.02 * (deck + 0.7 * 80 * (2 + 2 * shielded))
    assert heeling(loading, 90).area == pytest.approx(expected, rel=0.003)
    across = math.cos(math.radians(22.5)) + math.sin(math.radians(22.5))
    assert heeling(loading, 22.5).area == pytest.approx(1.02 * (deck * across + 224), rel=0.003)


def test_a_house_shields_only_what_it_covers(tmp_path):
    low = HOUSE | {"box": [2, 8, -5, 5, 10, 14]}
    tall = HOUSE | {"id": "tall", "box": [26, 32, -5, 5, 10, 18]}
    loading = floating(platform(tmp_path, members=[low, tall]))
    behind = 40 + 40 * 24 / (12 * 4)
    assert heeling(loading, 0).area == pytest.approx(1.02 * (1.1 * 180 + 1.2 * (40 + behind)))
    assert heeling(loading, 180).area == pytest.approx(1.02 * (1.1 * 180 + 1.2 * (80 + 20)))


@settings(max_examples=40, derandomize=True, deadline=None)
@given(st.lists(st.floats(-10, 10).map(lambda each: round(each, 2)), min_size=3, max_size=3))
def test_the_dry_and_the_wet_part_of_a_triangle_make_the_whole(heights):
    corners = np.array(heights)[:, None] + 0.001
    (dry, raised), (wet, sunk) = above_water(corners), above_water(-corners)
    assert (dry + wet, raised - sunk) == pytest.approx((1, corners.mean()))


def seen(*parts, heel=0.0, draught=0.0):
    """By a wind toward the bow, with her inclined that way."""
    up = [-math.sin(math.radians(heel)), 0, math.cos(math.radians(heel))]
    return Windage(parts).seen(0.0, Planes(np.array([up]), np.array([draught])))


def block(surface, x, width=4, height=10, y=0, foot=3, role=None):
    box = [x - width / 2, x + width / 2, y - width / 2, y + width / 2, foot, foot + height]
    return part(surface, role, box=box)


def tube(x, role=None, *, lying=False):
    ends = ([x, -5, 5], [x, 5, 5]) if lying else ([x, 0, 3], [x, 0, 13])
    return part("cylinder", role, cylinder={"start": ends[0], "end": ends[1], "diameter": 4})


def pair(surface, weather=(), lee=(), **both):
    """20 m apart."""
    return block(surface, 0, **both | dict(weather)), block(surface, 20, **both | dict(lee))


SHIELDED = {  # K_3 of notes 4 to 6
    "round": ((tube(0), tube(20)), math.exp(-0.002 + 1.033 / 5 - 20.4 / 25)),
    "square": (pair("square-column"), math.exp(0.005 - 0.79 / 5 - 30.4 / 25)),
    "three-sided": (pair("three-sided-leg"), 20 / (6 * 4)),
    "four-sided": (pair("four-sided-leg"), 20 / (9 * 4)),
    "by the narrower leg": (pair("four-sided-leg", {"width": 8}), 20 / (9 * 4)),
    "houses": ((block("central-deckhouse", 0), block("deckhouse", 20)), 20 / (12 * 4)),
    "a low house to leeward": (pair("deckhouse", lee={"height": 3}), 20 / (12 * 3)),
    "a low house to windward": (pair("deckhouse", {"height": 3}), 0.7 + 0.3 * 20 / (12 * 3)),
    "half covered": (pair("deckhouse", {"y": 2}), (1 + 20 / (12 * 4)) / 2),
    "half above it": (pair("deckhouse", lee={"foot": 8}), (1 + 20 / (12 * 4)) / 2),
    "pontoons": (pair("box", role="pontoon"), 20 / (7 * 4)),
    "far apart": (pair("three-sided-leg", width=3), 1),
    "unlike": ((block("square-column", 0), block("deckhouse", 20)), 1),
    "braces": ((tube(0, "brace"), tube(20, "brace")), 1),
    "booms": ((tube(0, lying=True), tube(20, lying=True)), 1),
}


@pytest.mark.parametrize("name", SHIELDED)
def test_like_parts_shield_each_other(name):
    parts, factor = SHIELDED[name]
    assert seen(*parts).shielding[0] == approx([1, factor])


def test_the_shelter_is_lost_as_she_inclines():
    covered = 1 - 20 * math.tan(math.radians(10)) / 10
    found = seen(*pair("four-sided-leg"), heel=10).shielding[0, 1]
    assert found == approx(1 - covered * (1 - 20 / 36))


@pytest.mark.parametrize(("height", "centres"), [(15, [10.5]), (15.2, [6.8, 14.4])])
def test_a_part_over_fifteen_metres_high_is_cut_into_zones(height, centres):
    assert seen(block("box", 0, height=height)).height[0] == approx(centres)


def test_an_area_at_a_point_meets_either_the_wind_or_the_water():
    hull = block("box", 0)
    found = seen(
        hull, *(replace(hull, solid=None, area=7, at=(0, 0, z)) for z in (9, 2)), draught=5
    )
    assert found.area[0] == approx([32, 7, 0])
    assert found.wet_area[0] == approx([8, 0, 7])
    assert found.depth[0, [0, 2]] == approx([1, 3])


@pytest.mark.parametrize(
    ("other", "symmetric"),
    [
        (block("box", 0, y=-9), True),
        (block("box", 0, y=-9.1), False),
        (block("box", 0, y=-9, height=10.1), False),
        (block("sphere", 0, y=-9), False),
        (part("box", box=[-4, 4, -10, -8, 3, 13]), False),
    ],
)
def test_her_windage_is_symmetric_only_if_each_part_has_its_image(other, symmetric):
    assert Windage([block("box", 0, y=9), other]).symmetric is symmetric
