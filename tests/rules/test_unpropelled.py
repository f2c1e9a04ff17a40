"""What a pontoon and a berth-connected ship have in common."""

from types import SimpleNamespace

import pytest

from booklet.rules.rs2018 import unpropelled
from booklet.rules.standard import StandardCase

LADEN = StandardCase("laden", "Laden", "4.2.2", "cargo", 100, ballast_allowed=False)


@pytest.mark.parametrize(
    ("content", "half", "stores"),
    [("ballast", True, [100]), ("fuel", False, [100, 10]), ("fuel", True, [100, 50, 10])],
)
def test_her_cases_follow_her_stores_if_she_has_any(content, half, stores):
    file = SimpleNamespace(provisions=(), tanks=[SimpleNamespace(content=content)])
    cases = unpropelled.as_stores_go(file, LADEN, half=half)
    assert [(case.id, case.stores) for case in cases] == [(f"laden-{n}", n) for n in stores]


@pytest.mark.parametrize(
    ("kind", "passage", "refused"),
    [("pontoon", True, True), ("berth-connected", False, True), ("berth-connected", True, False)],
)
def test_only_a_berth_connected_ship_on_passage_may_give_a_key_of_section_2(kind, passage, refused):
    ship = SimpleNamespace(types=[kind], wind_pressure=100, early_maximum=False)
    faults = unpropelled.faults(SimpleNamespace(ship=ship, passage=passage), kind, {})
    assert [key for key, _ in faults] == [("ship", "wind_pressure")] * refused
