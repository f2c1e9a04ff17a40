"""Whether a shape is of the ship's size and in her place. These catch a wrong unit, axis or
origin, and leave wide room for overhangs, bulbs, domes and sponsons."""

import numpy as np

from booklet.geometry.cutting import Array
from booklet.geometry.solid import Solid
from booklet.vessel.schema import Dimensions
from booklet.vessel.shape_keys import Shape

METRES = {"m": 1.0, "mm": 0.001, "cm": 0.01, "ft": 0.3048, "in": 0.0254}

LENGTHS = (0.8, 1.5)  # overall, in lpp
BREADTHS = (0.8, 1.6)  # overall, in the moulded breadth
SHORTFALL, OVERHANG = 0.15, 0.3  # of an end from its perpendicular, in lpp
SMALLEST_PART = 0.003  # of the ship's length


def hull_misfit(hull: Solid, shape: Shape, dimensions: Dimensions) -> str | None:
    """Why the hull cannot be the one that `dimensions` describes."""
    low, high = hull.low, hull.high
    size = high - low
    if not _is_of_size(size, dimensions):
        found = (
            f"the hull is {size[0]:.6g} m long and {size[1]:.6g} m wide, but `dimensions` has "
            f"lpp {dimensions.lpp:g} and breadth {dimensions.breadth:g}"
        )
        for unit, metres in METRES.items():
            if not shape.box and _is_of_size(size * metres / METRES[shape.units], dimensions):
                return f"{found}: {_unit_cure(shape, unit)}"
        return f"{found}: correct one of them; x runs forward, and both sides are needed"
    aft, lpp = dimensions.x_ap, dimensions.lpp
    if not all(-SHORTFALL <= end / lpp <= OVERHANG for end in (aft - low[0], high[0] - aft - lpp)):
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


def hull_doubt(hull: Solid, dimensions: Dimensions) -> str | None:
    """A hull that can float, but whose heights seem to be taken from another baseline."""
    low, high, depth = hull.low[2], hull.high[2], dimensions.depth
    if -0.5 * depth < low < 0.1 * depth and high > 0.9 * depth:
        return None
    return (
        f"the hull lies from z = {low:zg} to {high:zg}, and the depth is {depth:g} m: "
        "check that z = 0 is the baseline and that the hull reaches the deck"
    )


def part_misfit(part: Solid, shape: Shape, hull: Solid) -> str | None:
    """Why a part's file is evidently in another unit.

    A tank may be drawn too large on purpose, to be cut to the hull. Stating its `units` says so,
    and then only a size out of all reason is refused.
    """
    stated = "units" in shape.model_fields_set
    if _is_aboard(part.low, part.high, hull, margin=5.0 if stated else 0.4):
        return None
    scales = {unit: metres / METRES[shape.units] for unit, metres in METRES.items()}
    units = [
        unit
        for unit, scale in scales.items()
        if _is_aboard(part.low * scale, part.high * scale, hull, margin=0.1)
    ]
    if not units:
        return None
    spans = ", ".join(
        f"{axis} = {low:zg} to {high:zg}"
        for axis, low, high in zip("xyz", part.low, part.high, strict=True)
    )
    otherwise = "" if stated else "; or `units: m` if this size is meant"
    return f"it lies at {spans} m, unlike the hull: {_unit_cure(shape, *units)}{otherwise}"


def centre_limits(hull: Solid) -> tuple[Array, Array]:
    """Between which x, y and z a ship's centre of gravity can lie, with a tall crane aboard."""
    size = hull.high - hull.low
    return hull.low - 0.1 * size, hull.high + np.array([*0.1 * size[:2], _headroom(size)])


def _headroom(size: Array) -> float:
    return float(max(size[1], 2 * size[2]))


def _unit_cure(shape: Shape, *units: str) -> str:
    verb = "write" if "units" in shape.model_fields_set else "add"
    lines = " or ".join(f"`units: {unit}`" for unit in units)
    choice = ", whichever its file is in" if len(units) > 1 else ""
    return f"it would fit in another unit, so {verb} {lines}{choice}"


def _is_of_size(size: Array, dimensions: Dimensions) -> bool:
    return bool(
        LENGTHS[0] <= size[0] / dimensions.lpp <= LENGTHS[1]
        and BREADTHS[0] <= size[1] / dimensions.breadth <= BREADTHS[1]
    )


def _is_aboard(low: Array, high: Array, hull: Solid, margin: float) -> bool:
    size = hull.high - hull.low
    return bool(
        (low >= hull.low - margin * size).all()
        and (high <= hull.high + margin * size + [0.0, 0.0, _headroom(size)]).all()
        and (high - low).max() >= SMALLEST_PART * size[0]
    )
