"""What the pages print for 4.1 of 2018: floating cranes and crane ships."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class CraneWind:
    """In one loading case. The levers are above the waterline."""

    state: str  # working, under-way or idle
    pressure: float  # kPa
    steady_area: float
    steady_lever: float
    squall_area: float
    squall_lever: float
    g: float
    critical_g: float
    squall: bool  # whether the moment is M'v, for a hull of a ship's form
    moment: float | None  # kN·m; None if her windage is not all known
    roll: float | None  # None if it is not given
    size: float = 0.0  # √(CB·B·d), m
    p: float = 0.0
    factors: tuple[float, float, float] = (0.0, 0.0, 0.0)  # C·f1, f2 and f3
    initial_heel: float | None = None  # θ0, to the side on which it is greater
    wind_heel: float | None = None  # θs, the larger of the two if there are two moments
    squall_too: float | None = None  # M'v, for a pontoon that is held to both


@dataclass(frozen=True)
class CraneSwing:
    """A construction of Appendix 2, without damping. Heels are positive the way she swings."""

    case: str
    curve: tuple[tuple[float, float], ...]  # heel and lever
    start: float
    end: float
    lever: float  # that capsizes or floods her
    wind_lever: float


@dataclass(frozen=True)
class FloatingCraneReport:
    working_pressure: float  # kPa
    wave_height: float  # of 3 % exceedance, at work
    under_way_pressure: float | None  # None if she sails under section 2
    idle_pressure: float
    least_height: float  # of an opening
    heavy_share: float  # of her displacement, beyond which a load's own swing counts
    by_case: dict[str, CraneWind]
    under_way_wave: float | None = None  # None if her certificate or her region gives it
    passage_wave: float | None = None
    swings: dict[str, CraneSwing] = field(default_factory=dict)  # the worst, by state
    load_areas: tuple[tuple[float, float], ...] = ()  # mass and k·A, if her file gives no area
