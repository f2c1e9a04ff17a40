"""Appendix 1, 3.6.2.6: the worked example, from the printed tables and beside the direct result."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field

from booklet.document.manual import weather
from booklet.document.manual.arithmetic import BeyondTheTables, Step, Worksheet, shown
from booklet.document.manual.floating import afloat
from booklet.document.manual.masses import masses, of_example
from booklet.document.table import NAMED, Column, Row, Table, words
from booklet.results import Results
from booklet.text import Phrase, Symbol, Words, phrase

Reference = Callable[[str], str]

HEADS = [
    words(NAMED[0].heading, 5.15),
    Column(align="center", width=1.3),
    Column(NAMED[2].heading, align="center", width=1.7),
    words(phrase("Working"), 6.2),
    Column(phrase("By hand"), width=1.35),
    Column(phrase("Computed"), width=1.6),
]


@dataclass
class Example:
    conclusions: list[Phrase]
    # A worksheet stands for its table until the numbers of the tables that it cites are known.
    parts: list[Table | tuple[str, Words, Worksheet]] = field(default_factory=list)

    def tables(self, reference: Reference) -> list[Table]:
        return [
            part
            if isinstance(part, Table)
            else Table(
                part[0],
                of_example(part[1]),
                HEADS,
                [_row(step, reference) for step in part[2].steps],
            )
            for part in self.parts
        ]


def _row(step: Step, reference: Reference) -> Row:
    name = step.name
    if step.source:
        name = phrase("Table {table}. {name}", table=reference(step.source), name=name)
    value = None if step.value is None else shown(step.value)
    return Row([name, Symbol(step.symbol), step.unit, step.working, value, step.direct or ""])


def worked_example(results: Results) -> Example | None:
    """None if she has no loading at sea, or it lies outside the tables."""
    case, sheet = results.example, Worksheet()
    if case is None:
        return None
    try:
        loaded = masses(results, case)
        ship = afloat(results, case, loaded, sheet)
    except BeyondTheTables:
        return None
    if ship.margin is None:
        conclusion = phrase(
            "No permissible KG is given for this loading, so it cannot be accepted."
        )
    elif ship.margin < 0:
        conclusion = phrase("The corrected KG exceeds the permissible one: she must not sail.")
    else:
        conclusion = phrase(
            "The corrected KG is {margin} m below the permissible: her stability is sufficient.",
            margin=shown(ship.margin),
        )
    conclusions = [conclusion]
    afloat_checks = [check for check in case.checks if check.clause.startswith("App.")]
    if all(check.passed for check in afloat_checks):
        conclusions.append(phrase("Her draughts and trim are within their limits."))
    else:
        conclusions.append(phrase("A draught or the trim is beyond its limit: she must not sail."))
    if ship.too_stiff is not None:
        conclusions.append(
            phrase("The uncorrected KG is below KG_min, so the wave height is limited (3.12.4).")
            if ship.too_stiff
            else phrase(
                "The uncorrected KG is not below KG_min, so the wave height is not limited."
            )
        )
    example = Example(
        conclusions, [*loaded.tables, ("example-floating", phrase("Trim and stability"), sheet)]
    )
    if not all(each.by_hand for each in results.regimes if each.id == case.regime):
        return example
    with suppress(BeyondTheTables):  # the first two parts stand without the rest
        table, curve = weather.levers(results, case, ship, sheet)
        example.parts.append(table)
        if case.weather:
            wind = Worksheet()
            areas = weather.criterion(results, case, case.weather, ship, curve, wind)
            example.parts += [("example-weather", phrase("The weather criterion"), wind), areas]
    return example
