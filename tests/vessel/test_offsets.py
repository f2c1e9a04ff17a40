import contextlib

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from booklet.errors import InputError
from booklet.geometry.boolean import intersections
from booklet.geometry.solid import Solid
from booklet.geometry.views import shadow
from tests.vessel.lofts import lofted, points


@pytest.mark.parametrize(
    "text",
    [
        "x,0,10\n0,10,10\n100,10,10",
        ",0,2.5,10\n100,10,10,10\n30,10,10,10\n0,10,10,10",
        "\ufeffOffsets;;;;\n# half-breadths\nx;0;2,5;10;\n\n0;10,000;10;10;\n100;10;10;10;\n;;;;",
        "x\t10\t0\r\n0\t10\t10\r\n100\t10\t10",
        "x,-1,0,10,11\n0,-,10,10,\n100,,10,10,—",
        "0,10,0\n0,10,10\n100,10,0\n100,10,10",
        "No,Z (m),Y (m),X (m)\n1,0,10,0\n1,10,10,0\n2,10,10,100\n2,0,10,100",
        points(
            x0=[(0, 0), (10, 0), (10, 10)],
            x40=[(10, 0), (10, 3), (10, 10)],
            x70=[(4, 0), (10, 0), (10, 1), (10, 8), (10, 10), (3, 10), (0, 10)],
            x100=[(10, 0), (10, 10)],
        ),
    ],
)
def test_a_box_stays_a_box(yard, text):
    solid = lofted(yard, text)
    assert solid.volume == pytest.approx(20_000, rel=1e-12)
    assert solid.centre == pytest.approx((50, 0, 5), abs=1e-12)
    assert np.linalg.norm(solid.area_vectors, axis=1).sum() == pytest.approx(6400, rel=1e-12)


@pytest.mark.parametrize(
    "text",
    [
        "x,0,3,10\n0,0,3,10\n100,0,3,10",
        points(x0=[(0, 0), (10, 10)], x100=[(0, 0), (1, 1), (7, 7), (10, 10)]),
    ],
)
def test_a_v_prism_stays_one(yard, text):
    solid = lofted(yard, text)
    assert solid.volume == pytest.approx(10_000, rel=1e-12)
    assert solid.centre == pytest.approx((50, 0, 20 / 3), abs=1e-12)


def test_a_chine_meets_a_chine(yard):
    """A frustum of a pyramid, with spare points on different panels."""
    solid = lofted(
        yard,
        points(x0=[(0, 0), (2, 0.5), (4, 1), (4, 4)], x30=[(0, 0), (8, 2), (8, 3), (8, 7), (8, 8)]),
    )
    assert solid.volume == pytest.approx(30 / 3 * (28 + 56 + 112), rel=1e-12)


@pytest.mark.parametrize("spare", [[], [(7, 4)]])
def test_a_flat_bottom_that_widens_leaves_no_dent(yard, spare):
    """Within 0.5 m, the bottom aft rises by a millimetre. The sections all but coincide."""
    bilge = [(6.5, 0.4), (7, 1.5)]
    aft = [(0.5, 0), (5.4, 0.001), *bilge, (7, 7)]
    fore = [(0.5, 0), (5.4, 0), *bilge, *spare, (7, 7)]
    area = 2 * (49 - 1.1 * 0.4 / 2 - 0.5 * 1.9 / 2)
    expected = 10 * (area - (4.9 + 1.1) * 0.001 / 2)
    solid = lofted(yard, points(x0=aft, x10=fore), fair=False)
    assert solid.volume == pytest.approx(expected, rel=1e-6)


ARC = [(5 * np.sin(angle), 5 - 5 * np.cos(angle)) for angle in np.radians([0, 20, 40, 60, 80])]


