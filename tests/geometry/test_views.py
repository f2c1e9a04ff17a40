import pytest

from booklet.geometry.boolean import difference, union
from booklet.geometry.solid import Solid
from booklet.geometry.views import crossings, rings, shadow
from tests.statics.bodies import TWIN, VEE, extruded

BOX = Solid.box([0, 100, -10, 10, 0, 10])


@pytest.mark.parametrize(
    ("view", "bounds"),
    [("profile", (1, 6, 2, 9)), ("plan", (1, 3, 2, 5)), ("section", (3, 6, 5, 9))],
)
def test_each_view_has_its_own_axes(view, bounds):
    assert shadow(Solid.box([1, 2, 3, 5, 6, 9]), view).bounds == pytest.approx(bounds)


def test_twin_hulls_hide_each_other_only_from_abeam():
    areas = [shadow(extruded(TWIN), view).area for view in ("profile", "plan", "section")]
    assert areas == pytest.approx([1000, 800, 80])


def test_a_hole_shows_and_so_does_an_island_in_it():
    pierced = difference(BOX, Solid.box([10, 30, -11, 11, 2, 8]))
    assert shadow(pierced, "profile").area == pytest.approx(880)
    assert shadow(pierced, "plan").area == pytest.approx(2000)
    island = Solid.box([15, 20, -1, 1, 4, 6])
    assert shadow(union(pierced, [island]), "profile").area == pytest.approx(890)


def test_a_recess_is_no_hole():
    recessed = difference(BOX, Solid.box([10, 30, 0, 11, 2, 8]))
    assert shadow(recessed, "profile").area == pytest.approx(1000)


def test_staggered_bodies_overlap_once():
    solid = union(Solid.box([0, 60, -9, -5, 0, 10]), [Solid.box([40, 100, 5, 9, 5, 15])])
    assert shadow(solid, "profile").area == pytest.approx(1100)


def test_rings_are_closed_and_one_for_each_body():
    found = rings(shadow(extruded(TWIN), "section"), 0.01)
    assert [(len(ring), ring[0] == ring[-1]) for ring in found] == [(5, True)] * 2


def test_crossings_lie_on_the_section():
    x, y, z = crossings(extruded(VEE).triangles, 25).T
    assert x == pytest.approx(25)
    assert ((abs(y) == z) | (z == 10)).all()
    assert (y.min(), y.max(), z.min()) == (-10, 10, 0)
