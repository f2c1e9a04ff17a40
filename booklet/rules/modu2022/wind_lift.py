"""Appendix 4: the lift on an upper hull and a helideck. Its charts are inputs."""

import math
from collections.abc import Callable, Sequence

import numpy as np
import shapely

from booklet.geometry.cutting import Array
from booklet.rules.modu2022.wind_areas import toward
from booklet.rules.modu2022.wind_members import Part
from booklet.rules.modu2022.wind_rose import Load
from booklet.rules.modu2022.wind_speeds import height_coefficient, pressure
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.kinds.unit_weather import Lift, LiftCurve

RECTANGULAR = 0.9  # of the rectangle around it: an upper hull with no large openings (2.4.3.4)
NEAR = 0.02  # a chart serves for a ratio this near its own


class BeyondCharts(Exception):
    """With what the charts lack."""


def _between(values: Sequence[float], value: float, at: Callable[[float], Array]) -> Array | None:
    """Linearly. None beyond them."""
    known = sorted(set(values))
    if not known[0] * (1 - NEAR) <= value <= known[-1] * (1 + NEAR):
        return None
    shares = [float(np.interp(value, known, row)) for row in np.eye(len(known))]
    terms = [share * at(each) for each, share in zip(known, shares, strict=True) if share]
    return np.asarray(np.sum(terms, axis=0))


def _charted(curves: Sequence[LiftCurve], aspect: float, height: float, angles: Array) -> Array:
    """C_Z·tan α, and m_y. Beyond its last angle a curve keeps what it has there."""

    def read(curve: LiftCurve) -> Array:
        within = np.minimum(angles, curve.angles[-1])
        lift = np.interp(within, curve.angles, curve.lift) * np.tan(np.radians(within))
        return np.array([lift, np.interp(within, curve.angles, curve.moment)])

    def known(found: Array | None) -> Array:
        if found is None:
            raise BeyondCharts(
                phrase(
                    "The curves of Appendix 4 do not reach the aspect {aspect} and the relative "
                    "height {height}: add to {key}.",
                    aspect=Figure(aspect, 2),
                    height=Figure(height, 2),
                    key="unit_weather.lift.curves",
                )
            )
        return found

    def of_aspect(own: float) -> Array:
        chart = {each.height or height: each for each in curves if (each.aspect or aspect) == own}
        return known(_between(list(chart), height, lambda each: read(chart[each])))

    return known(_between([each.aspect or aspect for each in curves], aspect, of_aspect))


class Lifting:
    def __init__(self, parts: Sequence[Part], keys: Lift | None) -> None:
        self._keys = keys or Lift()
        decks = [part for part in parts if part.role == "deck"]
        bodies = decks or [part for part in parts if part.role]
        plan = shapely.union_all([part.plan for part in bodies])
        around = shapely.oriented_envelope(plan)
        self.helidecks = [part for part in parts if part.surface == "helideck"]
        self.rectangular = bool(decks) and plan.area >= RECTANGULAR * around.area
        self._area, self._middle = plan.area, np.array([*plan.centroid.coords[0], 0.0])
        self._sides = np.diff(shapely.get_coordinates(around)[:3], axis=0)
        volumes = [part.solid.volume for part in bodies if part.solid]
        self._level = float(np.average([part.centre[2] for part in bodies], weights=volumes))

    @property
    def applies(self) -> bool:
        return bool(self._keys.curves or self._keys.helideck)

    @property
    def lacks(self) -> list[str]:
        """2.4.3.4."""
        wanted = {
            "curves": self.rectangular and not self._keys.curves,
            "helideck": self.helidecks and not self._keys.helideck,
        }
        return [f"unit_weather.lift.{key}" for key, lacking in wanted.items() if lacking]

    @property
    def missing(self) -> Phrase | None:
        if not self.lacks:
            return None
        return phrase(
            "Her wind moment needs the coefficients of lift from the charts of Appendix 4 "
            "(2.4.3.4): give {keys}, or model tests.",
            keys=", ".join(self.lacks),
        )

    def load(
        self, upright: Load, angles: Array, azimuth: float, draught: float, speed: float
    ) -> Load:
        """(4.2), (4.4) and (4.5). Between the two axes of the upper hull, for which the charts are
        drawn, its terms are blended by the squares of the cosine and the sine."""
        head, wind = pressure(speed), toward(azimuth)
        force, moment = (each * np.cos(np.radians(angles)) for each in upright)
        height = self._level - draught
        growth = height_coefficient(height, speed)
        for side, other in (self._sides, self._sides[::-1]) if self._keys.curves else ():
            length = math.hypot(*side)
            share = (side @ wind[:2] / length) ** 2
            aspect = math.hypot(*other) / length
            drag, turning = _charted(self._keys.curves, aspect, height / length, angles)
            added = share * head * growth * drag * self._area
            force = force + added
            moment = moment + added * height + share * head * turning * self._area * length
        if chart := self._keys.helideck:
            within = np.minimum(angles, chart.angles[-1])
            lift = head * np.interp(within, chart.angles, chart.lift)
            for deck in self.helidecks:
                added = growth * lift * deck.plan.area * np.tan(np.radians(within))
                to_windward = max(float((self._middle - deck.centre) @ wind), 0.0)
                force = force + added
                moment = moment + added * (deck.centre[2] - draught)
                moment = moment + lift * deck.plan.area * to_windward
        return Load(force, moment)
