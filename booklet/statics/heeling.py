"""A solid ship heeled from upright to 90°: her levers, and the angles at which points immerse."""

import math
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from booklet.geometry.cutting import Array, dot
from booklet.geometry.solid import Point, Solid
from booklet.statics.body import Body, Marks, is_symmetric, seen_from
from booklet.statics.curve import FIRST_STEP, LAST_HEEL, Curve
from booklet.statics.equilibrium import Floating, Response, directions
from booklet.statics.form import Side
from booklet.statics.hydrostatics import Hydrostatics, Waterline
from booklet.statics.sweep import Sweep

ON_CENTRELINE = 1e-9  # m


class Stage(NamedTuple):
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
    place = floating.heel, floating.pitch, floating.offset
    return axes.of_plane(*(float(column[row]) for column in place))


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
        self.curve = Curve.chained(parts) if parts else Curve.foundered()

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
