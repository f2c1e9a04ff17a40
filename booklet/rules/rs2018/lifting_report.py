"""App. 3, 3.1.1 and App. 1, 5.2: the figures that the pages print of each lift."""

import math

import numpy as np

from booklet.reports.lifting import LiftTable, Loss, Threshold
from booklet.rules.condition import Condition, Loading
from booklet.rules.rs2018 import lifting_criteria, lifting_loss
from booklet.rules.rs2018.lifting_envelope import Envelope
from booklet.rules.rs2018.lifting_gear import lift, outermost
from booklet.rules.standard import Lot
from booklet.vessel.kinds.lifting import Hook, LiftingMode

THRESHOLD = 0.67  # (3.1.1)


def threshold(condition: Condition, stowed: Loading) -> Threshold:
    """3.1.1. The freeboard is that of the upright ship with the load."""
    weight, before = condition.loading.weight, stowed.weight
    moment = abs(weight.mass * weight.centre[1] - before.mass * before.centre[1])
    freeboard, breadth = lifting_criteria.freeboard(condition, 0.0), stowed.ship.dimensions.breadth
    least = (
        None if freeboard is None else THRESHOLD * weight.mass * condition.gm * freeboard / breadth
    )
    return Threshold(moment, least, 100 * (weight.centre[2] / before.centre[2] - 1))


def table(case: str, envelope: Envelope, stowed: Loading, lot: Lot, mode: LiftingMode) -> LiftTable:
    crane, ship, sector = envelope.crane, stowed.ship, envelope.sector
    outreaches = sorted({*(row.outreach for row in crane.keys.chart), crane.rated(mode).outreach})
    most = mode.load or math.inf
    entries = tuple(envelope.permitted(outreach, most) for outreach in outreaches)
    moments = [
        entry.load * crane.head(Hook(load=0, outreach=entry.outreach, slew=slew))[1]
        for entry in entries
        for slew in outermost(sector)
        if entry.load
    ]
    counter = 0.0
    for tank in ship.file.tanks:
        if tank.content in ("ballast", "anti-heeling") and lot.tanks.get(tank.key):
            space, share = ship.tanks[tank.key], lot.tanks[tank.key] / 100
            density = lot.densities.get(tank.key, tank.density)
            counter += density * space.capacity * share * space.filled(share).centre[1]
    return LiftTable(
        case=case,
        mode=mode.key,
        displacement=stowed.weight.mass,
        draught=stowed.upright.draught,
        kg=Condition(stowed).kg_corrected,
        counter_moment=counter,
        starboard=max([0.0, *moments]),
        port=abs(min([0.0, *moments])),
        entries=entries,
    )


def loss(condition: Condition, *, alternative: bool) -> Loss | None:
    """None with no load, or if she does not come to rest."""
    after = lifting_loss.after_loss(condition) if lift(condition.loading).hook.load else None
    swings = lifting_loss.swings(condition, after, alternative=alternative) if after else []
    if not swings:
        return None
    swing = min(swings, key=lambda each: each.area_2 - each.area_1)
    loaded = lifting_loss.same_side(condition, swing.side)
    marks = swing.start, swing.rest, swing.end
    heels = sorted({*np.arange(swing.start - 10, swing.end, 2.0).tolist(), *marks})
    return Loss(loaded.trace(heels), swing.side.trace(heels), *marks, swing.area_1, swing.area_2)
