"""A ship with spaces open to the sea, by lost buoyancy, in many states at once.

The spaces are shells of negative weight in her solid. At an intermediate stage those that fill
gradually hold instead a fixed share of their water, which shifts as she heels. Levers and GM are
referred to her intact displacement. Angles are in radians, but for the heels of a curve.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from booklet.geometry.cutting import Array, Flags, Indices, dot
from booklet.geometry.solid import Solid
from booklet.statics.equilibrium import LAST_STEP, Floating, directions, float_free
from booklet.statics.residual import Grid, Residual

STAGES = (0.25, 0.5, 0.75)
ON_END = math.radians(45.0)  # of trim: beyond this she is taken to plunge
AWASH = 1 - 1e-9  # of her whole volume
TRIAL_RISE = 0.25  # m, from which the effect of a rise of G is taken as linear
NO_LIST = 0.01  # m: with a smaller lever upright she may fall to either side
CLEAR = 1e6  # m: the height of the lowest of no openings


@dataclass(frozen=True, eq=False)
class Flooded:
    solid: Solid
    permeability: float
    gradual: bool  # if not, it is full at every stage


@dataclass(frozen=True)
class States:
    """One row for each state of the ship, once her breached tanks have run out."""

    intact_volume: Array
    volume: Array
    gravity: Array  # corrected for free surfaces
    pitch: Array  # of the intact ship
    through: Array  # a point of her intact waterplane

    def __len__(self) -> int:
        return len(self.volume)

    @property
    def lift(self) -> Array:
        """How G moves for each metre that her intact G rises along the vertical."""
        along = np.column_stack([-np.tan(self.pitch), np.zeros(len(self)), np.ones(len(self))])
        return np.asarray(along * (self.intact_volume / self.volume)[:, None])


@dataclass(frozen=True)
class Inlets:
    """Points, of the openings outside the flooded region."""

    unprotected: Array
    unsealed: Array  # those, and the weathertight ones


@dataclass(frozen=True)
class _Rows:
    """States at stages of flooding."""

    state: Indices
    stage: Array
    waters: tuple[tuple[Flooded, Array], ...]  # the volume of each space that is under its water
    pitch: Array
    through: Array


class Holed:
    """`spaces` lie within `intact`, and do not overlap."""

    def __init__(self, intact: Solid, spaces: Sequence[Flooded]) -> None:
        self._intact, self._spaces = intact, spaces
        self.solid = self._without(spaces)

    def _without(self, spaces: Sequence[Flooded]) -> Solid:
        solid = self._intact
        for space in spaces:
            solid = solid.beside(space.solid, -space.permeability)
        return solid

    @cached_property
    def _early(self) -> Solid:
        return self._without([space for space in self._spaces if not space.gradual])

    def sinks(self, states: States) -> Flags:
        return np.asarray(states.volume >= self.solid.volume * AWASH)

    def afloat(self, states: States, heel: float = 0.0) -> Floating:
        """Held at a heel. A row is not a number if she sinks or plunges."""
        heels = np.full(len(states), heel)
        return _floated(
            self.solid, states.volume, states.gravity, heels, states.pitch, states.through
        )

    def residual(
        self, states: States, upright: Floating, inlets: Inlets, grid: Grid, *, alike: bool
    ) -> Residual:
        """Of each state that floats, at every stage. `alike`: she is her own mirror image."""
        kept = np.flatnonzero(np.isfinite(upright.offset))
        final = _Rows(kept, np.ones(len(kept)), (), upright.pitch[kept], upright.flotation[kept])
        parts = [_heeled(self.solid, states, final, inlets, grid, alike=alike)]
        if len(kept) and any(space.gradual for space in self._spaces):
            stages = self._stages(states, upright, kept)
            parts.append(_heeled(self._early, states, stages, inlets, grid, alike=alike))
        return Residual.joined(parts)

    def _stages(self, states: States, upright: Floating, kept: Indices) -> _Rows:
        """The water is a share of that in the upright ship at the end. Its surface has the same
        share of her change of trim."""
        state, stage = np.tile(kept, len(STAGES)), np.repeat(STAGES, len(kept))
        up, offset = upright.axes[2][state], upright.offset[state]
        waters = tuple(
            (space, stage * space.solid.cut(up, offset).volume)
            for space in self._spaces
            if space.gradual
        )
        pitch = (1 - stage) * states.pitch[state] + stage * upright.pitch[state]
        share = stage[:, None]
        through = (1 - share) * states.through[state] + share * upright.flotation[state]
        return _Rows(state, stage, waters, pitch, through)


def heights(floating: Floating, points: Array) -> Array:
    """Above the water, by position and point."""
    return np.asarray(floating.axes[2] @ points.T - floating.offset[:, None])


def _floated(
    solid: Solid, volume: Array, gravity: Array, heel: Array, pitch: Array, through: Array
) -> Floating:
    found = Floating.unknown(len(volume))
    rows = np.flatnonzero((volume > 0) & (volume < solid.volume * AWASH))
    if len(rows):
        own = float_free(
            solid, volume[rows], gravity[rows], heel[rows], pitch[rows], through[rows], LAST_STEP
        )
        found.store(rows, own, np.abs(own.pitch) < ON_END)
    return found


def _loaded(
    states: States, rows: _Rows, chosen: Indices, heel: Array
) -> tuple[Array, Array, Array]:
    """Her volume and her G with the water of a stage, and the inertia of its surfaces."""
    state = rows.state[chosen]
    volume = states.volume[state]
    moment, inertia = volume[:, None] * states.gravity[state], np.zeros(len(state))
    _, across, up = directions(heel, rows.pitch[chosen])
    for space, volumes in rows.waters:
        wet = np.flatnonzero(volumes[chosen] > 1e-9 * space.solid.volume)
        cut = space.solid.cut(up[wet], space.solid.level(up[wet], volumes[chosen][wet]))
        volume[wet] += space.permeability * cut.volume
        moment[wet] += space.permeability * cut.volume[:, None] * cut.centre
        inertia[wet] += space.permeability * cut.second_moment(across[wet], across[wet])
    return volume, moment / volume[:, None], inertia


def _heeled(
    solid: Solid, states: States, rows: _Rows, inlets: Inlets, grid: Grid, *, alike: bool
) -> Residual:
    """Toward the side of her list; or both, if she has next to none."""
    every, level = np.arange(len(rows.state)), np.zeros(len(rows.state))
    volume, gravity, _ = _loaded(states, rows, every, level)
    upright = _floated(solid, volume, gravity, level, rows.pitch, rows.through)
    lever = np.nan_to_num(upright.under(gravity).lever)
    both = np.flatnonzero((np.abs(lever) < NO_LIST) & ~(alike & (np.abs(lever) < 1e-9)))
    listing = np.where(lever > 1e-9, -1.0, 1.0)
    row, sign = np.concatenate([every, both]), np.concatenate([listing, -listing[both]])

    count = len(grid.nodes)
    chosen, signs = np.repeat(row, count), np.repeat(sign, count)
    heel = signs * np.tile(np.radians(grid.nodes), len(row))
    volume, gravity, inertia = _loaded(states, rows, chosen, heel)
    pitch = np.nan_to_num(upright.pitch)[chosen]
    through = np.where(np.isfinite(upright.flotation), upright.flotation, rows.through)[chosen]
    floating = _floated(solid, volume, gravity, heel, pitch, through)

    state = rows.state[chosen]
    scale, lift = volume / states.intact_volume[state], states.lift[state]
    lift *= (states.volume[state] / volume)[:, None]
    ahead, across, _ = floating.axes
    levers, slopes = [], []
    unprotected, unsealed = list[Array](), list[Array]()
    for rise in (0.0, TRIAL_RISE):
        response = floating.under(gravity + rise * lift)
        slope = response.slope - np.radians(np.cos(floating.pitch) * inertia / volume)
        levers.append(grid.through(signs * scale * response.lever, scale * slope))
        slopes.append(np.degrees(scale * slope)[::count])
        for points, found in ((inlets.unprotected, unprotected), (inlets.unsealed, unsealed)):
            lowest = np.full((len(row), len(grid.heels)), CLEAR)
            for point in points:
                apart = point - floating.flotation
                forward = dot(ahead, apart)
                height = heights(floating, point[None])[:, 0] - response.added_pitch * forward
                fall = response.pitch_rate * forward + np.cos(floating.pitch) * dot(across, apart)
                lowest = np.minimum(lowest, grid.through(height, np.radians(-signs * fall)))
            found.append(lowest)

    def linear(pair: list[Array]) -> Array:
        return np.array([pair[0], (pair[1] - pair[0]) / TRIAL_RISE])

    return Residual(
        grid.heels,
        rows.state[row],
        rows.stage[row],
        sign,
        *map(linear, (slopes, levers, unprotected, unsealed)),
    )
