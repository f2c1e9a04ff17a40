"""Files in other units, axes and origins, and the lines that the messages give for them."""

from itertools import permutations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from booklet.geometry.boolean import prism
from booklet.geometry.solid import Solid
from tests.vessel.advice import follow, lines_of
from tests.vessel.hulls import STATIONS, VEE_VOLUME, both_sides, box, ship, vee

MESH = "mesh: hull.stl"
SHIP, BOX = ship(), box(0, 100, -10, 10, 0, 10)
CENTRE = Solid(SHIP.reshape(-1, 3), np.arange(3 * len(SHIP)).reshape(-1, 3)).centre
FORMS = {"closed": SHIP, "open": both_sides(vee(STATIONS)), "half": vee(STATIONS)}


def cured(yard, triangles):
    yard.stl("hull.stl", triangles)
    return follow(yard.folder, {"mesh": "hull.stl"}, (100, 20, 10, 5))


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    ("misplace", "keys"),
    [
        (lambda t: t * 1000, {"units": "mm"}),
        (lambda t: t[..., [0, 2, 1]], {"axes": "xzy"}),
        (lambda t: t[..., [1, 2, 0]], {"axes": "zxy"}),
        (lambda t: t * [1, 1, -1], {"z_positive": "down"}),
        (lambda t: t * [1, 1, -1] + [0, 0, 10], {"z_positive": "down", "shift": [0, 0, 10]}),
        (lambda t: t * [-1, 1, 1], {"x_positive": "aft"}),
        (lambda t: t * [-1, 1, 1] + [100, 0, 0], {"x_positive": "aft", "shift": [100, 0, 0]}),
        (lambda t: t - [0, 0, 5], {"shift": [0, 0, 5]}),
        (lambda t: t - [0, 0, 10], {"shift": [0, 0, 10]}),
        (lambda t: t - [0, 0, -0.5], {"shift": [0, 0, -0.5]}),
        (lambda t: t - [50, -12, 0], {"shift": [50, -12, 0]}),
    ],
)
def test_one_message_gives_the_lines_that_cure_it(yard, form, misplace, keys):
    vessel, pasted = cured(yard, misplace(FORMS[form]))
    assert pasted == [keys]
    assert vessel.hull.volume == pytest.approx(VEE_VOLUME)
    assert vessel.hull.centre == pytest.approx(CENTRE, abs=1e-6)


@settings(max_examples=25)
@given(
    form=st.sampled_from(list(FORMS)),
    scale=st.sampled_from([1, 1000, 1 / 0.3048]),
    order=st.sampled_from(list(permutations(range(3)))),
    signs=st.tuples(*[st.sampled_from([1, -1])] * 3),
    origin=st.tuples(st.sampled_from([0, 50, 100, -37]), st.just(0), st.sampled_from([0, 5, 10])),
)
def test_several_faults_at_once(shared_yard, form, scale, order, signs, origin):
    vessel, pasted = cured(shared_yard, ((FORMS[form] - origin) * signs * scale)[..., list(order)])
    assert len(pasted) <= 1
    assert vessel.hull.volume == pytest.approx(VEE_VOLUME)
    assert vessel.hull.centre == pytest.approx(CENTRE, abs=1e-3)


@pytest.mark.parametrize(
    ("triangles", "keys"),
    [
        (BOX[..., [0, 2, 1]], {"axes": "xzy"}),  # not half of a hull twice as deep
        (BOX - [0, -10, 0], {"shift": [0, -10, 0]}),  # nor is this half a hull
        (BOX * [1, 1, -1], {"z_positive": "down"}),
    ],
)
def test_a_pontoon_has_no_form_to_judge_by(yard, triangles, keys):
    vessel, pasted = cured(yard, triangles)
    assert pasted == [keys]
    assert vessel.hull.centre == pytest.approx((50, 0, 5))


def test_a_bow_that_only_seems_reversed_is_a_warning(yard):
    blunt = BOX.copy()
    blunt[..., 1] *= np.where(blunt[..., 0] == 0, 0.7, 1)
    yard.stl("hull.stl", blunt)
    warnings = yard.load(hull=MESH).warnings
    assert lines_of(warnings) == ["x_positive: aft", "shift: [100, 0, 0]"]
    assert not yard.load(hull=f"{MESH}, x_positive: forward").warnings


