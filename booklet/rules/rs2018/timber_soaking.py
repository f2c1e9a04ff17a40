"""3.3.6: whether the designer's own loads have been checked with the water that they soak up."""

import math
from collections.abc import Iterator, Mapping

from booklet.rules.chapter import Survey
from booklet.rules.standard import Lot
from booklet.statics.weights import Weight, total
from booklet.text import Figure, Phrase, phrase

ROUNDING = 0.01  # of a mass, or metres of a centre: a designer's round figures come no nearer
# Each of 3.3.1.1 to 3.3.1.4, and its repeat.
REPEATS = {
    f"{stem}-{stores}": f"{stem}-soaked-{stores}"
    for stem in ("timber", "light-timber")
    for stores in (100, 10)
}


def of_standard_cases(survey: Survey, share: float) -> Iterator[Phrase]:
    """An override of a case does not reach its repeat, nor need an override of that have water."""
    for dry, wet in REPEATS.items():
        if {dry, wet} <= set(survey.conditions) and not _repeats(survey, dry, wet, share):
            yield _lacking(dry, phrase("the case “{case}”", case=wet), share)


def of_own_cases(survey: Survey, gms: Mapping[str, float], share: float) -> Iterator[Phrase]:
    """With no generated cases, the worst of those with timber is that of the least GM."""
    dry = [key for key in gms if not _is_soaked(survey.carried(key), share)]
    worst = min(dry, key=gms.__getitem__, default=None)
    if worst and not any(_repeats(survey, worst, key, share) for key in gms):
        yield _lacking(worst, phrase("another case"), share)


def _repeats(survey: Survey, dry: str, wet: str, share: float) -> bool:
    given, again = _cargo(survey.carried(dry)), _cargo(survey.carried(wet))
    return (
        _is_soaked(survey.carried(wet), share)
        and math.isclose(again.mass, given.mass, rel_tol=ROUNDING)
        and again.centre[2] >= given.centre[2] - ROUNDING
    )


def _cargo(lot: Lot) -> Weight:
    return total(Weight.of(i) for i in lot.items if not i.overload)


def _is_soaked(lot: Lot, share: float) -> bool:
    water = sum(item.mass for item in lot.items if item.overload)
    on_deck = sum(item.mass for item in lot.items if item.outline and not item.overload)
    return water >= (1 - ROUNDING) * share * on_deck


def in_per_cent(share: float) -> Figure:
    per_cent = round(100 * share, 6)
    return Figure(per_cent, 0 if per_cent.is_integer() else 1)


def _lacking(case: str, repeat: Phrase, share: float) -> Phrase:
    return phrase(
        "Soaking was not evaluated for the case “{case}” (3.3.6): {repeat} must have the same "
        "“items”, and one more with “overload: true”, of {share} % of the timber on deck.",
        case=case,
        repeat=repeat,
        share=in_per_cent(share),
    )
