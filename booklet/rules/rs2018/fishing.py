"""3.5 and 2.1.4.2: fishing vessels."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import ClassVar

import numpy as np

from booklet.reports.fishing import FishingReport
from booklet.rules.chapter import Chapter, Criteria, Fault, Survey, amended
from booklet.rules.check import Check, criterion
from booklet.rules.condition import Condition
from booklet.rules.methods.editions import under_circular_1335
from booklet.rules.rs2018 import (
    fishing_cases,
    fishing_faults,
    fishing_grounds,
    fishing_report,
    general,
    rolling,
)
from booklet.rules.rs2018.fishing_grounds import Grounds
from booklet.rules.service import PLAIN, Service, Situation
from booklet.rules.standard import StandardCase
from booklet.rules.storm import Storm, Wind
from booklet.text import Phrase, phrase
from booklet.vessel.kinds.fishing import Fishing

# Table 2.1.4.2: the height of the centre of windage above the waterline, and the pressure in Pa.
PRESSURES = np.array([(1, 2, 3, 4, 5, 6), (316, 386, 429, 460, 485, 504)], dtype=float)
SHORTEST, LONGEST = 24.0, 45.0  # m, that it is for
SINGLE_DECK_GM = 0.35  # m, 3.5.7
LONG = 70.0  # m, 3.5.7


@criterion(phrase("Corrected metacentric height"), "m", exposed=False)
def gm(condition: Condition) -> Check:
    """3.5.7: of the light ship, and of a single-deck ship at sea."""
    if condition.loading.purpose == "lightship":
        return Check.at_least("3.5.7", condition.gm, light_gm(condition.ship.dimensions.breadth))
    return Check.at_least("3.5.7", condition.gm, SINGLE_DECK_GM)


def light_gm(breadth: float) -> float:
    return max(0.05, 0.003 * breadth)


def with_gm(situation: Situation, given: Criteria, *, single_deck: bool) -> Criteria:
    """3.5.7. `single_deck`: and with neither a continuous superstructure nor a length over 70 m,
    which leave her the 0.15 m of 2.3.1."""
    applies = situation.purpose == "lightship" or (situation.at_sea and single_deck)
    return amended(given, gm) if applies else given


def without_relief_for_ice(situation: Situation, given: Criteria, at_sea: Criteria) -> Criteria:
    """3.5.9: iced, her curve still meets 2.2, and not 2.4.7. `at_sea` is that of her edition's
    `General`."""
    if not (situation.at_sea and situation.iced):
        return given
    return amended(given, *(each for each in at_sea if each.id in ("gz_max", "gz_max_angle")))


def with_wind_by_height(given: Storm) -> Storm:
    """2.1.4.2. It is a permission, so it never raises the pressure of her area."""

    def wind(condition: Condition) -> Wind | None:
        usual, windage = given.wind(condition), given.windage(condition.loading)
        if usual is None or windage is None:
            return usual
        tabulated = rolling.look_up(PRESSURES, windage.centre - condition.upright.draught)
        return Wind(min(usual.pressure, tabulated), usual.gustiness)

    return replace(given, wind=wind)


class FishingChapter(Chapter):
    name = "fishing"
    section_2: ClassVar[type[general.General]] = general.General

    @cached_property
    def own(self) -> Fishing:
        return self.file.fishing or Fishing()

    @property
    def liquid(self) -> bool:
        """One set of cases serves all her books, so 3.5.10 of 2024 holds if that is among them."""
        return bool(self.own.catch and self.own.catch.in_bulk) and "rs-2024" in self.file.books

    @cached_property
    def trip(self) -> fishing_cases.Trip:
        return fishing_cases.Trip(self.ship, self.own, liquid=self.liquid)

    @cached_property
    def grounds(self) -> Grounds | None:
        return fishing_grounds.service(self.ship, self.own)

    @property
    def single_deck(self) -> bool:
        """Whether the larger GM of 3.5.7 is asked of her."""
        spared = self.own.continuous_superstructure or self.ship.length > LONG
        return self.own.single_deck and not spared

    @property
    def of_middle_length(self) -> bool:
        return SHORTEST <= self.ship.length <= LONGEST

    def has_wind_by_height(self, service: Service) -> bool:
        """2.1.4.2. Circular 1335 keeps it for the unrestricted area."""
        unrestricted = (service.area or self.file.ship.area) == "unrestricted"
        return self.of_middle_length and (unrestricted or not under_circular_1335(self.file))

    def faults(self) -> Iterator[Fault]:
        return fishing_faults.faults(self.ship, self.own, liquid=self.liquid)

    def services(self) -> list[Service]:
        return [each for each in (self.trip.homeward, self.grounds) if each and each is not PLAIN]

    def cases(self) -> list[StandardCase]:
        departure, *homeward = self.trip.on_passage()
        return [departure, self.trip.on_the_grounds(), *homeward]

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        found = with_gm(situation, given, single_deck=self.single_deck)
        if self.ship.restricted or situation.service.area:
            found = without_relief_for_ice(situation, found, self.section_2(self.ship).at_sea)
        if situation.at_sea and isinstance(situation.service, Grounds):
            either = self.has_wind_by_height(PLAIN)
            return fishing_grounds.criteria(situation.service, found, either_table=either)
        return found

    def storm(self, situation: Situation, given: Storm) -> Storm:
        if isinstance(situation.service, Grounds):
            return fishing_grounds.storm(given)
        return with_wind_by_height(given) if self.has_wind_by_height(situation.service) else given

    def unevaluated(self, survey: Survey) -> Iterator[Phrase]:
        """3.5.2: the full catch must correspond to the load line."""
        key = fishing_cases.AT_LOAD_LINE
        if self.file.standard_cases and key not in survey.at_load_line and key in survey.conditions:
            yield phrase(
                "The case of 3.5.1.4 was not evaluated at the load line: with the full catch she "
                "falls short of it (3.5.2). Raise “fishing.catch.mass”, or lower "
                "“dimensions.summer_draught”."
            )

    def not_supplied(self) -> list[str]:
        """3.5.2 and 3.5.4 ask for these in the booklet."""
        return [
            f"fishing.{key}" for key in ("catch", "deck_catch") if getattr(self.own, key) is None
        ]

    def readings(self) -> Iterator[Phrase]:
        if self.single_deck:
            yield phrase(
                "She is taken as a single-deck ship with no continuous superstructure (3.5.7)."
            )
        if self.file.passengers is None:
            yield phrase(
                "She is taken not to process her catch with more than 12 of her crew engaged only "
                "in fishing and processing (3.5.8)."
            )
        if self.has_wind_by_height(PLAIN):
            yield phrase(
                "On passage the wind pressure is that of Table 2.1.4.2, by the height of the "
                "centre of windage above the waterline amidships, unless that of her area is lower."
            )
        yield from self.readings_of_cases()
        if self.grounds and self.grounds.tabulated:
            yield from fishing_grounds.readings(self.ship, self.own)

    def readings_of_cases(self) -> Iterator[Phrase]:
        if self.file.standard_cases and self.own.catch:
            yield phrase(
                "The mass of the catch includes the ice, salt and boxes in which it is stowed. Of "
                "the 20 % in 3.5.1.3, as much lies on deck as she may carry there."
            )

    def report(self, survey: Survey) -> FishingReport:
        return fishing_report.report(self.ship, self.trip, self.grounds, survey)
