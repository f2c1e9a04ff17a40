"""What users stored with an earlier release still opens. Each folder is one format, frozen."""

import gzip
import json
from pathlib import Path

import pytest
from pypdf import PdfReader
from typer.testing import CliRunner

import booklet
from booklet.analysis.pipeline import Analysis
from booklet.archive.reading import stored_results
from booklet.cli.commands import app
from booklet.results import from_json, to_json
from tests.document.reading import composed

FORMATS = sorted(path.parent for path in Path(__file__).parent.glob("*/vessel.yaml"))
each_format = pytest.mark.parametrize("folder", FORMATS, ids=lambda folder: folder.name)


def stored(folder):
    return gzip.decompress((folder / "results.json.gz").read_bytes())


def lost(old, new, path=""):
    """The paths of what is missing or changed. Keys may be added."""
    if isinstance(old, dict) and isinstance(new, dict):
        return [each for key in old for each in lost(old[key], new.get(key, ...), f"{path}.{key}")]
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        return [each for pair in zip(old, new, strict=True) for each in lost(*pair, path)]
    return [] if old == new else [path]


def test_the_first_format_has_its_sample():
    assert "1" in [folder.name for folder in FORMATS]


@each_format
def test_stored_results_open_whole_and_make_a_booklet(folder):
    results = from_json(stored(folder))
    assert lost(json.loads(stored(folder)), json.loads(to_json(results))) == []
    assert "She is fictitious." in composed(results)


@each_format
def test_a_stored_vessel_file_means_the_same_ship(folder):
    before, vessel = json.loads(stored(folder)), booklet.load(folder)
    assert lost(before["vessel"], vessel.file.model_dump(mode="json")) == []
    cases = {case.id: case for case in Analysis(vessel).verdict().cases}
    for old in before["cases"]:
        for key in ("displacement", "draught", "trim", "kg_corrected", "gm"):
            assert getattr(cases[old["id"]], key) == pytest.approx(old[key], abs=1e-4)


@each_format
def test_a_stored_pdf_opens_whole_and_is_never_called_altered(folder, tmp_path, monkeypatch):
    monkeypatch.setattr("booklet.workers.MOST", 1)
    path = folder / "booklet.pdf"
    (attached,) = PdfReader(path).attachments["results.json"]
    assert lost(json.loads(attached), json.loads(to_json(stored_results(path)))) == []
    arguments = ["verify", str(path), "--extract", str(tmp_path), "--json"]
    found = json.loads(CliRunner().invoke(app, arguments).stdout)
    assert found["recomputed"]
    assert found["cause"] in (None, "version", "libraries")
    assert booklet.load(tmp_path).file == booklet.load(folder).file


@each_format
def test_a_stored_boat_opens_whole_and_keeps_her_verdict(folder):
    """Her results have a shape of their own."""
    path = folder / "boat" / "booklet.pdf"
    before = json.loads(PdfReader(path).attachments["results.json"][0])
    assert lost(before, json.loads(to_json(stored_results(path)))) == []
    now = json.loads(to_json(booklet.analyse(booklet.load(path.parent))))
    assert lost(before["vessel"], now["vessel"]) == []
    assert (now["complies"], now["category"]) == (True, before["category"])
