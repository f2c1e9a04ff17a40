"""3.10.4 to 3.10.8: the heel of a ship with containers, under steady wind and on turning."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache

from booklet.geometry.solid import Point
from booklet.quantities import GRAVITY
from booklet.rules.check import Check, Criterion, criterion, each_side, monotone, needing_deck_edge
from booklet.rules.condition import Condition, Heeled, Loading
from booklet.rules.rs2018 import weather
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.schema import Item

PRESSURE = 504.0  # Pa: that of unrestricted navigation, whatever her area (3.10.6)
GREATEST_HEEL = 16.0
FLUSH = 0.05  # m: a stow may reach this far past the end of a coaming, or under its edge

NO_SPEED = phrase("Not evaluated: her service speed is unknown. Give “ship.speed” in the file.")
BY_COAMING = phrase("The limit is by the hatch coaming or a container.")
RECONSTRUCTED = phrase(
    "Formula (3.10.5) is reconstructed from a damaged copy: to be compared with the printed rule."
)


def over_hatches(loading: Loading) -> tuple[Point, ...]:
    """3.10.4: the edge of her coamings and the corners of her deck cargo, if she has some and all
    of it stands on the hatch covers."""
    keys = loading.ship.file.containers
    if not (keys and keys.coaming and loading.deck_cargo):
        return ()
    return _over(keys.coaming, loading.deck_cargo, loading.ship.dimensions.breadth)


@lru_cache(maxsize=32)
def _over(coaming: tuple[Point, ...], cargo: tuple[Item, ...], beam: float) -> tuple[Point, ...]:
    along, _, up = zip(*coaming, strict=True)
    corners = [(x, _reach(item, beam), z) for item in cargo for x, z in item.outline or ()]
    if any(not min(along) - FLUSH <= x <= max(along) + FLUSH for x, _, _ in corners):
        return ()
    if any(z < min(up) - FLUSH for _, _, z in corners):
        return ()
    # A container that does not protrude is higher and further inboard, and so is never the first.
    return tuple((x, sign * y, z) for x, y, z in (*coaming, *corners) for sign in (1, -1))


def _reach(item: Item, beam: float) -> float:
    """From the centreline. A stow off it stands further out than half its breadth."""
    half = (item.breadth or beam) / 2
    return max(half, min(half + abs(item.tcg), beam / 2))


def _limit(angle: float | None) -> float:
    return GREATEST_HEEL if angle is None else min(GREATEST_HEEL, angle / 2)


def permissible_heel(condition: Condition, side: Heeled) -> tuple[float, bool]:
    """3.10.4: 16°, or half the angle of the deck edge; and whether the coaming has allowed more."""
    by_deck = _limit(side.righting.deck_edge_angle)
    points = over_hatches(condition.loading) if by_deck < GREATEST_HEEL else ()
    by_coaming = _limit(side.righting.immersion_angle(points)) if points else 0.0
    return max(by_deck, by_coaming), by_coaming > by_deck


def _heel(condition: Condition, side: Heeled, lever: float | None, unknown: Phrase) -> Check:
    limit, by_coaming = permissible_heel(condition, side)
    if lever is None:
        return Check.at_most("3.10.4", None, limit).not_evaluated(unknown)
    check = Check.at_most("3.10.4", side.heel_under(lever), limit)
    return check.noting(BY_COAMING) if by_coaming else check


@criterion(phrase("Wind heel, containers"), "deg")
@each_side
def container_wind_heel(condition: Condition, side: Heeled) -> Check:
    """3.10.4 and 3.10.6."""
    check = _heel(condition, side, weather.wind_lever(condition, PRESSURE), weather.NO_WINDAGE)
    return needing_deck_edge(check, condition)


def turning_moment(condition: Condition, speed: float) -> float:
    """(3.10.5), kN·m, for a speed in knots. Its length may be L or Lwl: the shorter is safe."""
    length = min(condition.ship.length, condition.loading.waterline_length)
    arm = condition.kg_corrected - condition.upright.draught / 2
    return 0.037 * condition.displacement * speed**2 / length * arm


@dataclass(frozen=True)
class Turning:
    """The heel on turning, by one edition's moment."""

    moment: Callable[[Condition, float], float]
    formula: str  # of its lever, for the method by hand
    clause: str  # that lets her slow down instead
    notes: tuple[Phrase, ...] = ()

    def lever(self, condition: Condition, speed: float) -> float:
        """With G below half her draught she heels inward, and as far."""
        return abs(self.moment(condition, speed)) / (GRAVITY * condition.displacement)

    def greatest_speed(self, condition: Condition) -> float:
        """3.10.8: in knots, rounded down to a tenth. The lever grows as its square."""
        spare = min(_spare_lever(condition, side) for side in condition.sides)
        at_one_knot = self.lever(condition, 1.0)
        if not at_one_knot:
            return math.inf if spare else 0.0
        return math.floor(10 * math.sqrt(spare / at_one_knot)) / 10

    def check(self, condition: Condition) -> Check | None:
        """3.10.4. Too much heel at her service speed is no failure, if a lower one cures it."""
        speed = condition.ship.file.ship.speed
        lever = None if speed is None else self.lever(condition, speed)
        check = each_side(lambda _, side: _heel(condition, side, lever, NO_SPEED))(condition)
        assert check is not None
        slower = self.greatest_speed(condition) if check.passed is False else 0.0
        if slower:
            check = replace(check, passed=True)
        check = needing_deck_edge(check.noting(*self.notes), condition)
        if not (slower and check.passed):
            return check
        restriction = phrase(
            "Speed before a turn: at most {speed} kn ({clause}).",
            speed=Figure(slower, 1),
            clause=self.clause,
        )
        return replace(check, restriction=restriction)

    def criterion(self, name: str) -> Criterion:
        """It sets no KG, since it restricts her speed instead."""
        title = phrase("Turning heel, containers")
        return TurningCriterion(name, title, "deg", "none", self.check, monotone, True, rule=self)


@dataclass(frozen=True, kw_only=True)
class TurningCriterion(Criterion):
    """It keeps its rule, so that the table of speeds can follow the strictest of her books."""

    rule: Turning


def _spare_lever(condition: Condition, side: Heeled) -> float:
    """The largest that she bears within the permissible heel."""
    limit, _ = permissible_heel(condition, side)
    if side.positive_range is None or side.positive_range[0] >= limit:
        return 0.0
    start, end = side.positive_range
    return max(side.curve.largest(start, min(limit, end))[1], 0.0)


TURNING = Turning(
    turning_moment,
    "l_t = 0.037·v²·(KG_c − d/2) / (9.81·min(L, L_wl))",
    "3.10.8",
    (RECONSTRUCTED,),
)
