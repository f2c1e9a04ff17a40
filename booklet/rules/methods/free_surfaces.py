"""1.4.7: the effect of liquids on GM and on the righting levers."""

import math
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from booklet.geometry.cutting import Array
from booklet.rules.methods.editions import only_since_2024
from booklet.statics.curve import Curve
from booklet.statics.form import SIDES, SIGN, Side
from booklet.statics.spaces import AnySpace, Space, pairs
from booklet.vessel.schema import Tank, VesselFile

NOMINALLY_FULL = 0.98  # 1.4.7.1
CARGO_HEEL = 5.0  # degrees, 1.4.7.1
SMALL = 0.01  # m, of the least displacement, (1.4.7.7-1)
ALWAYS_COUNTED = ("anti-heeling", "anti-roll")  # 1.4.7.3
FILLINGS = (*(step / 20 for step in range(1, 20)), NOMINALLY_FULL)
PROBES = np.array([2.0, 10.0, 30.0, 60.0, 85.0])  # heels at which two sides are compared
SHIFT_TOLERANCE = 1e-3  # of the moment by inertia at 90°, in Curve.sampled


@dataclass(frozen=True)
class Surface:
    """The free surface of one tank, as it counts."""

    tank: Tank
    space: AnySpace
    moment: float  # t·m: density times inertia (1.4.7.5.1)
    filling: float | None  # None: whichever level is the worst (1.4.7.2)
    shifts: bool  # for GZ: its real shift, and not moment · sin θ

    def heeling_moments(self, side: Side, heels: Array) -> tuple[Array, Array]:
        """t·m toward that side, and their slopes per degree (1.4.7.5.2)."""
        if not (self.shifts and isinstance(self.space, Space)):
            angles = np.radians(heels)
            return self.moment * np.sin(angles), np.radians(self.moment * np.cos(angles))
        return real_shift(self.tank, self.space, self.filling, side, heels)


def real_shift(
    tank: Tank, space: Space, filling: float | None, side: Side, heels: Array
) -> tuple[Array, Array]:
    """1.4.7.5.2.1. With no filling given, the largest at any filling, heel by heel."""
    widest = min(max(space.widest.volume / space.capacity, 0.01), 0.99)
    fillings = [*FILLINGS, widest] if filling is None else [filling]
    shift, slope, _ = space.heeled(np.array(fillings), SIGN[side] * heels)
    return _largest(tank.density * SIGN[side] * shift, tank.density * slope)


def _largest(values: Array, slopes: Array) -> tuple[Array, Array]:
    """Of several curves, heel by heel. Upright they all meet, and the steepest is the largest."""
    best = np.argmax(values + 1e-3 * slopes, axis=0), np.arange(values.shape[1])
    return values[best], slopes[best]


class Correction:
    """The free surfaces of one loading case. Each group has alternatives, of which the largest
    counts: the design combination of one content, or its tanks that are really slack."""

    def __init__(self, groups: Iterable[list[list[Surface]]] = (), given: float = 0.0) -> None:
        self._groups = list(groups)
        self._given = given
        self.surfaces = [surface for group in self._groups for surface in max(group, key=_moment)]
        self.moment = given + _moment(self.surfaces)
        self.shifts = any(s.shifts for group in self._groups for choice in group for s in choice)
        self._curves: dict[Side, Curve] = {}

    @cached_property
    def symmetric(self) -> bool:
        """Whether the liquids shift alike toward both sides."""
        if not self.shifts:
            return True
        starboard, port = (self._moments(side, PROBES)[0] for side in SIDES)
        return bool(np.allclose(starboard, port, rtol=1e-6, atol=1e-6))

    def shifted(self, curve: Curve, side: Side, displacement: float) -> Curve:
        """The corrected curve, where any liquid counts by its real shift."""
        if side not in self._curves:
            tolerance = max(SHIFT_TOLERANCE * self.moment / 10, 1e-6 * displacement)
            self._curves[side] = Curve.sampled(lambda heels: self._moments(side, heels), tolerance)
        return curve.less(self._curves[side], 1 / displacement).less_sine(
            self._given / displacement
        )

    def _moments(self, side: Side, heels: Array) -> tuple[Array, Array]:
        moments = np.zeros((2, len(heels)))
        for group in self._groups:
            choices = np.zeros((2, len(group), len(heels)))
            for number, choice in enumerate(group):
                for surface in choice:
                    choices[:, number] += surface.heeling_moments(side, heels)
            moments += _largest(*choices)
        return moments[0], moments[1]


def _moment(surfaces: Iterable[Surface]) -> float:
    return sum(surface.moment for surface in surfaces)


