import math

import pytest

from booklet.analysis.fingerprints import shapes
from booklet.geometry.primitives import cylinder
from booklet.statics.decks import deck_edge
from booklet.vessel.bodies import decked, own_parts
from booklet.vessel.loading import load_any

BARGE = "{id: barge, role: hull, box: [0, 100, -10, 10, 0, 10]}"


def tube(start, end, diameter):
    return f"cylinder: {{start: {start}, end: {end}, diameter: {diameter}}}"


def of(*bodies, deduct=""):
    return f"shapes: [{', '.join(bodies)}], deduct: [{deduct}]"


@pytest.mark.parametrize("end", [(0, 0, 13), (0, 0, -13), (13, 0, 0), (3, -4, 12)])
def test_a_cylinder_and_a_cone_have_their_true_volumes_about_any_axis(end):
    solid = cylinder((0, 0, 0), end, 4, 4)
    assert solid.volume == pytest.approx(math.pi * 4 * 13)
    assert solid.centre == pytest.approx([each / 2 for each in end], abs=1e-12)
    assert cylinder((0, 0, 0), end, 4, 2).volume == pytest.approx(math.pi * 13 / 3 * (4 + 2 + 1))


@pytest.mark.parametrize("outline", ["[[10, 0], [16, 0], [10, 3]]", "[[10, 3], [16, 0], [10, 0]]"])
def test_a_tank_may_be_a_prism_drawn_either_way_round(yard, outline):
    prism = f"prism: {{outline: {outline}, bottom: 1, top: 3}}"
    tank = yard.load(f"tanks: [{{id: T, content: fuel, density: 0.9, {prism}}}]").tanks["T"]
    assert (tank.volume, *tank.centre) == pytest.approx((18, 12, 1, 2))


def test_overlaps_count_once_and_belong_to_the_earlier_role(yard):
    column = f"{{id: column, role: column, {tube([50, 0, 5], [50, 0, 14], 4)}}}"
    vessel = yard.load(hull=of(column, BARGE))
    assert vessel.hull.volume == pytest.approx(20000 + 16 * math.pi)
    parts = own_parts(vessel.file.hull, vessel.bodies)
    assert [part.volume for part in parts.values()] == pytest.approx([16 * math.pi, 20000])
    assert shapes(vessel)["hull.shapes.column"].volume == pytest.approx(36 * math.pi)


def test_a_well_cuts_the_hull_but_not_the_leg_that_stands_in_it(yard):
    leg = f"{{id: leg, role: leg, {tube([20, 0, -20], [20, 0, 40], 2)}}}"
    vessel = yard.load(hull=of(BARGE, leg, deduct="{box: [18, 22, -2, 2, -1, 11]}"))
    assert vessel.hull.volume == pytest.approx(20000 - 160 + 60 * math.pi)
    assert not vessel.warnings


def test_a_hull_of_one_shape_may_have_a_well(yard):
    hull = "box: [0, 100, -10, 10, 0, 10], deduct: [{box: [18, 22, -2, 2, -1, 11]}]"
    assert yard.load(hull=hull).hull.volume == pytest.approx(19840)


def test_the_deck_edge_is_not_that_of_a_pontoon(yard):
    deck = "{id: deck, role: deck, box: [0, 100, -8, 8, 6, 10]}"
    vessel = yard.load(hull=of("{id: P, role: pontoon, box: [0, 100, -10, 10, 0, 6]}", deck))
    edge = deck_edge(decked(vessel, vessel.hull), vessel.file.dimensions)
    assert {(y, z) for _, y, z in edge.round(6).tolist()} == {(8, 10), (-8, 10)}


def second(shape):
    return of(BARGE, f"{{id: B, role: column, {shape}}}")


@pytest.mark.parametrize(
    ("hull", "words"),
    [
        (second(tube([1, 0, 0], [1, 0, 0], 2)), "centre of the other end"),
        (second(tube([1, 0, 0], [1, 0, 5], -2)), "diameter"),
        (second("cylinder: {start: [1, 0, 0], end: [1, 0, 5]}"), "diameter"),
        (second("cylinder: 5"), "cylinder"),
        (second(tube([1, 0, 0], [1, 0, 5], 2) + ", units: mm"), "a cylinder is given in"),
        (second(tube([1, 0, 0], [1, 0, 5], 2000)), "correct one of them"),
        (second("prism: {outline: [[0, 0], [4, 0], [0, 4]], bottom: 3, top: 1}"), "not above"),
        (
            second("prism: {outline: [[0, 0], [4, 4], [4, 0], [0, 4]], bottom: 0, top: 1}"),
            "crosses",
        ),
        (second("prism: {outline: [[0, 0], [4, 4]], bottom: 0, top: 1}"), "outline"),
        (second("mesh: absent.stl"), "absent.stl"),
        (of(BARGE, "{id: B, role: column}"), "no shape"),
        (of(BARGE, "{id: B, box: [0, 1, 0, 1, 0, 1]}"), "role"),
        (of(BARGE, BARGE), "already stands for"),
        (of(*[BARGE.replace("id:", "name:")] * 2), "already stands for"),
        (of(BARGE, "7"), "shapes"),
        ("shapes: 7", "shapes"),
        (of(BARGE) + ", box: [0, 100, -10, 10, 0, 10]", "move `box` into"),
        (of(BARGE) + ", units: mm", "no shape here"),
        (of(BARGE, deduct="{box: [-1, 101, -11, 11, -1, 11]}"), "leaves nothing"),
        (of(BARGE, deduct="{box: [2, 1, 0, 1, 0, 1]}"), "lesser of each"),
    ],
)
def test_a_mistake_is_told_once(yard, hull, words):
    assert words in str(yard.problem(hull=hull))


@pytest.mark.parametrize(
    ("hull", "words"),
    [
        (second(tube([9, 0, 11], [9, 0, 14], 2)), "not joined"),
        (of(BARGE, deduct="{box: [1, 2, 0, 1, 20, 21]}"), "cuts nothing"),
    ],
)
def test_what_seems_misplaced_is_a_warning(yard, hull, words):
    (warning,) = yard.load(hull=hull).warnings
    assert words in str(warning)


def test_a_lying_cylinder_has_its_metacentre_on_its_axis():
    cut = cylinder((0, 0, 5), (50, 0, 5), 10, 10).cut([0, 0, 1], [1 + n / 20 for n in range(161)])
    assert cut.centre[:, 2] + cut.area_tensor[:, 1, 1] / cut.volume == pytest.approx(5, abs=0.01)


def test_a_boats_well_that_cuts_nothing_is_a_warning(yard):
    text = """
        format: 1
        rules: iso-12217-3
        hull: {box: [0, 4, -1, 1, 0, 0.5], deduct: [{box: [5, 6, -1, 1, 0, 0.5]}]}
        boat: {length: 4, beam: 2, decking: open, crew: 1, mass_unit: kg,
               empty: {mass: 171, lcg: 2, vcg: 0.2},
               crew_areas: [{name: Sole, rectangle: [1, 3, -0.5, 0.5], level: 0.1}]}
        """
    (warning,) = load_any(yard.write("vessel.yaml", text)).warnings
    assert warning.key == "hull.deduct[0]"
