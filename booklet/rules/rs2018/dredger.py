"""3.8: dredgers."""

from booklet.rules.chapter import Chapter


class DredgerChapter(Chapter):
    name, keys = "dredger", ("dredger",)
