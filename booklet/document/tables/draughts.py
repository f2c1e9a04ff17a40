"""Appendix 1, 3.4.1.16 and 4.1.12: how her draughts change, and what her marks read."""

import math

from booklet.document.facts.ship import midship
from booklet.document.table import Column, Row, Table, column, figure, unit_of
from booklet.quantities import UNITS
from booklet.results import Results
from booklet.text import Figure, Phrase, Symbol, phrase

__all__ = ["draught_changes", "marks"]

PLACES = 10


def mark_places(results: Results) -> list[tuple[Phrase, float]]:
    given = results.vessel.draught_marks
    if given is None:
        return []
    places = [
        (phrase("At the forward marks"), given.fore),
        (phrase("At the midship marks"), given.midship),
        (phrase("At the aft marks"), given.aft),
    ]
    return [(name, x) for name, x in places if x is not None]


def marks(results: Results) -> Table:
    size, reach = results.vessel.dimensions, max(0.01 * results.vessel.dimensions.lpp, 0.1)
    step = 1.0 if reach > 2 else 0.5 if reach > 0.5 else 0.1
    low = min(results.light.trim or 0.0, *results.trims, -reach)
    high = max(results.light.trim or 0.0, *results.trims, reach / 2)
    perpendiculars = (size.x_ap, midship(results), size.x_ap + size.lpp)
    offsets = [x - min(perpendiculars, key=lambda at: abs(at - x)) for _, x in mark_places(results)]
    rows = [
        Row(
            [
                Figure(number * step, 2),
                *(figure("draught", number * step * offset / size.lpp) for offset in offsets),
            ]
        )
        for number in range(math.floor(low / step), math.ceil(high / step) + 1)
    ]
    heads = [column("trim")] + [
        Column(phrase("x = {x} m", x=Figure(x, 2)), unit_of("draught"), width=2.2, group=name)
        for name, x in mark_places(results)
    ]
    return Table(
        "marks", phrase("From the perpendiculars to the draught marks"), heads, rows, "lines"
    )


def draught_changes(results: Results) -> Table:
    """At three draughts, for a round mass of a few per cent of her displacement."""
    size, even = results.vessel.dimensions, [row for row in results.hydrostatics if row.trim == 0]
    mass = 10.0 ** math.floor(math.log10(0.05 * results.summer.displacement))
    draughts = (
        results.least_draught,
        (results.least_draught + size.summer_draught) / 2,
        size.summer_draught,
    )
    waterlines = dict.fromkeys(
        min(even, key=lambda row: abs(row.draught - each)) for each in draughts
    )
    rows = []
    for step in range(PLACES + 1):
        x = size.x_ap + size.lpp * step / PLACES
        cells = [figure("x", x)]
        for row in waterlines:
            trim, from_aft = mass * (x - row.lcf) / row.mct, (row.lcf - size.x_ap) / size.lpp
            cells += [
                Figure(mass / row.tpc + trim * share, 1) for share in (1 - from_aft, -from_aft)
            ]
        rows.append(Row(cells))
    heads = [column("x")] + [
        Column(
            Symbol(symbol),
            UNITS["cm"],
            group=Phrase("d_k = {d}", {"d": Figure(row.draught + size.keel_thickness, 2)}),
        )
        for row in waterlines
        for symbol in ("δd_f", "δd_a")
    ]
    caption = phrase(
        "Change of draughts on loading {mass} t at x", mass=Figure(mass, 0 if mass >= 1 else 2)
    )
    return Table("draught-changes", caption, heads, rows, "lines")
