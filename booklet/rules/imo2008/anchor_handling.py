"""Anchor handling, where they differ."""

from booklet.rules.rs2018 import anchor_handling


class AnchorHandlingChapter(anchor_handling.AnchorHandlingChapter):
    pass
