"""4.3: floating docks, in the working condition and in submersion (4.3.1; 4.3.2 of 2024)."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from booklet.language import translated
from booklet.reports.dock import DockReport
from booklet.rules.chapter import Chapter, Criteria, Fault, Survey
from booklet.rules.check import fails
from booklet.rules.condition import Condition, Heeled
from booklet.rules.levers import Lever
from booklet.rules.methods import gust
from booklet.rules.rs2018 import dock_criteria, dock_faults, dock_report, dock_ships, operation
from booklet.rules.rs2018.dock_ballast import Ballast
from booklet.rules.rs2018.dock_ships import Docking, keys_of
from booklet.rules.rs2018.dock_stages import STORES, Draught, Stages, aboard
from booklet.rules.service import DECK_CARGO, PLAIN, Service, Situation
from booklet.rules.ship import Exposure
from booklet.rules.standard import Lot, StandardCase
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.schema import Item

FULL = 0.99  # of the lifting capacity: a ship that stands for it
APART = 10  # cm: two working draughts that are nearer make one case

LEVELLED = phrase("The ballast was calculated to hold her level at this draught.")
EMPTY = Docking(PLAIN.name, PLAIN.title, purpose="ballast")


class DockChapter(Chapter):
    name = "dock"

    @property
    def wording(self) -> gust.Wording:
        return gust.wording_of_2018(self.file)

    def faults(self) -> Iterator[Fault]:
        return dock_faults.faults(self.ship)

    @cached_property
    def _services(self) -> list[Docking]:
        file, ships = self.file, keys_of(self.file).ships
        return [
            dock_ships.greatest(file),
            *(dock_ships.working(file, each) for each in ships),
            *(dock_ships.submerging(file, each) for each in (None, *ships)),
        ]

    def services(self) -> list[Docking]:
        return self._services

    def _is_hers(self, service: Service) -> bool:
        """A passage, for one, is not the work of a dock."""
        return isinstance(service, Docking) or service.name in (PLAIN.name, DECK_CARGO)

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        """1.6.2: in place of section 2. No `purpose` spares a case, but the bare light ship's."""
        service = situation.service
        if not self._is_hers(service) or (situation.purpose == "lightship" and service is PLAIN):
            return given
        own = dock_criteria.criteria(keys_of(self.file), service, self.wording)
        monitors = (each for each in given if each.id == "monitor_heel")
        return *own, *monitors, *[replace(operation.draught, own=True)] * (not situation.at_sea)

    def completed(self, case: StandardCase) -> StandardCase | None:
        return None if case.purpose == "docking" else case

    @cached_property
    def _ballast(self) -> Ballast:
        return Ballast(self.ship, keys_of(self.file).residual_ballast)

    def stages(self, service: Docking, *items: Item) -> Stages:
        return Stages(self.ship, self._ballast, service, items)

    @cached_property
    def _submersions(self) -> list[Stages]:
        """With no ship, and then with each."""
        return [self.stages(each) for each in self._services if each.submerging]

    @cached_property
    def _exposure(self) -> Exposure:
        """As the analysis will find it from these cases."""
        risen = self._submersions[0].first
        return Exposure(self.ship, risen / 100 if risen else self.ship.dimensions.summer_draught)

    def _heel(self, condition: Condition) -> float:
        wind = dock_criteria.WORKING_WIND
        heels = [dock_criteria.heel(condition, s, wind, self.wording) for s in condition.sides]
        return max(math.inf if heel is None else heel for heel in heels)

    @cached_property
    def _cases(self) -> list[StandardCase]:
        empty = self.stages(EMPTY)
        found = [_case("risen", phrase("No ship, fully emersed"), empty, empty.first)]
        for service in self._services:
            if service.ship and not service.submerging:
                found += self._working(self.stages(service))
        found += self._greatest()
        for stages in self._submersions:
            found += self._submerging(stages)
        return found

    def cases(self) -> list[StandardCase]:
        return self._cases

    def _working(self, stages: Stages) -> Iterator[StandardCase]:
        docked = stages.service.ship
        assert docked is not None
        title = phrase("{ship} in dock, at the working draught", ship=docked.title)
        yield _case(stages.service.name, title, stages, stages.working)
        if _rises_further(stages):
            title = phrase("{ship} in dock, with the least ballast", ship=docked.title)
            yield _case(f"risen-{docked.key}", title, stages, stages.first)

    def _greatest(self) -> Iterator[StandardCase]:
        """4.3.3.1: the whole lifting capacity, and the greatest windage with it."""
        keys = keys_of(self.file)
        heaviest = dock_ships.heaviest(keys)
        if len(keys.ships) == 1 and heaviest.mass >= FULL * keys.lifting_capacity:
            return
        name = translated(phrase("Ship of the greatest mass"))
        load = dock_ships.item_of(heaviest, dock_ships.block_tops(self.file)).model_copy(
            update={"id": None, "name": name, "mass": keys.lifting_capacity}
            | {"outline": None, "breadth": None}
        )
        stages = self.stages(self._services[0], load)
        title = phrase("Full lifting capacity and greatest windage")
        yield _case(dock_ships.GREATEST, title, stages, stages.working)
        if _rises_further(stages):
            title = phrase("Full lifting capacity and greatest windage, with the least ballast")
            yield _case(f"{dock_ships.GREATEST}-risen", title, stages, stages.first)

    def _submerging(self, stages: Stages) -> Iterator[StandardCase]:
        docked, name = stages.service.ship, stages.service.name
        title = (
            phrase("{ship} in dock, submersion with the greatest heel", ship=docked.title)
            if docked
            else phrase("No ship, submersion with the greatest heel")
        )
        if stages.unreached is not None:
            yield _case(name, title, stages, stages.unreached)
            return
        steepest = stages.worst(self._exposure, self._heel)
        yield _case(name, title, stages, steepest)
        if docked is None:
            yield _case("submerged", phrase("No ship, at the deepest draught"), stages, stages.last)
        elif (tenderest := stages.worst(self._exposure, lambda each: -each.gm)) != steepest:
            title = phrase("{ship} in dock, submersion with the least GM", ship=docked.title)
            yield _case(f"least-gm-{docked.key}", title, stages, tenderest)

    def unevaluated(self, survey: Survey) -> Iterator[Phrase]:
        """A case that cannot be formed says so itself, unless it is left out or overridden."""
        own = {case.key for case in self.file.cases}
        for case in self._cases:
            if case.lacking and (case.id in own or not self.file.standard_cases):
                yield phrase(
                    "The case “{name}” ({clause}) was not evaluated: {cause}.",
                    name=case.title,
                    clause=case.clause,
                    cause=case.lacking,
                )

    def failures(self, survey: Survey) -> Iterator[Phrase]:
        """Her ships are checked at their worst, whatever the designer's own cases are."""
        yield from self._overloads(survey)
        always, own = aboard(self.ship), {case.key for case in self.file.cases}
        for case in self._cases:
            shown = survey.conditions.get(case.id)
            # Another rule book may have found another draught the worst.
            same = shown and case.load.tanks.items() <= survey.carried(case.id).tanks.items()
            if case.lacking or (same and case.id not in own) or (shown and _fails(survey, shown)):
                continue
            loading = survey.loading(always + case.load, case.service, case.purpose)
            if loading is None or _fails(survey, Condition(loading)):
                yield phrase(
                    "She does not meet {clause} in the case “{name}”, as the program ballasts it.",
                    clause=case.clause,
                    name=case.title,
                )

    def _overloads(self, survey: Survey) -> Iterator[Phrase]:
        """4.3.3.1, for a ship that a case gives as an item: `block_load` does not see her."""
        capacity = keys_of(self.file).lifting_capacity
        for key in survey.conditions:
            for item in survey.carried(key).items:
                if item.mass > capacity:
                    yield phrase(
                        "In the case “{name}”, “{item}” weighs more than her lifting capacity of "
                        "{mass} t (4.3.3.1).",
                        name=key,
                        item=item.title,
                        mass=Figure(capacity, 0),
                    )

    def levers(self, condition: Condition, side: Heeled) -> Iterator[Lever]:
        loading = condition.loading
        if loading.purpose != "lightship" and self._is_hers(loading.service):
            pressure = dock_criteria.design_pressure(keys_of(self.file), loading.service)
            yield gust.drawn(dock_criteria.wind_on(loading, pressure, self.wording))

    def not_needed(self) -> tuple[str, ...]:
        limits = ["least_draught_fore", "least_draught_aft", "greatest_draught_fore"]
        limits += ("ballasting_wave_height", "deck_cargo_top", "deck_load")
        at_sea = (f"operating_limits.{key}" for key in limits)
        return "ship.speed", "ship.imo", "load_line", *at_sea

    def readings(self) -> Iterator[Phrase]:
        yield phrase(
            "Section 2 does not apply to a dock (1.6.2), and 4.3 sets no least GM. It is required "
            "here only to be positive."
        )
        if self.wording.by_formula:
            yield phrase(
                "The heel is by (4.3.3.3) while the edge of the pontoon deck is dry, and otherwise "
                "from the curve of dynamic stability (4.3.3.4). Any list is added to it."
            )
            yield phrase(
                "The windage lever is measured from the waterline, as (4.3.3.3) defines it, and "
                "not by 1.4.6.3, to which 4.3.5 refers."
            )
        else:
            yield phrase(
                "The factor 2 in (4.3.3.3) is the effect of the gust, so the heel is read from the "
                "static curve at that moment. It includes any list."
            )
        yield phrase(
            "Dock and ship heel as one body. The ship’s buoyancy is that of a hull with her "
            "dimensions and coefficients. The blocks have neither buoyancy nor windage."
        )
        yield phrase(
            "All ballast tanks are worked together, with the free surfaces of their real levels, "
            "and the stores are full. The worst draught of a submersion is found to a centimetre."
        )
        if keys_of(self.file).cranes:
            yield phrase(
                "The heel with the cranes at work is that from the wind alone. For the trim they "
                "all stand at one end, with their greatest loads."
            )

    def report(self, survey: Survey) -> DockReport:
        shown = [each for each in self._submersions if each.unreached is None]
        return dock_report.Reporter(self.ship, survey, self.wording, self._ballast).report(
            shown, self._heel, self._services[0]
        )


def _rises_further(stages: Stages) -> bool:
    """4.3.3.1 has her fully emersed. Either end of her working draughts may be the worse."""
    return bool(stages.first and stages.working and stages.first + APART <= stages.working)


def _fails(survey: Survey, condition: Condition) -> bool:
    return fails(condition, survey.criteria(condition.loading.situation))


def _case(key: str, title: Phrase, stages: Stages, draught: Draught | None) -> StandardCase:
    service, tanks = stages.service, stages.tanks(draught) if draught else None
    metres = draught / 100 if draught else stages.ship.dimensions.summer_draught
    cause = phrase(
        "her ballast tanks cannot hold her level at a draught of {draught} m",
        draught=Figure(metres, 2),
    )
    return StandardCase(
        key,
        title,
        "4.3.4.1" if service.submerging else "4.3.3.1",
        service.purpose,
        STORES,
        False,
        service=service.name,
        load=Lot(stages.items, tanks or {}, notes=(LEVELLED,)),
        lacking=None if tanks else cause,
    )
