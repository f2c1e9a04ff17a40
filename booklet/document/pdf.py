"""The composed booklet as a PDF."""

import gc
import logging
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from io import BytesIO, StringIO
from typing import Any

from pypdf import PdfReader

from booklet.document import fonts
from booklet.document.composition import Composition, compose
from booklet.document.figures.canvas import drawn
from booklet.document.insets import with_insets
from booklet.errors import InputError
from booklet.results import Results

NO_PANGO = (
    "the PDF needs Pango, which is not installed. Debian and Ubuntu: `apt-get install "
    "libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0`; macOS: `brew install pango`; "
    "elsewhere: `conda install -c conda-forge pango`"
)


def typesetter() -> Any:
    try:
        with redirect_stdout(StringIO()):  # it prints its own advice there
            import weasyprint
    except OSError as error:
        raise InputError(NO_PANGO) from error
    return weasyprint


def pdf_bytes(results: Results, lang: str) -> bytes:
    composition = compose(results, lang)
    drawings = composition.outline.drawings
    with _complaints_fail(), _no_collection():
        document = laid_out(composition)
        text = document.write_pdf()
        sheets = PdfReader(BytesIO(drawn(drawings.values(), composition.speaker))).pages
        frames = {f"frame-{anchor}": sheet for anchor, sheet in zip(drawings, sheets, strict=True)}
        return with_insets(text, [page.anchors for page in document.pages], frames)


def laid_out(composition: Composition) -> Any:
    """WeasyPrint's Document."""
    if missing := fonts.unprintable(composition.html):
        listed = ", ".join(f"“{character}” (U+{ord(character):04X})" for character in missing)
        raise InputError(f"the booklet's fonts cannot print {listed}. Reword the text that has it")
    weasyprint = typesetter()
    from weasyprint.text.fonts import FontConfiguration

    class Assets(weasyprint.urls.URLFetcher):  # type: ignore[name-defined,misc]
        """Serves the booklet's own fonts. Nothing else is ever read or fetched."""

        def fetch(self, url: str, headers: object = None) -> Any:
            kind, _, name = url.removeprefix("asset:").partition("/")
            if kind == "font":
                body, media_type = fonts.files()[name].read_bytes(), "font/ttf"
            else:
                raise ValueError("a booklet reads nothing but its own assets")
            return weasyprint.urls.URLFetcherResponse(url, body, {"Content-Type": media_type})

    page = weasyprint.HTML(string=composition.html, url_fetcher=Assets())
    return page.render(font_config=FontConfiguration())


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
def _complaints_fail() -> Iterator[None]:
    """WeasyPrint only logs a drawing or a glyph that it left out. A booklet with a hole in it must
    not be written."""
    logger, collector = logging.getLogger("weasyprint"), _Collector()
    logger.addHandler(collector)
    try:
        yield
    finally:
        logger.removeHandler(collector)
    if collector.messages:
        raise RuntimeError("the PDF is incomplete: " + "; ".join(dict.fromkeys(collector.messages)))
