"""Whole ballast tanks for a case that needs them: the lightest choice found that serves.

Every choice is first estimated from even-keel hydrostatics, which is cheap. Those that may meet
the limits of trim and draught are then floated and checked exactly, the lightest first.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from booklet.analysis.assessor import Assessor
from booklet.analysis.plan import Plan, liquid
from booklet.geometry.cutting import Array
from booklet.geometry.solid import Point
from booklet.rules.check import fails
from booklet.rules.condition import Condition
from booklet.rules.methods.levelling import levelled
from booklet.statics.spaces import pairs
from booklet.statics.weights import Weight, total
from booklet.text import Phrase, phrase
from booklet.vessel.work_keys import IDLE

MOST_GROUPS = 16  # the largest are kept: 65,536 choices
MOST_FLOATED = 300
HEELED_IN_TURN = 10  # after so many failures of stability, the rest are sampled
MOST_HEELED = 24
LIST = math.radians(0.5)  # that ballast may give an upright ship

PROPOSED = phrase("The ballast was chosen by calculation, in whole tanks.")
NOT_FOUND = phrase("No choice of whole ballast tanks was found that meets every limit.")
LEVELLED = phrase("The ballast was found by calculation, to bring her upright on an even keel.")
NOT_LEVELLED = phrase("No ballast was found that brings her upright at the draught of this mode.")


@dataclass(frozen=True)
class Yielding:
    """Cargo that makes way for ballast, tonne for tonne, to keep the draught."""

    centre: Point
    room: float  # t of ballast that she can take before it must
    load: Callable[[Plan], Plan | None]


class Ballaster:
    def __init__(self, assessor: Assessor, trims: tuple[float, float] | None = None) -> None:
        """`trims` is the least and the greatest to aim at, if not the file's."""
        self._assessor, self._ship, self._aim = assessor, assessor.ship, trims
        self._tanks = self._ship.ballast_tanks

    @cached_property
    def _groups(self) -> dict[tuple[str, ...], Weight]:
        """A mirrored pair is filled together."""
        groups = {
            keys: total(liquid(self._ship, self._tanks[key], self._tanks[key].full) for key in keys)
            for keys in pairs({key: self._ship.tanks[key] for key in self._tanks})
        }
        kept = sorted(groups, key=lambda keys: -round(groups[keys].mass, 6))[:MOST_GROUPS]
        return {keys: groups[keys] for keys in kept}

    def ballasted(self, plan: Plan, cargo: Yielding | None = None) -> Plan:
        """1.4.8.5. The ballast that she has stays on board, unless no choice serves with it. At the
        load line she can take no more for the sake of ice, so that is allowed for, if it can be."""
        if plan.service.levelled:
            kept = not plan.may_take_ballast or (plan.iced and self._serves(plan, False)[1])
            return plan if kept else self._levelled(plan)
        if cargo and self._ship.ices:
            wary = self._ballasted(plan, cargo, with_ice=True)
            if NOT_FOUND not in wary.notes:
                return wary
        return self._ballasted(plan, cargo, with_ice=False)

    def _levelled(self, plan: Plan) -> Plan:
        """Failing the draught of its service, at the least draught. Under ice she keeps the draught
        that it gives her, and only its list is taken off."""
        ship, draught = self._ship, plan.service.ballast_draught
        others = {key: filling for key, filling in plan.tanks.items() if key not in self._tanks}
        dry = self._assessor.weight(replace(plan, tanks=others))
        if plan.iced and (loading := self._assessor.loading(plan)):
            draught = loading.upright.draught
        form, note = ship.form_in(plan.service), LEVELLED
        found = levelled(ship, form, dry, draught)
        if found is None and self._tanks:
            found, note = levelled(ship, form, dry, None), NOT_LEVELLED
        filled = {key: filling for key, filling in (found or {}).items() if filling}
        plan = replace(plan, tanks=others | filled)
        return _noting(plan, note) if filled or note is NOT_LEVELLED else plan

    def _ballasted(self, plan: Plan, cargo: Yielding | None, *, with_ice: bool) -> Plan:
        load = cargo.load if cargo else lambda unchanged: unchanged
        chosen = load(plan) or plan
        if not plan.may_take_ballast or not self._tanks:
            return chosen
        floats, stable = self._serves(chosen, with_ice)
        if stable:
            return chosen
        dry = {key: filling for key, filling in plan.tanks.items() if key not in self._tanks}
        for start in [plan] if dry == plan.tanks else [plan, replace(plan, tanks=dry)]:
            choices = self._choices(start, load(start) or start, cargo)
            for trial, trial_stable in self._tried(start, choices, load, with_ice):
                if trial_stable:
                    return self._proposed(trial)
                if not floats:
                    chosen, floats = self._proposed(trial), True
        return _noting(chosen, NOT_FOUND)

    def _proposed(self, plan: Plan) -> Plan:
        if any(plan.tanks.get(key) for key in self._tanks):
            return _noting(plan, PROPOSED)
        return replace(plan, notes=tuple(note for note in plan.notes if note != PROPOSED))

    def _tried(
        self,
        start: Plan,
        choices: list[list[str]],
        load: Callable[[Plan], Plan | None],
        with_ice: bool,
    ) -> Iterator[tuple[Plan, bool]]:
        """Each choice that floats within the limits, and whether she is stable with it."""
        number = heeled = 0
        for _ in range(MOST_FLOATED):
            if number >= len(choices) or heeled == MOST_HEELED:
                return
            filled = {key: self._tanks[key].full for key in choices[number]}
            trial = load(replace(start, tanks={**start.tanks, **filled}))
            floats, stable = self._serves(trial, with_ice) if trial else (False, False)
            number += 1
            if trial and floats:
                yield trial, stable
                heeled += 1
                if heeled >= HEELED_IN_TURN:
                    number += (len(choices) - number) // (MOST_HEELED - heeled + 1)

    def _serves(self, plan: Plan, with_ice: bool) -> tuple[bool, bool]:
        """Whether she floats within her limits of trim and draught, and is stable too."""
        loading = self._assessor.loading(plan)
        if loading is None:
            return False, False
        condition, criteria = Condition(loading), self._assessor.rules.criteria(plan.situation)
        least, greatest = self._trims(plan)
        floating = [criterion for criterion in criteria if criterion.bound == "none"]
        if not least <= loading.at_rest.upright.trim <= greatest or fails(condition, floating):
            return False, False
        return True, not (
            fails(condition, criteria) or (with_ice and self._assessor.failing_iced(plan))
        )

    def _trims(self, plan: Plan) -> tuple[float, float]:
        limits = self._ship.file.operating_limits
        in_dock = limits.docking_trim if plan.purpose == "docking" else None
        own = None if plan.service.work and not plan.at_sea else limits.trim  # it is for a voyage
        least, greatest = self._aim or in_dock or own or (-math.inf, math.inf)
        tabulated = self._ship.form.trim_range()
        return max(least, tabulated[0]), min(greatest, tabulated[1])

    @cached_property
    def _even_keel(self) -> Array:
        form, summer = self._ship.form, self._ship.dimensions.summer_draught
        rows = form.at_draughts([summer * step / 20 for step in range(1, 24)], 0.0)
        rows = [row for row in rows if row.volume]
        rows = rows or form.at_displacements(form.displacement_range(0.0), 0.0)
        return np.array([(r.displacement, r.draught, r.lcb, r.lcf, r.mct, r.kmt) for r in rows]).T

    def _sinkage(self, plan: Plan) -> float:
        """By her overloads, which may take her beyond the load line."""
        loading = self._assessor.loading(plan)
        return loading.upright.draught - loading.load_line_draught if loading else 0.0

    def _choices(self, start: Plan, loaded: Plan, cargo: Yielding | None) -> list[list[str]]:
        """The tanks to fill, for each choice whose estimate is near enough to the limits."""
        groups = [keys for keys in self._groups if not any(start.tanks.get(key) for key in keys)]
        taken = (np.arange(2 ** len(groups))[:, None] >> np.arange(len(groups))) & 1
        masses = np.array([self._groups[keys].mass for keys in groups])
        centres = np.array([self._groups[keys].centre for keys in groups]).reshape(-1, 3)
        loaded = replace(loaded, work=IDLE) if loaded.service.pulled else loaded
        before, added = self._assessor.weight(loaded), taken @ masses
        ashore = np.maximum(added - cargo.room, 0.0) if cargo else 0 * added
        mass = before.mass + added - ashore
        moments = before.mass * np.array(before.centre) + taken @ (masses[:, None] * centres)
        moments -= np.outer(ashore, cargo.centre if cargo else np.zeros(3))
        lcg, tcg, kg = (moments / mass[:, None]).T

        displacements, *columns = self._even_keel
        draught, lcb, lcf, mct, kmt = (np.interp(mass, displacements, c) for c in columns)
        trim = mass * (lcg - lcb) / (100 * np.maximum(mct, 1e-9))
        axes, limits = self._ship.form.waterline(0.0, 0.0), self._ship.file.operating_limits
        draught = draught + trim * (axes.midship - lcf) / axes.lpp
        slack = 0.001 * axes.lpp + 0.1 * np.abs(trim)
        least, greatest = self._trims(start)
        likely = (trim >= least - slack) & (trim <= greatest + slack) & (kmt - kg > -slack)
        if start.at_sea and not start.service.moored:
            likely &= draught - trim / 2 >= (limits.least_draught_aft or -math.inf) - slack
            likely &= draught + trim / 2 >= (limits.least_draught_fore or -math.inf) - slack
            likely &= draught + trim / 2 <= (limits.greatest_draught_fore or math.inf) + slack
            likely &= draught <= self._ship.load_line(start.service) + slack + self._sinkage(loaded)
        off_centre = np.maximum(LIST * (kmt - kg), before.mass * abs(before.centre[1]) / mass)
        likely &= np.abs(tcg) <= off_centre + 1e-6
        return [
            [key for keys, used in zip(groups, taken[row], strict=True) if used for key in keys]
            for row in np.argsort(added.round(6), kind="stable")
            if likely[row]
        ]


def _noting(plan: Plan, note: Phrase) -> Plan:
    return plan if note in plan.notes else replace(plan, notes=(*plan.notes, note))
