"""Mistakes in `unit_weather`, and in the keys of a ship that would pass for it."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from booklet.rules.chapter import Fault
from booklet.rules.modu2022.wind_members import WHOLE
from booklet.rules.modu2022.wind_speeds import REGIONS, weather_keys, wind_keys
from booklet.rules.ship import Ship
from booklet.vessel.kinds.unit_weather import ExposedMember, Lift, ModelTests, UnitWeather
from booklet.vessel.model import KeyPath
from booklet.vessel.schema import VesselFile

KEY = "unit_weather"
LEAST_WAVES = {True: 0.5, False: 2.0}  # m, by whether the water is sheltered: 2.5.2.4
# Beyond these a figure is in another unit.
STRONGEST_WIND, FASTEST_CURRENT, HIGHEST_WAVES, FARTHEST, GREATEST_COEFFICIENT = 75, 6, 40, 1000, 3
WIDEST_GAP = 45.0  # degrees between the azimuths of model tests
LEAST_TESTED = 20.0  # degrees of inclination that a chart or a test must reach


def faults(ship: Ship) -> Iterator[Fault]:
    file, keys = ship.file, weather_keys(ship.file)
    yield from _of_ships(file)
    yield from _winds(file)
    yield from _bodies(file, keys)
    for number, member in enumerate(keys.members):
        yield from _member(member, (KEY, "members", number))
    if keys.lift:
        yield from _lift(keys.lift, file, keys)
    if keys.model_tests:
        yield from _tests(keys.model_tests, by_rose=keys.oblique_wind == "appendix-3")
    if keys.drift_depth and not _rises([draught for draught, _ in keys.drift_depth]):
        yield (KEY, "drift_depth"), "the draughts do not rise: list them from the least"
    for number, (draught, depth) in enumerate(keys.drift_depth or ()):
        if depth < -draught:
            cure = "give the depth below the waterline, positive downward"
            yield (KEY, "drift_depth", number), f"{depth:g} is far above the water: {cure}"
    yield from _holding(keys, file)
    if keys.snow is not None and not ship.ices:
        yield (KEY, "snow"), "she has no ice allowance: set `ship.icing`, or remove this key"


def _rises(values: Sequence[float]) -> bool:
    return all(first < second for first, second in pairwise(values))


def _of_ships(file: VesselFile) -> Iterator[Fault]:
    """Only a book for ships reads these."""
    if len(file.books) > 1:
        return
    if file.ship.wind_pressure:
        yield ("ship", "wind_pressure"), f"a unit has wind speeds: give them in `{KEY}.winds`"
    if not file.windage_allowance:
        yield ("windage_allowance",), "a unit always has that of 2.4.3.2: remove this key"


def _winds(file: VesselFile) -> Iterator[Fault]:
    for mode in ("transit", "operating", "survival", "changing-draught"):
        key, own = (KEY, "winds", mode.replace("-", "_")), wind_keys(file, mode)
        if own.speed and own.speed > STRONGEST_WIND:
            yield (*key, "speed"), f"{own.speed:g} is beyond any design wind: give it in m/s"
        if own.source and not own.speed:
            yield (*key, "source"), "it is the source of `speed`: add that, or remove this key"
        if own.wave_height and own.wave_height > HIGHEST_WAVES:
            yield (*key, "wave_height"), f"{own.wave_height:g} is beyond any sea: give it in metres"
        if mode == "survival" and own.sheltered:
            yield (*key, "sheltered"), "2.5.1.3 has no sheltered wind for survival: give `speed`"
        least = LEAST_WAVES[own.sheltered]
        if mode == "changing-draught" and (own.wave_height or least) < least:
            yield (*key, "wave_height"), f"2.5.2.4 allows no less than {least:g} m: raise it"
    sea = weather_keys(file).sea
    if sea and sea.region not in REGIONS[sea.name]:
        regions = ", ".join(str(each) for each in REGIONS[sea.name] if each)
        cure = f"give one of {regions}, or remove this key" if regions else "remove this key"
        yield (KEY, "sea", "region"), f"Appendix 5 has no such region of that sea: {cure}"


def _bodies(file: VesselFile, keys: UnitWeather) -> Iterator[Fault]:
    hull = [body.key for body in file.hull.shapes] or [WHOLE]
    known, given = [*hull, *(part.key for part in file.buoyant)], keys.bodies or {}
    for name, own in given.items():
        if name not in known:
            yield (KEY, "bodies", name), f"she has no such body: give one of {', '.join(known)}"
        yield from _coefficient(own.coefficient, (KEY, "bodies", name))
    if all(name in given and not given[name].exposed for name in hull):
        yield (KEY, "bodies"), "no body of her hull is exposed: remove `exposed: false` from one"


def _coefficient(value: float | None, key: KeyPath) -> Iterator[Fault]:
    if value and value > GREATEST_COEFFICIENT:
        yield (*key, "coefficient"), f"{value:g} is beyond that of any shape: give C_S, such as 1.2"


def _member(member: ExposedMember, key: KeyPath) -> Iterator[Fault]:
    yield from _coefficient(member.coefficient, key)
    box, prism, cylinder = member.box, member.prism, member.cylinder
    if sum(bool(each) for each in (box, prism, cylinder, member.area)) != 1:
        yield key, "give exactly one of `box`, `prism`, `cylinder` and `area`"
        return
    if bool(member.area) != bool(member.at):
        yield key, "`area` and `at` go together: give both, or neither"
    if member.taper != 1 and not (box or prism):
        yield (*key, "taper"), "only a box or a prism tapers: remove this key"
    if member.area and (member.surface == "helideck" or member.overhangs):
        yield (*key, "area"), "the wind gets under it, so it needs a plan: give its shape"
    if member.area and member.surface == "cylinder" and not member.coefficient:
        yield (
            (*key, "area"),
            "a cylinder's C_S needs its diameter: give `cylinder` or `coefficient`",
        )
    if box and not all(_rises(box[axis : axis + 2]) for axis in (0, 2, 4)):
        yield (*key, "box"), "it has no volume: give x0, x1, y0, y1, z0, z1, each pair rising"
    figures = [*(box or ()), *(member.at or ())]
    figures += [prism.bottom, prism.top, *np.ravel(prism.outline)] if prism else []
    figures += [*cylinder.start, *cylinder.end, cylinder.diameter] if cylinder else []
    if max(map(abs, figures), default=0.0) > FARTHEST:
        yield key, f"it reaches beyond {FARTHEST} m: give it in metres"


def _columns(key: KeyPath, angles: Sequence[float], **columns: Sequence[float]) -> Iterator[Fault]:
    if angles[0] or not _rises(angles) or not LEAST_TESTED <= angles[-1] < 90:
        cure = f"give rising angles from 0 to at least {LEAST_TESTED:g}, and under 90"
        yield (*key, "angles"), f"they do not span her inclinations: {cure}"
    for name, values in columns.items():
        if len(values) != len(angles):
            yield (*key, name), f"it has {len(values)} figures: give one for each of `angles`"


def _lift(lift: Lift, file: VesselFile, keys: UnitWeather) -> Iterator[Fault]:
    key = KEY, "lift"
    if keys.model_tests:
        yield key, "`model_tests` take its place: remove one of them"
    if lift.curves and not any(body.role == "deck" for body in file.hull.shapes):
        yield (
            (*key, "curves"),
            "she has no upper hull: give a body the role `deck`, or remove these",
        )
    places = [(curve.aspect, curve.height) for curve in lift.curves]
    if len({(aspect is None, height is None) for aspect, height in places}) > 1:
        yield (*key, "curves"), "give `aspect` for all of them or for none, and likewise `height`"
    for number, curve in enumerate(lift.curves):
        own = *key, "curves", number
        yield from _columns(own, curve.angles, lift=curve.lift, moment=curve.moment)
        if places[number] in places[:number]:
            yield own, "an earlier curve has this aspect and height: keep one"
    if lift.helideck:
        yield from _columns((*key, "helideck"), lift.helideck.angles, lift=lift.helideck.lift)
        if not any(member.surface == "helideck" for member in keys.members):
            yield (*key, "helideck"), "no member is a helideck: add it, or remove this key"


def _tests(tests: ModelTests, *, by_rose: bool) -> Iterator[Fault]:
    key = KEY, "model_tests", "runs"
    if tests.speed > STRONGEST_WIND:
        yield (*key[:2], "speed"), f"{tests.speed:g} is beyond any design wind: give it in m/s"
    places = [(run.draught, run.azimuth) for run in tests.runs]
    for number, run in enumerate(tests.runs):
        yield from _columns((*key, number), run.angles, forces=run.forces, moments=run.moments)
        if places[number] in places[:number]:
            yield (*key, number), "an earlier run has this draught and azimuth: keep one"
    for draught in dict(places):
        azimuths = sorted(azimuth for own, azimuth in places if own == draught)
        if by_rose and not {0, 90, 180, 270} <= set(azimuths):
            yield (
                key,
                f"Appendix 3 needs the azimuths 0, 90, 180 and 270: add them at {draught:g} m",
            )
        elif not by_rose and np.diff([*azimuths, azimuths[0] + 360]).max() > WIDEST_GAP:
            cure = "add runs, or give the four main ones and `oblique_wind: appendix-3`"
            yield key, f"at {draught:g} m their azimuths are over {WIDEST_GAP:g}° apart: {cure}"


def _holding(keys: UnitWeather, file: VesselFile) -> Iterator[Fault]:
    if not (holding := keys.holding):
        return
    key, depth = (KEY, "holding"), file.dimensions.depth
    if not (holding.fairleads or holding.thrusters):
        yield key, "nothing holds her: give `fairleads` or `thrusters`, or remove this section"
    if holding.current > FASTEST_CURRENT:
        yield (*key, "current"), f"{holding.current:g} is beyond any current: give it in m/s"
    datum = "give its height above the baseline, in metres"
    for number, fairlead in enumerate(holding.fairleads):
        if not -depth <= fairlead.at[2] <= 3 * depth:
            yield (*key, "fairleads", number, "at"), f"it is far from her hull: {datum}"
    for number, (_, _, z) in enumerate(holding.thrusters):
        if not -depth <= z < file.dimensions.summer_draught:
            yield (*key, "thrusters", number), f"it is not in the water under her: {datum}"
