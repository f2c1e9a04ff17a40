"""Appendix 3, section 3: lifting."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import ClassVar

from booklet.reports.lifting import LiftingReport
from booklet.rules import scopes
from booklet.rules.chapter import Chapter, Criteria, Fault, Survey, amended
from booklet.rules.check import Criterion
from booklet.rules.condition import Condition, Heeled
from booklet.rules.levers import Lever
from booklet.rules.rs2018 import (
    lifting_criteria,
    lifting_faults,
    lifting_report,
    operation,
    supply_cargo,
)
from booklet.rules.rs2018.lifting_envelope import Envelope, decimals, stowed
from booklet.rules.rs2018.lifting_gear import ON_THE_CHART, REGIMES, AtWork, Crane, lift, within
from booklet.rules.service import DECK_CARGO, PLAIN, Service, Situation
from booklet.rules.standard import Lot, StandardCase, in_ballast, voyage
from booklet.text import Figure, Phrase, Words, phrase
from booklet.vessel.kinds.lifting import Lifting, LiftingMode
from booklet.vessel.work_keys import Work

SUBJECTS = {
    "application": "App. 3, 3.1.1",
    "waters": "App. 3, 3.1.2",
    "main": "App. 3, 3.3",
    "limited": "App. 3, 3.4",
    "alternative": "App. 3, 3.7",
    "positions": "App. 3, 3.10",
}


class LiftingChapter(Chapter):
    name = "lifting"
    with_section_2: ClassVar[tuple[str, ...]] = ("main",)  # 3.3.2, but not 3.4.1 or 3.7.1
    # Of the cases with cargo and without, on departure and on arrival.
    working: ClassVar[tuple[str, ...]] = ("App. 3, 3.9",) * 4
    transit: ClassVar[tuple[str, ...]] = ("4.1.3.2",) * 4
    clauses: ClassVar[Mapping[str, str]] = {}
    _kept: tuple[Survey, list[tuple[str, LiftingMode, Envelope]]] | None = None

    @property
    def own(self) -> Lifting:
        assert self.file.lifting is not None
        return self.file.lifting

    @cached_property
    def crane(self) -> Crane:
        return Crane(self.own)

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
        return [*self._in_transit(), *working] if scopes.LIFTING.has_type_of(self.ship) else working

    def _laden(self, case: StandardCase) -> StandardCase | None:
        """With her full cargo, if she carries any."""
        on_deck, below = self.file.deck_cargo, supply_cargo.lowest_first(self.ship)
        if not (on_deck or below.most):
            return None
        return replace(case, load=case.load + Lot(on_deck), cargo=below if below.most else None)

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

    def for_earlier(self, situation: Situation) -> Situation:
        """3.3.2: section 2 and the criteria of her other types hold at work as they do at sea."""
        also = isinstance(situation.service, AtWork) and self.own.method in self.with_section_2
        return situation._replace(purpose="cargo") if also and not situation.at_sea else situation

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        """By the service, whatever purpose a case names."""
        if not isinstance(situation.service, AtWork):
            return given
        own = map(self.cited, lifting_criteria.METHODS[self.own.method])
        afloat = () if situation.at_sea else (operation.subdivision, operation.draught)
        return amended(given, *own, *(replace(each, own=True) for each in afloat))

    def cited(self, criterion: Criterion) -> Criterion:
        return criterion.citing(self.clauses)

    def clause(self, subject: str) -> str:
        return self.clauses.get(SUBJECTS[subject], SUBJECTS[subject])

    def levers(self, condition: Condition, side: Heeled) -> list[Lever]:
        """Those of the load and the counter-ballast are already in the curve."""
        working = isinstance(condition.loading.service, AtWork)
        wind = lifting_criteria.wind_lever(condition) if working else None
        return [wind] if wind else []

    def _standing(self, survey: Survey, mode: LiftingMode) -> list[str]:
        """The cases that stand for a mode: its own, or else the designer's that are as severe."""
        working = {
            key: lift(condition.loading)
            for key, condition in survey.conditions.items()
            if condition.loading.service.name == REGIMES[mode.waters] and not condition.loading.ice
        }
        rated, sector = self.crane.rated(mode), self.crane.sector(mode)
        return [case.id for case in self.cases_in(mode) if case.id in working] or [
            key
            for key, (_, _, hook) in working.items()
            if hook.load >= rated.load
            and hook.outreach >= rated.outreach - ON_THE_CHART
            and within(hook.slew, sector)
            and all(survey.carried(key).tanks.get(tank, 0) == to for tank, to in mode.tanks.items())
        ]

    def _envelopes(self, survey: Survey) -> list[tuple[str, LiftingMode, Envelope]]:
        """The verdict and the tables ask about the same hooks, so they are kept."""
        if self._kept is None or self._kept[0] is not survey:
            cases = ((key, mode) for mode in self.own.modes for key in self._standing(survey, mode))
            self._kept = survey, [(key, mode, Envelope(survey, key, mode)) for key, mode in cases]
        return self._kept[1]

    def unevaluated(self, survey: Survey) -> Iterator[Phrase]:
        for mode in self.own.modes:
            if not self._standing(survey, mode):
                rated = self.crane.rated(mode)
                yield phrase(
                    "The mode of work “{mode}” was not evaluated ({clause}): no case in its "
                    "waters, sector and counter-ballast has {load} t on the hook at {outreach} m. "
                    "Add one, or set “standard_cases: true”.",
                    mode=mode.title,
                    clause=self.clause("positions"),
                    load=Figure(rated.load, 2),
                    outreach=Figure(math.ceil(100 * rated.outreach - 1e-6) / 100, 2),
                )
        for values in self._elsewhere(survey, passed=None):
            yield phrase(
                "In the condition “{case}”, with {load} t at {outreach} m and a slew of "
                "{slew}°, this was not evaluated ({clause}): {criterion}.",
                **values,
            )

    def failures(self, survey: Survey) -> Iterator[Phrase]:
        for values in self._elsewhere(survey, passed=False):
            yield phrase(
                "In the condition “{case}”, with {load} t at {outreach} m and a slew of "
                "{slew}°, this is not met ({clause}): {criterion}.",
                **values,
            )

    def _elsewhere(self, survey: Survey, passed: bool | None) -> Iterator[dict[str, Words]]:
        """3.10: the mode's greatest load all over its sector, whatever hook the case was given,
        and the empty hook. A case that itself fails with that load has said enough."""
        for key, mode, envelope in self._envelopes(survey):
            rated = self.crane.rated(mode)
            found = envelope.breach(rated.load, rated.outreach) or envelope.unladen(rated.outreach)
            own = survey.conditions[key].loading.work.hook
            if found and found.hook != own and found.check.passed is passed:
                yield {
                    "case": key,
                    "load": Figure(found.hook.load, 1),
                    "outreach": Figure(found.hook.outreach, 1),
                    "slew": Figure(found.hook.slew, 0),
                    "clause": self.clause("positions"),
                    "criterion": found.criterion.title,
                }

    def readings(self) -> Iterator[Phrase]:
        yield phrase(
            "At work the load hangs from the head of the jib, and it, the jib and any "
            "counter-ballast are counted in her centre of gravity. There is no ice, and her limits "
            "of trim and of draught at the ends, which are for a voyage, do not apply."
        )
        yield phrase(
            "The loss of the load is checked with counter-ballast and without. The jib and the "
            "ballast stay as they were, and both areas are those of her curve without the load."
        )
        yield phrase(
            "Her cases have the greatest load of each mode, at the greatest outreach for it. "
            "Further out, the load is limited to what meets the criteria, which may be less than "
            "the crane’s chart allows."
        )
        if self.own.method in self.with_section_2:
            yield phrase(
                "The general criteria, with the full wind of her area, hold with the load on the "
                "hook too."
            )
        if self.own.method == "limited":
            yield phrase(
                "The wind’s lever at work is constant with heel, and its area is taken between "
                "the same angles as that of the righting lever. The crane’s limits of heel and "
                "trim still hold."
            )

    def not_supplied(self) -> Iterator[str]:
        if self.own.manual is None:
            yield "lifting.manual"

    def report(self, survey: Survey) -> LiftingReport:
        keys, alternative = self.own, self.own.method == "alternative"
        thresholds, hooks, losses = {}, {}, {}
        for key, condition in survey.conditions.items():
            hook = condition.loading.work.hook
            if hook is None or not isinstance(condition.loading.service, AtWork):
                continue
            hooks[key] = hook.load, hook.outreach, hook.slew
            if found := lifting_report.loss(condition, alternative=alternative):
                losses[key] = found
            if not condition.loading.ice and (before := stowed(survey, key)):
                thresholds[key] = lifting_report.threshold(condition, before)
        tables = [
            lifting_report.table(key, envelope, envelope.stowed, survey.carried(key), mode)
            for key, mode, envelope in self._envelopes(survey)
            if envelope.stowed
        ]
        loads = [each.load or each.chart for table in tables for each in table.entries]
        main = keys.method == "main"
        return LiftingReport(
            clauses={subject: self.clause(subject) for subject in SUBJECTS},
            freeboards={
                mode.waters: lifting_criteria.least_freeboard(keys, mode.waters) if main else 0.0
                for mode in keys.modes
            },
            greatest_heel=min(
                keys.heel, lifting_criteria.GREATEST_HEEL if alternative else math.inf
            ),
            decimals=max(map(decimals, loads), default=1),
            tables=tuple(tables),
            thresholds=thresholds,
            hooks=hooks,
            losses=losses,
        )
