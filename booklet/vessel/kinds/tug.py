"""The keys for 3.7: tugs."""

from typing import Literal

from booklet.vessel.sections import Section

ParagraphId = Literal["tug.general"]


class Tug(Section):
    pass
