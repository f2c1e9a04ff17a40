"""RS Rules, Part IV, 2018, with Circulars 1044, 1112 and 1335."""

from booklet.rules.book import RuleBook
from booklet.rules.damage.chapter import CompulsoryChapter, DamageChapter
from booklet.rules.rs2018 import (
    anchor_handling,
    appendix,
    berth,
    by_hand,
    containers,
    crane,
    crane_lifting,
    dock,
    dredger,
    dry_cargo,
    fire_monitors,
    fishing,
    general,
    lightship,
    operation,
    passage,
    passenger,
    pontoon,
    readings,
    river_sea,
    small,
    special_purpose,
    supply,
    tanker,
    timber,
    tug,
    unlisted,
    weather,
)
from booklet.text import phrase

# What her own file limits. It is the same under every book for ships, and comes after the rules.
HER_OWN = (operation.OwnLimits, DamageChapter, CompulsoryChapter)

BOOK = RuleBook(
    name="rs-2018",
    title=phrase("RS Rules, 2018"),
    chapters=(
        general.General,
        dry_cargo.DryCargoChapter,
        river_sea.RiverSeaChapter,
        passenger.PassengersChapter,
        tanker.TankerChapter,
        supply.SupplyChapter,
        unlisted.UnlistedChapter,
        timber.TimberChapter,
        containers.ContainersChapter,
        fishing.FishingChapter,
        special_purpose.SpecialPurposeChapter,
        fire_monitors.FireMonitorsChapter,
        dredger.DredgerChapter,
        passage.PassageChapter,
        tug.TugChapter,
        small.SmallShipChapter,
        crane_lifting.LiftingByEitherMethod,
        crane.FloatingCraneChapter,
        pontoon.PontoonChapter,
        dock.DockChapter,
        berth.BerthConnectedChapter,
        anchor_handling.AnchorHandlingChapter,  # last, to take the others off the wire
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
