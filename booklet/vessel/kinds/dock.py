"""The keys for 4.3: floating docks."""

from typing import Literal

from booklet.vessel.sections import Section

ParagraphId = Literal["dock.general"]


class Dock(Section):
    pass


class Docked(Section):
    pass
