"""Appendix 1, 2.1 and 3.2: the ship's particulars, and the symbols."""

import datetime

from booklet.document import vocabulary
from booklet.document.speaker import Symbol, Words, date
from booklet.document.table import Column, Row, Table, particular, unit_of, words
from booklet.quantities import QUANTITIES
from booklet.results import Results
from booklet.text import Phrase, phrase

__all__ = ["dimensions", "general_data", "inclining", "lightship", "symbols"]

NAMED = (
    words(phrase("Quantity"), 6.0),
    Column(phrase("Symbol"), align="center", width=1.2),
    Column(phrase("Unit"), align="center", width=1.6),
)
VALUED = (*NAMED, Column(phrase("Value"), width=1.3))
DESCRIBED = (words("", 2.0), words("", 3.0))

# Appendix 1, Table 3.2.1.1: the Register's own symbol, where it differs from the international.
REGISTER_SYMBOLS = {
    **{"lcg": "x_g", "tcg": "y_g", "kg": "z_g", "lcb": "x_c", "kb": "z_c", "lcf": "x_f"},
    **{"kmt": "z_m", "kml": "Z_m", "gm": "h", "gz": "l", "kn": "l_k"},
}


def described(name: Phrase, value: Words | datetime.date | None) -> Row:
    given = date(value) if isinstance(value, datetime.date) else value
    return Row([name, given or vocabulary.NOT_SUPPLIED])


def general_data(results: Results) -> Table:
    ship = results.vessel.ship
    optional = [
        (phrase("Date of conversion"), ship.converted),
        (phrase("Ice class"), ship.ice_class),
        (phrase("Other restrictions"), ship.restrictions),
    ]
    rows = [
        described(phrase("Name of ship"), ship.name),
        described(phrase("IMO number"), ship.imo),
        described(phrase("Type of ship"), results.ship_type),
        described(phrase("Purpose"), ship.purpose),
        described(phrase("Builder"), ship.builder),
        described(phrase("Hull number"), ship.hull_number),
        described(phrase("Keel laid"), ship.keel_laid),
        described(phrase("Construction completed"), ship.completed),
        described(phrase("Class"), ship.class_notation),
        described(phrase("Classification society"), ship.society),
        described(phrase("Register number"), ship.register_number),
        described(phrase("Flag"), ship.flag),
        described(phrase("Port of registry"), ship.port),
        described(phrase("Area of navigation"), vocabulary.area(ship.area)),
        described(phrase("Icing"), vocabulary.ICING[ship.icing]),
        *(described(name, value) for name, value in optional if value),
    ]
    return Table("general-data", phrase("General data"), DESCRIBED, rows)


def dimensions(results: Results) -> Table:
    vessel, summer = results.vessel, results.summer
    size = vessel.dimensions
    speed = particular("speed", vessel.ship.speed)
    rows = [
        particular("lpp", size.lpp),
        particular("length", size.length or size.lpp),
        *(
            [particular("subdivision_length", size.subdivision_length)]
            if size.subdivision_length
            else []
        ),
        particular("breadth", size.breadth),
        particular("depth", size.depth),
        particular("draught", size.summer_draught, name=phrase("Summer draught, moulded")),
        particular(
            "keel_draught",
            size.summer_draught + size.keel_thickness,
            name=phrase("Summer draught, from the bottom of the keel"),
        ),
        particular(
            "displacement", summer.displacement, name=phrase("Summer displacement, on an even keel")
        ),
        particular("deadweight", summer.displacement - results.lightship.mass),
        particular("density", vessel.water_density, name=phrase("Density of the sea water")),
        particular("area", vessel.hull.keel_area, name=phrase("Total area of bilge and bar keels")),
        speed if vessel.ship.speed else Row([*speed.cells[:-1], vocabulary.NOT_SUPPLIED]),
    ]
    return Table("dimensions", phrase("Principal dimensions"), VALUED, rows)


def lightship(results: Results) -> Table:
    light = results.lightship
    rows = [particular(key, getattr(light, key)) for key in ("mass", "lcg", "tcg", "vcg")]
    return Table("lightship", phrase("Light ship"), VALUED, rows)


def inclining(results: Results) -> Table:
    assert results.vessel.lightship is not None
    report = results.vessel.lightship.report
    rows = [
        described(phrase("Inclining Test Report"), report.number),
        described(phrase("Place"), report.place),
        described(phrase("Date"), report.date),
        described(phrase("Report endorsed by"), report.endorsed_by),
    ]
    return Table("inclining", phrase("Inclining test"), DESCRIBED, rows)


def symbols(results: Results) -> Table:
    rows = [
        Row(
            [
                quantity.name,
                Symbol(quantity.symbol),
                unit_of(key),
                Symbol(REGISTER_SYMBOLS.get(key, "")),
            ]
        )
        for key, quantity in QUANTITIES.items()
        if quantity.symbol
    ]
    register = Column(phrase("In the Rules"), align="center", width=1.3)
    return Table("symbols", phrase("Symbols and units"), (*NAMED, register), rows)
