"""3.12.1: the chapter asks for K* in R2-RSN(4,5) too."""

from booklet.rules.rs2018 import river_sea


class RiverSeaChapter(river_sea.RiverSeaChapter):
    accelerating = ("R2-RSN", "R2-RSN(4,5)")
