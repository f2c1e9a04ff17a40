"""The IMO 2008 IS Code, as its differences from the Register's 2024 edition."""

from dataclasses import replace

from booklet.rules import rs2018, rs2024, scopes
from booklet.rules.book import Listed
from booklet.rules.imo2008 import (
    readings,
    weather,
)
from booklet.text import phrase

BOOK = replace(
    rs2024.BOOK,
    name="imo-2008",
    title=phrase("2008 IS Code"),
    chapters=(
        Listed(scopes.EVERY_SHIP, "imo2008.general:General"),
        Listed(scopes.DRY_CARGO, "imo2008.dry_cargo:DryCargoChapter"),
        Listed(scopes.ONLY_PASSENGER_SHIPS, "imo2008.passenger:PassengersChapter"),
        Listed(scopes.TANKER, "imo2008.tanker:TankerChapter"),
        Listed(scopes.SUPPLY, "imo2008.supply:SupplyChapter"),
        Listed(scopes.UNLISTED, "rs2018.unlisted:UnlistedChapter"),
        Listed(scopes.TIMBER, "imo2008.timber:TimberChapter"),
        Listed(scopes.CONTAINERS, "imo2008.containers:ContainersChapter"),
        Listed(scopes.FISHING, "imo2008.fishing:FishingChapter"),
        Listed(scopes.TUG, "imo2008.tug:TugChapter"),
        Listed(scopes.BELOW_THE_CODE, "imo2008.small:SmallShipChapter"),
        Listed(scopes.LIFTING, "imo2008.lifting:LiftingChapter"),
        Listed(scopes.PONTOON, "imo2008.pontoon:PontoonChapter"),
        # Last, to take the others off the wire.
        Listed(scopes.ANCHOR_HANDLING, "imo2008.anchor_handling:AnchorHandlingChapter"),
        *rs2018.HER_OWN,
    ),
    storm=weather.STORM,
    wind=weather.by_hand,
    texts=readings.texts,
    readings=readings.readings,
    leads=False,
)
