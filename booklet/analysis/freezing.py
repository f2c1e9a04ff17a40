"""The generated cases, as a vessel file would give them."""

from booklet.analysis.cases import Cases
from booklet.analysis.plan import Plan
from booklet.rules.choice import Rules
from booklet.rules.service import PLAIN
from booklet.vessel.schema import Case


def frozen_cases(cases: Cases) -> list[Case]:
    """Each with every key, so that no later version fills one in differently."""
    ship, rules = cases.assessor.ship, cases.assessor.rules
    own = {case.key for case in ship.file.cases}
    return [
        Case(
            id=plan.id,
            name=plan.name,
            purpose=plan.purpose,
            regime=plan.service.name if _has_regime(rules, plan) else None,
            iced=plan.iced,
            ice_pattern=plan.ice_pattern,
            densities=dict(plan.densities) or None,
            slack=plan.slack or None,
            items=plan.items,
            tanks={key: plan.tanks.get(key, 0.0) for key in ship.tanks},
        ).model_copy(update=plan.work.given)
        for plan in cases.all
        if plan.clause or plan.id not in own
    ]


def _has_regime(rules: Rules, plan: Plan) -> bool:
    """Even `plain` must be written, where a case of that id would take another."""
    asked = {case.id: case.service for case in rules.standard_cases}
    return plan.service is not PLAIN or asked.get(plan.id, PLAIN.name) != PLAIN.name
