"""The keys for 1.7: a passage outside her area of navigation."""

from typing import Literal

from booklet.vessel.sections import Section

ParagraphId = Literal["passage.general"]


class Passage(Section):
    pass
