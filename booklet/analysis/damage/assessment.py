"""One flooding of one loading case, by direct calculation."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from booklet.analysis.assessor import Assessor
from booklet.analysis.case_results import HEELS, result_of
from booklet.analysis.plan import Plan, correction, given_surfaces, weights
from booklet.analysis.search import Search
from booklet.reports.damage import BallastingFactor
from booklet.results import CheckResult, DamageResult, Fate, Hydrostatics, Lever, Outlook
from booklet.rules.check import NO_OPENINGS, ROUNDING, Check, Unit
from booklet.rules.condition import Loading
from booklet.rules.damage import reserves
from booklet.rules.damage.criteria import FINE, STANDARD, Demand, Flooding, states_of
from booklet.rules.damage.layout import Breach, layout_of
from booklet.rules.ship import Ship
from booklet.rules.standard import Lot
from booklet.statics.flooding import CLEAR
from booklet.statics.heeling import waterline_of
from booklet.statics.residual import Measures
from booklet.statics.weights import Weight, total
from booklet.text import Figure, Phrase, phrase

AS_IT_IS = np.zeros(1)  # no rise of G
FATES: dict[Fate, Phrase] = {
    "sinks": phrase("She sinks: the buoyancy that is left cannot carry her."),
    "plunges": phrase("She plunges: she finds no equilibrium in trim."),
    "capsizes": phrase("She capsizes: she finds no equilibrium in heel."),
    "floods further": phrase("She comes to rest with an open opening under water, and floods on."),
}
CAPSIZES_MEANWHILE = phrase("She capsizes while the water rises.")
SUMMARIES: dict[Outlook, Phrase] = {
    "safe": phrase("She stays afloat, and meets every criterion."),
    "doubtful": phrase("She stays afloat. The criteria are met at some permeabilities only."),
    "unsafe": phrase("She stays afloat in calm water, but does not meet the criteria."),
    "not evaluated": phrase("She stays afloat, but not every criterion was evaluated."),
}


@dataclass(frozen=True)
class Laden:
    """A loading case before damage: all that another process needs of it."""

    id: str
    lot: Lot
    weight: Weight
    upright: Hydrostatics
    given_surfaces: float  # t·m, of its items
    in_service: bool
    gm: float
    intact_gm: float | None  # the least that Part IV allows


def intact_gm(assessor: Assessor, loading: Loading) -> float | None:
    """Without her own limits, which hold other damages. None if no GM is known to be enough."""
    criteria = [each for each in assessor.rules.criteria(loading.situation) if not each.own]
    allowable = Search(loading).allowable(criteria, each=False)
    if allowable.never_met or allowable.not_evaluated:
        return None
    return 0.0 if allowable.kg_max is None else loading.upright.kmt - allowable.kg_max


def laden(assessor: Assessor, plan: Plan) -> Laden:
    loading = assessor.afloat([plan])[plan.id]
    return Laden(
        plan.id,
        plan.lot,
        loading.weight,
        loading.upright,
        given_surfaces(assessor.ship, assessor.lightship, plan),
        plan.in_service,
        loading.upright.kmt - loading.weight.centre[2] - loading.free_surface_correction,
        intact_gm(assessor, loading),
    )


def ballasting(ship: Ship, draught: float) -> Iterator[BallastingFactor]:
    for key, tank in ship.ballast_tanks.items():
        space = ship.tanks[key]
        half, full = (reserves.ballasting_factor(space, tank.density, f, draught) for f in (0.5, 1))
        moment = space.capacity * space.centre[1]
        yield BallastingFactor(key, draught, half, full, space.capacity, moment)


def flooded(
    ship: Ship, case: Laden, breach: Breach, permeabilities: Mapping[str, float]
) -> Flooding:
    """A breached tank loses its liquid and its free surface."""
    held = {key: share for key, share in case.lot.tanks.items() if key in breach.tanks}
    lost = total(weights(ship, Lot(tanks=held, densities=case.lot.densities)))
    surfaces = correction(
        ship, case.lot, case.given_surfaces, in_service=case.in_service, breached=breach.tanks
    )
    (lcg, tcg, kg), rise = case.weight.centre, surfaces.moment / case.weight.mass
    gravity = lcg - rise * case.upright.trim / ship.dimensions.lpp, tcg, kg + rise
    states = states_of(ship, [case.upright], [Weight(case.weight.mass, gravity)], [lost])
    return Flooding(breach, breach.holed(permeabilities), states, FINE)


def assessed(ship: Ship, case: Laden, flood: Sequence[str]) -> DamageResult:
    layout = layout_of(ship)
    breach = layout.named(flood)
    bands = {key: layout.band(key, case.lot.items) for key in breach.compartments}
    ends = ["mean", *["least", "greatest"] * any(b.least < b.greatest for b in bands.values())]
    mean, *others = (
        flooded(ship, case, breach, {key: getattr(band, end) for key, band in bands.items()})
        for end in ends
    )
    dry = [bool(each.freeboard[0] >= 0) for each in (mean, *others)]
    stable = [bool(each.holds(AS_IT_IS)[0]) for each in (mean, *others)]
    both = [one and other for one, other in zip(dry, stable, strict=True)]
    known = ship.file.openings is not None
    measures = mean.residual.measured(AS_IT_IS)
    checks = [*_checks(mean, measures, openings_known=known), *_over_the_band(both, known=known)]
    outlook, fate = _outlook(both, known=known), _fate(mean, measures)
    summary = FATES.get(fate) or SUMMARIES[outlook]
    if fate == "afloat" and np.isnan(measures.heel).any():
        summary = CAPSIZES_MEANWHILE
    lost = DamageResult(
        case=case.id,
        flood=tuple(flood),
        tanks=breach.tanks,
        survives=all(check.passed for check in checks),
        fate=fate,
        summary=str(summary),
        draught_aft=None,
        draught_fore=None,
        heel=None,
        gm=None,
        side=None,
        gz=None,
        checks=tuple(checks),
        permeability=bands,
        buoyancy_reserve=None,
        stability_reserve=None,
        buoyancy=_outlook(dry, known=True),
        stability=_stability(case, stable, known=known),
        outlook=outlook,
        summary_phrase=summary,
    )
    return lost if fate in ("sinks", "plunges") else _with_figures(ship, case, mean, measures, lost)


def _with_figures(
    ship: Ship, case: Laden, flooding: Flooding, measures: Measures, lost: DamageResult
) -> DamageResult:
    """The first curve is the final one, toward her list."""
    residual = flooding.residual
    levers = np.interp(HEELS, residual.heels, residual.curves(AS_IT_IS)[0]).tolist()
    rise, reserve = float(flooding.allowable_rise()[0]), None
    if math.isfinite(rise) and case.intact_gm is not None:
        reserve = reserves.stability_reserve(case.gm, case.gm - rise, case.intact_gm)
    result = replace(
        lost,
        gm=float(measures.gm[0]),
        side="starboard" if residual.sign[0] > 0 else "port",
        gz=tuple(Lever(float(h), _known(gz)) for h, gz in zip(HEELS, levers, strict=True)),
        buoyancy_reserve=float(flooding.freeboard[0]),
        stability_reserve=reserve,
    )
    if result.fate == "capsizes":
        return result
    heel = float(residual.sign[0] * measures.heel[0]) + 0.0
    afloat = flooding.holed.afloat(flooding.states, math.radians(heel))
    waterline = waterline_of(afloat, 0, ship.form.waterline(0.0, 0.0))
    return replace(
        result, heel=heel, draught_aft=_known(waterline.aft), draught_fore=_known(waterline.fore)
    )


def _known(value: float) -> float | None:
    return float(value) if abs(value) < CLEAR / 2 else None


def _fate(flooding: Flooding, measures: Measures) -> Fate:
    if flooding.holed.sinks(flooding.states)[0]:
        return "sinks"
    if np.isnan(flooding.upright.offset[0]):
        return "plunges"
    if np.isnan(measures.heel[0]):
        return "capsizes"
    return "floods further" if measures.floods[0] and not measures.range[0] else "afloat"


def _outlook(met: Sequence[bool], *, known: bool) -> Outlook:
    if not any(met):
        return "unsafe"
    return "not evaluated" if not known else "safe" if all(met) else "doubtful"


def _stability(case: Laden, met: Sequence[bool], *, known: bool) -> Outlook:
    """3.1: the reserve is held to the criteria of the intact ship too."""
    intact = case.intact_gm is None or case.gm >= case.intact_gm
    return _outlook([intact and each for each in met], known=known and case.intact_gm is not None)


def _checks(
    flooding: Flooding, measures: Measures, *, openings_known: bool
) -> Iterator[CheckResult]:
    clause = "2.1" if flooding.breach.symmetric else "2.2"
    deck = Check.at_least(clause, _known(flooding.freeboard[0]), 0.0)
    if deck.value is None:
        yield _result("deck", "m", deck.noting(FATES[_fate(flooding, measures)]))
        return
    yield _result("deck", "m", deck)
    stages = flooding.residual.stage
    for prefix, chosen in (("", stages == 1), ("stage_", stages < 1)):
        for demand in flooding.demands(measures):
            if len(rows := np.flatnonzero(chosen & demand.applies)):
                row = int(rows[demand.margins[rows].argmin()])
                check = _of_curve(flooding, demand, row)
                if demand.id == "range" and measures.floods[row]:
                    check = check.noting(phrase("It ends where an open opening goes under."))
                if check.passed and not openings_known and demand.id not in ("gm", "heel"):
                    check = check.not_evaluated(NO_OPENINGS)
                yield _result(prefix + demand.id, demand.unit, check)


def _of_curve(flooding: Flooding, demand: Demand, row: int) -> Check:
    symmetric = flooding.symmetric[row] and demand.id not in ("heel", "openings")
    stage, margin = float(flooding.residual.stage[row]), float(demand.margins[row])
    note = phrase("With {share} % of the water.", share=Figure(100 * stage, 0))
    return Check(
        "2.1" if symmetric else "2.2",
        _known(demand.values[row]),
        float(demand.limits[row]),
        demand.sense,
        margin >= -ROUNDING,
        (note,) * (stage < 1),
    )


def _over_the_band(met: list[bool], *, known: bool) -> list[CheckResult]:
    """3.2: the criteria again, at the least and the greatest permeability."""
    if len(met) == 1:
        return []
    note = phrase("How many of the two ends of the error band meet every criterion.")
    check = Check.at_least("3.2", float(sum(met[1:])), 2.0).noting(note)
    unknown = check.passed and not known
    return [_result("permeability", "", check.not_evaluated(NO_OPENINGS) if unknown else check)]


def _result(name: str, unit: Unit, check: Check) -> CheckResult:
    return result_of(name, STANDARD.lower().replace(" ", "-"), unit, check)
