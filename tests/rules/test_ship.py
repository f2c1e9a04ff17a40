"""What a ship gives to every chapter, and the figures for a calculation of her weather by hand."""

from types import SimpleNamespace

import pytest

from booklet.rules import imo2008, rs2018
from booklet.rules.ship import Ship
from booklet.rules.standard import in_ballast
from tests.ships import Box, tank


def ship(folder, **keys):
    return Box(folder, **keys).analysis().ship


def test_her_ballast_tanks_and_her_wells(tmp_path):
    tanks = [tank("WB", "ballast", [0, 5, -1, 1, 0, 1]), tank("FO", "fuel", [5, 9, -1, 1, 0, 1])]
    found = ship(tmp_path, tanks=tanks, wells=[{"id": "W", "box": [40, 50, -5, 5, 10, 11]}])
    assert list(found.ballast_tanks) == ["WB"]
    assert found.wells["W"].capacity == pytest.approx(100)


@pytest.mark.parametrize(("icing", "ices"), [("none", False), ("half", True)])
def test_whether_she_ices(tmp_path, icing, ices):
    assert ship(tmp_path, ship={"icing": icing}).ices is ices


def test_a_dredgers_deepest_load_line_may_be_that_of_a_zone():
    zones = [SimpleNamespace(draught=each) for each in (5.5, None)]
    file = SimpleNamespace(timber=None, dredger=SimpleNamespace(zones=zones))
    her = SimpleNamespace(file=file, dimensions=SimpleNamespace(summer_draught=5))
    assert Ship.deepest_load_line.fget(her) == 5.5


def test_without_cargo_she_departs_with_full_stores_and_arrives_with_a_tenth():
    assert [case.stores for case in in_ballast("departure", "arrival")] == [100, 10]


@pytest.mark.parametrize(
    ("book", "area", "wind", "greatest_r", "s_at_10", "x1_ends"),
    [
        (rs2018.BOOK, "unrestricted", (504, 0.5), 1, 0.079, (6.5, 0.62)),
        (rs2018.BOOK, "R2", (252, 0.52), 1, 0.053, (6.5, 0.62)),
        (imo2008.BOOK, "R2", (504, 0.5), None, 0.079, (3.5, 0.8)),
    ],
    ids=["unrestricted", "restricted", "the Code"],
)
def test_the_wind_and_the_roll_by_hand(tmp_path, book, area, wind, greatest_r, s_at_10, x1_ends):
    found = book.wind(ship(tmp_path, ship={"area": area}))
    assert ((found.pressure, found.gustiness), found.greatest_r) == (wind, greatest_r)
    assert dict(found.tables["s"].points)[10] == s_at_10
    assert found.tables["x1"].points[-1] == x1_ends
    assert ("k_theta" in found.tables) is (book is rs2018.BOOK)
