"""A unit's particulars, her modes and symbols, and the logs that she keeps."""

from dataclasses import replace

from booklet.document import vocabulary
from booklet.document.facts.ship import at_sea
from booklet.document.table import (
    CENTRE,
    DESCRIBED,
    MASS_AND_CENTRE,
    NUMBER,
    VALUED,
    Cell,
    Column,
    Row,
    Table,
    column,
    columns,
    figure,
    figures,
    particular,
    unit_of,
    words,
)
from booklet.document.tables import form
from booklet.document.tables.particulars import building_and_registry, described
from booklet.document.tables.symbols import symbol_table
from booklet.document.unit import terms
from booklet.document.unit.terms import report
from booklet.quantities import QUANTITIES, UNITS
from booklet.reports.unit import ModeResult
from booklet.results import Results, UnitManual
from booklet.text import Figure, Phrase, Words, phrase

__all__ = [
    *("ballast_log", "bodies", "designers", "dimensions", "equipment", "general_data"),
    *("light_log", "listing_moment", "lowered", "modes", "movable", "symbols"),
]

LOG_LINES = 10
SHARED = (
    *("keel_draught", "draught_aft", "draught_fore", "trim", "heel", "volume", "displacement"),
    *("mass", "lcg", "tcg", "vcg", "moment_x", "moment_y", "moment_z", "fsm", "kg"),
    *("free_surface_correction", "kg_corrected", "kg_max", "kg_margin", "gm", "lcb"),
    *("kb", "lcf", "waterplane_area", "kmt", "kml", "tpc", "kn", "gz", "level", "capacity"),
    *("density", "inertia"),
)
ROLES = {
    "hull": phrase("hull"),
    "pontoon": phrase("lower hull"),
    "column": phrase("stabilising column"),
    "brace": phrase("brace"),
    "deck": phrase("upper hull"),
    "leg": phrase("leg"),
    "spud-can": phrase("spud can"),
}


def designers(results: Results) -> UnitManual:
    return results.vessel.unit_manual or UnitManual()


def lowered(results: Results) -> list[ModeResult]:
    """The modes in which her legs are down."""
    return [each for each in report(results).modes if each.legs_lowered]


def general_data(results: Results) -> Table:
    ship = results.vessel.ship
    optional = [
        (phrase("IMO number"), ship.imo),
        (phrase("Date of conversion"), ship.converted),
        (phrase("Ice class"), ship.ice_class),
        (phrase("Area of navigation"), ship.area and vocabulary.area(ship.area)),
        (phrase("Other restrictions"), ship.restrictions),
    ]
    rows = [
        described(phrase("Name of the unit"), ship.name),
        described(phrase("Type of unit"), results.ship_type),
        *building_and_registry(results),
        described(phrase("Ice and snow (2.5.5)"), vocabulary.ICING[ship.icing]),
        *(described(name, value) for name, value in optional if value),
    ]
    return Table("general-data", phrase("General data"), DESCRIBED, rows)


def dimensions(results: Results) -> Table:
    size, summer = results.vessel.dimensions, results.summer
    rows = [
        particular("length", size.length or size.lpp),
        particular("breadth", size.breadth),
        particular("depth", size.depth),
        particular("draught", size.summer_draught, name=phrase("Load line draught, moulded")),
        particular("displacement", summer.displacement),
        particular("deadweight", summer.displacement - results.lightship.mass),
        particular(
            "density", results.vessel.water_density, name=phrase("Density of the sea water")
        ),
    ]
    return Table("dimensions", phrase("Principal dimensions"), VALUED, rows)


def bodies(results: Results) -> Table:
    """With the limits of each in x, y and z."""
    rows = []
    for number, body in enumerate(results.vessel.hull.shapes, start=1):
        if views := results.outlines.bodies.get(body.key):
            along, up = zip(*(point for ring in views.profile for point in ring), strict=True)
            across = [y for ring in views.plan for _, y in ring]
            ends = [figure("x", end(each)) for each in (along, across, up) for end in (min, max)]
            rows.append(Row([Figure(number, 0), body.title, ROLES[body.role], *ends]))
    heads = [NUMBER, words(phrase("Body"), 4.5), words("", 4.5)]
    heads += [column(key, group=phrase("From and to")) for key in "xxyyzz"]
    return Table("bodies", phrase("The bodies of her hull"), heads, rows)


