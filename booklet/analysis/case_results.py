"""One loading case, worked out in full."""

import math
from dataclasses import replace

import numpy as np

from booklet.analysis.assessor import Assessor
from booklet.analysis.plan import Plan, every_item, liquid
from booklet.analysis.regimes import Regime
from booklet.language import translated
from booklet.results import (
    AnyCase,
    CaseBeyondTables,
    CaseResult,
    CheckResult,
    CurveResult,
    Lever,
    LeverResult,
    Load,
    WeatherResult,
    WeighedCase,
)
from booklet.rules.book import RuleBook
from booklet.rules.check import Check, Criterion, Unit, tied
from booklet.rules.choice import Rules
from booklet.rules.condition import Condition, Heeled, Loading
from booklet.rules.methods.free_surfaces import Correction
from booklet.rules.ship import Ship
from booklet.rules.standard import Lot
from booklet.statics.form import SIGN
from booklet.statics.weights import Weight
from booklet.text import phrase

HEELS = range(0, 91, 5)
FURTHEST_TO_WINDWARD = -45.0  # of a trace: no roll reaches it


def any_case(assessor: Assessor, plan: Plan) -> AnyCase:
    if reason := assessor.beyond(plan):
        # A loading in the middle of her tables shows which checks this one lacks.
        form = assessor.ship.form
        (upright,) = form.at_displacements([sum(form.displacement_range(0.0)) / 2], 0.0)
        weight = Weight(upright.displacement, (upright.lcb, 0.0, upright.kb))
        usual = Loading(
            assessor.ship,
            assessor.exposure,
            weight,
            upright,
            purpose=plan.purpose,
            service=plan.service,
        )
        checks = [
            (criterion, Check(check.clause, None, None, check.sense, None, (reason,)))
            for criterion, check in _checks(assessor, plan, Condition(usual))
        ]
        return CaseBeyondTables(**vars(_weighed(assessor, plan, checks)), reason=reason)
    return case_result(assessor, plan, assessor.afloat([plan])[plan.id])


def _checks(assessor: Assessor, plan: Plan, condition: Condition) -> list[tuple[Criterion, Check]]:
    criteria = assessor.rules.criteria(plan.situation)
    return [(criterion, check) for criterion in criteria if (check := criterion.test(condition))]


def _weighed(assessor: Assessor, plan: Plan, checks: list[tuple[Criterion, Check]]) -> WeighedCase:
    weight, free_surfaces = assessor.weight(plan), assessor.free_surfaces(plan)
    (lcg, tcg, kg), correction = weight.centre, free_surfaces.moment / weight.mass
    return WeighedCase(
        id=plan.id,
        name=plan.name,
        clause=plan.clause,
        purpose=plan.purpose,
        iced=plan.iced,
        complies=all(check.passed for _, check in checks),
        displacement=weight.mass,
        lcg=lcg,
        tcg=tcg,
        kg=kg,
        free_surface_moment=free_surfaces.moment,
        free_surface_correction=correction,
        kg_corrected=kg + correction,
        checks=tuple(check_result(*each) for each in checks),
        loads=_loads(assessor, plan, free_surfaces),
        notes=plan.notes,
        regime=Regime(plan.service, plan.iced).name,
    )


def case_result(assessor: Assessor, plan: Plan, loading: Loading) -> CaseResult:
    condition = Condition(loading, printed=True)
    shown = min(condition.sides, key=_weakness)
    heel = None if shown.equilibrium is None else SIGN[shown.side] * shown.equilibrium + 0.0
    waterline = loading.heeling.waterline(heel or 0.0)
    if not math.isfinite(waterline.draught):
        waterline = loading.waterline
    allowable = assessor.allowable(loading)
    curves = {side.side: _curve(side) for side in condition.sides}
    flooding = [side.flooding_angle for side in condition.sides if side.flooding_angle is not None]
    weathers = {
        book.name: found
        for book in assessor.rules.books
        if (found := _weather(assessor.rules, book, condition))
    }
    return CaseResult(
        **vars(_weighed(assessor, plan, _checks(assessor, plan, condition))),
        kg_max=allowable.kg_max,
        limiting=allowable.limiting,
        gm=plan.service.metacentric_height(condition),
        draught=waterline.draught,
        draught_aft=waterline.aft,
        draught_fore=waterline.fore,
        trim=waterline.trim,
        heel=heel,
        upright=loading.upright,
        flooding_angle=min(flooding, default=None),
        side=shown.side,
        gz=curves[shown.side].gz,
        curves=tuple(curves.values()),
        weather=weathers.pop(assessor.rules.book.name, None),
        other_weather=weathers,
        limiting_rules=allowable.limiting_rules,
        levers=_levers(assessor.rules, condition),
    )


