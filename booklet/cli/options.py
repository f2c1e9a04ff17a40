"""The arguments and options that several commands take."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer


class Languages(StrEnum):
    RUSSIAN = "ru"
    ENGLISH = "en"
    BOTH = "ru+en"


class Documents(StrEnum):
    BOOKLET = "booklet"
    DAMAGE = "damage"


def folder_for(vessel_file: Path) -> Path:
    return Path("output") / vessel_file.resolve().parent.name


VesselPath = Annotated[
    Path, typer.Argument(metavar="VESSEL", help="A vessel file, or a folder with vessel.yaml.")
]
AsJson = Annotated[bool, typer.Option("--json", help="Print only JSON, unrounded.")]
AsPdf = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="FILE.pdf", help="Write it as a PDF.")
]
