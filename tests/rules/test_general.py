"""Which of the general criteria a loading is held to, and the cases that every ship has."""

import pytest

from booklet.rules.rs2018.general import General
from booklet.rules.rs2024.general import General as General2024
from booklet.rules.service import Situation
from tests.rules.drawn import condition, peaking
from tests.ships import Box


def general(folder, area="unrestricted"):
    return General(Box(folder, ship={"area": area}).analysis().ship)


@pytest.mark.parametrize(("breadth", "refused"), [(25, True), (25.1, False)])
def test_2_2_3_of_2024_is_for_a_breadth_of_over_two_and_a_half_depths(tmp_path, breadth, refused):
    box = Box(tmp_path, breadth=breadth, rules="rs-2024", ship={"early_maximum": True})
    assert any(General2024(box.analysis().ship).faults()) is refused


def test_she_docks_with_a_tenth_of_her_stores(tmp_path):
    stores = {case.id: case.stores for case in general(tmp_path).cases()}
    assert stores == {"lightship": 0, "docking": 10}


@pytest.mark.parametrize(("purpose", "ids"), [("lightship", []), ("docking", ["gm"])])
def test_when_she_is_not_at_sea(tmp_path, purpose, ids):
    assert [each.id for each in general(tmp_path).criteria(Situation(purpose=purpose), ())] == ids


@pytest.mark.parametrize(
    ("area", "iced", "clause"),
    [("R1", True, "2.4.7"), ("R1", False, "2.2.1"), ("unrestricted", True, "2.2.1")],
)
def test_ice_eases_the_largest_lever_in_a_restricted_area_alone(tmp_path, area, iced, clause):
    criteria = {
        each.id: each for each in general(tmp_path, area).criteria(Situation(iced=iced), ())
    }
    assert criteria["gz_max"].test(condition(peaking(40))).clause == clause
