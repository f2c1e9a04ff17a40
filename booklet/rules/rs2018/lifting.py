"""Appendix 3, section 3: lifting."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import ClassVar

from booklet.rules.chapter import Chapter, Criteria, Fault, amended
from booklet.rules.check import Criterion
from booklet.rules.methods.stowage import Homogeneous
from booklet.rules.rs2018 import general, lifting_criteria, lifting_faults, operation, small, supply
from booklet.rules.rs2018.lifting_gear import REGIMES, AtWork, Crane
from booklet.rules.service import DECK_CARGO, PLAIN, Service, Situation
from booklet.rules.standard import Lot, StandardCase, in_ballast, voyage
from booklet.text import phrase
from booklet.vessel.kinds.lifting import Lifting, LiftingMode
from booklet.vessel.work_keys import Work


class LiftingChapter(Chapter):
    name, keys = "lifting", ("lifting",)
    types: ClassVar = {"floating-crane": phrase("Floating crane")}
    # Those that give her the criteria of section 2, and what takes their place.
    at_sea: ClassVar[tuple[type[Chapter], ...]] = (
        general.General,
        supply.SupplyChapter,
        small.SmallShipChapter,
    )
    with_section_2: ClassVar[tuple[str, ...]] = ("main",)  # 3.3.2, but not 3.4.1 or 3.7.1
    # Of the cases with cargo and without, on departure and on arrival.
    working: ClassVar[tuple[str, ...]] = ("App. 3, 3.9",) * 4
    transit: ClassVar[tuple[str, ...]] = ("4.1.3.2",) * 4
    clauses: ClassVar[Mapping[str, str]] = {}

    @property
    def own(self) -> Lifting:
        assert self.file.lifting is not None
        return self.file.lifting

    @cached_property
    def crane(self) -> Crane:
        return Crane(self.own)

    def applies(self) -> bool:
        return super().applies() or self.file.lifting is not None

    def faults(self) -> Iterator[Fault]:
        if self.file.lifting is None:
            cure = "add the section `lifting`, with her crane's load chart"
            yield ("ship", "type"), f"a floating crane is checked with a load on the hook: {cure}"
        else:
            yield from lifting_faults.faults(self.ship, self.own)

    def services(self) -> list[Service]:
        used = {mode.waters for mode in self.own.modes}
        return [AtWork.of(self.crane, waters) for waters in REGIMES if waters in used]

    def cases(self) -> list[StandardCase]:
        """Another type of ship has her own cases at sea."""
        working = [case for mode in self.own.modes for case in self.cases_in(mode)]
        return [*self._in_transit(), *working] if super().applies() else working

    def _laden(self, case: StandardCase) -> StandardCase | None:
        """With her full cargo, if she carries any."""
        if not (self.file.deck_cargo or self.ship.holds):
            return None
        below = Homogeneous(self.ship) if self.ship.holds else None
        return replace(case, load=case.load + Lot(self.file.deck_cargo), cargo=below)

    def _in_transit(self) -> list[StandardCase]:
        """With the jib stowed."""
        departure, arrival, *empty = self.transit
        service = DECK_CARGO if self.file.deck_cargo else PLAIN.name
        laden = self._laden(
            StandardCase("loaded", phrase("Full cargo"), departure, "cargo", 100, True)
        )
        later = (50, "App. 1, 3.5.2"), (10, arrival)
        return (voyage(replace(laden, service=service), *later) if laden else []) + in_ballast(
            *empty
        )

    def cases_in(self, mode: LiftingMode) -> list[StandardCase]:
        """3.9 and 3.10. A mode that names ballast tanks is given no other ballast."""
        free = not any(tank in self.ship.ballast_tanks for tank in mode.tanks)
        empty = StandardCase(
            f"lift-{mode.key}",
            phrase("Lifting: {mode}, no cargo", mode=mode.title),
            self.working[2],
            "port",
            100,
            free,
            service=REGIMES[mode.waters],
            load=Lot(tanks=mode.tanks, work=Work(hook=self.crane.rated(mode))),
        )
        cases = voyage(empty, (10, self.working[3]))
        if laden := self._laden(empty):
            title = phrase("Lifting: {mode}, full cargo", mode=mode.title)
            laden = replace(laden, id=f"{empty.id}-cargo", title=title, clause=self.working[0])
            cases = voyage(laden, (10, self.working[1])) + cases
        return [replace(case, ballast_allowed=free) for case in cases]

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        """By the service, whatever purpose a case names."""
        if not isinstance(situation.service, AtWork):
            return given
        if self.own.method in self.with_section_2 and not situation.at_sea:
            given, sailing = (), situation._replace(purpose="cargo")
            for chapter in (kind(self.ship) for kind in self.at_sea):
                given = chapter.criteria(sailing, given) if chapter.applies() else given
        own = map(self.cited, lifting_criteria.METHODS[self.own.method])
        afloat = () if situation.at_sea else (operation.subdivision, operation.draught)
        return amended(given, *own, *(replace(each, own=True) for each in afloat))

    def cited(self, criterion: Criterion) -> Criterion:
        return criterion.citing(self.clauses)
