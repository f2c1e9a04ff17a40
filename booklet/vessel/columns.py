"""A table's rows of data, read by the names of its columns."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from booklet.errors import InputError
from booklet.vessel import units
from booklet.vessel.cells import TOTAL, Row, Spoiled, is_blank, is_caption, text_of
from booklet.vessel.headings import MOST_TITLES, Block, Column, Heading, find_headings
from booklet.vessel.scalars import is_number
from booklet.vessel.tables import Table
from booklet.vessel.wording import listed, nearest, quoted

_WITH_UNIT = re.compile(r"(.{0,40}\d) ?([%°]|[^\W\d_][\w·/ ]{0,9}\.?)")
_NOTE = re.compile(r"\*|(примечани[ея]|прим|notes?|remarks?|source|источник)\b", re.IGNORECASE)


@dataclass(frozen=True)
class Found:
    column: Column
    index: int
    heading: str  # as it is written
    factor: float = 1.0


@dataclass
class Columns:
    """A table's rows of data. `"name" in columns` says whether it has that column."""

    table: Table
    line: int  # of the headings
    found: dict[str, Found]
    unmatched: dict[int, str]  # the other headings, by index; of two rows, the lower
    rows: list[Row] = field(default_factory=list)  # each at least as wide as the headings
    totals: list[Row] = field(default_factory=list)  # left out of `rows`

    def __contains__(self, name: str) -> bool:
        return name in self.found

    def text(self, row: Row, name: str) -> str:
        """Empty for an empty cell, a dash, or a column that the table lacks."""
        cell = row.cells[self.found[name].index] if name in self.found else ""
        return "" if is_blank(cell) else cell

    def number(self, row: Row, name: str) -> float | None:
        """In the column's unit, also from a cell that names its own. None after a mistake, of
        which an empty cell is one."""
        try:
            return self.figure(row, name)
        except InputError as error:
            self.refuse(row, name, str(error))
            return None

    def figure(self, row: Row, name: str) -> float:
        """As `number`, but a mistake is raised, and the table is not told of it."""
        found, cell = self.found[name], self.text(row, name)
        unit, factor = found.column.unit, found.factor
        parts = _WITH_UNIT.fullmatch(cell) if unit and not isinstance(cell, Spoiled) else None
        if parts and unit and (own := units.factor(parts[2], unit)):
            cell, factor = type(cell)(parts[1]), own
        elif unit == "1" and factor != 1 and self.table.figure(cell, small=True) <= 1:
            message = f"{quoted(cell)} is ambiguous under a heading in per cent: add its `%`"
            raise InputError(message)
        small = unit in ("%", "1", "deg") or (unit in ("m", "t/m3") and factor == 1)
        value = self.table.figure(cell, small=small)
        return value if factor == 1 else float(f"{value * factor:.15g}")

    def refuse(self, row: Row, name: str, message: str) -> None:
        self.table.refuse(row.line, message, self.heading(name))

    def heading(self, name: str) -> str:
        """As it is written, for a message."""
        return quoted(self.found[name].heading)[1:-1] if name in self else name

    def is_in_per_cent(self, name: str) -> bool:
        """Whether its heading says so, and a figure above 1 bears that out."""
        return name in self._in_per_cent

    @cached_property
    def _in_per_cent(self) -> set[str]:
        return {
            name
            for name, found in self.found.items()
            if "%" in found.heading
            and any(
                is_number(cell := row.cells[found.index]) and re.match(r"[2-9]|[1-9]\d", cell)
                for row in self.rows
            )
        }


def read_columns(
    table: Table,
    columns: Sequence[Column],
    required: Collection[str | tuple[str, ...]] = (),
    *,
    most: int | None = None,
    alone: str | None = None,
) -> Columns:
    """Find the headings under any titles, and the rows of data under them.

    A heading is a column's name or alias, or two of them (`Осадка d`), and then perhaps a unit.
    Case, punctuation and Cyrillic lookalikes do not matter; only where two columns share a
    spelling (`D` and `d`) does the unit decide, and then the case. Further rows of headings may
    hold the parts of a merged heading, units, or the numbers of the columns.

    Raises InputError at once for a `required` column that is missing (of a tuple any one will
    do), two columns that mean the same, a unit that cannot be converted, no rows, or more than
    `most`. A row of the wrong width is refused in the table and left out, so call
    `table.stop_if_refused()` after reading the cells. Totals, repeated headings and the notes
    under the table are left out; a row with one word in the column `alone` is never a note. Words
    alone in a row between rows of data (`tables.is_caption`) stay. Nothing is said of unmatched
    columns: `warn_of_unmatched` does that.
    """
    block = find_headings(table.rows, columns)
    result = Columns(table, block.rows[0].line, {}, {})
    for index, heading in enumerate(block.headings):
        if heading.column:
            _adopt(result, index, heading)
        elif heading.own:
            result.unmatched[index] = heading.own
    titles = table.above(result.line) + block.rows[: int(block.may_begin_with_title)]
    for written, message in _doubted_units(block, titles):
        table.refuse(result.line, message, written)
    by_name = {column.name: column for column in columns}
    choices = [(names,) if isinstance(names, str) else names for names in required]
    missing = [names for names in choices if not any(name in result for name in names)]
    _tell_of_missing(result, [[by_name[name] for name in names] for names in missing], block)
    if most and len(table.rows) > most + MOST_TITLES:
        table.refuse(
            result.line, f"the table has over {most:,} rows: check that it is the right one"
        )
    table.stop_if_refused()
    notes = _sort_rows(result, block, alone)
    for written, message in _doubted_units(block, [*table.remarks, *notes]):
        table.warn(result.line, message, written)
    if not result.rows:
        table.stop_if_refused()
        table.stop(result.line, "there are no rows under the headings: fill the table in")
    return result


