"""Section 2 as a chapter: the wind, the mooring and the ice of a unit."""

from collections.abc import Iterator

from booklet.reports.unit_weather import UnitWeatherReport
from booklet.rules.chapter import Chapter, Fault, Survey
from booklet.rules.modu2022 import wind_faults, wind_report
from booklet.rules.modu2022.unit_types import ship_shaped
from booklet.rules.modu2022.wind_members import exposed_parts
from booklet.rules.modu2022.wind_speeds import design_waves, weather_keys, wind_keys
from booklet.text import Phrase, phrase
from booklet.vessel.kinds.unit_weather import WeatherMode


class WeatherChapter(Chapter):
    name = "unit_weather"

    def faults(self) -> Iterator[Fault]:
        return wind_faults.faults(self.ship)

    def _modes(self) -> Iterator[WeatherMode]:
        yield "transit"
        if unit := self.file.unit:
            given: dict[WeatherMode, object] = {
                "operating": unit.operating,
                "survival": unit.survival,
                "changing-draught": unit.changing_draught,
            }
            yield from (mode for mode, keys in given.items() if keys)

    def not_supplied(self) -> Iterator[str]:
        """2.5.1.2 and 2.5.2.2."""
        for mode in self._modes():
            key, own = f"unit_weather.winds.{mode.replace('-', '_')}", wind_keys(self.file, mode)
            waves = zip(("wave_height", "wave_period"), design_waves(self.file, mode), strict=True)
            yield from (f"{key}.{name}" for name, value in waves if value is None)
            if own.speed and not own.source:
                yield f"{key}.source"

    def unevaluated(self, survey: Survey) -> Iterator[Phrase]:
        """A wind on her bare hull, or on a jack-up with no legs, would pass for her own."""
        keys = weather_keys(self.file)
        if keys.model_tests:
            return
        if "members" not in keys.model_fields_set:
            yield phrase(
                "The wind on her derrick, houses and cranes (2.4.3.3) was not evaluated. List them "
                "in “unit_weather.members”, or give an empty list if she has none."
            )
        legs = (p for p in exposed_parts(self.ship, 0.0, ()) if p.leg and p.role != "spud-can")
        if self.file.unit and self.file.unit.legs and not any(legs):
            yield phrase(
                "The wind on her legs (2.4.3.3) was not evaluated. Add them to "
                "“unit_weather.members”, with “leg: true”."
            )

    def readings(self) -> Iterator[Phrase]:
        keys = weather_keys(self.file)
        yield phrase(
            "The allowance for small parts (2.4.3.2) is always added, and like that for ice "
            "(2.5.5.3) it increases the wind’s moment about the baseline."
        )
        if keys.model_tests:
            yield phrase(
                "Model tests are interpolated linearly and scaled by the square of the wind speed. "
                "Beyond their last angle the wind keeps the force and moment that it has there."
            )
        else:
            yield phrase(
                "A part over 15 m high is divided into zones, each with its own height "
                "coefficient. Only like parts shield each other, where one covers the other."
            )
        if ship_shaped(self.ship) and not keys.model_tests:
            yield phrase("Her wind force varies as the cosine of the inclination (2.4.1).")
        if keys.lift:
            yield phrase(
                "At each angle the wind moment is the larger of that by Appendix 4 and that of the "
                "areas which she then shows to the wind."
            )
        if keys.holding:
            yield phrase(
                "On station the heeling moment is the largest of those with her adrift, moored and "
                "held by thrusters. The current runs with the wind or against it, whichever is "
                "worse, and the fairleads share the horizontal force equally."
            )
        else:
            yield phrase("She is neither moored nor held by thrusters (2.1), and drifts freely.")
        if self.ship.ices:
            yield phrase(
                "The ice of each mode is found at one draught. It lies on every deck above the "
                "water, even one under another, and on the windage area of the side that takes "
                "most."
            )

    def report(self, survey: Survey) -> UnitWeatherReport:
        return wind_report.report(self.ship, survey)
