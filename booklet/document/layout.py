"""HTML laid out as pages, by WeasyPrint."""

import logging
import os
import re
import sys
import weakref
from base64 import b64decode
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, redirect_stdout
from functools import cache
from io import StringIO
from pathlib import Path
from shutil import rmtree
from tempfile import mkdtemp
from typing import Any

from booklet.document import fonts
from booklet.errors import InputError
from booklet.results import Enclosure

NO_PANGO = (
    "the PDF needs Pango, which is not installed. Debian and Ubuntu: `apt-get install "
    "libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0`; macOS: `brew install pango`; "
    "Windows and elsewhere: `conda install -c conda-forge pango`, with this program in the same "
    "environment. `booklet build --no-pdf` writes the results and the workbook without it"
)
# WeasyPrint's default rules for lists, notes and inputs. It tries them on every element, and
# makes six styles for each, in case it should have a marker or be a footnote.
_UNUSED_DEFAULTS = re.compile(r"^(?:::|\[dir|:is\((?:dir|input)).*}$", re.MULTILINE)


def typesetter() -> Any:
    # On Windows, WeasyPrint looks neither along PATH nor where conda puts Pango.
    if any((of_conda := Path(sys.base_prefix, "Library", "bin")).glob("pango*.dll")):
        os.environ.setdefault("WEASYPRINT_DLL_DIRECTORIES", str(of_conda))
    try:
        with redirect_stdout(StringIO()):  # it prints its own advice there
            import weasyprint
    except OSError as error:
        raise InputError(NO_PANGO) from error
    return weasyprint


@cache
def _lean_defaults() -> Any:
    from weasyprint.html import UA

    return typesetter().CSS(string=_UNUSED_DEFAULTS.sub("", UA))


def laid_out(html: str, files: Sequence[Enclosure] = (), *, any_html: bool = False) -> Any:
    """WeasyPrint's Document. Without `any_html`, it has no lists, footnotes or inputs."""
    fonts.refuse_unprintable(html)
    html = html.replace("\u2028", "\n")  # a word processor's line break, which WeasyPrint lacks
    weasyprint = typesetter()
    from weasyprint.text.fonts import FontConfiguration

    class Assets(weasyprint.urls.URLFetcher):  # type: ignore[name-defined,misc]
        """Serves the booklet's fonts and enclosures. Nothing else is read or fetched."""

        def fetch(self, url: str, headers: object = None) -> Any:
            kind, _, name = url.removeprefix("asset:").partition("/")
            if kind == "font":
                body, media_type = fonts.files()[name].read_bytes(), "font/ttf"
            elif kind == "file":
                file = files[int(name)]
                body, media_type = b64decode(file.base64), file.media_type
            elif url.startswith("data:"):
                return super().fetch(url)
            else:
                raise ValueError("a booklet reads nothing but its own assets")
            return weasyprint.urls.URLFetcherResponse(url, body, {"Content-Type": media_type})

    with fonts.none_of_the_machines():
        configuration = FontConfiguration()
    configuration._folder = Path(mkdtemp(prefix="booklet-", dir=fonts.scratch()))
    # Its own `__del__` does not run if it lasts until the process ends.
    weakref.finalize(configuration, rmtree, configuration._folder, ignore_errors=True)
    page = weasyprint.HTML(string=html, url_fetcher=Assets())
    if not any_html:
        page._ua_stylesheets = lambda forms=False: [_lean_defaults()]
    return page.render(font_config=configuration)


class _Collector(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.messages: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        self.messages.append(record.getMessage())


@contextmanager
def complaints_fail(own_material: bool) -> Iterator[None]:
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
