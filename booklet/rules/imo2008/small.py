"""Ships under 24 m, where they differ."""

from booklet.rules.rs2018 import small


class SmallShipChapter(small.SmallShipChapter):
    pass
