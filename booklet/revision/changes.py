"""A change, the whole comparison, and what counts as a difference."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from booklet.quantities import QUANTITIES, Quantity
from booklet.text import Figure, Words

# In the order in which a reviewer reads them.
Kind = Literal["verdict", "margin", "input", "case", "ship", "table"]

NOISE = 1e-9  # of the arithmetic, which may tip a figure that lies on the edge of its rounding


@dataclass(frozen=True)
class Change:
    """`old` and `new` are unrounded and ready for JSON. None is a value that one side lacks."""

    kind: Kind
    path: str
    old: Any
    new: Any
    group: Words  # the section, case or table that it belongs to
    name: Words
    shown: tuple[Words | None, Words | None]  # old and new, as printed
    quantity: Quantity | None = None
    at: Mapping[str, float] = field(default_factory=dict)  # where a table changes most
    spread: tuple[float, float] | None = None  # the least and the greatest of its changes
    worse: bool | None = None  # of a verdict whose path does not tell

    @property
    def difference(self) -> Figure | None:
        """Of the printed figures, so that the three agree on the page."""
        old, new = self.shown
        if not (isinstance(old, Figure) and isinstance(new, Figure)):
            return None
        decimals = max(old.decimals, new.decimals)
        return Figure(round(new.value, decimals) - round(old.value, decimals), decimals)

    def as_json(self) -> dict[str, Any]:
        unit = self.quantity.unit if self.quantity else None
        further = {"unit": unit, "at": dict(self.at), "spread": self.spread}
        always = {"path": self.path, "old": self.old, "new": self.new, "kind": self.kind}
        return always | {key: value for key, value in further.items() if value}


@dataclass(frozen=True)
class Comparison:
    """No path occurs twice. The booklets are equal if there is no change."""

    changes: tuple[Change, ...]

    def of(self, *kinds: Kind) -> list[Change]:
        return [change for change in self.changes if change.kind in kinds]

    def find(self, path: str) -> Change | None:
        return next((change for change in self.changes if change.path == path), None)

    def to_json(self) -> str:
        changes = [change.as_json() for change in self.changes]
        return json.dumps({"changes": changes}, indent=1, ensure_ascii=False)


def alters_a_digit(quantity: Quantity, old: float, new: float) -> bool:
    return abs(new - old) > NOISE and quantity.digits(old) != quantity.digits(new)


def half_a_digit(quantity: Quantity) -> float:
    return 0.5 * 10.0**-quantity.decimals


def differs(quantity: Quantity, old: float | None, new: float | None) -> bool:
    """Of results. Among thousands of figures the least cause tips the rounding of some, so one
    must also have moved by half its last digit."""
    if old is None or new is None:
        return old is not new
    return abs(new - old) >= half_a_digit(quantity) and alters_a_digit(quantity, old, new)


def printed(quantity: Quantity, value: float | None) -> Figure | None:
    return None if value is None else Figure(quantity.rounded(value), quantity.decimals)


def figure_change(
    kind: Kind,
    path: str,
    group: Words,
    quantity: Quantity | str,
    old: float | None,
    new: float | None,
    name: Words | None = None,
) -> Iterator[Change]:
    """One if the result differs, and otherwise none."""
    measure = QUANTITIES[quantity] if isinstance(quantity, str) else quantity
    if differs(measure, old, new):
        shown = printed(measure, old), printed(measure, new)
        yield Change(kind, path, old, new, group, name or measure.name, shown, measure)
