"""What there is to draw of a vessel, and which of her warnings is about what."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from booklet.geometry.boolean import intersections
from booklet.geometry.cutting import Array
from booklet.geometry.solid import Point, Solid
from booklet.geometry.views import View, crossings, section, shadow
from booklet.rules.methods.deck_edge import edge_of_lines
from booklet.statics.weights import Weight, total
from booklet.vessel.model import KeyPath, Vessel
from booklet.vessel.placement import LightMass, Mass, box_of, masses
from booklet.vessel.schema import Compartment, Item, Tank

AXES: dict[View, list[int]] = {"profile": [0, 2], "plan": [0, 1], "section": [1, 2]}
STATIONS = 20  # spans between the perpendiculars


@dataclass(frozen=True)
class Thing:
    """It has a figure in some views, or it is one point or two."""

    kind: str  # its entry in the legend
    label: str = ""
    findings: tuple[int, ...] = ()  # their numbers, from 1
    figures: Mapping[View, BaseGeometry] = field(default_factory=dict)
    points: Sequence[Point] = ()


class Scene:
    def __init__(self, vessel: Vessel) -> None:
        self.vessel, self.size = vessel, vessel.file.dimensions
        self.has_lines = vessel.hull is not None
        self.hull = vessel.hull or box_of(self.size)
        self.envelope = vessel.envelope or self.hull
        self.midship = self.size.x_ap + self.size.lpp / 2
        # A warning has the key of what it is about; or, if that came from a table, its row.
        self._numbers: dict[tuple[str | None, str | int | None], list[int]] = defaultdict(list)
        for number, warning in enumerate(vessel.warnings, start=1):
            key = warning.key or ""
            parents = [key[: end.start()] for end in re.finditer(r"[.\[]|$", key)]
            for place in (warning.line, *parents):
                self._numbers[warning.file, place].append(number)
        self.things = [
            Thing("hull", "", self._about(("hull",)), self._figures(self.hull)),
            *self._bodies(),
            *self._solids("buoyant", "buoyant part", vessel.buoyant),
            *self._windage(),
            *self._solids("wells", "well", vessel.wells),
            *self._spaces(),
            *self._deck_edge(),
            *self._openings(),
            *self._weights(),
        ]

    def lines(self, view: View) -> Array:
        """Her buttocks, her waterlines or her stations, as straight pieces in that view."""
        size, hull = self.size, self.hull
        if not self.has_lines:
            return np.empty((0, 2, 2))
        if view == "profile":
            cuts = _cuts(hull, 1, size.breadth * np.array([1, 2, 3]) / 8)
        elif view == "plan":
            cuts = _cuts(hull, 2, size.summer_draught * np.array([1, 2, 3]) / 4)
        else:
            stations = size.x_ap + size.lpp * np.arange(-STATIONS, 2 * STATIONS) / STATIONS
            cuts = _cuts(hull, 0, np.clip(stations, hull.low[0] + 1e-3, None))
            # The fore body to starboard, and the after body to port.
            middle = cuts.mean(axis=1)
            side = np.sign((middle[:, 0] - self.midship).round(6)) * middle[:, 1]
            cuts = cuts[side >= 0]
        return cuts[:, :, AXES[view]]

    def waterline(self) -> Array:
        return _cuts(self.hull, 2, np.array([self.size.summer_draught]))[:, :, :2]

    def _about(self, key: KeyPath) -> tuple[int, ...]:
        source = self.vessel.source
        place = source.problem(key, "")
        own = place.key if place.file == str(source.path) else place.line
        return tuple(self._numbers.get((place.file, own), ()))

    def _figures(self, solid: Solid) -> dict[View, BaseGeometry]:
        figures: dict[View, BaseGeometry] = {
            "profile": shadow(solid, "profile"),
            "plan": shadow(solid, "plan"),
        }
        if solid.low[0] <= self.midship < solid.high[0]:
            figures["section"] = section(solid, self.midship)
        return figures

    def _solids(self, name: str, kind: str, solids: Mapping[str, Solid]) -> Iterator[Thing]:
        for index, member in enumerate(getattr(self.vessel.file, name)):
            if solid := solids.get(member.key):
                yield Thing(kind, member.key, self._about((name, index)), self._figures(solid))

    def _bodies(self) -> Iterator[Thing]:
        for index, body in enumerate(self.vessel.file.hull.shapes):
            figures = self._figures(self.vessel.bodies[body.key])
            yield Thing(
                "body of the hull", body.key, self._about(("hull", "shapes", index)), figures
            )

    def _windage(self) -> Iterator[Thing]:
        for index, part in enumerate(self.vessel.file.windage):
            findings = self._about(("windage", index))
            if part.outline:
                yield Thing(
                    "windage", part.key, findings, {"profile": shapely.Polygon(part.outline)}
                )
            else:
                centre = (part.x or 0.0, 0.0, part.z or 0.0)
                yield Thing("centre of windage", part.key, findings, points=[centre])

    def _spaces(self) -> Iterator[Thing]:
        vessel = self.vessel
        solids = {**vessel.holds, **vessel.tanks}
        doubted = []
        for name in ("holds", "tanks"):
            for index, space in enumerate(getattr(vessel.file, name)):
                findings, solid = self._about((name, index)), solids.get(space.key)
                kind = space.content if isinstance(space, Tank) else "hold"
                if solid:
                    yield Thing(kind, space.key, findings, self._figures(solid))
                    doubted += [(space, solid)] if findings else []
                elif space.extent:
                    aft, fore = space.extent
                    bar = shapely.box(aft, -0.12 * self.size.depth, fore, -0.04 * self.size.depth)
                    yield Thing(kind, space.key, findings, {"profile": bar})
        for space, solid in doubted:
            yield from self._faults(space, solid, list(solids.values()))

    def _faults(self, space: Compartment, solid: Solid, spaces: list[Solid]) -> Iterator[Thing]:
        if space.box and (box := Solid.box(space.box)).volume > 1.001 * solid.volume:
            yield Thing("box before cutting", figures=self._figures(box))
        near = [
            other
            for other in spaces
            if other is not solid
            and (other.low < solid.high).all()
            and (solid.low < other.high).all()
        ]
        for shared in filter(None, intersections(near, solid) if near else ()):
            yield Thing("overlap", figures=self._figures(shared))

    def _deck_edge(self) -> Iterator[Thing]:
        points = np.array(self.vessel.file.deck_edge or edge_of_lines(self.vessel)[::2])
        if len(points) > 1:
            sides = np.array([points, points * [1, -1, 1]])
            figures: dict[View, BaseGeometry] = {
                "profile": shapely.LineString(points[:, [0, 2]]),
                "plan": shapely.MultiLineString(sides[:, :, :2].tolist()),
            }
            findings = self._about(("deck_edge",))
            yield Thing("deck edge", "deck edge" if findings else "", findings, figures)

    def _openings(self) -> Iterator[Thing]:
        file = self.vessel.file
        for index, opening in enumerate(file.openings or ()):
            x, y, z = opening.at
            points = [(x, y, z), (x, -y, z)] if opening.mirrored else [(x, y, z)]
            findings = self._about(("openings", index))
            yield Thing(f"{opening.closure} opening", opening.key, findings, points=points)
        for index, part in enumerate(file.buoyant):
            for number, door in enumerate(part.doors):
                findings = self._about(("buoyant", index, "doors", number))
                yield Thing("door", f"{part.key} door", findings, points=[door])
        for index, surface in enumerate(file.ice_surfaces or ()):
            if findings := self._about(("ice_surfaces", index)):
                centre = (surface.x, surface.y, surface.z)
                yield Thing("centre of ice", surface.key, findings, points=[centre])

    def _weights(self) -> Iterator[Thing]:
        """One that many cases carry is drawn once."""
        found: dict[tuple[str, Point], tuple[Mass, list[int]]] = {}
        for key, mass in masses(self.vessel.file):
            if mass.mass:
                label = "light ship" if isinstance(mass, LightMass) else mass.key
                _, findings = found.setdefault((label, (mass.lcg, mass.tcg, mass.vcg)), (mass, []))
                for name in ("lcg", "tcg", "vcg"):
                    findings += self._about((*key, name))
        for (label, centre), (mass, findings) in found.items():
            if isinstance(mass, Item) and mass.outline:
                yield Thing("deck cargo", figures={"profile": shapely.Polygon(mass.outline)})
            numbers = tuple(dict.fromkeys(findings))
            if isinstance(mass, LightMass):
                yield from self._light_ship(Weight(mass.mass, centre), numbers)
            else:
                yield Thing("weight", label, numbers, points=[centre])

    def _light_ship(self, typed: Weight, findings: tuple[int, ...]) -> Iterator[Thing]:
        """A finding is about her figures as they are typed, so it stays with those."""
        keys = self.vessel.file.lightship
        if not (keys and keys.changes):
            yield Thing("light ship", "light ship", findings, points=[typed.centre])
            return
        yield Thing("weight", "light ship, as typed", findings, points=[typed.centre])
        changed = total([typed, *map(Weight.of, keys.changes)])
        if changed.mass > 0:
            yield Thing("light ship", "light ship, changed", points=[changed.centre])


def _cuts(solid: Solid, axis: int, places: Array) -> Array:
    """The pieces of its sections by planes square to an axis."""
    along = solid.vertices[:, axis][solid.faces]
    low, high = along.min(axis=1), along.max(axis=1)
    pieces = []
    for place in np.unique(places).tolist():
        triangles = solid.vertices[solid.faces[(low < place) & (place <= high)]]
        points = crossings(np.roll(triangles, -axis, axis=2), place)
        pieces.append(np.roll(points, axis, axis=1).reshape(-1, 2, 3))
    return np.concatenate(pieces)
