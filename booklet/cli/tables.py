"""Hydrostatics, cross-curves, tank tables and allowable KG on the terminal."""

from collections.abc import Callable, Sequence
from itertools import groupby
from typing import TypeVar

from booklet.cli.running import warn
from booklet.cli.terminal import cells, digits, heading, table
from booklet.results import (
    CrossCurvePoint,
    Hydrostatics,
    LevelRow,
    LimitRow,
    to_json,
)

Row = TypeVar("Row")
SMALL = 10.0  # t


def report(rows: list[Row], show: Callable[[list[Row]], None], *, as_json: bool) -> None:
    if as_json:
        print(to_json(rows))
    elif rows:
        show(rows)
    else:
        print("No rows.")


def _is_small(rows: Sequence[Hydrostatics | CrossCurvePoint]) -> bool:
    return all(row.displacement < SMALL for row in rows)


def hydrostatics(rows: list[Hydrostatics]) -> None:
    keys = ["draught", "trim", "volume", "displacement", "lcb", "kb", "lcf", "waterplane_area"]
    keys += ["kmt", "kml", "tpc", "mct"]
    small = _is_small(rows)
    table([*map(heading, keys)], (cells(row, keys, small=small) for row in rows))


def cross_curves(rows: list[CrossCurvePoint]) -> None:
    keys, heels = ("displacement", "draught", "trim"), list(dict.fromkeys(r.heel for r in rows))
    lines: dict[tuple[str, ...], dict[float, str]] = {}
    small = _is_small(rows)
    for row in rows:
        lines.setdefault(tuple(cells(row, keys, small=small)), {})[row.heel] = digits("kn", row.kn)
    headings = [*map(heading, keys), *(f"KN {heel:g}°\nm" for heel in heels)]
    table(headings, ([*start, *levers.values()] for start, levers in lines.items()))


def levels(rows: list[LevelRow]) -> None:
    keys = ("lcg", "tcg", "vcg", "inertia")
    table(
        ["Tank", *map(heading, ("level", "capacity", *keys))],
        (
            [
                row.tank,
                digits("level", row.level),
                digits("capacity", row.volume),
                *cells(row, keys),
            ]
            for row in rows
        ),
        words=[0],
    )


def limits(rows: list[LimitRow]) -> None:
    keys = ("displacement", "draught", "kg_max", "kg_min")
    for (regime, trim), group in groupby(rows, key=lambda row: (row.regime, row.trim)):
        own = list(group)
        ids = list(dict.fromkeys(name for row in own for name in row.by_criterion))
        print(f"Regime {regime}, trim {digits('trim', trim)} m")
        table(
            [*map(heading, keys), "Limiting", *(name.replace("_", "\n", 1) for name in ids)],
            (
                [*cells(row, keys), row.limiting or "-", *(_by_criterion(row, n) for n in ids)]
                for row in own
            ),
            words=[len(keys)],
        )


def _by_criterion(row: LimitRow, name: str) -> str:
    if name in row.never_met:
        return "never"
    return "n/e" if name in row.not_evaluated else digits("kg_max", row.by_criterion.get(name))


def unevaluated_limits(rows: list[LimitRow]) -> None:
    names = dict.fromkeys(name for row in rows for name in row.not_evaluated)
    if names:
        warn(
            f"no allowable KG is given where these could not be evaluated: {', '.join(names)}. "
            "They need `openings`, a `subdivision` table and any approved `tables` that cover the "
            "draught, and for area R3 `ship.wind_pressure`"
        )
