"""Points to add to a table of offsets where the hull curves: up each station, and between them.

A curved span is a cubic, drawn as a few chords. Their corners stand just so far outside it that
they enclose its area, so two chords do the work of dozens. No corner leaves the bounds of the two
offsets that it lies between.

A place on a station is a fractional index into its outline.
"""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from booklet.geometry.cutting import Array
from booklet.vessel.curves import Line, leans

# In the hull's breadth or its depth, whichever is less.
UNSEEN = 2e-4  # a span that bulges less is left straight
FINE = 2e-3  # and the chords of one that bulges more stray about this far from it
MOST_CHORDS = 8
DENSE = 1000  # offsets
REACH = 3  # stations either side of a strip that bear on its shape
STEEPEST_END = 2.5  # a tangent's slope in its chord's: past 3 a cubic overshoots


@dataclass(frozen=True)
class Fineness:
    unseen: float
    fine: float

    @classmethod
    def of(cls, offsets: Array) -> "Fineness":
        """A dense table needs few chords, and a rough one must not run to millions."""
        size = float(np.ptp(offsets * [2.0, 1.0], axis=0).min())
        return cls(UNSEEN * size, FINE * size * max(1.0, len(offsets) / DENSE) ** 2)

    def shares(self, bulge: float) -> Array:
        """Where a span is divided: by halving, so that neighbours' divisions meet."""
        count = 1 if bulge <= self.unseen else 2
        while count < MOST_CHORDS and bulge > self.fine * count**2:
            count *= 2
        return np.arange(1, count) / count


@dataclass(frozen=True)
class Contour:
    """A station's outline, with the places of its corners."""

    places: Array
    corners: Array  # y, z

    @classmethod
    def straight(cls, outline: Sequence[tuple[float, float]]) -> "Contour":
        return cls(np.arange(len(outline), dtype=np.float64), np.array(outline, dtype=np.float64))

    def at(self, places: Array) -> Array:
        return np.column_stack([np.interp(places, self.places, axis) for axis in self.corners.T])


def fair_station(
    outline: Sequence[tuple[float, float]],
    knuckles: Collection[tuple[float, float]],
    fineness: Fineness,
    *,
    sampled: bool,
) -> Contour:
    given = Contour.straight(outline)
    chords = np.diff(given.corners, axis=0)
    headings = np.arctan2(chords[:, 1], chords[:, 0]).tolist()
    # A smooth keel or deck crosses the centreline level.
    turns = [
        math.remainder(after - before, math.tau)
        for before, after in pairwise([0.0, *headings, math.pi])
    ]
    line = Line(
        lengths=np.hypot(*chords.T).tolist(),
        flat=(np.abs(chords).min(axis=1) <= fineness.unseen).tolist(),
        turns=turns,
        angles=[
            math.inf if offset in knuckles else abs(turn)
            for offset, turn in zip(outline, turns, strict=True)
        ],
    )
    places, corners = [given.places], [given.corners]
    for span, ends in enumerate(leans(line, fineness.unseen, sampled=sampled)):
        start, end = _in_quadrant(headings[span], *ends)
        shares = fineness.shares(line.lengths[span] * max(abs(start), abs(end)) / 4)
        if len(shares):
            # The factor gives a cubic the area of the circle's arc that has these tangents.
            start, end = (lean * (1 + 2 * lean**2 / 15) for lean in (start, end))
            across, up = chords[span]
            added = np.outer(shares, [across, up]) + np.outer(
                _bulges(shares, start, end), [up, -across]
            )
            places.append(span + shares)
            bounds = given.corners[span : span + 2]
            corners.append((bounds[0] + added).clip(bounds.min(axis=0), bounds.max(axis=0)))
    order = np.concatenate(places).argsort()
    return Contour(np.concatenate(places)[order], np.concatenate(corners)[order])


def _in_quadrant(heading: float, start: float, end: float) -> tuple[float, float]:
    """A tangent past the level or the upright would carry the curve beyond its offsets."""
    past = heading % (math.pi / 2)
    short = math.pi / 2 - past
    return min(max(start, -short), past), min(max(end, -past), short)


def _bulges(shares: Array, start: float | Array, end: float | Array) -> Array:
    """Of each corner from a chord of unit length, given the slopes at its ends."""
    count = len(shares) + 1
    cubic = np.multiply.outer(shares * (1 - shares) ** 2, start)
    cubic += np.multiply.outer(shares**2 * (1 - shares), end)
    return np.asarray(cubic * count**2 / (count**2 - 1))


def divide(pairs: Array, aft: Contour, fore: Contour) -> Array:
    """The joins between two stations, and one more from each corner that fairing added."""
    along = np.arange(len(pairs), dtype=np.float64)
    steps = set(along.tolist())
    for places, contour in zip(pairs.T, (aft, fore), strict=True):
        added = set(contour.places.tolist()).difference(places.tolist())
        steps.update(np.interp(list(added), places, along).tolist())
    every = sorted(steps)
    return np.column_stack([np.interp(every, along, places) for places in pairs.T])


