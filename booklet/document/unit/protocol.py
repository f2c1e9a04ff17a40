"""The report of a unit's inclining test, without its annexes (MODU Rules, Appendix 2.1)."""

from collections.abc import Sequence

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
    unit_of,
    words,
)
from booklet.document.tables.inclining import inclining_of
from booklet.document.tables.loads import MASS_HEADS, sum_cells
from booklet.document.tables.particulars import described
from booklet.quantities import UNITS
from booklet.results import Load, Results, SolidBallast
from booklet.text import Figure, Phrase, Symbol, Text, Words, phrase

__all__ = [
    *("test_heights", "test_loads", "test_organisation"),
    *("test_signatures", "test_surroundings", "test_unit"),
]

UNRECORDED = phrase("not recorded")
CELSIUS = "°C"


def said(name: Phrase, *given: Words | None) -> Row:
    found = [each for each in given if each]
    return Row([name, vocabulary.listed(found, "; ") if found else UNRECORDED])


def measure(value: float | None, decimals: int, unit: Words) -> Phrase | None:
    return None if value is None else vocabulary.listed([Figure(value, decimals), unit], "\u00a0")


def test_unit(results: Results) -> Table:
    ship, record = results.vessel.ship, inclining_of(results)[0].record
    rows = [
        described(phrase("Name of the unit"), ship.name),
        described(phrase("Hull number"), ship.hull_number),
        described(phrase("Purpose"), ship.purpose),
        described(phrase("Builder"), ship.builder),
        described(phrase("Construction completed"), ship.completed),
        said(phrase("Owner"), record.owner),
    ]
    return Table("test-unit", phrase("The unit that was inclined"), DESCRIBED, rows)


def test_organisation(results: Results) -> Table:
    record, light = inclining_of(results)[0].record, results.vessel.lightship
    assert light is not None
    rows = [
        described(phrase("Place"), light.report.place),
        described(phrase("Date"), light.report.date),
        said(phrase("Purpose of the test"), record.purpose),
        said(phrase("Chairman of the commission"), record.chairman),
        said(phrase("Members of the commission"), *record.members),
        said(phrase("Surveyor in attendance"), record.surveyor),
        said(phrase("Began"), record.began),
        said(phrase("Ended"), record.ended),
        said(phrase("Instruction followed, and departures from it"), record.instruction),
        said(phrase("Documents used"), *record.documents),
        said(phrase("Inclining weights, and how their mass was found"), record.weights),
        said(phrase("Instruments: their places and checks"), record.instruments),
        said(phrase("Results processed by"), record.processed_by),
        *[said(phrase("The chairman’s remarks"), record.remarks)] * bool(record.remarks),
    ]
    return Table("test-organisation", phrase("Organisation of the test"), DESCRIBED, rows)


def test_surroundings(results: Results) -> Table:
    keys = inclining_of(results)[0]
    record, wind = keys.record, max((each.speed for each in keys.record.wind), default=None)
    rows = [
        said(phrase("Greatest wind speed"), measure(wind, 1, UNITS["m/s"])),
        said(phrase("Speed of the current"), measure(record.current, 2, UNITS["m/s"])),
        said(phrase("Wave height at the test"), measure(record.wave_height, 2, UNITS["m"])),
        said(phrase("Depth of water under her bottom"), measure(record.clearance, 1, UNITS["m"])),
        said(phrase("Density of the water"), measure(keys.water_density, 3, UNITS["t/m³"])),
        said(phrase("Depth of its sample"), measure(record.sample_depth, 1, UNITS["m"])),
        said(phrase("Temperature of the water"), measure(record.water_temperature, 0, CELSIUS)),
        said(phrase("Temperature of the air"), measure(record.air_temperature, 0, CELSIUS)),
        said(phrase("Precipitation"), record.precipitation),
        said(phrase("Ice, afloat and on board"), record.ice),
        said(phrase("How she was moored"), record.mooring),
        said(phrase("GM calculated for the test"), measure(record.designed_gm, 3, UNITS["m"])),
    ]
    return Table("test-surroundings", phrase("Weather and water at the test"), DESCRIBED, rows)


def summed(name: Words, masses: Sequence[SolidBallast], *, total: bool = False) -> Row:
    loads = [Load("item", None, Text("", ""), m.mass, m.lcg, m.tcg, m.vcg) for m in masses]
    return Row([name, *sum_cells(loads)[:-1]], "total" if total else "")


def test_loads(results: Results) -> Table:
    keys, test = inclining_of(results)
    groups: list[tuple[Phrase, Sequence[SolidBallast]]] = [
        (phrase("Surplus masses"), [each for each in keys.surplus if each.kind == "other"]),
        (phrase("Missing masses"), keys.missing),
        (phrase("Inclining weights"), [each for each in keys.surplus if each.kind == "inclining"]),
        (phrase("Ballast for the test"), [each for each in keys.surplus if each.kind == "ballast"]),
    ]
    rows = []
    for title, masses in groups:
        share = Figure(100 * sum(each.mass for each in masses) / test.afloat.displacement, 2)
        rows.append(summed(phrase("{title}, {share} % of Δ", title=title, share=share), masses))
    return Table("test-loads", phrase("Masses on board at the test, by kind"), MASS_HEADS, rows)


def test_heights(results: Results) -> Table:
    keys, test = inclining_of(results)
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
    record = inclining_of(results)[0].record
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
