"""The IMO 2008 IS Code, as its differences from the Register's 2024 edition."""

from dataclasses import replace

from booklet.rules import rs2018, rs2024
from booklet.rules.imo2008 import (
    anchor_handling,
    containers,
    dry_cargo,
    fishing,
    general,
    lifting,
    passenger,
    pontoon,
    readings,
    small,
    supply,
    tanker,
    timber,
    tug,
    weather,
)
from booklet.rules.rs2018.unlisted import UnlistedChapter
from booklet.text import phrase

BOOK = replace(
    rs2024.BOOK,
    name="imo-2008",
    title=phrase("2008 IS Code"),
    chapters=(
        general.General,
        dry_cargo.DryCargoChapter,
        passenger.PassengersChapter,
        tanker.TankerChapter,
        supply.SupplyChapter,
        UnlistedChapter,
        timber.TimberChapter,
        containers.ContainersChapter,
        fishing.FishingChapter,
        tug.TugChapter,
        small.SmallShipChapter,
        lifting.LiftingChapter,
        pontoon.PontoonChapter,
        anchor_handling.AnchorHandlingChapter,  # last, to take the others off the wire
        *rs2018.HER_OWN,
    ),
    storm=weather.STORM,
    wind=weather.by_hand,
    texts=readings.texts,
    readings=readings.readings,
    leads=False,
)
