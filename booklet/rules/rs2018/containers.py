"""3.10: container ships, and other ships that carry containers (3.10.10)."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from typing import ClassVar

import shapely

from booklet.reports.containers import ContainersReport
from booklet.rules.chapter import Chapter, Criteria, Fault, Survey, amended
from booklet.rules.rs2018 import containers_faults, containers_report, iced_cases
from booklet.rules.rs2018.containers_heel import TURNING, Turning, container_wind_heel
from booklet.rules.rs2018.containers_lots import Boxes, on_deck
from booklet.rules.rs2018.containers_stowage import Slot, Stow, slots, uniform, within
from booklet.rules.rs2018.containers_view import blind_distance
from booklet.rules.scopes import is_small
from booklet.rules.service import DECK_CARGO, PLAIN, Service, Situation
from booklet.rules.standard import StandardCase, in_ballast, voyage
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.kinds.containers import Containers
from booklet.vessel.schema import Item

PART = 0.6  # of the maximum gross mass, 3.10.2.3
SLACK = 0.05  # m, by which a designer's outline may stand outside her plan's
TO_LOAD_LINE = {"containers-100": "3.10.2.1", "containers-gross-100": "3.10.2.5"}


@dataclass(frozen=True, eq=False)
class Tiers(Service):
    """Containers on board, and up to so many tiers of them on deck (App. 1, 4.1.8)."""

    _: KW_ONLY
    count: int
    highest: bool

    def misfit(self, items: Sequence[Item]) -> str | None:
        """The highest takes any stow, since a case is checked with its own windage."""
        stows = [shapely.Polygon(item.outline) for item in items if item.outline]
        if self.highest or not stows:
            return None
        own = shapely.union_all([shapely.Polygon(item.outline) for item in self.deck_cargo])
        if own.buffer(SLACK, join_style="mitre").contains(shapely.union_all(stows)):
            return None
        return f"its deck cargo stands outside the stow of `{self.name}`: give it more tiers"


def _part_loaded(order: Sequence[Slot], room: float) -> Stow:
    """3.10.2.3."""
    return within(order, lambda kind: max(PART * kind.gross_mass, kind.tare), room)


def _at_gross_mass(order: Sequence[Slot], room: float) -> Stow:
    """3.10.2.5."""
    return within(order, lambda kind: kind.gross_mass, room, exactly=True)


def _empty(order: Sequence[Slot], room: float) -> Stow:
    """3.10.2.7."""
    return within(order, lambda kind: kind.tare, room)


class ContainersChapter(Chapter):
    name = "containers"
    turning: ClassVar[Turning | None] = TURNING
    heel_clause = "3.10.4"
    must_measure_gm = True  # 3.10.9

    @property
    def container_ship(self) -> bool:
        return "container" in self.file.ship.types

    @cached_property
    def plan(self) -> Containers:
        return self.file.containers or Containers()

    @cached_property
    def slots(self) -> list[Slot]:
        return slots(self.plan)

    def faults(self) -> list[Fault]:
        return containers_faults.faults(self.ship, self.plan)

    @cached_property
    def tiers(self) -> list[Tiers]:
        """A container ship needs none for the holds alone: there any cargo is containers."""
        highest = max((slot.tier for slot in self.slots if slot.on_deck), default=0)
        found: list[Tiers] = []
        for count in range(self.container_ship, highest + 1):
            stow = {s: s.type.tare for s in self.slots if s.on_deck and s.tier <= count}
            title = phrase("container tiers on deck: {count}", count=Figure(count, 0))
            found.append(
                Tiers(
                    f"containers-{count}",
                    title,
                    deck_cargo=tuple(on_deck(stow)),
                    lesser=(*[PLAIN.name] * self.container_ship, *(each.name for each in found)),
                    count=count,
                    highest=count == highest,
                )
            )
        return found

    def services(self) -> list[Tiers]:
        return self.tiers

    def cases(self) -> list[StandardCase]:
        """3.10.2. Ballast is allowed in each (1.4.8.5)."""
        holds = {hold.key: hold.title for hold in self.file.holds}
        service = self.tiers[-1].name if self.tiers else PLAIN.name

        def laden(
            stem: str, title: Phrase, item: int, stowed: Callable[[Sequence[Slot], float], Stow]
        ) -> list[StandardCase]:
            cargo, clause = Boxes(self.slots, holds, stowed), f"3.10.2.{item}"
            first = StandardCase(
                stem, title, clause, "cargo", 100, True, service=service, cargo=cargo
            )
            midway = [(50, "App. 1, 3.5.2")] * (item == 1)
            return voyage(first, *midway, (10, f"3.10.2.{item + 1}"))

        part = phrase("Containers at {share} % of gross mass", share=Figure(100 * PART, 0))
        return [
            *laden("containers", phrase("Most containers, evenly loaded"), 1, uniform),
            *laden("containers-part", part, 3, _part_loaded),
            *laden("containers-gross", phrase("Containers at gross mass"), 5, _at_gross_mass),
            *laden("containers-empty", phrase("Empty containers"), 7, _empty),
            *in_ballast("3.10.2.9", "3.10.2.10"),
        ]

    def unevaluated(self, survey: Survey) -> list[Phrase]:
        return [*self._short_of_load_line(survey), *self._only_iced(survey)]

    def _only_iced(self, survey: Survey) -> Iterator[Phrase]:
        for key in iced_cases.without_twin(self, survey, self.carries) if self.turning else ():
            yield phrase(
                "The heels of {clause} were not evaluated for the iced case “{id}”. Add the "
                "same case without ice.",
                clause=self.heel_clause,
                id=key,
            )

    def _short_of_load_line(self, survey: Survey) -> Iterator[Phrase]:
        """3.10.10 lets only a ship of another type stop short of the load line."""
        if not (self.container_ship and self.file.standard_cases):
            return
        for key, clause in TO_LOAD_LINE.items():
            if key in survey.conditions and key not in survey.at_load_line:
                yield phrase(
                    "The case of {clause} was not evaluated at the load line: her containers do "
                    "not bring her there. Give it more ballast, in a case with the id “{id}”.",
                    clause=clause,
                    id=key,
                )

    def carries(self, situation: Situation) -> bool:
        """A stow counts even in a case that the designer calls a ballast one."""
        laden = situation.purpose == "cargo" or situation.service.name == DECK_CARGO
        stowed = isinstance(situation.service, Tiers) or (self.container_ship and laden)
        return stowed and situation.at_sea

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        if not self.carries(situation):
            return given
        view = [replace(blind_distance, own=True)] * bool(self.plan.bridge)
        if situation.iced or self.turning is None:  # 3.10.7
            return amended(given, *view)
        heels = container_wind_heel, self.turning.criterion(self._turning_id)
        return amended(given, *(each.citing(self.heel_clause) for each in heels), *view)

    @property
    def _turning_id(self) -> str:
        """The heel on turning of 3.1 has another limit, which no lower speed excuses, and 3.9
        waives it. Where either may apply, this one has an id of its own, and stands beside it."""
        with_people = {"passenger", "special-purpose"} & set(self.file.ship.types)
        apart = with_people or self.file.passengers or is_small(self.ship)
        return "container_turning_heel" if apart else "turning_heel"

    def readings(self) -> Iterator[Phrase]:
        if self.slots and self.file.standard_cases:
            yield phrase(
                "The conditions of 3.10.2 fill the holds from the bottom, and then the deck tier "
                "by tier, as far as the permissible stack masses and the load line allow. "
                "Containers make way for any ballast that she needs. At gross mass, the last pair "
                "is part-loaded to reach the load line."
            )
        if self.turning:
            yield phrase(
                "The heels of {clause} are checked with containers on board and without ice. The "
                "turning lever is constant, and uses the corrected KG.",
                clause=self.heel_clause,
            )
            yield from self.turning.notes

    def not_supplied(self) -> Iterator[str]:
        if not self.plan.blocks:
            yield "containers.blocks"
        if any(slot.on_deck for slot in self.slots) and not self.plan.bridge:
            yield "containers.bridge"
        if self.must_measure_gm and self.container_ship and not self.plan.inclining:
            yield "containers.inclining"

    def report(self, survey: Survey) -> ContainersReport:
        ship, plan = self.ship, self.plan
        stows: dict[int, Service] = {0: PLAIN} | {each.count: each for each in self.tiers}
        turns = None
        if self.turning:
            turns = containers_report.turning(ship, survey, self.heel_clause, stows)
        return ContainersReport(
            stacks=containers_report.stacks(self.slots),
            stows=containers_report.stows(ship, survey, plan, stows),
            view=containers_report.view(ship, survey, plan, self.carries),
            turning=turns,
            inclining_lever=containers_report.inclining_lever(ship, plan),
        )
