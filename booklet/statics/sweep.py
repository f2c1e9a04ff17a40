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
# ahead of, outboard of and above the centre of flotation.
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
        pitch = np.full(count, self._upright.pitch)
        through = np.tile([self._upright.midship, 0.0, self._upright.draught], (count, 1))
        known = self._guesses or self._solved
        if known is not None and np.isfinite(known.offset).any():
            known = known.take(np.flatnonzero(np.isfinite(known.offset)))
            added = known.under(self._gravity).added_pitch if self._guesses else 0.0
            pitch = np.interp(angles, known.heel, known.pitch + added)
            through = np.array(
                [np.interp(angles, known.heel, axis) for axis in known.flotation.T]
            ).T
        volumes, centres = np.full(count, self._volume), np.tile(self._gravity, (count, 1))
        found = float_free(self._solid, volumes, centres, angles, pitch, through, LAST_STEP)
        found.heel[:] = angles
        return found

    def _sample(self, heels: Array) -> tuple[Array, Array]:
        found = self.position(heels)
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
            self._watches[key] = _watch(self._nodes.locate(marks.points), skipped, least=least)
        added, angles, last = response.added_pitch.tolist(), [], len(self.heels) - 1
        for after, forward, outboard, heights in self._watches[key]:
            while after <= last and not heights[after] < added[after] * forward[after]:
                after += 1
            if after > last:
                angles.append(math.inf)
                continue
            last = after if least else last
            ends = [heights[node] - added[node] * forward[node] for node in (after - 1, after)]
            if after == 0 or ends[0] < 0:
                angles.append(start)
                continue
            leaving, arriving = (
                -response.pitch_rate.item(node) * forward[node]
                - math.cos(self._nodes.pitch.item(node)) * outboard[node]
                for node in (after - 1, after)
            )
            heel = self.heels[after - 1]
            width = self.heels[after] - heel
            piece = cubic(math.radians(width), ends[0], ends[1], leaving, arriving)
            angles.append(max(start, heel + width * solve(piece, 0.0)))
        return [min(angles, default=math.inf)] if least else angles


def _watch(located: Array, skipped: int, *, least: bool) -> list[Track]:
    """With `least`, only the points that may be first under, for any G that these nodes serve."""
    forward, _, heights = located[:, skipped:]
    # G at the sweep's own place adds next to no pitch, and no other is served beyond this.
    doubt = 2 * LINEAR_PITCH * np.abs(forward)
    maybe, surely = (
        np.vstack([wet, np.ones(wet.shape[1], bool)]).argmax(axis=0) + skipped
        for wet in (heights < doubt, heights < -doubt)
    )
    points = np.arange(len(maybe))
    if least:
        points = np.flatnonzero(maybe <= surely.min(initial=located.shape[1] - 1))
        points = points[np.argsort(maybe[points], kind="stable")]
    return [(maybe.item(point), *located[:, :, point].tolist()) for point in points]
