"""1.4.2 and 1.4.5: the volumes that count in the cross-curves, and the openings in them."""

from collections.abc import Sequence
from dataclasses import dataclass

from booklet.errors import InputError
from booklet.geometry.boolean import difference, intersections, lowered
from booklet.geometry.solid import Solid
from booklet.geometry.views import shadow
from booklet.rules.methods.deck_edge import edge_of
from booklet.rules.methods.editions import only_since_2024
from booklet.statics.body import Body, Permeable
from booklet.statics.form import SIDES, Form, Inlet
from booklet.statics.solid_form import SolidForm
from booklet.statics.table_form import TableForm
from booklet.statics.weights import Weight
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.model import Vessel
from booklet.vessel.schema import Buoyant, Opening

DOOR_ANGLE = 60.0  # 1.4.2.2
SMALL = 24.0  # m of length, 3.9
CONTACT = 0.05  # m: a deckhouse this near to the hull stands on it


@dataclass(frozen=True)
class CountedPart:
    part: Buoyant
    solid: Solid | None  # as much of it as counts
    reason: Phrase

    @property
    def confines(self) -> bool:
        """Water that gets in (1.4.9.3). A hatch does not: it is open to the hold below. Nor
        does a part that is not enclosed, for it closes no opening in the deck (1.4.2.3)."""
        return self.part.enclosed and self.part.kind != "hatch"


def counted_parts(vessel: Vessel) -> list[CountedPart]:
    """1.4.2.2 to 1.4.2.4."""
    if (hull := vessel.hull) is None:
        return []
    parts = [_by_kind(vessel, hull, part) for part in vessel.file.buoyant]
    # The sills are tried on the ship with every such superstructure at its full height.
    return [
        _by_doors(vessel, hull, counted, parts)
        if counted.solid
        and not counted.part.exit_above
        and counted.part.kind not in ("deckhouse", "forecastle", "hatch")
        else counted
        for counted in parts
    ]


def _by_kind(vessel: Vessel, hull: Solid, part: Buoyant) -> CountedPart:
    solid = vessel.buoyant[part.key]
    if not part.enclosed:
        return CountedPart(part, None, phrase("Not counted: it is not enclosed (1.4.2.2–4)."))
    if part.kind == "hatch":
        return CountedPart(part, solid, phrase("Counted in full (1.4.2.4)."))
    if part.kind == "deckhouse":
        if not (part.exit_above or _small_with_side_exits(vessel, part)):
            return CountedPart(part, None, phrase("Not counted: no exit above (1.4.2.3)."))
        if intersections([lowered(solid, CONTACT)], hull) == [None]:
            reason = phrase("Not counted: it is not on the freeboard deck (1.4.2.3).")
            return CountedPart(part, None, reason)
        if not part.exit_above:
            reason = phrase("Counted in full: it has an exit to each side (3.9.1).")
            return CountedPart(part, solid, reason)
        return CountedPart(part, solid, phrase("Counted in full (1.4.2.3)."))
    if part.kind == "forecastle" and not (part.exit_above or only_since_2024(vessel.file)):
        # In 2018 the clause lets doors stand in for that exit only in a bridge or a poop.
        return CountedPart(part, None, phrase("Not counted: no exit above (1.4.2.2)."))
    return CountedPart(part, solid, phrase("Counted in full (1.4.2.2)."))


def _small_with_side_exits(vessel: Vessel, part: Buoyant) -> bool:
    """3.9.1: in a ship under 24 m, a door in each side stands in for the exit above."""
    dimensions, solid = vessel.file.dimensions, vessel.buoyant[part.key]
    middle = float(solid.low[1] + solid.high[1]) / 2
    across = [y - middle for _, y, _ in part.doors]
    small = (dimensions.length or dimensions.lpp) < SMALL
    return small and min(across, default=0.0) < 0 < max(across, default=0.0)


def _by_doors(
    vessel: Vessel, hull: Solid, counted: CountedPart, parts: list[CountedPart]
) -> CountedPart:
    """1.4.2.2: with doors as its only exits, a bridge or poop counts to half its height if a sill
    of the fully loaded ship immerses before 60°."""
    part, solid = counted.part, vessel.buoyant[counted.part.key]
    sills = [Inlet(part.key, door, floods_ship=True, floods_part=None) for door in part.doors]
    form = _form(vessel, hull, parts, sills)
    dimensions = vessel.file.dimensions
    loaded = form.at_draughts([dimensions.summer_draught], 0.0)[0]
    gravity = loaded.above_buoyancy(dimensions.summer_draught, dimensions.lpp)
    heeling = form.heeling(Weight(loaded.displacement, gravity), loaded)
    angles = [heeling.toward(side, gravity).flooding_angle for side in SIDES]
    angle = min((angle for angle in angles if angle is not None), default=DOOR_ANGLE)
    above_deck = difference(solid, hull)
    if angle >= DOOR_ANGLE or above_deck is None:
        reason = phrase("Counted in full: its door sills stay dry to 60° (1.4.2.2).")
        return CountedPart(part, solid, reason)
    height = above_deck.volume / shadow(above_deck, "plan").area
    reason = phrase(
        "Counted to half its height: a door sill immerses at {angle}° (1.4.2.2).",
        angle=Figure(angle, 1),
    )
    # Lowering its top, rather than cutting it level, keeps the sheer.
    return CountedPart(part, intersections([lowered(solid, height / 2)], solid)[0], reason)


def form_of(
    vessel: Vessel,
    parts: list[CountedPart],
    permeable: Sequence[Permeable] = (),
    opened: Sequence[Opening] = (),
) -> Form:
    """Each approved table takes the place of what her lines would give. Those heel her free to
    trim (3.11.2), with any `permeable` cargo (3.3.3)."""
    inlets = _inlets([*(vessel.file.openings or ()), *opened], parts)
    solid = _form(vessel, vessel.hull, parts, inlets, permeable) if vessel.hull else None
    if solid and not vessel.tables.has_form:
        return solid
    form = TableForm(vessel.tables, vessel.file, solid)
    light, heavy = form.displacement_range(0.0)
    if light >= heavy:
        message = "it shares no waterline with her hydrostatics: check the units of both"
        raise InputError([vessel.source.problem(("tables", "kn"), message)])
    return form


def _inlets(openings: Sequence[Opening], parts: list[CountedPart]) -> list[Inlet]:
    confining = {counted.part.key for counted in parts if counted.confines}
    inlets = []
    for opening in openings:
        x, y, z = opening.at
        is_open, confined = opening.closure == "open", opening.leads_to in confining
        inlets += [
            Inlet(
                opening.key,
                (x, side, z),
                floods_ship=is_open and not confined,
                floods_part=opening.leads_to if is_open and confined else None,  # 1.4.9.3
            )
            for side in ((y, -y) if opening.mirrored else (y,))
        ]
    return inlets


def _form(
    vessel: Vessel,
    hull: Solid,
    parts: list[CountedPart],
    inlets: list[Inlet],
    permeable: Sequence[Permeable] = (),
) -> SolidForm:
    file = vessel.file
    solids = {counted.part.key: counted.solid for counted in parts if counted.solid}
    return SolidForm(
        Body(hull, solids, inlets, edge_of(vessel), permeable),
        file.dimensions,
        density=file.water_density * file.hull.shell_factor,
        openings_known=file.openings is not None,
    )
