"""The keys that give a shape, and that place one from a file in the ship's axes."""

from typing import Annotated, Literal

from pydantic import Field

from booklet.vessel.sections import Section
from booklet.vessel.values import Abscissa, Box, FileName, Number, Outline, Position, Positive

DRAWN_KEYS = ("box", "cylinder", "prism")  # given by figures, in the ship's axes
SHAPE_KEYS = ("box", "mesh", "offsets", "cylinder", "prism")


class Cylinder(Section):
    """About any axis, with its ends cut square."""

    start: Position
    """x, y, z of the centre of one end."""
    end: Position
    diameter: Positive
    end_diameter: Positive | None = None
    """For a cone. Default: `diameter`."""


class Prism(Section):
    """With upright sides."""

    outline: Outline
    """x, y of its corners in plan."""
    bottom: Number
    top: Number


class Shape(Section):
    """Exactly one of `box`, `cylinder`, `prism`, `mesh` and `offsets`."""

    box: Box | None = None
    """x0, x1, y0, y1, z0, z1."""
    cylinder: Cylinder | None = None
    prism: Prism | None = None
    mesh: FileName | None = None
    """An STL, OBJ, PLY, GHS .gf, STEP or IGES file."""
    part: str | None = None
    """Of a GHS file. Default: HULL."""
    offsets: FileName | None = None
    """A CSV table of offsets."""
    units: Literal["m", "mm", "cm", "ft", "in"] = "m"
    """Of the file. Default: those that a STEP or IGES file declares, and feet for GHS."""
    axes: Literal["xyz", "xzy", "yxz", "yzx", "zxy", "zyx"] | None = None
    """Which of the file's axes run along, across and up. Default: xyz."""
    x_positive: Literal["forward", "aft"] | None = None
    """In the file, along the ship. Default: forward, and aft for GHS."""
    y_positive: Literal["starboard", "port"] | None = None
    """In the file. Compulsory if its shape is not symmetric."""
    z_positive: Literal["up", "down"] | None = None
    """In the file. Default: up."""
    shift: tuple[Number, Number, Number] | None = None
    """dx, dy, dz in metres and the ship's axes, applied after the other keys."""
    deck_height: Number | None = None
    """The z above which the shape is cut off."""
    sheer: Annotated[tuple[tuple[Abscissa, Number], ...], Field(min_length=2)] | None = None
    """x and z of a deck above which the shape is cut off, from aft forward."""
    fair: bool = True
    """Of offsets: false joins them by straight lines."""

    @property
    def in_file(self) -> bool:
        return bool(self.mesh or self.offsets)
