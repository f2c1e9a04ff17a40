"""What the pages print for 3.5: fishing vessels."""

from dataclasses import dataclass


@dataclass(frozen=True)
class StowedCatch:
    """A share of the full catch in one hold."""

    hold: str
    per_cent: float
    level: float  # above the hold's lowest point
    mass: float
    lcg: float
    tcg: float
    vcg: float
    fsm: float


@dataclass(frozen=True)
class CatchReport:
    full: float  # t, with what she may carry home on deck (3.5.2)
    in_holds: float
    stowage_factor: float
    liquid: bool
    stowed: tuple[StowedCatch, ...]
    homeward: tuple[str, str] | None  # the ids of its cases at the load line and on arrival


@dataclass(frozen=True)
class GroundsReport:
    regime: str
    hatches: tuple[str, ...]  # of her openings
    pressure: float | None
    gustiness: float | None
    roll: float
    derrick_moment: float  # t·m, to either side


@dataclass(frozen=True)
class FishingReport:
    catch: CatchReport | None
    grounds: GroundsReport | None  # None if she has no allowable KG for fishing
