import contextlib

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from booklet.errors import InputError
from booklet.geometry.boolean import below, difference, to_manifold
from booklet.geometry.solid import Solid
from tests.vessel.hulls import STATIONS, VEE_VOLUME, both_sides, box, sheet, ship, vee

MESH = "mesh: hull.stl"
HULL, SHIP = box(0, 100, -10, 10, 0, 10), ship()
AFT_END, FORE_END, PORT, STARBOARD, BOTTOM, DECK = HULL.reshape(6, 2, 3, 3)
FIN = np.array([[[0, 0, 12], [9, 0, 12], [0, 0, 15]]], dtype=float)


def load(yard, *bodies, keys=""):
    """The hull, which booleans must take at the same volume, and what was said of her."""
    yard.stl("hull.stl", *bodies)
    vessel = yard.load(hull=f"{MESH}, {keys}")
    assert to_manifold(vessel.hull).volume() == pytest.approx(vessel.hull.volume)
    return vessel.hull, "\n".join(warning.message for warning in vessel.warnings)


def side(xs, zs, y=10):
    return sheet([[(x, y, z) for x in xs] for z in zs])


def test_a_sound_mesh_is_not_changed(yard):
    hull, said = load(yard, SHIP)
    assert np.array_equal(hull.triangles, SHIP)
    assert hull.volume == pytest.approx(VEE_VOLUME)
    assert not said


WITHOUT_STARBOARD = [AFT_END, FORE_END, PORT, BOTTOM, DECK]
BULKHEAD = box(0, 40, -10, 10, 0, 10), box(40, 100, -10, 10, 0, 10)
MENDED = {
    "inward": ([HULL[:, ::-1]], "inward were turned (12)"),
    "mixed": ([HULL[:-3], HULL[-3:, ::-1]], "inward were turned (3)"),
    "unwelded": ([HULL + np.random.default_rng(1).uniform(-1e-5, 1e-5, HULL.shape)], "welded"),
    "doubled": ([HULL, HULL[3:5]], "doubled triangles were dropped (2)"),
    "two-sided": ([HULL, HULL[:, ::-1]], "doubled triangles were dropped (12)"),
    "degenerate": ([HULL, HULL[:1, [0, 1, 1]]], "no area were dropped (1)"),
    "stray": ([HULL, FIN], "stray"),
    "two-sided stray": ([HULL, FIN, FIN[:, ::-1]], "stray"),
    "fin on an edge": ([HULL, [[HULL[0, 0], HULL[0, 1], (-3, -10, 5)]]], "stray"),
    "fin on an open hull": ([HULL[:-2], [[HULL[0, 0], HULL[0, 1], (-3, -10, 5)]]], "stray"),
    "T-junctions": ([*WITHOUT_STARBOARD, side([0, 30, 70, 100], [0, 4, 10])], "cracks"),
    "turned patch": ([*WITHOUT_STARBOARD, side([100, 70, 0], [0, 4, 10])], "turned (8)"),
    "gap": ([*WITHOUT_STARBOARD, side([0.02, 50, 99.98], [0.02, 9.98])], "cracks"),
    "slit": (
        [*WITHOUT_STARBOARD, side([0, 50], [0, 10]), side([50.03, 100], [0, 3, 10])],
        "cracks",
    ),
    "patch meshed twice": (
        [*WITHOUT_STARBOARD, side([0, 30, 100], [0, 4, 10]), side([0, 60, 100], [0, 7, 10])],
        "doubled triangles were dropped (8)",
    ),
    "common wall": (BULKHEAD, "more than two triangles"),
    "bulkhead": ([BULKHEAD[0], BULKHEAD[1][2:]], "more than two triangles"),
    "overlap": ([box(0, 100, -10, 4, 0, 10), box(0, 100, -6, 10, 0, 10)], "count once"),
    "overlap from one end": ([HULL, box(0, 60, -10, 10, 0, 10)], "count once"),
    "void": ([HULL, box(10, 20, -1, 1, 2, 4)[:, ::-1]], "count once"),
    "void behind plating": ([HULL, box(10, 20, -1, 1, 0.01, 4)[:, ::-1]], "count once"),
    "open deck": ([HULL[:-2]], "open deck"),
    "open transom": ([HULL[2:]], "open transom"),
    "open deck and transom": ([HULL[2:-2, ::-1]], "deck was closed straight across; the open tr"),
    "closed half": ([box(0, 100, 0, 10, 0, 10)], "mirrored"),
    "open port half": ([np.delete(box(0, 100, -10, 0, 0, 10), [6, 7, 10, 11], 0)], "mirrored"),
}


