"""What the pages print for 1.6.4: fire monitors."""

from dataclasses import dataclass


@dataclass(frozen=True)
class MonitorMoment:
    """Of all her monitors and thrusters together, at one waterline."""

    displacement: float
    draught: float
    moment: float  # kN·m
    lever: float


@dataclass(frozen=True)
class FireMonitorsReport:
    clause: str
    greatest_heel: float
    by_draught: tuple[MonitorMoment, ...]
    by_case: dict[str, MonitorMoment]  # of those at sea