class Liquids:
    """A ship's tanks under 1.4.7."""

    def __init__(self, file: VesselFile, spaces: Mapping[str, AnySpace], light: float) -> None:
        self._file, self._spaces, self._light = file, spaces, light
        self._tanks = {tank.key: tank for tank in file.tanks}
        self._shifts = file.free_surfaces.method == "shift"

    def at_worst_level(self, key: str) -> Surface:
        tank, space = self._tanks[key], self._spaces[key]
        return Surface(tank, space, tank.density * space.widest.inertia, None, self._shifts)

    def as_filled(self, key: str, filling: float) -> Surface | None:
        """1.4.7.1."""
        tank, space = self._tanks[key], self._spaces[key]
        if filling <= 0 or key in self.ignored:
            return None
        if filling < NOMINALLY_FULL - 1e-12:
            moment = tank.density * space.filled(filling).inertia
            return Surface(tank, space, moment, filling, self._shifts)
        if tank.content != "cargo":
            return None
        if not isinstance(space, Space):  # upright, its surface is no smaller than at 5°
            moment = tank.density * space.filled(NOMINALLY_FULL).inertia
            return Surface(tank, space, moment, NOMINALLY_FULL, shifts=False)
        heels = np.array([CARGO_HEEL, -CARGO_HEEL])
        inertia = float(space.heeled(np.array([NOMINALLY_FULL]), heels)[2].max())
        return Surface(tank, space, tank.density * inertia, NOMINALLY_FULL, shifts=True)

    def worked(self, tank: Tank) -> bool:
        return tank.variable

    def shift_at_30(self, key: str) -> float:
        """ΔM30 of 1.4.7.7, at the worst filling and toward the worse side. A calibration table
        does not give it, so such a tank is never left out."""
        tank, space, heel = self._tanks[key], self._spaces[key], np.array([30.0])
        if not isinstance(space, Space):
            return math.inf
        return max(float(real_shift(tank, space, None, side, heel)[0][0]) for side in SIDES)

    @cached_property
    def ignored(self) -> frozenset[str]:
        """1.4.7.7: the smallest tanks, as many as together meet the condition; since 2024, each
        that meets it. The light ship stands in for the least displacement, on the safe side."""
        if not self._file.free_surfaces.ignore_small:
            return frozenset()
        named = self._file.free_surfaces.combination or ()
        moments = {
            key: self.shift_at_30(key)
            for key, tank in self._tanks.items()
            if tank.content not in ALWAYS_COUNTED and key not in named
        }
        left = SMALL * self._light
        if only_since_2024(self._file):
            return frozenset(key for key, moment in moments.items() if moment < left)
        small = set()
        for key in sorted(moments, key=lambda key: (round(moments[key], 6), key)):
            left -= moments[key]
            if left > 0:
                small.add(key)
        return frozenset(small)

    @cached_property
    def combination(self) -> list[Surface]:
        """1.4.7.3: for each content, the tank or mirrored pair with the largest moment."""
        named = self._file.free_surfaces.combination
        chosen = {key for key, tank in self._tanks.items() if tank.content in ALWAYS_COUNTED}
        chosen |= set(named or ())
        for candidates in self._candidates.values():
            largest = max(candidates, key=lambda surfaces: round(_moment(surfaces), 6))
            chosen |= {surface.tank.key for surface in largest}
        return [self.at_worst_level(key) for key in self._tanks if key in chosen]

    @cached_property
    def _candidates(self) -> dict[str, list[list[Surface]]]:
        """By content, each tank or mirrored pair from which the combination is chosen."""
        if self._file.free_surfaces.combination is not None:
            return {}
        by_content: dict[str, dict[str, AnySpace]] = {}
        for key, tank in self._tanks.items():
            if tank.variable and tank.content not in ALWAYS_COUNTED and key not in self.ignored:
                by_content.setdefault(tank.content, {})[key] = self._spaces[key]
        return {
            content: [[*map(self.at_worst_level, keys)] for keys in pairs(spaces)]
            for content, spaces in by_content.items()
        }

    def of_densities(self, densities: Mapping[str, float]) -> "Liquids":
        """The same tanks, some with other liquids in them."""
        if not densities:
            return self
        tanks = tuple(
            tank.model_copy(update={"density": densities.get(tank.key, tank.density)})
            for tank in self._file.tanks
        )
        return type(self)(self._file.model_copy(update={"tanks": tanks}), self._spaces, self._light)

    def without(self, keys: Collection[str]) -> "Liquids":
        """As if she did not have these tanks."""
        if not keys:
            return self
        tanks = tuple(tank for tank in self._file.tanks if tank.key not in keys)
        return type(self)(self._file.model_copy(update={"tanks": tanks}), self._spaces, self._light)

    def correction(
        self,
        fillings: Mapping[str, float],
        given: float,
        *,
        design: bool,
        worst: Collection[str] = (),
    ) -> Correction:
        """`given` is the items' own moment. Without `design`, every tank counts as it is filled.
        Each of `worst` counts once, with its largest surface."""
        combination = (
            [each for each in self.combination if each.tank.key not in worst] if design else []
        )
        named = {surface.tank.key for surface in combination}
        slack = [
            self.as_filled(key, filling) for key, filling in fillings.items() if key not in worst
        ]
        worked: dict[str, list[list[Surface]]] = {}
        for surface in combination:
            worked.setdefault(surface.tank.content, [[], []])[0].append(surface)
        if design and self._shifts:  # the widest tank may be too shallow to shift the most
            for content, candidates in self._candidates.items():
                worked.setdefault(content, [[], []]).extend(
                    each for each in candidates if each[0].tank.key not in {*named, *worst}
                )
        fixed = [[[self.at_worst_level(key)]] for key in dict.fromkeys(worst)]
        for actual in filter(None, slack):
            tank = actual.tank
            full_cargo = tank.content == "cargo" and actual.filling == NOMINALLY_FULL
            if tank.key in named or (self.worked(tank) and not full_cargo):
                worked.setdefault(tank.content, [[], []])[1].append(actual)
            else:
                fixed.append([[actual]])
        return Correction([*worked.values(), *fixed], given)
