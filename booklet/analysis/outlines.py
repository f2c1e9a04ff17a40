"""The ship as the drawings need her: outlines and frames."""

import shapely

from booklet.geometry.solid import Solid
from booklet.geometry.views import rings, shadow
from booklet.results import Outlines, Views
from booklet.rules.ship import Ship

FINENESS = 1e-4  # of her length: far less than a line is thick


def views(ship: Ship, solid: Solid) -> Views:
    tolerance = FINENESS * ship.dimensions.lpp
    return Views(*(rings(shadow(solid, view), tolerance) for view in ("profile", "plan")))


def outlines(ship: Ship) -> Outlines:
    vessel, tolerance = ship.vessel, FINENESS * ship.dimensions.lpp
    size = ship.dimensions
    limits = size.x_ap, size.x_ap + size.lpp, -size.breadth / 2, size.breadth / 2, 0, size.depth
    block = Solid.box(limits)

    houses = [shapely.Polygon(part.outline) for part in ship.file.windage if part.outline]
    whole = shapely.union_all([ship.profile or shadow(block, "profile"), *houses])
    boxes = [shapely.box(r.box[0], r.box[4], r.box[1], r.box[5]) for r in ship.file.rooms]
    return Outlines(
        hull=views(ship, vessel.hull or block),
        envelope=views(ship, vessel.envelope or block),
        counted={each.part.key: views(ship, each.solid) for each in ship.parts if each.solid},
        spaces={key: views(ship, solid) for key, solid in {**vessel.holds, **vessel.tanks}.items()},
        rooms=tuple(rings(box.intersection(whole), tolerance) for box in boxes),
        bodies={key: views(ship, solid) for key, solid in vessel.bodies.items()},
    )


def frames(ship: Ship) -> tuple[tuple[int, float], ...]:
    """Each frame within her length, with its x."""
    given = ship.file.frames
    if given is None:
        return ()

    def spacing(forward_of: int) -> float:
        changes = [change.spacing for change in given.changes if change.frame <= forward_of]
        return changes[-1] if changes else given.spacing

    ends = [ship.dimensions.x_ap, ship.dimensions.x_ap + ship.dimensions.lpp]
    if ship.vessel.envelope:
        ends = [ship.vessel.envelope.low[0], ship.vessel.envelope.high[0]]
    ends += [x for space in (ship.tanks | ship.holds).values() for x in space.extent or ()]
    aft, fore = min(ends) - 1e-6, max(ends) + 1e-6
    found = {0: ship.dimensions.x_ap if given.x is None else given.x}
    first = last = 0
    while found[last] < fore:
        found[last + 1], last = found[last] + spacing(last), last + 1
    while found[first] > aft:
        found[first - 1], first = found[first] - spacing(first - 1), first - 1
    return tuple((number, round(x, 9)) for number, x in sorted(found.items()) if aft <= x <= fore)
