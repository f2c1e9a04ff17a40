"""A boat's hull afloat and heeled, free to trim. Masses are in kg, angles in degrees."""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from booklet.geometry.boolean import difference
from booklet.geometry.cutting import Array, dot
from booklet.geometry.primitives import upright_prism
from booklet.geometry.solid import Point, Solid
from booklet.geometry.views import section, shadow
from booklet.quantities import BOAT_GRAVITY
from booklet.reports.boat_hull import Afloat, MomentCurves
from booklet.rules.check import first_least
from booklet.rules.iso12217.craft import Craft
from booklet.rules.iso12217.inlets import FACING_UP, inlets
from booklet.statics.body import is_symmetric
from booklet.statics.equilibrium import Floating, float_free
from booklet.statics.form import SIDES, SIGN, Side
from booklet.statics.hydrostatics import Waterline
from booklet.statics.weights import Weight

HEELS = np.arange(91.0)
LONGEST_STEP = 4.0  # in the search for her heel: a narrower range of stability counts as none
BALANCED = 1e-6  # m of lever


def first_above(excess: Array) -> float | None:
    """The heel at which a quantity, given at `HEELS`, first rises above zero."""
    if excess[0] > BALANCED:
        return 0.0
    above = np.flatnonzero(excess[1:] > 0)
    if not len(above):
        return None
    before, after = np.minimum(excess[above[0]], 0.0), excess[above[0] + 1]
    return float(HEELS[above[0]] + (before / (before - after) if np.isfinite(before) else 0.0))


def with_free_surface(weight: Weight, moment: float) -> Weight:
    """As a rise of G (6.5.1.3)."""
    x, y, z = weight.centre
    return Weight(weight.mass, (x, y, z + moment / weight.mass))


@dataclass(frozen=True)
class Heeled:
    """One weight at each of `HEELS`, toward one side."""

    side: Side
    mass: float
    levers: Array
    freeboards: Array  # to the lowest inlet: infinite if she has none

    @property
    def moments(self) -> Array:
        return self.levers * self.mass * BOAT_GRAVITY

    @property
    def downflooding_angle(self) -> float | None:
        """Annex B, by B.2."""
        return first_above(-self.freeboards)

    def up_to(self, limit: float | None, values: Array) -> Array:
        """Values at `HEELS` as far as a limit, and at the limit itself."""
        limit = HEELS[-1] if limit is None else limit
        return np.append(values[limit > HEELS], np.interp(limit, HEELS, values))


def moment_curves(curve: Heeled, righting: Array, heeling: Array) -> MomentCurves:
    return MomentCurves(
        tuple(HEELS.tolist()),
        tuple(righting.tolist()),
        tuple(heeling.tolist()),
        first_above(righting - heeling),
        curve.downflooding_angle,
    )


