"""2.3: the initial metacentric height."""

from booklet.rules.check import Check, criterion
from booklet.rules.condition import Condition
from booklet.statics.spaces import Space
from booklet.statics.weights import Weight, total
from booklet.text import phrase

LEAST_GM = 0.15


@criterion(phrase("Corrected metacentric height"), "m", exposed=False)
def gm(condition: Condition) -> Check:
    """2.3.1."""
    return Check.at_least("2.3.1", condition.gm, LEAST_GM)


@criterion(phrase("Metacentric height with water in the well"), "m")
def gm_well(condition: Condition) -> Check | None:
    """2.3.2. The clause names the largest well; each is tried, and the worst governs."""
    checks = [_flooded(condition, well) for well in condition.ship.wells.values()]
    return min(checks, key=lambda check: (bool(check.passed), check.margin), default=None)


def _flooded(condition: Condition, well: Space) -> Check:
    form, density, full = condition.ship.form, condition.ship.file.water_density, well.filled(1.0)
    water = Weight(density * full.volume, full.centre)
    flooded = total([Weight(condition.displacement, condition.gravity), water])
    upright = form.upright(flooded)
    if upright is None:
        check, beyond = Check.at_least("2.3.2", None, LEAST_GM), form.beyond(flooded)
        return check.not_evaluated(beyond) if beyond else check
    free_surfaces = condition.loading.free_surfaces.moment + density * full.inertia
    height = upright.kmt - flooded.centre[2] - free_surfaces / flooded.mass
    return Check.at_least("2.3.2", height, LEAST_GM)
