"""A solid ship heeled from upright to 90°: her levers, and the angles at which points immerse."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from booklet.geometry.boolean import union
from booklet.geometry.cutting import Array
from booklet.geometry.solid import Point, Solid
from booklet.statics.curve import FIRST_STEP, LAST_HEEL, Curve, cubic, solve
from booklet.statics.equilibrium import Floating, Response, float_free
from booklet.statics.form import SIGN, Inlet, Side
from booklet.statics.hydrostatics import Hydrostatics, Waterline

LEVER_TOLERANCE = 1e-4  # m, in Curve.sampled
LINEAR_PITCH = 2.5e-3  # radians: within this, a moved G's effect is of first order to 0.1 mm
SYMMETRIC = 1e-8  # m


class Body:
    """The buoyant volumes, and the points whose immersion matters. The port side is treated as
    the starboard side of her mirror image."""

    def __init__(
        self, hull: Solid, parts: dict[str, Solid], inlets: Sequence[Inlet], deck_edge: Array
    ) -> None:
        self._hull, self._parts = hull, parts
        self._solids: dict[frozenset[str], Solid] = {}
        self.inlets = tuple(inlets)
        self.inlet_points = np.array([inlet.at for inlet in inlets]).reshape(-1, 3)
        self.deck_edge = deck_edge
        self.intact = self.solid("starboard", frozenset())

    def solid(self, side: Side, lost: frozenset[str]) -> Solid:
        if lost not in self._solids:
            kept = (solid for key, solid in self._parts.items() if key not in lost)
            self._solids[lost] = union(self._hull, kept)
        solid = self._solids[lost]
        return solid if side == "starboard" or is_symmetric(solid) else solid.mirrored

    def breaches(self, lost: frozenset[str]) -> list[tuple[int, str]]:
        """Each inlet, by its number, that would flood a part which is still buoyant."""
        return [
            (number, inlet.floods_part)
            for number, inlet in enumerate(self.inlets)
            if inlet.floods_part in self._parts and inlet.floods_part not in lost
        ]


def is_symmetric(solid: Solid) -> bool:
    return solid.asymmetry < SYMMETRIC


def seen_from(side: Side, points: Array | Point) -> Array:
    return np.asarray(np.multiply(points, [1.0, SIGN[side], 1.0]))


class Sweep:
    """One solid at one displacement, heeled to starboard at as many angles as its curve needs."""

    def __init__(
        self, solid: Solid, volume: float, gravity: Array, upright: Waterline, start: float
    ) -> None:
        self._solid, self._volume, self._gravity, self._upright = solid, volume, gravity, upright
        self._solved: Floating | None = None
        self._located: dict[bytes, Array] = {}
        self._start = start
        self.heels = Curve.sampled(self._sample, LEVER_TOLERANCE, start).heels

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
        if self._solved is not None and np.isfinite(self._solved.offset).any():
            known = self._solved.take(np.flatnonzero(np.isfinite(self._solved.offset)))
            pitch = np.interp(angles, known.heel, known.pitch)
            through = np.array(
                [np.interp(angles, known.heel, axis) for axis in known.flotation.T]
            ).T
        volumes, centres = np.full(count, self._volume), np.tile(self._gravity, (count, 1))
        found = float_free(self._solid, volumes, centres, angles, pitch, through)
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
            return self, replace(response, slope=response.slope + drift)
        return Sweep(self._solid, self._volume, gravity, self._upright, self._start).under(gravity)

    def immersion(
        self, points: Array, response: Response, start: float, *, least: bool
    ) -> list[float]:
        """For each point, the first heel from `start` on at which it is under water; infinite if
        there is none. With `least`, only the smallest of them is sure to be found."""
        if (key := points.tobytes()) not in self._located:
            self._located[key] = self._nodes.locate(points)
        forward, outboard, heights = self._located[key]
        heights = heights - response.added_pitch[:, None] * forward
        skipped = int(np.searchsorted(self.heels, start))
        wet = heights[skipped:] < 0
        first = np.where(wet.any(axis=0), wet.argmax(axis=0) + skipped, len(self.heels))
        last = first.min(initial=len(self.heels) - 1) if least else len(self.heels) - 1
        angles = [math.inf] * len(points)
        for point in np.flatnonzero(first <= last).tolist():
            after = first.item(point)
            if after == 0 or heights.item(after - 1, point) < 0:
                angles[point] = start
                continue
            falls = [
                response.pitch_rate.item(node) * forward.item(node, point)
                + math.cos(self._nodes.pitch.item(node)) * outboard.item(node, point)
                for node in (after - 1, after)
            ]
            heel = self.heels.item(after - 1)
            width = self.heels.item(after) - heel
            ends = heights.item(after - 1, point), heights.item(after, point)
            piece = cubic(math.radians(width), *ends, -falls[0], -falls[1])
            angles[point] = max(start, heel + width * solve(piece, 0.0))
        return angles


@dataclass(frozen=True)
class Stage:
    """A range of heel over which the same parts are buoyant."""

    sweep: Sweep
    response: Response
    start: float
    end: float


class SolidHeeling:
    table_ends = None

    def __init__(
        self,
        body: Body,
        upright: Hydrostatics,
        waterline: Waterline,
        gravity: Point,
        openings_known: bool,
    ) -> None:
        self.body, self.openings_known = body, openings_known
        self.deck_edge_known = len(body.deck_edge) > 0
        self._volume, self._waterline, self._gravity = upright.volume, waterline, gravity
        self._sweeps: dict[tuple[Solid, float], Sweep] = {}
        self._rightings: dict[tuple[Side, Point], SolidRighting] = {}

    def sweep(self, side: Side, lost: frozenset[str], start: float) -> Sweep | None:
        """None if what is left of her has too little volume to float."""
        solid = self.body.solid(side, lost)
        if self._volume >= solid.volume:
            return None
        start = min(FIRST_STEP * math.floor(start / FIRST_STEP), LAST_HEEL - FIRST_STEP)
        if (solid, start) not in self._sweeps:
            gravity = seen_from(side, self._gravity)
            if is_symmetric(solid):
                gravity[1] = 0.0  # one sweep then serves both sides
            self._sweeps[solid, start] = Sweep(solid, self._volume, gravity, self._waterline, start)
        return self._sweeps[solid, start]

    def toward(self, side: Side, gravity: Point) -> "SolidRighting":
        if (side, gravity) not in self._rightings:
            self._rightings[side, gravity] = SolidRighting(self, side, seen_from(side, gravity))
        return self._rightings[side, gravity]

    def waterline(self, heel: float) -> Waterline:
        sweep = self.sweep("starboard" if heel > 0 else "port", frozenset(), 0.0)
        if not heel or sweep is None:
            return self._waterline
        return waterline_of(sweep.position(np.array([abs(heel)])), 0, self._waterline)


def waterline_of(floating: Floating, row: int, axes: Waterline) -> Waterline:
    heel, pitch = float(floating.heel[row]), float(floating.pitch[row])
    draught = float(floating.offset[row]) / math.cos(pitch) + math.tan(pitch) * axes.midship
    trim = math.tan(pitch) * axes.lpp
    return Waterline(draught / math.cos(heel), trim / math.cos(heel), axes.midship, axes.lpp)


class SolidRighting:
    def __init__(self, heeling: SolidHeeling, side: Side, gravity: Array) -> None:
        self._body, self._side = heeling.body, side
        self._stages: list[Stage] = []
        self._inlet_angles = [math.inf] * len(self._body.inlets)
        points = seen_from(side, self._body.inlet_points)
        lost: frozenset[str] = frozenset()
        start = 0.0
        self._founders = math.inf  # the heel at which a part floods that she cannot spare
        while sweep := heeling.sweep(side, lost, start):
            sweep, response = sweep.under(gravity)
            if start >= sweep.heels[-1]:
                break
            angles = sweep.immersion(points, response, start, least=False)
            breaches = [(angles[inlet], part) for inlet, part in self._body.breaches(lost)]
            end, part = min([(float(sweep.heels[-1]), ""), *breaches])
            self._stages.append(Stage(sweep, response, start, end))
            self._inlet_angles = [
                min(earlier, angle if angle <= end else math.inf)
                for earlier, angle in zip(self._inlet_angles, angles, strict=True)
            ]
            self._founders = end if part else math.inf  # unless another stage follows
            if not part:
                break
            lost, start = lost | {part}, end

    @cached_property
    def curve(self) -> Curve:
        parts = [
            Curve(stage.sweep.heels, stage.response.lever, stage.response.slope).between(
                stage.start, stage.end
            )
            for stage in self._stages
            if stage.end > stage.start
        ]
        # With no stage she founders as soon as she heels, and has no lever at all.
        return Curve.chained(parts) if parts else Curve(np.zeros(2), np.zeros(2), np.zeros(2))

    @cached_property
    def opening_angles(self) -> dict[str, float | None]:
        least: dict[str, float] = {}
        for inlet, angle in zip(self._body.inlets, self._inlet_angles, strict=True):
            least[inlet.opening] = min(angle, least.get(inlet.opening, math.inf))
        return {opening: _reached(angle) for opening, angle in least.items()}

    @cached_property
    def flooding_angle(self) -> float | None:
        angles = zip(self._body.inlets, self._inlet_angles, strict=True)
        return _reached(min([self._founders, *(a for inlet, a in angles if inlet.floods_ship)]))

    @cached_property
    def deck_edge_angle(self) -> float | None:
        points = seen_from(self._side, self._body.deck_edge)
        for stage in self._stages:
            angles = stage.sweep.immersion(points, stage.response, stage.start, least=True)
            if (angle := min(angles, default=math.inf)) <= stage.end:
                return angle
        return None


def _reached(angle: float) -> float | None:
    return angle if math.isfinite(angle) else None
