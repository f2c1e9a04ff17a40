"""Which of the general criteria a loading is held to, and the cases that every ship has."""

import pytest

from booklet.rules.rs2018.general import General
from booklet.rules.service import Situation
from tests.rules.drawn import condition, peaking
from tests.ships import Box


def general(folder, area="unrestricted"):
    return General(Box(folder, ship={"area": area}).analysis().ship)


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
