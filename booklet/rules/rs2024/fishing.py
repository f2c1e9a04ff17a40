"""Fishing vessels, where they differ. `trip` has 3.5.10, by which a catch in bulk is a liquid."""

from booklet.rules.rs2018 import fishing
from booklet.rules.rs2024 import general
from booklet.rules.service import Service


class FishingChapter(fishing.FishingChapter):
    section_2 = general.General

    def has_wind_by_height(self, service: Service) -> bool:
        """2.1.4.2: only in the unrestricted area, whatever the date of her contract."""
        return self.of_middle_length and (service.area or self.file.ship.area) == "unrestricted"
