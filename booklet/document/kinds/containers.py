"""The tables for 3.10: containers."""

import math
from collections.abc import Sequence

from booklet.document.facts.formulas import written
from booklet.document.kinds.containers_plans import (
    bay_sections,
    report_of,
    stowage_profile,
    view_sketch,
)
from booklet.document.table import Cell, Column, Row, Table, as_form, column, figure, unit_of, words
from booklet.document.tables.cases import case_number, case_of
from booklet.document.tables.form import keel_draught
from booklet.quantities import Quantity
from booklet.reports.containers import BayStacks, SpeedTable
from booklet.results import Results
from booklet.text import Figure, Phrase, Words, phrase

__all__ = [
    "bay_sections",
    "blank_form",
    "container_types",
    "deck_stows",
    "heel_formulas",
    "inclining_table",
    "slot_counts",
    "speed_tables",
    "stack_centres",
    "stack_limits",
    "stowage_profile",
    "superseded",
    "view_figures",
    "view_sketch",
]

STACK_MASS = Quantity(phrase("Greatest mass of a stack"), "m_s", "t", 1, "down")
STACK_HEIGHT = Quantity(phrase("Greatest height of a stack"), "h_s", "m", 2)
MEAN_MASS = Quantity(phrase("Mean mass of a container"), "m", "t", 1, "down")
PERMISSIBLE_HEEL = Quantity(phrase("Permissible heel"), "θ_p", "deg", 1, "down")
LEAST_DRAUGHT = Quantity(phrase("Least draught"), "d_k", "m", 2, "up")
SPEED = Quantity(phrase("Speed"), "v", "kn", 1, "down")
BAY, PLACE, TYPE = phrase("Bay"), phrase("Place"), phrase("Container type")
HEELS = (1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0)  # degrees, of an inclining in service
DISPLACEMENTS = 8  # rows of its table


def superseded(results: Results) -> list[str]:
    """The general limits on deck cargo have no figures for containers, which have their own."""
    on_deck = any(stack.hold is None for stack in report_of(results).stacks)
    vessel, limits = results.vessel, results.vessel.operating_limits
    given = vessel.deck_cargo or limits.deck_cargo_top or limits.deck_load
    return ["limits.visibility"] * (on_deck and not given)


def slot_counts(results: Results) -> dict[str, Figure]:
    def count(*, on_deck: bool) -> Figure:
        stacks = (each for each in report_of(results).stacks if (each.hold is None) == on_deck)
        return Figure(sum(len(each.rows) * len(each.centres) for each in stacks), 0)

    return {"holds": count(on_deck=False), "deck": count(on_deck=True)}


def _place(stack: BayStacks) -> Words:
    return stack.hold or phrase("Deck")


def _tiers(results: Results) -> int:
    return max(len(stack.centres) for stack in report_of(results).stacks)


def _by_tier(results: Results, cells: Sequence[Cell]) -> list[Cell]:
    return [*cells, *[None] * (_tiers(results) - len(cells))]


def _tier_columns(results: Results, key: str, group: Phrase) -> list[Column]:
    numbers = range(1, _tiers(results) + 1)
    return [Column(Figure(tier, 0), unit_of(key), group=group) for tier in numbers]


def container_types(results: Results) -> Table:
    """App. 1, 3.5.1.3."""
    rows = [
        Row(
            [
                kind.key,
                kind.title,
                *(Figure(size, 3) for size in (kind.length, kind.width, kind.height)),
                Figure(kind.height / 2, 3),
                *(figure("mass", mass) for mass in (kind.gross_mass, kind.tare)),
            ]
        )
        for kind in dict.fromkeys(stack.type for stack in report_of(results).stacks)
    ]
    sizes = phrase("Length"), phrase("Width"), phrase("Height"), phrase("Centre above its base")
    heads = [words(TYPE, 1.2), words("", 1.8), *(Column(name, unit_of("x")) for name in sizes)]
    heads += [Column(name, unit_of("mass")) for name in (phrase("Gross mass"), phrase("Tare"))]
    return Table("container-types", phrase("Containers"), heads, rows)


