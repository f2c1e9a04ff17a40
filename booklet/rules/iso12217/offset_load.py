"""6.5.2 and 6.5.3: the offset-load test, by calculation."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

import numpy as np

from booklet.geometry.cutting import Array
from booklet.reports.boat import BoatCheck
from booklet.reports.boat_hull import LoadStep, OffsetLoad, Placing, SimplifiedCase
from booklet.rules.check import TIE, first_least
from booklet.rules.iso12217 import limits
from booklet.rules.iso12217.craft import SINKS, Demand, Finding, Loading, unless_openings_unknown
from booklet.rules.iso12217.crew_areas import CrewAreas, Places
from booklet.rules.iso12217.floating import HEELS, FloatingHull, moment_curves, with_free_surface
from booklet.rules.iso12217.limits import HEAVY_PERSON, TEST_PERSON, Category
from booklet.statics.form import SIDES
from booklet.statics.weights import Weight, total
from booklet.text import Phrase, phrase

FREEBOARD = Demand(
    "offset_freeboard", phrase("Freeboard under the offset load"), "m", "at least", "offset-load"
)
HEEL = Demand("offset_heel", phrase("Heel under the offset load"), "deg", "at most", "offset-load")
RESERVE = Demand(
    "offset_moment",
    phrase("Greatest righting moment before she floods"),
    "N·m",
    "at least",
    "offset-load",
    strict=True,
)
CAPSIZES = phrase("She capsizes or sinks under the offset load.")
NO_ROOM = phrase("Her crew areas do not hold this crew.")
NOTHING_FLOODS = phrase("She has no downflooding opening.")
CREW_MOMENT = phrase(
    "The crew's moment of 6.5.2.4 is read as being in N·m: to be compared with the printed "
    "standard."
)
HEAVIER = np.linspace(1.0, HEAVY_PERSON / TEST_PERSON, 5)[1:]  # from 85 kg a person to 98

Name = Literal["LC1", "LC2"]


@dataclass(frozen=True)
class Run:
    """One way of placing the weights. A row for each step."""

    places: Places
    masses: Array
    moments: Array
    heels: Array  # not a number where she capsizes
    heights: Array  # of each inlet


class OffsetTest:
    def __init__(self, body: FloatingHull, areas: CrewAreas) -> None:
        self._body, self._areas, self._craft = body, areas, body.craft
        self._obvious = np.array([inlet.obvious for inlet in body.inlets], dtype=bool)
        self._simplified = lru_cache(maxsize=None)(self._simplified_cases)
        self._runs = lru_cache(maxsize=None)(self._find_runs)

    def crews(self, crew: float) -> dict[Name, Weight]:
        """6.5.2.2 measures from the boat's after end, where the crew area's may be meant. Each
        case takes the reading that trims her more."""
        areas, mass = self._areas, TEST_PERSON * crew
        origins, z = (areas.aft, self._body.stern), areas.height(crew)
        return {
            "LC1": Weight(mass, (max(origins) + 0.75 * areas.length, 0.0, z)),
            "LC2": Weight(mass, (min(origins) + 0.25 * areas.length, 0.0, z)),
        }

    def conditions(self, loading: Loading) -> dict[Name, Weight]:
        """With G raised for free surfaces."""
        return {
            name: with_free_surface(total([loading.tested, crew]), loading.free_surface)
            for name, crew in self.crews(loading.crew).items()
        }

    def finding(self, loading: Loading, option: int, category: Category) -> Finding[OffsetLoad]:
        """By the simplified method, and if she fails that, by the full one (6.5.1.2)."""
        craft, areas = self._craft, self._areas
        least = limits.heeled_freeboard(option, category)
        most = limits.offset_heel_limit(craft.length, category, enclosed=craft.enclosed)
        cases = self._simplified(loading)
        if loading.crew > areas.places or not cases:
            return Finding(
                (FREEBOARD.judged("6.5", None, least, NO_ROOM if cases else SINKS),), None
            )
        report = OffsetLoad(
            method="simplified",
            heel_limit=most,
            least_freeboard=least,
            crew_breadth=areas.breadth,
            crew_length=areas.length,
            narrow_side_decks=self._narrow,
            crew_moment=self._crew_moment(loading.crew),
            simplified=cases,
            set_mass=TEST_PERSON,
            placings=(),
        )
        found = Finding(self._judge_simplified(cases, least, most), report)
        if not found.passed:
            found = self._full(loading, replace(report, method="full"))
        allowed = craft.keys.light_test_weights and limits.allows_light_weights(option, category)
        if allowed and not found.passed:
            lighter = TEST_PERSON * limits.light_share(craft.length)
            found = self._full(loading, replace(report, method="light weights", set_mass=lighter))
        checks = tuple(unless_openings_unknown(craft, check) for check in found.checks)
        return Finding(checks, found.report)

    @property
    def _narrow(self) -> bool:
        return any(patch.narrow_side_deck for patch in self._areas.patches)

    def _crew_moment(self, crew: float) -> float:
        """6.5.2.4."""
        breadth: float = self._areas.breadth
        return 480 * crew * breadth if self._narrow else 961 * crew * max(breadth / 2 - 0.2, 0.0)

    def _simplified_cases(self, loading: Loading) -> tuple[SimplifiedCase, ...]:
        heeling = self._crew_moment(loading.crew) * np.cos(np.radians(HEELS))
        crews, cases = self.crews(loading.crew), []
        for name, weight in self.conditions(loading).items():
            if not (sides := self._body.curves(weight)):
                return ()
            for side in sides:
                curves = moment_curves(side, side.moments, heeling)
                freeboard = moment = None
                if curves.heel is not None:
                    moment = float(np.interp(curves.heel, HEELS, heeling))
                    if self._body.inlets:
                        freeboard = float(side.up_to(curves.heel, side.freeboards).min())
                greatest = float(side.up_to(side.downflooding_angle, side.moments).max())
                place = name, side.side, weight.mass, weight.centre, crews[name].centre
                cases.append(SimplifiedCase(*place, curves, freeboard, greatest, moment))
        return tuple(cases)

    def _judge_simplified(
        self, cases: tuple[SimplifiedCase, ...], least: float, most: float | None
    ) -> tuple[BoatCheck, ...]:
        heels = np.array([case.curves.heel for case in cases], dtype=np.float64)
        freeboards = [math.inf if case.freeboard is None else case.freeboard for case in cases]
        weakest = min(cases, key=lambda case: case.greatest_moment - (case.heeling_moment or 0.0))
        checks = _judge("6.5.2.5", float(heels.max()), min(freeboards), least, most)
        moments = weakest.greatest_moment, weakest.heeling_moment or 0.0
        return *checks, RESERVE.judged("6.5.2.5", *moments, CREW_MOMENT)

    def _find_runs(self, loading: Loading, set_mass: float) -> list[Run]:
        sets = math.ceil(loading.crew)
        shares = np.minimum(loading.crew - np.arange(sets), 1.0) * set_mass
        loads = np.vstack([np.tri(sets), np.outer(HEAVIER, np.ones(sets))]) * shares
        sides = self._body.sides(loading.tested) if self._areas.symmetric else SIDES
        placings = [places for side in sides for places in self._areas.placings(side, sets)]
        if not placings:
            return []
        moments = np.array([loads @ places.points for places in placings])
        own = loading.tested.mass * np.array(loading.tested.centre) + [0, 0, loading.free_surface]
        masses = np.tile(loads.sum(axis=1) + loading.tested.mass, len(placings))
        weights = np.column_stack([masses, (moments.reshape(-1, 3) + own) / masses[:, None]])
        different, rows = np.unique(weights, axis=0, return_inverse=True)
        heels, heights = self._body.settle(different[:, 0], different[:, 1:])
        return [
            Run(places, loads.sum(axis=1), np.abs(moment[:, 1]), np.abs(heels[at]), heights[at])
            for places, moment, at in zip(
                placings, moments, rows.reshape(len(placings), -1), strict=True
            )
        ]

    def _full(self, loading: Loading, report: OffsetLoad) -> Finding[OffsetLoad]:
        """She must bear 85 kg a person. She must bear 98 kg too, unless the test is stopped
        before that by water that her crew would see coming (6.5.3.3 g, h)."""
        clause = "6.5.3.3" if report.method == "full" else "6.5.3.4"
        least, sets = report.least_freeboard, math.ceil(loading.crew)
        outcomes = []
        for run in self._runs(loading, report.set_mass):
            seen = run.heights[:, self._obvious].min(axis=1, initial=np.inf)
            unseen = run.heights[:, ~self._obvious].min(axis=1, initial=np.inf)
            stops = np.flatnonzero((seen < least) | np.isnan(run.heels))
            count = max(int(stops[0]) + 1, sets) if len(stops) else len(seen)
            freeboard = float(np.concatenate([seen[:sets], unseen[:count]]).min())
            heel = float(run.heels[:count].max())
            if math.isnan(heel):
                heel, freeboard = math.inf, -math.inf
            outcomes.append((heel, freeboard, run, count))
        if not outcomes:
            return Finding((FREEBOARD.judged(clause, None, least, NO_ROOM),), report)
        steepest = first_least(outcomes, lambda outcome: -outcome[0])
        lowest = first_least(outcomes, lambda outcome: outcome[1])
        placings = self._placing("heel", *steepest[2:]), self._placing("freeboard", *lowest[2:])
        heel, freeboard = max(each[0] for each in outcomes), min(each[1] for each in outcomes)
        checks = _judge(clause, heel, freeboard, least, report.heel_limit)
        return Finding(checks, replace(report, placings=placings))

    def _placing(self, purpose: Literal["heel", "freeboard"], run: Run, count: int) -> Placing:
        steps = []
        for row in range(count):
            load = float(run.masses[row]), float(run.moments[row])
            heel, heights = float(run.heels[row]), run.heights[row]
            if math.isnan(heel):
                steps.append(LoadStep(*load, None, None, None))
                break
            if len(heights):
                name = self._body.inlets[int((heights <= heights.min() + TIE).argmax())].name
                steps.append(LoadStep(*load, heel, float(heights.min()), name))
            else:
                steps.append(LoadStep(*load, heel, None, None))
        places = run.places
        return Placing(purpose, places.side, places.points, places.areas, tuple(steps))


def _judge(
    clause: str, heel: float, freeboard: float, least: float, most: float | None
) -> tuple[BoatCheck, ...]:
    """A heel that is not finite is a capsize."""
    upright = math.isfinite(heel)
    notes: tuple[Phrase, ...] = () if upright else (CAPSIZES,)
    if upright and freeboard == math.inf:
        margin = FREEBOARD.verdict(clause, True, least, NOTHING_FLOODS)
    else:
        margin = FREEBOARD.judged(clause, freeboard if upright else None, least, *notes)
    if most is None:
        return (margin,)
    return margin, HEEL.judged(clause, heel if upright else None, most, *notes)
