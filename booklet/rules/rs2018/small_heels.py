"""3.9.8 and 3.9.9: the heels of a ship under 24 m, which her low deck edge limits."""

from booklet.rules.check import ROUNDING, Check, criterion, each_side, needing_deck_edge
from booklet.rules.condition import Condition, Heeled
from booklet.rules.methods.crowding import crowds
from booklet.rules.rs2018.passenger import NO_CROWD, NO_REST, crowding_angle
from booklet.text import phrase

FREEBOARD = 0.1  # m, 3.9.9

NO_LINES = phrase(
    "Not evaluated: the freeboard that is left when she heels needs her lines. Give “hull” a shape."
)
MEASURED = phrase("Measured at trials.")
WORSE_THAN_TRIED = phrase(
    "Not evaluated: crowding alone heels her more than she heeled at the turning trial."
)


def _lesser(limit: float, angle: float | None) -> float:
    return limit if angle is None else min(limit, angle)


def to_deck_edge(
    clause: str, condition: Condition, side: Heeled, heel: float | None, limit: float
) -> Check:
    """At most this limit, or the angle at which the deck immerses if that is less."""
    check = Check.at_most(clause, heel, _lesser(limit, side.righting.deck_edge_angle))
    return needing_deck_edge(check, condition)


@criterion(phrase("Heel from crowding to one side"), "deg", exposed=False)
@each_side
def crowding_heel(condition: Condition, side: Heeled) -> Check:
    """3.9.9."""
    limit = _lesser(12.0, side.righting.freeboard_angle(FREEBOARD))
    if not crowds(condition.ship):
        return Check.at_most("3.9.9", None, limit).not_evaluated(NO_CROWD)
    check = Check.at_most("3.9.9", crowding_angle(condition, side), limit)
    if check.value is None:
        return check.noting(NO_REST)
    if check.passed and condition.ship.vessel.hull is None:
        return check.not_evaluated(NO_LINES)
    return needing_deck_edge(check, condition)


def _tried(clause: str, key: str, limit: float, condition: Condition, side: Heeled) -> Check:
    keys = condition.ship.file.small_ship
    heel: float | None = getattr(keys.turning, key) if keys and keys.turning else None
    check = to_deck_edge(clause, condition, side, heel, limit)
    if heel is not None:
        return check.noting(MEASURED)
    return check.not_evaluated(
        phrase("Not evaluated: give “small_ship.turning.{key}” from her trials.", key=key)
    )


@criterion(phrase("Heel on turning, at trials"), "deg", bound="none")
@each_side
def trial_heel(condition: Condition, side: Heeled) -> Check:
    """3.9.8.1."""
    return _tried("3.9.8.1", "heel", 12.0, condition, side)


@criterion(phrase("Heel from crowding while turning, at trials"), "deg", bound="none")
@each_side
def trial_crowded_heel(condition: Condition, side: Heeled) -> Check:
    """3.9.8.2. A trial says nothing of a loading that is plainly worse than hers then was."""
    check = _tried("3.9.8.2", "crowded_heel", 15.0, condition, side)
    if not check.passed or check.value is None or not crowds(condition.ship):
        return check
    at_rest = crowding_angle(condition, side)
    worse = at_rest is None or at_rest > check.value + ROUNDING
    return check.not_evaluated(WORSE_THAN_TRIED) if worse else check
