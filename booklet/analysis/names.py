"""The names that a command asks for, held against those that she has."""

from collections.abc import Iterable

from booklet.errors import InputError, Problem
from booklet.vessel.wording import nearest


def refuse_unknown(kind: str, asked: Iterable[str], known: list[str]) -> None:
    problems = []
    for name in asked:
        if name not in known:
            near = nearest(name, known)
            hint = f"Did you mean `{near}`? " if near else ""
            listed = ", ".join(known) or "none"
            problems.append(Problem(f"this vessel has no {kind} `{name}`. {hint}She has: {listed}"))
    if problems:
        raise InputError(problems)
