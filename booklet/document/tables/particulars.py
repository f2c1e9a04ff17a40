"""Appendix 1, 2.1: the ship's particulars."""

import datetime

import numpy as np

from booklet.document import vocabulary
from booklet.document.kinds.timber_marks import timber_marks
from booklet.document.speaker import date
from booklet.document.table import (
    DESCRIBED,
    MASS_AND_CENTRE,
    NUMBER,
    VALUED,
    Row,
    Table,
    columns,
    figure,
    figures,
    particular,
    words,
)
from booklet.results import IncliningReport, Results
from booklet.text import Figure, Phrase, Text, Words, phrase

__all__ = [
    "dimensions",
    "general_data",
    "inclining",
    "lightship",
    "load_lines",
    "solid_ballast",
    "weighing_report",
]


def described(name: Phrase, value: Words | datetime.date | None) -> Row:
    given = date(value) if isinstance(value, datetime.date) else value
    return Row([name, given or vocabulary.NOT_SUPPLIED])


def _needless(results: Results, key: str) -> Phrase | None:
    """For a key that the file lacks, if her type does not ask for it."""
    return None if key in results.not_supplied else phrase("None")


def anti_rolling(results: Results) -> Words | None:
    """None if she has some and the file does not describe them."""
    return results.vessel.ship.anti_rolling or _needless(results, "ship.anti_rolling")


def building_and_registry(results: Results) -> list[Row]:
    ship = results.vessel.ship
    return [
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
    ]


def general_data(results: Results) -> Table:
    ship = results.vessel.ship
    lacking = vocabulary.NOT_SUPPLIED if "ship.converted" in results.not_supplied else None
    optional = [
        (phrase("Date of conversion"), ship.converted or lacking),
        (phrase("Ice class"), ship.ice_class),
        (phrase("Other restrictions"), ship.restrictions),
    ]
    rows = [
        described(phrase("Name of ship"), ship.name),
        described(phrase("IMO number"), ship.imo or _needless(results, "ship.imo")),
        described(phrase("Type of ship"), results.ship_type),
        *building_and_registry(results),
        described(phrase("Area of navigation"), vocabulary.area(ship.area)),
        described(phrase("Icing"), vocabulary.icing(results)),
        described(phrase("Anti-rolling devices"), anti_rolling(results)),
        *(described(name, value) for name, value in optional if value),
    ]
    return Table("general-data", phrase("General data"), DESCRIBED, rows)


def _supplied(key: str, value: float | None) -> Row:
    row = particular(key, value)
    return row if value else Row([*row.cells[:-1], vocabulary.NOT_SUPPLIED])


def dimensions(results: Results) -> Table:
    vessel, summer = results.vessel, results.summer
    size = vessel.dimensions
    lengths = [x for ring in results.outlines.envelope.profile for x, _ in ring]
    holds = sum(space.capacity for space in results.spaces if space.content is None)
    drawn = max(lengths) - min(lengths) if vessel.hull.has_lines else None
    rows = [
        _supplied("length_overall", size.length_overall or drawn),
        particular("lpp", size.lpp),
        particular("length", size.length or size.lpp),
        *[particular("subdivision_length", size.subdivision_length)]
        * bool(size.subdivision_length),
        particular("breadth", size.breadth),
        particular("depth", size.depth),
        *[particular("depth", size.bulkhead_deck_depth, name=phrase("Depth to the bulkhead deck"))]
        * bool(size.bulkhead_deck_depth),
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
        particular("keel_area", vessel.hull.keel_area),
        particular("capacity", holds or None, name=phrase("Capacity of the cargo spaces")),
        (particular if _needless(results, "ship.speed") else _supplied)("speed", vessel.ship.speed),
    ]
    return Table("dimensions", phrase("Principal dimensions"), VALUED, rows)


