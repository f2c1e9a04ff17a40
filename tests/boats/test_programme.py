"""The physical tests that are planned for a boat of 5 m with a crew of 4. Lead has d = 1.099."""

import pytest

from booklet.rules.iso12217.programme import Programme
from booklet.rules.iso12217.trial import Trial
from tests.boats.measured import FOR_OPTION, SAILS, crewed, written
from tests.boats.test_slips import drawn

OFFSET, LEVEL = {"gunwale_load", "offset_load"}, {"swamped_stability", "swamped_load"}
TESTS = {  # Tables 3 and 7
    1: OFFSET | LEVEL,
    2: OFFSET,
    3: {"capsize_recovery"},
    4: OFFSET,
    5: OFFSET,
    6: OFFSET | {"swamped_load"},
    7: {"capsize_recovery"},
    8: LEVEL | {"knockdown"},
    9: LEVEL | {"wind_stiffness"},
    10: {"knockdown"},
    11: {"wind_stiffness", "inverted"},
}


def planned(boat, number, category="D"):
    options = [Trial(boat, number, category).result(None)]
    return {test.id: test for test in Programme(boat, options, options).tests()}


def plan(folder, number, changes=(), category="D"):
    return planned(crewed(written(folder, FOR_OPTION[number] | dict(changes))), number, category)


def said(phrases):
    return " ".join(map(str, phrases))


@pytest.mark.parametrize("number", TESTS)
def test_the_tests_of_each_option(tmp_path, number):
    tests = plan(tmp_path, number)
    assert set(tests) == TESTS[number]
    spared = {"swamped_stability"} if number in (8, 9) else set()  # D has basic flotation
    assert {key for key, test in tests.items() if not test.needed} == spared


def test_a_test_that_only_another_option_asks_is_not_needed(tmp_path):
    boat = crewed(written(tmp_path, SAILS | {"oars": True}))
    options = [Trial(boat, number, "D").result(None) for number in (7, 9, 5)]
    tests = Programme(boat, options, options[:1]).tests()
    assert [test.id for test in tests if test.needed] == ["capsize_recovery"]


def test_her_hull_stands_in_for_the_offset_load_test(tmp_path):
    tests = planned(crewed(drawn(tmp_path)), 5)
    assert (tests["gunwale_load"].needed, tests["offset_load"].needed) == (True, False)


@pytest.mark.parametrize(
    ("changes", "id", "asked"),
    [
        ({"length": 4.79}, "one_person", True),
        ({"length": 4.8}, "one_person", False),
        ({"empty.mass": 799}, "gunwale_load", True),
        ({"empty.mass": 800}, "gunwale_load", False),
    ],
)
def test_what_only_a_short_or_a_light_boat_is_asked(tmp_path, changes, id, asked):
    tests = plan(tmp_path, 1, changes)
    assert (id in tests) is asked
    assert all(test.needed for test in tests.values())


def test_the_weights_are_rounded_up_to_100_g(tmp_path):
    tests = plan(tmp_path, 1, {"light_test_weights": True})
    assert {key: [weight.mass for weight in test.weights] for key, test in tests.items()} == {
        "swamped_stability": [26.4],  # 24 d
        "swamped_load": [131.9, 99.0, 466.0, 433.1],  # 120 d and 90 d; then with 304 d more
        "gunwale_load": [85, 93.5],  # 85 d
        "offset_load": [85, 340, 392, 70.9],  # 85 · 5/6
    }
    assert "Put 10.0 kg amidships" in said(tests["swamped_load"].preparation)  # 25 % of 40


def test_only_option_1_has_a_load_that_spares_the_downflooding_height(tmp_path):
    assert [weight.mass for weight in plan(tmp_path, 6)["swamped_load"].weights] == [131.9, 99.0]


@pytest.mark.parametrize(
    ("number", "mark"),
    [(1, "For category C, a heel of at most 24.6°."), (2, "A heel of at most 24.6°.")],
)
def test_the_limit_of_heel_is_rounded_down(tmp_path, number, mark):
    """Formula (8) gives 24.69°."""
    assert str(plan(tmp_path, number)["offset_load"].pass_marks[-1]) == mark
