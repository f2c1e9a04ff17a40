"""Floating docks, where they differ."""

from booklet.rules.rs2018 import dock


class DockChapter(dock.DockChapter):
    pass
