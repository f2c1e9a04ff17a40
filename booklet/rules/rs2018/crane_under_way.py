"""4.1.9 to 4.1.11 of 2018: a crane in transit, on a passage, and idle in port."""

from booklet.rules.capsizing import Capsizing, capsizing, capsizing_in_steady_wind
from booklet.rules.check import Check, as_far_as, criterion, each_side, needs_openings
from booklet.rules.condition import Condition, Heeled
from booklet.rules.rs2018 import crane_working
from booklet.rules.rs2018.crane_checks import UNSTABLE, against_wind, in_sea
from booklet.rules.rs2018.crane_states import Sea
from booklet.statics.curve import LAST_HEEL
from booklet.text import phrase


@criterion(crane_working.crane_range.title, "deg", exposed=False)
@needs_openings
@each_side
def crane_range(condition: Condition, side: Heeled) -> Check:
    """4.1.9.1.1."""
    return crane_working.range_of("4.1.9.1.1", condition, side, 40.0)


@criterion(phrase("Area from the static heel to θ_1"), "m·rad", exposed=False)
@needs_openings
@each_side
def crane_transit_area(condition: Condition, side: Heeled) -> Check:
    """4.1.9.1.2."""
    vanishing = crane_working.vanishing_angle(side)
    check = Check.at_least("4.1.9.1.2", side.area(None, 15 + 0.5 * (vanishing - 40)), 0.160)
    return check if check.passed else as_far_as(LAST_HEEL, check, condition, side)


def withstood(side: Heeled, sea: Sea) -> Capsizing | None:
    """App. 2, 1.2 and 1.3. A steady wind heels her before she rolls. A squall strikes when she has
    rolled to windward from upright, or from her list if that is to windward."""
    if sea.blow.squall:
        return capsizing(side, min(side.equilibrium or 0.0, 0.0) - sea.roll)
    return capsizing_in_steady_wind(side, sea.roll)


def _capsizing(clause: str, condition: Condition, side: Heeled, sea: Sea, times: float) -> Check:
    found = withstood(side, sea) if condition.gm > 0 else None
    check = against_wind(clause, condition, found and found.lever, sea, times)
    return check if condition.gm > 0 and side.positive_range else check.noting(UNSTABLE)


@in_sea(phrase("Capsizing lever under way"), "m", rolling=True)
def crane_capsizing(condition: Condition, side: Heeled, sea: Sea) -> Check:
    """4.1.9.1.3."""
    return _capsizing("4.1.9.1.3", condition, side, sea, 1.0)


@in_sea(phrase("Capsizing lever with the crane idle"), "m", rolling=False)
def crane_idle(condition: Condition, side: Heeled, sea: Sea) -> Check:
    """4.1.11.1."""
    return _capsizing("4.1.11.1", condition, side, sea, 1.5)


CRITERIA = crane_range, crane_transit_area, crane_capsizing
