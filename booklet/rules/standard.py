"""A loading case as its clause words it. The analysis finds the masses."""

import math
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import Protocol

from booklet.rules.service import PLAIN
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.schema import Item, Purpose
from booklet.vessel.work_keys import IDLE, Work


@dataclass(frozen=True)
class Lot:
    """Something on board."""

    items: tuple[Item, ...] = ()
    tanks: Mapping[str, float] = field(default_factory=dict)  # per cent of capacity
    densities: Mapping[str, float] = field(default_factory=dict)  # where not the tank's own
    slack: tuple[str, ...] = ()  # tanks that count with their largest free surface
    notes: tuple[Phrase, ...] = ()  # for the form of a case
    work: Work = IDLE

    def __add__(self, other: "Lot") -> "Lot":
        """Where both fill a tank, the other's figure holds."""
        return Lot(
            (*self.items, *other.items),
            {**self.tanks, **other.tanks},
            {**self.densities, **other.densities},
            tuple(dict.fromkeys((*self.slack, *other.slack))),
            (*self.notes, *(note for note in other.notes if note not in self.notes)),
            self.work.updated(other.work),
        )


class Cargo(Protocol):
    """A load of which she takes as much as brings her to the load line, or else the most."""

    @property
    def most(self) -> float:
        """t; infinite if it may be of any density."""

    @property
    def lacking(self) -> Phrase | None:
        """Why the file does not allow it to be loaded at all."""

    def lot(self, mass: float) -> Lot:
        """Of this mass; or a little lighter, if it comes in whole units."""


@dataclass(frozen=True)
class StandardCase:
    id: str
    title: Phrase
    clause: str
    purpose: Purpose
    stores: float | None  # per cent; None if they are in its cargo
    ballast_allowed: bool
    _: KW_ONLY
    service: str = PLAIN.name
    load: Lot = field(default_factory=Lot)  # besides her stores, constants and provisions
    cargo: Cargo | None = None
    or_worse: tuple[Cargo, ...] = ()  # taken instead, if one leaves a smaller margin of KG
    or_loads: tuple[Lot, ...] = ()  # likewise, in place of `load`
    follows: str | None = None  # earlier in the same voyage: its cargo and ballast stay on board
    lacking: Phrase | None = None  # why it cannot be formed: it is then not evaluated

    @property
    def fills_her(self) -> bool:
        """Whether it must reach the load line."""
        return self.cargo is not None and math.isinf(self.cargo.most) and not self.follows


def voyage(first: StandardCase, *later: tuple[int, str]) -> list[StandardCase]:
    """`first` has the stem of the ids and of the titles, and `later` the stores and the clause of
    each case after it. Those may take ballast."""
    cases: list[StandardCase] = []
    for stores, clause in [(round(first.stores or 0), first.clause), *later]:
        title = phrase("{load}, {stores} % stores", load=first.title, stores=Figure(stores, 0))
        case = replace(first, id=f"{first.id}-{stores}", title=title, clause=clause, stores=stores)
        cases.append(replace(case, ballast_allowed=True, follows=cases[-1].id) if cases else case)
    return cases


def in_ballast(departure: str, arrival: str) -> list[StandardCase]:
    """The two cases without cargo, under these clauses."""
    first = StandardCase("ballast", phrase("No cargo"), departure, "ballast", 100, True)
    return voyage(first, (10, arrival))
