"""The keys for 3.2: dry cargo ships."""

from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from booklet.vessel.cargo_keys import CargoKeys, CargoKind
from booklet.vessel.sections import Member, Section
from booklet.vessel.values import Abscissa, Number, Outline, PerCent, Positive, Words

ParagraphId = Literal[
    "dry-cargo.bridge",
    "dry-cargo.bulk",
    "dry-cargo.bulk-booklet",
    "dry-cargo.instrument",
    "dry-cargo.ro-ro",
    "dry-cargo.grain",
    "dry-cargo.grain-conditions",
    "dry-cargo.ballast-holds",
    "dry-cargo.vehicles",
    "dry-cargo.vehicle-windage",
    "dry-cargo.vehicle-form",
]


def _in_cubic_metres(value: float) -> float:
    if not 0.1 <= value <= 5:
        raise ValueError(
            f"{value:g} is not between 0.1 and 5: give it in m³/t (1 m³/t is 35.9 ft³/LT)"
        )
    return value


StowageFactor = Annotated[Number, AfterValidator(_in_cubic_metres)]


class Grain(Section):
    stowage_factors: Annotated[tuple[StowageFactor, ...], Field(min_length=1)]
    """m³/t. Each has its own cases."""
    slack: tuple[str, ...] | None = None
    """The holds that are filled last. Default: the middle one of three or more."""
    booklet: Words | None = None
    """Her approved Grain Stability Booklet."""


class Vehicles(Member):
    """Of one kind, on one deck."""

    count: Annotated[int, Field(gt=0)]
    mass: Positive
    """Of each."""
    lcg: Abscissa
    tcg: Number = 0.0
    deck: Positive
    """Above the baseline: what they stand on."""
    centre: Positive
    """Of gravity, above that deck."""
    hold: str | None = None
    """The cargo space that they stand in."""
    cargo: CargoKind | CargoKeys | None = None
    """What they carry, for the permeability of that space."""
    outline: Outline | None = None
    """x, z of those on an open deck, for their windage and ice."""
    breadth: Positive | None = None
    """Of those on an open deck. Default: the ship's."""


class DryCargo(Section):
    ballast_holds: dict[str, PerCent] = Field(default_factory=dict)
    """Per cent of capacity, by the id of each hold that takes ballast (3.2.2)."""
    grain: Grain | None = None
    bulk_booklet: Words | None = None
    """Her booklet for bulk cargoes other than grain (1.4.11.3)."""
    vehicles: tuple[Vehicles, ...] = ()
    """A ro-ro ship's full load of them."""
