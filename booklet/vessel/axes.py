"""From the numbers of a file to metres in the ship's axes."""

from dataclasses import dataclass, fields
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from booklet.geometry.cutting import Array, Indices
from booklet.geometry.solid import Point, Solid
from booklet.vessel.shape_keys import Shape
from booklet.vessel.units import FOOT

METRES = {"m": 1.0, "mm": 0.001, "cm": 0.01, "ft": FOOT, "in": 0.0254}


@dataclass(frozen=True)
class Axes:
    """A shape's keys of the same names, with what its file declares in place of those left out."""

    units: str = "m"
    axes: str = "xyz"
    x_positive: str = "forward"
    y_positive: str = "starboard"
    z_positive: str = "up"
    shift: Point = (0.0, 0.0, 0.0)

    @classmethod
    def of(cls, shape: Shape, **declared: str) -> "Axes":
        given = {name: getattr(shape, name) for name in KEYS if is_stated(shape, name)}
        values: dict[str, Any] = declared | given
        return cls(**values)

    @property
    def matrix(self) -> Array:
        signs = [
            self.x_positive == "forward",
            self.y_positive == "starboard",
            self.z_positive == "up",
        ]
        order = np.eye(3)[["xyz".index(axis) for axis in self.axes]]
        return METRES[self.units] * np.where(signs, 1.0, -1.0)[:, None] * order

    @property
    def mirrors(self) -> bool:
        return bool(np.linalg.det(self.matrix) < 0)

    def to_ship(self, points: Array) -> Array:
        return np.asarray(points @ self.matrix.T + self.shift)

    def to_file(self, points: Array) -> Array:
        return np.asarray((points - self.shift) @ np.linalg.inv(self.matrix).T)

    def place(self, vertices: Array, faces: Indices) -> "Placed":
        return Placed(self.to_ship(vertices), faces[:, ::-1] if self.mirrors else faces, self)

    def in_file(self, point: Array) -> str:
        return "({:zg}, {:zg}, {:zg})".format(*np.round(self.to_file(point), 3))

    def lines_to(self, other: "Axes") -> list[str]:
        """What to write in the vessel file, to have the other."""
        changed = [name for name in KEYS if getattr(self, name) != getattr(other, name)]
        return [f"`{name}: {other.written(name)}`" for name in changed]

    def written(self, name: str) -> str:
        if name == "shift":
            return "[{:z.10g}, {:z.10g}, {:z.10g}]".format(*self.shift)
        return str(getattr(self, name))


KEYS = tuple(field.name for field in fields(Axes))


class Placed(Solid):
    """Triangles from a file, which remember how they were placed, so that a cure can be worded."""

    def __init__(self, vertices: ArrayLike, faces: ArrayLike, axes: Axes) -> None:
        super().__init__(vertices, faces)
        self.axes = axes


def is_stated(shape: Shape, name: str) -> bool:
    return name in shape.model_fields_set and getattr(shape, name) is not None
