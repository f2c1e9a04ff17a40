"""1.4.6.3: a unit's orders of ballasting."""

from dataclasses import replace

import pytest

from booklet.rules.check import Check
from booklet.rules.modu2022 import criteria
from tests.ships import SEA
from tests.units import COLUMNS, displacement, rig, unit_chapter

approx = pytest.approx
START = {"id": "start", "regime": "transit"}


def ballasting(folder, vcg=15, *cases, held_to=("gm",), icing="none", unit=(), **sequence):
    """From the light ship. The criteria that need her curves are the cost, so few are kept."""
    own = rig(folder, **{"sequences": [{"id": "down", "start": "start", **sequence}]} | dict(unit))
    own.file |= {"standard_cases": False, "lightship": {"mass": 10000, "lcg": 40, "vcg": vcg}}
    own.file["ship"]["icing"] = icing
    analysis = own.analysis(START, *cases)
    survey, every = analysis.survey, analysis.survey.criteria
    if held_to:
        survey.criteria = lambda situation: [c for c in every(situation) if c.id in held_to]
    return unit_chapter(analysis), survey


def vcg_for(gm):
    """Of the light ship, for this GM with the pontoons 1 cm under and the middle tanks slack. Each
    is taken about its own worst axis."""
    mass = displacement(6.01)
    volume, ballast = mass / SEA, mass - 10000
    km = (11520 * 3 + 5.76 * 6.005 + COLUMNS * (25**2 + 12)) / volume
    moments = ballast * (ballast / SEA / 960) / 2 + 2 * SEA * 12 * 40**3 / 12
    return ((km - gm) * mass - moments) / 10000


@pytest.mark.parametrize(("least", "held_to"), [(0.28, ["gm"]), (0.6, None)])
def test_ballasting_is_checked_where_the_pontoons_go_under(tmp_path, least, held_to):
    """Both ends of the step have ample GM."""
    steps = [{"tanks": {"MP": 100, "MS": 100}, "minutes": 90}]
    chapter, survey = ballasting(tmp_path, vcg_for(least), held_to=held_to, steps=steps)
    ((_, found),) = chapter._sequences(survey)
    start, between, end = found.stages
    assert (between.between, between.draught, between.gm) == approx((True, 6.01, least), abs=1e-4)
    assert min(start.gm, end.gm) > 1
    assert (end.displacement, found.minutes) == approx((10000 + SEA * 5760, 90))
    assert ("gm" in between.unmet) is (least < 0.3)
    said = ["step 1, at a draught of 6.01 m: gm" in str(each) for each in chapter.failures(survey)]
    assert said == [True] * (least < 0.3)


def test_a_sequence_is_found_that_only_fills_and_ends_at_its_draught(tmp_path):
    chapter, survey = ballasting(tmp_path, unit={"ballast_rate": 600}, draught=10)
    ((_, found),) = chapter._sequences(survey)
    ends = [stage for stage in found.stages if not stage.between]
    assert (found.proposed, [*chapter.failures(survey)], ends[-1].draught) == (True, [], approx(10))
    assert [stage.trim for stage in ends] == approx([0] * len(ends), abs=1e-4)
    assert found.minutes == approx((displacement(10) - 10000) / 10)  # nothing is pumped twice


def test_ballasting_is_repeated_with_ice(tmp_path):
    steps = [{"tanks": {"MP": 45, "MS": 45}}]
    chapter, survey = ballasting(tmp_path, vcg_for(0.45), icing="full", steps=steps)
    found = chapter._checked(survey)
    assert [any("gm" in each.unmet for each in run.stages) for _, run in found] == [False, True]
    assert "down, iced" in str([*chapter.failures(survey)][-1])


def test_ballasting_that_stops_short_of_her_cases_is_not_evaluated(tmp_path):
    load = {"id": "load", "mass": displacement(18) - 10000, "lcg": 40, "vcg": 9}
    deep = {"id": "deep", "regime": "operating", "items": [load]}
    chapter, survey = ballasting(tmp_path, 15, deep, draught=5.8)
    assert "between the draughts 5.80 and 18.00 m" in str([*chapter.unevaluated(survey)][-1])


def test_a_long_step_is_checked_in_full_along_its_way(tmp_path):
    """A criterion that fails only from 11 to 15 m, far from her least GM."""
    every = {f"{name}{side}": 75 for name in "AMF" for side in "PS"}
    chapter, survey = ballasting(tmp_path, steps=[{"tanks": every}])
    midway = replace(
        criteria.gm,
        id="midway",
        test=lambda condition: Check.at_least("", abs(condition.upright.draught - 13), 2),
    )
    survey.criteria = lambda _: [midway]
    (failure,) = chapter.failures(survey)
    assert str(failure).endswith("midway.")
