"""2.4.1: which cases are repeated with ice."""

import math
from dataclasses import replace

from booklet.analysis.assessor import Assessor
from booklet.analysis.ballast import Ballaster
from booklet.analysis.designer import Designer
from booklet.analysis.plan import Plan
from booklet.rules.check import fails
from booklet.rules.condition import Condition, Loading
from booklet.text import phrase


def iced_plans(assessor: Assessor, designer: Designer, plans: list[Plan]) -> dict[str, list[Plan]]:
    """By the id of the case that they are made from: those that the designer names, and every one
    that fails when iced. Where none of a service fails, its worst. Services of one class
    count as one, since they have the same criteria."""
    forms = {plan.id: assessor.iced(plan) for plan in plans}
    named = {key for key in forms if any(designer.names(each.id) for each in forms[key])}
    # A designer who lists every case, and ices some, has said which is the worst.
    chosen = not assessor.ship.file.standard_cases and (named or any(p.iced for p in plans))
    alike: dict[object, list[Plan]] = {}
    for plan in plans:
        if plan.at_sea and not plan.iced:
            alike.setdefault(type(plan.service), []).append(plan)
    found = set(named)
    for group in alike.values():
        afloat = assessor.afloat(each for plan in group for each in forms[plan.id])
        origins = {each.id: plan.id for plan in group for each in forms[plan.id]}
        # Ice may take a case beyond her approved tables, and then it is not known to hold.
        within = {plan.id for plan in group if not assessor.beyond(plan)}
        found |= {origins[key] for key in origins if key not in afloat} & within
        failing = [
            key
            for key, each in afloat.items()
            if fails(Condition(each), assessor.caps(each.situation))
        ]
        if afloat and not failing and not chosen:
            failing = [_worst(assessor, afloat)]
        found |= {origins[key] for key in failing}
    return {key: [_ballasted(assessor, designer, each) for each in forms[key]] for key in found}


def _ballasted(assessor: Assessor, designer: Designer, iced: Plan) -> Plan:
    """Where ice needs other ballast than she sails with, the master must be told."""
    plan = Ballaster(assessor).ballasted(designer.overridden(iced))
    keys = assessor.ship.ballast_tanks
    changed = [key for key in keys if plan.tanks.get(key, 0) != iced.tanks.get(key, 0)]
    if not changed:
        return plan
    note = phrase(
        "The ballast in {tanks} is not that of the same condition without ice. Change it before "
        "she enters waters where she may ice.",
        tanks=", ".join(changed),
    )
    return replace(plan, notes=(*plan.notes, note))


def _worst(assessor: Assessor, loadings: dict[str, Loading]) -> str:
    """The one with the least margin of KG."""
    conditions = {key: Condition(loading) for key, loading in loadings.items()}
    worst, least = "", math.inf
    for key in sorted(conditions, key=lambda key: conditions[key].gm):
        loading, own = loadings[key], conditions[key]
        # One trial shows whether this case has more in hand than the worst so far.
        if worst and not fails(
            Condition(loading, own.kg + least), assessor.caps(loading.situation)
        ):
            continue
        if (margin := assessor.margin(loading)) < least:
            worst, least = key, margin
    return worst
