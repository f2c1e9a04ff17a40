"""Ships of river-sea navigation, where they differ."""

from booklet.rules.rs2018 import river_sea


class RiverSeaChapter(river_sea.RiverSeaChapter):
    pass
