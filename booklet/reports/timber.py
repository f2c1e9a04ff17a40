"""What the pages print for 3.3: timber on deck."""

from dataclasses import dataclass

from booklet.reports.plane import Ring
from booklet.text import Phrase, Text


@dataclass(frozen=True)
class StowedSpace:
    """A hold, or a stack at its full height."""

    name: Text
    volume: float
    lcg: float
    vcg: float


@dataclass(frozen=True)
class StackShape:
    space: StowedSpace
    extent: tuple[float, float]
    top: float
    profile: tuple[Ring, ...]
    plan: tuple[Ring, ...]


@dataclass(frozen=True)
class StowLevel:
    """The whole stow, loaded level to this height."""

    top: float
    volume: float
    lcg: float
    vcg: float


@dataclass(frozen=True)
class TimberSight:
    """The line from the eye over the timber."""

    eye: tuple[float, float]  # x and z
    slope: float
    bow: float  # its x
    blind_distance: float | None  # None if the horizon is hidden


@dataclass(frozen=True)
class IcePattern:
    """On the top of the whole stow."""

    name: Phrase
    area: float
    mass: float
    centre: tuple[float, float, float]


@dataclass(frozen=True)
class TimberIce:
    clause: str
    length: float
    freeboard: float  # mm
    flare_length: float
    by_formula: float  # kg/m²
    load: float  # kg/m², as it is taken
    patterns: tuple[IcePattern, ...]
    listing_moment: float


@dataclass(frozen=True)
class TimberRegime:
    title: Phrase
    permeability: float | None  # None if its buoyancy does not count
    by_load_line_rules: bool


@dataclass(frozen=True)
class BottomTank:
    id: str
    name: Text
    breadth: float


@dataclass(frozen=True)
class TimberReport:
    stowage_factors: tuple[float, ...]  # the specified, and the greatest if it is another
    soaking: float  # per cent
    load_line: float  # moulded: the deepest that she loads to with timber, in summer
    least_top: float
    holds: tuple[StowedSpace, ...]
    stacks: tuple[StackShape, ...]
    levels: tuple[StowLevel, ...]
    lateral_area: float  # of the whole stow, beyond her own profile
    lateral_centre: float
    regimes: tuple[TimberRegime, ...]
    sight: TimberSight | None  # in the case that has the worst view
    sight_case: str | None
    ice: TimberIce | None
    bottom_tanks: tuple[BottomTank, ...]  # of 3.3.10, if her rules have it
