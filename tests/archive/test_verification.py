import json
from dataclasses import replace

import pytest
from pypdf import PageObject
from typer.testing import CliRunner

from booklet.analysis.pipeline import Analysis
from booklet.archive import pages, verification
from booklet.archive.differences import in_results
from booklet.archive.verification import verify
from booklet.cli import verifying
from booklet.cli.commands import app
from booklet.document import pdf

pytestmark = pytest.mark.xdist_group("archive")


@pytest.fixture
def at_once(monkeypatch):
    """Without the other processes, which cost seconds to start."""
    for module in (verification, pdf):
        monkeypatch.setattr(module, "bounded", lambda work, *_: work())


@pytest.fixture
def unchanged_model(at_once, built, monkeypatch):
    """It is known to give these results."""
    monkeypatch.setattr(Analysis, "results", lambda _: built.results)


def run(*arguments):
    return CliRunner().invoke(app, ["verify", *map(str, arguments)], catch_exceptions=False)


def test_a_booklet_gives_itself_again(built, tmp_path):
    result = run(built.path, "--extract", tmp_path, "--json")
    outcome = json.loads(result.stdout)
    assert (result.exit_code, outcome["differences"]) == (0, [])
    assert (outcome["recomputed"], outcome["language"]) == (True, "ru")
    assert "yard's own templates" in outcome["notes"][0]
    assert "no signature" in outcome["notes"][1]
    assert (tmp_path / "vessel.yaml").is_file()


def test_an_altered_model_shows_in_the_results_and_on_the_pages(built, at_once):
    """The light ship is a tenth of the box, and half the depth high: 0.5 m on a fifth of her."""
    outcome = verify(built.with_files(built.edited("vessel.yaml", "vcg: 2.0", "vcg: 2.5")))
    by_key = {each.key: each for each in outcome.differences}
    assert outcome.cause == "altered"
    assert by_key["vessel.yaml"].message == "it has been altered"
    assert by_key["cases.case.gm"].found - by_key["cases.case.gm"].expected == pytest.approx(0.1)
    assert (2, "GM 1.167 m", "GM 1.067 m") in [
        (each.page, each.found, each.expected) for each in outcome.differences
    ]


def test_an_altered_result_is_told_by_its_key(built, unchanged_model):
    stored = json.loads(built.files["results.json"])
    stored["cases"][0]["kg"] = 2.4
    result = run(built.with_files({"results.json": json.dumps(stored).encode()}))
    assert result.exit_code == 1
    assert "cases.case.kg: it differs: the PDF has 2.4, and should have 2.5" in result.stdout
    assert "has been altered" in result.stdout
    assert "In the pages" not in result.stdout


def test_a_file_that_moves_no_figure_is_still_told(built, unchanged_model):
    comment = built.edited("vessel.yaml", "format: 1", "format: 1 # approved")
    outcome = verify(built.with_files(comment | {"../note.txt": b""}))
    assert [(each.key, each.message) for each in outcome.differences] == [
        ("vessel.yaml", "it has been altered"),
        ("../note.txt", "it has been added"),
    ]


def test_another_version_is_told_apart_and_excuses_nothing(built, unchanged_model, monkeypatch):
    monkeypatch.setattr(verification, "VERSION", "9.0")
    monkeypatch.setattr(verification, "in_pages", lambda *_: [])
    outcome = verify(built.path)
    assert outcome.verified
    assert "this is 9.0" in outcome.summary
    figure = built.edited("results.json", '"complies": true', '"complies": false')
    outcome = verify(built.with_files(figure))
    assert (outcome.verified, outcome.cause) == (False, "version")
    assert outcome.summary.startswith("The attached results differ.")
    assert verify(built.with_files({"корпус.csv": b"cut"})).cause == "altered"


def test_another_typesetter_explains_only_the_pages(built, unchanged_model, monkeypatch):
    here = verification.libraries() | {"pango": "9.0.0"}
    monkeypatch.setattr(verification, "libraries", lambda: here)
    monkeypatch.setattr(pages, "pdf_bytes", lambda *_: built.path.read_bytes())
    writer = built.writer()
    writer.remove_page(0)
    outcome = verify(built.saved(writer))
    assert outcome.cause == "libraries"
    assert "differ in more than their layout" in outcome.summary
    figure = built.edited("results.json", '"complies": true', '"complies": false')
    assert verify(built.with_files(figure)).cause == "altered"


@pytest.mark.parametrize(
    ("text", "only_layout"), [("GM\n1.167 m", True), ("GM\n1.176 m", False), ("GM 1.1 67 m", False)]
)
def test_other_line_breaks_are_told_from_other_figures(
    built, unchanged_model, monkeypatch, text, only_layout
):
    """Each page of the PDF is shifted a little and reads as `text`, as if another Pango set it."""
    here = verification.libraries() | {"pango": "9.0.0"}
    monkeypatch.setattr(verification, "libraries", lambda: here)
    monkeypatch.setattr(pages, "pdf_bytes", lambda *_: built.path.read_bytes())
    monkeypatch.setattr(verifying, "MOST_ALIKE", 2)
    shift, writer = b"1 0 0 1 0.1 0 cm\n", built.writer()
    for page in writer.pages:
        page["/Contents"].set_data(shift + page["/Contents"].get_data())
    monkeypatch.setattr(
        PageObject,
        "extract_text",
        lambda page: text if page["/Contents"].get_data().startswith(shift) else "GM 1.167 m",
    )
    result = run(built.saved(writer))
    assert result.exit_code == 1
    assert "(here 9.0.0)" in result.stdout
    assert ("the same words and figures" in result.stdout) is only_layout
    assert ("3 pages: it reads the same" in result.stdout) is only_layout


def test_with_no_model_the_pages_are_held_against_the_results(built, at_once, tmp_path):
    results = replace(built.results, model={})
    (path := tmp_path / "bare.pdf").write_bytes(pdf.pdf_bytes(results, "ru"))
    outcome = verify(path)
    assert (outcome.verified, outcome.recomputed) == (True, False)
    assert "that is all" in outcome.notes[0]

    stored = json.loads(built.files["results.json"])
    stored["lightship"]["mass"] = 90.0
    manifest = json.loads(built.files["manifest.json"]) | {"sha256": {}}
    files = {"results.json": json.dumps(stored), "manifest.json": json.dumps(manifest)}
    files = dict.fromkeys(built.files) | {name: text.encode() for name, text in files.items()}
    (difference,) = verify(built.with_files(files)).differences
    assert (difference.page, difference.found) == (1, "Light ship 98.4 t")


@pytest.mark.parametrize(
    ("stored", "keys"),
    [
        ('{"gm": 1.000000000001, "kn": [0.5, 1], "ok": true}', []),
        ('{"gm": 1.000001, "kn": [0.5, 1], "ok": true}', ["gm"]),
        ('{"gm": NaN, "kn": [0.5, 2], "ok": 1}', ["gm", "kn[1]", "ok"]),
        ('{"gm": 9, "gm": 1, "kn": [0.5], "note": ""}', ["gm", "kn", "ok", "note"]),
    ],
)
def test_results_are_compared_as_they_are_written(stored, keys):
    expected = '{"gm": 1.0, "kn": [0.5, 1.0], "ok": true}'
    assert [each.key for each in in_results(stored.encode(), expected)] == keys
