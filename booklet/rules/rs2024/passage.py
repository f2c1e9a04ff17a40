"""A passage outside her area of navigation, where they differ."""

from booklet.rules.rs2018 import passage


class PassageChapter(passage.PassageChapter):
    pass
