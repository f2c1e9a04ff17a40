import os
import subprocess
import sys

import booklet
from booklet.results import to_json
from tests.ships import Box


def test_the_same_input_gives_the_same_bytes_with_or_without_workers(tmp_path):
    box = Box(tmp_path, document={"date": "2026-12-01"})
    path = box.write(box.loaded(5, 7))
    command = [
        sys.executable,
        "-m",
        "booklet",
        "build",
        path,
        "-o",
        tmp_path / "out",
        "--lang",
        "ru",
    ]
    elsewhere = {"PYTHONHASHSEED": "7", "TZ": "Asia/Vladivostok", "LANG": "C"}
    subprocess.run(command, env=os.environ | elsewhere, check=True, capture_output=True)

    results = booklet.analyse(booklet.load(path))
    booklet.render(results, tmp_path / "again.pdf", lang="ru")
    assert (tmp_path / "again.pdf").read_bytes() == (tmp_path / "out" / "booklet.pdf").read_bytes()
    assert to_json(results) == (tmp_path / "out" / "results.json").read_text("utf-8")
