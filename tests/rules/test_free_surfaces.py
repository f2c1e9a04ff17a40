"""1.4.7. A rectangular surface has an inertia of l·b³/12."""

import math

import numpy as np
import pytest

from booklet.rules.methods.free_surfaces import real_shift
from tests.rules.section import LEVER, Section, filled, rectangle, turned
from tests.ships import Box, tank


def centred(id, content, breadth, x=44, density=1.0, **keys):
    """12 m long and 4 m high, so that its inertia is b³."""
    return tank(id, content, [x, x + 12, -breadth / 2, breadth / 2, 1, 5], density, **keys)


def pair(id, content, breadth, x):
    return [
        tank(id + "P", content, [x, x + 12, -10, breadth - 10, 1, 5]),
        tank(id + "S", content, [x, x + 12, 10 - breadth, 10, 1, 5]),
    ]


def result(folder, tanks, fillings, purpose="cargo", **free_surfaces):
    box = Box(folder, tanks=tanks, free_surfaces=free_surfaces)
    return box.case(5, 6, tanks={key: f"{v}%" for key, v in fillings.items()}, purpose=purpose)


def moments(*arguments, **keys):
    case = result(*arguments, **keys)
    found = {load.id: load.fsm for load in case.loads if load.fsm}
    assert case.free_surface_moment == pytest.approx(sum(found.values()))
    assert case.gm == pytest.approx(
        case.upright.kmt - case.kg - sum(found.values()) / case.displacement
    )
    return found


def shift(breadth, filling, heel):
    """The heeling moment of the liquid in a `centred` tank, at unit density."""
    area = breadth * 4 * filling
    _, across, _ = filled([rectangle(-breadth / 2, breadth / 2, 0, 4)], area, heel)
    return 12 * area * (across - turned((0, 2 * filling), heel)[0])


def corrections(folder, case):
    """What the free surfaces take off GZ at each heel, as a moment."""
    section = Section(Box(folder), case.draught, case.kg)
    return {p.heel: (section.gz(p.heel) - p.gz) * case.displacement for p in case.gz if p.heel < 81}


@pytest.mark.parametrize(("filling", "counts"), [(0, 0), (2, 1), (100, 0)])
def test_a_fixed_tank_counts_as_it_is_filled(tmp_path, filling, counts):
    ballast = centred("B", "ballast", 10, density=1.025, permeability=0.9)
    expected = {"B": 1000 * 1.025 * 0.9} if counts else {}
    assert moments(tmp_path, [ballast], {"B": filling}) == pytest.approx(expected)


def test_a_fixed_tank_counts_at_its_level_and_a_variable_one_at_its_worst(tmp_path):
    (tmp_path / "v.csv").write_text("x,1,5\n44,0,5\n56,0,5\n")  # a V, 10 m wide at the top
    vee = {"id": "V", "density": 1, "offsets": "v.csv"}
    assert moments(tmp_path, [vee | {"content": "ballast"}], {"V": 25}) == pytest.approx({"V": 125})
    assert moments(tmp_path, [vee | {"content": "fuel"}], {"V": 25}) == pytest.approx(
        {"V": 1000}, abs=0.01
    )


@pytest.mark.parametrize("filling", [98, 100])
def test_a_full_cargo_tank_counts_at_98_per_cent_and_5_degrees(tmp_path, filling):
    case = result(tmp_path, [centred("C", "cargo", 10, density=0.8)], {"C": filling})
    # The ullage of 0.8 m² is a triangle in the corner, and the surface is its longest side.
    surface = math.sqrt(4 * 0.8 / math.sin(math.radians(10)))
    assert case.free_surface_moment == pytest.approx(0.8 * surface**3)
    for heel, moment in corrections(tmp_path, case).items():
        assert moment == pytest.approx(0.8 * shift(10, 0.98, heel), abs=LEVER * case.displacement)


STORES = [
    centred("F1", "fuel", 6, x=10),
    *pair("F2", "fuel", 5, x=30),  # less than F1 alone, more together
    centred("W1", "fresh-water", 4, x=60),
    centred("W2", "fresh-water", 3, x=75),
]
DESIGN = {"F2P": 125, "F2S": 125, "W1": 64}


@pytest.mark.parametrize("filling", [0, 100])
def test_the_design_combination_counts_whatever_the_filling(tmp_path, filling):
    fillings = {each["id"]: filling for each in STORES}
    assert moments(tmp_path, STORES, fillings) == pytest.approx(DESIGN)


def test_slack_tanks_count_where_they_exceed_the_combination(tmp_path):
    assert moments(tmp_path, STORES, {"F1": 50, "W2": 50}) == pytest.approx(DESIGN)
    found = moments(tmp_path, STORES, {"F1": 50, "F2P": 50, "W2": 50})
    assert found == pytest.approx({"F1": 216, "F2P": 125, "W1": 64})


def test_a_named_combination(tmp_path):
    assert moments(tmp_path, STORES, {}, combination=["F1"]) == pytest.approx({"F1": 216})
    found = moments(tmp_path, STORES, {"W2": 50}, combination=["F1"])
    assert found == pytest.approx({"F1": 216, "W2": 27})


def test_in_dock_every_tank_counts_as_it_is_filled(tmp_path):
    assert moments(tmp_path, STORES, {"F1": 100, "W2": 50}, "docking") == pytest.approx({"W2": 27})


@pytest.mark.parametrize("keys", [{}, {"combination": []}, {"ignore_small": True}])
def test_anti_heeling_and_anti_roll_tanks_always_count(tmp_path, keys):
    tanks = [
        centred("A1", "anti-heeling", 2, x=10, filling="fixed"),
        centred("A2", "anti-heeling", 1, x=30),
        centred("R", "anti-roll", 3),
    ]
    assert moments(tmp_path, tanks, {}, **keys) == pytest.approx({"A1": 8, "A2": 1, "R": 27})


