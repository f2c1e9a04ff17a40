"""The keys that would put a hull's file where `dimensions` says that she is."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import permutations, product
from statistics import median

import numpy as np

from booklet.geometry.cutting import Array
from booklet.geometry.solid import point
from booklet.geometry.views import crossings
from booklet.vessel import hull_form
from booklet.vessel.axes import METRES, Axes, Placed, is_stated
from booklet.vessel.meshes.formats import is_ghs
from booklet.vessel.schema import Dimensions
from booklet.vessel.shape_keys import Shape

LENGTHS = (0.8, 1.5)  # overall, in lpp
BREADTHS = (0.8, 1.6)  # overall, in the moulded breadth
SHORTFALL, OVERHANG = 0.15, 0.3  # of an end from its perpendicular, in lpp
NEAR, FAR = 0.02, 0.1  # of the depth or the breadth: a keel or a centreplane off zero
DEEP = 0.3  # of the depth: more than a keel hangs below the baseline
LIKELY, PLAIN = 0.15, 0.6  # that the bow is reversed
INVERTED, SEEMS_INVERTED = 0.03, 0.01  # by how much she is fuller below than above
HABIT = 0.1  # how much better other axes must fit than the present ones


@dataclass
class Cure:
    present: Axes
    axes: Axes
    half: bool = False
    causes: list[str] = field(default_factory=list)
    certain: bool = False
    judged: list[str] = field(default_factory=list)
    """Keys that only her form speaks against. Stating one as it is overrules that."""

    def add(self, cause: str, *, certain: bool = True, judged: str | None = None) -> None:
        self.causes.append(cause)
        self.certain |= certain
        self.judged += [judged] if judged else []


def is_of_size(size: Array, dimensions: Dimensions) -> bool:
    return bool(
        LENGTHS[0] <= size[0] / dimensions.lpp <= LENGTHS[1]
        and BREADTHS[0] <= size[1] / dimensions.breadth <= BREADTHS[1]
    )


def is_between_perpendiculars(low: float, high: float, dimensions: Dimensions) -> bool:
    aft, lpp = dimensions.x_ap, dimensions.lpp
    return all(-SHORTFALL <= end / lpp <= OVERHANG for end in (aft - low, high - aft - lpp))


def find_cure(hull: Placed, shape: Shape, dimensions: Dimensions) -> Cure | None:
    """None if no keys would give her the right size. With no causes if she needs none."""
    search = _Search(hull, shape, dimensions)
    if not search.choose_axes():
        return None
    search.centre()
    search.stand_upright()
    search.head_forward()
    search.doubt_upright()
    return search.cure


class _Search:
    """Each step settles some keys, and those after it see the hull as these place her."""

    def __init__(self, hull: Placed, shape: Shape, dimensions: Dimensions) -> None:
        self.hull, self.shape, self.dimensions = hull, shape, dimensions
        self.cure = Cure(hull.axes, hull.axes)
        # The corners of her extent come first, and are exact.
        self.in_file = hull.axes.to_file(np.vstack([hull.low, hull.high, hull_form.scatter(hull)]))

    def view(self, axes: Axes | None = None) -> tuple[Array, Array, Array]:
        """Her least and greatest coordinates, and points on her."""
        points = (axes or self.cure.axes).to_ship(self.in_file)
        return points[:2].min(axis=0), points[:2].max(axis=0), points[2:]

    def section(self, axis: int, at: float) -> Array:
        """Points in which a plane across this axis cuts her."""
        order = np.roll(np.arange(3), -axis)
        vertices = self.cure.axes.to_ship(self.hull.axes.to_file(self.hull.vertices))[:, order]
        before = (vertices[:, 0] < at)[self.hull.faces]
        met = self.hull.faces[before.any(axis=1) & ~before.all(axis=1)]
        return crossings(vertices[met], at)[:, np.argsort(order)]

    def move(self, axis: int, distance: float) -> None:
        shift = np.array(self.cure.axes.shift)
        shift[axis] = round(shift[axis] + distance, 4 if self.dimensions.lpp < 20 else 3)
        self.cure.axes = replace(self.cure.axes, shift=point(shift))

    def choose_axes(self) -> bool:
        present = self.hull.axes
        fits = list(self.fits())
        if not fits:
            return False
        _, self.cure.half, best = min(fits, key=lambda fit: fit[0])
        own = [(half, axes) for _, half, axes in fits if axes == present]
        if own and (is_stated(self.shape, "axes") or best.axes == present.axes):
            self.cure.half, best = own[0]
        self.cure.axes = best
        if best.units != present.units:
            self.cure.add("it would fit in another unit")
        if best.axes != present.axes:
            along, across, up = tuple(best.axes)
            cause = f"the file's {along} runs along her, its {across} across and its {up} up"
            self.cure.add(cause, judged="axes" if own else None)
        return True

    def fits(self) -> Iterator[tuple[float, bool, Axes]]:
        """Each unit and order of axes that gives her size, whole or as a half, with its misfit."""
        present, size = self.hull.axes, self.dimensions
        fixed = is_ghs(self.shape.mesh or "")
        units = [present.units] if fixed else list(METRES)
        orders = list(map("".join, permutations("xyz")))
        if fixed or self.shape.offsets:
            orders = [present.axes]
        for unit, order, half in product(units, orders, (False, True)):
            axes = replace(present, units=unit, axes=order)
            if axes != present:
                axes = replace(axes, shift=(0.0, 0.0, 0.0))
            extent = np.abs(axes.matrix @ (self.in_file[1] - self.in_file[0])) * [1, 1 + half, 1]
            if not is_of_size(extent, size) or (half and self.shape.offsets):
                continue
            if axes != present and extent[2] < 0.999 * size.summer_draught:
                continue
            if (misfit := self.misfit(axes, half)) is not None:
                yield misfit, half, axes

    def misfit(self, axes: Axes, half: bool) -> float | None:
        """How unlike the ship of `dimensions` she would be. None if she cannot be such a half."""
        size, changed = self.dimensions, axes.axes != self.hull.axes.axes
        low, high, points = self.view(axes)
        middle = _centreplane(low, high, points, half)
        if middle is None:
            return None
        # Almost any wrong breadth fits half a hull on her side, so her form must speak for that.
        if half and changed:
            side = hull_form.cut_side(points)
            if side is None or abs((low, high)[side][1]) > NEAR * size.breadth:
                return None
        extent = (high - low) * [1, 1 + half, 1]
        length, breadth, height = np.log(
            np.maximum(extent / [size.lpp, size.breadth, size.depth], 1e-9)
        )
        centred = points - [0.0, middle, 0.0]
        amidships = np.sort(points[np.abs(points[:, 0] - points[:, 0].mean()) <= extent[0] / 4, 2])
        baseline = np.abs([low[2], high[2], *amidships[:1], *amidships[-1:]]).min()
        return float(
            abs(length)
            + 2 * abs(breadth)
            + (0.2 * height if height > 0 else -height)  # she may have a deckhouse
            + 0.3 * hull_form.end_breadth(centred)
            + (0.0 if half else 3 * hull_form.lopsidedness(centred))
            + 0.2 * (abs(middle) > NEAR * size.breadth)
            + 0.2 * (baseline > FAR * size.depth)
            + HABIT * changed
        )

    def centre(self) -> None:
        low, high, points = self.view()
        middle = _centreplane(low, high, points, self.cure.half) or 0.0
        breadth = high[1] - low[1]
        if self.cure.half:
            off, certain = abs(middle) > 0.001 * (high - low).max(), True
        else:
            # A sponson or a crane on one side moves her extent, but not most of her sections.
            cuts = [self.section(0, x)[:, 1] for x in np.linspace(low[0], high[0], 7)[1:-1]]
            middles = [(cut.min() + cut.max()) / 2 for cut in cuts if len(cut)] or [middle]
            certain = min(-low[1], high[1]) < 0.1 * breadth
            middle = middle if certain else float(median(middles))
            off = certain or (abs(middle) > NEAR / 2 * breadth and not self.shape.shift)
        if off:
            self.move(1, -middle)
            self.cure.add(
                f"her centreplane is at y = {middle:z.6g}",
                certain=certain,
                judged=None if certain else "shift",
            )

    def stand_upright(self) -> None:
        size = self.dimensions
        low, high, points = self.view()
        planes, breadths = hull_form.uprightness(points)
        in_place = abs(low[2]) <= FAR * size.depth
        if in_place:
            inverted = max(planes, breadths) < -INVERTED and not self.shape.offsets
        else:
            hanging = abs(high[2]) <= NEAR * size.depth
            inverted = planes < (INVERTED / 3 if hanging else -INVERTED)
        if inverted and not is_stated(self.shape, "z_positive"):
            x, y, _ = self.cure.axes.shift
            self.cure.axes = replace(self.cure.axes, z_positive="down", shift=(x, y, 0.0))
            self.cure.add("she lies keel up", judged="z_positive" if in_place else None)
            low, high, _ = self.view()
        # A dome or a skeg may reach below the baseline, but seldom amidships.
        amidships = self.section(0, (low[0] + high[0]) / 2)[:, 2]
        keel = float(low[2])
        if keel < 0 and len(amidships):
            keel = float(amidships.min())
            if keel > 0 and high[2] > 0.9 * size.depth:
                keel = 0.0
        afloat = low[2] < size.summer_draught <= high[2] + 1e-6 * size.depth
        short = high[2] < 0.9 * size.depth
        far = keel > FAR * size.depth or keel < -(FAR if short else DEEP) * size.depth
        near = -NEAR * size.depth - size.keel_thickness <= keel <= NEAR * size.depth
        settled = self.shape.shift is not None and not self.cure.causes
        if not near and not (afloat and settled):
            self.move(2, -keel)
            self.cure.add(
                f"her keel is at z = {keel:z.6g}, off the baseline",
                certain=not afloat or (far and not self.shape.offsets),
                judged="shift" if afloat and not self.cure.causes else None,
            )

    def doubt_upright(self) -> None:
        """A full hull is nearly as wide at her bottom as at her deck, and only her waterplanes
        show that she is keel up. That proves nothing, so no other step builds on it."""
        axes = self.cure.axes
        if self.cure.certain or self.shape.offsets or is_stated(self.shape, "z_positive"):
            return
        low, high, points = self.view()
        if axes.z_positive == "down" or hull_form.uprightness(points)[0] >= -SEEMS_INVERTED:
            return
        self.cure.axes = replace(axes, z_positive="down", shift=(*axes.shift[:2], 0.0))
        amidships = self.section(0, (low[0] + high[0]) / 2)[:, 2]
        self.move(2, -float(amidships.min() if len(amidships) else self.view()[0][2]))
        if self.view()[1][2] < 0.9 * self.dimensions.depth:  # turned, she would not reach her deck
            self.cure.axes = axes
            return
        cause = "she is fuller below than above, and seems to lie keel up"
        self.cure.add(cause, certain=False, judged="z_positive")

    def head_forward(self) -> None:
        size = self.dimensions
        score = hull_form.bow_forward(self.view()[2], size.summer_draught)
        reverse = score < -LIKELY and not is_stated(self.shape, "x_positive")
        if reverse:
            other = "aft" if self.cure.axes.x_positive == "forward" else "forward"
            self.cure.axes = replace(self.cure.axes, x_positive=other)
            plain = score < -PLAIN and not self.shape.offsets
            cause = f"her bow {'is' if plain else 'seems to be'} at the after end"
            self.cure.add(cause, certain=plain, judged="x_positive")
        low, high, _ = self.view()
        if is_between_perpendiculars(low[0], high[0], size):
            return
        waterline = self.section(2, size.summer_draught)[:, 0]
        distance = size.x_ap + size.lpp - (waterline.max() if len(waterline) else high[0])
        cause = "the shift puts her stem on the forward perpendicular at the summer waterline"
        for origin, share in (
            ("aft perpendicular", 0),
            ("midships", 0.5),
            ("forward perpendicular", 1),
        ):
            exact = size.x_ap + share * size.lpp - self.cure.axes.shift[0]
            if abs(exact - distance) < 0.01 * size.lpp:
                distance, cause = exact, f"the file's x seems to start at her {origin}"
        if not is_between_perpendiculars(low[0] + distance, high[0] + distance, size):
            distance = size.x_ap + (size.lpp - low[0] - high[0]) / 2
            cause = "the shift gives her equal overhangs"
        self.move(0, distance)
        otherwise = "" if reverse else ", or set `dimensions.x_ap` instead"
        self.cure.add(f"{cause} (check that on her lines plan{otherwise})", certain=not reverse)


def _centreplane(low: Array, high: Array, points: Array, half: bool) -> float | None:
    """None if nothing tells at which side a half was cut."""
    if not half:
        return float(low[1] + high[1]) / 2
    sides = float(low[1]), float(high[1])
    nearest = min(sides, key=abs)
    if abs(nearest) <= 0.001 * (high - low).max():
        return nearest
    side = hull_form.cut_side(points)
    return None if side is None else sides[side]
