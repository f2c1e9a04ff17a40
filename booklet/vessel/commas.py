"""Commas within YAML's brackets, which part values where a decimal sign or a pause was meant."""

from collections.abc import Collection, Sequence
from itertools import pairwise

from yaml import Node

from booklet.errors import InputError
from booklet.vessel import scalars
from booklet.vessel.wording import quoted
from booklet.vessel.yaml_nodes import is_plain

_CAUSE = "within brackets a comma parts values"
_CURE = f"{_CAUSE}, so write decimals with a point, and a space after each comma"


def cut_in_two(start: Node, rest: Node, names: Collection[str] | None) -> str | None:
    """The complaint about `{vcg: 5,6}` or `{name: Coils, departure}`, whose tails YAML takes for
    keys. `names` is None if any key may stand there."""
    if not is_plain(start) or (names and rest.value in names):
        return None
    digits = _splits_digits(start, rest)
    if digits and scalars.is_number(start.value):
        cure = f"write {start.value}.{rest.value}"
        if scalars.may_mark_thousands(f"{start.value},{rest.value}"):
            cure += f" or {start.value}{rest.value}"
    elif names and not scalars.is_number(start.value) and ":" not in rest.value:
        cure = "put text that holds one in quotes"
    else:
        return None
    whole = quoted(f"{start.value},{'' if digits else ' '}{rest.value}")
    return f"{_CAUSE}, so {whole} is cut in two: {cure}"


def check_count(numbers: Sequence[Node], count: int) -> None:
    """Of a point, a box or the like."""
    tight = any(_splits_digits(*pair) for pair in pairwise(numbers))
    if len(numbers) != count:
        found = f"expected {count} numbers, not {len(numbers)}"
        raise InputError(f"{found}: {_CURE}" if tight else found)
    # A box is often typed in pairs, [0,80, -7,7, 0,7]; [10,5, 9] may be two numbers or three.
    if count == 3 and tight and any(_spaced(*pair) for pair in pairwise(numbers)):
        raise InputError(f"a comma here is ambiguous: {_CURE}")


def doubt_list(numbers: Sequence[Node]) -> str | None:
    """The warning for `[1,4]` or `[-2,5, 0, 2,5]`, where no count shows what was meant. A list
    with `0,10,20` or `1.5,2` in it has commas that are no decimal signs."""
    runs: list[list[str]] = []
    for index, node in enumerate(numbers):
        if index and _splits_digits(numbers[index - 1], node):
            runs[-1].append(node.value)
        else:
            runs.append([node.value])
    joined = [run for run in runs if len(run) > 1]
    if not joined or not all(len(run) == 2 and "." not in "".join(run) for run in joined):
        return None
    return f"{quoted(','.join(joined[0]))} was taken for two numbers: {_CURE}"


def _splits_digits(before: Node, after: Node) -> bool:
    """Whether nothing but a comma stands between two scalars, with a digit on each side."""
    return bool(
        is_plain(before)
        and is_plain(after)
        and before.value[-1:].isdigit()
        and after.value[:1].isdigit()
        and before.end_mark.line == after.start_mark.line
        and before.end_mark.column + 1 == after.start_mark.column
    )


def _spaced(before: Node, after: Node) -> bool:
    return bool(after.start_mark.column != before.end_mark.column + 1)
