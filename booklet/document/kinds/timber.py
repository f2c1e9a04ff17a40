"""The tables and drawings for 3.3: timber on deck."""

from booklet.document import vocabulary
from booklet.document.facts.formulas import written
from booklet.document.facts.ship import from_keel, said, water_at
from booklet.document.figures.canvas import GREY, INK, WATER, WATERLINE
from booklet.document.figures.two_views import CARGO, Layout, two_views
from booklet.document.figures.view import View, below
from booklet.document.outline import Drawing
from booklet.document.table import Cell, Column, Row, Table, column, columns, figure, figures, words
from booklet.document.tables.cases import case_number
from booklet.quantities import UNITS, Quantity
from booklet.reports.timber import StowedSpace, TimberReport
from booklet.results import CaseResult, Results
from booklet.text import Figure, Phrase, Words, phrase

__all__ = [
    *("ice", "ice_figures", "ice_formula", "levels", "plan", "regimes", "spaces", "stow"),
    *("tanks", "view"),
]

VOLUME = Quantity(phrase("Volume"), "V", "m³", 0)
MASS = Quantity(phrase("Mass"), "m", "t", 0)
TOP = Quantity(phrase("Top of the timber, above the baseline"), "z_t", "m", 2)
BUOYANT = "#d9c592"
HEIGHTS = 46.0, 27.0  # mm, at most: of the profile and of the plan


def _report(results: Results) -> TimberReport:
    assert results.reports.timber is not None
    return results.reports.timber


def stow(results: Results) -> dict[str, Words]:
    """The figures that the guidance quotes."""
    report = _report(results)
    full = report.levels[-1]
    return {
        "least": said("z", report.least_top),
        "top": said("z", full.top),
        "draught": from_keel(results, report.load_line),
        "summer": from_keel(results, results.vessel.dimensions.summer_draught),
        "area": said("area", report.lateral_area),
        "centre": said("z", report.lateral_centre),
        "share": Figure(report.soaking, 0 if report.soaking.is_integer() else 1),
        "water": Figure(report.soaking / 100 * full.volume / report.stowage_factors[0], 0),
    }


def regimes(results: Results) -> Table:
    report, values, rows = _report(results), stow(results), []
    heights = phrase("from {least} to {top}", least=values["least"], top=values["top"])
    if values["least"] == values["top"]:
        heights = Phrase("{top}", {"top": values["top"]})
    for each in report.regimes:
        cells: list[Cell] = [
            phrase("any other"),
            phrase("up to {top}", top=values["top"]),
            values["summer"],
        ]
        if each.by_load_line_rules:
            cells = [phrase("by the Load Line Rules"), heights, values["draught"]]
        buoyancy = None if each.permeability is None else Figure(100 - 100 * each.permeability, 0)
        rows.append(Row([each.title, *cells, buoyancy or phrase("none")]))
    heads = [
        words(phrase("Column"), 4.2),
        words(phrase("Stowage"), 4.2),
        Column(phrase("Top"), UNITS["m"], width=2.6),
        Column(phrase("Draught"), UNITS["m"], width=1.2),
        Column(phrase("Buoyancy"), UNITS["%"], width=1.6),
    ]
    note = phrase(
        "The top is above the baseline. The draught is the greatest in summer, from the keel. The "
        "buoyancy is the share of the stow’s volume that counts."
    )
    caption = phrase("Which permissible KG to use with timber on deck")
    return Table("timber-regimes", caption, heads, rows, notes=[note])


def _mass_columns(report: TimberReport) -> list[Column]:
    return [
        column(MASS, 1.4, phrase("{factor} m³/t", factor=Figure(each, 2)))
        for each in report.stowage_factors
    ]


def _cells(report: TimberReport, volume: float, lcg: float, vcg: float) -> list[Cell]:
    masses = (figure(MASS, volume / factor) for factor in report.stowage_factors)
    return [figure(VOLUME, volume), figure("lcg", lcg), figure("vcg", vcg), *masses]


def spaces(results: Results) -> Table:
    report = _report(results)

    def row(space: StowedSpace, *place: float | None) -> Row:
        cells = _cells(report, space.volume, space.lcg, space.vcg)
        return Row([space.name, *(figure("x", each) or "" for each in place), *cells])

    rows = [row(hold, None, None, None) for hold in report.holds]
    rows += [row(stack.space, *stack.extent, stack.top) for stack in report.stacks]
    ends = [column("x", group=phrase("From and to"))] * 2
    heads = [words(phrase("Hold or stack"), 5), *ends, column(TOP), column(VOLUME)]
    heads += [*columns("lcg", "vcg"), *_mass_columns(report)]
    return Table("timber-spaces", phrase("Timber that fills each space"), heads, rows)


