"""Approved figures, and linear interpolation in them. Nothing is extrapolated."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from booklet.geometry.cutting import Array

# A table's columns by name, with rows by rising draught or level. A lacking figure is not a number.
Sheet = dict[str, Array]

EDGE = 1e-6  # relative: what rounding puts so far beyond the last row is in it


def bracket(places: Sequence[float], value: float) -> list[tuple[int, float]]:
    """The neighbours of a value with their weights; none if it is beyond the ends."""
    index = bisect_left(places, value)
    for near in (index, index - 1):
        if 0 <= near < len(places) and abs(places[near] - value) <= EDGE * max(abs(value), 1.0):
            return [(near, 1.0)]
    if not 0 < index < len(places):
        return []
    share = (value - places[index - 1]) / (places[index] - places[index - 1])
    return [(index - 1, 1 - share), (index, share)]


def row_at(sheet: Sheet, column: str, value: float) -> Sheet | None:
    weights = bracket(sheet[column].tolist(), value)
    if not weights:
        return None
    return {
        name: np.asarray(sum(weight * figures[row] for row, weight in weights))
        for name, figures in sheet.items()
    }


@dataclass(frozen=True)
class Tabulated:
    """A sheet for each trim, from the least. They hold over `valid_trim`; between its ends and
    the tabulated trims, the nearest sheet serves."""

    sheets: dict[float, Sheet]
    valid_trim: tuple[float, float]

    def holds_at(self, trim: float) -> bool:
        return self.valid_trim[0] - EDGE <= trim <= self.valid_trim[1] + EDGE

    def nearest_trim(self, trim: float) -> float:
        return min(max(trim, min(self.sheets)), max(self.sheets))

    def around(self, trim: float) -> list[tuple[Sheet, float]]:
        sheets = list(self.sheets.values())
        weights = bracket(list(self.sheets), self.nearest_trim(trim))
        return [(sheets[index], weight) for index, weight in weights]

    def span(self, column: str, trim: float) -> tuple[float, float]:
        ends = [sheet[column][[0, -1]].tolist() for sheet, _ in self.around(trim)]
        return max(low for low, _ in ends), min(high for _, high in ends)

    def has(self, column: str) -> bool:
        return column in next(iter(self.sheets.values()))

    def read(self, column: str, value: float, trim: float) -> Sheet | None:
        rows = []
        for sheet, weight in self.around(trim):
            if (row := row_at(sheet, column, value)) is None:
                return None
            rows.append((row, weight))
        return {
            name: np.asarray(sum(weight * row[name] for row, weight in rows)) for name in rows[0][0]
        }


@dataclass(frozen=True)
class Approved:
    """Draughts are moulded. Only the sheets of `kn` have a column of two dimensions: by row and
    by each of `heels`."""

    hydrostatics: Tabulated | None = None
    kn: Tabulated | None = None
    heels: tuple[float, ...] = ()
    windage: Sheet | None = None
    flooding_angle: Tabulated | None = None
    deck_edge_angle: Tabulated | None = None
    calibrations: dict[str, Sheet] = field(default_factory=dict)  # of tanks and holds, by key

    @property
    def has_form(self) -> bool:
        return any((self.hydrostatics, self.kn, self.flooding_angle, self.deck_edge_angle))
