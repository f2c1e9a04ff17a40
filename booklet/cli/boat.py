"""A boat's verdict on the terminal. Masses here are in kilograms."""

from collections.abc import Iterable

from rich.text import Text

from booklet.boat_results import BoatCase, BoatVerdict
from booklet.cli.terminal import OUTCOMES, Cell, cells, heading, table
from booklet.reports.boat import BoatCheck, OptionResult, PlannedTest, UseResult
from booklet.rules.iso12217.programme import JUDGED_FROM

DECIMALS = {"m": 3, "m³": 3, "": 3, "kPa": 2, "count": 0, "N·m": 0}  # otherwise 1
_FIGURES = ("draught", "trim", "kg_corrected", "gm")


def verdict(found: BoatVerdict, *, details: bool) -> None:
    report = found.boat
    table(
        ["Condition", "Mass\nkg", *map(heading, _FIGURES), "Verdict"],
        (
            [case.id, f"{1000 * case.displacement:.1f}", *cells(case, _FIGURES), _outcome(case)]
            for case in found.cases
        ),
        words=[0, len(_FIGURES) + 2],
    )
    for case in found.cases if details else ():
        print(f"{case.id}: {case.name}")
        _checks(case.checks)
    for use in report.uses:
        _use(use)
    obstacles = [use.obstacle for use in report.uses if use.obstacle and not use.excused]
    open_checks = [c for each in obstacles for c in each.checks if c.passed is None]
    for test in report.tests:
        in_the_way = any(check.id == JUDGED_FROM.get(test.id) for check in open_checks)
        if in_the_way or (test.needed and not test.recorded):
            _test(test)
    for failure in found.failures:
        print(failure)
    if report.signs:
        print(f"Safety signs: {', '.join(report.signs)}.")
    largest = ", ".join(f"{name} {_crew(crew)}" for name, crew in report.largest_crew.items())
    print(f"Largest crew, of up to {report.most_crew_tried:g} tried: {largest}.")
    reached = f"Category {report.category}" if report.category else "No category"
    print(f"{reached} with a crew of {report.masses.crew:g}.")
    print("Complies." if found.complies else "DOES NOT COMPLY, or was not evaluated in full.")


def _crew(crew: float | None) -> str:
    return "none" if crew is None else f"{crew:g}"


def _outcome(case: BoatCase) -> Cell:
    if not case.checks:
        return "nothing asked"
    failed = any(check.passed is False for check in case.checks)
    return Text(*OUTCOMES[case.complies or (False if failed else None)])


def _option(option: OptionResult) -> list[Cell]:
    unmet = list(dict.fromkeys(check.id for check in option.checks if not check.passed))
    named = ", ".join(unmet[:4]) + (f" and {len(unmet) - 4} more" if len(unmet) > 4 else "")
    result = Text(*OUTCOMES[option.passed])
    return [str(option.option), option.category, result, _crew(option.largest_crew), named]


def _use(use: UseResult) -> None:
    print("Under sail (section 7)" if use.sailing else "Under oars or power (section 6)")
    headings = ["Option", "Category", "Result", "Largest crew", "Not met"]
    table(headings, map(_option, use.options), words=[1, 2, 4])
    if use.excused:
        print("She need not pass here, since she carries the sign of Figure 8 (5.3.1.3).\n")
        return
    shown = (
        [(use.obstacle.category, use.obstacle.option, use.obstacle.checks)] if use.obstacle else []
    )
    own = use.governing
    if not own.passed and not (use.obstacle and use.obstacle.category == own.category):
        shown.append((own.category, own.option, tuple(c for c in own.checks if not c.passed)))
    for category, option, checks in shown:
        print(f"In the way of category {category}, by option {option}:")
        _checks(checks)


def _checks(checks: Iterable[BoatCheck]) -> None:
    headings = ["Check", "Clause", "Value", "Limit", "Unit", "Result", "Note"]
    table(headings, map(_check, checks), words=[0, 1, 4, 5, 6])


def _check(check: BoatCheck) -> list[Cell]:
    decimals, value, limit = DECIMALS.get(check.unit, 1), check.value, check.limit
    if check.passed is False and value is not None and limit is not None and value != limit:
        while round(value, decimals) == round(limit, decimals) and decimals < 8:
            decimals += 1
    sign = {"at least": "≥>", "at most": "≤<"}[check.sense][check.strict]
    return [
        check.id,
        check.clause,
        "-" if value is None else f"{value:z.{decimals}f}",
        "" if limit is None else f"{sign} {limit:z.{decimals}f}",
        "" if check.unit == "count" else check.unit,
        Text(*OUTCOMES[check.passed]),
        check.note or "",
    ]


def _test(test: PlannedTest) -> None:
    print(f"Test to make: {test.title} ({test.clause}), recorded as boat.tests.{test.id}")
    for step in test.preparation:
        print(f"  {step}")
    for weight in test.weights:
        category = f", category {weight.category}" if weight.category else ""
        print(f"  {weight.title}{category}: {weight.mass:.1f} kg")
    for mark in test.pass_marks:
        print(f"  To pass: {mark}")
    print()
