"""Worksheets 4, 5 and 6: downflooding heights and recesses."""

from booklet.boat_results import BoatResults
from booklet.document.boat.terms import amount, headed, line, of_option, option_id, sheet
from booklet.document.table import NUMBER, Cell, Column, Row, Table, words
from booklet.document.vocabulary import listed
from booklet.quantities import UNITS
from booklet.reports.boat import OptionResult
from booklet.reports.boat_hull import Downflooding, RecessSize
from booklet.text import Figure, Words, phrase

__all__ = ["annex_factors", "basic_height", "heights", "recess_zones", "recesses"]

METHODS = {"simple": phrase("by length"), "annex": phrase("by Annex A")}
ALLOWANCES = {
    "bow": phrase("near the bow"),
    "outboard": phrase("at the outboard engine"),
    "transom": phrase("at the transom"),
    "small": phrase("small opening"),
    "centreboard": phrase("centreboard case"),
}
OPENING = words(phrase("Opening"), 5)
AT_A_TIME = 3  # columns of figures that a sheet has room for


def basic_height(_: BoatResults, option: OptionResult, found: Downflooding) -> Table:
    worked = next(filter(None, (each.annex_working for each in found.openings)), None)
    rows = [
        line(phrase("Basic height by her length (6.3.2.2)"), "h_D(R)", "m", found.basic),
        line(phrase("Greatest area of the small openings aft"), "", "mm²", found.small_area),
        line(phrase("Least height by Table A.1"), "", "m", found.limits[0]),
        line(phrase("Greatest height by Table A.1"), "", "m", found.limits[1]),
    ]
    if worked:
        rows += [
            line(phrase("Freeboard amidships"), "F_M", "m", worked.freeboard),
            line(phrase("Displacement volume"), "V_D", "m³", worked.volume),
            line(phrase("Beam for the factor F_4"), "B", "m", worked.beam),
        ]
    rows += [
        line(phrase("Method by which she is judged"), "", "", METHODS[found.method]),
        line(phrase("Height as the outboard engine is started"), "", "m", found.starting_height),
    ]
    return sheet(
        f"basic-height:{option_id(option)}", of_option(phrase("Downflooding"), option), rows
    )


def heights(_: BoatResults, option: OptionResult, found: Downflooding) -> Table:
    rows = []
    for number, each in enumerate(found.openings, start=1):
        allowances = listed([ALLOWANCES[name] for name in each.allowances])
        figures = each.at[0] if each.at else None, each.height, each.simple, each.annex
        cells: list[Cell] = [Figure(number, 0), each.name, allowances]
        required = each.simple if found.method == "simple" else each.annex
        low = required is not None and each.height < required - 1e-9
        rows.append(Row([*cells, *(amount(v, "m") for v in figures)], "failed" if low else ""))
    required_by = phrase("Required height")
    heads = [NUMBER, OPENING, words(phrase("Correction (6.3.2.2)"), 3.6)]
    heads += [headed("x", "m", phrase("Abscissa")), Column(phrase("Height"), UNITS["m"], width=1.5)]
    heads += [Column(name, UNITS["m"], width=2.4, group=required_by) for name in METHODS.values()]
    caption = of_option(phrase("Heights above the loaded waterline"), option)
    return Table(f"heights:{option_id(option)}", caption, heads, rows)


