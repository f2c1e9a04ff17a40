"""The mistakes found so far, and the keys that they leave unknown."""

from collections.abc import Iterable
from pathlib import Path

from yaml import Node

from booklet.errors import InputError, Problem
from booklet.vessel import scalars
from booklet.vessel.frames import Framing, Unframed, is_frame
from booklet.vessel.named_files import NamedFiles
from booklet.vessel.source import Cell, KeyPath, Source
from booklet.vessel.wording import first_few, quoted
from booklet.vessel.yaml_nodes import CellMark, line_of


class Report:
    """Loading goes on after a mistake. A later check first asks whether the keys that it reads
    are `sound`, so that one mistake gives one message and hides no other."""

    def __init__(self, path: Path, *, confined: bool = False) -> None:
        self.lines: dict[KeyPath, int] = {}
        self.cells: dict[KeyPath, Cell] = {}
        self.homes: dict[KeyPath, str] = {}
        self.texts: dict[str, list[str]] = {}  # the lines of each vessel file
        self.files = NamedFiles(confined=confined)
        self.source = Source(path, self.lines, self.cells, self.homes, self.files.paths)
        self.framing: Framing | None = None
        self.problems: list[Problem] = []
        self.warnings: list[Problem] = []
        self._told: set[tuple[Node, str]] = set()
        self._unknown: set[KeyPath] = set()
        self._partly_unknown: set[KeyPath] = set()

    def place(self, key: KeyPath, node: Node) -> None:
        self.lines[key], self.homes[key] = line_of(node), node.start_mark.name
        if isinstance(node.start_mark, CellMark):
            self.cells[key] = node.start_mark.cell
        else:
            self.cells.pop(key, None)

    def refuse(self, key: KeyPath, message: str) -> None:
        self.problems.append(self.source.problem(key, message))

    def refuse_once(self, node: Node, key: KeyPath, message: str) -> None:
        """And distrust the key. A mistake under an anchor is told once, however many aliases
        repeat it. One with no message has been told elsewhere."""
        if message and (node, message) not in self._told:
            self._told.add((node, message))
            self.refuse(key, message)
        self.distrust(key)

    def warn(self, key: KeyPath, message: str) -> None:
        self.warnings.append(self.source.problem(key, message))

    def adopt(self, key: KeyPath, error: InputError) -> None:
        """Mistakes of a file that the key names. Those with no place of their own get the key's."""
        for problem in error.problems:
            if problem.file:
                self.problems.append(problem)
            else:
                self.refuse(key, problem.message)

    def abscissa(self, text: str) -> float:
        """An x as it is typed, in metres: a number, or a frame such as `fr 24+0.3`."""
        if not is_frame(text):
            return scalars.number(text)
        if self.framing:
            return self.framing.x(text)
        if ("frames",) in self.lines:
            raise Unframed(f"{quoted(text)} cannot be placed: first mend `frames` or `dimensions`")
        raise Unframed(
            f"{quoted(text)} is a frame, but the vessel file has no `frames`: "
            "add them, as in `frames: {spacing: 0.6}`, or give x in metres"
        )

    def distrust(self, key: KeyPath) -> None:
        self._unknown.add(key)
        self._partly_unknown.update(key[:length] for length in range(len(key)))

    def readable(self, key: KeyPath) -> bool:
        """Whether the key was read, though something within it may not have been."""
        return not any(key[:length] in self._unknown for length in range(len(key) + 1))

    def sound(self, parent: KeyPath, *names: str) -> bool:
        """Whether these keys of the parent, or else all of it, were read without a mistake."""
        keys = [(*parent, name) for name in names] or [parent]
        return all(self.readable(key) and key not in self._partly_unknown for key in keys)

    def in_order(self, problems: Iterable[Problem]) -> tuple[Problem, ...]:
        """By line: the vessel file first, then the files that it names."""
        own = str(self.source.path)
        by_file: dict[str, list[Problem]] = {own: []}
        for problem in sorted(
            dict.fromkeys(problems), key=lambda one: (one.file or "", one.line or 0)
        ):
            by_file.setdefault(problem.file or "", []).append(problem)
        tables = {cell.file for cell in self.cells.values()}
        return tuple(
            problem
            for file, found in by_file.items()
            for problem in (first_few(found, "messages") if file in tables else found)
        )
