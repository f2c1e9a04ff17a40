"""The tutorial, followed as a reader would: each YAML block is added to the vessel file, each
command is run, and each block of text is looked for in what the last command printed."""

import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

from pypdf import PdfReader

DOCS = Path(__file__).parent.parent / "docs"


def blocks_of(page):
    return re.findall(r"(?s)```(\w+)\n(.*?)```", (DOCS / page).read_text("utf-8"))


def test_the_russian_tutorial_takes_the_same_steps():
    assert blocks_of("tutorial.ru.md") == blocks_of("tutorial.md")


def test_the_tutorial_leads_to_a_booklet(tmp_path):
    folder = Path(shutil.copytree(DOCS / "tutorial", tmp_path / "ship"))
    printed = ""
    for kind, text in blocks_of("tutorial.md"):
        if kind == "yaml":
            with (folder / "vessel.yaml").open("a", encoding="utf-8") as file:
                file.write(text)
        elif kind == "sh":
            command = [sys.executable, "-m", *shlex.split(text, comments=True)]
            done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")
            printed = done.stdout + done.stderr
            assert done.returncode == (2 if "exit status 2" in text else 0), printed
        else:
            assert text.strip() in printed
    assert (folder / "model.png").stat().st_size > 10_000
    assert "Uchebny" in PdfReader(folder / "booklet" / "booklet.pdf").pages[0].extract_text()
