"""The keys for 4.4: berth-connected ships."""

from typing import Annotated, Literal

from pydantic import Field

from booklet.vessel.kinds.passenger import PERSON, Count
from booklet.vessel.sections import Member, Section
from booklet.vessel.values import Abscissa, Number, Position, Positive

ParagraphId = Literal[
    "berth.rules",
    "berth.bridge", "berth.persons", "berth.draughts", "berth.deck", "berth.place", "berth.general",
    "berth.decks", "berth.crowding", "berth.wind", "berth.heel", "berth.ballast", "berth.watch",
    "berth.icing", "berth.masses", "berth.manual", "berth.zones",
]  # fmt: skip


class PublicDeck(Member):
    """One that passengers may fill."""

    level: Number
    """Above the baseline."""
    capacity: Count
    """The most persons that are allowed on it."""
    lcg: Abscissa
    """Of those persons."""
    tcg: Number = 0.0


class BerthConnected(Section):
    decks: tuple[PublicDeck, ...]
    """`[]` declares that she takes no passengers."""
    persons: Count | None = None
    """The most on board at once. Default: all that the decks hold."""
    person_mass: Positive = PERSON
    """At least 0.075 t."""
    fender: tuple[Position, ...]
    """Points on its lower outer edge, starboard side, mirrored. `[]` declares that she has none."""
    bilge: Position | None = None
    """Its middle, starboard side, mirrored. Default: found from the hull, amidships."""
    regions: tuple[Annotated[int, Field(ge=2, le=7)], ...] = ()
    """Where she may be moored, on the map of 4.3.3. Default: anywhere, with 1700 Pa."""

    @property
    def most(self) -> int:
        return self.persons or sum(deck.capacity for deck in self.decks)
