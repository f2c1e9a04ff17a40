"""`booklet build`."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from booklet.cli.comparing import SOURCE, results_of
from booklet.cli.options import AsJson, Languages, VesselPath, folder_for
from booklet.cli.running import analysing, finish, track


def build(
    vessel: VesselPath,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Default: output/<vessel folder>.")
    ] = None,
    lang: Languages = Languages.BOTH,
    model: Annotated[
        bool, typer.Option(help="Whether the PDF carries the vessel's files, with her lines.")
    ] = True,
    since: Annotated[
        Path | None,
        typer.Option(metavar="OLD", help=f"Put change bars beside what differs. {SOURCE}"),
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Write booklet.pdf, results.json and tables.xlsx."""
    from booklet.cli import lightship, terminal
    from booklet.document.layout import typesetter
    from booklet.document.pdf import pdf_bytes
    from booklet.document.workbook import workbook_bytes
    from booklet.files import write_together
    from booklet.results import to_json
    from booklet.workers import workers

    with workers() as helpers, analysing(vessel, helpers) as analysis:
        typesetter()  # if it is missing, say so before the long work
        earlier = results_of(since, helpers) if since else None
        results = analysis.results() if model else replace(analysis.results(), model={})
        if earlier:
            from booklet.revision.since import with_bars

            results = with_bars(earlier, results, lang.value, helpers)
        folder = output or folder_for(analysis.ship.vessel.source.path)
        makers: dict[str, Callable[[], bytes]] = {
            "tables.xlsx": helpers.start(partial(workbook_bytes, results, lang.value)),
            "results.json": lambda: to_json(results).encode(),
            "booklet.pdf": partial(pdf_bytes, results, lang.value, helpers),
        }
        names = track(sorted(makers), "Pages")
        write_together({folder / name: makers[name]() for name in names})
    if as_json:
        print(to_json(results))
    else:
        terminal.verdict(results, details=False)
    lightship.warnings(results.lightship)
    terminal.written(results, folder / "booklet.pdf", to_error=as_json)
    finish(complies=results.complies)
