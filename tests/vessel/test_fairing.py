"""Faired offsets against closed forms, and straight-sided shapes that fairing must leave alone."""

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from booklet.geometry.boolean import intersections
from booklet.geometry.solid import Solid
from booklet.geometry.views import section
from tests.vessel.lofts import grid, lofted, points

LENGTH, BREADTH, DRAUGHT = 100, 10, 6.25


def as_points(heights, stations):
    return points(**{f"x{x}": zip(row, heights, strict=True) for x, row in stations.items()})


each_layout = pytest.mark.parametrize("layout", [grid, as_points])


def wigley(layout, stations, waterlines):
    """To the millimetre, and wall-sided above the water."""
    heights = np.array([*np.linspace(0, DRAUGHT, waterlines), 10])
    shape = BREADTH / 2 * (1 - (1 - heights.clip(max=DRAUGHT) / DRAUGHT) ** 2)
    return layout(heights, {x: (shape * (1 - (2 * x / LENGTH) ** 2)).round(3) for x in stations})


def afloat(solid, draught):
    """Volume and KM, the latter from the shift of B at a slight heel."""
    heel = 1e-4
    cut = solid.cut([[0, 0, 1], [0, -np.sin(heel), np.cos(heel)]], [draught, draught])
    return cut.volume[0], cut.centre[0, 2] + cut.centre[1, 1] / heel


def prism(offsets):
    return points(x0=offsets, x10=offsets)


def area(offsets):
    return 2 * np.trapezoid(*np.transpose(offsets))


@each_layout
@pytest.mark.parametrize("waterlines", [11, 6])
@pytest.mark.parametrize(
    "stations",
    [
        np.linspace(-50, 50, 21),
        np.linspace(-50, 50, 11),
        [-50, -47.5, -45, -40, -30, -15, 0, 15, 30, 40, 45, 47.5, 50],
    ],
    ids=["21", "11", "uneven"],
)
def test_wigley(yard, layout, stations, waterlines):
    solid = lofted(yard, wigley(layout, stations, waterlines))
    volume, km = afloat(solid, DRAUGHT)
    assert volume == pytest.approx(4 / 9 * LENGTH * BREADTH * DRAUGHT, rel=5e-4)
    assert km == pytest.approx(5 / 8 * DRAUGHT + 3 / 35 * BREADTH**2 / DRAUGHT, abs=0.003)
    share = 0.4  # of the draught
    light = 2 / 3 * LENGTH * BREADTH * DRAUGHT * (share**2 - share**3 / 3)
    assert afloat(solid, share * DRAUGHT)[0] == pytest.approx(light, rel=2e-3)
    assert solid.high.tolist() == [LENGTH / 2, BREADTH / 2, 10]
    assert len(solid.faces) < 4000


def test_the_key_turns_fairing_off(yard):
    """The trapezoidal rule loses 1/n² of a parabola in n spans."""
    yard.write("hull.csv", wigley(grid, np.linspace(-50, 50, 21), 6))
    size = "lpp: 100, breadth: 10, depth: 10, summer_draught: 6.25, x_ap: -50"
    faired, straight = (
        afloat(yard.load(hull=f"offsets: hull.csv{key}", dimensions=size).hull, DRAUGHT)[0]
        for key in ("", ", fair: false")
    )
    assert straight / faired == pytest.approx((1 - 1 / 20**2) * (1 - 1 / 10**2), abs=3e-4)


def arc(radius, centre, degrees):
    angles = np.radians(degrees)
    return (centre + radius * np.column_stack([np.sin(angles), -np.cos(angles)])).round(4).tolist()


@pytest.mark.parametrize("spans", [2, 3, 6])
def test_a_round_bilge_from_few_points(yard, spans):
    offsets = [*arc(2, (5, 2), np.linspace(0, 90, spans + 1)), (7, 7)]
    solid = lofted(yard, prism(offsets))
    assert solid.volume / 10 == pytest.approx(98 - 2 * (4 - np.pi), rel=2e-4)
    assert (solid.low.tolist(), solid.high.tolist()) == ([0, -7, 0], [10, 7, 7])


