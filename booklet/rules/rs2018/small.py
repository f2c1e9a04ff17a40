"""3.9: ships under 24 m. It applies by her length, on top of the chapter of her type."""

import math
from collections.abc import Iterator
from functools import cached_property

from booklet.reports.small import SmallShipReport
from booklet.rules import curve_checks
from booklet.rules.areas import is_wider
from booklet.rules.chapter import Chapter, Criteria, Fault, Survey, amended
from booklet.rules.check import Check, Criterion, criterion, each_side, needs_openings
from booklet.rules.condition import Condition, Heeled
from booklet.rules.rs2018 import general, small_faults, small_fishing, small_heels
from booklet.rules.rs2018.fishing_grounds import Grounds
from booklet.rules.service import Situation
from booklet.rules.ship import Ship
from booklet.text import Phrase, phrase
from booklet.vessel.kinds.small import SmallShip
from booklet.vessel.schema import Area

# m, with 3 % probability of exceeding, by the sea state: the scale of Table 4.1.8.6-2.
WAVE_HEIGHTS = {1: 0.25, 2: 0.75, 3: 1.25, 4: 2.0, 5: 3.5, 6: 6.0}
# 3.9.2 spares her the weather criterion, and 3.9.8 the turning of 3.1.3.
SPARED = ("weather", "steady_heel", "turning_heel", "crowding_turning_heel")


def _passenger(ship: Ship) -> bool:
    return "passenger" in ship.file.ship.types


def widest_area(ship: Ship) -> Area:
    """3.9.2.1."""
    if _passenger(ship) or ship.length < 15:
        return "R3"
    return "R2" if ship.length < 20 else "R1"


def highest_sea_state(ship: Ship) -> int:
    """3.9.2.2 and 3.9.2.3."""
    if _passenger(ship):
        return 3 if ship.length < 20 else 4
    return 4 if ship.length < 15 else 5 if ship.length < 20 else 6


def following_speed(ship: Ship) -> float:
    """(3.9.10), in knots."""
    return 1.4 * math.sqrt(ship.length)


@criterion(phrase("Corrected metacentric height"), "m", exposed=False)
def gm(condition: Condition) -> Check:
    """3.9.5."""
    return Check.at_least("3.9.5", condition.gm, 0.5)


@criterion(phrase("Angle of down-flooding θf"), "deg")
@needs_openings
@each_side
def flooding_angle(condition: Condition, side: Heeled) -> Check:
    """3.9.3."""
    return curve_checks.angle_of_flooding("3.9.3", condition, side, 40.0)


@criterion(phrase("Angle of the maximum lever"), "deg", exposed=False)
@needs_openings
@each_side
def gz_max_angle(condition: Condition, side: Heeled) -> Check:
    """2.2.1. The relief of 2.2.2 is earned by K, which she does not have."""
    return curve_checks.angle_of_maximum("2.2.1", condition, side, 30.0)


