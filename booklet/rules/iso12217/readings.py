"""How the standard is read where it is unclear, for the options that are open to her."""

from collections.abc import Collection, Iterator

from booklet.rules.iso12217.crewed import Crewed
from booklet.rules.iso12217.options import LIGHT_UNDER_SAIL, WITH_OFFSET_LOAD
from booklet.text import Phrase, phrase


def readings(crewed: Crewed, options: Collection[int]) -> Iterator[Phrase]:
    boat = crewed.boat
    if crewed.masses.outboard:
        yield phrase(
            "A petrol outboard and its battery weigh no less than Tables C.1 and C.2 say. "
            "The outboard counts in the light craft, whatever its power."
        )
    if boat.crew_areas and set(WITH_OFFSET_LOAD) & set(options):
        yield phrase(
            "In 6.5.2.2 the crew of LC1 are placed from the after end of the crew area, and those "
            "of LC2 from the after end of the boat, which trims her more."
        )
    if 3 in options:
        yield phrase(
            "Table 3 asks no downflooding height of option 3, but 6.3.2.2 and Annexes A, G and H "
            "do. It is checked."
        )
    if crewed.masses.sailing and boat.empty.mass <= LIGHT_UNDER_SAIL:
        yield phrase(
            "7.7 is only for boats of over 300 kg when empty. A lighter boat is taken to be "
            "barred from the options that rest on it, and not to be spared the test."
        )
    if len(crewed.uses) > 1:
        yield phrase(
            "A sailing boat that passes by option 7, 8, 9 (5.3.1.3) or 10 (7.1) keeps her category "
            "without section 6, if she carries the sign of Figure 8."
        )
    if 11 in options:
        yield phrase("The buoyant volume must meet both 7.8.1 and formula (E.3).")
    if crewed.flotation.volume and {6, 8, 9, 11} & set(options):
        yield phrase(
            "In Annex E the engine and the test weights count with their dry mass, and air tanks "
            "that Table C.3 opens give no buoyancy."
        )
