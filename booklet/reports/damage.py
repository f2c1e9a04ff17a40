"""What RD 31.60.27-85 puts on its pages, and how its graphs are read."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass

from booklet.reports.plane import Ring
from booklet.statics.hydrostatics import Hydrostatics
from booklet.text import Phrase

Keys = tuple[str, ...]
Values = tuple[float | None, ...]

HEELS = tuple(range(0, 61, 2))  # of a universal diagram


@dataclass(frozen=True)
class Band:
    """A permeability, with its error."""

    least: float
    mean: float
    greatest: float


@dataclass(frozen=True)
class TabulatedCargo:
    kind: str
    title: Phrase
    stowage_factors: tuple[float, ...]  # one, or the ends of a range
    permeabilities: tuple[float, ...]


@dataclass(frozen=True)
class CompulsoryFlooding:
    flood: Keys
    permeabilities: dict[str, float]
    tanks: Keys
    least_gm: Values  # at each waterline; None where no GM is enough


@dataclass(frozen=True)
class CompulsoryReport:
    waterlines: tuple[Hydrostatics, ...]
    floodings: tuple[CompulsoryFlooding, ...]


@dataclass(frozen=True)
class Curves:
    """At one permeability. None: there is no safe state."""

    permeability: float | None  # None: no cargo space is flooded
    deepest: Values  # by trim: the draught before damage that keeps her deck dry
    least_gm: Values  # by draught: before damage, at any of her trims
    levers: tuple[Values | None, ...] = ()  # by draught: after damage, with no reserve


@dataclass(frozen=True)
class Family:
    """The curves of one kind of breach, by rising permeability."""

    curves: tuple[Curves, ...]
    tank_sets: tuple[Keys, ...] = ()  # any of which may be breached too
    moment: float = 0.0  # m⁴: the largest M_y of a set, for which the levers are

    def least_gm(self, draughts: Sequence[float], draught: float, permeability: float) -> float:
        """Infinite where none is enough, and beyond the graph."""
        found = [between(draughts, each.least_gm, draught) for each in self.curves]
        value = self._at(found, permeability)
        return math.inf if value is None else value

    def deepest(self, trims: Sequence[float], trim: float, permeability: float) -> float:
        """Nothing where no draught is safe, and beyond the graph."""
        found = [between(trims, each.deepest, trim) for each in self.curves]
        return self._at(found, permeability) or 0.0

    def levers(self, draughts: Sequence[float], draught: float, permeability: float) -> Values:
        def at(curves: Curves, heel: int) -> float | None:
            levers = [own[heel] if own else None for own in curves.levers]
            return between(draughts, levers, draught)

        return tuple(
            self._at([at(each, heel) for each in self.curves], permeability)
            for heel in range(len(HEELS))
        )

    def _at(self, values: Sequence[float | None], permeability: float) -> float | None:
        """Below the lowest permeability, its curve holds."""
        places = [each.permeability for each in self.curves if each.permeability]
        return between(places, values, max(permeability, places[0])) if places else values[0]


def between(places: Sequence[float], values: Sequence[float | None], at: float) -> float | None:
    """On the straight line between two points of a graph. None beyond it, and in a gap."""
    if not places[0] - 1e-9 <= at <= places[-1] + 1e-9:
        return None
    after = min(bisect_left(places, at - 1e-9), len(places) - 1)
    if abs(places[after] - at) <= 1e-9:
        return values[after]
    one, other = values[after - 1], values[after]
    if one is None or other is None:
        return None
    return one + (other - one) * (at - places[after - 1]) / (places[after] - places[after - 1])


@dataclass(frozen=True)
class Graphs:
    """Of one compartment, or of an adjacent pair."""

    compartments: Keys
    alone: Family
    with_tanks: Family | None
    always_afloat: bool  # at every draught, trim and permeability: it needs no graph of buoyancy
    always_stable: bool  # likewise, if she is stable before damage
    lost: bool  # in every state

    @property
    def worst(self) -> Family:
        return self.with_tanks or self.alone


@dataclass(frozen=True)
class Space:
    """A line in the table of a compartment."""

    id: str
    volume: float  # of the water that it takes
    x: float
    z: float
    moment: float  # M_y, m⁴


@dataclass(frozen=True)
class CompartmentReport:
    own: Space  # moulded
    permeability: float  # with no cargo in it
    holds: dict[str, float]  # the volume of each that lies in it
    tanks: tuple[Space, ...]  # within it, or nearest to it
    within: Keys  # the tanks that are always breached with it
    profile: tuple[Ring, ...]
    plan: tuple[Ring, ...]


@dataclass(frozen=True)
class BallastingFactor:
    """t·m."""

    tank: str
    draught: float
    half_full: float
    full: float
    volume: float
    moment: float  # M_y, m⁴


@dataclass(frozen=True)
class Righting:
    """The worked example of taking ballast."""

    factor: BallastingFactor
    reserve_gained: float
    lever_gained: float
    levers: Values
    heel: float | None


@dataclass(frozen=True)
class Example:
    """One case and one breach, read from the graphs. Triples go with the band."""

    case: str
    compartments: Keys
    tanks: Keys
    band: Band
    deepest: tuple[float, ...]
    least_gm: Values
    intact_gm: float
    reserves: Values
    universal: Values  # at each of HEELS, with no reserve
    levers: Values  # with hers
    heel: float | None
    righting: Righting | None


@dataclass(frozen=True)
class DamageInformation:
    draughts: tuple[float, ...]  # moulded
    trims: tuple[float, ...]
    grid: tuple[tuple[Hydrostatics, ...], ...]  # by trim and draught, and one draught beyond
    intact_gm: tuple[float, ...]  # by draught: the least that Part IV allows
    compartments: tuple[CompartmentReport, ...]
    graphs: tuple[Graphs, ...]
    singles: Family | None  # the envelope of those that are not always lost
    pairs: Family | None
    factors: tuple[BallastingFactor, ...]  # by draught
    deck: Ring  # x and z of the bulkhead deck
    cargoes: tuple[TabulatedCargo, ...]
    errors: Ring  # of the permeability, against it
    example: Example | None
    filled_in: Keys  # the cases on the board: at departure, and on arrival
    booklet: str | None  # the number of her stability booklet
