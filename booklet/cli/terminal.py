"""How a table, a figure and a check look on the terminal. Draughts are moulded, as in the files."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from booklet.quantities import QUANTITIES, check_decimals
from booklet.results import (
    CheckResult,
)

Cell = str | Text

WIDE = 1_000_000  # to fit a narrower window, rich would cut every column short, figures and all
_OF_SIZE = ("volume", "displacement", "waterplane_area", "kml", "tpc", "mct")
OUTCOMES = {True: ("pass", "green"), False: ("FAIL", "bold red"), None: ("NOT EVALUATED", "yellow")}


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


def digits(key: str, value: float | None, more: int = 0) -> str:
    quantity = replace(QUANTITIES[key], decimals=QUANTITIES[key].decimals + more)
    return "-" if value is None else quantity.digits(value)


def cells(row: Any, keys: Iterable[str], *, small: bool = False) -> list[str]:
    """A `small` craft's figures need more decimals than a ship's."""
    return [digits(key, getattr(row, key), 2 * (small and key in _OF_SIZE)) for key in keys]


def checks(shown: Iterable[CheckResult], *, with_book: bool = False) -> None:
    headings = ["Check", "Clause", "Value", "Limit", "Unit", "Side", "Result", "Note"]
    rows = (_check(check, with_book=with_book) for check in shown)
    table(headings, rows, words=[0, 1, 4, 5, 6, 7])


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
