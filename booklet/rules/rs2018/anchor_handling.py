"""Appendix 3, section 1: anchor handling."""

from booklet.rules.chapter import Chapter


class AnchorHandlingChapter(Chapter):
    name, keys = "anchor_handling", ("anchor_handling",)
