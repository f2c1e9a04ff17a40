"""What calamine does not tell of a sheet, and what must be known before it opens one.

It gives an error and a formula that was never calculated as empty cells, and 98% as 0.98. It also
sets aside memory for every cell up to the furthest, and ends the process if there is none.
"""

import re
from dataclasses import dataclass, field

from booklet.errors import InputError
from booklet.vessel.cells import Spoiled, oversize

Place = tuple[int, int]  # row and column, from 0

UNCALCULATED = Spoiled(
    "=", "the formula has no saved value: open the workbook in a spreadsheet, and save it again"
)
PER_CENT_FORMATS = frozenset((9, 10))  # built into Excel


class Damaged(Exception):
    """The file is not the workbook that it begins as."""


@dataclass
class Survey:
    rows: int = 0
    columns: int = 0
    spoiled: dict[Place, Spoiled] = field(default_factory=dict)
    per_cent: set[Place] = field(default_factory=set)
    merged: dict[Place, int] = field(default_factory=dict)  # the last row of each merged cell

    def reach(self, row: int, column: int) -> None:
        """There is a value here."""
        if row >= self.rows or column >= self.columns:
            self.rows, self.columns = max(self.rows, row + 1), max(self.columns, column + 1)
            if message := oversize(self.rows, self.columns):
                raise InputError(message)


def shows_per_cent(number_format: str) -> bool:
    """In quotes, or after a backslash, the sign is only printed."""
    return "%" in re.sub(r'"[^"]*"|[\\_*].', "", number_format)
