"""B 2.2: the Register's area and range, and a heel that may take half her freeboard."""

from collections.abc import Iterator
from functools import lru_cache

from booklet.geometry.solid import Point
from booklet.rules.check import Check, criterion, each_side
from booklet.rules.condition import Condition, Heeled
from booklet.rules.imo2008.sources import of_the_code
from booklet.rules.methods.deck_edge import edge_of
from booklet.rules.rs2018 import pontoon_criteria
from booklet.rules.rs2024 import pontoon
from booklet.rules.ship import Ship
from booklet.text import Phrase, phrase

NO_LINES = phrase("Not evaluated: the heel at half her freeboard needs her lines.")


@lru_cache(maxsize=4)
def _edge(ship: Ship) -> list[Point]:
    return list(edge_of(ship.vessel).tolist()) if ship.vessel.hull else []


@criterion(pontoon_criteria.WIND_HEEL, "deg")
@each_side
def pontoon_wind_heel(condition: Condition, side: Heeled) -> Check:
    """B 2.2: half of her least freeboard, upright, is left."""
    waterline, edge = condition.loading.waterline, _edge(condition.ship)
    if not edge:
        return Check("B 2.2", None, None, "at most", None, (NO_LINES,))
    freeboard = min(z - waterline.at(x) for x, _, z in edge)
    limit = side.righting.freeboard_angle(freeboard / 2) if freeboard > 0 else 0.0
    return pontoon_criteria.under_wind(condition, side, limit)


class PontoonChapter(pontoon.PontoonChapter):
    own = tuple(
        of_the_code(each, "B 2.2")
        for each in (
            pontoon_criteria.pontoon_area,
            pontoon_wind_heel,
            pontoon_criteria.pontoon_range,
        )
    )

    def readings(self) -> Iterator[Phrase]:
        yield from super().readings()
        yield phrase(
            "Under the IS Code a pontoon is held to B 2.2 alone. The wind may heel her until half "
            "of her least freeboard is left, and its lever is that of Part IV."
        )
