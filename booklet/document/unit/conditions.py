"""A unit's typical conditions: their summary, and the tables of each form."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from booklet.document import vocabulary
from booklet.document.table import Cell, Column, Row, Table, column, figure, particular, words
from booklet.document.tables import case_form, cases, loads, summary
from booklet.document.tables.cases import of_case
from booklet.document.unit import terms
from booklet.document.unit.terms import degrees, mode_of, opening_number, report
from booklet.quantities import GRAVITY, Quantity
from booklet.reports.unit import UnitCase
from booklet.results import AnyCase, CaseResult, Results
from booklet.text import Figure, Phrase, Symbol, phrase

__all__ = [
    *("around", "case_list", "conclusion", "crowded_tanks", "inclined", "masses", "moments"),
    *("particulars", "remarks", "summaries"),
]

Line = tuple[str | Quantity, Phrase | None, float | None]  # with a short name, if it needs one
AFLOAT = (
    *("displacement", "keel_draught", "draught_fore", "draught_aft", "trim", "heel", "kg"),
    *("free_surface_correction", "kg_corrected", "kg_max", "kg_margin"),
)
MOST_ANGLES = 11
STEPS = (1, 2, 2.5, 5, 10)  # degrees between the columns of her moments


def inclined(results: Results, case: AnyCase) -> UnitCase | None:
    return report(results).cases.get(case.id)


def _without_symbol(table: Table) -> Table:
    """φ is her inclination, and so cannot be a tank's filling."""
    heads = [replace(c, heading="") if c == loads.HEADS[1] else c for c in table.columns]
    return replace(table, columns=heads)


def masses(results: Results, case: AnyCase) -> Table:
    return _without_symbol(loads.case_masses(results, case))


def crowded_tanks(results: Results) -> list[Table]:
    return [_without_symbol(each) for each in loads.crowded_tanks(results)]


def case_list(results: Results) -> Table:
    table = summary.case_list(results)
    return replace(table, notes=[n for n in table.notes if n != vocabulary.APPENDIX_NOTE])


def _afloat(results: Results, case: CaseResult) -> list[Line]:
    values = cases.chief_figures(results, case)
    return [(key, case_form.SHORT_NAMES[key], values[key]) for key in AFLOAT]


def _at_worst(own: UnitCase) -> list[Line]:
    axis = own.worst.axis
    return [
        (terms.LEAST_GM, phrase("Least GM"), own.gm),
        (terms.AZIMUTH, phrase("— toward the azimuth"), own.gm_azimuth),
        (terms.WIND_SPEED, phrase("Wind speed"), own.wind_speed),
        (terms.RATIO, phrase("Least ratio of areas"), axis.ratio),
        (terms.AZIMUTH, phrase("— toward the azimuth"), axis.azimuth),
        (terms.FIRST_CROSSING, phrase("First crossing"), axis.first_crossing),
        (terms.SECOND_CROSSING, phrase("Second crossing"), axis.second_crossing),
        (terms.FLOODING, None, axis.flooding_angle),
        (terms.PEAK, phrase("Angle of the maximum"), axis.peak_angle),
        (terms.ROLL, None, axis.roll),
        (terms.DYNAMIC, phrase("With wind and roll"), axis.dynamic_heel),
    ]


def particulars(results: Results, case: CaseResult) -> Table:
    """How she floats, beside how she stands about her worst axis."""
    own = inclined(results, case)
    left, right = (
        [particular(key, value, name=name) for key, name, value in lines]
        for lines in (_afloat(results, case), _at_worst(own) if own else [])
    )
    note = phrase("Draughts are from the bottom of the keel.")
    if own:
        note = phrase("Draughts are from the keel. The angles φ are for the least ratio’s axis.")
    return case_form.side_by_side(results, case, left, right, note, 1.3)


def summaries(results: Results) -> list[Table]:
    """The ship's tables, with a unit's figures above the criteria."""
    every = [case for case in results.floated if case.id in report(results).cases]
    return [_summary(results, *each) for each in summary.shared_out(every)]


def _summary(results: Results, shown: Sequence[CaseResult], start: int) -> Table:
    lines = [
        [*_afloat(results, case), *_at_worst(report(results).cases[case.id])[:3]] for case in shown
    ]
    rows = [
        particular(first[0], first[2], *(each[2] for each in rest), name=first[1])
        for first, *rest in zip(*lines, strict=True)
    ]
    notes = [phrase("Draughts are from the bottom of the keel.")]
    notes += [phrase("× not met; ? not evaluated.")] * (not all(c.complies for c in shown))
    return summary.across(results, shown, f"summary:{start}", rows, notes)


def has_wind(own: UnitCase) -> bool:
    """Not if the file lacks something for it: its curve is then only a part of the moment."""
    return any(axis.ratio is not None for axis in own.around)


