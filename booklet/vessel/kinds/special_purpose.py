"""The keys for 3.6: special purpose ships. Her special personnel are under `passengers`."""

from typing import Literal

from booklet.vessel.common_keys import Item
from booklet.vessel.sections import Section

ParagraphId = Literal[
    "special-purpose.gm",
    "special-purpose.personnel",
    "special-purpose.loads",
    "special-purpose.processing",
    "special-purpose.equipment",
    "special-purpose.curve",
    "special-purpose.icing",
]

Kind = Literal["factory", "research"]


class SpecialPurpose(Section):
    kind: Kind
    """A ship that processes a catch and takes none (3.6.1); or a research, expedition,
    hydrographic or training ship, or the like (3.6.2)."""
    tare_and_salt: tuple[Item, ...] | None = None
    """A factory ship's full load of them."""
    production: tuple[Item, ...] | None = None
    """A factory ship's full cargo of it."""
    in_processing: tuple[Item, ...] | None = None
    """The cargo that a factory ship has in hand, on deck and in her plant."""
    single_deck: bool = True
    """If so, a factory ship's GM is at least 0.35 m (3.6.5)."""
    continuous_superstructure: bool = False
    """Over her whole length: it lifts that limit."""
    cargo: tuple[Item, ...] | None = None
    """A research ship's full cargo; `[]` if she carries none. Default: her `holds`, filled."""
    like_supply_vessel: bool = False
    """Takes the criteria of a supply vessel for her righting lever curve (3.6.4)."""
