"""Section 3: the criteria of a unit, each about its worst axis."""

import math
from dataclasses import replace

from booklet.rules.check import NO_OPENINGS, Check, criterion
from booklet.rules.condition import Condition
from booklet.rules.modu2022.axes import Axes, at_worst_azimuth, axes, rank
from booklet.rules.modu2022.balance import Inclination
from booklet.rules.modu2022.modes import amplitude, unit_of
from booklet.rules.rs2018 import operation
from booklet.rules.ship import Ship
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.kinds import unit as keys

UPRIGHT = 0.5  # degrees: the list that 3.1.5.1 is read to allow
LEAST_ROLLING_RATIO = 1.1
LEAST_HEIGHT = 0.6  # m, 3.1.4.4
LEAST_SHARE, GREATEST_ANGLE = 0.01, 15.0  # 3.1.3


def lacking(axes: Axes, key: str) -> Phrase:
    path = f"unit.{axes.mode.name.replace('-', '_')}.{key}"
    return phrase(
        "Not evaluated: the rules give no formula for her motions. Give “{key}”.", key=path
    )


def in_wind(check: Check, inclination: Inclination) -> Check:
    """With what the wind and the end of the curve have to say."""
    if missing := inclination.wind.missing:
        return replace(check, value=None).not_evaluated(missing)
    if inclination.turns:
        end = Figure(inclination.limit, 1)
        check = check.noting(
            phrase("The curve ends at {angle}°, where she turns about the other axis.", angle=end)
        )
    return check.noting(*inclination.wind.notes)


def roll_start(axes: Axes, inclination: Inclination) -> float | None:
    roll = amplitude(axes.mode.seaway.roll_variance, inclination.azimuth)
    upright = unit_of(axes.loading.ship).roll_from == "upright"
    return None if roll is None else inclination.rolled_to(roll, from_upright=upright)


def _rolling(check: Check, axes: Axes, inclination: Inclination) -> Check:
    if axes.mode.seaway.roll_variance is None:
        return check.not_evaluated(lacking(axes, "roll_variance"))
    return in_wind(check, inclination)


@criterion(phrase("Least corrected metacentric height about any axis"), "m")
def gm(condition: Condition) -> Check:
    """3.1.2."""
    own = axes(condition)
    azimuth, height = own.least_gm
    return replace(Check.at_least("3.1.2", height, own.mode.least_gm), azimuth=azimuth)


def moved_mass(ship: Ship) -> float:
    unit = unit_of(ship)
    return max([unit.largest_moved or 0.0, *(each.mass for each in unit.movable)])


@criterion(phrase("Metacentric height against flooding when a load is moved"), "m")
@at_worst_azimuth
def gm_openings(axes: Axes, inclination: Inclination) -> Check | None:
    """3.1.3. If the curve ends before any opening is under water, its end stands for φf, with the
    opening that is the nearest to the water for its distance."""
    loading, azimuth = axes.loading, inclination.azimuth
    if loading.ship.file.openings is None:
        return Check("3.1.3", axes.gm(azimuth), None, "at least", None, (NO_OPENINGS,))
    if flooding := inclination.inclined.flooding:
        points = [flooding[1].at]
    elif not (points := [each.at for each in axes.inlets]):
        return None
    placed = zip(axes.rest.heights(points), axes.rest.distances(points, azimuth), strict=True)
    low = [(height / distance, float(distance)) for height, distance in placed if distance > 1e-6]
    if not low:
        return None
    slope, distance = min(low)
    # 35/l_f is the angle that leaves 0.6 m to the water. Toward an azimuth that has the opening
    # almost on the axis it grows without bound, though the opening hardly goes down.
    cap = math.radians(GREATEST_ANGLE)
    aloof = slope > 1 and distance * (slope * math.cos(cap) - math.sin(cap)) >= math.radians(35)
    allowed = min(inclination.end - (0.0 if aloof else 35 / distance), GREATEST_ANGLE)
    if allowed <= 0:
        note = phrase("The flooding angle leaves no permissible inclination.")
        return Check("3.1.3", axes.gm(azimuth), None, "at least", False, (note,))
    share = max(moved_mass(loading.ship) / loading.weight.mass, LEAST_SHARE)
    return Check.at_least("3.1.3", axes.gm(azimuth), 60 * share * distance / allowed)


