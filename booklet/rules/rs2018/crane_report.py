"""4.1 and Appendix 2 of 2018: the figures that the pages print of a crane's wind and swing."""

from collections.abc import Iterator, Mapping

import numpy as np

from booklet.reports.crane import CraneSwing, CraneWind, FloatingCraneReport
from booklet.rules.capsizing import Capsizing, capsizing
from booklet.rules.condition import Condition, Heeled
from booklet.rules.rs2018 import crane_states, crane_wind, crane_windage, crane_working
from booklet.rules.rs2018.crane_checks import wind_lever
from booklet.rules.rs2018.crane_states import initial_heel, state_of
from booklet.rules.rs2018.crane_under_way import withstood
from booklet.rules.rs2018.lifting_gear import lift
from booklet.rules.rs2018.lifting_loss import after_loss
from booklet.rules.ship import Ship

HEAVY = 0.1  # of her displacement, 4.1.6.1 and 4.1.8.2
MARGIN = 5.0  # degrees of the curve that are drawn beyond the swing


def report(
    ship: Ship, conditions: Mapping[str, Condition], *, sailing: bool
) -> FloatingCraneReport:
    keys, passage = crane_states.keys_of(ship), ship.file.passage
    pressure, wave = crane_wind.UNDER_WAY[ship.file.ship.area]
    winds = {key: _wind(each) for key, each in conditions.items()}
    swings: dict[str, list[CraneSwing]] = {}
    for key, wind in winds.items():
        if wind.moment and wind.roll is not None and wind.state != "idle":
            swings.setdefault(wind.state, []).extend(_swings(key, conditions[key]))
    return FloatingCraneReport(
        working_pressure=crane_wind.WORKING_PRESSURE[keys.wind_force],
        wave_height=crane_wind.WAVE_HEIGHT[keys.sea_state],
        under_way_pressure=(keys.regional_pressure or pressure) if sailing else None,
        idle_pressure=crane_wind.IDLE_PRESSURE,
        least_height=crane_working.least_height(ship),
        heavy_share=HEAVY,
        by_case=winds,
        under_way_wave=None if keys.regional_pressure else wave,
        passage_wave=crane_wind.UNDER_WAY[passage.area][1] if passage else None,
        swings={
            state: min(found, key=lambda swing: swing.lever / swing.wind_lever)
            for state, found in swings.items()
            if found
        },
        load_areas=_load_areas(ship),
    )


def _load_areas(ship: Ship) -> tuple[tuple[float, float], ...]:
    """Table 4.1.5.6, as far as her chart goes."""
    lifting = ship.file.lifting
    if lifting is None or lifting.load_area:
        return ()
    most = min(max(row.load for row in lifting.chart), max(crane_windage.LOAD_AREAS))
    masses = [*(mass for mass in crane_windage.LOAD_AREAS if mass < most), most]
    return tuple((float(mass), crane_windage.load_area(mass) or 0.0) for mass in masses)


def _wind(condition: Condition) -> CraneWind:
    windage, drift, pressure, lacking = crane_states.exposed(condition.loading)
    blows = crane_states.blows(condition)
    blow, *others = held = crane_states.held_to(condition)
    worst = max(held, key=lambda each: each.heel(1, 1))
    heel = crane_states.listing(condition)
    known = heel is not None and not lacking
    return CraneWind(
        state_of(condition.loading.service),
        pressure,
        **vars(windage),
        g=blows.g,
        critical_g=blows.critical,
        squall=blow.squall,
        moment=None if lacking else blow.moment,
        roll=crane_states.roll(condition),
        size=drift.size,
        p=drift.p,
        factors=(blows.f1, drift.f2, drift.f3),
        initial_heel=heel,
        wind_heel=worst.heel(condition.displacement, condition.gm) if known else None,
        squall_too=others[0].moment if others and not lacking else None,
    )


def _swings(case: str, condition: Condition) -> Iterator[CraneSwing]:
    """Under way, in wind and waves (App. 2, 1.2); at work, once the load is lost (1.1)."""
    working = state_of(condition.loading.service) == "working"
    after = after_loss(condition) if working and lift(condition.loading).hook.load else None
    for sea in crane_states.seas(condition):
        for side in condition.sides:
            if (heel := initial_heel(condition, side)) is None:
                continue
            if not working:
                yield from _drawn(case, side, withstood(side, sea), wind_lever(condition, sea))
            elif after:
                for toward in crane_working.thrown(condition, side, after):
                    found = capsizing(toward, -heel - sea.roll)
                    yield from _drawn(case, toward, found, wind_lever(after, sea))


def _drawn(case: str, side: Heeled, found: Capsizing | None, wind: float) -> Iterator[CraneSwing]:
    if found is None or wind <= 0:
        return
    last = min(found.angle + MARGIN, side.end)
    steps = np.arange(found.start - MARGIN, last, 1.0).tolist()
    heels = sorted({*steps, found.start, found.angle, last})
    yield CraneSwing(case, side.trace(heels), found.start, found.angle, found.lever, wind)
