"""A chapter's cases and its report, without the search for allowable KG."""

from typing import NamedTuple

import pytest

from booklet.analysis import grids
from booklet.analysis.survey import Survey


class Limit(NamedTuple):
    """Stands for a row of her tables of allowable KG."""

    regime: str = "plain"
    trim: float = 0.0
    displacement: float = 0.0
    kg_max: float | None = None


def report_of(analysis, chapter, draughts=(), limits=()):
    """With her tables at these draughts. The program adds the load line, if that is deeper."""
    draughts = list(draughts or [analysis.ship.dimensions.summer_draught])
    survey = Survey(analysis.cases, lambda: limits or [Limit()])
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(grids, "service_draughts", lambda *_: draughts)
        return analysis.rules.paged[chapter].report(survey)


def standard_cases(box):
    """By id, as the rules word them: nothing is loaded."""
    cases = box.analysis().rules.standard_cases
    return {case.id: case for case in cases if case.purpose not in ("lightship", "docking")}


def readings(box, chapter):
    return " ".join(map(str, box.analysis().rules.paged[chapter].readings()))