@criterion(phrase("Height of the openings above the waves"), "m")
def opening_height(condition: Condition) -> Check | None:
    """3.1.4.4."""
    own = axes(condition)
    unknown = Check("3.1.4.4", None, LEAST_HEIGHT, "at least", None)
    if condition.ship.file.openings is None:
        return unknown.noting(NO_OPENINGS)
    seaway, checks = own.mode.seaway, []
    for inlet in own.inlets:
        variance = (seaway.motion_variance_at or {}).get(inlet.opening, seaway.motion_variance)
        height = float(own.rest.heights(inlet.at)) - 3 * (variance or 0.0) ** 0.5
        check = Check.at_least("3.1.4.4", height, LEAST_HEIGHT)
        if variance is None and check.passed:
            check = unknown.noting(lacking(own, "motion_variance"))
        checks.append(check.noting(phrase("At the opening {opening}.", opening=inlet.opening)))
    return min(checks, key=rank).named_as_first_of(checks) if checks else None


@criterion(phrase("Angle from which the righting moment is positive"), "deg")
@at_worst_azimuth
def positive_curve(axes: Axes, inclination: Inclination) -> Check:
    """3.1.5.1."""
    check = Check.at_most("3.1.5.1", inclination.positive_from, UPRIGHT)
    return in_wind(check, inclination) if inclination.wind.missing else check


@criterion(phrase("Ratio of the areas, without roll"), "")
@at_worst_azimuth
def area_ratio(axes: Axes, inclination: Inclination) -> Check:
    """3.1.5.2, with the ratio of her type: 3.2.1.2.1, 3.2.2.2, 3.2.3.1 or 3.2.4.1."""
    return in_wind(Check.at_least("3.1.5.2", inclination.ratio, axes.mode.least_ratio), inclination)


@criterion(phrase("Ratio of the areas, with roll"), "")
@at_worst_azimuth
def rolling_area_ratio(axes: Axes, inclination: Inclination) -> Check:
    """3.1.5.2 and 3.1.4.1."""
    ratio = inclination.rolling_ratio(roll_start(axes, inclination))
    return _rolling(Check.at_least("3.1.5.2", ratio, LEAST_ROLLING_RATIO), axes, inclination)


@criterion(phrase("Inclination under wind and roll together"), "deg")
@at_worst_azimuth
def dynamic_heel(axes: Axes, inclination: Inclination) -> Check:
    """3.1.5.3."""
    angle = inclination.dynamic_heel(roll_start(axes, inclination))
    check = Check.at_most("3.1.5.3", angle, inclination.peak[0] if inclination.peak else 0.0)
    return _rolling(check, axes, inclination)


@criterion(phrase("Angle of the maximum against the roll in a heavier sea"), "deg")
@at_worst_azimuth
def peak_angle(axes: Axes, inclination: Inclination) -> Check:
    """3.2.1.2.2."""
    seaway, angle = axes.mode.seaway, inclination.peak[0] if inclination.peak else None
    assert isinstance(seaway, keys.Transit)
    if (roll := amplitude(seaway.heavier_roll_variance, inclination.azimuth)) is None:
        reason = lacking(axes, "heavier_roll_variance")
        return Check("3.2.1.2.2", None, None, "at least", None, (reason,))
    return Check.at_least("3.2.1.2.2", angle, roll)


@criterion(operation.subdivision.title, "m")
def subdivision(condition: Condition) -> Check | None:
    """1.4.8.2.10: the approved limit for damage. A GM in it is held about every axis."""
    check, table = operation.subdivision.test(condition), condition.ship.vessel.damage_limit
    if check and table and table.quantity == "min_gm" and check.limit is not None:
        azimuth, height = axes(condition).least_gm
        own = Check.at_least("", height, check.limit)
        check = replace(own, notes=check.notes, azimuth=azimuth)
    return check and replace(check, clause="1.4.8.2.10")


@criterion(phrase("Least moulded draught amidships"), "m", bound="none")
def least_draught(condition: Condition) -> Check | None:
    """1.4.9.7."""
    seaway = axes(condition).mode.seaway
    if not (isinstance(seaway, keys.Mode) and (limit := seaway.least_draught)):
        return None
    value = condition.upright.draught
    return Check("1.4.9.7", value, limit, "at least", value >= limit - operation.READING)
