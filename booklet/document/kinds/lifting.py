"""The tables for Appendix 3, section 3, and Appendix 1, 5.2: lifting."""

from booklet.document import vocabulary
from booklet.document.facts.formulas import written
from booklet.document.facts.ship import Values, from_keel, said
from booklet.document.kinds.lifting_plans import (
    OUTREACH,
    case_name,
    crane_profile,
    groups,
    keys_of,
    load_diagrams,
    loss_diagram,
    report_of,
)
from booklet.document.table import Cell, Column, Row, Table, column, columns, figure, words
from booklet.quantities import Quantity
from booklet.reports.lifting import LiftingMode, PermittedLoad
from booklet.results import Results
from booklet.text import Figure, Phrase, Words, phrase

__all__ = [
    "application",
    "ballasted",
    "chart",
    "conditions",
    "crane_profile",
    "extremes",
    "formulas",
    "hook",
    "load_diagrams",
    "loads",
    "loss_diagram",
    "modes",
    "required",
    "weights",
]

SAFE_LOAD = Quantity(phrase("Safe working load, by the crane’s chart"), "SWL", "t", 1, "down")
HEAD = Quantity(phrase("Height of the head of the jib above the baseline"), "z_h", "m", 2)
JIB_OUT = Quantity(phrase("Centre of the jib, out from the pivot"), "r_j", "m", 2)
JIB_UP = Quantity(phrase("Centre of the jib, above the baseline"), "z_j", "m", 2)
SLEW = Quantity(phrase("Slew at which a heavier load first fails"), "φ", "deg", 0)
FREEBOARD = Quantity(phrase("Least freeboard, with heel and trim"), "f", "m", 2, "up")
COUNTER = Quantity(phrase("Moment of the ballast, positive to starboard"), "M_b", "t·m", 0)
TO_STARBOARD = Quantity(phrase("Greatest moment of the load to starboard"), "M_s", "t·m", 0, "down")
TO_PORT = Quantity(phrase("Greatest moment of the load to port"), "M_p", "t·m", 0, "down")
MOMENT = Quantity(phrase("Heeling moment of the load and the jib"), "M", "t·m", 0)
THRESHOLD = Quantity(phrase("Moment above which the criteria apply"), "M_l", "t·m", 0)
RISE = Quantity(phrase("Rise of KG by the lift"), "δKG", "%", 1)
WATERS = {"sheltered": phrase("sheltered"), "exposed": phrase("exposed")}


def _tonnes(load: float | None, decimals: int) -> Figure | None:
    return None if load is None else Figure(load, decimals)


def extremes(results: Results) -> Values:
    keys = keys_of(results)
    return {
        "load": Figure(max(row.load for row in keys.chart), 1),
        "outreach": Figure(keys.chart[-1].outreach, 1),
        "moment": Figure(max(row.load * row.outreach for row in keys.chart), 0),
        "heel": Figure(report_of(results).greatest_heel, 1),
        "trim": Figure(keys.trim or keys.heel, 1),
        "area": Figure(keys.load_area, 1),
    }


def chart(results: Results) -> Table:
    keys = keys_of(results)
    shown = (OUTREACH, SAFE_LOAD, HEAD, *((JIB_OUT, JIB_UP) if keys.jib else ()))
    rows = [
        Row(list(map(figure, shown, (row.outreach, row.load, row.head, *(row.jib or ())))))
        for row in keys.chart
    ]
    return Table("crane-chart", phrase("Load chart of the crane"), columns(*shown), rows)


def weights(results: Results) -> Table:
    keys = keys_of(results)
    parts = [(phrase("Pivot of the jib"), None, keys.pivot)]
    masses = [(phrase("Jib, stowed"), keys.jib.mass, keys.jib.stowed)] if keys.jib else []
    if fixed := keys.counterweight:
        masses.append((phrase("Fixed counterweight"), fixed.mass, fixed.at))
    rows = [
        Row([name, figure("mass", mass), *map(figure, "xyz", at)])
        for name, mass, at in (*parts, *masses)
    ]
    heads = [words(phrase("Item"), 4), *columns("mass", *"xyz")]
    return Table("crane-masses", phrase("The crane in the light ship"), heads, rows)


def _counter_ballast(mode: LiftingMode) -> Cell:
    fillings = [
        Phrase("{tank}: {filling} %", {"tank": tank, "filling": Figure(per_cent, 1)})
        for tank, per_cent in mode.tanks.items()
    ]
    return vocabulary.listed(fillings, "; ") if fillings else None


def ballasted(results: Results) -> bool:
    """A case may have ballast on one side that its mode does not name."""
    named = any(any(mode.tanks.values()) for mode in keys_of(results).modes)
    return named or any(round(each.counter_moment) for each in report_of(results).tables)


