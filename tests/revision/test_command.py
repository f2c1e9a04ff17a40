"""`booklet diff`, and its PDF."""

import io
import json
import subprocess
import sys
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pypdf import PdfReader, PdfWriter
from typer.testing import CliRunner

from booklet.cli.commands import app
from booklet.document.attachments import attach, carried
from booklet.results import to_json
from booklet.revision import compare
from booklet.revision.report import composed, report_bytes
from booklet.text import phrase
from tests.document.reading import flat, with_templates
from tests.revision.barge import ON_BARGE, barge

pytestmark = ON_BARGE


def diff(*arguments):
    return CliRunner().invoke(app, ["diff", *map(str, arguments)], catch_exceptions=False)


@pytest.fixture(scope="module")
def folder(old, new, tmp_path_factory):
    """Each PDF has a booklet's attachments, and one blank page."""
    folder = tmp_path_factory.mktemp("booklets")
    for name, results in (("old", old), ("new", new)):
        (folder / f"{name}.json").write_text(to_json(results), "utf-8")
        writer = PdfWriter()
        writer.add_blank_page(100, 100)
        attach(writer, carried(results, "en"), results.vessel.document.date)
        writer.write(folder / f"{name}.pdf")
    return folder


def test_a_vessel_equals_her_own_pdf_and_results(folder, tmp_path):
    result = diff(barge(tmp_path).write(), folder / "old.pdf", "--json")
    assert (result.exit_code, json.loads(result.stdout)) == (0, {"changes": []})
    result = diff(folder / "old.pdf", folder / "old.json")
    assert (result.exit_code, result.stdout) == (0, "The booklets are equal.\n")


def test_the_summary_is_short_and_in_a_reviewers_order(folder):
    result = diff(folder / "old.pdf", folder / "new.json")
    assert result.exit_code == 1
    expected = [
        "B-1 rev. A → B-1 rev. B",
        "lightship.reinclining_required: no → yes",
        "Margins that shrank",
        "openings.V1.at: 20.00; 4.00; 6.50 → 20.00; 4.00; 5.50 m",
        "lightship.mass: 410.00 → 451.00 t (+41.00)",
        "angles.flooding_angle",
    ]
    places = [result.stdout.index(each) for each in expected]
    assert places == sorted(places)
    assert len(result.stdout.splitlines()) < 60


@pytest.mark.parametrize("failing", [False, True])
def test_the_summary_says_how_she_stands_though_that_is_unchanged(old, tmp_path, failing):
    failures = (phrase("DOES NOT COMPLY"),) * failing
    both = replace(old, complies=not failing, failures=failures, not_supplied=("rooms",))
    for name in ("a", "b"):
        (tmp_path / f"{name}.json").write_text(to_json(replace(both, program=name)), "utf-8")
    lines = diff(tmp_path / "a.json", tmp_path / "b.json").stdout.splitlines()
    assert "Verdicts: none changed." in lines
    said = "is NOT shown to comply. It is stamped DOES NOT COMPLY" if failing else "complies."
    assert lines[1].startswith(f"In the new booklet she {said}")
    assert lines[1].endswith("DRAFT.")


def test_two_pdfs_are_compared_with_no_heavy_library(folder):
    command = [sys.executable, "-X", "importtime", "-m", "booklet", "diff", "--json"]
    run = subprocess.run([*command, folder / "old.pdf", folder / "new.pdf"], capture_output=True)
    assert run.returncode == 1
    changes = {change["path"]: change for change in json.loads(run.stdout)["changes"]}
    assert (changes["lightship.mass"]["old"], changes["lightship.mass"]["new"]) == (410, 451)
    for heavy in (b"weasyprint", b"matplotlib", b"booklet.analysis"):
        assert heavy not in run.stderr


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("absent.pdf", None, "cannot read"),
        ("broken.pdf", b"%PDF-1.7 nothing", "PDF"),
        ("rows.json", b"[1, 2]", "not a booklet's results"),
        ("check.json", b'{"format": 1, "complies": true}', "not a booklet's results"),
        ("vessel.json", b'{"format": 1, "dimensions": {}}', "dimensions.lpp"),
    ],
)
def test_bad_input_names_its_file(folder, tmp_path, name, content, message):
    if content:
        (tmp_path / name).write_bytes(content)
    result = diff(folder / "old.json", tmp_path / name, "-o", tmp_path / "out.pdf")
    assert (result.exit_code, result.stdout) == (2, "")
    assert name in result.stderr
    assert message in result.stderr
    assert not (tmp_path / "out.pdf").exists()


@given(st.binary(max_size=40) | st.text('{}[]":,1 format', max_size=20).map(str.encode))
def test_any_bytes_as_results_are_refused(folder, content):
    (folder / "fuzz.json").write_bytes(content)
    assert diff(folder / "fuzz.json", folder / "old.json").exit_code == 2


def test_the_output_may_not_replace_a_booklet(folder):
    result = diff(folder / "old.pdf", folder / "new.pdf", "-o", folder / "new.pdf")
    assert result.exit_code == 2
    assert "would replace" in result.stderr


def test_the_pdf_is_bilingual_has_its_curves_and_is_the_same_twice(old, new, folder):
    result = diff(folder / "old.pdf", folder / "new.pdf", "-o", folder / "diff.pdf", "--json")
    assert result.exit_code == 1
    assert json.loads(result.stdout)["changes"]
    content = (folder / "diff.pdf").read_bytes()
    text = flat(" ".join(page.extract_text() for page in PdfReader(io.BytesIO(content)).pages))
    for expected in (
        "Требуется кренование",
        "NOT MET: 41.00 > 8.20 t",
        "Keep <b>all</b> the hatches shut.",
        "Righting lever curves, old and new",
        "Стало: Угол заливания / New: Angle of down-flooding",  # within a diagram
        "Стало: Случай загрузки / New: Loading condition",
    ):
        assert expected in text
    assert report_bytes(old, new, compare(old, new), "ru+en") == content


def test_a_yards_templates_have_no_say_in_the_report(old):
    hostile = with_templates(old, **{"macros.html": "", "yard.css": "td { display: none }"})
    html = composed(old, hostile, compare(old, hostile), "en").html
    assert "display: none" not in html
    assert "Template: yard.css" in html


def test_a_change_of_the_other_language_is_shown(old):
    def named(russian):
        ship = type(old.vessel.ship).model_validate({"name": {"ru": russian, "en": "Ladoga"}})
        return replace(old, vessel=old.vessel.model_copy(update={"ship": ship}))

    before, after = named("Ладога"), named("Онега")
    assert "<ins>Онега</ins>" in composed(before, after, compare(before, after), "en").html
