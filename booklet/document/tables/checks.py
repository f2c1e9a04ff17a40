"""Appendix 1, 3.5.5.16: the criteria on a case's form. Several rule books stand side by side."""

from dataclasses import replace

from booklet.document import vocabulary
from booklet.document.table import NAMED, NUMBER, Cell, Column, Row, Table, words
from booklet.document.tables.books import book_title, groups
from booklet.document.tables.cases import (
    criterion_number,
    criterion_title,
    limit_of,
    of_case,
    value_of,
)
from booklet.quantities import UNITS
from booklet.results import CaseResult, CheckResult, Results
from booklet.text import Figure, Phrase, Symbol, Words, phrase

__all__ = ["case_checks"]

Line = list[CheckResult | None]  # one criterion, by book


def case_checks(results: Results, case: CaseResult) -> Table:
    books = list(results.books) or [check.rules for check in case.checks[:1]]
    own = {each.id for each in results.criteria if each.own}
    by_book = {(check.rules, check.id): check for check in case.checks}
    ruled = dict.fromkeys(c.id for c in case.checks if c.rules in books and c.id not in own)
    parts: list[tuple[list[Row], list[Line]]] = [
        ([], [[by_book.get((book, name)) for book in books] for name in ruled])
    ]
    for group in groups(results):
        rest = [check for check in group.of(case) if check.rules not in books or check.id in own]
        parts.append((group.heading, [[check, *[None] * len(books[1:])] for check in rest]))
    rows = [
        row
        for heading, lines in parts
        if lines
        for row in (*heading, *(_row(results, line) for line in lines))
    ]
    starred = len(books) == 1 and any(check.clause.startswith("App.") for check in case.checks)
    notes = _notes(results, [line for _, lines in parts for line in lines])
    return Table(
        f"checks:{case.id}",
        of_case(results, case, phrase("Criteria")),
        _heads(results, books, around=any(c.azimuth is not None for c in case.checks)),
        rows,
        notes=[vocabulary.APPENDIX_NOTE] * starred + notes,
    )


def _heads(results: Results, books: list[str], *, around: bool) -> list[Column]:
    unit, side = replace(NAMED[2], width=2.0), Column(phrase("Side"), align="center", width=1.2)
    if around:
        side = Column(Symbol("χ"), UNITS["deg"], width=1.2)
    clause, result = words(phrase("Clause"), 1.5), words(phrase("Result"), 2.5)
    figures = [Column(phrase("Limit"), width=1.6), Column(phrase("Value"), width=1.4)]
    if len(books) == 1:
        return [NUMBER, words(phrase("Criterion"), 8.45), clause, unit, *figures, side, result]
    # With no room for them, the clauses are left to the table of criteria.
    abreast = [replace(each, group=book_title(results, book)) for book in books for each in figures]
    return [NUMBER, words(phrase("Criterion"), 11.15 - 1.5 * len(books)), unit, *abreast, result]


def _row(results: Results, line: Line) -> Row:
    checks = list(filter(None, line))
    worst = min(checks, key=lambda c: (c.passed is not False, bool(c.passed), not c.restriction))
    unit: Cell = UNITS.get(worst.unit, "")
    middle = [
        cell for c in line for cell in ((limit_of(results, c), value_of(c)) if c else ("", ""))
    ]
    if len(line) == 1:
        side: Cell = vocabulary.SIDE_LETTERS[worst.side] if worst.side else ""
        if worst.azimuth is not None:
            side = Figure(round(worst.azimuth) % 360, 0)
        middle = [vocabulary.short_clause(worst.clause), unit, *middle, side]
    return Row(
        [
            criterion_number(results, worst.id),
            criterion_title(results, worst.id),
            *(middle if len(line) == 1 else [unit, *middle]),
            phrase("restriction") if worst.restriction else vocabulary.OUTCOMES[worst.passed],
        ],
        "" if worst.passed else "failed",
    )


def _notes(results: Results, lines: list[Line]) -> list[Phrase]:
    """Each once, with the numbers of its criteria; and with its book, if another lacks it."""
    found: dict[str, tuple[Phrase, list[CheckResult]]] = {}
    for check in (check for line in lines for check in line if check):
        for note in check.note_phrases:
            found.setdefault(str(note), (note, []))[1].append(check)
    shared = {check.id for line in lines if all(line) and len(line) > 1 for check in line if check}
    notes = []
    for note, checks in found.values():
        numbers = dict.fromkeys(str(criterion_number(results, check.id)) for check in checks)
        label: Words = ", ".join(numbers)
        if len({check.rules for check in checks}) == 1 and any(c.id in shared for c in checks):
            label = vocabulary.listed([book_title(results, checks[0].rules), label], ": ")
        notes.append(Phrase("({numbers}) {note}", {"numbers": label, "note": note}))
    return notes
