"""What the pages print for 4.1 of 2018: floating cranes and crane ships."""

from dataclasses import dataclass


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


@dataclass(frozen=True)
class FloatingCraneReport:
    working_pressure: float  # kPa
    wave_height: float  # of 3 % exceedance, at work
    under_way_pressure: float | None  # None if she sails under section 2
    idle_pressure: float
    least_height: float  # of an opening
    heavy_share: float  # of her displacement, beyond which a load's own swing counts
    by_case: dict[str, CraneWind]
