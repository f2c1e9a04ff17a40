"""What a tank or a hold contains at each level, and how a liquid in it shifts."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from functools import cached_property, lru_cache

import numpy as np

from booklet.geometry.cutting import Array, Cut, dot
from booklet.geometry.solid import MIRROR, UP, Point, Solid
from booklet.statics.equilibrium import directions
from booklet.statics.turning import frames
from booklet.vessel.approved.tabulated import Sheet

LEVEL_STEP = 0.10
FILM = 1e-6  # m: the centre and the surface at the lowest point are those of so thin a layer


@dataclass(frozen=True)
class Sounding:
    """On an even keel. Volume and inertia include permeability. At the very top, the inertia is
    that of the surface just under it."""

    level: float  # above the lowest point
    volume: float
    lcg: float
    tcg: float
    vcg: float
    inertia: float  # of the surface, about its own axis along the ship, m⁴

    @property
    def centre(self) -> Point:
        return self.lcg, self.tcg, self.vcg


class Space:
    def __init__(self, solid: Solid, permeability: float) -> None:
        self.solid, self.permeability = solid, permeability
        self.capacity = solid.volume * permeability
        self.height = float(solid.high[2] - solid.low[2])
        self.centre, self.extent = solid.centre, (float(solid.low[0]), float(solid.high[0]))
        self._filled: dict[float, Sounding] = {}
        # Her cases share their slack tanks, and ask each at the same heels.
        self._heeled = lru_cache(maxsize=64)(self._shifted)

    def _below(self, levels: Array) -> Cut:
        return self.solid.cut(UP, self.solid.low[2] + levels.clip(FILM, self.height))

    def at_levels(self, levels: Sequence[float]) -> list[Sounding]:
        bottom, cut = float(self.solid.low[2]), self._below(np.array(levels))
        soundings = []
        for row, level in enumerate(levels):
            lcg, tcg, vcg = (cut.centre if level > FILM else cut.area_centre)[row].tolist()
            volume = float(cut.volume[row]) * self.permeability if level > 0 else 0.0
            if level <= FILM and cut.area[row] < FILM:  # a point: rounding swamps its centre
                lowest = self.solid.vertices[self.solid.vertices[:, 2] <= bottom + FILM]
                lcg, tcg, _ = ((lowest.min(axis=0) + lowest.max(axis=0)) / 2).tolist()
            inertia = max(0.0, float(cut.area_tensor[row, 1, 1])) * self.permeability
            vcg = vcg if level > FILM else bottom + level / 2
            soundings.append(Sounding(level, volume, lcg, tcg, vcg, inertia))
        return soundings

    def table(self, step: float) -> list[Sounding]:
        """At every step from the lowest point, and at the top."""
        count = math.ceil((self.height - 5e-4) / step)  # no row within a printed digit of the top
        return self.at_levels([round(step * number, 9) for number in range(count)] + [self.height])

    def filled(self, fraction: float) -> Sounding:
        if fraction not in self._filled:
            level = self.height * fraction
            if 0 < fraction < 1:
                surface = self.solid.level(UP, fraction * self.solid.volume)[0]
                level = float(surface - self.solid.low[2])
            self._filled[fraction] = self.at_levels([level])[0]
        return self._filled[fraction]

    @cached_property
    def widest(self) -> Sounding:
        """At the level where the surface has its largest inertia. That may jump at a flat, so
        each flat is tried from below and from above; then the search closes in on the best."""
        vectors = self.solid.area_vectors
        flat = np.abs(vectors[:, 2]) > 0.9999 * np.linalg.norm(vectors, axis=1)
        flats = sorted({*self.solid.triangles[flat, 0, 2].round(7)}) - self.solid.low[2]
        levels = np.concatenate([np.linspace(0, self.height, 33), flats - FILM, flats + FILM])
        reach = self.height / 32
        for _ in range(6):
            levels = levels.clip(0, self.height)
            best = levels.item(self._below(levels).area_tensor[:, 1, 1].argmax())
            levels, reach = best + np.linspace(-reach, reach, 13), reach / 6
        return self.at_levels([best])[0]

    def heeled(
        self, fractions: Array, heels: Array, azimuths: Array | float | None = None
    ) -> tuple[Array, Array, Array]:
        """By filling and heel (degrees, to starboard or toward an azimuth): the liquid's volume
        times its shift along the horizontal, m⁴; the slope of that per degree; and the inertia of
        its surface."""
        toward = None if azimuths is None else tuple(np.atleast_1d(azimuths).tolist())
        return self._heeled(tuple(fractions.tolist()), tuple(heels.tolist()), toward)

    def _shifted(
        self,
        fractions: tuple[float, ...],
        heels: tuple[float, ...],
        toward: tuple[float, ...] | None,
    ) -> tuple[Array, Array, Array]:
        azimuths = None if toward is None else np.array(toward)
        shape = len(fractions), len(heels)
        angles = np.tile(np.radians(heels), len(fractions))
        _, across, up = directions(angles, np.zeros_like(angles))
        if azimuths is not None:
            turned = frames(np.tile(np.broadcast_to(azimuths, len(heels)), len(fractions)))
            across, up = np.einsum("api,pij->apj", [across, up], turned)
        volumes = np.repeat(fractions, len(heels)) * self.solid.volume
        cut = self.solid.cut(up, self.solid.level(up, volumes))
        at_rest = np.repeat([self.filled(share).centre for share in fractions], len(heels), axis=0)
        shift = (cut.centre - at_rest) * volumes[:, None]
        inertia = cut.second_moment(across, across)
        slope = np.radians(inertia + dot(shift, up))
        return (
            (self.permeability * dot(shift, across)).reshape(shape),
            (self.permeability * slope).reshape(shape),
            (self.permeability * inertia).reshape(shape),
        )


class CalibratedSpace:
    """Known only by its table, which cannot say how a liquid shifts."""

    def __init__(self, sheet: Sheet, extent: tuple[float, float] | None) -> None:
        self._sheet = {"inertia": np.zeros_like(sheet["level"])} | sheet
        self._rows = self.at_levels(sheet["level"].tolist())
        self.capacity, self.centre = self._rows[-1].volume, self._rows[-1].centre
        self.extent, self.height = extent, self._rows[-1].level
        self.widest = max(self._rows, key=lambda row: row.inertia)

    def at_levels(self, levels: Sequence[float]) -> list[Sounding]:
        columns = [
            np.interp(levels, self._sheet["level"], self._sheet[column.name]).tolist()
            for column in fields(Sounding)
        ]
        return [Sounding(*row) for row in zip(*columns, strict=True)]

    def table(self, step: float) -> list[Sounding]:
        """Its own rows, whatever their step."""
        return self._rows

    def filled(self, fraction: float) -> Sounding:
        level = np.interp(fraction * self.capacity, self._sheet["volume"], self._sheet["level"])
        return self.at_levels([float(level) if fraction else 0.0])[0]


AnySpace = Space | CalibratedSpace


def are_twins(one: AnySpace, other: AnySpace) -> bool:
    """Whether they are a port and starboard pair. A well or a trunk in one of them is no reason to
    miss that, so they need only agree within a tenth."""
    opposite = one.centre[1] * other.centre[1] < -1e-6
    if not opposite or abs(one.capacity - other.capacity) > 0.1 * one.capacity:
        return False
    if isinstance(one, Space) and isinstance(other, Space):
        own, image = one.solid, other.solid.mirrored
        apart = np.abs([own.low - image.low, own.high - image.high])
        return bool(np.all(apart <= 0.1 * (own.high - own.low)))
    apart = np.abs(one.centre - MIRROR * other.centre)
    return bool(np.all(apart <= 0.2 * one.capacity ** (1 / 3)))


def pairs(spaces: Mapping[str, AnySpace]) -> list[tuple[str, ...]]:
    """The keys, with each mirrored pair together. Sorted, so that the order of the file settles
    no tie."""
    groups: list[tuple[str, ...]] = []
    left = sorted(spaces)
    while left:
        key = left.pop(0)
        twin = next((other for other in left if are_twins(spaces[key], spaces[other])), None)
        if twin is not None:
            left.remove(twin)
        groups.append((key,) if twin is None else (key, twin))
    return groups
