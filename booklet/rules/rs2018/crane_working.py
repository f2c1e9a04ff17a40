"""4.1.8 of 2018: a crane at work, and when she loses her load."""

import math
from collections.abc import Callable
from dataclasses import replace

from booklet.rules.check import (
    Check,
    as_far_as,
    criterion,
    each_side,
    needing_deck_edge,
    needs_openings,
)
from booklet.rules.condition import Condition, Heeled, Loading
from booklet.rules.rs2018 import crane_loss, crane_states
from booklet.rules.rs2018.crane_checks import (
    RECONSTRUCTED,
    UNSTABLE,
    against_wind,
    in_sea,
    lacking,
    lacks_roll,
    wind_lever,
    worst,
)
from booklet.rules.rs2018.crane_states import Sea, initial_heel, keys_of
from booklet.rules.rs2018.lifting_gear import lift
from booklet.rules.rs2018.lifting_loss import BEYOND_TABLES, after_loss
from booklet.rules.ship import Ship
from booklet.statics.form import SIGN, Side
from booklet.statics.hydrostatics import Waterline
from booklet.text import phrase

GREATEST_HEEL, GREATEST_ROLL = 10.0, 5.0  # degrees, (4.1.8.1.1-1) and (4.1.8.1.1-2)

NO_DAMPING = phrase(
    "Not evaluated: the damping (App. 2, 1.4) is an input. Give “floating_crane.damping”, or [] "
    "to leave it out."
)
NO_SYSTEM = phrase(
    "Not evaluated: she has anti-heeling tanks. Give “floating_crane.automatic_anti_heeling”."
)
NO_POSITIONS = phrase("Not evaluated: this needs the place of each opening. Give “openings”.")
SWAMPED = phrase("She capsizes or floods in her swing.")


def vanishing_angle(side: Heeled) -> float:
    """θv, or where she floods if that is first."""
    return side.positive_range[1] if side.positive_range else 0.0


def extent(side: Heeled) -> float:
    """θv − θ0."""
    return side.positive_range[1] - side.positive_range[0] if side.positive_range else 0.0


def static_heel(condition: Condition, side: Heeled, sea: Sea) -> float | None:
    """4.1.8.4: θ0 + θs."""
    heel = initial_heel(condition, side)
    return None if heel is None else heel + sea.blow.heel(condition.displacement, condition.gm)


@in_sea(phrase("Heel from the load, the wind and the roll"), "deg", rolling=True)
def crane_heel(condition: Condition, side: Heeled, sea: Sea) -> Check:
    """4.1.8.1.1."""
    edge, heel = side.righting.deck_edge_angle, static_heel(condition, side, sea)
    limit = min(crane_states.bilge_angle(condition, side), math.inf if edge is None else edge)
    if heel is None:
        return Check.at_most("4.1.8.1.1", None, limit).noting(UNSTABLE)
    return needing_deck_edge(Check.at_most("4.1.8.1.1", heel + sea.roll, limit), condition)


@in_sea(phrase("Static heel from the load and the wind"), "deg", rolling=False)
def crane_static_heel(condition: Condition, side: Heeled, sea: Sea) -> Check:
    """(4.1.8.1.1-1), and the crane's own limit."""
    limit = min(0.2 * extent(side) + 2, GREATEST_HEEL, lift(condition.loading).crane.keys.heel)
    return Check.at_most("4.1.8.1.1", static_heel(condition, side, sea), limit)


@criterion(phrase("Amplitude of roll at work"), "deg")
@needs_openings
@each_side
def crane_roll(condition: Condition, side: Heeled) -> Check | None:
    """(4.1.8.1.1-2), and the crane's own limit."""
    keys = keys_of(condition.ship)
    if not keys.sea_state:
        return None
    limit = min(0.15 * extent(side) - 1, GREATEST_ROLL, keys.greatest_roll or math.inf)
    check = Check.at_most("4.1.8.1.1", crane_states.roll(condition) or 0.0, limit)
    own = phrase("Not evaluated: give the crane’s own limit, “floating_crane.greatest_roll”.")
    return lacking(
        check.noting(RECONSTRUCTED), lacks_roll(condition), None if keys.greatest_roll else own
    )


