"""A lever against heel: cubic pieces through exact values and slopes, with steps where needed.

SciPy's piecewise polynomials would serve, but a table of allowable KG builds and solves tens of
thousands of curves, and their overhead for each call is many times the work.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np

from booklet.geometry.cutting import Array

Sampler = Callable[[Array], tuple[Array, Array]]  # heels to values and slopes per degree
Piece = tuple[float, float, float, float]  # a cubic's coefficients, over 0 to 1

LAST_HEEL = 90.0
FIRST_STEP = 10.0
HALVINGS = 16  # a very light barge lifts her bilge within a twentieth of a degree
RIPPLE = 1e-9  # a turn so slight is rounding: with GM = 0 it would pass for a loss of stability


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


class Curve:
    """Heels are in degrees and never fall; one that is repeated is a step."""

    def __init__(self, heels: Array, values: Array, slopes: Array) -> None:
        self.heels, self.values, self.slopes = heels, values, slopes
        self.first = float(heels[0])
        self.last = float(heels[-1])

    @classmethod
    def sampled(cls, sample: Sampler, tolerance: float, start: float = 0.0) -> "Curve":
        """From `start` to 90°. Each interval is halved until the cubic over it foretells the
        sample at its middle within the tolerance; that sample is kept too, so the error left is
        several times smaller. The curve stops short of the first sample that is not a number."""
        heels = np.arange(start, LAST_HEEL + 1, FIRST_STEP)
        curve = cls(heels, *sample(heels))
        middles, width = heels[:-1] + FIRST_STEP / 2, FIRST_STEP
        for _ in range(HALVINGS):
            values, slopes = sample(middles)
            foretold, foretold_slopes = curve.evaluate(middles)
            error = np.abs(values - foretold) + np.abs(slopes - foretold_slopes) * width / 4
            curve = curve._with_nodes(middles, values, slopes)
            rough, width = middles[error > tolerance], width / 2
            if not len(rough):
                break
            middles = np.sort(np.concatenate([rough - width / 2, rough + width / 2]))
        count = max(1, int(np.isfinite(curve.values).cumprod().sum()))
        return cls(curve.heels[:count], curve.values[:count], curve.slopes[:count])

    @classmethod
    def chained(cls, parts: Sequence["Curve"]) -> "Curve":
        """One after another, with a step wherever one ends and the next begins."""
        if len(parts) == 1:
            return parts[0]
        return cls(
            np.concatenate([part.heels for part in parts]),
            np.concatenate([part.values for part in parts]),
            np.concatenate([part.slopes for part in parts]),
        )

    def _with_nodes(self, heels: Array, values: Array, slopes: Array) -> "Curve":
        joined = Curve.chained([self, Curve(heels, values, slopes)])
        order = np.argsort(joined.heels, kind="stable")
        return Curve(joined.heels[order], joined.values[order], joined.slopes[order])

    def evaluate(self, heels: Array) -> tuple[Array, Array]:
        """Values and slopes. At a step, those before it."""
        after = np.clip(np.searchsorted(self.heels, heels), 1, len(self.heels) - 1)
        before = after - 1
        width = self.heels[after] - self.heels[before]
        t = np.where(width > 0, heels - self.heels[before], 0.0)
        width = np.where(width > 0, width, 1.0)
        t /= width
        rise = (self.values[after] - self.values[before]) / width
        leaving, arriving = self.slopes[before], self.slopes[after]
        c, d = 3 * rise - 2 * leaving - arriving, leaving + arriving - 2 * rise
        values = self.values[before] + width * t * (leaving + t * (c + t * d))
        return values, leaving + t * (2 * c + 3 * t * d)

    def between(self, start: float, end: float) -> "Curve":
        if (start, end) == (self.first, self.last):
            return self
        inside = self._inside(start, end)
        (first, leaving), (last, arriving) = self._point(start), self._point(end)
        return Curve(
            np.concatenate([[start], self.heels[inside], [end]]),
            np.concatenate([[first], self.values[inside], [last]]),
            np.concatenate([[leaving], self.slopes[inside], [arriving]]),
        )

    def _inside(self, start: float, end: float) -> slice:
        """The nodes between two heels, with the far side of a step at the first."""
        heels = self._lists[0]
        first = min(bisect_left(heels, start) + 1, bisect_right(heels, start))
        return slice(first, bisect_left(heels, end))

    def less_sine(self, amplitude: float) -> "Curve":
        if not amplitude:
            return self
        angles = np.radians(self.heels)
        slopes = self.slopes - math.radians(amplitude) * np.cos(angles)
        return Curve(self.heels, self.values - amplitude * np.sin(angles), slopes)

    def less(self, other: "Curve", factor: float) -> "Curve":
        """This, less a multiple of a curve that has no step."""
        extra = np.setdiff1d(other.heels[other.heels < self.last], self.heels)
        own = self._with_nodes(extra, *self.evaluate(extra)) if len(extra) else self
        values, slopes = other.evaluate(own.heels)
        return Curve(own.heels, own.values - factor * values, own.slopes - factor * slopes)

    def with_opposite(self, opposite: "Curve") -> "Curve":
        """Both start upright. The curve of the opposite side becomes the part at negative heel."""
        upright = self.values[0] if abs(self.values[0]) > 1e-8 else 0.0  # rounding is not a list
        return Curve(
            np.concatenate([-opposite.heels[:0:-1], self.heels]),
            np.concatenate([-opposite.values[:0:-1], [upright], self.values[1:]]),
            np.concatenate([opposite.slopes[:0:-1], self.slopes]),
        )

    @cached_property
    def _lists(self) -> tuple[list[float], list[float], list[float]]:
        return self.heels.tolist(), self.values.tolist(), self.slopes.tolist()

    def _piece(self, index: int) -> tuple[float, float, Piece]:
        heels, values, slopes = self._lists
        width = heels[index + 1] - heels[index]
        piece = cubic(width, values[index], values[index + 1], slopes[index], slopes[index + 1])
        return heels[index], width, piece

    def _index(self, heel: float) -> int:
        return min(max(bisect_left(self._lists[0], heel), 1), len(self.heels) - 1) - 1

    def _point(self, heel: float) -> tuple[float, float]:
        index = self._index(heel)
        start, width, (a, b, c, d) = self._piece(index)
        if not width:
            return a, self._lists[2][index]
        t = (heel - start) / width
        return a + t * (b + t * (c + t * d)), (b + t * (2 * c + 3 * t * d)) / width

    def at(self, heel: float) -> float:
        return self._point(heel)[0]

    def slope(self, heel: float) -> float:
        """Per radian."""
        return math.degrees(self._point(heel)[1])

    @cached_property
    def _areas(self) -> list[float]:
        widths = self.heels[1:] - self.heels[:-1]
        bulge = widths * (self.slopes[:-1] - self.slopes[1:]) / 12
        return [0.0, *np.cumsum(widths * ((self.values[:-1] + self.values[1:]) / 2 + bulge))]

    def _area_to(self, heel: float) -> float:
        index = self._index(heel)
        start, width, (a, b, c, d) = self._piece(index)
        t = (heel - start) / width if width else 0.0
        return float(self._areas[index]) + width * t * (a + t * (b / 2 + t * (c / 3 + t * d / 4)))

    def area(self, start: float, end: float) -> float:
        """Under the curve, in m·rad; nothing if the end is not beyond the start."""
        return math.radians(self._area_to(end) - self._area_to(start)) if end > start else 0.0

    @cached_property
    def _monotone(self) -> "Curve":
        """The same curve with a node at each turning point."""
        leaving, arriving = self.slopes[:-1], self.slopes[1:]
        widths, rises = self.heels[1:] - self.heels[:-1], self.values[1:] - self.values[:-1]
        # A piece's slope is a weighted mean of these three: it cannot turn if they share a sign.
        middle = 3 * rises - widths * (leaving + arriving)
        suspects = np.flatnonzero(np.minimum(leaving * middle, arriving * middle) <= 0).tolist()
        heels, values, slopes = (list(column) for column in self._lists)
        for index in reversed(suspects):
            start, width, piece = self._piece(index)
            a, b, c, d = piece
            for t in reversed(turns(piece) if width else ()):
                value = a + t * (b + t * (c + t * d))
                if min(abs(value - a), abs(value - a - b - c - d)) > RIPPLE:
                    heels.insert(index + 1, start + t * width)
                    values.insert(index + 1, value)
                    slopes.insert(index + 1, 0.0)
        return Curve(np.array(heels), np.array(values), np.array(slopes))

    def crossings(self, level: float, *, rising: bool) -> list[float]:
        """Every heel at which the curve passes a level in that direction."""
        curve = self._monotone
        under = curve.values < level
        found = under[:-1] > under[1:] if rising else under[:-1] < under[1:]
        pieces = map(curve._piece, np.flatnonzero(found).tolist())
        return [start + width * solve(piece, level) for start, width, piece in pieces]

    def crossing(self, level: float, start: float, *, rising: bool) -> float | None:
        """The first of them from `start` on."""
        return next((heel for heel in self.crossings(level, rising=rising) if heel >= start), None)

    def points(self, start: float, end: float) -> list[tuple[float, float]]:
        """Heel and value at both ends and every node between: the curve turns only at these."""
        heels, values, _ = self._monotone._lists
        inside = self._monotone._inside(start, end)
        between = zip(heels[inside], values[inside], strict=True)
        return [(start, self.at(start)), *between, (end, self.at(end))]

    def largest(self, start: float, end: float) -> tuple[float, float]:
        """Heel and value."""
        return max(self.points(start, end), key=lambda point: point[1])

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
