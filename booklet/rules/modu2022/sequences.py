"""1.4.6.3 and 1.4.9: an order of ballasting, checked at each step and at the worst moment of it."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np

from booklet.language import translated
from booklet.reports.unit import SequenceResult, Stage
from booklet.rules.chapter import Survey
from booklet.rules.check import Criterion, fails
from booklet.rules.condition import Condition
from booklet.rules.methods.levelling import Fillings, ballast_in, levelled
from booklet.rules.modu2022 import criteria
from booklet.rules.modu2022.axes import axes
from booklet.rules.modu2022.modes import CHANGING, draughts_on_station, unit_of
from booklet.rules.ship import Ship
from booklet.statics.flats import BESIDE, flats
from booklet.statics.weights import total
from booklet.text import phrase
from booklet.vessel.kinds.unit import Sequence, Step

LONGEST_STEP = 3.0  # m of draught, in a sequence that the program finds
MOMENTS = 6  # into which a step is divided, in the search for its least GM
HALVINGS = 4  # of that, about the worst
UNCHANGED = 1e-4  # per cent
ROUNDED = 0.2  # m, by which a step that the program finds may be longer
GAP = 0.01  # of her deepest draught: a designer's round fillings come no nearer

Moment = tuple[Condition, dict[str, float]]  # with the fillings of her tanks


def wanted(ship: Ship) -> tuple[Sequence, ...]:
    """Each is also read backward."""
    unit = unit_of(ship)
    if unit.sequences is not None or unit.changing_draught is None:
        return unit.sequences or ()
    draughts = draughts_on_station(unit)
    deepest = unit.changing_draught.draught or max(draughts)
    name = translated(phrase("Submerging from transit"))
    found = [Sequence(id="submerging", name=name, start="transit-100", draught=deepest)]
    if len(set(draughts)) == 2:
        name = translated(phrase("From operating to survival"))
        found.append(
            Sequence(id="to-survival", name=name, start="operating-100", draught=draughts[1])
        )
    return tuple(found)


class Ballasting:
    def __init__(self, ship: Ship, survey: Survey, keys: Sequence, *, iced: bool = False) -> None:
        self._ship, self._survey, self._keys, self._iced = ship, survey, keys, iced
        self._lot = survey.carried(keys.start)

    def _condition(self, tanks: Fillings, worked: tuple[str, ...]) -> Condition | None:
        """Those being worked have their largest free surface, whatever they hold."""
        lot = replace(self._lot, tanks=tanks, slack=(*self._lot.slack, *worked))
        loading = self._survey.loading(lot, CHANGING, "cargo", iced=self._iced)
        return Condition(loading) if loading else None

    def _proposed(self) -> list[Step] | None:
        """On an even keel at the end of each step; and no tank is both filled and emptied."""
        ship, tanks, target = self._ship, dict(self._lot.tanks), self._keys.draught
        start = self._condition(tanks, ())
        assert start
        assert target
        dry = total([start.loading.weight, *(-each for each in ballast_in(ship, tanks))])
        first = start.upright.draught
        count = max(int(np.ceil(abs(target - first) / LONGEST_STEP - 1e-6)), 1)
        now = {key: tanks.get(key, 0.0) for key in ship.ballast_tanks}
        sinking = target > first
        last = levelled(ship, ship.form, dry, target, *((now, None) if sinking else (None, now)))
        if (last := last or levelled(ship, ship.form, dry, target)) is None:
            return None
        steps = []
        for draught in np.linspace(first, target, count + 1)[1:-1].round(1).tolist():
            least, most = ({key: pick(now[key], last[key]) for key in now} for pick in (min, max))
            if found := levelled(ship, ship.form, dry, draught, least, most):
                steps.append(_changed(now, found))
                now = now | steps[-1].tanks
        return [step for step in (*steps, _changed(now, last)) if step.tanks]

    def result(self) -> SequenceResult | None:
        """None if no ballast brings her there, or she does not float on the way."""
        keys, tanks = self._keys, dict(self._lot.tanks)
        steps = keys.steps or self._proposed()
        if steps is None or (start := self._condition(tanks, ())) is None:
            return None
        stages, trace = [self._stage(0, start, tanks, Step(tanks={}), None)], [start]
        for number, step in enumerate(steps, 1):
            found = list(self._moments(tanks, step))
            moments = [(condition, own) for condition, own in found if condition]
            if len(moments) < len(found):
                return None
            minutes = step.minutes or self._minutes(tanks, step)
            stages += self._within(number, moments, step, minutes, stages[-1])
            stages.append(self._stage(number, *moments[-1], step, minutes))
            trace += [condition for condition, _ in moments]
            tanks = moments[-1][1]
        times = [stage.minutes for stage in stages if stage.step and not stage.between]
        return SequenceResult(
            id=keys.key,
            name=keys.title,
            start=keys.start,
            proposed=not keys.steps,
            stages=tuple(stages),
            trace=tuple((each.upright.draught, axes(each).least_gm[1]) for each in trace),
            minutes=None if None in times else sum(filter(None, times)),
        )

    def _within(
        self, number: int, moments: list[Moment], step: Step, minutes: float | None, before: Stage
    ) -> list[Stage]:
        """The weakest moment of a step, unless it is at an end; and the first along a long step
        that fails a criterion which that one does not."""
        weakest = min(moments, key=lambda moment: _weakness(moment[0]))
        # The start of a step is the end of the last, unless it has more free surface.
        again = weakest is moments[0] and weakest[0].kg_corrected <= before.kg_corrected + 1e-6
        at_an_end = again or weakest is moments[-1]
        shown = None if at_an_end else self._stage(number, *weakest, step, minutes)
        told = shown.unmet if shown and shown.complies is False else ()
        others = (each for each in _far_apart(moments) if each is not weakest)
        failing = next((each for each in others if self._fails(each[0], told)), None)
        found = (
            shown if each is weakest else self._stage(number, *each, step, minutes)
            for each in moments
            if each is weakest or each is failing
        )
        return [replace(stage, between=True) for stage in found if stage]

    def _moments(
        self, before: dict[str, float], step: Step
    ) -> Iterator[tuple[Condition | None, dict[str, float]]]:
        """From its start to its end; and just below and above each flat that the water passes,
        since GM drops there at once."""

        def at(share: float) -> tuple[Condition | None, dict[str, float]]:
            now = {
                key: (1 - share) * before.get(key, 0.0) + share * filling
                for key, filling in step.tanks.items()
            }
            return self._condition(before | now, tuple(step.tanks)), before | now

        shares = np.linspace(0.0, 1.0, MOMENTS + 1).tolist()
        moments = {share: at(share) for share in shares}
        afloat = [(share, own[0]) for share, own in moments.items() if own[0]]
        form, solid = self._ship.form, self._ship.vessel.envelope
        for (first, one), (second, other) in pairwise(afloat):
            gained = other.displacement - one.displacement
            for flat in flats(form, solid, *sorted((one.upright.draught, other.upright.draught))):
                for row in form.at_draughts([flat - BESIDE, flat + BESIDE], 0.0):
                    part = (row.displacement - one.displacement) / gained if gained else 0.0
                    if 0 < part < 1:
                        share = first + part * (second - first)
                        moments[share] = at(share)
        width = 1 / MOMENTS
        for _ in range(HALVINGS):
            weakness = {share: _weakness(own[0]) for share, own in moments.items() if own[0]}
            worst, width = min(weakness, key=weakness.__getitem__, default=0.0), width / 2
            if 0 < worst < 1:
                near = (share for share in (worst - width, worst + width) if 0 < share < 1)
                moments |= {share: at(share) for share in near}
        return (moments[share] for share in sorted(moments))

    def _criteria(self, condition: Condition) -> list[Criterion]:
        """Ice is an overload, and is spared her limits of draught and trim."""
        every = self._survey.criteria(condition.loading.situation)
        return [each for each in every if each.bound == "upper" or not self._iced]

    def _fails(self, condition: Condition, told: tuple[str, ...]) -> bool:
        return fails(condition, (each for each in self._criteria(condition) if each.id not in told))

    def _minutes(self, before: Fillings, step: Step) -> float | None:
        ship, rate = self._ship, unit_of(self._ship).ballast_rate
        pumped = {key: abs(now - before.get(key, 0.0)) for key, now in step.tanks.items()}
        return 60 * sum(each.mass for each in ballast_in(ship, pumped)) / rate if rate else None

    def _stage(
        self, number: int, condition: Condition, tanks: Fillings, step: Step, minutes: float | None
    ) -> Stage:
        own, printed = (
            axes(condition),
            condition if self._iced else Condition(condition.loading, printed=True),
        )
        checks = [
            (each.id, check)
            for each in self._criteria(condition)
            if (check := each.test(printed if each.id == "area_ratio" else condition))
        ]
        outcomes = {check.passed for _, check in checks}
        up = own.afloat.at_rest(own.gravity)
        return Stage(
            step=number,
            between=False,
            tanks={key: tanks[key] for key in step.tanks},
            minutes=minutes,
            ballast=sum(each.mass for each in ballast_in(self._ship, tanks)),
            displacement=condition.displacement,
            draught=condition.upright.draught,
            trim=condition.upright.trim,
            heel=float(np.degrees(np.arctan2(-up.up[1], up.up[2]))) + 0.0 if up else None,
            kg=condition.kg,
            kg_corrected=condition.kg_corrected,
            gm=own.least_gm[1],
            ratio=next((check.value for name, check in checks if name == "area_ratio"), None),
            complies=False if False in outcomes else None if None in outcomes else True,
            unmet=tuple(dict.fromkeys(name for name, check in checks if not check.passed)),
        )


def _far_apart(moments: list[Moment]) -> Iterator[Moment]:
    """Those to be checked in full within a long step: its least GM need not be its worst."""
    last = moments[0][0].upright.draught
    for moment, (after, _) in pairwise(moments[1:]):
        if abs(after.upright.draught - last) > LONGEST_STEP + ROUNDED:
            last = moment[0].upright.draught
            yield moment


def repeated(keys: Sequence, found: SequenceResult) -> Sequence:
    """With the very steps that were found for it."""
    ends = (stage for stage in found.stages if stage.step and not stage.between)
    steps = tuple(Step(tanks=dict(each.tanks)) for each in ends)
    name = translated(phrase("{name}, iced", name=keys.title))
    return keys.model_copy(update={"name": name, "steps": steps})


def uncovered(
    found: Iterable[SequenceResult], low: float, high: float
) -> tuple[float, float] | None:
    """The first draughts between these through which no sequence takes her."""
    draughts = ([stage.draught for stage in each.stages] for each in found)
    for least, most in (*sorted((min(own), max(own)) for own in draughts), (high, high)):
        if (start := min(least, high)) > low + GAP * high:
            return low, start
        low = max(low, most)
    return None


def _weakness(condition: Condition) -> tuple[bool, float]:
    """A moment beyond the damage limit is the worst; failing one, that of the least GM."""
    damage = criteria.subdivision.test(condition)
    return damage is None or damage.passed is True, round(axes(condition).least_gm[1], 6)


def _changed(before: Fillings, after: Fillings) -> Step:
    moved = {
        key: min(now, 100.0) for key, now in after.items() if abs(now - before[key]) > UNCHANGED
    }
    return Step(tanks=moved)
