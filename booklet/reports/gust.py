"""The gust of 4.3.3, for the pages of a dock or a berth-connected ship."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Zone:
    bottom: float  # above the waterline
    factor: float
    area: float
    lever: float


@dataclass(frozen=True)
class Gust:
    pressure: float  # Pa
    zoned: bool  # if not, it has one zone, of any height
    zones: tuple[Zone, ...]
    steady: float  # kN·m: the sum of p·n·A·z / 1000
    moment: float  # kN·m: twice that
    lever: float  # m, of `moment`
