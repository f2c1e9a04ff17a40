"""What a criterion is asked about: a loaded ship, with her G at one height."""

import math
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache, wraps
from typing import Any, TypeVar, cast

from booklet.geometry.solid import Point
from booklet.reports.plane import Points
from booklet.rules.methods.free_surfaces import Correction
from booklet.rules.methods.windage import Windage
from booklet.rules.service import PLAIN, Service, Situation
from booklet.rules.ship import Exposure, Ship
from booklet.rules.storm import Storm
from booklet.statics.curve import NO_LEVER, Curve
from booklet.statics.form import OPPOSITE, SIDES, Form, Heeling, Righting, Side
from booklet.statics.heeling import ON_CENTRELINE
from booklet.statics.hydrostatics import Hydrostatics, Waterline
from booklet.statics.weights import Weight, total
from booklet.vessel.schema import Area, Item, Purpose
from booklet.vessel.work_keys import IDLE, Work

Function = TypeVar("Function", bound=Callable[..., Any])


@dataclass(frozen=True)
class Loading:
    """All that stays as it is while the search for allowable KG moves G up and down."""

    ship: Ship
    exposure: Exposure
    weight: Weight
    upright: Hydrostatics
    free_surfaces: Correction = field(default_factory=Correction)
    purpose: Purpose = "cargo"
    deck_cargo: tuple[Item, ...] = ()
    ice: Weight | None = None  # a part of `weight`
    service: Service = PLAIN
    overload: Weight | None = None  # besides the ice; also a part of `weight`
    work: Work = IDLE

    @property
    def situation(self) -> Situation:
        return Situation(self.service, self.purpose, self.ice is not None)

    @property
    def area(self) -> Area | None:
        return self.service.area or self.ship.file.ship.area

    @property
    def restricted(self) -> bool:
        return self.area != "unrestricted"

    @cached_property
    def form(self) -> Form:
        return self.ship.form_in(self.service)

    @cached_property
    def waterline(self) -> Waterline:
        return self.ship.form.waterline(self.upright.draught, self.upright.trim)

    @cached_property
    def heeling(self) -> Heeling:
        return self.service.heeling(self) or self.form.heeling(self.weight, self.upright)

    @cached_property
    def windage(self) -> Windage | None:
        iced = self.ice is not None
        return self.exposure.sail.windage(self.waterline, self.deck_cargo, iced=iced)

    @cached_property
    def clear_windage(self) -> Windage | None:
        """As if no ice thickened her rails and rigging."""
        if self.ice is None:
            return self.windage
        return self.exposure.sail.windage(self.waterline, self.deck_cargo, iced=False)

    @cached_property
    def waterline_length(self) -> float:
        return self.exposure.sail.waterline_length(self.waterline) or self.ship.dimensions.lpp

    @cached_property
    def load_line_draught(self) -> float:
        """An overload, such as ice (2.4.1), does not count toward the load line."""
        overloads = [-each for each in (self.ice, self.overload) if each]
        if not overloads:
            return self.upright.draught
        clear = self.form.upright(total([self.weight, *overloads]))
        return (clear or self.upright).draught

    @cached_property
    def at_rest(self) -> "Loading":
        """Before the pull of her work, which is an overload."""
        items = self.service.at_work(self.work) if self.service.pulled else ()
        off = [-Weight.of(item) for item in items]
        weight = total([self.weight, *off])
        if not (off and self.overload and (upright := self.form.upright(weight))):
            return self
        left = total([self.overload, *off])
        overload = left if left.mass > 1e-9 else None
        return replace(self, weight=weight, upright=upright, overload=overload, work=IDLE)

    @cached_property
    def results(self) -> dict[Hashable, Any]:
        """Of the functions that are `shared`."""
        return {}

    @property
    def free_surface_correction(self) -> float:
        return self.free_surfaces.moment / self.weight.mass

    def gravity_at(self, kg: float) -> Point:
        """On the vertical through her own G, so that the trim stays as it is."""
        lcg, tcg, own_kg = self.weight.centre
        return lcg - (kg - own_kg) * self.upright.trim / self.ship.dimensions.lpp, tcg, kg


