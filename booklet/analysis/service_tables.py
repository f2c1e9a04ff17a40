"""What is tabulated for each service, and for each rule book."""

from collections.abc import Iterator, Sequence

from booklet.analysis import form_tables, grids, outlines
from booklet.analysis.assessor import Assessor
from booklet.analysis.case_results import check_result
from booklet.analysis.parcel import her_rules
from booklet.analysis.regimes import Regime, regimes
from booklet.results import (
    AngleRow,
    AnyCase,
    CheckResult,
    CriterionResult,
    CrossCurvePoint,
    LimitRow,
    RegimeResult,
    ServiceResult,
)
from booklet.rules.check import Criterion
from booklet.rules.condition import Condition
from booklet.rules.service import Service, Situation
from booklet.rules.ship import Ship


def cross_curves(ship: Ship, name: str, trim: float) -> list[CrossCurvePoint]:
    """Of a service that has buoyancy of its own, from the displacement at which it begins."""
    service = her_rules(ship).services[name]
    every = grids.displacements(ship, trim)
    light = sum(each <= service.least_displacement for each in every)
    own = every[max(light - 1, 0) :]
    return form_tables.cross_curves(ship, trim, own, form=ship.form_in(service))


def service(
    ship: Ship, own: Service, kn: Sequence[CrossCurvePoint], angles: Sequence[AngleRow]
) -> ServiceResult:
    bodies = tuple(outlines.views(ship, body.solid) for body in own.buoyant)
    return ServiceResult(own.name, own.title, tuple(kn), tuple(angles), bodies, own.opened)


def regime_result(ship: Ship, regime: Regime) -> RegimeResult:
    own = regime.service
    return RegimeResult(
        regime.name, regime.title(ship), own.name, own.purpose, bool(own.deck_cargo), own.by_hand
    )


def criteria(
    assessor: Assessor,
    situations: Sequence[Situation],
    cases: Sequence[AnyCase],
    limits: Sequence[LimitRow],
) -> tuple[CriterionResult, ...]:
    """Each that was applied, once. Her own limits come after those of the rules."""
    checked = {(c.rules, c.id, c.clause) for case in cases for c in case.checks}
    applied = {name for _, name, _ in checked} | {n for row in limits for n in row.by_criterion}
    samples = {(c.rules, c.id, c.clause): c for c in _samples(assessor, limits)}
    found: dict[str, Criterion] = {}
    for situation in situations:
        found |= {c.id: c for c in assessor.rules.criteria(situation) if c.id not in found}
    return tuple(
        CriterionResult(
            each.id,
            each.title,
            each.unit,
            each.bound,
            each.own,
            tuple(c for key, c in samples.items() if c.id == each.id and key not in checked),
        )
        for each in sorted(found.values(), key=lambda each: each.own)
        if each.id in applied or each.bound == "lower"
    )


def _samples(assessor: Assessor, limits: Sequence[LimitRow]) -> Iterator[CheckResult]:
    """The checks just beyond the limit, in one row for each regime and limiting criterion."""
    ship, every = assessor.ship, regimes(assessor.ship, assessor.rules)
    limited = {(row.regime, row.limiting): (row, row.kg_max) for row in limits if row.kg_max}
    for row, kg_max in limited.values():
        regime = every[row.regime]
        (upright,) = regime.upright_form(ship).at_draughts([row.draught], row.trim)
        condition = Condition(regime.loading(assessor, upright), kg_max + 0.001)
        for criterion in assessor.caps(regime.situation):
            if check := criterion.test(condition):
                yield check_result(criterion, check)
