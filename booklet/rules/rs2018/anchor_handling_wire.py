"""Appendix 3, 1.1 and 1.3: what the wire does to her, and the criteria under it."""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from booklet.geometry.cutting import Array
from booklet.language import translated
from booklet.rules.check import (
    Check,
    Criterion,
    as_far_as,
    criterion,
    each_side,
    needing_deck_edge,
    needs_openings,
)
from booklet.rules.condition import Condition, Heeled, Loading, shared
from booklet.rules.levers import Lever, Opposed
from booklet.rules.rs2018 import supply
from booklet.rules.service import Service
from booklet.rules.ship import Ship
from booklet.statics.curve import LAST_HEEL
from booklet.statics.hydrostatics import Waterline
from booklet.text import phrase
from booklet.vessel.kinds.anchor_handling import AnchorHandling, TowingPins, Wire
from booklet.vessel.schema import Item
from booklet.vessel.wording import listed, suggestion
from booklet.vessel.work_keys import Work

REGIME = "anchor-handling"
LEAST_ANGLE = 5.0  # 1.2.2.3
LEAST_AREA = 0.070  # m·rad, 1.3.2
LEAST_LEVER = 0.2  # m, 1.3.3
GREATEST_HEEL = 15.0  # 1.3.4.3
STERN_FREEBOARD = 0.005  # of L, 1.3.5
OVERCOME = phrase("The righting lever does not reach that of the wire.")


class Pull(NamedTuple):
    """For one tension, or for each of many."""

    dip: Array  # β, in degrees
    vertical: Array  # F_v, t
    moment: Array  # M_ah, t·m


@dataclass(frozen=True)
class Rig:
    keys: AnchorHandling
    breadth: float

    @property
    def design_tension(self) -> float:
        """F_d of 1.1.1."""
        return max(self.keys.winch_pull, self.keys.brake_holding)

    def greatest_tension(self, pins: TowingPins) -> float:
        return min(pins.greatest_tension or math.inf, self.design_tension)

    def pins_of(self, wire: Wire) -> TowingPins:
        return next(each for each in self.keys.pins if wire.pins in (None, each.key))

    def from_stern(self, pins: TowingPins) -> float:
        return pins.x - self.keys.roller[0]

    def above_thrust(self, pins: TowingPins) -> float:
        return pins.z - self.keys.thrust_height

    def pull(self, pins: TowingPins, angle: float, tension: float | Array) -> Pull:
        """1.1.1. The wire dips as it heels her most, or further if her bollard pull could not
        hold it so level."""
        alpha = math.radians(angle)
        y = min(pins.y + self.from_stern(pins) * math.tan(alpha), self.breadth / 2)
        h_sin_alpha = self.above_thrust(pins) * math.sin(alpha)
        held = 1.5 * self.keys.bollard_pull
        least = np.arccos(held / np.maximum(tension * math.cos(alpha), held))
        beta = np.maximum(math.pi / 2 - math.atan2(h_sin_alpha, y), least)
        moment = tension * (h_sin_alpha * np.cos(beta) + y * np.sin(beta))
        return Pull(np.degrees(beta), tension * np.sin(beta), moment)

    def pull_of(self, wire: Wire) -> Pull:
        return self.pull(self.pins_of(wire), wire.angle, wire.tension)

    def at_the_stern(self, vertical: float) -> Item:
        """On the centreline, at the top of the roller."""
        name, (x, z) = translated(phrase("Vertical force of the wire")), self.keys.roller
        return Item(name=name, mass=vertical, lcg=x, vcg=z, overload=True)


@dataclass(frozen=True, eq=False, kw_only=True)
class HandlingAnchors(Service):
    rig: Rig

    def at_work(self, work: Work) -> tuple[Item, ...]:
        if work.wire is None or self.work_misfit(work):
            return ()
        return (self.rig.at_the_stern(float(self.rig.pull_of(work.wire).vertical)),)

    def work_misfit(self, work: Work) -> str | None:
        wire, known = work.wire, [each.key for each in self.rig.keys.pins]
        if wire is None:
            return f"the regime `{REGIME}` needs a wire: add `wire: {{tension: …, angle: …}}`"
        if wire.pins is None and len(known) > 1:
            return f"she has several pairs of pins: add `wire.pins`, one of {listed(known)}"
        if wire.pins is not None and wire.pins not in known:
            return f"she has no pins `{wire.pins}`: {suggestion(wire.pins, known)}"
        if wire.tension > (most := self.rig.greatest_tension(self.rig.pins_of(wire))):
            cause = f"`wire.tension` is {wire.tension:g}, and her gear takes at most {most:g} t"
            return f"{cause} at those pins: give no more, in tonnes"
        if wire.angle < LEAST_ANGLE and not wire.stuck_anchor:
            cause = f"`wire.angle` is {wire.angle:g}, and the rule takes at least {LEAST_ANGLE:g}°"
            return f"{cause}: give that in degrees, or `stuck_anchor: true` if she lies over one"
        return None