class Run:
    """The lines that run fore and aft through the joins of neighbouring stations."""

    def __init__(
        self,
        x: Sequence[float],
        contours: Sequence[Contour],
        joins: Sequence[Array],
        fineness: Fineness,
    ) -> None:
        self._x, self._contours, self._joins, self._fineness = x, contours, joins, fineness

    def between(self, strip: int, pairs: Array) -> list[tuple[float, Array]]:
        """The x of each station to add after this one, and its y and z at each pair of places."""
        joins = self._joins[strip]
        aft, fore = self._beyond(strip, -1), self._beyond(strip, 1)
        x = np.array(self._x[strip + 1 - len(aft) : strip + 1 + len(fore)])
        lines = np.stack([*aft[::-1], *fore], axis=-1).reshape(-1, len(x))
        found = _leans_along(x, lines, len(aft) - 1, self._fineness.unseen).reshape(-1, 2, 2)
        length = self._x[strip + 1] - self._x[strip]
        shares = self._fineness.shares(length * float(np.abs(found).max()) / 4)
        if not len(shares):
            return []
        bulges = -length * _bulges(shares, found[..., 0], found[..., 1])
        start, end = (self._contours[strip + side].at(pairs[:, side]) for side in (0, 1))
        stations = []
        for share, bulge in zip(shares.tolist(), bulges, strict=True):
            corners = start + share * (end - start)
            for axis in (0, 1):
                moves = np.interp(pairs.sum(axis=1), joins.sum(axis=1), bulge[:, axis])
                corners[:, axis] += _in_order(moves, start[:, axis], end[:, axis], share)
            corners = corners.clip(np.minimum(start, end), np.maximum(start, end))
            stations.append((self._x[strip] + share * length, corners))
        return stations

    def _beyond(self, strip: int, way: int) -> list[Array]:
        """The strip's joins at its aft or its fore station, and followed on from there."""
        far = int(way > 0)
        station, places = strip + far, self._joins[strip][:, far]
        before = self._contours[station - way].at(self._joins[strip][:, 1 - far])
        found = [self._contours[station].at(places)]
        while len(found) <= REACH and 0 <= station + way < len(self._x):
            joins = self._joins[station + far - 1]
            here, there = joins[:, 1 - far], joins[:, far]
            # Where joins fan out from a point, the line takes the edge that it was heading for.
            edges = np.interp(places, here, there), np.interp(-places, -here[::-1], there[::-1])
            behind, at, ahead = (self._x[station + step * way] for step in (-1, 0, 1))
            aim = found[-1] + (found[-1] - before) * (ahead - at) / (at - behind)
            station += way
            contour = self._contours[station]
            upper, lower = (np.hypot(*(contour.at(edge) - aim).T) for edge in edges)
            places, before = np.where(upper <= lower, *edges), found[-1]
            found.append(contour.at(places))
        return found


def _leans_along(x: Array, lines: Array, span: int, tolerance: float) -> Array:
    """Of one span of each line, whose y or z is given at each x."""
    lengths, rises = np.diff(x), np.diff(lines, axis=1)
    slopes, ends = rises / lengths, [(0, 0), (1, 1)]
    turns = np.pad(np.diff(slopes, axis=1), ends)
    angles = np.pad(np.abs(np.diff(np.arctan(slopes), axis=1)), ends, constant_values=np.inf)
    flat = np.abs(rises) <= tolerance
    bent = np.abs(turns[:, span : span + 2]).max(axis=1) * lengths[span] > 2 * tolerance
    found = np.zeros((len(lines), 2))
    for index in np.flatnonzero(bent & ~flat[:, span]):
        line = Line(lengths.tolist(), *(each[index].tolist() for each in (flat, turns, angles)))
        found[index] = leans(line, tolerance)[span]
    chord, signs = slopes[:, span, None], np.array([-1.0, 1.0])
    steepest = STEEPEST_END * chord
    tangents = (chord + signs * found).clip(np.minimum(steepest, 0), np.maximum(steepest, 0))
    return np.asarray(np.where(found == 0, 0.0, signs * (tangents - chord)))


def _in_order(moves: Array, aft: Array, fore: Array, share: float) -> Array:
    """Lessened until corners that are in order at both stations, or abreast, are so between them.
    That keeps a flat side or bottom flat, and the surface from folding."""
    aft, fore = np.diff(aft), np.diff(fore)
    room = np.abs(aft + share * (fore - aft)) / 2
    rising = np.where((aft >= 0) & (fore >= 0), room, np.inf).tolist()
    falling = np.where((aft <= 0) & (fore <= 0), room, np.inf).tolist()
    return _eased(moves.clip(min=0), falling, rising) - _eased(-moves.clip(max=0), rising, falling)


def _eased(moves: Array, gains: list[float], losses: list[float]) -> Array:
    """Cut down so that from each to the next they gain or lose no more than this."""
    eased = moves.tolist()
    for index, gain in enumerate(gains):
        eased[index + 1] = min(eased[index + 1], eased[index] + gain)
    for index, loss in reversed(list(enumerate(losses))):
        eased[index] = min(eased[index], eased[index + 1] + loss)
    return np.array(eased)
