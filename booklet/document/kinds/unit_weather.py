"""The tables of a unit's wind, mooring and ice."""

from booklet.document.facts.formulas import written
from booklet.document.kinds.unit_weather_figures import members_sketch, rose_diagram
from booklet.document.table import Cell, Column, Row, Table, column, columns, figure, words
from booklet.document.unit.terms import WIND_SPEED
from booklet.document.vocabulary import NOT_SUPPLIED, coded, listed
from booklet.quantities import Quantity
from booklet.reports.unit_weather import Blow, ModeWeather, UnitWeatherReport
from booklet.results import Results
from booklet.text import Figure, Phrase, Symbol, phrase

__all__ = [
    "by_draught",
    "formulas",
    "holding",
    "ice",
    "lift",
    "members",
    "members_sketch",
    "rose",
    "rose_diagram",
    "speeds",
    "waters",
    "winds",
]

WAVE_HEIGHT = Quantity(phrase("Wave height of 3 % probability"), "h_3%", "m", 1)
WAVE_PERIOD = Quantity(phrase("Mean period of the large waves"), "T", "s", 1)
AZIMUTH = Quantity(phrase("Azimuth toward which the wind blows"), "χ", "deg", 0)
AREA = Quantity(phrase("Projected area above the water"), "A", "m²", 1)
FACTORS = (
    Quantity(phrase("Filling factor of a lattice"), "k", "", 2),
    Quantity(phrase("Shielding coefficient"), "K_3", "", 3),
    Quantity(phrase("Shape coefficient"), "C_s", "", 2),
    Quantity(phrase("Height coefficient"), "C_h", "", 3),
)
REDUCED = Quantity(phrase("Reduced windage area"), "A_va", "m²", 0)
HEIGHT = Quantity(phrase("Height of the centre of pressure above the water"), "h_v", "m", 2)
DEPTH = Quantity(
    phrase("Depth at which the wind is resisted: by the water, or by what holds her"), "h_r", "m", 2
)
FORCE = Quantity(phrase("Wind force"), "F_v", "kN", 0)
ABOUT_WATER = Quantity(phrase("Moment of the wind about the waterline"), "M_w", "kN·m", 0)
MOMENT = Quantity(phrase("Heeling moment, upright"), "M_h", "kN·m", 0)
ADDED = Quantity(phrase("Moment of the current and of drifting ice"), "M_s", "kN·m", 0)
PULL = Quantity(phrase("Vertical force of the lines"), "P", "kN", 0)
CHARTS = (
    Quantity(phrase("Size of the upper hull across the wind, over that along it"), "λ", "", 2),
    Quantity(phrase("Height of its centre above the water, over its size along it"), "Z/L", "", 2),
    Quantity(phrase("Angle of inclination"), "φ", "deg", 1),
    Quantity(phrase("Coefficient of lift"), "C_z", "", 3),
    Quantity(phrase("Coefficient of the lift’s moment"), "m_y", "", 3),
)
BASES = {
    "given": phrase("the designer’s data (2.5.1.2)"),
    "open": phrase("open water (2.5.1.3)"),
    "sheltered": phrase("sheltered water (2.5.1.3)"),
    "survival": phrase("any sea (2.5.1.3)"),
    "appendix": phrase("once in 50 years (Appendix 5)"),
}
SEAS = {
    "baltic": phrase("Baltic Sea"),
    "barents": phrase("Barents Sea"),
    "caspian": phrase("Caspian Sea"),
    "okhotsk": phrase("Sea of Okhotsk"),
    "black": phrase("Black Sea"),
    "azov": phrase("Sea of Azov"),
}
SEASONS = {
    "winter": phrase("all the year"),
    "autumn": phrase("from spring to autumn"),
    "spring": phrase("in spring and summer"),
    "summer": phrase("in summer only"),
}


def _report(results: Results) -> UnitWeatherReport:
    assert results.reports.unit_weather
    return results.reports.unit_weather


def waters(results: Results) -> list[Phrase]:
    """A wind from Appendix 5 confines her to its region and season."""
    sea = results.vessel.unit_weather and results.vessel.unit_weather.sea
    if not (sea and any(mode.mode == "survival" for mode in _report(results).modes)):
        return []
    name = SEAS[sea.name]
    if sea.region:
        name = phrase("{sea}, region {region} of Appendix 5", sea=name, region=str(sea.region))
    return [
        phrase(
            "Her survival is checked only for these waters: {sea}, {season}.",
            sea=name,
            season=SEASONS[sea.season],
        )
    ]


