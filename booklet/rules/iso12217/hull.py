"""The answers of a boat's form that come from her hull."""

import math
from functools import cached_property, lru_cache

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from booklet.geometry.solid import Solid
from booklet.geometry.views import rings, section
from booklet.reports.boat_hull import (
    Afloat,
    Downflooding,
    OffsetLoad,
    Outlines,
    RecessSize,
    WindHeel,
    WindStiffness,
)
from booklet.rules.iso12217 import limits, recesses, sails, wind
from booklet.rules.iso12217.craft import SINKS, Craft, Finding, Loading, unless_openings_unknown
from booklet.rules.iso12217.crew_areas import CrewAreas
from booklet.rules.iso12217.downflooding import HEIGHT, STARTING, Laden, Sighted, downflooding
from booklet.rules.iso12217.floating import FloatingHull
from booklet.rules.iso12217.form import BoatForm
from booklet.rules.iso12217.inlets import gunwale
from booklet.rules.iso12217.limits import PERSON, STARTING_HEIGHT, Category
from booklet.rules.iso12217.offset_load import NOTHING_FLOODS, OffsetTest
from booklet.statics import windage
from booklet.statics.equilibrium import Floating
from booklet.statics.weights import Weight, total
from booklet.text import phrase
from booklet.vessel.kinds.boat_hull import Profile

DRAWN_WITHIN = 0.002  # m


def assessed_form(craft: Craft) -> BoatForm:
    return BoatForm(craft) if craft.hull is None else ComputedForm(craft, craft.hull)


