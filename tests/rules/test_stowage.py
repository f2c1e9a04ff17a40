"""The stores of a generated case."""

import pytest

from booklet.rules.methods.stowage import provisions, stores
from tests.ships import Box, tank


@pytest.fixture(scope="module")
def ship(tmp_path_factory):
    tanks = [
        tank("first", "fuel", [10, 40, -1, 1, 0, 1], use_order=1, full=100),
        tank("last", "fuel", [50, 60, -1, 1, 0, 1], use_order=2, full=100),
        tank("sewage", "sewage", [70, 80, -1, 1, 0, 1], full=90),
    ]
    food = [{"id": "food", "mass": 6, "lcg": 10, "vcg": 9}]
    return Box(tmp_path_factory.mktemp("stores"), tanks=tanks, provisions=food).analysis().ship


@pytest.mark.parametrize(
    ("left", "first", "last", "sewage"),
    [(100, 100, 100, 0), (50, 100 / 3, 100, 45), (10, 0, 40, 81)],
)
def test_tanks_are_used_in_their_order_and_waste_grows(ship, left, first, last, sewage):
    assert stores(ship, left) == pytest.approx({"first": first, "last": last, "sewage": sewage})


def test_provisions_go_with_the_stores(ship):
    assert [item.mass for item in provisions(ship, 50)] == [3]
