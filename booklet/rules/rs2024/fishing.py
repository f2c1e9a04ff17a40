"""Fishing vessels, where they differ."""

from booklet.rules.rs2018 import fishing


class FishingChapter(fishing.FishingChapter):
    pass
