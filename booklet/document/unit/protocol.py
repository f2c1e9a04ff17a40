"""The report of a unit's inclining test, and its annexes (MODU Rules, Appendix 2.1)."""

import math
from collections.abc import Sequence
from itertools import accumulate

from booklet.document import vocabulary
from booklet.document.table import NUMBER, Cell, Column, Row, Table, column, figure, unit_of, words
from booklet.document.tables.inclining import MASS_HEADS
from booklet.document.tables.loads import sum_cells
from booklet.document.tables.particulars import DESCRIBED, described
from booklet.quantities import UNITS
from booklet.results import Inclining, IncliningResult, Load, Results, SolidBallast
from booklet.text import Figure, Phrase, Symbol, Text, Words, phrase

__all__ = [
    *("test_angles", "test_annexes", "test_heights", "test_loads"),
    *("test_organisation", "test_signatures", "test_surroundings", "test_unit"),
]

UNRECORDED = phrase("not recorded")
STATES = {
    "pressed": phrase("pressed up"),
    "full": phrase("full"),
    "slack": phrase("partly filled"),
    "residue": phrase("with a residue"),
    "empty": phrase("empty"),
}
CELSIUS = "°C"


def _test(results: Results) -> tuple[Inclining, IncliningResult]:
    keys, found = results.vessel.lightship, results.lightship.inclining
    assert keys is not None
    assert keys.inclining is not None
    assert found is not None
    return keys.inclining, found


def _said(name: Phrase, *given: Words | None) -> Row:
    found = [each for each in given if each]
    return Row([name, vocabulary.listed(found, "; ") if found else UNRECORDED])


def _measure(value: float | None, decimals: int, unit: Words) -> Phrase | None:
    return None if value is None else vocabulary.listed([Figure(value, decimals), unit], " ")


def test_unit(results: Results) -> Table:
    ship, record = results.vessel.ship, _test(results)[0].record
    rows = [
        described(phrase("Name of the unit"), ship.name),
        described(phrase("Hull number"), ship.hull_number),
        described(phrase("Purpose"), ship.purpose),
        described(phrase("Builder"), ship.builder),
        described(phrase("Construction completed"), ship.completed),
        _said(phrase("Owner"), record.owner),
    ]
    return Table("test-unit", phrase("The unit that was inclined"), DESCRIBED, rows)


def test_organisation(results: Results) -> Table:
    record = _test(results)[0].record
    rows = [
        _said(phrase("Purpose of the test"), record.purpose),
        _said(phrase("Chairman of the commission"), record.chairman),
        _said(phrase("Members of the commission"), *record.members),
        _said(phrase("Surveyor in attendance"), record.surveyor),
        _said(phrase("Began"), record.began),
        _said(phrase("Ended"), record.ended),
        _said(phrase("Instruction followed, and departures from it"), record.instruction),
        _said(phrase("Documents used"), *record.documents),
        _said(phrase("Inclining weights, and how their mass was found"), record.weights),
        _said(phrase("Instruments: their places and checks"), record.instruments),
        _said(phrase("Results processed by"), record.processed_by),
        *[_said(phrase("The chairman’s remarks"), record.remarks)] * bool(record.remarks),
    ]
    return Table("test-organisation", phrase("Organisation of the test"), DESCRIBED, rows)


def test_surroundings(results: Results) -> Table:
    keys = _test(results)[0]
    record, wind = keys.record, max((each.speed for each in keys.record.wind), default=None)
    rows = [
        _said(phrase("Greatest wind speed"), _measure(wind, 1, UNITS["m/s"])),
        _said(phrase("Speed of the current"), _measure(record.current, 2, UNITS["m/s"])),
        _said(phrase("Wave height at the test"), _measure(record.wave_height, 2, UNITS["m"])),
        _said(phrase("Depth of water under her bottom"), _measure(record.clearance, 1, UNITS["m"])),
        _said(phrase("Density of the water"), _measure(keys.water_density, 3, UNITS["t/m³"])),
        _said(phrase("Depth of its sample"), _measure(record.sample_depth, 1, UNITS["m"])),
        _said(phrase("Temperature of the water"), _measure(record.water_temperature, 0, CELSIUS)),
        _said(phrase("Temperature of the air"), _measure(record.air_temperature, 0, CELSIUS)),
        _said(phrase("Precipitation"), record.precipitation),
        _said(phrase("Ice, afloat and on board"), record.ice),
        _said(phrase("How she was moored"), record.mooring),
    ]
    return Table("test-surroundings", phrase("Weather and water at the test"), DESCRIBED, rows)


def _summed(name: Words, masses: Sequence[SolidBallast], *, total: bool = False) -> Row:
    loads = [Load("item", None, Text("", ""), m.mass, m.lcg, m.tcg, m.vcg) for m in masses]
    return Row([name, *sum_cells(loads)[:-1]], "total" if total else "")


def _listed(masses: Sequence[SolidBallast]) -> list[Row]:
    each = [_summed(one.title, [one]) for one in masses]
    return [*each, _summed(phrase("Total"), masses, total=True)]


