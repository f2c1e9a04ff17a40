"""The pages of a PDF against those that the results give.

All that can put ink on a page is compared: its commands, the fonts, diagrams and pictures that they
call on, and what lies over it. The text is read only to say what differs.
"""

import hashlib
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from io import BytesIO
from itertools import zip_longest
from pathlib import Path
from typing import Any

from pypdf import PageObject, PdfReader
from pypdf.generic import (
    ByteStringObject,
    ContentStream,
    DecodedStreamObject,
    IndirectObject,
    StreamObject,
    TextStringObject,
)

from booklet.archive.differences import Difference
from booklet.archive.reading import opened
from booklet.boat_results import AnyResults
from booklet.document.insets import commands_of
from booklet.document.pdf import pdf_bytes

MOST_LINES = 50  # that are told of one page
# Of a page whose words and figures are the same, and in the same order.
MOVED = "it reads the same, but something is moved, drawn or painted over it"
REDRAWN = "a diagram or a picture differs"
_NAME = re.compile(rb"/[^\s/\[\]()<>{}%]+")
_PACKING = {"/Length", "/Filter", "/DecodeParms"}
_LINKS = {"/Parent", "/P", "/StructParents", "/StructParent"}
# Of the catalogue: what changes no page. Layers, forms and scripts do.
_UNSEEN = {"/Pages", "/AF", "/Outlines", "/Metadata", "/Lang", "/Version", "/PageMode", "/Names"}


def in_pages(path: Path, results: AnyResults, lang: str) -> list[Difference]:
    """A stranger's pages may unpack or nest without end: run it within bounds."""
    expected = PdfReader(BytesIO(pdf_bytes(results, lang)))
    with opened(path, pages=True) as archive:
        return list(between(archive.reader, expected))


@dataclass(frozen=True)
class _Look:
    """Digests of what decides how a page looks."""

    commands: bytes
    drawings: bytes  # and whatever else the commands call on, but the fonts
    fonts: bytes
    sheet: bytes  # its size, turn and cropping
    annotations: frozenset[bytes]


class _Digests:
    """Of objects by their meaning, however they are numbered and packed."""

    def __init__(self) -> None:
        self._known: dict[tuple[int, int], bytes] = {}

    def of(self, value: Any) -> bytes:
        if isinstance(value, IndirectObject):
            place = value.idnum, value.generation
            if place not in self._known:
                self._known[place] = b"itself"
                self._known[place] = self.of(value.get_object())
            return self._known[place]
        return hashlib.sha256(b"".join(self._parts(value))).digest()

    def _parts(self, value: Any) -> Iterator[bytes]:
        if isinstance(value, dict):
            left_out = _LINKS
            if isinstance(value, StreamObject):
                yield hashlib.sha256(value.get_data()).digest()
                left_out = _LINKS | _PACKING
            for name in sorted(value.keys() - left_out):
                yield self.of(name) + self.of(dict.__getitem__(value, name))
        elif isinstance(value, list | tuple):
            yield b"["
            yield from map(self.of, value)
        elif isinstance(value, TextStringObject | ByteStringObject):
            yield b"(" + value.original_bytes
        elif isinstance(value, int | float):
            yield repr(float(value)).encode()
        else:
            yield ascii(value).encode()

    def look(self, page: PageObject) -> _Look:
        commands = commands_of(page)
        called = {name.decode("latin-1") for name in _NAME.findall(commands)}
        # The pages share one list of resources, so each is judged by those that it uses.
        used = {
            kind: {
                name: each
                for name, each in group.get_object().items()
                if name in called or name.startswith("/Default")
            }
            for kind, group in _inner(page, "/Resources", {}).items()
            if kind != "/ProcSet"
        }
        fonts = used.pop("/Font", {})
        sheet = {k: v for k, v in page.items() if k not in ("/Contents", "/Resources", "/Annots")}
        return _Look(
            hashlib.sha256(commands).digest(),
            self.of({kind: group for kind, group in used.items() if group}),
            self.of(fonts),
            self.of(sheet),
            frozenset(map(self.of, _inner(page, "/Annots", []))),
        )


def _inner(keys: Any, name: str, default: Any) -> Any:
    return keys.get(name).get_object() if name in keys else default


