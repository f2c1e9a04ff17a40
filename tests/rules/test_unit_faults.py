"""What a unit's file must give, and what would be ignored in it."""

import pytest

from booklet.errors import InputError
from booklet.rules.modu2022.unit import UnitChapter
from tests.ships import _merged
from tests.units import CALM, Square, rig, ship_of

approx = pytest.approx


LEGS = {"mass": 300, "lcg": 20, "vcg": 30, "length": 90, "tip": 0}
STEP = {"id": "down", "start": "transit-100", "steps": [{"tanks": {"X": 5}}]}


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"unit": None}, "unit: missing"),
        ({"unit": {"survival": None}}, "unit.survival: missing"),
        ({"rules": ["rs-modu-2022", "rs-2024"], "ship": {"area": "R1"}}, "only a ship-shaped"),
        ({"ship": {"type": "floating-platform"}}, "she stands on columns"),
        ({"ship": {"type": ["column-stabilised", "self-elevating"]}}, "different criteria"),
        ({"cases": [{"id": "own"}]}, "depend on her mode"),
        ({"cases": [{"id": "own", "regime": "deck-cargo"}]}, "depend on her mode"),
        ({"cases": [{"id": "transit-100", "purpose": "port"}]}, "spare no case"),
        ({"windage": [{"id": "mast", "area": 9, "x": 9, "z": 40}]}, "do not read it"),
        ({"unit": {"operating": {"draught": 19}}}, "beyond her load line"),
        ({"unit": {"operating": {"least_draught": 18}}}, "not less than"),
        ({"unit": {"operating": {"tanks": {"MP": 50}}}}, "the program fills"),
        ({"unit": {"transit": {"motion_variance_at": {"V": 1}}}}, "no opening `V`"),
        ({"unit": {"transit": {"roll_variance": [{"azimuth": 0, "variance": 1}]}}}, "two axes"),
        ({"unit": {"survival": {"alternative": True}}}, "Vp/Vt is 0.455"),
        ({"unit": {"legs": {"mass": 9, "lcg": 9, "vcg": 9}}}, "for a self-elevating"),
        ({"unit": {"sequences": []}}, "she changes her draught"),
        ({"unit": {"sequences": [STEP]}}, "no ballast tank `X`"),
        ({"unit": {"sequences": [{"id": "down", "start": "x", "draught": 9}]}}, "no case `x`"),
    ],
)
def test_a_mistake_is_refused(tmp_path, keys, message):
    own = rig(tmp_path)
    own.file = _merged(own.file, keys)
    with pytest.raises(InputError, match=message):
        own.analysis().verdict()


def test_legs_are_not_lowered_beyond_their_length(tmp_path):
    unit = {"legs": LEGS, "survival": CALM | {"legs_down": 90}}
    with pytest.raises(InputError, match="her legs are 90 m long"):
        Square(tmp_path, "self-elevating", unit=unit).analysis().verdict()


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"ship": {"type": "submersible"}}, r"\[submersible, column-stabilised\]"),
        ({"unit_weather": {"drift_depth": [[5, 2], [18, -50]]}}, "far above the water"),
        ({"windage": [{"id": "mast", "area": 9, "x": 9, "z": 40}]}, "do not read it"),
    ],
)
def test_a_mistake_is_refused_once(tmp_path, keys, message):
    own = rig(tmp_path)
    own.file = _merged(own.file, keys)
    with pytest.raises(InputError, match=message) as refusal:
        own.analysis().verdict()
    assert len(refusal.value.problems) == 1


def rolls(*azimuths):
    return {"transit": {"roll_variance": [{"azimuth": a, "variance": 1} for a in azimuths]}}


def movable(*places):
    """Each with so many places."""
    loads = [
        {"id": f"m{n}", "mass": 1, "stowed": [0, 0, 9]}
        | {"extremes": [[x, 0, 9] for x in range(1, count)]}
        for n, count in enumerate(places)
    ]
    return {"movable": loads}


@pytest.mark.parametrize(
    ("taken", "refused", "words"),
    [
        (movable(4, 8), movable(3, 11), "in 33 ways, over 32"),
        (rolls(0, 90), rolls(30, 210), "two axes"),
        (rolls(0, 90, 270), rolls(0, 90, 90), "listed twice"),
        *(
            ({"changing_draught": {"draught": a}}, {"changing_draught": {"draught": b}}, words)
            for a, b, words in ((5.51, 5.5, "no deeper than"), (35.9, 36, "wholly under water"))
        ),
    ],
)
def test_a_figure_is_taken_up_to_its_limit(tmp_path, taken, refused, words):
    assert UnitChapter(ship_of(rig(tmp_path, **taken))).faults() == []
    ((_, message),) = UnitChapter(ship_of(rig(tmp_path, **refused))).faults()
    assert words in message


def test_a_unit_may_be_of_all_the_types_that_combine(tmp_path):
    own = rig(tmp_path)
    own.file["ship"]["type"] = ["column-stabilised", "submersible", "floating-platform"]
    assert UnitChapter(ship_of(own)).faults() == []
