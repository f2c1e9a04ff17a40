"""App. 3, 3.2: the masses and the windage of the crane at work, and its services."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from booklet.geometry.solid import Point
from booklet.language import translated
from booklet.rules.check import first_least
from booklet.rules.condition import Loading
from booklet.rules.service import Service
from booklet.text import phrase
from booklet.vessel.kinds.lifting import Hook, Lifting, LiftingMode, Waters
from booklet.vessel.schema import Item
from booklet.vessel.values import Outline
from booklet.vessel.work_keys import Work

Sector = tuple[float, float]

ON_THE_CHART = 1e-6  # t, m or degrees: the rounding of a figure that is read from it
REGIMES: dict[Waters, str] = {"sheltered": "lifting-sheltered", "exposed": "lifting-exposed"}
TITLES = {
    "sheltered": phrase("lifting in sheltered waters"),
    "exposed": phrase("lifting in exposed waters"),
}


def within(slew: float, sector: Sector) -> bool:
    return (slew - sector[0] + ON_THE_CHART) % 360 <= sector[1] - sector[0] + 2 * ON_THE_CHART


def outermost(sector: Sector) -> list[float]:
    """The slews at which the hook may be furthest to either side."""
    return [slew for slew in (90.0, -90.0, *sector) if within(slew, sector)]


@dataclass(frozen=True, eq=False)
class Crane:
    keys: Lifting

    def _read(self, outreach: float, column: list[float]) -> float:
        return float(np.interp(outreach, [row.outreach for row in self.keys.chart], column))

    def safe_load(self, outreach: float) -> float:
        return self._read(outreach, [row.load for row in self.keys.chart])

    def _slewed(self, radius: float, slew: float, z: float) -> Point:
        (x, y, _), angle = self.keys.pivot, math.radians(slew)
        return x + radius * round(math.cos(angle), 12), y + radius * round(math.sin(angle), 12), z

    def head(self, hook: Hook) -> Point:
        """3.2.1.2 and 3.2.1.3: where the load acts."""
        z = self._read(hook.outreach, [row.head for row in self.keys.chart])
        return self._slewed(hook.outreach, hook.slew, z)

    def jib_centre(self, hook: Hook) -> Point:
        centres = [row.jib for row in self.keys.chart if row.jib]
        radius, z = (self._read(hook.outreach, [each[n] for each in centres]) for n in (0, 1))
        return self._slewed(radius, hook.slew, z)

    def sector(self, mode: LiftingMode) -> Sector:
        return mode.slew or self.keys.slew

    def rated(self, mode: LiftingMode) -> Hook:
        """3.10: the greatest load at its greatest outreach, where it heels her most."""
        chart = self.keys.chart
        load = mode.load or max(row.load for row in chart)
        last = max(number for number, row in enumerate(chart) if row.load >= load)
        outreach = chart[last].outreach
        for beyond in chart[last + 1 : last + 2]:
            share = (chart[last].load - load) / (chart[last].load - beyond.load)
            outreach += math.floor(100 * share * (beyond.outreach - outreach) + 1e-9) / 100
        slews = outermost(self.sector(mode))
        hooks = [Hook(load=load, outreach=outreach, slew=slew) for slew in slews]
        return first_least(hooks, lambda hook: -abs(self.head(hook)[1]))

    def moved(self, hook: Hook) -> tuple[Item, ...]:
        """3.2.1.4: the jib is taken from where the light ship has it."""
        if (jib := self.keys.jib) is None:
            return ()
        (x, _, heel), (head, _, top) = self.keys.pivot, self.head(hook)
        half = self._half_width(hook)
        strip = (x - half, heel), (x + half, heel), (head + half, top), (head - half, top)
        return (
            _item("jib-stowed", -jib.mass, jib.stowed, None),
            _item("jib", jib.mass, self.jib_centre(hook), strip),
        )

    def _half_width(self, hook: Hook) -> float:
        """Of the strip from heel to head that has the windage of the jib."""
        jib = self.keys.jib
        return jib.area / (self.head(hook)[2] - self.keys.pivot[2]) / 2 if jib else 0.0

    def hanging(self, hook: Hook) -> tuple[Item, ...]:
        """Its windage is a square at the height of the head, clear of that of the jib."""
        if not hook.load:
            return ()
        x, _, z = head = self.head(hook)
        side = math.sqrt(self.keys.load_area if hook.area is None else hook.area)
        outward = 1.0 if x >= self.keys.pivot[0] else -1.0
        near = x + outward * self._half_width(hook)
        far, low, high = near + outward * side, z - side / 2, z + side / 2
        square = (near, low), (far, low), (far, high), (near, high)
        return (_item("hook-load", hook.load, head, square if side else None),)

    def misfit(self, hook: Hook) -> str | None:
        chart, (first, last) = self.keys.chart, self.keys.slew
        least, greatest = chart[0].outreach, chart[-1].outreach
        if not least - ON_THE_CHART <= hook.outreach <= greatest + ON_THE_CHART:
            cure = f"give one from {least:g} to {greatest:g} m, measured from the pivot"
            return f"an outreach of {hook.outreach:g} m is not on the crane's chart: {cure}"
        if not within(hook.slew, self.keys.slew):
            return f"the crane does not slew to {hook.slew:g}°: give from {first:g} to {last:g}"
        return None


NAMES = {
    "jib-stowed": phrase("Jib, from its stowed position"),
    "jib": phrase("Jib, at work"),
    "hook-load": phrase("Load on the hook"),
}


def _item(key: str, mass: float, centre: Point, outline: Outline | None) -> Item:
    (lcg, tcg, vcg), name = centre, translated(NAMES[key])
    return Item(id=key, name=name, mass=mass, lcg=lcg, tcg=tcg, vcg=vcg, outline=outline)


@dataclass(frozen=True, eq=False, kw_only=True)
class AtWork(Service):
    """Never iced, and with tables of permissible load in place of allowable KG."""

    crane: Crane
    waters: Waters

    @classmethod
    def of(cls, crane: Crane, waters: Waters) -> "AtWork":
        name, title = REGIMES[waters], TITLES[waters]
        return cls(
            name, title, purpose="port", tabulated=False, work=("hook",), crane=crane, waters=waters
        )

    def at_work(self, work: Work) -> tuple[Item, ...]:
        return (*self.crane.moved(work.hook), *self.crane.hanging(work.hook)) if work.hook else ()

    def work_misfit(self, work: Work) -> str | None:
        if work.hook is None:
            cure = "add `hook: {load: …, outreach: …, slew: …}`"
            return f"the regime `{self.name}` is for the crane at work: {cure}"
        return self.crane.misfit(work.hook)


class Lift(NamedTuple):
    crane: Crane
    waters: Waters
    hook: Hook


def lift(loading: Loading) -> Lift:
    service, hook = loading.service, loading.work.hook
    assert isinstance(service, AtWork)
    # A case beyond her approved tables asks only which checks it lacks, and has no hook.
    idle = Hook(load=0, outreach=service.crane.keys.chart[0].outreach, slew=0)
    return Lift(service.crane, service.waters, hook or idle)
