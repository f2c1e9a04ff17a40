"""1.2.2: the design conditions of a unit, each a service with its own allowable KG."""

from dataclasses import dataclass

from booklet.reports.unit import State
from booklet.rules.service import Service
from booklet.vessel.kinds.unit import Seaway


@dataclass(frozen=True, eq=False, kw_only=True)
class Mode(Service):
    state: State
    seaway: Seaway
    lowered: float = 0.0  # m by which her legs and spud cans are below their highest position
