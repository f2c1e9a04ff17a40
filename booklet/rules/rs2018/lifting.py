"""Appendix 3, section 3: lifting."""

from booklet.rules.chapter import Chapter


class LiftingChapter(Chapter):
    name, keys = "lifting", ("lifting",)
