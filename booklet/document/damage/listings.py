"""The tables of the damage document."""

from collections.abc import Iterable

from booklet.document.damage import common
from booklet.document.damage.common import flooded, information, keel_draughts, named
from booklet.document.table import Cell, Column, Row, Table, column, columns, figure, unit_of, words
from booklet.document.tables.cases import case_of
from booklet.document.vocabulary import coded, listed
from booklet.quantities import UNITS
from booklet.reports.damage import Graphs
from booklet.results import DamageResult, DamageTable, Results
from booklet.text import Figure, Phrase, Symbol, Words, phrase

__all__ = ["cargoes", "compartments", "criteria", "direct", "factors", "least_gms", "readings"]

CAUSES: dict[str, Words] = {
    "deck": phrase("deck"),
    "gm": Symbol("GM"),
    "heel": phrase("heel"),
    "range": phrase("range"),
    "gz_max": phrase("lever"),
    "openings": phrase("openings"),
    "permeability": Symbol("μ"),
    "sinks": phrase("sinks"),
    "plunges": phrase("plunges"),
    "capsizes": phrase("capsizes"),
    "floods further": phrase("floods further"),
}


def criteria(results: Results) -> Table:
    def limit(sign: str, value: float, decimals: int) -> Words:
        return listed([sign, Figure(value, decimals)], " ")

    metres, degrees = UNITS["m"], UNITS["deg"]
    dry, stiff, lever = limit("≥", 0, 0), limit("≥", 0.05, 2), limit("≥", 0.1, 2)
    rows: list[list[Cell]] = [
        [phrase("Bulkhead deck above the water, with her upright"), metres, dry, dry],
        [phrase("Metacentric height, upright, at the intact displacement"), metres, stiff, stiff],
        [phrase("Range of positive levers"), degrees, limit("≥", 30, 0), limit("≥", 20, 0)],
        [phrase("Largest righting lever"), metres, lever, lever],
        [phrase("Angle of heel"), degrees, None, limit("≤", 20, 0)],
        [phrase("Openings above the water"), metres, None, limit("≥", 0.3, 2)],
    ]
    heads = [words(phrase("Criterion"), 5), words(phrase("Unit"), 1.2)]
    heads += [
        Column(each, width=1.8) for each in (phrase("Symmetric, 2.1"), phrase("One-sided, 2.2"))
    ]
    return Table("damage-criteria", phrase("Criteria after damage"), heads, [*map(Row, rows)])


def compartments(results: Results) -> Table:
    own = information(results)
    tanks = {each.compartments: each.worst.tank_sets for each in own.graphs}
    rows = [
        Row(
            [
                named(results, [each.own.id]),
                figure(common.VOLUME, each.own.volume),
                Figure(each.permeability, 2),
                ", ".join(each.holds) or None,
                ", ".join(each.within) or None,
                "; ".join(map(flooded, tanks[(each.own.id,)])) or None,
            ]
        )
        for each in own.compartments
    ]
    heads = [
        words(phrase("Compartment"), 4.2),
        column(common.VOLUME),
        Column(phrase("μ, empty"), width=1.1),
        words(phrase("Holds"), 1.3),
        words(phrase("Tanks within"), 1.6),
        words(phrase("Tanks at her side"), 1.8),
    ]
    return Table("compartments", phrase("Watertight compartments"), heads, rows)


def cargoes(results: Results) -> Table:
    def span(values: Iterable[float]) -> Words:
        return listed([Figure(each, 2) for each in dict.fromkeys(values)], "–")

    rows = [
        Row([c.title, span(c.stowage_factors), span(c.permeabilities)])
        for c in information(results).cargoes
    ]
    heads = [words(phrase("Cargo"), 5), Column(Symbol("χ"), UNITS["m³/t"]), Column(Symbol("μ_c"))]
    note = phrase("The figures are those of RD 31.60.27-85, Appendix 1, Table 1.")
    return Table(
        "cargoes", phrase("Stowage factor and permeability of cargoes"), heads, rows, notes=[note]
    )


