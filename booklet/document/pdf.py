"""The composed booklet as a PDF."""

from base64 import b64decode
from dataclasses import replace
from functools import cache, partial
from io import BytesIO
from weakref import WeakValueDictionary

from pypdf import PageObject, PdfReader, PdfWriter

from booklet.boat_results import AnyResults
from booklet.document.attachments import attach, carried
from booklet.document.bounded import GIGABYTE, Exceeded, Failed, bounded
from booklet.document.composition import compose
from booklet.document.figures.canvas import drawn
from booklet.document.gatherings import divided, gathered, placed
from booklet.document.glyphs import without_code_zero
from booklet.document.insets import set_in, written
from booklet.document.layout import complaints_fail, laid_out
from booklet.document.pdf_objects import dictionaries
from booklet.document.templating import Composition
from booklet.errors import InputError, Problem
from booklet.workers import ALONE, Workers, no_collection

TEMPLATE_SECONDS = 60  # of the processor's
TEMPLATE_MEMORY = 2 * GIGABYTE
LONGEST_HTML = 50_000_000
# By identity and language: a template may do anything with other results, however alike.
_TRIED: WeakValueDictionary[tuple[int, str], AnyResults] = WeakValueDictionary()


def pdf_bytes(results: AnyResults, lang: str, workers: Workers = ALONE) -> bytes:
    try_templates(results, lang)
    composition = compose(results, lang)
    archival = results.kind in ("booklet", "boat")
    variant = "pdf/a-3b" if archival else None
    # A yard's templates may break the pages anywhere.
    runs = [composition.html] if results.enclosures.templates else divided(composition.html)
    spine, gatherings = gathered(runs, variant, workers)
    diagrams = workers.start(partial(_diagrams, replace(results, model={}), lang))
    attached = workers.start(partial(carried, results, lang)) if archival else None
    files = list(results.enclosures.files.values())
    with complaints_fail(bool(files or results.enclosures.templates)), no_collection():
        document = laid_out(spine, files, any_html=bool(results.enclosures.templates))
        bodies = placed(gatherings, document.pages)
        text = document.write_pdf(pdf_variant=variant)
        anchors = [page.anchors for page in document.pages]
        writer = set_in(text, anchors, _insets(composition, results, diagrams()), bodies)
        if attached:
            _without_smoothing(writer)
            attach(writer, attached(), results.vessel.document.date)
        return written(writer)


def _without_smoothing(writer: PdfWriter) -> None:
    """PDF/A forbids a picture to ask for it."""
    for each in dictionaries(writer):
        each.pop("/Interpolate", None)


def try_templates(results: AnyResults, lang: str) -> None:
    """A yard's templates first run where they can be stopped. Asking again costs nothing."""
    if not results.enclosures.templates or (id(results), lang) in _TRIED:
        return
    try:
        bounded(partial(_try, replace(results, model={}), lang), TEMPLATE_SECONDS, TEMPLATE_MEMORY)
    except (Exceeded, Failed):
        message = (
            "the templates take more time, memory or pages than any booklet needs: "
            "look for a loop that has no end, or remove them"
        )
        raise InputError([Problem(message, key="document.templates")]) from None
    _TRIED[id(results), lang] = results


def _try(results: AnyResults, lang: str) -> None:
    if len(compose(results, lang).html) > LONGEST_HTML:
        raise MemoryError


def _diagrams(results: AnyResults, lang: str) -> bytes:
    """It composes for itself, because it may run in another process."""
    composition = compose(results, lang, once=True)
    return drawn(composition.outline.drawings.values(), composition.speaker)


def _insets(
    composition: Composition, results: AnyResults, diagrams: bytes
) -> dict[str, PageObject]:
    """The diagrams and the pages of attached PDFs, by the name of the frame that each goes in."""
    outline, files = composition.outline, results.enclosures.files
    drawings = PdfReader(BytesIO(diagrams)).pages if outline.drawings else []
    without_code_zero(drawings)
    pages = dict(zip(outline.drawings, drawings, strict=True))
    attached = cache(lambda name: PdfReader(BytesIO(b64decode(files[name].base64))))
    for anchor, sheet in outline.sheets.items():
        if sheet.image is None:
            pages[anchor] = attached(sheet.file).pages[sheet.page]
    return {f"frame-{anchor}": page for anchor, page in pages.items()}
