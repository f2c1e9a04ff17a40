"""What the file asks for and no loading case is held to."""

from collections.abc import Iterator

from booklet.analysis.cases import Cases
from booklet.errors import Problem


def unused_criteria(cases: Cases) -> Iterator[Problem]:
    """A verdict that lacks the designer's criterion would look as if that had been met."""
    ship, rules = cases.assessor.ship, cases.assessor.rules
    applied = {
        (criterion.id, plan.service.name)
        for plan in cases.clear
        for criterion in rules.criteria(plan.situation)
    }
    for number, keys in enumerate(ship.file.criteria):
        for regime in dict.fromkeys(keys.regimes or ()):
            if (keys.key, regime) not in applied:
                message = (
                    f"no loading case sails in the regime `{regime}`, so none is checked by "
                    f"`{keys.key}` there. Add such a case, or name the regime that her cases have"
                )
                yield ship.vessel.source.problem(("criteria", number, "regimes"), message)
