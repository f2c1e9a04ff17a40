"""A ship with a space that is open at the top. As she heels its liquids pour out, and the sea may
come in, so that her displacement changes."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from booklet.geometry.cutting import Array, Flags, dot
from booklet.geometry.solid import Point, Solid
from booklet.statics.body import Body, seen_from
from booklet.statics.curve import Curve
from booklet.statics.equilibrium import LAST_STEP, Floating, directions, float_free
from booklet.statics.form import Side
from booklet.statics.hydrostatics import Waterline
from booklet.statics.weights import Weight

# The slopes are differences, so the heels are close wherever a criterion looks.
HEELS = np.concatenate([[0.0, 0.5], np.arange(1.5, 30, 1.5), np.arange(30, 60, 2.0)])
HEELS = np.concatenate([HEELS, np.arange(60, 91, 5.0)])
ROUNDS = 12
DREGS = 1e-6  # of a layer: less is none, for its level is slow to find
BRIMFUL = 1 - 1e-9  # of a layer: a full space keeps all of it for a while, but for rounding
SETTLED = 2e-4  # radians of pitch: the next round would change it by a tenth of this

# The sea comes in once a lip is under water; or it stands in the space, through its bottom.
Sea = Literal["over the lips", "open"]


class Layer(NamedTuple):
    density: float
    volume: float


@dataclass(frozen=True, eq=False)
class OpenSpace:
    room: Solid  # within her buoyant volume, and above any solid in it
    layers: tuple[Layer, ...]  # from the bottom up
    lips: Array  # the points over which they pour
    sea: Sea


class Stage(NamedTuple):
    """By heel, for as long as she has an equilibrium."""

    heels: Array
    pitch: Array
    offset: Array
    moment: Array  # that rights her, t·m
    displacement: Array
    held: Array  # the most liquid that can have stayed in the space

    def heights(self, points: Array) -> Array:
        """Above the sea, by heel and point."""
        up = directions(np.radians(self.heels), self.pitch)[2]
        return np.asarray(up @ points.T - self.offset[:, None])

    def immersion(self, points: Array) -> float:
        """The first heel at which one of them is under water; infinite if there is none."""
        heights = self.heights(points)
        wet = np.flatnonzero((heights < 0).any(axis=1))
        if not len(wet) or wet[0] == 0:
            return float(self.heels[0]) if len(wet) else math.inf
        before, after = heights[wet[0] - 1 : wet[0] + 1, heights[wet[0]] < 0]
        low, high = self.heels[wet[0] - 1 : wet[0] + 1]
        return float(low + (high - low) * (before / (before - after)).min())


class SpillingHeeling:
    """A lever is her righting moment over her upright displacement, or over her displacement at
    that heel if the sea has come over the lips and made that the greater."""

    table_ends = None

    def __init__(
        self,
        body: Body,
        space: OpenSpace,
        waterline: Waterline,
        weight: Weight,
        liquid: Weight,
        *,
        surface_moment: float,
        density: float,
        shell_factor: float,
        openings_known: bool,
    ) -> None:
        """`liquid` is the part of `weight` that is in the space. The G that `toward` is given has
        been raised for its `surface_moment`, t·m, and here its real shift takes that place."""
        self.body, self.space, self.upright, self.weight = body, space, waterline, weight
        self.fixed_mass = weight.mass - liquid.mass
        self.fixed_moment = weight.mass * np.array(weight.centre)
        self.fixed_moment -= liquid.mass * np.array(liquid.centre)
        self.rise = surface_moment / weight.mass
        self.density, self.shell_factor = density, shell_factor
        self.openings_known, self.deck_edge_known = openings_known, len(body.deck_edge) > 0
        self._courses: dict[Side, SpillingCourse] = {}
        self._rightings: dict[tuple[Side, Point], SpillingRighting] = {}

    def _course(self, side: Side) -> "SpillingCourse":
        if side not in self._courses:
            self._courses[side] = SpillingCourse(self, side)
        return self._courses[side]

    def toward(self, side: Side, gravity: Point) -> "SpillingRighting":
        if (side, gravity) not in self._rightings:
            _, across, up = seen_from(side, np.subtract(gravity, self.weight.centre)).tolist()
            course = self._course(side)
            curve = course.curve(across, up - self.rise)
            self._rightings[side, gravity] = SpillingRighting(course, curve)
        return self._rightings[side, gravity]

    def waterline(self, heel: float) -> Waterline:
        stages = self._course("starboard" if heel > 0 else "port").stages if heel else []
        begun = [stage for stage, _ in stages if stage.heels[0] <= abs(heel)]
        if not begun:
            return self.upright
        stage = begun[-1]
        pitch = float(np.interp(abs(heel), stage.heels, stage.pitch))
        offset = float(np.interp(abs(heel), stage.heels, stage.offset))
        return self.upright.of_plane(math.radians(heel), pitch, offset)


class SpillingCourse:
    """Toward one side, as the starboard side of her mirror image if that is port. A part that has
    an opening of its own is not counted as buoyant at any heel."""

    def __init__(self, heeling: SpillingHeeling, side: Side) -> None:
        self._heeling, self.side, self.body = heeling, side, heeling.body
        space, lost = heeling.space, frozenset(part for _, part in self.body.breaches(frozenset()))
        self._hull = self.body.solid(side, lost)
        self._room = space.room if side == "starboard" else space.room.mirrored
        self._lips = seen_from(side, space.lips)
        self.stages = list(self._stages())  # each with the heel at which it ends

    def _stages(self) -> Iterator[tuple[Stage, float]]:
        space, start, held = self._heeling.space, 0.0, math.inf
        if space.sea != "open":
            if (dry := self._solved(self._heels(), held, wet=False)) is None:
                return
            start = dry.immersion(self._lips)
            if start > 0:
                yield dry, min(start, float(dry.heels[-1]))
            held = float(np.interp(start, dry.heels, dry.held))
        later = HEELS[start + 0.25 < HEELS]
        if len(later) and (wet := self._solved(np.append(start, later), held, wet=True)):
            yield wet, float(wet.heels[-1])

    def _heels(self) -> Array:
        """With more where a layer begins to pour, for the curve has a corner there."""
        heels, layers = HEELS, self._heeling.space.layers
        if not layers:
            return heels
        up = directions(np.radians(HEELS), np.full(len(HEELS), self._heeling.upright.pitch))[2]
        kept = self._kept(up, math.inf)[1]
        for top in np.cumsum([layer.volume for layer in layers]):
            corner = float(np.interp(-BRIMFUL * top, -kept, HEELS))
            if 1 < corner < 60:
                apart = heels[np.abs(heels - corner) > 0.5]
                heels = np.union1d(apart, corner + np.array([-0.3, 0.0, 0.3]))
        return heels

    def _kept(self, up: Array, held: float) -> tuple[Array, Array]:
        """The level of the lowest lip, and the most that can be left under it: what has poured out
        does not come back."""
        lip = (up @ self._lips.T).min(axis=1)
        return lip, np.minimum.accumulate(np.minimum(self._room.cut(up, lip).volume, held))

    def _solved(self, heels: Array, held: float, *, wet: bool) -> Stage | None:
        """With the sea in it the space has no buoyancy, and a liquid weighs only as much more than
        the sea. The liquids are levelled and she is floated, in turn, until her trim settles."""
        own, upright, angles = self._heeling, self._heeling.upright, np.radians(heels)
        hull = self._hull.beside(self._room, -1 / own.shell_factor) if wet else self._hull
        density = own.density * own.shell_factor
        pitch = np.full(len(heels), upright.pitch)
        through = np.tile([upright.midship, 0.0, upright.draught], (len(heels), 1))
        for _ in range(ROUNDS):
            up = directions(angles, pitch)[2]
            kept, mass, moment = self._liquids(up, held, own.density if wet else 0.0)
            mass += own.fixed_mass
            gravity = (moment + seen_from(self.side, own.fixed_moment)) / mass[:, None]
            count = _leading(mass < 0.9999 * density * hull.volume)
            rows = (each[:count] for each in (mass / density, gravity, angles, pitch, through))
            volume, centres, turned, trimmed, near = rows
            if count < 3:
                return None
            found = float_free(hull, volume, centres, turned, trimmed, near, LAST_STEP)
            if (count := _leading(np.isfinite(found.offset))) < 3:
                return None
            found, angles = found.take(np.arange(count)), angles[:count]
            change = np.abs(found.pitch - pitch[:count]).max()
            pitch, through = found.pitch, found.flotation
            if change < SETTLED or not own.space.layers:
                break
        moments = mass[:count] * dot(found.axes[1], found.buoyancy - gravity[:count])
        whole = mass[:count] + (self._sea_in(found) if wet else 0.0)
        return Stage(heels[:count], pitch, found.offset, moments, whole, kept[:count])

    def _sea_in(self, found: Floating) -> Array:
        return self._heeling.density * self._room.cut(found.axes[2], found.offset).volume

    def _liquids(self, up: Array, held: float, above: float) -> tuple[Array, Array, Array]:
        """What the space can have kept, and the mass and the moments of its layers under a fluid
        of the density `above`."""
        layers, room = self._heeling.space.layers, self._room
        mass, moment = np.zeros(len(up)), np.zeros((len(up), 3))
        if not layers:
            return np.zeros(len(up)), mass, moment
        lip, kept = self._kept(up, held)
        tops = np.cumsum([layer.volume for layer in layers])
        excesses = -np.diff([*(layer.density for layer in layers), above])
        for top, excess in zip(tops, excesses, strict=True):
            if not excess or not (count := _leading(kept > DREGS * top)):
                continue
            volume, normals = np.minimum(kept[:count], top), up[:count]
            centre = room.cut(normals, room.level(normals, volume, lip[:count])).centre
            mass[:count] += excess * volume
            moment[:count] += excess * volume[:, None] * centre
        return kept, mass, moment

    @cached_property
    def _terms(self) -> tuple[Array, Array, Array]:
        """The heels; then the values and the slopes of her lever, and of what it loses for each
        metre that G moves across and up."""
        parts: list[list[Curve]] = []
        upright = self._heeling.weight.mass
        for stage, end in self.stages:
            grows = self._heeling.space.sea == "over the lips"
            divisor = np.maximum(stage.displacement, upright) if grows else upright
            angles, heels = np.radians(stage.heels), stage.heels
            terms = np.array([stage.moment, upright * np.cos(angles), upright * np.sin(angles)])
            curves = (
                Curve(heels, each, np.gradient(each, heels, edge_order=2))
                for each in terms / divisor
            )
            parts.append([curve.between(curve.first, end) for curve in curves])
        if not parts:  # she founders as soon as she heels
            return np.zeros(2), np.zeros((3, 2)), np.zeros((3, 2))
        whole = [Curve.chained(each) for each in zip(*parts, strict=True)]
        values, slopes = [each.values for each in whole], [each.slopes for each in whole]
        return whole[0].heels, np.array(values), np.array(slopes)

    def curve(self, across: float, up: float) -> Curve:
        """With her G moved so far."""
        (heels, values, slopes), factors = self._terms, np.array([1.0, -across, -up])
        return Curve(heels, factors @ values, factors @ slopes)

    def first_under(self, points: Array) -> float | None:
        seen = seen_from(self.side, points)
        found = ((stage.immersion(seen), end) for stage, end in self.stages)
        return next((angle for angle, end in found if angle <= end), None)

    @cached_property
    def flooding_angle(self) -> float | None:
        floods = [inlet.floods_ship for inlet in self.body.inlets]
        angle = self.first_under(self.body.inlet_points[floods])
        last = self.stages[-1][1] if self.stages else 0.0
        return last if angle is None and last < HEELS[-1] else angle

    @cached_property
    def deck_edge_angle(self) -> float | None:
        return self.first_under(self.body.deck_edge)


class SpillingRighting:
    def __init__(self, course: SpillingCourse, curve: Curve) -> None:
        self._course, self.curve = course, curve
        self.flooding_angle, self.deck_edge_angle = course.flooding_angle, course.deck_edge_angle

    @property
    def opening_angles(self) -> dict[str, float | None]:
        points: dict[str, list[Point]] = {}
        for inlet in self._course.body.inlets:
            points.setdefault(inlet.opening, []).append(inlet.at)
        return {key: self.immersion_angle(tuple(own)) for key, own in points.items()}

    def immersion_angle(self, points: tuple[Point, ...]) -> float | None:
        return self._course.first_under(np.array(points))

    def freeboard_angle(self, freeboard: float) -> float | None:
        return self._course.first_under(self._course.body.deck_edge - [0.0, 0.0, freeboard])


def _leading(holds: Flags) -> int:
    """How many are true before the first that is not."""
    return int(holds.cumprod().sum())
