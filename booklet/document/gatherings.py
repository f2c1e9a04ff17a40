"""A long booklet is laid out in gatherings: runs of whole pages, side by side on several cores.

Each is freed before the next, so memory does not grow with the booklet. What needs page numbers is
laid out last, as the spine: the contents, the closing table, and an empty page with its heading
and footer for each page of a gathering.
"""

import gc
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from io import BytesIO
from types import SimpleNamespace
from typing import Any

from pypdf import PdfReader

from booklet.document.insets import POINTS, Body, Frame
from booklet.document.layout import complaints_fail, laid_out
from booklet.workers import Workers, no_collection

SIZE = 120_000  # characters of HTML: some fifteen pages. Each gathering embeds its own fonts

_BOX = re.compile(r"<(/?)(?:div|section|table|figure|h1|h2)\b([^>]*)>")
_BREAKS = re.compile(r'<h1 |<h2 [^>]*"new-page|<section class="form"|<div class="sheet')
_OF_THE_SPINE = re.compile(r'class="(?:page-of|contents|title-page|sheet)')
# Its places in the spine have the headings, the footers, the mirrored margins and the blank pages.
_BARE = """
@page :left, :right {
  margin-left: 20mm; margin-right: 15mm;
  @top-left { content: none; } @top-right { content: none; }
  @bottom-left { content: none; } @bottom-right { content: none; }
}
.form { break-before: page; }
"""
# WeasyPrint makes a box of each, only to drop it.
_IDLE_SPACE = re.compile(r"(?<=>)\n+(?=</?(?:t[rdh]|table|thead|tbody|colgroup|div|figure)\b)")
_FORM = '<section class="form">'
_STYLED = re.compile(r'<(table|col)(?: class="([^"]*)")? style="([^"]*)">')


class Gathering(str):
    """A whole HTML document, of pages that can be laid out alone."""

    __slots__ = ()


@dataclass(frozen=True)
class Leaf:
    """What a page of a gathering has besides its ink, in WeasyPrint's terms."""

    anchors: dict[str, Frame]
    links: list[tuple[str, str, Frame]]
    bookmarks: list[tuple[int, str, tuple[float, float], str]]


@dataclass(frozen=True)
class Printed:
    pdf: bytes
    leaves: list[Leaf]
    left: float  # of the text, in pixels


def divided(html: str) -> list[str]:
    """In order: the pieces of the spine, and the gatherings between them."""
    if len(html) < 2 * SIZE:
        return [html]
    head = html[: html.index("</head>")]
    bilingual = re.findall(r'<body class="([^"]*)"', html)[0]
    opening = f'{head}<style>{_BARE}</style></head><body id="gathering" class="{bilingual}">'
    first, *middle, last = _chapters(html)
    pieces, run = [first], ""
    for chapter in (*middle, last):
        in_spine = chapter is last or _OF_THE_SPINE.search(chapter)
        if run and (in_spine or len(run) + len(chapter) / 2 > SIZE):
            pieces.append(Gathering(opening + run) if len(run) > SIZE / 10 else run)
            run = ""
        if in_spine:
            pieces.append(chapter)
        else:
            run += chapter
    return pieces


def _chapters(html: str) -> Iterator[str]:
    """Cut where the body itself begins a new page."""
    start = depth = 0
    for tag in _BOX.finditer(html, html.index("</head>")):
        if not depth and _BREAKS.match(tag[0]):
            yield html[start : tag.start()]
            start = tag.start()
        depth += -1 if tag[1] else 1
    yield html[start:]


def gathered(pieces: list[str], variant: str | None, workers: Workers) -> tuple[str, list[Printed]]:
    """The HTML of the spine, and each gathering."""
    longest_first = sorted(dict.fromkeys(pieces), key=_labour, reverse=True)
    started = {
        piece: workers.start(partial(_printed, piece, variant))
        for piece in longest_first
        if isinstance(piece, Gathering)
    }
    done: dict[str, Printed] = {piece: result() for piece, result in started.items()}
    spine, gatherings = [], []
    for piece in pieces:
        if piece in done:
            gatherings.append(done[piece])
        spine.append(_places(len(gatherings) - 1, done[piece]) if piece in done else piece)
    return "".join(spine), gatherings


