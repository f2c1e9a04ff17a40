"""The tables and drawings for Appendix 3, section 1: anchor handling."""

from itertools import groupby

from booklet.document.facts.formulas import written
from booklet.document.kinds.anchor_handling_sectors import sectors
from booklet.document.table import Column, Row, Table, column, columns, figure, particular, words
from booklet.document.vocabulary import coded
from booklet.quantities import UNITS, Quantity
from booklet.reports.anchor_handling import AnchorHandlingReport, PinsRow, Tensions
from booklet.results import Results
from booklet.text import Figure, Phrase, Symbol, Words, phrase

__all__ = ["formulas", "gear", "on_form", "pins", "rig", "sectors", "span", "tensions"]

BOLLARD_PULL = Quantity(phrase("Greatest continuous bollard pull"), "B_p", "t", 1)
WINCH_PULL = Quantity(phrase("Greatest pull of the winch"), "F_w", "t", 1)
BRAKE = Quantity(phrase("Greatest holding force of the winch brake"), "F_b", "t", 1)
DESIGN = Quantity(phrase("Design tension of the wire"), "F_d", "t", 1)
GREATEST = Quantity(phrase("Greatest tension at these pins"), "F_max", "t", 1, "down")
INNER_SIDE = Quantity(phrase("From the centreline to the inner side of a pin"), "y_0", "m", 2)
FROM_STERN = Quantity(phrase("From the stern roller to the pins"), "x_0", "m", 2)
ABOVE_THRUST = Quantity(phrase("From the line of thrust to the top of a pin"), "h", "m", 2)
ANGLE = Quantity(phrase("Angle of the wire from the centreline"), "α", "deg", 0)


def _report(results: Results) -> AnchorHandlingReport:
    assert results.reports.anchor_handling is not None
    return results.reports.anchor_handling


def rig(results: Results) -> Table:
    keys = results.vessel.anchor_handling
    assert keys is not None
    rows = [
        particular(BOLLARD_PULL, keys.bollard_pull),
        particular(WINCH_PULL, keys.winch_pull),
        particular(BRAKE, keys.brake_holding),
        particular(DESIGN, _report(results).design_tension),
        particular("z", keys.thrust_height, name=phrase("Line of the propellers’ thrust")),
    ]
    for name, point in (
        (phrase("Where the wire leaves the winch"), keys.winch),
        (phrase("Stern roller: its after side and its top"), keys.roller),
    ):
        x, z = point or (None, None)
        rows += [particular("x", x, name=name), particular("z", z, name=name)]
    heads = [words("", 6), Column(align="center"), Column(align="center"), Column()]
    return Table("anchor-rig", phrase("Anchor handling arrangement"), heads, rows)


def pins(results: Results) -> Table:
    keys: tuple[str | Quantity, ...] = "x", "z", INNER_SIDE, FROM_STERN, ABOVE_THRUST, GREATEST
    rows = []
    for each in _report(results).pins:
        values = each.x, each.z, each.y, each.from_stern, each.above_thrust, each.greatest_tension
        rows.append(Row([each.name, *map(figure, keys, values)]))
    heads = [words(phrase("Pins"), 4), *columns(*keys)]
    return Table("anchor-pins", phrase("Towing pins and other stops to the wire"), heads, rows)


def gear(results: Results) -> Table:
    assert results.vessel.anchor_handling is not None
    keys = "mass", "lcg", "tcg", "vcg"
    rows = [
        Row([coded(each.id, each.title), *(figure(key, getattr(each, key)) for key in keys)])
        for each in results.vessel.anchor_handling.gear
    ]
    caption = phrase("Wire, chain and anchors that are not in the light ship")
    return Table("anchor-gear", caption, [words(phrase("Item"), 4), *columns(*keys)], rows)


def formulas(results: Results) -> list[Phrase]:
    return [
        written("HL = M_ah·cos θ / (Δ + F_v);     M_ah = F·(h·sin α·cos β + y·sin β)"),
        written("F_v = F·sin β;     y = y_0 + x_0·tan α ≤ B/2"),
        written("β = arctan(y / (h·sin α)) ≥ arccos(1.5·B_p / (F·cos α))"),
    ]


def span(results: Results) -> dict[str, Words | None]:
    """Of the waterlines that the tables cover."""
    rows = _report(results).tensions
    draughts, trims = [row.draught for row in rows], [row.trim for row in rows]
    ends = {
        "least": min(draughts),
        "greatest": max(draughts),
        "aft": min(trims),
        "fore": max(trims),
    }
    return {name: Figure(value, 2) for name, value in ends.items()}


def _draught(row: Tensions) -> Words:
    draught = Figure(row.draught, 2)
    return Phrase("{draught}*", {"draught": draught}) if row.off_limits else draught


def tensions(results: Results, pins: PinsRow) -> Table:
    """A column for each waterline, grouped by trim."""
    report = _report(results)
    heads = [column(ANGLE, 1.4)]
    for trim, own in groupby(report.tensions, key=lambda row: row.trim):
        group = phrase("Trim {trim} m", trim=Figure(trim, 2))
        heads += [Column(_draught(row), UNITS["m"], group=group) for row in own]
    masses = (Figure(row.displacement, 0) for row in report.tensions)
    heights = (None if row.kg is None else Figure(row.kg, 2) for row in report.tensions)
    rows = [Row([Symbol("Δ"), *masses], "total"), Row([Symbol("KG_c ≤"), *heights], "total")]
    for number, angle in enumerate(report.angles):
        own_tensions = (row.by_pins[pins.key][number] for row in report.tensions)
        rows.append(
            Row([figure(ANGLE, angle), *(Figure(t, report.decimals) for t in own_tensions)])
        )
    caption = phrase("Permissible tension in tonnes, by draught: {pins}", pins=pins.name)
    return Table(f"anchor-tensions-{pins.key}", caption, heads, rows)


def on_form(results: Results, case: str) -> dict[str, Words | None]:
    pull = _report(results).by_case[case]
    decimals = dict.fromkeys(("tension", "angle", "dip", "vertical", "moment"), 1)
    decimals |= dict.fromkeys(("draught", "trim", "kg"), 3)
    return {"pins": pull.pins} | {key: Figure(getattr(pull, key), n) for key, n in decimals.items()}
