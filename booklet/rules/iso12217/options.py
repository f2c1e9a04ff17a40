"""Tables 3 and 7: the options, and which of them are open to a boat."""

from dataclasses import dataclass

from booklet.reports.boat import Category
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.kinds.boat import BoatKeys

CATEGORIES: tuple[Category, ...] = ("C", "D")  # the better first
LONG = 4.8  # m
SMALL_ENGINE = 3.0  # kW
LIGHT_UNDER_SAIL = 300.0  # kg, empty: 7.7 is not for her
# 5.3.1.3 names options 7 to 9; 7.1 those that are assessed by 7.5 or 7.6.
EXCUSING = (7, 8, 9, 10)
WITH_OFFSET_LOAD = (1, 2, 4, 5, 6)


@dataclass(frozen=True)
class Option:
    number: int
    categories: tuple[Category, ...] = CATEGORIES
    enclosed: bool = False
    long: bool = False
    multihull: bool | None = None  # None: either

    def barred(self, boat: BoatKeys) -> Phrase | None:
        """Why she cannot use it."""
        engine = boat.engine
        if self.enclosed != (boat.decking == "enclosed"):
            if self.enclosed:
                return phrase("It is for fully enclosed boats.")
            return phrase("It is not for fully enclosed boats.")
        if self.long and boat.length < LONG:
            return phrase("It is for hulls of at least {length} m.", length=Figure(LONG, 1))
        if self.multihull is not None and self.multihull != (boat.hulls > 1):
            if self.multihull:
                return phrase("It is for multihulls.")
            return phrase("It is for monohulls.")
        if self.number == 3 and engine and engine.power > SMALL_ENGINE:
            return phrase("It is for engines of at most 3 kW.")
        if self.number == 4 and boat.decking != "partial":
            return phrase("It is for partially protected boats.")
        if self.number == 6 and not (engine and engine.kind == "inboard"):
            return phrase("It is for boats with an inboard engine.")
        if self.number == 9 and boat.empty.mass <= LIGHT_UNDER_SAIL:
            return phrase("It is for boats of over 300 kg when empty.")
        return None


NON_SAILING = (
    Option(1),
    Option(2, enclosed=True),
    Option(3, ("D",)),
    Option(4, long=True),
    Option(5, ("D",), long=True),
    Option(6, long=True),
)
SAILING = (
    Option(7),
    Option(8, multihull=False),
    Option(9, multihull=False),
    Option(10, enclosed=True, multihull=False),
    Option(11, enclosed=True, multihull=True),
)


def options_for(*, sailing: bool) -> tuple[Option, ...]:
    return SAILING if sailing else NON_SAILING


def under_sail(option: int) -> bool:
    return any(each.number == option for each in SAILING)
