import pytest

from booklet import InputError, load
from tests.lightship.yard import (
    FROM_READINGS,
    LIGHT,
    PENDULUMS,
    ship,
    verdict,
    weight,
    with_heights,
)


def inclined(**keys):
    return FROM_READINGS | {"inclining": with_heights([1.5] * 8) | keys}


def one_shift(distance=8, **deflections):
    return inclined(shifts=[{"mass": 2, "distance": distance, "deflections": deflections}])


def mistyped(length):
    return inclined(pendulums=PENDULUMS | {"aft": length})


@pytest.mark.parametrize(
    ("keys", "key", "words"),
    [
        (LIGHT | {"vcg": None}, "vcg", "compulsory"),
        (inclined() | {"tcg": 0.1}, "tcg", "`inclining.heel`"),
        (inclined() | {"basis": "estimate"}, "basis", "has been inclined"),
        (LIGHT | {"basis": "sister"}, "basis", "which ship"),
        (inclined(draughts=None), "inclining", "no waterline"),
        (inclined(draughts={"aft": 2, "fore": 200}), "inclining.draughts.fore", "metres"),
        (inclined(draughts={"aft": 8, "fore": 8}), "inclining", "outside her lines"),
        (inclined(marks={"aft": 2, "fore": 2}), "inclining.marks", "`draught_marks`"),
        (mistyped(40.0), "inclining.pendulums", "900 % more heel than `aft`"),
        (inclined(shifts=[]), "inclining.shifts", "none"),
        (inclined(surplus=[weight(2000)]), "inclining", "tonnes"),
        (one_shift(aft=35), "inclining.shifts[0].deflections.aft", "metres"),
        (one_shift(aft=-0.03), "inclining.shifts[0].deflections.aft", "against the shift"),
        (one_shift(atf=0.03), "inclining.shifts[0].deflections.atf", "`aft`"),
        (one_shift(0, aft=0.03), "inclining.shifts[0].distance", "moves nothing"),
        (LIGHT | {"changes": [weight(-1200)]}, "changes", "tonnes"),
        (LIGHT | {"weighing": {"mass": 1200}}, "weighing", "either"),
    ],
)
def test_one_mistake_gets_one_message(tmp_path, keys, key, words):
    if "inclining" in keys:
        keys = keys | {"inclining": {k: v for k, v in keys["inclining"].items() if v is not None}}
    with pytest.raises(InputError) as caught:
        verdict(tmp_path, keys)
    (problem,) = caught.value.problems
    assert problem.key == f"lightship.{key}"
    assert problem.line
    assert words in problem.message


def listing(starboard, **keys):
    sides = {"deck": 6, "port": 8 - starboard, "starboard": starboard}
    return inclined(freeboards=[{"x": 30, **sides}], **keys)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        (mistyped(4.1), None),
        (mistyped(4.2), "5 % more heel than `aft`"),
        (listing(3.99), None),
        (listing(3.8), "about 2.3° to starboard"),
        (listing(3.8, heel=2.3), None),
    ],
)
def test_readings_that_disagree_are_remarked_on(tmp_path, keys, words):
    warnings = load(ship(tmp_path, keys).write()).warnings
    assert [words in each.message for each in warnings] == [True] * bool(words)
