"""2.4.3.3: the areas that the wind and the water meet, at any azimuth and inclination."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import pairwise, permutations
from typing import NamedTuple

import numpy as np

from booklet.geometry.boolean import from_manifold, to_manifold
from booklet.geometry.cutting import Array
from booklet.geometry.solid import MIRROR, Solid
from booklet.rules.modu2022.wind_members import Part

ZONE = 15.0  # m: a taller part is cut into equal zones, each with its own height coefficient

# Notes 4 to 6 of Table 2.4.3.3-2: K_3, by the distance between two like parts over their width.
SHIELDING: dict[str, Callable[[float], float]] = {
    "cylinder": lambda apart: math.exp(-0.002 + 1.033 / apart - 20.4 / apart**2),
    "square-column": lambda apart: math.exp(0.005 - 0.79 / apart - 30.4 / apart**2),
    "three-sided-leg": lambda apart: apart / 6,
    "four-sided-leg": lambda apart: apart / 9,
    "deckhouse": lambda apart: apart / 12,
    "pontoon": lambda apart: apart / 7,
}


class Planes(NamedTuple):
    """Waterplanes in her axes: a point's height above one is `up · point − offset`."""

    up: Array
    offset: Array


class Seen(NamedTuple):
    """By waterplane, and then by zone. Areas are projected on a plane across the wind."""

    area: Array
    height: Array  # of the centre of that area
    wet_area: Array
    depth: Array
    shielding: Array


def toward(azimuth: float) -> Array:
    return np.array([math.cos(math.radians(azimuth)), math.sin(math.radians(azimuth)), 0.0])


def above_water(corners: Array) -> tuple[Array, Array]:
    """Of triangles whose corners have these heights, along the first axis: the share of each
    that is above 0, and that share times the height of its centre."""
    low, high, total = corners.min(axis=0), corners.max(axis=0), corners.sum(axis=0)
    share = (low >= 0).astype(np.float64)
    moment = share * total / 3
    cut = np.nonzero((low < 0) & (high > 0))
    low, high, total = low[cut], high[cut], total[cut]
    middle = total - low - high
    emerges = middle <= 0
    tip, far = np.where(emerges, high, low), np.where(emerges, low, high)
    corner = tip**2 / ((tip - far) * (tip - middle))
    share[cut] = np.where(emerges, corner, 1 - corner)
    moment[cut] = np.where(emerges, corner * tip, total - corner * tip) / 3
    return share, moment


def slices(solid: Solid, levels: Sequence[float]) -> Iterator[tuple[int, Array]]:
    """The triangles of its own surface between each level and the next, with that band's number."""
    whole = to_manifold(solid)
    for number, (foot, top) in enumerate(pairwise(levels)):
        if foot > solid.high[2] - 1e-6 or top < solid.low[2] + 1e-6:
            continue
        band, cuts = whole, list[float]()
        for level, sign in ((foot, 1.0), (top, -1.0)):
            if solid.low[2] + 1e-6 < level < solid.high[2] - 1e-6:
                band, cuts = band.trim_by_plane((0, 0, sign), sign * level), [*cuts, level]
        if piece := from_manifold(band):
            triangles = piece.triangles
            for level in cuts:
                triangles = triangles[np.abs(triangles[:, :, 2] - level).max(axis=1) > 1e-9]
            yield number, triangles


def area_vectors(triangles: Array) -> Array:
    first, second, third = triangles.transpose(1, 0, 2)
    return np.asarray(np.cross(second - first, third - first) / 2)


def _zones(part: Part) -> Iterator[Array]:
    if part.solid is None:
        return
    foot, top = part.solid.low[2], part.solid.high[2]
    levels = np.linspace(foot, top, max(math.ceil((top - foot) / ZONE - 1e-9), 1) + 1)
    for _, triangles in slices(part.solid, levels.tolist()):
        level = np.ptp(triangles[:, :, 2], axis=1) < 1e-9
        yield triangles if part.overhangs else triangles[~level]


def _family(part: Part) -> str | None:
    """Only like parts shield each other, and a brace or a boom shields nothing."""
    if part.solid is None or part.role == "brace":
        return None
    if part.surface == "cylinder" and part.plan.area > part.width**2:
        return None
    family: str = "deckhouse" if part.surface == "central-deckhouse" else part.surface
    family = "pontoon" if part.role == "pontoon" else family
    return family if family in SHIELDING else None


class Pair(NamedTuple):
    """A part, and one that stands to windward of it."""

    lee: int
    weather: int
    saved: float  # 1 − K_3, times the share of its width that is covered


