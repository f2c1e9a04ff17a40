"""A solid afloat at a given heel, free to sink and to trim.

The ship heels about her own x axis, and then trims about the horizontal across her. Angles are in
radians here; `pitch` is the angle of trim, positive by the head.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from booklet.geometry.cutting import Array, Flags, Indices, dot
from booklet.geometry.solid import Solid

BALANCED = 1e-7  # m, from the vertical through B to the one through G, along the ship
LONGEST_STEP = np.radians(4.0)
STEEPEST = np.radians(89.0)
SLACKEST = 1e-2  # m: the least longitudinal GM that is divided by
NEWTON_STEPS = 9
LAST_STEP = 1e-5  # in float_free, where the waterplane is used as well as B


def directions(heel: Array, pitch: Array) -> Array:
    """In the ship's axes: the horizontal ahead, the horizontal to starboard, and the vertical.
    Each has a row for each position."""
    sin, cos, sin_pitch, cos_pitch = np.sin(heel), np.cos(heel), np.sin(pitch), np.cos(pitch)
    ahead = cos_pitch, -sin * sin_pitch, cos * sin_pitch
    across = np.zeros(sin.shape), cos, sin
    up = -sin_pitch, -sin * cos_pitch, cos * cos_pitch
    return np.array([ahead, across, up]).swapaxes(1, -1)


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
        return cls.under_planes(solid, heel, pitch, directions(heel, pitch), offset)

    @classmethod
    def under_planes(
        cls, solid: Solid, heel: Array, pitch: Array, axes: Array, offset: Array
    ) -> "Floating":
        """As `at`, for one who has their `directions` already."""
        cut = solid.cut(axes[2], offset)
        level = axes[:2].transpose(1, 0, 2)
        inertia = level @ cut.area_tensor @ level.transpose(0, 2, 1)
        radii = inertia.T / np.maximum(cut.volume, 1e-30)
        place = heel, pitch, offset, cut.volume, cut.centre, cut.area, cut.area_centre
        found = cls(*place, radii[1, 1], radii[0, 0], radii[0, 1])
        vars(found)["axes"] = axes
        return found

    @classmethod
    def unknown(cls, count: int) -> "Floating":
        """So many rows that are not numbers, for `store` to fill."""
        heel, pitch, offset, volume, area, *radii = np.full((8, count), np.nan)
        buoyancy, flotation = np.full((2, count, 3), np.nan)
        return cls(heel, pitch, offset, volume, buoyancy, area, flotation, *radii)

    def store(self, rows: Indices, source: "Floating", chosen: Flags) -> None:
        """The chosen positions of `source`, each of which belongs in one of these rows."""
        if len(own := chosen.nonzero()[0]):
            places, every = rows[own], len(own) == len(rows)
            for whole, part in zip(self.columns(), source.columns(), strict=True):
                whole[places] = part if every else part[own]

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
        return Floating(*[column.take(rows, axis=0) for column in self.columns()])

    def joined(self, other: "Floating") -> "Floating":
        return Floating(*map(np.concatenate, zip(self.columns(), other.columns(), strict=True)))

    @cached_property
    def axes(self) -> Array:
        return directions(self.heel, self.pitch)

    def under(self, gravity: Array) -> "Response":
        """The waterplane gives the exact derivatives, so these positions serve any G near the one
        that they were solved for, with an error of second order in a very small angle."""
        rates, at_origin = self._linear
        aft, lever, stiffness, turning, slope = at_origin - dot(rates, gravity)
        stiffness = np.maximum(stiffness, SLACKEST)
        added = np.minimum(np.maximum(aft / stiffness, -LONGEST_STEP), LONGEST_STEP)
        rate, product = turning / stiffness, self.product_radius
        return Response(lever + product * added, np.radians(slope + product * rate), added, rate)

    @cached_property
    def _linear(self) -> tuple[Array, Array]:
        """What `under` needs that is linear in G: its rates, and its value with G at the origin.
        That is how far B is aft of G and outboard of it; the longitudinal GM; the moment that
        trims her as she heels; and the lever's slope at a fixed trim."""
        ahead, across, up = self.axes
        sin, cos = np.sin(self.pitch), np.cos(self.pitch)
        heeling = cos[:, None] * up + sin[:, None] * ahead
        rates = np.array([-ahead, across, up, sin[:, None] * across, heeling])
        at_origin = dot(rates, self.buoyancy)
        at_origin[2] += self.longitudinal_radius
        at_origin[3] -= cos * self.product_radius
        at_origin[4] += cos * self.transverse_radius
        return rates, at_origin

    def stiffness(self, gravity: Array) -> Array:
        """The longitudinal GM."""
        rise = dot(self.axes[2], self.buoyancy - gravity)
        return np.maximum(self.longitudinal_radius + rise, SLACKEST)

    def locate(self, points: Array) -> Array:
        """Ahead of, to starboard of and above the centre of flotation: by position and point."""
        return np.asarray(self.axes @ points.T - dot(self.axes, self.flotation)[:, :, None])


class Response(NamedTuple):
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
    axes = directions(heel, pitch)
    offset = dot(axes[2], through)
    found = Floating.unknown(len(volume))
    rows = np.arange(len(volume))
    now_pitch, tolerance = pitch, solid.volume_tolerance(volume)
    slight = last_step * np.minimum(volume, solid.volume - volume)
    for _ in range(NEWTON_STEPS):
        now = Floating.under_planes(solid, heel[rows], now_pitch, axes, offset)
        ahead, up = axes[0], axes[2]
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
        (kept,) = going.nonzero()
        if not len(kept):
            break
        if len(kept) < len(rows):
            now, rows, up, shortfall = now.take(kept), rows[kept], up[kept], shortfall[kept]
        step = -dot(apart, ahead)[going] / stiffness[going]
        now_pitch = now.pitch + np.minimum(np.maximum(step, -LONGEST_STEP), LONGEST_STEP)
        sunk = now.flotation + up * (shortfall / now.area)[:, None]
        axes = directions(now.heel, now_pitch)
        offset = dot(axes[2], sunk)

        wedge = np.abs(step) * np.sqrt(np.abs(now.longitudinal_radius * now.volume * now.area))
        if (last := np.abs(shortfall) + wedge <= slight[rows]).any():
            moved = now.stepped(volume[rows], now_pitch, offset, sunk)
            found.store(rows, moved, last)
            left = ~last
            rows, now_pitch, axes, offset = rows[left], now_pitch[left], axes[:, left], offset[left]
        if not len(rows):
            break
    (unsolved,) = np.isnan(found.offset).nonzero()
    if len(unsolved):
        _bracketed(solid, volume, gravity, heel, pitch.copy(), found, unsolved)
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
