"""What the criteria of 4.1 of 2018 share: their notes, and a wind that changes with KG."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from booklet.quantities import GRAVITY
from booklet.rules.check import Check, Criterion, Unit, each_side, needs_openings
from booklet.rules.condition import Condition, Heeled
from booklet.rules.rs2018 import crane_states
from booklet.rules.rs2018.crane_states import Sea
from booklet.rules.rs2018.weather import SMOOTH
from booklet.text import Figure, Phrase, phrase

RECONSTRUCTED = phrase("Read from a damaged copy: compare it with the printed rule.")
UNTABULATED = phrase(
    "Her parameter P is beyond the tables of 4.1.8.4. Their last row is taken, which may "
    "understate the wind’s moment: agree this with the Register."
)
UNSTABLE = phrase("She has no initial stability, or no position of equilibrium.")

InSea = Callable[[Condition, Heeled, Sea], Check | None]


def worst(checks: Iterable[Check]) -> Check | None:
    return min(checks, key=lambda check: (check.passed is not False, check.margin), default=None)


def lacking(check: Check, *reasons: Phrase | None) -> Check:
    """Without an input a pass proves nothing. A failure stands, since that would only add to it."""
    if check.passed is False or not any(reasons):
        return check
    return replace(check, value=None, passed=None, notes=tuple(filter(None, reasons)))


def lacks_roll(condition: Condition) -> Phrase | None:
    key = crane_states.roll_key(condition.loading)
    return crane_states.no_roll(key) if key and crane_states.roll(condition) is None else None


def wind_lever(condition: Condition, sea: Sea) -> float:
    return sea.blow.moment / (GRAVITY * condition.displacement)


def against_wind(
    clause: str, condition: Condition, lever: float | None, sea: Sea, times: float
) -> Check:
    """A capsizing lever, against so many times that of the wind."""
    check = Check.at_least(clause, lever, times * wind_lever(condition, sea))
    if lever is None:
        return check
    return check.noting(
        phrase(
            "Capsizing moment {capsizing} kN·m, heeling moment {heeling} kN·m.",
            capsizing=Figure(GRAVITY * condition.displacement * lever, 0),
            heeling=Figure(sea.blow.moment, 0),
        )
    )


def in_sea(title: Phrase, unit: Unit, *, rolling: bool) -> Callable[[InSea], Criterion]:
    """A criterion of wind, and perhaps of roll. As G rises the wind's moment may fall, or pass to
    the other formula, so the criterion may hold again above a KG at which it fails."""

    def made(check_in: InSea) -> Criterion:
        def on_side(condition: Condition, side: Heeled) -> Check | None:
            checks = (check_in(condition, side, sea) for sea in crane_states.seas(condition))
            check = worst(filter(None, checks))
            _, drift, _, windage = crane_states.exposed(condition.loading)
            notes = (RECONSTRUCTED,) if drift.tabulated else (RECONSTRUCTED, UNTABULATED)
            roll = lacks_roll(condition) if rolling else None
            return check and lacking(check.noting(*notes), windage, roll)

        def unbroken(lower: Condition, higher: Condition) -> bool:
            seas, own = crane_states.worst_seas(lower, higher), crane_states.seas(higher)
            stepless = len(seas) == len(own) and seas[0].roll == own[0].roll
            if seas == own or (stepless and higher.kg - lower.kg <= SMOOTH):
                return True
            checks = (check_in(higher, side, sea) for sea in seas for side in higher.sides)
            return all(check is None or check.passed for check in checks)

        test = needs_openings(each_side(on_side))
        return Criterion(check_in.__name__, title, unit, "upper", test, unbroken, exposed=True)

    return made
