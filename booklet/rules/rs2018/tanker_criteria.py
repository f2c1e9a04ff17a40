"""3.4: a tanker's own criteria, for cargo operations in port and for coamings on deck."""

from collections.abc import Sequence
from dataclasses import dataclass

from booklet.geometry.boolean import difference
from booklet.geometry.solid import Solid
from booklet.rules.check import Check, Criterion, as_far_as, criterion, each_side, needs_openings
from booklet.rules.condition import Condition, Heeled
from booklet.rules.rs2018.metacentric_height import LEAST_GM
from booklet.rules.service import Service
from booklet.rules.ship import Ship
from booklet.statics.spaces import Space
from booklet.statics.weights import Weight, total
from booklet.text import Text, phrase
from booklet.vessel.kinds.tanker import Coaming

LEAST_RANGE = 20.0  # degrees


@dataclass(frozen=True, eq=False)
class CargoWork(Service):
    """Cargo operations, which have criteria of their own."""


PORT = CargoWork("port", phrase("cargo operations in port"), purpose="port")
WORST = CargoWork(
    "worst-case", phrase("worst case of cargo operations"), purpose="port", tabulated=False
)


@criterion(phrase("Range of positive stability in port"), "deg", exposed=False)
@needs_openings
@each_side
def range_in_port(condition: Condition, side: Heeled) -> Check:
    """3.4.4.1: from her equilibrium to the vanishing angle, or to the flooding angle (1.4.9.2)."""
    start, end = side.positive_range or (0.0, 0.0)
    check = Check.at_least("3.4.4.1", end - start, LEAST_RANGE)
    return as_far_as(start + LEAST_RANGE, check, condition, side)


@dataclass(frozen=True)
class Pool:
    """What a coaming holds when it is full."""

    name: Text
    height: float
    weight: Weight
    moment: float  # of its free surface


def pool(ship: Ship, coaming: Coaming, density: float) -> Pool | None:
    """None if all of it is under the deck."""
    box, envelope = Solid.box(coaming.box), ship.vessel.envelope
    solid = difference(box, envelope) if envelope else box
    if not solid:
        return None
    space = Space(solid, 1.0)
    full = space.filled(1.0)
    weight = Weight(density * full.volume, full.centre)
    return Pool(coaming.title, space.height, weight, density * full.inertia)


def gm_with(clause: str, condition: Condition, pools: Sequence[Pool]) -> Check:
    """3.4.1: with their mass and their free surfaces, as 2.3.2 takes the water in a well."""
    form, loading = condition.ship.form, condition.loading
    # She floats alike wherever the search puts her G, so one flotation serves every trial.
    laden = total([loading.weight, *(each.weight for each in pools)])
    upright = form.upright(laden)
    if upright is None:
        check, beyond = Check.at_least(clause, None, LEAST_GM), form.beyond(laden)
        return check.not_evaluated(beyond) if beyond else check
    moment = condition.displacement * condition.kg_corrected
    moment += sum(each.weight.mass * each.weight.centre[2] + each.moment for each in pools)
    return Check.at_least(clause, upright.kmt - moment / laden.mass, LEAST_GM)


def in_coamings(clause: str, floodings: Sequence[Sequence[Pool]]) -> Criterion:
    """The worst of these groups of coamings, each of which is full together."""

    @criterion(phrase("Metacentric height with liquid in the coamings"), "m", exposed=False)
    def gm_coamings(condition: Condition) -> Check:
        checks = (gm_with(clause, condition, pools) for pools in floodings)
        return min(checks, key=lambda check: (bool(check.passed), check.margin))

    return gm_coamings
