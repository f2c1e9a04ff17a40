"""The keys for 3.9: ships under 24 m."""

from typing import Literal

from booklet.vessel.sections import Section

ParagraphId = Literal["small.general"]


class SmallShip(Section):
    pass
