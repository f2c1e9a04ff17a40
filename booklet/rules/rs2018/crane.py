"""4.1 of 2018: floating cranes and crane ships."""

from booklet.rules.chapter import Chapter


class FloatingCraneChapter(Chapter):
    name, keys = "crane", ("floating_crane",)
