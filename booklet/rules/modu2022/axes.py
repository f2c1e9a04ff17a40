"""1.4.2.1 and 2.3.1: a loading inclined toward every azimuth, and the worst one for a check."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache

import numpy as np

from booklet.geometry.solid import Point
from booklet.rules.check import NO_OPENINGS, Check, Test
from booklet.rules.condition import Condition, shared
from booklet.rules.methods.unit_surfaces import toward
from booklet.rules.modu2022.balance import Inclination
from booklet.rules.modu2022.modes import Mode, amplitude, body_in, greatest_amplitude
from booklet.rules.modu2022.unit_types import ship_shaped
from booklet.rules.modu2022.wind import heeling
from booklet.statics.azimuths import Afloat, Inclined, Waterplane
from booklet.statics.body import Body
from booklet.statics.curve import LAST_HEEL, Curve
from booklet.statics.form import Inlet
from booklet.statics.worst_azimuth import STEP, worst_azimuth
from booklet.vessel.kinds.unit import Variance

SCAN = [STEP * number for number in range(round(360 / STEP))]
RUNG = 0.15  # of ln(KG/GM), between the heights of G at which the search has her inclined
LOWEST_RUNG = -10
PAST_FLOODING = 5.0  # degrees
STEEP = 1.0  # of trim against heel: she may turn at an azimuth near by


class Axes:
    """A case is inclined with its own G. The search for allowable KG tries too many for that: it
    takes the positions of the next rung of G above, and corrects their levers for the difference.
    That is sound unless she `swings`."""

    def __init__(self, condition: Condition, *, whole: bool = False) -> None:
        """Unless they are wanted `whole`, the curves are followed only a little past flooding."""
        loading = self.loading = condition.loading
        assert isinstance(loading.service, Mode)
        self.mode, self.body = loading.service, body_in(loading.ship, loading.service)
        self.closely, self._volume = condition.printed, round(loading.upright.volume, 5)
        self.gravity = self.traced = _rounded(loading.gravity_at(condition.kg_corrected))
        if condition.kg != loading.weight.centre[2]:
            km = _level(self.body, self._volume).least_gm((0.0, 0.0, 0.0))
            self.traced = _rounded(loading.gravity_at(_rung_above(self.gravity[2], km)))
        whole = whole or getattr(self.mode.seaway, "alternative", False)
        self.afloat = _afloat(self.body, self._volume, self.traced, whole)
        self._found: dict[tuple[float, float | None], Inclination] = {}

    @cached_property
    def rest(self) -> Waterplane:
        """Her waterplane in still water; upright, if she finds none."""
        return self.afloat.at_rest(self.traced) or self.afloat.level

    @cached_property
    def inlets(self) -> list[Inlet]:
        return _open(self.body)

    @cached_property
    def _mirrored(self) -> bool:
        variances = (
            getattr(self.mode.seaway, key, None)
            for key in ("roll_variance", "heavier_roll_variance")
        )
        alike = self.loading.form.symmetric and self.mode.weather.symmetric
        alike = alike and all(_alike_to_both_sides(each) for each in variances)
        return alike and not (
            self.gravity[1] or self.loading.free_surfaces.shifts or self.loading.deck_cargo
        )

    def gm(self, azimuth: float) -> float:
        return min(each.gm(azimuth, self.gravity) for each in self._initial)

    @property
    def least_gm(self) -> tuple[float, float]:
        """The azimuth, and the height."""
        weaker = min(self._initial, key=lambda each: each.least_gm(self.gravity))
        return weaker.weakest, weaker.least_gm(self.gravity)

    @cached_property
    def _initial(self) -> list[Waterplane]:
        """A slight list can lift a pontoon's deck from the water, and hide a GM that is too small
        upright. A ship's form has no such step, and is meant to trim."""
        return [self.rest] if ship_shaped(self.loading.ship) else [self.rest, self.afloat.level]

    def _corrected(self, inclined: Inclined) -> Curve:
        ahead, _, rise = (
            own - traced for own, traced in zip(self.gravity, self.traced, strict=True)
        )
        loading, curve = self.loading, inclined.curve.less_sine(rise)
        if loading.free_surfaces.shifts and inclined.end:  # in place of the rise of G
            liquids = toward(loading.free_surfaces, inclined.azimuth)
            solid = curve.less_sine(-loading.free_surface_correction)
            curve = liquids.shifted(solid, "starboard", loading.weight.mass)
        return curve.less_cosine(ahead * math.cos(math.radians(inclined.azimuth)))

    def inclined(self, azimuths: Sequence[float]) -> list[Inclined]:
        """A curve that was cut short of its flooding angle, or of her roll, is followed anew."""
        found = dict(zip(azimuths, self.afloat.around(azimuths, self.traced), strict=True))
        short = [
            azimuth
            for azimuth, each in found.items()
            if each.ending == "complete" and each.end < LAST_HEEL
            if not each.flooding or each.end < self._greatest_roll
        ]
        if short:
            whole = _afloat(self.body, self._volume, self.traced, True)
            found.update(zip(short, whole.around(short, self.traced), strict=True))
        return [found[each] for each in azimuths]

    @cached_property
    def _greatest_roll(self) -> float:
        return greatest_amplitude(self.mode.seaway.roll_variance) or 0.0

    def around(self, azimuths: Sequence[float], speed: float | None = None) -> list[Inclination]:
        """In the design wind of her mode, unless another speed is given."""
        new = [each for each in dict.fromkeys(azimuths) if (each, speed) not in self._found]
        both = self.inclined([*new, *((each + 180) % 360 for each in new)]) if new else []
        for azimuth, leeward, windward in zip(new, both, both[len(new) :], strict=False):
            curve = self._corrected(leeward)
            if windward.end and leeward.end:
                curve = curve.with_opposite(self._corrected(windward))
            wind = heeling(self.loading, azimuth, speed)
            self._found[azimuth, speed] = Inclination(azimuth, leeward, curve, wind)
        return [self._found[each, speed] for each in azimuths]

    def _own(self, azimuths: Sequence[float]) -> list[float]:
        return [min(each, 360 - each) if self._mirrored else each for each in azimuths]

    def _steadiness(self, azimuths: Sequence[float]) -> list[float]:
        """The heel at which she turns; or else a figure beyond any heel, which is the less the
        nearer she comes to it."""
        return [
            each.end
            if each.turns
            else LAST_HEEL + 1 / (1 + each.inclined.steepest_trim(each.limit))
            for each in self.around(self._own(azimuths))
        ]

    @cached_property
    def swings(self) -> bool:
        """Whether she turns about the other axis within her limiting angle, or nearly does."""
        return min(self._steadiness(SCAN)) < LAST_HEEL + 1 / (1 + STEEP)

    @cached_property
    def _unsteady(self) -> list[float]:
        """The azimuths on the way to where she turns soonest. That may be within a few degrees of
        azimuth, of which a criterion's own scan shows no sign."""
        tried: list[float] = []

        def figures(azimuths: Sequence[float]) -> list[float]:
            tried.extend(azimuths)
            return self._steadiness(azimuths)

        if self.traced == self.gravity and self.swings:
            worst_azimuth(figures)
        return tried

    def worst(
        self, test: Callable[[Inclination], Check | None], speed: float | None = None
    ) -> Check | None:
        """A failure governs a check that was not evaluated, and that a pass."""
        checks: dict[float, Check | None] = {}

        def margins(azimuths: Sequence[float]) -> list[float]:
            own = self._own(azimuths)
            new = [each for each in dict.fromkeys(own) if each not in checks]
            checks.update(zip(new, map(test, self.around(new, speed)), strict=True))
            return [found.margin if (found := checks[each]) else math.inf for each in own]

        scanned = margins(SCAN)
        if self.closely or min(scanned) >= 0:
            margins(self._unsteady)
        if max(scanned) > min(scanned) and (self.closely or _near_its_limit(scanned)):
            worst_azimuth(margins)
        found = [(check, azimuth) for azimuth in sorted(checks) if (check := checks[azimuth])]
        if not found:
            return None
        worst, own = min(found, key=lambda pair: rank(pair[0]))
        twins = (replace(check, azimuth=azimuth) for check, azimuth in found if check.ties(worst))
        return replace(worst, azimuth=own).named_as_first_of(twins)


