"""RS Rules, Part IV, 2024, as its differences from 2018."""

from dataclasses import replace

from booklet.rules import rs2018
from booklet.rules.rs2018.passage import PassageChapter
from booklet.rules.rs2018.unlisted import UnlistedChapter
from booklet.rules.rs2024 import (
    anchor_handling,
    appendix,
    berth,
    containers,
    dock,
    dredger,
    dry_cargo,
    fire_monitors,
    fishing,
    general,
    lifting,
    lightship,
    numbering,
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
)
from booklet.text import phrase

BOOK = replace(
    rs2018.BOOK,
    name="rs-2024",
    title=phrase("RS Rules, 2024"),
    chapters=(
        general.General,
        dry_cargo.DryCargoChapter,
        river_sea.RiverSeaChapter,
        passenger.PassengersChapter,
        tanker.TankerChapter,
        supply.SupplyChapter,
        UnlistedChapter,
        timber.TimberChapter,
        containers.ContainersChapter,
        fishing.FishingChapter,
        special_purpose.SpecialPurposeChapter,
        fire_monitors.FireMonitorsChapter,
        dredger.DredgerChapter,
        PassageChapter,
        tug.TugChapter,
        small.SmallShipChapter,
        lifting.LiftingChapter,
        pontoon.PontoonChapter,
        dock.DockChapter,
        berth.BerthConnectedChapter,
        anchor_handling.AnchorHandlingChapter,  # last, to take the others off the wire
        *rs2018.HER_OWN,
    ),
    texts=readings.texts,
    readings=readings.readings,
    lightship=lightship.LIGHTSHIP,
    requirements=appendix.REQUIREMENTS,
    clauses=numbering.CLAUSES,
)
