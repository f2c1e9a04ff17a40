"""The keys for Appendix 3, section 1: anchor handling."""

from typing import Literal

from booklet.vessel.sections import Section

ParagraphId = Literal["anchor-handling.general"]


class AnchorHandling(Section):
    pass


class Wire(Section):
    pass
