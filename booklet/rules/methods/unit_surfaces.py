"""1.4.6 of the rules for drilling units: free surfaces, about any axis of inclination."""

import math
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from booklet.geometry.cutting import Array
from booklet.geometry.solid import UP
from booklet.rules.methods.free_surfaces import (
    ALWAYS_COUNTED,
    NOMINALLY_FULL,
    Correction,
    Liquids,
    Surface,
)
from booklet.statics.form import SIGN, Side
from booklet.statics.spaces import FILM, AnySpace, Sounding, Space
from booklet.vessel.model import KeyPath, Vessel
from booklet.vessel.schema import Tank, VesselFile

BOOK, SHIP_SHAPED = "rs-modu-2022", "ship-shaped-unit"
HALF, HEEL = 0.5, 15.0  # 1.4.6.1: the filling, and the degrees at which tanks are compared
SMALL, ALL_SMALL = 0.02, 0.05  # m, of the least displacement, 1.4.6.2
TOGETHER = 2  # tanks of one liquid that are taken to be worked at once
AZIMUTHS = np.arange(0.0, 360.0, 5.0)


@lru_cache(maxsize=4096)
def _tensor(space: Space, filling: float) -> Array:
    """The surface's second moments in x and y."""
    height = space.solid.low[2] + space.filled(filling).level
    return np.asarray(space.solid.cut(UP, height).area_tensor[0, :2, :2] * space.permeability)


def inertia(space: Space, filling: float, azimuth: float | None) -> float:
    """m⁴, for an inclination toward the azimuth; with none, the greatest toward any."""
    if azimuth is None:
        return float(np.linalg.eigvalsh(_tensor(space, filling))[-1])
    toward = np.array([math.cos(math.radians(azimuth)), math.sin(math.radians(azimuth))])
    return float(toward @ _tensor(space, filling) @ toward)


@lru_cache(maxsize=512)
def _shifts_at_15(space: Space) -> Array:
    heels = np.full(len(AZIMUTHS), HEEL)
    return np.asarray(space.heeled(np.array([HALF]), heels, AZIMUTHS)[0][0])


@dataclass(frozen=True)
class TurnedSurface(Surface):
    """Its `starboard` is toward the azimuth."""

    azimuth: float

    def heeling_moments(self, side: Side, heels: Array) -> tuple[Array, Array]:
        if not (self.shifts and self.filling and isinstance(self.space, Space)):
            return super().heeling_moments(side, heels)
        azimuth = self.azimuth + 90 * (SIGN[side] - 1)
        shift, slope, _ = self.space.heeled(np.array([self.filling]), heels, azimuth)
        return self.tank.density * shift[0], self.tank.density * slope[0]


class UnitCorrection(Correction):
    """As it stands, each tank counts about its own worst axis, so one corrected KG is safe for
    every azimuth. `toward` gives the correction for one."""

    def __init__(self, whole: Correction, toward: Callable[[float], Correction]) -> None:
        super().__init__(whole._groups, whole._given)
        self._toward = toward
        self._turned: dict[float, Correction] = {}

    def toward(self, azimuth: float) -> Correction:
        if azimuth not in self._turned:
            self._turned[azimuth] = self._toward(azimuth)
        return self._turned[azimuth]


def toward(correction: Correction, azimuth: float) -> Correction:
    """A moment that is only given as a figure is the same about every axis."""
    return correction.toward(azimuth) if isinstance(correction, UnitCorrection) else correction