def stack_centres(results: Results) -> Table:
    """App. 1, 4.1.3.10."""
    rows = [
        Row(
            [
                *(stack.bay, _place(stack), stack.type.key, Figure(len(stack.rows), 0)),
                figure("x", stack.x),
                *_by_tier(results, [figure("z", centre) for centre in stack.centres]),
                figure(STACK_MASS, stack.stack_mass),
                figure(STACK_HEIGHT, stack.top - stack.base),
            ]
        )
        for stack in report_of(results).stacks
    ]
    heads = [words(BAY, 0.9), words(PLACE, 1.7), words(TYPE, 1.6), Column(phrase("Rows"))]
    heads += [column("x"), *_tier_columns(results, "z", phrase("z of the centre, by tier"))]
    heads += [column(STACK_MASS), column(STACK_HEIGHT)]
    note = phrase("m_s and h_s are the greatest mass and height of one stack.")
    caption = phrase("Centres of the container slots")
    return Table("container-slots", caption, heads, rows, notes=[note])


def stack_limits(results: Results) -> Table:
    """App. 1, 3.4.1.6.7. Bays whose stacks have the same limits share a row."""
    alike: dict[tuple[object, ...], list[BayStacks]] = {}
    for stack in report_of(results).stacks:
        limits = stack.hold, stack.type, stack.stack_mass, stack.base, stack.top
        alike.setdefault(limits, []).append(stack)
    rows = [
        Row(
            [
                _place(first),
                ", ".join(dict.fromkeys(stack.bay for stack in stacks)),
                first.type.key,
                figure(STACK_MASS, first.stack_mass),
                figure(STACK_HEIGHT, first.top - first.base),
                figure("z", first.top),
                *_by_tier(results, [figure(MEAN_MASS, mean) for mean in first.greatest_means]),
            ]
        )
        for stacks in sorted(alike.values(), key=lambda stacks: stacks[0].hold is not None)
        for first in stacks[:1]
    ]
    heads = [words(PLACE, 1.7), words(phrase("Bays"), 3), words(TYPE, 1.6)]
    heads += [column(STACK_MASS), column(STACK_HEIGHT), column("z")]
    heads += _tier_columns(results, "mass", phrase("Mean mass, by tiers in the stack"))
    note = phrase(
        "m_s and h_s are the greatest mass and height of one stack, and z is the height of its "
        "top. The mean masses are limits of strength: stability may allow less."
    )
    return Table("stack-limits", phrase("Limits on container stacks"), heads, rows, notes=[note])


def deck_stows(results: Results) -> Table:
    """App. 1, 3.3.1.5 and 3.4.1.6.4."""
    stows, keel = report_of(results).stows, results.vessel.dimensions.keel_thickness
    lightest = results.light.draught or 0.0
    rows = [
        Row(
            [
                Figure(stow.tiers, 0),
                figure("area", stow.area),
                figure("z", stow.centre),
                *(
                    figure(LEAST_DRAUGHT, least + keel if least > lightest else None)
                    for _, least in stow.least_draughts
                ),
            ]
        )
        for stow in stows
    ]
    windage, group = phrase("Windage of the stow"), phrase("Least d_k for the view, at a trim of")
    heads = [Column(phrase("Tiers on deck")), *(column(key, 1, windage) for key in ("area", "z"))]
    trims = [Figure(trim, 2) for trim, _ in stows[0].least_draughts]
    heads += [Column(trim, unit_of("trim"), group=group) for trim in trims]
    notes = [phrase("A dash for d_k means that the view is kept at any draught.")] * bool(trims)
    return Table("deck-stows", phrase("Containers on deck"), heads, rows, notes=notes)


def view_figures(results: Results) -> dict[str, Words]:
    view = report_of(results).view
    assert view is not None
    case = case_of(results, view.case)
    hidden = "∞" if view.blind_distance is None else Figure(math.ceil(view.blind_distance), 0)
    return {"number": case_number(results, case), "hidden": hidden}


