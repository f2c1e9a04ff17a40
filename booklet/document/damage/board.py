"""4.1 of the standard: the operational board. It is drawn at about a third of its size."""

from collections.abc import Sequence

from booklet.document.damage import diagrams
from booklet.document.damage.board_ship import draw_ship
from booklet.document.damage.board_signs import draw_signs
from booklet.document.damage.board_tables import draw_loading, draw_spaces
from booklet.document.damage.sheet import HEIGHT, PANEL, WIDTH, Sheet
from booklet.document.figures.canvas import DARK_RED, GREY, INK, Canvas
from booklet.document.outline import Drawing
from booklet.document.vocabulary import NOT_SUPPLIED, TITLES, listed, stamps
from booklet.results import Results
from booklet.text import Words, phrase

__all__ = ["actions", "board"]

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


def actions(results: Results) -> Sequence[Words]:
    return (results.vessel.damage and results.vessel.damage.actions) or ACTIONS


def board(results: Results) -> Drawing:
    def draw(canvas: Canvas) -> None:
        sheet = Sheet(canvas)
        _title(sheet, results)
        draw_ship(canvas, results)
        draw_signs(sheet, results)
        draw_spaces(sheet, results)
        sheet.prose(
            (1, 42, 170, 41),
            phrase("First actions after a breach"),
            actions(results),
            numbered=True,
        )
        sheet.prose((174, 42, 108, 41), phrase("Key"), KEY, numbered=False)
        _diagrams(sheet, results)
        draw_loading(sheet, results)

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
        sheet.write(WIDTH - 1, 259, listed(marks, " · "), 140, 8, ha="right", color=DARK_RED)
    program = f"stability-booklet {results.program}"
    sheet.write(PANEL - 6, 253, program, 60, 7, ha="right", color=GREY)
    sheet.view.line([0, WIDTH], [255.5, 255.5], width=1.0)
    sheet.view.line([PANEL - 4] * 2, [0, 255.5], width=0.6)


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
