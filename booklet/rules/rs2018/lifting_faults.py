"""What is wrong in the section `lifting`, where only its other keys can show that."""

from collections.abc import Iterator
from itertools import pairwise

from booklet.rules.chapter import Fault
from booklet.rules.rs2018.lifting_gear import within
from booklet.rules.ship import Ship
from booklet.vessel.kinds.lifting import Lifting, LiftingMode
from booklet.vessel.model import KeyPath
from booklet.vessel.wording import suggestion

AIR = 1.2  # kg/m³, of warm air: no wind presses less than half of this times its speed squared
# Beyond these a figure is in another unit.
GREATEST_ANGLE, GREATEST_WAVE, GREATEST_WIND, GREATEST_REACH = 30.0, 15.0, 50.0, 300.0
DATUM = "give its height above the baseline, in metres"


def faults(ship: Ship, keys: Lifting) -> Iterator[Fault]:
    found = [*_crane(ship, keys), *_chart(ship, keys), *_limits(keys)]
    names = [mode.id for mode in keys.modes]
    for number, mode in enumerate(keys.modes):
        if not mode.id or mode.id in names[:number]:
            cure = "give it an `id` that no other mode has, such as `id: harbour`"
            found.append((("modes", number), f"its cases are named after it: {cure}"))
        found += [(("modes", number, *key), cause) for key, cause in _mode(ship, keys, mode)]
    return ((("lifting", *key), cause) for key, cause in found)


def _sector(key: KeyPath, sector: tuple[float, float]) -> Iterator[Fault]:
    if not 0 <= sector[1] - sector[0] <= 360:
        cure = "give the lesser angle first, such as [90, 270] for a sector across her stern"
        yield key, f"a sector runs clockwise, through 360° at most: {cure}"


def _crane(ship: Ship, keys: Lifting) -> Iterator[Fault]:
    (x, y, z), size = keys.pivot, ship.dimensions
    yield from _sector(("slew",), keys.slew)
    if abs(y) > size.breadth or abs(x - size.x_ap - size.lpp / 2) > size.lpp:
        yield ("pivot",), "it is far outside the ship: give x, y and z in metres"
    elif z < size.depth:
        yield ("pivot",), f"z = {z:g} m is below her deck: {DATUM}"
    if keys.jib is None:
        if len(keys.chart) > 1 or keys.slew[0] != keys.slew[1]:
            cure = "add `jib`. For a roller or a fixed frame give one row, and one `slew` twice"
            yield (), f"a jib that luffs or slews moves her centre of gravity: {cure}"
    elif keys.jib.mass >= ship.light_mass:
        yield ("jib", "mass"), "the light ship includes it, and weighs less: give it in tonnes"
    elif not size.depth <= keys.jib.stowed[2] <= GREATEST_REACH:
        yield ("jib", "stowed"), f"z = {keys.jib.stowed[2]:g} m is not just over her deck: {DATUM}"
    if keys.counterweight and keys.counterweight.mass >= ship.light_mass:
        cause = "the light ship includes it, and weighs less: give it in tonnes"
        yield ("counterweight", "mass"), cause


def _chart(ship: Ship, keys: Lifting) -> Iterator[Fault]:
    if any(near.outreach >= far.outreach for near, far in pairwise(keys.chart)):
        yield ("chart",), "the outreach does not grow from row to row: begin with the least"
    for number, row in enumerate(keys.chart):
        at = "chart", number
        if max(row.outreach, row.head, *map(abs, row.jib or ())) > GREATEST_REACH:
            yield at, "no crane reaches so far: give its lengths in metres"
        elif row.head <= keys.pivot[2] if keys.jib else row.head < ship.dimensions.summer_draught:
            over = "the heel of the jib" if keys.jib else "her waterline"
            yield (*at, "head"), f"{row.head:g} m is not above {over}: {DATUM}"
        elif row.jib and row.jib[1] < ship.dimensions.depth:
            yield (*at, "jib"), f"{row.jib[1]:g} m is below her deck: {DATUM}"
        if row.load >= ship.form.greatest_displacement - ship.light_mass:
            yield (*at, "load"), f"{row.load:g} t would sink her: give it in tonnes"
        if keys.jib and row.jib is None:
            yield at, "the jib's centre moves with the outreach: add `jib: [out, height]`"
        elif row.jib and keys.jib is None and len(keys.chart) == 1:
            yield (*at, "jib"), "it has no mass: add `lifting.jib`, or remove this key"


def _limits(keys: Lifting) -> Iterator[Fault]:
    for name, angle in (("heel", keys.heel), ("trim", keys.trim)):
        if angle and angle > GREATEST_ANGLE:
            yield (name,), f"no crane works at {angle:g}°: give the maker's limit in degrees"
    limited, exposed = keys.method == "limited", any(m.waters == "exposed" for m in keys.modes)
    if keys.wave_height is None and (limited or exposed):
        yield (), "the waves that she lifts in must be limited: add `wave_height`, in metres"
    elif keys.wave_height and keys.wave_height > GREATEST_WAVE:
        yield ("wave_height",), f"no ship lifts in waves of {keys.wave_height:g} m: give metres"
    if (limits := keys.weather) is None:
        if limited:
            yield ("method",), "it rests on limits of wind, time, speed and traffic: add `weather`"
    elif not limited:
        yield ("weather",), "only `method: limited` reads it: choose that, or remove this section"
    elif limits.wind_speed > GREATEST_WIND:
        yield ("weather", "wind_speed"), "no ship lifts in such a wind: give it in m/s"
    elif limits.wind_pressure < (least := AIR * limits.wind_speed**2 / 2):
        cause = f"a wind of {limits.wind_speed:g} m/s presses with {least:.0f} Pa at least"
        yield ("weather", "wind_pressure"), f"{cause}: give it in Pa, and the speed in m/s"


def _mode(ship: Ship, keys: Lifting, mode: LiftingMode) -> Iterator[Fault]:
    first, last = keys.slew
    if mode.slew and (wrong := list(_sector(("slew",), mode.slew))):
        yield from wrong
    elif mode.slew and 0 <= last - first < 360:
        start, end = mode.slew
        if not within(start, keys.slew) or (start - first) % 360 + end - start > last - first:
            yield ("slew",), f"the crane slews only from {first:g}° to {last:g}°: keep within that"
    if mode.load and mode.load > (most := max(row.load for row in keys.chart)):
        yield ("load",), f"the chart allows no more than {most:g} t: give less, or remove this key"
    tanks = {tank.key: tank for tank in ship.file.tanks}
    for name in mode.tanks:
        if name not in tanks:
            yield ("tanks", name), f"she has no tank `{name}`: {suggestion(name, tanks)}"
        elif tanks[name].content not in ("ballast", "anti-heeling"):
            cure = "name a tank whose content is `anti-heeling` or `ballast`"
            yield ("tanks", name), f"it holds {tanks[name].content}, not counter-ballast: {cure}"
