"""The numbers of sections, tables and figures, and the references to them."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from markupsafe import Markup

from booklet.document.speaker import Words
from booklet.document.table import Table

if TYPE_CHECKING:
    from booklet.document.figures.canvas import Canvas


@dataclass(frozen=True)
class Drawing:
    """Drawn only when the PDF asks for it."""

    id: str
    caption: Words
    height: float  # mm; the width is that of the text
    draw: Callable[["Canvas"], None]


@dataclass(frozen=True)
class Entry:
    level: int
    number: str
    anchor: str
    title: Words


class Outline:
    """Filled in as the templates run. They run twice, so that the second run can refer ahead."""

    def __init__(self, earlier: "Outline | None" = None) -> None:
        self._earlier = earlier
        self._counters = [0, 0, 0]
        self._targets: dict[str, tuple[str, str]] = {}  # by id: the anchor and the number
        self.sections: list[Entry] = []
        self.tables: list[tuple[int, Table]] = []
        self.drawings: dict[str, Drawing] = {}

    @property
    def contents(self) -> list[Entry]:
        return self._earlier.sections if self._earlier else []

    def _target(self, name: str, number: str) -> str:
        """Ids may hold the user's text, so anchors are made from a count instead."""
        if name in self._targets:
            raise KeyError(f"two parts of the booklet have the id {name}")
        anchor = f"part-{len(self._targets)}"
        self._targets[name] = anchor, number
        return anchor

    def section(self, level: int, name: str, title: Words, numbered: bool = True) -> Entry:
        number = ""
        if numbered:
            self._counters[level - 1 :] = [self._counters[level - 1] + 1] + [0] * (3 - level)
            number = ".".join(map(str, self._counters[:level]))
        self.sections.append(Entry(level, number, self._target(name, number), title))
        return self.sections[-1]

    def exhibit(self, exhibit: Table | Drawing) -> Entry:
        """Appendix 1, 1.5: no table has the number of a figure, so both share one sequence."""
        number = len(self.tables) + len(self.drawings) + 1
        anchor = self._target(exhibit.id, str(number))
        if isinstance(exhibit, Table):
            self.tables.append((number, exhibit))
        else:
            self.drawings[anchor] = exhibit
        return Entry(0, str(number), anchor, exhibit.caption)

    def reference(self, name: str) -> Markup:
        if self._earlier is None:
            return Markup("")
        anchor, number = self._earlier._targets[name]
        return Markup('<a href="#{}">{}</a>').format(anchor, number)
