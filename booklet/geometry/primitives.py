"""Cylinders and upright prisms, and the turning of points in plan."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from booklet.geometry.boolean import prism
from booklet.geometry.cutting import Array
from booklet.geometry.solid import UP, Point, Solid

SIDES = 24  # with the circle's area, the polygon has its inertia to 7 parts in a million
AREA_TRUE = math.sqrt(math.tau / (SIDES * math.sin(math.tau / SIDES)))


def cylinder(start: Point, end: Point, diameter: float, end_diameter: float) -> Solid:
    """Cut square at both ends; a frustum if the diameters differ. Each section is a regular
    polygon of the circle's area, with a corner to either side on the level."""
    axis = np.subtract(end, start) / math.dist(start, end)
    level = np.cross(UP, axis) if math.hypot(*axis[:2]) > 1e-9 else np.array([1.0, 0.0, 0.0])
    level /= np.linalg.norm(level)
    this = np.arange(SIDES)
    angles = this * math.tau / SIDES
    ring = np.outer(np.cos(angles), level) + np.outer(np.sin(angles), np.cross(axis, level))
    ring = ring.round(15) * AREA_TRUE / 2
    following, inner = (this + 1) % SIDES, this[1:-1]
    faces = [
        (this, following, following + SIDES),
        (this, following + SIDES, this + SIDES),
        (0 * inner, inner + 1, inner),
        (0 * inner + SIDES, inner + SIDES, inner + SIDES + 1),
    ]
    vertices = np.concatenate([ring * diameter + start, ring * end_diameter + end])
    return Solid(vertices, np.concatenate([np.column_stack(corners) for corners in faces]))


def upright_prism(outline: Sequence[Sequence[float]], bottom: float, top: float) -> Solid:
    """An outline in x and y, between two heights."""
    lying = prism(outline, 2.0)
    x, side, y = lying.vertices.T
    return Solid(np.column_stack([x, y, np.where(side > 0, top, bottom)]), lying.faces[:, ::-1])


def turned(points: ArrayLike, angle: float, about: Point = (0.0, 0.0, 0.0)) -> Array:
    """About a vertical, by degrees from the bow toward starboard."""
    sin, cos = math.sin(math.radians(angle)), math.cos(math.radians(angle))
    rotation = np.array([[cos, sin, 0.0], [-sin, cos, 0.0], [0.0, 0.0, 1.0]])
    return np.asarray(np.subtract(points, about) @ rotation + about)
