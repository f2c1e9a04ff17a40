"""Appendix 1, 4.1.13: wind, ice, and the weather criterion."""

from booklet.document import vocabulary
from booklet.document.table import (
    NUMBER,
    Column,
    Row,
    Table,
    column,
    columns,
    figure,
    figures,
    words,
)
from booklet.document.tables.cases import case_number
from booklet.document.tables.form import keel_draught
from booklet.document.tables.limits import regimes
from booklet.results import Results
from booklet.text import Figure, Symbol, phrase

__all__ = ["ice", "roll_factors", "weather", "windage", "windage_parts"]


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


def windage_parts(results: Results) -> Table:
    rows = [
        Row([row.name, figure("area", row.area), figure("z", row.z)])
        for row in results.windage_parts
    ]
    caption = phrase("Windage at the least draught in service")
    return Table("windage-parts", caption, [words(phrase("Item"), 7), *columns("area", "z")], rows)


def roll_factors(results: Results) -> list[Table]:
    """Each of the rules' tables that the hand calculation needs."""
    return [
        Table(
            f"factor:{name}",
            phrase("Factor {symbol} ({clause})", symbol=Symbol(table.symbol), clause=table.clause),
            [words("", 2.6), *[Column()] * len(table.points)],
            [
                Row([Symbol(table.argument), *(Figure(at, 2) for at, _ in table.points)]),
                Row([Symbol(table.symbol), *(Figure(value, 3) for _, value in table.points)]),
            ],
        )
        for name, table in results.wind.tables.items()
    ]
