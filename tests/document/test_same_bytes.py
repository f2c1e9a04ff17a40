import os
import subprocess
import sys

import pytest

from booklet.results import to_json

pytestmark = pytest.mark.xdist_group("gathered")


def test_the_same_input_gives_the_same_bytes_with_or_without_workers(gathered, tmp_path):
    program = (
        "from booklet.cli import main; from booklet.document import gatherings; "
        f"gatherings.SIZE = {gathered.size}; main()"
    )
    arguments = ["build", gathered.path, "-o", tmp_path, "--lang", gathered.lang]
    elsewhere = os.environ | {"PYTHONHASHSEED": "7", "TZ": "Asia/Vladivostok", "LANG": "C"}
    command = [sys.executable, "-c", program, *arguments]
    subprocess.run(command, env=elsewhere, check=True, capture_output=True)

    assert gathered.pdf == (tmp_path / "booklet.pdf").read_bytes()
    assert to_json(gathered.results) == (tmp_path / "results.json").read_text("utf-8")
