"""The ten forms that go with the report of a unit's inclining (MODU Rules, 2.1.1 to 2.1.10)."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate

from booklet.document import vocabulary
from booklet.document.table import (
    DESCRIBED,
    NUMBER,
    Cell,
    Column,
    Row,
    Table,
    column,
    figure,
    words,
)
from booklet.document.tables.inclining import inclining_of
from booklet.document.tables.loads import MASS_HEADS
from booklet.document.unit.protocol import CELSIUS, UNRECORDED, measure, said, summed
from booklet.quantities import UNITS
from booklet.results import Inclining, Results, SolidBallast
from booklet.text import Figure, Phrase, Text, Words, phrase

__all__ = ["test_annexes"]

STATES = {
    "pressed": phrase("pressed up"),
    "full": phrase("full"),
    "slack": phrase("partly filled"),
    "residue": phrase("with a residue"),
    "empty": phrase("empty"),
}


def test_annexes(results: Results) -> list[tuple[Table, list[Phrase]]]:
    """In their order, each with those who sign it (App. 2, 7.1). One with no entries says so."""
    keys = inclining_of(results)[0]
    inclining = [each for each in keys.surplus if each.kind == "inclining"]
    people = [
        summed(phrase("{place}: {count} persons", place=m.title, count=Figure(m.persons, 0)), [m])
        for m in keys.surplus
        if m.persons
    ]
    masses = [Row([phrase("Surplus masses")], "heading"), *_listed(keys.surplus)]
    masses += [Row([phrase("Missing masses")], "heading"), *_listed(keys.missing)]
    titles = (
        phrase("Surplus and missing masses (Appendix 2.1.3)"),
        phrase("Inclining weights (Appendix 2.1.8)"),
        phrase("People on board: places and numbers (Appendix 2.1.9)"),
    )
    measured, drawn_up = [phrase("Measured by")], [phrase("Drawn up by")]
    members = [phrase("Member of the commission")] * 2
    weights = _listed(inclining) if inclining else []
    forms = [
        (_dimensions(results), measured),
        (_wind(keys), measured),
        (Table("test-masses", titles[0], MASS_HEADS, masses), drawn_up),
        (_waterline(keys), drawn_up),
        (_angles(results), measured),
        (_readiness(keys), [phrase("Chairman of the commission"), *members]),
        (_tanks(keys), members),
        (Table("test-weights", titles[1], MASS_HEADS, weights), drawn_up),
        (Table("test-people", titles[2], MASS_HEADS, people), drawn_up),
        (_instruments(keys), measured),
    ]
    return [
        (each if each.rows else replace(each, columns=[words("")], rows=[Row([UNRECORDED])]), who)
        for each, who in forms
    ]


def _dimensions(results: Results) -> Table:
    size, built = results.vessel.dimensions, inclining_of(results)[0].record.measured
    lines = [
        (phrase("Length by the Rules"), size.length or size.lpp, built and built.length),
        (phrase("Breadth"), size.breadth, built and built.breadth),
        (phrase("Depth, port side"), size.depth, built and built.depth_port),
        (phrase("Depth, starboard side"), size.depth, built and built.depth_starboard),
    ]
    rows = [
        Row([name, Figure(designed, 3), Figure(found, 3) if found else UNRECORDED])
        for name, designed, found in lines
    ]
    heads = [words("", 3), *(Column(t, UNITS["m"]) for t in (phrase("Designed"), phrase("Built")))]
    return Table("test-dimensions", phrase("Main dimensions (Appendix 2.1.1)"), heads, rows)


def _wind(keys: Inclining) -> Table:
    rows = [
        Row([Figure(n, 0), Figure(each.speed, 1), figure("heel", each.direction), each.time or ""])
        for n, each in enumerate(keys.record.wind, start=1)
    ]
    heads = [NUMBER, Column(phrase("Wind speed"), UNITS["m/s"], width=2)]
    heads += [Column(phrase("From the bow, to starboard"), UNITS["deg"], width=4)]
    heads += [Column(phrase("Time"), width=2)]
    water = phrase(
        "Density of the water: {density}. Depth of its sample: {depth}. Temperature: {warmth}.",
        density=measure(keys.water_density, 3, UNITS["t/m³"]) or UNRECORDED,
        depth=measure(keys.record.sample_depth, 1, UNITS["m"]) or UNRECORDED,
        warmth=measure(keys.record.water_temperature, 0, CELSIUS) or UNRECORDED,
    )
    return Table("test-wind", phrase("Wind (Appendix 2.1.2)"), heads, rows, notes=[water])


def _waterline(keys: Inclining) -> Table:
    rows = []
    for each in keys.freeboards:
        name = phrase("Freeboard at x = {x} m", x=Figure(each.x, 2))
        mean = (each.port + each.starboard) / 2
        read = each.port, each.starboard, mean, each.deck - mean
        rows.append(Row([name, *(Figure(1000 * value, 0) for value in read)]))
    ends = phrase("Aft"), phrase("Amidships"), phrase("Forward")
    for title, given in ((phrase("Draught marks"), keys.marks), (phrase("Moulded"), keys.draughts)):
        for end, (_, draught) in zip(ends, given or (), strict=False):
            if draught is not None:
                name = vocabulary.listed([title, end], ": ")
                rows.append(Row([name, "", "", "", Figure(1000 * draught, 0)]))
    group, sides = phrase("Freeboard"), vocabulary.SIDE_LETTERS
    titles = sides["port"], sides["starboard"], phrase("Mean")
    heads = [
        words("", 5),
        *(Column(title, UNITS["mm"], width=1.3, group=group) for title in titles),
    ]
    heads.append(Column(phrase("Draught"), UNITS["mm"], width=1.4))
    return Table("test-freeboards", phrase("Freeboards and draughts (Appendix 2.1.4)"), heads, rows)


def _readiness(keys: Inclining) -> Table:
    """Only the commission can state these, so none is printed unless it is recorded."""
    record = keys.record
    listed = {each.key for each in (*keys.surplus, *keys.missing)}
    wet = [tank for tank in record.tanks if tank.state != "empty"]
    unlisted: list[Words | None] = [tank.title for tank in wet if tank.key not in listed]
    rows = [
        said(phrase("Draining of the spaces that were to be dry"), record.drained),
        said(phrase("Shutting and sealing of the valves of pressed tanks"), record.valves),
        said(
            phrase("Time that the pressed tanks stood before they were checked"),
            measure(record.settled_hours, 1, UNITS["h"]),
        ),
        said(
            phrase("Tanks with liquid that is not among the surplus or missing masses"),
            *(unlisted or [phrase("none") if record.tanks else None]),
        ),
    ]
    caption = phrase("Readiness of the tanks and compartments (Appendix 2.1.6)")
    return Table("test-readiness", caption, DESCRIBED, rows)


def _tanks(keys: Inclining) -> Table:
    """By how they were filled."""
    masses: dict[str, SolidBallast] = {each.key: each for each in keys.surplus}
    masses |= {each.key: each.model_copy(update={"mass": -each.mass}) for each in keys.missing}
    rows, blank = [], [None] * (len(MASS_HEADS) - 1)
    for state, title in STATES.items():
        alike = [tank for tank in keys.record.tanks if tank.state == state]
        rows += [Row([title], "heading")] * bool(alike)
        for tank in alike:
            own = masses.get(tank.key)
            cells = summed(tank.title, [own]).cells if own else [tank.title, *blank]
            rows.append(Row([*cells, figure("fsm", tank.fsm)]))
    held = [masses[tank.key] for tank in keys.record.tanks if tank.key in masses]
    for title, sign in ((phrase("Surplus masses"), 1), (phrase("Missing masses"), -1)):
        if together := [each for each in held if sign * each.mass > 0]:
            rows.append(Row([*summed(title, together).cells, ""], "total"))
    caption = phrase("State of the tanks and compartments (Appendix 2.1.7)")
    notes = [phrase("A missing mass is negative.")] * any(each.mass < 0 for each in held)
    return Table("test-tanks", caption, [*MASS_HEADS, column("fsm", 0.8)], rows, notes=notes)


def _instruments(keys: Inclining) -> Table:
    every: list[tuple[str, Phrase, float | None]] = [
        *((name, phrase("pendulum"), base) for name, base in keys.pendulums.items()),
        *((name, phrase("hose level"), base) for name, base in keys.levels.items()),
        *((name, phrase("optical quadrant"), None) for name in keys.quadrants),
    ]
    rows = [
        Row([Figure(number, 0), Text(name, name), kind, Figure(1000 * base, 0) if base else None])
        for number, (name, kind, base) in enumerate(every, start=1)
    ]
    heads = [NUMBER, words(phrase("Instrument"), 3), words("", 4)]
    heads.append(Column(phrase("Base or length"), UNITS["mm"], width=3))
    return Table("test-instruments", phrase("Instruments (Appendix 2.1.10)"), heads, rows)


def _listed(masses: Sequence[SolidBallast]) -> list[Row]:
    each = [summed(one.title, [one]) for one in masses]
    return [*each, summed(phrase("Total"), masses, total=True)]


def _angles(results: Results) -> Table:
    """What each instrument showed, and the heel from the first position."""
    keys, test = inclining_of(results)
    names, rows = [*keys.bases, *keys.quadrants], []
    heels = accumulate(each.tangent for each in test.readings)
    for number, (shift, heel) in enumerate(zip(keys.shifts, heels, strict=True), start=1):
        read = keys.tangents(shift)
        cells: list[Cell] = [Figure(number, 0)]
        cells.append(vocabulary.SIDE_LETTERS["starboard" if shift.distance > 0 else "port"])
        cells += [
            Figure(1000 * shift.deflections[name], 1) if name in read else None
            for name in keys.bases
        ]
        cells += [_degrees(read[name]) if name in read else None for name in names]
        rows.append(Row([*cells, _degrees(test.readings[number - 1].tangent), _degrees(heel)]))
    reading, change = phrase("Reading, by instrument"), phrase("Change of heel, by instrument")
    numbers = [Figure(number, 0) for number in range(1, len(names) + 1)]
    heads = [NUMBER, Column(phrase("Side"), align="center")]
    heads += [Column(each, UNITS["mm"], group=reading) for each in numbers[: len(keys.bases)]]
    heads += [Column(each, UNITS["deg"], group=change) for each in numbers]
    heads += [Column(phrase("Mean"), UNITS["deg"], width=1.2), column("heel")]
    return Table("test-angles", phrase("Angles of heel (Appendix 2.1.5)"), heads, rows)


def _degrees(tangent: float) -> Figure:
    return Figure(math.degrees(math.atan(tangent)), 3)
