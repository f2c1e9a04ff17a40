"""3.4: which of its clauses a tanker falls under, and what they bring."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import ClassVar

from booklet.reports.tanker import CargoOperations, CoamingRow, Operation, TankerReport, WorstCase
from booklet.rules.chapter import Chapter, Criteria, Fault, Survey, amended
from booklet.rules.condition import Loading
from booklet.rules.methods.editions import under_circular_1335
from booklet.rules.methods.free_surfaces import Correction
from booklet.rules.rs2018 import (
    general,
    metacentric_height,
    operation,
    tanker_cases,
    tanker_report,
    tanker_worst_case,
)
from booklet.rules.rs2018.tanker_cargo import CargoTanks
from booklet.rules.rs2018.tanker_criteria import (
    PORT,
    WORST,
    Pool,
    in_coamings,
    pool,
    range_in_port,
)
from booklet.rules.rs2018.tanker_faults import faults
from booklet.rules.rs2018.tanker_operations import Sequencer, unmet
from booklet.rules.service import PLAIN, Service, Situation
from booklet.rules.standard import StandardCase, in_ballast, voyage
from booklet.text import Phrase, phrase
from booklet.vessel.kinds.tanker import Tanker

WIDE = 0.6  # of her breadth, 3.4.4
LARGE = 5000.0  # t of deadweight, 3.4.5
CURVE = ("area_30", "area_40", "area_30_40", "gz_max", "gz_max_angle", "gz_first_peak_angle")


class TankerChapter(Chapter):
    name = "tanker"
    clauses: ClassVar[Mapping[str, str]] = {
        "coamings": "3.4.1",
        "instrument": "3.4.6",
        "worst": "3.4.5.1.3",
    }

    _sequenced: tuple[Survey, tuple[Operation, ...]] | None = None

    @cached_property
    def own(self) -> Tanker:
        return self.file.tanker or Tanker()

    @cached_property
    def cargo(self) -> CargoTanks:
        return CargoTanks(self.ship)

    # Which of the clauses on cargo operations she falls under.

    @cached_property
    def large(self) -> bool:
        """3.4.5: an oil tanker of 5000 t deadweight or more."""
        loaded = self.cargo.displacement(self.file.dimensions.summer_draught)
        return self.own.oil and loaded - self.ship.light_mass >= LARGE - 1e-6

    @property
    def measured(self) -> Sequence[str]:
        """The tanks whose breadth decides that. 3.4.4 does not apply beside 3.4.5."""
        return [] if self.large else [*self.cargo.tanks, *self.ship.ballast_tanks]

    @cached_property
    def wide(self) -> bool:
        limit = WIDE * self.file.dimensions.breadth + 1e-6
        return any((self.cargo.breadth(key) or 0.0) > limit for key in self.measured)

    @property
    def instructed(self) -> bool:
        """Whether instructions may make up for her design: 3.4.4.4 and 3.4.5.2."""
        return self.wide or (self.large and self.own.combination_carrier)

    @property
    def has_worst_case(self) -> bool:
        return self.large

    @property
    def port_clause(self) -> str:
        return "3.4.5.1.1" if self.large else "3.4.4.1"

    @property
    def operations_clauses(self) -> tuple[str, str]:
        """That of the requirement, and that of the instructions."""
        return ("3.4.5.1", "3.4.5.2") if self.large else ("3.4.4", "3.4.4.5")

    def faults(self) -> Iterator[Fault]:
        yield from faults(self.cargo, self.own, self.measured)
        if self.own.sequences and not (self.instructed or self.left_to_another_book):
            cause = "her rules ask for no instructions on cargo operations, so none is checked"
            yield ("tanker", "sequences"), f"{cause}: remove this key, or give the stages as cases"

    @property
    def left_to_another_book(self) -> bool:
        """Whether another of her books will check the designer's sequences, or refuse them."""
        return "rs-2024" in self.file.books

    def services(self) -> list[Service]:
        return [*[PORT] * (self.large or self.wide), *[WORST] * self.has_worst_case]

    # Loading cases.

    def cases(self) -> list[StandardCase]:
        """3.4.1, 3.4.2 and 3.4.5.1.3."""
        part = self.part_cargo_clause
        return [
            *voyage(tanker_cases.loaded(self.cargo), (50, "App. 1, 3.5.2"), (10, "3.4.1.2")),
            *in_ballast("3.4.1.3", "3.4.1.4"),
            *tanker_cases.with_stated_cargo(self.cargo),
            *(tanker_cases.with_part_cargo(self.cargo, part) if part else ()),
            *([self.worst_case] if self.has_worst_case and not self.instructed else ()),
        ]

    @property
    def part_cargo_clause(self) -> str | None:
        """Circular 1335 adds the ships that collect bilge water."""
        if not under_circular_1335(self.file):
            return {"bunkering": "3.4.2", "oil-recovery": "3.4.3"}.get(self.own.duty)
        return None if self.own.duty == "transport" else "3.4.2"

    @cached_property
    def worst_case(self) -> StandardCase:
        deepest = max(map(self.ship.load_line, (PLAIN, *self.services())))
        return tanker_worst_case.formed(self.cargo, self.clauses["worst"], deepest)

    # Criteria.

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        if situation.service is WORST:
            given = amended(given, *self.in_worst_case) if self.has_worst_case else given
        elif situation.purpose == "port":
            given = amended(given, *self.in_port, replace(operation.draught, own=True))
        elif not situation.at_sea:
            return given
        return amended(given, *self._coamings)

    @property
    def in_port(self) -> Criteria:
        """3.4.4.1, or 3.4.5.1.1."""
        if not (self.large or self.wide):
            return ()
        return metacentric_height.gm.citing(self.port_clause), *[range_in_port] * self.wide

    @property
    def in_worst_case(self) -> Criteria:
        """3.4.5.1.2, which includes what 3.4.5.1.1 asks in port."""
        curve = (each for each in general.General.at_sea if each.id in CURVE)
        return metacentric_height.gm.citing("3.4.5.1.2.1"), *curve

    @cached_property
    def pools(self) -> list[Pool]:
        found = (pool(self.ship, each, self.spilt) for each in self.own.coamings or ())
        return [each for each in found if each]

    @property
    def spilt(self) -> float:
        """The density of what fills a coaming."""
        return self.file.water_density

    @property
    def floodings(self) -> list[list[Pool]]:
        """The coamings that are full together: under 3.4.1, all."""
        return [self.pools] if self.pools else []

    @cached_property
    def _coamings(self) -> Criteria:
        return (in_coamings(self.clauses["coamings"], self.floodings),) if self.floodings else ()

    def shifting(self, loading: Loading) -> Correction | None:
        return self.cargo.shifting(loading.weight.mass)

    # Cargo operations.

    def operations(self, survey: Survey) -> tuple[Operation, ...]:
        if not self.instructed:
            return ()
        if self._sequenced is None or self._sequenced[0] is not survey:
            self._sequenced = survey, tuple(Sequencer(self.cargo, survey, PORT).operations())
        return self._sequenced[1]

    @property
    def works_at_sea(self) -> bool:
        """3.4.4.2."""
        return self.own.duty != "transport"

    @property
    def _worst_has_form(self) -> bool:
        return not self.instructed and tanker_worst_case.is_generated(self.cargo, self.worst_case)

    def _worst_apart(self, survey: Survey) -> WorstCase | None:
        """It is a requirement on her design, so no choice of cases spares her it."""
        if not self.has_worst_case or self._worst_has_form:
            return None
        criteria = self.criteria(Situation(WORST, WORST.purpose), ())
        return tanker_worst_case.checked(self.cargo, survey, self.worst_case, criteria)

    def _unmet(self, survey: Survey, *, passed: bool | None) -> Iterator[Phrase]:
        if self.has_worst_case and not (self.instructed or self._worst_has_form):
            worst = self._worst_apart(survey)
            yield from tanker_worst_case.unmet(worst, self.clauses["worst"], passed)
        for each in self.operations(survey):
            yield from unmet(each, self.operations_clauses[0], passed, at_sea=self.works_at_sea)

    def failures(self, survey: Survey) -> Iterator[Phrase]:
        return self._unmet(survey, passed=False)

    def unevaluated(self, survey: Survey) -> Iterator[Phrase]:
        yield from self._unmet(survey, passed=None)
        sequenced = {each.case for each in self.operations(survey)}
        for each in self.own.sequences if self.instructed else ():
            if each.case not in sequenced:
                yield phrase(
                    "The sequence from “{case}” was not evaluated: she has no such case at sea "
                    "with liquid cargo and without ice. Correct “tanker.sequences”.",
                    case=each.case,
                )
        if self.instructed and not sequenced:
            yield phrase(
                "Cargo operations ({clause}) were not evaluated: no case has liquid cargo.",
                clause=self.operations_clauses[0],
            )
        if clause := self.part_cargo_clause:
            yield from tanker_cases.part_cargo_unevaluated(self.cargo, survey, clause)

    # The booklet.

    def readings(self) -> Iterator[Phrase]:
        if self.cargo.shifting(self.cargo.without_cargo + self.cargo.capacity):
            yield phrase(
                "The permissible KG is the lower of two: with no cargo tank full, and with her "
                "whole deadweight as cargo in tanks at 98 %, taken by its real shift (1.4.7.1)."
            )
        if self.floodings:
            yield phrase(
                "Liquid in the coamings counts by its mass and its free surface, in a check of GM "
                "of its own, at sea and in port. It does not enter the curve of righting levers."
            )
        if self.instructed:
            yield phrase(
                "At each stage of cargo operations the tanks for stores, and those that are slack, "
                "have their largest free surface. The range of stability runs from her equilibrium "
                "and ends at the angle of down-flooding. At sea a stage is held to every criterion "
                "and operating limit of a loading condition."
            )

    def not_supplied(self) -> Iterator[str]:
        if self.own.oil and "instrument" in self.clauses and not self.file.ship.stability_program:
            yield "ship.stability_program"
        asked = ["coamings"] * ("coamings" in self.clauses)
        asked += ["control", "monitoring", "stopping", "computer"] * self.instructed
        yield from (f"tanker.{key}" for key in asked if getattr(self.own, key) is None)

    def report(self, survey: Survey) -> TankerReport:
        counted = [each for pools in self.floodings for each in pools]
        operations = None
        if self.instructed:
            operations = CargoOperations(
                *self.operations_clauses,
                range_required=any(
                    each.id == range_in_port.id for each in survey.criteria(Situation(PORT, "port"))
                ),
                at_sea=self.works_at_sea,
                slack=tanker_report.slack(self.cargo, survey, PORT),
                sequences=self.operations(survey),
            )
        return TankerReport(
            full_tanks=tanker_report.full_tanks(self.cargo),
            coamings=tuple(
                CoamingRow(each.name, each.height, each.weight.mass, each.moment, each in counted)
                for each in self.pools
            ),
            instrument_clause=self.clauses.get("instrument") if self.own.oil else None,
            worst_case_clause=self.clauses["worst"] if self.has_worst_case else None,
            worst_case=self._worst_apart(survey),
            operations=operations,
        )
