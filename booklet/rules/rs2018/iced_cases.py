"""3.1.9 and 3.10.7: ice spares a case the heels only because it has them without its ice."""

import math
from collections.abc import Callable, Collection, Iterable

from booklet.rules.chapter import Chapter, Survey
from booklet.rules.service import Situation
from booklet.statics.weights import Weight, total
from booklet.vessel.schema import Item

ALIKE = 1e-3  # t and m: more than the rounding of the cases that `booklet cases` prints


def is_repeat(key: str, among: Collection[str]) -> bool:
    """Whether this is the id of one of those cases, repeated with ice."""
    return key.endswith("-ice") and key.removesuffix("-ice") in among


def without_twin(
    chapter: Chapter, survey: Survey, heeled: Callable[[Situation], bool]
) -> list[str]:
    """The ids of the iced cases that would be `heeled`, and whose load no such case has without
    ice."""

    def load(key: str) -> object:
        lot = survey.carried(key)
        return lot.items, {tank: filling for tank, filling in lot.tanks.items() if filling}

    loadings = {key: each.loading for key, each in survey.conditions.items()}
    asked = [key for key, each in loadings.items() if heeled(each.situation)]
    clear = {key: load(key) for key in asked if not loadings[key].ice}
    own = {case.id for case in chapter.file.cases}

    def repeats(key: str) -> bool:
        """Ice may call for other ballast, but an id does not make another cargo the same."""
        if not is_repeat(key, clear):
            return False
        items, twin = survey.carried(key).items, survey.carried(key.removesuffix("-ice")).items
        alike = (_weigh_alike(items, each) for each in (twin, chapter.iced(twin)))
        return key not in own or any(alike)

    return [key for key in asked if not repeats(key) and load(key) not in clear.values()]


def _weigh_alike(first: Iterable[Item], second: Iterable[Item]) -> bool:
    one, other = (total(map(Weight.of, items)) for items in (first, second))
    return math.dist((one.mass, *one.centre), (other.mass, *other.centre)) < ALIKE