@pytest.mark.parametrize("fault", MENDED)
def test_what_has_one_meaning_is_mended_and_told(yard, fault):
    bodies, words = MENDED[fault]
    hull, said = load(yard, *bodies)
    assert hull.volume == pytest.approx(20_000, rel=1e-5)
    assert hull.centre == pytest.approx((50, 0, 5), abs=1e-4)
    assert hull.cut([0, 0, 1], 5).area == pytest.approx(2000, rel=1e-5)
    assert words in said


def test_bodies_that_share_an_edge(yard):
    hull, said = load(yard, HULL, box(100, 110, -10, 10, 10, 12))
    assert hull.volume == pytest.approx(20_400)
    assert "more than two triangles" in said


@pytest.mark.parametrize("step", [1, -1])
def test_twin_hulls_though_one_faces_inward(yard, step):
    hull, _ = load(yard, box(0, 100, -10, -4, 0, 10), box(0, 100, 4, 10, 0, 10)[:, ::step])
    assert hull.volume == pytest.approx(12_000)


def test_half_a_hull_with_neither_deck_nor_transom(yard):
    hull, _ = load(yard, vee(STATIONS))
    assert hull.volume == pytest.approx(VEE_VOLUME)


@pytest.mark.parametrize("port_stations", [STATIONS, np.union1d(STATIONS, [2, 13, 14, 41])])
def test_a_deck_with_sheer_is_closed_from_side_to_side(yard, port_stations):
    def deck(x):
        return 10 + max(0, (50 - x) / 25)

    port = vee(port_stations, deck)[:, ::-1] * [1, -1, 1]
    hull, said = load(yard, vee(STATIONS, deck), port)
    assert hull.volume == pytest.approx(VEE_VOLUME + 50 * 2 / 2 * 20)
    assert hull.cut([0, 0, 1], 11).area == pytest.approx(25 * 20)
    assert "open deck" in said


def test_a_well_deck_between_poop_and_forecastle(yard):
    top = [(0, 13), (20, 13), (20, 10), (85, 10), (85, 13), (100, 13)]
    whole = below(Solid.box([0, 100, -10, 10, 0, 14]), top).triangles
    inboard = (np.ptp(whole[..., 1], axis=1) > 0) & (whole[..., 2].min(axis=1) > 9.9)
    hull, _ = load(yard, whole[~inboard | (np.abs(whole[..., 0] - 50) == 50).all(axis=1)])
    assert hull.volume == pytest.approx(20_000 + 35 * 3 * 20)


def without(triangles, low, high):
    centres = triangles.mean(axis=1)
    return triangles[~((centres > low) & (centres < high)).all(axis=1)]


FINE_SIDE = side(range(0, 101, 5), range(0, 11, 2))
FINE_DECK = sheet([[(x, y, 10) for y in range(-10, 11, 2)] for x in range(0, 101, 5)])
REFUSED = {
    "side": (
        [*WITHOUT_STARBOARD, without(FINE_SIDE, (40, 0, 2), (45, 11, 4))],
        "hole 5 m across, about (42.5, 10, 3)",
    ),
    "side, up to an open deck": (
        [*WITHOUT_STARBOARD[:-1], without(FINE_SIDE, (40, 0, 6), (50, 11, 11))],
        "about (45, 10, 8)",
    ),
    "side of a half": ([without(vee(STATIONS), (20, 5, 5), (25, 11, 11))], "(22.5, 5, 5)"),
    "keel": ([without(SHIP, (20, -5, 0), (25, 5, 5))], "about (22.5, 0, 2.5)"),
    "bottom": ([np.delete(HULL, [8, 9], 0)], "hole 100 m across, about (50, 0, 0)"),
    "bow": ([np.delete(HULL, [2, 3], 0)], "about (100, 0, 5)"),
    "bow and deck": ([np.delete(HULL, [2, 3, 10, 11], 0)], "not closed"),
    "deck": ([HULL[:-2], without(FINE_DECK, (40, 2, 9), (45, 4, 11))], "about (42.5, 3, 10)"),
    "added or deducted": ([HULL, box(90, 104, -1, 1, 2, 4)[:, ::-1]], "(97, 0, 3) faces inward"),
    "loose sheet": ([HULL[:-2], DECK + np.array([0, 0, 1])], "flat sheet about (50, 0, 11)"),
    "no area": ([HULL * 0], "no triangle with any area"),
    "not finite": ([HULL * np.nan], "not finite"),
}


