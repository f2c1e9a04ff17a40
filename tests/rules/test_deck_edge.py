"""A box 10 m deep has columns along her sides, 14 m high. Their tops are not her deck."""

import math
from types import SimpleNamespace

import pytest

from booklet.rules.damage.layout import layout_of
from booklet.rules.imo2008.pontoon import pontoon_wind_heel
from booklet.rules.methods.deck_edge import edge_of
from booklet.rules.rs2018 import lifting_criteria, supply, weather
from tests.ships import Box

BODIES = [
    {"id": "H", "role": "hull", "box": [0, 100, -10, 10, 0, 10]},
    {"id": "S", "role": "column", "box": [-1, 101, 9, 10.1, 9, 14]},
    {"id": "P", "role": "column", "box": [-1, 101, -10.1, -9, 9, 14]},
]


@pytest.fixture(scope="module")
def condition(tmp_path_factory):
    box = Box(tmp_path_factory.mktemp("columns"), hull={"box": None, "shapes": BODIES})
    return box.analysis(box.loaded(8, 6)).survey.conditions["case"].under(weather.STORM)


def test_the_freeboard_of_a_lift(condition):
    assert lifting_criteria.freeboard(condition, 0) == pytest.approx(2)


def test_the_deck_at_the_stern(condition):
    assert supply.stern(condition.ship) == pytest.approx((0, 10), abs=1e-6)


def test_the_bulkhead_deck(condition):
    assert layout_of(condition.ship).deck[:, 2] == pytest.approx(10)


def test_half_the_freeboard_of_a_pontoon(condition):
    limit = math.degrees(math.atan(1 / 10))
    assert pontoon_wind_heel.test(condition).limit == pytest.approx(limit, abs=0.01)


def test_with_no_lines_and_no_points_it_is_unknown():
    vessel = SimpleNamespace(file=SimpleNamespace(deck_edge=None), hull=None)
    assert edge_of(vessel).shape == (0, 3)
