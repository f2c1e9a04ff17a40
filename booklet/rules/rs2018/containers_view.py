"""App. 1, 3.4.1.6.5 and 4.1.3.10: the view from the bridge over her containers."""

from collections.abc import Sequence
from dataclasses import dataclass

import shapely

from booklet.rules.check import Check, criterion
from booklet.rules.condition import Condition
from booklet.rules.ship import Ship
from booklet.statics.hydrostatics import Waterline
from booklet.text import phrase
from booklet.vessel.kinds.containers import BridgeView
from booklet.vessel.schema import Item


@dataclass(frozen=True)
class Sight:
    """The lowest line from the eye that clears all that is ahead."""

    eye: tuple[float, float]
    slope: float
    bow: float  # its x

    def at(self, x: float) -> float:
        return self.eye[1] + self.slope * (x - self.eye[0])

    def blind_distance(self, waterline: Waterline) -> float | None:
        """From the bow. None if the line never meets the sea."""
        closing = waterline.trim / waterline.lpp - self.slope
        if closing <= 0:
            return None
        return max((self.at(self.bow) - waterline.at(self.bow)) / closing, 0.0)


def sight(ship: Ship, bridge: BridgeView, cargo: Sequence[Item]) -> Sight:
    """Masts and cranes hide only narrow sectors, so her `windage` is left out."""
    own = [*shapely.get_coordinates(ship.profile).tolist(), *filter(None, [bridge.bow])]
    stowed = [point for item in cargo for point in item.outline or ()]
    eye_x, eye_z = bridge.eye
    slope = max((z - eye_z) / (x - eye_x) for x, z in own + stowed if x > eye_x)
    return Sight(bridge.eye, slope, max(x for x, _ in own))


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
