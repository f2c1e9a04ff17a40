"""Worksheet 1: the boat, her masses and her loading conditions."""

from collections.abc import Iterable

from booklet.boat_results import BoatResults
from booklet.document.boat import terms
from booklet.document.boat.heeling import PLANS
from booklet.document.boat.terms import amount, headed, line, sheet
from booklet.document.table import Cell, Column, Row, Table, words
from booklet.document.vocabulary import listed
from booklet.quantities import UNITS
from booklet.reports.boat import BoatLoad
from booklet.reports.boat_hull import Afloat
from booklet.text import Figure, Symbol, Text, Words, phrase

__all__ = ["conditions", "floated", "masses", "particulars", "sailing"]

CENTRE = [
    headed("LCG", "m", phrase("Longitudinal centre of gravity")),
    headed("TCG", "m", phrase("Transverse centre of gravity")),
    headed("VCG", "m", phrase("Vertical centre of gravity")),
]
LIGHT, MAXIMUM_LOAD = phrase("Light craft"), phrase("Maximum load")
LOADED = phrase("Boat with her maximum load")


def particulars(results: BoatResults) -> Table:
    keys = results.vessel.boat
    engine, density = keys.engine, Figure(1000 * keys.water_density, 0)
    rows = [
        line(phrase("Length of hull"), "L_H", "m", keys.length),
        line(phrase("Beam of hull"), "B_H", "m", keys.beam),
        line(phrase("Number of hulls"), "", "", Figure(keys.hulls, 0)),
        line(phrase("Decking"), "", "", terms.DECKING[keys.decking]),
        line(phrase("Habitable"), "", "", keys.habitable),
        line(phrase("Engine"), "", "", terms.ENGINES[engine.kind] if engine else None),
        line(phrase("Greatest power"), "", "kW", engine.power if engine else None),
        line(terms.CREW_LIMIT, "CL", "", terms.count(keys.crew)),
        line(phrase("Places for the crew"), "", "", terms.persons(keys.seats)),
        line(phrase("Category that is sought"), "", "", keys.category),
        line(phrase("Density of the water"), "ρ", "kg/m³", density),
    ]
    return sheet("particulars", phrase("Particulars of the boat"), rows)


def masses(results: BoatResults) -> Table:
    found, placed = results.boat.masses, results.vessel.hull is not None

    def items(loads: Iterable[BoatLoad], sign: int = 1) -> list[Row]:
        return [
            Row(
                [each.name, "", amount(sign * each.mass, "kg")]
                + [amount(at, "m") for at in (each.lcg, each.tcg, each.vcg) if placed]
            )
            for each in loads
        ]

    def total(name: Words, symbol: str, mass: float) -> Row:
        return Row([name, Symbol(symbol), amount(mass, "kg"), *[""] * 3 * placed], "total")

    empty, *equipment = items(found.light_loads)
    rows = [
        Row([empty.cells[0], Symbol("m_EC"), *empty.cells[2:]]),
        *equipment,
        total(LIGHT, "m_LC", found.light),
        *items(found.carried),
        total(MAXIMUM_LOAD, "m_L", found.maximum_load),
        total(LOADED, "m_LDC", found.loaded),
        *[Row([phrase("Used up by her arrival")], "heading")] * bool(found.consumed),
        *items(found.consumed, -1),
        total(phrase("Boat on arrival"), "m_LA", found.arrival),
    ]
    heads = [words("", 7), Column(align="center"), Column(phrase("Mass"), UNITS["kg"], width=1.5)]
    axes = phrase("Centres are in the axes of her hull: x forward, y to starboard, z up.")
    return Table("masses", phrase("Masses"), heads + CENTRE * placed, rows, notes=[axes] * placed)


def sailing(results: BoatResults) -> Table:
    found = results.boat.masses
    least = phrase("Least sail area of a sailing boat, formula (1)")
    ratio = Figure(found.sail_area / found.loaded ** (2 / 3), 3)
    rows = [
        line(phrase("Reference sail area"), "A_S", "m²", found.sail_area),
        line(least, "", "m²", found.least_sail_area),
        line(phrase("Sail area over m_LDC to the power 2/3"), "", "", ratio),
        line(phrase("She is a sailing boat"), "", "", results.boat.sailing),
    ]
    sails = results.vessel.boat.sails
    for name, plan in ((PLANS[False], sails), (PLANS[True], sails and sails.reefed)):
        if plan:
            area, lever = phrase("Sail area"), phrase("Lever of the sails, h′_CE + h_LP")
            rows.append(line(listed([area, name], ". "), "A′_S", "m²", plan.area))
            rows.append(line(listed([lever, name], ". "), "", "m", plan.lever))
    return sheet("sailing", phrase("Sailing or non-sailing"), rows)


def floated(results: BoatResults) -> list[tuple[Text, Afloat]]:
    afloat = {str(name): each for name, each in results.boat.afloat.items()}
    return [(case.name, afloat[case.id]) for case in results.cases if case.id in afloat]


def conditions(results: BoatResults) -> Table:
    rows = []
    for name, each in floated(results):
        lengths = each.centre[0], each.centre[2], each.draught, each.trim, each.waterline_length
        lengths_too = each.freeboard, each.gm, each.downflooding_height
        cells: list[Cell] = [name, amount(each.mass, "kg")]
        cells += [amount(value, "m") for value in (*lengths, *lengths_too)]
        rows.append(Row([*cells, amount(each.heel, "deg"), amount(each.downflooding_angle, "deg")]))
    heads = [
        words(phrase("Loading condition"), 4.5),
        headed("m", "kg", phrase("Mass")),
        CENTRE[0],
        CENTRE[2],
        headed("T", "m", phrase("Draught at the middle of her length")),
        headed("t", "m", phrase("Trim, negative by the stern")),
        headed("L_WL", "m", phrase("Waterline length")),
        headed("F_M", "m", phrase("Freeboard amidships")),
        headed("GM", "m", phrase("Corrected metacentric height")),
        headed("h_D", "m", phrase("Downflooding height")),
        headed("θ", "deg", phrase("Angle of heel")),
        headed("θ_D", "deg", phrase("Downflooding angle")),
    ]
    return Table("conditions", phrase("Loading conditions"), heads, rows)
