"""The tables of the operational board: her spaces, and her loading."""

import math
from collections.abc import Sequence

from booklet.document.damage.common import information, keel_draughts
from booklet.document.damage.sheet import PANEL, RIGHT, WIDTH, Sheet
from booklet.document.figures.canvas import INK
from booklet.document.tables.cases import floated_case
from booklet.document.vocabulary import listed
from booklet.quantities import QUANTITIES, UNITS
from booklet.results import CaseResult, Results
from booklet.text import Figure, Phrase, Symbol, Words, phrase

MOST_TABLES = 9


def draw_spaces(sheet: Sheet, results: Results) -> None:
    """Under each compartment: its own volume and centre, and those of its tanks."""
    every = information(results).compartments
    together = math.ceil(len(every) / MOST_TABLES)
    tables = [every[first : first + together] for first in range(0, len(every), together)]
    column = (RIGHT - 1) / len(tables)
    pitch = min(3.6, 42 / (2 + max(sum(1 + len(each.tanks) for each in own) for own in tables)))
    sheet.write(
        1,
        88,
        phrase("Spaces: V in m³, x and z in m, M_y in m⁴"),
        270,
        7.5,
        ha="left",
        weight="bold",
        color=INK,
    )
    for number, own in enumerate(tables):
        spaces = [(each, space) for each in own for space in (each.own, *each.tanks)]
        bold = [line for line, (each, space) in enumerate(spaces, start=1) if space is each.own]
        rows: list[list[Words]] = [["", "V", "x", "z", Symbol("M_y")]]
        rows += [
            [
                each.id,
                Figure(each.volume, 0),
                Figure(each.x, 1),
                Figure(each.z, 1),
                Figure(each.moment, 0),
            ]
            for _, each in spaces
        ]
        widths = [share * min(column - 1.2, 50) for share in (0.23, 0.19, 0.2, 0.15, 0.23)]
        sheet.table((1 + column * number, 85), widths, pitch, rows, bold=bold)


def draw_loading(sheet: Sheet, results: Results) -> None:
    """On a blank board the ballasting factors are at her least draught, where they are least."""
    own, file = information(results), results.vessel
    cases = [floated_case(results, key) for key in own.filled_in]
    factors = (
        results.floodings[0].ballasting
        if cases
        else [f for f in own.factors if f.draught == own.draughts[0]]
    )
    by_tank = {
        each.tank: listed([Figure(each.half_full, 0), Figure(each.full, 0)], " / ")
        for each in factors
    }
    volumes = {space.id: space.capacity for space in results.spaces}

    def filled(values: Sequence[float], decimals: int) -> list[Words]:
        return [*(Figure(each, decimals) for each in values), *[""] * (3 - len(values))]

    def mass(case: CaseResult, kind: str, key: str | None = None) -> float:
        return sum(each.mass for each in case.loads if each.kind == kind and key in (None, each.id))

    def line(name: Phrase, unit: str, values: Sequence[float], decimals: int) -> list[Words]:
        return ["", listed([name, UNITS[unit]]), "", "", *filled(values, decimals)]

    rows: list[list[Words]] = [
        [
            "",
            phrase("Mass on board, t"),
            "V",
            phrase("Factor 50 / 100 %"),
            phrase("Departure"),
            phrase("Arrival"),
            phrase("Today"),
        ]
    ]
    rows += [
        [
            tank.id or "",
            tank.title,
            Figure(volumes[tank.key], 0),
            by_tank.get(tank.key, ""),
            *filled([mass(case, "tank", tank.key) for case in cases], 0),
        ]
        for tank in file.tanks
    ]
    keel = file.dimensions.keel_thickness
    rows += [
        line(
            phrase("Cargo and other masses"),
            "t",
            [mass(c, "item") + mass(c, "ice") for c in cases],
            0,
        ),
        line(QUANTITIES["displacement"].name, "t", [case.displacement for case in cases], 0),
        line(phrase("Draught, d_k"), "m", [case.upright.draught + keel for case in cases], 2),
        line(QUANTITIES["trim"].name, "m", [case.upright.trim for case in cases], 2),
        line(phrase("Corrected GM"), "m", [case.gm for case in cases], 2),
    ]
    title = (
        listed([case.name for case in cases], " → ")
        if cases
        else phrase(
            "The factors are for a draught of {draught} m",
            draught=Figure(keel_draughts(results)[0], 2),
        )
    )
    sheet.write(
        PANEL,
        124,
        phrase("Loading condition"),
        WIDTH - PANEL,
        7.5,
        ha="left",
        weight="bold",
        color=INK,
    )
    sheet.write(PANEL, 120, title, WIDTH - PANEL, ha="left")
    sheet.table(
        (PANEL, 117.5), (9, 67, 8, 18, 13, 13, 13), min(5.5, 116.5 / (len(rows) + 1)), rows, wordy=2
    )
