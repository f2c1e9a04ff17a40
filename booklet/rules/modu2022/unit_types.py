"""The types of unit that the rules treat apart."""

from booklet.rules.methods.unit_surfaces import SHIP_SHAPED
from booklet.rules.ship import Ship


def ship_shaped(ship: Ship) -> bool:
    return SHIP_SHAPED in ship.file.ship.types


def on_columns(ship: Ship) -> bool:
    return "column-stabilised" in ship.file.ship.types
