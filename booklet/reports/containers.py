"""What the pages print for 3.10: containers."""

from dataclasses import dataclass

from booklet.reports.plane import Points
from booklet.vessel.kinds.containers import ContainerType


@dataclass(frozen=True)
class BayStacks:
    """The stacks of one block in one bay."""

    bay: str
    x: float
    hold: str | None  # None on deck
    type: ContainerType
    rows: tuple[float, ...]
    base: float
    centres: tuple[float, ...]  # the z of each tier, from the lowest
    top: float
    stack_mass: float
    greatest_means: tuple[float, ...]  # of a container, in a stack of one, of two…


@dataclass(frozen=True)
class DeckStow:
    """Every slot on deck, up to a tier."""

    tiers: int
    area: float  # that it adds to her windage
    centre: float | None
    least_draughts: Points  # by trim, moulded: that keep the view from the bridge


@dataclass(frozen=True)
class ViewAhead:
    case: str
    slope: float  # of the line of sight
    bow: float
    blind_distance: float | None  # None if the sea is hidden to the horizon
    outlines: tuple[Points, ...]


@dataclass(frozen=True)
class SpeedRow:
    draught: float
    heel: float | None  # the permissible one; None if the deck edge is unknown
    speeds: tuple[float | None, ...]  # by GM, up to her service speed


@dataclass(frozen=True)
class SpeedTable:
    on_hatches: bool  # for a deck stow on the hatch covers alone
    heights: tuple[float, ...]  # the corrected GM of each column
    rows: tuple[SpeedRow, ...]


@dataclass(frozen=True)
class TurningReport:
    clause: str
    formula: str
    pressure: float
    tables: tuple[SpeedTable, ...]


@dataclass(frozen=True)
class ContainersReport:
    stacks: tuple[BayStacks, ...]
    stows: tuple[DeckStow, ...]
    view: ViewAhead | None
    turning: TurningReport | None  # None under a book that does not limit her heel
    inclining_lever: float | None
