"""4.1 of the standard: the operational board. It is drawn at about a third of its size."""

import math
from collections.abc import Sequence

from booklet.document.damage import common, diagrams
from booklet.document.damage.common import information, keel_draughts
from booklet.document.damage.sheet import Sheet, rectangle
from booklet.document.figures.canvas import FAINT, GREY, INK, Canvas
from booklet.document.figures.view import View, bounds
from booklet.document.outline import Drawing
from booklet.document.vocabulary import NOT_SUPPLIED, TITLES, listed, stamps
from booklet.quantities import QUANTITIES, UNITS
from booklet.reports.damage import Graphs
from booklet.results import CaseResult, DamageResult, Outlook, Results
from booklet.text import Figure, Phrase, Symbol, Words, phrase

__all__ = ["actions", "board"]

WIDTH, HEIGHT = 430.0, 270.0
LEFT, RIGHT, PANEL = 30.0, 280.0, 288.0  # of the columns of compartments; of the right part
MOST_TABLES, LONGEST_LABEL = 9, 10
TITLE = phrase("Operational board of stability and damage control")
ACTIONS = (
    phrase("Sound the general alarm. Shut the watertight doors, hatches, valves and vents."),
    phrase("Take off way, and turn her so that the breach is in the lee."),
    phrase("Find the breach. Sound the spaces next to it, and note her heel and draughts."),
    phrase(
        "Find the flooded compartments on this board. If a box of this flooding is red, prepare "
        "to abandon ship at once."
    ),
    phrase("Send the distress or urgency call, and tell the company."),
    phrase("Watch and shore the bulkheads of the flooded region, and pump out what leaks through."),
    phrase("Move no liquid, and take no ballast, before working it out by the instruction."),
)
KEY = (
    phrase(
        "Green: the criteria are met at any permeability within its error. Red: at none, "
        "and she may be lost. A red corner: doubtful."
    ),
    phrase(
        "The diagrams of sufficient buoyancy and stability do not cover the floodings that are "
        "red on a blank board. If she lies in the hatched zone, no stability reserve is green."
    ),
    phrase("Of two boxes side by side, the right one is with the tanks at her side."),
    phrase("Openings: ○ open, □ weathertight, ■ watertight."),
    phrase("The red line is the bulkhead deck. M_y is positive to starboard."),
    phrase(
        "This board does not replace the information that Part V of the Rules or SOLAS requires."
    ),
)
MARKS = {"open": ("o", "white"), "weathertight": ("s", "white"), "watertight": ("s", INK)}


def actions(results: Results) -> Sequence[Words]:
    return (results.vessel.damage and results.vessel.damage.actions) or ACTIONS


def board(results: Results) -> Drawing:
    def draw(canvas: Canvas) -> None:
        sheet = Sheet(canvas)
        _title(sheet, results)
        _ship(canvas, results)
        _signs(sheet, results)
        _spaces(sheet, results)
        sheet.prose(
            (1, 42, 170, 41),
            phrase("First actions after a breach"),
            actions(results),
            numbered=True,
        )
        sheet.prose((174, 42, 108, 41), phrase("Key"), KEY, numbered=False)
        _diagrams(sheet, results)
        _loading(sheet, results)

    return Drawing("board", TITLE, HEIGHT, draw, WIDTH)


def _title(sheet: Sheet, results: Results) -> None:
    file = results.vessel
    sheet.write(1, 265, TITLE, 300, 13, ha="left", weight="bold", color=INK)
    sheet.write(
        1,
        259,
        listed([file.ship.name or NOT_SUPPLIED, TITLES["damage"]], " · "),
        280,
        8.5,
        ha="left",
    )
    revision = (
        [listed([phrase("rev."), file.document.revision], " ")] if file.document.revision else []
    )
    number = listed([file.document.id or NOT_SUPPLIED, *revision], " · ")
    sheet.write(WIDTH - 1, 265, number, 120, 9, ha="right", weight="bold")
    if marks := stamps(results):
        sheet.write(WIDTH - 1, 259, listed(marks, " · "), 140, 8, ha="right", color=diagrams.RED)
    program = f"stability-booklet {results.program}"
    sheet.write(PANEL - 6, 253, program, 60, 7, ha="right", color=GREY)
    sheet.view.line([0, WIDTH], [255.5, 255.5], width=1.0)
    sheet.view.line([PANEL - 4] * 2, [0, 255.5], width=0.6)


