"""A solid afloat at a given heel, free to sink and to trim.

The ship heels about her own x axis, and then trims about the horizontal across her. Angles are in
radians here; `pitch` is the angle of trim, positive by the head.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from booklet.geometry.cutting import Array, Flags, Indices, dot
from booklet.geometry.solid import Solid

BALANCED = 1e-7  # m, from the vertical through B to the one through G, along the ship
LONGEST_STEP = np.radians(4.0)
STEEPEST = np.radians(89.0)
SLACKEST = 1e-2  # m: the least longitudinal GM that is divided by
NEWTON_STEPS = 9
LAST_STEP = 1e-5  # in float_free, where the waterplane is used as well as B


def directions(heel: Array, pitch: Array) -> tuple[Array, Array, Array]:
    """In the ship's axes: the horizontal ahead, the horizontal to starboard, and the vertical."""
    sin, cos, sin_pitch, cos_pitch = np.sin(heel), np.cos(heel), np.sin(pitch), np.cos(pitch)
    ahead = np.array([cos_pitch, -sin * sin_pitch, cos * sin_pitch]).T
    across = np.array([np.zeros_like(sin), cos, sin]).T
    up = np.array([-sin_pitch, -sin * cos_pitch, cos * cos_pitch]).T
    return ahead, across, up


@dataclass(frozen=True)
class Floating:
    """One row for each position. The water lies where `up · x < offset`."""

    heel: Array
    pitch: Array
    offset: Array
    volume: Array
    buoyancy: Array
    area: Array
    flotation: Array
    transverse_radius: Array  # BM: the waterplane's inertia over the volume
    longitudinal_radius: Array
    product_radius: Array  # likewise its product of inertia, which ties heel to trim

    @classmethod
    def at(cls, solid: Solid, heel: Array, pitch: Array, offset: Array) -> "Floating":
        ahead, across, up = directions(heel, pitch)
        cut = solid.cut(up, offset)
        volume = np.maximum(cut.volume, 1e-30)
        return cls(
            heel,
            pitch,
            offset,
            cut.volume,
            cut.centre,
            cut.area,
            cut.area_centre,
            cut.second_moment(across, across) / volume,
            cut.second_moment(ahead, ahead) / volume,
            cut.second_moment(ahead, across) / volume,
        )

    @classmethod
    def unknown(cls, count: int) -> "Floating":
        """So many rows that are not numbers, for `store` to fill."""
        points = "buoyancy", "flotation"
        shapes = ((count, 3) if name in points else count for name in cls.__dataclass_fields__)
        return cls(*(np.full(shape, np.nan) for shape in shapes))

    def store(self, rows: Indices, source: "Floating", chosen: Flags) -> None:
        """The chosen positions of `source`, each of which belongs in one of these rows."""
        if len(own := np.flatnonzero(chosen)):
            places = rows[own]
            for whole, part in zip(self.columns(), source.columns(), strict=True):
                whole[places] = part[own]

    def stepped(self, volume: Array, pitch: Array, offset: Array, flotation: Array) -> "Floating":
        """Sunk and trimmed so little that her waterplane is as it was."""
        ahead, across, _ = self.axes
        wedges = self.longitudinal_radius[:, None] * ahead + self.product_radius[:, None] * across
        share = self.volume / volume
        turned = self.buoyancy + (pitch - self.pitch)[:, None] * wedges
        buoyancy = self.flotation + share[:, None] * (turned - self.flotation)
        radii = self.transverse_radius, self.longitudinal_radius, self.product_radius
        place = self.heel, pitch, offset, volume, buoyancy, self.area, flotation
        return Floating(*place, *(share * radius for radius in radii))

    def columns(self) -> list[Array]:
        return [getattr(self, name) for name in self.__dataclass_fields__]

    def take(self, rows: Indices) -> "Floating":
        return Floating(*(column[rows] for column in self.columns()))

    def joined(self, other: "Floating") -> "Floating":
        return Floating(*map(np.concatenate, zip(self.columns(), other.columns(), strict=True)))

    @cached_property
    def axes(self) -> tuple[Array, Array, Array]:
        return directions(self.heel, self.pitch)

    def under(self, gravity: Array) -> "Response":
        """The waterplane gives the exact derivatives, so these positions serve any G near the one
        that they were solved for, with an error of second order in a very small angle."""
        forward, lever, rise = self._buoyancy_in_frame - dot(self._frame, gravity)
        sin, cos = self._pitch_sin_cos
        stiffness = np.maximum(self.longitudinal_radius + rise, SLACKEST)
        added = np.minimum(np.maximum(-forward / stiffness, -LONGEST_STEP), LONGEST_STEP)
        rate = (sin * lever - cos * self.product_radius) / stiffness
        slope = cos * (self.transverse_radius + rise) + sin * forward + self.product_radius * rate
        return Response(lever + self.product_radius * added, np.radians(slope), added, rate)

    def stiffness(self, gravity: Array) -> Array:
        """The longitudinal GM."""
        rise = dot(self.axes[2], self.buoyancy - gravity)
        return np.maximum(self.longitudinal_radius + rise, SLACKEST)

    @cached_property
    def _frame(self) -> Array:
        return np.array(self.axes)

    @cached_property
    def _buoyancy_in_frame(self) -> Array:
        return dot(self._frame, self.buoyancy)

    @cached_property
    def _pitch_sin_cos(self) -> tuple[Array, Array]:
        return np.sin(self.pitch), np.cos(self.pitch)

    def locate(self, points: Array) -> Array:
        """Ahead of, to starboard of and above the centre of flotation: by position and point."""
        return np.asarray(self._frame @ points.T - dot(self._frame, self.flotation)[:, :, None])


