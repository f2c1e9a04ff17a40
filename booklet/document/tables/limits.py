"""Appendix 1, 3.1.1.3, 4.1.8 and 5.1: the criteria, and allowable KG."""

from collections.abc import Iterable
from itertools import groupby
from typing import TypeVar

from booklet.document import vocabulary
from booklet.document.facts.ship import has_least_kg
from booklet.document.table import (
    NAMED,
    NUMBER,
    Cell,
    Column,
    Row,
    Table,
    column,
    columns,
    figure,
    figures,
    unit_of,
    words,
)
from booklet.document.tables.books import book_title, groups
from booklet.document.tables.cases import criterion_number, criterion_title, limit_of
from booklet.document.tables.form import at_trim, keel_draught
from booklet.quantities import UNITS
from booklet.results import CaseResult, CheckResult, CriterionResult, LimitRow, Results, WindageRow
from booklet.text import Phrase, phrase

__all__ = ["allowable", "by_criterion", "criteria", "damage_limit", "limiting", "regimes"]


REGIMES_ACROSS = 4
InRegime = TypeVar("InRegime", LimitRow, WindageRow)


def regimes(results: Results) -> list[str]:
    return list(dict.fromkeys(row.regime for row in results.limits))


def regime_of(case: CaseResult) -> str:
    on_deck = any(load.outline for load in case.loads)
    return case.regime or "-".join(["deck-cargo"] * on_deck + ["ice"] * case.iced) or "plain"


def limit_rows(results: Results, regime: str, trim: float) -> list[LimitRow]:
    return [row for row in results.limits if (row.regime, row.trim) == (regime, trim)]


def in_regime(results: Results, title: Phrase, regime: str, trim: float) -> Phrase:
    return at_trim(
        Phrase("{title}: {regime}", {"title": title, "regime": vocabulary.regime(results, regime)}),
        trim,
    )


def criteria(results: Results) -> Table:
    rows = []
    every = groups(results)
    # One that applies only between the rows of her tables has no check, and goes with the first.
    unchecked = {each.id for each in results.criteria} - {
        name for g in every for _, name in g.checks
    }
    for group in every:
        rows += group.heading
        for criterion in results.criteria:
            checks = list(filter(None, group.find(results.cases, criterion.id)))
            checks += [c for c in criterion.tabulated if (c.rules, c.id) in group.checks]
            if checks or (group is every[0] and criterion.id in unchecked):
                rows += _by_limit(results, criterion, checks)
    heads = [NUMBER, words(phrase("Criterion"), 7.5), words(phrase("Clause"), 1.3), NAMED[2]]
    heads.append(words(phrase("Limit"), 3))
    return Table("criteria", phrase("Criteria"), heads, rows, notes=[vocabulary.APPENDIX_NOTE])


def _by_limit(results: Results, criterion: CriterionResult, checks: list[CheckResult]) -> list[Row]:
    """A row for each limit that a clause sets; one for them all, if it varies."""
    by_clause: dict[str, list[CheckResult]] = {}
    for check in checks:
        by_clause.setdefault(vocabulary.short_clause(check.clause), []).append(check)
    by_limit: dict[str, tuple[Cell, list[str]]] = {}
    for clause, own in (by_clause or {"": []}).items():
        limit = _limits(results, own)
        by_limit.setdefault(str(limit), (limit, []))[1].append(clause)
    named: list[Cell] = [criterion_number(results, criterion.id), criterion.title]
    unit = UNITS.get(criterion.unit, "")
    return [
        Row([*(["", ""] if number else named), ", ".join(clauses), unit, limit])
        for number, (limit, clauses) in enumerate(by_limit.values())
    ]


def limiting(results: Results) -> Table:
    """On an even keel. Regimes that share their ranges share their rows."""
    alike: dict[tuple[tuple[str | None, float], ...], list[str]] = {}
    for regime in regimes(results):
        runs = groupby(limit_rows(results, regime, 0.0), key=lambda row: row.limiting)
        alike.setdefault(tuple((name, next(run).draught) for name, run in runs), []).append(regime)
    rows = []
    for names in alike.values():
        if len(alike) > 1:
            rows.append(
                Row(
                    [vocabulary.listed([vocabulary.regime(results, n) for n in names], "; ")],
                    "heading",
                )
            )
        for name, run in groupby(limit_rows(results, names[0], 0.0), key=lambda row: row.limiting):
            ends = [*run]
            cells = [keel_draught(results, row.draught) for row in (ends[0], ends[-1])]
            cells += [figure("displacement", row.displacement) for row in (ends[0], ends[-1])]
            title = criterion_title(results, name) if name else vocabulary.OUTCOMES[None]
            rows.append(Row([*cells, criterion_number(results, name), title]))
    group = phrase("From and to")
    heads = [column(key, group=group) for key in ("keel_draught", "displacement") for _ in range(2)]
    heads += [NUMBER, words(phrase("Criterion"), 6)]
    return Table("limiting", at_trim(phrase("Limiting criteria"), 0.0), heads, rows)


def _limits(results: Results, checks: list[CheckResult]) -> Cell:
    limits = [limit_of(results, check) for check in checks]
    if all(limit == limits[0] for limit in limits):
        return limits[0] if limits else None
    return phrase("by condition")