class FloatingHull:
    def __init__(self, craft: Craft, hull: Solid) -> None:
        self.craft, self.hull = craft, hull
        self.stern, self.bow = float(hull.low[0]), float(hull.high[0])
        self.midship = (self.stern + self.bow) / 2
        self.inlets = inlets(craft, hull)
        self._inlets = np.array([inlet.at for inlet in self.inlets]).reshape(-1, 3)
        self.upright = lru_cache(maxsize=None)(self._upright)
        self.curves = lru_cache(maxsize=None)(self._curves)
        self.afloat = lru_cache(maxsize=None)(self._afloat)

    @cached_property
    def profile(self) -> BaseGeometry:
        return shadow(self.hull, "profile")

    @cached_property
    def plan(self) -> BaseGeometry:
        return shadow(self.hull, "plan")

    @cached_property
    def symmetric(self) -> bool:
        keys = self.craft.keys
        rims = [at for recess in keys.recesses or () for at in recess.rim or ()]
        points = {inlet.at for inlet in self.inlets} | set(rims)
        rounded = {(round(x, 4), round(y, 4), round(z, 4)) for x, y, z in points}
        return is_symmetric(self.hull) and rounded == {(x, -y, z) for x, y, z in rounded}

    def sides(self, weight: Weight) -> tuple[Side, ...]:
        """6.5.1.4."""
        return SIDES[:1] if self.symmetric and abs(weight.centre[1]) < 1e-9 else SIDES

    @cached_property
    def _recesses(self) -> tuple[Solid | None, Array]:
        """Her hull less her recesses, and the points at which the sea reaches them: the coaming,
        or the sole of one that drains (6.5.1.5)."""
        hollow: Solid | None = self.hull
        ways_in = []
        for recess in self.craft.keys.recesses or ():
            if recess.rim and recess.bottom is not None and hollow:
                outline = [(x, y) for x, y, _ in recess.rim]
                top = float(self.hull.high[2]) + 1.0
                hollow = difference(hollow, upright_prism(outline, recess.bottom, top))
                drains = recess.quick_draining or recess.drains or recess.exempt == "freeing-ports"
                ways_in += [(x, y, recess.bottom if drains else z) for x, y, z in recess.rim]
        return hollow, np.array(ways_in).reshape(-1, 3)

    def _free(
        self, masses: Array, centres: Array, heels: Array, near: Floating | None = None
    ) -> Floating:
        """Rows in which she sinks or stands on end are not numbers."""
        floating = _float(self.hull, masses / self.craft.density, centres, np.radians(heels), near)
        hollow, ways_in = self._recesses
        wet = np.flatnonzero((heights(floating, ways_in) < 0).any(axis=1))
        if len(wet):
            volumes = masses[wet] / self.craft.density if hollow else np.full(len(wet), np.inf)
            open_to_sea = _float(
                hollow or self.hull, volumes, centres[wet], floating.heel[wet], floating.take(wet)
            )
            columns = [column.copy() for column in floating.columns()]
            for whole, part in zip(columns, open_to_sea.columns(), strict=True):
                whole[wet] = part
            return Floating(*columns)
        return floating

    def _upright(self, weight: Weight) -> Floating | None:
        floating = self._free(np.array([weight.mass]), np.array([weight.centre]), np.zeros(1))
        return None if np.isnan(floating.offset[0]) else floating

    def inlet_heights(self, floating: Floating) -> Array:
        return heights(floating, self._inlets)

    def waterline(self, upright: Floating) -> Waterline:
        pitch, length = float(upright.pitch[0]), self.bow - self.stern
        draught = (float(upright.offset[0]) + math.sin(pitch) * self.midship) / math.cos(pitch)
        return Waterline(draught, length * math.tan(pitch), self.midship, length)

    def _curves(self, weight: Weight) -> tuple[Heeled, ...]:
        """Toward each side that may differ. None if she does not float."""
        upright = self.upright(weight)
        if upright is None:
            return ()
        count, curves = len(HEELS), []
        masses, centres = np.full(count, weight.mass), np.tile(weight.centre, (count, 1))
        for side in self.sides(weight):
            near = upright.take(np.zeros(count, dtype=np.intp))
            floating = self._free(masses, centres, SIGN[side] * HEELS, near)
            levers = SIGN[side] * dot(floating.buoyancy - centres, floating.axes[1])
            freeboards = self.inlet_heights(floating).min(axis=1, initial=np.inf)
            # Where she has no equilibrium she has foundered: nothing from there on counts.
            lost = np.logical_or.accumulate(np.isnan(levers))
            levers[lost], freeboards[lost] = 0.0, -1.0
            curves.append(Heeled(side, weight.mass, levers, freeboards))
        return tuple(curves)

    def settle(self, masses: Array, centres: Array) -> tuple[Array, Array]:
        """For many weights at once: the heel to starboard at which she first comes to rest, and
        each inlet's height there. Not numbers where she capsizes or sinks."""
        count = len(masses)
        found, found_heights = np.full(count, np.nan), np.full((count, len(self.inlets)), np.nan)
        rows, heel, toward = np.arange(count), np.zeros(count), np.ones(count)
        low, high = np.zeros(count), np.full(count, np.inf)
        near = None
        for attempt in range(80):
            floating = self._free(masses[rows], centres[rows], toward[rows] * heel[rows], near)
            response = floating.under(centres[rows])
            if not attempt:
                toward = np.where(response.lever > BALANCED, -1.0, 1.0)
            lever, slope, now = response.lever * toward[rows], response.slope, heel[rows]
            low[rows] = np.where(lever <= 0, now, low[rows])
            high[rows] = np.where((lever > 0) & (now > 0), now, high[rows])
            done = ((np.abs(lever) <= BALANCED) & (slope > 0)) | (high[rows] - low[rows] < 1e-3)
            found[rows[done]] = (toward[rows] * now)[done]
            found_heights[rows[done]] = self.inlet_heights(floating)[done]

            step = np.where(slope > 0, -lever / np.maximum(slope, 1e-12), LONGEST_STEP)
            following = now + np.minimum(step, LONGEST_STEP)
            inside = (following > low[rows]) & (following < high[rows])
            heel[rows] = np.where(inside, following, (low[rows] + high[rows]) / 2)
            going = np.flatnonzero(~done & ~np.isnan(lever) & (heel[rows] < HEELS[-1]))
            rows, near = rows[going], floating.take(going)
            if not len(rows):
                break
        return found, found_heights

    def _afloat(self, weight: Weight, free_surface: float = 0.0) -> Afloat | None:
        raised = with_free_surface(weight, free_surface)
        upright = self.upright(raised)
        if upright is None:
            return None
        curves = self.curves(raised)
        curve = first_least(curves, lambda side: side.downflooding_angle or math.inf)
        floods = min(curves, key=lambda side: side.downflooding_angle or math.inf)
        gravity, waterline = np.array([raised.centre]), self.waterline(upright)
        heel = float(self.settle(np.array([weight.mass]), gravity)[0][0])
        rise = float(dot(upright.buoyancy - gravity, upright.axes[2])[0])
        length, beam = self.waterplane(upright)
        return Afloat(
            mass=weight.mass,
            centre=weight.centre,
            draught=waterline.draught,
            trim=waterline.trim,
            heel=None if math.isnan(heel) else heel,
            gm=float(upright.transverse_radius[0]) + rise,
            waterline_length=length,
            waterline_beam=beam,
            waterplane_inertia=float(upright.transverse_radius[0] * upright.volume[0]),
            freeboard=self.freeboard(upright),
            downflooding_height=float(self.inlet_heights(upright).min()) if self.inlets else None,
            downflooding_angle=floods.downflooding_angle if self.inlets else None,
            side=curve.side,
            heels=tuple(HEELS.tolist()),
            levers=tuple(curve.levers.tolist()),
        )

    def waterplane(self, upright: Floating) -> tuple[float, float]:
        """L_WL, and B_WL: the sum of the breadths of her hulls (Table 1)."""
        ahead, across, up = (axis[0] for axis in upright.axes)
        turned = Solid(self.hull.vertices @ np.array([up, ahead, across]).T, self.hull.faces)
        figure = section(turned, float(upright.offset[0]))
        bounds = shapely.bounds(shapely.get_parts(figure))
        return figure.bounds[2] - figure.bounds[0], float((bounds[:, 3] - bounds[:, 1]).sum())

    @cached_property
    def _sheer(self) -> Array:
        """Amidships, on each side: the outermost end of the top of her section."""
        parts = shapely.get_parts(section(self.hull, self.midship))
        ends = []
        for part in parts:
            ring = np.array(shapely.orient_polygons(part).exterior.coords)
            along = np.diff(ring, axis=0)
            top = np.flatnonzero(-along[:, 0] > FACING_UP * np.linalg.norm(along, axis=1))
            ends += [*ring[top], *ring[top + 1]]
        ends.sort(key=lambda end: end[0])
        return np.array([(self.midship, *ends[0]), (self.midship, *ends[-1])])

    def freeboard(self, upright: Floating) -> float:
        """F_M."""
        return float(heights(upright, self._sheer).min())

    def from_side(self, at: Point) -> float:
        """y_D of Annex A."""
        x, y, _ = at
        across = self.plan.intersection(shapely.LineString([(x, -1e3), (x, 1e3)]))
        if across.is_empty:
            return 0.0
        return max(0.0, min(y - across.bounds[1], across.bounds[3] - y))


def heights(floating: Floating, points: Array) -> Array:
    """Above the water: by position and point."""
    return np.asarray(floating.axes[2] @ points.T - floating.offset[:, None])


def _float(
    solid: Solid, volumes: Array, centres: Array, heels: Array, near: Floating | None
) -> Floating:
    sinks = ~(volumes < solid.volume)
    volumes = np.where(sinks, solid.volume / 2, volumes)
    if near is None:
        pitch, through = np.zeros(len(volumes)), np.tile(solid.centre, (len(volumes), 1))
        through[:, 2] = solid.level([0.0, 0.0, 1.0], volumes)
    else:
        pitch, through = near.pitch, near.flotation
    floating = float_free(solid, volumes, centres, heels, pitch, through)
    for column in floating.columns():
        column[sinks] = np.nan
    return floating
