"""3.11: supply vessels."""

from booklet.rules.chapter import Chapter


class SupplyChapter(Chapter):
    name, keys = "supply", ("supply",)
