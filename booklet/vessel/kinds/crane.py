"""The keys for 4.1 of 2018: floating cranes and crane ships."""

from typing import Literal

from booklet.vessel.sections import Section

ParagraphId = Literal["crane.general"]


class FloatingCrane(Section):
    pass
