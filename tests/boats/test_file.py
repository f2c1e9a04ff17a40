"""A boat's file, and the commands on it."""

import json
import re
from dataclasses import fields
from typing import get_args

import pytest
import yaml
from jsonschema import Draft202012Validator
from typer.testing import CliRunner

import booklet
from booklet.cli.commands import app
from booklet.results import CaseResult, CheckResult, Verdict
from booklet.rules.iso12217.flotation import DENSITY
from booklet.vessel.json_schema import json_schema
from booklet.vessel.kinds.boat_tests import Material
from tests.boats.measured import OPEN, SAILS, written
from tests.conftest import ROOT

PUNT = """
format: 1
rules: iso-12217-3
hull: {box: [0, 4, -0.75, 0.75, 0, 0.5]}
boat:
  length: 4
  beam: 1.5
  decking: open
  crew: 1
  mass_unit: kg
  empty: {mass: 171, lcg: 2, vcg: 0.2}
  crew_areas: [{name: Sole, rectangle: [1, 3, -0.5, 0.5], level: 0.1}]
"""


def run(*arguments):
    return CliRunner().invoke(app, [str(each) for each in arguments], catch_exceptions=False)


@pytest.fixture
def punt(tmp_path):
    (tmp_path / "vessel.yaml").write_text(PUNT)
    return tmp_path


@pytest.mark.parametrize(
    ("changes", "key", "words"),
    [
        ({"length": 6}, "length", "assess her by ISO 12217-1"),
        (SAILS | {"length": 7}, "length", "ISO 12217-2 if she is a sailing boat"),
        ({"length": 5000}, "length", "in metres"),
        ({"beam": 200}, "beam", "in metres"),
        ({"mass_unit": None}, "mass_unit", "compulsory"),
        ({"empty.mass": 0.4}, "empty.mass", "`boat.mass_unit`"),
        ({"mass_unit": "t"}, "empty.mass", "400000 kg"),
        ({"crew": 2.3}, "crew", "0.5 for a child"),
        ({"crew": 5}, "crew", "places for only 4"),
        ({"decking": "opne"}, "decking", "did you mean `open`"),
        ({"load.0.name": None}, "load[0]", "no name"),
        ({"sails": SAILS["sails"]}, "sail_area", "sailing boat"),
        (
            {"engine": {"kind": "outboard", "power": 2, "drive": "electric"}},
            "engine.mass",
            "petrol",
        ),
        ({"liquids": [{"name": "Fuel", "kind": "fuel", "mass": 9}]}, "liquids[0].breadth", "wide"),
        ({"tests.metal": None}, "tests.metal", "add `metal`"),
        ({"tests.offset_load.steps.1.weight": 85}, "tests.offset_load.steps[1].weight", "heavier"),
        ({"tests.swamped_load.gunwale_dry": 70}, "tests.swamped_load.gunwale_dry", "1 or less"),
        ({"flotation.elements.0.volume": 300}, "flotation.elements[0].volume", "m³"),
        (
            {"flotation.materials": [{"name": "Skin", "mass": 9}]},
            "flotation.materials[0]",
            "one of",
        ),
        (
            {"flotation.materials": [{"name": "Skin", "mass": 500, "material": "plywood"}]},
            "flotation.materials",
            "list each part once",
        ),
        (SAILS | {"hulls": 2, "habitable": True}, "habitable", "ISO 12217-2"),
    ],
)
def test_one_message_for_one_mistake(tmp_path, changes, key, words):
    with pytest.raises(booklet.InputError) as error:
        booklet.analyse(booklet.load(written(tmp_path, changes)))
    (problem,) = error.value.problems
    assert (problem.key, bool(problem.line)) == (f"boat.{key}", True)
    assert words in problem.message


@pytest.mark.parametrize(
    ("right", "wrong", "words"),
    [
        ("format: 1", "format: 1\nlightship: {mass: 1}", "only a ship has `lightship`"),
        ("format: 1", "format: 1\ndimensions: {lpp: 4}", "give `boat.length`"),
        ("iso-12217-3", "iso-12217-1", "did you mean `iso-12217-3`"),
        ("rules: iso-12217-3", "", "add `rules"),
        ("length: 4", "length: 5", "the hull is 4 m long"),
        (", vcg: 0.2", "", "add `vcg`"),
        ("lcg: 2", "lcg: 2000", "far outside the hull"),
        ("0, 0.5]}", "0.5, 0]}", "z runs from"),
    ],
)
def test_mistakes_with_a_hull(punt, right, wrong, words):
    (punt / "vessel.yaml").write_text(PUNT.replace(right, wrong))
    result = run("check", punt)
    assert (result.exit_code, result.stderr.count("error:")) == (2, 1)
    assert words in result.stderr


def test_no_value_in_the_wrong_place_is_a_traceback(tmp_path):
    path = tmp_path / "vessel.yaml"
    lines = PUNT.strip().splitlines()
    for number, line in enumerate(lines):
        for value in ("[x]", "x", "{x: 1}", ""):
            broken = [*lines[:number], f"{line.partition(':')[0]}: {value}", *lines[number + 1 :]]
            path.write_text("\n".join(broken[: number + 1] if line == "boat:" else broken))
            with pytest.raises(booklet.InputError):
                booklet.load(path)


