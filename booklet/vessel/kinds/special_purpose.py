"""The keys for 3.6: special purpose ships."""

from typing import Literal

from booklet.vessel.sections import Section

ParagraphId = Literal["special-purpose.general"]


class SpecialPurpose(Section):
    pass
