"""What her cases at sea have in hand, for the rules on the light ship."""

from booklet.analysis.assessor import Assessor
from booklet.analysis.cases import Cases
from booklet.rules.condition import Condition
from booklet.rules.findings import Margins, Worst
from booklet.statics.weights import Weight


def _at_sea(assessor: Assessor, cases: Cases) -> list[Condition | None]:
    loadings = (assessor.loading(plan) for plan in cases.all if plan.at_sea)
    return [Condition(loading) if loading else None for loading in loadings]


def margins_of(cases: Cases) -> Margins | None:
    """None if she has no case at sea, or one that is beyond her tables."""
    every = _at_sea(cases.assessor, cases)
    conditions = [each for each in every if each]
    if not conditions or len(conditions) < len(every):
        return None
    in_hand = cases.assessor.rules.book.lightship.in_hand
    found = [[Worst(value, each.displacement) for value in in_hand(each)] for each in conditions]
    gm, lever = (min(column, key=lambda each: each.value) for column in zip(*found, strict=True))
    return Margins(gm, lever)


def failures(cases: Cases, height: float) -> int | None:
    """The same loadings, on a light ship with her G at this height."""
    own = cases.assessor
    light = Weight(own.lightship.mass, (*own.lightship.centre[:2], height))
    trial = Assessor(own.ship, own.rules, light, own.exposure.least_draught)
    outcomes = [
        {
            check.passed
            for each in trial.caps(condition.loading.situation)
            if (check := each.test(condition))
        }
        if condition
        else {None}
        for condition in _at_sea(trial, cases)
    ]
    failed = sum(False in each for each in outcomes)
    return failed if failed or (outcomes and not any(None in each for each in outcomes)) else None
