"""The columns of a table, found by their Russian or English headings."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from booklet.errors import InputError
from booklet.vessel import units
from booklet.vessel.cells import Row, Spoiled
from booklet.vessel.scalars import is_number
from booklet.vessel.spelling import folded, words
from booklet.vessel.tables import Table, filled_width, is_caption
from booklet.vessel.wording import listed, nearest, quoted

MOST_TITLES = 40  # rows above the headings
LONGEST_HEADING = 16  # words

_DASHES = re.compile(r"[-–—−]{0,3}")
_WITH_UNIT = re.compile(r"(.{0,40}\d) ?([%°]|[^\W\d_][\w·/ ]{0,9}\.?)")
TOTAL = re.compile(
    r"(итого|итог|всего|сумма|(grand |sub-? ?)?totals?|sum|[σ∑])(?![^\W\d])", re.IGNORECASE
)
_NOTE = re.compile(r"\*|(примечани[ея]|прим|notes?|remarks?|source|источник)\b", re.IGNORECASE)
_TONNE_METRES = re.compile(r"\btonnes?[-\s·.]+(m|metres?|meters?)\b", re.IGNORECASE)
_MOMENT = re.compile(r"момент|moment", re.IGNORECASE)
# As in `All sizes in mm`, but not in `keel 12 mm` or `t/cm`.
_SMALL_UNIT = re.compile(
    r"(?<!\d )(?<!/)(?<!per )\b(mm|мм|cm|ft|feet|kg|кг|kN|кН|миллиметрах|millimet(re|er)s)\b"
)


@dataclass(frozen=True)
class Column:
    """`name` and each of `aliases` is a heading without its unit, such as `draught` or `осадка`.

    `unit` is what its figures are converted to: m, m2, m3, m4, t, t·m, t/cm, t·m/cm, t/m2, t/m3,
    deg, % or 1 (a fraction). It is None for words, and for figures that have no unit.
    """

    name: str
    aliases: tuple[str, ...] = ()
    unit: str | None = None
    meaning: str = ""  # for the manual
    short_unit: str | None = None  # as in `TPC, t`, where the name already says per centimetre

    def factor(self, text: str) -> float | None:
        """What converts figures in this unit. None if it is of another kind."""
        kinds = filter(None, (self.unit, self.short_unit))
        return next(filter(None, (units.factor(text, kind) for kind in kinds)), None)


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


def is_blank(cell: str) -> bool:
    return bool(_DASHES.fullmatch(cell))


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
    known = _Vocabulary(columns)
    blocks = [_block(table.rows, start, known) for start in range(len(table.rows[:MOST_TITLES]))]
    block = max(blocks, key=lambda block: len({one.name for one in block.columns if one}))
    result = Columns(table, block.rows[0].line, {}, {})
    titles = [row for row in (*table.titles, *table.rows[:MOST_TITLES]) if row.line < result.line]
    if not any(known.match(cell).column for cell in block.rows[0].cells):
        titles.append(block.rows[0])  # the upper of two rows may be a title as well
    for index, heading in enumerate(block.headings):
        if heading.column:
            _adopt(result, index, heading, titles)
        elif heading.own:
            result.unmatched[index] = heading.own
    by_name = {column.name: column for column in columns}
    choices = [(names,) if isinstance(names, str) else names for names in required]
    missing = [names for names in choices if not any(name in result for name in names)]
    _tell_of_missing(result, [[by_name[name] for name in names] for names in missing], block)
    if most and len(table.rows) > most + MOST_TITLES:
        table.refuse(
            result.line, f"the table has over {most:,} rows: check that it is the right one"
        )
    table.stop_if_refused()
    _sort_rows(result, block, alone)
    if not result.rows:
        table.stop_if_refused()
        table.refuse(result.line, "there are no rows under the headings: fill the table in")
        table.stop_if_refused()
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


@dataclass(frozen=True)
class _Heading:
    own: str
    column: Column | None = None
    units: tuple[str, ...] = ()  # wherever it gives one: in itself, above it, below it


@dataclass(frozen=True)
class _Block:
    """The rows of headings."""

    rows: list[Row]
    headings: list[_Heading]

    @property
    def columns(self) -> list[Column | None]:
        return [heading.column for heading in self.headings]


def _with_and_without_unit(text: str) -> Iterator[tuple[list[str], str]]:
    parts = words(_TONNE_METRES.sub("t m", text[:200]))
    if len(parts) > LONGEST_HEADING:
        return
    yield parts, ""
    for cut in reversed(range(max(len(parts) - 4, 1), len(parts))):
        if units.is_unit(unit := " ".join(parts[cut:])):
            yield parts[:cut], unit
            if cut > 1 and parts[cut - 1] in ("in", "b"):  # the second is the Russian в
                yield parts[: cut - 1], unit


def _unit_of(text: str) -> str:
    return max((unit for _, unit in _with_and_without_unit(text)), key=len, default="")


def _is_other_symbol(parts: list[str], unit: str, column: Column) -> bool:
    """A letter in another case with a unit of mass: `D, т` in a table that needs only `d`."""
    spellings = map(words, (column.name, *column.aliases))
    return len("".join(parts)) == 1 and parts not in spellings and bool(units.factor(unit, "t"))


class _Vocabulary:
    def __init__(self, columns: Sequence[Column]) -> None:
        self._columns: dict[str, dict[Column, None]] = {}
        for column in columns:
            for spelling in (column.name, *column.aliases):
                self._columns.setdefault(folded(spelling), {})[column] = None

    def match(self, text: str, *other_units: str) -> _Heading:
        for parts, unit in _with_and_without_unit(text):
            stated = tuple(filter(None, (unit, *other_units)))
            if candidates := self._called(parts):
                if stated and (
                    len(candidates) > 1 or _is_other_symbol(parts, stated[0], candidates[0])
                ):
                    candidates = [one for one in candidates if one.factor(stated[0])]
                if len(candidates) > 1:
                    candidates = [one for one in candidates if parts in map(words, one.aliases)]
                if len(candidates) == 1:
                    return _Heading(text, candidates[0], stated)
        return _Heading(text)

    def _called(self, parts: list[str]) -> list[Column]:
        def spelt(parts: list[str]) -> dict[Column, None]:
            return self._columns.get("".join(parts).casefold(), {})

        if len(parts) == 2 and len(parts[0]) == 1 and units.is_unit(parts[1]):
            return list(spelt(parts))  # `D, т` is a symbol and its unit, not the draught's d and T
        return list(spelt(parts)) or list(
            {
                column: None
                for cut in range(1, len(parts))
                for column in spelt(parts[:cut])
                if column in spelt(parts[cut:])
            }
        )


def _block(rows: list[Row], start: int, known: _Vocabulary) -> _Block:
    """The headings, if they began at this row."""
    top, following = rows[start], rows[start + 1 : start + 4]
    taken = [top]
    parts = symbols = None
    if following and _is_lower_tier(top, following[0], known):
        parts = following.pop(0)
        taken.append(parts)
    if following and _is_units(following[0]):
        symbols = following.pop(0)
        taken.append(symbols)
    width = max(map(filled_width, taken))
    if following and width > 2 and _is_numbering(following[0], width):
        taken.append(following[0])
    headings, group = [], ""
    for index in range(width):
        upper, lower, unit = (_cell(row, index) for row in (top, parts, symbols))
        if units.is_unit(lower) and upper and not known.match(lower).column:
            lower, unit = "", lower
        group = upper or (group if lower else "")
        headings.append(_stacked(group, lower, unit, known) if lower else known.match(upper, unit))
    return _Block(taken, headings)


def _cell(row: Row | None, index: int) -> str:
    cell = row.cells[index] if row and index < len(row.cells) else ""
    return "" if is_blank(cell) else cell


def _stacked(upper: str, lower: str, unit: str, known: _Vocabulary) -> _Heading:
    """`Плечи, м` over `X`, `Y` and `Z`; or `Масса` over `P, т`."""
    shared = _unit_of(upper)
    stem = " ".join(words(upper)[: -len(shared.split()) or None])
    texts = [f"{stem} {lower}", f"{lower} {stem}"]
    if not _MOMENT.search(upper):
        texts.append(lower)
    for text in texts:
        if (heading := known.match(text, shared, unit)).column:
            return _Heading(lower, heading.column, heading.units)
    return _Heading(lower)


def _is_lower_tier(top: Row, row: Row, known: _Vocabulary) -> bool:
    if _is_units(row):
        return False
    pairs = [(_cell(top, index), _cell(row, index)) for index in range(filled_width(row))]
    if not any(is_number(lower) for _, lower in pairs):
        named = sum(bool(known.match(lower).column) for _, lower in pairs)
        merged = sum(bool(lower and not upper) for upper, lower in pairs)
        return named >= 2 or (merged > 0 and not pairs[0][1])
    # The angles of a table of KN, under one merged heading.
    named_below = [lower for upper, lower in pairs if known.match(upper).column]
    return (
        sum(bool(lower and not upper) for upper, lower in pairs) >= 2
        and bool(named_below)
        and (not named_below[0] or units.is_unit(named_below[0]))
    )


def _is_units(row: Row) -> bool:
    filled = [cell for cell in row.cells if not is_blank(cell)]
    if any(map(is_number, filled)):
        return False
    return 2 * sum(units.is_unit(cell[:40]) for cell in filled) > len(filled) or not filled


def _is_numbering(row: Row, width: int) -> bool:
    numbers = [cell.strip("()") for cell in row.cells if cell]
    return len(numbers) >= max(width - 1, 3) and numbers == [
        str(number + 1) for number in range(len(numbers))
    ]


def _adopt(result: Columns, index: int, heading: _Heading, titles: list[Row]) -> None:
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
    elif column.unit and not factors:
        for row in titles:
            unit = _SMALL_UNIT.search(" ".join(row.cells))
            if unit and units.factor(unit[0], column.unit):
                message = (
                    f"line {row.line} speaks of {unit[0]}, and this heading gives no unit: "
                    f"add it, as in {quoted(f'{heading.own}, {unit[0]}')}"
                )
                table.refuse(result.line, message, heading.own)
    result.found[column.name] = Found(column, index, heading.own, next(iter(factors), 1) or 1)


def _tell_of_missing(result: Columns, missing: list[list[Column]], block: _Block) -> None:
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


def _sort_rows(result: Columns, block: _Block, alone: str | None) -> None:
    table, width = result.table, len(block.headings)
    repeats = {row.cells for row in block.rows if not any(map(is_number, row.cells[:1]))}
    rows = [row for row in table.rows if row.line > block.rows[-1].line]
    rows = [row for row in rows if row.cells not in repeats and not all(map(is_blank, row.cells))]
    del rows[_end_of_data(rows, result, alone) :]
    for row in rows:
        padded = Row(row.line, row.cells + ("",) * (width - len(row.cells)))
        if _is_total(row, result):
            result.totals.append(padded)
        elif is_caption(row) or table.is_as_wide(row, width):
            result.rows.append(padded)


def _is_total(row: Row, result: Columns) -> bool:
    """By its first cell, or by its name."""
    first = next(cell for cell in row.cells if not is_blank(cell))
    names = (_cell(row, one.index) for name, one in result.found.items() if name.startswith("name"))
    return any(map(TOTAL.match, (first, *names)))


def _end_of_data(rows: list[Row], result: Columns, alone: str | None) -> int:
    """Notes and signatures have no figures, and are set apart or say what they are."""
    figures = [found.index for found in result.found.values() if found.column.unit]

    def is_data(row: Row) -> bool:
        word = _cell(row, result.found[alone].index) if alone and alone in result else ""
        if len(word.split()) == 1 and not (_NOTE.match(word) or word.endswith(":")):
            return True
        return not is_caption(row) and any(re.search(r"\d", _cell(row, at)) for at in figures)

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
