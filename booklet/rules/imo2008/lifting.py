"""Lifting, where they differ."""

from booklet.rules.rs2018 import lifting


class LiftingChapter(lifting.LiftingChapter):
    pass