class UnitLiquids(Liquids):
    def __init__(self, file: VesselFile, spaces: Mapping[str, AnySpace], light: float) -> None:
        super().__init__(file, spaces, light)
        # A ship's form leaves no doubt of her weak axis.
        self._azimuth = 90.0 if SHIP_SHAPED in file.ship.types else None
        self._as_ship = Liquids(file, spaces, light) if len(file.books) > 1 else None

    def toward(self, azimuth: float) -> "UnitLiquids":
        turned = UnitLiquids(self._file, self._spaces, self._light)
        turned._azimuth = azimuth
        # These are the same about every axis, and slow to find.
        turned._as_ship, turned.ignored = self._as_ship, self.ignored
        return turned

    def _surface(self, key: str, filling: float) -> Surface:
        tank, space = self._tanks[key], self._spaces[key]
        if not isinstance(space, Space):  # only of a ship-shaped unit
            return Surface(
                tank, space, tank.density * space.filled(filling).inertia, filling, False
            )
        moment = tank.density * inertia(space, filling, self._azimuth)
        azimuth = 90.0 if self._azimuth is None else self._azimuth
        return TurnedSurface(tank, space, moment, filling, self._shifts, azimuth)

    def at_worst_level(self, key: str) -> Surface:
        """Half full, as 1.4.6.1 has it; or as Part IV has it, if she is held to that too."""
        as_ship = self._as_ship.at_worst_level(key) if self._as_ship else None
        return _larger(self._surface(key, HALF), as_ship)

    def as_filled(self, key: str, filling: float) -> Surface | None:
        """Half full, unless the surface that it really has is larger."""
        if not 0 < filling < NOMINALLY_FULL - 1e-12 or key in self.ignored:
            return super().as_filled(key, filling)
        return _larger(self._surface(key, HALF), self._surface(key, filling))

    def inertias(self, key: str, levels: Sequence[Sounding]) -> list[float]:
        """Of its surface at each, about the axis for which it counts."""
        space = self._spaces[key]
        if self._azimuth is not None or not isinstance(space, Space):
            return [each.inertia for each in levels]
        heights = space.solid.low[2] + np.clip([each.level for each in levels], FILM, space.height)
        tensors = space.solid.cut(UP, heights).area_tensor[:, :2, :2] * space.permeability
        return [float(each) for each in np.linalg.eigvalsh(tensors)[:, -1]]

    def shift_at_15(self, key: str) -> float:
        """δM15 over g, in t·m. A table does not give it, so its inertia stands in."""
        tank, space = self._tanks[key], self._spaces[key]
        if not isinstance(space, Space):
            return self._surface(key, HALF).moment * math.sin(math.radians(HEEL))
        shifts = tank.density * _shifts_at_15(space)
        if self._azimuth is None:
            return float(shifts.max())
        return float(np.interp(self._azimuth, AZIMUTHS, shifts, period=360.0))

    @cached_property
    def ignored(self) -> frozenset[str]:
        """1.4.6.2: the smallest tanks, as many as meet both of its conditions about any axis. The
        light ship stands in for the least displacement, on the safe side."""
        if not self._file.free_surfaces.ignore_small:
            return frozenset()
        named = self._file.free_surfaces.combination or ()
        moments = {
            key: tank.density * float(_shifts_at_15(space).max())
            for key, tank in self._tanks.items()
            if isinstance(space := self._spaces[key], Space)
            and tank.content not in ALWAYS_COUNTED
            and key not in named
            and (self._as_ship is None or key in self._as_ship.ignored)
        }
        left, small = ALL_SMALL * self._light, set()
        for key in sorted(moments, key=lambda key: (round(moments[key], 6), key)):
            left -= moments[key]
            if left >= 0 and moments[key] <= SMALL * self._light:
                small.add(key)
        return frozenset(small)

    def worked(self, tank: Tank) -> bool:
        """A unit trims and changes her draught with ballast."""
        return tank.variable or (tank.content == "ballast" and tank.filling is None)

    @cached_property
    def _candidates(self) -> dict[str, list[list[Surface]]]:
        """Of each liquid, the two tanks with the largest δM15: she has no one pair of sides."""
        if self._file.free_surfaces.combination is not None:
            return {}
        by_content: dict[str, list[str]] = {}
        for key in sorted(self._tanks, key=lambda key: (-round(self.shift_at_15(key), 6), key)):
            tank = self._tanks[key]
            if self.worked(tank) and tank.content not in ALWAYS_COUNTED and key not in self.ignored:
                by_content.setdefault(tank.content, []).append(key)
        as_ship = self._as_ship._candidates if self._as_ship else {}
        return {
            content: [[*map(self.at_worst_level, keys[:TOGETHER])], *as_ship.get(content, ())]
            for content, keys in by_content.items()
        }

    def correction(
        self,
        fillings: Mapping[str, float],
        given: float,
        *,
        design: bool,
        worst: Collection[str] = (),
    ) -> UnitCorrection:
        def of(liquids: Liquids) -> Correction:
            return Liquids.correction(liquids, fillings, given, design=design, worst=worst)

        return UnitCorrection(of(self), lambda azimuth: of(self.toward(azimuth)))


def _larger(first: Surface, second: Surface | None) -> Surface:
    return second if second and second.moment > first.moment * (1 + 1e-9) else first


def liquids_of(vessel: Vessel, spaces: Mapping[str, AnySpace], light: float) -> Liquids:
    file = vessel.file
    if BOOK not in file.books:
        return Liquids(file, spaces, light)
    # A calibration table knows only the axis along her, so the shape beside it gives the surface.
    drawn = {
        tank.key: Space(vessel.tanks[tank.key], tank.permeability)
        for tank in file.tanks
        if tank.key in vessel.tanks and not isinstance(spaces[tank.key], Space)
    }
    return UnitLiquids(
        file, spaces if SHIP_SHAPED in file.ship.types else {**spaces, **drawn}, light
    )


def undrawn_tanks(vessel: Vessel) -> Iterator[tuple[KeyPath, str]]:
    """The faults of tanks whose surface is not known about every axis."""
    if SHIP_SHAPED in vessel.file.ship.types:
        return
    for index, tank in enumerate(vessel.file.tanks):
        if tank.key not in vessel.tanks:
            yield (
                ("tanks", index),
                "its table gives the free surface about one axis, and 1.4.6.1 needs it about "
                "every axis: add its shape",
            )
