"""The table for 1.7: a passage outside her area of navigation."""

from booklet.document import vocabulary
from booklet.document.table import NUMBER, Column, Row, Table, column, columns, figure, words
from booklet.document.tables.cases import case_number
from booklet.quantities import Quantity
from booklet.reports.passage import PassageReport
from booklet.results import AnyCase, Results
from booklet.text import Words, phrase

__all__ = ["area", "conditions", "permitted", "superseded"]

WITHSTOOD = Quantity(phrase("Greatest wind pressure that she withstands"), "p_max", "Pa", 0, "down")


def _report(results: Results) -> PassageReport:
    assert results.reports.passage is not None
    return results.reports.passage


def _cases(results: Results) -> list[AnyCase]:
    return [case for case in results.cases if case.id in _report(results).cases]


def superseded(results: Results) -> list[str]:
    return ["limits.area"]


def area(results: Results) -> Words:
    assert results.vessel.passage is not None
    return vocabulary.area(results.vessel.passage.area)


def permitted(results: Results) -> bool:
    cases = _cases(results)
    complying = bool(cases) and all(case.complies for case in cases)
    return complying and not _report(results).beyond_her_size


def conditions(results: Results) -> Table:
    """The last two figures are printed only if some case has them."""
    cases, withstood = _cases(results), _report(results).pressures_withstood
    windy = any(case.weather for case in cases)
    keys = "displacement", "kg_corrected", "kg_max"
    headings = [NUMBER, words(phrase("Loading condition"), 5), *columns(*keys)]
    headings += [column("pressure")] * windy + [column(WITHSTOOD)] * bool(withstood)
    rows = []
    for case in cases:
        cells: list[Words | None] = [case_number(results, case), case.name]
        cells += [figure(key, getattr(case, key)) for key in keys]
        cells += [figure("pressure", case.weather.pressure if case.weather else None)] * windy
        cells += [figure(WITHSTOOD, withstood.get(case.id))] * bool(withstood)
        rows.append(Row([*cells, vocabulary.verdict(case)], "" if case.complies else "failed"))
    headings.append(Column(phrase("Conclusion"), align="left", width=2.4))
    return Table("passage-conditions", phrase("Conditions for the passage"), headings, rows)
