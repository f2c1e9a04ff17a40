"""The rows of a table that only add up others."""

from collections.abc import Collection

from booklet.vessel.row_nodes import RowNodes
from booklet.vessel.spelling import words
from booklet.vessel.terms import chosen
from booklet.vessel.wording import quoted

MOST_GROUPS = 100  # that one total may add up, unless it is of the whole table
TOLERANCE = 0.001  # of the total, beyond the rounding of each row


def without_totals(rows: list[RowNodes], name: str, starts: Collection[int] = ()) -> list[RowNodes]:
    """Hold each total in the column against the rows above it, back to the start of any group.

    `starts` has the lines on which groups begin, beyond those that captions and totals show.
    """
    columns, report = rows[0].columns, rows[0].report
    totals = {RowNodes(columns, row, report) for row in columns.totals}
    kept: list[RowNodes] = []
    running, count = 0.0, 0
    openings = [(0.0, 0)]  # the running sum, and the count of figures, where each group began
    complete = True
    for row in sorted([*rows, *totals], key=lambda row: row.line):
        if row.line in starts:
            openings.append((running, count))
        value = row.value(name)
        summary = not row.label or chosen(row.label, ("deadweight",))
        adds_up = (
            value is not None
            and (row in totals or bool(summary))
            and any(
                abs(running - before - value)
                <= TOLERANCE * abs(value) + _rounding(row[name]) * (count - counted) ** 0.5
                for before, counted in (openings[0], *openings[-MOST_GROUPS:])
                if count > counted
            )
        )
        if row in totals or (summary and row.label and count > openings[-1][1]):
            if value is not None and complete and not adds_up:
                _tell(row, name, value, running - openings[-1][0] or running)
        elif not (adds_up and (row.label or not row.has("no", "tank"))):
            kept.append(row)
            complete &= value is not None or not row[name]
            running, count = running + (value or 0.0), count + (value is not None)
            if not (row.is_caption or chosen(row.label, ("lightship",))):
                continue
        openings.append((running, count))
    return kept


def _rounding(cell: str) -> float:
    decimals = cell.replace(",", ".").partition(".")[2]
    return 0.5 * 10.0 ** -max(len(decimals), 1)


def _tell(row: RowNodes, name: str, total: float, found: float) -> None:
    label = next(filter(None, row.row.cells))
    difference = f"{quoted(label)} is {total:g}, but the rows above it add up to {found:g}"
    if len(words(label)) == 1 and not chosen(label, ("deadweight",)):
        row.warn(f"{difference}: look for a row that is missing or mistyped", name)
    else:  # `Total stores` may as well be an item
        cure = "correct the figures; or rename the row, if it is not their total"
        row.columns.refuse(row.row, name, f"{difference}: {cure}")
