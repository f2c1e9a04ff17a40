"""Tankers, where they differ."""

from booklet.rules.rs2018 import tanker


class TankerChapter(tanker.TankerChapter):
    pass
