"""Long names, 60 tanks, a page-long remark, text that looks like code, and the yard's own files."""

import io
import re
import zipfile

import pytest
from pypdf import PdfReader
from python_calamine import CalamineWorkbook
from weasyprint.formatting_structure import boxes

import booklet
from booklet.document import gatherings, layout, pdf
from booklet.document.composition import compose
from booklet.document.speaker import Speaker
from booklet.document.templating import run_alone
from booklet.document.workbook import workbook_bytes
from booklet.errors import InputError
from tests.document import awkward
from tests.document.awkward import HOSTILE
from tests.document.reading import composed, flat, with_templates

pytestmark = pytest.mark.xdist_group("awkward")


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    return booklet.analyse(booklet.load(awkward.write(tmp_path_factory.mktemp("awkward"))))


@pytest.fixture(scope="module")
def rendered(results):
    """The pages' text, and WeasyPrint's boxes for them: those of every gathering and the spine."""
    pages = []

    def lay_out(*given, **options):
        document = layout.laid_out(*given, **options)
        pages.extend(document.pages)
        return document

    with pytest.MonkeyPatch.context() as patch:
        for module in (pdf, gatherings):
            patch.setattr(module, "laid_out", lay_out)
        reader = PdfReader(io.BytesIO(pdf.pdf_bytes(results, "ru+en")))
    return reader, [flat(page.extract_text()) for page in reader.pages], pages


def text_boxes(box, cell=None):
    cell = box if isinstance(box, boxes.TableCellBox) else cell
    if isinstance(box, boxes.TextBox) and box.text.strip():
        yield box, cell
    for child in getattr(box, "children", ()):
        yield from text_boxes(child, cell)


def test_no_text_leaves_its_cell_or_the_margins(rendered):
    for number, page in enumerate(rendered[2], start=1):
        area = page._page_box
        left, top = area.content_box_x(), area.content_box_y()
        for text, cell in text_boxes(area.children[0]):
            right = cell.border_box_x() + cell.border_width() if cell else left + area.width
            assert left - 1 <= text.position_x, (number, text.text)
            assert text.position_x + text.width <= min(right, left + area.width) + 1, (
                number,
                text.text,
            )
            assert text.position_y + text.baseline <= top + area.height, (number, text.text)


def test_no_heading_is_left_at_the_foot_of_a_page(rendered):
    for page in rendered[2]:
        shown = [
            box
            for box in page._page_box.children[0].descendants()
            if isinstance(box, boxes.BlockBox)
        ]
        assert not re.fullmatch(r"h\d", shown[-1].element_tag)


def test_the_users_text_stays_text(rendered):
    _, pages, _ = rendered
    assert all(HOSTILE in page for page in pages)  # her number, in the heading of each
    assert f"{HOSTILE}: a very long name" in pages[0]
    assert "49" not in pages[0].split("Page")[0]
    plan = next(page for page in pages if "Holds and tanks" in page)
    assert "$x_1$" in plan.replace(HOSTILE, "")


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ("Chirok " * 12 + "470", "Chirok " * 12 + "470"),
        ("Chirok " * 30, "Chirok " * 18 + "Chirok…"),
    ],
)
def test_the_heading_of_a_page_cuts_only_a_very_long_name_and_between_words(name, shown):
    vessel = {"document": {"id": "1", "revision": None}}
    names = {"title": "T", "craft": name, "stamps": (), "vessel": vessel}
    names["results"] = {"program": "1"}
    assert f"T · {shown}</div>" in run_alone("furniture.html", Speaker("en"), names).html


def test_it_stays_text_in_the_workbook(results):
    content = workbook_bytes(results, "en")
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    cells = {
        cell
        for name in book.sheet_names
        for row in book.get_sheet_by_name(name, load_merged_cells=False).to_python()
        for cell in row
    }
    program = f"stability-booklet {booklet.__version__}"
    assert {"=1+1", "$x_1$ =1+1", f"{HOSTILE} · DOES NOT COMPLY · DRAFT · {program}"} <= cells
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        assert not any(b"<f>" in archive.read(name) for name in archive.namelist())


