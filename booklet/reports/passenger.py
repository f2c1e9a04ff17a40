"""What the pages print for 3.1: passenger ships."""

from dataclasses import dataclass

from booklet.reports.plane import Ring
from booklet.statics.form import Side
from booklet.text import Text


@dataclass(frozen=True)
class CarriedGroup:
    """Persons, luggage, vehicles or cargo."""

    name: Text
    count: int | None
    mass: float  # of them all
    lcg: float
    tcg: float
    vcg: float


@dataclass(frozen=True)
class CrowdPart:
    """Those on one kind of area of one deck; or a group as the designer gives it."""

    name: Text
    kind: str | None
    area: float | None  # m², before the factor of 3.1.7
    count: float
    y: float  # toward the side
    z: float
    moment: float  # t·m


@dataclass(frozen=True)
class DeckPlan:
    name: Text
    level: float
    areas: tuple[tuple[str, Ring], ...]  # each with its kind
    crowd: tuple[Ring, ...]
    count: float  # in the crowd


@dataclass(frozen=True)
class CrowdReport:
    """Toward the side where it heels her more. Its moments are in t·m."""

    side: Side
    parts: tuple[CrowdPart, ...]
    moment: float
    lift: float
    decks: tuple[DeckPlan, ...]


@dataclass(frozen=True)
class HeelingLevers:
    """Of one case. None where nobody crowds, or where she is not checked on turning."""

    waterline_length: float
    crowding: float | None  # upright
    rise: float | None  # of G, as they go up to crowd
    turning: float | None


@dataclass(frozen=True)
class PassengersReport:
    passenger_ship: bool  # if not, they are only regarded as passengers
    persons: tuple[CarriedGroup, ...]  # with their luggage
    cargo: tuple[CarriedGroup, ...]
    shelter: Text | None  # where those of the open decks go when she ices
    crowd: CrowdReport | None
    by_case: dict[str, HeelingLevers]
