"""The points at which water gets into a boat that has a hull."""

import math
from collections import Counter
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely

from booklet.geometry.cutting import dot
from booklet.geometry.solid import Point, Solid, point
from booklet.rules.iso12217.craft import Craft
from booklet.text import Phrase, Text, phrase
from booklet.vessel.kinds.boat_hull import BoatOpening

GUNWALE = phrase("Gunwale")
FACING_UP = 0.5  # the cosine of the steepest slope that is still the top of her hull

Segment = tuple[Point, Point]


@dataclass(frozen=True)
class Inlet:
    name: Text | Phrase
    at: Point
    opening: BoatOpening | None  # None: a point of her gunwale

    @property
    def obvious(self) -> bool:
        """Whether her crew would see the water come in (6.5.3.3 g)."""
        return self.opening is None or self.opening.kind in ("gunwale", "outboard")


def mirror(at: Point) -> Point:
    return at[0], -at[1], at[2]


def gunwale(craft: Craft, hull: Solid) -> tuple[Segment, ...]:
    if line := craft.keys.gunwale:
        return tuple(pairwise([*line, *map(mirror, reversed(line)), line[0]]))
    return () if craft.enclosed else _edge_of_top(hull)


def _edge_of_top(hull: Solid) -> tuple[Segment, ...]:
    areas = hull.area_vectors
    upward = areas[:, 2] > FACING_UP * np.linalg.norm(areas, axis=1)
    if not upward.any():  # she is nowhere flat above, so no edge can be told from another
        upward = areas[:, 2] > 0
    corners, normals = hull.triangles[upward], areas[upward]
    # A face with another above it, such as the top of a spray rail or of a bulb, is not her top.
    centres = corners.mean(axis=1)
    plans = shapely.STRtree(shapely.polygons(corners[:, :, :2]))
    under, over = plans.query(shapely.points(centres[:, :2]), predicate="intersects")
    depth = dot(corners[over, 0] - centres[under], normals[over]) / normals[over, 2]
    top = np.delete(hull.faces[upward], under[depth > 1e-3], axis=0)
    edges = Counter(
        tuple(sorted(pair)) for a, b, c in top.tolist() for pair in ((a, b), (b, c), (c, a))
    )
    return tuple(
        (point(hull.vertices[start]), point(hull.vertices[end]))
        for (start, end), count in edges.items()
        if count == 1
    )


def inlets(craft: Craft, hull: Solid) -> tuple[Inlet, ...]:
    """A straight edge is lowest at one of its ends, or where the forward third begins."""
    third = float(hull.high[0]) - craft.length / 3
    points: dict[Point, None] = {}
    for start, end in gunwale(craft, hull):
        points |= {start: None, end: None}
        if (start[0] - third) * (end[0] - third) < 0 and not math.isclose(start[0], end[0]):
            share = (third - start[0]) / (end[0] - start[0])
            _, y, z = point(np.add(start, share * np.subtract(end, start)))
            points[third, y, z] = None
    found = [Inlet(GUNWALE, at, None) for at in points]
    for opening in craft.openings or ():
        if at := opening.at:
            places = (at, mirror(at)) if opening.mirrored else (at,)
            found += [Inlet(opening.title, place, opening) for place in places]
    return tuple(found)
