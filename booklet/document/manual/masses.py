"""The example's masses and free surfaces, from the printed tank tables."""

from dataclasses import dataclass
from decimal import Decimal

from booklet.document import vocabulary
from booklet.document.manual.arithmetic import Reading, as_printed, place, rounded, shown
from booklet.document.table import Cell, Column, Row, Table, column, columns, figure, unit_of, words
from booklet.document.tables import loads, spaces
from booklet.document.tables.loads import MASS_HEADS
from booklet.quantities import QUANTITIES
from booklet.results import CaseResult, Load, Results
from booklet.text import Words, phrase

NOMINALLY_FULL = 98  # per cent
ZERO = Decimal("0.0")
TANK_HEADS = [
    words(phrase("Tank"), 6),
    column("level"),
    Column(phrase("Fraction between rows"), width=1.5),
    *columns("capacity", "density", "mass", "inertia", "fsm"),
]
SURFACE_HEADS = [
    words(phrase("Liquid"), 4),
    Column(phrase("Design moment"), unit_of("fsm"), width=1.6),
    Column(phrase("Slack tanks"), unit_of("fsm"), width=1.6),
    column("fsm", 1.6),
]
FIXED = phrase("Tanks of fixed filling, and other items")


def printed(key: str, value: float) -> Decimal:
    return as_printed(figure(key, value))


def design_moments(results: Results) -> dict[str | None, Decimal]:
    """For each liquid that has tanks of variable filling: the sum of the printed moments."""
    contents = {space.id: space.content for space in results.spaces}
    moments: dict[str | None, Decimal] = {}
    for row in results.free_surfaces:
        if row.variable or row.in_combination:
            own = printed("fsm", row.moment) if row.in_combination else ZERO
            moments[contents[row.tank]] = moments.get(contents[row.tank], ZERO) + own
    return moments


@dataclass(frozen=True)
class Masses:
    tables: list[Table]
    displacement: Decimal
    moments: list[Decimal]  # about x, y and z
    free_surfaces: Decimal


def masses(results: Results, case: CaseResult) -> Masses:
    tables = {table.id: table for table in spaces.tank_levels(results)}
    surfaces = {row.tank: row for row in results.free_surfaces}
    densities = {space.id: space.density or 0.0 for space in results.spaces}
    design, tanker = design_moments(results), results.reports.tanker
    full = {each.tank: each.heeled_inertia for each in tanker.full_tanks} if tanker else {}
    slack = dict.fromkeys([*design, "fixed"], ZERO)
    soundings, lines = [], []
    for load in (load for load in case.loads if load.mass):
        if load.kind != "tank" or load.id is None or load.level is None:
            centre = [printed(key, getattr(load, key)) for key, _ in loads.AXES]
            lines.append((load, printed("mass", load.mass), centre))
            slack["fixed"] += printed("fsm", load.fsm)
            continue
        table, density = tables[f"levels:{load.id}"], printed("density", densities[load.id])
        reading = Reading.enter(table, 0, printed("level", load.level))
        volume, *centre, inertia = (
            reading.read(place(table, QUANTITIES[key].symbol))
            for key in ("capacity", "lcg", "tcg", "vcg", "inertia")
        )
        mass, row, moment = rounded(volume * density, 2), surfaces[load.id], ZERO
        if (load.filling or 0) < NOMINALLY_FULL and not row.ignored:
            moment = rounded(density * inertia, 1)
        elif load.id in full:
            moment = rounded(density * printed("inertia", full[load.id]), 1)
        elif load.content == "cargo":
            moment = printed("fsm", row.moment)
        slack[load.content if row.variable or row.in_combination else "fixed"] += moment
        lines.append((load, mass, centre))
        numbers = (reading.argument, reading.fraction, volume, density, mass, inertia, moment)
        soundings.append(Row([loads.name_of(load), *map(shown, numbers)]))

    taken = {name: max(moment, design.get(name, ZERO)) for name, moment in slack.items()}
    total = sum(taken.values(), ZERO)
    mass_table, displacement, moments = _mass_table(lines)
    tanks = Table("example-tanks", of_example(phrase("Tanks")), TANK_HEADS, soundings)
    found = [tanks] * bool(soundings) + [mass_table]
    if results.free_surfaces:
        rows = [
            Row(
                [
                    vocabulary.CONTENTS.get(name, FIXED),
                    shown(design[name]) if name in design else "",
                    shown(slack[name]),
                    shown(taken[name]),
                ]
            )
            for name in slack
        ]
        rows.append(Row([phrase("Total"), "", "", shown(total)], "total"))
        found.append(
            Table("example-free-surfaces", of_example(phrase("Free surfaces")), SURFACE_HEADS, rows)
        )
    return Masses(found, displacement, moments, total)


def of_example(title: Words) -> Words:
    return phrase("Example: {title}", title=title)


def _mass_table(
    lines: list[tuple[Load, Decimal, list[Decimal]]],
) -> tuple[Table, Decimal, list[Decimal]]:
    rows, displacement, sums = [], ZERO, [ZERO] * 3
    for load, mass, centre in lines:
        moments = [rounded(mass * arm, 1) for arm in centre]
        cells = [shown(each) for pair in zip(centre, moments, strict=True) for each in pair]
        rows.append(Row([loads.name_of(load), shown(mass), *cells]))
        displacement += mass
        sums = [total + moment for total, moment in zip(sums, moments, strict=True)]
    totals: list[Cell] = [cell for total in sums for cell in ("", shown(total))]
    rows.append(Row([phrase("Displacement"), shown(displacement), *totals], "total"))
    return (
        Table("example-masses", of_example(phrase("Masses")), MASS_HEADS, rows),
        displacement,
        sums,
    )
