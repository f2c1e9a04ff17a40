"""3.2: dry cargo ships."""

import math
from typing import ClassVar

from booklet.rules.chapter import Chapter, Criteria, Survey, amended
from booklet.rules.check import ROUNDING, Check, criterion
from booklet.rules.condition import Condition
from booklet.rules.methods.stowage import Homogeneous
from booklet.rules.rs2018 import river_sea
from booklet.rules.rs2018.weather import greatest_roll
from booklet.rules.service import DECK_CARGO, Situation
from booklet.rules.standard import Lot, StandardCase, in_ballast, voyage
from booklet.text import Phrase, phrase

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
    always = condition.loading.area == "R2-RSN"
    return always or ((stiff or wide) and condition.loading.purpose != "ballast")


def _acceleration_unbroken(lower: Condition, higher: Condition) -> bool:
    """The lower G has the larger GM, but one between may have a larger roll."""
    worst = river_sea.acceleration(lower, greatest_roll(lower, higher))
    return not _accelerates(lower) or worst <= river_sea.ALLOWED + ROUNDING


@criterion(phrase("Acceleration criterion K*"), "", "lower", _acceleration_unbroken)
def acceleration(condition: Condition) -> Check | None:
    """3.2.5."""
    return river_sea.acceleration_check(condition) if _accelerates(condition) else None


class DryCargoChapter(Chapter):
    name, keys = "dry_cargo", ("dry_cargo",)
    types: ClassVar = {"dry-cargo": phrase("Dry cargo ship"), "ro-ro": phrase("Ro-ro ship")}

    def cases(self) -> list[StandardCase]:
        """3.2.1 and 3.2.3."""
        title, cargo = phrase("Homogeneous cargo"), Homogeneous(self.ship)
        loaded = StandardCase("loaded", title, "3.2.1.1", "cargo", 100, False, cargo=cargo)
        cases = voyage(loaded, (50, "App. 1, 3.5.2"), (10, "3.2.1.2"))
        cases += in_ballast("3.2.1.3", "3.2.1.4")
        if self.file.deck_cargo:
            on_deck = StandardCase(
                "deck-cargo",
                phrase("Cargo in the holds and on deck"),
                "3.2.3.1",
                "cargo",
                100,
                ballast_allowed=True,
                service=DECK_CARGO,
                load=Lot(self.file.deck_cargo),
                cargo=cargo,
            )
            cases += voyage(on_deck, (10, "3.2.3.2"))
        return cases

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        if not situation.at_sea:
            return given
        return amended(given, *[gm_ro_ro] * ("ro-ro" in self.file.ship.types), acceleration)

    def unevaluated(self, survey: Survey) -> list[Phrase]:
        river = self.file.ship.area in river_sea.AREAS and self.file.standard_cases
        if not river or any(key.startswith("heavy-cargo") for key in survey.at_load_line):
            return []
        return [
            phrase(
                "The case of 3.12.2, with heavy cargo at the load line, was not evaluated. Add it "
                "to “cases” with the id “heavy-cargo-100”, at the summer draught."
            )
        ]
