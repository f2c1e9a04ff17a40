"""3.7: tugs."""

from booklet.rules.chapter import Chapter


class TugChapter(Chapter):
    name, keys = "tug", ("tug",)
