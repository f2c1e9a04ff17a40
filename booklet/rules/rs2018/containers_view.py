"""App. 1, 3.4.1.6.5 and 4.1.3.10: the view from the bridge over her containers."""

from booklet.rules.check import Check, criterion
from booklet.rules.condition import Condition
from booklet.rules.methods.bridge_view import sight
from booklet.text import phrase


@criterion(phrase("Blind distance ahead"), "m", bound="none")
def blind_distance(condition: Condition) -> Check | None:
    """Its limit is the ship's own: Part IV sets none."""
    keys, loading = condition.ship.file.containers, condition.loading
    if not (keys and keys.bridge):
        return None
    hidden = sight(condition.ship, keys.bridge, loading.deck_cargo).blind_distance(
        loading.waterline
    )
    return Check.at_most("App. 1, 4.1.3.10", hidden, keys.bridge.blind_distance)
