"""The composed booklet as a PDF."""

import gc
import logging
from base64 import b64decode
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from dataclasses import replace
from functools import cache, partial
from io import BytesIO, StringIO
from typing import Any

from pypdf import PageObject, PdfReader, PdfWriter

from booklet.document import fonts
from booklet.document.attachments import attach
from booklet.document.bounded import GIGABYTE, Exceeded, Failed, bounded
from booklet.document.composition import Composition, compose
from booklet.document.figures.canvas import drawn
from booklet.document.glyphs import without_code_zero
from booklet.document.insets import set_in, written
from booklet.errors import InputError, Problem
from booklet.results import Results
from booklet.workers import ALONE, Workers

NO_PANGO = (
    "the PDF needs Pango, which is not installed. Debian and Ubuntu: `apt-get install "
    "libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0`; macOS: `brew install pango`; "
    "elsewhere: `conda install -c conda-forge pango`"
)
TEMPLATE_SECONDS = 60  # of the processor's
TEMPLATE_MEMORY = 2 * GIGABYTE
LONGEST_HTML = 50_000_000


def typesetter() -> Any:
    try:
        with redirect_stdout(StringIO()):  # it prints its own advice there
            import weasyprint
    except OSError as error:
        raise InputError(NO_PANGO) from error
    return weasyprint


def pdf_bytes(results: Results, lang: str, workers: Workers = ALONE) -> bytes:
    try_templates(results, lang)
    composition = compose(results, lang)
    diagrams = workers.start(partial(_diagrams, results, lang))
    own_material = bool(results.enclosures.files or results.enclosures.templates)
    with _complaints_fail(own_material), _no_collection():
        document = laid_out(composition, results)
        archival = results.kind == "booklet"
        text = document.write_pdf(pdf_variant="pdf/a-3b" if archival else None)
        anchors = [page.anchors for page in document.pages]
        writer = set_in(text, anchors, _insets(composition, results, diagrams()))
        if archival:
            _without_smoothing(writer)
            attach(writer, results, lang)
        return written(writer)


def _without_smoothing(writer: PdfWriter) -> None:
    """PDF/A forbids a picture to ask for it."""
    for each in writer._objects:
        if isinstance(each, dict):
            each.pop("/Interpolate", None)


def try_templates(results: Results, lang: str) -> None:
    """A yard's templates first run where they can be stopped."""
    if not results.enclosures.templates:
        return
    try:
        bounded(partial(_try, replace(results, model={}), lang), TEMPLATE_SECONDS, TEMPLATE_MEMORY)
    except (Exceeded, Failed):
        message = (
            "the templates take more time, memory or pages than any booklet needs: "
            "look for a loop that has no end, or remove them"
        )
        raise InputError([Problem(message, key="document.templates")]) from None


def _try(results: Results, lang: str) -> None:
    if len(compose(results, lang).html) > LONGEST_HTML:
        raise MemoryError


def _diagrams(results: Results, lang: str) -> bytes:
    """It composes for itself, because it may run in another process."""
    composition = compose(results, lang)
    return drawn(composition.outline.drawings.values(), composition.speaker)


def _insets(composition: Composition, results: Results, diagrams: bytes) -> dict[str, PageObject]:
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


def laid_out(composition: Composition, results: Results) -> Any:
    """WeasyPrint's Document."""
    if missing := fonts.unprintable(composition.html):
        listed = ", ".join(f"“{character}” (U+{ord(character):04X})" for character in missing)
        raise InputError(f"the booklet's fonts cannot print {listed}. Reword the text that has it")
    weasyprint = typesetter()
    from weasyprint.text.fonts import FontConfiguration

    class Assets(weasyprint.urls.URLFetcher):  # type: ignore[name-defined,misc]
        """Serves the booklet's fonts and enclosures. Nothing else is read or fetched."""

        def fetch(self, url: str, headers: object = None) -> Any:
            kind, _, name = url.removeprefix("asset:").partition("/")
            if kind == "font":
                body, media_type = fonts.files()[name].read_bytes(), "font/ttf"
            elif kind == "file":
                file = list(results.enclosures.files.values())[int(name)]
                body, media_type = b64decode(file.base64), file.media_type
            elif url.startswith("data:"):
                return super().fetch(url)
            else:
                raise ValueError("a booklet reads nothing but its own assets")
            return weasyprint.urls.URLFetcherResponse(url, body, {"Content-Type": media_type})

    with fonts.none_of_the_machines():
        configuration = FontConfiguration()
    page = weasyprint.HTML(string=composition.html, url_fetcher=Assets())
    return page.render(font_config=configuration)


@contextmanager
def _no_collection() -> Iterator[None]:
    """Layout makes millions of objects and keeps them. Searching them for cycles costs a fifth of
    the time, and frees little."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


class _Collector(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.messages: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        self.messages.append(record.getMessage())


@contextmanager
def _complaints_fail(own_material: bool) -> Iterator[None]:
    """WeasyPrint only logs a drawing or a glyph that it left out. A booklet with a hole in it must
    not be written."""
    logger, collector = logging.getLogger("weasyprint"), _Collector()
    logger.addHandler(collector)
    try:
        yield
    finally:
        logger.removeHandler(collector)
    complaints = "; ".join(dict.fromkeys(collector.messages))
    if complaints and own_material:
        cure = "Check the logo, the attachments and the templates under `document`"
        raise InputError(f"the PDF would be incomplete: {complaints}. {cure}")
    if complaints:
        raise RuntimeError(f"the PDF would be incomplete: {complaints}")
