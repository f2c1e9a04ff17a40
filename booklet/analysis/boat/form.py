"""A boat's hull as a bare Vessel, for what needs no rule: hydrostatics, KN and the picture."""

import numpy as np

from booklet.errors import InputError
from booklet.rules.iso12217.masses import Masses, mass_of
from booklet.vessel.approved.tabulated import Approved
from booklet.vessel.boat import Boat
from booklet.vessel.common_keys import Item, Opening
from booklet.vessel.kinds.boat import Placed
from booklet.vessel.model import Vessel
from booklet.vessel.schema import Dimensions, Ship, VesselFile, WindagePart


def form_of(vessel: Vessel | Boat) -> Vessel:
    """Her perpendiculars are at the ends of her hull, and her “summer draught” is the level
    one with her maximum load."""
    if isinstance(vessel, Vessel):
        return vessel
    keys, hull = vessel.keys, vessel.hull
    if hull is None:
        message = "this needs her lines: add `hull`, or run `booklet check` on her measured values"
        raise InputError([vessel.source.problem(("hull",), message)])
    (aft, port, _), (fore, starboard, top) = hull.low.tolist(), hull.high.tolist()
    loaded = mass_of(Masses(keys, keys.crew).loaded) / (1000 * keys.water_density)
    (draught,) = hull.level(np.array([0.0, 0.0, 1.0]), np.array([min(loaded, 0.99 * hull.volume)]))
    named: list[tuple[str, Placed]] = [("empty craft", keys.empty)]
    named += [(each.key, each) for each in keys.equipment + keys.load + keys.liquids]
    weights = [
        Item.model_construct(id=name, mass=one.mass / 1000, lcg=one.lcg, tcg=one.tcg, vcg=one.vcg)
        for name, one in named
        if one.lcg is not None and one.vcg is not None
    ]
    file = VesselFile.model_construct(
        format=1,
        ship=Ship.model_construct(name=keys.name),
        dimensions=Dimensions.model_construct(
            lpp=fore - aft,
            breadth=starboard - port,
            depth=top,
            summer_draught=round(float(draught), 3),
            x_ap=aft,
        ),
        water_density=keys.water_density,
        openings=tuple(
            Opening.model_construct(id=each.key, at=each.at, mirrored=each.mirrored)
            for each in vessel.file.openings or ()
            if each.at
        ),
        deck_edge=keys.gunwale,
        windage=tuple(
            WindagePart.model_construct(id=each.key, outline=each.outline) for each in keys.windage
        ),
        constants=tuple(weights),
    )
    return Vessel(
        file=file,
        source=vessel.source,
        hull=hull,
        buoyant={},
        envelope=hull,
        tanks={},
        holds={},
        wells={},
        tables=Approved(),
        damage_limit=None,
        enclosures=vessel.enclosures,
        warnings=vessel.warnings,
    )
