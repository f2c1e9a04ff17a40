"""The keys of the vessel file in a reviewer's words, and the digits to which each is compared."""

from collections.abc import Sequence

from booklet.document import vocabulary
from booklet.document.boat import keys as boat_keys
from booklet.quantities import QUANTITIES, Quantity
from booklet.revision.keys import kinds, ship, unit, unit_weather
from booklet.revision.keys.measures import ratio
from booklet.rules import scopes
from booklet.text import Phrase, Words, phrase

# By a key's name, or by its section's and its own. Any other that QUANTITIES has is that quantity.
FIGURES = unit_weather.FIGURES | unit.FIGURES | ship.FIGURES | kinds.FIGURES
OTHER_DECIMALS = 4

NAMES = unit_weather.NAMES | unit.NAMES | ship.NAMES | kinds.NAMES

CODES: dict[str, dict[str, Phrase]] = {
    "area": {"unrestricted": vocabulary.AREAS["unrestricted"]},
    "type": scopes.TYPES,
    "icing": vocabulary.ICING,
    "content": {code: name for code, name in vocabulary.CONTENTS.items() if code},
    "closure": vocabulary.CLOSURES,
    "filling": {"fixed": phrase("fixed"), "variable": phrase("variable")},
    "bilge": {"round": phrase("round"), "sharp": phrase("sharp")},
    "subdivision": {"not-required": phrase("Part V does not apply to her.")},
    "basis": {
        "inclined": phrase("As inclined"),
        "sister": phrase("The sister ship, as inclined"),
        "exempt": phrase("Exempt from inclining"),
        "estimate": phrase("As designed"),
    },
}


def _spellings(keys: Sequence[str]) -> tuple[str, str]:
    return ".".join(keys[-2:]), keys[-1]


def quantity_of(keys: Sequence[str]) -> Quantity:
    """`keys` lead from the top of the file, and name no member of a list."""
    known = (FIGURES.get(each) or QUANTITIES.get(each) for each in _spellings(keys))
    return (
        boat_keys.quantity_of(keys)
        or next(filter(None, known), None)
        or ratio(Phrase(keys[-1]), OTHER_DECIMALS)
    )


def name_of(keys: Sequence[str]) -> Words:
    """A rare key is called as the file calls it."""
    if own := boat_keys.name_of(keys):
        return own
    for each in _spellings(keys):
        if each in NAMES:
            return NAMES[each]
        if quantity := FIGURES.get(each) or QUANTITIES.get(each):
            return quantity.name
    return keys[-1]
