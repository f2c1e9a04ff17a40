"""4.2.5: the stability of a pontoon."""

import numpy as np

from booklet.quantities import GRAVITY
from booklet.rules import curve_checks
from booklet.rules.check import (
    Check,
    as_far_as,
    criterion,
    each_side,
    needing_deck_edge,
    needs_openings,
)
from booklet.rules.condition import Condition, Heeled, Loading
from booklet.rules.rs2018 import weather
from booklet.statics.curve import LAST_HEEL
from booklet.text import phrase

LEAST_AREA = 0.08  # m·rad
PRESSURE = 540.0  # Pa
WIND_HEEL = phrase("Static heel of a pontoon under wind")


def least_range(length: float) -> float:
    return float(np.interp(length, (100.0, 150.0), (20.0, 15.0)))


@criterion(phrase("Area under the curve to θmax"), "m·rad", exposed=False)
@needs_openings
@each_side
def pontoon_area(condition: Condition, side: Heeled) -> Check:
    """4.2.5.1.1. As G rises the maximum only comes earlier, so the area only falls."""
    end = side.peak[0] if side.peak else 0.0
    check = curve_checks.area("4.2.5.1.1", condition, side, LEAST_AREA, None, end)
    return curve_checks.noting_the_end(check, end, condition)


def wind_lever(loading: Loading) -> float | None:
    """(4.2.5.2), under every book. None beyond her approved table of windage."""
    if (windage := loading.windage) is None:
        return None
    return PRESSURE * windage.area * windage.lever / (1000 * GRAVITY * loading.weight.mass)


def under_wind(condition: Condition, side: Heeled, limit: float | None) -> Check:
    """`limit` is None if her deck edge never reaches the water, or is unknown."""
    lever = wind_lever(condition.loading)
    heel = None if lever is None else side.heel_under(lever)
    check = Check.at_most("4.2.5.1.2", heel, LAST_HEEL / 2 if limit is None else limit)
    if lever is None:
        return check.not_evaluated(weather.NO_WINDAGE)
    if heel is None:
        return check.noting(weather.NO_REST)
    return needing_deck_edge(check, condition)


@criterion(WIND_HEEL, "deg")
@each_side
def pontoon_wind_heel(condition: Condition, side: Heeled) -> Check:
    """4.2.5.1.2."""
    edge = side.righting.deck_edge_angle
    return under_wind(condition, side, None if edge is None else edge / 2)


@criterion(phrase("Range of the righting lever curve"), "deg", exposed=False)
@needs_openings
@each_side
def pontoon_range(condition: Condition, side: Heeled) -> Check:
    """4.2.5.1.3: from her angle of equilibrium."""
    (start, end), limit = side.positive_range or (0.0, 0.0), least_range(condition.ship.length)
    check = Check.at_least("4.2.5.1.3", end - start, limit)
    return as_far_as(start + limit, check, condition, side)
