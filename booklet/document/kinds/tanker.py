"""The tables for 3.4: a tanker's cargo tanks, her coamings, and her cargo operations."""

from booklet.document import vocabulary
from booklet.document.table import NUMBER, Cell, Column, Row, Table, column, columns, figure, words
from booklet.document.tables.cases import bound, case_number, case_of
from booklet.document.tables.spaces import space_name
from booklet.document.vocabulary import YES_NO
from booklet.quantities import UNITS, Quantity, check_decimals
from booklet.reports.tanker import CargoOperations, Operation, Outcome, Stage, TankerReport
from booklet.results import Results
from booklet.text import Figure, Phrase, Words, phrase

__all__ = [
    *("allowances", "coamings", "full_tanks", "groups", "permitted", "sequence", "superseded"),
    "worst_case",
]

BREADTH = Quantity(phrase("Breadth of the tank"), "b", "m", 2)
HEELED = Quantity(phrase("Moment of inertia of the free surface at a heel of 5°"), "i_5", "m⁴", 2)
HEIGHT = Quantity(phrase("Height of the coaming"), "h", "m", 2)
BEARABLE = Quantity(phrase("Permissible free surface moment"), "M_max", "t·m", 0, "down")
LARGEST = Quantity(phrase("Largest free surface moment"), "M_fs", "t·m", 0, "up")
RANGE = Quantity(phrase("Range of positive stability"), "θ_r", "deg", 0, "down")
IN_PORT, AT_SEA = phrase("In port"), phrase("At sea")


def _report(results: Results) -> TankerReport:
    assert results.reports.tanker is not None
    return results.reports.tanker


def _operations(results: Results) -> CargoOperations:
    operations = _report(results).operations
    assert operations is not None
    return operations


def superseded(results: Results) -> list[str]:
    return [] if results.vessel.holds or results.vessel.deck_cargo else ["weights.securing"]


def full_tanks(results: Results) -> Table:
    """Appendix 1, 4.1.3.8."""
    spaces = {space.id: space for space in results.spaces}
    rows = [
        Row(
            [
                space_name(spaces[row.tank]),
                figure(BREADTH, row.breadth),
                figure("capacity", spaces[row.tank].capacity),
                figure("capacity", row.volume),
                figure("level", row.level),
                figure("vcg", row.vcg),
                figure("inertia", row.inertia),
                figure(HEELED, row.heeled_inertia),
            ]
        )
        for row in _report(results).full_tanks
    ]
    heads = [words(phrase("Tank"), 4), column(BREADTH), column("capacity", group="100 %")]
    heads += [column(key, group="98 %") for key in ("capacity", "level", "vcg", "inertia", HEELED)]
    return Table("full-cargo-tanks", phrase("Cargo tanks filled to 98 %"), heads, rows)


def coamings(results: Results) -> Table:
    rows = [
        Row(
            [
                row.name,
                figure(HEIGHT, row.height),
                figure("mass", row.mass),
                figure("fsm", row.moment),
                YES_NO[row.counted],
            ]
        )
        for row in _report(results).coamings
    ]
    heads = [words(phrase("Coaming"), 5), column(HEIGHT), *columns("mass", "fsm")]
    heads.append(words(phrase("Counted"), 1.5))
    return Table("coamings", phrase("Coamings, when full"), heads, rows)


def worst_case(results: Results) -> Table:
    case = _report(results).worst_case
    assert case is not None
    rows = []
    for check in case.checks:
        decimals = check_decimals(check.unit, check.value, check.limit, failed=not check.passed)
        value, limit = (
            None if each is None else Figure(each, decimals) for each in (check.value, check.limit)
        )
        signed = limit and bound(check.sense, limit)
        cells: list[Cell] = [check.title, check.clause, UNITS.get(check.unit, ""), value, signed]
        rows.append(Row([*cells, vocabulary.OUTCOMES[check.passed]]))
    heads = [
        words(phrase("Criterion"), 6),
        words(phrase("Clause"), 1.1),
        words(phrase("Unit"), 1.2),
    ]
    heads += [Column(phrase("Value")), Column(phrase("Limit")), words(phrase("Conclusion"), 2.2)]
    note = phrase(
        "Δ = {displacement} t, KG = {kg} m, and the free surface moment is {moment} t·m.",
        displacement=Figure(case.displacement, 1),
        kg=Figure(case.kg, 3),
        moment=Figure(case.free_surface_moment, 0),
    )
    return Table("worst-case", phrase("Worst case of cargo operations"), heads, rows, notes=[note])


def groups(results: Results) -> Table:
    slack, loaded = _operations(results).slack, results.summer.displacement
    masses = slack.allowances[0].lightest if slack.allowances else loaded, loaded

    def row(name: Words, density: Cell, moment: float) -> list[Cell]:
        losses = (figure("free_surface_correction", moment / mass) for mass in masses)
        return [name, density, figure(LARGEST, moment), *losses]

    rows = []
    for content in ("cargo", "ballast"):
        own = [group for group in slack.groups if group.cargo is (content == "cargo")]
        rows += [Row([vocabulary.CONTENTS[content]], "heading")] * bool(own)
        rows += [
            Row(row(" + ".join(group.tanks), figure("density", group.density), group.moment))
            for group in own
        ]
    rows.append(Row(row(phrase("All of them"), "", sum(g.moment for g in slack.groups)), "total"))
    heads = [words(phrase("Tank or pair"), 3), column("density"), column(LARGEST)]
    heads += [
        column("free_surface_correction", group=phrase("Δ = {mass} t", mass=Figure(mass, 0)))
        for mass in masses
    ]
    return Table("slack-groups", phrase("What each slack tank takes off her GM"), heads, rows)