def warn_of_unmatched(result: Columns, columns: Sequence[Column]) -> None:
    """For a table with optional columns, where a misspelt heading would leave a default."""
    absent = {
        spelling: column.name
        for column in columns
        if column.name not in result
        for spelling in (column.name, *column.aliases)
    }
    matched = {found.index for found in result.found.values()}
    for index in range(min(len(row.cells) for row in result.rows)):
        if index in matched or all(is_blank(row.cells[index]) for row in result.rows):
            continue
        heading = result.unmatched.get(index)
        if heading is None:
            message = f"column {index + 1} has no heading, and was not read: give it one"
        else:
            bare = re.split(r"[,(\[]", heading)[0].strip()
            similar = nearest(bare, absent)
            cure = f"did you mean `{absent[similar]}`?" if similar else "rename it, if it is needed"
            message = f"the column {quoted(heading)} is not known, and was not read: {cure}"
        result.table.warn(result.line, message)


def _adopt(result: Columns, index: int, heading: Heading) -> None:
    column, table = heading.column, result.table
    assert column
    if other := result.found.get(column.name):
        table.refuse(
            result.line,
            f"{quoted(other.heading)} and {quoted(heading.own)} both mean `{column.name}`: "
            "remove or rename one of these columns",
        )
        return
    factors = {column.factor(unit) for unit in heading.units if column.unit}
    if None in factors or len(factors) > 1:
        message = (
            f"figures in {listed(heading.units)} cannot be read as `{column.name}`: "
            f"give them in {column.unit}, or rename the column if it is something else"
        )
        table.refuse(result.line, message, heading.own)
    result.found[column.name] = Found(column, index, heading.own, next(iter(factors), 1) or 1)


def _doubted_units(block: Block, rows: list[Row]) -> Iterator[tuple[str, str]]:
    """Each heading that gives no unit though one of these rows speaks of one, with a message."""
    for heading in block.headings:
        if heading.units or not (heading.column and heading.column.unit):
            continue
        for row in rows:
            if unit := units.other_in(" ".join(row.cells), heading.column.unit):
                cause = f"line {row.line} speaks of {unit}, and this heading gives no unit"
                yield heading.own, f"{cause}: add it, as in {quoted(f'{heading.own}, {unit}')}"
                break


def _tell_of_missing(result: Columns, missing: list[list[Column]], block: Block) -> None:
    if not result.found:
        cells = [cell for cell in block.rows[0].cells if cell][:8]
        names = listed(column.name for column, *_ in missing) or "the columns"
        message = f"no heading is known among {listed(cells)}: the first row must name {names}"
        result.table.refuse(result.line, message)
        return
    for column, *others in missing:
        spellings = (column.name, *column.aliases)
        similar = [text for text in result.unmatched.values() if nearest(text, spellings)]
        cure = f"if {quoted(similar[0])} is that, head it" if similar else "add one headed"
        message = (
            f"there is no column of `{column.name}`: {cure} {listed(spellings[:4])} or the like"
        )
        instead = f", or one of {listed(other.name for other in others[:2])}" if others else ""
        result.table.refuse(result.line, message + instead)


def _sort_rows(result: Columns, block: Block, alone: str | None) -> list[Row]:
    """Into data and totals. Returns the notes under them."""
    table, width = result.table, len(block.headings)
    repeats = {row.cells for row in block.rows if not any(map(is_number, row.cells[:1]))}
    rows = [row for row in table.rows if row.line > block.rows[-1].line]
    rows = [row for row in rows if row.cells not in repeats and not all(map(is_blank, row.cells))]
    end = _end_of_data(rows, result, alone)
    for row in rows[:end]:
        padded = Row(row.line, row.cells + ("",) * (width - len(row.cells)))
        if _is_total(row, result):
            result.totals.append(padded)
        elif is_caption(row) or table.is_as_wide(row, width):
            result.rows.append(padded)
    return rows[end:]


def _is_total(row: Row, result: Columns) -> bool:
    """By its first cell, or by its name."""
    first = next(cell for cell in row.cells if not is_blank(cell))
    names = (
        text_of(row, one.index) for name, one in result.found.items() if name.startswith("name")
    )
    return any(map(TOTAL.match, (first, *names)))


def _end_of_data(rows: list[Row], result: Columns, alone: str | None) -> int:
    """Notes and signatures have no figures, and are set apart or say what they are."""
    figures = [found.index for found in result.found.values() if found.column.unit]

    def is_data(row: Row) -> bool:
        word = text_of(row, result.found[alone].index) if alone and alone in result else ""
        if len(word.split()) == 1 and not (_NOTE.match(word) or word.endswith(":")):
            return True
        return not is_caption(row) and any(re.search(r"\d", text_of(row, at)) for at in figures)

    end = len(rows)
    while end > 1 and not is_data(rows[end - 1]):
        end -= 1
    for index in range(end, len(rows)):
        row, before = rows[index], rows[index - 1]
        apart = row.line > before.line + 1 or _is_total(before, result)
        first = next(filter(None, row.cells))
        sparse = sum(map(bool, row.cells)) <= 1 or len(row.cells) < len(before.cells)
        if _NOTE.match(first) or (apart and sparse):
            return index
        if _is_total(before, result) or all(map(is_caption, rows[index:])):
            result.table.warn(row.line, f"{quoted(first)} has no figures, and was taken for a note")
            return index
    return len(rows)