def _ship(canvas: Canvas, results: Results) -> None:
    """Her profile and her plan, with the compartments, the tanks and the openings."""
    own, outlines, openings = information(results), results.outlines, results.vessel.openings or ()
    tanks = {each.key: outlines.spaces[each.key] for each in results.vessel.tanks}
    for name, bottom, height in (("profile", 208.0, 42.0), ("plan", 163.0, 38.0)):
        rings, axis = getattr(outlines.envelope, name), 2 if name == "profile" else 1
        extent = bounds([*rings, tuple((each.at[0], each.at[axis]) for each in openings)])
        whole = bounds(outlines.envelope.profile)
        tallest = max([whole[3], *(each.at[2] for each in openings)]) - whole[1]
        scale = min(
            (RIGHT - LEFT) / (whole[2] - whole[0]),
            42 / tallest,
            38 / results.vessel.dimensions.breadth,
        )
        left = (LEFT + RIGHT - scale * (whole[2] - whole[0])) / 2 + scale * (extent[0] - whole[0])
        spare = height - scale * (extent[3] - extent[1])
        view = View(canvas, extent, (left, bottom + spare / 2), scale, flipped=name == "plan")
        view.fill(rings, width=0.8)
        view.fill(
            [ring for each in tanks.values() for ring in getattr(each, name)], FAINT, GREY, 0.3
        )
        for each in own.compartments:
            view.fill(getattr(each, name), width=1.0)
        for each in own.compartments:  # a wing would hide what is behind it in the profile
            wing = abs(each.own.moment) > 0.2 * results.vessel.dimensions.breadth * each.own.volume
            if wing == (name == "plan"):
                view.label(getattr(each, name), _short(each.own.id))
        for key, views in tanks.items() if name == "plan" else ():
            view.label(views.plan, _short(key))
        if name == "profile":
            view.line([x for x, _ in own.deck], [z for _, z in own.deck], diagrams.RED, 1.2)
        for opening in openings:
            (marker, fill), at = MARKS[opening.closure], opening.at
            places = [at[axis], *[-at[1]] * (opening.mirrored and name == "plan")]
            view.line(
                [at[0]] * len(places), places, marker=marker, markerfacecolor=fill, linestyle=""
            )
            if name == "profile":
                view.text(at[0], at[2], opening.key, (0, 2.4))
        view.finish()


def _short(key: str) -> str:
    """A space with no id goes by its name, whose end tells it from its neighbours."""
    return key if len(key) <= LONGEST_LABEL else f"{key[:4]}…{key[-5:]}"


def _found(results: Results, graphs: Graphs, *, tanks: bool) -> list[DamageResult]:
    """In the cases that the board is filled in for."""
    sets = graphs.worst.tank_sets if tanks else [()]
    floods = [(*graphs.compartments, *each) for each in sets]
    tables = results.floodings if information(results).filled_in else ()
    return [row for table in tables for row in table.floodings if row.flood in floods]


def _worst(outlooks: Sequence[Outlook]) -> Outlook | None:
    order: list[Outlook] = ["unsafe", "not evaluated", "doubtful", "safe"]
    return min(outlooks, key=order.index, default=None)


def _box(
    results: Results, graphs: Graphs, kind: str, *, tanks: bool
) -> tuple[Outlook | None, Words]:
    """The colour of a reserve, and its figure."""
    rows = _found(results, graphs, tanks=tanks)
    if not rows:
        always = graphs.always_afloat if kind == "buoyancy" else graphs.always_stable
        return "unsafe" if graphs.lost else "safe" if always else None, ""
    values = [getattr(row, f"{kind}_reserve") for row in rows]
    outlook = _worst([getattr(row, kind) for row in rows])
    if kind == "stability" and any(row.buoyancy == "unsafe" for row in rows):
        return "unsafe", "—"  # 9.5: it means nothing once her deck is under
    if None in values:
        return outlook, "—"
    least = common.RESERVE.rounded(min(values))
    return "unsafe" if least < 0 and outlook == "safe" else outlook, Figure(least, 2)


