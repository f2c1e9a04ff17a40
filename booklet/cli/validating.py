"""`booklet validate`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from booklet.cli.options import AsJson, Languages
from booklet.cli.running import finish, refusing, track, warn, wrote
from booklet.errors import InputError

if TYPE_CHECKING:
    from booklet.validation.evidence import Compared, Validation

Report = Annotated[Path, typer.Option("--output", "-o", metavar="FILE.pdf", help="The report.")]


def validate(
    output: Report = Path("output/validation.pdf"),
    lang: Languages = Languages.BOTH,
    as_json: AsJson = False,
) -> None:
    """Check this installation against closed forms. Exit status: 0 if all agree, 1 if not."""
    from booklet.validation import running

    validation = running.validate(track)
    if not as_json:
        _show(validation)
    with refusing():
        written = _written(validation, output, lang.value)
    if as_json:
        print(validation.to_json(written))
    if written:
        wrote(written, as_json=as_json)
    finish(complies=validation.agrees)


def _written(validation: Validation, path: Path, lang: str) -> Path | None:
    from booklet.document.layout import typesetter
    from booklet.files import write_together
    from booklet.validation.report import report_bytes

    try:
        typesetter()
    except InputError as lacking:
        warn(f"{path} was not written: {lacking}")
        return None
    write_together({path: report_bytes(validation, lang)})
    return path


def _show(validation: Validation) -> None:
    from booklet.cli.terminal import table

    headings = ["case", "figure", "unit", "expected", "computed", "tolerance", ""]
    rows = [
        [each.case.id, *_cells(figure)] for each in validation.outcomes for figure in each.figures
    ]
    table(headings, rows, words=(0, 1, 2, 6))
    libraries = ", ".join(f"{name} {version}" for name, version in validation.libraries.items())
    print(f"stability-booklet {validation.program} ({validation.source}); {libraries}")
    for each in validation.outcomes:
        if each.error:
            print(f"{each.case.id} was not finished: {each.error}")
    if validation.agrees:
        print(f"All {len(rows)} figures of {len(validation.outcomes)} cases agree.")
    else:
        failed = ", ".join(each.case.id for each in validation.outcomes if not each.agrees)
        print(f"DOES NOT AGREE: {failed}. Do not issue documents from this installation.")


def _cells(figure: Compared) -> list[str]:
    numbers = figure.expected, figure.result, figure.tolerance
    return [
        figure.symbol.replace("_", ""),
        figure.unit,
        *("-" if each is None else f"{each:z.{figure.decimals}f}" for each in numbers),
        "agrees" if figure.agrees else "DOES NOT AGREE",
    ]
