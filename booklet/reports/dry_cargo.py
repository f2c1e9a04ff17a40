"""What the pages print for 3.2: dry cargo ships."""

from dataclasses import dataclass


@dataclass(frozen=True)
class GrainCase:
    id: str
    stowage_factor: float
    masses: dict[str, float]  # of what lies in each hold
    fillings: dict[str, float]  # per cent


@dataclass(frozen=True)
class BallastHold:
    id: str
    filling: float  # per cent
    mass: float
    worst_moment: float | None  # of its free surface, at any level; None if it is not known


@dataclass(frozen=True)
class DryCargoReport:
    needs_instrument: bool  # 3.2.7
    grain: tuple[GrainCase, ...]
    ballast_holds: tuple[BallastHold, ...]
    vehicle_windage: tuple[float, float] | None  # the area that they add, and its height
