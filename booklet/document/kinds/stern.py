"""The least freeboard at the stern, which a tug and a supply vessel must both keep."""

from booklet.document.facts.ship import Values, said
from booklet.document.table import figure
from booklet.document.vocabulary import NOT_SUPPLIED
from booklet.quantities import Quantity
from booklet.results import Results
from booklet.text import phrase

FREEBOARD = Quantity(phrase("Freeboard"), "f", "m", 3, "up")
DEEPEST = Quantity(phrase("Draught"), "d", "m", 3, "down")


def stern_limit(results: Results, stern: tuple[float, float] | None, least: float) -> Values:
    """`stern` is the x and z of her deck there. The draught is from the bottom of the keel."""
    x, deck = stern or (None, None)
    deepest = deck and deck - least + results.vessel.dimensions.keel_thickness
    return {
        "freeboard": figure(FREEBOARD, least) or "",
        "x": said("x", x),
        "draught": figure(DEEPEST, deepest) or NOT_SUPPLIED,
    }
