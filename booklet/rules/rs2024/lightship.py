"""1.5: inclining tests and weighings."""

from functools import partial
from operator import attrgetter

from booklet.rules.findings import Clauses, LightshipRules
from booklet.rules.rs2018 import lightship_periods
from booklet.rules.rs2024 import alterations, inclining

# 1.5.5 holds her LCG to the length L, and no longer to the subdivision length.
PERIODIC = lightship_periods.Terms(
    passenger="1.5.1.5", fishing="1.5.1.6", small_fishing="1.5.1.7", length=attrgetter("length")
)

LIGHTSHIP = LightshipRules(
    scatter=inclining.scatter,
    judge=inclining.judge,
    review=alterations.review,
    in_service=partial(lightship_periods.in_service, PERIODIC),
    clauses=Clauses(quality=inclining.QUALITY, deduction="1.5.10", weighing="1.5.12"),
)
