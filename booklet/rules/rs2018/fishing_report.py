"""The figures of 3.5 that her pages print."""

from booklet.reports.fishing import CatchReport, FishingReport, GroundsReport, StowedCatch
from booklet.rules.chapter import Survey
from booklet.rules.rs2018 import fishing_grounds
from booklet.rules.rs2018.fishing_cases import ARRIVAL, AT_LOAD_LINE, FishHolds, Trip
from booklet.rules.rs2018.fishing_grounds import Grounds
from booklet.rules.ship import Ship

SHARES = [10 * tenths for tenths in range(1, 11)]  # per cent of the full catch


def report(ship: Ship, trip: Trip, grounds: Grounds | None, survey: Survey) -> FishingReport:
    return FishingReport(
        _catch(trip.holds, trip.full_catch, survey) if trip.holds else None,
        _grounds(ship, grounds) if grounds and grounds.tabulated else None,
    )


def _catch(holds: FishHolds, full: float, survey: Survey) -> CatchReport:
    catch, stowed = holds.catch, []
    for per_cent in SHARES:
        mass = catch.mass * per_cent / 100
        for item in holds.stowed(mass):
            hold = item.hold or ""
            level = holds.ship.holds[hold].filled(holds.filling(mass)).level
            figures = item.mass, item.lcg, item.tcg, item.vcg, item.fsm
            stowed.append(StowedCatch(hold, per_cent, level, *figures))
    leaving = AT_LOAD_LINE in survey.conditions and AT_LOAD_LINE in survey.at_load_line
    homeward = (AT_LOAD_LINE, ARRIVAL) if leaving and ARRIVAL in survey.conditions else None
    return CatchReport(
        full, catch.mass, catch.stowage_factor, holds.liquid, tuple(stowed), homeward
    )


def _grounds(ship: Ship, grounds: Grounds) -> GroundsReport:
    pressure, gustiness = fishing_grounds.wind(ship) or (None, None)
    return GroundsReport(
        regime=grounds.name,
        hatches=tuple(hatch.key for hatch in grounds.opened),
        pressure=pressure,
        gustiness=gustiness,
        roll=fishing_grounds.ROLL,
        derrick_moment=abs(grounds.derrick_moment),
    )
