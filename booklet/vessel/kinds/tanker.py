"""The keys for 3.4: tankers."""

from typing import Literal

from booklet.vessel.sections import Section

ParagraphId = Literal["tanker.general"]


class Tanker(Section):
    pass
