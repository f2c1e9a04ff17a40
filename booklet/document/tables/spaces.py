"""Appendix 1, 4.1.3, 4.1.4 and 4.1.10: holds, tanks and free surfaces."""

from collections.abc import Sequence

from booklet.document import vocabulary
from booklet.document.speaker import Words
from booklet.document.table import (
    Cell,
    Column,
    Row,
    Table,
    column,
    columns,
    figure,
    figures,
    unit_of,
    words,
)
from booklet.results import LevelRow, Results, SpaceResult
from booklet.text import phrase

__all__ = [
    "free_surface_levers",
    "free_surfaces",
    "hold_levels",
    "hold_list",
    "tank_levels",
    "tank_list",
]

CENTRE = ("lcg", "tcg", "vcg")
EXTENT = [column("x", group=phrase("From and to")), column("x", group=phrase("From and to"))]


def space_name(space: SpaceResult) -> Words:
    return vocabulary.coded(space.id, space.name)


def _place(space: SpaceResult) -> list[Cell]:
    return [
        figure("x", space.x_aft),
        figure("x", space.x_fore),
        *figures(space, ["capacity", *CENTRE]),
    ]


def hold_list(results: Results) -> Table:
    rows = [Row([space_name(s), *_place(s)]) for s in results.spaces if s.content is None]
    heads = [words(phrase("Cargo space"), 5), *EXTENT, *columns("capacity", *CENTRE)]
    return Table("holds", phrase("Cargo spaces"), heads, rows)


def tank_list(results: Results) -> Table:
    rows = []
    for content, title in vocabulary.CONTENTS.items():
        tanks = [space for space in results.spaces if space.content == content]
        rows += [Row([title], "heading")] * bool(tanks)
        for tank in tanks:
            mass = figure("mass", tank.capacity * (tank.density or 0.0))
            rows.append(
                Row([space_name(tank), *_place(tank), figure("density", tank.density), mass])
            )
    heads = [words(phrase("Tank"), 7), *EXTENT, *columns("capacity", *CENTRE, "density", "mass")]
    return Table("tanks", phrase("Tanks, when full"), heads, rows)


def _levels(results: Results, levels: Sequence[LevelRow], keys: Sequence[str]) -> list[Table]:
    by_space: dict[str, list[Row]] = {}
    for row in levels:
        cells = [figure("level", row.level), figure("capacity", row.volume), *figures(row, keys)]
        by_space.setdefault(row.tank, []).append(Row(cells))
    heads = columns("level", "capacity", *keys)
    return [
        Table(f"levels:{space.id}", space_name(space), heads, by_space[space.id], "halves")
        for space in results.spaces
        if space.id in by_space
    ]


def tank_levels(results: Results) -> list[Table]:
    return _levels(results, results.tanks, [*CENTRE, "inertia"])


def hold_levels(results: Results) -> list[Table]:
    return _levels(results, results.holds, CENTRE)


def free_surfaces(results: Results) -> Table:
    spaces, rows = {space.id: space for space in results.spaces}, []
    for row in results.free_surfaces:
        use: Words = phrase("variable") if row.variable else phrase("fixed")
        if row.in_combination:
            use = phrase("design combination")
        elif row.ignored:
            use = phrase("left out (1.4.7.7)")
        space = spaces[row.tank]
        cells = [
            figure("density", space.density),
            figure("inertia", row.inertia),
            figure("fsm", row.moment),
        ]
        rows.append(Row([space_name(space), *cells, use]))
    design = sum(row.moment for row in results.free_surfaces if row.in_combination)
    rows.append(
        Row([phrase("Design combination, in all"), "", "", figure("fsm", design), ""], "total")
    )
    heads = [
        words(phrase("Tank"), 6),
        *columns("density", "inertia", "fsm"),
        words(phrase("Filling"), 4),
    ]
    return Table("free-surfaces", phrase("Largest free surface moments"), heads, rows)


def free_surface_levers(results: Results) -> Table:
    rows = [
        Row([row.tank, *(figure("fsm", moment) for _, moment in row.heeling_moments)])
        for row in results.free_surfaces
    ]
    heels = [
        Column(f"{heel:g}°", unit_of("fsm")) for heel, _ in results.free_surfaces[0].heeling_moments
    ]
    caption = phrase("Largest heeling moments of the liquids")
    return Table("free-surface-levers", caption, [words(phrase("Tank"), 2), *heels], rows)
