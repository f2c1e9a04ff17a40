"""What the pages print for 4.2: pontoons."""

from dataclasses import dataclass


@dataclass(frozen=True)
class CargoRow:
    """With empty tanks, and safe at every tabulated trim."""

    draught: float
    displacement: float
    mass: float
    kg_max: float | None
    highest_centre: float | None  # of the cargo, above the baseline


@dataclass(frozen=True)
class TimberOnDeck:
    volume: float
    top: float
    stowage_factor: float
    soaking: float  # per cent
    buoyant: bool
    ice: float | None  # kg/m², on its top


@dataclass(frozen=True)
class WindOnPontoon:
    area: float
    arm: float
    lever: float


@dataclass(frozen=True)
class PontoonReport:
    pressure: float
    least_area: float
    least_range: float
    has_stores: bool
    cargo: dict[str, tuple[CargoRow, ...]]  # by regime
    timber: TimberOnDeck | None
    wind: dict[str, WindOnPontoon]  # by the id of the case