def heel_formulas(results: Results) -> list[Phrase]:
    """App. 1, 3.6.2.5."""
    turning = report_of(results).turning
    assert turning is not None
    return [
        written("l_w = {p}·A_v·z_v / (1000·9.81·Δ)", p=Figure(turning.pressure, 0)),
        written(f"{turning.formula};     v_p = v·√(GZ(θ_p) / l_t)"),
    ]


def speed_tables(results: Results) -> list[Table]:
    """3.10.8, and App. 1, 3.4.1.6.10."""
    turning = report_of(results).turning
    tables = turning.tables if turning else ()
    return [_speeds(results, table, alone=len(tables) == 1) for table in tables]


def _speeds(results: Results, table: SpeedTable, *, alone: bool) -> Table:
    rows = [
        Row(
            [
                keel_draught(results, row.draught),
                figure(PERMISSIBLE_HEEL, row.heel),
                *(figure(SPEED, speed) for speed in row.speeds),
            ]
        )
        for row in table.rows
    ]
    group = phrase("Speed at a corrected GM, m, of")
    heads = [column("keel_draught"), column(PERMISSIBLE_HEEL)]
    heads += [Column(Figure(gm, 2), unit_of(SPEED), group=group) for gm in table.heights]
    if table.on_hatches:
        caption = phrase("Greatest speed before a turn, with a deck stow on the hatch covers alone")
        return Table("turning-speed:hatches", caption, heads, rows)
    caption = (
        phrase("Greatest speed before a turn")
        if alone
        else phrase(
            "Greatest speed before a turn, with containers in the holds alone or off the "
            "hatch covers"
        )
    )
    return Table("turning-speed", caption, heads, rows)


def inclining_table(results: Results) -> Table:
    """App. 1, 3.6.2.7: the GM that a change of heel shows, and how far it may be in error."""
    keys, lever = results.vessel.containers, report_of(results).inclining_lever
    test = keys.inclining if keys else None
    if not (test and test.mass and test.accuracy and lever):
        raise ValueError("the file gives no tanks to incline her with")
    light, loaded = results.lightship.mass, results.summer.displacement
    step = 10.0 ** math.floor(math.log10(loaded / 50))
    masses = (light + (loaded - light) * n / DISPLACEMENTS for n in range(1, DISPLACEMENTS + 1))
    rows = [
        Row(
            [
                figure("displacement", mass),
                *(
                    Figure(test.mass * lever / (mass * 2 * math.tan(math.radians(heel / 2))), 2)
                    for heel in HEELS
                ),
            ]
        )
        for mass in dict.fromkeys(step * round(mass / step) for mass in masses)
    ]
    errors = [Figure(math.ceil(200 * test.accuracy / heel - 1e-9), 0) for heel in HEELS]
    rows.append(Row([phrase("Error, %"), *errors], "total"))
    group = phrase("GM at a change of heel of")
    heads = [column("displacement", 2)]
    heads += [
        Column(Phrase("{heel}°", {"heel": Figure(heel, 1)}), unit_of("gm"), group=group)
        for heel in HEELS
    ]
    return Table("service-inclining", phrase("GM from an inclining in service"), heads, rows)


def blank_form(results: Results) -> Table:
    """App. 1, 3.6.2.1."""
    sums = ["mass", "moment_x", "moment_y", "moment_z"]
    rows = [
        Row(
            [
                *(stack.bay, _place(stack), figure("x", stack.x)),
                *_by_tier(results, [""] * len(stack.centres)),
                *[""] * len(sums),
            ],
            "blank",
        )
        for stack in report_of(results).stacks
    ]
    heads = [words(BAY, 0.8), words(PLACE, 1.5), column("x", 0.8)]
    heads += _tier_columns(results, "mass", phrase("Mass, by tier"))
    heads += [column(key, 1.2) for key in sums]
    rows.append(Row(["", phrase("Total"), *[""] * (len(heads) - 2)], "blank"))
    caption = as_form(phrase("Containers"))
    return Table("blank-containers", caption, heads, rows)
