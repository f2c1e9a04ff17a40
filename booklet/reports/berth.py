"""What the pages print for 4.4: berth-connected ships."""

from dataclasses import dataclass

from booklet.reports.gust import Gust


@dataclass(frozen=True)
class Angles:
    """That limit her heel. None if it is not reached by 10°, or is unknown."""

    deck: float | None
    fender: float | None
    bilge: float | None


@dataclass(frozen=True)
class Moored:
    draught: float
    displacement: float
    gust: Gust | None
    angles: Angles
    permissible: float | None  # None if her deck edge is unknown


@dataclass(frozen=True)
class BerthConnectedReport:
    clause: str  # of the permissible heel
    pressure: float
    from_waterline: bool
    by_formula: bool
    standing: float  # a person's centre, above the deck
    has_stores: bool
    cases: dict[str, Moored]
    tables: dict[str, tuple[Moored, ...]]  # by regime; the angles are the least of her trims
