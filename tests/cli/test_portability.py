"""What other machines do differently: no Pango, another code page, and Windows's locks."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from booklet import files
from booklet.document import fonts, layout
from booklet.errors import InputError
from tests.conftest import ROOT

BOATS = [ROOT / "vessels" / name for name in ("open-boat", "dinghy")]


@pytest.fixture
def no_pango(monkeypatch):
    class Finder:
        def find_spec(self, name, *_):
            if name == "weasyprint":
                raise OSError("cannot load library 'libpango-1.0-0'")

    monkeypatch.delitem(sys.modules, "weasyprint", raising=False)
    monkeypatch.setattr(sys, "meta_path", [Finder(), *sys.meta_path])
    monkeypatch.setattr("booklet.workers.MOST", 1)


def test_without_pango_build_says_what_to_install(run, no_pango, tmp_path):
    result = run("build", BOATS[0], "-o", tmp_path)
    assert (result.exit_code, list(tmp_path.iterdir())) == (2, [])
    for cure in ("apt-get install", "conda install -c conda-forge pango", "--no-pdf"):
        assert cure in result.stderr


def test_without_pango_the_results_and_the_workbook_are_written(run, no_pango, tmp_path):
    result = run("build", BOATS[0], "-o", tmp_path, "--no-pdf")
    assert result.exit_code == 0
    assert f"Wrote {tmp_path / 'results.json'}" in result.stdout
    assert {path.name for path in tmp_path.iterdir()} == {"results.json", "tables.xlsx"}
    assert json.loads((tmp_path / "results.json").read_bytes())["category"] == "C"


@pytest.mark.parametrize("count", [1, 2])
def test_new_results_are_not_put_beside_an_earlier_pdf(run, no_pango, tmp_path, count):
    folder = tmp_path / "open-boat"
    folder.mkdir()
    (folder / "booklet.pdf").write_text("earlier")
    result = run("build", *BOATS[:count], "-o", folder if count == 1 else tmp_path, "--no-pdf")
    assert result.exit_code == 2
    assert "would not match" in result.stderr
    assert [path.name for path in folder.iterdir()] == ["booklet.pdf"]
    assert (tmp_path / "dinghy" / "tables.xlsx").exists() == (count == 2)


@pytest.mark.parametrize("own", [None, "C:\\mine"])
def test_weasyprint_is_told_where_conda_has_pango(no_pango, tmp_path, monkeypatch, own):
    libraries = tmp_path / "Library" / "bin"
    libraries.mkdir(parents=True)
    (libraries / "pango-1.0-0.dll").touch()
    monkeypatch.setattr(sys, "base_prefix", str(tmp_path))
    monkeypatch.setattr(os, "environ", {"WEASYPRINT_DLL_DIRECTORIES": own} if own else {})
    with pytest.raises(InputError):
        layout.typesetter()
    assert os.environ["WEASYPRINT_DLL_DIRECTORIES"] == (own or str(libraries))


@pytest.fixture
def russian_account(tmp_path, monkeypatch):
    """As on Windows: the temporary folder has the user's name, and the code page is not UTF-8."""
    layout.typesetter()
    (tmp_path / "Иван").mkdir()
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path / "Иван"))
    monkeypatch.setattr(fonts, "getpreferredencoding", lambda _: "cp1251")
    monkeypatch.setattr("weasyprint.text.fonts.PREFERRED_ENCODING", "cp1251")
    fonts.scratch.cache_clear()
    yield
    fonts.scratch.cache_clear()


def test_the_fonts_load_under_a_russian_account(russian_account):
    style = "@font-face {font-family: Own; src: url(asset:font/regular)} p {font-family: Own}"
    with layout.complaints_fail(own_material=False):
        document = layout.laid_out(f"<style>{style}</style><p>Остойчивость</p>")
        document.write_pdf()
    assert [font.family for font in document.fonts.values()] == ["Own"]


def test_with_nowhere_for_the_fonts_it_refuses(russian_account, tmp_path, monkeypatch):
    monkeypatch.setenv("PROGRAMDATA", str(tmp_path / "absent"))
    with pytest.raises(InputError, match="set TMPDIR"):
        layout.laid_out("<p>Остойчивость</p>")


def lock(monkeypatch, name, times):
    """Windows will not rename a file, or another over it, while a program has it open."""
    refusals = iter(range(times))

    def locking(rename):
        def locked(source, target):
            if target.name == name and next(refusals, None) is not None:
                raise PermissionError(13, "It is being used by another process")
            return rename(source, target)

        return locked

    monkeypatch.setattr(files, "PAUSES", [0] * len(files.PAUSES))
    for method in ("rename", "replace"):
        monkeypatch.setattr(Path, method, locking(getattr(Path, method)))


def test_a_file_open_in_a_viewer_keeps_all_the_earlier_output(tmp_path, monkeypatch):
    for name in "ab":
        (tmp_path / name).write_text("earlier")
    lock(monkeypatch, "b", 100)
    with pytest.raises(InputError, match="Close it"):
        files.write_together({tmp_path / name: b"new" for name in "ab"})
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"] * 2


def test_a_virus_scanner_is_waited_for(tmp_path, monkeypatch):
    lock(monkeypatch, "b", 3)
    files.write_together({tmp_path / name: b"new" for name in "ab"})
    assert [path.read_text() for path in tmp_path.iterdir()] == ["new"] * 2


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere every name is Unicode")
def test_a_name_in_another_encoding_gives_no_traceback(tmp_path):
    folder = os.fsencode(tmp_path) + "/Иван".encode("cp1251")
    command = [sys.executable, "-m", "booklet", "init", folder]
    for status in (0, 2):  # the second time the files are in the way
        finished = subprocess.run(command, cwd=ROOT, capture_output=True, check=False)
        assert finished.returncode == status, finished.stderr
