"""The keys for 3.5: fishing vessels."""

from typing import Literal

from booklet.vessel.common_keys import Item
from booklet.vessel.sections import Section
from booklet.vessel.values import Abscissa, NotNegative, Positive

ParagraphId = Literal[
    "fishing.bridge",
    "fishing.full-catch",
    "fishing.deck-catch",
    "fishing.derrick",
    "fishing.loads",
    "fishing.windage",
    "fishing.stowage",
    "fishing.bulk",
    "fishing.stores",
    "fishing.ballast",
    "fishing.icing",
    "fishing.grounds",
    "fishing.hatches",
    "fishing.no-hatches",
    "fishing.hoisting",
    "fishing.no-grounds",
    "fishing.masses",
    "fishing.method",
    "fishing.catch-table",
    "fishing.control",
]


class Catch(Section):
    """The full catch in the holds (3.5.2), as it is stowed: with its ice, salt and boxes."""

    mass: Positive
    stowage_factor: Positive
    """m³/t."""
    holds: tuple[str, ...] | None = None
    """Their ids. They fill evenly. Default: all."""
    in_bulk: bool = True
    """If so, rs-2024 takes it as a liquid (3.5.10)."""


class Derrick(Section):
    """With which she hauls her nets and her catch (3.5.4)."""

    load: Positive
    """Its safe working load, t."""
    x: Abscissa
    """Of its head."""
    height: Positive
    """Of its head, above the baseline."""
    outreach: NotNegative
    """The greatest, from the centreline."""
    side: Literal["starboard", "port"] = "starboard"

    @property
    def y(self) -> float:
        return self.outreach if self.side == "starboard" else -self.outreach


class Fishing(Section):
    single_deck: bool = True
    """If so, her GM is at least 0.35 m (3.5.7)."""
    continuous_superstructure: bool = False
    """Over her whole length: it lifts that limit."""
    catch: Catch | None = None
    deck_catch: tuple[Item, ...] | None = None
    """The most fish that she may have on deck (3.5.4). `[]` allows none."""
    deck_catch_on_passage: bool = True
    """Whether she may sail home with it (3.5.1.2, 3.5.1.3)."""
    nets: tuple[Item, ...] | None = None
    """Wet, on deck (3.5.3). `[]` if she does not fish with nets."""
    ice_and_salt: tuple[Item, ...] | None = None
    """Her full supply. `[]` if she carries neither."""
    derrick: Derrick | None = None
    open_hatches: tuple[str, ...] | None = None
    """The ids of the `openings` that stay open while she fishes (3.5.5). Default: every
    weathertight one that leads to a hold."""
