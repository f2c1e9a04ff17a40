"""One solid heeled to starboard: its positions, which serve every G near the first."""

import math
from bisect import bisect_left
from functools import cached_property

import numpy as np

from booklet.geometry.cutting import Array
from booklet.geometry.solid import Point, Solid
from booklet.statics.body import Marks
from booklet.statics.curve import LAST_HEEL, Curve, cubic, solve
from booklet.statics.equilibrium import LAST_STEP, Floating, Response, float_free
from booklet.statics.hydrostatics import Waterline

LEVER_TOLERANCE = 1e-4  # m, in Curve.sampled
LINEAR_PITCH = 2.5e-3  # radians: within this, a moved G's effect is of first order to 0.1 mm
RUNG = 0.5  # m of KG between the sweeps that a search shares

# Of a point: the first node at which it may be under water; and at every node, how far it is
# ahead of the centre of flotation, how fast heeling lowers it, and how far it is above the water.
Track = tuple[int, list[float], list[float], list[float]]


class Sweep:
    """One solid at one displacement, heeled to starboard at as many angles as its curve needs.
    The positions of one that is `like` it, with the same volume, are only first guesses."""

    def __init__(
        self,
        solid: Solid,
        volume: float,
        gravity: Array,
        upright: Waterline,
        start: float,
        like: "Sweep | None" = None,
    ) -> None:
        self._solid, self._volume, self._gravity, self._upright = solid, volume, gravity, upright
        spans = like is not None and like.heels[0] <= start and like.heels[-1] == LAST_HEEL
        self._guesses = like._nodes if like and spans else None
        self._solved: Floating | None = None
        self._watches: dict[tuple[Marks, int, bool], list[Track]] = {}
        self._rungs: dict[Point, Sweep] = {}
        self._start = start
        # Its curve will ask for much the same heels as that of `like`. They cost less all at once.
        self._foreseen = [heel for heel in like.heels if heel >= start] if like and spans else []
        self._presolved = self.position(np.array(self._foreseen)) if self._foreseen else None
        self.heels: list[float] = Curve.sampled(self._sample, LEVER_TOLERANCE, start).heels.tolist()

    @cached_property
    def _nodes(self) -> Floating:
        assert self._solved is not None
        return self._solved.take(np.arange(len(self.heels)))

    @cached_property
    def _coupling_rate(self) -> Array:
        """Per degree, how the lever's answer to an added pitch changes as she heels. No single
        waterplane gives that, so it is taken from node to node."""
        nodes = self._nodes
        if len(self.heels) < 2:
            return np.zeros(1)
        stiffness = nodes.stiffness(self._gravity)
        return np.asarray(stiffness * np.gradient(nodes.product_radius / stiffness, self.heels))

    def position(self, heels: Array) -> Floating:
        """Each is started from its neighbours, so that she keeps to one branch of equilibrium."""
        angles, count = np.radians(heels), len(heels)
        pitch, through = np.full(count, self._upright.pitch), np.empty((count, 3))
        through[:] = self._upright.midship, 0.0, self._upright.draught
        known = self._guesses or self._solved
        if known is not None and len(afloat := np.isfinite(known.offset).nonzero()[0]):
            known = known if len(afloat) == len(known.offset) else known.take(afloat)
            added = known.under(self._gravity).added_pitch if self._guesses else 0.0
            pitch = np.interp(angles, known.heel, known.pitch + added)
            for axis in range(3):
                through[:, axis] = np.interp(angles, known.heel, known.flotation[:, axis])
        volumes, centres = np.full(count, self._volume), self._gravity[None].repeat(count, axis=0)
        found = float_free(self._solid, volumes, centres, angles, pitch, through, LAST_STEP)
        found.heel[:] = angles
        return found

    def _positions(self, heels: Array) -> Floating:
        if self._presolved is None:
            return self.position(heels)
        rows = np.searchsorted(self._foreseen[:-1], heels)
        found = self._presolved.take(rows)
        (others,) = (np.take(self._foreseen, rows) != heels).nonzero()
        if len(others):
            found.store(others, self.position(heels[others]), np.full(len(others), True))
        return found

    def _sample(self, heels: Array) -> tuple[Array, Array]:
        found = self._positions(heels)
        solved = found if self._solved is None else self._solved.joined(found)
        self._solved = solved.take(np.argsort(solved.heel))
        response = found.under(self._gravity)
        return response.lever, response.slope

    def under(self, gravity: Array) -> tuple["Sweep", Response]:
        """These positions and what G makes of them; or new ones, if that G trims her too far
        from them or might float her where they end."""
        response = self._nodes.under(gravity)
        near = self.heels[-1] == LAST_HEEL and np.abs(response.added_pitch).max() <= LINEAR_PITCH
        if near or np.array_equal(gravity, self._gravity):
            drift = self._coupling_rate * response.added_pitch
            slope = response.slope + drift
            return self, Response(response.lever, slope, response.added_pitch, response.pitch_rate)
        return self._toward(gravity).under(gravity)

    def _toward(self, gravity: Array) -> "Sweep":
        """A search tries many heights of G that are close together, and one sweep serves them. Its
        G is a whole number of rungs away, so that no result depends on what was asked before."""
        moved = gravity - self._gravity
        rungs = round(moved[2] / RUNG)
        if abs(moved[2]) < 0.6 * RUNG or self.heels[-1] != LAST_HEEL:
            return Sweep(self._solid, self._volume, gravity, self._upright, self._start, self)
        x, y, z = np.round(self._gravity + moved * (rungs * RUNG / moved[2]), 9).tolist()
        if (x, y, z) not in self._rungs:
            at = np.array([x, y, z])
            sweep = Sweep(self._solid, self._volume, at, self._upright, self._start, self)
            self._rungs[x, y, z] = sweep
        return self._rungs[x, y, z]

    def immersion(
        self, marks: Marks, response: Response, start: float, *, least: bool
    ) -> list[float]:
        """For each point, the first heel from `start` on at which it is under water; infinite if
        there is none. With `least`, only the smallest is given, if there is one."""
        skipped = bisect_left(self.heels, start)
        if (key := (marks, skipped, least)) not in self._watches:
            located = self._nodes.locate(marks.points)
            located[1] *= np.cos(self._nodes.pitch)[:, None]
            self._watches[key] = _watch(located, skipped, least=least)
        heels, tracks = self.heels, self._watches[key]
        angles: list[float] = []
        added, last, first = response.added_pitch.item, len(heels) - 1, math.inf
        for after, forward, lowering, heights in tracks:
            while after <= last and not heights[after] < added(after) * forward[after]:
                after += 1
            if after > last:
                angles.append(math.inf)
                continue
            before = after - 1
            dry = heights[before] - added(before) * forward[before]
            if after == 0 or dry < 0:
                angle = start
            else:
                rate, width = response.pitch_rate.item, heels[after] - heels[before]
                a, b, c, d = piece = cubic(
                    math.radians(width),
                    dry,
                    heights[after] - added(after) * forward[after],
                    -rate(before) * forward[before] - lowering[before],
                    -rate(after) * forward[after] - lowering[after],
                )
                t = (first - heels[before]) / width
                if t < 1 and a + t * (b + t * (c + t * d)) >= 0:
                    continue  # still dry when an earlier point goes under
                angle = max(start, heels[before] + width * solve(piece, 0.0))
            angles.append(angle)
            if least:
                last, first = after, min(first, angle)
        return [first] if least else angles


def _watch(located: Array, skipped: int, *, least: bool) -> list[Track]:
    """With `least`, only the points that may be first under, for any G that these nodes serve."""
    forward, _, heights = located[:, skipped:]
    # G at the sweep's own place adds next to no pitch, and no other is served beyond this.
    doubt = 2 * LINEAR_PITCH * np.abs(forward)
    wet = np.ones((2, len(heights) + 1, heights.shape[1]), bool)  # beyond the last node, all are
    wet[0, :-1], wet[1, :-1] = heights < doubt, heights < -doubt
    maybe, surely = wet.argmax(axis=1) + skipped
    points = np.arange(len(maybe))
    if least:
        points = np.flatnonzero(maybe <= surely.min(initial=located.shape[1] - 1))
        points = points[np.lexsort([located[2, maybe[points], points], maybe[points]])]
    tracks = located[:, :, points].transpose(0, 2, 1).tolist()
    return list(zip(maybe[points].tolist(), *tracks, strict=True))
