"""What is refused in the section `floating_crane`."""

import pytest

from booklet.errors import InputError
from tests.rules.crane_barge import LIFTING, barge
from tests.rules.working_ships import bounded

ROPE = {"id": "R", "area": 2, "diameter": 0.03, "z": 20, "top": 30}
PART = {"windage": [{"id": "mast", "area": 5, "x": 5, "z": 9}]}


@pytest.mark.parametrize(
    ("crane", "keys", "said"),
    [
        ({}, {"rules": "rs-2024"}, "rs-2024 has no rule for it"),
        ({}, {"ship": {"wind_pressure": 300, "area": "R3"}}, "that of Table 4.1.10.2"),
        ({}, {"ship": {"type": "pontoon"}}, "does not spare the type `pontoon`"),
        ({}, {"lifting": {"method": "alternative"}}, "remove one of the two"),
        ({"sea_state": 2}, {"lifting": {"wave_height": 1}}, "waves of 0.75 m at most"),
        ({"roll": {"working": 2}}, {}, "in still water she does not roll"),
        ({"roll": {"transit": 0.3}}, {}, "give it in degrees"),
        ({"roll": {"passage": 20}}, {}, "she makes no passage"),
        ({"roll": {"transit": 20}, "crane_ship": True}, {}, "a ship rolls by 2.1.5"),
        ({"regional_pressure": 800}, {}, "give it in kPa"),
        ({"regional_pressure": 1, "crane_ship": True}, {}, "only to a floating crane"),
        ({"ropes": [ROPE | {"diameter": 36}]}, {}, "give it in metres"),
        ({"ropes": [ROPE | {"z": 5}]}, {}, "above the baseline"),
        ({"damping": [[20, 0.1], [10, 0.2]]}, {}, "must grow from row to row"),
        ({"damping": [[20, 30]]}, {}, "δl in metres"),
        ({"elements": [{"part": "mats", "kind": "box"}]}, PART, "has no part `mats`"),
        ({"elements": [{"part": "mast", "kind": "pipe"}]}, PART, "add `diameter`"),
        ({"elements": [{"part": "mast", "kind": "girder", "beams": 2}]}, PART, "both or neither"),
    ],
)
def test_refusals(tmp_path, crane, keys, said):
    with pytest.raises(InputError) as refusal:
        barge(tmp_path, crane, **keys).analysis().verdict()
    (problem,) = refusal.value.problems
    assert said in str(problem)


def test_it_needs_the_section_lifting(tmp_path):
    box = barge(tmp_path, ship={"type": "dry-cargo"})
    assert box.file.pop("lifting") == LIFTING
    with pytest.raises(InputError, match="add the section `lifting`"):
        box.analysis().verdict()


def rope(**keys):
    return {"ropes": [ROPE | keys]}


def pipe(diameter):
    return {"elements": [{"part": "mast", "kind": "pipe", "diameter": diameter}]}


def girders(beams):
    return {"elements": [{"part": "mast", "kind": "girder", "beams": beams, "gap": 1}]}


@pytest.mark.parametrize(
    ("crane", "accepted", "beyond", "said"),
    [
        (lambda q: {"regional_pressure": q}, 2.8, 2.81, "give it in kPa"),
        (lambda roll: {"greatest_roll": roll}, 30, 30.1, "no crane works in such a roll"),
        (lambda roll: {"roll": {"transit": roll}}, 60, 60.1, "no amplitude of roll"),
        (lambda roll: {"roll": {"transit": roll}}, 1, 0.99, "no amplitude of roll"),
        (lambda roll: {"roll": {"working": roll}, "sea_state": 1}, 0.1, 61, "no amplitude"),
        (lambda diameter: rope(diameter=diameter), 0.3, 0.301, "no rope is so thick"),
        (lambda z: rope(z=z), 6.01, 6, "not just over her deck"),
        (lambda z: rope(z=z, top=z), 300, 301, "not just over her deck"),
        (lambda top: rope(top=top), 20, 19.9, "not just over their centre"),
        (lambda top: rope(top=top), 300, 301, "not just over their centre"),
        (lambda states: rope(states=states), ["idle"], [], "they would count in none"),
        (lambda work: {"damping": [[20, work]]}, 0.5, 0.501, "in other units"),
        (lambda swing: {"damping": [[swing, 0.1]]}, 1, 0.99, "in other units"),
        (lambda swing: {"damping": [[20, 0.1], [swing, 0.2]]}, 21, 20, "must grow"),
        (lambda work: {"damping": [[20, 0.1], [30, work]]}, 0.1, 0.09, "must grow"),
        (pipe, 10, 10.1, "no pipe is so thick"),
        (girders, 2, 1, "both or neither"),
    ],
)
def test_the_bounds_of_each_figure(tmp_path, crane, accepted, beyond, said):
    bounded(lambda figure: barge(tmp_path, crane(figure), **PART), accepted, beyond, said)


@pytest.mark.parametrize(
    ("state", "height"), [(1, 0.25), (2, 0.75), (3, 1.25), (4, 2.0), (5, 3.5), (6, 6.0)]
)
def test_she_lifts_in_no_higher_waves_than_table_4_1_8_6_2_gives(tmp_path, state, height):
    def ship(waves):
        return barge(tmp_path, {"sea_state": state}, lifting={"wave_height": waves})

    bounded(ship, height, height + 0.001, f"with waves of {height:g} m at most")
