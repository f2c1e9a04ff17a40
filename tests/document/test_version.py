"""Every kind of document names the version of the program, stamped or not."""

import io
import re
from dataclasses import replace

import pytest
from pypdf import PdfReader
from python_calamine import CalamineWorkbook

import booklet
from booklet.analysis.damage.information import DamageAnalysis
from booklet.document import vocabulary, workbook
from booklet.document.composition import compose
from booklet.document.damage import board
from booklet.document.figures.canvas import drawn
from booklet.document.speaker import Speaker
from booklet.inspection.picture import picture_bytes
from booklet.revision.report import composed
from booklet.text import phrase
from tests.boats.pages import cruiser
from tests.damage.barge import MIDDLE
from tests.ships import Box, thin_tables

PROGRAM = f"stability-booklet {booklet.__version__}"


@pytest.fixture(scope="module")
def documents(tmp_path_factory):
    box = Box(tmp_path_factory.mktemp("ship"), summer=4.2, compartments=[MIDDLE])
    with thin_tables():
        analysis = box.analysis(box.loaded(4, 7))
        return {
            "booklet": analysis.results(),
            "inclining": analysis.results("inclining"),
            "damage": DamageAnalysis(analysis).results(()),
            "boat": cruiser(tmp_path_factory.mktemp("boat")),
        }


@pytest.fixture(params=[True, False], ids=["stamped", "clean"])
def stamped(request, monkeypatch):
    for module in (vocabulary, workbook, board):
        monkeypatch.setattr(module, "stamps", lambda _: [phrase("DRAFT")] * request.param)
    return request.param


def footer(composition):
    """It runs on every page, a unit's too."""
    return re.search(r'<div id="footer-left">(.*?)</div>', composition.html, re.S)[1]


@pytest.mark.parametrize("kind", vocabulary.TITLES)
def test_on_every_page(documents, stamped, kind):
    text = footer(compose(documents[kind], "en", once=True))
    assert PROGRAM in text
    assert ("DRAFT" in text) is stamped


def test_on_every_sheet_of_a_workbook(documents, stamped):
    content = workbook.workbook_bytes(documents["boat"], "en")
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    (marks,) = {
        book.get_sheet_by_name(name, load_merged_cells=False).to_python()[1][0]
        for name in book.sheet_names[1:]
    }
    assert PROGRAM in marks
    assert ("DRAFT" in marks) is stamped


def test_on_the_operational_board(documents, stamped):
    (page,) = PdfReader(io.BytesIO(drawn([board.board(documents["damage"])], Speaker("en")))).pages
    text = page.extract_text()
    assert PROGRAM in text
    assert ("DRAFT" in text) is stamped


def test_a_comparison_names_the_version_that_compared(documents):
    old = replace(documents["boat"], program="0.0.1")
    assert PROGRAM in footer(composed(old, old, booklet.compare(old, old), "en"))


def test_on_the_picture_of_the_model(tmp_path):
    picture = picture_bytes(booklet.load(Box(tmp_path).write()), "pdf")
    assert PROGRAM in PdfReader(io.BytesIO(picture)).pages[0].extract_text()