def test_every_page_is_stamped_and_numbered_the_attachments_too(rendered):
    reader, pages, _ = rendered
    for number, page in enumerate(pages, start=1):
        assert f"Page {number} of {len(pages)}" in page
        assert "DOES NOT COMPLY" in page
        assert "DRAFT" in page
    (wide,), (tall,) = (
        [n for n, page in enumerate(pages) if f"Owner's {kind} plan" in page]
        for kind in ("wide", "tall")
    )
    assert reader.pages[wide].mediabox.width > reader.pages[wide].mediabox.height
    assert reader.pages[tall].mediabox.width < reader.pages[tall].mediabox.height


def test_sixty_tanks_keep_a_form_to_its_spread_and_a_remark_runs_on_whole(rendered):
    _, pages, _ = rendered
    first = next(n for n, page in enumerate(pages) if "Masses, condition 1 " in page)
    assert "Trim and stability, condition 1 " in pages[first]
    assert "Righting lever curve, condition 1 " in pages[first + 1]
    second = next(n for n, page in enumerate(pages) if "Load and waterline, condition 2 " in page)
    assert "Trim and stability, condition 2 " in pages[second]
    assert all(f"Remark {n}:" in " ".join(pages[first + 1 :]) for n in range(16))
    assert sum(page.count("T29S") for page in pages[:first]) >= 1


def test_the_designers_paragraphs_replace_and_follow(results):
    text = composed(results)
    assert "Lash it as the yard says." in text
    assert "Cargo Securing Manual" not in text
    assert "for her stability. One more thing. And another." in text
    assert "No bulk, ever." in text  # though the program's own would not apply to her


def test_what_is_missing_is_said_where_it_belongs(results):
    text = composed(results)
    assert "IMO number not supplied" in text
    assert "2.1.7 Flag Table 5: not supplied" in text
    assert "Marks against perpendiculars not supplied" in text
    assert "0.600 m from frame 0 to 20; 0.800 m from frame 20 to 130" in text


def test_a_yards_template_takes_the_place_of_ours(results):
    text = composed(
        with_templates(results, **{"title.html": "<p>Yard No. {{ results.format }}</p>"})
    )
    assert "Yard No. 1" in text
    assert "Identification number <b>" not in text


@pytest.mark.parametrize(
    "source",
    [
        "\n{% if %}",
        "\n{{ nothing }}",
        "\n{{ results.__class__.__init__.__globals__ }}",
        "\n{{ vessel.parse_raw }}",
    ],
)
def test_a_faulty_template_is_bad_input_with_its_line(results, source):
    with pytest.raises(InputError, match=r"yard/title\.html:2: document\.templates"):
        composed(with_templates(results, **{"title.html": source}))


def test_a_template_cannot_bring_in_another_file(results, tmp_path):
    (tmp_path / "other.svg").write_text(awkward.LOGO)
    page = f'<img src="{(tmp_path / "other.svg").as_uri()}">'
    with pytest.raises(InputError, match="reads nothing but its own assets"):
        pdf.pdf_bytes(with_templates(results, **{"booklet.html": page}), "en")


def test_a_letter_that_the_fonts_lack_is_refused_and_not_left_blank(results):
    with pytest.raises(InputError, match="U\\+8239"):
        pdf.pdf_bytes(with_templates(results, **{"booklet.html": "船"}), "en")


def test_compiled_templates_follow_their_source_and_the_language(results):
    def printed(source, lang):
        return compose(with_templates(results, **{"booklet.html": source}), lang).html

    clause = '{{ "App. 1, 2" | plain }}'  # a constant, which Jinja prints as it compiles
    assert [printed(clause, lang) for lang in ("en", "ru")] == ["App. 1, 2", "прил. 1, 2"]
    assert printed("Another", "ru") == "Another"
