"""The keys for 3.3: timber on deck."""

from typing import Literal

from booklet.vessel.sections import Section

ParagraphId = Literal["timber.general"]


class Timber(Section):
    pass
