"""3.9: ships under 24 m."""

from booklet.rules.chapter import Chapter


class SmallShipChapter(Chapter):
    name, keys = "small", ("small_ship",)