def speeds(results: Results) -> Phrase:
    return listed(
        [
            phrase("{mode}, {speed} m/s", mode=each.title, speed=Figure(each.wind.speed, 1))
            for each in _report(results).modes
        ],
        "; ",
    )


def winds(results: Results) -> Table:
    rows = [
        Row(
            [
                mode.title,
                figure(WIND_SPEED, mode.wind.speed),
                figure("pressure", mode.pressure),
                mode.source or BASES[mode.wind.basis],
                figure(WAVE_HEIGHT, mode.wave_height) or NOT_SUPPLIED,
                figure(WAVE_PERIOD, mode.wave_period) or NOT_SUPPLIED,
            ]
        )
        for mode in _report(results).modes
    ]
    heads = [
        words(phrase("Mode"), 2.5),
        *columns(WIND_SPEED, "pressure"),
        words(phrase("Basis of the wind"), 3.5),
        *columns(WAVE_HEIGHT, WAVE_PERIOD),
    ]
    caption = phrase("Design wind and waves")
    return Table("unit-winds", caption, heads, rows, notes=waters(results))


def formulas(results: Results) -> list[Phrase]:
    added = " + M_s" * any(mode.held for mode in _report(results).modes)
    return [
        written(f"F_v = 0.611·V²·Σ A·k·K_3·C_s·C_h / 1000;     M_h = F_v·(h_v + h_r){added}"),
        written("C_h = [1 + 2.5·ln(h / 10)·√((0.71 + 0.071·V) / 1000)]² ≥ 1"),
    ]


def _members(mode: ModeWeather) -> Table:
    whole = mode.summed
    force = sum(each.force for each in mode.members)
    moment = sum(each.force * each.height for each in mode.members)

    def last(name: Phrase, force: float, moment: float, height: Cell) -> list[Cell]:
        return [name, *[""] * 5, height, figure(FORCE, force), figure(ABOUT_WATER, moment)]

    rows = [
        Row(
            [
                each.name,
                figure(AREA, each.area),
                *map(figure, FACTORS, (each.filling, each.shielding, each.shape, each.growth)),
                figure(HEIGHT, each.height),
                figure(FORCE, each.force),
                figure(ABOUT_WATER, each.force * each.height),
            ]
        )
        for each in mode.members
    ]
    total = whole.force * whole.height
    rows.append(Row(last(phrase("Small parts"), whole.force - force, total - moment, "")))
    rows.append(
        Row(last(phrase("Total"), whole.force, total, figure(HEIGHT, whole.height)), "total")
    )
    caption = phrase(
        "Wind on the upright unit: {mode}, draught {draught} m, {speed} m/s toward {azimuth}°",
        mode=mode.title,
        draught=Figure(whole.draught, 2),
        speed=Figure(mode.wind.speed, 1),
        azimuth=Figure(whole.azimuth, 0),
    )
    heads = [words(phrase("Element"), 4), *columns(AREA, *FACTORS, HEIGHT, FORCE, ABOUT_WATER)]
    return Table(f"unit-members-{mode.regime}", caption, heads, rows)


def members(results: Results) -> list[Table]:
    """The draughts that she only passes through have none."""
    own = (mode for mode in _report(results).modes if mode.mode != "changing-draught")
    return [_members(mode) for mode in own if mode.members]


def lift(results: Results) -> Table | None:
    keys = results.vessel.unit_weather and results.vessel.unit_weather.lift
    if not (keys and (keys.curves or keys.helideck)):
        return None
    rows = [
        Row([phrase("Upper hull"), *map(figure, CHARTS, (curve.aspect, curve.height, *point))])
        for curve in keys.curves
        for point in zip(curve.angles, curve.lift, curve.moment, strict=True)
    ]
    if keys.helideck:
        points = zip(keys.helideck.angles, keys.helideck.lift, strict=True)
        values = ((None, None, *point, None) for point in points)
        rows += [Row([phrase("Helideck"), *map(figure, CHARTS, each)]) for each in values]
    heads = [words(phrase("Element"), 3), *columns(*CHARTS)]
    return Table("unit-lift", phrase("Coefficients of lift"), heads, rows)


