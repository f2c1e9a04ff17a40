"""What the pages print for 4.3: floating docks."""

from collections.abc import Mapping
from dataclasses import dataclass

from booklet.reports.gust import Gust
from booklet.text import Text


@dataclass(frozen=True)
class CraneTrim:
    """Moments and angles are positive toward the end that the cranes are at."""

    forward: bool
    moment: float  # t·m
    height: float  # the longitudinal GM, corrected
    angle: float | None
    immersion: float  # of the pontoon deck
    limit: float


@dataclass(frozen=True)
class Stage:
    draught: float
    displacement: float
    ballast: float
    level: float  # of the ballast above the bottom of its tanks, on average
    on_blocks: float  # t
    kg: float
    correction: float
    gm: float
    wind: float  # kN·m
    heel: float | None


@dataclass(frozen=True)
class Submersion:
    ship: str | None
    name: Text | None
    stages: tuple[Stage, ...]
    tenderest: Stage
    steepest: Stage
    trace: tuple[tuple[float, float], ...]  # draught and GM, closely


@dataclass(frozen=True)
class Permissible:
    """The KG of the docked ship above her keel. None if there is none."""

    mass: float
    working: float | None
    submerging: float | None
    draught: float | None  # at which that is least


@dataclass(frozen=True)
class DockReport:
    pontoon_deck: float
    block_tops: float
    heel_limit: float
    working_limit: float | None
    from_waterline: bool
    by_formula: bool
    working_pressure: float
    submersions: tuple[Submersion, ...]
    permissible: tuple[Permissible, ...]
    permissible_lcg: float  # of the ship that they are for
    sails: Mapping[str, tuple[float, float]]  # area, and its centre above her keel, by ship
    storm: Gust  # at the working draught, with the windage of all her ships
    gusts: Mapping[str, Gust]  # by case
    trims: Mapping[str, tuple[CraneTrim, ...]]
