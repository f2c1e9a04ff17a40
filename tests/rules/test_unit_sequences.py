"""1.4.6.3: a unit's orders of ballasting."""

from dataclasses import replace
from types import SimpleNamespace

import pytest

from booklet.rules.check import Check
from booklet.rules.modu2022 import criteria, sequences
from tests.ships import SEA
from tests.units import COLUMNS, displacement, rig, ship_of, unit_chapter

approx = pytest.approx
START = {"id": "start", "regime": "transit"}


def ballasting(folder, vcg=15, *cases, held_to=("gm",), icing="none", unit=(), start=START, **keys):
    """From the light ship. The criteria that need her curves are the cost, so few are kept."""
    own = rig(folder, **{"sequences": [{"id": "down", "start": "start", **keys}]} | dict(unit))
    own.file |= {"standard_cases": False, "lightship": {"mass": 10000, "lcg": 40, "vcg": vcg}}
    own.file["ship"]["icing"] = icing
    analysis = own.analysis(start, *cases)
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
    assert end.tanks == {"MP": 100, "MS": 100}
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


@pytest.mark.parametrize(
    ("least", "top", "unmet"),
    [(0.6, 15, [(), ("midway",)]), (0.28, 15, [("gm",), ("midway",)]), (0.6, 0, [()])],
)
def test_a_failure_along_a_long_step_does_not_hide_its_least_gm(tmp_path, least, top, unmet):
    """Her GM is least as the pontoons go under. Another criterion may fail from 8 m to `top`."""
    steps = [{"tanks": {"MP": 100, "MS": 100}}]
    chapter, survey = ballasting(tmp_path, vcg_for(least), steps=steps)

    def test(condition):
        return Check.at_most("", float(8 < condition.upright.draught < top), 0)

    survey.criteria = lambda _: [criteria.gm, replace(criteria.gm, id="midway", test=test)]
    ((_, found),) = chapter._sequences(survey)
    within = [stage for stage in found.stages if stage.between]
    assert (within[0].draught, within[0].gm) == approx((6.01, least), abs=1e-4)
    assert [stage.unmet for stage in within] == unmet


def test_of_the_stages_that_fail_that_of_the_least_gm_is_named(tmp_path):
    """It is the last: her BM falls faster than her KG."""
    chapter, survey = ballasting(tmp_path, steps=[{"tanks": {"MP": 50, "MS": 50}}])
    survey.criteria = lambda _: [replace(criteria.gm, test=lambda _: Check.at_least("", 0, 1))]
    (failure,) = chapter.failures(survey)
    assert f"at a draught of {6 + (10000 / SEA + 2880 - 11520) / COLUMNS:.2f} m" in str(failure)


@pytest.mark.parametrize(("iced", "kept"), [(False, ["gm", "draught"]), (True, ["gm"])])
def test_ice_is_spared_her_limit_of_draught(tmp_path, iced, kept):
    chapter, survey = ballasting(tmp_path, held_to=["gm", "draught"], draught=6)
    run = sequences.Ballasting(chapter.ship, survey, chapter.file.unit.sequences[0], iced=iced)
    assert [each.id for each in run._criteria(survey.conditions["start"])] == kept


def proposed(folder, draught, tanks=None):
    chapter, survey = ballasting(folder, start=START | {"tanks": tanks or {}}, draught=draught)
    keys = chapter.file.unit.sequences[0]
    return [step.tanks for step in sequences.Ballasting(chapter.ship, survey, keys)._proposed()]


@pytest.mark.parametrize(("draught", "count"), [(8.07, 1), (8.1, 2)])
def test_a_step_that_is_found_is_of_up_to_three_metres(tmp_path, draught, count):
    """She starts from 5.081 m."""
    assert len(proposed(tmp_path, draught)) == count


