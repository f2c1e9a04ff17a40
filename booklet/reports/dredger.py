"""What the pages print for 3.8: dredgers."""

from dataclasses import dataclass, field

from booklet.geometry.solid import Point
from booklet.vessel.schema import Item


@dataclass(frozen=True)
class ZoneRow:
    zone: int
    pressure: float | None  # None if her area has no figure
    draught: float  # moulded, the greatest


@dataclass(frozen=True)
class OpenHopperRow:
    """On an even keel."""

    displacement: float  # without the water
    draught: float
    mass: float
    centre: Point
    fsm: float


@dataclass(frozen=True)
class HopperLimit:
    """Of the ship without the hopper's contents, and the spoil that sets it."""

    zone: int
    iced: bool
    displacement: float  # without ice
    kg_max: float | None  # corrected, with any ice
    density: float | None
    state: str | None


@dataclass(frozen=True)
class Laden:
    """A case with spoil."""

    volume: float
    level: float
    displacement: float  # without the hopper's contents
    kg_corrected: float  # likewise
    inflow_angle: float | None  # at which the coaming or an overflow goes under


@dataclass(frozen=True)
class DredgerReport:
    clauses: dict[str, str]
    zones: tuple[ZoneRow, ...]
    at_work: tuple[Item, ...]  # what working adds to her masses, besides the hopper's contents
    brim: tuple[float, float] | None = None  # the height and the volume to the overflow
    water: tuple[OpenHopperRow, ...] = ()
    limits: tuple[HopperLimit, ...] = ()
    densities: tuple[float, float] | None = None  # of spoil, for which the limits hold
    trims: tuple[float, float] | None = None  # likewise
    laden: dict[str, Laden] = field(default_factory=dict)
