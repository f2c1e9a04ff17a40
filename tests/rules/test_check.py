"""Which side governs a check, and a finding on the light ship."""

import pytest

from booklet.rules.check import Check, each_side
from booklet.rules.findings import abeam
from tests.rules.drawn import condition, peaking

GOOD, BARE, BAD = (Check.at_least("", value, 1) for value in (3, 2, 0))
UNKNOWN = GOOD.not_evaluated("why")


@pytest.mark.parametrize(("better", "worse"), [(GOOD, BARE), (BARE, UNKNOWN), (UNKNOWN, BAD)])
def test_a_failure_governs_then_what_is_not_evaluated_then_the_smaller_margin(better, worse):
    her = condition(peaking(30), peaking(40))
    for checks in ((better, worse), (worse, better)):
        by_side = dict(zip(her.sides, checks, strict=True))
        found = each_side(lambda _, side, by_side=by_side: by_side[side])(her)
        assert (found.value, found.passed) == (worse.value, worse.passed)


def test_the_lever_that_she_has_in_hand_is_that_of_her_worse_side():
    her = condition(peaking(40), peaking(30))
    her.gm = 0.6
    assert abeam(her) == pytest.approx((0.6, 0.3))
