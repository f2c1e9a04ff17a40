"""2.1, 2.4.2.1 and 2.4.4: what resists the wind on a unit."""

import pytest

from booklet.rules.modu2022 import mooring
from booklet.rules.modu2022.weather import weather_of
from booklet.rules.modu2022.wind import heeling
from tests.rules.platforms import HOLDING, Q, allowed, at, floating, platform

approx = pytest.approx


def test_a_ship_form_follows_the_cosine_and_its_own_lever_of_drift(tmp_path):
    ship = platform(tmp_path, kind="ship-shaped-unit")
    wind, force = heeling(floating(ship, 6), 90), Q * 1.1 * 160
    depth = 6 * (5 - 3 + 0.02 * 0.35**3)
    assert wind.moment == pytest.approx(allowed(force, force * 2, depth, draught=6))
    assert at(wind, 60) == pytest.approx(wind.moment / 2)
    assert len(wind.notes) == 1
    assert heeling(floating(ship, 4), 90).depth == pytest.approx(2)  # B/d is over 6


@pytest.mark.parametrize(
    ("keys", "mode", "depth", "added"),
    [
        ({"thrusters": [[5, 0, -2]]}, "operating", 6, 0),
        ({"thrusters": [[5, 0, -2]]}, "transit", 2, 0),
        ({"thrusters": [[5, 0, -2]]}, "survival", 6, 0),
        ({"thrusters": [[5, 0, -2]], "released": True}, "survival", 2, 0),
        ({"thrusters": [[5, 0, -2]], "current": 0.5}, "operating", 6, 0),
        ({"thrusters": [[5, 0, -2]], "current": 0.505}, "operating", 6, 0.5125 * 0.505**2 * 704),
        ({"fairleads": [{"id": "a", "at": [0, 0, 9], "pull": 0}]}, "operating", 2, 0),
        (
            {"fairleads": [{"id": "a", "at": [0, 0, 1], "pull": 0}], "drifting_ice": 700},
            *("operating", 3, 700),
        ),
    ],
)
def test_holding_counts_where_it_is_worse(tmp_path, keys, mode, depth, added):
    """Under water she has Σ C·A = 176 m², whose centre is 4 m above the thruster: 704 m³."""
    wind = heeling(floating(platform(tmp_path, holding=HOLDING | keys), mode=mode), 90, 36)
    assert wind.moment == pytest.approx(allowed(Q * 264, Q * 264 * 3, depth) + added)
    assert (wind.depth, wind.added) == pytest.approx((depth, added))


def test_the_vertical_force_is_a_mass_at_the_fairleads(tmp_path):
    fairleads = [
        {"id": "a", "at": [0, 10, 1], "pull": 98.1, "mirrored": True},
        {"id": "b", "at": [40, 0, 5], "pull": 196.2},
    ]
    file = platform(tmp_path, holding=HOLDING | {"fairleads": fairleads}).file
    (item,) = mooring.pull(file, "operating")
    assert (item.mass, item.lcg, item.tcg, item.vcg) == pytest.approx((40, 20, 0, 3))
    assert mooring.pull(file, "transit") == ()


@pytest.mark.parametrize(
    ("ratio", "depth"),
    [(1.99, None), (2, -1 + 0.02 * 3.35**3), (6, 3 - 0.02 * 0.65**3), (6.01, None)],
)
def test_the_lever_of_a_ship_form_is_for_breadths_of_two_to_six_draughts(ratio, depth):
    assert mooring.ship_drift_depth(4 * ratio, 4) == approx(depth and 4 * depth)


@pytest.mark.parametrize(("y", "symmetric"), [(0, True), (-0.1, False)])
def test_holding_off_her_centreplane_makes_her_sides_unlike(tmp_path, y, symmetric):
    holding = HOLDING | {"thrusters": [[5, y, -2]]}
    assert weather_of(platform(tmp_path, holding=holding)).symmetric is symmetric
