"""The parts of a booklet that get change bars: those that an earlier one prints differently."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

from markupsafe import Markup

from booklet.boat_results import AnyResults
from booklet.document.bars import row_name
from booklet.document.composition import compose
from booklet.document.outline import Drawing, Sheet
from booklet.document.pdf import try_templates
from booklet.document.speaker import Speaker
from booklet.document.table import NUMBER, Cell, Table
from booklet.errors import InputError, Problem
from booklet.results import Since
from booklet.revision.comparison import UNLIKE
from booklet.revision.contents import digest
from booklet.revision.marks import Marks, marks
from booklet.text import Phrase, Tagged, Words
from booklet.workers import ALONE, Workers

LINK = re.compile(r'<a [^>]*href="#[^>]*>.*?</a>')
COUNTED = ("Table", "Fig.", "Section")
CASE_NUMBER = re.compile(r"\d+\.")
NUMBERED_CASE = re.compile(r"[Cc]ondition \{number\}")


@dataclass(frozen=True)
class Printed:
    """A part as it reads, without the numbers that only count parts."""

    section: str
    words: str  # of a table, its caption and headings
    rows: dict[str, str]  # by the names of their bars
    marks: Marks | None = None


def with_bars(old: AnyResults, new: AnyResults, lang: str, workers: Workers = ALONE) -> AnyResults:
    """The parts are found here and stored, so that rendering needs no earlier booklet."""
    if (old.kind == "boat") != (new.kind == "boat"):
        raise InputError(f"`--since`: {UNLIKE}")
    try:
        try_templates(old, lang)
    except InputError as error:
        lead = "in the booklet of `--since`"
        problems = (replace(each, message=f"{lead}, {each.message}") for each in error.problems)
        raise InputError(problems) from error
    try_templates(new, lang)
    earlier = workers.start(partial(_parts, replace(old, model={}), lang))
    later = _parts(new, lang)
    if not any(name.startswith("table:") for name in later):
        message = "its macros.html sets no change bars: copy the program's anew, or drop `--since`"
        raise InputError([Problem(message, key="document.templates")])
    document = old.vessel.document
    parts = tuple(dict.fromkeys(_changed(earlier(), later)))
    return replace(new, since=Since(document.id, document.revision, parts))


def _changed(old: dict[str, Printed], new: dict[str, Printed]) -> Iterator[str]:
    # Prose has no lasting names, and is known by its words within its section.
    passages = Counter((p.section, p.words) for name, p in old.items() if name.startswith("text:"))
    rewritten: Counter[str] = Counter()
    for name, part in new.items():
        was = old.get(name)
        if name.startswith("text:"):
            passages[part.section, part.words] -= 1
            if passages[part.section, part.words] < 0:
                rewritten[part.section] += 1
                yield name
        elif was is None:
            yield from (name, *part.rows)
        else:
            left = Counter(was.rows.values())
            rows = []
            for row, words in part.rows.items():
                left[words] -= 1
                rows += [row] * (left[words] < 0)
            redrawn = part.marks and was.marks and not part.marks.same(was.marks)
            if was.words != part.words or len(was.rows) > len(part.rows) or redrawn:
                yield name
            yield from rows
    yield from _bereft(old, new, Counter(section for section, _ in passages.elements()) - rewritten)


def _bereft(old: dict[str, Printed], new: dict[str, Printed], cut: Counter[str]) -> Iterator[str]:
    """What is gone has no place for a bar, so the last heading before it has one."""
    heading = None
    for name, part in old.items():
        if name.startswith("heading:") and name in new:
            heading = name
        if heading and (cut[part.section] if name.startswith("text:") else name not in new):
            yield heading


def _parts(results: AnyResults, lang: str) -> dict[str, Printed]:
    composition = compose(replace(results, since=None), lang)
    speaker, parts = composition.speaker, {}
    for name, part in composition.outline.parts.items():
        content, rows, drawn = part.content, {}, None
        if isinstance(content, Table):
            heads = [(column.heading, column.unit, column.group) for column in content.columns]
            words = _read(speaker, content.caption, *(each for head in heads for each in head))
            first = int(content.columns[0] == NUMBER)
            for number, row in enumerate(content.rows):
                cells = row.cells[first:] if len(row.cells) > 1 else row.cells
                rows[row_name(content, number)] = _read(speaker, *cells)
        elif isinstance(content, Drawing):
            words, drawn = _read(speaker, content.caption), marks(content, speaker)
        elif isinstance(content, Sheet):
            file = digest(results.enclosures.files[content.file].base64, content.page)
            words = _read(speaker, content.caption, file)
        else:
            words = _read(speaker, content)
        parts[name] = Printed(part.section, words, rows, drawn)
    return parts


def _read(speaker: Speaker, *cells: Cell) -> str:
    return "\t".join("−" if cell is None else speaker.line(_uncounted(cell)) for cell in cells)


def _uncounted(words: Words) -> Words:
    """Without the numbers of tables, figures, sections, pages and cases."""
    if isinstance(words, Markup):
        return LINK.sub("", words)
    if isinstance(words, Tagged):
        counts = isinstance(words.words, Phrase) and words.words.message in COUNTED
        tag = "" if counts or CASE_NUMBER.fullmatch(words.tag) else words.tag
        return Phrase("{tag} {words}", {"tag": tag, "words": _uncounted(words.words)})
    if isinstance(words, Phrase):
        values = {name: _uncounted(value) for name, value in words.values.items()}
        if NUMBERED_CASE.search(words.message):
            values["number"] = ""
        return Phrase(words.message, values)
    return words
