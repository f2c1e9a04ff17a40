"""The keys for 3.5: fishing vessels."""

from typing import Literal

from booklet.vessel.sections import Section

ParagraphId = Literal["fishing.general"]


class Fishing(Section):
    pass
