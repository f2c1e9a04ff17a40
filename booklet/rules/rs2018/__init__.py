"""RS Rules, Part IV, 2018, with Circulars 1044, 1112 and 1335."""

from booklet.rules import scopes
from booklet.rules.book import Listed, RuleBook
from booklet.rules.rs2018 import (
    appendix,
    by_hand,
    lightship,
    readings,
    weather,
)
from booklet.text import phrase

# What her own file limits. It is the same under every book for ships, and comes after the rules.
HER_OWN = (
    Listed(scopes.EVERY_SHIP, "rs2018.operation:OwnLimits"),
    Listed(scopes.DAMAGE, "damage.chapter:DamageChapter"),
    Listed(scopes.COMPULSORY_DAMAGE, "damage.chapter:CompulsoryChapter"),
)

BOOK = RuleBook(
    name="rs-2018",
    title=phrase("RS Rules, 2018"),
    chapters=(
        Listed(scopes.EVERY_SHIP, "rs2018.general:General"),
        Listed(scopes.DRY_CARGO, "rs2018.dry_cargo:DryCargoChapter"),
        Listed(scopes.RIVER_SEA, "rs2018.river_sea:RiverSeaChapter"),
        Listed(scopes.PASSENGERS, "rs2018.passenger:PassengersChapter"),
        Listed(scopes.TANKER, "rs2018.tanker:TankerChapter"),
        Listed(scopes.SUPPLY, "rs2018.supply:SupplyChapter"),
        Listed(scopes.UNLISTED, "rs2018.unlisted:UnlistedChapter"),
        Listed(scopes.TIMBER, "rs2018.timber:TimberChapter"),
        Listed(scopes.CONTAINERS, "rs2018.containers:ContainersChapter"),
        Listed(scopes.FISHING, "rs2018.fishing:FishingChapter"),
        Listed(scopes.SPECIAL_PURPOSE, "rs2018.special_purpose:SpecialPurposeChapter"),
        Listed(scopes.FIRE_MONITORS, "rs2018.fire_monitors:FireMonitorsChapter"),
        Listed(scopes.DREDGER, "rs2018.dredger:DredgerChapter"),
        Listed(scopes.PASSAGE, "rs2018.passage:PassageChapter"),
        Listed(scopes.TUG, "rs2018.tug:TugChapter"),
        Listed(scopes.SMALL_SHIP, "rs2018.small:SmallShipChapter"),
        Listed(scopes.LIFTING, "rs2018.crane_lifting:LiftingByEitherMethod"),
        Listed(scopes.FLOATING_CRANE, "rs2018.crane:FloatingCraneChapter"),
        Listed(scopes.PONTOON, "rs2018.pontoon:PontoonChapter"),
        Listed(scopes.DOCK, "rs2018.dock:DockChapter"),
        Listed(scopes.BERTH_CONNECTED, "rs2018.berth:BerthConnectedChapter"),
        # Last, to take the others off the wire.
        Listed(scopes.ANCHOR_HANDLING, "rs2018.anchor_handling:AnchorHandlingChapter"),
        *HER_OWN,
    ),
    storm=weather.STORM,
    weather=weather.balance,
    wind=by_hand.wind,
    texts=readings.texts,
    readings=readings.readings,
    leads=True,
    lightship=lightship.LIGHTSHIP,
    requirements=appendix.REQUIREMENTS,
    clauses={},
    templates=("particulars", "guidance", "technical", "reference"),
)
