"""Appendix 1, 4.1.3, 4.1.4 and 4.1.10: holds, tanks and free surfaces."""

from collections.abc import Sequence

from booklet.document import vocabulary
from booklet.document.facts.ship import design_moment
from booklet.document.table import (
    CENTRE,
    NUMBER,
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
from booklet.text import Figure, Phrase, Words, phrase

__all__ = [
    "free_surface_levers",
    "free_surfaces",
    "hold_capacities",
    "hold_levels",
    "hold_list",
    "rooms",
    "tank_levels",
    "tank_list",
]


def space_name(space: SpaceResult) -> Words:
    return vocabulary.coded(space.id, space.name)


def frame_at(results: Results, x: float) -> Words:
    """The frame at or aft of x, and what is left over."""
    aft = [frame for frame in results.frames if frame[1] <= x + 0.005] or results.frames[:1]
    number, at = aft[-1]
    if abs(x - at) < 0.005:
        return Figure(number, 0)
    return Phrase(
        "{frame}{sign}{rest}",
        {"frame": Figure(number, 0), "sign": "+" * (x > at), "rest": Figure(x - at, 2)},
    )


def _extent(results: Results) -> list[Column]:
    if results.frames:
        return [
            Column(phrase("aft"), width=1.05, group=phrase("Frames")),
            Column(phrase("fore"), width=1.15, group=phrase("Frames")),
        ]
    return [column("x", group=phrase("From and to"))] * 2


def _ends(results: Results, *ends: float | None) -> list[Cell]:
    return [
        frame_at(results, x) if results.frames and x is not None else figure("x", x) for x in ends
    ]


def _place(results: Results, space: SpaceResult) -> list[Cell]:
    return [*_ends(results, space.x_aft, space.x_fore), *figures(space, ["capacity", *CENTRE])]


def rooms(results: Results) -> Table:
    rows = [
        Row([Figure(number, 0), room.title, *_ends(results, *room.box[:2])])
        for number, room in enumerate(results.vessel.rooms, start=1)
    ]
    heads = [NUMBER, words(phrase("Space"), 8), *_extent(results)]
    return Table("rooms", phrase("Machinery, crew and store spaces"), heads, rows)


def hold_capacities(results: Results) -> Table:
    spaces, bulk = {space.id: space for space in results.spaces}, results.vessel.in_bulk
    rows = []
    for number, hold in enumerate(results.vessel.holds):
        given = [
            ("capacity", spaces[hold.key].capacity),
            ("capacity", hold.bale),
            ("deck_load", hold.load),
        ]
        given += [("mass", hold.bulk_mass)] * bulk
        cells = [figure(key, value) or vocabulary.NOT_SUPPLIED for key, value in given]
        needless = hold.bale is None and f"holds[{number}].bale" not in results.not_supplied
        shown = [None if n == 1 and needless else cell for n, cell in enumerate(cells)]
        rows.append(Row([space_name(spaces[hold.key]), *shown]))
    heads = [
        words(phrase("Cargo space"), 2.5),
        Column(phrase("Grain capacity"), unit_of("capacity")),
        Column(phrase("Bale capacity"), unit_of("capacity")),
        Column(phrase("Permissible load"), unit_of("deck_load")),
        *[Column(phrase("Permissible bulk cargo"), unit_of("mass"))] * bulk,
    ]
    return Table("hold-capacities", phrase("Capacities and permissible loads"), heads, rows)


def hold_list(results: Results) -> Table:
    rows = [Row([space_name(s), *_place(results, s)]) for s in results.spaces if s.content is None]
    heads = [words(phrase("Cargo space"), 5), *_extent(results), *columns("capacity", *CENTRE)]
    return Table("holds", phrase("Cargo spaces"), heads, rows)


def tank_list(results: Results) -> Table:
    rows = []
    for content, title in vocabulary.CONTENTS.items():
        tanks = [space for space in results.spaces if space.content == content]
        rows += [Row([title], "heading")] * bool(tanks)
        for tank in tanks:
            mass = figure("mass", tank.capacity * (tank.density or 0.0))
            rows.append(
                Row(
                    [
                        space_name(tank),
                        *_place(results, tank),
                        figure("density", tank.density),
                        mass,
                    ]
                )
            )
    heads = [
        words(phrase("Tank"), 7),
        *_extent(results),
        *columns("capacity", *CENTRE, "density", "mass"),
    ]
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
    rows.append(
        Row(
            [
                phrase("Design combination, in all"),
                "",
                "",
                figure("fsm", design_moment(results)),
                "",
            ],
            "total",
        )
    )
    heads = [
        words(phrase("Tank"), 6),
        *columns("density", "inertia", "fsm"),
        words(phrase("Filling"), 4.6),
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