@pytest.mark.parametrize(
    ("aft", "fore", "volume"),
    [
        ([(10, 0), (10, 3), (10, 10)], [(4, 0), (10, 0), (10, 10)], 30 * 200),
        ([(0, 0), (2, 0.5), (4, 1), (4, 4)], [(0, 0), (8, 2), (8, 3), (8, 8)], 10 * 196),
        # No knuckle to go by: the same round bilge, with a spare point below it or above it.
        (
            [(0, 0), tuple(np.mean(ARC[:2], axis=0)), *ARC[1:], (5, 9)],
            [*ARC, tuple(np.mean([ARC[-1], (5, 9)], axis=0)), (5, 9)],
            60 * np.trapezoid(*np.transpose([*ARC, (5, 9)])),
        ),
        # Read off the same waterlines, each station from where it begins to where it ends.
        (
            [(0, 0), (4, 1), (6, 2), (7, 3), (7.5, 4), (7.6, 5)],
            [(4, 1), (6, 2), (7, 3), (7.5, 4), (7.6, 5), (7.6, 6)],
            30 * (28.3 + 33.9),
        ),
    ],
)
def test_as_many_points_by_chance_are_not_joined_in_order(yard, aft, fore, volume):
    solid = lofted(yard, points(x0=aft, x30=fore), fair=False)
    assert solid.volume == pytest.approx(volume, rel=1e-6)


def test_a_chine_that_rises_from_a_flat_bottom_is_carried(yard):
    aft, fore = np.array([[(0, 0), (5, 0), (6, 5)], [(0, 0), (3, 2), (6, 5.5)]])
    areas = [2 * np.trapezoid(*section.T) for section in (aft, (aft + fore) / 2, fore)]
    expected = 30 / 6 * np.dot(areas, [1, 4, 1])  # Simpson's rule is exact for a ruled solid
    assert lofted(yard, points(x0=aft, x30=fore)).volume == pytest.approx(expected, rel=1e-12)


def test_camber(yard):
    section = [(10, 0), (10, 10), (0, 10.4)]
    solid = lofted(yard, points(x0=section, x100=[*section[:2], (5, 10.2), section[2]]))
    assert solid.volume == pytest.approx(100 * (200 + 4), rel=1e-12)


def test_a_tunnel(yard):
    section = [(0, 4), (6, 4), (6, 0), (10, 0), (10, 10)]
    solid = lofted(yard, points(x0=section, x100=section))
    assert solid.volume == pytest.approx(100 * (200 - 48), rel=1e-12)


def test_a_station_may_be_a_point(yard):
    solid = lofted(yard, points(x0=[(10, 0), (10, 10)], x90=[(0, 10)]))
    assert solid.volume == pytest.approx(200 * 90 / 3, rel=1e-12)


def test_empty_cells_rake_the_end(yard):
    solid = lofted(yard, "x,0,4,10\n0,10,10,10\n80,10,10,10\n100,,10,10")
    assert solid.volume == pytest.approx(20 * (1000 - 20 * 4 / 2), rel=1e-12)


def test_zeros_under_a_stem_leave_no_fin(yard):
    solid = lofted(yard, "x,0,5,10\n0,9,9,9\n80,0,0,9\n90,0,0,9\n100,0,0,0\n110,0,0,0")
    assert shadow(solid, "profile").area == pytest.approx(80 * 10 + 20 * 5)


@settings(max_examples=100)
@given(st.lists(st.lists(st.sampled_from([0, 0, 1, 2.5]), min_size=4, max_size=4), min_size=2))
def test_an_unfaired_grid_has_the_volume_of_the_trapezoidal_rule(shared_yard, grid):
    """Whatever its zeros pinch, and also within a boolean. A diagonal would bias it."""
    heights = [0, 1, 3, 4]
    expected = 2 * np.trapezoid(np.trapezoid(grid, heights), dx=5)
    rows = [["x", *heights], *([5 * index, *row] for index, row in enumerate(grid))]
    text = "\n".join(",".join(map(str, row)) for row in rows)
    if not expected:
        with pytest.raises(InputError, match="no volume"):
            lofted(shared_yard, text)
        return
    solid = lofted(shared_yard, text, fair=False)
    assert solid.volume == pytest.approx(expected, rel=1e-12)
    (half,) = intersections([Solid.box([-1, 999, 0, 9, -1, 9])], solid)
    assert half.volume == pytest.approx(expected / 2, rel=1e-9)