def _labour(html: str) -> int:
    """A tag takes as long to lay out as some forty characters of figures."""
    return len(html) + 40 * html.count("<")


def _printed(html: str, variant: str | None) -> Printed:
    first, *forms = _with_classes(_IDLE_SPACE.sub("", html)).split(_FORM)
    marks = (f'{_FORM}<div id="form-{number}"></div>{form}' for number, form in enumerate(forms))
    marked = first + "".join(marks)
    with complaints_fail(own_material=False), no_collection():
        document, leaves = laid_out(marked), []
        left = document.pages[0].anchors["gathering"][0]
        for page in document.pages:
            leaves.append(Leaf(page.anchors, [link[:3] for link in page.links], page.bookmarks))
            page.anchors, page.links, page.bookmarks = {}, [], []
        pdf = document.write_pdf(pdf_variant=variant, uncompressed_pdf=True)  # `set_in` packs it
        del document, page
        gc.collect(0)  # all of it is young, since nothing was collected meanwhile
    return Printed(pdf, leaves, left)


def _with_classes(html: str) -> str:
    """In place of the tables' own styles. WeasyPrint then finds the styles of like cells once for
    all like tables, and not once for each."""
    names: dict[str, str] = {}

    def classed(tag: re.Match[str]) -> str:
        name = names.setdefault(tag[3], f"styled-{len(names)}")
        return f'<{tag[1]} class="{tag[2] or ""} {name}">'

    html = _STYLED.sub(classed, html)
    rules = "".join(f".{name} {{ {style} }}" for style, name in names.items())
    return html.replace("</head>", f"<style>{rules}</style></head>", 1)


def _places(number: int, gathering: Printed) -> str:
    """An empty page for each leaf, with the anchors whose pages the spine may ask for."""
    places, seen = [], set[str]()
    for index, leaf in enumerate(gathering.leaves):
        new = [name for name in leaf.anchors if name not in seen]
        seen.update(new)
        kind = "place form" if any(name.startswith("form-") for name in new) else "place"
        marks = "".join(f'<div id="{name}"></div>' for name in new if name.startswith("part-"))
        places.append(f'<div class="{kind}" id="place-{number}-{index}">{marks}</div>')
    return "".join(places)


def placed(gatherings: Sequence[Printed], pages: Sequence[Any]) -> dict[int, Body]:
    """By page of the spine. Those pages get the anchors, links and bookmarks of their leaves."""
    places = {name: index for index, page in enumerate(pages) for name in page.anchors}
    bodies = {}
    for number, gathering in enumerate(gatherings):
        inked = PdfReader(BytesIO(gathering.pdf)).pages
        for index, (leaf, ink) in enumerate(zip(gathering.leaves, inked, strict=True)):
            name = f"place-{number}-{index}"
            page = pages[places[name]]
            shift = page.anchors.pop(name)[0] - gathering.left  # the margins are mirrored
            page.anchors |= {
                name: _moved(frame, shift)
                for name, frame in leaf.anchors.items()
                if name.startswith(("part-", "frame-"))
            }
            page.links += [
                (kind, target, _moved(frame, shift), SimpleNamespace())
                for kind, target, frame in leaf.links
            ]
            page.bookmarks += [
                (level, label, (x + shift, y), state)
                for level, label, (x, y), state in leaf.bookmarks
            ]
            bodies[places[name]] = Body(ink, POINTS * shift)
    return bodies


def _moved(frame: Frame, shift: float) -> Frame:
    left, top, right, bottom = frame
    return left + shift, top, right + shift, bottom
