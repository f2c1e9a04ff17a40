import numpy as np
import pytest

from booklet.geometry.boolean import union
from booklet.geometry.solid import Solid
from booklet.statics.decks import deck_edge, upward_area
from booklet.vessel.schema import Dimensions
from tests.statics.bodies import BOX, TWIN, convex, extruded, rectangle

DIMENSIONS = Dimensions(lpp=100, breadth=20, depth=10, summer_draught=5)


@pytest.mark.parametrize(
    ("section", "breadth"),
    [
        (BOX, 10),
        (TWIN, 10),
        ([[(-10, 0), (10, 0), (10, 10), (0, 10.4), (-10, 10)]], 10),  # camber
        ([[(-10, 0), (10, 0), (8, 10), (-8, 10)]], 8),  # tumblehome
        ([*BOX, rectangle(10, 12, 0, 2)], 10),  # a ledge under water
    ],
)
def test_the_edge_is_where_deck_meets_side(section, breadth):
    x, y, z = deck_edge(extruded(section), DIMENSIONS).T
    assert (x.min(), x.max()) == pytest.approx((0, 100), abs=1e-6)
    assert y == pytest.approx(np.resize([breadth, -breadth], len(y)))
    assert z == pytest.approx(10)


def test_the_edge_follows_the_sheer_between_the_perpendiculars():
    corners = [(x, y, z) for x in (-10, 110) for y in (-10, 10) for z in (0, 10 + x / 50)]
    x, _, z = deck_edge(convex(corners), DIMENSIONS).T
    assert (x.min(), x.max()) == pytest.approx((0, 100), abs=1e-6)
    assert z == pytest.approx(10 + x / 50)


def test_a_ridge_has_no_deck():
    assert deck_edge(extruded([[(-5, 0), (5, 0), (0, 10)]]), DIMENSIONS).shape == (0, 3)


def test_the_area_open_to_the_sky():
    parts = [Solid.box([0, 20, -5, 5, 10, 15]), Solid.box([0, 100, 10, 12, 0, 2])]
    area, centre = upward_area(union(extruded(BOX), parts), 5)
    assert (area, *centre) == pytest.approx((2000, 50, 0, 10.5), abs=1e-9)
    assert upward_area(extruded(BOX), 11) == (0, (0, 0, 0))