@pytest.mark.parametrize(
    ("triangles", "name", "value"),
    [
        (SHIP * [-1, 1, 1] + [100, 0, 0], "x_positive", "forward"),
        (SHIP * [1, 1, -1] + [0, 0, 10], "z_positive", "up"),
        (box(0, 100, -10, 10, -4, 10), "shift", "[0, 0, 0]"),
    ],
)
def test_a_stated_key_overrules_what_her_form_suggests(yard, triangles, name, value):
    yard.stl("hull.stl", triangles)
    assert f"state `{name}` as `{value}`" in yard.problem(hull=MESH).message
    hull = yard.load(hull=f"{MESH}, {name}: {value}").hull
    assert np.array_equal(hull.low, triangles.min(axis=(0, 1)))


def test_a_dome_below_the_baseline_is_no_fault(yard):
    yard.stl("hull.stl", SHIP, box(90, 96, -1, 1, -2, 3))
    assert not lines_of(yard.load(hull=MESH).warnings)


def test_a_part_is_told_of_the_hulls_keys(yard):
    yard.stl("hull.stl", SHIP * [-1, 1, 1] + [100, 0, 0])
    yard.stl("hold.stl", box(60, 80, -2, 2, 5, 9))
    keys = "x_positive: aft, shift: [100, 0, 0]"
    vessel = yard.load("holds: [{id: H, mesh: hold.stl}]", hull=f"{MESH}, {keys}")
    assert ", ".join(lines_of(vessel.warnings)) == keys
    vessel = yard.load(f"holds: [{{id: H, mesh: hold.stl, {keys}}}]", hull=f"{MESH}, {keys}")
    assert vessel.holds["H"].centre == pytest.approx((30, 0, 7))
    assert not lines_of(vessel.warnings)


def test_a_deckhouse_suggests_a_cut(yard):
    vessel, pasted = cured(yard, np.concatenate([SHIP, box(5, 20, -6, 6, 9, 22)]))
    assert pasted == [{"deck_height": 10}]
    assert vessel.hull.volume == pytest.approx(VEE_VOLUME)


@pytest.mark.parametrize("shape", [MESH, "box: [0, 100, -10, 10, 0, 14]", "offsets: hull.csv"])
@pytest.mark.parametrize(
    ("cut", "profile"),
    [
        ("deck_height: 10", 1000),
        ("sheer: [[0, 11], [50, 10], [100, 12]]", 1000 + 25 + 50),
        ("sheer: [[10, 12], [20, 12], [20, 10], [60, 10]]", 1000 + 40),
    ],
)
def test_any_shape_is_cut_at_a_deck(yard, shape, cut, profile):
    yard.stl("hull.stl", box(0, 100, -10, 10, 0, 14)[:-2])
    yard.write("hull.csv", "x,0,14\n0,10,10\n100,10,10\n")
    assert yard.load(hull=f"{shape}, {cut}").hull.volume == pytest.approx(20 * profile)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("shift: [1, 0, 0]", "remove `shift`"),
        ("axes: xzy", "remove `axes`"),
        ("z_positive: down", "remove `z_positive`"),
        ("units: mm", "remove `units`"),
        ("part: HULL", "remove `part`"),
        ("deck_height: -1", "leaves nothing"),
        ("deck_height: 4", "summer draught"),
        ("deck_height: 9, sheer: [[0, 9], [100, 9]]", "keep one"),
        ("sheer: [[100, 9], [0, 9]]", "from aft forward"),
    ],
)
def test_keys_that_make_no_sense(yard, keys, words):
    assert words in yard.problem(hull=f"box: [0, 100, -10, 10, 0, 10], {keys}").message


def test_a_deck_above_the_shape_is_a_warning(yard):
    (warning,) = yard.load(hull="box: [0, 100, -10, 10, 0, 10], deck_height: 9000").warnings
    assert (warning.key, "cuts nothing" in warning.message) == ("hull.deck_height", True)


def test_a_full_hull_that_seems_keel_up_is_a_warning(yard):
    raked = prism([(0, 10), (0, 5), (15, 0), (85, 0), (100, 5), (100, 10)], 20).triangles
    yard.stl("hull.stl", raked)
    assert not yard.load(hull=MESH).warnings
    yard.stl("hull.stl", raked[:, ::-1] * [1, 1, -1] + [0, 0, 10])
    lines = lines_of(yard.load(hull=MESH).warnings)
    assert lines == ["z_positive: down", "shift: [0, 0, 10]"]
    hull = yard.load(hull=", ".join([MESH, *lines])).hull
    assert hull.cut([0, 0, 1], 5).volume == pytest.approx(20 * 5 * (70 + 100) / 2)
    assert not yard.load(hull=f"{MESH}, z_positive: up").warnings
