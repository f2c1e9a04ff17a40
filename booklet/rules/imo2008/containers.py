"""Containers: the Code limits no heel of theirs. B 2.3 is an option for a ship over 100 m, whose
limits go by her form factor C."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import wraps

import numpy as np

from booklet.rules import curve_checks
from booklet.rules.chapter import Criteria, Fault, amended
from booklet.rules.check import Check, Test, criterion, each_side, needs_openings
from booklet.rules.condition import Condition, Heeled
from booklet.rules.imo2008 import general
from booklet.rules.rs2018 import containers, righting_levers
from booklet.rules.rs2018.operation import READING
from booklet.rules.service import Situation
from booklet.statics.curve import LAST_HEEL
from booklet.text import Figure, Phrase, phrase

CLAUSE = "B 2.3"
SHORTEST = 100.0  # m: she must be longer
NO_FACTOR = phrase("Not evaluated: “containers.form_factor” does not cover this draught.")


def _by_form_factor(test: Callable[[Condition, Heeled, float], Check]) -> Test:
    """C is the designer's, by draught, and is never extrapolated."""

    @wraps(test)
    def with_factor(condition: Condition, side: Heeled) -> Check:
        keys, draught = condition.ship.file.containers, condition.upright.draught
        assert keys is not None
        draughts, factors = zip(*keys.form_factor or (), strict=True)
        factor = float(np.interp(draught, draughts, factors))
        check = test(condition, side, factor)
        if not draughts[0] - READING <= draught <= draughts[-1] + READING:
            return replace(check, limit=None).not_evaluated(NO_FACTOR)
        return check.noting(phrase("C = {factor}, as given.", factor=Figure(factor, 4)))

    return needs_openings(each_side(with_factor))


@criterion(righting_levers.area_30.title, "m·rad", exposed=False)
@_by_form_factor
def area_30(condition: Condition, side: Heeled, c: float) -> Check:
    return curve_checks.area(CLAUSE, condition, side, 0.009 / c, None, 30.0)


@criterion(righting_levers.area_40.title, "m·rad", exposed=False)
@_by_form_factor
def area_40(condition: Condition, side: Heeled, c: float) -> Check:
    return curve_checks.area(CLAUSE, condition, side, 0.016 / c, None, 40.0)


@criterion(righting_levers.area_30_40.title, "m·rad", exposed=False)
@_by_form_factor
def area_30_40(condition: Condition, side: Heeled, c: float) -> Check:
    return curve_checks.area(CLAUSE, condition, side, 0.006 / c, 30.0, 40.0)


@criterion(general.gz_max.title, "m", exposed=False)
@_by_form_factor
def gz_max(condition: Condition, side: Heeled, c: float) -> Check:
    return curve_checks.largest_lever(CLAUSE, condition, side, 0.033 / c, 30.0)


@criterion(phrase("Maximum righting lever, at any heel"), "m", exposed=False)
@_by_form_factor
def gz_peak(condition: Condition, side: Heeled, c: float) -> Check:
    return curve_checks.largest_lever(CLAUSE, condition, side, 0.042 / c)


@criterion(phrase("Area under the whole curve, to θf"), "m·rad", exposed=False)
@_by_form_factor
def area_to_flooding(condition: Condition, side: Heeled, c: float) -> Check:
    return curve_checks.area(CLAUSE, condition, side, 0.029 / c, None, LAST_HEEL)


OPTION = area_30, area_40, area_30_40, gz_max, gz_peak, area_to_flooding


class ContainersChapter(containers.ContainersChapter):
    turning = None
    must_measure_gm = False

    def faults(self) -> list[Fault]:
        return [*super().faults(), *self._in_option()]

    def _in_option(self) -> Iterator[Fault]:
        key, table = ("containers", "form_factor"), self.plan.form_factor
        if table is None:
            return
        draughts = [draught for draught, _ in table]
        if not self.container_ship or self.ship.length <= SHORTEST:
            yield key, f"B 2.3 is for a container ship longer than {SHORTEST:g} m: remove this key"
        elif len(draughts) < 2 or draughts != sorted(set(draughts)):
            yield key, "give [draught, C] for two draughts at least, each once, from the lightest"
        elif any(factor >= 1 for _, factor in table):
            yield key, "a C of 1 or more is no ship's: give the draught first, as in [6.5, 0.09]"

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        """In place of the curve's criteria in A 2.2. Her GM and the weather criterion stay."""
        given = super().criteria(situation, given)
        if not (self.plan.form_factor and situation.at_sea):
            return given
        return amended(given, *OPTION, without=["gz_max_angle"])

    def readings(self) -> Iterator[Phrase]:
        yield from super().readings()
        if self.plan.form_factor:
            yield phrase(
                "Under the IS Code her curve is held to B 2.3 in place of A 2.2, which needs the "
                "Administration’s consent. The form factor C is the designer’s, by draught. The "
                "least GM and the weather criterion still apply."
            )
