"""3.9.4 to 3.9.6, and 3.5.11: a fishing vessel under 24 m."""

from dataclasses import replace
from functools import lru_cache

from booklet.rules import curve_checks
from booklet.rules.check import Check, criterion, each_side, needs_openings
from booklet.rules.condition import Condition, Heeled, Loading
from booklet.rules.rs2018.fishing_grounds import Grounds
from booklet.rules.rs2018.small_heels import to_deck_edge
from booklet.statics.weights import Weight, total
from booklet.text import Phrase, phrase

OTHER_RULES = phrase(
    "Part IV of the Rules for the Classification and Construction of Small Sea Fishing Vessels "
    "applies to her too (3.5.11). It was not evaluated: check her under it separately."
)
NO_REST = phrase("With the load on the derrick she does not come to rest.")


@criterion(phrase("Maximum righting lever"), "m")
@needs_openings
@each_side
def gz_max(condition: Condition, side: Heeled) -> Check:
    """3.9.4: on the grounds, at whatever heel."""
    return curve_checks.largest_lever("3.9.4", condition, side, 0.2)


@criterion(phrase("Corrected metacentric height"), "m", exposed=False)
def gm(condition: Condition) -> Check:
    """3.9.5: on the grounds."""
    return Check.at_least("3.9.5", condition.gm, 0.35)


@criterion(phrase("Heel from the derrick"), "deg")
def derrick_heel(condition: Condition) -> Check | None:
    """3.9.6: with its full load at its greatest outreach."""
    hauling = _hauling(condition)
    if hauling is None:
        check, beyond = Check.at_most("3.9.6", None, 10.0), _beyond_tables(condition)
        return check.not_evaluated(beyond) if beyond else check.noting(NO_REST)
    return _at_rest(hauling)


@each_side
def _at_rest(condition: Condition, side: Heeled) -> Check:
    check = to_deck_edge("3.9.6", condition, side, side.equilibrium, 10.0)
    return check.noting(NO_REST) if check.value is None else check


def _hook(loading: Loading) -> Weight:
    keys = loading.ship.file.fishing
    assert keys is not None
    assert keys.derrick is not None
    return Weight(keys.derrick.load, (keys.derrick.x, keys.derrick.y, keys.derrick.height))


def _beyond_tables(condition: Condition) -> Phrase | None:
    return condition.ship.form.beyond(total([condition.loading.weight, _hook(condition.loading)]))


def _hauling(condition: Condition) -> Condition | None:
    """On the grounds the load is on the hook already (3.5.4). Elsewhere it comes from the sea."""
    if isinstance(condition.loading.service, Grounds):
        return condition
    hoisted = _hoisted(condition.loading)
    weight = total([Weight(condition.displacement, condition.gravity), _hook(condition.loading)])
    return Condition(hoisted, weight.centre[2]) if hoisted else None


@lru_cache(maxsize=4)
def _hoisted(loading: Loading) -> Loading | None:
    """She is heeled once, for every height of G that the search tries."""
    weight = total([loading.weight, _hook(loading)])
    upright = loading.ship.form.upright(weight)
    return replace(loading, weight=weight, upright=upright) if upright else None
