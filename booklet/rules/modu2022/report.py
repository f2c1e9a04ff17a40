"""The figures for a unit's pages."""

import math
from collections.abc import Sequence

import numpy as np

from booklet.reports.plane import Points
from booklet.reports.unit import (
    Alternative,
    Axis,
    Balance,
    FormRow,
    Inclined,
    ModeResult,
    SequenceResult,
    UnitCase,
    UnitReport,
)
from booklet.rules.chapter import Survey
from booklet.rules.check import tied
from booklet.rules.condition import Condition
from booklet.rules.modu2022 import alternative, criteria
from booklet.rules.modu2022.axes import SCAN, Axes, axes
from booklet.rules.modu2022.balance import Inclination
from booklet.rules.modu2022.modes import Mode, amplitude, greatest_amplitude
from booklet.rules.ship import Ship
from booklet.statics import azimuths as statics
from booklet.statics.curve import Curve
from booklet.vessel.kinds.unit import Survival

HEELS = (2.5, 5.0, 7.5, 10.0, 12.5, 15.0, 20.0, 25.0, 30.0, 40.0)
FURTHEST_TO_WINDWARD = -30.0


def report(
    ship: Ship, modes: Sequence[Mode], survey: Survey, sequences: Sequence[SequenceResult]
) -> UnitReport:
    azimuths = tuple(each for each in SCAN if each <= 180 or not ship.form.symmetric)
    return UnitReport(
        modes=tuple(map(_mode, modes)),
        cases={
            key: _case(Condition(condition.loading, printed=True))
            for key, condition in survey.conditions.items()
            if isinstance(condition.loading.service, Mode)
        },
        heels=HEELS,
        azimuths=azimuths,
        form=tuple(row for mode in modes for row in _form(mode, survey, azimuths)),
        sequences=tuple(sequences),
        moved_mass=criteria.moved_mass(ship),
    )


def _mode(mode: Mode) -> ModeResult:
    assert mode.draughts
    height, period = mode.weather.waves(mode.mode)
    return ModeResult(
        id=mode.name,
        title=mode.title,
        state=mode.state,
        draught=mode.ballast_draught,
        least_draught=mode.draughts[0],
        greatest_draught=mode.draughts[1],
        wind_speed=mode.weather.speed(mode.mode),
        wave_height=height,
        wave_period=period,
        roll=greatest_amplitude(mode.seaway.roll_variance),
        least_gm=mode.least_gm,
        least_ratio=mode.least_ratio,
        legs_lowered=mode.legs_lowered,
    )


def _case(condition: Condition) -> UnitCase:
    own, check = Axes(condition, whole=True), criteria.area_ratio.test(condition)
    assert check
    assert check.azimuth is not None
    (worst,) = own.around([check.azimuth])
    start, end = max(worst.curve.first, FURTHEST_TO_WINDWARD), worst.curve.last
    return UnitCase(
        mode=own.mode.name,
        wind_speed=worst.wind.speed,
        gm=own.least_gm[1],
        gm_azimuth=own.least_gm[0],
        worst=Balance(
            _axis(own, worst), _trace(worst.curve, start, end), _trace(worst.wind.curve, start, end)
        ),
        around=tuple(_axis(own, each) for each in own.around(sorted({*SCAN, check.azimuth}))),
        alternative=_alternative(condition),
    )


def _alternative(condition: Condition) -> Alternative | None:
    own = axes(condition)
    if not (isinstance(own.mode.seaway, Survival) and own.mode.seaway.alternative):
        return None
    check = alternative.reserve_energy.test(condition)
    assert check
    assert check.azimuth is not None
    return alternative.reserve(own, own.around([check.azimuth], alternative.STORM)[0])


def _axis(own: Axes, inclination: Inclination) -> Axis:
    inclined, start = inclination.inclined, criteria.roll_start(own, inclination)
    peak_angle, peak_lever = inclination.peak or (None, None)
    known = not inclination.wind.missing
    return Axis(
        azimuth=inclination.azimuth,
        gm=own.gm(inclination.azimuth),
        free_surface_correction=own.loading.free_surface_correction,
        heeling_lever=inclination.wind.curve.at(0.0),
        first_crossing=inclination.first_crossing,
        second_crossing=inclination.second_crossing,
        flooding_angle=inclined.flooding_angle,
        opening=_opening(own, inclined),
        peak_angle=peak_angle,
        peak_lever=peak_lever,
        turning_angle=inclined.end if inclined.ending == "turns" else None,
        limit_angle=inclination.limit,
        righting_area=inclination.areas[0],
        heeling_area=inclination.areas[1],
        ratio=inclination.ratio if known else None,
        roll=amplitude(own.mode.seaway.roll_variance, inclination.azimuth),
        rolling_ratio=inclination.rolling_ratio(start) if known else None,
        dynamic_heel=inclination.dynamic_heel(start) if known else None,
    )


def _opening(own: Axes, inclined: statics.Inclined) -> str | None:
    """Of those that flood her at one angle, the first in her file."""
    if inclined.flooding is None:
        return None
    (angle, inlet), angles = inclined.flooding, inclined.opening_angles
    return next((each for each in own.inlets if tied(angles[each.opening], angle)), inlet).opening


def _trace(curve: Curve, start: float, end: float) -> Points:
    heels = np.union1d(np.arange(math.ceil(start), end, 0.5), [start, end])
    return tuple(
        zip(heels.round(3).tolist(), curve.evaluate(heels)[0].round(5).tolist(), strict=True)
    )


def _form(mode: Mode, survey: Survey, azimuths: Sequence[float]) -> list[FormRow]:
    """Free to trim with G at its limit, so that no allowed loading turns sooner than is printed."""
    limits = {
        round(row.displacement, 3): row.kg_max
        for row in survey.limits
        if row.regime == mode.name and not row.trim
    }
    rows = []
    for loading in survey.table(mode.name):
        kg = limits.get(round(loading.weight.mass, 3)) or 0.0
        own = axes(Condition(loading, kg))
        toward = []
        for azimuth, inclined in zip(azimuths, own.inclined(azimuths), strict=True):
            form = inclined.curve.less_sine(-own.traced[2])
            toward.append(
                Inclined(
                    azimuth,
                    own.rest.gm(azimuth, (0.0, 0.0, 0.0)),
                    tuple(form.at(heel) if heel <= form.last else None for heel in HEELS),
                    inclined.flooding_angle,
                    _opening(own, inclined),
                )
            )
        least = own.rest.least_gm((0.0, 0.0, 0.0))
        upright = loading.upright
        rows.append(
            FormRow(
                mode.name,
                upright.draught,
                upright.displacement,
                own.traced[2],
                least,
                tuple(toward),
                upright.lcb,
            )
        )
    return rows
