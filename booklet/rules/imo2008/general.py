"""Part A, 2.2 and 2.3: what every ship must meet."""

from collections.abc import Iterator

from booklet.rules import curve_checks
from booklet.rules.chapter import Fault
from booklet.rules.check import Check, criterion, each_side, needs_openings
from booklet.rules.condition import Condition, Heeled
from booklet.rules.imo2008.sources import of_the_code
from booklet.rules.rs2018 import general, metacentric_height, righting_levers, weather
from booklet.text import phrase


@criterion(phrase("Maximum righting lever"), "m", exposed=False)
@needs_openings
@each_side
def gz_max(condition: Condition, side: Heeled) -> Check:
    """A 2.2: whatever her length."""
    return curve_checks.largest_lever("A 2.2", condition, side, 0.20, 30.0)


@criterion(phrase("Angle of the maximum lever"), "deg", exposed=False)
@needs_openings
@each_side
def gz_max_angle(condition: Condition, side: Heeled) -> Check:
    """A 2.2: with no relief for a wide ship."""
    return curve_checks.angle_of_maximum("A 2.2", condition, side, 25.0)


class General(general.General):
    at_sea = (
        of_the_code(metacentric_height.gm, "A 2.2"),
        of_the_code(righting_levers.area_30, "A 2.2"),
        of_the_code(righting_levers.area_40, "A 2.2"),
        of_the_code(righting_levers.area_30_40, "A 2.2"),
        of_the_code(gz_max, "A 2.2"),
        of_the_code(gz_max_angle, "A 2.2"),
        of_the_code(weather.weather, "A 2.3"),
        of_the_code(weather.steady_heel, "A 2.3"),
    )
    iced_and_restricted = ()

    def faults(self) -> Iterator[Fault]:
        """The booklet would name her own pressure among its assumptions, and never use it."""
        if self.file.ship.wind_pressure is not None and len(self.file.books) == 1:
            cause = "imo-2008 takes the wind of the open sea in every area"
            yield ("ship", "wind_pressure"), f"{cause}: remove this key, or add an RS rule book"
