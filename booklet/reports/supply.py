"""What the pages print for 3.11: supply vessels."""

from dataclasses import dataclass

from booklet.geometry.solid import Point
from booklet.text import Text


@dataclass(frozen=True)
class PipeIce:
    diameter: float
    count: int
    each: float  # t


@dataclass(frozen=True)
class Stack:
    name: Text
    mass: float
    centre: Point
    volume: float  # that is open to water
    ice: tuple[PipeIce, ...]


@dataclass(frozen=True)
class WaterRow:
    """The draught and the displacement are hers with dry pipes, on an even keel."""

    draught: float
    displacement: float
    share: float
    mass: float
    centre: Point


@dataclass(frozen=True)
class Wetted:
    """How the water in the pipes of one case was found."""

    freeboard: float
    share: float


@dataclass(frozen=True)
class SupplyReport:
    clauses: dict[str, str]  # by their subject
    alternative: bool  # whether the chapter's criteria for the curve replace the general ones
    stern: tuple[float, float] | None  # x and z of the deck
    least_freeboard: float
    stacks: tuple[Stack, ...]
    windage_area: float  # that the stacks add
    windage_centre: float | None
    water: tuple[WaterRow, ...]
    wetted: dict[str, Wetted]  # by the id of the case
