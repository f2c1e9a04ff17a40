"""Tugs, where they differ."""

from booklet.rules.rs2018 import tug


class TugChapter(tug.TugChapter):
    pass
