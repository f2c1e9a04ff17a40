"""`booklet damage`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated

import typer

from booklet.cli.options import AsJson, VesselPath
from booklet.cli.running import analysing, finish

if TYPE_CHECKING:
    from booklet.results import DamageResult, DamageTable


def damage(
    vessel: VesselPath,
    case: Annotated[str, typer.Option(metavar="ID", help="The loading case before damage.")],
    flood: Annotated[
        list[str] | None,
        typer.Option(
            metavar="ID",
            help="A compartment or a tank that is open to the sea. May be repeated. "
            "Default: each compartment and each adjacent pair in turn.",
        ),
    ] = None,
    more: Annotated[list[str] | None, typer.Argument(hidden=True)] = None,
    as_json: AsJson = False,
) -> None:
    """Assess flooding by RD 31.60.27-85. This is not Part V or SOLAS."""
    from booklet.analysis.damage.information import DamageAnalysis
    from booklet.cli import flooding
    from booklet.results import to_json
    from booklet.workers import workers

    if more and not flood:
        raise typer.BadParameter(f"write --flood before `{more[0]}`")
    with workers() as helpers, analysing(vessel, helpers) as analysis:
        own = DamageAnalysis(analysis)
        found: DamageResult | DamageTable = (
            own.one(case, [*flood, *(more or ())]) if flood else own.table(case)
        )
    if as_json:
        print(to_json(found))
    else:
        flooding.report(found)
    finish(complies=found.survives)
