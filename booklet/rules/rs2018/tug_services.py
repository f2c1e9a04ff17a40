"""Towing and escort as regimes, and the draughts between which each is shown to be safe."""

from collections.abc import Sequence
from dataclasses import dataclass

from booklet.rules.chapter import Survey
from booklet.rules.condition import Condition
from booklet.rules.service import Service
from booklet.vessel.common_keys import Item

TOWING, ESCORT = "towing", "escort"


@dataclass(frozen=True, eq=False)
class Towing(Service):
    def misfit(self, items: Sequence[Item]) -> str | None:
        if self.deck_cargo or not any(item.outline for item in items):
            return None
        return (
            f"her allowable KG for `{self.name}` is for a clear deck: give `deck_cargo` and "
            "`tug.with_deck_cargo: true`, or remove the cargo on deck"
        )


@dataclass(frozen=True, eq=False)
class OnEscort(Towing):
    """She may have to tow at any moment, so those criteria hold too."""


def conditions(survey: Survey, regime: str) -> dict[str, Condition]:
    return {k: each for k, each in survey.conditions.items() if each.loading.service.name == regime}


def draughts(survey: Survey, regime: str) -> tuple[float, float] | None:
    """App. 3, 2.4 wants a case at each end of the range, so the range is that of her cases."""
    found = [each.loading.load_line_draught for each in conditions(survey, regime).values()]
    return (min(found), max(found)) if found else None
