"""Where the change bars of a table's rows lie, once its rows have been set."""

from collections.abc import Sequence
from itertools import groupby

from booklet.document.table import Table
from booklet.document.typesetting import LINES_ON_PAGE, Setting

Spans = list[tuple[int, int]]  # per cent of a set row's height, left free above and below


def row_name(table: Table, row: int) -> str:
    return f"row:{table.id}:{row + 1}"


def row_bars(
    table: Table, settings: Sequence[Setting], barred: frozenset[str]
) -> list[dict[int, Spans]]:
    """For each setting, by the index of its row. That may be a block of several lines."""
    bars: list[dict[int, Spans]] = [{} for _ in settings]
    if not barred:
        return bars
    changed = [row_name(table, row) in barred for row in range(len(table.rows))]
    for number, setting in enumerate(settings):
        lines = iter(_halved(changed, number) if table.layout == "halves" else changed)
        for index, (_, cells) in enumerate(setting.rows):
            count = 1 if table.layout == "grid" else 1 + str(cells[0].content).count("\n")
            if spans := _spans([next(lines) for _ in range(count)]):
                bars[number][index] = spans
    return bars


def _halved(changed: list[bool], page: int) -> list[bool]:
    own = changed[2 * LINES_ON_PAGE * page :][: 2 * LINES_ON_PAGE]
    half = (len(own) + 1) // 2
    return [any(own[line::half]) for line in range(half)]


def _spans(lines: list[bool]) -> Spans:
    spans, start = [], 0
    for changed, run in groupby(lines):
        end = start + len(list(run))
        if changed:
            spans.append((round(100 * start / len(lines)), round(100 - 100 * end / len(lines))))
        start = end
    return spans
