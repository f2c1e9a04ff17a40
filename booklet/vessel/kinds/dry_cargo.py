"""The keys for 3.2: dry cargo ships."""

from typing import Literal

from booklet.vessel.sections import Section

ParagraphId = Literal["dry-cargo.general"]


class DryCargo(Section):
    pass
