"""Worksheet 7 for a physical offset-load test: its record, or the forms to take aboard."""

import math

from booklet.boat_results import BoatResults
from booklet.document.boat.terms import amount
from booklet.document.table import NUMBER, Column, Row, Table, words
from booklet.quantities import UNITS
from booklet.text import Figure, phrase

__all__ = ["offset_persons", "offset_sides", "offset_steps"]

SPARE_ROWS = 2  # beyond one for each of her crew: 98 kg a head takes more sets than heads
STEPS = phrase("Steps of the offset-load test")
ABOARD = Column(phrase("All the weights aboard"), UNITS["kg"], width=2)
HEEL = Column(phrase("Angle of heel"), UNITS["deg"], width=2)
FREEBOARD = phrase("Heeled freeboard")


def _blank(results: BoatResults, columns: int) -> list[Row]:
    numbers = range(1, math.ceil(results.vessel.boat.crew) + SPARE_ROWS + 1)
    return [Row([Figure(number, 0), *[""] * (columns - 1)], "signed") for number in numbers]


def offset_sides(_: BoatResults) -> Table:
    questions = (
        phrase("Side to which she lists before the test, if any"),
        phrase("Side on which the crew area is wider, if either"),
        phrase("Side on which she floods sooner, if either"),
        phrase("Sides to which she is heeled"),
    )
    heads = [words("", 2), words(phrase("Side"))]
    rows = [Row([each, ""], "signed") for each in questions]
    return Table("offset-sides", phrase("Sides in the offset-load test"), heads, rows)


def offset_persons(results: BoatResults) -> Table:
    heads = [NUMBER, words(phrase("Name of the person, or mark of the set"), 8)]
    heads.append(Column(phrase("Mass"), UNITS["kg"], width=2))
    caption = phrase("Persons or sets of weights in the offset-load test")
    return Table("offset-persons", caption, heads, _blank(results, len(heads)))


def offset_steps(results: BoatResults) -> Table:
    if found := results.vessel.boat.tests.offset_load:
        rows = []
        for number, step in enumerate(found.steps, start=1):
            read = amount(step.weight, "kg"), amount(step.heel, "deg"), amount(step.freeboard, "m")
            rows.append(Row([Figure(number, 0), *read]))
        heads = [NUMBER, ABOARD, HEEL, Column(FREEBOARD, UNITS["m"], width=2)]
        return Table("offset-steps", STEPS, heads, rows)
    heads = [NUMBER, words(phrase("Who or what is added, and where"), 4), ABOARD]
    heads.append(Column(phrase("Its lever"), UNITS["m"], width=1.6))
    heads += [Column(phrase("Whole moment"), UNITS["kg·m"], width=1.8), HEEL]
    ends = phrase("at the bow"), phrase("at the stern")
    heads += [Column(end, UNITS["m"], width=2, group=FREEBOARD) for end in ends]
    note = phrase(
        "Fill in one copy for the greatest heel, and one for the least freeboard. Her file takes "
        "the worst heel and freeboard at each weight, under the key “{key}”.",
        key="steps",
    )
    return Table("offset-steps", STEPS, heads, _blank(results, len(heads)), notes=[note])
