import io
from types import SimpleNamespace

import pytest
from pypdf import PdfReader

import booklet
from booklet.document import gatherings
from booklet.document.pdf import pdf_bytes
from tests.ships import COASTER, Box


@pytest.fixture(scope="session")
def coaster():
    """Slow to make, so the tests that use it are marked to run in one process."""
    return booklet.analyse(booklet.load(COASTER))


@pytest.fixture(scope="session")
def coaster_pdf(coaster):
    return PdfReader(io.BytesIO(pdf_bytes(coaster, "en")))


@pytest.fixture(scope="session")
def coaster_pages(coaster_pdf):
    """The text of each page, line by line."""
    return [page.extract_text() for page in coaster_pdf.pages]


@pytest.fixture(scope="session")
def gathered(tmp_path_factory):
    """A box's booklet, made by one process, in gatherings so short that it has many."""
    folder, size = tmp_path_factory.mktemp("gathered"), 30_000
    box = Box(folder, document={"date": "2026-12-01"})
    path = box.write(box.loaded(5, 7), box.loaded(4, 6, id="b"))
    results = booklet.analyse(booklet.load(path))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(gatherings, "SIZE", size)
        booklet.render(results, folder / "booklet.pdf", lang="ru")
    pdf = (folder / "booklet.pdf").read_bytes()
    return SimpleNamespace(path=path, results=results, size=size, lang="ru", pdf=pdf)
