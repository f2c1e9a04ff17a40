"""The tables and drawings for 3.12: ships of river-sea navigation."""

from booklet.document.facts.ship import from_keel
from booklet.document.figures.canvas import FAINT, GREY, INK, PALE, Canvas
from booklet.document.outline import Drawing
from booklet.document.table import Column, Row, Table, column, columns, figure
from booklet.document.tables.cases import case_number
from booklet.quantities import Quantity
from booklet.reports.river_sea import RiverSeaReport
from booklet.results import Results
from booklet.text import Figure, phrase

__all__ = ["heavy_cases", "superseded", "wave_diagram", "wave_limits", "waves_arise"]

HIGHER_WAVES = Quantity(phrase("Least uncorrected KG for waves of 5 m"), "KG_5", "m", 3, "up")
CARGO = Quantity(phrase("Mass of the cargo"), "m", "t", 1)
CARGO_VCG = Quantity(phrase("Height of its centre as stowed"), "VCG", "m", 3)
LEAST_VCG = Quantity(phrase("Least height of its centre for K* ≥ 1"), "VCG_min", "m", 2, "up")


def _report(results: Results) -> RiverSeaReport:
    assert results.reports.river_sea
    return results.reports.river_sea


def superseded(results: Results) -> list[str]:
    """They speak only of a ship with cargo."""
    return ["limits.acceleration", "control.kg-min"] * _report(results).in_every_case


def waves_arise(results: Results) -> bool:
    return any(row.unlimited for row in _report(results).waves)


def wave_limits(results: Results) -> Table:
    rows = [
        Row(
            [
                from_keel(results, row.draught),
                figure("displacement", row.displacement),
                figure("kg_min", row.unlimited),
                figure(HIGHER_WAVES, row.higher_waves),
            ]
        )
        for row in _report(results).waves
    ]
    heads = columns("keel_draught", "displacement", "kg_min", HIGHER_WAVES)
    return Table("wave-limits", phrase("Heights of G that limit the waves"), heads, rows, "halves")


def heavy_cases(results: Results) -> Table:
    cases, rows = {case.id: case for case in results.floated}, []
    for heavy in _report(results).heavy:
        case = cases[heavy.id]
        ratio = min((c.value for c in case.checks if c.id == "acceleration" and c.value), default=0)
        cells = [
            case_number(results, case),
            figure(CARGO, heavy.cargo or None),
            figure(CARGO_VCG, heavy.cargo_vcg),
            figure("kg", case.kg),
            Figure(ratio, 2) if ratio else None,
            figure("kg_min", heavy.kg_min),
            figure(LEAST_VCG, heavy.least_cargo_vcg),
        ]
        rows.append(Row(cells))
    heads = [
        Column(phrase("Loading condition"), width=1.4),
        *columns(CARGO, CARGO_VCG, "kg"),
        Column("K*"),
        column("kg_min"),
        column(LEAST_VCG),
    ]
    return Table("heavy-cargo", phrase("Conditions with heavy cargo"), heads, rows)


def wave_diagram(results: Results) -> Drawing:
    """The three zones of Table 3.12.4, and where her typical conditions lie among them."""
    rows, keel = _report(results).waves, results.vessel.dimensions.keel_thickness
    draughts = [row.draught + keel for row in rows]
    upper, lower = [r.unlimited or 0.0 for r in rows], [r.higher_waves or 0.0 for r in rows]
    checked = [c for c in results.floated if any(each.id == "acceleration" for each in c.checks)]
    heights = [case.kg for case in checked]
    foot = max(0.0, min([*lower, *heights]) - 0.5)
    top = min(max([*upper, *heights]), 2 * results.vessel.dimensions.depth) + 0.5

    def draw(canvas: Canvas) -> None:
        axes = canvas.graph("keel_draught", "kg", (13, 22, 153, canvas.height - 24))
        for low, high, colour, name in (
            (upper, top, "white", phrase("No limit by K*")),
            (lower, upper, FAINT, phrase("Waves up to 5 m")),
            (0.0, lower, PALE, phrase("Waves up to 4 m")),
        ):
            style = {"facecolor": colour, "edgecolor": GREY, "label": canvas.say(name)}
            axes.fill_between(draughts, low, high, alpha=0.7, **style)  # type: ignore[arg-type]
        axes.plot(draughts, upper, draughts, lower, color=INK)
        at = [case.draught + keel for case in checked]
        label = canvas.say(phrase("Typical loading conditions"))
        axes.plot(at, heights, "o", color=INK, markerfacecolor="white", label=label, clip_on=False)
        axes.set_xlim(min([draughts[0], *at]), max([draughts[-1], *at]))
        axes.set_ylim(foot, top)
        canvas.legend(axes, 2)

    return Drawing("wave-zones", phrase("Wave height by the uncorrected KG"), 92, draw)
