"""Section 2: what every ship must meet, and the two cases that every booklet has."""

from booklet.rules.chapter import Chapter, Criteria, amended
from booklet.rules.rs2018 import icing, metacentric_height, righting_levers, weather
from booklet.rules.service import Situation
from booklet.rules.standard import StandardCase
from booklet.text import phrase


class General(Chapter):
    at_sea: Criteria = (
        metacentric_height.gm,
        metacentric_height.gm_well,
        righting_levers.area_30,
        righting_levers.area_40,
        righting_levers.area_30_40,
        righting_levers.gz_max,
        righting_levers.gz_max_angle,
        righting_levers.gz_first_peak_angle,
        righting_levers.flooding_angle,
        weather.weather,
        weather.steady_heel,
    )
    iced_and_restricted: Criteria = (icing.gz_max, icing.gz_max_angle)

    def cases(self) -> list[StandardCase]:
        light, docking = phrase("Light ship"), phrase("Docking")
        return [
            StandardCase("lightship", light, "App. 1, 3.5.1.4.1", "lightship", 0, False),
            StandardCase("docking", docking, "App. 1, 3.5.1.4.2", "docking", 10, True),
        ]

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        """The light ship is exempt (1.1.3). In dock and in port she is held to GM alone."""
        if not situation.at_sea:
            return () if situation.purpose == "lightship" else self.at_sea[:1]
        restricted = (situation.service.area or self.file.ship.area) != "unrestricted"
        relieved = situation.iced and restricted
        return amended(self.at_sea, *self.iced_and_restricted) if relieved else self.at_sea
