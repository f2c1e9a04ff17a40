"""A hull of several named bodies, less its wells."""

from collections.abc import Mapping

from booklet.geometry.boolean import difference, union
from booklet.geometry.solid import Solid
from booklet.vessel.model import KeyPath, Vessel
from booklet.vessel.report import Report
from booklet.vessel.schema import Hull
from booklet.vessel.shapes import read_shape

IN_WELLS = ("leg", "spud-can")  # they stand in the wells, which so do not cut them
# Where bodies overlap, the volume is that of the role which comes first.
PRECEDENCE = ("hull", "pontoon", "deck", "column", "spud-can", "leg", "brace")


def read_bodies(hull: Hull, report: Report) -> dict[KeyPath, Solid] | None:
    """Each as it is drawn. None after a mistake."""
    read = {
        (key := ("hull", "shapes", index)): read_shape(body, key, report, None)
        for index, body in enumerate(hull.shapes)
    }
    bodies: dict[KeyPath, Solid] = {key: solid for key, solid in read.items() if solid}
    sound = report.readable(("hull", "shapes")) and report.sound(("hull", "box"))
    return bodies if sound and len(bodies) == len(read) else None


def less_wells(
    hull: Hull, bodies: Mapping[KeyPath, Solid], report: Report
) -> dict[KeyPath, Solid] | None:
    """None after a mistake."""
    keys = [("hull", "deduct", index) for index in range(len(hull.deduct))]
    wells = [read_shape(*each, report, None) for each in zip(hull.deduct, keys, strict=True)]
    if None in wells or not bodies:
        return None
    spared = {("hull", "shapes", n) for n, body in enumerate(hull.shapes) if body.role in IN_WELLS}
    left = dict(bodies)
    for key, well in zip(keys, filter(None, wells), strict=True):
        cuts = False
        for place in (place for place in bodies if place not in spared):
            rest = difference(left[place], well)
            if rest is None:
                name = report.source.problem(place, "").key
                report.refuse(key, f"this leaves nothing of {name}: check its limits")
                return None
            if rest.volume < (1 - 1e-9) * left[place].volume:
                left[place], cuts = rest, True
        if not cuts:
            report.warn(key, "this cuts nothing out of the hull: check its position")
    return left


def decked(vessel: Vessel, hull: Solid) -> Solid:
    """The part of the hull whose edge is her deck edge: not a pontoon, a brace or a leg."""
    decks = [vessel.bodies[b.key] for b in vessel.file.hull.shapes if b.role in ("hull", "deck")]
    return union(decks[0], decks[1:]) if decks else hull


def own_parts(hull: Hull, bodies: Mapping[str, Solid]) -> dict[str, Solid]:
    """The bodies without their overlaps, so that they add up to the hull. One that lies wholly
    within others is left out."""
    parts: dict[str, Solid] = {}
    taken: Solid | None = None
    for body in sorted(hull.shapes, key=lambda body: PRECEDENCE.index(body.role)):
        solid = bodies[body.key]
        if own := difference(solid, taken) if taken else solid:
            parts[body.key] = own
        taken = union(taken, [solid]) if taken else solid
    return {key: parts[key] for key in bodies if key in parts}
