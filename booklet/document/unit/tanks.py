"""A unit's tanks, with their free surfaces about the worst axis."""

from dataclasses import replace

from booklet.document.facts.ship import design_moment
from booklet.document.table import Column, Row, Table, column, figure, words
from booklet.document.tables import spaces
from booklet.quantities import GRAVITY, UNITS
from booklet.results import Results
from booklet.text import Figure, Symbol, Words, phrase

__all__ = ["free_surfaces", "tank_levels"]


def as_counted(results: Results) -> Results:
    """With the inertias that count for her in place of the transverse ones, so that a ship's
    tables and arithmetic serve."""
    assert results.reports.unit_manual is not None
    own = results.reports.unit_manual.tanks
    inertias = {key: iter(tank.inertias) for key, tank in own.items()}
    return replace(
        results,
        tanks=tuple(replace(row, inertia=next(inertias[row.tank])) for row in results.tanks),
        free_surfaces=tuple(
            replace(row, variable=own[row.tank].worked, inertia=own[row.tank].half_inertia)
            for row in results.free_surfaces
        ),
    )


def tank_levels(results: Results) -> list[Table]:
    return spaces.tank_levels(as_counted(results))


def free_surfaces(results: Results) -> Table:
    assert results.reports.unit_manual is not None
    table, own = spaces.free_surfaces(as_counted(results)), results.reports.unit_manual.tanks
    rows = []
    for row, surface in zip(table.rows, results.free_surfaces, strict=False):
        *first, use = row.cells
        left_out: Words = phrase("left out (1.4.6.2)")
        moment = Figure(GRAVITY * own[surface.tank].shift_at_15, 0)
        rows.append(Row([*first, moment, left_out if surface.ignored else use]))
    total = phrase("Design combination, in all")
    rows.append(Row([total, "", "", figure("fsm", design_moment(results)), "", ""], "total"))
    heads = [words(phrase("Tank"), 6), *map(column, ("density", "inertia", "fsm"))]
    heads += [Column(Symbol("δM_15"), UNITS["kN·m"], width=1.4), words(phrase("Filling"), 4.6)]
    return Table("free-surfaces", phrase("Free surfaces about the worst axis"), heads, rows)
