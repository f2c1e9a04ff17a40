"""The tables for 1.6.4: fire monitors."""

from booklet.document.facts.formulas import written
from booklet.document.table import Row, Table, columns, figure, words
from booklet.document.vocabulary import coded
from booklet.quantities import Quantity
from booklet.results import Results
from booklet.text import Phrase, Words, phrase

__all__ = ["forces", "formulas", "moments", "on_form", "worst"]

FORCE = Quantity(phrase("Reaction or thrust"), "F", "kN", 1)
MOMENT = Quantity(phrase("Heeling moment of the monitors and thrusters"), "M_m", "kN·m", 0)
LEVER = Quantity(phrase("Heeling lever of the monitors and thrusters"), "l_m", "m", 4)


def _force(name: Words, force: float, z: float) -> Row:
    return Row([name, figure(FORCE, force), figure("z", z)])


def forces(results: Results) -> Table:
    keys = results.vessel.fire_monitors
    assert keys is not None
    rows = [Row([phrase("Fire monitors")], "heading")]
    rows += [_force(coded(each.id, each.title), each.reaction, each.z) for each in keys.monitors]
    rows += [Row([phrase("Thrusters")], "heading")] * bool(keys.thrusters)
    rows += [_force(coded(each.id, each.title), each.thrust, each.z) for each in keys.thrusters]
    caption = phrase("Forces that heel her in fire fighting")
    return Table("monitors", caption, [words(phrase("Item"), 4), *columns(FORCE, "z")], rows)


def moments(results: Results) -> Table:
    report = results.reports.fire_monitors
    assert report is not None
    rows = [
        Row(
            [
                figure("displacement", row.displacement),
                figure("draught", row.draught),
                figure(MOMENT, row.moment),
                figure(LEVER, row.lever),
            ]
        )
        for row in report.by_draught
    ]
    headings = columns("displacement", "draught", MOMENT, LEVER)
    caption = phrase("Heeling moment in fire fighting")
    return Table("monitor-moments", caption, headings, rows, "halves")


def formulas(results: Results) -> Phrase:
    return written("M_m = Σ F·|z − d/2|;     l_m = M_m / (9.81·Δ);     θ ≈ 57.3·l_m / GM")


def on_form(results: Results, case: str) -> dict[str, Words | None]:
    report = results.reports.fire_monitors
    assert report is not None
    found = report.by_case[case]
    return {"moment": figure(MOMENT, found.moment), "lever": figure(LEVER, found.lever)}


def worst(results: Results) -> dict[str, Words | None]:
    """Her largest heel from the monitors. Empty if in some case she does not come to rest."""
    checks = [
        (c.value, case) for case in results.cases for c in case.checks if c.id == "monitor_heel"
    ]
    heels = [(heel, case) for heel, case in checks if heel is not None]
    if not heels or len(heels) < len(checks):
        return {}
    heel, case = max(heels, key=lambda pair: pair[0])
    return {"heel": figure("heel", heel), "name": case.name}
