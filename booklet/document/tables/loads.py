"""Appendix 1, 3.5.1 and 3.5.5.3: tables of masses."""

from collections.abc import Iterable, Sequence

from booklet.document import vocabulary
from booklet.document.speaker import Speaker
from booklet.document.table import Cell, Row, Table, column, figure, words
from booklet.document.tables.cases import case_number, of_case
from booklet.document.typesetting import line_count
from booklet.results import AnyCase, Load, Results
from booklet.text import Figure, Words, phrase

__all__ = ["ballast", "case_masses", "crowded_tanks", "mass_groups", "stores"]

MOST_LINES = 26  # that leave a form on its one spread
NAME_WIDTH = 29.0  # em
HEADS = [
    words(phrase("Item"), 6.6),
    column("filling", 0.7),
    column("mass"),
    column("lcg", 0.9),
    column("moment_x", 1.15),
    column("tcg", 0.85),
    column("moment_y", 0.85),
    column("vcg", 0.85),
    column("moment_z"),
    column("fsm", 0.8),
]
MASS_HEADS = [HEADS[0], *HEADS[2:-1]]  # with no filling and no free surface
AXES = (("lcg", "moment_x"), ("tcg", "moment_y"), ("vcg", "moment_z"))


def name_of(load: Load) -> Words:
    return vocabulary.coded(load.id if load.kind == "tank" else None, load.name)


def sum_cells(loads: Sequence[Load]) -> list[Cell]:
    """Of these together."""
    mass, surfaces = sum(load.mass for load in loads), sum(load.fsm for load in loads)
    cells: list[Cell] = [figure("mass", mass)]
    for centre, key in AXES:
        moment = sum(load.mass * getattr(load, centre) for load in loads)
        cells += [figure(centre, moment / mass), figure(key, moment)] if mass else ["", ""]
    return [*cells, figure("fsm", surfaces) if surfaces else ""]


def lines(loads: Iterable[Load]) -> list[Row]:
    return [
        Row([name_of(load), figure("filling", load.filling) or "", *sum_cells([load])])
        for load in loads
    ]


def _summed(name: str, caption: Words, loads: Sequence[Load]) -> Table:
    return Table(
        name,
        caption,
        HEADS,
        [*lines(loads), Row([phrase("Total"), "", *sum_cells(loads)], "total")],
    )


def _crowded(case: AnyCase) -> bool:
    """Judged in two languages, so that every edition of a booklet has the same tables."""
    needed = sum(line_count(Speaker("ru+en"), name_of(load), NAME_WIDTH) for load in case.loads)
    return needed > MOST_LINES and any(load.kind == "tank" for load in case.loads)


def case_masses(results: Results, case: AnyCase) -> Table:
    """With very many tanks, a line for each liquid; `crowded_tanks` then lists them."""
    rows, notes = lines(case.loads), []
    if _crowded(case):
        rows = lines(load for load in case.loads if load.kind != "tank")
        for content, title in vocabulary.CONTENTS.items():
            tanks = [load for load in case.loads if load.kind == "tank" and load.content == content]
            rows += [Row([title, "", *sum_cells(tanks)])] if tanks else []
        notes.append(phrase("The tanks are listed one by one before the first form."))
    rows.append(Row([phrase("Displacement"), "", *sum_cells(case.loads)], "total"))
    return Table(
        f"masses:{case.id}", of_case(results, case, phrase("Masses")), HEADS, rows, notes=notes
    )


def crowded_tanks(results: Results) -> list[Table]:
    return [
        _summed(
            f"tanks:{case.id}",
            of_case(results, case, phrase("Tanks")),
            [load for load in case.loads if load.kind == "tank"],
        )
        for case in filter(_crowded, results.cases)
    ]


def stores(results: Results) -> list[Table]:
    return [
        _summed(
            f"stores:{each.per_cent:g}",
            phrase("Stores, {stores} %", stores=Figure(each.per_cent, 0)),
            each.loads,
        )
        for each in results.stores
    ]


def ballast(results: Results) -> list[Table]:
    """One for each pattern of ballast."""
    patterns: dict[tuple[Load, ...], list[Words]] = {}
    for case in results.cases:
        loads = tuple(load for load in case.loads if load.content == "ballast" and load.mass)
        if loads and not _crowded(case):
            patterns.setdefault(loads, []).append(case_number(results, case))
    return [
        _summed(
            f"ballast:{number}",
            phrase(
                "{title}, condition {number}",
                title=vocabulary.CONTENTS["ballast"],
                number=vocabulary.listed(cases),
            ),
            loads,
        )
        for number, (loads, cases) in enumerate(patterns.items())
    ]


def constants(results: Results) -> list[Load]:
    return [*map(Load.of, results.vessel.constants)]


def mass_groups(results: Results) -> Table:
    return Table("mass-groups", phrase("Constant masses"), HEADS, lines(constants(results)))
