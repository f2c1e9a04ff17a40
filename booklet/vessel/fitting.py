"""Whether a shape is of the ship's size and in her place. These catch a wrong unit, axis or
origin, and leave wide room for overhangs, bulbs, domes and sponsons."""

from dataclasses import replace

import numpy as np

from booklet.geometry.cutting import Array
from booklet.geometry.solid import Solid
from booklet.vessel.axes import METRES, Axes, Placed, is_stated
from booklet.vessel.cures import Cure, find_cure, is_between_perpendiculars, is_of_size
from booklet.vessel.meshes.formats import is_ghs
from booklet.vessel.schema import Dimensions
from booklet.vessel.shape_keys import Shape

SMALLEST_PART = 0.003  # of the ship's length
TALLEST = 1.6  # in depths: above a forecastle or a poop of one tier
HOLLOW = 0.02  # of the block about her
_TURNS = ("axes", "x_positive", "z_positive", "shift")


class Doubt(str):
    """A misfit that is only likely: a warning, where any other is a refusal."""


class Half(str):
    """A hull that would fit if she were mirrored in y = 0."""


def hull_misfit(hull: Solid, shape: Shape, dimensions: Dimensions) -> str | None:
    """Why the hull cannot be the one that `dimensions` describes, with the lines that cure it.
    Its surface need not be closed yet."""
    cure = find_cure(hull, shape, dimensions) if isinstance(hull, Placed) else None
    refusal = out_of_place(hull, dimensions)
    if cure and cure.half and not cure.certain:
        return Half("it is half a hull: export both sides")
    doubt = _too_tall(hull, shape, dimensions)
    if cure and cure.causes:
        message = _worded(cure, hull, shape, dimensions)
        if cure.certain or refusal:
            return message
        doubt = f"{message}. Besides, {doubt}" if doubt else message
    return refusal or (Doubt(doubt) if doubt else None)


def _worded(cure: Cure, hull: Solid, shape: Shape, dimensions: Dimensions) -> str:
    lines = cure.present.lines_to(cure.axes)
    stated = any(is_stated(shape, line[1:].partition(":")[0]) for line in lines)
    message = (
        f"the hull lies at {_spans(hull)} m, and `dimensions` has lpp {dimensions.lpp:g}, breadth "
        f"{dimensions.breadth:g} and depth {dimensions.depth:g}: {'; '.join(cure.causes)}: "
        f"if `dimensions` is right, {'write' if stated else 'add'} {' and '.join(lines)}"
    )
    # Not as lines to paste: those are the cure alone.
    kept = [f"`{name}` as `{cure.present.written(name)}`" for name in dict.fromkeys(cure.judged)]
    return f"{message}; or, if that is meant, state {' and '.join(kept)}" if kept else message


def out_of_place(hull: Solid, dimensions: Dimensions) -> str | None:
    """With no cure by keys, which a hull of several bodies cannot have."""
    low, high = hull.low, hull.high
    size = high - low
    if not is_of_size(size, dimensions):
        return (
            f"the hull is {size[0]:.6g} m long and {size[1]:.6g} m wide, but `dimensions` has "
            f"lpp {dimensions.lpp:g} and breadth {dimensions.breadth:g}: correct one of them"
        )
    aft, lpp = dimensions.x_ap, dimensions.lpp
    if not is_between_perpendiculars(low[0], high[0], dimensions):
        return (
            f"the hull lies from x = {low[0]:zg} to {high[0]:zg}, but the perpendiculars are at "
            f"{aft:g} and {aft + lpp:g}: set `dimensions.x_ap` to the x of the aft perpendicular"
        )
    if min(-low[1], high[1]) < 0.1 * size[1]:
        return f"the hull lies from y = {low[1]:zg} to {high[1]:zg}: move its centreplane to y = 0"
    if not low[2] < dimensions.summer_draught <= high[2] + 1e-6 * size[2]:
        return (
            f"the hull lies from z = {low[2]:zg} to {high[2]:zg}, so it cannot float at the summer "
            f"draught, {dimensions.summer_draught:g} m: z runs up from the baseline to the deck"
        )
    return None


def _too_tall(hull: Solid, shape: Shape, dimensions: Dimensions) -> str | None:
    depth = dimensions.depth
    if not shape.mesh or shape.sheer or shape.deck_height is not None:
        return None
    if hull.high[2] <= TALLEST * depth:
        return None
    return (
        f"the hull rises to z = {hull.high[2]:.4g}, far above the depth of {depth:g} m, and all of "
        "it counts as buoyant: to cut off deckhouses, masts and cranes, add "
        f"`deck_height: {depth:g}`, or give the deck's x and z under `sheer`, and list what is "
        "enclosed under `buoyant`"
    )


