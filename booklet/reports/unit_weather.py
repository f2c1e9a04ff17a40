"""What the pages print of a unit's wind, mooring and ice."""

from dataclasses import dataclass
from typing import Literal

from booklet.reports.plane import Ring
from booklet.text import Phrase, Text


@dataclass(frozen=True)
class DesignWind:
    speed: float
    basis: Literal["given", "sheltered", "open", "survival", "appendix"]


@dataclass(frozen=True)
class MemberRow:
    """Upright. `force` is the wind's pressure times the area and the four factors."""

    name: Text
    area: float
    filling: float
    shielding: float
    shape: float
    growth: float  # C_H: the mean over its zones
    height: float  # of its centre of pressure, above the water
    force: float


@dataclass(frozen=True)
class Blow:
    """At one draught and azimuth. The single figures are for the upright unit."""

    draught: float
    displacement: float
    azimuth: float
    area: float
    force: float
    height: float
    depth: float  # at which the wind is resisted
    added: float  # by the current and by drifting ice
    moments: tuple[float, ...]  # at the report's angles
    known: bool  # whether the file has all that they need


@dataclass(frozen=True)
class IceRow:
    name: Phrase
    area: float
    load: float  # t/m²
    mass: float
    centre: tuple[float, float, float]


@dataclass(frozen=True)
class ModeWeather:
    regime: str
    title: Phrase
    mode: str
    wind: DesignWind
    source: Text | None
    pressure: float  # Pa
    wave_height: float | None
    wave_period: float | None
    held: bool
    members: tuple[MemberRow, ...]  # none with model tests
    summed: Blow  # that they add up to, at the draught of the rose and the ice
    rose: tuple[Blow, ...]
    by_draught: tuple[Blow, ...]  # each toward its worst azimuth
    iced_by_draught: tuple[Blow, ...]
    ice: tuple[IceRow, ...]


@dataclass(frozen=True)
class Silhouette:
    """An area that is given by its centre has no outlines."""

    profile: tuple[Ring, ...]
    section: tuple[Ring, ...]
    centre: tuple[float, float, float]
    lattice: bool
    of_hull: bool


@dataclass(frozen=True)
class UnitWeatherReport:
    angles: tuple[float, ...]
    modes: tuple[ModeWeather, ...]
    silhouettes: tuple[Silhouette, ...]
    small_parts: tuple[float, float]  # the share added to the force, and to its moment
    iced_parts: tuple[float, float] | None
    pull: float  # t: the vertical force of the mooring
