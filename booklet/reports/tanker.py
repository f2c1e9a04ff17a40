"""What the pages print for 3.4: tankers."""

from dataclasses import dataclass
from typing import Literal

from booklet.text import Phrase, Text


@dataclass(frozen=True)
class FullTank:
    """A cargo tank at 98 %."""

    tank: str
    breadth: float | None
    volume: float
    level: float
    vcg: float
    inertia: float  # upright
    heeled_inertia: float  # at 5°, as it counts (1.4.7.1)


@dataclass(frozen=True)
class CoamingRow:
    name: Text
    height: float
    mass: float
    moment: float  # of its free surface
    counted: bool


@dataclass(frozen=True)
class Worked:
    tank: str
    start: float  # per cent of capacity
    end: float


@dataclass(frozen=True)
class Outcome:
    """Of several checks. `passed` is None if none failed and one could not be evaluated."""

    passed: bool | None
    unmet: tuple[Phrase, ...]  # the titles of those that did not pass


@dataclass(frozen=True)
class Stage:
    """Her displacement and trim are those at its end; the rest is the worst during it."""

    worked: tuple[Worked, ...]
    slack: tuple[str, ...]  # cargo and ballast tanks
    in_port: Outcome
    at_sea: Outcome
    displacement: float | None = None
    trim: float | None = None
    free_surface_moment: float | None = None
    kg_corrected: float | None = None
    gm: float | None = None
    range: float | None = None


@dataclass(frozen=True)
class Operation:
    case: str
    kind: Literal["loading", "discharge", "given"]
    stages: tuple[Stage, ...]


@dataclass(frozen=True)
class SlackGroup:
    """A tank, or a mirrored pair, at its worst level."""

    tanks: tuple[str, ...]
    cargo: bool
    density: float  # the greatest
    moment: float


@dataclass(frozen=True)
class Allowance:
    """The free surface moment that slack cargo and ballast tanks may have together, at any
    displacement of a band. None where none is shown to be permissible."""

    lightest: float
    heaviest: float
    in_port: float | None
    at_sea: float | None


@dataclass(frozen=True)
class Permitted:
    """With so many ballast tanks or pairs slack, how many cargo tanks or pairs may be, at any
    stage. None: not even that ballast may be."""

    ballast: int
    in_port: int | None
    at_sea: int | None


@dataclass(frozen=True)
class SlackTanks:
    groups: tuple[SlackGroup, ...]
    others_moment: float  # of every other tank, which is always taken as slack
    lightest_at_sea: float
    allowances: tuple[Allowance, ...]
    permitted: tuple[Permitted, ...]
    unrestricted: bool  # all may be slack together, in port and at sea


@dataclass(frozen=True)
class WorstCheck:
    title: Phrase
    clause: str
    unit: str
    sense: str
    value: float | None
    limit: float | None
    passed: bool | None


@dataclass(frozen=True)
class WorstCase:
    """Where it has no form: instructions make up for it, or her cases are the designer's."""

    displacement: float
    kg: float
    free_surface_moment: float
    checks: tuple[WorstCheck, ...]


@dataclass(frozen=True)
class CargoOperations:
    clause: str  # that sets the criteria
    instructions_clause: str
    range_required: bool
    at_sea: bool  # whether she must meet the criteria for the sea at every stage
    slack: SlackTanks
    sequences: tuple[Operation, ...]


@dataclass(frozen=True)
class TankerReport:
    full_tanks: tuple[FullTank, ...]
    coamings: tuple[CoamingRow, ...]
    instrument_clause: str | None  # None if she need have no instrument
    worst_case_clause: str | None  # None if she need not meet it
    worst_case: WorstCase | None
    operations: CargoOperations | None
