"""Appendix 1, 4.1.13: wind, ice, and the weather criterion."""

import math
from dataclasses import replace
from itertools import groupby

from booklet.document import vocabulary
from booklet.document.facts.ship import has_criterion, pressure_varies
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
from booklet.document.tables.books import book_title
from booklet.document.tables.cases import case_number
from booklet.document.tables.form import keel_draught
from booklet.document.tables.limits import abreast, abreast_of, by_draught, table_id
from booklet.results import Results, WeatherResult
from booklet.text import Figure, Symbol, phrase

__all__ = ["ice", "roll_factors", "weather", "windage", "windage_parts"]


def windage(results: Results) -> list[Table]:
    return [table for names in abreast(results) if (table := _windage(results, names)).rows]


def windage_in(results: Results, regime: str) -> Table:
    return _windage(results, abreast_of(results, regime))


def _windage(results: Results, names: list[str]) -> Table:
    """On an even keel, the regimes side by side."""
    keys = ["windage_area", "windage_lever", *["pressure"] * pressure_varies(results)]
    own_id, tabulated = table_id(results, "windage", names), {row.regime for row in results.windage}
    names = [name for name in names if name in tabulated]
    found = by_draught(row for row in results.windage if row.regime in names)
    rows = []
    for draught, own in found.items():
        first = next(iter(own.values()))
        cells = [
            keel_draught(results, draught),
            *figures(first, ["displacement", "waterline_length"]),
        ]
        for name in names:
            cells += figures(own[name], keys) if name in own else [""] * len(keys)
        rows.append(Row(cells))
    heads = columns("keel_draught", "displacement", "waterline_length")
    heads += [column(key, group=vocabulary.regime(results, name)) for name in names for key in keys]
    caption = phrase("Windage area and its lever")
    return Table(own_id, caption, heads, rows, "lines")


def ice(results: Results) -> Table:
    rows = []
    alike: dict[tuple[tuple[float, float], ...], list[str]] = {}
    for regime, own in groupby(results.ice, key=lambda row: row.regime):
        alike.setdefault(tuple((row.mass, row.vcg) for row in own), []).append(regime)
    for names in alike.values():
        titles = vocabulary.listed([vocabulary.regime(results, name) for name in names], "; ")
        rows.append(Row([titles], "heading"))
        rows += [
            Row(
                [
                    row.name,
                    figure("area", row.area or None),
                    figure("ice_load", 1000 * row.load or None),
                    *figures(row, ["mass", "lcg", "tcg", "vcg"]),
                ]
            )
            for row in results.ice
            if row.regime == names[0]
        ]
    heads = [words(phrase("Item"), 5), *columns("area", "ice_load", "mass", "lcg", "tcg", "vcg")]
    return Table("ice", phrase("Mass of ice"), heads, rows)


def weather(results: Results) -> list[Table]:
    """How the criterion was worked out in each case at sea, under each book."""
    leading, *others = results.books or [""]
    tables = _weather([(case_number(results, c), c.weather) for c in results.cases if c.weather])
    if not others:
        return tables
    found = {leading: tables}
    for name in others:
        cases = [c for c in results.cases if name in c.other_weather]
        found[name] = _weather([(case_number(results, c), c.other_weather[name]) for c in cases])
    return [
        replace(
            table,
            id=table.id if name == leading else f"{table.id}:{name}",
            caption=vocabulary.listed([table.caption, book_title(results, name)], ": "),
        )
        for name, own in found.items()
        for table in own
    ]


def _weather(cases: list[tuple[Figure, WeatherResult]]) -> list[Table]:
    roll = "roll" if all(found.roll.is_integer() for _, found in cases) else "exact_roll"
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
                figure(roll, found.roll),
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
    areas = [
        Row(
            [number, *(figure(roll if key == "roll" else key, getattr(found, key)) for key in keys)]
        )
        for number, found in cases
    ]
    heads = [
        NUMBER,
        *columns("waterline_length", "period"),
        *(Column(Symbol(name)) for name in factors),
        column("roll"),
    ]
    fixed = phrase("Where the Rules fix the amplitude, the factors beside it are not used.")
    return [
        Table(
            "roll",
            phrase("Roll amplitude in each loading condition"),
            heads,
            rolls,
            "lines",
            [fixed] * any(_is_fixed(found) for _, found in cases),
        ),
        Table(
            "weather",
            phrase("Weather criterion in each loading condition"),
            [NUMBER, *columns(*keys)],
            areas,
            "lines",
        ),
    ] * bool(cases)


def _is_fixed(found: WeatherResult) -> bool:
    own = found.roll_factors
    return not math.isclose(own.unrounded, 109 * own.k * own.x1 * own.x2 * math.sqrt(own.r * own.s))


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
        if name != "k_theta" or has_criterion(results, "acceleration")
    ]
