"""Dredgers, where they differ."""

from booklet.rules.rs2018 import dredger


class DredgerChapter(dredger.DredgerChapter):
    pass
