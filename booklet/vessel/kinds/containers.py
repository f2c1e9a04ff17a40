"""The keys for 3.10: containers."""

from typing import Literal

from booklet.vessel.sections import Section

ParagraphId = Literal["containers.general"]


class Containers(Section):
    pass