def load_line_marks(results: Results) -> list[tuple[Phrase, Text, float]]:
    """The name, the letters and the moulded draught of each, from the deepest."""
    lines = results.vessel.load_line
    marks = [(phrase("Summer"), Text("Л", "S"), results.vessel.dimensions.summer_draught)]
    if lines:
        others = [
            (phrase("Tropical, in fresh water"), Text("ТП", "TF"), lines.tropical_fresh),
            (phrase("Summer, in fresh water"), Text("П", "F"), lines.fresh),
            (phrase("Tropical"), Text("Т", "T"), lines.tropical),
            (phrase("Winter"), Text("З", "W"), lines.winter),
            (phrase("Winter, North Atlantic"), Text("ЗСА", "WNA"), lines.winter_north_atlantic),
        ]
        marks += [(name, letters, draught) for name, letters, draught in others if draught]
    return sorted(marks, key=lambda mark: -mark[2])


def load_lines(results: Results) -> Table:
    vessel, rows = results.vessel, []
    even = [row for row in results.hydrostatics if row.trim == 0]
    fresh = (vessel.load_line.fresh, vessel.load_line.tropical_fresh) if vessel.load_line else ()
    marks = [(name, draught, draught in fresh) for name, _, draught in load_line_marks(results)]
    marks += [(name, draught, in_fresh) for name, _, draught, in_fresh in timber_marks(results)]
    for name, draught, in_fresh in marks:
        displacement = float(
            np.interp(draught, [r.draught for r in even], [r.displacement for r in even])
        )
        if draught == vessel.dimensions.summer_draught:
            displacement = results.summer.displacement
        elif in_fresh:
            displacement /= vessel.water_density
        freeboard = (
            figure("freeboard", vessel.load_line.deck_line - draught)
            if vessel.load_line
            else vocabulary.NOT_SUPPLIED
        )
        cells = [figure("keel_draught", draught + vessel.dimensions.keel_thickness), freeboard]
        tabulated = even[0].draught <= draught <= even[-1].draught + 1e-6
        masses = {"displacement": displacement, "deadweight": displacement - results.lightship.mass}
        cells += [figure(key, mass if tabulated else None) for key, mass in masses.items()]
        rows.append(Row([name, *cells]))
    heads = [
        words(phrase("Load line"), 3.5),
        *columns("keel_draught", "freeboard", "displacement", "deadweight"),
    ]
    return Table("load-lines", phrase("Load lines, on an even keel"), heads, rows)


def solid_ballast(results: Results) -> Table:
    assert results.vessel.lightship is not None
    rows = [
        Row([Figure(number, 0), group.title, *figures(group, MASS_AND_CENTRE)])
        for number, group in enumerate(results.vessel.lightship.solid_ballast, start=1)
    ]
    heads = [NUMBER, words(phrase("Item"), 5), *columns(*MASS_AND_CENTRE)]
    return Table("solid-ballast", phrase("Solid ballast"), heads, rows)


def lightship(results: Results) -> Table:
    light = results.lightship
    rows = [particular(key, getattr(light, key)) for key in MASS_AND_CENTRE]
    return Table("lightship", phrase("Light ship"), VALUED, rows)


def _report(name: str, caption: Phrase, title: Phrase, report: IncliningReport) -> Table:
    rows = [
        described(title, report.number),
        described(phrase("Place"), report.place),
        described(phrase("Date"), report.date),
        described(phrase("Report endorsed by"), report.endorsed_by),
    ]
    return Table(name, caption, DESCRIBED, rows)


def inclining(results: Results) -> Table:
    assert results.vessel.lightship is not None
    report = results.vessel.lightship.report
    return _report("inclining", phrase("Inclining test"), phrase("Inclining Test Report"), report)


def weighing_report(results: Results) -> Table:
    keys = results.vessel.lightship
    assert keys is not None
    assert keys.weighing is not None
    titles = phrase("Light-weight check"), phrase("Light-Weight Check Report")
    return _report("weighing", *titles, keys.weighing.report)
