"""Pontoons, where they differ."""

from booklet.rules.rs2018 import pontoon


class PontoonChapter(pontoon.PontoonChapter):
    pass
