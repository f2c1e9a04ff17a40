"""Annex F: what her owner's manual says of each option."""

import booklet
from booklet.reports.boat import OptionResult
from booklet.rules.iso12217 import owner
from booklet.rules.iso12217.trial import Trial
from tests.boats.measured import ENCLOSED, FOR_OPTION, SAILS, crewed, written


def test_her_manual_tells_how_to_right_her_by_options_3_and_7(tmp_path):
    keys = booklet.load(written(tmp_path)).keys
    manuals = {n: owner.manual(keys, [OptionResult(n, "D", True, (), 4)], ()) for n in FOR_OPTION}
    assert {n for n, items in manuals.items() if "capsize-recovery" in items} == {3, 7}


def test_buoyancy_when_inverted_is_no_promise_to_bear_her_crew(tmp_path):
    changes = {"hulls": 2, "tests.inverted": None, "flotation.elements.0.volume": 1}
    boat = crewed(written(tmp_path, SAILS | ENCLOSED | changes))
    result = Trial(boat, 11, "D").result(None)
    assert result.passed
    assert "floats-swamped" not in owner.manual(boat.boat, [result], ())
