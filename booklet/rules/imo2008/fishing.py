"""B 2.1: fishing vessels. The light ship's GM and the case on the grounds are the Register's."""

from collections.abc import Iterator
from functools import cached_property

from booklet.rules.chapter import Criteria, amended
from booklet.rules.imo2008.sources import of_the_code
from booklet.rules.rs2018 import fishing
from booklet.rules.service import PLAIN, Service, Situation
from booklet.rules.standard import StandardCase
from booklet.rules.storm import Storm
from booklet.text import Phrase, phrase


class FishingChapter(fishing.FishingChapter):
    @property
    def single_deck(self) -> bool:
        """B 2.1 spares a ship of just 70 m too."""
        return super().single_deck and self.ship.length < fishing.LONG

    def has_wind_by_height(self, service: Service) -> bool:
        """B 2.1. The Code knows no areas of navigation."""
        return self.of_middle_length

    @cached_property
    def grounds(self) -> None:
        return None

    def cases(self) -> list[StandardCase]:
        return self.trip.on_passage()

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        if situation.at_sea and self.single_deck:
            return amended(given, of_the_code(fishing.gm, "B 2.1"))
        return given

    def storm(self, situation: Situation, given: Storm) -> Storm:
        by_height = self.has_wind_by_height(situation.service)
        return fishing.with_wind_by_height(given) if by_height else given

    def readings(self) -> Iterator[Phrase]:
        if self.single_deck:
            yield phrase("Under the IS Code she is taken as a single-deck ship (B 2.1).")
        if self.has_wind_by_height(PLAIN):
            yield phrase(
                "Under the IS Code the wind pressure of a fishing vessel of her length depends on "
                "the height of the centre of windage above the waterline (B 2.1)."
            )
        yield from self.readings_of_cases()
        if len(self.file.books) > 1:
            yield phrase(
                "On the grounds the IS Code is applied with the hatches open, and with its usual "
                "wind and roll."
            )