class SmallShipChapter(Chapter):
    name = "small"
    section_2 = general.General
    gz_max_angle = gz_max_angle

    @cached_property
    def _given(self) -> SmallShip:
        return self.file.small_ship or SmallShip()

    def faults(self) -> Iterator[Fault]:
        """3.9.2: only the Register may widen her limits."""
        keys, area = self._given, self.file.ship.area
        widest, highest = widest_area(self.ship), highest_sea_state(self.ship)
        if mistakes := list(small_faults.length(self.ship)):
            yield from mistakes
            return
        yield from small_faults.keys(self.ship, keys)
        if keys.register_decision:
            return
        her = f"a {'passenger ' * _passenger(self.ship)}ship of {self.ship.length:g} m"
        cure = "or name the Register's decision (3.9.2.4) in `small_ship.register_decision`"
        if is_wider(area, widest):
            cause = f"3.9.2.1 allows {her} no wider area than {widest}"
            yield ("ship", "area"), f"{cause}: give that, {cure}"
        if keys.sea_state and keys.sea_state > highest:
            cause = f"3.9.2 allows {her} no higher sea state than {highest}"
            yield ("small_ship", "sea_state"), f"{cause}: give that, {cure}"

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        """3.9.5 spares only the light ship."""
        if not situation.at_sea:
            return given if situation.purpose == "lightship" else amended(given, gm)
        if situation.iced:  # 3.9.7: the whole of 2.2, whatever would otherwise relieve her
            given = amended(given, *self.section_2(self.ship).at_sea)
        given = amended(given, gm, *self._of_the_curve(situation, given), without=SPARED)
        return amended(given, *self._heels(given), *self._when_fishing(situation))

    def _of_the_curve(self, situation: Situation, given: Criteria) -> Iterator[Criterion]:
        usual = {each.id for each in given if each in self.section_2.at_sea}
        if "gz_max_angle" in usual:  # and not what another clause allows in its place
            yield self.gz_max_angle
        unrestricted = (situation.service.area or self.file.ship.area) == "unrestricted"
        if not (unrestricted and "flooding_angle" in usual):  # where 2.2.4 asks more
            yield flooding_angle

    def _heels(self, given: Criteria) -> Iterator[Criterion]:
        if not _passenger(self.ship):
            yield small_heels.trial_heel
        if any(each.id == "crowding_heel" for each in given):
            yield from (small_heels.crowding_heel, small_heels.trial_crowded_heel)

    def _when_fishing(self, situation: Situation) -> Iterator[Criterion]:
        if isinstance(situation.service, Grounds):
            yield from (small_fishing.gm, self.gz_max_angle)
            if not situation.iced:  # 3.9.7 names 3.9.5, but not 3.9.4
                yield small_fishing.gz_max
        if self.file.fishing and self.file.fishing.derrick:
            yield small_fishing.derrick_heel

    def unevaluated(self, survey: Survey) -> list[Phrase]:
        return [small_fishing.OTHER_RULES] * ("fishing" in self.file.ship.types)

    def readings(self) -> Iterator[Phrase]:
        yield phrase(
            "She is under 24 m, so the weather criterion is not checked (3.9.2). No credit is "
            "therefore taken for 2.2.2, which rests on it."
        )
        yield phrase(
            "The heel measured at the turning trial is held against the limit of 3.9.8 in each "
            "condition. It is not recalculated for them, and does not enter the permissible KG."
        )
        if self.file.passengers:
            yield phrase(
                "The limit of 3.9.9 on the heel from crowding takes the place of that of 3.1.2. "
                "Its freeboard is measured down her side, wherever the deck edge is nearest to "
                "the water."
            )
        if "fishing" in self.file.ship.types:
            yield phrase(
                "On the fishing grounds her open hatches count toward the 40° of 3.9.3, and 3.9.4 "
                "eases the size of the maximum lever but not its angle."
            )
        if self.ship.ices:
            yield phrase("With ice she is held to 2.2 in full, as 3.9.7 asks.")

    def not_supplied(self) -> Iterator[str]:
        keys = self._given
        asked = ["refuge_distance", "turning"]
        yield from (f"small_ship.{key}" for key in asked if getattr(keys, key) is None)
        if keys.turning:
            lacking = (key for key in ("gm", "report") if getattr(keys.turning, key) is None)
            yield from (f"small_ship.turning.{key}" for key in lacking)

    def report(self, survey: Survey) -> SmallShipReport:
        ship, highest = self.ship, highest_sea_state(self.ship)
        state = self._given.sea_state or highest
        by_side_exits = tuple(
            each.part.key
            for each in ship.parts
            if each.solid and each.part.kind == "deckhouse" and not each.part.exit_above
        )
        speed, area = following_speed(ship), widest_area(ship)
        return SmallShipReport(state, WAVE_HEIGHTS[state], speed, area, highest, by_side_exits)
