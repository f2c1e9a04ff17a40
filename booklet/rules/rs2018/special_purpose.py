"""3.6: special purpose ships. Her personnel are under `passengers`, which brings 3.6.3."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import ClassVar

from booklet.reports.special_purpose import FullLoad, SpecialPurposeReport
from booklet.rules.chapter import Chapter, Criteria, Fault, Survey
from booklet.rules.methods.stowage import Homogeneous
from booklet.rules.rs2018 import fishing, general, passenger_report, supply
from booklet.rules.service import DECK_CARGO, PLAIN, Situation
from booklet.rules.standard import Lot, StandardCase, voyage
from booklet.text import Phrase, phrase
from booklet.vessel.kinds import passenger_checks
from booklet.vessel.kinds.special_purpose import SpecialPurpose
from booklet.vessel.schema import Item

KEY = "special_purpose"
LOADS = {
    "tare_and_salt": phrase("Tare and salt"),
    "production": phrase("Production"),
    "in_processing": phrase("Cargo being processed"),
    "cargo": phrase("Cargo"),
}
KEYS_OF = {
    "factory": (
        *("tare_and_salt", "production", "in_processing"),
        *("single_deck", "continuous_superstructure"),
    ),
    "research": ("cargo",),
}


class SpecialPurposeChapter(Chapter):
    name = KEY
    section_2: ClassVar[type[general.General]] = general.General
    supply_vessels: ClassVar[type[supply.SupplyChapter]] = supply.SupplyChapter

    @property
    def own(self) -> SpecialPurpose:
        assert self.file.special_purpose is not None
        return self.file.special_purpose

    @property
    def factory(self) -> bool:
        return self.own.kind == "factory"

    @property
    def single_deck(self) -> bool:
        """3.6.5: whether the larger GM of 3.5.7 is asked of her."""
        spared = self.own.continuous_superstructure or self.ship.length > fishing.LONG
        return self.factory and self.own.single_deck and not spared

    def faults(self) -> Iterator[Fault]:
        if self.file.passengers is None:
            cause = "missing. 3.6.3 regards her special personnel as passengers"
            yield ("passengers",), f"{cause}: give their `count`, and `crowding` or `decks`"
        if self.file.special_purpose is None:
            cure = "add `special_purpose: {kind: factory}` or `{kind: research}`"
            yield (KEY,), f"missing. Her cases depend on her work: {cure}"
            return
        for kind, names in KEYS_OF.items():
            for name in names:
                if kind != self.own.kind and name in self.own.model_fields_set:
                    yield (KEY, name), f"it is for a {kind} ship: remove it, or change `kind`"
        for name in LOADS:
            yield from passenger_checks.load((KEY, name), getattr(self.own, name) or ())

    def cases(self) -> list[StandardCase]:
        return self._of_a_factory() if self.factory else self._of_a_research_ship()

    def _case(
        self, key: str, title: Phrase, clause: str, stores: int, **shares: float
    ) -> StandardCase:
        """With these shares of her full loads. 1.4.8.5 allows it ballast."""
        loads = {name: getattr(self.own, name) for name in shares}
        items = [item for name in shares for item in _share(loads[name] or (), shares[name])]
        absent = [f"{KEY}.{name}" for name in shares if loads[name] is None]
        lacking = phrase("the file gives no “{key}”", key=absent[0]) if absent else None
        return StandardCase(
            key,
            title,
            clause,
            "cargo",
            stores,
            ballast_allowed=True,
            load=Lot(tuple(items)),
            lacking=lacking,
        )

    def _of_a_factory(self) -> list[StandardCase]:
        """3.6.1. Her deck cargo is a part of the full cargo of production."""
        case = self._case
        outward = case("tare", phrase("Full tare and salt"), "3.6.1.1", 100, tare_and_salt=1)
        full = case("production", phrase("Full production"), "3.6.1.2", 10, production=1)
        title = phrase("Production 20 %, tare and salt 80 %")
        part = case("part-production", title, "3.6.1.3", 10, production=0.2, tare_and_salt=0.8)
        title = phrase("Full tare and salt, cargo being processed")
        working = case("processing", title, "3.6.1.4", 25, tare_and_salt=1, in_processing=1)
        return [
            *voyage(outward, (50, "App. 1, 3.5.2")),
            *voyage(working),
            *voyage(part),
            *voyage(self._with_deck_cargo(full)),
        ]

    def _of_a_research_ship(self) -> list[StandardCase]:
        """3.6.2."""
        empty = self._case("personnel", phrase("Special personnel, no cargo"), "3.6.2.1", 100)
        cases = voyage(empty, (50, "3.6.2.2"), (10, "3.6.2.3"))
        listed, fills = self.own.cargo or (), self.own.cargo is None and bool(self.ship.holds)
        if not (listed or fills or self.file.deck_cargo):
            return cases
        loaded = replace(
            empty,
            # Her other types have their own `loaded` cases.
            id="loaded" if len(self.file.ship.types) == 1 else "personnel-loaded",
            title=phrase("Special personnel, full cargo"),
            clause="3.6.2.4",
            load=Lot(listed),
            cargo=Homogeneous(self.ship) if fills else None,
        )
        return cases + voyage(self._with_deck_cargo(loaded), (50, "3.6.2.4"), (10, "3.6.2.4"))

    def _with_deck_cargo(self, case: StandardCase) -> StandardCase:
        on_deck = self.file.deck_cargo
        service = DECK_CARGO if on_deck else PLAIN.name
        return replace(case, service=service, load=case.load + Lot(on_deck))

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        """3.6.4 to 3.6.6. Iced, a factory ship meets 2.2 whatever else would ease it."""
        if self.factory:
            given = fishing.with_gm(situation, given, single_deck=self.single_deck)
        if self.factory and situation.iced:
            at_sea = self.section_2(self.ship).at_sea
            return fishing.without_relief_for_ice(situation, given, at_sea)
        if self.own.like_supply_vessel and situation.at_sea:
            return supply.in_place_of_the_general(given, self.supply_vessels.curve)
        return given

    def readings(self) -> Iterator[Phrase]:
        if self.factory and self.file.standard_cases:
            yield phrase(
                "In the case of 3.6.1.3 each item of production, tare and salt keeps the centre "
                "of gravity that it has when full."
            )
        if self.own.like_supply_vessel:
            yield phrase("The designer states that she is similar to a supply vessel (3.6.4).")

    def report(self, survey: Survey) -> SpecialPurposeReport:
        loads = [(title, getattr(self.own, name)) for name, title in LOADS.items()]
        return SpecialPurposeReport(
            tuple(FullLoad(t, passenger_report.carried(items)) for t, items in loads if items),
            fishing.SINGLE_DECK_GM if self.single_deck else None,
            fishing.light_gm(self.ship.dimensions.breadth) if self.factory else None,
            self.supply_vessels.clauses["curve"] if self.own.like_supply_vessel else None,
        )


def _share(items: Sequence[Item], share: float) -> list[Item]:
    """Each keeps its centre, which is on the safe side of stowing it from the bottom."""
    return [item.model_copy(update={"mass": share * item.mass}) for item in items]
