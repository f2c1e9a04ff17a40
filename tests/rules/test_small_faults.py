"""3.9: what is refused in the file of a ship under 24 m. Each is a box 5 m wide and 3 m deep."""

import pytest

import booklet
from booklet.errors import InputError
from booklet.rules.rs2018.small import SmallShipChapter
from booklet.rules.ship import Ship
from tests.rules.test_small import CROWD, boat


def faults(box):
    return [key[-1] for key, _ in SmallShipChapter(Ship(booklet.load(box.write()))).faults()]


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"length": 26, "dimensions": {"lpp": 23.5}}, "waterline at 0.85·D is 25.0 m"),
        ({"length": 32, "dimensions": {"length": 23.8}}, "spared the weather criterion"),
        ({"small_ship": {"refuge_distance": 18520}}, "nautical miles"),
        ({"trial": {"heel": 5, "gm": 120}}, "in metres"),
        ({"trial": {"heel": 5, "speed": 17}, "ship": {"speed": 10}}, "in knots"),
        ({"trial": {"heel": 5, "crowded_heel": 3}, "passengers": CROWD}, "the whole heel"),
    ],
)
def test_mistakes(tmp_path, keys, said):
    with pytest.raises(InputError) as refusal:
        boat(tmp_path, **keys).cases()
    (problem,) = refusal.value.problems
    assert said in problem.message


@pytest.mark.parametrize(
    ("length", "overhang_from", "refused"),
    [(25.3, 2.54, True), (25.2, 2.54, False), (25.3, 2.56, False)],
)
def test_her_waterline_at_85_per_cent_of_her_depth(tmp_path, length, overhang_from, refused):
    """That is at 2.55 m, and 96 % of 25.25 m is 1 % over 24 m."""
    hull = {"box": [0, length, -2.5, 2.5, 0, 3]}
    hull["deduct"] = [{"box": [23.5, 26, -3, 3, -1, overhang_from]}]
    assert faults(boat(tmp_path, 23.5, hull=hull)) == ["length"] * refused


@pytest.mark.parametrize(("refuge", "speed", "gm"), [(1000, 15, 10), (1001, 15.1, 10.1)])
def test_the_largest_figures_that_are_believed(tmp_path, refuge, speed, gm):
    turning = {"speed": speed, "rudder_angle": 25, "heel": 5, "crowded_heel": 5, "gm": gm}
    keys = {"refuge_distance": refuge, "turning": turning}
    box = boat(tmp_path, ship={"speed": 10}, small_ship=keys, passengers=CROWD)
    assert faults(box) == (["refuge_distance", "speed", "gm"] if refuge > 1000 else [])
