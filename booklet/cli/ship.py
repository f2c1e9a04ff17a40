"""A ship's verdict on the terminal."""

from rich.text import Text

from booklet.cli.terminal import OUTCOMES, cells, checks, heading, table
from booklet.results import (
    AnyCase,
    CaseBeyondTables,
    Verdict,
)


def verdict(found: Verdict, *, details: bool) -> None:
    keys = ("displacement", "draught", "trim", "heel", "kg_corrected", "kg_max", "gm")
    table(
        ["Case", *map(heading, keys), "Verdict"],
        ([case.id, *cells(case, keys), _outcome(case)] for case in found.cases),
        words=[0, len(keys) + 1],
    )
    for case in found.cases:
        shown = [check for check in case.checks if details or not check.passed or check.restriction]
        if isinstance(case, CaseBeyondTables):
            print(f"{case.id}: {case.name}\n{case.reason}\n")
        elif shown:
            print(f"{case.id}: {case.name}")
            several = len({check.rules for check in case.checks}) > 1
            checks(shown, with_book=several)
    for omission in (*found.failures, *found.not_evaluated):
        print(omission)
    print("Complies." if found.complies else "DOES NOT COMPLY, or was not evaluated in full.")


def _outcome(case: AnyCase) -> Text:
    if not case.checks:
        return Text("exempt")
    if case.complies:
        restricted = any(check.restriction for check in case.checks)
        return Text("complies, restricted" if restricted else "complies", "green")
    return Text(*OUTCOMES[False if any(check.passed is False for check in case.checks) else None])
