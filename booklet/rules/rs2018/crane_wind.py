"""4.1.8.4 to 4.1.8.6, 4.1.9.2 and 4.1.10.2 of 2018: the wind's heeling moment on a crane."""

import math
from typing import NamedTuple

import numpy as np

from booklet.quantities import GRAVITY
from booklet.rules.rs2018.crane_windage import STEADY, ZonedWindage

WORKING_PRESSURE = {1: 0.02, 2: 0.03, 3: 0.05, 4: 0.09, 5: 0.15, 6: 0.23, 7: 0.35, 8: 0.50}  # kPa
WAVE_HEIGHT = {0: 0.0, 1: 0.25, 2: 0.75, 3: 1.25, 4: 2.0, 5: 3.5, 6: 6.0}  # m, Table 4.1.8.6-2
# Table 4.1.10.2, in kPa and m. It has no row for the river-sea areas, which take that of R2.
UNDER_WAY: dict[str | None, tuple[float, float | None]] = {
    "unrestricted": (1.40, 11.0),
    "R1": (1.00, 6.0),
    **dict.fromkeys(("R2", "R2-RSN", "R2-RSN(4,5)", "R3-RSN"), (0.80, 6.0)),
    "R3": (0.60, None),
}
IDLE_PRESSURE = 1.40  # kPa, 4.1.11.2

# Table 4.1.6.2.3-1: (KM − d)/√(CB·B·d), then P.
P = (
    (0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.2, 1.4, 1.6, 1.8, 2.0, 2.5, 3.0, 3.5, 4.0, 4.5),
    (
        *(1.89, 1.99, 2.07, 2.15, 2.23, 2.30, 2.37, 2.44, 2.56),
        *(2.67, 2.77, 2.87, 2.96, 3.17, 3.36, 3.52, 3.67, 3.82),
    ),
)
# Table 4.1.8.4-1: by P, and then by θ0.
F1_HEELS = (0, 2, 4, 6, 8, 10)
F1 = {
    2.0: (0.43, 0.44, 0.42, 0.36, 0.27, 0.18),
    2.2: (0.64, 0.67, 0.62, 0.47, 0.33, 0.22),
    2.4: (0.88, 0.96, 0.92, 0.58, 0.39, 0.26),
    2.6: (1.18, 1.28, 1.02, 0.69, 0.46, 0.31),
    2.8: (1.53, 1.68, 1.22, 0.80, 0.52, 0.35),
    3.0: (1.95, 2.06, 1.43, 0.91, 0.58, 0.39),
    3.2: (2.43, 2.48, 1.64, 1.02, 0.64, 0.43),
    3.4: (2.99, 2.89, 1.87, 1.13, 0.71, 0.48),
    3.6: (3.62, 3.30, 2.09, 1.24, 0.77, 0.52),
    3.8: (4.32, 3.71, 2.33, 1.35, 0.83, 0.56),
}
# Table 4.1.8.4-2: f2 and f3, by P².
F2_F3 = {
    **{4.0: (0.600, 0.027), 4.5: (0.625, 0.051), 5.0: (0.646, 0.073), 5.5: (0.663, 0.095)},
    **{6.0: (0.682, 0.115), 6.5: (0.693, 0.133), 7.0: (0.708, 0.152), 7.5: (0.720, 0.167)},
    **{8.0: (0.731, 0.185), 8.5: (0.741, 0.198), 9.0: (0.750, 0.214), 9.5: (0.759, 0.229)},
    **{10.0: (0.767, 0.243), 10.5: (0.774, 0.256), 11.0: (0.781, 0.269), 11.5: (0.787, 0.282)},
    **{12.0: (0.792, 0.295), 13.0: (0.803, 0.320), 14.0: (0.813, 0.344)},
}


class Drift(NamedTuple):
    """How her hull resists the wind at one waterline."""

    size: float  # √(CB·B·d), m
    p: float  # Table 4.1.6.2.3-1
    f1: tuple[float, ...]  # at each of F1_HEELS
    f2: float
    f3: float

    @classmethod
    def of(cls, section: float, km_above_water: float) -> "Drift":
        """`section` is CB·B·d. Beyond the ends of a table its last row is taken."""
        size = math.sqrt(section)
        p = float(np.interp(km_above_water / size, *P))
        f1 = (float(np.interp(p, [*F1], column)) for column in zip(*F1.values(), strict=True))
        f2, f3 = (float(np.interp(p * p, [*F2_F3], f)) for f in zip(*F2_F3.values(), strict=True))
        return cls(size, p, tuple(f1), f2, f3)

    @property
    def tabulated(self) -> bool:
        return min(F2_F3) <= self.p**2 <= max(F2_F3)


class Blow(NamedTuple):
    """By one of the two formulas."""

    moment: float  # kN·m
    squall: bool  # M'v, on a hull of a ship's form; or else Mv, on a pontoon

    def heel(self, displacement: float, gm: float) -> float:
        """(4.1.8.4.1-4) and (4.1.8.4.2-3), in degrees."""
        return (100 if self.squall else 57.3) * self.moment / (GRAVITY * displacement * gm)


class Blows(NamedTuple):
    steady: Blow
    squall: Blow
    g: float
    critical: float
    f1: float = 0.0  # with its factor C

    @property
    def governing(self) -> Blow:
        """4.1.8.5: between the two forms, or where both conditions hold, the larger heel."""
        pontoon, ship = self.g <= 0.9 * self.critical, self.g >= 1.1 * self.critical
        if pontoon != ship:
            return self.steady if pontoon else self.squall
        return max(self.steady, self.squall, key=lambda blow: blow.heel(1, 1))


def blows(
    windage: ZonedWindage, drift: Drift, pressure: float, c: float, height: float, heel: float
) -> Blows:
    """With G at `height` above the water, and a list of `heel`. `c` is 1 at work, else 0.5."""
    size, f2, f3 = drift.size, drift.f2, drift.f3
    f1 = c * float(np.interp(abs(heel), F1_HEELS, drift.f1))
    levers = (windage.squall_lever - 0.34 * windage.steady_lever) / size
    steady = STEADY * pressure * (windage.steady_lever + f1 * size) * windage.steady_area
    squall = pressure * (windage.squall_lever - f2 * height - f3 * size) * windage.squall_area
    critical = (levers - 0.34 * f1 - f3) / f2
    # A negative moment heels her to windward, and the wind may be from either side.
    return Blows(Blow(steady, False), Blow(abs(squall), True), height / size, critical, f1)
