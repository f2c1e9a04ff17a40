"""App. 1, 3.4.1.6.5: the view from the bridge over a cargo on deck."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import shapely

from booklet.rules.ship import Ship
from booklet.statics.hydrostatics import Waterline
from booklet.vessel.common_keys import BridgeView, Item
from booklet.vessel.model import KeyPath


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


def faults(ship: Ship, bridge: BridgeView | None, key: KeyPath) -> Iterator[tuple[KeyPath, str]]:
    if bridge is None:
        return
    x, z = bridge.eye
    lpp, middle = ship.dimensions.lpp, ship.dimensions.x_ap + ship.dimensions.lpp / 2
    points = {"eye": bridge.eye} | ({"bow": bridge.bow} if bridge.bow else {})
    if off := [name for name, at in points.items() if abs(at[0] - middle) > lpp or at[1] > lpp]:
        for name in off:
            yield (*key, name), "it is outside the ship: give its x and z in metres"
    elif bridge.blind_distance > 10 * lpp:
        yield (*key, "blind_distance"), "it is more than ten of her lengths: give it in metres"
    elif bridge.bow is None and ship.profile.is_empty:
        yield key, "with no lines her bow cannot be found: add `bow`, with its x and z"
    elif (
        x >= (bridge.bow[0] if bridge.bow else ship.profile.bounds[2]) or z <= ship.dimensions.depth
    ):
        cure = "give its x, and its z above the baseline"
        yield (*key, "eye"), f"it is not abaft her bow and above her deck: {cure}"
