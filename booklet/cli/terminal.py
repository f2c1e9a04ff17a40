"""Results as tables for the terminal. Draughts here are moulded, as in the files."""

import sys
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import groupby
from pathlib import Path
from typing import Any, TypeVar

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from booklet.boat_results import AnyResults
from booklet.quantities import QUANTITIES, check_decimals
from booklet.results import (
    AnyCase,
    CaseBeyondTables,
    CheckResult,
    CrossCurvePoint,
    Hydrostatics,
    LevelRow,
    LimitRow,
    Verdict,
    to_json,
)

Row = TypeVar("Row")
Cell = str | Text

WIDE = 400  # a figure is never cut short to fit the window
SMALL = 10.0  # t
_OF_SIZE = ("volume", "displacement", "waterplane_area", "kml", "tpc", "mct")
OUTCOMES = {True: ("pass", "green"), False: ("FAIL", "bold red"), None: ("NOT EVALUATED", "yellow")}


def warn(message: str) -> None:
    print(f"warning: {message}", file=sys.stderr)


def report(rows: list[Row], show: Callable[[list[Row]], None], *, as_json: bool) -> None:
    if as_json:
        print(to_json(rows))
    elif rows:
        show(rows)
    else:
        print("No rows.")


def table(
    headings: Sequence[str], rows: Iterable[Sequence[Cell]], words: Sequence[int] = ()
) -> None:
    """`words` numbers the columns that are set to the left."""
    grid = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False, padding=(0, 1, 0, 0))
    for number, title in enumerate(headings):
        grid.add_column(Text(title), justify="left" if number in words else "right", no_wrap=True)
    for row in rows:
        grid.add_row(*(Text(cell) if isinstance(cell, str) else cell for cell in row))
    Console(width=WIDE).print(grid)
    print()


def heading(key: str) -> str:
    return f"{QUANTITIES[key].symbol.replace('_', '')}\n{QUANTITIES[key].unit}"


def _digits(key: str, value: float | None, more: int = 0) -> str:
    quantity = replace(QUANTITIES[key], decimals=QUANTITIES[key].decimals + more)
    return "-" if value is None else quantity.digits(value)


def cells(row: Any, keys: Iterable[str], *, small: bool = False) -> list[str]:
    """A `small` craft's figures need more decimals than a ship's."""
    return [_digits(key, getattr(row, key), 2 * (small and key in _OF_SIZE)) for key in keys]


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
        lines.setdefault(tuple(cells(row, keys, small=small)), {})[row.heel] = _digits("kn", row.kn)
    headings = [*map(heading, keys), *(f"KN {heel:g}°\nm" for heel in heels)]
    table(headings, ([*start, *levers.values()] for start, levers in lines.items()))


def levels(rows: list[LevelRow]) -> None:
    keys = ("lcg", "tcg", "vcg", "inertia")
    table(
        ["Tank", *map(heading, ("level", "capacity", *keys))],
        (
            [
                row.tank,
                _digits("level", row.level),
                _digits("capacity", row.volume),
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
        print(f"Regime {regime}, trim {_digits('trim', trim)} m")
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
    return "n/e" if name in row.not_evaluated else _digits("kg_max", row.by_criterion.get(name))


def unevaluated_limits(rows: list[LimitRow]) -> None:
    names = dict.fromkeys(name for row in rows for name in row.not_evaluated)
    if names:
        warn(
            f"no allowable KG is given where these could not be evaluated: {', '.join(names)}. "
            "They need `openings`, a `subdivision` table and any approved `tables` that cover the "
            "draught, and for area R3 `ship.wind_pressure`"
        )


def verdict(found: Verdict, *, details: bool) -> None:
    keys = ("displacement", "draught", "trim", "heel", "kg_corrected", "kg_max", "gm")
    table(
        ["Case", *map(heading, keys), "Verdict"],
        ([case.id, *cells(case, keys), _outcome(case)] for case in found.cases),
        words=[0, len(keys) + 1],
    )
    for case in found.cases:
        shown = [check for check in case.checks if details or not check.passed or check.restriction]
        if isinstance(case, CaseBeyondTables):
            print(f"{case.id}: {case.name}\n{case.reason}\n")
        elif shown:
            print(f"{case.id}: {case.name}")
            several = len({check.rules for check in case.checks}) > 1
            checks(shown, with_book=several)
    for omission in (*found.failures, *found.not_evaluated):
        print(omission)
    print("Complies." if found.complies else "DOES NOT COMPLY, or was not evaluated in full.")


def checks(shown: Iterable[CheckResult], *, with_book: bool = False) -> None:
    headings = ["Check", "Clause", "Value", "Limit", "Unit", "Side", "Result", "Note"]
    rows = (_check(check, with_book=with_book) for check in shown)
    table(headings, rows, words=[0, 1, 4, 5, 6, 7])


def _outcome(case: AnyCase) -> Text:
    if not case.checks:
        return Text("exempt")
    if case.complies:
        restricted = any(check.restriction for check in case.checks)
        return Text("complies, restricted" if restricted else "complies", "green")
    return Text(*OUTCOMES[False if any(check.passed is False for check in case.checks) else None])


def _check(check: CheckResult, *, with_book: bool) -> list[Cell]:
    decimals = check_decimals(check.unit, check.value, check.limit, failed=check.passed is False)
    value, limit = ("" if v is None else f"{v:z.{decimals}f}" for v in (check.value, check.limit))
    sign = "≥" if check.sense == "at least" else "≤"
    return [
        check.id,
        f"{check.rules} {check.clause}" if with_book else check.clause,
        value or "-",
        limit and f"{sign} {limit}",
        check.unit,
        check.side or "",
        Text(*OUTCOMES[check.passed]),
        check.restriction or check.note or "",
    ]


def written(results: AnyResults, path: Path, *, to_error: bool) -> None:
    if results.not_supplied:
        warn(f"the booklet is a DRAFT. Not supplied: {', '.join(results.not_supplied)}")
    print(f"Wrote {path}", file=sys.stderr if to_error else sys.stdout)