class Condition:
    """`kg` is uncorrected. Unless its checks are `printed`, they need be exact only in whether
    they hold."""

    storm: Storm  # a criterion is given it `under` that of its rule book

    def __init__(self, loading: Loading, kg: float | None = None, *, printed: bool = False) -> None:
        self.printed = printed
        self.loading, self.ship, self.upright = loading, loading.ship, loading.upright
        self.kg = loading.weight.centre[2] if kg is None else kg
        self.gravity = loading.gravity_at(self.kg)
        self.displacement = loading.weight.mass
        self.kg_corrected = self.kg + loading.free_surface_correction
        self.gm = self.upright.kmt - self.kg_corrected
        self.gm_solid = self.upright.kmt - self.kg
        self.results: dict[Hashable, Any] = {}
        self._sides: list[Heeled] = []
        self._views: dict[Storm, Condition] = {}

    def under(self, storm: Storm) -> "Condition":
        """The same ship and the same curves, in that wind and roll."""
        if storm not in self._views:
            view = self._views[storm] = object.__new__(Condition)
            view.__dict__ = self.__dict__ | {"storm": storm, "results": {}, "_views": {}}
            view.__dict__.pop("at_rest", None)
        return self._views[storm]

    @cached_property
    def at_rest(self) -> "Condition":
        """With the same moment added to her own, where the search has moved G."""
        rest = self.loading.at_rest
        moved = (self.kg - self.loading.weight.centre[2]) * self.displacement / rest.weight.mass
        found = Condition(rest, rest.weight.centre[2] + moved)
        return found.under(self.storm) if hasattr(self, "storm") else found

    @cached_property
    def symmetric(self) -> bool:
        loading, on_centreline = self.loading, abs(self.gravity[1]) < ON_CENTRELINE
        alike = loading.form.symmetric and loading.service.symmetric
        return alike and on_centreline and loading.free_surfaces.symmetric

    @property
    def sides(self) -> list["Heeled"]:
        """Those that must be checked, corrected for free surfaces (1.4.9.1, and 2.2.3 of 2018).
        One serves for a symmetric ship."""
        if not self._sides:
            self._sides += self._heeled()
        return self._sides

    def _heeled(self) -> list["Heeled"]:
        sides = SIDES[:1] if self.symmetric else SIDES
        loading, liquids = self.loading, self.loading.free_surfaces
        # δh·sin θ is a rise of G. Taken as one, it gives a case the very curve of the tables.
        gravity = self.gravity if liquids.shifts else loading.gravity_at(self.kg_corrected)
        rightings = {side: loading.heeling.toward(side, gravity) for side in sides}
        halves = {side: righting.curve for side, righting in rightings.items()}
        if liquids.shifts:
            halves = {
                side: liquids.shifted(curve, side, self.displacement)
                for side, curve in halves.items()
            }
        return [
            _heeled(side, cast(Hashable, rightings[side]), half, halves.get(OPPOSITE[side], half))
            for side, half in halves.items()
        ]


@lru_cache(maxsize=512)
def _heeled(side: Side, righting: Righting, own: Curve, opposite: Curve) -> "Heeled":
    """The regimes of one waterline try the same heights of G, and so share what is solved."""
    return Heeled(side, righting, _whole(own, opposite))


_whole = lru_cache(maxsize=8)(Curve.with_opposite)  # one serves both sides, if they are alike


class Heeled:
    """The corrected GZ curve toward one side. At negative heel it is the other side's."""

    def __init__(self, side: Side, righting: Righting, curve: Curve) -> None:
        self.side, self.righting, self.curve = side, righting, curve
        self.flooding_angle = righting.flooding_angle
        # 1.4.9.2: at the flooding angle the curve breaks off.
        self.end = min(curve.last, math.inf if self.flooding_angle is None else self.flooding_angle)

    @cached_property
    def equilibrium(self) -> float | None:
        """The list, or the angle of loll. None if she capsizes."""
        curve = self.curve
        upright = curve.at(0.0)
        # She stays upright if the first heel rights her, even with GM = 0.
        if abs(upright) < 1e-12 and curve.first_beyond(NO_LEVER, 0.0) > 0:
            return 0.0
        beyond = curve.crossing(0.0, math.ulp(0.0), rising=True)
        if upright < 1e-12 or (beyond is not None and curve.slope(0.0) < 0):
            return beyond
        return max((heel for heel in curve.crossings(0.0, rising=True) if heel <= 0), default=None)

    @cached_property
    def positive_range(self) -> tuple[float, float] | None:
        """From equilibrium to the vanishing angle, or to the end of the curve if that is first."""
        start = self.equilibrium
        if start is None or start >= self.end:
            return None
        vanishing = self.curve.crossing(0.0, start, rising=False)
        return start, self.end if vanishing is None else min(vanishing, self.end)

    @cached_property
    def peak(self) -> tuple[float, float] | None:
        """The heel and the size of the largest lever."""
        return self.curve.largest(*self.positive_range) if self.positive_range else None

    def heel_under(self, lever: float, cosine: float = 0.0) -> float | None:
        """Where she comes to rest under lever + cosine·cos θ, toward this side. None if that is
        not within her range of stability."""
        if self.positive_range is None:
            return None
        start, end = self.positive_range
        if lever + cosine * math.cos(math.radians(start)) <= 0:
            return start
        heel = self.curve.less_cosine(cosine).crossing(lever, start, rising=True)
        return heel if heel is not None and heel <= end else None

    def trace(self, heels: Iterable[float]) -> Points:
        """For drawing: at those of the heels that the curve reaches."""
        curve = self.curve
        return tuple((heel, curve.at(heel)) for heel in heels if curve.first <= heel <= curve.last)

    def area(self, start: float | None, end: float) -> float:
        """Under the positive part of the curve; from equilibrium if no start is given."""
        if self.positive_range is None:
            return 0.0
        first, last = self.positive_range
        return self.curve.area(first if start is None else max(start, first), min(end, last))


def shared(function: Function) -> Function:
    """For a function of a condition that several criteria need, or of a loading that every trial
    KG needs: work it out once."""

    @wraps(function)
    def once(subject: Condition | Loading, *arguments: Hashable) -> Any:
        key = (once, arguments)
        if key not in subject.results:
            subject.results[key] = function(subject, *arguments)
        return subject.results[key]

    return cast(Function, once)
