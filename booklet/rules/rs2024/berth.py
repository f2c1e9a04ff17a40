"""4.4, where it differs: as Circular 1335 has it, but the wind's lever runs to the waterline."""

from booklet.rules.methods import gust
from booklet.rules.rs2018 import berth


class BerthConnectedChapter(berth.BerthConnectedChapter):
    @property
    def wording(self) -> gust.Wording:
        return gust.OF_2024
