"""Supply vessels, where they differ."""

from booklet.rules.rs2018 import supply


class SupplyChapter(supply.SupplyChapter):
    pass