def test_loads(results: Results) -> Table:
    keys, test = _test(results)
    groups: list[tuple[Phrase, Sequence[SolidBallast]]] = [
        (phrase("Surplus masses"), [each for each in keys.surplus if each.kind == "other"]),
        (phrase("Missing masses"), keys.missing),
        (phrase("Inclining weights"), [each for each in keys.surplus if each.kind == "inclining"]),
        (phrase("Ballast for the test"), [each for each in keys.surplus if each.kind == "ballast"]),
    ]
    rows = []
    for title, masses in groups:
        share = Figure(100 * sum(each.mass for each in masses) / test.afloat.displacement, 2)
        rows.append(_summed(phrase("{title}, {share} % of Δ", title=title, share=share), masses))
    return Table("test-loads", phrase("Masses on board at the test, by kind"), MASS_HEADS, rows)


def test_angles(results: Results) -> Table:
    """What each instrument showed, and the heel from the first position."""
    keys, test = _test(results)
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


def test_heights(results: Results) -> Table:
    keys, test = _test(results)
    rows, kept = [], []
    for index, (shift, reading) in enumerate(zip(keys.shifts, test.readings, strict=True)):
        cells: list[Cell] = [Figure(index + 1, 0), figure("mass", shift.mass)]
        cells += [figure("y", shift.distance), figure("moment_y", reading.moment)]
        cells += [Figure(reading.tangent, 5), Figure(reading.gm, 3)]
        if index == test.rejected:
            rows.append(Row([*cells, phrase("rejected"), ""], "failed"))
            continue
        kept.append(off := reading.gm - test.gm)
        rows.append(Row([*cells, Figure(off, 3), Figure(off**2, 6)]))
    sums: list[Cell] = [Figure(test.gm * len(kept), 3), "", Figure(sum(e**2 for e in kept), 6)]
    rows.append(Row([Symbol("Σ"), "", "", "", "", *sums], "total"))
    metres = unit_of("gm")
    heads = [NUMBER, column("mass"), Column(phrase("Shift"), metres), column("moment_y")]
    heads += [Column(Symbol("tan θ")), Column(Symbol("h_i"), metres)]
    heads += [Column(Symbol("h_i − h_k"), metres, width=1.8)]
    heads += [Column(Symbol("(h_i − h_k)²"), UNITS["m²"], width=1.2)]
    return Table("test-heights", phrase("Metacentric height by each shift"), heads, rows)


def test_signatures(results: Results) -> Table:
    record = _test(results)[0].record
    members = record.members or (
        phrase("For the yard"),
        phrase("For the designer"),
        phrase("For the owner"),
    )
    signers: list[tuple[Phrase, Words | None]] = [
        (phrase("Chairman of the commission"), record.chairman),
        *((phrase("Member of the commission"), each) for each in members),
        (phrase("Surveyor in attendance"), record.surveyor),
    ]
    rows = [Row([role, name or "", ""], "signed") for role, name in signers]
    heads = [words("", 3), words(phrase("Name"), 4), words(phrase("Signature"), 2)]
    return Table("test-signatures", phrase("Signatures"), heads, rows)


def test_annexes(results: Results) -> list[Table]:
    """In the order of Appendices 2.1.1 to 2.1.10. One with no entries says so."""
    keys = _test(results)[0]
    inclining = [each for each in keys.surplus if each.kind == "inclining"]
    people = [
        _summed(phrase("{place}: {count} persons", place=m.title, count=Figure(m.persons, 0)), [m])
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
    tables = [
        _dimensions(results),
        _wind(keys),
        Table("test-masses", titles[0], MASS_HEADS, masses),
        _waterline(keys),
        test_angles(results),
        _tanks(keys),
        Table("test-weights", titles[1], MASS_HEADS, _listed(inclining) if inclining else []),
        Table("test-people", titles[2], MASS_HEADS, people),
        _instruments(keys),
    ]
    return [
        each if each.rows else Table(each.id, each.caption, [words("")], [Row([UNRECORDED])])
        for each in tables
    ]


def _dimensions(results: Results) -> Table:
    size, built = results.vessel.dimensions, _test(results)[0].record.measured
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
    return Table("test-wind", phrase("Wind (Appendix 2.1.2)"), heads, rows)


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


def _tanks(keys: Inclining) -> Table:
    masses = {each.key: each.mass for each in keys.surplus}
    masses |= {each.key: -each.mass for each in keys.missing}
    rows = [
        Row([t.title, STATES[t.state], figure("mass", masses.get(t.key)), figure("fsm", t.fsm)])
        for t in keys.record.tanks
    ]
    heads = [
        words(phrase("Tank"), 6),
        words(phrase("How it was filled"), 4),
        column("mass"),
        column("fsm"),
    ]
    caption = phrase("Tanks and compartments (Appendices 2.1.6 and 2.1.7)")
    return Table("test-tanks", caption, heads, rows, notes=[phrase("A missing mass is negative.")])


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
