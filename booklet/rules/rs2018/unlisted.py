"""1.4.8.2: a ship of a type for which the Rules have no chapter."""

from collections.abc import Iterator

from booklet.rules.chapter import Chapter, Fault
from booklet.rules.rs2018 import supply_cargo
from booklet.rules.service import DECK_CARGO, PLAIN
from booklet.rules.ship import Ship
from booklet.rules.standard import Lot, StandardCase, in_ballast, voyage
from booklet.text import Phrase, phrase

NO_CARGO = phrase("the file gives no “deck_cargo”, no “holds” and no cargo tanks")


def with_full_cargo(ship: Ship, stem: str = "loaded") -> list[StandardCase]:
    on_deck, below = ship.file.deck_cargo, supply_cargo.lowest_first(ship)
    departure = StandardCase(
        stem,
        phrase("With full cargo"),
        "1.4.8.2.1",
        "cargo",
        100,
        ballast_allowed=False,
        service=DECK_CARGO if on_deck else PLAIN.name,
        load=Lot(on_deck),
        cargo=below if below.most else None,
        lacking=None if on_deck or below.most else NO_CARGO,
    )
    return voyage(departure, (50, "App. 1, 3.5.2"), (10, "1.4.8.2.2"))


def without_cargo() -> list[StandardCase]:
    return in_ballast("1.4.8.2.3", "1.4.8.2.4")


class UnlistedChapter(Chapter):
    """It adds no criterion to those of section 2."""

    @property
    def carries_cargo(self) -> bool:
        in_tanks = any(tank.content == "cargo" for tank in self.file.tanks)
        return bool(self.file.holds or self.file.deck_cargo or in_tanks)

    def faults(self) -> Iterator[Fault]:
        if len(self.file.ship.types) > 1:
            cause = "`other` says that no chapter covers her type, and another type is listed"
            yield ("ship", "type"), f"{cause}: keep `other` alone, or remove it"

    def cases(self) -> list[StandardCase]:
        return (with_full_cargo(self.ship) if self.carries_cargo else []) + without_cargo()

    def readings(self) -> Iterator[Phrase]:
        yield phrase(
            "The designer states that the rules have no chapter for a ship of her type. No "
            "criterion for towing, lifting, dredging or other special work is assessed."
        )
        if self.file.standard_cases and not self.carries_cargo:
            yield phrase(
                "She has no holds, cargo tanks or general deck cargo, so that only the cases of "
                "1.4.8.2 without cargo are formed."
            )
