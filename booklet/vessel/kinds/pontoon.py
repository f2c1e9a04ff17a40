"""The keys for 4.2: pontoons."""

from typing import Literal

from booklet.vessel.sections import Section

ParagraphId = Literal["pontoon.general"]


class Pontoon(Section):
    pass