def test_check_keeps_the_shape_and_tonnes_of_a_ship(punt):
    result = run("check", punt, "--json")
    verdict = json.loads(result.stdout)
    assert (result.exit_code, verdict["complies"], verdict["category"]) == (1, False, None)
    cases = {case["id"]: case for case in verdict["cases"]}
    loaded = cases["maximum-load"]
    assert list(cases) == ["light-craft", "maximum-load", "loaded-arrival", "offset-load"]
    assert (loaded["displacement"], loaded["draught"]) == pytest.approx((0.246, 0.04))
    for kind, found in (Verdict, verdict), (CaseResult, loaded), (CheckResult, loaded["checks"][0]):
        assert {field.name for field in fields(kind)} <= set(found)


@pytest.mark.parametrize(
    ("changes", "status"), [({}, 0), ({"category": "D"}, 0), ({"category": "C"}, 1)]
)
def test_the_exit_status_is_by_the_category_asked(tmp_path, changes, status):
    result = run("check", written(tmp_path, changes | {"tests.swamped_load": None}))
    assert result.exit_code == status
    assert "Category D with a crew of 4." in result.stdout
    assert "In the way of category C, by option 1" in result.stdout
    assert "Dry mass of the weights, category C: 131.9 kg" in result.stdout


@pytest.mark.parametrize("command", ["limits", "cases", "tanks", "inclining", "damage --case x"])
def test_a_ships_commands_refuse_her(punt, command):
    result = run(*command.split(), punt)
    assert (result.exit_code, "run `booklet check`" in result.stderr) == (2, True)


def test_her_hydrostatics_and_cross_curves(punt):
    (row,) = json.loads(run("hydrostatics", punt, "--draught", 0.2, "--json").stdout)
    assert (row["displacement"], row["kmt"]) == pytest.approx((1.23, 0.1 + 1.5**2 / 2.4))
    (row,) = json.loads(run("kn", punt, "--displacement", 1.23, "--heel", 90, "--json").stdout)
    assert row["kn"] == pytest.approx(0.25)
    assert " 1.230 " in run("hydrostatics", punt, "--draught", 0.2).stdout


def test_they_need_a_hull(tmp_path):
    result = run("hydrostatics", written(tmp_path))
    assert (result.exit_code, "add `hull`" in result.stderr) == (2, True)


def test_a_file_that_extends_hers(punt):
    (punt / "more.yaml").write_text("extends: vessel.yaml\nboat: {crew: 2}\n")
    assert booklet.load(punt / "more.yaml").keys.crew == 2


def test_it_keeps_her_unit_and_doubts_her_records(tmp_path):
    written(tmp_path)
    more = tmp_path / "more.yaml"
    more.write_text("extends: vessel.yaml\nboat: {empty: {mass: 450}}\n")
    assert ["`tests`" in each.message for each in booklet.load(more).warnings] == [True, False]
    more.write_text("extends: vessel.yaml\nboat: {mass_unit: t, empty: {mass: 0.45}}\n")
    with pytest.raises(booklet.InputError, match="in another unit"):
        booklet.load(more)


def test_the_schema_knows_a_boat():
    accepts = Draft202012Validator(json_schema()).is_valid
    assert accepts(yaml.safe_load(PUNT))
    assert accepts({"extends": "../punt", "boat": {"crew": 2}})
    assert not accepts(yaml.safe_load(PUNT.replace("beam", "breadth")))
    assert not accepts(yaml.safe_load(PUNT + "tanks: []"))


def test_every_material_has_a_density():
    assert set(get_args(Material)) == set(DENSITY)


def test_the_manual_gives_every_key_and_choice(tmp_path):
    manual = " ".join(page.read_text("utf-8") for page in (ROOT / "docs").glob("boat*.md"))
    named = {
        word for code in re.findall(r"`([^`\n]+)`", manual) for word in re.findall(r"[\w-]+", code)
    }
    shared = ("Document", "Attachment", "Paragraph", "Revision", "TitleLine", "Shape", "BoatHull")
    shared += ("Cylinder", "Prism", "Text")
    for name, section in json_schema()["$defs"].items():
        if name.startswith("OfBoat") and not name.endswith(("Changed", *shared)):
            for key, field in section["properties"].items():
                assert {key, *map(str, field.get("enum", ()))} <= named, (name, key)
    example = (ROOT / "docs" / "boats.md").read_text("utf-8")
    (tmp_path / "vessel.yaml").write_text(re.findall(r"(?s)```yaml\n(.*?)```", example)[0])
    assert booklet.analyse(booklet.load(tmp_path)).category == "D"


def test_records_give_no_category_to_a_hull_that_sinks(tmp_path):
    file = yaml.safe_load(PUNT)
    passing = {name: OPEN[name] for name in ("tests", "declared", "flotation")}
    for mass, category in (2990, "C"), (3010, None):  # with one person; she displaces 3075 kg
        file["boat"] |= passing | {"seats": 1, "sail_area": 20, "windage": []}
        file["boat"]["empty"]["mass"] = mass
        (tmp_path / "vessel.yaml").write_text(yaml.safe_dump(file))
        assert booklet.analyse(booklet.load(tmp_path)).category == category
