"""Plain words for a key or a value that the schema does not take."""

import difflib
from collections.abc import Collection, Iterable

from pydantic import ValidationError

from booklet.errors import Problem
from booklet.vessel.spelling import folded

MOST_LISTED = 100
MOST_PROBLEMS = 20  # of one table: more are the same mistake again

# What the trade also calls a key, where the spelling would not lead to it.
_SYNONYMS = {
    "beam": "breadth",
    "width": "breadth",
    "draft": "summer_draught",
    "draught": "summer_draught",
    "lbp": "lpp",
    "kg": "vcg",
    "weight": "mass",
    "position": "at",
    "stl": "mesh",
    "version": "format",
}
_BOUNDS = {
    "greater_than": "{input:g} is too small: it must be more than {gt:g}",
    "greater_than_equal": "{input:g} is too small: it must be {ge:g} or more",
    "less_than_equal": "{input:g} is too large: it must be {le:g} or less",
    "less_than": "{input:g} is too large: it must be less than {lt:g}",
    "multiple_of": "{input:g} is not a multiple of {multiple_of:g}: round it",
    "too_short": "the list is too short: give at least {min_length}, not {actual_length}",
    "value_error": "{error}",
}


def quoted(text: str) -> str:
    """The user's text within a message: short, and safe for a terminal."""
    shown = text if len(text) <= 60 else text[:57] + "..."
    return f"`{''.join(sign if sign.isprintable() else ascii(sign)[1:-1] for sign in shown)}`"


def listed(names: Iterable[str]) -> str:
    return ", ".join(map(quoted, names))


def nearest(word: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    by_lower_case = {name.lower(): name for name in known}
    word = word.lower()
    if _SYNONYMS.get(word) in by_lower_case:
        return _SYNONYMS[word]
    matches = difflib.get_close_matches(word[:100], by_lower_case, n=1, cutoff=cutoff)
    return by_lower_case[matches[0]] if matches else None


def suggestion(word: str, known: Collection[str]) -> str:
    if not word.isascii() or not all(map(str.isascii, known)):
        for name in known:
            if folded(name) == folded(word) and _cyrillic(name) != _cyrillic(word):
                return f"did you mean {quoted(name)}? Its Latin and Cyrillic letters differ"
    if similar := nearest(word, known):
        return f"did you mean {quoted(similar)}?"
    if len(known) > MOST_LISTED:
        return f"use one such as {listed(list(known)[:5])}"
    return f"use one of {listed(known)}" if known else "the file has none"


def _cyrillic(text: str) -> int:
    return sum("а" <= letter <= "я" for letter in text.lower())


def first_few(problems: Iterable[Problem], kind: str = "mistakes") -> list[Problem]:
    """Of one table, by line."""
    ordered = sorted(problems, key=lambda problem: problem.line or 0)
    if rest := ordered[MOST_PROBLEMS:]:
        message = f"and {len(rest)} more {kind} from this line on"
        ordered[MOST_PROBLEMS:] = [Problem(message, rest[0].file, rest[0].line)]
    return ordered


def out_of_bounds(error: ValidationError) -> str:
    """The value is already of the right kind, so only its bounds can have failed."""
    details = error.errors()[0]
    if template := _BOUNDS.get(details["type"]):
        return template.format(input=details["input"], **details["ctx"])
    return details["msg"]
