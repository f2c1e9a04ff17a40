import io

import pytest
from pypdf import PdfReader

from booklet.document import gatherings
from booklet.document.composition import compose
from booklet.document.pdf import pdf_bytes

pytestmark = pytest.mark.xdist_group("gathered")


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


def test_a_booklet_in_gatherings_is_the_one_that_is_laid_out_whole(gathered, monkeypatch):
    monkeypatch.setattr(gatherings, "SIZE", gathered.size)
    pieces = gatherings.divided(compose(gathered.results, gathered.lang).html)
    assert sum(isinstance(piece, gatherings.Gathering) for piece in pieces) > 2
    monkeypatch.setattr(gatherings, "SIZE", 10**9)
    assert appearance(gathered.pdf) == appearance(pdf_bytes(gathered.results, gathered.lang))
