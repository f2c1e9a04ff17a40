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
    from booklet.analysis.boat.pipeline import BoatAnalysis
    from booklet.analysis.pipeline import Analysis
    from booklet.vessel.boat import Boat
    from booklet.vessel.model import Vessel
    from booklet.workers import Workers

Step = TypeVar("Step")
Loaded = TypeVar("Loaded", bound="Vessel | Boat")


@contextmanager
def refusing() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        complain(*error.problems)
        raise typer.Exit(2) from None


def complain(*errors: object) -> None:
    for error in errors:
        print(f"error: {error}", file=sys.stderr)


def warn(*warnings: object) -> None:
    for warning in warnings:
        print(f"warning: {warning}", file=sys.stderr)


def wrote(path: Path, *, as_json: bool) -> None:
    """Standard output then holds only JSON."""
    print(f"Wrote {path}", file=sys.stderr if as_json else sys.stdout)


def _warned(vessel: Loaded) -> Loaded:
    warn(*vessel.warnings)
    return vessel


@contextmanager
def analysing(
    path: Path, workers: Workers | None = None, *, only_form: bool = False
) -> Iterator[Analysis]:
    """Of a ship. A boat is refused, unless it is `only_form` that is asked about."""
    from booklet.analysis.boat.form import form_of
    from booklet.analysis.pipeline import Analysis
    from booklet.vessel.loading import load, load_any
    from booklet.workers import ALONE

    with refusing():
        vessel = form_of(load_any(path)) if only_form else load(path)
        yield Analysis(_warned(vessel), track, workers or ALONE)


@contextmanager
def analysing_any(path: Path, workers: Workers | None = None) -> Iterator[Analysis | BoatAnalysis]:
    from booklet.analysis.choice import analysis_of
    from booklet.vessel.loading import load_any
    from booklet.workers import ALONE

    with refusing():
        yield analysis_of(_warned(load_any(path)), track, workers or ALONE)


def track(steps: Sequence[Step], label: str, /) -> Iterable[Step]:
    """With a progress bar, if standard error is a terminal."""
    if not sys.stderr.isatty():
        return steps
    from rich import console, progress

    return progress.track(steps, label, console=console.Console(stderr=True), transient=True)


def finish(*, complies: bool) -> None:
    if not complies:
        raise typer.Exit(1)
