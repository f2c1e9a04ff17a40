"""Which rows of a table are its headings, and which column each names, in Russian or English."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from booklet.vessel import units
from booklet.vessel.cells import Row, filled_width, is_blank, text_of
from booklet.vessel.scalars import is_number
from booklet.vessel.spelling import folded, words

MOST_TITLES = 40  # rows above the headings
LONGEST_HEADING = 16  # words

_TONNE_METRES = re.compile(r"\btonnes?[-\s·.]+(m|metres?|meters?)\b", re.IGNORECASE)
_MOMENT = re.compile(r"момент|moment", re.IGNORECASE)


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
class Heading:
    own: str
    column: Column | None = None
    units: tuple[str, ...] = ()  # wherever it gives one: in itself, above it, below it


@dataclass(frozen=True)
class Block:
    """The rows of headings."""

    rows: list[Row]
    headings: list[Heading]
    may_begin_with_title: bool  # its first row names no column


def find_headings(rows: list[Row], columns: Sequence[Column]) -> Block:
    """Those that name the most columns, under any titles."""
    known = _Vocabulary(columns)
    blocks = (_block(rows, start, known) for start in range(len(rows[:MOST_TITLES])))
    return max(blocks, key=lambda block: len({one.column for one in block.headings} - {None}))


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

    def match(self, text: str, *other_units: str) -> Heading:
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
                    return Heading(text, candidates[0], stated)
        return Heading(text)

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


def _block(rows: list[Row], start: int, known: _Vocabulary) -> Block:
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
        upper, lower, unit = (text_of(row, index) for row in (top, parts, symbols))
        if units.is_unit(lower) and upper and not known.match(lower).column:
            lower, unit = "", lower
        group = upper or (group if lower else "")
        headings.append(_stacked(group, lower, unit, known) if lower else known.match(upper, unit))
    return Block(taken, headings, not any(known.match(cell).column for cell in top.cells))


def _stacked(upper: str, lower: str, unit: str, known: _Vocabulary) -> Heading:
    """`Плечи, м` over `X`, `Y` and `Z`; or `Масса` over `P, т`."""
    shared = _unit_of(upper)
    stem = " ".join(words(upper)[: -len(shared.split()) or None])
    texts = [f"{stem} {lower}", f"{lower} {stem}"]
    if not _MOMENT.search(upper):
        texts.append(lower)
    for text in texts:
        if (heading := known.match(text, shared, unit)).column:
            return Heading(lower, heading.column, heading.units)
    return Heading(lower)


def _is_lower_tier(top: Row, row: Row, known: _Vocabulary) -> bool:
    if _is_units(row):
        return False
    pairs = [(text_of(top, index), text_of(row, index)) for index in range(filled_width(row))]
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
