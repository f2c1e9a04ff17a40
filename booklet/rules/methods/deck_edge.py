"""The edge of her deck, for every rule that limits its immersion or its height over the water."""

import numpy as np

from booklet.geometry.cutting import Array
from booklet.geometry.solid import MIRROR
from booklet.statics.decks import deck_edge, whole_deck_edge
from booklet.vessel.bodies import decked
from booklet.vessel.model import Vessel


def edge_of(vessel: Vessel, *, end_to_end: bool = False) -> Array:
    """Points on both sides: those of the file, or else of her lines."""
    if not vessel.file.deck_edge:
        return edge_of_lines(vessel, end_to_end=end_to_end)
    starboard = np.array(vessel.file.deck_edge)
    return np.concatenate([starboard, starboard * MIRROR])


def edge_of_lines(vessel: Vessel, *, end_to_end: bool = False) -> Array:
    """Between the perpendiculars, unless `end_to_end`. Empty if she has no lines."""
    if vessel.hull is None:
        return np.empty((0, 3))
    find = whole_deck_edge if end_to_end else deck_edge
    return find(decked(vessel, vessel.hull), vessel.file.dimensions)
