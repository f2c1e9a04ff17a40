"""The keys for Appendix 3, section 3: lifting."""

from typing import Literal

from booklet.vessel.sections import Section

ParagraphId = Literal["lifting.general"]


class Lifting(Section):
    pass


class Hook(Section):
    pass
