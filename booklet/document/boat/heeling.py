"""Worksheets 7, 8 and 13: what heels her."""

from booklet.boat_results import BoatResults
from booklet.document.boat import terms
from booklet.document.boat.terms import amount, headed, line, of_option, option_id, sheet
from booklet.document.table import NUMBER, Cell, Column, Row, Table, words
from booklet.document.vocabulary import SIDES, YES_NO, listed
from booklet.quantities import BOAT_GRAVITY, UNITS
from booklet.reports.boat import OptionResult
from booklet.reports.boat_hull import MomentCurves, OffsetLoad, Placing, WindHeel, WindStiffness
from booklet.text import Figure, Words, phrase

__all__ = ["crew_areas", "offset_load", "placings", "simplified", "stiffness", "wind_heel"]

METHODS = {
    "simplified": phrase("simplified (6.5.2)"),
    "full": phrase("full (6.5.3)"),
    "light weights": phrase("with lighter weights (6.5.3.4)"),
}
PURPOSES = {
    "heel": phrase("Placed for the greatest heel"),
    "freeboard": phrase("Placed for the least freeboard"),
}
PLANS = {False: phrase("Full sail"), True: phrase("Reefed")}
HEEL, FLOODING = phrase("Angle of heel"), phrase("Downflooding angle")
FREEBOARD = phrase("Heeled freeboard")
HEEL_LIMIT = phrase("Permissible heel under an offset load")


def crew_areas(results: BoatResults) -> Table:
    rows = [
        Row(
            [
                Figure(number, 0),
                each.title,
                YES_NO[each.mirrored],
                amount(each.level, "m"),
                terms.persons(each.seats),
                terms.persons(each.limit),
            ]
        )
        for number, each in enumerate(results.vessel.boat.crew_areas, start=1)
    ]
    heads = [NUMBER, words(phrase("Crew area"), 6), words(phrase("On both sides"), 2)]
    heads += [Column(phrase("Level"), UNITS["m"], width=1.6), Column(phrase("Seats"), width=1.6)]
    heads.append(Column(phrase("Persons allowed by a sign"), width=2.6))
    return Table("crew-areas", phrase("Crew areas"), heads, rows)


def offset_load(_: BoatResults, option: OptionResult, found: OffsetLoad) -> Table:
    rows = [
        line(phrase("Method by which she is judged"), "", "", METHODS[found.method]),
        line(HEEL_LIMIT, "θ_O(R)", "deg", found.heel_limit),
        line(phrase("Least heeled freeboard (6.5.2.5)"), "", "m", found.least_freeboard),
        line(phrase("Length of the crew area"), "", "m", found.crew_length),
        line(phrase("Breadth of the crew area"), "B_C", "m", found.crew_breadth),
        line(
            phrase("It has side decks under {width} m wide", width=Figure(0.4, 1)),
            "",
            "",
            found.narrow_side_decks,
        ),
        line(phrase("Moment of the crew upright, by 6.5.2.4"), "", "N·m", found.crew_moment),
        line(
            phrase("One set of test weights"), "", "kg", found.set_mass if found.placings else None
        ),
    ]
    return sheet(f"offset:{option_id(option)}", of_option(phrase("Offset load"), option), rows)


def simplified(_: BoatResults, option: OptionResult, found: OffsetLoad) -> Table:
    rows = []
    for each in found.simplified:
        centres = each.centre[0], each.centre[2], each.crew_centre[0], each.crew_centre[2]
        cells: list[Cell] = [listed([each.name, SIDES[each.side]]), amount(each.mass, "kg")]
        cells += [amount(value, "m") for value in centres]
        cells += [amount(each.curves.heel, "deg"), amount(each.freeboard, "m")]
        cells += [amount(each.curves.downflooding_angle, "deg")]
        cells += [amount(each.heeling_moment, "N·m"), amount(each.greatest_moment, "N·m")]
        rows.append(Row(cells))
    heads = [
        words(phrase("Loading condition"), 4),
        headed("m", "kg", phrase("Mass")),
        headed("LCG", "m", phrase("Longitudinal centre of gravity")),
        headed("VCG", "m", phrase("Vertical centre of gravity")),
        headed("x_C", "m", phrase("Abscissa of the crew")),
        headed("z_C", "m", phrase("Height of the crew")),
        headed("θ_O", "deg", HEEL),
        headed("f", "m", FREEBOARD),
        headed("θ_D", "deg", FLOODING),
        headed("M_C", "N·m", phrase("Moment of the crew at that heel")),
        headed("M_max", "N·m", phrase("Greatest righting moment before she floods")),
    ]
    note = phrase("A dash for the heel: the moments do not meet.")
    adrift = any(each.curves.heel is None for each in found.simplified)
    caption = of_option(phrase("Simplified method"), option)
    return Table(f"simplified:{option_id(option)}", caption, heads, rows, notes=[note] * adrift)


