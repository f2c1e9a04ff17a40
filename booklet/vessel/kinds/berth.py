"""The keys for 4.4: berth-connected ships."""

from typing import Literal

from booklet.vessel.sections import Section

ParagraphId = Literal["berth.general"]


class BerthConnected(Section):
    pass