def _signs(sheet: Sheet, results: Results) -> None:
    """An oval for each compartment and a circle for each pair, with their boxes."""
    every = information(results).graphs
    singles, pairs = ([each for each in every if len(each.compartments) == size] for size in (1, 2))
    pitch, keys = (RIGHT - LEFT) / len(singles), [each.compartments[0] for each in singles]
    in_line = all(
        keys.index(b) - keys.index(a) == 1 for a, b in (each.compartments for each in pairs)
    )
    for number, graphs in enumerate(singles):
        _sign(sheet, results, graphs, (LEFT + pitch * (number + 0.5), 156), pitch)
    own = pitch if in_line else (RIGHT - LEFT) / len(pairs)
    for number, graphs in enumerate(pairs):
        place = keys.index(graphs.compartments[1]) if in_line else number + 0.5
        _sign(sheet, results, graphs, (LEFT + own * place, 121), own)
    for top in (156, 121) if pairs else (156,):
        names = (
            phrase("Warning of danger"),
            phrase("Permeability"),
            common.BUOYANCY,
            common.STABILITY,
        )
        for name, below in zip(names, (4.5, 11.7, 19.6, 25.4), strict=True):
            sheet.write(1, top - below, name, LEFT - 2, 5.8, ha="left", va="center", between="\n")


def _sign(
    sheet: Sheet, results: Results, graphs: Graphs, at: tuple[float, float], pitch: float
) -> None:
    (x, top), width = at, min(pitch - 2, 34.0)
    kinds = [(common.ALONE, False), *[(common.WITH_TANKS, True)] * bool(graphs.with_tanks)]
    worst, each_width = [], width / len(kinds)
    for number, (title, tanks) in enumerate(kinds):
        left, own = x - width / 2 + each_width * number, []
        heading = title if each_width > 8 else "+" * tanks
        sheet.write(left + each_width / 2, top - 15.6, heading, each_width - 0.5, 5)
        for kind, below in (("buoyancy", 22.4), ("stability", 28.2)):
            outlook, value = _box(results, graphs, kind, tanks=tanks)
            sheet.painted(rectangle(left, top - below, each_width, 5.4), outlook)
            sheet.write(
                left + each_width / 2,
                top - below + 2.7,
                value,
                each_width - 0.5,
                7.5,
                weight="bold",
            )
            own.append(outlook)
        worst.append(None if None in own else _worst([each for each in own if each]))
    sign: Outlook | None = (
        worst[0] if len(set(worst)) == 1 else None if None in worst else "doubtful"
    )
    wide = width / 2 if len(graphs.compartments) == 1 else min(4.5, width / 2)
    turns = [math.tau * step / 48 for step in range(48)]
    sheet.painted(
        tuple((x + wide * math.cos(a), top - 4.5 + 4.5 * math.sin(a)) for a in turns), sign
    )
    sheet.write(
        x, top - 4.5, "\n".join(graphs.compartments), 1.6 * wide, 7, weight="bold", va="center"
    )
    sheet.painted(rectangle(x - width / 2, top - 14, width, 4.4), None)
    bands = [row.permeability for row in _found(results, graphs, tanks=False)[:1]]
    fixed = {
        each.own.id: each.permeability
        for each in information(results).compartments
        if not each.holds
    }
    values = [band.mean for own in bands for band in own.values()] or [
        fixed[key] for key in graphs.compartments if key in fixed
    ]
    if len(values) == len(graphs.compartments):
        sheet.write(x, top - 11.8, listed([Figure(each, 2) for each in values], "; "), width - 1)


def _spaces(sheet: Sheet, results: Results) -> None:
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


def _diagrams(sheet: Sheet, results: Results) -> None:
    canvas, lines = sheet.canvas, diagrams.envelopes(results)
    for title, painter, bottom in (
        (diagrams.SUFFICIENT_BUOYANCY, diagrams.draw_buoyancy, 205.0),
        (diagrams.SUFFICIENT_STABILITY, diagrams.draw_stability, 147.0),
    ):
        sheet.write(
            PANEL, bottom + 46, title, WIDTH - PANEL, 7.5, ha="left", weight="bold", color=INK
        )
        axes = painter(canvas, results, lines, (PANEL + 13, bottom, WIDTH - PANEL - 15, 43.0))
    corner = (PANEL / WIDTH, 138 / HEIGHT)
    handles = axes.get_legend_handles_labels()
    canvas.figure.legend(
        *handles,
        loc="upper left",
        ncols=3,
        fontsize=5.6,
        handlelength=3,
        borderaxespad=0,
        labelspacing=0.2,
        columnspacing=1,
        bbox_to_anchor=corner,
    )


def _loading(sheet: Sheet, results: Results) -> None:
    """On a blank board the ballasting factors are at her least draught, where they are least."""
    own, file = information(results), results.vessel
    cases = [next(case for case in results.floated if case.id == key) for key in own.filled_in]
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
