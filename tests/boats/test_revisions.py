"""`diff`, `--since` and `verify` on a boat."""

from dataclasses import replace
from typing import get_args

import pytest
import yaml
from pydantic import BaseModel
from typer.testing import CliRunner

import booklet
from booklet.archive import verification
from booklet.archive.extraction import _check_names, extract, staged
from booklet.cli.commands import app
from booklet.document.pdf import pdf_bytes
from booklet.results import to_json
from booklet.revision import compare
from booklet.revision.keys import name_of
from booklet.revision.report import composed
from booklet.revision.since import with_bars
from booklet.vessel.kinds.boat import BoatKeys
from tests.boats.measured import assessed

# Few tests, so that her document is short.
PLAIN = {"decking": "enclosed", "flotation.elements": []}


@pytest.fixture(scope="module")
def old(tmp_path_factory):
    return assessed(tmp_path_factory.mktemp("old"), PLAIN)


@pytest.fixture(scope="module")
def new(tmp_path_factory):
    """Too low for category C, which asks 0.30 m of her; D asks L/20 = 0.25 m."""
    return assessed(tmp_path_factory.mktemp("new"), PLAIN | {"empty.mass": 410}, height=0.26)


def test_a_boat_equals_herself(old):
    assert compare(old, old).changes == ()


def test_a_lost_category_is_told_with_its_cause(old, new):
    found = {each.path: each for each in compare(old, new).changes}
    pairs = {path: (each.old, each.new) for path, each in found.items()}
    assert (pairs["category"], found["category"].worse) == (("C", "D"), True)
    assert pairs["largest_crew.C"] == (4, None)
    assert pairs["options.2C.checks.downflooding_height.passed"] == (True, False)
    assert pairs["options.2D.checks.downflooding_height.margin"] == pytest.approx((0.35, 0.01))
    assert pairs["openings.Gunwale.height"] == (0.6, 0.26)
    assert (pairs["boat.empty.mass"], found["boat.empty.mass"].quantity.unit) == ((400, 410), "kg")
    assert pairs["masses.loaded"] == (740, 750)


def test_the_report_speaks_of_a_boat(old, new):
    html = composed(old, new, compare(old, new), "en").html.partition("</head>")[2]
    assert "Design category" in html
    assert "Name of the boat" in html
    assert "ship" not in html.replace("ship-list", "")


def test_diff_reads_her_results_and_her_file(old, new, tmp_path):
    (tmp_path / "old.json").write_text(to_json(old), "utf-8")
    (tmp_path / "vessel.yaml").write_bytes(new.model["vessel.yaml"])
    run = CliRunner().invoke(app, ["diff", str(tmp_path / "old.json"), str(tmp_path)])
    assert (run.exit_code, "category: C → D" in run.stdout) == (1, True)


def test_a_boat_is_not_compared_with_a_ship(old):
    ship = replace(old, kind="booklet")
    for attempt in (lambda: compare(old, ship), lambda: with_bars(ship, old, "en")):
        with pytest.raises(booklet.InputError, match="one is a boat and the other a ship"):
            attempt()


def test_bars_mark_what_changed_and_nothing_else(old, new):
    assert with_bars(old, old, "en").since.parts == ()
    parts = with_bars(old, new, "en").since.parts
    assert any("masses" in each for each in parts)
    assert not any("particulars" in each or "declared" in each for each in parts)


def test_every_key_of_hers_has_a_name():
    def paths(kind, lead):
        if isinstance(kind, type) and issubclass(kind, BaseModel):
            for key, field in kind.model_fields.items():
                yield (*lead, key)
                yield from paths(field.annotation, (*lead, key))
        for each in get_args(kind):
            yield from paths(each, lead)

    assert [path for path in paths(BoatKeys, ("boat",)) if name_of(path) == path[-1]] == []


def test_her_pdf_verifies_and_an_altered_verdict_does_not(old, tmp_path, monkeypatch):
    monkeypatch.setattr(verification, "bounded", lambda work, *_: work())
    path = tmp_path / "boat.pdf"
    path.write_bytes(pdf_bytes(old, "en"))
    outcome = booklet.verify(path)
    assert (outcome.differences, outcome.recomputed) == ((), True)
    extract(path, tmp_path / "out")
    assert booklet.load(tmp_path / "out").file == old.vessel
    monkeypatch.setattr(verification, "in_pages", lambda *_: [])
    monkeypatch.setattr(verification, "to_json", lambda each: to_json(replace(each, category="D")))
    assert [each.key for each in booklet.verify(path).differences] == ["category"]


def test_a_hull_that_is_not_attached_is_missed(old, tmp_path):
    file = yaml.safe_load(old.model["vessel.yaml"]) | {"hull": {"offsets": "hull.csv"}}
    model = {"vessel.yaml": yaml.safe_dump(file).encode()}
    with pytest.raises(booklet.InputError, match=r"hull\.csv"), staged(model, tmp_path) as stage:
        _check_names(stage, model)