def _upright(blow: Blow) -> list[Cell]:
    cells: list[Cell] = [figure(FORCE, blow.force), figure(MOMENT, blow.moments[0])]
    return cells if blow.known else [None, None]


def rose(results: Results) -> Table:
    modes = _report(results).modes
    heads = [column(AZIMUTH, 0.6)]
    heads += [column(each, group=mode.title) for mode in modes for each in (FORCE, MOMENT)]
    rows = [
        Row(
            [
                figure(AZIMUTH, blows[0].azimuth),
                *(c for b in blows for c in _upright(b)),
            ]
        )
        for blows in zip(*(mode.rose for mode in modes), strict=True)
    ]
    draughts = [
        phrase("{mode}: draught {draught} m", mode=m.title, draught=Figure(m.summed.draught, 2))
        for m in modes
    ]
    caption = phrase("Wind force and heeling moment by azimuth")
    return Table("unit-rose", caption, heads, rows, notes=[listed(draughts, "; ")])


def _blow(blow: Blow, *, held: bool) -> Row:
    """A moment that lacks an input is not printed."""
    return Row(
        [
            figure("draught", blow.draught),
            figure(AZIMUTH, blow.azimuth),
            figure(REDUCED, blow.area),
            figure(FORCE, blow.force),
            figure(HEIGHT, blow.height),
            figure(DEPTH, blow.depth),
            *[figure(ADDED, blow.added)] * held,
            *(figure(MOMENT, each) if blow.known else None for each in blow.moments),
        ]
    )


def by_draught(results: Results) -> Table:
    report = _report(results)
    held, rows = any(mode.held for mode in report.modes), []
    for mode in report.modes:
        iced = phrase("{name}, iced", name=mode.title)
        for title, blows in ((mode.title, mode.by_draught), (iced, mode.iced_by_draught)):
            rows += [Row([title], "heading")] * bool(blows)
            rows += [_blow(blow, held=held) for blow in blows]
    group = phrase("Heeling moment at the inclination, kN·m")
    heads = [
        column("draught"),
        column(AZIMUTH, 0.6),
        *columns(REDUCED, FORCE, HEIGHT, DEPTH),
        *columns(ADDED) * held,
        *(Column(Symbol(f"{angle:g}°"), width=1.1, group=group) for angle in report.angles),
    ]
    return Table("unit-moments", phrase("Heeling moments by draught"), heads, rows)


def holding(results: Results) -> Table | None:
    keys = results.vessel.unit_weather and results.vessel.unit_weather.holding
    if not keys:
        return None
    rows = [
        Row(
            [
                coded(each.id, each.title),
                *map(figure, "xyz", (each.at[0], side * each.at[1], each.at[2])),
                figure(PULL, each.pull),
            ]
        )
        for each in keys.fairleads
        for side in (1, -1)[: 1 + each.mirrored]
    ]
    rows += [Row([phrase("Thruster"), *map(figure, "xyz", at), ""]) for at in keys.thrusters]
    heads = [words(phrase("Element"), 4), *columns("x", "y", "z", PULL)]
    note = phrase(
        "Allowed for on station: a current of {current} m/s, and a heeling moment of {moment} kN·m "
        "from drifting ice.",
        current=Figure(keys.current, 1),
        moment=Figure(keys.drifting_ice, 0),
    )
    return Table("unit-holding", phrase("What holds her on station"), heads, rows, notes=[note])


def ice(results: Results) -> Table | None:
    rows = []
    for mode in (mode for mode in _report(results).modes if mode.ice):
        draught = Figure(mode.summed.draught, 2)
        title = phrase("{mode}: draught {draught} m", mode=mode.title, draught=draught)
        rows.append(Row([title], "heading"))
        for each in mode.ice:
            layer = (
                figure("area", each.area),
                Figure(1000 * each.load, 2),
                figure("mass", each.mass),
            )
            rows.append(Row([each.name, *layer, *map(figure, "xyz", each.centre)]))
        mass = sum(each.mass for each in mode.ice)
        centre = [sum(e.mass * e.centre[axis] for e in mode.ice) / mass for axis in range(3)]
        whole = phrase("Total"), "", "", figure("mass", mass), *map(figure, "xyz", centre)
        rows.append(Row(whole, "total"))
    heads = [words(phrase("Element"), 5), *columns("area", "ice_load", "mass", "x", "y", "z")]
    return Table("unit-ice", phrase("Ice and snow"), heads, rows) if rows else None
