"""The coaster's booklet as a document: numbering, languages, fonts and navigation."""

import io
import re
from itertools import groupby

import pytest
from pypdf import PdfReader

from booklet.document.pdf import pdf_bytes
from booklet.errors import InputError
from tests.document.reading import ON_COASTER, composed, flat, with_templates

pytestmark = ON_COASTER


def test_every_page_has_the_number_and_its_place(coaster_pages):
    for number, page in enumerate(map(flat, coaster_pages), start=1):
        assert "DC87.360062.001" in page
        assert f"Page {number} of {len(coaster_pages)}" in page


def test_tables_and_figures_share_one_unbroken_numbering(coaster_pages):
    found = re.findall(r"(?m)^(?:Table|Fig\.) (\d+)\. (?!Fraction)[A-Z]", "\n".join(coaster_pages))
    numbers = [int(number) for number, _ in groupby(found)]  # a long table repeats its caption
    assert numbers == list(range(1, len(numbers) + 1))
    assert len(numbers) > 150


def test_the_contents_give_the_page_of_each_heading(coaster_pages):
    entries = re.findall(r"(?m)^(\d[\d.]*) ([A-Z].*?)[ .]+ (\d+)$", coaster_pages[1])
    assert len(entries) > 30
    for number, title, page in entries:
        assert f"{number.rstrip('.')}" in coaster_pages[int(page) - 1]
        assert title in flat(coaster_pages[int(page) - 1])


def test_bookmarks_and_links_lead_to_their_pages(coaster_pdf, coaster_pages):
    chapters = [each for each in coaster_pdf.outline if not isinstance(each, list)]
    assert "3 Technical information" in [chapter.title for chapter in chapters]
    for chapter in chapters:
        page = coaster_pages[coaster_pdf.get_destination_page_number(chapter)]
        assert chapter.title.strip() in flat(page)
    marks = [mark.get_object() for page in coaster_pdf.pages for mark in page.get("/Annots", ())]
    links = [mark["/Dest"] for mark in marks]
    assert len(links) > 200
    assert set(links) <= set(coaster_pdf.named_destinations)


def test_each_form_lies_on_one_spread(coaster, coaster_pages):
    pages = [flat(page) for page in coaster_pages]
    for number in range(1, len(coaster.cases) + 1):
        (first,) = [n for n, page in enumerate(pages, 1) if f"Masses, condition {number} " in page]
        assert first % 2 == 0
        assert f"Trim and stability, condition {number} " in pages[first - 1]
        assert f"Righting lever curve, condition {number} " in pages[first]
        assert re.search("Stability meets|must not go to sea|not a seagoing", pages[first])


def test_a_page_left_blank_says_so(coaster):
    own = dict.fromkeys(["guidance.html", "technical.html", "reference.html"], "")
    own["yard.css"] = "h1 { break-before: left; }"
    pdf = PdfReader(io.BytesIO(pdf_bytes(with_templates(coaster, **own), "en")))
    places = []

    def visit(text, matrix, position, font, size):
        if "left blank" in text:
            places.append(position[4] * matrix[0] + matrix[4])

    for page in pdf.pages:
        page.extract_text(visitor_text=visit)
    assert places
    assert all(56 < x < 300 for x in places)  # points: within the margins


def fonts_of(resources):
    for font in resources.get("/Font", {}).values():
        yield font.get_object()["/DescendantFonts"][0].get_object()["/FontDescriptor"]
    for form in resources.get("/XObject", {}).values():
        inner = form.get_object().get("/Resources")
        if inner is not None and inner.get_object() != resources:
            yield from fonts_of(inner.get_object())


def test_only_our_fonts_are_used_and_all_are_embedded(coaster_pdf):
    fonts = list(fonts_of(coaster_pdf.pages[0]["/Resources"]))
    assert fonts
    for font in fonts:
        assert re.search(r"\+(Booklet-|SourceSansPro-|DejaVuSans)", font["/FontName"])
        assert "/FontFile2" in font


def test_figures_are_vector(coaster_pdf):
    forms = coaster_pdf.pages[0]["/Resources"]["/XObject"].values()
    assert {form.get_object()["/Subtype"] for form in forms} == {"/Form"}


def test_the_english_booklet_has_no_cyrillic_and_no_minus_zero(coaster_pages):
    text = flat(" ".join(coaster_pages))
    assert not re.findall("[А-я]+", text)
    assert not re.findall(r"-0\.0+(?!\d)", text)


def test_the_russian_booklet_has_no_english_and_a_decimal_comma(coaster):
    text = composed(coaster, "ru")
    own = {"General", "dry", "cargo", "ship", "Ice", "stability", "booklet"}  # her class; our name
    symbols = {
        "sin",
        "tan",
        "min",
        "max",
        "KGmax",
        "KGmin",
        "GMmin",
        "dcf",
        "Lpp",
        "Loa",
        "Lwl",
        "Mfs",
    }
    assert set(re.findall(r"\b[A-Za-z]+[a-z]{2}", text)) <= own | symbols
    assert "1385,00" in text
    # A point stands only in numbers of clauses, sections, documents and the version.
    assert not re.findall(r"(?<![\d.])(?:0|[6-9]|\d{2,})\.\d+(?![\d.])(?<!360062\.\d\d\d)", text)


def test_both_languages_share_each_table_and_a_decimal_point(coaster):
    text = composed(coaster, "ru+en")
    assert (
        text.count("Главные размерения / Principal dimensions") == 2
    )  # its caption, and item 2.1.9
    assert text.count("1385.00 36.400") == composed(coaster, "en").count("1385.00 36.400")
    assert not re.findall(r"\d,\d", text)


def test_another_language_is_refused(coaster):
    with pytest.raises(InputError, match="ru, en, ru"):
        composed(coaster, "de")