def annex_factors(_: BoatResults, option: OptionResult, found: Downflooding) -> Table:
    rows = []
    for number, opening in enumerate(found.openings, start=1):
        if each := opening.annex_working:
            cells: list[Cell] = [Figure(number, 0)]
            cells += [amount(v, "m") for v in (each.from_end, each.from_side, each.from_bow)]
            cells += [amount(each.area, "mm²"), amount(each.recess_volume, "m³")]
            cells += [Figure(factor, 3) for factor in each.factors]
            rows.append(Row([*cells, amount(each.calculated, "m"), amount(each.limited, "m")]))
    heads = [
        NUMBER,
        headed("x_D", "m", phrase("From the nearer end")),
        headed("y_D", "m", phrase("From the side")),
        headed("x′_D", "m", phrase("From the bow")),
        headed("a", "mm²", phrase("Area of the openings, unless it is large")),
        headed("V_R", "m³", phrase("Volume of the recess")),
        headed("F_1", "", phrase("Factor of position")),
        headed("F_2", "", phrase("Factor of size")),
        headed("F_3", "", phrase("Factor of the recess")),
        headed("F_4", "", phrase("Factor of displacement")),
        headed("F_5", "", phrase("Factor of flotation")),
        headed("h_0", "m", phrase("Product of the factors and L_H/15")),
        headed("h_D(R)", "m", phrase("The same, within the limits of Table A.1")),
    ]
    caption = of_option(phrase("Downflooding height by Annex A"), option)
    return Table(f"annex-a:{option_id(option)}", caption, heads, rows)


def recesses(_: BoatResults, option: OptionResult, found: RecessSize) -> Table:
    rows, notes = [], list[Words]()
    for each in found.recesses:
        lengths = each.length, each.breadth, *each.freeboards, each.least_freeboard
        cells: list[Cell] = [each.name, *(amount(value, "m") for value in lengths)]
        ratio = None if each.drain_ratio is None else Figure(each.drain_ratio, 3)
        rows.append(Row([*cells, amount(each.volume, "m³"), amount(each.inertia, "m⁴"), ratio]))
        notes += [listed([each.name, each.exempt], ": ")] if each.exempt else []
    heads = [
        words(phrase("Recess"), 4),
        headed("l", "m", phrase("Length at the retention level")),
        headed("b", "m", phrase("Breadth at the retention level")),
        headed("F_A", "m", phrase("Freeboard at its after end")),
        headed("F_S", "m", phrase("Freeboard at its sides")),
        headed("F_F", "m", phrase("Freeboard at its forward end")),
        headed("F_min", "m", phrase("Least freeboard to its coaming")),
        headed("V_R", "m³", phrase("Volume of the recess")),
        headed("i", "m⁴", phrase("Moment of inertia of the free surface")),
        headed("K", "", phrase("Area of the drains on one side, over the volume")),
    ]
    caption = of_option(phrase("Recesses"), option)
    return Table(f"recesses:{option_id(option)}", caption, heads, rows, notes=notes)


def recess_zones(_: BoatResults, option: OptionResult, found: RecessSize) -> list[Table]:
    tables = []
    for start in range(0, len(found.zones), AT_A_TIME):
        zones = found.zones[start : start + AT_A_TIME]
        boat = (
            (phrase("Boat on arrival"), "m_LA", "kg", found.arrival_mass),
            (phrase("Corrected metacentric height"), "GM", "m", found.gm),
            (phrase("Moment of inertia of the waterplane"), "I", "m⁴", found.waterplane_inertia),
        )
        own = (
            (phrase("Mean freeboard to the coaming"), "F_R", "m", "freeboard"),
            (phrase("Moment of inertia of the free surface"), "i", "m⁴", "inertia"),
            (phrase("Length at the retention level"), "l", "m", "length"),
            (phrase("Breadth at the retention level"), "b", "m", "breadth"),
            (phrase("Loss of GM by formula (4)"), "", "%", "by_gm"),
            (phrase("Loss of GM by formula (5)"), "", "%", "by_waterplane"),
            (phrase("Loss of GM by formula (6)"), "", "%", "by_dimensions"),
            (phrase("Permissible loss of GM, formula (3)"), "", "%", "limit"),
        )
        rows = [line(name, sign, unit, *[value] * len(zones)) for name, sign, unit, value in boat]
        rows += [
            line(name, sign, unit, *(getattr(zone, key) for zone in zones))
            for name, sign, unit, key in own
        ]
        caption = of_option(phrase("Recesses that flood together"), option)
        names = [listed(zone.recesses) for zone in zones]
        tables.append(sheet(f"zones:{option_id(option)}:{start}", caption, rows, names))
    return tables
