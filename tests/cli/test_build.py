import json
import os
from pathlib import Path

import pypdf
import pytest

from booklet.errors import InputError
from booklet.files import write_together
from tests.ships import Box, thin_tables


@thin_tables()
def test_build_writes_three_files_and_marks_a_failing_draft(run, tmp_path, monkeypatch):
    (tmp_path / "barge").mkdir()
    box = Box(tmp_path / "barge", document={"id": "B-17"})
    path = box.write(box.loaded(5, 9.1))
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("booklet.workers.MOST", 1)  # test_same_bytes.py builds with workers
    result = run("build", path, "--lang", "en", "--json")
    folder = tmp_path / "output" / "barge"

    assert result.exit_code == 1
    assert {file.name for file in folder.iterdir()} == {
        "booklet.pdf",
        "results.json",
        "tables.xlsx",
    }
    stored = json.loads((folder / "results.json").read_text("utf-8"))
    assert stored == json.loads(result.stdout)
    verdict = json.loads(run("check", path, "--json").stdout)
    assert {key: stored[key] for key in verdict} == verdict
    assert "ship.imo" in result.stderr
    pages = [
        " ".join(p.extract_text().split()) for p in pypdf.PdfReader(folder / "booklet.pdf").pages
    ]
    for number, page in enumerate(pages, start=1):
        for words in ("B-17", f"Page {number} of {len(pages)}", "DOES NOT COMPLY", "DRAFT"):
            assert words in page


def test_bad_input_leaves_earlier_output_whole(run, tmp_path):
    folder = tmp_path / "out"
    folder.mkdir()
    (folder / "booklet.pdf").write_text("earlier")
    box = Box(tmp_path)
    sinking = {"id": "heavy", "items": [{"name": "Ore", "mass": 25_000, "lcg": 50, "vcg": 3}]}
    result = run("build", box.write(sinking), "-o", folder)
    assert result.exit_code == 2
    assert "cases[0]" in result.stderr
    assert {file.name: file.read_text() for file in folder.iterdir()} == {"booklet.pdf": "earlier"}


def test_a_full_disk_replaces_none_of_the_files(tmp_path, monkeypatch):
    for name in "ab":
        (tmp_path / name).write_text("earlier")
    synced = []

    def sync(descriptor):
        synced.append(descriptor)
        if len(synced) == 2:
            raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", sync)
    with pytest.raises(InputError, match="No space left"):
        write_together({tmp_path / "a": b"new", tmp_path / "b": b"new"})
    assert {file.name: file.read_text() for file in tmp_path.iterdir()} == dict.fromkeys(
        "ab", "earlier"
    )


def test_a_file_in_place_of_the_folder_is_bad_input(tmp_path):
    (tmp_path / "out").write_text("mine")
    with pytest.raises(InputError, match="cannot write"):
        write_together({tmp_path / "out" / "booklet.pdf": b"new"})


@pytest.mark.parametrize("name", [".", "pipe"])
def test_a_folder_or_a_device_in_place_of_the_file_is_bad_input(tmp_path, monkeypatch, name):
    monkeypatch.chdir(tmp_path)
    if name == "pipe":
        getattr(os, "mkfifo", os.mkdir)(name)
    with pytest.raises(InputError, match="Give the name of a file"):
        write_together({Path(name): b"new"})
