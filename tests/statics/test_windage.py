import pytest
import shapely

from booklet.statics.hydrostatics import Waterline
from booklet.statics.windage import Lateral, above, below, visible, waterline_length

SIDE = shapely.box(0, 0, 100, 10)


def waterline(draught, trim=0.0):
    return Waterline(draught, trim, 50, 100)


def figures(lateral):
    return lateral.area, lateral.x, lateral.z


def test_a_trimmed_box_above_and_below():
    trimmed = waterline(5, -2)
    assert (trimmed.aft, trimmed.at(0), trimmed.fore) == (6, 6, 4)
    assert figures(below(SIDE, trimmed)) == pytest.approx((500, 140 / 3, 38 / 15))
    assert figures(above([(SIDE, 1)], trimmed)) == pytest.approx((500, 160 / 3, 10 - 38 / 15))


def test_an_overlap_counts_once_with_the_larger_factor():
    rails, house = shapely.box(0, 9, 100, 11), shapely.box(0, 8, 10, 15)
    found = above(visible([(rails, 0.2), (SIDE, 1), (house, 1)]), waterline(5))
    moment = 500 * 7.5 + 50 * 12.5 + 18 * 10.5
    assert (found.area, found.moment_z) == pytest.approx((568, moment))


def test_nothing_shows_of_a_sunken_ship():
    assert figures(above([(SIDE, 1)], waterline(10))) == (0, 0, 0)
    assert below(SIDE, waterline(-1)) == Lateral()
    assert waterline_length(SIDE, waterline(11)) == 0


def test_the_waterline_runs_from_end_to_end_across_an_aperture():
    raked = shapely.Polygon([(0, 0), (90, 0), (100, 10), (0, 10)]) - shapely.box(2, 1, 5, 7)
    assert waterline_length(raked, waterline(4)) == pytest.approx(94)


def test_areas_add_by_their_moments():
    assert figures(Lateral.at(3, 10, 2) + -Lateral.at(1, 4, 4)) == (2, 13, 1)
