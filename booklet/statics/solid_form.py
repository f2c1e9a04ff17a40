"""The form of a ship that has lines."""

import math
from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache

import numpy as np

from booklet.geometry.cutting import Array
from booklet.geometry.solid import Solid
from booklet.statics.body import Body, is_symmetric, mirrors_itself
from booklet.statics.cross_curves import cross_curves
from booklet.statics.equilibrium import LONGEST_STEP, Floating, directions, float_free
from booklet.statics.form import SIDES
from booklet.statics.heeling import SolidHeeling, waterline_of
from booklet.statics.hydrostatics import Hydrostatics, Waterline
from booklet.statics.sweep import Sweep
from booklet.statics.weights import Weight
from booklet.vessel.schema import Dimensions


class SolidForm:
    def __init__(
        self, body: Body, dimensions: Dimensions, *, density: float, openings_known: bool
    ) -> None:
        """`density` is tonnes for each moulded cubic metre: the water's, times the shell factor."""
        self.body, self._density = body, density
        self._solid = body.intact
        self._openings_known, self._axes = openings_known, Waterline.level(dimensions)
        self.greatest_displacement = self._solid.volume * density
        # A case is floated several times over: while its ballast is sought, and then for good.
        self.upright = lru_cache(maxsize=256)(self._upright)
        self.heeling = lru_cache(maxsize=32)(self._heeling)
        self._sweeps: Callable[[Hydrostatics], dict[Solid, Sweep]] = lru_cache(32)(lambda _: {})

    @cached_property
    def symmetric(self) -> bool:
        inlets = {(inlet.opening, *inlet.at) for inlet in self.body.inlets}
        return mirrors_itself(inlets) and self.body.heels_alike

    def waterline(self, draught: float, trim: float) -> Waterline:
        return Waterline(draught, trim, self._axes.midship, self._axes.lpp)

    def trim_range(self) -> tuple[float, float]:
        return -math.inf, math.inf

    def displacement_range(self, trim: float) -> tuple[float, float]:
        return 0.0, math.inf

    def beyond(self, weight: Weight) -> None:
        return None

    def at_draughts(
        self, draughts: Sequence[float], trims: float | Sequence[float]
    ) -> list[Hydrostatics]:
        each_trim = np.broadcast_to(trims, len(draughts)).tolist()
        waterlines = [self.waterline(*pair) for pair in zip(draughts, each_trim, strict=True)]
        pitch = np.array([waterline.pitch for waterline in waterlines])
        offset = np.cos(pitch) * [waterline.at(0.0) for waterline in waterlines]
        floating = Floating.at(self._solid, np.zeros_like(pitch), pitch, offset)
        return [self._row(floating, *numbered) for numbered in enumerate(waterlines)]

    def at_displacements(self, displacements: Sequence[float], trim: float) -> list[Hydrostatics]:
        axes = self.waterline(0.0, trim)
        up = directions(np.zeros(1), np.array([axes.pitch]))[2][0]
        offsets = self._solid.level(up, np.array(displacements) / self._density)
        return self.at_draughts(((offsets - up[0] * axes.midship) / up[2]).tolist(), trim)

    def _upright(self, weight: Weight) -> Hydrostatics | None:
        if not 0 < weight.mass < self.greatest_displacement:
            return None
        volume, level = np.array([weight.mass / self._density]), np.zeros(1)
        volumes, *columns = self._even_keel
        draught, lcb, lcf, kml = (np.interp(volume[0], volumes, column) for column in columns)
        lcg, _, kg = weight.centre
        pitch = (lcg - lcb) / (kml - kg) if abs(lcg - lcb) < LONGEST_STEP * (kml - kg) else 0.0
        gravity, through = np.array([weight.centre]), np.array([[lcf, 0.0, draught]])
        floating = float_free(self._solid, volume, gravity, level, level + pitch, through)
        if np.isnan(floating.offset[0]):
            return None
        return self._row(floating, 0, waterline_of(floating, 0, self.waterline(0.0, 0.0)))

    @cached_property
    def _even_keel(self) -> Array:
        """For a first guess at how she floats."""
        draughts = np.linspace(self._solid.low[2], self._solid.high[2], 26)[1:-1]
        rows = self.at_draughts(draughts.tolist(), 0.0)
        return np.array([(row.volume, row.draught, row.lcb, row.lcf, row.kml) for row in rows]).T

    def _row(self, floating: Floating, row: int, waterline: Waterline) -> Hydrostatics:
        lcb, tcb, kb = floating.buoyancy[row].tolist()
        upward = float(np.cos(floating.pitch[row]))  # BM is vertical; its z part is this much
        volume, area = float(floating.volume[row]), float(floating.area[row]) * upward
        longitudinal = float(floating.longitudinal_radius[row]) * upward
        return Hydrostatics(
            draught=waterline.draught,
            trim=waterline.trim,
            volume=volume,
            displacement=volume * self._density,
            lcb=lcb,
            tcb=tcb,
            kb=kb,
            lcf=float(floating.flotation[row, 0]),
            waterplane_area=area,
            kmt=kb + float(floating.transverse_radius[row]) * upward,
            kml=kb + longitudinal,
            tpc=area * self._density / 100,
            mct=volume * self._density * longitudinal * upward**2 / (100 * waterline.lpp),
        )

    def _heeling(self, weight: Weight, upright: Hydrostatics) -> SolidHeeling:
        waterline = self.waterline(upright.draught, upright.trim)
        known, earlier = self._openings_known, self._sweeps(upright)
        return SolidHeeling(self.body, upright, waterline, weight.centre, known, earlier)

    def cross_curves(
        self, uprights: Sequence[Hydrostatics], heels: Sequence[float], height: float
    ) -> Array:
        rows = [(upright, self.waterline(upright.draught, upright.trim)) for upright in uprights]
        alike = self.body.heels_alike or (
            is_symmetric(self._solid) and not self.body.breaches(frozenset())
        )
        sides = SIDES[:1] if alike else SIDES
        solved: dict[float, tuple[Array, Array]] = {}
        levers = [cross_curves(self.body, side, rows, heels, height, solved) for side in sides]
        return np.asarray(np.min(levers, axis=0))