def _operations(page: PageObject) -> list[Any]:
    stream = DecodedStreamObject()
    stream.set_data(commands_of(page))
    return ContentStream(stream, None, "bytes").operations


def _alike(one: Any, other: Any) -> bool:
    """Another program may have written the same commands with other spacing, and fewer digits."""
    if isinstance(one, list | tuple) and isinstance(other, list | tuple):
        return len(one) == len(other) and all(map(_alike, one, other))
    if isinstance(one, int | float) and isinstance(other, int | float):
        return math.isclose(one, other, rel_tol=1e-6)
    return type(one) is type(other) and bool(one == other)


def between(found: PdfReader, expected: PdfReader) -> Iterator[Difference]:
    own, theirs = _Digests(), _Digests()
    yield from _whole_file(found, expected, own, theirs)
    looks = [own.look(page) for page in found.pages]
    due = [theirs.look(page) for page in expected.pages]
    other_fonts, differences = [], []
    for index, place in _paired(looks, due):
        if index is None:
            assert place is not None
            differences.append(Difference("pages", "it is missing from the PDF", page=place + 1))
        elif place is None:
            differences.append(Difference("pages", "it has been added", page=index + 1))
        else:
            pages = found.pages[index], expected.pages[place]
            differences += _on_page(index + 1, *pages, looks[index], due[place])
            if looks[index].fonts != due[place].fonts:
                other_fonts.append(index + 1)
    yield from differences
    # One font serves every page and holds only the signs in use, so other text alters it too.
    if other_fonts and not differences:
        message = f"a font differs, and may show other signs, on {len(other_fonts)} pages from this"
        yield Difference("pages", message, page=other_fonts[0])


def _whole_file(
    found: PdfReader, expected: PdfReader, own: _Digests, theirs: _Digests
) -> Iterator[Difference]:
    catalogue, due = found.root_object, expected.root_object
    added = set(_inner(catalogue, "/Names", {})) - {"/Dests", "/EmbeddedFiles"}
    for name in catalogue.keys() - _UNSEEN:
        if own.of(catalogue.get(name)) != theirs.of(due.get(name)):
            added.add(name)
    for name in sorted(added):
        message = "the PDF has a setting, a form, a layer or a script that may change its pages"
        yield Difference("pages", message, key=str(name))


def _paired(looks: list[_Look], due: list[_Look]) -> Iterator[tuple[int | None, int | None]]:
    """So that one page taken out does not put all the rest at fault."""
    own, theirs = ([look.commands for look in each] for each in (looks, due))
    for _, start, end, first, last in SequenceMatcher(None, own, theirs, False).get_opcodes():
        yield from zip_longest(range(start, end), range(first, last))


def _on_page(
    number: int, page: PageObject, expected: PageObject, look: _Look, due: _Look
) -> Iterator[Difference]:
    def difference(message: str) -> Difference:
        return Difference("pages", message, page=number)

    rewritten = look.commands != due.commands and not _alike(*map(_operations, (page, expected)))
    if rewritten or look.drawings != due.drawings:
        lines = list(_in_text(number, page, expected))
        yield from lines[:MOST_LINES]
        if lines[MOST_LINES:]:
            yield difference(f"and {len(lines) - MOST_LINES} more lines differ")
        elif not lines and rewritten:
            yield difference(MOVED)
        elif not lines:
            yield difference(REDRAWN)
    if look.sheet != due.sheet:
        yield difference("it is cropped, turned or shown otherwise")
    if look.annotations - due.annotations:
        yield difference("an annotation lies over it, such as a note, a stamp or another link")


def _in_text(number: int, page: PageObject, expected: PageObject) -> Iterator[Difference]:
    own, due = (
        [" ".join(line.split()) for line in each.extract_text().splitlines() if line.strip()]
        for each in (page, expected)
    )
    if " ".join(own) == " ".join(due):  # another typesetter may only break the lines elsewhere
        return
    for change, start, end, first, last in SequenceMatcher(None, own, due, False).get_opcodes():
        if change != "equal":
            for line, other in zip_longest(own[start:end], due[first:last], fillvalue=""):
                yield Difference("pages", "its text differs", None, number, line, other)
