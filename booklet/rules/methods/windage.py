"""1.4.6: the windage area and its lever."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from booklet.statics.hydrostatics import Waterline
from booklet.statics.windage import Lateral, above, below, visible, waterline_length
from booklet.vessel.approved.tabulated import Sheet, row_at
from booklet.vessel.schema import Item, VesselFile, WindagePart

# 1.4.6.1: added to the area and to its moment about the baseline, by the ice allowance.
ALLOWANCE = {"none": (0.05, 0.10), "half": (0.075, 0.15), "full": (0.10, 0.20)}
# 1.4.6.2: flow and filling factors, clear and iced.
FACTORS = {
    "solid": (1.0, 1.0),
    "round": (0.6, 0.6),
    "netted-rails": (0.6, 1.2),
    "rails": (0.2, 0.8),
    "lattice": (0.5, 1.0),
}
CONTINUOUS = ("solid", "round")
SHROUD_RATIOS = (3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14)
RIGGING = (
    (0.14, 0.18, 0.23, 0.27, 0.31, 0.35, 0.40, 0.44, 0.48, 0.52, 0.57, 0.61),
    (0.27, 0.34, 0.44, 0.51, 0.59, 0.66, 0.76, 0.84, 0.91, 1.00, 1.00, 1.00),
)


@dataclass(frozen=True)
class Windage:
    area: float
    centre: float  # above the baseline
    underwater_centre: float

    @property
    def lever(self) -> float:
        """1.4.6.3."""
        return self.centre - self.underwater_centre


def factor(part: WindagePart, *, iced: bool) -> float:
    if part.shroud_ratio is not None and part.surface == "rigging":
        return float(np.interp(part.shroud_ratio, SHROUD_RATIOS, RIGGING[iced]))
    return FACTORS[part.surface][iced]


def _stows(cargo: Sequence[Item]) -> list[BaseGeometry]:
    return [shapely.Polygon(item.outline) for item in cargo if item.outline]


class Sail:
    """All that the wind meets. `least` is the waterline at which the allowance is fixed. An
    approved `table` stands for everything but that allowance and the deck cargo."""

    def __init__(
        self, file: VesselFile, profile: BaseGeometry, least: Waterline, table: Sheet | None
    ) -> None:
        self._file, self._profile, self.least, self._table = file, profile, least, table
        self._layers = lru_cache(maxsize=32)(self._layered)
        continuous = [part for part in file.windage if part.surface in CONTINUOUS]
        self._continuous = self._surfaces(continuous, (), least, iced=False)

    def _surfaces(
        self,
        parts: Sequence[WindagePart],
        cargo: Sequence[Item],
        waterline: Waterline,
        *,
        iced: bool,
    ) -> Lateral:
        if row := self._tabulated(waterline):
            ship = Lateral.at(row["windage_area"], row["windage_centre_x"], row["windage_centre_z"])
            stows = shapely.union_all(_stows(cargo))
            return ship + above([(stows - self._profile, 1.0)], waterline)
        layers, given = self._layers(tuple(parts), tuple(cargo), iced)
        return above(layers, waterline) + given

    def _layered(
        self, parts: Sequence[WindagePart], cargo: Sequence[Item], iced: bool
    ) -> tuple[list[tuple[BaseGeometry, float]], Lateral]:
        """Those that have an outline, and the sum of the rest: the same at every waterline."""
        layers = [(figure, 1.0) for figure in (self._profile, *_stows(cargo))]
        given = Lateral()
        for part in parts:
            share = factor(part, iced=iced)
            if part.outline:
                layers.append((shapely.Polygon(part.outline), share))
            elif part.area is not None and part.x is not None and part.z is not None:
                given += Lateral.at(part.area * share, part.x, part.z)
        return visible(layers), given

    def _tabulated(self, waterline: Waterline) -> dict[str, float]:
        """Empty with no table, or beyond it."""
        row = self._table and row_at(self._table, "draught", waterline.draught)
        return {name: float(value) for name, value in (row or {}).items()}

    def waterline_length(self, waterline: Waterline) -> float:
        """0 if it is not known."""
        tabulated = self._tabulated(waterline).get("waterline_length")
        return tabulated or waterline_length(self._profile, waterline)

    def allowance(self, *, iced: bool) -> Lateral:
        """1.4.6.1: for rails, spars and small objects; the same in every loading case."""
        if not self._file.windage_allowance:
            return Lateral()
        of_area, of_moment = ALLOWANCE[self._file.ship.icing if iced else "none"]
        solid = self._continuous
        return Lateral(of_area * solid.area, of_area * solid.moment_x, of_moment * solid.moment_z)

    def lateral(self, waterline: Waterline, cargo: Sequence[Item], *, iced: bool) -> Lateral:
        surfaces = self._surfaces(self._file.windage, cargo, waterline, iced=iced)
        return surfaces + self.allowance(iced=iced)

    def windage(self, waterline: Waterline, cargo: Sequence[Item], *, iced: bool) -> Windage | None:
        """None beyond the approved table."""
        row = self._tabulated(waterline)
        if self._table and not row:
            return None
        lateral = self.lateral(waterline, cargo, iced=iced)
        centre = lateral.z if lateral.area else waterline.draught
        under = row["underwater_lateral_centre_z"] if row else below(self._profile, waterline).z
        return Windage(lateral.area, centre, under)