@pytest.mark.parametrize(("draught", "sign"), [(5.9, -1), (18, 1)])
def test_a_sequence_that_is_found_only_fills_or_only_empties(tmp_path, draught, sign):
    """She starts from 12.7 m, with ballast in her end tanks alone."""
    now = {f"{name}{side}": 96 * (name != "M") for name in "AMF" for side in "PS"}
    steps = proposed(tmp_path, draught, now)
    assert len(steps) > 1
    for step in steps:
        assert all(sign * (filling - now[key]) > 0 for key, filling in step.items())
        now |= step


@pytest.mark.parametrize(
    ("survival", "ends"),
    [(14, [("transit-100", 18), ("operating-100", 14)]), (18, [("transit-100", 18)])],
)
def test_by_default_she_submerges_and_then_goes_to_survival(tmp_path, survival, ends):
    found = sequences.wanted(ship_of(rig(tmp_path, survival={"draught": survival})))
    assert [(each.start, each.draught) for each in found] == ends


@pytest.mark.parametrize(
    ("runs", "gap"),
    [
        ([(20, 12), (5, 13), (6, 7)], None),
        ([(5, 12), (12.199, 20)], None),
        ([(5, 12), (12.201, 20)], (12, 12.201)),
        ([(5, 19), (25, 30)], (19, 20)),
    ],
)
def test_her_sequences_leave_no_gap_of_over_a_hundredth_of_her_draught(runs, gap):
    found = [SimpleNamespace(stages=[SimpleNamespace(draught=d) for d in run]) for run in runs]
    assert sequences.uncovered(found, 5, 20) == gap


@pytest.mark.parametrize(("end", "low"), [(5.8, "5.80"), (5.2, "5.50")])
def test_ballasting_that_stops_short_of_her_cases_is_not_evaluated(tmp_path, end, low):
    """It is needed from her deepest case in transit."""

    def case(id, regime, draught):
        load = {"id": "load", "mass": displacement(draught) - 10000, "lcg": 40, "vcg": 9}
        return {"id": id, "regime": regime, "items": [load]}

    cases = case("laden", "transit", 5.5), case("deep", "operating", 18)
    chapter, survey = ballasting(tmp_path, 15, *cases, draught=end)
    assert f"between the draughts {low} and 18.00 m" in str([*chapter.unevaluated(survey)][-1])


def test_the_worst_moment_of_a_step_is_narrowed(tmp_path, monkeypatch):
    """The step takes her from 5.081 to 5.831 m, and is first tried at 5.331 and 5.456 m."""
    monkeypatch.setattr(sequences, "_weakness", lambda each: abs(each.upright.draught - 5.42))
    chapter, survey = ballasting(tmp_path, steps=[{"tanks": {"MP": 25, "MS": 25}}])
    ((_, found),) = chapter._sequences(survey)
    assert found.stages[1].draught == approx(5.42, abs=0.004)


def test_the_start_of_a_step_is_not_listed_twice_and_a_ratio_is_as_it_is_printed(tmp_path):
    """Her GM grows as she rises on her pontoons."""
    start, steps = START | {"tanks": {"MP": 20, "MS": 20}}, [{"tanks": {"MP": 10, "MS": 10}}]
    chapter, survey = ballasting(tmp_path, start=start, steps=steps)
    closely = replace(
        criteria.area_ratio, test=lambda each: Check.at_least("", 2 + each.printed, 1.3)
    )
    survey.criteria = lambda _: [criteria.gm, closely]
    ((_, found),) = chapter._sequences(survey)
    assert [(stage.step, stage.ratio) for stage in found.stages] == [(0, 3), (1, 3)]


@pytest.mark.parametrize(("end", "checked"), [(8.199, []), (8.201, [7])])
def test_a_step_is_long_beyond_three_metres_and_their_rounding(end, checked):
    moments = [(SimpleNamespace(upright=SimpleNamespace(draught=d)), d) for d in (5, 6, 7, end)]
    assert [draught for _, draught in sequences._far_apart(moments)] == checked
