"""A solid ship heeled from upright to 90°: her levers, and the angles at which points immerse."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property

import numpy as np

from booklet.geometry.boolean import difference, union
from booklet.geometry.cutting import Array, dot
from booklet.geometry.solid import Point, Solid
from booklet.statics.curve import FIRST_STEP, LAST_HEEL, Curve, cubic, solve
from booklet.statics.equilibrium import Floating, Response, directions, float_free
from booklet.statics.form import SIDES, SIGN, Inlet, Side
from booklet.statics.hydrostatics import Hydrostatics, Waterline

LEVER_TOLERANCE = 1e-4  # m, in Curve.sampled
LAST_STEP = 1e-5  # in float_free
LINEAR_PITCH = 2.5e-3  # radians: within this, a moved G's effect is of first order to 0.1 mm
RUNG = 0.5  # m of KG between the sweeps that a search shares
SYMMETRIC = 1e-8  # m
ON_CENTRELINE = 1e-9  # m

# Of a point: the first node at which it may be under water; and at every node, how far it is
# ahead of, outboard of and above the centre of flotation.
Track = tuple[int, list[float], list[float], list[float]]


@dataclass(frozen=True, eq=False)
class Marks:
    """Points whose immersion is asked about again and again."""

    points: Array


@dataclass(frozen=True, eq=False)
class Permeable:
    """A body outside the hull that water enters in part, such as a stow on deck."""

    solid: Solid
    permeability: float


class Body:
    """The buoyant volumes, and the points whose immersion matters. The port side is treated as
    the starboard side of her mirror image."""

    def __init__(
        self,
        hull: Solid,
        parts: dict[str, Solid],
        inlets: Sequence[Inlet],
        deck_edge: Array,
        permeable: Sequence[Permeable] = (),
    ) -> None:
        self._hull, self._parts = hull, parts
        self._permeable = _apart(permeable, [hull, *parts.values()])
        self._solids: dict[frozenset[str], Solid] = {}
        self.inlets = tuple(inlets)
        self.inlet_points = np.array([inlet.at for inlet in inlets]).reshape(-1, 3)
        self.deck_edge = deck_edge
        self.intact = self.solid("starboard", frozenset())
        self.gates, self.below_edge = cache(self._gates), cache(self._below_edge)
        self.marks = cache(lambda side, points: Marks(seen_from(side, np.array(points))))
        flooding = self.inlet_points[[inlet.floods_ship for inlet in inlets]]
        self.every_inlet = {side: Marks(seen_from(side, self.inlet_points)) for side in SIDES}
        self.flooding = {side: Marks(seen_from(side, flooding)) for side in SIDES}
        self.edges = {side: Marks(seen_from(side, deck_edge)) for side in SIDES}

    @cached_property
    def heels_alike(self) -> bool:
        """Whether both sides have the same levers and deck edge. Openings that flood the ship may
        still differ."""
        breaches = self.breaches(frozenset())
        solids = [self.solid("starboard", frozenset({part})) for _, part in breaches]
        points = {(part, *self.inlets[number].at) for number, part in breaches}
        points |= {("", x, y, z) for x, y, z in np.round(self.deck_edge, 6).tolist()}
        return mirrors_itself(points) and all(map(is_symmetric, [self.intact, *solids]))

    def _gates(self, side: Side, lost: frozenset[str]) -> list[tuple[str, "Marks"]]:
        """Each part that is still buoyant, with the points through which it would flood."""
        numbers: dict[str, list[int]] = {}
        for number, part in self.breaches(lost):
            numbers.setdefault(part, []).append(number)
        points = seen_from(side, self.inlet_points)
        return [(part, Marks(points[own])) for part, own in numbers.items()]

    def _below_edge(self, side: Side, depth: float) -> Marks:
        return Marks(seen_from(side, self.deck_edge - np.array([0.0, 0.0, depth])))

    def solid(self, side: Side, lost: frozenset[str]) -> Solid:
        if lost not in self._solids:
            kept = (solid for key, solid in self._parts.items() if key not in lost)
            self._solids[lost] = union(self._hull, kept)
            for body in self._permeable:
                self._solids[lost] = self._solids[lost].beside(body.solid, 1 - body.permeability)
        solid = self._solids[lost]
        return solid if side == "starboard" or is_symmetric(solid) else solid.mirrored

    def breaches(self, lost: frozenset[str]) -> list[tuple[int, str]]:
        """Each inlet, by its number, that would flood a part which is still buoyant."""
        return [
            (number, inlet.floods_part)
            for number, inlet in enumerate(self.inlets)
            if inlet.floods_part in self._parts and inlet.floods_part not in lost
        ]


def _apart(bodies: Sequence[Permeable], taken: list[Solid]) -> list[Permeable]:
    """Each without what the others have taken, so that no volume counts twice."""
    kept = []
    for body in bodies:
        if left := difference(body.solid, union(taken[0], taken[1:])):
            kept.append(Permeable(left, body.permeability))
        taken = [*taken, body.solid]
    return kept


def mirrors_itself(points: set[tuple[str, float, float, float]]) -> bool:
    return points == {(name, x, -y, z) for name, x, y, z in points}


def is_symmetric(solid: Solid) -> bool:
    return solid.asymmetry < SYMMETRIC


def seen_from(side: Side, points: Array | Point) -> Array:
    return np.asarray(np.multiply(points, (1.0, SIGN[side], 1.0)))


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
        earlier: dict[Solid, Sweep],
    ) -> None:
        """`earlier` is shared by those of one waterline: each solid's first sweep."""
        self._earlier = earlier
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
            like = self._earlier.get(solid) or self._earlier.get(self.body.intact)
            sweep = Sweep(solid, self._volume, gravity, self._waterline, start, like)
            self._sweeps[solid, start] = sweep
            self._earlier.setdefault(solid, sweep)
        return self._sweeps[solid, start]

    def toward(self, side: Side, gravity: Point) -> "SolidRighting":
        if (side, gravity) not in self._rightings:
            if side == "port" and self.body.heels_alike and abs(gravity[1]) < ON_CENTRELINE:
                course = self.toward("starboard", gravity).course
            else:
                course = Course(self, side, seen_from(side, gravity))
            self._rightings[side, gravity] = SolidRighting(self.body, side, course)
        return self._rightings[side, gravity]

    def waterline(self, heel: float) -> Waterline:
        side: Side = "starboard" if heel > 0 else "port"
        sweep = self.sweep(side, frozenset(), 0.0)
        if not heel or sweep is None:
            return self._waterline
        # The sweep may have G on the centreline. Off it, G trims her a little as she lists.
        near = sweep.position(np.array([abs(heel)]))
        pitch = near.pitch + near.under(seen_from(side, self._gravity)).added_pitch
        offset = dot(directions(near.heel, pitch)[2], near.flotation)
        return waterline_of(replace(near, pitch=pitch, offset=offset), 0, self._waterline)


