"""The keys for 3.1: passenger ships."""

from typing import Literal

from booklet.vessel.sections import Section

ParagraphId = Literal["passenger.general"]


class Passengers(Section):
    pass