def least_height(ship: Ship) -> float:
    """4.1.8.1.2 and 4.1.8.1.7."""
    return max(0.6, 0.025 * ship.dimensions.breadth)


def _openings(clause: str, loading: Loading, side: Side, heel: float, water: Waterline) -> Check:
    """(4.1.8.1.7), with the draught at each opening."""
    ship, angle = loading.ship, math.radians(heel)
    heights = [
        (z - water.at(x)) * math.cos(angle) - across * math.sin(angle)
        for opening in ship.file.openings or ()
        if opening.closure == "open"
        for x, y, z in [opening.at]
        for across in ((y, -y) if opening.mirrored else (SIGN[side] * y,))
    ]
    if heights:
        return Check.at_least(clause, min(heights), least_height(ship))
    check = Check(clause, None, least_height(ship), "at least", True)
    if ship.file.openings is None or ship.vessel.tables.flooding_angle:
        return check.not_evaluated(NO_POSITIONS)
    return check.noting(phrase("No opening is open."))


@in_sea(phrase("Height of the openings at the static heel"), "m", rolling=False)
def crane_openings(condition: Condition, side: Heeled, sea: Sea) -> Check:
    """4.1.8.1.2."""
    heel, loading = static_heel(condition, side, sea), condition.loading
    if heel is not None and abs(heel) < side.end:
        water = loading.heeling.waterline(SIGN[side.side] * heel)
        if math.isfinite(water.draught):
            return _openings("4.1.8.1.2", loading, side.side, heel, water)
    return Check.at_least("4.1.8.1.2", None, least_height(condition.ship))


@criterion(phrase("Area from the static heel to the largest lever"), "m·rad")
@needs_openings
@each_side
def crane_area(condition: Condition, side: Heeled) -> Check:
    """4.1.8.1.3."""
    vanishing = vanishing_angle(side)
    area = side.area(None, side.peak[0]) if side.peak else 0.0
    limit = max(0.115 - 0.00075 * (vanishing - 20), 0.100)
    return Check.at_least("4.1.8.1.3", area, limit).noting(RECONSTRUCTED)


@criterion(phrase("From the static heel to the largest lever"), "deg")
@needs_openings
@each_side
def crane_peak(condition: Condition, side: Heeled) -> Check:
    """4.1.8.1.4."""
    angle = side.peak[0] - side.positive_range[0] if side.peak and side.positive_range else None
    return Check.at_least("4.1.8.1.4", angle, 10.0).noting(RECONSTRUCTED)


def range_of(clause: str, condition: Condition, side: Heeled, limit: float) -> Check:
    check = Check.at_least(clause, extent(side), limit)
    return as_far_as((side.equilibrium or 0.0) + limit, check, condition, side)


@criterion(phrase("Range of stability from the static heel"), "deg")
@needs_openings
@each_side
def crane_range(condition: Condition, side: Heeled) -> Check:
    """4.1.8.1.4."""
    return range_of("4.1.8.1.4", condition, side, 20.0).noting(RECONSTRUCTED)


@criterion(phrase("Largest lever if the anti-heeling system fails"), "m")
@needs_openings
@each_side
def crane_system_failure(condition: Condition, side: Heeled) -> Check | None:
    """4.1.8.1.5. It has kept her upright, and does not answer the jib, the load, or both."""
    ship, (crane, _, hook) = condition.ship, lift(condition.loading)
    automatic = keys_of(ship).automatic_anti_heeling
    if automatic is None and any(tank.content == "anti-heeling" for tank in ship.file.tanks):
        return Check.at_least("4.1.8.1.5", None, 0.25).not_evaluated(NO_SYSTEM)
    if not automatic:
        return None
    load, jib = hook.load * crane.head(hook)[1], sum(i.mass * i.tcg for i in crane.moved(hook))
    own, sign = condition.gravity[1] - condition.upright.tcb, SIGN[side.side]
    # One side stands for both in a symmetric ship, so there a moment counts whichever way it acts.
    toward = [abs(m) if condition.symmetric else sign * m for m in (load, jib, load + jib)]
    further = max(max(toward) / condition.displacement - sign * own, 0.0)
    end = vanishing_angle(side)
    lever = side.curve.less_cosine(further).largest(0.0, max(end, 0.0))[1]
    return Check.at_least("4.1.8.1.5", lever, 0.25)


