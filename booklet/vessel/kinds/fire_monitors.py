"""The keys for 1.6.4: fire monitors."""

from typing import Literal

from booklet.vessel.sections import Section

ParagraphId = Literal["fire-monitors.general"]


class FireMonitors(Section):
    pass
