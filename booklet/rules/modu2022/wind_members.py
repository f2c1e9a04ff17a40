"""Table 2.4.3.3-2: what the wind meets, each part with its shape and its coefficients."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from booklet.geometry.boolean import difference, lowered, prism
from booklet.geometry.solid import Point, Solid
from booklet.geometry.views import shadow
from booklet.rules.modu2022.wind_speeds import pressure, weather_keys
from booklet.rules.ship import Ship
from booklet.text import Text
from booklet.vessel.bodies import IN_WELLS, PRECEDENCE
from booklet.vessel.kinds.unit_weather import Coefficients, ExposedBody, ExposedMember, Surface
from booklet.vessel.model import Vessel
from booklet.vessel.schema import Item
from booklet.vessel.shape_keys import Cylinder, Shape
from booklet.vessel.shapes import drawn


class Form(NamedTuple):
    coefficient: float
    filling: float = 1.0  # note 3


# A smooth upper hull has the larger of its figures, for a wind on a corner and on a face.
SURFACES: dict[Surface, Form] = {
    "sphere": Form(0.4),
    "smooth-triangle": Form(1.01),
    "smooth-square": Form(0.93),
    "smooth-pentagon": Form(0.76),
    "smooth-hexagon": Form(0.71),
    "smooth-circle": Form(0.61),
    "smooth-rounded": Form(0.32),
    "smooth-rectangle": Form(0.96),
    "upper-hull": Form(1.1),
    "box": Form(1.2),
    "deckhouse": Form(1.2),
    "central-deckhouse": Form(0.7),
    "derrick-portal": Form(1.2),
    "cylinder": Form(0.7),
    "square-column": Form(1.4),
    "truss": Form(1.3, 0.3),
    "bare-derrick": Form(1.3, 0.45),
    "four-sided-leg": Form(1.6, 0.45),
    "three-sided-leg": Form(1.5, 0.3),
    "derrick": Form(1.7, 0.45),
    "clad-derrick": Form(0.7),
    "helideck": Form(1.5),
    "beams": Form(1.5),
    "rails": Form(1.2),
    "small-parts": Form(1.4),
    "rope": Form(1.2),
    "thick-rope": Form(1.0),
}
# Note 7: C_S of a cylinder by q·d², in N. The table has 10 N at both ends; Table 4.1.5.3 of the
# rules for ships ends at 15 N.
THIN_CYLINDERS = (10.0, 15.0), (1.2, SURFACES["cylinder"].coefficient)
BY_ROLE: dict[str, Surface] = {
    "hull": "upper-hull",
    "deck": "upper-hull",
    "pontoon": "box",
    "spud-can": "box",
}
WHOLE = "hull"  # the id of a hull of one shape
LATTICE_LEGS = ("three-sided-leg", "four-sided-leg")


@dataclass(frozen=True, eq=False)
class Part:
    """A solid, or else an area at a point."""

    key: str
    name: Text
    surface: Surface
    given: Coefficients
    solid: Solid | None
    area: float = 0.0
    at: Point = (0.0, 0.0, 0.0)
    role: str | None = None  # of a body of the hull
    diameter: float | None = None
    overhangs: bool = False  # its level faces take the wind as she inclines
    leg: bool = False

    @property
    def filling(self) -> float:
        return self.given.filling or SURFACES[self.surface].filling

    @property
    def centre(self) -> Point:
        return self.solid.centre if self.solid else self.at

    @cached_property
    def plan(self) -> BaseGeometry:
        return shadow(self.solid, "plan") if self.solid else shapely.Polygon()

    @cached_property
    def width(self) -> float:
        """The least: the diameter of a cylinder, the face of a column."""
        if self.diameter or self.solid is None:
            return self.diameter or math.inf
        corners = shapely.get_coordinates(self.plan.convex_hull)
        sides = np.diff(corners, axis=0)
        across = sides[:, ::-1] * [1, -1] / np.linalg.norm(sides, axis=1)[:, None]
        return float(np.ptp(corners @ across.T, axis=0).min())

    def coefficient(self, speed: float) -> float:
        if self.given.coefficient or self.surface != "cylinder":
            return self.given.coefficient or SURFACES[self.surface].coefficient
        return float(np.interp(1000 * pressure(speed) * self.width**2, *THIN_CYLINDERS))

    def lowered_by(self, distance: float) -> "Part":
        if not (self.leg and distance):
            return self
        solid = self.solid and lowered(self.solid, distance)
        return replace(self, solid=solid, at=(*self.at[:2], self.at[2] - distance))


def _solid(keys: ExposedMember) -> Solid | None:
    solid = drawn(Shape(box=keys.box, prism=keys.prism, cylinder=keys.cylinder))
    if solid is None or keys.taper == 1:
        return solid
    corners, middle = solid.vertices.copy(), np.array(solid.centre[:2])
    top = corners[:, 2] > solid.centre[2]
    corners[top, :2] = middle + keys.taper * (corners[top, :2] - middle)
    return Solid(corners, solid.faces)


def _diameter(keys: Cylinder | None) -> float | None:
    return (keys.diameter + (keys.end_diameter or keys.diameter)) / 2 if keys else None


def _member(keys: ExposedMember) -> Part:
    return Part(
        keys.key,
        keys.title,
        keys.surface,
        keys,
        _solid(keys),
        keys.area or 0.0,
        keys.at or (0.0, 0.0, 0.0),
        diameter=_diameter(keys.cylinder),
        overhangs=keys.surface == "helideck" if keys.overhangs is None else keys.overhangs,
        leg=keys.surface in LATTICE_LEGS if keys.leg is None else keys.leg,
    )


def _bodies(vessel: Vessel) -> Iterator[Part]:
    given = weather_keys(vessel.file).bodies or {}
    hull = vessel.file.hull
    # As they are drawn: the wind does not get into a well.
    bodies: list[tuple[str, Text, str, Shape]] = [(b.key, b.title, b.role, b) for b in hull.shapes]
    for key, name, role, shape in bodies or [(WHOLE, Text("Корпус", "Hull"), "hull", hull)]:
        own, diameter = given.get(key, ExposedBody()), _diameter(shape.cylinder)
        solid = drawn(shape) or vessel.bodies.get(key, vessel.hull)
        usual = BY_ROLE.get(role, "cylinder" if diameter else "square-column")
        if own.exposed:
            part = Part(key, name, own.surface or usual, own, solid, role=role, diameter=diameter)
            yield replace(part, overhangs=True, leg=role in IN_WELLS)
    for keys in vessel.file.buoyant:
        if (own := given.get(keys.key, ExposedBody())).exposed:
            solid = vessel.buoyant[keys.key]
            yield Part(keys.key, keys.title, own.surface or "deckhouse", own, solid)


def _stow(item: Item, breadth: float) -> Part:
    assert item.outline
    block = prism(item.outline, item.breadth or breadth)
    solid = Solid(block.vertices + np.array([0.0, item.tcg, 0.0]), block.faces)
    return Part(item.key, item.title, "box", Coefficients(), solid)


@lru_cache(maxsize=32)
def exposed_parts(ship: Ship, legs_lowered: float, cargo: Sequence[Item]) -> tuple[Part, ...]:
    """What lies within a body of the hull is cut away."""
    parts = [
        *_bodies(ship.vessel),
        *map(_member, weather_keys(ship.file).members),
        *(_stow(item, ship.dimensions.breadth) for item in cargo if item.outline),
    ]
    parts.sort(key=lambda part: PRECEDENCE.index(part.role) if part.role else len(PRECEDENCE))
    found, covers = [], list[Solid]()
    for part in (each.lowered_by(legs_lowered) for each in parts):
        outside = part.solid and _outside(part.solid, covers)
        if outside or part.area:
            found.append(replace(part, solid=outside))
        if part.role and part.solid:
            covers.append(part.solid)
    return tuple(found)


def _outside(solid: Solid, covers: Sequence[Solid]) -> Solid | None:
    for cover in covers:
        if (np.minimum(solid.high, cover.high) - np.maximum(solid.low, cover.low)).min() > 1e-6:
            if (left := difference(solid, cover)) is None:
                return None
            solid = left
    return solid
