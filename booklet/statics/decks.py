"""The decks of a solid ship: their edge, and their area open to the sky."""

import numpy as np

from booklet.geometry.cutting import Array
from booklet.geometry.solid import Point, Solid, point
from booklet.geometry.views import crossings
from booklet.vessel.schema import Dimensions

STATIONS = 41
LEVEL = np.cos(np.radians(45.0))  # a face steeper than this is side, not deck


def deck_edge(hull: Solid, dimensions: Dimensions) -> Array:
    """At stations between the perpendiculars, the outermost point on each side of the faces that
    look upward and are not under the summer waterline."""
    vectors, triangles = hull.area_vectors, hull.triangles
    upward = vectors[:, 2] > LEVEL * np.linalg.norm(vectors, axis=1)
    deck = triangles[upward & (triangles[:, :, 2].max(axis=1) >= dimensions.summer_draught - 1e-6)]
    if not len(deck):
        return np.empty((0, 3))
    aft = max(dimensions.x_ap, float(deck[:, :, 0].min())) + 1e-7
    fore = min(dimensions.x_ap + dimensions.lpp, float(deck[:, :, 0].max())) - 1e-7
    edge = []
    for x in np.linspace(aft, fore, STATIONS):
        points = crossings(deck, x)
        if len(points):
            edge += [points[points[:, 1].argmax()], points[points[:, 1].argmin()]]
    return np.array(edge).reshape(-1, 3)


def whole_deck_edge(hull: Solid, dimensions: Dimensions) -> Array:
    """From end to end: her ends may be beyond the perpendiculars."""
    ends = {"x_ap": float(hull.low[0]), "lpp": float(hull.high[0] - hull.low[0])}
    return deck_edge(hull, dimensions.model_copy(update=ends))


def upward_area(solid: Solid, above: float) -> tuple[float, Point]:
    """The horizontal projection of every face that looks upward above a height, and its centre."""
    centres = solid.triangles.mean(axis=1)
    areas = np.maximum(solid.area_vectors[:, 2], 0.0) * (centres[:, 2] >= above - 1e-6)
    area = float(areas.sum())
    return area, point(areas @ centres / (area or np.inf))


def side_at(solid: Solid, height: float) -> Array:
    """Points of her side at one height: the edge of a level deck."""
    axes = [2, 1, 0]
    return crossings(solid.triangles[:, :, axes], height - 1e-7)[:, axes]
