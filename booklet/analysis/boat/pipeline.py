"""From a Boat to her verdict, or to the whole of her results."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from booklet.analysis import fingerprints
from booklet.analysis.boat import conditions
from booklet.analysis.boat.categories import Categories, nearest
from booklet.analysis.names import refuse_unknown
from booklet.boat_results import BoatResults, BoatVerdict, LightCraft
from booklet.errors import InputError, Problem
from booklet.reports.boat import BoatCheck, BoatReport
from booklet.rules.iso12217 import owner
from booklet.rules.iso12217.options import CATEGORIES
from booklet.rules.iso12217.programme import Programme
from booklet.rules.iso12217.readings import readings
from booklet.text import Phrase, phrase
from booklet.version import VERSION
from booklet.vessel.boat import Boat


class BoatAnalysis:
    def __init__(self, boat: Boat) -> None:
        self.boat, self.source, self._categories = boat, boat.source, Categories(boat)
        self._crewed = self._categories.crewed(boat.keys.crew)
        if self._crewed.beyond_scope:
            message = (
                "a habitable sailing multihull is outside ISO 12217-3 (5.3.1.1): assess her by "
                "ISO 12217-2, which this program does not cover"
            )
            raise InputError([boat.source.problem(("boat", "habitable"), message)])

    @cached_property
    def report(self) -> BoatReport:
        keys, categories, crewed = self.boat.keys, self._categories, self._crewed
        uses = tuple(map(categories.use, crewed.uses))
        options = [option for use in uses for option in use.options]
        governing = [use.governing for use in uses if not use.excused]
        # Short of the category asked, she needs the signs of the one that she does reach.
        relied, excused = governing, any(use.excused for use in uses)
        if categories.best and not categories.complies:
            reached = [nearest(use.options, categories.best) for use in uses]
            relied = [option for option in reached if option.passed]
            excused = len(relied) < len(reached)
        signs = owner.signs(keys, relied, excused=excused)
        return BoatReport(
            sailing=crewed.masses.sailing,
            category=categories.best,
            largest_crew={each: categories.largest_crew(each) for each in CATEGORIES},
            most_crew_tried=categories.most_crew,
            masses=crewed.masses.report(),
            uses=uses,
            flotation=crewed.flotation.report(),
            tests=Programme(crewed, options, governing).tests(),
            signs=signs,
            manual=owner.manual(keys, relied, signs),
            readings=tuple(readings(crewed, {option.option for option in options})),
            outlines=crewed.hull.outlines(),
            afloat=conditions.afloat(crewed),
        )

    def verdict(self, ids: Sequence[str] = ()) -> BoatVerdict:
        report = self.report
        checks: list[BoatCheck] = []
        for use in report.uses:
            checks += [c for c in use.governing.checks if not use.excused and c not in checks]
        cases = list(conditions.cases(self._crewed, report.afloat, checks))
        light = cases[0]
        sunk = tuple(
            phrase("She does not float in this condition: {name}.", name=case.name)
            for case in cases
            if self.boat.hull and case.id not in report.afloat
        )
        verdict = BoatVerdict(
            format=1,
            complies=self._categories.complies and not sunk,
            category=report.category,
            lightship=LightCraft(light.displacement, light.lcg, light.tcg, light.kg),
            cases=tuple(cases),
            not_evaluated=tuple(_unevaluated(checks)),
            failures=sunk,
            boat=report,
        )
        refuse_unknown("case", ids, [case.id for case in cases])
        # Her category is of all her conditions together, so naming some only narrows the list.
        return replace(verdict, cases=tuple(c for c in cases if not ids or c.id in ids))

    def warnings(self) -> list[Problem]:
        """The loader has given all that there are."""
        return []

    def results(self) -> BoatResults:
        boat, document = self.boat, self.boat.file.document
        described = {
            "boat.name": boat.keys.name,
            "document.id": document.id,
            "document.date": document.date,
        }
        return BoatResults(
            **vars(self.verdict()),
            program=VERSION,
            vessel=boat.file,
            not_supplied=tuple(key for key, value in described.items() if not value),
            enclosures=boat.enclosures,
            shapes={"hull": fingerprints.fingerprint(boat.hull)} if boat.hull else {},
            model=boat.model,
        )


def _unevaluated(checks: Sequence[BoatCheck]) -> Iterator[Phrase]:
    for check in checks:
        if check.passed is None:
            yield phrase(
                "Not evaluated: {title} ({clause}).", title=check.title, clause=check.clause
            )