def placing_title(placing: Placing) -> Words:
    return listed([PURPOSES[placing.purpose], SIDES[placing.side]], ": ")


def placings(_: BoatResults, option: OptionResult, found: OffsetLoad) -> Table:
    rows = []
    for placing in found.placings:
        rows.append(Row([placing_title(placing)], "heading"))
        for index, step in enumerate(placing.steps):
            cells: list[Cell] = ["", phrase("the same, made heavier"), "", "", ""]
            if index < len(placing.places):
                place = (amount(each, "m") for each in placing.places[index])
                cells = [Figure(index + 1, 0), placing.areas[index], *place]
            cells += [amount(step.mass, "kg"), amount(step.moment, "kg·m")]
            cells += [amount(step.heel, "deg"), amount(step.freeboard, "m")]
            rows.append(Row([*cells, step.flooding_at or ""]))
    heads = [
        NUMBER,
        words(phrase("Where the set is put"), 4),
        headed("x", "m", phrase("Abscissa")),
        headed("y", "m", phrase("Ordinate")),
        headed("z", "m", phrase("Height above the baseline")),
        headed("m", "kg", phrase("All the weights aboard")),
        headed("M", "kg·m", phrase("Their moment about the centreline")),
        headed("θ", "deg", HEEL),
        headed("f", "m", FREEBOARD),
        words(phrase("Where she would flood"), 4),
    ]
    note = phrase("A dash for the heel: she capsizes.")
    lost = any(step.heel is None for each in found.placings for step in each.steps)
    caption = of_option(phrase("Full method, by calculation"), option)
    return Table(f"placings:{option_id(option)}", caption, heads, rows, notes=[note] * lost)


def wind_heel(_: BoatResults, option: OptionResult, found: WindHeel) -> Table:
    rows = [
        line(phrase("Windage area"), "A_LV", "m²", found.area),
        line(phrase("The same, over L_H·B_H"), "", "", Figure(found.ratio, 3)),
        line(
            phrase("It is {least} or more, so the heel is assessed", least=Figure(0.5, 1)),
            "",
            "",
            found.applies,
        ),
    ]
    if found.applies:
        weights = None if found.moment is None else found.moment / BOAT_GRAVITY
        rows += [
            line(phrase("Wind speed"), "v_W", "m/s", found.speed),
            line(phrase("Waterline length"), "L_WL", "m", found.waterline_length),
            line(phrase("Draught at the middle of her length"), "T_M", "m", found.draught),
            line(phrase("Between the centres above and below water"), "h", "m", found.lever),
            line(phrase("Moment by formula (9)"), "M_W1", "N·m", found.moment_by_lever),
            line(phrase("Moment by formula (10)"), "M_W2", "N·m", found.moment_by_draught),
            line(phrase("Moment that is applied"), "M_W", "N·m", found.moment),
            line(phrase("The same, for a test with weights"), "", "kg·m", weights),
            line(HEEL_LIMIT, "θ_O(R)", "deg", found.offset_heel_limit),
            line(FLOODING, "θ_D", "deg", found.downflooding_angle),
            line(phrase("Permissible heel: 70 % of the lesser"), "", "deg", found.limit),
            line(phrase("Heel due to wind"), "θ_W", "deg", found.heel),
        ]
    return sheet(f"wind:{option_id(option)}", of_option(phrase("Heel due to wind"), option), rows)


def _dry(curves: MomentCurves) -> Words | float:
    """Beyond the downflooding angle the moments meet only on paper."""
    heel, end = curves.heel, curves.downflooding_angle
    if end is not None and (heel is None or heel > end):
        return phrase("she floods")
    return phrase("she capsizes") if heel is None else heel


def stiffness(_: BoatResults, option: OptionResult, found: WindStiffness) -> Table:
    plans = found.plans
    lines = (
        (phrase("Sail area"), "A′_S", "m²", "area"),
        (phrase("Lever of the sails, h′_CE + h_LP"), "", "m", "lever"),
        (phrase("Wind speed of the category"), "v_W", "m/s", "required_speed"),
        (phrase("Moment of that wind, upright"), "M_W0", "N·m", "upright_moment"),
        (phrase("Permissible heel"), "", "deg", "heel_limit"),
    )
    rows = [
        line(name, sign, unit, *(getattr(each, key) for each in plans))
        for name, sign, unit, key in lines
    ]
    speeds = (amount(each.speed, "m/s", "down") for each in plans)
    rows += [
        line(phrase("Heel in that wind"), "θ", "deg", *(_dry(each.curves) for each in plans)),
        line(phrase("Strongest wind that she stands"), "", "m/s", *speeds),
    ]
    note = phrase("The righting moment includes that of one person to windward (7.7.3.2).")
    caption = of_option(phrase("Wind stiffness"), option)
    names = [PLANS[each.reefed] for each in plans]
    return sheet(f"stiffness:{option_id(option)}", caption, rows, names, [note])
