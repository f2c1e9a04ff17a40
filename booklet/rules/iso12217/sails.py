"""7.7.3: a boat's stiffness under sail, by calculation."""

import math
from collections.abc import Sequence

import numpy as np

from booklet.reports.boat_hull import SailStiffness, WindStiffness
from booklet.rules.iso12217 import limits
from booklet.rules.iso12217.craft import Craft, Demand, Finding, unless_openings_unknown
from booklet.rules.iso12217.floating import HEELS, Heeled, moment_curves
from booklet.rules.iso12217.limits import Category
from booklet.text import Phrase, phrase

STIFFNESS = Demand(
    "wind_stiffness", phrase("Wind that she stands under sail"), "m/s", "at least", "light-craft"
)
STEEPEST_UNDER_SAIL = 45.0  # 7.7.3.4

SailPlan = tuple[float, float, bool]  # A'_S, h'_CE + h_LP, and whether it is reefed


def stiffness(
    craft: Craft, sides: Sequence[Heeled], plans: Sequence[SailPlan], category: Category
) -> Finding[WindStiffness]:
    required = limits.SAIL_WIND[category]
    rows = tuple(
        min((_under_sail(craft, side, plan, required) for side in sides), key=lambda row: row.speed)
        for plan in plans
    )
    check, reefed = STIFFNESS.judged("7.7.3", rows[0].speed, required), False
    if not check.passed and len(rows) > 1:
        note: Phrase = phrase("With her sails reefed (7.7.4.2).")
        check, reefed = STIFFNESS.judged("7.7.3", rows[1].speed, required, note), True
    return Finding((unless_openings_unknown(craft, check),), WindStiffness(rows, reefed))


def _under_sail(craft: Craft, side: Heeled, plan: SailPlan, required: float) -> SailStiffness:
    """The curves meet within the limit in any wind up to the one that this finds."""
    area, lever, reefed = plan
    cos = np.cos(np.radians(HEELS))
    righting = side.moments + 294 * craft.beam * cos
    heeling = 0.75 * area * lever * cos**1.3  # formula (12), in a wind of 1 m/s
    floods = side.downflooding_angle
    limit = STEEPEST_UNDER_SAIL if floods is None else min(floods, STEEPEST_UNDER_SAIL)
    square = float((side.up_to(limit, righting) / side.up_to(limit, heeling)).max())
    return SailStiffness(
        reefed=reefed,
        area=area,
        lever=lever,
        required_speed=required,
        upright_moment=float(heeling[0]) * required**2,
        heel_limit=limit,
        speed=math.sqrt(max(square, 0.0)) if limit > 0 else 0.0,
        curves=moment_curves(side, righting, heeling * required**2),
    )
