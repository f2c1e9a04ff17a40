"""The keys for 3.1: passenger ships. They serve for all who are regarded as passengers."""

from typing import Annotated, Literal

from pydantic import Field

from booklet.vessel.common_keys import Item
from booklet.vessel.sections import Member, Section
from booklet.vessel.values import Abscissa, Number, Outline, Positive, Words

ParagraphId = Literal[
    "passenger.bridge",
    "passenger.bridge-icing",
    "passenger.count",
    "passenger.closed",
    "passenger.speed",
    "passenger.deck-load",
    "passenger.limits-icing",
    "passenger.masses",
    "passenger.heels",
    "passenger.conduct",
    "passenger.icing",
    "passenger.cargo",
    "passenger.water",
    "passenger.manual",
    "passenger.manual-icing",
    "passenger.method",
]

PERSON = 0.075  # t, 3.1.8
STANDING, SITTING = 1.0, 0.3  # m: their centre above the deck, and above the seat

Count = Annotated[int, Field(gt=0)]
Rectangle = tuple[Abscissa, Abscissa, Number, Number]


class Place(Member):
    """Where some of them normally are: their cabins, or their deck."""

    count: Count
    lcg: Abscissa
    level: Number
    """Of the deck, above the baseline."""
    seat_height: Positive | None = None
    """Above the deck. Without it they stand."""
    open: bool = False
    """Whether it is an open deck, which they leave when she ices."""


class Crowd(Member):
    """Persons at her side. The crowd is tried toward both sides."""

    count: Count
    x: Abscissa | None = None
    """Only used without `places`. Default: amidships."""
    y: Number
    z: Number
    """Of their centre of gravity, not of the deck."""


class DeckArea(Section):
    """A `rectangle` or an `outline`, in plan."""

    rectangle: Rectangle | None = None
    """x0, x1, y0, y1."""
    outline: Outline | None = None
    """x, y."""
    mirrored: bool = False
    kind: Literal["free", "between-seats", "narrow-passage", "seats"] = "free"
    """Passages between seats, and outer ones up to 0.7 m wide, count by half (3.1.7)."""
    seats: Count | None = None
    """How many sit in it, for the kind `seats`. Its mirror image has as many again."""
    seat_height: Positive | None = None
    """Above the deck, for the kind `seats`."""


class Deck(Member):
    level: Number
    """Above the baseline."""
    areas: tuple[DeckArea, ...]
    """All that passengers may reach on it, clear of equipment (3.1.6)."""


class VehicleGroup(Member):
    """Like vehicles, spread evenly over a part of a deck."""

    count: Count
    mass: Positive
    """Of one."""
    height: Positive
    """Of its centre of gravity, above the deck."""
    level: Number
    """Of the deck, above the baseline."""
    rectangle: Rectangle
    """x0, x1, y0, y1."""


class Passengers(Section):
    count: Count
    """The most that she may carry."""
    mass: Positive = PERSON
    """Of one, without luggage: at least 0.075 t."""
    places: tuple[Place, ...] = ()
    """Where they all are when they do not crowd. Default: at the height of the crowd."""
    luggage: tuple[Item, ...] = ()
    """Of them all."""
    crowding: tuple[Crowd, ...] = ()
    """The crowd as the designer has found it. Give this or `decks`."""
    decks: tuple[Deck, ...] = ()
    """The program finds the worst crowd on these."""
    closed_decks: tuple[Words, ...] | None = None
    """Where passengers are not allowed. `[]` declares that there is no such deck."""
    vehicles: tuple[VehicleGroup, ...] = ()
    """A part of the full cargo of 3.1.1."""
    cargo: tuple[Item, ...] = ()
    """The rest of it. With neither, her `holds` are filled down to the load line."""
