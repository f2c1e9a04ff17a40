"""Ballast that levels a box of 4100 t, which floats at 2 m. Each tank holds 400 t."""

from itertools import cycle
from types import SimpleNamespace

import pytest

from booklet.rules.methods.levelling import ballast_in, levelled
from booklet.statics.weights import Weight, total
from tests.ships import Box, tank

TANKS = [
    tank("AP", "ballast", [0, 10, -10, 0, 0, 4]),
    tank("AS", "ballast", [0, 10, 0, 10, 0, 4]),
    tank("high", "ballast", [45, 55, -5, 5, 5, 9]),
    tank("low", "ballast", [45, 55, -5, 5, 0, 4]),
    tank("FO", "fuel", [10, 20, -5, 5, 0, 4]),
]
EMPTY = {"AP": 0, "AS": 0, "high": 0, "low": 0}


@pytest.fixture(scope="module")
def ship(tmp_path_factory):
    return Box(tmp_path_factory.mktemp("levelling"), tanks=TANKS).analysis().ship


def dry(aft=0.0, port=0.0, mass=4100):
    """It needs so many tonnes at the after tanks, 45 m abaft her middle; and at 5 m to port."""
    return Weight(mass, (50 + aft * 45 / mass, port * 5 / mass, 5))


@pytest.mark.parametrize(
    ("weight", "draught", "bounds", "filled"),
    [
        (dry(aft=80), None, {}, {"AP": 10, "AS": 10}),
        (dry(aft=80, port=40), None, {}, {"AP": 15, "AS": 5}),
        (dry(), 2.2, {}, {"low": 100, "high": 2.5}),
        (dry(), 2.1, {"least": {"high": 25}}, {"low": 26.25, "high": 25}),
        (dry(aft=80), None, {"most": {"AP": 10.1, "AS": 100}}, {"AP": 10, "AS": 10}),
        (dry(aft=80), None, {"most": {"AP": 9.9, "AS": 100}}, None),
        (dry(aft=80), None, {"least": {"AP": 10.1}}, None),
        (dry(aft=801), None, {}, None),
        (dry(aft=80, mass=20_450), None, {}, None),
        (dry(mass=20_600), None, {}, None),
    ],
)
def test_the_fillings(ship, weight, draught, bounds, filled):
    found = levelled(ship, ship.form, weight, draught, **bounds)
    assert found == (filled and pytest.approx(EMPTY | filled))


def test_the_weight_of_a_slack_tank(ship):
    (found,) = ballast_in(ship, {"low": 50, "FO": 50})
    assert (found.mass, *found.centre) == pytest.approx((200, 50, 0, 1))


def test_mirrored_tanks_are_filled_alike_though_two_across_a_diagonal_would_do(tmp_path):
    forward = [
        tank("F1", "ballast", [90, 100, 0, 10, 0, 4]),
        tank("F2", "ballast", [90, 100, -10, 0, 0, 4]),
    ]
    ship = Box(tmp_path, tanks=[*TANKS[:2], *forward]).analysis().ship
    assert list(levelled(ship, ship.form, dry(), 2.4).values()) == pytest.approx([51.25] * 4)


def test_a_tank_whose_centre_moves_as_it_fills(tmp_path):
    (tmp_path / "wedge.csv").write_text("x,0,4\n0,0,5\n10,5,5\n")
    wedge = {"id": "W", "content": "ballast", "density": 1, "offsets": "wedge.csv"}
    ship = Box(tmp_path, tanks=[wedge]).analysis().ship
    found = levelled(ship, ship.form, dry(aft=80), None)
    assert total([dry(aft=80), *ballast_in(ship, found)]).centre[0] == pytest.approx(50, abs=1e-6)


@pytest.mark.parametrize(("wander", "settles"), [(0.00099, True), (0.00101, False)])
def test_a_centre_of_buoyancy_that_never_settles_must_be_within_a_millimetre(ship, wander, settles):
    rows = cycle([SimpleNamespace(lcb=50 + each, tcb=0)] for each in (0, wander))
    form = SimpleNamespace(greatest_displacement=20_500, at_displacements=lambda *_: next(rows))
    assert (levelled(ship, form, dry(aft=80), None) is not None) is settles