class ComputedForm(BoatForm):
    def __init__(self, craft: Craft, hull: Solid) -> None:
        super().__init__(craft)
        self._body, self._areas = FloatingHull(craft, hull), CrewAreas(craft.keys.crew_areas)
        self._test = OffsetTest(self._body, self._areas)
        self._exposure = lru_cache(maxsize=None)(self._find_exposure)
        self._starting = lru_cache(maxsize=None)(self._find_starting)

    @property
    def places(self) -> float:
        return self._areas.places

    def crew(self, count: float, each: float = PERSON) -> Weight:
        areas = self._areas
        x, z = self.craft.keys.crew_centre or (areas.whole.centroid.x, areas.height(count or 1))
        return Weight(count * each, (x, 0.0, z))

    def afloat(self, weight: Weight, free_surface: float = 0.0) -> Afloat | None:
        return self._body.afloat(weight, free_surface)

    def stays_dry(self, loading: Loading) -> bool | None:
        sides = self._body.curves(loading.light)
        dry = bool(sides) and all(side.downflooding_angle is None for side in sides)
        return dry if self.craft.openings_known or not dry else None

    def light_windage_height(self, loading: Loading) -> float | None:
        if (upright := self._body.upright(loading.light)) is None:
            return None
        waterline = self._body.waterline(upright)
        above = windage.above([(self._seen, 1.0)], waterline)
        return above.z - waterline.at(above.x)

    def _design(self, loading: Loading) -> Floating | None:
        return self._body.upright(total([loading.laden, self.crew(loading.crew)]))

    def _find_laden(self, loading: Loading) -> Laden | None:
        body = self._body
        if (upright := self._design(loading)) is None:
            return None
        sighted = tuple(
            Sighted(
                inlet.name,
                inlet.opening,
                inlet.at,
                height,
                max(body.bow - inlet.at[0], 0.0),
                body.from_side(inlet.at) if inlet.opening else 0.0,
            )
            for inlet, height in zip(
                body.inlets, body.inlet_heights(upright)[0].tolist(), strict=True
            )
        )
        volumes: dict[str, float | None] = {
            recess.key: recesses.retained_volume(recess, upright)
            for recess in self.craft.keys.recesses or ()
        }
        mass, beam = loading.laden.mass + PERSON * loading.crew, body.waterplane(upright)[1]
        return Laden(mass, sighted, body.freeboard(upright), beam, volumes)

    def _heights(self, loading: Loading, option: int, category: Category) -> Finding[Downflooding]:
        if (laden := self._laden(loading)) is None:
            basic = limits.basic_height(option, category, self.craft.length)
            return Finding((HEIGHT.judged("6.3.2", None, basic, SINKS),), None)
        return downflooding(self.craft, laden, option, category)

    def starting(self, loading: Loading) -> Finding[float]:
        return self._starting(loading.light) if self.craft.outboard else Finding((), None)

    def _find_starting(self, light: Weight) -> Finding[float]:
        mount = self.craft.keys.engine_mount
        x = (self._body.stern if mount is None else mount) + 0.5
        weight = total([light, Weight(PERSON, (x, 0.0, self._helmsman.centre[2]))])
        heels, heights = self._body.settle(np.array([weight.mass]), np.array([weight.centre]))
        height = float(heights.min()) if heights.size and not np.isnan(heels[0]) else None
        if np.isnan(heels[0]):
            check = STARTING.judged("6.3.3", None, STARTING_HEIGHT, SINKS)
        elif height is None:
            check = STARTING.verdict("6.3.3", True, STARTING_HEIGHT, NOTHING_FLOODS)
        else:
            check = STARTING.judged("6.3.3", height, STARTING_HEIGHT)
        return Finding((unless_openings_unknown(self.craft, check),), height)

    def _recess_size(self, loading: Loading) -> Finding[RecessSize]:
        """In the worse of LC1 and LC2."""
        body, listed = self._body, self.craft.keys.recesses or ()
        third = (body.bow - body.stern) / 3
        thirds = []
        for recess in listed:
            along = [(x - body.stern) / third for x, _, _ in recess.rim or ()]
            thirds.append({n for n in range(3) if min(along) < n + 1 and max(along) > n})
        design, loaded = self._design(loading), total([loading.laden, self.crew(loading.crew)])
        arrived = body.upright(Weight(loading.arrival, loaded.centre))
        findings = []
        for weight in self._test.conditions(loading).values():
            tested, afloat = body.upright(weight), body.afloat(weight)
            if not (design and arrived and tested and afloat):
                return Finding((recesses.LOSS.verdict("6.4", False, None, SINKS),), None)
            rights = all(bool((side.levers[1:] > 0).all()) for side in body.curves(weight))
            inertia = float(arrived.transverse_radius[0] * arrived.volume[0])
            stability = recesses.Stability(loading.arrival, afloat.gm, inertia, rights)
            figures = [recesses.computed(recess, design, tested) for recess in listed]
            findings.append(recesses.recess_size(self.craft, figures, thirds, stability))

        def margin(finding: Finding[RecessSize]) -> float:
            check = finding.checks[0]
            if check.value is None or check.limit is None:
                return math.inf if check.passed else -math.inf
            return check.limit - check.value

        return min(findings, key=margin)

    def offset_load(self, loading: Loading, option: int, category: Category) -> Finding[OffsetLoad]:
        return self._test.finding(loading, option, category)

    def _with(self, profiles: tuple[Profile, ...]) -> BaseGeometry:
        figures = [shapely.Polygon(profile.outline) for profile in profiles]
        return shapely.union_all([self._body.profile, *figures])

    @cached_property
    def _seen(self) -> BaseGeometry:
        return self._with(self.craft.keys.windage + self.craft.keys.appendages)

    def _find_exposure(self, weight: Weight) -> wind.Exposure | None:
        body = self._body
        if (upright := body.upright(weight)) is None:
            return None
        waterline = body.waterline(upright)
        above = windage.above([(self._seen, 1.0)], waterline)
        below = windage.below(self._seen, waterline)
        lever = (above.z - waterline.at(above.x)) + (waterline.at(below.x) - below.z)
        ends = [(x, waterline.at(x)) for x in (body.stern - 1, body.bow + 1)]
        aft, _, fore, _ = body.profile.intersection(shapely.LineString(ends)).bounds
        middle = (aft + fore) / 2
        keel = self._seen.intersection(shapely.LineString([(middle, -1e3), (middle, 1e3)]))
        draught = max(waterline.at(middle) - keel.bounds[1], 0.0)
        return wind.Exposure(above.area, lever, fore - aft, draught)

    def wind_heel(self, loading: Loading, category: Category) -> Finding[WindHeel]:
        conditions = []
        for weight in self._test.conditions(loading).values():
            if (exposure := self._exposure(weight)) is None:
                return Finding((wind.HEEL.verdict("6.6", False, None, SINKS),), None)
            conditions.append((exposure, self._body.curves(weight)))
        return wind.computed_heel(self.craft, conditions, category)

    @cached_property
    def _helmsman(self) -> Weight:
        x, _, z = self._test.crews(1)["LC2"].centre
        x, z = self.craft.keys.helm or (x, z)
        return Weight(PERSON, (x, 0.0, z))

    def sail_plans(self, loading: Loading) -> tuple[sails.SailPlan, ...]:
        full = self.craft.keys.sails
        upright = self._body.upright(total([loading.light, self._helmsman]))
        if full is None or upright is None:
            return ()
        below = windage.below(self._seen, self._body.waterline(upright))
        return tuple(
            (plan.area, plan.centre - below.z, plan is not full)
            for plan in (full, full.reefed)
            if plan and plan.centre is not None
        )

    def wind_stiffness(self, loading: Loading, category: Category) -> Finding[WindStiffness]:
        sides = self._body.curves(total([loading.light, self._helmsman]))
        speed = limits.SAIL_WIND[category]
        if not sides:
            return Finding((sails.STIFFNESS.judged("7.7.3", None, speed, SINKS),), None)
        if not (plans := self.sail_plans(loading)):
            reason = phrase("Not evaluated: give “boat.sails”.")
            return Finding((sails.STIFFNESS.verdict("7.7.3", None, speed, reason),), None)
        return sails.stiffness(self.craft, sides, plans, category)

    def outlines(self) -> Outlines:
        body, keys = self._body, self.craft.keys
        return Outlines(
            profile=rings(body.profile, DRAWN_WITHIN),
            plan=rings(body.plan, DRAWN_WITHIN),
            section=rings(section(body.hull, body.midship), DRAWN_WITHIN),
            gunwale=gunwale(self.craft, body.hull),
            openings=tuple(
                (inlet.opening.title, inlet.at) for inlet in body.inlets if inlet.opening
            ),
            crew_areas=tuple(
                (patch.area.title, patch.area.level, rings(patch.figure, 0.0)[0])
                for patch in self._areas.patches
            ),
            recesses=tuple(
                (recess.title, tuple((x, y) for x, y, _ in recess.rim or ()))
                for recess in keys.recesses or ()
            ),
            windage=tuple(profile.outline for profile in keys.windage),
            appendages=tuple(profile.outline for profile in keys.appendages),
        )
