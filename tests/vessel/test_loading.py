import contextlib
import re
import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from booklet.errors import InputError
from booklet.vessel.loading import load
from booklet.vessel.schema import VesselFile


def test_a_folder_stands_for_its_vessel_file(yard, full_text):
    yard.write("vessel.yaml", full_text)
    vessel = load(str(yard.folder))
    assert vessel.warnings == ()
    assert vessel.hull.volume == pytest.approx(100 * 20 * 10)
    assert vessel.envelope.volume == pytest.approx(100 * 20 * 10 + 10 * 20 * 2)
    assert vessel.buoyant["FC"].volume == pytest.approx(10 * 20 * 3)
    assert {key: tank.volume for key, tank in vessel.tanks.items()} == pytest.approx(
        {"1": 20 * 10 * 1, "F2": 10 * 10 * 1}
    )
    assert vessel.wells["W"].volume == pytest.approx(10 * 20 * 1)
    assert vessel.file.openings[0].leads_to == "FC"
    assert vessel.source.problem(("lightship", "vcg"), "").line == 37


def test_the_file_survives_json(yard, full_text):
    file = load(yard.write("vessel.yaml", full_text)).file
    assert file.cases[0].tanks == {"1": 0.5, "F2": 50}
    assert VesselFile.model_validate(file.model_dump(mode="json")) == file
    assert file.cases[1].model_fields_set == {"id"}


@pytest.mark.parametrize("name", ["", "absent.yaml", "no/such/folder", "x" * 300, "a\0b"])
def test_a_missing_file_is_bad_input(tmp_path, name):
    with pytest.raises(InputError):
        load(tmp_path / name)


def test_one_mistake_hides_no_other(yard):
    problems = yard.problems(
        """
        tanks:
          - {id: A, content: fuel, densty: 0.9, box: [0, 9, 0, 9, 0, 9]}
          - {id: A, content: feul, density: 0.9, box: [200, 209, 0, 9, 0, 9]}
        holds:
          - {id: H, mesh: absent.stl}
        cases:
          - id: one
            tanks: {B: 50%}
        lightship: {mass: 0, lcg: 50}
        """
    )
    assert [problem.line for problem in problems] == [5, 6, 6, 6, 8, 11, 12, 12]
    assert {problem.key for problem in problems} == {
        "tanks[0].densty",
        "tanks[1].id",
        "tanks[1].content",
        "tanks[1]",
        "holds[0].mesh",
        "cases[0].tanks.B",
        "lightship.mass",
        "lightship.vcg",
    }
    assert {problem.file for problem in problems} == {str(yard.folder / "vessel.yaml")}


def test_boxes_need_no_heavy_library(yard, full_text):
    script = (
        "import sys; from booklet.vessel.loading import load; load(sys.argv[1]);"
        "assert not {'scipy', 'trimesh', 'charset_normalizer'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script, yard.write("vessel.yaml", full_text)], check=True)


TOKEN = re.compile(r"[\w.%-]+|\[[^\[\]]*\]|\{[^{}]*\}|\S")
STRANGERS = ["", "~", "[]", "{}", "[[]]", "{a: b}", "[1, 2]", "0", "-1", "1e9", "1e-300", ".nan"]
STRANGERS += ["true", "x", "*tank", "<<", "5,6", '""', "{[1]: 2}", ",", ":", "\n", "\t", "hull"]


def test_no_value_can_crash_the_loader(yard, full_text):
    for value in re.finditer(r"(?<=: )(\[.*?\]+|[^\s,{}\[]+)", full_text):
        with contextlib.suppress(InputError):
            load(yard.write("v.yaml", f"{full_text[: value.start()]}[~]{full_text[value.end() :]}"))


@settings(max_examples=150)
@given(st.lists(st.tuples(st.integers(0, 999), st.sampled_from(STRANGERS)), min_size=1, max_size=3))
def test_a_mutated_file_loads_or_is_refused_with_its_lines(shared_yard, full_text, changes):
    text = full_text
    for position, stranger in changes:
        tokens = list(TOKEN.finditer(text))
        token = tokens[position % len(tokens)]
        text = text[: token.start()] + stranger + text[token.end() :]
    problems = ()
    try:
        load(shared_yard.write("vessel.yaml", text))
    except InputError as error:
        problems = error.problems
    assert all(problem.file and problem.line for problem in problems)
