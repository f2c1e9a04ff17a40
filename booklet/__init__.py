"""A ship's Stability Booklet from a vessel file, in three calls.

    vessel = booklet.load("vessels/coaster")
    results = booklet.analyse(vessel)
    booklet.render(results, "booklet.pdf", lang="ru+en")

Each imports what it needs when it is called, so that the command line starts quickly.
"""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from booklet.errors import InputError
from booklet.version import VERSION as __version__

if TYPE_CHECKING:
    from booklet.archive.verification import Verification
    from booklet.boat_results import AnyResults
    from booklet.revision import Comparison
    from booklet.vessel.boat import Boat
    from booklet.vessel.model import Vessel

__all__ = ["InputError", "__version__", "analyse", "compare", "load", "render", "verify"]


def load(path: str | Path) -> Vessel | Boat:
    """Read a vessel file, or a folder with vessel.yaml. Raises InputError with every mistake."""
    from booklet.vessel import loading

    return loading.load_any(path)


def analyse(vessel: Vessel | Boat) -> AnyResults:
    """Every loading case and every table. Raises InputError if the file lacks what that needs."""
    from booklet.analysis.choice import analysis_of

    return analysis_of(vessel).results()


def render(results: AnyResults, path: str | Path, lang: str = "ru+en") -> None:
    """Write the booklet as a PDF, in `ru`, `en` or `ru+en`. An earlier file is replaced only by a
    whole one."""
    from booklet.document.pdf import pdf_bytes
    from booklet.files import write_together

    write_together({Path(path): pdf_bytes(results, lang)})


def compare(old: AnyResults, new: AnyResults) -> Comparison:
    """What changed between two booklets: inputs and results alike, in its `changes`."""
    from booklet import revision

    return revision.compare(old, new)


def verify(path: str | Path) -> Verification:
    """Recompute a booklet from what its PDF carries. Raises InputError if it is no booklet."""
    from booklet.archive import verification

    return verification.verify(path)
