"""3.5: fishing vessels."""

from booklet.rules.chapter import Chapter


class FishingChapter(Chapter):
    name, keys = "fishing", ("fishing",)
