"""The Code is for ships of 24 m and more."""

from collections.abc import Iterator

from booklet.rules.chapter import Fault
from booklet.rules.rs2018 import small


class SmallShipChapter(small.SmallShipChapter):
    def faults(self) -> Iterator[Fault]:
        cause = f"imo-2008 does not cover a ship under 24 m, and she is {self.ship.length:g} m long"
        yield ("rules",), f"{cause}: check her under rs-2018 or rs-2024 alone"