def waterline_of(floating: Floating, row: int, axes: Waterline) -> Waterline:
    heel, pitch = float(floating.heel[row]), float(floating.pitch[row])
    draught = float(floating.offset[row]) / math.cos(pitch) + math.tan(pitch) * axes.midship
    trim = math.tan(pitch) * axes.lpp
    return Waterline(draught / math.cos(heel), trim / math.cos(heel), axes.midship, axes.lpp)


class Course:
    """Her stages as she heels to one side with one G, and the levers that they give."""

    def __init__(self, heeling: SolidHeeling, side: Side, gravity: Array) -> None:
        self._edge = heeling.body.edges[side]
        self.stages: list[Stage] = []
        lost: frozenset[str] = frozenset()
        start = 0.0
        self.founders = math.inf  # the heel at which a part floods that she cannot spare
        while sweep := heeling.sweep(side, lost, start):
            sweep, response = sweep.under(gravity)
            if start >= sweep.heels[-1]:
                break
            breaches = [
                (sweep.immersion(marks, response, start, least=True)[0], part)
                for part, marks in heeling.body.gates(side, lost)
            ]
            end, part = min([(sweep.heels[-1], ""), *breaches])
            self.stages.append(Stage(sweep, response, start, end))
            self.founders = end if part else math.inf  # unless another stage follows
            if not part:
                break
            lost, start = lost | {part}, end
        parts = [
            Curve(stage.sweep.heels, stage.response.lever, stage.response.slope).between(
                stage.start, stage.end
            )
            for stage in self.stages
            if stage.end > stage.start
        ]
        # With no stage she founders as soon as she heels, and has no lever at all.
        self.curve = Curve.chained(parts) if parts else Curve([0.0] * 2, [0.0] * 2, [0.0] * 2)

    def first_under(self, marks: Marks) -> float:
        for stage in self.stages:
            (angle,) = stage.sweep.immersion(marks, stage.response, stage.start, least=True)
            if angle <= stage.end:
                return angle
        return math.inf

    @cached_property
    def deck_edge_angle(self) -> float | None:
        return _reached(self.first_under(self._edge))


class SolidRighting:
    def __init__(self, body: Body, side: Side, course: Course) -> None:
        self._body, self._side, self.course, self.curve = body, side, course, course.curve
        flooding = course.first_under(body.flooding[side])
        self.flooding_angle = _reached(min(course.founders, flooding))

    @cached_property
    def opening_angles(self) -> dict[str, float | None]:
        inlets, marks = self._body.inlets, self._body.every_inlet[self._side]
        least = {inlet.opening: math.inf for inlet in inlets}
        for stage in self.course.stages:
            angles = stage.sweep.immersion(marks, stage.response, stage.start, least=False)
            for inlet, angle in zip(inlets, angles, strict=True):
                if angle <= stage.end:
                    least[inlet.opening] = min(angle, least[inlet.opening])
        return {opening: _reached(angle) for opening, angle in least.items()}

    @property
    def deck_edge_angle(self) -> float | None:
        return self.course.deck_edge_angle

    def immersion_angle(self, points: tuple[Point, ...]) -> float | None:
        return _reached(self.course.first_under(self._body.marks(self._side, points)))

    def freeboard_angle(self, freeboard: float) -> float | None:
        return _reached(self.course.first_under(self._body.below_edge(self._side, freeboard)))


def _reached(angle: float) -> float | None:
    return angle if math.isfinite(angle) else None
