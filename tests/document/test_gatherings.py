import io

from pypdf import PdfReader

import booklet
from booklet.document import gatherings, pdf
from booklet.document.composition import compose
from booklet.document.pdf import pdf_bytes
from tests.ships import Box


def appearance(content):
    reader = PdfReader(io.BytesIO(content))

    def place(target):
        page = reader.get_destination_page_number(target)
        return page, round(target.left, 2), round(target.top, 2)

    def outline(entries):
        return [outline(e) if isinstance(e, list) else (e.title, place(e)) for e in entries]

    def links(page):
        found = (each.get_object() for each in page.get("/Annots", ()))
        return sorted((link["/Dest"], [round(x, 2) for x in link["/Rect"]]) for link in found)

    return {
        "text": [page.extract_text().split() for page in reader.pages],
        "links": [links(page) for page in reader.pages],
        "bookmarks": outline(reader.outline),
        "targets": {name: place(each) for name, each in reader.named_destinations.items()},
    }


def test_a_booklet_in_gatherings_is_the_one_that_is_laid_out_whole(tmp_path, monkeypatch):
    box = Box(tmp_path)
    results = booklet.analyse(booklet.load(box.write(box.loaded(5, 6), box.loaded(4, 6, id="b"))))
    diagrams = pdf._diagrams(results, "en")  # they do not depend on the layout
    monkeypatch.setattr(pdf, "_diagrams", lambda *_: diagrams)
    monkeypatch.setattr(gatherings, "SIZE", 30_000)
    pieces = gatherings.divided(compose(results, "en").html)
    assert sum(isinstance(piece, gatherings.Gathering) for piece in pieces) > 2
    gathered = appearance(pdf_bytes(results, "en"))
    monkeypatch.setattr(gatherings, "SIZE", 10**9)
    assert gathered == appearance(pdf_bytes(results, "en"))
