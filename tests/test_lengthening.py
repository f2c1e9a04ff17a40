"""The manual's lengthening of the coaster, and the warning that guards it."""

import re
import shutil
from pathlib import Path

import pytest

import booklet
from booklet.analysis.pipeline import Analysis

ROOT = Path(__file__).parent.parent
BLOCKS = dict(
    re.findall(r"(?s)```(\w+)\n(.*?)```", (ROOT / "docs" / "lengthening.md").read_text("utf-8"))
)


@pytest.fixture
def extended(tmp_path):
    shutil.copytree(ROOT / "vessels" / "coaster", tmp_path / "A")
    (folder := tmp_path / "B").mkdir()
    heading, *rows = (tmp_path / "A" / "hull.csv").read_text("utf-8").splitlines()
    points = [(float(x), rest) for x, rest in (row.split(",", 1) for row in rows)]
    moved = [f"{x + 6 * (x > 42):.3f},{rest}" for x, rest in points]
    (folder / "hull.csv").write_text("\n".join([heading, *moved]), "utf-8")

    def load(text):
        (folder / "vessel.yaml").write_text(text, "utf-8")
        return booklet.load(folder)

    return load


def left_behind(vessel):
    return {each.key: each.message for each in vessel.warnings if "she inherits" in each.message}


def test_the_manual_lengthens_her(extended):
    vessel = extended(BLOCKS["yaml"])
    assert BLOCKS["text"].strip() in left_behind(vessel)["dimensions.lpp"]
    assert len(vessel.warnings) == 2  # and that her inclining readings are left out
    light = Analysis(vessel).lightship
    assert light.lcg == pytest.approx((1385 * 36.4 + 75 * 45 + 520 * 6) / 1460)
    assert light.reinclining_required


def test_what_stays_behind_a_longer_hull_is_named(extended):
    vessel = extended("extends: ../A\ndimensions: {lpp: 88.2}\nhull: {offsets: hull.csv}")
    named = set(re.findall("`(.*?)`", left_behind(vessel)["dimensions.lpp"]))
    assert {"dimensions.length", "buoyant", "draught_marks", "subdivision"} <= named
    assert not named & {"hull", "wells", "dimensions.length_overall"}  # given, or never had


@pytest.mark.parametrize(
    ("dimensions", "keys"),
    [
        ("lpp: 82.2, summer_draught: 5.25", []),
        ("breadth: 13.45", ["dimensions.breadth"]),
        ("depth: 7.25", ["dimensions.depth"]),
    ],
)
def test_only_a_changed_main_dimension_is_warned_of(extended, dimensions, keys):
    assert list(left_behind(extended(f"extends: ../A\ndimensions: {{{dimensions}}}"))) == keys