def test_stations_with_unlike_points_follow_a_cylinder(yard):
    def half_circle(count):
        angles = np.linspace(0, np.pi, count)
        return np.round([5 * np.sin(angles), 5 - 5 * np.cos(angles)], 9).T

    solid = lofted(yard, points(x0=half_circle(61), x10=half_circle(84), x20=half_circle(73)))
    assert solid.volume == pytest.approx(np.pi * 25 * 20, rel=5e-4)


STATION = st.lists(st.tuples(st.integers(0, 3), st.integers(0, 4)), min_size=1, max_size=5)


@settings(max_examples=150)
@given(st.lists(STATION, min_size=2, max_size=4), st.booleans())
def test_any_points_give_a_manifold_or_are_refused(shared_yard, stations, rising):
    if rising:
        stations = [sorted(station, key=lambda offset: offset[1]) for station in stations]
    with contextlib.suppress(InputError):
        lofted(shared_yard, points(**{f"x{x}": one for x, one in enumerate(stations)}))


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("", 1, "empty"),
        ("a,b,c\n1,2,3", 1, "neither layout"),
        ("x,0,10\n0,10,10", 1, "two stations"),
        ("x,0,5,10\n0,10,,10\n100,10,10,10", 2, "missing between"),
        ("# note\n\nx,0,10\n0,10,1O\n100,10,10", 4, "not a number"),
        ("x,0,10\n0,10,nan\n100,10,10", 2, "not a number"),
        ("x,0,10\n0,10,10\n#DIV/0!,9,9\n100,10,10", 3, "not a number"),
        ("x,0,10\n0,10,-10\n100,10,10", 2, "negative"),
        ("x,0,10\n0,10,9,5\n100,10,10", 2, "semicolons"),
        ("x,0,10\n0,10\n100,10,10", 2, "2 cells, not 3"),
        ("x;0;10\n0;10;9,500\n100;10;10", 2, "ambiguous"),
        ("x;0;10\n0;9,5;9.500\n100;10;10", 2, "ambiguous"),
        ("x,0,10\n0,10,10\n500,10,10\n70,10,10\n100,10,10", 4, "in order"),
        ("x,0,10,10\n0,10,10,10\n100,10,10,10", 1, "each once"),
        ("x,0,10\n0,,\n50,10,10\n100,10,10", 2, "no half-breadths"),
        (points(x0=[(9, 0), (10, 8), (9, 4), (10, 10)], x100=[(9, 0), (9, 9)]), 4, "back down"),
        (points(x0=[(9, 0), (9, 8), (9, 4), (9, 10)], x100=[(9, 0), (9, 9)]), 2, "crosses"),
        (points(x0=[(9, 0), (9, 9)], x5=[(9, 9)], x100=[(9, 0), (9, 9)]), 4, "one point"),
    ],
)
def test_a_mistake_names_the_tables_own_line(yard, text, line, words):
    path = yard.write("hull.csv", text)
    problem = yard.problem(hull="offsets: hull.csv")
    assert (problem.file, problem.line) == (str(path), line)
    assert words in problem.message


def test_offsets_take_units(yard):
    yard.write("hull.csv", "x,0,10000\n0,10000,10000\n100000,10000,10000")
    assert "`units: mm`" in yard.problem(hull="offsets: hull.csv").message
    assert yard.load(hull="offsets: hull.csv, units: mm").hull.volume == pytest.approx(20_000)


def test_a_station_may_be_a_level_line(yard):
    solid = lofted(yard, points(x0=[(4, 0), (10, 0), (10, 10)], x90=[(10, 10)]))
    assert solid.volume == pytest.approx(200 * 90 / 2, rel=1e-12)


def test_no_sheet_stands_out_beyond_a_level_line(yard):
    assert lofted(yard, "x,0,10\n0,10,10\n90,,10\n100,,5").high[0] == 90


def test_an_empty_waterline_is_a_warning(yard):
    yard.write("hull.csv", "x,0,10,12\n0,10,10,\n100,10,10,")
    (warning,) = yard.load(hull="offsets: hull.csv").warnings
    assert "z = 12" in warning.message
