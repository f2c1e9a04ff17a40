"""Which ships each chapter is for. That is known without the chapter's own code, so a ship loads
only the chapters that are hers."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from booklet.rules.methods.buoyancy import SMALL
from booklet.rules.ship import Ship
from booklet.text import Phrase, phrase

FIRE_MARK = re.compile(r"\bFF[123](WS)?\b")  # in the class notation of a ship with fire monitors


@dataclass(frozen=True)
class Scope:
    key: str = ""  # the section of the vessel file that the chapter reads
    types: Mapping[str, Phrase] = field(default_factory=dict)  # values of `ship.type`, with titles
    besides: Callable[[Ship], object] = lambda ship: False  # ships of other types that it is for

    def has_type_of(self, ship: Ship) -> bool:
        return any(name in self.types for name in ship.file.ship.types)

    def covers(self, ship: Ship) -> bool:
        return self.has_type_of(ship) or bool(self.besides(ship))


def _with_section(key: str, types: Mapping[str, Phrase] | None = None) -> Scope:
    """Also for a ship of any type whose file has that section."""
    return Scope(key, types or {}, lambda ship: getattr(ship.file, key) is not None)


def fire_mark(ship: Ship) -> str | None:
    notation = ship.file.ship.class_notation
    found = FIRE_MARK.search(f"{notation.en} {notation.ru}") if notation else None
    return found[0] if found else None


def is_small(ship: Ship) -> bool:
    return ship.length < SMALL


def _small_and_not_spared(ship: Ship) -> bool:
    """1.6.2 spares a pontoon, and a berth-connected ship unless she makes a passage."""
    types = ship.file.ship.types
    spared = "pontoon" in types or ("berth-connected" in types and not ship.file.passage)
    return is_small(ship) and not spared


def _river_sea(*areas: str) -> Scope:
    """3.12.1: dry cargo ships of these areas."""
    return Scope(
        "river_sea", {}, lambda ship: ship.file.ship.area in areas and DRY_CARGO.covers(ship)
    )


EVERY_SHIP = Scope(besides=lambda ship: True)
DRY_CARGO = Scope(
    "dry_cargo",
    {
        "dry-cargo": phrase("Dry cargo ship"),
        "ro-ro": phrase("Ro-ro ship"),
        "bulk-carrier": phrase("Bulk carrier"),
    },
)
RIVER_SEA = _river_sea("R2-RSN", "R2-RSN(4,5)", "R3-RSN")
RIVER_SEA_2024 = _river_sea("R2-RSN", "R2-RSN(4,5)")
PASSENGERS = _with_section("passengers", {"passenger": phrase("Passenger ship")})
ONLY_PASSENGER_SHIPS = Scope(PASSENGERS.key, PASSENGERS.types)  # the Code's A 3.1
TANKER = Scope("tanker", {"tanker": phrase("Tanker")})
# 3.11.1; and by 3.11.11, any ship that carries pipes on deck.
SUPPLY = Scope(
    "supply",
    {"supply": phrase("Supply vessel")},
    lambda ship: ship.file.supply and ship.file.supply.pipes,
)
UNLISTED = Scope(types={"other": phrase("Ship of another type")})
TIMBER = _with_section("timber", {"timber-carrier": phrase("Timber carrier")})  # 3.3.9
CONTAINERS = _with_section("containers", {"container": phrase("Container ship")})
FISHING = Scope("fishing", {"fishing": phrase("Fishing vessel")})
SPECIAL_PURPOSE = Scope("special_purpose", {"special-purpose": phrase("Special purpose ship")})
FIRE_MONITORS = Scope(
    "fire_monitors", {}, lambda ship: ship.file.fire_monitors is not None or fire_mark(ship)
)
DREDGER = Scope("dredger", {"dredger": phrase("Vessel of the dredging fleet")})
PASSAGE = _with_section("passage")
TUG = _with_section("tug", {"tug": phrase("Tug")})  # 3.11.9, and 3.7.1.2 of 2024
SMALL_SHIP = Scope("small_ship", {}, _small_and_not_spared)
BELOW_THE_CODE = replace(SMALL_SHIP, besides=is_small)
LIFTING = _with_section("lifting", {"floating-crane": phrase("Floating crane")})
FLOATING_CRANE = _with_section("floating_crane")
PONTOON = Scope("pontoon", {"pontoon": phrase("Pontoon")})
DOCK = Scope("dock", {"floating-dock": phrase("Floating dock")})
BERTH_CONNECTED = Scope("berth_connected", {"berth-connected": phrase("Berth-connected ship")})
ANCHOR_HANDLING = _with_section("anchor_handling")

DAMAGE = Scope("damage", {}, lambda ship: ship.file.damage is not None or ship.file.compartments)
COMPULSORY_DAMAGE = Scope(besides=lambda ship: ship.file.damage and ship.file.damage.compulsory)

UNIT = Scope(
    "unit",
    {
        "column-stabilised": phrase("Column-stabilised unit"),
        "self-elevating": phrase("Self-elevating unit"),
        "submersible": phrase("Submersible unit"),
        "ship-shaped-unit": phrase("Ship-shaped unit"),
        "floating-platform": phrase("Floating platform"),
    },
)
UNIT_WEATHER = replace(EVERY_SHIP, key="unit_weather")
UNIT_MANUAL = Scope("unit_manual", {}, lambda ship: ship.file.unit is not None)

ALL = tuple(each for each in tuple(globals().values()) if isinstance(each, Scope))
TYPES = {name: title for each in ALL for name, title in each.types.items()}
