"""The keys that give a shape, and that place one from a file in the ship's axes."""

from typing import Literal

from booklet.vessel.sections import Section
from booklet.vessel.values import Box


class Shape(Section):
    """Exactly one of `box`, `mesh` and `offsets`."""

    box: Box | None = None
    """x0, x1, y0, y1, z0, z1."""
    mesh: str | None = None
    """An STL file."""
    offsets: str | None = None
    """A CSV table of offsets."""
    units: Literal["m", "mm", "cm", "ft", "in"] = "m"
    """Of the file."""
    y_positive: Literal["starboard", "port"] | None = None
    """In the file. Compulsory if its shape is not symmetric."""
    fair: bool = True
    """Of offsets: false joins them by straight lines."""