def test_fixed_tanks_add_to_the_combination_of_their_content(tmp_path):
    tanks = [centred("B1", "ballast", 6, x=10, filling="variable"), centred("B2", "ballast", 4)]
    assert moments(tmp_path, tanks, {"B2": 50}) == pytest.approx({"B1": 216, "B2": 64})


@pytest.mark.parametrize("method", ["inertia", "shift"])
def test_an_items_moment_is_taken_as_given(tmp_path, method):
    box = Box(tmp_path, tanks=[centred("B", "ballast", 10)], free_surfaces={"method": method})
    loaded = box.loaded(5, 6, tanks={"B": 50})
    loaded["items"][0]["fsm"] = 500
    case = box.cases(loaded)["case"]
    assert case.free_surface_moment == pytest.approx(1500)
    for heel, moment in corrections(tmp_path, case).items():
        sin = math.sin(math.radians(heel))
        liquid = shift(10, 0.5, heel) if method == "shift" else 1000 * sin
        assert moment == pytest.approx(liquid + 500 * sin, abs=LEVER * case.displacement)


def test_the_shift_of_a_variable_tank_is_that_of_its_worst_filling(tmp_path):
    case = result(tmp_path, [centred("F", "fuel", 10)], {}, method="shift")
    for heel, moment in corrections(tmp_path, case).items():
        worst = max(shift(10, step / 20, heel) for step in range(1, 20))
        assert moment == pytest.approx(worst, abs=LEVER * case.displacement)


@pytest.mark.parametrize(("factor", "left"), [(1.001, {"C"}), (0.999, {"B", "C"})])
def test_small_tanks_are_ignored_as_far_as_their_sum_allows(tmp_path, factor, left):
    tanks = [
        centred("A", "fuel", 2, x=10),
        centred("B", "diesel", 3, x=30),
        centred("C", "fresh-water", 6),
    ]
    light = {"mass": factor * 100 * (shift(2, 0.5, 30) + shift(3, 0.5, 30))}  # (1.4.7.7-1)
    box = Box(tmp_path, tanks=tanks, lightship=light, free_surfaces={"ignore_small": True})
    case = box.case(5, 6, tanks={"A": 50, "B": 50, "C": 50})
    assert {load.id for load in case.loads if load.fsm} == left


def test_the_tank_that_shifts_most_counts_though_a_shallow_one_is_wider(tmp_path):
    shallow = tank("DB", "fuel", [10, 22, -6, 6, 0, 0.2])
    case = result(tmp_path, [shallow, centred("F", "fuel", 10)], {}, method="shift")
    assert case.free_surface_moment == pytest.approx(12**3)
    worst = max(shift(10, step / 20, 30) for step in range(1, 20))
    assert corrections(tmp_path, case)[30] == pytest.approx(worst, abs=LEVER * case.displacement)


def liquids(folder, *tanks):
    return Box(folder, tanks=list(tanks)).analysis().ship.liquids


@pytest.mark.parametrize(
    ("offsets", "inertia"),
    [
        ("x,1,3.1,5\n44,0,5,0\n56,0,5,0\n", 1000),
        ("x,1,5\n44,0,5\n56,0,5\n", 1000 * 0.99**1.5),
        ("x,1,5\n44,5,0\n56,5,0\n", 1000 * 0.99**1.5),
    ],
    ids=["between the steps of filling", "at the top: 99 %", "at the bottom: 1 %"],
)
def test_the_worst_shift_is_tried_where_the_tank_is_widest(tmp_path, offsets, inertia):
    (tmp_path / "t.csv").write_text(offsets)
    keys = {"id": "T", "content": "fuel", "density": 1, "offsets": "t.csv"}
    surface = liquids(tmp_path, keys).at_worst_level("T")
    _, (slope,) = real_shift(surface.tank, surface.space, None, "starboard", np.zeros(1))
    assert math.degrees(slope) == pytest.approx(inertia, rel=2e-5)


@pytest.mark.parametrize("across", [(3, 5), (-5, -3)])
def test_a_tank_that_is_not_symmetric_counts_toward_its_worse_side(tmp_path, across):
    """A girder of 0.2 m² takes one upper corner. At 5° the ullage there is a triangle around it,
    and at 30° the liquid shifts farther toward the other side."""
    girder = [{"box": [44, 56, *across, 4.9, 5]}]
    found = liquids(tmp_path, centred("C", "cargo", 10, deduct=girder))
    surface = math.sqrt(4 * (0.02 * 39.8 + 0.2) / math.sin(math.radians(10)))
    assert found.as_filled("C", 1).moment == pytest.approx(surface**3)
    worst = max(shift(10, step / 20 * 39.8 / 40, 30) for step in range(8, 13))
    assert found.shift_at_30("C") == pytest.approx(worst)


@pytest.mark.parametrize(("filling", "counted"), [(1, ["wide", "narrow"]), (0.5, ["wide"])])
def test_a_full_cargo_tank_adds_to_the_combination(tmp_path, filling, counted):
    wide = centred("wide", "cargo", 10, x=10, filling="variable")
    found = liquids(tmp_path, wide, centred("narrow", "cargo", 6, filling="variable"))
    surfaces = found.correction({"narrow": filling}, 0, design=True).surfaces
    assert [surface.tank.key for surface in surfaces] == counted


@pytest.mark.parametrize(("filling", "counts"), [(0.9799, True), (0.98, False)])
def test_a_tank_is_nominally_full_from_98_per_cent(tmp_path, filling, counts):
    surface = liquids(tmp_path, centred("B", "ballast", 10)).as_filled("B", filling)
    assert (surface is not None) is counts
