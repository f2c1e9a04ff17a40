"""App. 1, 5.2: the permissible load, found by the very criteria that check a case."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from booklet.reports.lifting import PermittedLoad
from booklet.rules.chapter import Survey
from booklet.rules.check import Check, Criterion
from booklet.rules.condition import Condition, Loading
from booklet.rules.rs2018.lifting_gear import lift
from booklet.rules.service import PLAIN
from booklet.statics.heeling import ON_CENTRELINE
from booklet.vessel.kinds.lifting import Hook, LiftingMode
from booklet.vessel.work_keys import IDLE, Work

COARSE, FINE = 45, 6.0  # degrees between the slews that are tried: at first, and near a limit
ALLOWANCE = 0.003  # of a load that stability limits, for the slews between those
LIGHTEST = 1e-4  # t: next to nothing, but with the windage of a load

Checks = dict[tuple[str, str], tuple[Criterion, Check]]  # by book and id


class Breach(NamedTuple):
    hook: Hook
    criterion: Criterion
    check: Check


def decimals(load: float) -> int:
    """Rounding takes no more than 0.5 % from a load of 0.2 t or more."""
    return 1 if load >= 20 else 2 if load >= 2 else 3


def _down(load: float) -> float:
    scale = 10 ** decimals(load)
    return float(math.floor(load * scale + 1e-7) / scale)


def stowed(survey: Survey, case: str) -> Loading | None:
    """Before the lift. None if she does not float so."""
    return survey.loading(replace(survey.carried(case), work=IDLE), PLAIN.name, "port")


class Envelope:
    """Of one case: its hook is replaced, and all else stays on board."""

    def __init__(self, survey: Survey, case: str, mode: LiftingMode) -> None:
        loading = survey.conditions[case].loading
        self._survey, self._lot, self._situation = survey, survey.carried(case), loading.situation
        self.crane = lift(loading).crane
        self.sector = self.crane.sector(mode)
        self.stowed = stowed(survey, case)
        self._checks = cache(self._checked)

    def _checked(self, hook: Hook) -> Checks | None:
        """None if she does not float, or is beyond her approved tables."""
        service, purpose, _ = self._situation
        lot = replace(self._lot, work=Work(hook=hook))
        if (loading := self._survey.loading(lot, service.name, purpose)) is None:
            return None
        condition = Condition(loading)
        found = ((each, each.test(condition)) for each in self._survey.criteria(loading.situation))
        return {(each.rules, each.id): (each, check) for each, check in found if check}

    def _breach(self, hook: Hook) -> Breach | None:
        """The criterion that it misses by the most, for the size of its limit."""
        if (checks := self._checks(hook)) is None:
            afloat = next(c for c in self._survey.criteria(self._situation) if c.id == "draught")
            return Breach(hook, afloat, Check("", None, None, "at most", False))
        missed = (Breach(hook, *pair) for pair in checks.values() if not pair[1].passed)
        return min(missed, key=_shortfall, default=None)

    def _slews(self) -> list[float]:
        """Half of a whole turn serves for a ship that is the same on both sides."""
        (first, last), keys = self.sector, self.crane.keys
        offsets = keys.pivot[1], keys.jib.stowed[1] if keys.jib else 0.0
        alike = self.stowed is not None and Condition(self.stowed).symmetric
        if last - first == 360 and alike and max(map(abs, offsets)) < ON_CENTRELINE:
            first, last = 0.0, 180.0
        between = (float(slew) for slew in range(-360, 361, COARSE) if first < slew < last)
        return sorted({first, *between, last})

    def _doubtful(self, load: float, outreach: float, slews: list[float]) -> Iterator[float]:
        """Halfway to each neighbour of a slew near which a margin may dip below zero."""
        found = [self._checks(_hook(load, outreach, slew)) or {} for slew in slews]
        for key in found[0]:
            margins = [each[key][1].margin if key in each else math.inf for each in found]
            for number, margin in enumerate(margins):
                beside = [n for n in (number - 1, number + 1) if 0 <= n < len(slews)]
                rises = [margins[n] - margin for n in beside]
                if rises and min(rises) >= 0 and margin < max(rises) / 2 < math.inf:
                    wide = (n for n in beside if abs(slews[n] - slews[number]) > FINE)
                    yield from ((slews[n] + slews[number]) / 2 for n in wide)

    def breach(self, load: float, outreach: float) -> Breach | None:
        """3.10: of this load, anywhere in the sector. Abeam is tried first."""
        slews = tried = self._slews()
        while tried:
            for slew in sorted(tried, key=lambda slew: abs(slew % 180 - 90)):
                if found := self._breach(_hook(load, outreach, slew)):
                    return found
            tried = sorted(set(self._doubtful(load, outreach, slews)))
            slews = sorted([*slews, *tried])
        return None

    def unladen(self, outreach: float) -> Breach | None:
        """Before the load is taken, the counter-ballast or the jib's own mass heels and trims
        her; and a light load may catch as much wind as a heavy one."""
        slews = [slew for slew in self._slews() if slew % 90 == 0 or slew in self.sector]
        breaches = (self._breach(_hook(LIGHTEST, outreach, slew)) for slew in slews)
        return next(filter(None, breaches), None)

    def _greatest(self, breach: Breach) -> tuple[float, Breach]:
        """At its slew: the heaviest load that holds, and the breach just beyond it. By false
        position on the criterion that fails, and by halves where that stalls."""
        outreach, slew = breach.hook.outreach, breach.hook.slew
        low, stalled = LIGHTEST, 0
        while (width := breach.hook.load - low) > (step := max(ALLOWANCE * low, LIGHTEST)):
            key = breach.criterion.rules, breach.criterion.id
            held = (self._checks(_hook(low, outreach, slew)) or {}).get(key)
            over, under = held[1].margin if held else math.inf, breach.check.margin
            known = stalled < 3 and 0 < over < math.inf and -math.inf < under < 0
            load = low + width * (over / (over - under) if known else 0.5)
            load = min(max(load, low + step / 2), breach.hook.load - step / 2)
            if found := self._breach(_hook(load, outreach, slew)):
                breach = found
            else:
                low = load
            stalled = stalled + 1 if breach.hook.load - low > 0.6 * width else 0
        return low, breach

    def permitted(self, outreach: float, most: float = math.inf) -> PermittedLoad:
        chart = _down(min(self.crane.safe_load(outreach), most))
        load, limit = chart, self.unladen(outreach)
        if limit:
            return _entry(outreach, chart, None, limit)
        while breach := self.breach(load, outreach):
            if not load:
                return _entry(outreach, chart, None, breach)
            held, limit = self._greatest(breach)
            load = _down(held * (1 - ALLOWANCE))
        return _entry(outreach, chart, load, limit)


def _hook(load: float, outreach: float, slew: float) -> Hook:
    """With the greatest windage that a load may have."""
    return Hook(load=load, outreach=outreach, slew=slew)


def _shortfall(breach: Breach) -> float:
    return breach.check.margin / (abs(breach.check.limit or 0.0) or 1.0)


def _entry(outreach: float, chart: float, load: float | None, by: Breach | None) -> PermittedLoad:
    if by is None:
        return PermittedLoad(outreach, chart, load, None, None, None)
    criterion, evaluated = by.criterion, by.check.passed is not None
    return PermittedLoad(
        outreach, chart, load, by.hook.slew, criterion.id, criterion.title, evaluated
    )
