"""What the pages print for Appendix 3, section 1: anchor handling."""

from dataclasses import dataclass

from booklet.text import Text


@dataclass(frozen=True)
class WirePull:
    """In one case. Forces are in tonnes, and angles in degrees."""

    pins: Text
    tension: float
    angle: float
    dip: float
    vertical: float
    moment: float
    # Before the wire is loaded: what the tables of tension are entered with.
    draught: float
    trim: float
    kg: float  # corrected


@dataclass(frozen=True)
class PinsRow:
    key: str
    name: Text
    x: float
    y: float
    z: float
    from_stern: float
    above_thrust: float
    greatest_tension: float


@dataclass(frozen=True)
class Tensions:
    """Permissible at one waterline, which is hers before the wire is loaded."""

    draught: float
    trim: float
    displacement: float
    kg: float | None  # corrected, at most. None if no KG meets her other criteria
    by_pins: dict[str, tuple[float, ...]]  # at each of the report's angles, rounded down
    off_limits: bool = False  # beyond her own limits of draught or trim: only a neighbour


@dataclass(frozen=True)
class AnchorHandlingReport:
    clause: str
    of_the_code: bool  # the criteria are the IS Code's alone
    design_tension: float
    least_freeboard: float
    pins: tuple[PinsRow, ...]
    angles: tuple[float, ...]
    decimals: int  # of a tension
    caution: float  # degrees: the breadth of the cautionary zone
    tensions: tuple[Tensions, ...]
    by_case: dict[str, WirePull]
