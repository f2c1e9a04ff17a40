"""The keys for 1.7: a passage outside her area of navigation."""

from typing import Literal

from booklet.vessel.common_keys import Area, Item
from booklet.vessel.sections import Section
from booklet.vessel.values import PerCent, Words

ParagraphId = Literal[
    "passage.bridge",
    "passage.area",
    "passage.general",
    "passage.loading",
    "passage.measures",
    "passage.barred",
    "passage.manual",
]


class Passage(Section):
    area: Area
    """Whose requirements apply in the waters to be crossed."""
    route: Words | None = None
    items: tuple[Item, ...] = ()
    """What she carries, besides her stores, constants and provisions."""
    tanks: dict[str, PerCent] | None = None
    """Her ballast and any liquid cargo, for the whole passage. Default: ballast is proposed."""
    measures: tuple[Words, ...] = ()
    """How she is made ready for it."""
