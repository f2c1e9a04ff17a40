"""What the pages print for 3.12: ships of river-sea navigation."""

from dataclasses import dataclass


@dataclass(frozen=True)
class WaveRow:
    """The least uncorrected KG, at the worst of her trims. None: any KG will do."""

    draught: float
    displacement: float  # on an even keel
    unlimited: float | None  # for K* of 1
    higher_waves: float | None  # for K* over 0.75


@dataclass(frozen=True)
class HeavyCase:
    id: str
    cargo: float  # t in her holds
    cargo_vcg: float | None
    kg_min: float | None
    least_cargo_vcg: float | None  # that gives her that KG


@dataclass(frozen=True)
class RiverSeaReport:
    in_every_case: bool  # whether K* is checked in ballast too, and whatever her proportions
    waves: tuple[WaveRow, ...]
    heavy: tuple[HeavyCase, ...]
