"""4.3: the hull that stands for a docked ship."""

import numpy as np
import pytest

from booklet.geometry.solid import UP
from booklet.rules.rs2018.dock_ships import heaviest, hull_of
from tests.rules.docks import KEEL, MASS, SHIP, dock, ship_of
from tests.ships import SEA

approx = pytest.approx


def test_the_docked_hull_has_her_mass_and_the_usual_centre_of_buoyancy(tmp_path):
    keys = {"mass": 0.6 * MASS, "waterplane_coefficient": 0.8}
    file = ship_of(dock(tmp_path, docked=keys)).file
    hull = hull_of(file.dock.ships[0], file)
    cut = hull.cut(UP, KEEL + 4)
    assert cut.centre[0, :2] == pytest.approx([50, 0], abs=1e-9)
    assert np.sort(hull.vertices[:, 0]) == pytest.approx(np.sort(100 - hull.vertices[:, 0]))
    assert [*hull.low[::2], *hull.high[::2]] == pytest.approx([10, KEEL, 90, KEEL + 2 * 4])
    assert hull.cut(UP, KEEL + 7).area == pytest.approx(cut.area)  # wall-sided above the water
    assert SEA * cut.volume[0] == pytest.approx(0.6 * MASS)
    assert cut.area[0] == pytest.approx(0.8 * 80 * 12, rel=0.03)
    assert cut.centre[0, 2] - KEEL == pytest.approx(4 * 0.8 / (0.8 + 0.6), rel=0.01)


def test_the_heaviest_ship_is_found_by_her_mass_and_then_by_her_kg(tmp_path):
    ships = [SHIP | {"id": "light", "mass": 3000, "vcg": 9}, SHIP | {"id": "high", "vcg": 7}, SHIP]
    assert heaviest(ship_of(dock(tmp_path, {"ships": ships})).file.dock).id == "high"