Swing = Callable[[Condition, Heeled, float], Check]  # without the load, from a heel


def thrown(condition: Condition, side: Heeled, after: Condition) -> list[Heeled]:
    """The sides to which she may swing, without the load, from a heel toward this one."""
    alike = condition.symmetric or after.symmetric
    return [each for each in after.sides if alike or each.side != side.side]


def _lost(clause: str, condition: Condition, side: Heeled, sea: Sea, swing: Swing) -> Check | None:
    """4.1.8.7: she lies at θ0 + θr toward this side, and swings to the other."""
    if not lift(condition.loading).hook.load:
        return None
    if (after := after_loss(condition)) is None:
        return Check(clause, None, None, "at least", None, (BEYOND_TABLES,))
    if (heel := initial_heel(condition, side)) is None:
        return Check(clause, None, None, "at least", False, (UNSTABLE,))
    check = worst(swing(after, each, -heel - sea.roll) for each in thrown(condition, side, after))
    # Damping could only help her, so without it a failure proves no more than a pass.
    if check and keys_of(condition.ship).damping is None:
        return replace(check, value=None, passed=None, notes=(NO_DAMPING,))
    return check


@in_sea(phrase("Capsizing lever when the load is lost"), "m", rolling=True)
def crane_loss_capsizing(condition: Condition, side: Heeled, sea: Sea) -> Check | None:
    """4.1.8.1.6."""

    def swing(after: Condition, toward: Heeled, start: float) -> Check:
        lever = crane_loss.capsizing_lever(toward, start, keys_of(after.ship).damping or ())
        return against_wind("4.1.8.1.6", after, lever, sea, 2.0)

    return _lost("4.1.8.1.6", condition, side, sea, swing)


@in_sea(phrase("Largest lever, against twice the wind’s"), "m", rolling=False)
def crane_lever(condition: Condition, side: Heeled, sea: Sea) -> Check:
    """4.1.8.1.6: with the load, and without it."""
    if (after := after_loss(condition)) is None:
        return Check("4.1.8.1.6", None, None, "at least", None, (BEYOND_TABLES,))
    curves = [(condition, side), *((after, each) for each in after.sides)]
    checks = [
        Check.at_least("4.1.8.1.6", each.peak and each.peak[1], 2 * wind_lever(own, sea))
        for own, each in curves
    ]
    return min(checks, key=lambda check: check.margin)


@in_sea(phrase("Height of the openings when the load is lost"), "m", rolling=True)
def crane_loss_openings(condition: Condition, side: Heeled, sea: Sea) -> Check | None:
    """4.1.8.1.7."""

    def swing(after: Condition, toward: Heeled, start: float) -> Check:
        damping = keys_of(after.ship).damping or ()
        heel = crane_loss.dynamic_heel(toward, start, wind_lever(after, sea), damping)
        if heel is None:
            return Check.at_least("4.1.8.1.7", None, least_height(after.ship)).noting(SWAMPED)
        return _openings("4.1.8.1.7", after.loading, toward.side, heel, after.loading.waterline)

    return _lost("4.1.8.1.7", condition, side, sea, swing)


CRITERIA = (
    *(crane_heel, crane_static_heel, crane_roll, crane_openings, crane_area, crane_peak),
    *(crane_range, crane_system_failure, crane_loss_capsizing, crane_lever, crane_loss_openings),
)