class Slack(Criterion):
    """One that holds before the wire is loaded."""


def before_the_wire(given: Criterion) -> Slack:
    """1.3.1: until then she is held to all that she is at other times."""
    slack = Slack(**vars(given.at_rest()))
    if given.id != "weather":
        return slack
    # Under its own id, its areas would be drawn on the curve that she has under the wire.
    title = phrase("{criterion}, with the wire slack", criterion=given.title)
    return replace(slack, id="slack_weather", title=title)


def wire_lever(loading: Loading) -> Lever | None:
    """1.1.1: her displacement includes the vertical force. None if she has no wire out."""
    service, wire = loading.service, loading.work.wire
    if wire is None or not isinstance(service, HandlingAnchors):
        return None
    return Lever.of("HL", cosine=float(service.rig.pull_of(wire).moment) / loading.weight.mass)


@shared
def _opposed(condition: Condition, side: Heeled) -> Opposed | None:
    lever = wire_lever(condition.loading)
    return Opposed(side, lever) if lever else None


def greatest_heel(side: Heeled) -> float:
    """1.3.4: where GZ is half its maximum, where the deck edge immerses, or 15°."""
    half = side.heel_under(side.peak[1] / 2) if side.peak else None
    angles = half, side.righting.deck_edge_angle, GREATEST_HEEL
    return min(angle for angle in angles if angle is not None)


def withstands(side: Heeled, lever: float) -> bool:
    """1.3.2 to 1.3.4 together, under lever·cos θ."""
    opposed = Opposed(side, Lever.of("HL", cosine=lever))
    return (
        opposed.heel is not None
        and opposed.heel <= greatest_heel(side)
        and opposed.reserve() >= LEAST_AREA
        and opposed.largest >= LEAST_LEVER
    )


def _on_the_whole_curve(check: Check, condition: Condition, side: Heeled) -> Check:
    """What a part of the curve meets, the whole does."""
    opposed = _opposed(condition, side)
    if check.passed or (opposed and opposed.second_crossing is not None):
        return check
    return as_far_as(LAST_HEEL, check, condition, side)


@criterion(phrase("Area between GZ and the lever of the wire"), "m·rad")
@needs_openings
@each_side
def wire_area(condition: Condition, side: Heeled) -> Check | None:
    """1.3.2: to the second crossing, or the flooding angle."""
    if (opposed := _opposed(condition, side)) is None:
        return None
    check = Check.at_least("App. 3, 1.3.2", opposed.reserve(), LEAST_AREA)
    return _on_the_whole_curve(check, condition, side)


@criterion(phrase("Largest GZ above the lever of the wire"), "m")
@needs_openings
@each_side
def wire_residual_lever(condition: Condition, side: Heeled) -> Check | None:
    """1.3.3."""
    if (opposed := _opposed(condition, side)) is None:
        return None
    check = Check.at_least("App. 3, 1.3.3", opposed.largest, LEAST_LEVER)
    return _on_the_whole_curve(check, condition, side)


@criterion(phrase("Heel from the wire"), "deg")
@needs_openings
@each_side
def wire_heel(condition: Condition, side: Heeled) -> Check | None:
    """1.3.4."""
    if (opposed := _opposed(condition, side)) is None:
        return None
    check = Check.at_most("App. 3, 1.3.4", opposed.heel, greatest_heel(side))
    return check.noting(OVERCOME) if opposed.heel is None else needing_deck_edge(check, condition)


def least_freeboard(ship: Ship) -> float:
    return STERN_FREEBOARD * ship.length


def freeboard_aft(ship: Ship, rig: Rig, waterline: Waterline) -> float:
    """To her deck at the stern, or to the top of the roller if that is nearer the water."""
    return min(z - waterline.at(x) for x, z in filter(None, (supply.stern(ship), rig.keys.roller)))


@criterion(phrase("Freeboard at the stern under the wire"), "m", bound="none")
def wire_freeboard(condition: Condition) -> Check | None:
    """1.3.5. What it allows over a stuck anchor is for the plan of that operation."""
    loading, ship = condition.loading, condition.ship
    if loading.work.wire is None or not isinstance(loading.service, HandlingAnchors):
        return None
    freeboard = freeboard_aft(ship, loading.service.rig, loading.waterline)
    return Check.at_least("App. 3, 1.3.5", freeboard, least_freeboard(ship))


UNDER_THE_WIRE = wire_area, wire_residual_lever, wire_heel, wire_freeboard
