"""4.3: floating docks."""

from booklet.rules.chapter import Chapter


class DockChapter(Chapter):
    name, keys = "dock", ("dock",)
