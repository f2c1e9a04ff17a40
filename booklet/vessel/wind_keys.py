"""The wind at the place where a dock or a berth-connected ship lies (4.3.3, 4.4)."""

from typing import Literal

from booklet.vessel.sections import Section

Region = Literal[2, 3, 4, 5, 6, 7]


class Stationed(Section):
    wind_regions: tuple[Region, ...] = ()
    """Where she may lie, by the rules' map of wind regions: the windiest counts, and its pressure
    grows with height. With none, 1700 Pa at every height."""
