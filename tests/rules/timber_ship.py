"""A box with timber on deck: 100 × 20 × 10 m, and a stow 4 m high."""

from tests.ships import Box, balancing, rectangle

STACK = {"id": "S", "extent": [0, 100], "top": 14}


def carrier(folder, timber=(), ship=(), **keys):
    """By default the stow runs her whole length, so that she is a prism."""
    own = {"stow": [STACK], "meets_load_line_rules": True, **dict(timber)}
    own = {key: value for key, value in own.items() if value is not None}
    return Box(folder, timber=own, ship={"type": "timber-carrier", **dict(ship)}, **keys)


def laden(box, draught, kg, regime="timber-25", stow=(0, 100, 10, 14), **keys):
    """A case that has this draught and this G, with the stow on deck."""
    on_deck = {"name": "Timber", "mass": 1000, "lcg": 50, "vcg": 12, "outline": rectangle(*stow)}
    aboard = [box.file["lightship"], on_deck]
    rest = balancing(aboard, box.displacement(draught), (50, 0, kg))
    return {"id": "case", "regime": regime, "items": [on_deck, rest], **keys}


def soaked(case, water=100, **keys):
    item = {"name": "Water", "mass": water, "lcg": 50, "vcg": 12, "overload": True}
    return {**case, "items": [*case["items"], item], **keys}


def result(box, draught, kg, **keys):
    return box.analysis(laden(box, draught, kg, **keys)).verdict(["case"]).cases[0]