@each_layout
@pytest.mark.parametrize(("radius", "spacing"), [(2, 1), (2, 0.5), (1.5, 1), (1.8, 0.5)])
def test_a_round_bilge_read_off_waterlines(yard, layout, radius, spacing):
    heights = np.arange(0, 7.1, spacing)
    row = (7 - radius + np.sqrt(radius**2 - (radius - heights.clip(max=radius)) ** 2)).round(3)
    solid = lofted(yard, layout(heights, dict.fromkeys((0, 5, 10), row)))
    assert solid.volume / 10 == pytest.approx(98 - radius**2 * (4 - np.pi) / 2, rel=1e-3)


def test_a_cylinder_from_five_points(yard):
    solid = lofted(yard, prism(arc(5, (0, 5), [0, 45, 90, 135, 180])))
    assert solid.volume / 10 == pytest.approx(25 * np.pi, rel=1e-3)


def test_a_rise_of_floor_and_a_flared_side_stay_straight_beside_a_bilge(yard):
    centre = (5, 1.5 / np.cos(np.radians(6)) + 5 * np.tan(np.radians(6)))
    bilge = arc(1.5, centre, [6, 24, 42, 60, 78])
    deck = np.add(bilge[-1], 4 * np.array([np.cos(np.radians(78)), np.sin(np.radians(78))]))
    offsets = [(0, 0), *bilge, deck]
    segments = 4 * 1.5**2 * (np.radians(18) - np.sin(np.radians(18)))
    solid = lofted(yard, prism(offsets))
    assert solid.volume / 10 == pytest.approx(area(offsets) + segments, abs=0.002)


@pytest.mark.parametrize(
    "offsets",
    [
        [(0, 0), (4, 1), (5, 4)],
        [(0, 0), (1, 2), (1.5, 5)],
        [(5, 0), (7, 2), (7, 7)],
        [(0, 0), (3, 0.5), (4.5, 2), (5, 5)],
        [(0, 0), (1, 1), (1.8, 2.5), (2.1, 5)],
        [(0.3, 0), (3, 0.5), (4.5, 2), (5, 5)],
        [(0.3, 0), (4, 1), (5, 3), (5, 5)],
        [(0, 0), (4, 1), (4.3, 1), (5, 3), (5.2, 5), (0, 5.2)],
        [(0, 0), (2, 0.5), (4, 1), (4.5, 2), (5, 3), (5.1, 4), (5.2, 5)],
    ],
    ids=[
        "hard",
        "slight",
        "chamfer",
        "double",
        "bow",
        "keel",
        "wall",
        "spray rail",
        "spare points",
    ],
)
def test_chines_are_kept(yard, offsets):
    assert lofted(yard, prism(offsets)).volume == pytest.approx(10 * area(offsets), rel=1e-12)


def test_a_point_given_twice_is_a_knuckle(yard):
    low, middle, high = arc(2, (5, 2), [0, 45, 90])
    offsets = [low, middle, middle, high, (7, 7)]
    assert lofted(yard, prism(offsets)).volume == pytest.approx(10 * area(offsets), rel=1e-12)


def test_a_chine_on_a_waterline_of_a_grid(yard):
    heights, row = range(7), [0, 2.5, 5, 5.25, 5.5, 5.75, 6]
    solid = lofted(yard, grid(heights, {0: row, 10: row}))
    assert solid.volume == pytest.approx(20 * np.trapezoid(row, heights), rel=1e-12)


def test_a_knuckle_between_two_curves(yard):
    """Two arcs, with a turn of 25° between them."""
    lower = arc(8, (0, 8), np.linspace(0, 40, 6))
    centre = np.subtract(lower[-1], arc(8, (0, 0), [65])[0])
    offsets = [*lower, *arc(8, centre, np.linspace(65, 90, 5))[1:]]
    segments = sum(
        n * 64 * (a - np.sin(a)) for n, a in ((5, np.radians(8)), (4, np.radians(25 / 4)))
    )
    solid = lofted(yard, prism(offsets))
    assert solid.volume / 10 == pytest.approx(area(offsets) + segments, rel=2e-4)