def _weakness(side: Heeled) -> tuple[float, float, float]:
    """The side of the list comes first; failing a list, the one with the less under its curve."""
    return round(side.curve.at(0.0), 7), round(side.area(None, 90.0), 7), round(side.end, 5)


def check_result(criterion: Criterion, check: Check) -> CheckResult:
    return result_of(criterion.id, criterion.rules, criterion.unit, check)


def result_of(name: str, rules: str, unit: Unit, check: Check) -> CheckResult:
    return CheckResult(
        id=name,
        rules=rules,
        clause=check.clause,
        value=check.value,
        limit=check.limit,
        sense=check.sense,
        unit=unit,
        side=check.side,
        passed=check.passed,
        restriction=str(check.restriction) if check.restriction else None,
        note=" ".join(map(str, check.notes)) or None,
        restriction_phrase=check.restriction,
        note_phrases=check.notes,
        azimuth=check.azimuth,
    )


def _curve(side: Heeled) -> CurveResult:
    curve = side.curve
    start = max(curve.first, FURTHEST_TO_WINDWARD)
    nodes = curve.points(start, curve.last)
    every_other = np.arange(math.ceil(start), curve.last, 2.0).tolist()
    between = np.array(sorted({*every_other}.difference(heel for heel, _ in nodes)))
    filled = zip(between.tolist(), curve.evaluate(between)[0].tolist(), strict=True)
    return CurveResult(
        side.side,
        tuple(
            Lever(heel, curve.at(heel) if heel <= curve.last else None)
            for heel in map(float, HEELS)
        ),
        side.flooding_angle,
        side.righting.deck_edge_angle,
        tuple(
            (round(heel, 3), round(gz, 5))
            for heel, gz in sorted([*nodes, *filled], key=lambda p: p[0])
        ),
    )


def _levers(rules: Rules, condition: Condition) -> tuple[LeverResult, ...]:
    heels = np.arange(0.0, 91.0, 2.0)
    return tuple(
        LeverResult(
            lever.symbol,
            side.side,
            tuple(zip(heels.tolist(), lever.at(heels).round(5).tolist(), strict=True)),
        )
        for chapter in rules.paged.values()
        for side in condition.sides
        for lever in chapter.levers(condition, side)
    )


def _weather(rules: Rules, book: RuleBook, condition: Condition) -> WeatherResult | None:
    """Toward the side that governs K. None if she is not held to that criterion."""
    situation = condition.loading.situation
    if (book.name, "weather") not in ((c.rules, c.id) for c in rules.criteria(situation)):
        return None
    stormy = condition.under(rules.storm(book, situation))
    found = [(weather, s.side) for s in condition.sides if (weather := book.weather(stormy, s))]
    if not found:
        return None
    weather, side = min(found, key=lambda pair: pair[0].ratio)
    return WeatherResult(
        side=found[0][1] if tied(found[0][0].ratio, weather.ratio) else side,
        windage_area=weather.windage.area,
        windage_lever=weather.windage.lever,
        pressure=weather.pressure,
        lw1=weather.lw1,
        lw2=weather.lw2,
        roll=weather.roll.amplitude,
        steady_heel=weather.steady_heel,
        gust_heel=weather.gust_heel,
        end_heel=weather.end_heel,
        a=weather.a,
        b=weather.b,
        roll_factors=weather.roll,
    )


def tank_loads(ship: Ship, lot: Lot, free_surfaces: Correction) -> list[Load]:
    """A tank of the design combination is listed even when it is empty."""
    moments = {surface.tank.key: surface.moment for surface in free_surfaces.surfaces}
    loads = []
    for tank in ship.file.tanks:
        filling = lot.tanks.get(tank.key, 0.0)
        if filling or tank.key in moments:
            weight = liquid(ship, tank, filling, lot.densities.get(tank.key))
            loads.append(
                Load(
                    "tank",
                    tank.key,
                    tank.title,
                    weight.mass,
                    *weight.centre,
                    fsm=moments.get(tank.key, 0.0),
                    filling=filling,
                    content=tank.content,
                    level=ship.tanks[tank.key].filled(filling / 100).level,
                )
            )
    return loads


def _loads(assessor: Assessor, plan: Plan, free_surfaces: Correction) -> tuple[Load, ...]:
    light = assessor.lightship
    loads = [Load("lightship", None, translated(phrase("Light ship")), light.mass, *light.centre)]
    items, worked = every_item(assessor.ship, light, plan), plan.service.at_work(plan.work)
    loads += [replace(Load.of(item), of_work=item in worked) for item in items]
    loads += tank_loads(assessor.ship, plan.lot, free_surfaces)
    loads += [
        Load("ice", None, translated(ice.name), ice.weight.mass, *ice.weight.centre)
        for ice in assessor.ice(plan)
    ]
    return tuple(loads)