def last_angle(own: UnitCase) -> float:
    """To which her moments are shown: a little past the end of the areas."""
    axis = own.worst.axis
    marked = [axis.limit_angle, axis.second_crossing or 0.0, axis.peak_angle or 0.0]
    return min(max(1.1 * max(marked), 10.0), own.worst.righting[-1][0])


def moments(results: Results, case: CaseResult) -> Table:
    own = report(results).cases[case.id]
    last = last_angle(own)
    step = next((each for each in STEPS if last / each < MOST_ANGLES), STEPS[-1])
    angles = [step * n for n in range(math.floor(last / step) + 1)]
    righting, heeling = (
        np.interp(angles, *np.array(trace).T).tolist()
        for trace in (own.worst.righting, own.worst.heeling)
    )
    weight = GRAVITY * case.displacement
    lines: list[tuple[Phrase, list[Cell]]] = [
        (phrase("GZ, m"), [figure("gz", each) for each in righting]),
        (phrase("M_φ, kN·m"), [Figure(round(weight * each, -1), 0) for each in righting]),
        (phrase("M_h, kN·m"), [Figure(round(weight * each, -1), 0) for each in heeling]),
    ]
    lines = lines if has_wind(own) else lines[:-1]
    heads = [words(Symbol("φ"), 3), *(Column(degrees(each)) for each in angles)]
    title = phrase("Moments toward χ = {azimuth}°", azimuth=Figure(own.worst.axis.azimuth, 0))
    rows = [Row([name, *cells]) for name, cells in lines]
    return Table(f"levers:{case.id}", of_case(results, case, title), heads, rows)


def around(results: Results, case: CaseResult) -> Table:
    """The figures of her circular diagrams."""
    weight = GRAVITY * case.displacement
    blown = has_wind(report(results).cases[case.id])
    quantities: dict[str, str | Quantity] = {
        "azimuth": terms.AZIMUTH,
        "gm": "gm",
        "peak_lever": terms.PEAK_LEVER,
        "peak_angle": terms.PEAK,
        "first_crossing": terms.FIRST_CROSSING,
        "second_crossing": terms.SECOND_CROSSING,
        "turning_angle": terms.TURNING,
        "flooding_angle": terms.FLOODING,
        "ratio": terms.RATIO,
        "roll": terms.ROLL,
        "dynamic_heel": terms.DYNAMIC,
        "rolling_ratio": terms.ROLLING_RATIO,
    }
    rows = [
        Row(
            [
                *(figure(each, getattr(axis, key)) for key, each in quantities.items()),
                figure(terms.HEELING, round(weight * axis.heeling_lever, -1)) if blown else None,
                opening_number(results, axis.opening),
            ]
        )
        for axis in report(results).cases[case.id].around
    ]
    heads = [*map(column, quantities.values()), column(terms.HEELING), Column(phrase("No."))]
    caption = of_case(results, case, phrase("Stability by azimuth"))
    note = phrase("No. is that of the opening that floods first. M_h is for the upright unit.")
    return Table(f"around:{case.id}", caption, heads, rows, "lines", [note])


def conclusion(results: Results, case: AnyCase) -> Phrase:
    if not case.checks:
        return phrase("The criteria do not apply to the light unit. She must not go to sea light.")
    mode = mode_of(results, case)
    if case.complies and mode and not cases.restrictions(results, case):
        return phrase("Stability meets the Rules in the mode “{mode}”.", mode=mode.title)
    return case_form.conclusion(results, case)


def _azimuths(results: Results, case: CaseResult) -> Phrase | None:
    parts = [
        Phrase("({number})\u00a0{angle}°", {"number": number, "angle": Figure(check.azimuth, 0)})
        for check in case.checks
        if check.azimuth is not None and (number := cases.criterion_number(results, check.id))
    ]
    return vocabulary.listed(parts, "; ") if parts else None


def remarks(results: Results, case: CaseResult) -> list[Phrase]:
    found, own = case_form.remarks(results, case), inclined(results, case)
    # The table that sets two books side by side has no room for them.
    if len(results.vessel.books) > 1 and (worst := _azimuths(results, case)):
        found.append(phrase("Worst azimuths, by criterion: {list}.", list=worst))
    if own and own.worst.axis.turning_angle is not None:
        found.append(
            phrase(
                "Toward this azimuth the curve ends at {angle}°, where she turns about the other "
                "axis.",
                angle=Figure(own.worst.axis.turning_angle, 1),
            )
        )
    if own and (other := own.alternative):
        found.append(
            phrase(
                "By 3.2.1.3, toward χ = {azimuth}°: C = {c}, φ_dyn = {angle}°, A′ = {a} and "
                "B′ = {b} m·rad.",
                azimuth=Figure(other.azimuth, 0),
                c=Figure(other.c, 3),
                angle=Figure(other.dynamic_angle, 1),
                a=Figure(other.a, 4),
                b=Figure(other.b, 4),
            )
        )
    return found
