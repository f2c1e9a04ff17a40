import io

import pytest
from pypdf import PdfReader

import booklet
from booklet.document.pdf import pdf_bytes
from tests.ships import COASTER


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
