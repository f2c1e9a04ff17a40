"""3.1.9 and 3.10.7: ice spares a case the heels only because it has them without its ice."""

from collections.abc import Callable, Collection

from booklet.rules.chapter import Survey
from booklet.rules.service import Situation


def is_repeat(key: str, among: Collection[str]) -> bool:
    """Whether this is the id of one of those cases, repeated with ice."""
    return key.endswith("-ice") and key.removesuffix("-ice") in among


def without_twin(survey: Survey, heeled: Callable[[Situation], bool]) -> list[str]:
    """The ids of the iced cases that would be `heeled`, and whose load no such case has without
    ice."""

    def load(key: str) -> object:
        lot = survey.carried(key)
        return lot.items, {tank: filling for tank, filling in lot.tanks.items() if filling}

    loadings = {key: each.loading for key, each in survey.conditions.items()}
    asked = [key for key, each in loadings.items() if heeled(each.situation)]
    clear = {key: load(key) for key in asked if not loadings[key].ice}
    return [key for key in asked if not is_repeat(key, clear) and load(key) not in clear.values()]
