"""The light ship, and how her figures were come by."""

from dataclasses import dataclass, field

from booklet.rules.findings import Clauses, Finding
from booklet.statics.inclining import Reading, Surveyed
from booklet.text import Phrase


@dataclass(frozen=True)
class Mass:
    mass: float
    lcg: float
    tcg: float
    vcg: float


@dataclass(frozen=True)
class IncliningResult:
    gm: float  # as measured, with the free surfaces present
    accepted: bool
    probable_error: float | None
    factor: float | None
    gm_used: float  # less the probable error, if it is not accepted
    afloat: Surveyed
    readings: tuple[Reading, ...]
    rejected: int | None  # the index of a reading
    conditions: tuple[Finding, ...]
    as_inclined: Mass
    light: Mass
    disagreements: tuple[str, ...]  # with the approved figures: of mass, lcg, tcg and vcg
    assessed: bool = True  # whether the scatter of its readings had to be judged


@dataclass(frozen=True)
class LightshipResult(Mass):
    """That on which the cases are loaded, and how it was come by."""

    inclining: IncliningResult | None = None
    reinclining_required: bool = False
    weighing_required: bool = False
    preliminary: bool = False
    awaited: tuple[Phrase, ...] = ()  # why it is
    origin: Mass | None = None  # as inclined, or as designed
    calculated: Mass | None = None  # with the changes since
    weighed: Mass | None = None
    at_weighing: Surveyed | None = None
    triggers: tuple[Finding, ...] = ()  # she must be inclined unless all pass
    to_explain: tuple[Finding, ...] = ()
    weighing_triggers: tuple[Finding, ...] = ()  # she must be weighed unless all pass
    statements: tuple[Phrase, ...] = ()  # which figures are used, in the edition's own terms
    in_service: tuple[Phrase, ...] = ()  # when she is weighed or inclined again
    clauses: Clauses = field(default_factory=Clauses)
    form: str = "test"  # on which her test is reported
