"""The keys for 3.11: supply vessels."""

from typing import Literal

from booklet.vessel.sections import Section

ParagraphId = Literal["supply.general"]


class Supply(Section):
    pass
