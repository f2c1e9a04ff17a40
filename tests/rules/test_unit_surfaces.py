import math

import numpy as np
import pytest

import booklet
from booklet.errors import InputError
from booklet.rules.methods.unit_surfaces import UnitLiquids, toward
from booklet.rules.ship import Ship
from tests.ships import Box, tank
from tests.turning import turned_file

LONG = tank("long", "fuel", [10, 30, -3, 3, 0, 8], 0.9)
WIDE = tank("wide", "fuel", [40, 44, -8, 8, 0, 8], 0.9)
SQUARE = tank("square", "fuel", [50, 58, -4, 4, 0, 8], 0.9)


def liquids(folder, *tanks, light=1000.0, angle=0, **keys):
    barge = Box(folder, tanks=list(tanks), **keys)
    barge.file = turned_file(barge.file, angle, (50, 0))
    ship = Ship(booklet.load(barge.write()))
    return UnitLiquids(ship.file, ship.tanks, light)


def test_a_surface_counts_about_the_axis_in_question(tmp_path):
    correction = liquids(tmp_path, LONG).correction({}, 5.0, design=True)
    along, across = 0.9 * 6 * 20**3 / 12, 0.9 * 20 * 6**3 / 12
    assert correction.moment == pytest.approx(5 + along)
    assert toward(correction, 90).moment == pytest.approx(5 + across)
    assert toward(correction, 30).moment == pytest.approx(5 + 0.75 * along + 0.25 * across)


def test_the_tanks_are_chosen_for_each_axis_and_turn_with_her(tmp_path):
    for angle in (0, 30):
        own = liquids(tmp_path, LONG, WIDE, SQUARE, angle=angle)
        correction = own.correction({}, 0.0, design=True)
        assert correction.moment == pytest.approx(0.9 * (6 * 20**3 + 4 * 16**3) / 12)
        for azimuth, keys in ((0, ["long", "square"]), (90, ["long", "wide"])):
            assert [s.tank.key for s in toward(correction, azimuth + angle).surfaces] == keys


def test_slack_tanks_count_when_they_are_more_than_two(tmp_path):
    fillings = {"long": 0.1, "wide": 0.9, "square": 0.3}
    correction = liquids(tmp_path, LONG, WIDE, SQUARE).correction(fillings, 0.0, design=True)
    assert correction.moment == pytest.approx(0.9 * (6 * 20**3 + 4 * 16**3 + 8**4) / 12)


def test_ballast_is_worked_unless_it_is_said_to_be_fixed(tmp_path):
    ballast = SQUARE | {"content": "ballast"}
    assert liquids(tmp_path, ballast).combination
    assert not liquids(tmp_path, ballast | {"filling": "fixed"}).combination


def test_a_tank_counts_half_full_unless_its_real_surface_is_larger(tmp_path):
    ends = {"start": [50, 0, 0], "end": [50, 0, 7], "diameter": 4, "end_diameter": 8}
    own = liquids(tmp_path, {"id": "cone", "content": "fuel", "density": 1, "cylinder": ends})
    for filling, counted in ((0.1, 0.5), (0.9, 0.9)):
        radius = (8 + 56 * counted) ** (1 / 3)
        assert own.as_filled("cone", filling).moment == pytest.approx(
            math.pi * radius**4 / 4, rel=1e-4
        )


def wall_sided(inertia, heel):
    return inertia * math.sin(math.radians(heel)) * (1 + math.tan(math.radians(heel)) ** 2 / 2)


def test_the_real_shift_toward_an_azimuth(tmp_path):
    own = liquids(tmp_path, LONG, free_surfaces={"method": "shift"})
    (surface,) = toward(own.correction({}, 0.0, design=True), 180).surfaces
    for side in ("starboard", "port"):
        assert surface.heeling_moments(side, np.array([20.0]))[0] == pytest.approx(
            wall_sided(3600, 20)
        )
    (whole,) = own.correction({}, 0.0, design=True).surfaces  # as her curves athwartships have it
    assert whole.heeling_moments("port", np.array([20.0]))[0] == pytest.approx(wall_sided(324, 20))
    ahead = [own.toward(azimuth).shift_at_15("long") for azimuth in (2.5, 357.5)]
    assert ahead[0] == pytest.approx(ahead[1])


def test_small_tanks_are_left_out_within_both_limits(tmp_path):
    tanks = [tank(f"T{n}", "fuel", [10 * n, 10 * n + 4, -2, 2, 0, 8]) for n in range(3)]
    shift = wall_sided(4**4 / 12, 15)
    for share, count in ((0.0201, 0), (0.0199, 2), (0.0167, 2), (0.0166, 3)):
        own = liquids(tmp_path, *tanks, light=shift / share, free_surfaces={"ignore_small": True})
        assert len(own.ignored) == count


def test_a_tank_is_small_only_if_it_is_so_about_every_axis(tmp_path):
    light = wall_sided(3600, 15) / 0.0201
    assert not liquids(tmp_path, LONG, light=light, free_surfaces={"ignore_small": True}).ignored


def test_a_ship_shaped_unit_counts_them_athwartships(tmp_path):
    own = liquids(tmp_path, LONG, ship={"type": "ship-shaped-unit"})
    assert own.correction({}, 0.0, design=True).moment == pytest.approx(0.9 * 20 * 6**3 / 12)


def calibrated(folder, **shape):
    rows = "level_m,volume_m3,lcg_m,tcg_m,vcg_m,inertia_m4\n0,0,20,0,0,360\n8,960,20,0,4,360\n"
    (folder / "T.csv").write_text(rows)
    tabled = {"id": "T", "content": "fuel", "density": 1, "calibration": "T.csv", **shape}
    return Box(folder, tanks=[tabled], rules="rs-modu-2022", ship={"type": "floating-platform"})


def test_a_tank_that_has_only_a_table_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"tanks.*about every axis: add its shape"):
        calibrated(tmp_path).cases()


def test_the_shape_beside_a_table_gives_the_surface(tmp_path):
    ship = Ship(booklet.load(calibrated(tmp_path, box=LONG["box"]).write()))
    assert ship.liquids.at_worst_level("T").moment == pytest.approx(6 * 20**3 / 12)