def rank(check: Check) -> tuple[int, float, float]:
    """The worst is the least. The limit tells apart those that have no value."""
    order = (False, None, True).index(check.passed)
    return order, round(check.margin, 7), round(check.limit or 0.0, 5)


def _near_its_limit(margins: list[float]) -> bool:
    """Whether a check that holds at every azimuth of the scan might fail between two. A dip with
    straight sides goes below the scan by no more than half the rise beside it."""
    if min(margins) < 0:
        return False
    for before, own, after in zip(
        margins[-1:] + margins, margins, margins[1:] + margins, strict=False
    ):
        rises = [each - own for each in (before, after)]
        if min(rises) >= 0 and own <= max(rises) / 2:
            return True
    return False


def _alike_to_both_sides(variance: Variance) -> bool:
    given = [each.azimuth for each in variance] if isinstance(variance, tuple) else []
    return all(
        math.isclose(amplitude(variance, azimuth) or 0.0, amplitude(variance, -azimuth) or 0.0)
        for azimuth in (*given, *(each + 180 for each in given))
    )


def _open(body: Body) -> list[Inlet]:
    """The openings that count as open."""
    return [each for each in body.inlets if each.floods_ship or each.floods_part]


def _rung_above(kg: float, km: float) -> float:
    if not 0 < km > kg:
        return kg
    rung = math.ceil(math.log(kg / (km - kg)) / RUNG) if kg > 0 else LOWEST_RUNG
    return km / (1 + math.exp(-RUNG * max(rung, LOWEST_RUNG)))


def _rounded(at: Point) -> Point:
    """So that loadings which only rounding tells apart share their curves."""
    x, y, z = (round(each, 6) + 0.0 for each in at)
    return x, y, z


@lru_cache(maxsize=64)
def _afloat(body: Body, volume: float, gravity: Point, whole: bool) -> Afloat:
    points = [each.at for each in _open(body)]
    level = _level(body, volume)

    def reach(azimuth: float) -> float:
        """From where she would flood if she turned about her centre of flotation."""
        if whole or not points:
            return LAST_HEEL
        angles = np.arctan2(level.heights(points), level.distances(points, azimuth))
        return max(float(np.degrees(angles.min())), 0.0) + PAST_FLOODING

    afloat = Afloat(body.intact, volume, gravity, body.inlets, reach)
    afloat.level = level
    return afloat


@lru_cache(maxsize=64)
def _level(body: Body, volume: float) -> Waterplane:
    return Afloat(body.intact, volume, (0.0, 0.0, 0.0)).level


@shared
def axes(condition: Condition) -> Axes:
    return Axes(condition)


def at_worst_azimuth(
    test: Callable[[Axes, Inclination], Check | None], speed: float | None = None
) -> Test:
    """The curve ends at the flooding angle. If that is unknown, a pass proves nothing."""

    def worst(condition: Condition) -> Check | None:
        own = axes(condition)
        check = own.worst(lambda inclination: test(own, inclination), speed)
        if check and check.passed and condition.ship.file.openings is None:
            return check.not_evaluated(NO_OPENINGS)
        return check

    worst.__name__ = test.__name__
    return worst