def abreast(results: Results) -> list[list[str]]:
    """The regimes, as many together as one table has room for. A service's clear and iced ones
    are never parted."""
    services = {each.id: each.service for each in results.regimes}
    found: list[list[str]] = [[]]
    for _, run in groupby(regimes(results), key=lambda name: services.get(name, name)):
        names = list(run)
        found += [[]] * (len(found[-1]) + len(names) > REGIMES_ACROSS)
        found[-1] = found[-1] + names
    return found


def abreast_of(results: Results, regime: str) -> list[str]:
    """Those that share its table."""
    return next((names for names in abreast(results) if regime in names), abreast(results)[0])


def allowable(results: Results, trim: float) -> list[Table]:
    return [_allowable(results, trim, names) for names in abreast(results)]


def allowable_in(results: Results, trim: float, regime: str) -> Table:
    return _allowable(results, trim, abreast_of(results, regime))


def table_id(results: Results, stem: str, names: list[str]) -> str:
    return stem if names == abreast(results)[0] else f"{stem}:{names[0]}"


def by_draught(rows: Iterable[InRegime]) -> dict[float, dict[str, InRegime]]:
    """From the least, and then by regime."""
    found: dict[float, dict[str, InRegime]] = {}
    for row in sorted(rows, key=lambda row: row.draught):
        found.setdefault(row.draught, {})[row.regime] = row
    return found


def limit_cells(results: Results, names: list[str], found: dict[str, LimitRow]) -> list[Cell]:
    """For each regime, its KG and the number of the criterion that sets it."""
    cells: list[Cell] = []
    for row in map(found.get, names):
        if row:
            cells += [figure("kg_max", row.kg_max), criterion_number(results, row.limiting)]
        else:
            cells += ["", ""]
    return cells


def limit_heads(results: Results, names: list[str]) -> list[Column]:
    heads = []
    for name in names:
        group = vocabulary.regime(results, name)
        heads += [column("kg_max", group=group), Column(phrase("No."), group=group)]
    return heads


def _allowable(results: Results, trim: float, names: list[str]) -> Table:
    own = [row for row in results.limits if row.trim == trim and row.regime in names]
    lines, stiff = [], has_least_kg(results)
    for found in by_draught(own).values():
        first = next(iter(found.values()))
        cells: list[Cell] = [
            keel_draught(results, first.draught),
            *figures(first, ["displacement"]),
        ]
        cells += limit_cells(results, names, found)
        least = max((row.kg_min for row in found.values() if row.kg_min is not None), default=None)
        lines.append(Row(cells + [figure("kg_min", least)] * stiff))
    heads = columns("keel_draught", "displacement") + limit_heads(results, names)
    return Table(
        table_id(results, f"allowable:{trim:g}", names),
        at_trim(phrase("Permissible KG"), trim),
        heads + [column("kg_min")] * stiff,
        lines,
        "lines",
        unmet(results, own),
    )


def damage_limit(results: Results) -> Table:
    limit = results.damage_limit
    assert limit is not None
    key = "gm_min" if limit.quantity == "min_gm" else "kg_max"
    rows = [
        Row([keel_draught(results, draught), figure(key, value)])
        for draught, value in zip(limit.draughts, limit.values, strict=True)
    ]
    caption, heads = phrase("Limit of damage stability"), columns("keel_draught", key)
    note = phrase("By the draught without ice. The tables of permissible KG include it.")
    return Table("damage-limit", caption, heads, rows, "halves", [note])


def bounding(results: Results, rows: list[LimitRow]) -> list[CriterionResult]:
    """The criteria that set a KG somewhere in these rows."""
    found = {name for row in rows for name, kg in row.by_criterion.items() if kg is not None}
    return [criterion for criterion in results.criteria if criterion.id in found]


def by_criterion(results: Results, regime: str, trim: float) -> Table:
    rows = limit_rows(results, regime, trim)
    shown, group = bounding(results, rows), phrase("Permissible KG by criterion No.")
    books = list(results.books) if len(results.books) > 1 else []
    lines = [
        Row(
            [
                keel_draught(results, row.draught),
                *figures(row, ["displacement", "kg_max"]),
                figure("gm_min", None if row.kg_max is None else row.kmt - row.kg_max),
                *(figure("kg_max", row.by_criterion.get(criterion.id)) for criterion in shown),
                *(figure("kg_max", row.by_rules.get(name)) for name in books),
            ]
        )
        for row in rows
    ]
    heads = columns("keel_draught", "displacement", "kg_max", "gm_min")
    heads += [
        Column(criterion_number(results, c.id) or "", unit_of("kg_max"), group=group) for c in shown
    ]
    heads += [column("kg_max", group=book_title(results, name)) for name in books]
    caption = in_regime(results, phrase("Permissible KG by criterion"), regime, trim)
    return Table(
        f"by-criterion:{regime}:{trim:g}", caption, heads, lines, "lines", unmet(results, rows)
    )


def unmet(results: Results, rows: list[LimitRow]) -> list[Phrase]:
    """Why a row gives no permissible KG."""

    def numbers(names: set[str]) -> str:
        return ", ".join(
            str(criterion_number(results, c.id)) for c in results.criteria if c.id in names
        )

    notes = []
    if never := numbers({name for row in rows for name in row.never_met}):
        notes.append(phrase("At some draughts no KG meets criteria No. {numbers}.", numbers=never))
    if unknown := numbers({name for row in rows for name in row.not_evaluated}):
        notes.append(
            phrase(
                "No permissible KG is given where criteria No. {numbers} were not evaluated.",
                numbers=unknown,
            )
        )
    return notes
