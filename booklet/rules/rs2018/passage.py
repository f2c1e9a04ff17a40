"""1.7: a passage outside her area of navigation."""

from booklet.rules.chapter import Chapter


class PassageChapter(Chapter):
    name, keys = "passage", ("passage",)