@pytest.mark.parametrize(
    "stations", [[0, 15, 80, 100], [0, 15, 50, 80, 100], [0, 5, 10, 15, 40, 80, 90, 100]]
)
def test_a_barge_with_straight_rakes(yard, stations):
    keel = np.interp(stations, [0, 15, 80, 100], [3, 0, 0, 4])
    text = points(**{f"x{x}": [(8, z), (8, 5)] for x, z in zip(stations, keel, strict=True)})
    assert lofted(yard, text).volume == pytest.approx(16 * (500 - 22.5 - 40), rel=1e-12)


def test_a_hard_chine_hull_with_straight_tapers(yard):
    """Two frustums of a pyramid, and a prism between them."""
    shape = np.array([(0, 0), (4, 1), (5, 4)])
    scales = {0: 0.8, 10: 1, 30: 1, 40: 0.75, 50: 0.5}
    solid = lofted(yard, points(**{f"x{x}": scale * shape for x, scale in scales.items()}))
    lengths = 10 * (0.64 + 0.8 + 1) / 3 + 20 + 20 * (1 + 0.5 + 0.25) / 3
    assert solid.volume == pytest.approx(lengths * area(shape), rel=1e-12)


def test_a_chine_that_curves_in_plan_keeps_its_panels_straight(yard):
    shape = np.array([(0, 0), (4, 1), (5, 4)])
    stations = {f"x{x}": shape * [1 - (x / 25) ** 2, 1] for x in range(-20, 21, 5)}
    solid = lofted(yard, points(**stations))
    assert solid.volume == pytest.approx(area(shape) * (40 - 2 * 20**3 / 3 / 625), rel=1e-4)
    assert set(solid.vertices[:, 2]) == {0, 1, 4}


def test_a_parallel_body_stays_parallel_between_curved_ends(yard):
    breadths = {x: 7 * (1 - (max(abs(x) - 20, 0) / 30) ** 2) for x in range(-50, 51, 5)}
    solid = lofted(yard, grid([0, 6], {x: [y, y] for x, y in breadths.items()}))
    (middle,) = intersections([Solid.box([-20, 20, -9, 9, -1, 9])], solid)
    assert middle.volume == pytest.approx(40 * 14 * 6, rel=1e-12)
    assert solid.volume == pytest.approx(14 * 6 * (40 + 2 / 3 * 60), rel=1e-4)


def test_nothing_is_added_where_nothing_curves(yard):
    text = grid(range(8), {x: [7 - x / 50 + z / 7 for z in range(8)] for x in range(0, 100, 5)})
    assert len(lofted(yard, text).faces) == len(lofted(yard, text, fair=False).faces)


STEPS = st.lists(st.sampled_from([0, 0.1, 0.4, 0.9, 1.5, 2.5]), min_size=6, max_size=6)


@settings(max_examples=60)
@given(STEPS, STEPS, STEPS, st.sampled_from([grid, as_points]))
def test_a_faired_hull_keeps_its_offsets_and_stays_between_them(
    shared_yard, along, up, twist, layout
):
    table = (np.outer(np.cumsum(along), np.cumsum(up)) / 10 + np.outer(twist, up) / 5).round(3)
    assume(table.any())
    solid = lofted(shared_yard, layout(range(6), dict(zip(range(0, 30, 5), table, strict=True))))
    for x, y, z in solid.vertices[solid.vertices[:, 1] > 0]:
        about = table[int(x // 5) : int(-(-x // 5)) + 1, int(z) : int(np.ceil(z)) + 1]
        assert y <= about.max() + 1e-9
        assert y >= about.min() - 1e-9 or z in (0, 5) or layout is as_points
    corners = set(map(tuple, solid.vertices.tolist()))
    assert all((5 * x, y, z) in corners for (x, z), y in np.ndenumerate(table) if y)
    assert section(solid, 13).is_valid
