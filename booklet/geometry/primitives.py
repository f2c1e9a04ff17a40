"""Cylinders and upright prisms, and the turning of points in plan."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from booklet.geometry.boolean import prism
from booklet.geometry.cutting import Array
from booklet.geometry.solid import UP, Point, Solid

SIDES = 24  # with the circle's area, the polygon has its inertia to 7 parts in a million
# A waterline along a lying one feels each corner: 24 sides would move its KM by 0.5 % of the
# diameter. A brace is too thin for that to matter.
LYING_SIDES, BRACE = 96, 2.5  # m of diameter


def cylinder(start: Point, end: Point, diameter: float, end_diameter: float) -> Solid:
    """Cut square at both ends; a frustum if the diameters differ. Each section is a regular
    polygon of the circle's area, with a corner to either side on the level."""
    axis = np.subtract(end, start) / math.dist(start, end)
    level = np.cross(UP, axis) if math.hypot(*axis[:2]) > 1e-9 else np.array([1.0, 0.0, 0.0])
    level /= np.linalg.norm(level)
    lying = abs(axis[2]) < math.sqrt(0.5) and max(diameter, end_diameter) > BRACE
    sides = LYING_SIDES if lying else SIDES
    area_true = math.sqrt(math.tau / (sides * math.sin(math.tau / sides)))
    this = np.arange(sides)
    angles = this * math.tau / sides
    ring = np.outer(np.cos(angles), level) + np.outer(np.sin(angles), np.cross(axis, level))
    ring = ring.round(15) * area_true / 2
    following, inner = (this + 1) % sides, this[1:-1]
    faces = [
        (this, following, following + sides),
        (this, following + sides, this + sides),
        (0 * inner, inner + 1, inner),
        (0 * inner + sides, inner + sides, inner + sides + 1),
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
