"""Appendix 1, 3.1.1.3, 4.1.8 and 5.1: the criteria, and allowable KG."""

from itertools import groupby

from booklet.document import vocabulary
from booklet.document.table import (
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
from booklet.document.tables.cases import criterion_number, criterion_title, limit_of
from booklet.document.tables.form import at_trim, keel_draught
from booklet.document.tables.particulars import NAMED
from booklet.quantities import UNITS
from booklet.results import CaseResult, CheckResult, CriterionResult, LimitRow, Results
from booklet.text import Phrase, phrase

__all__ = ["allowable", "by_criterion", "criteria", "damage_limit", "limiting", "regimes"]


def regimes(results: Results) -> list[str]:
    return list(dict.fromkeys(row.regime for row in results.limits))


def regime_of(case: CaseResult) -> str:
    on_deck = any(load.outline for load in case.loads)
    return "-".join(["deck-cargo"] * on_deck + ["ice"] * case.iced) or "plain"


def limit_rows(results: Results, regime: str, trim: float) -> list[LimitRow]:
    return [row for row in results.limits if (row.regime, row.trim) == (regime, trim)]


def in_regime(title: Phrase, regime: str, trim: float) -> Phrase:
    return at_trim(
        Phrase("{title}: {regime}", {"title": title, "regime": vocabulary.REGIMES[regime]}), trim
    )


def criteria(results: Results) -> Table:
    rows = []
    for criterion in results.criteria:
        checks = [c for case in results.cases for c in case.checks if c.id == criterion.id]
        clauses = ", ".join(dict.fromkeys(vocabulary.short_clause(c.clause) for c in checks))
        number, unit = criterion_number(results, criterion.id), UNITS.get(criterion.unit, "")
        rows.append(Row([number, criterion.title, clauses, unit, _limits(results, checks)]))
    heads = [NUMBER, words(phrase("Criterion"), 7.5), words(phrase("Clause"), 1.3), NAMED[2]]
    heads.append(words(phrase("Limit"), 3))
    return Table("criteria", phrase("Criteria"), heads, rows, notes=[vocabulary.APPENDIX_NOTE])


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
                Row([vocabulary.listed([vocabulary.REGIMES[n] for n in names], "; ")], "heading")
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


def allowable(results: Results, trim: float) -> Table:
    """Every regime side by side."""
    names = regimes(results)
    rows: dict[float, dict[str, LimitRow]] = {}
    for row in sorted(results.limits, key=lambda row: row.draught):
        if row.trim == trim:
            rows.setdefault(row.draught, {})[row.regime] = row
    lines = []
    for found in rows.values():
        first = next(iter(found.values()))
        cells: list[Cell] = [
            keel_draught(results, first.draught),
            *figures(first, ["displacement"]),
        ]
        for name in names:
            if name in found:
                cells += figures(found[name], ["kg_max"])
                cells += [criterion_number(results, found[name].limiting)]
            else:
                cells += ["", ""]
        lines.append(Row([*cells, figure("kg_min", first.kg_min)]))
    heads = columns("keel_draught", "displacement")
    for name in names:
        group = vocabulary.REGIMES[name]
        heads += [column("kg_max", group=group), Column(phrase("No."), group=group)]
    caption = at_trim(phrase("Permissible KG"), trim)
    return Table(
        f"allowable:{trim:g}",
        caption,
        [*heads, column("kg_min")],
        lines,
        "lines",
        unmet(results, [row for row in results.limits if row.trim == trim]),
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
    lines = [
        Row(
            [
                keel_draught(results, row.draught),
                *figures(row, ["displacement", "kg_max"]),
                figure("gm_min", None if row.kg_max is None else row.kmt - row.kg_max),
                *(figure("kg_max", row.by_criterion.get(criterion.id)) for criterion in shown),
            ]
        )
        for row in rows
    ]
    heads = columns("keel_draught", "displacement", "kg_max", "gm_min")
    heads += [
        Column(criterion_number(results, c.id) or "", unit_of("kg_max"), group=group) for c in shown
    ]
    caption = in_regime(phrase("Permissible KG by criterion"), regime, trim)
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
