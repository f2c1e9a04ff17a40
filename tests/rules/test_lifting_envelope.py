"""App. 3, 3.10: the hooks that are tried, and which breach is told."""

import pytest

from booklet.rules.check import Check
from booklet.rules.rs2018.lifting_envelope import Envelope, decimals
from tests.rules.lifting_barge import CHART, CRANE, ROUND, crane_barge, hooked
from tests.rules.working_ships import surveyed


def envelope(box, kind=Envelope):
    survey = surveyed(box, hooked(ROUND, 10, 8, -90))
    return kind(survey, "case", survey.conditions["case"].ship.file.lifting.modes[0])


def test_rounding_takes_at_most_half_a_per_cent_from_a_load():
    assert [decimals(load) for load in (20, 19.99, 2, 1.999)] == [1, 2, 2, 3]


@pytest.mark.parametrize(
    ("crane", "first", "last"),
    [
        ({}, 0, 180),
        ({"pivot": [30, 1, 8]}, -180, 180),
        ({"jib": CRANE["jib"] | {"stowed": [30, 1, 8]}}, -180, 180),
        ({"slew": [-270, 45]}, -270, 45),
    ],
)
def test_half_a_turn_is_tried_only_if_both_sides_are_alike(tmp_path, crane, first, last):
    assert envelope(crane_barge(tmp_path, crane=crane))._slews() == list(range(first, last + 1, 45))


def test_the_empty_hook_is_tried_abeam(tmp_path):
    """The jib's own 2000 t·m heel her some 4°."""
    chart = [row | {"jib": [10, 12]} for row in CHART]
    crane = {"chart": chart, "jib": CRANE["jib"] | {"mass": 200}, "heel": 3, "trim": 3}
    breach = envelope(crane_barge(tmp_path, crane=crane)).unladen(24)
    assert (breach.hook.slew, breach.criterion.id) == (90, "lifting_heel")


def test_the_criterion_that_is_missed_by_the_most_is_told(tmp_path):
    """130 t is 8 % over the chart, and heels her some 6°."""
    found = envelope(crane_barge(tmp_path, crane={"heel": 3}))
    assert found.breach(130, 24).criterion.id == "lifting_heel"
    assert found.breach(5000, 8).criterion.id == "draught"  # she sinks


@pytest.mark.parametrize(("worst", "half_width"), [(22.5, 2.25), (118.125, 1)])
def test_a_margin_that_dips_between_the_first_slews_is_found(tmp_path, worst, half_width):
    class Dipping(Envelope):
        def _checked(self, hook):
            check = Check.at_least("", abs(hook.slew - worst), half_width)
            return {("rs-2018", "dip"): (None, check)}

    assert envelope(crane_barge(tmp_path), Dipping).breach(10, 8).hook.slew == worst
