"""Where a booklet is not what its own attachments give."""

import json
import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

from booklet.document.attachments import RESULTS

# Of the figure or of one unit: far below a printed digit, and above one processor's rounding
# against another's.
TOLERANCE = 1e-8
LONGEST = 200  # of a value that is shown


@dataclass(frozen=True)
class Difference:
    where: Literal["attachments", "results", "pages"]
    message: str
    key: str | None = None  # an attachment's name, or a path in the results
    page: int | None = None  # from 1
    found: Any = None  # in the PDF
    expected: Any = None


def in_results(stored: bytes, expected: str) -> list[Difference]:
    """As JSON, not as Results, which would pass over a key that was added or repeated."""
    repeated: list[str] = []

    def mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(keys := dict(pairs)) < len(pairs):
            repeated.extend(
                name for name, count in Counter(n for n, _ in pairs).items() if count > 1
            )
        return keys

    found = json.loads(stored, object_pairs_hook=mapping)
    twice = [Difference("results", f"{RESULTS} gives this key twice", name) for name in repeated]
    return [*twice, *_between(found, json.loads(expected), "")]


def _between(found: Any, expected: Any, path: str) -> Iterator[Difference]:
    if isinstance(found, dict) and isinstance(expected, dict):
        for name in expected | found:
            key = f"{path}.{name}".removeprefix(".")
            if name not in found:
                yield Difference("results", "it is missing", key, expected=_shown(expected[name]))
            elif name not in expected:
                yield Difference("results", "it has been added", key, found=_shown(found[name]))
            else:
                yield from _between(found[name], expected[name], key)
    elif isinstance(found, list) and isinstance(expected, list):
        own, theirs = _by_id(found), _by_id(expected)
        if own and theirs:
            if [name for name in own if name in theirs] != [name for name in theirs if name in own]:
                yield Difference("results", "its members are in another order", path)
            yield from _between(own, theirs, path)
        elif len(found) != len(expected):
            message = "it has another number of members"
            yield Difference("results", message, path, found=len(found), expected=len(expected))
        else:
            for index, pair in enumerate(zip(found, expected, strict=True)):
                yield from _between(*pair, f"{path}[{index}]")
    elif not _agree(found, expected):
        yield Difference("results", "it differs", path, None, _shown(found), _shown(expected))


def _by_id(members: list[Any]) -> dict[str, Any]:
    """Empty unless each has an id of its own."""
    named = {
        each["id"]: each
        for each in members
        if isinstance(each, dict) and isinstance(each.get("id"), str)
    }
    return named if len(named) == len(members) else {}


def _agree(found: Any, expected: Any) -> bool:
    if type(expected) is float and type(found) in (int, float) and abs(found) < 1e300:
        return math.isclose(found, expected, rel_tol=TOLERANCE, abs_tol=TOLERANCE)
    return type(found) is type(expected) and bool(found == expected)


def _shown(value: Any) -> Any:
    if isinstance(value, dict | list) or (isinstance(value, float) and not math.isfinite(value)):
        value = json.dumps(value, ensure_ascii=False)
    return f"{value[:LONGEST]}…" if isinstance(value, str) and len(value) > LONGEST else value
