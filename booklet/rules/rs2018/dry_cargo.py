"""3.2: dry cargo ships."""

import math
from collections.abc import Iterable

from booklet.rules.book import StandardCase
from booklet.rules.check import ROUNDING, Check, criterion
from booklet.rules.condition import Condition
from booklet.rules.rs2018 import river_sea
from booklet.rules.rs2018.weather import greatest_roll
from booklet.rules.ship import Ship
from booklet.text import Figure, Phrase, phrase

SOLVED = 1e-6  # m: the error of a draught, which must not carry a B/d of just 2.5 over it


@criterion(phrase("Metacentric height of a loaded ro-ro ship"), "m")
def gm_ro_ro(condition: Condition) -> Check | None:
    """3.2.4: with cargo, and without ice."""
    if condition.loading.purpose != "cargo" or condition.loading.ice is not None:
        return None
    return Check.at_least("3.2.4", condition.gm, 0.20)


def _accelerates(condition: Condition) -> bool:
    """3.2.5: a stiff or a wide ship, but not in ballast. 3.12.1: always in area R2-RSN."""
    breadth = condition.ship.dimensions.breadth
    stiff = math.sqrt(max(condition.gm, 0.0)) / breadth > 0.08
    wide = breadth > 2.5 * (condition.upright.draught + SOLVED)
    always = condition.ship.file.ship.area == "R2-RSN"
    return always or ((stiff or wide) and condition.loading.purpose != "ballast")


def _acceleration_unbroken(lower: Condition, higher: Condition) -> bool:
    """The lower G has the larger GM, but one between may have a larger roll."""
    worst = river_sea.acceleration(lower, greatest_roll(lower, higher))
    return not _accelerates(lower) or worst <= river_sea.ALLOWED + ROUNDING


@criterion(phrase("Acceleration criterion K*"), "", "lower", _acceleration_unbroken)
def acceleration(condition: Condition) -> Check | None:
    """3.2.5."""
    return river_sea.acceleration_check(condition) if _accelerates(condition) else None


def standard_cases(ship: Ship) -> list[StandardCase]:
    def stores(share: int) -> Figure:
        return Figure(share, 0)

    def loaded(share: int, clause: str, follows: str | None) -> StandardCase:
        return StandardCase(
            f"loaded-{share}",
            phrase("Homogeneous cargo, {stores} % stores", stores=stores(share)),
            clause,
            "cargo",
            share,
            ballast_allowed=follows is not None,
            homogeneous_cargo=True,
            follows=follows,
        )

    def in_ballast(share: int, clause: str, follows: str | None) -> StandardCase:
        title = phrase("No cargo, {stores} % stores", stores=stores(share))
        return StandardCase(
            f"ballast-{share}",
            title,
            clause,
            "ballast",
            share,
            ballast_allowed=True,
            follows=follows,
        )

    def on_deck(share: int, clause: str, follows: str | None) -> StandardCase:
        return StandardCase(
            f"deck-cargo-{share}",
            phrase("Cargo in the holds and on deck, {stores} % stores", stores=stores(share)),
            clause,
            "cargo",
            share,
            ballast_allowed=True,
            homogeneous_cargo=True,
            deck_cargo=True,
            follows=follows,
        )

    cases = [
        StandardCase("lightship", phrase("Light ship"), "App. 1, 3.5.1.4.1", "lightship", 0, False),
        StandardCase("docking", phrase("Docking"), "App. 1, 3.5.1.4.2", "docking", 10, True),
        loaded(100, "3.2.1.1", None),
        loaded(50, "App. 1, 3.5.2", "loaded-100"),
        loaded(10, "3.2.1.2", "loaded-50"),
        in_ballast(100, "3.2.1.3", None),
        in_ballast(10, "3.2.1.4", "ballast-100"),
    ]
    if ship.file.deck_cargo:
        cases += [on_deck(100, "3.2.3.1", None), on_deck(10, "3.2.3.2", "deck-cargo-100")]
    return cases


def further_cases(ship: Ship, at_load_line: Iterable[str]) -> list[Phrase]:
    river = ship.file.ship.area in river_sea.AREAS
    if not river or any(key.startswith("heavy-cargo") for key in at_load_line):
        return []
    return [
        phrase(
            "The case of 3.12.2, with heavy cargo at the load line, was not evaluated. Add it to "
            "“cases” with the id “heavy-cargo-100”, at the summer draught."
        )
    ]
