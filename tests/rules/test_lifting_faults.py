"""What is refused in the section `lifting`, and in a case's `hook`."""

import pytest

from booklet.errors import InputError
from tests.rules.lifting_barge import (
    CHART,
    CRANE,
    FUEL,
    ROUND,
    SIDE,
    WEATHER,
    barge,
    crane_barge,
    hooked,
)
from tests.rules.working_ships import bounded

ROW = CRANE["chart"][0]


@pytest.mark.parametrize(
    ("crane", "cause"),
    [
        ({"slew": [90, -90]}, "a sector runs clockwise"),
        ({"pivot": [30, 0, 2]}, "below her deck"),
        ({"jib": None}, "a jib that luffs or slews"),
        ({"chart": CHART[::-1]}, "does not grow"),
        ({"chart": [ROW | {"load": 400_000}]}, "would sink her"),
        ({"chart": [ROW | {"head": 7}]}, "not above the heel"),
        ({"chart": [{"outreach": 8, "load": 9, "head": 20}]}, "add `jib: "),
        ({"heel": 50}, "no crane works at 50"),
        ({"wave_height": None}, "add `wave_height`"),
        ({"method": "limited"}, "add `weather`"),
        ({"weather": WEATHER}, "only `method: limited`"),
        ({"method": "limited", "weather": WEATHER | {"wind_pressure": 0.4}}, "240 Pa at least"),
        ({"modes": [{"name": "Harbour", "waters": "sheltered"}]}, "no other mode has"),
        ({"modes": [ROUND | {"load": 401}]}, "no more than 400 t"),
        ({"modes": [SIDE]}, "no tank `HP`"),
        ({"modes": [ROUND | {"tanks": {"F": 50}}]}, "not counter-ballast"),
        ({"slew": [0, 90], "modes": [ROUND | {"slew": [45, 135]}]}, "slews only from"),
    ],
)
def test_a_mistake_in_the_section_is_refused(tmp_path, crane, cause):
    box = barge(tmp_path, crane, tanks=[FUEL])
    with pytest.raises(InputError, match=cause):
        box.analysis().verdict()


@pytest.mark.parametrize(
    ("case", "cause"),
    [
        (hooked(ROUND, 10, 25, 45), "not on the crane's chart"),
        (hooked(ROUND, 10, 8, 120), "does not slew to 120"),
        ({"id": "case", "regime": "lifting-sheltered"}, "add `hook"),
        (hooked(ROUND, 10, 8, 45) | {"regime": "plain"}, "would ignore it"),
    ],
)
def test_a_hook_that_she_cannot_have_is_refused(tmp_path, case, cause):
    with pytest.raises(InputError, match=cause):
        crane_barge(tmp_path, crane={"slew": [0, 90]}).analysis(case).verdict()


def test_a_floating_crane_needs_her_crane(tmp_path):
    box = barge(tmp_path)
    del box.file["lifting"]
    with pytest.raises(InputError, match="add the section `lifting`"):
        box.analysis().verdict()


def pivot(x=30, y=0, z=8):
    return {"pivot": [x, y, z]}


def jib(**keys):
    return {"jib": CRANE["jib"] | keys}


def row(**keys):
    return {"chart": [ROW | keys]}


def frame(head=30, last=90):
    chart = [{"outreach": 20, "load": 100, "head": head}]
    return {"jib": None, "slew": [90, last], "chart": chart}


def limited(speed, pressure):
    weather = WEATHER | {"wind_speed": speed, "wind_pressure": pressure}
    return {"method": "limited", "weather": weather}


def sector(crane, mode):
    return {"slew": crane, "modes": [ROUND | {"slew": mode}]}


# Her light ship is 738 t, and her deck is awash at 7380 t.
@pytest.mark.parametrize(
    ("crane", "accepted", "beyond", "said"),
    [
        (lambda last: {"slew": [-90, last]}, 270, 270.5, "through 360° at most"),
        (lambda last: {"slew": [30, last]}, 30, 29.5, "a sector runs clockwise"),
        (lambda x: pivot(x=x), 90, 90.1, "far outside the ship"),
        (lambda x: pivot(x=x), -30, -30.1, "far outside the ship"),
        (lambda y: pivot(y=y), -20, -20.1, "far outside the ship"),
        (lambda z: pivot(z=z), 6, 5.9, "below her deck"),
        (lambda mass: jib(mass=mass), 737, 739, "jib.mass: the light ship includes it"),
        (lambda z: jib(stowed=[30, 0, z]), 6, 5.9, "not just over her deck"),
        (lambda z: jib(stowed=[30, 0, z]), 300, 301, "not just over her deck"),
        (lambda t: {"counterweight": {"mass": t, "at": [30, 0, 8]}}, 737, 739, "weighs less"),
        (lambda far: {"chart": [ROW, ROW | {"outreach": far}]}, 20.1, 20, "does not grow"),
        (lambda head: row(head=head), 300, 301, "no crane reaches so far"),
        (lambda head: row(head=head), 8.1, 8, "not above the heel of the jib"),
        (lambda z: row(jib=[0, z]), 6, 5.9, "5.9 m is below her deck"),
        (lambda load: row(load=load), 6641, 6643, "would sink her"),
        (frame, 4.9, 4.7, "not above her waterline"),
        (lambda last: frame(last=last), 90, 91, "a jib that luffs or slews"),
        (lambda chart: frame() | chart, {}, {"chart": CHART}, "a jib that luffs or slews"),
        (lambda chart: frame() | chart, {}, row(), "it has no mass"),
        (lambda angle: {"trim": angle}, 30, 30.1, "no crane works at 30.1"),
        (lambda height: {"wave_height": height}, 15, 15.1, "no ship lifts in waves"),
        (lambda speed: limited(speed, 2000), 50, 50.1, "no ship lifts in such a wind"),
        (lambda pressure: limited(20, pressure), 240, 239, "240 Pa at least"),
        (lambda load: {"modes": [ROUND | {"load": load}]}, 400, 401, "no more than 400 t"),
        (lambda last: sector([0, 90], [30, last]), 90, 91, "slews only from 0° to 90°"),
        (lambda last: sector([90, 270], [-180, last]), -90, -89.5, "slews only from"),
        (lambda last: sector([0, last], [-10, 10]), 360, 359.5, "slews only from"),
        (lambda slew: sector([90, 90], [slew, slew]), 90, 91, "slews only from"),
    ],
)
def test_the_bounds_of_each_figure(tmp_path, crane, accepted, beyond, said):
    bounded(lambda figure: barge(tmp_path, crane(figure)), accepted, beyond, said)
