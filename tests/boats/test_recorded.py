"""The records of 6.5.3, 6.9 and 7.6, against their limits. She has a crew of 4."""

import pytest

import booklet
from booklet.rules.iso12217 import recorded
from booklet.vessel.kinds.boat_tests import OffsetLoadTest
from tests.boats.measured import written


def test_the_figures_of_a_capsize_recovery(tmp_path):
    checks = recorded.capsize_recovery(booklet.load(written(tmp_path)).keys, 4, "D", sailing=False)
    assert {each.id: (each.value, each.sense, each.limit) for each in checks if each.limit} == {
        "righting_attempts": (3, "at most", 3),
        "righting_time": (5, "at most", 5),
        "righting_crew": (2, "at most", 4),
        "righted_gunwale": (67, "at least", pytest.approx(100 * 2 / 3)),
    }


@pytest.mark.parametrize(
    ("category", "mast", "seconds", "clause"),
    [("C", "touching", 60, "7.6.3"), ("D", "horizontal", 10, "7.6.4")],
)
def test_the_least_knockdown_of_each_category(tmp_path, category, mast, seconds, clause):
    changes = {"tests.knockdown.mast": mast, "tests.knockdown.seconds": seconds}
    (check,) = recorded.knockdown(booklet.load(written(tmp_path, changes)).keys, 4, category)
    assert (check.passed, check.clause) == (True, clause)


@pytest.mark.parametrize(
    ("freeboards", "ended_by", "each", "passed", "said"),
    [
        ([0.10], "freeboard", 85, True, ""),
        ([0.10, 0.09], "instability", 98, False, ""),
        ([0.10, 0.09, 0.05], "instability", 85, True, ""),  # her crew had seen the water first
        ([0.17], "instability", 98, False, ""),
        ([0.17], "freeboard", 98, None, "stopped short"),  # at the limit of option 5
        ([0.17], "heel", 98, None, "stopped short"),
        ([0.17], "full-load", 98, None, "a smaller crew"),
    ],
)
def test_what_ended_an_offset_load_test_sets_the_mass_of_a_person(
    freeboards, ended_by, each, passed, said
):
    """She bore 340 kg with the 0.10 m that is asked of her, or more."""
    steps = [{"weight": 340 + 10 * n, "heel": 20, "freeboard": f} for n, f in enumerate(freeboards)]
    test = OffsetLoadTest(steps=steps, flooding="obvious", ended_by=ended_by)
    check, *_ = recorded.offset_load(test, 4, 0.10, None)
    assert (check.clause, check.limit, check.passed) == ("6.5.3.3", 4 * each, passed)
    assert said in check.note
