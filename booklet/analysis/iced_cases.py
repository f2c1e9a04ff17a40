"""2.4.1: which cases are repeated with ice."""

import math
from dataclasses import replace

from booklet.analysis.assessor import Assessor, fails
from booklet.analysis.ballast import Ballaster
from booklet.analysis.designer import Designer
from booklet.analysis.plan import ICE, Plan
from booklet.language import translated
from booklet.rules.check import Criterion
from booklet.rules.condition import Condition, Loading
from booklet.text import phrase


def iced_plans(assessor: Assessor, designer: Designer, plans: list[Plan]) -> dict[str, Plan]:
    """By the id of the case that each is made from: those that the designer names, and every one
    that fails when iced. If none fails, the worst."""
    iced = {plan.id: _iced(plan) for plan in plans}
    named = {key for key, plan in iced.items() if designer.names(plan.id)}
    keys = [plan.id for plan in plans if plan.at_sea and not plan.iced]
    afloat = assessor.afloat(iced[key] for key in keys)
    loadings = {key: afloat[key + ICE] for key in keys if key + ICE in afloat}
    # Ice may take a case beyond her approved tables, and then it is not known to hold.
    unknown = {
        p.id for p in plans if p.id in keys and p.id not in loadings and not assessor.beyond(p)
    }
    criteria = [each for each in assessor.rules.ship_type.criteria if each.bound == "upper"]

    found = {key for key, loading in loadings.items() if fails(Condition(loading), criteria)}
    # A designer who lists every case, and ices some, has said which is the worst.
    chosen = not assessor.ship.file.standard_cases and (named or any(p.iced for p in plans))
    if loadings and not found and not chosen:
        found = {_worst(assessor, loadings, criteria)}
    return {key: _ballasted(assessor, designer, iced[key]) for key in named | found | unknown}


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


def _iced(plan: Plan) -> Plan:
    name = translated(phrase("{name}, iced", name=plan.name))
    return replace(plan, id=plan.id + ICE, name=name, iced=True, clause=plan.clause and "2.4.1")


def _worst(assessor: Assessor, loadings: dict[str, Loading], criteria: list[Criterion]) -> str:
    """The one with the least margin of KG."""
    conditions = {key: Condition(loading) for key, loading in loadings.items()}
    worst, least = "", math.inf
    for key in sorted(conditions, key=lambda key: conditions[key].gm):
        loading, own = loadings[key], conditions[key]
        # One trial shows whether this case has more in hand than the worst so far.
        if worst and not fails(Condition(loading, own.kg + least), criteria):
            continue
        limits = assessor.allowable(loading).by_criterion.values()
        kg_max = min((kg for kg in limits if kg is not None), default=loading.upright.kmt)
        if kg_max - own.kg_corrected < least:
            worst, least = key, kg_max - own.kg_corrected
    return worst
