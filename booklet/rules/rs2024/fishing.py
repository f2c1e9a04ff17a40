"""Fishing vessels, where they differ. `liquid` has 3.5.10, by which a catch in bulk is a liquid."""

from collections.abc import Iterator

from booklet.rules.rs2018 import fishing
from booklet.rules.rs2024 import general
from booklet.rules.service import Service
from booklet.text import Phrase, phrase


class FishingChapter(fishing.FishingChapter):
    section_2 = general.General

    def has_wind_by_height(self, service: Service) -> bool:
        """2.1.4.2: only in the unrestricted area, whatever the date of her contract."""
        return self.of_middle_length and (service.area or self.file.ship.area) == "unrestricted"

    def readings(self) -> Iterator[Phrase]:
        yield from super().readings()
        if self.own.catch and not self.own.catch.in_bulk:
            yield phrase("The designer states that the catch is not carried in bulk (3.5.10).")
        elif any(case.items for case in self.file.cases):
            yield phrase(
                "A catch in bulk counts as a liquid (3.5.10). In the designer’s own conditions it "
                "has only the free surface moment that the designer gives it."
            )
