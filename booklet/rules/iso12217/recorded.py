"""The other physical tests, judged from their records: 6.5.3, 6.5.4, 6.9, 7.5, 7.6 and 7.7.2."""

import math
from collections.abc import Iterator
from itertools import takewhile

from booklet.reports.boat import BoatCheck, Category, asked
from booklet.rules.iso12217.flotation import GUNWALE_DRY, METAL_FACTOR, proven, unrecorded
from booklet.rules.iso12217.limits import HEAVY_PERSON, PERSON, TEST_PERSON
from booklet.text import Figure, phrase
from booklet.vessel.kinds.boat import BoatKeys
from booklet.vessel.kinds.boat_tests import OffsetLoadTest, OffsetStep, WindStiffnessTest

GUNWALE_TEST_BELOW = 800.0  # kg, as a light craft
HELD_DOWN = {"C": 60.0, "D": 10.0}  # s
ATTEMPTS, MINUTES = 3, 5.0


def capsize_recovery(
    boat: BoatKeys, crew: float, category: Category, *, sailing: bool
) -> Iterator[BoatCheck]:
    test = boat.tests.capsize_recovery
    title = phrase("Her crew right her after a capsize")
    righted = asked("capsize_recovery", title, "7.5" if sailing else "6.9", "light-craft")
    if test is None:
        yield unrecorded(righted, "capsize_recovery")
        return
    title = phrase("Inverted, she floats for five minutes")
    yield asked("floats_inverted", title, "6.9.4", "light-craft").met(test.floats_inverted)
    yield righted.met(test.righted)
    check = asked("righting_attempts", phrase("Attempts to right her"), "6.9.6", "light-craft")
    yield check.at_most(test.attempts, ATTEMPTS, "count")
    check = asked("righting_time", phrase("Time to right her"), "6.9.6", "light-craft")
    yield check.at_most(test.minutes, MINUTES, "min")
    check = asked("righting_crew", phrase("Crew needed to right her"), "6.9.5", "light-craft")
    yield check.at_most(test.least_crew, crew, "persons")
    title = phrase("Righted, with one person aboard, she can be bailed")
    yield asked("righted_bailing", title, "6.9.8", "light-craft").met(test.can_be_bailed)
    title = phrase("Gunwale above water with the whole crew aboard")
    check = asked("righted_gunwale", title, "6.9.9", "light-craft")
    check = check.at_least(100 * test.gunwale_dry, GUNWALE_DRY, "%")
    if check.passed and test.crew < crew:
        reason = phrase(
            "Not evaluated: only {crew} boarded her in the test.", crew=persons(test.crew)
        )
        check = check.not_evaluated(reason)
    yield check
    if sailing:
        title = phrase("Her designer gives her this category")
        check = asked("designers_category", title, "7.5.2", "light-craft")
        yield check.met(category == "D" or test.category == "C")


def persons(crew: float) -> Figure:
    return Figure(crew, 1 if crew % 1 else 0)


def knockdown(boat: BoatKeys, crew: float, category: Category) -> Iterator[BoatCheck]:
    test, clause = boat.tests.knockdown, "7.6.3" if category == "C" else "7.6.4"
    title = phrase("Knocked down, she rights herself and can be bailed")
    check = asked("knockdown", title, clause, "light-craft")
    if test is None:
        yield unrecorded(check, "knockdown")
        return
    check = proven(check.met(test.recovers and test.can_be_bailed), test.weight, PERSON * crew)
    too_mild = test.seconds < HELD_DOWN[category] or (category == "C" and test.mast != "touching")
    if check.passed and too_mild:
        reason = phrase(
            "Not evaluated: she was not held down as far or as long as category {category} asks.",
            category=category,
        )
        check = check.not_evaluated(reason)
    yield check


def gunwale_load(boat: BoatKeys, category: Category) -> BoatCheck:
    """6.5.4.3: one that swamps may still have category D, with a sign."""
    test = boat.tests.gunwale_load
    check = asked("gunwale_load", phrase("Load on the gunwale"), "6.5.4", "light-craft")
    if test is None:
        return unrecorded(check, "gunwale_load")
    if test.swamps:
        note = phrase("She swamps or capsizes: category D only, with the sign of Figure 9.")
        return check.met(category == "D").noting(note)
    needed = TEST_PERSON * (METAL_FACTOR[boat.tests.metal] if test.immersed else 1.0)
    return proven(check.met(True), test.weight, needed)


def offset_load(
    test: OffsetLoadTest, crew: float, freeboard: float, heel: float | None, scale: float = 1.0
) -> Iterator[BoatCheck]:
    """6.5.3.3 f to h. `heel` is None where it has no limit; `scale` is L_H/6 for 6.5.3.4."""

    def too_steep(step: OffsetStep) -> bool:
        return heel is not None and step.heel > heel

    borne = list(takewhile(lambda s: s.freeboard >= freeboard and not too_steep(s), test.steps))
    beyond = test.steps[len(borne) :]
    # A test that stopped at another option's freeboard says nothing of what she does below it.
    reached = test.ended_by == "freeboard" and test.steps[-1].freeboard <= freeboard
    by_freeboard = not too_steep(beyond[0]) if beyond else reached
    if len(beyond) == 1 and test.ended_by == "instability":
        by_freeboard = False
    each = (TEST_PERSON if by_freeboard and test.flooding == "obvious" else HEAVY_PERSON) * scale
    clause = "6.5.3.3" if scale == 1 else "6.5.3.4"
    title = phrase("Offset load that she bore in the test")
    check = asked("offset_weight", title, clause, "offset-load")
    check = check.at_least(borne[-1].weight if borne else 0.0, each * crew, "kg")
    check = check.noting(phrase("At {mass} kg for each person.", mass=Figure(each, 1)))
    if not (check.passed or beyond) and test.ended_by == "full-load":
        check = check.not_evaluated(phrase("Not evaluated: the test was made for a smaller crew."))
    elif not (check.passed or beyond or reached or test.ended_by == "instability"):
        reason = phrase(
            "Not evaluated: the test stopped short of this option's limits. Add weight until a "
            "step reaches one."
        )
        check = check.not_evaluated(reason)
    yield check
    shown = next((s for s in test.steps if s.weight >= each * crew - 1e-9), test.steps[-1])
    at = phrase("With {mass} kg aboard.", mass=Figure(shown.weight, 1))
    check = asked("offset_freeboard", phrase("Freeboard in the test"), clause, "offset-load")
    yield check.at_least(shown.freeboard, freeboard, "m").noting(at)
    if heel is not None:
        check = asked("offset_heel", phrase("Heel in the test"), clause, "offset-load")
        yield check.at_most(shown.heel, heel, "deg").noting(at)


def wind_speed(test: WindStiffnessTest, beam: float, area: float, lever: float) -> float:
    """Formula (11)."""
    heeled = math.cos(math.radians(test.heel)) ** 1.3
    return math.sqrt((13 * test.lever * test.pull + 390 * beam) / (area * lever * heeled))
