"""4.3, where it differs: the wind's lever is measured from the waterline (4.3.3.3)."""

from booklet.rules.methods import gust
from booklet.rules.rs2018 import dock


class DockChapter(dock.DockChapter):
    wording = gust.OF_2024
