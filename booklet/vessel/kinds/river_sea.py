"""The keys for 3.12: ships of river-sea navigation."""

from typing import Literal

from booklet.vessel.sections import Section

ParagraphId = Literal["river-sea.general"]


class RiverSea(Section):
    pass
