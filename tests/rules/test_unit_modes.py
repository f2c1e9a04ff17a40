"""1.2.2: the modes of a unit, their draughts and their roll."""

import math

import pytest

from booklet.rules.modu2022.cases import cases
from booklet.rules.modu2022.modes import (
    amplitude,
    greatest_amplitude,
    leg_extent,
    modes,
    under_part_iv,
)
from booklet.rules.modu2022.readings import of_the_unit
from booklet.rules.modu2022.unit import UnitChapter
from booklet.rules.service import Situation
from booklet.vessel.kinds.unit import RollToward
from tests.ships import SEA
from tests.units import KM, Square, rig, ship_of

approx = pytest.approx


def test_each_mode_has_the_draughts_and_the_limits_of_its_own(tmp_path):
    found = {each.name: each for each in modes(ship_of(rig(tmp_path, survival={"draught": 13.37})))}
    assert {name: (each.draughts, each.least_gm) for name, each in found.items()} == {
        "transit": ((4.95, 5.5), 1.0),
        "operating": ((16.2, 18), 1.0),
        "survival": ((12.03, 13.37), 1.0),
        "changing-draught": ((4.95, 18), 0.3),
    }
    assert {each.least_ratio for each in found.values()} == {1.3}
    assert [each.mode for each in found.values()] == list(found)
    assert [each.usual for each in found.values()] == [True, False, False, False]


@pytest.mark.parametrize(("light", "least"), [(3.333, 3.33), (11, 0.9 * 12)])
def test_with_no_draught_of_its_own_a_table_begins_at_the_light_ship(tmp_path, light, least):
    square = Square(tmp_path, lever=None, lightship={"mass": SEA * 1600 * light})
    assert modes(ship_of(square))[0].draughts == approx((least, 12))


def test_no_limit_is_sought_beyond_that_of_her_least_gm(tmp_path):
    ship = ship_of(Square(tmp_path, lever=None))
    transit, (upright,) = modes(ship)[0], ship.form.at_draughts([10], 0.0)
    assert (transit.least_gm, transit.least_ratio) == (0.6, 1.4)
    assert 0 < transit.highest_kg(ship, upright) - (KM - 0.6) < 0.002


def test_only_transit_has_a_heavier_sea_and_with_ice_the_rules_for_ships(tmp_path):
    chapter = UnitChapter(ship_of(rig(tmp_path)))
    for mode in chapter.modes:
        held_to = [each.id for each in chapter.criteria(Situation(mode), ())]
        assert ("peak_angle" in held_to) is (mode.name == "transit")
        assert under_part_iv(Situation(mode)) is (mode.name == "transit")
        assert under_part_iv(Situation(mode, iced=True))


def jack_up(folder, shapes=(), **legs):
    hull = {"box": None, "shapes": [{"id": "hull", "role": "hull", "box": [0, 40, -20, 20, 0, 24]}]}
    hull["shapes"] += shapes
    unit = {"legs": {"mass": 300, "lcg": 20, "vcg": 30} | legs}
    return ship_of(Square(folder, "self-elevating", None, hull=hull, unit=unit))


def test_her_legs_reach_from_the_foot_of_their_cans_to_their_tops(tmp_path):
    leg = {"id": "leg", "role": "leg", "box": [18, 22, -2, 2, 3, 61]}
    can = {"id": "can", "role": "spud-can", "box": [16, 24, -4, 4, 1, 3]}
    assert leg_extent(jack_up(tmp_path, [leg, can])) == (1, 60)


@pytest.mark.parametrize(("length", "drop"), [(90, 0.3 * 90 - 12), (30, 0)])
def test_her_legs_go_down_until_three_tenths_are_immersed(tmp_path, length, drop):
    ship = jack_up(tmp_path, length=length, tip=0)
    assert modes(ship)[1].legs_lowered == approx(drop)
    clauses = [case.clause for mode in modes(ship)[:2] for case in cases(ship, mode)]
    assert clauses == ["2.2.1", "3.2.2.1.1", "3.2.2.1.2", "2.2.1"]
    said = " ".join(map(str, of_the_unit(ship, modes(ship))))
    assert f"lowered by {drop:.2f} m" in said
    assert "to windward of upright" in said


def test_between_the_azimuths_that_are_given_the_variance_of_roll_is_linear():
    given = tuple(RollToward(azimuth=a, variance=v) for a, v in ((0, 1), (90, 7), (270, 16)))
    found = [amplitude(given, azimuth) for azimuth in (45, 135, 180, 342)]
    assert found == approx([3 * math.sqrt(variance) for variance in (4, 4, 1, 4)])
    assert greatest_amplitude(given) == 12
