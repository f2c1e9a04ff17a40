"""From a Vessel to her verdict, to any one table, or to the whole of Results."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from booklet.analysis import (
    form_tables,
    grids,
    limit_tables,
)
from booklet.analysis.case_results import any_case
from booklet.analysis.cases import Cases
from booklet.analysis.freezing import frozen_cases
from booklet.analysis.jobs import Jobs, Track, untracked
from booklet.analysis.lightship import Settled, settle
from booklet.analysis.names import refuse_unknown
from booklet.analysis.plan import Plan
from booklet.analysis.regimes import Regime, regimes, waterlines
from booklet.analysis.survey import Survey
from booklet.analysis.unused import unused_criteria
from booklet.errors import InputError, Problem
from booklet.results import (
    CrossCurvePoint,
    Hydrostatics,
    Kind,
    LevelRow,
    LightshipResult,
    LimitRow,
    Verdict,
)
from booklet.rules.choice import Rules, rules_for
from booklet.rules.ship import Ship
from booklet.text import once
from booklet.vessel.model import Vessel
from booklet.vessel.schema import Case
from booklet.workers import ALONE, Workers

if TYPE_CHECKING:
    from booklet.results import Results


class Analysis:
    """Each part is worked out when it is first asked for. Where a method takes draughts,
    displacements or a trim, leaving them all out gives the booklet's own table."""

    def __init__(self, vessel: Vessel, track: Track = untracked, workers: Workers = ALONE) -> None:
        self.ship, self._track, self._workers = Ship(vessel), track, workers
        self.jobs = Jobs(vessel, track, workers)
        self.source = vessel.source

    @cached_property
    def rules(self) -> Rules:
        return rules_for(self.ship)

    @cached_property
    def _settled(self) -> Settled:
        return settle(self.ship, self.rules)

    @property
    def lightship(self) -> LightshipResult:
        return self._settled.lightship

    @property
    def cases(self) -> Cases:
        return self._settled.cases

    @cached_property
    def regimes(self) -> dict[str, Regime]:
        return regimes(self.ship, self.rules)

    @cached_property
    def survey(self) -> Survey:
        return Survey(self.cases, lambda: self.heeled_tables().limits)

    @cached_property
    def trims(self) -> list[float]:
        file = self.ship.file
        if not (file.rules and file.ship.type and file.ship.area and file.lightship):
            return grids.trims(self.ship, [])
        sailing = (plan for plan in self.cases.all if plan.service.tabulated or not plan.work.given)
        trimming = (plan for plan in sailing if plan.at_sea and not plan.service.levelled)
        loadings = self.cases.assessor.afloat(trimming)
        felt = any(chapter.feels_trim for chapter in self.cases.assessor.rules.chapters)
        return grids.trims(self.ship, (each.upright.trim for each in loadings.values()), felt=felt)

    def _trims(self, trim: float | None, *chosen: object) -> list[float]:
        return [trim or 0.0] if trim is not None or any(chosen) else self.trims

    def verdict(self, ids: Sequence[str] = ()) -> Verdict:
        cases = self.cases
        plans = cases.named(ids) if ids else cases.all
        cases.assessor.afloat(plans)
        results = [any_case(cases.assessor, plan) for plan in self._track(plans, "Cases")]
        asked = (each for c in self.rules.chapters for each in c.unevaluated(self.survey))
        not_evaluated = () if ids else once([*cases.not_evaluated, *asked])
        failed = (each for c in self.rules.chapters for each in c.failures(self.survey))
        failures = () if ids else once(failed)
        return Verdict(
            format=1,
            complies=not (not_evaluated or failures) and all(case.complies for case in results),
            lightship=self.lightship,
            cases=tuple(results),
            not_evaluated=not_evaluated,
            failures=failures,
        )

    def warnings(self) -> list[Problem]:
        """About her file: those that only her cases show, and the loader cannot."""
        return list(unused_criteria(self.cases))

    def generated_cases(self) -> list[Case]:
        return frozen_cases(self.cases)

    def hydrostatics(
        self, draughts: Sequence[float] = (), trim: float | None = None
    ) -> list[Hydrostatics]:
        trims = self._trims(trim, draughts)
        return [
            row for each in trims for row in form_tables.hydrostatics(self.ship, each, draughts)
        ]

    def cross_curves(
        self,
        displacements: Sequence[float] = (),
        heels: Sequence[float] = (),
        trim: float | None = None,
    ) -> list[CrossCurvePoint]:
        trims = self._trims(trim, displacements, heels)
        tables = [
            self.jobs.start(form_tables.cross_curves, each, displacements, heels) for each in trims
        ]
        return [row for table in self.jobs.finish(tables, "Cross-curves") for row in table]

    def levels(self, keys: Sequence[str] = ()) -> list[LevelRow]:
        """Of every tank, or of the tanks and holds that are named."""
        spaces = self.ship.tanks | self.ship.holds
        refuse_unknown("tank", keys, list(spaces))
        return form_tables.levels(spaces, keys or self.ship.tanks)

    def limits(
        self,
        displacements: Sequence[float] = (),
        trim: float | None = None,
        regime: str | None = None,
    ) -> list[LimitRow]:
        assessor = self.cases.assessor
        refuse_unknown("regime", [regime] if regime else [], list(self.regimes))
        if trim is None and not displacements and not regime:
            return self.heeled_tables().limits
        chosen = self.regimes[regime or next(iter(self.regimes))]
        if displacements:
            uprights = form_tables.at_displacements(self.ship, displacements, trim or 0.0)
            if (form := chosen.upright_form(self.ship)) is not self.ship.form:
                uprights = form.at_displacements(displacements, trim or 0.0)
        else:
            uprights = [row for row, _ in waterlines(assessor, trim or 0.0, [chosen])]
        rows = [
            limit_tables.limit_row(assessor, chosen, upright, {})
            for upright in self._track(uprights, "Allowable KG")
        ]
        asked = zip(rows, displacements, strict=False)
        return [replace(row, displacement=exact) for row, exact in asked] or rows

    @cached_property
    def heeled_tables(self) -> Callable[[], limit_tables.HeeledTables]:
        """Asking for this starts the work. Call it for the tables."""
        every = list(self.regimes.values())
        return limit_tables.heeled_tables(self.jobs, self.cases.assessor, every, self.trims)

    @cached_property
    def summer(self) -> Hydrostatics:
        """It refuses a ship of which no document can be made, so it is asked for first."""
        self.cases.assessor.afloat(self.cases.all)
        ship = self.ship
        (summer,) = ship.form.at_draughts([ship.dimensions.summer_draught], 0.0)
        if not form_tables.floats_at(summer) and ship.vessel.tables.hydrostatics:
            message = "a booklet needs her summer draught within this table: add the rows to it"
            raise InputError([self.source.problem(("tables", "hydrostatics"), message)])
        return summer

    def begin(self) -> None:
        """Sets the other processes to her booklet's longest work, while this one does another."""
        _ = self.summer, self.heeled_tables

    def plan(self, case: str) -> Plan:
        return self.cases.named([case])[0]

    def results(self, kind: Kind = "booklet") -> Results:
        self._workers.rouse("booklet.analysis.pipeline")
        from booklet.analysis.assembly import assembled

        return assembled(self, kind)