@pytest.mark.parametrize("fault", REFUSED)
def test_the_rest_is_refused_with_its_place(yard, fault):
    bodies, words = REFUSED[fault]
    yard.stl("hull.stl", *bodies)
    problem = yard.problem(hull=MESH)
    assert (problem.line, problem.key) == (3, "hull.mesh")
    assert words in problem.message


def test_the_place_is_in_the_files_own_coordinates(yard):
    yard.stl("hull.stl", np.concatenate(REFUSED["side"][0]) * [1000, 1000, -1000])
    problem = yard.problem(hull=f"{MESH}, units: mm, z_positive: down")
    assert "5 m across, about (42500, 10000, -3000)" in problem.message


def test_a_tank_is_neither_mirrored_nor_decked(yard):
    hold = "holds: [{id: H, mesh: hold.stl, y_positive: starboard}]"
    yard.stl("hold.stl", box(20, 40, 0, 8, 1, 9))
    assert yard.load(hold).holds["H"].volume == pytest.approx(1280)
    yard.stl("hold.stl", box(20, 40, 0, 8, 1, 9)[:-2])
    assert "about (30, 4, 9)" in yard.problem(hold).message
    yard.stl("hold.stl", box(20, 40, 0, 8, 1, 9)[:2])
    assert "encloses no volume" in yard.problem(hold).message


def test_plating_with_a_thickness_is_doubted(yard):
    inside = Solid.box([0.02, 99.98, -9.98, 9.98, 0.02, 11])
    _, said = load(yard, difference(Solid.box([0, 100, -10, 10, 0, 10]), inside).triangles)
    assert "moulded surface" in said


@given(st.integers(0, 2**32), st.booleans())
def test_order_direction_and_doubling_of_triangles_change_nothing(shared_yard, seed, decked):
    random = np.random.default_rng(seed)
    triangles = SHIP if decked else both_sides(vee(STATIONS))
    triangles = random.permutation(np.concatenate([triangles, random.choice(triangles, 9)]))
    turned = random.random(len(triangles)) < 0.5
    hull, _ = load(shared_yard, np.where(turned[:, None, None], triangles[:, ::-1], triangles))
    assert hull.volume == pytest.approx(VEE_VOLUME)


@given(st.lists(st.integers(0, len(SHIP) - 1), min_size=1, max_size=6))
def test_missing_triangles_never_give_another_volume(shared_yard, missing):
    with contextlib.suppress(InputError):
        hull, _ = load(shared_yard, np.delete(SHIP, missing, 0))
        assert hull.volume == pytest.approx(VEE_VOLUME)


def spans(*places):
    return st.lists(st.sampled_from(places), min_size=2, max_size=2, unique=True).map(sorted)


BLOCKS = st.tuples(spans(0, 50, 100), spans(-10, 0, 10), spans(0, 5, 10)).map(np.ravel)


@given(st.lists(BLOCKS, min_size=1, max_size=3), st.none() | st.integers(0, 99))
def test_blocks_that_overlap_and_share_faces_count_once(shared_yard, blocks, shuffle):
    """Listed one after another they are always united. Shuffled, they may be refused."""
    triangles = np.concatenate([box(0, 100, -10, 10, 0, 5), *(box(*one) for one in blocks)])
    upper = np.array([(x, y, 7) for x in (25, 75) for y in (-5, 5)])
    filled = np.any([((upper > one[::2]) & (upper < one[1::2])).all(axis=1) for one in blocks], 0)
    if shuffle is not None:
        triangles = np.random.default_rng(shuffle).permutation(triangles)
    keys = "axes: xyz, x_positive: forward, y_positive: starboard, z_positive: up"
    with contextlib.nullcontext() if shuffle is None else contextlib.suppress(InputError):
        hull, _ = load(shared_yard, triangles, keys=keys)
        assert hull.volume == pytest.approx(10_000 + 2500 * filled.sum())


@pytest.mark.parametrize(
    ("hulls", "limits"),
    [
        ([HULL], (30, 40, -2, 2, 0, 10)),  # a moonpool
        ([HULL], (30, 50, -4, 4, 0, 3)),  # a recess in her bottom
        ([HULL], (30, 50, -4, 4, 0.0002, 3)),
        ([HULL], (0, 20, -4, 4, 2, 8)),  # a dock in her transom
        ([box(0, 100, -10, -3, 0, 10), box(0, 100, 4, 10, 0, 10)], (30, 40, 6, 8, 0, 10)),
    ],
)
def test_an_inward_body_flush_with_the_shell_is_not_filled_in(yard, hulls, limits):
    yard.stl("hull.stl", *hulls, box(*limits)[:, ::-1])
    assert "subtract it in CAD" in yard.problem(hull=f"{MESH}, y_positive: starboard").message
