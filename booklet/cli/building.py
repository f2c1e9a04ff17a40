"""`booklet build`."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from booklet.cli.comparing import SOURCE, results_of
from booklet.cli.options import AsJson, Documents, Languages, folder_for
from booklet.cli.running import analysing_any, finish, refusing, warn, wrote
from booklet.errors import InputError


def build(
    vessels: Annotated[
        list[Path],
        typer.Argument(
            metavar="VESSEL...",
            help="A vessel file, or a folder with vessel.yaml. Several are built side by side.",
        ),
    ],
    output: Annotated[
        Path | None,
        typer.Option(
            "--output",
            "-o",
            help="Default: output/<vessel folder>. Several vessels each get a folder within it.",
        ),
    ] = None,
    lang: Languages = Languages.BOTH,
    document: Annotated[
        Documents, typer.Option(help="The booklet, or the information on damage stability.")
    ] = Documents.BOOKLET,
    case: Annotated[
        list[str] | None,
        typer.Option(
            metavar="ID", help="Fill in the damage board for this case. A second is her arrival."
        ),
    ] = None,
    model: Annotated[
        bool, typer.Option(help="Whether the PDF carries the vessel's files, with her lines.")
    ] = True,
    pdf: Annotated[
        bool, typer.Option(help="Whether to write the PDF, which alone needs Pango.")
    ] = True,
    since: Annotated[
        Path | None,
        typer.Option(metavar="OLD", help=f"Put change bars beside what differs. {SOURCE}"),
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Write booklet.pdf, results.json and tables.xlsx; or damage.pdf, .json and .xlsx."""
    from booklet.workers import workers

    kind: Literal["booklet", "damage"] = "damage" if document is Documents.DAMAGE else "booklet"
    cases = case or []
    with refusing():
        if cases and kind != "damage":
            raise InputError("`--case` fills in the damage board: add `--document damage`")
        if len(cases) > 2:
            raise InputError("the board has room for two cases: give her departure and her arrival")
        if since and kind != "booklet":
            raise InputError("`--since` compares booklets: leave it out, or `--document damage`")
    if len(vessels) > 1:
        from booklet.cli.fleet import Asked, build_fleet

        with refusing():
            if since:
                raise InputError("`--since` names one earlier booklet: build one vessel with it")
            asked = Asked(lang.value, model, kind, cases, pdf)
            raise typer.Exit(build_fleet(vessels, output, asked, as_json=as_json))

    with workers() as helpers:
        helpers.rouse("booklet.analysis.pipeline")  # they start while her file is read
        if pdf:  # and have time for this too, while her cases are found
            helpers.rouse("booklet.document.readiness")
        with analysing_any(vessels[0], helpers) as analysis:
            from booklet.analysis.pipeline import Analysis

            if kind == "booklet" and isinstance(analysis, Analysis):
                analysis.begin()  # before the imports below, which take most of a second

            from booklet.cli import verdicts
            from booklet.cli.outputs import FILES, chief_file, outputs, results_for
            from booklet.files import write_together

            folder = output or folder_for(analysis.source.path)
            chief = chief_file(folder, kind, pdf=pdf)
            earlier = results_of(since, helpers) if since else None
            results = results_for(
                analysis, lang.value, model=model, document=kind, cases=cases, pdf=pdf
            )
            if earlier:
                from booklet.revision.since import with_bars

                results = with_bars(earlier, results, lang.value, helpers)
            contents = outputs(results, lang.value, helpers, pdf=pdf)
            write_together({folder / name: content for name, content in contents.items()})
    if as_json:
        print(contents[FILES[kind][1]].decode())
    else:
        verdicts.show(results, details=False)
    warn(*analysis.warnings())
    verdicts.warn(results)
    if results.not_supplied:
        warn(f"the booklet is a DRAFT. Not supplied: {', '.join(results.not_supplied)}")
    wrote(chief, as_json=as_json)
    finish(complies=results.complies)
