"""4.4.1.2 and 4.4.3 (since Circular 1335, 4.4.2.2 and 4.4.4): the heel under the gust."""

import math
from collections.abc import Callable, Hashable
from dataclasses import astuple
from functools import lru_cache
from typing import cast

import numpy as np

from booklet.geometry.solid import Point, Solid
from booklet.geometry.views import crossings
from booklet.reports.berth import Angles
from booklet.reports.gust import Gust
from booklet.rules.check import (
    Check,
    Criterion,
    criterion,
    each_side,
    needing_deck_edge,
    needs_openings,
)
from booklet.rules.condition import Condition, Heeled, shared
from booklet.rules.methods import gust
from booklet.rules.ship import Ship
from booklet.statics.form import SIGN, Heeling, Side
from booklet.text import phrase

GREATEST = 10.0  # degrees
SETTLED = 1e-5  # m
LIMITED_BY = (
    phrase("The limit is the immersion of the deck edge."),
    phrase("The limit is the immersion of the fender."),
    phrase("The limit is the emergence of the middle of the bilge."),
)


def middle_of_the_bilge(hull: Solid, x: float, side: Side) -> Point:
    """Where a line at 45° touches the section."""
    section = crossings(hull.triangles, x)
    reach = SIGN[side] * section[:, 1] - section[:, 2]
    touching = section[reach > reach.max() - 1e-6]
    _, y, z = (np.min(touching, axis=0) + np.max(touching, axis=0)) / 2
    return x, float(y), float(z)


@lru_cache(maxsize=8)
def _points(ship: Ship, low: Side) -> tuple[tuple[Point, ...], Point]:
    """The fender of the low side, and the bilge of the high one."""
    keys, hull, size = ship.file.berth_connected, ship.vessel.hull, ship.dimensions
    assert keys is not None
    fender = tuple((x, SIGN[low] * y, z) for x, y, z in keys.fender)
    if keys.bilge:
        x, y, z = keys.bilge
        return fender, (x, -SIGN[low] * y, z)
    assert hull is not None
    high: Side = "port" if low == "starboard" else "starboard"
    return fender, middle_of_the_bilge(hull, size.x_ap + size.lpp / 2 + 1e-7, high)


def _reached(clearance: Callable[[float], float]) -> float | None:
    """The heel at which it is zero, by false position: over 10° it is all but straight."""
    (low, above), (high, below) = ((heel, clearance(heel)) for heel in (0.0, GREATEST))
    if above <= 0 or below > 0:
        return 0.0 if above <= 0 else None
    for _ in range(40):
        heel = low + (high - low) * above / (above - below)
        if abs(left := clearance(heel)) < SETTLED:
            return heel
        low, above, high, below = (
            (heel, left, high, below) if left > 0 else (low, above, heel, left)
        )
    return low


@lru_cache(maxsize=64)
def _fender_and_bilge(
    ship: Ship, heeling: Heeling, side: Side
) -> tuple[float | None, float | None]:
    """As she sinks or rises with heel."""
    fender, bilge = _points(ship, side)
    waterline = lru_cache(heeling.waterline)

    def dry(points: tuple[Point, ...], heel: float) -> float:
        water, slope = waterline(SIGN[side] * heel), math.tan(math.radians(SIGN[side] * heel))
        return min(z - water.at(x) - y * slope for x, y, z in points)

    return (
        _reached(lambda heel: dry(fender, heel)) if fender else None,
        _reached(lambda heel: -dry((bilge,), heel)),
    )


def angles(condition: Condition, side: Heeled) -> Angles:
    edge = side.righting.deck_edge_angle
    others = _fender_and_bilge(condition.ship, cast(Hashable, condition.loading.heeling), side.side)
    return Angles(edge if edge is not None and edge <= GREATEST else None, *others)


def permissible(found: Angles) -> float:
    return min([GREATEST, *(angle for angle in astuple(found) if angle is not None)])


def _heel(condition: Condition, side: Heeled, wind: Gust, wording: gust.Wording) -> float | None:
    """Before Circular 1335, 4.4.1.2 cites formula (4.3.3.3) alone, and not the curve of 4.3.3.4."""
    if not wording.by_formula:
        return gust.heel(condition, side, wind, wording)
    if side.equilibrium is None or condition.gm <= 0:
        return None
    added = gust.DEGREES * 1000 * wind.steady / (condition.displacement * condition.gm)
    return side.equilibrium + added


def gust_heel(clause: str, pressure: gust.Pressure, wording: gust.Wording) -> Criterion:
    @shared
    def blowing(condition: Condition) -> Gust | None:
        return gust.gust(condition.loading, pressure, wording)

    @criterion(phrase("Heel of a berth-connected ship under the gust"), "deg")
    @needs_openings
    @each_side
    def berth_heel(condition: Condition, side: Heeled) -> Check:
        wind, found = blowing(condition), angles(condition, side)
        limit = permissible(found)
        if wind is None:
            return Check.at_most(clause, None, limit).not_evaluated(gust.NO_WINDAGE)
        heel = _heel(condition, side, wind, wording)
        if heel is None or heel > side.end:
            reason = phrase("Under the gust she floods or does not come to rest.")
            return Check.at_most(clause, None, limit).noting(reason, *wording.notes)
        why = [note for note, at in zip(LIMITED_BY, astuple(found), strict=True) if at == limit]
        check = Check.at_most(clause, heel, limit).noting(*why[:1], *wording.notes)
        return needing_deck_edge(check, condition)

    return berth_heel
