"""Appendix 1, 3.1.1.3, 4.1.8, 4.1.13 and 5.1: the criteria, allowable KG, wind and ice."""

from booklet.document import vocabulary
from booklet.document.speaker import Symbol
from booklet.document.table import (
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
from booklet.document.tables.cases import NUMBER, case_number, criterion_number, limit_of
from booklet.document.tables.form import at_trim, keel_draught
from booklet.document.tables.particulars import NAMED
from booklet.quantities import UNITS
from booklet.results import CheckResult, CriterionResult, LimitRow, Results
from booklet.text import Figure, Phrase, phrase

__all__ = ["allowable", "by_criterion", "criteria", "ice", "regimes", "weather", "windage"]


def regimes(results: Results) -> list[str]:
    return list(dict.fromkeys(row.regime for row in results.limits))


def limit_rows(results: Results, regime: str, trim: float) -> list[LimitRow]:
    return [row for row in results.limits if (row.regime, row.trim) == (regime, trim)]


def in_regime(title: Phrase, regime: str, trim: float) -> Phrase:
    return at_trim(
        Phrase("{title}: {regime}", {"title": title, "regime": vocabulary.REGIMES[regime]}), trim
    )


def criteria(results: Results) -> Table:
    """Those that were applied to some case or some table."""
    rows = []
    for criterion in results.criteria:
        checks = [c for case in results.cases for c in case.checks if c.id == criterion.id]
        if checks or any(criterion.id in row.by_criterion for row in results.limits):
            clauses = ", ".join(dict.fromkeys(check.clause for check in checks))
            number = criterion_number(results, criterion.id)
            unit = UNITS.get(criterion.unit, "")
            rows.append(
                Row([number, criterion.title, vocabulary.clause(clauses), unit, _limits(checks)])
            )
    heads = [NUMBER, words(phrase("Criterion"), 6.5), words(phrase("Clause"), 2), NAMED[2]]
    return Table("criteria", phrase("Criteria"), [*heads, words(phrase("Limit"), 2)], rows)


def _limits(checks: list[CheckResult]) -> Cell:
    limits = [limit_of(check) for check in checks]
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
    return Table(f"allowable:{trim:g}", caption, [*heads, column("kg_min")], lines, "lines")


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


def windage(results: Results) -> Table:
    """On an even keel, every regime side by side."""
    names, rows = regimes(results), []
    for first in (row for row in results.windage if row.regime == names[0]):
        cells = [
            keel_draught(results, first.draught),
            *figures(first, ["displacement", "waterline_length"]),
        ]
        for row in results.windage:
            cells += (
                figures(row, ["windage_area", "windage_lever"])
                if row.draught == first.draught
                else []
            )
        rows.append(Row(cells))
    heads = columns("keel_draught", "displacement", "waterline_length")
    for name in names:
        heads += [
            column(key, group=vocabulary.REGIMES[name]) for key in ("windage_area", "windage_lever")
        ]
    return Table("windage", phrase("Windage area and its lever"), heads, rows, "lines")


def ice(results: Results) -> Table:
    rows = []
    for regime in dict.fromkeys(row.regime for row in results.ice):
        rows.append(Row([vocabulary.REGIMES[regime]], "heading"))
        rows += [
            Row(
                [
                    row.name,
                    figure("area", row.area),
                    figure("ice_load", 1000 * row.load),
                    *figures(row, ["mass", "lcg", "tcg", "vcg"]),
                ]
            )
            for row in results.ice
            if row.regime == regime
        ]
    heads = [words(phrase("Item"), 5), *columns("area", "ice_load", "mass", "lcg", "tcg", "vcg")]
    return Table("ice", phrase("Mass of ice"), heads, rows)


def weather(results: Results) -> list[Table]:
    """How the criterion was worked out in each case at sea."""
    cases = [(case_number(results, c), c.weather) for c in results.cases if c.weather]
    factors = {
        "C_b": "block_coefficient",
        "c": "c",
        "k": "k",
        "X_1": "x1",
        "X_2": "x2",
        "r": "r",
        "S": "s",
    }
    rolls = [
        Row(
            [
                number,
                *figures(found.roll_factors, ["waterline_length", "period"]),
                *(
                    Figure(getattr(found.roll_factors, key), 4 if key == "s" else 3)
                    for key in factors.values()
                ),
                figure("roll", found.roll),
            ]
        )
        for number, found in cases
    ]
    keys = [
        "pressure",
        "windage_area",
        "windage_lever",
        "lw1",
        "lw2",
        "steady_heel",
        "roll",
        "end_heel",
        "a",
        "b",
    ]
    areas = [Row([number, *figures(found, keys)]) for number, found in cases]
    heads = [
        NUMBER,
        *columns("waterline_length", "period"),
        *(Column(Symbol(name)) for name in factors),
        column("roll"),
    ]
    return [
        Table("roll", phrase("Roll amplitude in each loading condition"), heads, rolls, "lines"),
        Table(
            "weather",
            phrase("Weather criterion in each loading condition"),
            [NUMBER, *columns(*keys)],
            areas,
            "lines",
        ),
    ] * bool(cases)
