"""What every reader returns, and the limits and messages that they share."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain

import numpy as np

from booklet.errors import InputError
from booklet.geometry.boolean import triangulate
from booklet.geometry.cutting import Array, Indices, dot
from booklet.vessel.scalars import LARGEST

MOST_TRIANGLES = 2_000_000
MOST_CORNERS = 10_000  # of one polygon


@dataclass(frozen=True)
class Surface:
    """Triangles in the file's own numbers."""

    vertices: Array
    faces: Indices
    units: str | None = None
    """If the file declares them."""


def damaged(name: str, cause: str) -> InputError:
    return InputError(f"{name} {cause}: export it again")


def check_count(triangles: int, name: str) -> None:
    if triangles > MOST_TRIANGLES:
        raise InputError(
            f"{name} has more than {MOST_TRIANGLES:,} triangles, which is the limit: export it "
            "with a coarser tolerance, such as 5 mm"
        )


def check_coordinates(vertices: Array, name: str) -> None:
    if not (np.abs(vertices) <= LARGEST).all():
        raise damaged(name, "has coordinates that are not finite numbers of a ship's size")


def from_polygons(vertices: Array, polygons: Sequence[Sequence[int]], name: str) -> Surface:
    """Polygons count their vertices from 0, and need not be convex."""
    check_coordinates(vertices, name)
    counts = np.fromiter(map(len, polygons), dtype=np.intp)
    check_count(int((counts - 2).sum()), name)
    if not ((counts >= 3) & (counts <= MOST_CORNERS)).all():
        raise damaged(name, f"has a face with fewer than 3 or more than {MOST_CORNERS:,} corners")
    corners = np.fromiter(chain.from_iterable(polygons), dtype=np.float64)
    if not ((corners >= 0) & (corners < len(vertices))).all():
        raise damaged(
            name, f"has a face with a corner that is not among its {len(vertices)} vertices"
        )
    starts = np.cumsum(counts) - counts
    faces = [np.empty((0, 3), dtype=np.intp)]
    for count in np.unique(counts):
        rings = corners[starts[counts == count, None] + np.arange(count)].astype(np.intp)
        if count == 3:
            faces.append(rings)
        elif count == 4:
            faces.append(_halved(vertices, rings))
        else:
            faces += [ring[triangulate(vertices[ring])] for ring in rings]
    return Surface(vertices, np.concatenate(faces))


def _halved(vertices: Array, quadrangles: Indices) -> Indices:
    """Along the first diagonal, unless that lies outside."""
    second, third, fourth = (vertices[quadrangles[:, 1:]] - vertices[quadrangles[:, :1]]).swapaxes(
        0, 1
    )
    outside = dot(np.cross(second, third), np.cross(third, fourth)) < 0
    turned = np.where(outside[:, None], np.roll(quadrangles, 1, axis=1), quadrangles)
    return turned[:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3)
