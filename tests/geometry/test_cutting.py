import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation

from booklet.geometry.boolean import union
from booklet.geometry.solid import UP, Solid
from tests.statics.bodies import (
    SECTIONS,
    SHARES,
    TWIN,
    VEE,
    WEDGE,
    clipped,
    convex,
    convex_below,
    extruded,
    rectangle,
    subdivided,
    volume_error,
)

BOX = Solid.box([0, 100, -10, 10, 0, 10])
HULL = convex(WEDGE)
FINE = subdivided(HULL, 4)
TURNS = st.tuples(st.floats(-180, 180), st.floats(-90, 90)).map(
    lambda angles: Rotation.from_euler("xy", angles, degrees=True)
)


def plane(turn, share):
    heights = turn.apply(WEDGE)[:, 2]
    return turn.inv().apply(UP), heights.min() + share * np.ptp(heights)


@pytest.mark.parametrize("share", SHARES)
@pytest.mark.parametrize("name", SECTIONS)
def test_volumes_match_the_clipped_section(name, share):
    assert volume_error(SECTIONS[name], share) < 1e-9


@pytest.mark.parametrize("times", [0, 3])
@pytest.mark.parametrize("name", SECTIONS)
def test_planes_through_vertices_and_along_faces(name, times):
    section = SECTIONS[name]
    solid = subdivided(extruded(section), times)
    for heel in (0, 7.5, 45, 90, 180):
        normal = np.array([0, -np.sin(np.radians(heel)), np.cos(np.radians(heel))])
        levels = np.unique(solid.vertices @ normal)
        expected = [100 * clipped(section, heel, level)[0] for level in levels]
        assert solid.cut(normal, levels).volume == pytest.approx(expected, abs=1e-7)


def test_the_section_of_a_box():
    cut = BOX.cut(UP, 4)
    assert cut.centre[0] == pytest.approx([50, 0, 2])
    assert cut.area_centre[0] == pytest.approx([50, 0, 4])
    assert cut.area_tensor[0] == pytest.approx(np.diag([20e6 / 12, 8e5 / 12, 0]), abs=1e-6)


def test_a_plane_along_a_flat_gives_the_section_just_under_it():
    cut = BOX.cut(UP, [-1, 0, 10, 11])
    assert cut.volume == pytest.approx([0, 0, 20_000, 20_000])
    assert cut.area == pytest.approx([0, 0, 2000, 0])
    stepped = union(BOX, [Solid.box([0, 10, -5, 5, 10, 12])])
    assert stepped.cut(UP, [10, 10 + 1e-9]).area == pytest.approx([2000, 100])


def test_twin_waterplanes_have_the_inertia_of_their_distance_apart():
    inertia = extruded(TWIN).cut(UP, 5).area_tensor[0, 1, 1]
    assert inertia == pytest.approx(2 * (100 * 4**3 / 12 + 400 * 8**2))


def test_no_planes_and_many_planes():
    assert BOX.cut(UP, []).volume.shape == (0,)
    levels = np.linspace(0, 10, 500)  # several batches
    assert subdivided(extruded(VEE), 4).cut(UP, levels).volume == pytest.approx(100 * levels**2)


@given(TURNS, st.floats(0.01, 0.99))
def test_any_plane_agrees_with_qhull(turn, share):
    normal, offset = plane(turn, share)
    volume, centre = convex_below(turn.apply(WEDGE), offset)
    cut = HULL.cut(normal, offset)
    assert cut.volume[0] == pytest.approx(volume, rel=1e-8)
    assert turn.apply(cut.centre[0]) == pytest.approx(centre, abs=1e-6)


@given(TURNS, st.floats(0.02, 0.98), st.floats(-5000, 5000))
def test_subdividing_and_moving_change_nothing(turn, share, distance):
    normal, offset = plane(turn, share)
    shift = np.array([distance, 3.0, -7.0])
    one = HULL.cut(normal, offset)
    other = Solid(FINE.vertices + shift, FINE.faces).cut(normal, offset + normal @ shift)
    assert other.volume == pytest.approx(one.volume, rel=1e-8)
    assert other.centre - shift == pytest.approx(one.centre, abs=1e-6)
    assert other.area_centre - shift == pytest.approx(one.area_centre, abs=1e-6)
    assert other.area_tensor == pytest.approx(one.area_tensor, rel=1e-7, abs=1e-5)


@given(TURNS, st.floats(0.01, 0.99))
def test_the_two_sides_of_a_plane_make_the_whole(turn, share):
    normal, offset = plane(turn, share)
    cut = FINE.cut([normal, -normal], [offset, -offset])
    assert cut.volume.sum() == pytest.approx(HULL.volume, rel=1e-12)
    assert cut.volume @ cut.centre / HULL.volume == pytest.approx(HULL.centre, abs=1e-9)
    assert cut.area[0] == pytest.approx(cut.area[1], rel=1e-9)


@given(TURNS, st.sampled_from([0, 1e-6, 1e-3, 0.3, 0.999, 1 - 1e-6, 1]))
def test_a_level_holds_its_volume(turn, share):
    normal, volume = turn.inv().apply(UP), share * HULL.volume
    found = HULL.cut(normal, HULL.level(normal, volume)).volume[0]
    assert found == pytest.approx(volume, rel=1e-8, abs=1e-8)


@pytest.mark.parametrize("volume", [0, 20 * 6 * 1.25])
def test_the_level_of_a_full_or_an_empty_box_is_at_its_edge(volume):
    heels = np.radians(np.arange(-90, 90))
    normals = np.column_stack([0 * heels, -np.sin(heels), np.cos(heels)])
    box = Solid.box([20, 40, 1, 7, 0.7, 1.95])
    corners = box.vertices @ normals.T
    expected = corners.max(axis=0) if volume else corners.min(axis=0)
    assert box.level(normals, np.full(180, volume)) == pytest.approx(expected, abs=1e-5)


def test_a_level_is_found_across_a_gap():
    solid = extruded([rectangle(-1, 1, 0, 1), rectangle(-9, 9, 9, 10)])
    assert solid.level(UP, [100, 1100]) == pytest.approx([0.5, 9.5])


def test_asymmetry_is_of_the_shape_and_not_of_the_triangles():
    assert HULL.asymmetry < 1e-12
    # Their moments about the centreplane cancel.
    houses = [Solid.box([0, 10, 5, 10, 10, 12]), Solid.box([90, 100, -10, -5, 10, 12])]
    assert union(BOX, houses).asymmetry > 0.01
    assert Solid.box([0, 1, 1, 2, 0, 1]).mirrored.centre == pytest.approx((0.5, -1.5, 0.5))


@given(st.floats(0.05, 0.95), st.floats(-1.5, 1.5), st.floats(-2, 8))
def test_a_shell_that_counts_in_part_adds_that_share_of_everything(share, angle, offset):
    hull, stow = Solid.box([0, 10, -3, 3, 0, 4]), Solid.box([2, 7, -3, 2, 4, 6])
    normal = [0.0, np.sin(angle), np.cos(angle)]
    both = hull.beside(stow, share)
    found, own, added = (solid.cut(normal, offset) for solid in (both, hull, stow))
    assert both.volume == both.mirrored.volume == pytest.approx(240 + share * 50)
    for size, centre in (("volume", "centre"), ("area", "area_centre")):
        whole, first, second = (
            getattr(c, size)[0] * np.append(getattr(c, centre)[0], 1) for c in (found, own, added)
        )
        assert whole == pytest.approx(first + share * second, rel=1e-9, abs=1e-9)
