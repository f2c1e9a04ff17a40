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
    from booklet.analysis.pipeline import Analysis
    from booklet.workers import Workers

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
def analysing(path: Path, workers: Workers | None = None) -> Iterator[Analysis]:
    from booklet.analysis.pipeline import Analysis
    from booklet.vessel.loading import load
    from booklet.workers import ALONE

    with refusing():
        vessel = load(path)
        for warning in vessel.warnings:
            print(f"warning: {warning}", file=sys.stderr)
        yield Analysis(vessel, track, workers or ALONE)


def track(steps: Sequence[Step], label: str, /) -> Iterable[Step]:
    """With a progress bar, if standard error is a terminal."""
    if not sys.stderr.isatty():
        return steps
    from rich import console, progress

    return progress.track(steps, label, console=console.Console(stderr=True), transient=True)


def finish(*, complies: bool) -> None:
    if not complies:
        raise typer.Exit(1)
