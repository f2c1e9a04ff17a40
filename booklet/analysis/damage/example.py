"""The instruction's example: one case and one breach, read from her own graphs (9.4 to 9.7)."""

import math
from collections.abc import Sequence
from itertools import pairwise

from booklet.analysis.damage.assessment import Laden
from booklet.analysis.damage.graphs import Frame
from booklet.reports.damage import HEELS, Band, Example, Graphs, Righting, Values, between
from booklet.results import DamageResult, DamageTable
from booklet.rules.check import first_least
from booklet.rules.damage import reserves


def example(
    frame: Frame, every: Sequence[Graphs], case: Laden, table: DamageTable
) -> Example | None:
    """The one with most to show: a loaded hold, a list, and a reserve at every permeability."""
    direct = {each.flood: each for each in table.floodings}
    found = [
        read
        for graphs in every
        if not graphs.lost
        for tanks in (graphs.worst.tank_sets[:1] or [()])
        if (result := direct[(*graphs.compartments, *tanks)]).heel is not None
        and (read := _read(frame, graphs, tanks, case, result, table))
    ]

    def interest(each: Example) -> tuple[bool, ...]:
        empty = not any(case.lot.tanks.get(key) for key in each.tanks)
        dry = case.upright.draught <= each.deepest[1]
        loaded, whole = each.band.least < each.band.greatest, None not in each.reserves
        return dry, empty, each.righting is not None, loaded, whole, len(each.compartments) == 1

    return max(found, key=lambda each: (interest(each), round(each.heel or 0.0, 6)), default=None)


def _read(
    frame: Frame,
    graphs: Graphs,
    tanks: tuple[str, ...],
    case: Laden,
    direct: DamageResult,
    table: DamageTable,
) -> Example | None:
    """Each figure is rounded as the master would read it."""
    family, draught, trim = graphs.worst, case.upright.draught, case.upright.trim
    loaded = [each for each in direct.permeability.values() if each.least < each.greatest]
    largest = max(loaded or direct.permeability.values(), key=lambda each: each.mean)
    band = Band(*(round(each, 2) for each in vars(largest).values()))
    three = list(vars(band).values())
    needed = [family.least_gm(frame.draughts, draught, each) for each in three]
    intact = between(frame.draughts, frame.intact_gm, draught)
    inside = frame.trims[0] <= trim <= frame.trims[-1]
    if intact is None or math.isinf(needed[1]) or not inside:
        return None
    gm, intact = round(case.gm, 2), round(intact, 2)
    least_gm = tuple(round(each, 2) if math.isfinite(each) else None for each in needed)
    spare = tuple(
        None if each is None else reserves.stability_reserve(gm, each, intact) for each in least_gm
    )
    universal = family.levers(frame.draughts, draught, band.mean)
    levers = _raised(universal, spare[1] or 0.0, 0.0)
    return Example(
        case.id,
        graphs.compartments,
        tanks,
        band,
        tuple(family.deepest(frame.trims, trim, each) for each in three),
        least_gm,
        intact,
        spare,
        universal,
        levers,
        _heel(levers),
        _righting(case, direct, table, levers),
    )


def _righting(
    case: Laden, direct: DamageResult, table: DamageTable, levers: Values
) -> Righting | None:
    """The empty tank on the high side that does most, of those that help when half full too and
    take off at most half of her heeling lever (9.1.5)."""
    mass, heeling, heel = case.weight.mass, -(levers[0] or 0.0), direct.heel or 0.0
    fit = [
        each
        for each in table.ballasting
        if each.tank not in direct.tanks and not case.lot.tanks.get(each.tank)
        if each.half_full > 0 and each.moment * heel < -1e-6
        if reserves.lever_gained(each.moment, mass) <= heeling / 2
    ]
    if not fit:
        return None
    factor = first_least(fit, lambda each: -abs(each.moment))
    gained = reserves.reserve_gained(factor.full, mass)
    lever = reserves.lever_gained(factor.moment, mass)
    after = _raised(levers, gained, lever)
    return Righting(factor, gained, lever, after, _heel(after))


def _raised(levers: Values, reserve: float, lever: float) -> Values:
    """4.4 and 9.7: from a straight line that lies half the reserve lower at 30°."""
    return tuple(
        None if gz is None else gz + reserve / 2 * heel / 30 + lever
        for heel, gz in zip(HEELS, levers, strict=True)
    )


def _heel(levers: Values) -> float | None:
    for number, (one, other) in enumerate(pairwise(levers)):
        if one is not None and other is not None and other > 0:
            return HEELS[number] + HEELS[1] * max(-one, 0.0) / (other - one or 1.0)
    return None