def hull_doubt(hull: Solid, dimensions: Dimensions, *, of_bodies: bool = False) -> str | None:
    """A hull that can float, but whose heights seem to be taken from another baseline, or which
    seems to be her plating alone."""
    low, high, depth = hull.low[2], hull.high[2], dimensions.depth
    lowest = -np.inf if of_bodies else -0.5 * depth  # legs may reach far below the baseline
    if not (lowest < low < 0.1 * depth and high > 0.9 * depth):
        return (
            f"the hull lies from z = {low:zg} to {high:zg}, and the depth is {depth:g} m: "
            "check that z = 0 is the baseline and that the hull reaches the deck"
        )
    if hull.volume < HOLLOW * dimensions.lpp * dimensions.breadth * depth:
        return (
            f"the hull encloses only {hull.volume:.4g} m³: if it is drawn as plating with a "
            "thickness, export her moulded surface instead"
        )
    return None


def part_misfit(part: Solid, shape: Shape, hull: Solid) -> str | None:
    """Why a part's file is evidently in another unit, or in the axes of the hull's file.

    A tank may be drawn too large on purpose, to be cut to the hull. Stating its `units` says so,
    and then only a size out of all reason is refused.
    """
    axes = part.axes if isinstance(part, Placed) else Axes.of(shape)
    in_file = axes.to_file(np.array([part.low, part.high]))

    def is_aboard(trial: Axes, margin: float) -> bool:
        corners = trial.to_ship(in_file)
        return _is_aboard(corners.min(axis=0), corners.max(axis=0), hull, margin)

    ghs = is_ghs(shape.mesh or "")
    stated = is_stated(shape, "units")
    aboard = is_aboard(axes, margin=5.0 if stated or ghs else 0.4)
    units = [axes.units] if aboard or ghs else list(METRES)
    own_axes = any(is_stated(shape, name) for name in _TURNS)
    if isinstance(hull, Placed) and not own_axes and (not ghs or hull.axes.units == "ft"):
        turned = replace(axes, **{name: getattr(hull.axes, name) for name in _TURNS})
        trials = [replace(turned, units=unit) for unit in units]
        trials.sort(key=lambda trial: trial.units != hull.axes.units)
        fitting = [trial for trial in trials if is_aboard(trial, margin=0.1)]
        if turned != axes and fitting:
            message = (
                f"it lies at {_spans(part)} m, and is not placed as the hull's file is: if both "
                f"are from one model, add {' and '.join(axes.lines_to(fitting[0]))}; otherwise "
                "state `shift` as `[0, 0, 0]`"
            )
            return Doubt(message) if aboard else message
    units = [unit for unit in units if is_aboard(replace(axes, units=unit), margin=0.1)]
    if aboard or not units:
        return None
    lines = " or ".join(f"`units: {unit}`" for unit in units)
    choice = ", whichever its file is in" if len(units) > 1 else ""
    otherwise = "" if stated else f"; or state `units` as `{axes.units}` if this size is meant"
    return (
        f"it lies at {_spans(part)} m, unlike the hull: it would fit in another unit, so "
        f"{'write' if stated else 'add'} {lines}{choice}{otherwise}"
    )


def centre_limits(hull: Solid) -> tuple[Array, Array]:
    """Between which x, y and z a ship's centre of gravity can lie, with a tall crane aboard."""
    size = hull.high - hull.low
    return hull.low - 0.1 * size, hull.high + np.array([*0.1 * size[:2], _headroom(size)])


def _headroom(size: Array) -> float:
    return float(max(size[1], 2 * size[2]))


def _spans(solid: Solid) -> str:
    limits = zip("xyz", solid.low.round(3), solid.high.round(3), strict=True)
    return ", ".join(f"{axis} = {low:zg} to {high:zg}" for axis, low, high in limits)


def _is_aboard(low: Array, high: Array, hull: Solid, margin: float) -> bool:
    size = hull.high - hull.low
    return bool(
        (low >= hull.low - margin * size).all()
        and (high <= hull.high + margin * size + [0.0, 0.0, _headroom(size)]).all()
        and (high - low).max() >= SMALLEST_PART * size[0]
    )
