import manifold3d
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from booklet.geometry.boolean import difference, intersections, lowered, prism, union
from booklet.geometry.solid import Solid

BOX = Solid.box([0, 100, -10, 10, 0, 10])
SPAN = st.lists(st.integers(0, 4), min_size=2, max_size=2, unique=True).map(sorted)
LIMITS = st.tuples(SPAN, SPAN, SPAN).map(lambda spans: np.ravel(spans) * 1.1)


@given(LIMITS, LIMITS)
def test_boxes_that_overlap_touch_or_coincide(first, second):
    one, other = Solid.box(first), Solid.box(second)
    sides = np.minimum(first, second)[1::2] - np.maximum(first, second)[::2]
    common = np.maximum(sides, 0).prod()
    (shared,), left = intersections([one], other), difference(one, other)
    assert union(one, [other]).volume == pytest.approx(one.volume + other.volume - common)
    assert (shared.volume if shared else 0) == pytest.approx(common)
    assert (shared is None) == (common == 0)
    assert (left.volume if left else 0) == pytest.approx(one.volume - common, abs=1e-12)


def test_booleans_keep_double_precision():
    (tank,) = intersections([Solid.box([20.123456789, 40, 0, 30, -1, 1.1])], BOX)
    assert tank.volume == pytest.approx(19.876543211 * 11, rel=1e-13)


def test_an_open_surface_is_not_silently_left_out():
    house = Solid.box([0, 10, -5, 5, 9, 12])
    with pytest.raises(manifold3d.ManifoldError):
        union(BOX, [Solid(house.vertices, house.faces[1:])])


@pytest.mark.parametrize("step", [1, -1])
def test_a_prism_from_an_outline_either_way_round(step):
    solid = prism([(0, 10), (30, 10), (0, 16)][::step], 8)
    assert solid.volume == pytest.approx(720)
    assert solid.centre == pytest.approx((10, 0, 12), abs=1e-9)


def test_lowered():
    assert lowered(BOX, 2).centre == pytest.approx((50, 0, 3))