def modes(results: Results) -> Table:
    keys, report = keys_of(results), report_of(results)
    greatest = max(row.load for row in keys.chart)
    rows = [
        Row(
            [
                vocabulary.coded(mode.id, mode.title),
                WATERS[mode.waters],
                "…".join(f"{slew:z.0f}".replace("-", "−") for slew in mode.slew or keys.slew),
                figure(SAFE_LOAD, mode.load or greatest),
                figure(FREEBOARD, report.freeboards[mode.waters]),
                _counter_ballast(mode),
            ]
        )
        for mode in keys.modes
    ]
    heads = [
        words(phrase("Mode of work"), 3.6),
        words(phrase("Waters"), 1.3),
        Column(phrase("Sector"), phrase("deg"), width=1.3),
        *columns(SAFE_LOAD, FREEBOARD),
        words(phrase("Counter-ballast"), 2),
    ]
    return Table("lifting-modes", phrase("Modes of work"), heads, rows)


def _limited_by(entry: PermittedLoad, mode: LiftingMode) -> Words:
    if entry.title is None:
        return (
            phrase("The mode of work") if entry.chart == mode.load else phrase("The crane’s chart")
        )
    if not entry.evaluated:
        return vocabulary.listed([vocabulary.OUTCOMES[None], entry.title], ": ")
    if not entry.load:
        return phrase("No lift is permitted: {criterion}", criterion=entry.title)
    return entry.title


def loads(results: Results) -> list[Table]:
    """Appendix 1, 5.2.1 and 5.2.3: one for each mode."""
    places = report_of(results).decimals
    permitted = Quantity(phrase("Permissible load on the hook"), "P", "t", places)
    heads = [
        *columns(OUTREACH, SAFE_LOAD, permitted),
        Column(phrase("Not permitted"), phrase("t"), width=1.6),
        column(SLEW),
        words(phrase("Limited by"), 5),
    ]
    found = []
    for mode, tables in groups(results):
        rows = []
        for each in tables:
            rows.append(Row([case_name(results, each.case)], "heading"))
            for entry in each.entries:
                span = {
                    "low": Figure(entry.load + 10**-places if entry.load else 0.0, places),
                    "high": Figure(entry.chart, places),
                }
                fails = entry.title is not None and entry.evaluated
                cells = [
                    figure(OUTREACH, entry.outreach),
                    _tonnes(entry.chart, places),
                    _tonnes(entry.load, places),
                    Phrase("{low}…{high}", dict(span)) if fails else None,
                    figure(SLEW, entry.slew),
                    _limited_by(entry, mode),
                ]
                rows.append(Row(cells, "" if entry.load else "failed"))
        caption = phrase("Permissible load on the hook: {mode}", mode=mode.title)
        found.append(Table(f"hook-loads:{mode.key}", caption, heads, rows))
    return found


def conditions(results: Results) -> Table:
    """Appendix 1, 3.4.5.1 and 3.4.5.3 of 2024."""
    rows = [
        Row(
            [
                case_name(results, each.case),
                figure("displacement", each.displacement),
                from_keel(results, each.draught),
                figure("kg_corrected", each.kg),
                figure(COUNTER, each.counter_moment),
                figure(TO_STARBOARD, each.starboard),
                figure(TO_PORT, each.port),
            ]
        )
        for each in report_of(results).tables
    ]
    before = phrase("With the jib stowed")
    heads = [
        words(phrase("Condition"), 5),
        *(column(key, group=before) for key in ("displacement", "keel_draught", "kg_corrected")),
        *columns(COUNTER, TO_STARBOARD, TO_PORT),
    ]
    return Table("lifting-moments", phrase("Permissible heeling moments of a lift"), heads, rows)


def required(results: Results) -> bool:
    """Unless every lift that was checked is under both thresholds."""
    found = report_of(results).thresholds.values()
    return not found or any(each.exceeded for each in found)


def application(results: Results) -> Table:
    rows = [
        Row(
            [
                case_name(results, key),
                *map(figure, (MOMENT, THRESHOLD, RISE), (each.moment, each.least, each.rise)),
            ]
        )
        for key, each in report_of(results).thresholds.items()
    ]
    heads = [words(phrase("Condition"), 6), *columns(MOMENT, THRESHOLD, RISE)]
    return Table(
        "lifting-application", phrase("Whether the criteria for lifting apply"), heads, rows
    )


def hook(results: Results, case: str) -> Values:
    load, outreach, slew = report_of(results).hooks[case]
    return {"load": said("mass", load), "outreach": Figure(outreach, 2), "slew": Figure(slew, 0)}


def formulas(results: Results) -> Phrase:
    return written("x = x_0 + R·cos φ;     y = y_0 + R·sin φ;     z = z_h")
