"""What the options may ask of a boat's form, and the answers of one that has only been measured."""

from dataclasses import replace
from functools import lru_cache

from booklet.reports.boat import BoatCheck
from booklet.reports.boat_hull import (
    Afloat,
    Downflooding,
    OffsetLoad,
    Outlines,
    RecessSize,
    WindHeel,
    WindStiffness,
)
from booklet.rules.iso12217 import limits, offset_load, recesses, sails, wind
from booklet.rules.iso12217.craft import SINKS, Craft, Finding, Loading
from booklet.rules.iso12217.downflooding import HEIGHT, STARTING, Laden, Sighted, downflooding
from booklet.rules.iso12217.limits import PERSON, STARTING_HEIGHT, Category
from booklet.statics.weights import Weight
from booklet.text import phrase

NEEDS_HULL = phrase("Not evaluated: give “hull”, or record the test.")


class BoatForm:
    """From measured values. `ComputedForm` answers the same from her hull."""

    def __init__(self, craft: Craft) -> None:
        self.craft = craft
        self._laden = lru_cache(maxsize=None)(self._find_laden)

    @property
    def places(self) -> float | None:
        """How many persons her crew areas hold."""
        return None

    def crew(self, count: float, each: float = PERSON) -> Weight:
        """At her design trim."""
        return Weight(count * each, (0.0, 0.0, 0.0))

    def afloat(self, weight: Weight, free_surface: float = 0.0) -> Afloat | None:
        return None

    def outlines(self) -> Outlines | None:
        return None

    def stays_dry(self, loading: Loading) -> bool | None:
        """Whether the light craft takes no water up to 90° (6.3.2.1)."""
        return None

    def light_windage_height(self, loading: Loading) -> float | None:
        """h_C of 6.2.2."""
        measured = self.craft.keys.measured
        return measured.light_windage_height if measured else None

    def sail_plans(self, loading: Loading) -> tuple[sails.SailPlan, ...]:
        full = self.craft.keys.sails
        plans = (full, full.reefed) if full else ()
        return tuple((p.area, p.lever, p is not full) for p in plans if p and p.lever)

    def downflooding(
        self, loading: Loading, option: int, category: Category
    ) -> Finding[Downflooding]:
        """6.3.2 and 6.3.3."""
        heights, starting = self._heights(loading, option, category), self.starting(loading)
        report = heights.report and replace(heights.report, starting_height=starting.report)
        return Finding(heights.checks + starting.checks, report)

    def _find_laden(self, loading: Loading) -> Laden | None:
        craft = self.craft
        if not (measured := craft.measured(loading.crew)):
            return None
        sighted = tuple(
            Sighted(one.title, one, None, one.height or 0.0, one.from_bow, one.from_side or 0.0)
            for one in craft.openings or ()
        )
        volumes = {recess.key: recess.volume for recess in craft.keys.recesses or ()}
        mass = loading.laden.mass + PERSON * loading.crew
        return Laden(mass, sighted, measured.freeboard, measured.waterline_beam, volumes)

    def _heights(self, loading: Loading, option: int, category: Category) -> Finding[Downflooding]:
        craft = self.craft
        if (laden := self._laden(loading)) is None:
            basic = limits.basic_height(option, category, craft.length)
            lacking = craft.lacking(loading.crew, "measured")
            return Finding((HEIGHT.verdict("6.3.2", None, basic, lacking),), None)
        return downflooding(craft, laden, option, category)

    def starting(self, loading: Loading) -> Finding[float]:
        """6.3.3."""
        if not self.craft.outboard:
            return Finding((), None)
        measured = self.craft.keys.measured
        if measured is None or measured.starting_height is None:
            lacking = self.craft.lacking(0, "measured.starting_height")
            return Finding((STARTING.verdict("6.3.3", None, STARTING_HEIGHT, lacking),), None)
        height = measured.starting_height
        return Finding((STARTING.judged("6.3.3", height, STARTING_HEIGHT),), height)

    def enclosure(self, loading: Loading, category: Category) -> tuple[BoatCheck, ...]:
        """3.1.5: with a large recess that holds its water, she is not fully enclosed."""
        craft = self.craft
        undrained = [
            recess.key
            for recess in craft.keys.recesses or ()
            if recess.quick_draining not in ("C", category)
        ]
        if not undrained:
            return ()
        laden = self._laden(loading)
        if laden is None and craft.hull:
            return (recesses.UNDRAINED.verdict("3.1.5", False, None, SINKS),)
        volumes = [laden.recess_volumes[key] if laden else None for key in undrained]
        if laden is None or laden.freeboard is None or None in volumes:
            lacking = craft.lacking(loading.crew, "measured.freeboard", "recesses.volume")
            return (recesses.UNDRAINED.verdict("3.1.5", None, None, lacking),)
        most = craft.length * craft.beam * laden.freeboard / 40
        return (recesses.UNDRAINED.judged("3.1.5", sum(filter(None, volumes), 0.0), most),)

    def recess_size(self, loading: Loading) -> Finding[RecessSize]:
        if self.craft.keys.recesses is None:
            return Finding((recesses.LOSS.verdict("6.4", None, None, recesses.NOT_LISTED),), None)
        return self._recess_size(loading)

    def _recess_size(self, loading: Loading) -> Finding[RecessSize]:
        craft, listed = self.craft, self.craft.keys.recesses or ()
        measured = craft.measured(loading.crew)
        figures = [row for recess in listed if (row := recesses.measured(recess))]
        if listed and (measured is None or len(figures) < len(listed)):
            keys = "measured", "recesses.length", "recesses.breadth", "recesses.freeboards"
            lacking = craft.lacking(loading.crew, *keys)
            return Finding((recesses.LOSS.verdict("6.4", None, None, lacking),), None)
        stability = recesses.Stability(loading.arrival, None, None, False)
        if measured:
            rights = (measured.vanishing_angle or 0.0) > 90
            known = measured.gm, measured.waterplane_inertia
            stability = recesses.Stability(loading.arrival, *known, rights)
        # Their places are not known, so all of them flood together.
        return recesses.recess_size(craft, figures, [{0}] * len(figures), stability)

    def offset_load(self, loading: Loading, option: int, category: Category) -> Finding[OffsetLoad]:
        least = limits.heeled_freeboard(option, category)
        return Finding((offset_load.FREEBOARD.verdict("6.5", None, least, NEEDS_HULL),), None)

    def wind_heel(self, loading: Loading, category: Category) -> Finding[WindHeel]:
        measured = self.craft.measured(loading.crew)
        if measured is None or measured.windage_area is None:
            lacking = self.craft.lacking(loading.crew, "measured.windage_area")
            return Finding((wind.HEEL.verdict("6.6", None, None, lacking),), None)
        if loading.crew < measured.crew:
            return wind.when_lighter(self.craft, measured, measured.windage_area, loading, category)
        return wind.measured_heel(self.craft, measured, measured.windage_area, category)

    def wind_stiffness(self, loading: Loading, category: Category) -> Finding[WindStiffness]:
        speed = limits.SAIL_WIND[category]
        return Finding((sails.STIFFNESS.verdict("7.7", None, speed, NEEDS_HULL),), None)
