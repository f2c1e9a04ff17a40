"""`booklet validate`: it agrees, and it notices when the program is wrong."""

import ast
import json
import math
from dataclasses import replace
from pathlib import Path

import pytest
from pypdf import PdfReader
from typer.testing import CliRunner

import booklet
from booklet.cli.commands import app
from booklet.document import layout
from booklet.errors import InputError
from booklet.geometry.solid import Solid
from booklet.rules.rs2018 import inclining, weather
from booklet.statics.curve import Curve
from booklet.validation import closed_forms, criteria, form, running, special
from booklet.validation.evidence import Outcome, compared
from booklet.validation.report import composed
from tests.document.reading import flat


def run(*arguments):
    return CliRunner().invoke(app, ["validate", *map(str, arguments)], catch_exceptions=False)


def only(monkeypatch, *cases):
    monkeypatch.setattr(running, "CASES", cases)


def test_every_case_agrees_and_is_reported(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = run("--json")
    found = json.loads(result.stdout)
    assert [each["id"] for each in found["cases"] if not each["agrees"]] == []
    assert (result.exit_code, found["agrees"], len(found["cases"])) == (0, True, 16)
    assert Path(found["report"]) == Path("output/validation.pdf")
    pages = [flat(page.extract_text()) for page in PdfReader(found["report"]).pages]
    assert all(f"stability-booklet {booklet.__version__}" in page for page in pages)
    text = " ".join(pages)
    assert f"numpy {found['libraries']['numpy']}" in text
    for words in ("It is not an approval", "не является одобрением", "8200.000000", "ρ·L·B·d"):
        assert words in text
    assert "DOES NOT AGREE" not in text
    assert "_" not in text.replace(found["system"], ""), "a subscript was not set"


def test_a_wrong_result_fails_the_command_and_stamps_the_report(tmp_path, monkeypatch):
    only(monkeypatch, form.level, criteria.weather)
    monkeypatch.setitem(weather.WIND, "unrestricted", (503, 0.5))
    result = run("-o", tmp_path / "report.pdf", "--lang", "en")
    assert result.exit_code == 1
    assert "DOES NOT AGREE: weather." in result.stdout
    pages = [flat(page.extract_text()) for page in PdfReader(tmp_path / "report.pdf").pages]
    assert all("DOES NOT AGREE" in page and booklet.__version__ in page for page in pages)
    assert "Do not issue documents" in pages[0]
    assert "Every figure agrees" not in pages[0]


@pytest.mark.parametrize(
    "case",
    [each for each in running.CASES if each not in (form.round_section, form.tank_table)],
    ids=lambda each: each.id,
)
def test_a_box_read_one_per_cent_too_wide_and_long_is_caught(monkeypatch, case):
    true = Solid.box

    def larger(bounds):
        return true([1.01 * each for each in bounds[:4]] + list(bounds[4:]))

    monkeypatch.setattr(Solid, "box", larger)
    outcome = running.outcome_of(case)
    assert outcome.error is None
    assert not outcome.agrees


def test_a_wrong_area_or_factor_fails_its_own_figures(monkeypatch):
    true = Curve.area
    monkeypatch.setattr(Curve, "area", lambda *given: 1.001 * true(*given))
    monkeypatch.setitem(inclining.FACTORS, 8, 5.0)
    wrong = [
        figure.symbol
        for case in (criteria.areas, special.inclining)
        for figure in running.outcome_of(case).figures
        if not figure.agrees
    ]
    assert wrong == ["A_30", "A_40", "A_40 − A_30", "ε", "KG_0"]


@pytest.mark.parametrize(
    ("result", "agrees"),
    [(1.09, True), (0.91, True), (1.11, False), (0.89, False), (None, False), (math.nan, False)],
)
def test_a_figure_agrees_only_within_its_tolerance(result, agrees):
    assert compared("x", "m", "1", 1.0, result, 0.1).agrees is agrees


def test_a_case_that_breaks_or_gives_nothing_does_not_agree(monkeypatch):
    def breaking(folder):
        yield compared("x", "m", "1", 1.0, 1.0, 0.1)
        raise ArithmeticError("broken")

    only(monkeypatch, replace(form.level, work=breaking), form.wall_sided)
    validation = running.validate()
    assert [each.agrees for each in validation.outcomes] == [False, True]
    assert json.loads(validation.to_json(None))["cases"][0]["error"] == "ArithmeticError: broken"
    assert "did not finish" in composed(validation, "en").html
    assert not Outcome(form.level, ()).agrees


def test_without_pango_all_but_the_report_works(tmp_path, monkeypatch):
    def lacking():
        raise InputError(layout.NO_PANGO)

    only(monkeypatch, form.level)
    monkeypatch.setattr(layout, "typesetter", lacking)
    path = tmp_path / "report.pdf"
    plain, as_json = run("-o", path), run("-o", path, "--json")
    assert (plain.exit_code, as_json.exit_code, path.exists()) == (0, 0, False)
    assert "All 7 figures" in plain.stdout
    assert "needs Pango" in plain.stderr
    assert json.loads(as_json.stdout)["report"] is None


def test_a_report_that_cannot_be_written_is_refused(tmp_path, monkeypatch):
    only(monkeypatch, form.level)
    result = run("-o", tmp_path, "--lang", "en")
    assert result.exit_code == 2
    assert "cannot write" in result.stderr


def test_the_closed_forms_use_nothing_of_the_program():
    nodes = list(ast.walk(ast.parse(Path(closed_forms.__file__).read_text("utf-8"))))
    used = {each.module for each in nodes if isinstance(each, ast.ImportFrom)}
    used |= {name.name for each in nodes if isinstance(each, ast.Import) for name in each.names}
    assert used == {"math", "collections.abc", "dataclasses"}
