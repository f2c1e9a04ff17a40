"""One small booklet for all these tests, and ways to alter it as another program would."""

from dataclasses import replace
from io import BytesIO

import pytest
from pypdf import PdfReader, PdfWriter
from pypdf.generic import NameObject

import booklet
from booklet.document.pdf import pdf_bytes
from booklet.results import Since
from tests.ships import Box

# Three pages: a whole booklet would take ten times as long to set.
TEMPLATE = """{% extends "page.html" %}{% block body %}
{% from "macros.html" import drawing %}
<p>Light ship {{ "%.1f" % results.lightship.mass }} t</p>
<p style="break-before: page">GM {{ "%.3f" % results.cases[0].gm }} m</p>
<div style="break-before: page">{{ drawing(figures.cross_curves()) }}</div>
{% endblock %}"""
HULL = "x,0,4\n0,4,4\n30,4,4\n"


class Booklet:
    def __init__(self, folder):
        self.folder = folder
        for name, text in {"lines/корпус.csv": HULL, "yard/booklet.html": TEMPLATE}.items():
            (folder / name).parent.mkdir()
            (folder / name).write_text(text, "utf-8")
        (folder / "barge").mkdir()
        box = Box(
            folder / "barge",
            length=30,
            breadth=8,
            depth=4,
            summer=2.2,
            hull={"box": None, "offsets": "../lines/корпус.csv"},
            document={"date": "2026-12-01", "templates": str(folder / "yard")},
        )
        results = booklet.analyse(booklet.load(box.write(box.loaded(2, 2.5))))
        self.results = replace(results, since=Since("B-1", "A", ()))
        self.path = folder / "booklet.pdf"
        self.path.write_bytes(pdf_bytes(self.results, "ru"))
        self.files = {name: each[0] for name, each in PdfReader(self.path).attachments.items()}

    def writer(self):
        return PdfWriter(clone_from=BytesIO(self.path.read_bytes()))

    def saved(self, writer):
        writer.write(path := self.folder / "altered.pdf")
        return path

    def with_files(self, files):
        """None takes one out."""
        writer = self.writer()
        del writer.root_object["/Names"][NameObject("/EmbeddedFiles")]
        for name, content in (self.files | files).items():
            if content is not None:
                writer.add_attachment(name, content)
        return self.saved(writer)

    def edited(self, name, old, new):
        assert old.encode() in self.files[name]
        return {name: self.files[name].replace(old.encode(), new.encode(), 1)}


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    return Booklet(tmp_path_factory.mktemp("archive"))
