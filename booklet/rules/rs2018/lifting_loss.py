"""App. 3, 3.5, 3.6 and 3.7.2: her swing once the load is lost.

The load, the jib and the counter-ballast are all in G, which gives the levers of 3.6.2 and 3.6.3.
"""

import math
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from booklet.rules.check import Check, criterion, needs_openings
from booklet.rules.condition import Condition, Heeled, Loading, shared
from booklet.rules.rs2018.lifting_gear import lift
from booklet.rules.service import Service
from booklet.rules.ship import Exposure, Ship
from booklet.statics.form import SIGN
from booklet.statics.weights import Weight, total
from booklet.text import Figure, phrase

LOSS_RATIO = {"sheltered": 1.00, "exposed": 1.40}  # 3.5.1
LOSS_MARGIN = {"sheltered": 0.0, "exposed": 0.037}  # 3.7.2

CAPSIZES = phrase("She has no position of equilibrium with this load.")
NO_REST_AFTER = phrase("She has no position of equilibrium once the load is lost.")
BEYOND_TABLES = phrase("Not evaluated: without the load she is beyond her approved tables.")


class Swing(NamedTuple):
    """Once the load is lost. Both areas lie between her curve without it and the axis."""

    side: Heeled  # that she swings to, without the load
    start: float  # her heel with the load, in degrees toward that side
    rest: float
    end: float

    @property
    def area_1(self) -> float:
        return -self.side.curve.area(self.start, self.rest)

    @property
    def area_2(self) -> float:
        return self.side.curve.area(self.rest, self.end)


@lru_cache(maxsize=64)
def _floated(ship: Ship, service: Service, exposure: Exposure, weight: Weight) -> Loading | None:
    """A search tries many loads, and many heights of G, that leave the same ship behind."""
    upright = ship.form_in(service).upright(weight)
    return Loading(ship, exposure, weight, upright, service=service) if upright else None


def _unloaded(loaded: Loading) -> Loading | None:
    crane, _, hook = lift(loaded)
    left = total([loaded.weight, Weight(-hook.load, crane.head(hook))])
    x, y, z = (round(axis, 9) for axis in left.centre)
    weight = Weight(round(left.mass, 7), (x, y, z))
    if (bare := _floated(loaded.ship, loaded.service, loaded.exposure, weight)) is None:
        return None
    loading = replace(loaded, weight=weight, upright=bare.upright)
    vars(loading)["heeling"] = bare.heeling  # which asks nothing of her liquids or her hook
    return loading


@shared
def after_loss(condition: Condition) -> Condition | None:
    """The jib and the counter-ballast stay as they are. None beyond her approved tables."""
    loaded = condition.loading
    if not lift(loaded).hook.load:
        return condition
    if (loading := _unloaded(loaded)) is None:
        return None
    rise = (condition.kg - loaded.weight.centre[2]) * loaded.weight.mass / loading.weight.mass
    return Condition(loading, loading.weight.centre[2] + rise)


def swings(before: Condition, after: Condition, *, alternative: bool = False) -> list[Swing]:
    """From each heel at which she may lie. Empty if she does not come to rest, before or after."""
    heels = [(side, side.equilibrium) for side in before.sides]
    starts = [SIGN[side.side] * heel for side, heel in heels if heel is not None]
    starts += [-start for start in starts if before.symmetric]
    found = []
    for side in after.sides:
        sign = SIGN[side.side]
        from_here = [sign * start for start in starts]
        from_here += [-start for start in from_here if after.symmetric]
        if side.positive_range is None or not from_here:
            return []
        (rest, end), start = side.positive_range, min(from_here)
        if start > rest + 1e-6:
            continue  # she swings the other way
        if alternative:
            end = min(end, _second_crossing_loaded(before, after, side))
        found.append(Swing(side, start, rest, max(rest, end)))
    return found


def same_side(condition: Condition, side: Heeled) -> Heeled:
    """Its curve toward that side, for which one serves if she is symmetric."""
    return next((each for each in condition.sides if each.side == side.side), condition.sides[0])


def _second_crossing_loaded(before: Condition, after: Condition, side: Heeled) -> float:
    """3.7.2: of the curve with the load and CBHL2; or their nearest, if they never meet."""
    loaded = same_side(before, side)
    curve = loaded.curve.less_cosine(SIGN[side.side] * (after.gravity[1] - before.gravity[1]))
    heel, lever = curve.largest(0.0, side.end)
    crossing = curve.crossing(0.0, heel, rising=False) if lever > 0 else heel
    return math.inf if crossing is None else crossing


def _loss(
    clause: str, condition: Condition, ratio: float, margin: float, *, alternative: bool
) -> Check | None:
    """Area 2 against so many times area 1, and so much more."""
    if not lift(condition.loading).hook.load:
        return None
    if (after := after_loss(condition)) is None:
        return Check(clause, None, None, "at least", None, (BEYOND_TABLES,))
    found = swings(condition, after, alternative=alternative)
    if not found:
        rests = any(side.equilibrium is not None for side in condition.sides)
        return Check(clause, None, None, "at least", False, (NO_REST_AFTER if rests else CAPSIZES,))
    worst = min(found, key=lambda swing: swing.area_2 - ratio * swing.area_1)
    note = phrase(
        "Area 1 is {area} m·rad. Without the load she comes to rest at {heel}°.",
        area=Figure(worst.area_1, 3),
        heel=Figure(abs(worst.rest), 1),
    )
    check = Check.at_least(clause, worst.area_2, ratio * worst.area_1 + margin)
    return check.amended((note,), None if after.symmetric else worst.side.side)


@criterion(phrase("Loss of the load: area 2"), "m·rad")
@needs_openings
def load_loss(condition: Condition) -> Check | None:
    """3.5.1."""
    ratio = LOSS_RATIO[lift(condition.loading).waters]
    return _loss("App. 3, 3.5.1", condition, ratio, 0.0, alternative=False)


@criterion(load_loss.title, "m·rad")
@needs_openings
def alternative_loss(condition: Condition) -> Check | None:
    """3.7.2."""
    margin = LOSS_MARGIN[lift(condition.loading).waters]
    return _loss("App. 3, 3.7.2", condition, 1.0, margin, alternative=True)
