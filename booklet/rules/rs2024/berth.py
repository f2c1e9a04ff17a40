"""Berth-connected ships, where they differ."""

from booklet.rules.rs2018 import berth


class BerthConnectedChapter(berth.BerthConnectedChapter):
    pass
