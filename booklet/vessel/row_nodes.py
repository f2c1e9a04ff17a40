"""A table's cells as YAML nodes, so that one reader judges a member wherever it was written."""

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress

from yaml import MappingNode, Mark, Node, ScalarNode, SequenceNode

from booklet.errors import InputError
from booklet.vessel import scalars
from booklet.vessel.cells import Continued, Row, Spoiled, is_caption
from booklet.vessel.columns import Columns
from booklet.vessel.frames import frame_range, is_frame
from booklet.vessel.report import Report
from booklet.vessel.source import Cell
from booklet.vessel.wording import quoted
from booklet.vessel.yaml_nodes import CellMark

Keys = Mapping[str, Node | None]

_TICKS = {"1": "true", "+": "true", "0": "false"}
# What a merged cell cannot give to each of its rows.
_NOT_SHARED = ("id", "no", "mass", "fsm", "area", "tank")


def scalar_node(text: str, mark: Mark) -> ScalarNode:
    """Quoted, since YAML's own rules for bare words do not hold in a table."""
    return ScalarNode("", text, mark, mark, style='"')


class RowNodes:
    """Gives None for an empty cell. A mistake travels in its node, to be told under its key."""

    def __init__(self, columns: Columns, row: Row, report: Report, home: str = "") -> None:
        self.home = home  # the vessel file that names the table
        self.columns, self.report, self.line = columns, report, row.line
        self.is_caption = is_caption(row)
        own = {columns.found[name].index for name in _NOT_SHARED if name in columns}
        self.row = Row(
            row.line,
            tuple(
                cell.above if isinstance(cell, Continued) and index not in own else cell
                for index, cell in enumerate(row.cells)
            ),
        )

    def __getitem__(self, name: str) -> str:
        return self.columns.text(self.row, name)

    def has(self, *names: str) -> bool:
        return any(self[name] for name in names)

    def value(self, name: str) -> float | None:
        """For a look at the figure. None says nothing of why there is none."""
        with suppress(InputError):
            return self.columns.figure(self.row, name) if self[name] else None
        return None

    def warn(self, message: str, name: str | None = None) -> None:
        self.columns.table.warn(self.line, message, name and self.columns.heading(name))

    def mark(self, *names: str) -> CellMark:
        column = ", ".join(dict.fromkeys(map(self.columns.heading, names)))
        return CellMark(Cell(str(self.columns.table.path), self.line, column or None), self.home)

    def node(self, name: str, text: str) -> ScalarNode:
        return scalar_node(text, self.mark(name))

    def mistake(self, name: str, message: str) -> ScalarNode:
        return self.node(name, Spoiled("?", message))

    def needed(self, name: str, node: Node | None) -> Node:
        if node:
            return node
        if name in self.columns:
            return self.mistake(name, "the cell is empty: fill it in")
        return self.mistake(name, f"this row needs a column of `{name}`: add it")

    def mapping(self, keys: Keys, *names: str) -> MappingNode:
        pairs = [(scalar_node(key, node.start_mark), node) for key, node in keys.items() if node]
        return MappingNode("", pairs, self.mark(*names), self.mark(*names))

    def sequence(self, nodes: Iterable[Node], *names: str) -> SequenceNode:
        return SequenceNode("", list(nodes), self.mark(*names), self.mark(*names))

    def text(self, name: str) -> Node | None:
        return self.node(name, self[name]) if self[name] else None

    def identifier(self, name: str) -> Node | None:
        """A column of numbers may have been saved as 201.0."""
        whole = re.fullmatch(r"(\d+)[.,]0+", self[name])
        return self.node(name, whole[1]) if whole else self.text(name)

    def truth(self, name: str) -> Node | None:
        return self.node(name, _TICKS[self[name]]) if self[name] in _TICKS else self.text(name)

    def figure(self, name: str) -> Node | None:
        try:
            return (
                self.node(name, repr(self.columns.figure(self.row, name))) if self[name] else None
            )
        except InputError as error:
            return self.mistake(name, str(error))

    def per_cent(self, name: str) -> Node | None:
        """0.5 or 1 may be a fraction that has lost its format, unless the column shows not."""
        if scalars.is_number(self[name]) and self.columns.is_in_per_cent(name):
            return self.node(name, f"{self[name]}%")
        return self.text(name)

    def words(self, name: str) -> Node | None:
        """From the columns `name`, `name_ru` and `name_en`."""
        either, russian, english = (self.text(name + ending) for ending in ("", "_ru", "_en"))
        if not (russian or english):
            return either
        columns = [column for column in (name, f"{name}_en", f"{name}_ru") if self[column]]
        return self.mapping({"ru": russian or either, "en": english or either}, columns[0])

    def identity(self) -> Keys:
        own, name = self.identifier("id"), self.words("name")
        return {"id": own or (None if name else self.identifier("no")), "name": name}

    def abscissa(self, name: str, frame_column: str = "frame") -> Node | None:
        """The x governs, if the row also has a frame."""
        frame = self[frame_column]
        if frame and not is_frame(frame) and not isinstance(frame, Spoiled):
            frame = f"fr {frame}"
        if not self[name]:
            return self.node(frame_column, frame) if frame else None
        if is_frame(self[name]):
            return self.text(name)
        x, framing = self.value(name), self.report.framing
        if frame and framing and x is not None:
            with suppress(InputError):
                if abs((other := framing.x(frame)) - x) > framing.spacing:
                    message = (
                        f"{x:g} was taken, but {quoted(frame)} lies at {other:g}: "
                        "correct one of them, or `frames`"
                    )
                    self.warn(message, name)
        return self.figure(name)

    def ends(self) -> list[Node]:
        """Aft and fore; or neither."""
        aft, fore = self.abscissa("x_aft", "frame_aft"), self.abscissa("x_fore", "frame_fore")
        if aft or fore or not self["frames"]:
            return [self.needed("x_aft", aft), self.needed("x_fore", fore)] if aft or fore else []
        try:
            if isinstance(cell := self["frames"], Spoiled):
                raise InputError(cell.complaint)
            return [self.node("frames", end) for end in frame_range(cell)]
        except InputError as error:
            return [self.mistake("frames", str(error))] * 2

    def limits(self, *names: str) -> list[Node]:
        """The ends along the ship, then these figures. All must be there."""
        ends = self.ends() or [self.needed(name, None) for name in ("x_aft", "x_fore")]
        return [*ends, *(self.needed(name, self.figure(name)) for name in names)]

    def point(self) -> list[Node]:
        nodes = self.abscissa("x"), self.figure("y"), self.figure("z")
        return [self.needed(name, node) for name, node in zip("xyz", nodes, strict=True)]

    @property
    def label(self) -> str:
        """What the row is called."""
        return next(filter(None, (self[name] for name in ("name", "name_en", "name_ru", "id"))), "")

    def is_called(self, *words: str) -> bool:
        """Whether one of these whole words is in its name: a holding tank is not a hold."""
        name = " ".join(self[column] for column in ("name", "name_en", "name_ru"))
        return any(re.search(rf"\b{word}(?![^\W\d])", name, re.IGNORECASE) for word in words)


def without_captions(rows: Iterable[RowNodes]) -> list[RowNodes]:
    kept = []
    for row in rows:
        if row.is_caption:
            caption = quoted(next(filter(None, row.row.cells)))
            row.warn(f"{caption} has no figures, and was taken for the title of a group of rows")
        else:
            kept.append(row)
    return kept
