"""2.3: the initial metacentric height."""

from booklet.rules.check import Check, criterion
from booklet.rules.condition import Condition
from booklet.statics.spaces import Space
from booklet.statics.weights import Weight, total
from booklet.text import phrase

LEAST_GM = 0.15


@criterion(phrase("Corrected metacentric height"), "m")
def gm(condition: Condition) -> Check:
    """2.3.1."""
    return Check.at_least("2.3.1", condition.gm, LEAST_GM)


@criterion(phrase("Metacentric height with water in the well"), "m")
def gm_well(condition: Condition) -> Check | None:
    """2.3.2. The clause names the largest well; each is tried, and the worst governs."""
    heights = [_gm_flooded(condition, well) for well in condition.ship.wells.values()]
    checks = [Check.at_least("2.3.2", height, LEAST_GM) for height in heights]
    return min(checks, key=lambda check: check.margin, default=None)


def _gm_flooded(condition: Condition, well: Space) -> float | None:
    loading, density, full = condition.loading, condition.ship.file.water_density, well.filled(1.0)
    water = Weight(density * full.volume, full.centre)
    flooded = total([Weight(condition.displacement, condition.gravity), water])
    upright = condition.ship.form.upright(flooded)
    if upright is None:
        return None
    free_surfaces = loading.free_surfaces.moment + density * full.inertia
    return upright.kmt - flooded.centre[2] - free_surfaces / flooded.mass