@dataclass(frozen=True)
class Response:
    """What one G makes of each position."""

    lever: Array
    slope: Array  # of the lever, per degree
    added_pitch: Array
    pitch_rate: Array  # for each radian of heel


def float_free(
    solid: Solid,
    volume: Array,
    gravity: Array,
    heel: Array,
    pitch: Array,
    through: Array,
    last_step: float = 0.0,
) -> Floating:
    """Equilibrium in sinkage and trim, for many rows at once, from waterplanes at `pitch` that
    pass `through` given points. A row that has no equilibrium is not a number.

    A step that moves less than the share `last_step` of her volume is taken without another cut.
    That leaves an error of its square in B, and of its size in the waterplane."""
    offset = dot(directions(heel, pitch)[2], through)
    found = Floating.unknown(len(volume))
    rows = np.arange(len(volume))
    now_pitch, tolerance = pitch, solid.volume_tolerance(volume)
    slight = last_step * np.minimum(volume, solid.volume - volume)
    for _ in range(NEWTON_STEPS):
        now = Floating.at(solid, heel[rows], now_pitch, offset)
        ahead, _, up = now.axes
        wanted, centre = volume[rows], gravity[rows]
        shortfall = wanted - now.volume
        balanced = np.abs(dot(now.buoyancy - centre, ahead)) <= BALANCED
        done = balanced & (np.abs(shortfall) <= tolerance[rows])
        found.store(rows, now, done)

        apart = (
            now.buoyancy + (now.flotation - now.buoyancy) * (shortfall / wanted)[:, None] - centre
        )
        stiffness = now.longitudinal_radius * now.volume / wanted + dot(apart, up)
        going = ~done & (stiffness > 0) & (now.area > 0)
        if not going.all():
            kept = np.flatnonzero(going)
            now, rows, up, shortfall = now.take(kept), rows[kept], up[kept], shortfall[kept]
        step = -dot(apart, ahead)[going] / stiffness[going]
        now_pitch = now.pitch + np.clip(step, -LONGEST_STEP, LONGEST_STEP)
        sunk = now.flotation + up * (shortfall / now.area)[:, None]
        offset = dot(directions(now.heel, now_pitch)[2], sunk)

        wedge = np.abs(step) * np.sqrt(np.abs(now.longitudinal_radius * now.volume * now.area))
        if (last := np.abs(shortfall) + wedge <= slight[rows]).any():
            moved = now.stepped(volume[rows], now_pitch, offset, sunk)
            found.store(rows, moved, last)
            rows, now_pitch, offset = rows[~last], now_pitch[~last], offset[~last]
        if not len(rows):
            break
    left = np.flatnonzero(np.isnan(found.offset))
    if len(left):
        _bracketed(solid, volume, gravity, heel, pitch.copy(), found, left)
    return found


def _bracketed(
    solid: Solid,
    volume: Array,
    gravity: Array,
    heel: Array,
    pitch: Array,
    found: Floating,
    rows: Indices,
) -> None:
    """The slow and sure way: let her trim as the moment turns her, exactly afloat at each step,
    until the moment changes sign."""
    low, high = np.full_like(pitch, -STEEPEST), np.full_like(pitch, STEEPEST)
    through: Array | None = None
    for _ in range(90):
        ahead, _, up = directions(heel[rows], pitch[rows])
        offset = solid.level(up, volume[rows], None if through is None else dot(up, through))
        now = Floating.at(solid, heel[rows], pitch[rows], offset)
        apart = now.buoyancy - gravity[rows]
        moment, stiffness = dot(apart, ahead), now.longitudinal_radius + dot(apart, up)
        low[rows] = np.where(moment < 0, now.pitch, low[rows])
        high[rows] = np.where(moment > 0, now.pitch, high[rows])
        # Nearly empty, she is so stiff that rounding in the pitch outweighs BALANCED.
        done = np.abs(moment) <= np.maximum(BALANCED, 1e-12 * stiffness)
        found.store(rows, now, done)

        step = np.clip(-moment / np.maximum(stiffness, 1e-9), -LONGEST_STEP, LONGEST_STEP)
        inside = (now.pitch + step > low[rows]) & (now.pitch + step < high[rows])
        pitch[rows] = np.where(inside, now.pitch + step, (low[rows] + high[rows]) / 2)
        on_end = np.maximum(low[rows], -high[rows]) > STEEPEST - 1e-3
        going = ~done & ~on_end
        rows, through = rows[going], now.flotation[going]
        if not len(rows):
            return
