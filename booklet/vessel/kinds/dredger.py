"""The keys for 3.8: dredgers."""

from typing import Literal

from booklet.vessel.sections import Section

ParagraphId = Literal["dredger.general"]


class Dredger(Section):
    pass


class Spoil(Section):
    pass
