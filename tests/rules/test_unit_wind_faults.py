"""Mistakes in `unit_weather`."""

import pytest

from booklet.rules.modu2022 import wind_faults
from tests.rules.platforms import (
    COLUMNS,
    CURVE,
    HOLDING,
    HOUSE,
    file_of,
    platform,
    runs,
)

approx = pytest.approx


TESTS = {"source": "Report 1", "speed": 36}


@pytest.mark.parametrize(
    ("keys", "key", "words"),
    [
        ({"winds": {"survival": {"speed": 100}}}, "speed", "m/s"),
        ({"winds": {"survival": {"sheltered": True}}}, "sheltered", "2.5.1.3"),
        ({"winds": {"changing_draught": {"wave_height": 1.9}}}, "wave_height", "2.5.2.4"),
        ({"sea": {"name": "barents", "region": 1}}, "region", "3, 4, 6"),
        ({"bodies": {"keel": {}}}, "keel", "one of hull"),
        ({"bodies": {"hull": {"exposed": False}}}, "bodies", "no body"),
        ({"members": [HOUSE | {"area": 3}]}, 0, "exactly one"),
        ({"members": [HOUSE | {"box": [0, 1, 1, 0, 0, 1]}]}, "box", "rising"),
        ({"members": [HOUSE | {"box": [0, 9000, 0, 1, 0, 1]}]}, 0, "metres"),
        ({"members": [{"id": "a", "surface": "box", "area": 3}]}, 0, "go together"),
        ({"lift": {"curves": [CURVE]}}, "curves", "no upper hull"),
        ({"model_tests": TESTS | {"runs": runs((0, 90, 180, 270))[:4]}}, "runs", "appendix-3"),
        ({"drift_depth": [[4, 1], [3, 1]]}, "drift_depth", "rise"),
        ({"holding": HOLDING}, "holding", "nothing holds"),
        ({"holding": HOLDING | {"thrusters": [[0, 0, 6]]}}, 0, "not in the water"),
        ({"snow": 50}, "snow", "ship.icing"),
    ],
)
def test_a_mistake_has_one_message(tmp_path, keys, key, words):
    ((path, message),) = wind_faults.faults(platform(tmp_path, **keys))
    assert (path[-1], words in message) == (key, True)


def winds(mode, **keys):
    return {"winds": {mode: keys}}


def member(**keys):
    return {"members": [{"id": "a", "surface": "box"} | keys]}


def lift(*curves, **keys):
    return {"hull": COLUMNS, "lift": {"curves": [CURVE | each for each in curves]} | keys}


def trials(azimuths=range(0, 360, 45), speed=36, **keys):
    """At two draughts, of which the second has these azimuths."""
    own = [*runs()[:8], *runs(azimuths)[len(azimuths) :]]
    return {"model_tests": TESTS | {"speed": speed, "runs": own}} | keys


def held(**keys):
    return {"holding": HOLDING | {"thrusters": [[0, 0, 0]]} | keys}


def fairlead(z):
    return held(fairleads=[{"id": "a", "at": [0, 0, z], "pull": 0}])


BODY = {"id": "body", "box": [0, 40, -15, 15, 0, 10]}
PAD = HOUSE | {"surface": "helideck"}
PAD_LIFT = {"helideck": {"angles": [0, 20], "lift": [0, 1]}}
# Keys from a value; one that is taken; one that is refused; and words of the refusal.
LIMITS = [
    (lambda v: winds("transit", speed=v), 75, 75.1, "design wind"),
    (lambda v: winds("transit", wave_height=v), 40, 40.1, "beyond any sea"),
    (lambda v: winds("changing_draught", wave_height=v), 2, 1.99, "than 2 m"),
    (lambda v: winds("changing_draught", wave_height=v, sheltered=True), 0.5, 0.49, "than 0.5 m"),
    (lambda v: {"bodies": {"hull": {"coefficient": v}}}, 3, 3.1, "any shape"),
    (lambda v: member(box=[0, v, 0, 1, 0, 1]), 1000, 1001, "in metres"),
    (lambda v: member(box=[0, 1, 5, 6, 2, v]), 3, 2, "no volume"),
    (lambda v: member(area=1, at=[0, 0, 9], taper=v), 1, 0.5, "tapers"),
    (lambda v: member(area=1, at=[0, 0, 9], surface=v), "box", "helideck", "needs a plan"),
    (lambda v: member(area=1, at=[0, 0, 9], surface=v), "rope", "cylinder", "its diameter"),
    (lambda v: lift({"angles": [0, v]}), 20, 19.9, "do not span"),
    (lambda v: lift({"angles": [0, v]}), 89.9, 90, "do not span"),
    (lambda v: lift({"moment": v}), [0, 1], [0, 1, 2], "has 3 figures"),
    (lambda v: lift({"aspect": 1}, v), {"aspect": 2}, {}, "for all of them"),
    (lambda v: lift({}) | {"hull": {"shapes": [BODY | {"role": v}]}}, "deck", "hull", "no upper"),
    (lambda v: lift(**PAD_LIFT) | {"members": [v]}, PAD, HOUSE, "no member is a helideck"),
    (lambda v: trials(speed=v), 75, 75.1, "design wind"),
    (lambda v: trials([*range(0, 315, 45), v]), 315, 314.5, "at 5 m their azimuths"),
    (lambda v: trials([0, 90, 180, v], oblique_wind="appendix-3"), 270, 271, "at 5 m"),
    (lambda v: {"drift_depth": [[3, v], [5, 1]]}, -3, -3.1, "above the water"),
    (lambda v: held(current=v), 6, 6.1, "any current"),
    (fairlead, 30, 30.1, "far from her hull"),
    (fairlead, -10, -10.1, "far from her hull"),
    (lambda v: held(thrusters=[[0, 0, v]]), -10, -10.1, "not in the water"),
    (lambda v: {"file": file_of() | {"windage_allowance": v}}, True, False, "always has"),
]


@pytest.mark.parametrize(("keys", "taken", "refused", "words"), LIMITS)
def test_a_figure_is_taken_up_to_its_limit(tmp_path, keys, taken, refused, words):
    assert not list(wind_faults.faults(platform(tmp_path, **keys(taken))))
    ((_, message),) = wind_faults.faults(platform(tmp_path, **keys(refused)))
    assert words in message
