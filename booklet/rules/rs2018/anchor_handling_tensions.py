"""Appendix 3, 1.2: the permissible tension.

Her curve depends on the wire only through its vertical force. So at each waterline the largest
heeling moment that she stands is found for a few such forces, and serves every angle and all pins.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from booklet.reports.anchor_handling import Tensions
from booklet.rules.chapter import Survey
from booklet.rules.check import Criterion
from booklet.rules.condition import Condition, Loading
from booklet.rules.halving import halved
from booklet.rules.rs2018 import anchor_handling_wire as wire
from booklet.rules.rs2018.anchor_handling_wire import HandlingAnchors, Rig
from booklet.rules.service import Situation
from booklet.statics.weights import Weight, total
from booklet.vessel.kinds.anchor_handling import TowingPins

ANGLES = tuple(map(float, range(0, 91, 5)))  # 1.2.2.4; the first is for a stuck anchor (1.2.3)
DRAUGHT_STEP, MOST_DRAUGHTS = 0.25, 5
TRIM_STEP, MOST_TRIMS = 0.01, 3  # of her length
KG_STEP = 0.05
# The moment is interpolated within the first share of itself, and then lowered by the second.
STRAIGHT, IN_HAND = 0.004, 0.005
FIRST_INTERVALS, HALVINGS = 2, 7
FAILS = -1.0  # in place of a moment, where she does not stand even the vertical force


def decimals(rig: Rig) -> int:
    return 1 if rig.design_tension >= 100 else 2


def _spaced(low: float, high: float, step: float, most: int) -> list[float]:
    """In whole centimetres, from `low` or less to `high` or more, but for a millimetre."""
    low, high = math.floor(100 * low + 0.1) / 100, math.ceil(100 * high - 0.1) / 100
    count = min(math.ceil((high - low) / step - 1e-9) + 1, most)
    return [round(each, 2) + 0.0 for each in np.linspace(low, high, max(count, 1)).tolist()]


def waterlines(
    service: HandlingAnchors, survey: Survey, cases: Sequence[Loading]
) -> Iterator[Loading]:
    """Over the draughts of these cases, which are before the wire is loaded, and her trims."""
    if not cases:
        return
    ship = cases[0].ship
    sunk, trimmed = [c.load_line_draught for c in cases], [c.upright.trim for c in cases]
    deepest = math.floor(100 * ship.load_line(service) + 1e-6) / 100
    draughts = _spaced(min(*sunk, deepest), min(max(sunk), deepest), DRAUGHT_STEP, MOST_DRAUGHTS)
    aft, fore = ship.file.operating_limits.trim or (min(0.0, *trimmed), max(0.0, *trimmed))
    least, greatest = ship.form.trim_range()
    trims = _spaced(max(aft, least), min(fore, greatest), TRIM_STEP * ship.length, MOST_TRIMS)
    highest = max(Condition(each).kg_corrected for each in cases)
    kg = service.rig.keys.kg or KG_STEP * math.ceil(highest / KG_STEP)
    kg = math.floor(100 * kg + 1e-6) / 100  # as it is printed
    for trim in reversed(trims):
        for upright in ship.form.at_draughts(draughts, trim):
            if upright.displacement > 0:  # not so beyond her approved tables
                weight = Weight(
                    upright.displacement, upright.above_buoyancy(kg, ship.dimensions.lpp)
                )
                yield Loading(ship, survey.exposure, weight, upright, service=service)


def _meets(condition: Condition, criteria: Sequence[Criterion]) -> bool:
    checks = (each.test(condition) for each in criteria)
    return all(check is None or check.passed for check in checks)


def tensions(service: HandlingAnchors, survey: Survey, loading: Loading) -> Tensions:
    """At one of those waterlines."""
    rig, upright, kg = service.rig, loading.upright, loading.weight.centre[2]
    criteria = survey.criteria(Situation(service))
    within = _meets(Condition(loading), [c for c in criteria if c.own and c.bound == "none"])
    row = Tensions(upright.draught, upright.trim, upright.displacement, kg, {}, not within)
    if not _meets(Condition(loading), [each for each in criteria if each.bound == "upper"]):
        if (allowed := survey.kg_max(loading)) is None:
            none = {each.key: (0.0,) * len(ANGLES) for each in rig.keys.pins}
            return replace(row, kg=None, by_pins=none)
        kg = min(kg, math.floor(100 * allowed) / 100)
        loading = replace(loading, weight=Weight(upright.displacement, loading.gravity_at(kg)))
    # Those of a later chapter, and the designer's, hold under the wire too.
    others = [each for each in criteria if not (each.own or isinstance(each, wire.Slack))]
    most = _greatest_vertical(rig, loading)
    forces, moments = _sampled(lambda force: _greatest_moment(rig, loading, force, others), most)
    by_pins = {
        pins.key: tuple(_permissible(rig, pins, angle, forces, moments) for angle in ANGLES)
        for pins in rig.keys.pins
    }
    return replace(row, kg=kg, by_pins=by_pins)


def _pressed(rig: Rig, loading: Loading, vertical: float) -> Loading | None:
    """With that force at her stern. None if she sinks, or is beyond her approved tables."""
    added = Weight.of(rig.at_the_stern(vertical))
    weight = total([loading.weight, added])
    if (upright := loading.form.upright(weight)) is None:
        return None
    return replace(loading, weight=weight, upright=upright, overload=added)


def _last(holds: Callable[[float], bool], high: float, halvings: int) -> float:
    """The largest value to `high` at which it holds; 0 if at none."""
    return high if holds(high) else halved(holds, 0.0, high, halvings)[0]


def _greatest_vertical(rig: Rig, loading: Loading) -> float:
    """1.3.5."""
    ship = loading.ship

    def dry(vertical: float) -> bool:
        pressed = _pressed(rig, loading, vertical)
        least = wire.least_freeboard(ship)
        return pressed is not None and wire.freeboard_aft(ship, rig, pressed.waterline) >= least

    found = _last(dry, rig.design_tension, 12)
    return found if found == rig.design_tension else found * (1 - IN_HAND)


def _greatest_moment(
    rig: Rig, loading: Loading, vertical: float, others: Sequence[Criterion]
) -> float:
    """1.3.2 to 1.3.4, toward the worse side."""
    pressed = _pressed(rig, loading, vertical)
    if pressed is None or not (pressed.heeling.openings_known and pressed.heeling.deck_edge_known):
        return FAILS
    condition = Condition(pressed)

    def stands(lever: float) -> bool:
        return all(wire.withstands(side, lever) for side in condition.sides)

    if not (stands(0.0) and _meets(condition, others)):
        return FAILS
    # At the greatest heel that 1.3.4 allows, the two levers are equal.
    heels = [(side, wire.greatest_heel(side)) for side in condition.sides]
    top = min(side.curve.at(heel) / math.cos(math.radians(heel)) for side, heel in heels)
    return _last(stands, top * (1 - 1e-6), 11) * condition.displacement


def _sampled(moment: Callable[[float], float], most: float) -> tuple[list[float], list[float]]:
    """From no force to `most`, so closely that straight lines join the points."""
    found = {0.0: moment(0.0)}

    def halve(low: float, high: float, left: int) -> None:
        middle = (low + high) / 2
        found[middle] = moment(middle)
        if abs(found[middle] - (found[low] + found[high]) / 2) <= STRAIGHT * abs(found[middle]):
            return
        if left:
            halve(low, middle, left - 1)
            halve(middle, high, left - 1)
        else:  # a step, which is taken to come at its earliest
            worst = min(found[low], found[middle], found[high])
            found.update(dict.fromkeys((low, middle, high), worst))

    ends = np.linspace(0.0, most, FIRST_INTERVALS + 1).tolist() if most else []
    for low, high in pairwise(ends):
        found[high] = moment(high)
        halve(low, high, HALVINGS)
    forces = sorted(found)
    return forces, [found[force] for force in forces]


def _permissible(
    rig: Rig, pins: TowingPins, angle: float, forces: list[float], moments: list[float]
) -> float:
    """The highest printable tension below which every one holds."""
    scale = 10 ** decimals(rig)
    tried = np.arange(1, math.floor(rig.greatest_tension(pins) * scale + 1e-9) + 1) / scale
    pull = rig.pull(pins, angle, tried)
    holds = pull.moment <= (1 - IN_HAND) * np.interp(pull.vertical, forces, moments, right=FAILS)
    return float(np.append(holds, False).argmin() / scale)
