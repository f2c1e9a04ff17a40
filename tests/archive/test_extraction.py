import pytest

import booklet
from booklet.archive.extraction import extract
from booklet.archive.verification import verify
from booklet.errors import InputError

pytestmark = pytest.mark.xdist_group("archive")

WITHIN = {"vessel.yaml", "корпус.csv", "templates/booklet.html"}


def files_in(folder):
    return {path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()}


def test_the_folder_is_the_same_vessel_and_has_the_same_model(built, tmp_path):
    extract(built.path, tmp_path)
    assert files_in(tmp_path) == WITHIN
    vessel = booklet.load(tmp_path)
    assert (vessel.file, vessel.model) == (built.results.vessel, built.results.model)


@pytest.mark.parametrize("name", ["vessel.yaml", "templates"])
def test_nothing_is_overwritten_or_entered(built, tmp_path, name):
    (tmp_path / "out").mkdir()
    (tmp_path / "out" / name).symlink_to(tmp_path / "elsewhere")
    with pytest.raises(InputError, match="nothing is overwritten"):
        extract(built.path, tmp_path / "out")
    assert not files_in(tmp_path)


def test_a_name_cannot_lead_out_of_the_folder_or_be_a_program(built, tmp_path):
    names = ["../a.csv", f"{tmp_path}/b.csv", "x/../../c.csv", "..\\d.csv", "C:e.csv", "nul.csv"]
    names += [".git/config.txt", "sitecustomize.py", "f\0.csv", "vessel.yaml/g.csv"]
    extract(built.with_files(dict.fromkeys(names, b"x")), tmp_path / "out")
    assert files_in(tmp_path) == {f"out/{name}" for name in WITHIN}


@pytest.mark.parametrize("name", ["КОРПУС.csv", "корпус.csv/a.csv"])
def test_one_attachment_cannot_take_the_place_of_another(built, tmp_path, name):
    with pytest.raises(InputError, match="take the place of another"):
        extract(built.with_files({name: b"x"}), tmp_path)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("корпус.csv", "../lines/корпус.csv"),
        ("корпус.csv", "/lines/hull.csv"),
        ("корпус.csv", "..\\hull.csv"),
        ("корпус.csv", "a.xlsx#b/../../hull.csv"),
        ("templates: templates", "templates: .."),
        ("templates: templates", "templates: ."),
        ("templates: templates", "logo: ../logo.svg"),
        ("templates: templates", "attachments: [{title: A, file: {ru: a.svg, en: /b.svg}}]"),
        ("format: 1", "format: 1\nextends: ../barge"),
        ("format: 1", "format: 1\nframes: ../frames.csv"),
        ("format: 1", "format: 1\ntables: {kn: ../kn.csv}"),
        ("format: 1", "format: 1\ntanks: ['../book.xlsx#Tanks']"),
        ("format: 1", "format: 1\nholds: holds.csv"),
    ],
)
def test_the_vessel_cannot_name_a_file_outside(built, tmp_path, old, new):
    holds = {"holds.csv": b"id,bale,mesh\nH,100,../hold.stl\n"}
    path = built.with_files(built.edited("vessel.yaml", old, new) | holds)
    for work in (lambda: extract(path, tmp_path), lambda: verify(path)):
        with pytest.raises(InputError, match="may name only its own attachments"):
            work()
    assert not files_in(tmp_path)


def test_nor_one_that_only_the_folder_would_have(built, tmp_path):
    with pytest.raises(InputError, match="may name only its own attachments"):
        extract(built.with_files({"корпус.csv": None}), tmp_path)


def test_results_of_another_format_do_not_hinder_it(built, tmp_path):
    extract(built.with_files({"results.json": b'{"format": 9, "program": "9"}'}), tmp_path)
    assert files_in(tmp_path) == WITHIN


def test_there_may_be_nothing_to_extract(built, tmp_path):
    with pytest.raises(InputError, match="--no-model"):
        extract(built.with_files(dict.fromkeys(WITHIN)), tmp_path)
