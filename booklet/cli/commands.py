"""The commands. Each imports what it needs, so that `--help` and `check` stay quick."""

import json
import math
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from booklet.cli import building, comparing, damage, inclining, validating, verifying
from booklet.cli.options import AsJson, VesselPath, folder_for
from booklet.cli.running import analysing, analysing_any, finish, refusing, warn
from booklet.version import VERSION

app = typer.Typer(
    help="A ship's Stability Booklet to the RS Rules, Part IV, from a vessel file.\n\n"
    "Exit status: 0 done and complies; 1 done, but a case does not comply or a criterion could "
    "not be evaluated; 2 bad input, nothing written.",
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)


def _finite(given: float | list[float] | None) -> float | list[float] | None:
    if not all(
        math.isfinite(each or 0) for each in (given if isinstance(given, list) else [given])
    ):
        raise typer.BadParameter("give a finite number")
    return given


def _heels(given: list[float] | None) -> list[float] | None:
    if not all(abs(heel) <= 180 for heel in given or ()):
        raise typer.BadParameter("give degrees, at most 180")
    return given


def _picture_file(given: Path | None) -> Path | None:
    if given and given.suffix.lower() not in (".png", ".svg", ".pdf"):
        raise typer.BadParameter("give a file whose name ends in .png, .svg or .pdf")
    return given


Trim = Annotated[
    float | None, typer.Option(help="Fore less aft draught, m. Default: 0.", callback=_finite)
]
Displacements = Annotated[
    list[float] | None, typer.Option(help="Tonnes. May be repeated.", callback=_finite)
]


def _version(asked: bool) -> None:
    if asked:
        print(f"stability-booklet {VERSION}")
        raise typer.Exit


@app.callback()
def options(
    version: Annotated[
        bool, typer.Option("--version", help="Print the version.", callback=_version, is_eager=True)
    ] = False,
) -> None:
    pass


for command in (
    building.build,
    damage.damage,
    inclining.inclining,
    comparing.diff,
    verifying.verify,
    validating.validate,
):
    app.command()(command)


@app.command()
def check(
    vessel: VesselPath,
    case: Annotated[list[str] | None, typer.Option(help="A case's id. May be repeated.")] = None,
    as_json: AsJson = False,
) -> None:
    """Give the verdict on each loading case, without a PDF."""
    from booklet.analysis.pipeline import Analysis
    from booklet.cli import verdicts
    from booklet.results import to_json

    with analysing_any(vessel) as analysis:
        verdict = analysis.verdict(case or ())
    if as_json:
        print(to_json(verdict))
    else:
        verdicts.show(verdict, details=bool(case))
    warn(*analysis.warnings())
    verdicts.warn(verdict)
    if isinstance(analysis, Analysis) and analysis.ship.file.subdivision is None:
        warn(
            "no damage limit was checked. Give `subdivision: {limits: FILE}`, or "
            "`subdivision: not-required` if Part V does not apply"
        )
    finish(complies=verdict.complies)


@app.command()
def inspect(
    vessel: VesselPath,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output",
            "-o",
            metavar="FILE",
            help="A .png, .svg or .pdf file. Default: output/<vessel folder>/inspect.png.",
            callback=_picture_file,
        ),
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Draw the model, and list what looks wrong in it."""
    from booklet.analysis.boat.form import form_of
    from booklet.files import write_together
    from booklet.inspection.picture import picture_bytes
    from booklet.vessel.loading import load_any

    with refusing():
        model = form_of(load_any(vessel, only_drawn=True))
        path = output or folder_for(model.source.path) / "inspect.png"
        write_together({path: picture_bytes(model, path.suffix.lower().removeprefix("."))})
    if as_json:
        findings = [asdict(warning) for warning in model.warnings]
        print(
            json.dumps({"picture": str(path), "findings": findings}, indent=1, ensure_ascii=False)
        )
        return
    for number, warning in enumerate(model.warnings, start=1):
        print(f"{number}. {warning}")
    print(f"Wrote {path}" if model.warnings else f"Nothing looks wrong.\nWrote {path}")


@app.command()
def hydrostatics(
    vessel: VesselPath,
    draught: Annotated[
        list[float] | None,
        typer.Option(help="Moulded, amidships, m. May be repeated.", callback=_finite),
    ] = None,
    trim: Trim = None,
    as_json: AsJson = False,
) -> None:
    """Print hydrostatics: the booklet's tables, or at the draughts and trim given."""
    from booklet.cli import tables

    with analysing(vessel, only_form=True) as analysis:
        rows = analysis.hydrostatics(draught or (), trim)
    tables.report(rows, tables.hydrostatics, as_json=as_json)


@app.command()
def kn(
    vessel: VesselPath,
    displacement: Displacements = None,
    heel: Annotated[
        list[float] | None, typer.Option(help="Degrees. May be repeated.", callback=_heels)
    ] = None,
    trim: Trim = None,
    as_json: AsJson = False,
) -> None:
    """Print cross-curves, free to trim, for the weaker side."""
    from booklet.cli import tables

    with analysing(vessel, only_form=True) as analysis:
        rows = analysis.cross_curves(displacement or (), heel or (), trim)
    tables.report(rows, tables.cross_curves, as_json=as_json)
    finish(complies=all(row.kn is not None for row in rows))


@app.command()
def tanks(
    vessel: VesselPath,
    tank: Annotated[
        list[str] | None, typer.Option(help="A tank's or a hold's id. May be repeated.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Print the tank tables, every 0.10 m."""
    from booklet.cli import tables

    with analysing(vessel) as analysis:
        rows = analysis.levels(tank or ())
    tables.report(rows, tables.levels, as_json=as_json)


@app.command()
def limits(
    vessel: VesselPath,
    displacement: Displacements = None,
    trim: Trim = None,
    regime: Annotated[
        str | None, typer.Option(help="plain (default), ice, deck-cargo, or another that she has.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Print allowable KG, by criterion and resulting."""
    from booklet.cli import tables
    from booklet.workers import workers

    with workers() as helpers, analysing(vessel, helpers) as analysis:
        rows = analysis.limits(displacement or (), trim, regime)
    tables.report(rows, tables.limits, as_json=as_json)
    tables.unevaluated_limits(rows)
    finish(complies=not any(row.not_evaluated for row in rows))


@app.command()
def cases(vessel: VesselPath, as_json: AsJson = False) -> None:
    """Print the generated cases as YAML for `cases:`, to freeze them."""
    from booklet.cli import freezing

    with analysing(vessel) as analysis:
        generated = analysis.generated_cases()
    print(freezing.as_json(generated) if as_json else freezing.as_yaml(generated))
    warn(*analysis.cases.not_evaluated)
    finish(complies=not analysis.cases.not_evaluated)


@app.command()
def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="Where to put the new vessel.")],
    like: Annotated[str, typer.Option(metavar="EXAMPLE", help="The example to copy.")] = "coaster",
) -> None:
    """Start a vessel from a commented example that builds as it is."""
    from booklet.cli.examples import copy_example

    with refusing():
        copy_example(like, folder)
    print(f"Wrote {folder / 'vessel.yaml'}. Next: booklet check {folder}")


@app.command()
def schema(as_json: Annotated[bool, typer.Option("--json", hidden=True)] = False) -> None:
    """Print the vessel file's JSON Schema, for editors."""
    from booklet.vessel.json_schema import json_schema

    print(json.dumps(json_schema(), indent=1, ensure_ascii=False))
