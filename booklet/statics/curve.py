"""A lever against heel: cubic pieces through exact values and slopes, with steps where needed.

SciPy's piecewise polynomials would serve, but a table of allowable KG builds and solves tens of
thousands of curves, and their overhead for each call is many times the work.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate
from operator import itemgetter

import numpy as np

from booklet.geometry.cutting import Array

Sampler = Callable[[Array], tuple[Array, Array]]  # heels to values and slopes per degree
Column = Array | list[float]
Piece = tuple[float, float, float, float]  # a cubic's coefficients, over 0 to 1

LAST_HEEL = 90.0
FIRST_STEP = 10.0
HALVINGS = 16  # a very light barge lifts her bilge within a twentieth of a degree
NO_LEVER = 1e-9  # m: what rounding leaves of one
# m. A turn so slight, and so near zero, is rounding: with GM = 0 it would pass for a loss of
# stability.
RIPPLE = 1e-9


def cubic(width: float, first: float, second: float, leaving: float, arriving: float) -> Piece:
    """Through two values, with a slope at each."""
    rise, leaving, arriving = second - first, leaving * width, arriving * width
    return first, leaving, 3 * rise - 2 * leaving - arriving, leaving + arriving - 2 * rise


def solve(piece: Piece, level: float) -> float:
    """Where between 0 and 1 a cubic passes a level that lies between its ends."""
    a, b, c, d = piece
    a -= level
    if a == 0:
        return 0.0
    low, high = 0.0, 1.0
    t = min(max(-a / (b + c + d), 0.0), 1.0) if b + c + d else 0.5
    for _ in range(60):
        value = a + t * (b + t * (c + t * d))
        if value * a > 0:
            low = t
        else:
            high = t
        slope = b + t * (2 * c + 3 * t * d)
        following = t - value / slope if slope else -1.0
        if not low <= following <= high:
            following = (low + high) / 2
        if abs(following - t) < 1e-12:
            break
        t = following
    return t


def turns(piece: Piece) -> list[float]:
    """Where between 0 and 1 a cubic has a maximum or a minimum, in order."""
    _, b, c, d = piece
    discriminant = c * c - 3 * b * d
    if discriminant <= 0:
        return []
    root = -(c + math.copysign(math.sqrt(discriminant), c))
    return sorted(t for t in (b / root, root / (3 * d) if d else 0.0) if 0 < t < 1)


def _listed(column: Column) -> list[float]:
    return column if isinstance(column, list) else list(column.tolist())


class Curve:
    """Heels are in degrees and never fall; one that is repeated is a step. It holds lists: with
    so few nodes, NumPy would take longer to start than to work."""

    def __init__(self, heels: Column, values: Column, slopes: Column) -> None:
        self._heels, self._values, self._slopes = _listed(heels), _listed(values), _listed(slopes)
        self.first, self.last = self._heels[0], self._heels[-1]
        self._turned: dict[bool, Curve] = {}
        self._areas: list[float] = []
        self._crossings: dict[tuple[float, float, bool], float | None] = {}

    @property
    def heels(self) -> Array:
        return np.array(self._heels)

    @property
    def values(self) -> Array:
        return np.array(self._values)

    @property
    def slopes(self) -> Array:
        return np.array(self._slopes)

    @classmethod
    def foundered(cls) -> "Curve":
        """Of a ship that founders as soon as she heels, and has no lever at all."""
        return cls([0.0] * 2, [0.0] * 2, [0.0] * 2)

    @classmethod
    def sampled(cls, sample: Sampler, tolerance: float, start: float = 0.0) -> "Curve":
        """From `start` to 90°. Each interval is halved until the cubic over it foretells the
        sample at its middle within the tolerance; that sample is kept too, so the error left is
        several times smaller. The curve stops short of the first sample that is not a number."""
        heels = np.arange(start, LAST_HEEL + 1, FIRST_STEP)
        nodes = np.array([heels, *sample(heels)])
        middles, width = heels[:-1] + FIRST_STEP / 2, FIRST_STEP
        for _ in range(HALVINGS):
            after = nodes[0].searchsorted(middles)
            _, first, leaving = nodes[:, after - 1]
            _, second, arriving = nodes[:, after]
            values, slopes = sample(middles)
            foretold = (first + second) / 2 + (leaving - arriving) * (width / 8)
            foretold_slopes = (second - first) * (1.5 / width) - (leaving + arriving) / 4
            error = np.abs(values - foretold) + np.abs(slopes - foretold_slopes) * (width / 4)
            nodes = np.concatenate([nodes, [middles, values, slopes]], axis=1)
            nodes = nodes[:, nodes[0].argsort()]
            rough, width = middles[error > tolerance], width / 2
            if not len(rough):
                break
            middles = (rough[:, None] + (-width / 2, width / 2)).ravel()
        count = max(1, int(np.isfinite(nodes[1]).cumprod().sum()))
        return cls(*nodes[:, :count])

    @classmethod
    def chained(cls, parts: Sequence["Curve"]) -> "Curve":
        """One after another, with a step wherever one ends and the next begins."""
        if len(parts) == 1:
            return parts[0]
        joined = cls(parts[0]._heels.copy(), parts[0]._values.copy(), parts[0]._slopes.copy())
        for part in parts[1:]:
            joined._heels += part._heels
            joined._values += part._values
            joined._slopes += part._slopes
        joined.last = parts[-1].last
        return joined

    def _with_nodes(self, heels: Array, values: Array, slopes: Array) -> "Curve":
        joined = Curve.chained([self, Curve(heels, values, slopes)])
        order = np.argsort(joined.heels, kind="stable")
        return Curve(joined.heels[order], joined.values[order], joined.slopes[order])

    def evaluate(self, heels: Array) -> tuple[Array, Array]:
        """Values and slopes. At a step, those before it."""
        nodes, known, slopes = self.heels, self.values, self.slopes
        after = np.clip(np.searchsorted(nodes, heels), 1, len(nodes) - 1)
        before = after - 1
        width = nodes[after] - nodes[before]
        t = np.where(width > 0, heels - nodes[before], 0.0)
        width = np.where(width > 0, width, 1.0)
        t /= width
        rise = (known[after] - known[before]) / width
        leaving, arriving = slopes[before], slopes[after]
        c, d = 3 * rise - 2 * leaving - arriving, leaving + arriving - 2 * rise
        values = known[before] + width * t * (leaving + t * (c + t * d))
        return values, leaving + t * (2 * c + 3 * t * d)

    def between(self, start: float, end: float) -> "Curve":
        if (start, end) == (self.first, self.last):
            return self
        inside = self._inside(start, end)
        (first, leaving), (last, arriving) = self._point(start), self._point(end)
        return Curve(
            [start, *self._heels[inside], end],
            [first, *self._values[inside], last],
            [leaving, *self._slopes[inside], arriving],
        )

    def _inside(self, start: float, end: float) -> slice:
        """The nodes between two heels, with the far side of a step at the first."""
        heels = self._heels
        first = min(bisect_left(heels, start) + 1, bisect_right(heels, start))
        return slice(first, bisect_left(heels, end))

    def less_sine(self, amplitude: float) -> "Curve":
        if not amplitude:
            return self
        angles = np.radians(self.heels)
        slopes = self.slopes - math.radians(amplitude) * np.cos(angles)
        return Curve(self.heels, self.values - amplitude * np.sin(angles), slopes)

    def less_cosine(self, amplitude: float) -> "Curve":
        if not amplitude:
            return self
        angles = np.radians(self.heels)
        slopes = self.slopes + math.radians(amplitude) * np.sin(angles)
        return Curve(self.heels, self.values - amplitude * np.cos(angles), slopes)

    def less(self, other: "Curve", factor: float) -> "Curve":
        """This, less a multiple of a curve that has no step."""
        extra = np.setdiff1d(other.heels[other.heels < self.last], self.heels)
        own = self._with_nodes(extra, *self.evaluate(extra)) if len(extra) else self
        values, slopes = other.evaluate(own.heels)
        return Curve(own.heels, own.values - factor * values, own.slopes - factor * slopes)

    def with_opposite(self, opposite: "Curve") -> "Curve":
        """Both start upright. The curve of the opposite side becomes the part at negative heel."""
        upright = self._values[0] if abs(self._values[0]) > 1e-8 else 0.0  # rounding is not a list
        return Curve(
            [-heel for heel in opposite._heels[:0:-1]] + self._heels,
            [-value for value in opposite._values[:0:-1]] + [upright] + self._values[1:],
            opposite._slopes[:0:-1] + self._slopes,
        )

    def _piece(self, index: int) -> tuple[float, float, Piece]:
        heels, values, slopes = self._heels, self._values, self._slopes
        width = heels[index + 1] - heels[index]
        piece = cubic(width, values[index], values[index + 1], slopes[index], slopes[index + 1])
        return heels[index], width, piece

    def _index(self, heel: float) -> int:
        return min(bisect_left(self._heels, heel, 1), len(self._heels) - 1) - 1

    def _point(self, heel: float) -> tuple[float, float]:
        index = self._index(heel)
        start, width, (a, b, c, d) = self._piece(index)
        if not width:
            return a, self._slopes[index]
        t = (heel - start) / width
        return a + t * (b + t * (c + t * d)), (b + t * (2 * c + 3 * t * d)) / width

    def at(self, heel: float) -> float:
        return self._point(heel)[0]

    def slope(self, heel: float) -> float:
        """Per radian."""
        return math.degrees(self._point(heel)[1])

    def _intervals(self) -> Iterator[tuple[float, float, float, float, float, float]]:
        """The heels, the values and the slopes at both ends of each."""
        heels, values, slopes = self._heels, self._values, self._slopes
        return zip(heels, heels[1:], values, values[1:], slopes, slopes[1:], strict=False)

    def _area_to(self, heel: float) -> float:
        if not self._areas:
            areas = [
                (end - start) * ((first + second) / 2 + (end - start) * (leaving - arriving) / 12)
                for start, end, first, second, leaving, arriving in self._intervals()
            ]
            self._areas = list(accumulate(areas, initial=0.0))
        index = self._index(heel)
        start, width, (a, b, c, d) = self._piece(index)
        t = (heel - start) / width if width else 0.0
        return self._areas[index] + width * t * (a + t * (b / 2 + t * (c / 3 + t * d / 4)))

    def area(self, start: float, end: float) -> float:
        """Under the curve, in m·rad; nothing if the end is not beyond the start."""
        return math.radians(self._area_to(end) - self._area_to(start)) if end > start else 0.0

    def _monotone(self, start: float) -> "Curve":
        """The same curve with a node at each turning point. Most questions start from upright or
        beyond, and for those the other side is left out."""
        one_side = start >= 0
        if one_side not in self._turned:
            first = self._index(0.0) if one_side else 0
            part = Curve(self._heels[first:], self._values[first:], self._slopes[first:])
            part._add_turns()
            self._turned[one_side] = part
        return self._turned[one_side]

    def _add_turns(self) -> None:
        # A piece's slope is a weighted mean of three: it cannot turn if they share a sign.
        suspects = [
            index
            for index, (start, end, first, second, leaving, arriving) in enumerate(
                self._intervals()
            )
            if leaving * arriving <= 0
            or leaving * (3 * (second - first) - (end - start) * (leaving + arriving)) <= 0
        ]
        for index in reversed(suspects):
            start, width, piece = self._piece(index)
            a, b, c, d = piece
            for t in reversed(turns(piece) if width else ()):
                value = a + t * (b + t * (c + t * d))
                slight = min(abs(value - a), abs(value - a - b - c - d)) <= RIPPLE
                if not (slight and abs(value) <= RIPPLE):
                    self._heels.insert(index + 1, start + t * width)
                    self._values.insert(index + 1, value)
                    self._slopes.insert(index + 1, 0.0)

    def crossings(self, level: float, *, rising: bool) -> list[float]:
        """Every heel at which the curve passes a level in that direction."""
        return list(self._passes(level, self.first, rising))

    def _passes(self, level: float, start: float, rising: bool) -> Iterator[float]:
        curve = self._monotone(start)
        values, level = curve._values, float(level)
        first = curve._index(start)
        was_under = values[first] < level
        for index in range(first + 1, len(values)):
            if (values[index] < level) is not was_under:
                if was_under is rising:
                    heel, width, piece = curve._piece(index - 1)
                    if (heel := heel + width * solve(piece, level)) >= start:
                        yield heel
                was_under = not was_under

    def crossing(self, level: float, start: float, *, rising: bool) -> float | None:
        """The first of them from `start` on."""
        key = level, start, rising
        if key not in self._crossings:
            self._crossings[key] = next(self._passes(level, start, rising), None)
        return self._crossings[key]

    def points(self, start: float, end: float) -> list[tuple[float, float]]:
        """Heel and value at both ends and every node between: the curve turns only at these."""
        curve = self._monotone(start)
        inside = curve._inside(start, end)
        between = zip(curve._heels[inside], curve._values[inside], strict=True)
        return [(start, self.at(start)), *between, (end, self.at(end))]

    def first_beyond(self, size: float, start: float) -> float:
        """The first value after `start` that is larger than this, either way; or 0."""
        curve = self._monotone(start)
        following = curve._values[bisect_right(curve._heels, start) :]
        return next((value for value in following if abs(value) > size), 0.0)

    def largest(self, start: float, end: float) -> tuple[float, float]:
        """Heel and value."""
        return max(self.points(start, end), key=itemgetter(1))

    def peaks(self, start: float, end: float, prominence: float) -> list[float]:
        """Heels of the maxima that rise so far above the dip before them. The end is one if the
        curve is still rising there."""
        found: list[float] = []
        points = self.points(start, end)
        top, bottom, climbing = points[0], points[0][1], False
        for heel, value in points:
            if climbing and value < top[1] - prominence:
                found.append(top[0])
                bottom, climbing = value, False
            elif climbing:
                top = (heel, value) if value > top[1] else top
            elif value > bottom + prominence:
                top, climbing = (heel, value), True
            else:
                bottom = min(bottom, value)
        return [*found, top[0]] if climbing else found
