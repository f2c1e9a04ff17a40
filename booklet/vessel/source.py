"""Where each key stands, in the vessel file or in a table that it names."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from booklet.errors import Problem

KeyPath = tuple[str | int, ...]
Faults = Iterator[tuple[KeyPath, str]]  # each a key, with the cause and the cure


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
    homes: Mapping[KeyPath, str] = field(default_factory=dict)  # her own file, or one it extends
    files: Mapping[str, Path] = field(default_factory=dict)  # by the name that the vessel has

    def file(self, name: str) -> Path:
        """Where the file lies that a key names."""
        return self.files.get(name, self.path.parent / name)

    def line(self, key: KeyPath, seen_from: KeyPath) -> str:
        """For a message about one key that points to another."""
        there, here = self.problem(key, ""), self.problem(seen_from, "")
        return f"line {there.line}" + ("" if there.file == here.file else f" of {there.file}")

    def problem(self, key: KeyPath, message: str) -> Problem:
        """A key that is absent is placed at the nearest of its parents."""
        name = "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in key)
        name = name.removeprefix(".")
        for parent in (key[:length] for length in range(len(key), -1, -1)):
            if cell := self.cells.get(parent):
                within = [part for part in key[len(parent) :] if isinstance(part, str)]
                column = cell.column or ".".join(within) or name
                return Problem(message, cell.file, cell.line, column)
            if line := self.lines.get(parent):
                return Problem(message, self.homes.get(parent, str(self.path)), line, name or None)
        return Problem(message, str(self.path), None, name or None)
