"""RS Rules, Part IV, 2024, as its differences from 2018."""

from dataclasses import replace

from booklet.rules import rs2018, scopes
from booklet.rules.book import Listed
from booklet.rules.rs2024 import (
    appendix,
    lightship,
    numbering,
    readings,
)
from booklet.text import phrase

BOOK = replace(
    rs2018.BOOK,
    name="rs-2024",
    title=phrase("RS Rules, 2024"),
    chapters=(
        Listed(scopes.EVERY_SHIP, "rs2024.general:General"),
        Listed(scopes.DRY_CARGO, "rs2024.dry_cargo:DryCargoChapter"),
        Listed(scopes.RIVER_SEA_2024, "rs2024.river_sea:RiverSeaChapter"),
        Listed(scopes.PASSENGERS, "rs2024.passenger:PassengersChapter"),
        Listed(scopes.TANKER, "rs2024.tanker:TankerChapter"),
        Listed(scopes.SUPPLY, "rs2024.supply:SupplyChapter"),
        Listed(scopes.UNLISTED, "rs2018.unlisted:UnlistedChapter"),
        Listed(scopes.TIMBER, "rs2024.timber:TimberChapter"),
        Listed(scopes.CONTAINERS, "rs2024.containers:ContainersChapter"),
        Listed(scopes.FISHING, "rs2024.fishing:FishingChapter"),
        Listed(scopes.SPECIAL_PURPOSE, "rs2024.special_purpose:SpecialPurposeChapter"),
        Listed(scopes.FIRE_MONITORS, "rs2024.fire_monitors:FireMonitorsChapter"),
        Listed(scopes.DREDGER, "rs2024.dredger:DredgerChapter"),
        Listed(scopes.PASSAGE, "rs2018.passage:PassageChapter"),
        Listed(scopes.TUG, "rs2024.tug:TugChapter"),
        Listed(scopes.SMALL_SHIP, "rs2024.small:SmallShipChapter"),
        Listed(scopes.LIFTING, "rs2024.lifting:LiftingChapter"),
        Listed(scopes.PONTOON, "rs2024.pontoon:PontoonChapter"),
        Listed(scopes.DOCK, "rs2024.dock:DockChapter"),
        Listed(scopes.BERTH_CONNECTED, "rs2024.berth:BerthConnectedChapter"),
        # Last, to take the others off the wire.
        Listed(scopes.ANCHOR_HANDLING, "rs2024.anchor_handling:AnchorHandlingChapter"),
        *rs2018.HER_OWN,
    ),
    texts=readings.texts,
    readings=readings.readings,
    lightship=lightship.LIGHTSHIP,
    requirements=appendix.REQUIREMENTS,
    clauses=numbering.CLAUSES,
)