def permitted(results: Results) -> Table:
    slack = _operations(results).slack
    cargo, ballast = (
        ["+".join(group.tanks) for group in slack.groups if group.cargo is wanted]
        for wanted in (True, False)
    )

    def some(count: int | None, names: list[str]) -> Words:
        if count is None:
            return phrase("not permitted")
        if count == 0:
            return phrase("no slack tank")
        if count == len(names):
            return phrase("all: {tanks}", tanks=", ".join(names))
        return phrase("any {count} of {tanks}", count=Figure(count, 0), tanks=", ".join(names))

    rows = [
        Row([some(row.ballast, ballast), some(row.in_port, cargo), some(row.at_sea, cargo)])
        for row in slack.permitted
    ]
    group = phrase("Slack cargo tanks, at most")
    heads = [words(phrase("Slack ballast tanks, at most"), 1.2)]
    heads += [Column(where, align="left", group=group) for where in (IN_PORT, AT_SEA)]
    return Table("slack-together-table", phrase("Tanks that may be slack together"), heads, rows)


def allowances(results: Results) -> Table:
    rows = [
        Row(
            [
                *(figure("displacement", mass) for mass in (band.lightest, band.heaviest)),
                *(figure(BEARABLE, moment) for moment in (band.in_port, band.at_sea)),
            ]
        )
        for band in _operations(results).slack.allowances
    ]
    heads = [column("displacement", group=phrase("From and to"))] * 2
    heads += [column(BEARABLE, group=where) for where in (IN_PORT, AT_SEA)]
    caption = phrase("Permissible free surface moment of cargo and ballast")
    note = phrase("A dash means that no moment is shown to be permissible.")
    return Table("slack-allowances", caption, heads, rows, notes=[note])


def _allowed(outcome: Outcome) -> Words:
    if outcome.passed is None:
        return "?"
    return phrase("yes") if outcome.passed else phrase("NO")


def _work(stage: Stage) -> Words:
    def share(per_cent: float) -> Figure:
        return Figure(per_cent, 0 if abs(per_cent - round(per_cent)) < 0.05 else 1)

    alike: dict[tuple[Figure, Figure], list[str]] = {}
    for each in stage.worked:
        alike.setdefault((share(each.start), share(each.end)), []).append(each.tank)
    changes = [
        Phrase("{tanks}: {start} → {end}", {"tanks": ", ".join(keys), "start": start, "end": end})
        for (start, end), keys in alike.items()
    ]
    return vocabulary.listed(changes, "; ")


def sequence(results: Results, operation: Operation) -> Table:
    operations = _operations(results)
    rows, notes = [], []
    for index, stage in enumerate(operation.stages, start=1):
        number = Figure(index, 0)
        cells: list[Cell] = [number, _work(stage), ", ".join(sorted(stage.slack))]
        cells += [
            figure(key, getattr(stage, key))
            for key in ("displacement", "trim", "kg_corrected", "gm")
        ]
        cells += [figure(RANGE, stage.range)] * operations.range_required
        cells += [_allowed(stage.in_port), _allowed(stage.at_sea)]
        met = stage.in_port.passed and (stage.at_sea.passed or not operations.at_sea)
        rows.append(Row(cells, "" if met else "failed"))
        for where, outcome in (
            (phrase("in port"), stage.in_port),
            (phrase("at sea"), stage.at_sea),
        ):
            if not outcome.passed:
                notes.append(
                    phrase(
                        "Stage {number}, {where}. Not shown to be met: {criteria}.",
                        number=number,
                        where=where,
                        criteria=vocabulary.listed(outcome.unmet, "; "),
                    )
                )
    heads = [NUMBER, words(phrase("Tanks worked, %"), 4), words(phrase("Slack"), 2.8)]
    heads += [column(key, group=phrase("At its end")) for key in ("displacement", "trim")]
    worst = phrase("Worst during it")
    heads += [column("kg_corrected", group=worst), column("gm", group=worst)]
    heads += [column(RANGE, 0.8, group=worst)] * operations.range_required
    heads += [Column(where, None, "center", 1.15, phrase("Allowed")) for where in (IN_PORT, AT_SEA)]
    case = case_of(results, operation.case)
    values: dict[str, Words] = {"number": case_number(results, case), "name": case.name}
    caption = {
        "loading": phrase("Loading to condition {number} ({name})", **values),
        "discharge": phrase("Discharge from condition {number} ({name})", **values),
        "given": phrase("Cargo operations from condition {number} ({name})", **values),
    }[operation.kind]
    name = f"sequence:{operations.sequences.index(operation) + 1}"
    return Table(name, caption, heads, rows, notes=notes)
