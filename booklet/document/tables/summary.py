"""Appendix 1, 3.5.1: the list of the loading cases, and their summary."""

import math
from collections.abc import Sequence

from booklet.document import vocabulary
from booklet.document.table import (
    NAMED,
    NUMBER,
    Cell,
    Column,
    Row,
    Style,
    Table,
    column,
    figure,
    particular,
    words,
)
from booklet.document.tables.books import Group, groups
from booklet.document.tables.cases import (
    case_number,
    chief_figures,
    kg_margin,
    limit_of,
    restrictions,
    value_of,
)
from booklet.quantities import UNITS
from booklet.results import CaseBeyondTables, CaseResult, CheckResult, Results
from booklet.text import Phrase, phrase

__all__ = ["case_list", "case_summaries"]

CASES_ACROSS = 6


def case_list(results: Results) -> Table:
    rows = [
        Row(
            [
                case_number(results, case),
                case.name,
                vocabulary.short_clause(case.clause) if case.clause else phrase("designer’s"),
                figure("displacement", case.displacement),
                figure("kg_margin", kg_margin(case)),
                vocabulary.verdict(case),
            ],
            "" if case.complies else "failed",
        )
        for case in results.cases
    ]
    heads = [NUMBER, words(phrase("Loading condition"), 7.0), words(phrase("Clause"), 1.3)]
    heads += [column("displacement"), column("kg_margin"), words(phrase("Conclusion"), 2.6)]
    notes = [vocabulary.APPENDIX_NOTE] * any(case.clause for case in results.cases) + [
        phrase("Condition {number}. {text}", number=case_number(results, case), text=restriction)
        for case in results.cases
        for restriction in restrictions(results, case)
    ]
    notes += [
        phrase("Condition {number}. {text}", number=case_number(results, case), text=case.reason)
        for case in results.cases
        if isinstance(case, CaseBeyondTables)
    ]
    return Table("case-list", phrase("Typical loading conditions"), heads, rows, notes=notes)


def shared_out(cases: Sequence[CaseResult]) -> list[tuple[Sequence[CaseResult], int]]:
    """Evenly among the tables of the summary, each with the index of its first case."""
    wide = math.ceil(len(cases) / math.ceil(len(cases) / CASES_ACROSS)) if cases else 1
    return [(cases[start : start + wide], start) for start in range(0, len(cases), wide)]


def case_summaries(results: Results) -> list[Table]:
    """3.5.1.5, with the cases across."""
    return [_summary(results, *each) for each in shared_out(results.floated)]


def _summary(results: Results, cases: Sequence[CaseResult], start: int) -> Table:
    found = [chief_figures(results, case) for case in cases]
    rows = [particular(key, *(each[key] for each in found)) for key in found[0]]
    notes = [vocabulary.FROM_KEEL]
    summer = results.summer.displacement
    if any(case.iced for case in cases):
        notes.append(
            phrase(
                "Ice is an overload: the load line is checked without it ({clause}).",
                clause=vocabulary.clause(results, "2.4.1"),
            )
        )
    level = results.vessel.dimensions.summer_draught + 0.001
    if any(
        c.complies and c.draught <= level and c.displacement > summer + 0.05 and not c.iced
        for c in cases
    ):
        notes.append(
            phrase(
                "The summer displacement and deadweight are for an even keel. Trimmed, she may "
                "displace more at the same draught amidships."
            )
        )
    if any(c.weather and c.weather.roll_factors.notes for c in cases):
        notes.append(
            phrase("Where the roll formula is beyond its range, the condition’s form says so.")
        )
    if not all(case.complies for case in cases):
        notes.append(phrase("× not met; ? not evaluated."))
    return across(results, cases, f"summary:{start}", rows, notes)


def across(
    results: Results, cases: Sequence[CaseResult], name: str, rows: list[Row], notes: list[Phrase]
) -> Table:
    """These rows of figures, and then the criteria."""
    for group in groups(results):
        if found := _criteria_across(results, group, cases):
            rows += [Row([group.title or phrase("Criteria and their limits")], "heading"), *found]
    numbers = [case_number(results, case) for case in cases]
    heads = [words(NAMED[0].heading, 7.2), Column(align="center", width=1.5), NAMED[2]]
    heads += [Column(number, width=1.05, group=phrase("Loading condition")) for number in numbers]
    caption = phrase("Summary of conditions {first}–{last}", first=numbers[0], last=numbers[-1])
    return Table(name, caption, heads, rows, notes=notes)


def _criteria_across(results: Results, group: Group, cases: Sequence[CaseResult]) -> list[Row]:
    rows = []
    for criterion in results.criteria:
        checks = group.find(cases, criterion.id)
        found = [check for check in checks if check]
        if not found:
            continue
        unit, limits = UNITS.get(criterion.unit, ""), [limit_of(results, check) for check in found]
        same = all(limit == limits[0] for limit in limits)
        style: Style = "" if all(check.passed for check in found) else "failed"
        values = [_marked(check) if check else "" for check in checks]
        rows.append(Row([criterion.title, limits[0] if same else "", unit, *values], style))
        if not same:
            each = [limit_of(results, check) if check else "" for check in checks]
            rows.append(Row([phrase("— its limit"), "", unit, *each]))
    return rows


def _marked(check: CheckResult) -> Cell:
    if check.passed:
        return value_of(check)
    return Phrase(
        "{mark} {value}",
        {"mark": "?" if check.passed is None else "×", "value": value_of(check) or ""},
    )
