import pytest

from booklet.document.layout import laid_out
from booklet.document.speaker import Speaker, units_kept
from booklet.quantities import UNITS
from booklet.resources import folder
from booklet.text import Phrase, Text

CLAUSE = "App. 3, 2.3.2"


def test_a_clause_of_an_appendix_is_cited_in_russian():
    russian, both = Speaker("ru"), Speaker("ru+en")
    assert russian.inline(CLAUSE) == russian.line(CLAUSE) == "прил. 3, 2.3.2"
    assert both.html(Phrase("({clause})", {"clause": CLAUSE}), "ru") == "(прил. 3, 2.3.2)"
    assert both.stacked(CLAUSE) == both.line(CLAUSE) == CLAUSE
    assert russian.inline(Text(CLAUSE, CLAUSE)) == CLAUSE


@pytest.mark.parametrize("language", ["ru", "en"])
def test_no_line_breaks_at_the_slash_of_a_unit(language):
    speaker = Speaker(language)
    units = [speaker.line(unit) for key, unit in UNITS.items() if "/" in key] + ["kN/m²"]
    said = " ".join(f"({unit})," for unit in units)
    marked = speaker.prose(Text(said, said), language), units_kept(speaker.inline(Text(said, said)))
    style = (folder("templates") / "booklet.css").read_text("utf-8")
    body = "".join(
        f'<p style="width: {width}mm">{each}</p>' for each in marked for width in range(16, 30, 2)
    )
    runs = [
        box.text
        for page in laid_out(f"<style>{style}</style>{body}").pages
        for box in page._page_box.descendants()
        if hasattr(box, "text")
    ]
    assert " ".join(runs).split() == said.split() * 14


def test_a_unit_is_kept_with_its_figure_and_within_its_language():
    assert units_kept(Speaker("ru+en").inline(Text("Ветер 36\u00a0м/с", "Wind in m/s"))) == (
        'Ветер <span class="kept">36\u00a0м/с</span> '
        '<span class="second">/ Wind in <span class="kept">m/s</span></span>'
    )


def test_a_long_word_with_a_slash_may_still_break():
    address = "https://example.com/doc?number=360062001"
    assert Speaker("en").prose(Text(address, address), "en") == address
