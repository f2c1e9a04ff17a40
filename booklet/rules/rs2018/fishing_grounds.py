"""3.5.4 to 3.5.6: a fishing vessel on the grounds, with her hatches open."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from booklet.rules.chapter import Criteria, amended
from booklet.rules.check import Check, Criterion, criterion, each_side
from booklet.rules.condition import Condition, Heeled, Loading, shared
from booklet.rules.methods.buoyancy import SMALL
from booklet.rules.methods.icing import Icing
from booklet.rules.rs2018 import rolling, weather
from booklet.rules.service import Service
from booklet.rules.ship import Ship
from booklet.rules.storm import Roll, Storm, Wind
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.common_keys import Item, Opening
from booklet.vessel.kinds.fishing import Derrick, Fishing

GROUNDS = "grounds"
ROLL = 10.0  # degrees, 3.5.5
ROUNDED = 0.005  # t or m, by which a typed load may differ from the derrick's
HATCH_ANGLE = 20.0  # degrees, 3.5.6
# 3.5.5: the area whose wind she takes, and the share of its pressure. No other area is named.
SHELTER: dict[str | None, tuple[str, float]] = {
    "unrestricted": ("R1", 1.0),
    "R1": ("R2", 1.0),
    "R2": ("R2", 0.7),
}
FLOODS_HER = {"closure": "open", "leads_to": None}  # 3.5.5, wherever the hatch leads
OF_THE_CURVE = (  # 2.2
    *("area_30", "area_40", "area_30_40", "area_to_maximum"),
    *("gz_max", "gz_max_angle", "gz_first_peak_angle", "flooding_angle"),
)

NO_HATCHES = phrase(
    "Not evaluated: it is not known which hatches are open. Give “fishing.open_hatches”."
)
SHUT = phrase("With the hatches shut. Open, they are held to the angle of 3.5.6 instead.")
FIXED_ROLL = phrase("The roll is {angle}° (3.5.5).", angle=Figure(ROLL, 0))
WHICH_TABLE = phrase(
    "The pressure is from Table 2.1.4.1, as 3.5.5 says. If Table 2.1.4.2 is meant, it is no "
    "higher: to be compared with the printed rule."
)


@dataclass(frozen=True, eq=False)
class Grounds(Service):
    hatches_known: bool = True
    derrick: Derrick | None = None

    @property
    def derrick_moment(self) -> float:
        """t·m to starboard."""
        return self.derrick.load * self.derrick.y if self.derrick else 0.0

    def listing_moment(self, icing: Icing, *, iced: bool) -> float:
        return self.derrick_moment

    def misfit(self, items: Sequence[Item]) -> str | None:
        """3.5.4: the lighter wind and roll go with the full load on the derrick."""
        if (derrick := self.derrick) is None:
            return None
        hanging = [item for item in items if item.vcg >= derrick.height - ROUNDED]
        load, outreach = derrick.load - ROUNDED, derrick.outreach - ROUNDED
        moment = abs(sum(item.mass * item.tcg for item in hanging))
        if sum(item.mass for item in hanging) >= load and moment >= load * outreach:
            return None
        return (
            "on the grounds she has the full load on her derrick (3.5.4): add the item "
            f"`{{id: derrick, mass: {derrick.load:g}, lcg: {derrick.x:g}, tcg: {derrick.y:g}, "
            f"vcg: {derrick.height:g}}}`"
        )


def service(ship: Ship, keys: Fishing) -> Grounds:
    """3.5.4."""
    hatches = open_hatches(ship, keys)
    on_deck = (*(keys.deck_catch or ()), *(keys.nets or ()))
    wanted = ship.file.fishing or any(case.regime == GROUNDS for case in ship.file.cases)
    return Grounds(
        GROUNDS,
        phrase("on the fishing grounds"),
        hatches_known=hatches is not None,
        derrick=keys.derrick,
        deck_cargo=tuple(item for item in on_deck if item.outline),
        opened=tuple(hatch.model_copy(update=FLOODS_HER) for hatch in hatches or ()),
        tabulated=bool(wanted) and hatches is not None,
    )


def open_hatches(ship: Ship, keys: Fishing) -> list[Opening] | None:
    """None if they are not known."""
    openings = ship.file.openings or ()
    if keys.open_hatches is not None:
        return [opening for opening in openings if opening.key in keys.open_hatches]
    if ship.vessel.floats_by_tables:
        return None
    return [o for o in openings if o.closure == "weathertight" and o.leads_to in ship.holds] or None


def wind(ship: Ship) -> Wind | None:
    """3.5.5. The gusts are those of the area whose pressure she takes."""
    own = ship.file.ship
    area, share = SHELTER.get(own.area, (own.area, 1.0))
    tabulated, gustiness = weather.WIND[area]
    pressure = tabulated or own.wind_pressure
    return None if pressure is None else Wind(share * pressure, gustiness)


@shared
def roll(condition: Condition) -> Roll:
    """3.5.5."""
    return replace(rolling.roll(condition), amplitude=ROLL, unrounded=ROLL, notes=(FIXED_ROLL,))


def storm(given: Storm) -> Storm:
    return replace(
        given, wind=lambda each: wind(each.ship), roll=roll, greatest_roll=lambda *_: ROLL
    )


def criteria(grounds: Grounds, given: Criteria, *, either_table: bool) -> Criteria:
    """`either_table`: she may have Table 2.1.4.2, so the last sentence of 3.5.5 may mean that."""
    curve = [despite_open_hatches(each) for each in given if each.id in OF_THE_CURVE]
    windy = [
        each.citing({}, *[WHICH_TABLE] * either_table) for each in given if each.id == "weather"
    ]
    if not grounds.hatches_known:
        return amended(given, *map(_wanting_hatches, (*windy, hatch_flooding_angle)))
    if not grounds.opened:
        return amended(given, *windy)
    return amended(given, *curve, *windy, hatch_flooding_angle)


@criterion(phrase("Angle of flooding through the open hatches"), "deg")
@each_side
def hatch_flooding_angle(condition: Condition, side: Heeled) -> Check:
    """3.5.6. A curve that meets 2.2 with the hatches open meets this too."""
    angles = (side.righting.opening_angles[hatch.key] for hatch in condition.loading.service.opened)
    angle = min((angle for angle in angles if angle is not None), default=None)
    if angle is None:
        return Check("3.5.6", None, HATCH_ANGLE, "at least", True)
    return Check.at_least("3.5.6", angle, HATCH_ANGLE)


def despite_open_hatches(strict: Criterion) -> Criterion:
    """3.5.6 forgives a criterion of 2.2 only what the open hatches cause. So the curve with them
    shut decides, and the curve with them open is shown wherever it serves."""

    def test(condition: Condition) -> Check | None:
        opened, shut = strict.test(condition), strict.test(_shut(condition))
        if shut is None:
            return None
        serves = opened is not None and opened.passed and shut.passed
        return opened if serves or _alike(opened, shut) else shut.noting(SHUT)

    def unbroken(lower: Condition, higher: Condition) -> bool:
        return strict.unbroken(_shut(lower), _shut(higher))

    return replace(strict, test=test, unbroken=unbroken, exposed=True)


def _alike(one: Check | None, other: Check) -> bool:
    return one is not None and math.isclose(one.margin, other.margin, abs_tol=1e-6)


@shared
def _shut(condition: Condition) -> Condition:
    return Condition(_with_hatches_shut(condition.loading), condition.kg).under(condition.storm)


@lru_cache(maxsize=4)
def _with_hatches_shut(loading: Loading) -> Loading:
    return replace(loading, service=replace(loading.service, opened=()))


def _wanting_hatches(given: Criterion) -> Criterion:
    """A failure stands, since a shorter curve cannot do better."""

    def test(condition: Condition) -> Check | None:
        check = given.test(condition)
        return check.not_evaluated(NO_HATCHES) if check and check.passed else check

    return replace(given, test=test)


def readings(ship: Ship, keys: Fishing) -> Iterator[Phrase]:
    if keys.open_hatches is None:
        yield phrase("Every weathertight opening to a hold is taken as open while she fishes.")
    if keys.derrick:
        yield phrase("The load on the derrick (3.5.4) acts at its head, at the greatest outreach.")
    else:
        yield phrase("She is taken not to haul her nets or her catch with a derrick (3.5.4).")
    if ship.length < SMALL:  # 3.9 has no weather criterion, and its own angle of flooding
        return
    yield phrase(
        "On the grounds the weather criterion is checked to the angle at which an open hatch "
        "floods. A requirement of 2.2 is excused (3.5.6) only if it is met with the hatches shut."
    )
    if ship.file.ship.area not in SHELTER:
        yield phrase("3.5.5 names no lower wind for her area, so she takes its own on the grounds.")
