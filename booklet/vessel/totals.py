"""The rows of a table that only add up others."""

import re
from collections.abc import Collection

from booklet.vessel.cells import TOTAL
from booklet.vessel.row_nodes import RowNodes
from booklet.vessel.spelling import words
from booklet.vessel.terms import chosen
from booklet.vessel.wording import quoted

MOST_GROUPS = 100  # that one total may add up, unless it is of the whole table
TOLERANCE = 0.001  # of the total, beyond the rounding of each row
_TOTAL = re.compile(rf"(?<![^\W_])(?:{TOTAL.pattern})", re.IGNORECASE)


def without_totals(rows: list[RowNodes], name: str, starts: Collection[int] = ()) -> list[RowNodes]:
    """Hold each total in the column against the rows above it, back to the start of any group.

    `starts` has the lines from which the sums begin afresh, as they do with each case.
    """
    columns, report = rows[0].columns, rows[0].report
    totals = {RowNodes(columns, row, report) for row in columns.totals}
    kept: list[RowNodes] = []
    sums = _Sums()
    for row in sorted([*rows, *totals], key=lambda row: row.line):
        if row.line in starts:
            sums = _Sums()
        value = row.value(name)
        if row in totals or (chosen(row.label, ("deadweight",)) and sums.count):
            if value is not None and sums.complete and not sums.give(value, row[name]):
                _tell(row, name, value, sums.of_group())
        elif value and _speaks_of_total(row):
            if sums.give(value, row[name]):
                row.warn(f"{quoted(row.label)} adds up the rows above it, so it was left out")
            elif sums.complete:
                _tell(row, name, value, sums.of_group())
        elif value and not (row.label or row.has("no", "tank")) and sums.give(value, row[name], 2):
            row.warn("this row has no name and adds up those above it, so it was left out")
        else:
            kept.append(row)
            if row[name]:
                sums.add(value)
            if not (row.is_caption or chosen(row.label, ("lightship",))):
                continue
        sums.begin_group()
    return kept


def _speaks_of_total(row: RowNodes) -> bool:
    """Anywhere in its name, as `Cargo total` does."""
    names = (row[name] for name in ("name", "name_en", "name_ru", "id"))
    return any(map(_TOTAL.search, names))


class _Sums:
    def __init__(self) -> None:
        self.running, self.count = 0.0, 0
        self.complete = True  # if not, a figure could not be read, and is told of elsewhere
        self._groups = [(0.0, 0)]  # the running sum and the count where each began

    def add(self, value: float | None) -> None:
        self.complete &= value is not None
        self.running += value or 0.0
        self.count += 1

    def begin_group(self) -> None:
        self._groups.append((self.running, self.count))

    def of_group(self) -> float:
        return self.running - self._groups[-1][0] or self.running

    def give(self, total: float, written: str, fewest: int = 1) -> bool:
        """Whether the figures since the start of some group add up to the total."""
        return any(
            abs(self.running - before - total)
            <= TOLERANCE * abs(total) + _rounding(written) * (self.count - counted) ** 0.5
            for before, counted in (self._groups[0], *self._groups[-MOST_GROUPS:])
            if self.count - counted >= fewest
        )


def _rounding(cell: str) -> float:
    decimals = cell.replace(",", ".").partition(".")[2]
    return 0.5 * 10.0 ** -max(len(decimals), 1)


def _tell(row: RowNodes, name: str, total: float, found: float) -> None:
    label = row.label or next(filter(None, row.row.cells))
    difference = f"{quoted(label)} is {total:g}, but the rows above it add up to {found:g}"
    if len(words(label)) == 1 and not chosen(label, ("deadweight",)):
        row.warn(f"{difference}: look for a row that is missing or mistyped", name)
    else:  # `Total stores` may as well be an item
        cure = "correct the figures; or rename the row, if it is not their total"
        row.columns.refuse(row.row, name, f"{difference}: {cure}")
