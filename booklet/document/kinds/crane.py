"""The tables and drawings for 4.1 of 2018: floating cranes and crane ships."""

from collections.abc import Callable

from booklet.document import vocabulary
from booklet.document.facts.formulas import written
from booklet.document.facts.ship import Values, has_wind_pages
from booklet.document.figures.canvas import GREY, INK, PALE, WIDTH, Canvas
from booklet.document.kinds.lifting_plans import case_name, keys_of, report_of
from booklet.document.outline import Drawing
from booklet.document.table import Cell, Column, Row, Table, columns, figure, words
from booklet.quantities import Quantity
from booklet.reports.crane import CraneWind, FloatingCraneReport
from booklet.results import Results
from booklet.text import Figure, Phrase, Symbol, Words, phrase

__all__ = [
    *("angles", "formulas", "heels", "load_areas", "moments", "on_form", "rolls", "ropes"),
    *("superseded", "swing", "windage", "working_limits"),
]

PRESSURE = Quantity(phrase("Pressure head of the wind in a squall"), "q", "kPa", 2)
WINDAGE = (
    Quantity(phrase("Windage area with the factors of flow and of height"), "A_w", "m²", 0),
    Quantity(phrase("Its lever above the waterline"), "z_w", "m", 2),
    Quantity(phrase("Windage area with the factors of flow alone"), "A_w′", "m²", 0),
    Quantity(phrase("Its lever above the waterline"), "z_w′", "m", 2),
)
DRIFT = (
    Quantity(phrase("Root of the product C_b·B·d"), "s", "m", 2),
    Quantity(phrase("Parameter of Table 4.1.6.2.3-1"), "P", "", 2),
    Quantity(phrase("Factor of Table 4.1.8.4-1, halved unless she is at work"), "f_1", "", 2),
    Quantity(phrase("First factor of Table 4.1.8.4-2"), "f_2", "", 3),
    Quantity(phrase("Second factor of Table 4.1.8.4-2"), "f_3", "", 3),
    Quantity(phrase("Parameter of the height of her centre of gravity"), "G", "", 2),
    Quantity(phrase("Its critical value"), "G_cr", "", 2),
)
STEADY = Quantity(phrase("Heeling moment of a steady wind"), "M_v", "kN·m", 0)
SQUALL = Quantity(phrase("Heeling moment of a squall"), "M_v′", "kN·m", 0)
HEELS = (
    Quantity(phrase("Heel from the load, the jib and the ballast"), "θ_0", "deg", 1),
    Quantity(phrase("Heel from the wind"), "θ_s", "deg", 1),
    Quantity(phrase("Amplitude of roll"), "θ_r", "deg", 1),
    Quantity(phrase("Their sum"), "θ_d2", "deg", 1),
)
ROPES = (
    Quantity(phrase("Projected area of the ropes"), "A", "m²", 1),
    Quantity(phrase("Diameter of a rope"), "d_r", "m", 3),
    Quantity(phrase("Their centre, above the baseline"), "z", "m", 2),
    Quantity(phrase("Their top, above the baseline"), "z_t", "m", 2),
)
LOAD = Quantity(phrase("Load on the hook"), "P", "t", 0)
LOAD_AREA = Quantity(
    phrase("Its greatest windage area, times its flow factor"), "k·A", "m²", 0, "down"
)
STATES = {
    "working": phrase("At work"),
    "under-way": phrase("Under way"),
    "idle": phrase("Crane idle"),
}


def _report(results: Results) -> FloatingCraneReport:
    assert results.reports.crane is not None
    return results.reports.crane


def superseded(results: Results) -> list[str]:
    """With no windage given for the load, the limits of lifting would allow it none. The usual
    paragraph on deck cargo sends the master to the weather criterion."""
    found = ["lifting.limits"] if _report(results).load_areas else []
    return found if has_wind_pages(results) else [*found, "use.deck-cargo"]


def working_limits(results: Results) -> Values:
    keys, lifting, report = results.vessel.floating_crane, keys_of(results), _report(results)
    assert keys is not None
    roll = keys.roll.working if keys.roll else None
    return {
        "force": Figure(keys.wind_force, 0),
        "state": Figure(keys.sea_state, 0),
        "height": Figure(lifting.wave_height or report.wave_height, 2),
        # A greater roll than the one that she is checked with is not shown to be safe.
        "roll": vocabulary.NOT_SUPPLIED if roll is None else Figure(roll, 1),
        "heel": Figure(report_of(results).greatest_heel, 1),
        "trim": Figure(lifting.trim or lifting.heel, 1),
    }


def _by_case(
    results: Results,
    name: str,
    caption: Phrase,
    heads: list[Column],
    cells: Callable[[CraneWind], list[Cell]],
    states: tuple[str, ...] = tuple(STATES),
) -> Table:
    rows = []
    for state in states:
        own = {key: wind for key, wind in _report(results).by_case.items() if wind.state == state}
        if own and len(states) > 1:
            rows.append(Row([STATES[state]], "heading"))
        rows += [Row([case_name(results, key), *cells(wind)]) for key, wind in own.items()]
    return Table(name, caption, [words(phrase("Loading condition"), 7.5), *heads], rows)


def windage(results: Results) -> Table:
    def cells(wind: CraneWind) -> list[Cell]:
        found = wind.steady_area, wind.steady_lever, wind.squall_area, wind.squall_lever
        known = (None if wind.moment is None else each for each in found)
        return [figure(PRESSURE, wind.pressure), *map(figure, WINDAGE, known)]

    caption = phrase("Windage of the crane in each condition")
    return _by_case(results, "crane-windage", caption, columns(PRESSURE, *WINDAGE), cells)