class Windage:
    """The parts, made ready for many waterplanes at once."""

    def __init__(self, parts: Sequence[Part]) -> None:
        self.parts = parts
        zones = [(number, zone) for number, part in enumerate(parts) for zone in _zones(part)]
        points = [number for number, part in enumerate(parts) if part.solid is None]
        self.owners = np.array([number for number, _ in zones] + points)
        self.filling = np.array([part.filling for part in parts])[self.owners]
        triangles = np.concatenate([zone for _, zone in zones])
        self._vectors, self._corners = area_vectors(triangles), triangles.transpose(1, 2, 0).copy()
        self._zone = np.repeat(np.arange(len(zones)), [len(zone) for _, zone in zones])
        self._solid_zones = len(zones)
        self._points = np.array([parts[number].at for number in points]).reshape(-1, 3)
        self._point_areas = np.array([parts[number].area for number in points])
        self._families = [_family(part) for part in parts]
        self._pairs = lru_cache(maxsize=1024)(self._in_line)
        self.coefficients = lru_cache(maxsize=8)(self._coefficients)

    def _coefficients(self, speed: float) -> Array:
        """C_S of each zone, times its filling."""
        own = np.array([part.coefficient(speed) for part in self.parts])
        return np.asarray(own[self.owners] * self.filling)

    def seen(self, azimuth: float, planes: Planes) -> Seen:
        wind = np.cross(toward(azimuth + 90), planes.up)
        wind /= np.linalg.norm(wind, axis=1)[:, None]
        facing = -wind @ self._vectors.T
        plane, face = np.nonzero(facing > 1e-12)
        facing = facing[plane, face]
        corners = (planes.up @ self._corners)[:, plane, face] - planes.offset[plane]
        share, moment = above_water(corners)
        shape = len(wind), self._solid_zones
        cell = plane * shape[1] + self._zone[face]
        area, raised, wet, sunk = (
            np.bincount(cell, facing * each, shape[0] * shape[1]).reshape(shape)
            for each in (share, moment, 1 - share, moment - corners.sum(axis=0) / 3)
        )
        heights = planes.up @ self._points.T - planes.offset[:, None]
        given = np.abs(planes.up[:, 2:]) * self._point_areas
        return Seen(
            np.hstack([area, given * (heights > 0)]),
            np.hstack([raised / np.maximum(area, 1e-12), heights]),
            np.hstack([wet, given * (heights <= 0)]),
            np.hstack([sunk / np.maximum(wet, 1e-12), -heights]),
            self._shielding(azimuth, planes.up)[:, self.owners],
        )

    @cached_property
    def _spans(self) -> tuple[Array, Array]:
        """The middle of each part, and half its height."""
        middles = np.array([part.centre for part in self.parts])
        halves = np.zeros(len(middles))
        for number, part in enumerate(self.parts):
            if part.solid:
                foot, top = part.solid.low[2], part.solid.high[2]
                middles[number, 2], halves[number] = (foot + top) / 2, (top - foot) / 2
        return middles, halves

    def _in_line(self, azimuth: float) -> list[Pair]:
        (middles, halves), across = self._spans, toward(azimuth + 90)
        along = middles @ toward(azimuth)
        edges = {
            number: (float((places := part.solid.vertices @ across).min()), float(places.max()))
            for number, part in enumerate(self.parts)
            if part.solid and self._families[number]
        }
        pairs = []
        for lee, weather in permutations(edges, 2):
            family, apart = self._families[lee], along[lee] - along[weather]
            (left, right), (start, end) = edges[lee], edges[weather]
            covered = (min(right, end) - max(left, start)) / (right - left)
            if family and family == self._families[weather] and apart > 1e-6 and covered > 0:
                if family in ("deckhouse", "pontoon"):  # c of note 5
                    width = min(right - left, end - start, 2 * halves[lee], 2 * halves[weather])
                else:
                    width = min(self.parts[lee].width, self.parts[weather].width)
                saved = 1 - SHIELDING[family](apart / width)
                pairs.append(Pair(lee, weather, covered * saved))
        return pairs

    def _shielding(self, azimuth: float, up: Array) -> Array:
        """Of each part, by the one that shields it best. What that does not cover counts in full
        (note 5), so the shelter is lost as she inclines. No factor is over 1."""
        factors = np.ones((len(self.parts), len(up)))
        if pairs := self._pairs(azimuth):
            lee, weather, saved = map(np.array, zip(*pairs, strict=True))
            middles, halves = self._spans
            middle, half = middles @ up.T, np.outer(halves, np.abs(up[:, 2]) + 1e-9)
            top, foot = middle + half, middle - half
            common = np.minimum(top[lee], top[weather]) - np.maximum(foot[lee], foot[weather])
            covered = np.maximum(common, 0.0) / (2 * half[lee])
            np.minimum.at(factors, lee, 1 - saved[:, None] * covered)
        return factors.T

    @cached_property
    def symmetric(self) -> bool:
        """About the centreplane."""

        def signature(part: Part, mirror: Array) -> Array:
            corners = (part.solid.vertices if part.solid else np.array([part.at])) * mirror
            reach = corners @ np.array([toward(each) for each in range(0, 360, 30)]).T
            size = part.solid.volume ** (1 / 3) if part.solid else part.area
            own = [size, part.filling, part.coefficient(30.0), part.overhangs]
            return np.array([*own, *(part.centre * mirror), *reach.max(axis=0)])

        own = np.array([signature(part, np.ones(3)) for part in self.parts])
        images = np.array([signature(part, MIRROR) for part in self.parts])
        alike = np.abs(own[:, None] - images).max(axis=2) < 0.02
        twins = np.abs(own[:, None] - own).max(axis=2) < 0.02
        return bool((alike.sum(axis=1) == twins.sum(axis=1)).all())
