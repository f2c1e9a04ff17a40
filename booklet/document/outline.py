"""The numbers of sections, tables and figures, and the references to them."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from markupsafe import Markup

from booklet.document.table import Table
from booklet.text import Tagged, Words, phrase

if TYPE_CHECKING:
    from booklet.document.figures.canvas import Canvas


@dataclass(frozen=True)
class Drawing:
    """Drawn only when the PDF asks for it."""

    id: str
    caption: Words
    height: float  # mm
    draw: Callable[["Canvas"], None]
    width: float | None = None  # if not that of the text


@dataclass(frozen=True)
class Sheet:
    """One page of a file that the vessel file names."""

    id: str
    caption: Words
    file: str
    page: int
    image: str | None  # the asset's name, unless it is a PDF
    landscape: bool


@dataclass(frozen=True)
class Answer:
    """Where an item of Appendix 1 is met."""

    anchor: str
    place: Words


@dataclass(frozen=True)
class Entry:
    level: int
    number: str
    anchor: str
    title: Words


@dataclass(frozen=True)
class Part:
    """What a change bar may stand beside."""

    section: str
    content: Words | Table | Drawing | Sheet


class Outline:
    """Filled in as the templates run. They run twice, so that the second run can refer ahead."""

    def __init__(
        self, barred: frozenset[str] = frozenset(), earlier: "Outline | None" = None
    ) -> None:
        self._barred, self._earlier = barred, earlier
        self._section, self._passages = "", 0
        self.parts: dict[str, Part] = {}
        self._counters = [0, 0, 0]
        self._targets: dict[str, tuple[str, str]] = {}  # by id: the anchor and the number
        self.sections: list[Entry] = []
        self.tables: list[tuple[int, Table]] = []
        self.drawings: dict[str, Drawing] = {}
        self.sheets: dict[str, Sheet] = {}
        self.answers: dict[str, Answer] = {}
        self.waivers: dict[str, Words] = {}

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

    def _answer(self, items: Iterable[str], anchor: str, place: Words) -> None:
        for item in items:
            self.answers.setdefault(item, Answer(anchor, place))

    def waive(self, items: Iterable[str], reason: Words) -> None:
        """Why an item is not met. An answer anywhere in the booklet takes precedence."""
        self.waivers |= dict.fromkeys(items, reason)

    def section(
        self, level: int, name: str, title: Words, numbered: bool, answers: Iterable[str]
    ) -> Entry:
        number = ""
        if numbered:
            self._counters[level - 1 :] = [self._counters[level - 1] + 1] + [0] * (3 - level)
            number = ".".join(map(str, self._counters[:level]))
        entry = Entry(level, number, self._target(name, number), title)
        self.sections.append(entry)
        self._section, self._passages = name, 0
        self._answer(answers, entry.anchor, self._here())
        return entry

    def barred(self, kind: str, content: Words | Table | Drawing | Sheet) -> bool:
        """Whether this next part has a change bar. It is kept, for another revision to compare."""
        if isinstance(content, Table | Drawing | Sheet):
            name = f"{kind}:{content.id}"
        elif kind == "heading":
            name = f"{kind}:{self._section}"
        else:
            self._passages += 1
            name = f"{kind}:{self._section}:{self._passages}"
        self.parts[name] = Part(self._section, content)
        return name in self._barred

    def _here(self) -> Words:
        if not self.sections:
            return ""
        last = self.sections[-1]
        return Tagged(last.number, phrase("Section"), after=True) if last.number else last.title

    def paragraph(self, name: str, answers: Iterable[str]) -> str:
        anchor = self._target(f"paragraph:{name}", "")
        self._answer(answers, anchor, self._here())
        return anchor

    def exhibit(self, exhibit: Table | Drawing | Sheet, answers: Iterable[str]) -> Entry:
        """Appendix 1, 1.5: no table has the number of a figure, so both share one sequence."""
        number = len(self.tables) + len(self.drawings) + len(self.sheets) + 1
        anchor = self._target(exhibit.id, str(number))
        if isinstance(exhibit, Table):
            self.tables.append((number, exhibit))
        elif isinstance(exhibit, Drawing):
            self.drawings[anchor] = exhibit
        else:
            self.sheets[anchor] = exhibit
        kind = phrase("Table") if isinstance(exhibit, Table) else phrase("Fig.")
        self._answer(answers, anchor, Tagged(str(number), kind, after=True))
        return Entry(0, str(number), anchor, exhibit.caption)

    def reference(self, name: str) -> Markup:
        """A link that shows the number. One to a part that a yard's template left out shows “?”."""
        if self._earlier is None or name not in self._earlier._targets:
            return Markup("?")
        anchor, number = self._earlier._targets[name]
        return Markup('<a href="#{}">{}</a>').format(anchor, number)
