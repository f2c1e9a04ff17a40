"""Section 2, where it differs: 2.2.4 is gone, 2.2.3 is new, and 2.2.1 and 2.4 are renumbered."""

from collections.abc import Iterator

from booklet.rules import early_maximum
from booklet.rules.chapter import Criteria, Fault, amended
from booklet.rules.rs2018 import general, righting_levers
from booklet.rules.rs2024.numbering import CLAUSES
from booklet.rules.ship import Ship

WIDE = 2.5  # B/D, 2.2.3


class General(general.General):
    at_sea = amended(
        general.General.at_sea,
        righting_levers.area_30.citing("2.2.1.1"),
        righting_levers.area_40.citing("2.2.1.1"),
        righting_levers.area_30_40.citing("2.2.1.1"),
        righting_levers.gz_max.citing("2.2.1.2"),
        righting_levers.gz_max_angle.citing({"2.2.1": "2.2.1.3"}),
        righting_levers.gz_first_peak_angle.citing("2.2.1.3"),
        without=["flooding_angle"],
    )
    iced_and_restricted = tuple(
        each.citing(CLAUSES) for each in general.General.iced_and_restricted
    )

    def __init__(self, ship: Ship) -> None:
        super().__init__(ship)
        if self.file.ship.early_maximum:
            relief: Criteria = early_maximum.gz_max_angle, early_maximum.area_to_maximum
            self.at_sea = amended(self.at_sea, *relief)

    def faults(self) -> Iterator[Fault]:
        ratio = self.ship.dimensions.breadth / self.ship.dimensions.depth
        if self.file.ship.early_maximum and ratio <= WIDE:
            cause = f"2.2.3 is for a ship with B/D over {WIDE}, and hers is {ratio:.2f}"
            yield ("ship", "early_maximum"), f"{cause}: remove this key"
