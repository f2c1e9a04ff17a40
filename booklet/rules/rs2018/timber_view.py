"""Appendix 1, 3.4.1.6.5 and 4.1.3.12: the view from the bridge over the timber."""

from booklet.reports.timber import TimberSight
from booklet.rules.check import Check, criterion
from booklet.rules.condition import Condition, Loading
from booklet.rules.methods import bridge_view
from booklet.rules.rs2018 import containers_view


def sight(loading: Loading) -> TimberSight | None:
    """None if the eye is not given."""
    keys = loading.ship.file.timber
    if not (keys and keys.bridge):
        return None
    line = bridge_view.sight(loading.ship, keys.bridge, loading.deck_cargo)
    return TimberSight(line.eye, line.slope, line.bow, line.blind_distance(loading.waterline))


@criterion(containers_view.blind_distance.title, "m", bound="none")
def blind_distance(condition: Condition) -> Check | None:
    keys, found = condition.ship.file.timber, sight(condition.loading)
    if not (keys and keys.bridge and found):
        return None
    return Check.at_most("App. 1, 4.1.3.12", found.blind_distance, keys.bridge.blind_distance)
