"""A unit's free surfaces as they count under 1.4.6, each about its own worst axis."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class CountedTank:
    worked: bool  # so that it competes with the design combination of its liquid
    half_inertia: float  # m⁴, half full
    shift_at_15: float  # δM15 over g, t·m
    inertias: tuple[float, ...]  # at each row of its table, and never less than half full


@dataclass(frozen=True)
class ManualReport:
    tanks: Mapping[str, CountedTank]
