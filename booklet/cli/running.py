"""What every command shares: loading the vessel, the progress bar, and the exit status."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

import typer

from booklet.errors import InputError

if TYPE_CHECKING:
    from booklet.analysis.pipeline import Analysis, Track

Step = TypeVar("Step")


@contextmanager
def refusing() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        for problem in error.problems:
            print(f"error: {problem}", file=sys.stderr)
        raise typer.Exit(2) from None


@contextmanager
def analysing(path: Path) -> Iterator[tuple[Analysis, Track]]:
    from booklet.analysis.pipeline import Analysis, untracked
    from booklet.vessel.loading import load

    with refusing():
        vessel = load(path)
        for warning in vessel.warnings:
            print(f"warning: {warning}", file=sys.stderr)
        track: Track = _progress_bar if sys.stderr.isatty() else untracked
        yield Analysis(vessel, track), track


def _progress_bar(steps: Sequence[Step], label: str, /) -> Iterable[Step]:
    from rich.console import Console
    from rich.progress import track

    return track(steps, description=label, console=Console(stderr=True), transient=True)


def finish(*, complies: bool) -> None:
    if not complies:
        raise typer.Exit(1)
