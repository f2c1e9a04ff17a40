"""The light ship on the terminal: her inclining test, and what her changes call for."""

from collections.abc import Sequence

from rich.text import Text

from booklet.cli.running import warn
from booklet.cli.terminal import OUTCOMES, Cell, cells, heading, table
from booklet.quantities import finding_decimals
from booklet.results import Finding, IncliningResult, LightshipResult

CENTRE = ("mass", "lcg", "tcg", "vcg")


def report(light: LightshipResult) -> None:
    if light.inclining:
        _test(light.inclining, light.clauses.quality)
    steps = {
        "By the readings": light.inclining and light.inclining.light,
        "Inclined or designed": light.origin,
        "With her changes": light.calculated if light.calculated != light.origin else None,
        "Weighed": light.weighed,
        "Adopted": light,
    }
    rows = ([name, *cells(mass, CENTRE)] for name, mass in steps.items() if mass)
    table(["Light ship", *map(heading, CENTRE)], rows, words=[0])
    _findings("She need not be inclined within", light.triggers)
    _findings("She need not be weighed within", light.weighing_triggers)
    _findings("Her weighing needs no explanation within", light.to_explain)
    if light.triggers and not light.preliminary:
        done = "has been weighed" if light.weighed else "need not be weighed"
        print(f"She {done}, and need not be inclined.")
    if light.in_service:
        print(*light.in_service)
    warnings(light)


def warnings(light: LightshipResult) -> None:
    test = light.inclining
    if test and not test.accepted:
        failed = ", ".join(dict.fromkeys(c.clause for c in test.conditions if not c.passed))
        clause = light.clauses.deduction
        warn(f"the inclining test does not meet {failed}, and loses its probable error ({clause})")
    if test and test.disagreements:
        names = ", ".join(f"`{name}`" for name in test.disagreements)
        warn(f"the inclining readings disagree with the approved {names}, which governs")
    for reason in light.awaited:
        warn(f"the booklet is PRELIMINARY. {reason}")


def _test(test: IncliningResult, quality: str) -> None:
    afloat = test.afloat
    print(
        f"At the test: draughts {afloat.draught_aft:.3f} m aft and {afloat.draught_fore:.3f} m "
        f"forward, {afloat.displacement:.1f} t, KM {afloat.upright.kmt:.3f} m\n"
    )
    rows = (
        [
            *(str(index + 1), f"{each.moment:.1f}", f"{each.tangent:.5f}", f"{each.gm:.3f}"),
            "rejected" if index == test.rejected else "",
        ]
        for index, each in enumerate(test.readings)
    )
    table(["Shift", "Moment\nt·m", "tan θ", "GM\nm", ""], rows, words=[4])
    _findings("Condition", test.conditions)
    outcome = "accepted" if test.accepted else f"NOT ACCEPTED: {test.gm_used:.3f} m is used"
    print(f"GM at the test is {test.gm:.3f} m, and is {outcome}.")
    if not test.assessed:
        print(
            f"A plot was kept, so its probable error of {test.probable_error:.3f} m is not "
            f"judged ({quality})."
        )
    print()


def _findings(title: str, found: Sequence[Finding]) -> None:
    def row(each: Finding) -> list[Cell]:
        places = finding_decimals(each.unit, each.value, each.limit, failed=each.passed is False)
        value, limit = ("-" if v is None else f"{v:z.{places}f}" for v in (each.value, each.limit))
        sign = "≥" if each.sense == "at least" else "≤"
        outcome = Text(*OUTCOMES[each.passed])
        return [str(each.title), each.clause, value, f"{sign} {limit}", each.unit, outcome]

    if found:
        table([title, "Clause", "Value", "Limit", "Unit", "Result"], map(row, found), [0, 1, 4, 5])
    for each in found:
        if each.note and each.passed is None:
            print(f"{each.note}\n")