def modes(results: Results, name: str) -> Table:
    """Modes across. It stands on the bridge page too, and so needs a `name`."""
    every = report(results).modes

    def draughts(title: Phrase, key: str) -> Row:
        found = [getattr(mode, key) for mode in every]
        cells = [None if each is None else form.keel_draught(results, each) for each in found]
        return Row([title, unit_of("draught"), *cells])

    def line(title: Phrase, unit: Words, key: str, decimals: int) -> Row:
        found = [getattr(mode, key) for mode in every]
        return Row([title, unit, *(None if v is None else Figure(v, decimals) for v in found)])

    rows = [
        draughts(phrase("Usual draught"), "draught"),
        draughts(phrase("Least draught"), "least_draught"),
        draughts(phrase("Greatest draught"), "greatest_draught"),
        line(phrase("Legs lowered by"), UNITS["m"], "legs_lowered", 2),
        line(terms.WIND_SPEED.name, UNITS["m/s"], "wind_speed", 1),
        line(phrase("Design wave height, of 3 % probability"), UNITS["m"], "wave_height", 1),
        line(phrase("Design roll amplitude"), UNITS["deg"], "roll", 1),
        line(phrase("Least GM allowed"), UNITS["m"], "least_gm", 2),
        line(phrase("Least ratio of areas allowed"), "", "least_ratio", 2),
    ]
    rows = [row for row in rows if any(cell and cell.value for cell in _numbers(row))]
    heads = [words("", 5.5), Column(align="center", width=1.4)]
    heads += [Column(mode.title, width=2) for mode in every]
    note = phrase("Draughts are from the bottom of the keel.")
    return Table(name, phrase("Her modes and their limits"), heads, rows, notes=[note])


def _numbers(row: Row) -> list[Figure]:
    return [cell for cell in row.cells if isinstance(cell, Figure)]


def symbols(results: Results) -> Table:
    own = [("", each) for each in terms.OWN]
    return symbol_table(own + [(key, QUANTITIES[key]) for key in SHARED])


def equipment(results: Results) -> Table:
    rows = [
        Row([Figure(number, 0), each.title, *figures(each, MASS_AND_CENTRE)])
        for number, each in enumerate(designers(results).equipment or (), start=1)
    ]
    heads = [NUMBER, words(phrase("Item"), 5), *columns(*MASS_AND_CENTRE)]
    return Table("equipment", phrase("Equipment that may be changed in service"), heads, rows)


def movable(results: Results) -> Table:
    assert results.vessel.unit is not None
    rows = []
    for load in results.vessel.unit.movable:
        places = [(phrase("stowed"), load.stowed)]
        places += [(phrase("at an end of its travel"), each) for each in load.extremes]
        for number, (where, centre) in enumerate(places):
            named: list[Cell] = ["", ""] if number else [load.title, figure("mass", load.mass)]
            rows.append(Row([*named, where, *(figure("x", each) for each in centre)]))
    heads = [words(phrase("Item"), 4.5), column("mass"), words("", 4.5), *columns("x", "y", "z")]
    return Table("movable", phrase("Heavy loads that are moved about her"), heads, rows)


def listing_moment(results: Results) -> Figure | None:
    """That inclines her by 1° in the tenderest of her conditions."""
    own = report(results).cases
    found = [c.displacement * own[c.id].gm for c in at_sea(results) if c.id in own]
    return Figure(min(found) * 0.01745, 0) if found and min(found) > 0 else None


def light_log(results: Results) -> Table:
    light = results.lightship
    moments = [figure("moment_x", light.mass * getattr(light, axis)) for axis in CENTRE]
    first = Row(
        ["", phrase("Adopted in this booklet"), *figures(light, MASS_AND_CENTRE), *moments, ""]
    )
    heads = [words(phrase("Date"), 1.3), words(phrase("Added (+), removed (−) or moved"), 4.6)]
    heads += [*columns(*MASS_AND_CENTRE), *(column(f"moment_{axis}", 1.2) for axis in "xyz")]
    heads.append(words(phrase("Signature"), 1.5))
    rows = [replace(first, style="blank"), *[Row([""] * len(heads), "blank")] * LOG_LINES]
    return Table("light-log", phrase("Log of changes to the light mass"), heads, rows)


def ballast_log(results: Results) -> Table:
    heads = [words(phrase("Date"), 1.3), words(phrase("Began"), 1.2), words(phrase("Ended"), 1.4)]
    heads += [words(phrase("Tank"), 1.5)]
    heads += [Column(t, UNITS["t"], width=1.1) for t in (phrase("Before"), phrase("After"))]
    heads += [*columns("keel_draught", "trim", "heel", "kg_corrected", "kg_max")]
    heads.append(words(phrase("Signature"), 1.6))
    rows = [Row([""] * len(heads), "blank")] * LOG_LINES
    return Table("ballast-log", phrase("Log of ballasting"), heads, rows)
