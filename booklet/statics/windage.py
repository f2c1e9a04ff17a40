"""The ship seen from abeam, above and below a waterline."""

from collections.abc import Iterable
from dataclasses import dataclass

import shapely
from shapely.geometry.base import BaseGeometry

from booklet.statics.hydrostatics import Waterline

FAR = 1e4  # m: beyond any ship


@dataclass(frozen=True)
class Lateral:
    """An area on the centreplane, with its moments about x = 0 and about the baseline."""

    area: float = 0.0
    moment_x: float = 0.0
    moment_z: float = 0.0

    @classmethod
    def at(cls, area: float, x: float, z: float) -> "Lateral":
        return cls(area, area * x, area * z)

    @classmethod
    def of(cls, figure: BaseGeometry, factor: float = 1.0) -> "Lateral":
        if not figure.area:
            return cls()
        centre = figure.centroid
        return cls.at(figure.area * factor, centre.x, centre.y)

    def __add__(self, other: "Lateral") -> "Lateral":
        return Lateral(
            self.area + other.area, self.moment_x + other.moment_x, self.moment_z + other.moment_z
        )

    def __neg__(self) -> "Lateral":
        return Lateral(-self.area, -self.moment_x, -self.moment_z)

    @property
    def x(self) -> float:
        return self.moment_x / self.area if self.area else 0.0

    @property
    def z(self) -> float:
        return self.moment_z / self.area if self.area else 0.0


def _ends(waterline: Waterline) -> list[tuple[float, float]]:
    return [(x, waterline.at(x)) for x in (waterline.midship - FAR, waterline.midship + FAR)]


def _half_plane(waterline: Waterline, depth: float) -> BaseGeometry:
    aft, fore = _ends(waterline)
    return shapely.Polygon([aft, fore, (fore[0], fore[1] + depth), (aft[0], aft[1] + depth)])


def visible(layers: Iterable[tuple[BaseGeometry, float]]) -> list[tuple[BaseGeometry, float]]:
    """Figures with their factors, cut so that an overlap counts once, with the larger factor."""
    by_factor: dict[float, list[BaseGeometry]] = {}
    for figure, factor in layers:
        by_factor.setdefault(factor, []).append(figure)
    covered: BaseGeometry = shapely.Polygon()
    shown = []
    for factor in sorted(by_factor, reverse=True):
        figure = shapely.union_all(by_factor[factor])
        shown.append((figure.difference(covered), factor))
        covered = covered.union(figure)
    return shown


def above(layers: Iterable[tuple[BaseGeometry, float]], waterline: Waterline) -> Lateral:
    air = _half_plane(waterline, FAR)
    return sum(
        (Lateral.of(figure.intersection(air), factor) for figure, factor in layers), Lateral()
    )


def below(profile: BaseGeometry, waterline: Waterline) -> Lateral:
    return Lateral.of(profile.intersection(_half_plane(waterline, -FAR)))


def waterline_length(profile: BaseGeometry, waterline: Waterline) -> float:
    wetted = profile.intersection(shapely.LineString(_ends(waterline)))
    return 0.0 if wetted.is_empty else wetted.bounds[2] - wetted.bounds[0]
