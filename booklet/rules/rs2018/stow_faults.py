"""Mistakes in a load that a chapter's own keys describe, such as pipes or vehicles."""

from collections.abc import Collection, Iterable, Iterator

from booklet.rules.chapter import Fault
from booklet.rules.service import AT_SEA
from booklet.rules.ship import Ship

OVERHANG = 0.15  # of her length: how far her deck may reach beyond a perpendicular
SPONSON = 0.1  # of her breadth: and beyond her moulded side


def overboard(ship: Ship, along: Iterable[float], across: Iterable[float]) -> str | None:
    """Why a load at these x and y is not on board, and the cure."""
    size = ship.dimensions
    aft, fore = size.x_ap, size.x_ap + size.lpp
    for x in along:
        if not aft - OVERHANG * size.lpp <= x <= fore + OVERHANG * size.lpp:
            cause = f"x = {x:g} is beyond her ends"
            return f"{cause}. Give it in metres, with her perpendiculars at {aft:g} and {fore:g}"
    for y in across:
        if abs(y) > (0.5 + SPONSON) * size.breadth:
            return f"y = {y:g} is beyond her side. Give it in metres from the centreline"
    return None


def too_high(ship: Ship, top: float) -> str | None:
    highest = ship.file.operating_limits.deck_cargo_top
    if highest and top > highest:
        cause = f"its top, at {top:g} m, is above `operating_limits.deck_cargo_top`, {highest:g} m"
        return f"{cause}. Lower it, or correct that limit"
    return None


def out_of_regime(ship: Ship, stows: Collection[str], regime: str, adds: str) -> Iterator[Fault]:
    """A designer's case at sea with one of these on board must have their regime. It has that
    without a word only if it overrides a case that has."""
    file = ship.file
    having = {case.key for case in file.cases if case.regime == regime}
    having |= {f"{regime}-100", f"{regime}-10"} if file.standard_cases else set()
    own = set(stows) - {item.key for item in file.deck_cargo}
    for number, case in enumerate(file.cases):
        inherits = case.regime is None and case.key.removesuffix("-ice") in having
        if case.regime == regime or inherits or case.purpose not in (None, *AT_SEA):
            continue
        if carried := next((item.key for item in case.items or () if item.key in own), None):
            cause = f"it carries `{carried}`, but would be checked without {adds}"
            yield ("cases", number), f"{cause}: give it `regime: {regime}`"
