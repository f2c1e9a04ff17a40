"""6.6: a boat's heel in the wind."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from booklet.reports.boat_hull import WindHeel
from booklet.rules.iso12217 import limits
from booklet.rules.iso12217.craft import Craft, Demand, Finding, Loading, unless_openings_unknown
from booklet.rules.iso12217.floating import HEELS, Heeled, moment_curves
from booklet.rules.iso12217.limits import Category
from booklet.text import Figure, phrase
from booklet.vessel.kinds.boat_hull import Measured

HEEL = Demand("wind_heel", phrase("Heel in the wind"), "deg", "at most", "offset-load", strict=True)
APPROXIMATE_UP_TO = 60.0  # B.3


@dataclass(frozen=True)
class Exposure:
    """In the condition of the offset-load test, as far as it is known."""

    area: float
    lever: float | None
    waterline_length: float | None
    draught: float | None


def _moments(
    craft: Craft, exposure: Exposure, category: Category, floods: float | None
) -> WindHeel:
    """6.6.2 allows either formula, so the smaller counts."""
    area, length, draught = exposure.area, exposure.waterline_length, exposure.draught
    speed, ratio = limits.WIND[category], area / (craft.length * craft.beam)
    by_lever = 0.53 * area * exposure.lever * speed**2 if exposure.lever else None
    by_draught = None
    if length and draught is not None:
        by_draught = 0.30 * area * (area / length + draught) * speed**2
    offset = limits.heel_limit(craft.length)
    return WindHeel(
        area=area,
        ratio=ratio,
        applies=ratio >= 0.5 - 1e-12,
        speed=speed,
        waterline_length=length,
        draught=draught,
        lever=exposure.lever,
        moment_by_lever=by_lever,
        moment_by_draught=by_draught,
        moment=min((moment for moment in (by_lever, by_draught) if moment), default=None),
        heel=None,
        offset_heel_limit=offset,
        downflooding_angle=floods,
        limit=0.7 * (offset if floods is None else min(offset, floods)),
        curves=None,
    )


def computed_heel(
    craft: Craft, conditions: Sequence[tuple[Exposure, Sequence[Heeled]]], category: Category
) -> Finding[WindHeel]:
    """The worst of her conditions and sides."""
    reports = []
    for exposure, sides in conditions:
        for side in sides:
            report = _moments(craft, exposure, category, side.downflooding_angle)
            curves = moment_curves(side, side.moments, np.full(len(HEELS), report.moment))
            reports.append(replace(report, heel=curves.heel, curves=curves))
    if not any(report.applies for report in reports):
        largest = max(reports, key=lambda report: report.area)
        return Finding((), replace(largest, heel=None, curves=None))
    worst = min(
        reports,
        key=lambda report: (
            (report.limit or 0.0) - (math.inf if report.heel is None else report.heel)
        ),
    )
    notes = () if worst.heel is not None else (phrase("This wind capsizes her."),)
    check = HEEL.judged("6.6.3", worst.heel, worst.limit or 0.0, *notes)
    return Finding((unless_openings_unknown(craft, check),), replace(worst, applies=True))


def approximate_angle(craft: Craft) -> float | None:
    """B.3, from the measured heights of her openings."""
    angles = []
    for opening in craft.openings or ():
        across = craft.beam / 2 if opening.from_centreline is None else opening.from_centreline
        angles.append(math.degrees(math.atan2(max(opening.height or 0.0, 0.0), across)))
    return min(*angles, APPROXIMATE_UP_TO) if angles else None


def measured_heel(
    craft: Craft, measured: Measured, area: float, category: Category
) -> Finding[WindHeel]:
    """6.6.3 b). A heel under a larger moment can pass her, and one under a smaller can fail her."""
    exposure = Exposure(area, measured.windage_lever, measured.waterline_length, measured.draught)
    floods = measured.downflooding_angle or approximate_angle(craft)
    report = _moments(craft, exposure, category, floods)
    moment, limit = report.moment, report.limit or 0.0
    if not report.applies:
        return Finding((), report)
    if moment is None:
        lacking = craft.lacking(0, "measured.windage_lever")
        return Finding((HEEL.verdict("6.6.3", None, limit, lacking),), report)
    readings = measured.wind_heels
    under = max((one.heel for one in readings if one.moment <= moment), default=0.0)
    over = min(((one.moment, -one.heel) for one in readings if one.moment >= moment), default=None)
    heel = under if under >= limit else -over[1] if over else None
    if heel is None:
        wanted = phrase(
            "Not evaluated: heel her by at least {moment} N·m, and record it in "
            "“boat.measured.wind_heels”.",
            moment=Figure(math.ceil(moment), 0),
        )
        return Finding((HEEL.verdict("6.6.3", None, limit, wanted),), report)
    check = HEEL.judged("6.6.3", heel, limit)
    if measured.downflooding_angle is None:
        check = unless_openings_unknown(craft, check)
    return Finding((check,), replace(report, heel=heel))


def when_lighter(
    craft: Craft, measured: Measured, area: float, loading: Loading, category: Category
) -> Finding[WindHeel]:
    """With fewer aboard than when she was measured, she shows more to the wind and heels
    otherwise. She is spared 6.6 only if she would be after rising as a box does, which is further
    than a hull with flare rises."""
    if measured.draught is not None:
        shed = limits.TEST_PERSON * (measured.crew - loading.crew)
        rise = measured.draught * shed / (loading.tested.mass + limits.TEST_PERSON * measured.crew)
        exposure = Exposure(area + craft.length * rise, None, None, None)
        if not (report := _moments(craft, exposure, category, None)).applies:
            return Finding((), report)
    reason = phrase(
        "Not evaluated: her windage was measured with a larger crew. Measure it with this one; or, "
        "if it is small, give “boat.measured.draught”."
    )
    return Finding((HEEL.verdict("6.6", None, None, reason),), None)
