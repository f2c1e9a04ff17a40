"""4.3: mistakes in the keys of a floating dock."""

import pytest

from booklet.errors import InputError
from booklet.rules.rs2018 import dock_faults, dock_ships
from booklet.vessel.kinds.dock import Docked
from booklet.vessel.work_keys import Work
from tests.rules.docks import CRANE, DECK, MASS, SHIP, TOP, dock, ship_of
from tests.ships import rectangle

approx = pytest.approx


@pytest.mark.parametrize(
    ("given", "said"),
    [
        ({"dock": None}, "needs this section"),
        ({"ship": {"type": "floating-dock", "icing": "full"}}, "without ice"),
        ({"ship": {"type": ["floating-dock", "dry-cargo"]}}, "keep one"),
        ({"passengers": {"count": 20}}, "not read for the type"),
        ({"ship": {"type": "floating-dock", "early_maximum": True}}, "section 2 does not apply"),
        ({"rules": "imo-2008"}, "does not cover"),
        ({"buoyant": []}, "no pontoon deck with walls"),
        ({"tanks": []}, "content: ballast"),
        ({"keys": {"keel_blocks": 1000}}, "above the pontoon deck"),
        ({"keys": {"deepest_draught": 15}}, "walls are under water"),
        ({"keys": {"deepest_draught": 8}}, "floats off at 9"),
        ({"keys": {"residual_ballast": 250}}, "give metres"),
        ({"keys": {"lifting_capacity": 4e6}}, "give tonnes"),
        ({"keys": {"ships": []}}, "it is empty"),
        ({"keys": {"cranes": [CRANE | {"load": 20000}]}}, "give tonnes"),
        ({"keys": {"cranes": [CRANE | {"heel_working": 3.5}]}}, "which is which"),
        ({"docked": {"mass": 100}}, "block coefficient"),
        ({"docked": {"vcg": 6000}}, "own keel"),
        ({"docked": {"breadth": 25, "draught": 1.92}}, "between the walls"),
        ({"docked": {"outline": rectangle(10, 90, 5, 25)}}, "from 0 at her own keel"),
        ({"docked": {"outline": rectangle(-40, 40, 0, 20)}}, "does not span"),
    ],
)
def test_a_mistake_is_refused_once(tmp_path, given, said):
    with pytest.raises(InputError) as refusal:
        dock(tmp_path, **given).analysis().verdict()
    (problem,) = refusal.value.problems
    assert said in problem.message


def crane(**keys):
    return {"keys": {"cranes": [CRANE | keys]}}


def outline(aft=10, fore=90, keel=0, top=20):
    return {"docked": {"outline": rectangle(aft, fore, keel, top)}}


def walls(width):
    sides = [-15, width - 15], [15 - width, 15]
    return {
        "buoyant": [{"id": f"w{n}", "box": [0, 100, *y, DECK, TOP]} for n, y in enumerate(sides)]
    }


# Keys from a value; one that is taken; one that is refused; and words of the refusal.
LIMITS = [
    (walls, 13.49, 13.51, "no pontoon deck with walls"),
    (lambda v: {"keys": {"pontoon_deck": v}}, 3.64, 3.63, "no pontoon deck with walls"),
    (lambda v: {"keys": {"pontoon_deck": v}}, 4.44, 4.45, "no pontoon deck with walls"),
    (lambda v: {"keys": {"residual_ballast": v}}, 1.99, 2, "half the pontoon's depth"),
    (lambda v: {"keys": {"lifting_capacity": v}}, 12280, 12300, "than the pontoon displaces"),
    (lambda v: {"docked": {"mass": v * MASS}}, 0.25, 0.249, "block coefficient"),
    (lambda v: {"docked": {"waterplane_coefficient": v}}, 0.99901, 0.99899, "block coefficient"),
    (lambda v: {"docked": {"lcg": v}}, 99.9, 100, "outside the dock"),
    (lambda v: {"docked": {"vcg": v}}, 1.01, 1, "not within her"),
    (lambda v: {"keys": {"deepest_draught": v}}, 9, 8.99, "floats off at 9"),
    (lambda v: outline(aft=v), 18, 18.1, "does not span"),
    (lambda v: outline(fore=v), 82, 81.9, "does not span"),
    (lambda v: outline(keel=v), -1, -1.01, "her whole profile"),
    (lambda v: outline(top=v), 79.9, 80, "her whole profile"),
    (lambda v: crane(travel=[v, 90]), -25, -25.1, "its aftmost"),
    (lambda v: crane(travel=[20, v]), 125, 125.1, "its aftmost"),
    (lambda v: crane(mass=v), 1500, 1501, "half of the light dock"),
    (lambda v: crane(outreach=v), 100, 100.1, "longer than the dock"),
    (lambda v: crane(trim_working=v), 15, 15.1, "too much for a crane"),
    (lambda v: crane(heel_working=v), 15.1, 15, "which is which"),
]


@pytest.mark.parametrize(("keys", "taken", "refused", "words"), LIMITS)
def test_a_figure_is_taken_up_to_its_limit(tmp_path, keys, taken, refused, words):
    for value, count in ((taken, 0), (refused, 1)):
        found = dock_faults.faults(ship_of(dock(tmp_path, **{"tanks": []} | keys(value))))
        assert sum(words in message for _, message in found) == count


def test_a_ship_needs_an_id_and_a_crane_does_not(tmp_path):
    ships, cranes = (
        [{key: value for key, value in each.items() if key != "id"} | {"name": "Named"}]
        for each in (SHIP, CRANE)
    )
    found = dock_faults.faults(ship_of(dock(tmp_path, {"ships": ships, "cranes": cranes})))
    assert [path for path, _ in found] == [("dock", "ships", 0)]


def test_a_case_moves_her_centre_by_up_to_a_quarter_of_her_length(tmp_path):
    file = ship_of(dock(tmp_path)).file
    working = dock_ships.working(file, file.dock.ships[0])
    near, far = (working.work_misfit(Work(docked=Docked(lcg=lcg))) for lcg in (30, 29.9))
    assert (near, "`docked.lcg` is 29.9" in far) == (None, True)
