"""`booklet diff`."""

from __future__ import annotations

import re
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from booklet.cli.options import AsJson, AsPdf, Languages
from booklet.cli.running import analysing_any, refusing, wrote
from booklet.errors import InputError, Problem

if TYPE_CHECKING:
    from booklet.boat_results import AnyResults
    from booklet.workers import Workers

SOURCE = "A booklet's PDF or results.json, or a vessel."


def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD", help=SOURCE)],
    new: Annotated[Path, typer.Argument(metavar="NEW", help=SOURCE)],
    output: AsPdf = None,
    lang: Languages = Languages.BOTH,
    as_json: AsJson = False,
) -> None:
    """Show what changed between two booklets. Exit status: 0 if they are equal, 1 if not."""
    from booklet.cli import changes
    from booklet.revision import compare
    from booklet.workers import workers

    with refusing():
        if output and output.resolve() in (old.resolve(), new.resolve()):
            message = "the comparison would replace a file that it compares: give `-o` another name"
            raise InputError([Problem(message, str(output))])
        with workers() as helpers:
            earlier, later = results_of(old, helpers), results_of(new, helpers)
        comparison = compare(earlier, later)
        if output:
            from booklet.files import write_together
            from booklet.revision.report import report_bytes

            write_together({output: report_bytes(earlier, later, comparison, lang.value)})
    if as_json:
        print(comparison.to_json())
    else:
        changes.summary(earlier, later, comparison)
    if output:
        wrote(output, as_json=as_json)
    if comparison.changes:
        raise typer.Exit(1)


def results_of(path: Path, workers: Workers) -> AnyResults:
    """Those that a PDF or a results file holds, or those of a vessel, worked out now."""
    stored = _stored(path)
    if stored is None:
        with analysing_any(path, workers) as analysis:
            return analysis.results()
    if stored.kind not in ("booklet", "boat"):
        subject = "damage stability" if stored.kind == "damage" else "the light ship"
        message = f"this is a document on {subject}: give her booklet, or her vessel file"
        raise InputError([Problem(message, str(path))])
    return stored


def _stored(path: Path) -> AnyResults | None:
    if path.is_dir() and not (path / "vessel.yaml").exists():  # perhaps what `build` wrote
        written = (path / name for name in ("results.json", "booklet.pdf"))
        path = next((each for each in written if each.is_file()), path)
    if path.is_dir():
        return None
    try:
        with path.open("rb") as file:
            start = file.read(5)
        if start == b"%PDF-" or path.suffix.lower() == ".pdf":
            from booklet.archive.reading import stored_results

            return stored_results(path)
        return _from_json(path) if path.suffix.lower() == ".json" else None
    except OSError as error:
        message = (
            f"cannot read: {error.strerror}. Give a booklet's PDF or results.json, or a vessel"
        )
        raise InputError([Problem(message, str(path))]) from error


def _from_json(path: Path) -> AnyResults | None:
    from pydantic import ValidationError

    from booklet.boat_results import any_from_json

    try:
        return any_from_json(path.read_bytes().removeprefix(b"\xef\xbb\xbf"))
    except ValidationError as error:
        problems = error.errors()
        lacking = {each["loc"] for each in problems if each["type"] == "missing"}
        if ("complies",) in lacking and re.search(rb'"dimensions"|"mass_unit"', path.read_bytes()):
            return None  # JSON is YAML too, and this is a vessel file
        key = ".".join(map(str, problems[0]["loc"]))
        cause = f"{key}: {problems[0]['msg']}" if key else problems[0]["msg"]
        message = (
            f"these are not a booklet's results ({cause}). Give the results.json that "
            "`booklet build` wrote, or update this program if a later version wrote it"
        )
        raise InputError([Problem(message, str(path))]) from None
