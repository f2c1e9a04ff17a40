"""Where each key stands, in the vessel file or in a table that it names."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from booklet.errors import Problem

KeyPath = tuple[str | int, ...]


@dataclass(frozen=True)
class Cell:
    """A place in a table. With no column it is the whole row."""

    file: str
    line: int
    column: str | None = None


@dataclass(frozen=True)
class Source:
    """Lets any layer point to a mistake."""

    path: Path
    lines: Mapping[KeyPath, int]
    cells: Mapping[KeyPath, Cell] = field(default_factory=dict)  # of keys that came from tables

    def problem(self, key: KeyPath, message: str) -> Problem:
        """A key that is absent is placed at the nearest of its parents."""
        name = "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in key)
        name = name.removeprefix(".")
        line = None
        for parent in (key[:length] for length in range(len(key), -1, -1)):
            if cell := self.cells.get(parent):
                within = [part for part in key[len(parent) :] if isinstance(part, str)]
                column = cell.column or ".".join(within) or name
                return Problem(message, cell.file, cell.line, column)
            if line := self.lines.get(parent):
                break
        return Problem(message, str(self.path), line, name or None)