def levels(results: Results) -> Table:
    report = _report(results)
    rows = [
        Row([figure(TOP, level.top), *_cells(report, level.volume, level.lcg, level.vcg)])
        for level in report.levels
    ]
    heads = [column(TOP), column(VOLUME), *columns("lcg", "vcg"), *_mass_columns(report)]
    return Table("timber-levels", phrase("Timber on deck, by its height"), heads, rows, "lines")


def ice(results: Results) -> Table:
    found = _report(results).ice
    assert found is not None
    rows = [
        Row(
            [
                each.name,
                *figures(each, ["area", "mass"]),
                *(figure(key, at) for key, at in zip(("x", "y", "z"), each.centre, strict=True)),
            ]
        )
        for each in found.patterns
    ]
    heads = [words(phrase("Pattern"), 6), *columns("area", "mass", "x", "y", "z")]
    return Table("timber-ice", phrase("Ice on the top of the whole stow"), heads, rows)


def ice_figures(results: Results) -> dict[str, Words]:
    found = _report(results).ice
    assert found is not None
    return {
        "clause": found.clause,
        "length": said("length", found.length),
        "freeboard": Figure(found.freeboard, 0),
        "flare": said("length", found.flare_length),
        "formula": said("ice_load", found.by_formula),
        "load": said("ice_load", found.load),
        "moment": Figure(found.listing_moment, 0),
    }


def ice_formula(results: Results) -> Phrase:
    return written("w = 30·(2.3·(15.2·L − 351.8) / l_fb)·1.2·l_bow / (0.16·L)")


def tanks(results: Results) -> Table:
    rows = [
        Row([vocabulary.coded(tank.id, tank.name), figure("breadth", tank.breadth)])
        for tank in _report(results).bottom_tanks
    ]
    heads = [words(phrase("Tank"), 6), Column(phrase("Breadth"), UNITS["m"])]
    return Table("timber-bottom", phrase("Double bottom tanks amidships"), heads, rows)


def _worst_view(results: Results) -> CaseResult | None:
    return next((c for c in results.floated if c.id == _report(results).sight_case), None)


def view(results: Results) -> dict[str, Words]:
    """Empty if the eye is not given."""
    sight, case = _report(results).sight, _worst_view(results)
    keys = results.vessel.timber
    if not (sight and case and keys and keys.bridge):
        return {}
    blind = sight.blind_distance
    return {
        "x": said("x", sight.eye[0]),
        "z": said("z", sight.eye[1]),
        "bow": said("x", sight.bow),
        "limit": Figure(keys.bridge.blind_distance, 0),
        "number": case_number(results, case),
        "blind": "∞" if blind is None else Figure(blind, 1),
    }


def plan(results: Results) -> Drawing:
    """Appendix 1, 4.1.3.12."""
    report, case = _report(results), _worst_view(results)
    floats = any(each.permeability for each in report.regimes)

    def paint(side: View, top: View) -> None:
        holds = [results.outlines.spaces.get(hold.key) for hold in results.vessel.holds]
        side.fill([ring for views in holds if views for ring in views.profile], CARGO, GREY, 0.4)
        for stack in report.stacks:
            side.fill(stack.profile, CARGO)
            if floats:
                side.fill(below(stack.profile, report.least_top), BUOYANT, width=0.3)
            top.fill(stack.plan, CARGO)
            top.label(stack.plan, top.canvas.say(stack.space.name))
            height = side.canvas.say(said("z", stack.top))
            side.text(sum(stack.extent) / 2, stack.top, f"z = {height}", (0, -0.3), va="top")
        top.finish()
        ends = side.extent[0], side.extent[2] + 3 / side.scale
        draught, trim = (case.draught, case.trim) if case else (report.load_line, 0.0)
        water = [water_at(results, draught, trim, x) for x in ends]
        side.line(ends, water, WATER, 0.8, dashes=WATERLINE)
        if sight := report.sight:
            x, z = sight.eye
            side.line([x, ends[1]], [z, z + sight.slope * (ends[1] - x)], INK, 0.6, dashes=(4, 2))
            side.line([x], [z], marker="o", markersize=3)

    shown = [phrase("Stowage plan of the timber")]
    shown += [phrase("the darker part counts as buoyant")] * floats
    shown += [phrase("the dashed line is the view from the bridge")] * bool(report.sight)
    # With no deckhouse in the model, the eye and the stow stand above her profile.
    layout = Layout.of(results, *HEIGHTS)
    highest = max(report.levels[-1].top, report.sight.eye[1] if report.sight else 0.0)
    room = 4 + max(highest - layout.profile[3], 0.0) * layout.scale
    caption = vocabulary.listed(shown, "; ")
    return two_views(results, "timber-plan", caption, room, 8, 6, paint, heights=HEIGHTS)