def factors(results: Results) -> Table:
    own = information(results)
    shown = sorted({0, len(own.draughts) // 2, len(own.draughts) - 1})
    by = {(each.tank, each.draught): each for each in own.factors}
    rows = []
    for tank in (each for each in results.vessel.tanks if each.content == "ballast"):
        found = [by[tank.key, own.draughts[number]] for number in shown]
        cells = [figure(common.VOLUME, found[0].volume), figure(common.MOMENT, found[0].moment)]
        cells += [Figure(value, 0) for each in found for value in (each.half_full, each.full)]
        rows.append(Row([coded(tank.id, tank.title), *cells]))
    heads = [words(phrase("Tank"), 4.6), *columns(common.VOLUME, common.MOMENT)]
    for number in shown:
        group = Phrase("d_k = {value}", {"value": Figure(keel_draughts(results)[number], 2)})
        heads += [Column(share, UNITS["t·m"], group=group) for share in ("50 %", "100 %")]
    return Table("ballasting-factors", phrase("Ballasting factors"), heads, rows)


def least_gms(results: Results, graphs: Graphs) -> Table:
    own = information(results)
    every = [
        (title, curves) for title, family in common.families(graphs) for curves in family.curves
    ]
    rows = [
        Row(
            [
                Figure(draught, 2),
                figure(common.LEAST_GM, own.intact_gm[number]),
                *(figure(common.LEAST_GM, curves.least_gm[number]) for _, curves in every),
            ]
        )
        for number, draught in enumerate(keel_draughts(results))
    ]
    heads = [column("keel_draught"), Column(phrase("Intact"), unit_of("gm"))]
    for title, curves in every:
        symbol = Phrase("μ = {value}", {"value": Figure(curves.permeability or 0.0, 2)})
        heads.append(
            Column(symbol if curves.permeability else Symbol("GM_min"), unit_of("gm"), group=title)
        )
    caption = phrase("{spaces}: least GM before damage", spaces=flooded(graphs.compartments))
    notes = []
    if tanks := graphs.with_tanks:
        sets, moment = "; ".join(map(flooded, tanks.tank_sets)), Figure(tanks.moment, 0)
        notes.append(
            phrase("With tanks: {sets}. The largest M_y is {moment} m⁴.", sets=sets, moment=moment)
        )
    return Table(f"least-gm:{flooded(graphs.compartments)}", caption, heads, rows, "lines", notes)


def readings(results: Results) -> Table:
    example, keel = information(results).example, results.vessel.dimensions.keel_thickness
    assert example is not None
    top = keel_draughts(results)[-1]
    deepest: list[Cell] = [
        listed([">", Figure(top, 2)], " ")  # the grid ends there, so no more can be read
        if each + keel > top
        else figure(common.DEEPEST, each + keel if each else None)
        for each in example.deepest
    ]
    gms = [None if each is None else Figure(each, 2) for each in example.least_gm]
    reserves = [None if each is None else Figure(each, 2) for each in example.reserves]
    rows: list[list[Cell]] = [
        [phrase("Permeability"), "", *(Figure(each, 2) for each in vars(example.band).values())],
        [common.DEEPEST.name, UNITS["m"], *deepest],
        [phrase("Least GM for this damage"), UNITS["m"], *gms],
        [phrase("Least GM intact"), UNITS["m"], *[Figure(example.intact_gm, 2)] * 3],
        [common.STABILITY, UNITS["m"], *reserves],
    ]
    heads = [words(phrase("Quantity"), 5), words(phrase("Unit"), 1.2)]
    heads += [Column(Symbol(each)) for each in ("μ_min", "μ", "μ_max")]
    return Table("example-readings", phrase("The example: readings"), heads, [*map(Row, rows)])


def _why(row: DamageResult) -> Cell:
    failed = [check.id for check in row.checks if not check.passed]
    failed = [each for each in failed if each != "permeability"] or failed
    causes: list[Words] = [CAUSES[each] for each in failed if each in CAUSES]
    causes += [phrase("at a stage")] * any(each not in CAUSES for each in failed)
    return CAUSES[row.fate] if row.fate != "afloat" else listed(causes) if causes else ""


def direct(results: Results, table: DamageTable) -> Table:
    keel = results.vessel.dimensions.keel_thickness

    def metres(value: float | None, added: float = 0.0) -> Cell:
        return None if value is None else Figure(value + added, 2)

    rows = [
        Row(
            [
                flooded(row.flood),
                listed([Figure(band.mean, 2) for band in row.permeability.values()], "; "),
                metres(row.draught_aft, keel),
                metres(row.draught_fore, keel),
                figure("heel", row.heel),
                metres(row.gm),
                figure(common.RESERVE, row.buoyancy_reserve),
                figure(common.RESERVE, row.stability_reserve),
                common.OUTLOOKS[row.outlook],
                _why(row),
            ],
            "" if row.survives else "failed",
        )
        for row in table.floodings
    ]
    heads = [
        words(phrase("Flooding"), 3.4),
        Column(Symbol("μ"), width=1.7),
        *columns("draught_aft", "draught_fore", "heel", "gm"),
        Column(common.BUOYANCY, UNITS["m"], width=2.1),
        Column(common.STABILITY, UNITS["m"], width=2.5),
        words(phrase("Result"), 2.4),
        words(phrase("Cause"), 3.5),
    ]
    name = case_of(results, table.case).name
    caption = phrase("{name}: every flooding, by direct calculation", name=name)
    return Table(f"floodings:{table.case}", caption, heads, rows)