def moments(results: Results) -> Table:
    def cells(wind: CraneWind) -> list[Cell]:
        critical = None if wind.moment is None else wind.critical_g
        return [
            *map(figure, DRIFT, (wind.size, wind.p, *wind.factors, wind.g, critical)),
            figure(STEADY, None if wind.squall else wind.moment),
            figure(SQUALL, wind.moment if wind.squall else wind.squall_too),
        ]

    caption = phrase("Heeling moment of the wind in each condition")
    ratios = (Column(Symbol(each.symbol), None, "right", meaning=each.name) for each in DRIFT[1:])
    heads = [*columns(DRIFT[0]), *ratios, *columns(STEADY, SQUALL)]
    return _by_case(results, "crane-moments", caption, heads, cells)


def heels(results: Results) -> Table:
    def cells(wind: CraneWind) -> list[Cell]:
        parts = wind.initial_heel, wind.wind_heel, wind.roll
        known = [each for each in parts if each is not None]
        return list(map(figure, HEELS, (*parts, sum(known) if len(known) == 3 else None)))

    caption = phrase("Heel with the crane at work")
    return _by_case(results, "crane-heels", caption, columns(*HEELS), cells, ("working",))


def ropes(results: Results) -> Table:
    keys = results.vessel.floating_crane
    assert keys is not None
    rows = [
        Row(
            [
                each.title,
                *map(figure, ROPES, (each.area, each.diameter, each.z, each.top)),
                vocabulary.listed([STATES[state] for state in each.states], "; "),
            ]
        )
        for each in keys.ropes or ()
    ]
    heads = [words(phrase("Ropes"), 3), *columns(*ROPES), words(phrase("Counted"), 3)]
    return Table("crane-ropes", phrase("Windage of the ropes"), heads, rows)


def load_areas(results: Results) -> Table:
    shown = LOAD, LOAD_AREA
    rows = [Row(list(map(figure, shown, each))) for each in _report(results).load_areas]
    return Table("load-windage", phrase("Permissible windage of a load"), columns(*shown), rows)


def formulas(results: Results) -> list[Phrase]:
    return [
        written("M_v = 0.6·q·(z_w + f_1·s)·A_w;     θ_s = 57.3·M_v / (9.81·Δ·GM)"),
        written("M_v′ = q·(z_w′ − f_2·(KG_c − d) − f_3·s)·A_w′;     θ_s = 100·M_v′ / (9.81·Δ·GM)"),
        written("G = (KG_c − d) / s;     G_cr = ((z_w′ − 0.34·z_w) / s − 0.34·f_1 − f_3) / f_2"),
    ]


def angles(results: Results) -> Phrase:
    return written("θ_0 = 57.3·TCG / GM;     θ_1 = 15° + 0.5·(θ_v − 40°)")


def rolls(results: Results) -> list[Phrase]:
    """As her file gives them, with the waves that they must be for."""
    keys, report = results.vessel.floating_crane, _report(results)
    assert keys is not None
    if keys.roll is None:
        return []
    given = (
        (STATES["working"], keys.roll.working, report.wave_height),
        (phrase("In transit"), keys.roll.transit, report.under_way_wave),
        (phrase("Passage outside her area"), keys.roll.passage, report.passage_wave),
    )
    return [
        phrase(
            "{state}: {roll}°, in waves of {height} m (3 % probability of exceeding).",
            state=state,
            roll=Figure(roll, 1),
            height=Figure(height, 2),
        )
        if height
        else Phrase("{state}: {roll}°.", {"state": state, "roll": Figure(roll, 1)})
        for state, roll, height in given
        if roll is not None
    ]


def on_form(results: Results, case: str) -> dict[str, Words | None]:
    wind = _report(results).by_case[case]
    given = ("M_v′" if wind.squall else "M_v", wind.moment), ("M_v′", wind.squall_too)
    said = [
        Phrase(symbol + " = {moment}", {"moment": Figure(moment, 0)})
        for symbol, moment in given
        if moment is not None
    ]
    return {
        "pressure": figure(PRESSURE, wind.pressure),
        "moment": vocabulary.listed(said, "; "),
        "roll": figure(HEELS[2], wind.roll),
    }


def swing(results: Results, state: str) -> Drawing | None:
    """The two shaded areas are equal."""
    if (found := _report(results).swings.get(state)) is None:
        return None

    def draw(canvas: Canvas) -> None:
        axes = canvas.graph("heel", "gz", (13, 21, WIDTH - 22, canvas.height - 23))
        curve = canvas.say(phrase("Righting lever"))
        axes.plot(*zip(*found.curve, strict=True), color=INK, linewidth=1.3, label=curve)
        swung = [point for point in found.curve if found.start <= point[0] <= found.end]
        angles, levers = [heel for heel, _ in swung], [lever for _, lever in swung]
        equal = canvas.say(phrase("Equal areas"))
        axes.fill_between(angles, levers, found.lever, color=PALE, alpha=0.7, label=equal)
        capsizing = phrase("Capsizing lever, {lever} m", lever=Figure(found.lever, 3))
        wind = phrase("Lever of the wind, {lever} m", lever=Figure(found.wind_lever, 3))
        axes.axhline(found.lever, color=INK, dashes=(6, 2), label=canvas.say(capsizing))
        axes.axhline(found.wind_lever, color=INK, dashes=(1, 2), label=canvas.say(wind))
        axes.axhline(0, color=GREY, linewidth=0.6)
        canvas.legend(axes, columns=2)

    name = case_name(results, found.case)
    if state == "working":
        caption = phrase("Capsizing lever when the load is lost: {name}", name=name)
    else:
        caption = phrase("Capsizing lever under way: {name}", name=name)
    return Drawing(f"crane-swing:{state}", caption, 78, draw)
