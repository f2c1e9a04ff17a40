"""1.5: inclining tests and weighings."""

from functools import partial

from booklet.rules.findings import Clauses, LightshipRules
from booklet.rules.rs2018 import alterations, inclining, lightship_periods

LIGHTSHIP = LightshipRules(
    scatter=inclining.scatter,
    judge=inclining.judge,
    review=alterations.review,
    in_service=partial(lightship_periods.in_service, lightship_periods.TERMS),
    clauses=Clauses(),
)
