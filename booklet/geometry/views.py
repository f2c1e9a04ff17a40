"""Plane figures of a solid: its shadows and its sections."""

from typing import Literal

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from booklet.geometry.boolean import to_manifold
from booklet.geometry.cutting import Array
from booklet.geometry.solid import Solid

View = Literal["profile", "plan", "section"]
Ring = tuple[tuple[float, float], ...]

_AXES: dict[View, list[int]] = {"profile": [0, 2, 1], "plan": [0, 1, 2], "section": [1, 2, 0]}


def shadow(solid: Solid, view: View) -> BaseGeometry:
    """The true outline: in x and z for a profile, x and y for a plan, y and z for a section."""
    faces = solid.faces[:, ::-1] if view == "profile" else solid.faces  # swapped axes mirror it
    turned = Solid(solid.vertices[:, _AXES[view]], faces)
    return _figure(to_manifold(turned).project().to_polygons())


def section(solid: Solid, x: float) -> BaseGeometry:
    """In y and z."""
    turned = Solid(solid.vertices[:, _AXES["section"]], solid.faces)
    return _figure(to_manifold(turned).slice(x).to_polygons())


def _figure(boundaries: list[Array]) -> BaseGeometry:
    outline: BaseGeometry = shapely.Polygon()
    for ring in boundaries:
        # The rings do not cross, so a hole is whatever lies within an even number of them.
        region = shapely.make_valid(shapely.Polygon(ring), method="structure", keep_collapsed=False)
        outline = outline.symmetric_difference(region)
    return outline


def rings(figure: BaseGeometry, tolerance: float) -> tuple[Ring, ...]:
    """The outer boundaries of a figure, thinned for drawing."""
    return tuple(
        tuple((x, y) for x, y in np.round(part.exterior.coords, 4).tolist())
        for part in shapely.get_parts(figure.simplify(tolerance))
        if isinstance(part, shapely.Polygon) and part.area > tolerance**2
    )


def crossings(triangles: Array, x: float) -> Array:
    """Points at which the triangles' edges meet the transverse plane at x."""
    start, end = triangles.reshape(-1, 3), np.roll(triangles, -1, axis=1).reshape(-1, 3)
    meets = (start[:, 0] < x) != (end[:, 0] < x)
    start, end = start[meets], end[meets]
    return np.asarray(
        start + ((x - start[:, 0]) / (end[:, 0] - start[:, 0]))[:, None] * (end - start)
    )
