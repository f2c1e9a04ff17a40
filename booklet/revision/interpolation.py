"""Two tables of one quantity compared, though their rows and their trims may differ.

Each is read at the other's rows, and never beyond its own ends. A reading between rows is in doubt
by as much as the table bends there, and a difference within that doubt is the grid's, not the
ship's.
"""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from booklet.quantities import Quantity
from booklet.revision.changes import Change, Kind, differs, half_a_digit, printed
from booklet.text import Words

SAME_PLACE = 1e-6
RUN = 3  # rows
SAFETY = 2.0  # on the doubt, which is a bound only where the curve bends one way


@dataclass(frozen=True)
class Reading:
    value: float | None  # None: the table has a dash there
    doubt: float = 0.0
    tabulated: bool = True


@dataclass(frozen=True)
class Series:
    """One column of a table, along `argument`. A table that has no trims has one sheet, of None."""

    argument: str
    sheets: Mapping[float | None, tuple[Sequence[float], Sequence[float | None]]]

    @classmethod
    def of(
        cls, argument: str, rows: Iterable[tuple[float | None, float, float | None]]
    ) -> "Series":
        """From rows of trim, argument and value."""
        found: dict[float | None, dict[float, float | None]] = {}
        for trim, place, value in rows:
            found.setdefault(trim, {})[place] = value
        sheets = {trim: (sorted(own), [own[x] for x in sorted(own)]) for trim, own in found.items()}
        return cls(argument, sheets)

    def at(self, trim: float | None, place: float) -> Reading | None:
        """None where it cannot be read."""
        if trim in self.sheets:
            places, values = self.sheets[trim]
            return _between(places, lambda row: Reading(values[row]), place)
        trims = sorted(each for each in self.sheets if each is not None)
        return None if trim is None else _between(trims, lambda n: self.at(trims[n], place), trim)


def _between(
    places: Sequence[float], read: Callable[[int], Reading | None], place: float
) -> Reading | None:
    after = bisect_left(places, place - SAME_PLACE)
    if after < len(places) and places[after] <= place + SAME_PLACE:
        return read(after)
    if not 0 < after < len(places):
        return None
    values, doubt = {}, 0.0
    for row in range(max(after - 2, 0), min(after + 2, len(places))):
        if (reading := read(row)) and reading.value is not None:
            values[row], doubt = reading.value, max(doubt, reading.doubt)
    if after - 1 not in values or after not in values:
        return None

    def slope(row: int) -> float:
        return (values[row] - values[row - 1]) / (places[row] - places[row - 1])

    behind, ahead = place - places[after - 1], places[after] - place
    # A curve that bends one way lies between its chord and the next chord, produced.
    beside = [row for row in (after - 1, after + 1) if row in values and row - 1 in values]
    turn = max((abs(slope(row) - slope(after)) for row in beside), default=abs(slope(after)))
    bend = turn * min(behind, ahead)
    return Reading(values[after - 1] + slope(after) * behind, doubt + SAFETY * bend, False)


@dataclass(frozen=True)
class Point:
    at: Mapping[str, float]
    old: float | None
    new: float | None
    doubt: float
    rows: tuple[bool, bool]  # whether the old table has a row here, and whether the new has

    @property
    def difference(self) -> float:
        return 0.0 if self.old is None or self.new is None else self.new - self.old


def _points(
    where: Mapping[str, float], old: Series, new: Series, trim: float | None
) -> list[Point]:
    points = []
    places = {round(x, 7): x for each in (old, new) for x in each.sheets.get(trim, ((),))[0]}
    for place in sorted(places.values()):
        if (was := old.at(trim, place)) and (now := new.at(trim, place)):
            at = {new.argument: place, **where} | ({} if trim is None else {"trim": trim})
            rows = was.tabulated, now.tabulated
            points.append(Point(at, was.value, now.value, was.doubt + now.doubt, rows))
    return points


def _changed(
    quantity: Quantity, where: Mapping[str, float], old: Series, new: Series
) -> Iterator[Point]:
    """A limit may have teeth between the rows of one table, which no bend betrays. So a difference
    from an interpolated figure must persist over several rows, and be seen from both tables."""

    def direction(point: Point) -> int:
        certain = abs(point.difference) - point.doubt >= half_a_digit(quantity)
        return (1 if point.difference > 0 else -1) if certain else 0

    found, from_one = [], []
    for trim in {**new.sheets, **old.sheets}:
        points = _points(where, old, new, trim)
        for way, group in groupby(points, key=direction):
            run = list(group)
            persists = way != 0 and len(run) >= min(RUN, len(points))
            from_both = all(any(point.rows[side] for point in run) for side in (0, 1))
            for point in (each for each in run if differs(quantity, each.old, each.new)):
                if all(point.rows) or (persists and from_both):
                    found.append(point)
                elif persists:
                    from_one.append(point)
    yield from found
    if found or not old.sheets.keys() & new.sheets.keys():
        yield from from_one


def largest(
    kind: Kind,
    path: str,
    group: Words,
    quantity: Quantity,
    pairs: Iterable[tuple[Mapping[str, float], Series, Series]],
    name: Words | None = None,
) -> Iterator[Change]:
    """The largest change; and the first row at which a figure became a dash, or a dash a figure.
    Each pair comes with what else says where it lies, as the heel of a cross-curve."""
    changed = [
        point
        for where, old, new in pairs
        if old != new
        for point in _changed(quantity, where, old, new)
    ]

    def change(point: Point, own: str) -> Change:
        shown = printed(quantity, point.old), printed(quantity, point.new)
        title = name or quantity.name
        return Change(kind, own, point.old, point.new, group, title, shown, quantity, point.at)

    moved = [point for point in changed if point.difference]
    if moved:
        # Of equal changes the first is taken, whatever the arithmetic left in their last places.
        worst = max(moved, key=lambda point: round(abs(point.difference) - point.doubt, 9))
        differences = [point.difference for point in moved]
        yield replace(change(worst, path), spread=(min(differences), max(differences)))
    if dashes := [point for point in changed if None in (point.old, point.new)]:
        first = min(dashes, key=lambda point: point.new is not None)
        yield change(first, f"{path}.dash" if moved else path)
