import re

import pytest
from pypdf import PdfReader
from pypdf.actions import JavaScript
from pypdf.annotations import FreeText
from pypdf.generic import ContentStream, DictionaryObject, NameObject, RectangleObject

from booklet.archive.pages import between

pytestmark = pytest.mark.xdist_group("archive")


def told(built, writer):
    return list(between(PdfReader(built.saved(writer)), PdfReader(built.path)))


def fonts_of(page):
    return list(page["/Resources"]["/Font"].values())


def commands(page):
    return page["/Contents"].get_data()


def test_the_same_commands_written_anew_are_no_difference(built):
    writer = built.writer()
    for page in writer.pages:
        content = ContentStream(page["/Contents"], writer, "bytes")
        content.operations = content.operations
        page.replace_contents(content)
    assert not told(built, writer)


def test_a_printed_figure_is_told_with_its_page(built):
    """KM = 1 + 8²/24 and KG = 2.5, so GM is 1.167."""
    writer = built.writer()
    page = writer.pages[1]
    meanings = b"".join(font["/ToUnicode"].get_data() for font in fonts_of(page))
    six, seven = (re.search(rb"<(\w+)> <003%d>" % digit, meanings)[1] for digit in (6, 7))
    page["/Contents"].set_data(commands(page).replace(seven, six))
    (difference,) = told(built, writer)
    assert (difference.page, difference.found, difference.expected) == (
        2,
        "GM 1.166 m",
        "GM 1.167 m",
    )


def paint_over(writer):
    page = writer.pages[1]
    page["/Contents"].set_data(commands(page) + b"\n1 g 50 700 200 100 re f")


def redraw(writer):
    (diagram,) = (each.get_object() for each in writer.pages[2]["/Resources"]["/XObject"].values())
    diagram.set_data(diagram.get_data() + b"\n10 10 m 90 90 l S")


def change_font(writer):
    font = fonts_of(writer.pages[0])[0]
    program = font["/DescendantFonts"][0]["/FontDescriptor"]["/FontFile2"]
    program.set_data(program.get_data()[:-8] + b"otherink")


def annotate(writer):
    writer.add_annotation(1, FreeText(text="GM 2.000 m", rect=(50, 700, 200, 800)))


def crop(writer):
    writer.pages[0].cropbox = RectangleObject((0, 0, 300, 300))


def add_layers(writer):
    writer.root_object[NameObject("/OCProperties")] = DictionaryObject()


@pytest.mark.parametrize(
    ("alter", "page", "words"),
    [
        (paint_over, 2, "painted over"),
        (redraw, 3, "a diagram"),
        (change_font, 1, "a font differs"),
        (annotate, 2, "an annotation"),
        (crop, 1, "cropped"),
        (add_layers, None, "a layer"),
        (lambda writer: writer.add_open_action(JavaScript("app.alert(1)")), None, "a script"),
        (lambda writer: writer.remove_page(1), 2, "missing"),
        (lambda writer: writer.insert_blank_page(index=1), 2, "added"),
    ],
)
def test_what_changes_the_look_and_not_the_text(built, alter, page, words):
    writer = built.writer()
    alter(writer)
    (difference,) = told(built, writer)
    assert difference.page == page
    assert words in difference.message
