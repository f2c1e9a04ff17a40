"""A comparison on the terminal: one screen for a usual reissue. `--json` has the rest."""

import re
from collections.abc import Sequence
from itertools import zip_longest

from booklet.boat_results import AnyResults
from booklet.document.vocabulary import craft, stamps
from booklet.results import Results
from booklet.revision import Change, Comparison
from booklet.revision.verdicts import tightest
from booklet.revision.wording import stating
from booklet.text import Words

MOST = 8  # lines under a heading; inputs get more, being the causes
MOST_INPUTS = 40
WIDTH = 44  # of a value
CASE_KEYS = ("displacement", "draught", "trim", "kg_corrected", "kg_max", "gm", "flooding_angle")
DETAIL = re.compile(r"\.by_(criterion|opening)\.|^wind\.(?!plain)")
CONTROL = re.compile(r"[\s\x00-\x1f\x7f-\x9f]+")  # a stranger's text must not drive the terminal


def summary(old: AnyResults, new: AnyResults, comparison: Comparison) -> None:
    if not comparison.changes:
        print("The booklets are equal.")
        return
    print(f"{_label(old)} → {_label(new)}\n{_standing(new)}\n")
    _listed("Verdicts", [_line(change) for change in comparison.of("verdict")], "none changed")
    margins = [
        _line(change) + (f"; it shrank in {count} cases" if count > 1 else "")
        for change, count in tightest(comparison.of("margin"))
    ]
    _listed("Margins that shrank, where least is left", margins, "none")
    inputs = [_line(change) for change in comparison.of("input")]
    _listed("Inputs", inputs, "none changed", MOST_INPUTS)
    if new.kind == "boat":
        _listed("The boat", [_line(change) for change in comparison.of("ship", "case")])
        _listed("Options", [_line(change) for change in comparison.of("table")])
    else:
        _ship(new, comparison)
    count = len(comparison.changes)
    print(f"{count} {'change' if count == 1 else 'changes'}. For all: --json, or -o FILE.pdf.")


def _standing(new: AnyResults) -> str:
    """A failure that both booklets have is no change, and would otherwise pass unseen."""
    verdict = "complies" if new.complies else "is NOT shown to comply"
    marks = ", ".join(map(str, stamps(new)))
    return f"In the new booklet she {verdict}." + (f" It is stamped {marks}." if marks else "")


def _ship(new: Results, comparison: Comparison) -> None:
    _listed("The ship", [_line(change) for change in comparison.of("ship")])
    _cases(new, comparison)
    tables = [change for change in comparison.of("table") if not DETAIL.search(change.path)]
    limits = [change for change in tables if change.path.startswith("limits.")]
    _listed("Allowable KG", [*map(_line, limits)], "unchanged")
    others = [change for change in tables if not change.path.startswith("limits.")]
    _listed("Other tables, where each changed most", [*map(_line, others)])


def _label(results: AnyResults) -> str:
    document = results.vessel.document
    parts = [
        craft(results),
        document.id,
        document.revision and f"rev. {document.revision}",
    ]
    return _flat(" ".join(str(part) for part in parts if part)) or "unnamed"


def _listed(heading: str, lines: Sequence[str], empty: str = "", most: int = MOST) -> None:
    if lines:
        more = [f"and {len(lines) - most} more"] if len(lines) > most + 1 else []
        print(
            heading, *(f"  {line}" for line in (*lines[: most if more else None], *more)), sep="\n"
        )
        print()
    elif empty:
        print(f"{heading}: {empty}.\n")


def _flat(words: Words | None) -> str:
    return "-" if words is None else CONTROL.sub(" ", str(words)).strip()


def _cut(text: str, start: int = 0, width: int = WIDTH) -> str:
    rest = text[start:]
    return "…" * bool(start) + (rest if len(rest) <= width else rest[: width - 1] + "…")


def _line(change: Change) -> str:
    path, (old, new) = _flat(change.path), map(_flat, change.shown)
    if old == new:  # only the Russian differs
        old, new = (_flat(getattr(each, "ru", each)) for each in change.shown)
    unit = f" {change.quantity.unit}" if change.quantity and change.quantity.unit else ""
    if change.kind == "input" and change.old is None:
        return f"{path}: added: {_cut(new, width=2 * WIDTH)}{unit}"
    if change.kind == "input" and change.new is None:
        return f"{path}: removed: {_cut(old, width=2 * WIDTH)}{unit}"
    # Long values are shown from shortly before where they part.
    parting = next((n for n, (a, b) in enumerate(zip_longest(old, new)) if a != b), 0)
    start = max(0, parting - 12) if max(len(old), len(new)) > WIDTH else 0
    line = f"{path}: {_cut(old, start)} → {_cut(new, start)}{unit}"
    if difference := change.difference:
        line += f" ({difference.value:+z.{difference.decimals}f})"
    return line + (f" at {_flat(stating(change.at))}" if change.at else "")


def _cases(new: Results, comparison: Comparison) -> None:
    """For each quantity the case in which it changed most, and the cases that came or went."""
    found = {change.path: change for change in comparison.of("case")}
    lines = [
        _line(change) for change in found.values() if isinstance(change.old or change.new, dict)
    ]
    if anew := [case.id for case in new.cases if f"cases.{case.id}.ballast" in found]:
        lines.append(_flat(f"the program chose other ballast tanks for: {', '.join(anew)}"))
    for key in (*CASE_KEYS, "gz"):
        own = [found[path] for case in new.cases if (path := f"cases.{case.id}.{key}") in found]
        if own:
            most = max(own, key=lambda c: abs(c.difference.value) if c.difference else float("inf"))
            lines.append(_line(most) + (f"; {len(own)} cases changed" if len(own) > 1 else ""))
    _listed("Cases, where each figure changed most", lines, most=2 * MOST)
