"""1.7: a passage outside her area of navigation."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, replace

from booklet.reports.passage import PassageReport
from booklet.rules import scopes
from booklet.rules.areas import is_wider
from booklet.rules.chapter import Chapter, Criteria, Fault, Survey
from booklet.rules.check import fails
from booklet.rules.condition import Condition
from booklet.rules.methods.stowage import WASTE
from booklet.rules.rs2018 import small
from booklet.rules.service import Service, Situation
from booklet.rules.ship import Ship
from booklet.rules.standard import Lot, StandardCase, voyage
from booklet.rules.storm import Storm
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.kinds.passage import Passage
from booklet.vessel.schema import STORES, Purpose
from booklet.vessel.wording import suggestion

NAME = "passage"
OF_THE_WIND = ("weather", "steady_heel")


@dataclass(frozen=True, eq=False)
class OnPassage(Service):
    """1.7.1: she is held to all that is asked of a ship of its `area`."""


def pressure_withstood(condition: Condition, storm: Storm, criteria: Criteria) -> float | None:
    """1.7.2: the greatest pressure, in whole Pa, at which she meets these criteria, with the roll
    and the gusts of the passage. None unless one of them fails at its full pressure."""
    if (wind := storm.wind(condition.under(storm))) is None:
        return None

    def too_strong(pressure: float) -> bool:
        lighter = wind._replace(pressure=pressure)
        blowing = condition.under(replace(storm, wind=lambda _: lighter))
        return fails(blowing, criteria)

    if not too_strong(wind.pressure):
        return None
    return bisect_left(range(1, int(wind.pressure) + 1), True, key=too_strong)


class PassageChapter(Chapter):
    name = "passage"

    def __init__(self, ship: Ship) -> None:
        super().__init__(ship)
        # As the earlier chapters leave them, to be tried in a lighter wind.
        self._storms: dict[Situation, Storm] = {}
        self._of_the_wind: dict[Situation, Criteria] = {}

    @property
    def _passage(self) -> Passage:
        assert self.file.passage is not None
        return self.file.passage

    @property
    def _purpose(self) -> Purpose:
        filled = self._passage.tanks or {}
        liquid = any(tank.content == "cargo" and filled.get(tank.key) for tank in self.file.tanks)
        return "cargo" if liquid or self._passage.items else "ballast"

    def faults(self) -> Iterator[Fault]:
        area, own = self._passage.area, self.file.ship.area
        if not is_wider(area, own):
            cause = f"{area} is no wider than her own area, {own}"
            yield ("passage", "area"), f"{cause}: give a wider one, or remove this section"
        contents = {tank.key: tank.content for tank in self.file.tanks}
        for key in self._passage.tanks or ():
            if key not in contents:
                message = f"she has no tank `{key}`: {suggestion(key, contents)}"
                yield ("passage", "tanks", key), message
            elif contents[key] in (*STORES, *WASTE):
                cause = "stores and wastes are filled for each stage of the passage"
                yield ("passage", "tanks", key), f"{cause}: remove this tank"

    def services(self) -> list[Service]:
        on_deck = tuple(item for item in self._passage.items if item.outline)
        area, title = self._passage.area, phrase("passage")
        return [OnPassage(NAME, title, area=area, deck_cargo=on_deck, purpose=self._purpose)]

    def cases(self) -> list[StandardCase]:
        """On departure and on arrival. Where the file gives her tanks, she takes no more."""
        keys, title = self._passage, phrase("Passage outside her area")
        load, free = Lot(keys.items, keys.tanks or {}), keys.tanks is None
        first = StandardCase(
            NAME, title, "1.7.1", self._purpose, 100, free, service=NAME, load=load
        )
        return [replace(case, ballast_allowed=free) for case in voyage(first, (10, "1.7.1"))]

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        self._of_the_wind[situation] = tuple(each for each in given if each.id in OF_THE_WIND)
        return given

    def storm(self, situation: Situation, given: Storm) -> Storm:
        self._storms[situation] = given
        return given

    def _conditions(self, survey: Survey) -> dict[str, Condition]:
        return {
            key: condition
            for key, condition in survey.conditions.items()
            if isinstance(condition.loading.service, OnPassage)
            and condition.loading.situation.at_sea
        }

    def _withstood(self, survey: Survey) -> dict[str, float]:
        found = {}
        for key, condition in self._conditions(survey).items():
            situation = condition.loading.situation
            if any(each.id == "weather" for each in survey.criteria(situation)):
                storm, criteria = self._storms[situation], self._of_the_wind[situation]
                found[key] = pressure_withstood(condition, storm, criteria)
        return {key: pressure for key, pressure in found.items() if pressure is not None}

    @property
    def _beyond_her_size(self) -> bool:
        return scopes.SMALL_SHIP.covers(self.ship) and is_wider(
            self._passage.area, small.widest_area(self.ship)
        )

    def unevaluated(self, survey: Survey) -> Iterator[Phrase]:
        if not self._conditions(survey):
            yield phrase(
                "The passage (1.7.1) was not evaluated. Add its loading to “cases”, with “regime: "
                "passage”."
            )

    def failures(self, survey: Survey) -> Iterator[Phrase]:
        """1.7.2 is for the Register to apply, so it never makes her comply."""
        if self._beyond_her_size:
            yield phrase(
                "The passage crosses waters beyond area {area}, the widest that 3.9.2.1 allows "
                "her. Only the Register can permit it, with limits on the weather (1.7.2).",
                area=small.widest_area(self.ship),
            )
        pressure = min(self._withstood(survey).values(), default=None)
        if pressure == 0:
            yield phrase("On the passage she fails the weather criterion however light the wind.")
        elif pressure is not None:
            yield phrase(
                "On the passage she meets the weather criterion only to a wind pressure of "
                "{pressure} Pa. Only the Register can permit it, with limits on the weather "
                "(1.7.2).",
                pressure=Figure(pressure, 0),
            )

    def not_supplied(self) -> list[str]:
        return ["passage.route"] * (self._passage.route is None)

    def report(self, survey: Survey) -> PassageReport:
        cases = tuple(self._conditions(survey))
        return PassageReport(cases, self._withstood(survey), self._beyond_her_size)
