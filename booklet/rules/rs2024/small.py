"""3.9, where it differs: 3.5.11 now hands a small fishing vessel wholly to another rule book."""

from collections.abc import Iterator

from booklet.rules.chapter import Fault
from booklet.rules.rs2018 import small
from booklet.rules.rs2024 import general


class SmallShipChapter(small.SmallShipChapter):
    section_2 = general.General
    gz_max_angle = small.gz_max_angle.citing("2.2.1.3")

    def faults(self) -> Iterator[Fault]:
        if "fishing" not in self.file.ship.types:
            yield from super().faults()
            return
        yield (
            ("rules",),
            f"rs-2024 does not cover a fishing vessel under 24 m, and she is {self.ship.length:g} "
            "m long: by 3.5.11 check her under the Rules for the Classification and Construction "
            "of Small Sea Fishing Vessels, which this version lacks",
        )
