"""Change bars."""

from dataclasses import replace

import pytest
from typer.testing import CliRunner

from booklet.cli.commands import app
from booklet.document.bars import row_bars
from booklet.document.composition import compose
from booklet.document.speaker import Speaker
from booklet.document.table import Column, Row, Table
from booklet.document.typesetting import settings
from booklet.errors import InputError
from booklet.results import from_json, to_json
from booklet.revision.since import with_bars
from booklet.text import Figure
from tests.document.reading import composed, with_templates
from tests.revision.barge import ON_BARGE, barge, convert

pytestmark = ON_BARGE


@pytest.fixture(scope="module")
def barred(old, tmp_path_factory):
    """The results of `build --since`. Laying the pages out would take most of its time."""
    folder = tmp_path_factory.mktemp("since")
    (folder / "old.json").write_text(to_json(old), "utf-8")
    box = barge(folder)
    convert(box.file)
    arguments = ["build", box.write(), "--since", folder / "old.json", "-o", folder, "--lang", "en"]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("booklet.cli.outputs.pdf_bytes", lambda *_: b"")
        patch.setattr("booklet.workers.MOST", 1)
        CliRunner().invoke(app, [*map(str, arguments)], catch_exceptions=False)
    return from_json((folder / "results.json").read_bytes())


def test_what_differs_has_a_bar_and_what_only_moved_on_has_none(barred):
    parts = set(barred.since.parts)
    # Her mass and VCG, and not her LCG and TCG.
    assert {p for p in parts if p.startswith("row:lightship:")} == {
        "row:lightship:1",
        "row:lightship:4",
    }
    assert {"figure:gz:steel", "row:openings:1", "row:tanks:2"} <= parts
    # The tables of the changes come before all these, and move their numbers on.
    unmoved = ("table:lightship", "row:openings:2", "row:tanks:3", "figure:load-line-sketch")
    assert not parts & set(unmoved)
    assert not [p for p in parts if "hydrostatic" in p.partition(":")[2] and p.startswith("row")]
    assert not [p for p in parts if p.startswith(("row:conformity", "text:stability-control"))]


def test_the_bars_are_rendered_from_the_results_alone(new, barred):
    html = compose(barred, "en").html
    paragraphs = [each.partition("</div>")[0] for each in html.split('<div class="changed">')[1:]]
    assert sum("the hatches shut" in each for each in paragraphs) == 1
    assert html.count('<span class="bar"') > 10
    note = "A bar in the left margin marks what has changed. Compared with: B-1, revision A. "
    before, found, after = composed(barred).partition(note)
    assert (found, before + after) == (note, composed(new))


def test_a_booklet_without_since_has_no_bar(new):
    body = compose(new, "en").html.partition("</head>")[2]
    assert not [mark for mark in ("barred", '"changed"', "with-bar", '"since"') if mark in body]


def test_a_paragraph_that_is_gone_bars_its_heading_and_nothing_else(old):
    document = old.vessel.document.model_copy(update={"paragraphs": ()})
    shorter = replace(old, vessel=old.vessel.model_copy(update={"document": document}))
    assert with_bars(old, shorter, "en").since.parts == ("heading:general",)


def test_templates_that_cannot_set_bars_are_refused(old):
    bare = with_templates(old, **{"booklet.html": "<p>All is well.</p>"})
    with pytest.raises(InputError, match="sets no change bars"):
        with_bars(bare, bare, "en")


@pytest.mark.parametrize(
    ("layout", "expected"),
    [
        ("grid", {1: [(0, 0)], 11: [(0, 0)], 12: [(0, 0)]}),
        ("lines", {0: [(20, 60)], 2: [(20, 40)]}),  # in blocks of five
        ("halves", {0: [(20, 40)]}),  # rows 11 to 20 stand beside 1 to 10
    ],
)
def test_a_bar_stands_beside_its_own_lines(layout, expected):
    table = Table("t", "", [Column()], [Row([Figure(n, 0)]) for n in range(20)], layout)
    barred = frozenset({"row:t:2", "row:t:12", "row:t:13"})
    assert row_bars(table, settings(table, Speaker("en"), small=False), barred) == [expected]
