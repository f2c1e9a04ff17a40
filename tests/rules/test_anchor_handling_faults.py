"""What is refused in the section `anchor_handling`, and in a case's `wire`."""

import pytest

from booklet.errors import InputError
from tests.rules.anchor_handler import INNER, OUTER, handler
from tests.rules.working_ships import bounded


@pytest.mark.parametrize("kind", ["pontoon", "floating-dock", "berth-connected"])
def test_a_type_without_thrust_is_refused(tmp_path, kind):
    with pytest.raises(InputError, match=f"`{kind}` has none"):
        handler(tmp_path, ship={"type": kind}).case(3, 3)


@pytest.mark.parametrize(
    ("rig", "message"),
    [
        ({"bollard_pull": 690}, "bollard_pull.*in tonnes"),
        ({"brake_holding": 980}, "brake_holding.*in tonnes"),
        ({"thrust_height": 1500}, "thrust_height.*above the baseline"),
        ({"roller": [0, 0.2]}, "roller.*above the baseline"),
        ({"roller": [20, 6]}, "not at her stern"),
        ({"winch": [30, 1.5]}, "winch.*above the baseline"),
        ({"greatest_draught": 5}, "beyond her summer draught"),
        ({"kg": 4500}, "is no KG"),
        ({"gear": [{"id": "G", "mass": 30000, "lcg": 9, "vcg": 7}]}, "would sink her"),
        ({"pins": [INNER | {"z": 1}]}, "not just above the roller"),
        ({"pins": [INNER | {"y": 500}]}, "beyond her side"),
        ({"pins": [INNER | {"x": -2}]}, "forward of the roller"),
        ({"pins": [INNER | {"greatest_tension": 50}]}, "must take the design tension"),
        ({"pins": [INNER, OUTER | {"greatest_tension": 600}]}, "exceeds her design tension"),
        ({"pins": [INNER, INNER]}, "inner"),
    ],
)
def test_what_is_refused_in_her_gear(tmp_path, rig, message):
    with pytest.raises(InputError, match=message):
        handler(tmp_path, rig).case(3, 3)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"regime": "anchor-handling"}, "needs a wire"),
        ({"wire": {"tension": 9, "angle": 5}}, "add `wire.pins`"),
        ({"wire": {"tension": 9, "angle": 5, "pins": "iner"}}, "no pins `iner`"),
        ({"wire": {"tension": 61, "angle": 5, "pins": "outer"}}, "at most 60 t"),
        ({"wire": {"tension": 9, "angle": 0.5, "pins": "outer"}}, "in degrees"),
        ({"wire": {"tension": 9, "angle": 5, "pins": "outer"}, "regime": "plain"}, "ignore it"),
    ],
)
def test_what_is_refused_in_a_case(tmp_path, keys, message):
    with pytest.raises(InputError, match=message):
        handler(tmp_path, {"pins": [INNER, OUTER]}).case(3, 3, **keys)


def pins(**keys):
    return {"pins": [INNER | keys]}


def gear(**keys):
    return {"gear": [{"id": "G", "mass": 30, "lcg": 9, "vcg": 7} | keys]}


# Her length by her breadth by her summer draught is 3000 m³.
@pytest.mark.parametrize(
    ("rig", "accepted", "beyond", "said"),
    [
        (lambda force: {"bollard_pull": force}, 360, 361, "bollard_pull: 361 is too much"),
        (lambda force: {"winch_pull": force}, 900, 901, "winch_pull: 901 is too much"),
        (lambda force: {"brake_holding": force}, 900, 901, "brake_holding: 901 is too much"),
        (lambda z: {"thrust_height": z}, -2.9, -3, "not between her keel"),
        (lambda z: {"thrust_height": z}, 4.9, 5, "not between her keel"),
        (lambda draught: {"greatest_draught": draught}, 1.51, 1.5, "far short of it"),
        (lambda draught: {"greatest_draught": draught}, 5, 5.01, "beyond her summer draught"),
        (lambda kg: {"kg": kg}, 1.51, 1.5, "is no KG"),
        (lambda kg: {"kg": kg}, 11.9, 12, "is no KG"),
        (lambda z: {"winch": [30, z]}, 3.1, 3, "far from her deck"),
        (lambda z: gear(vcg=z), 23.9, 24, "far from her deck"),
        (lambda z: gear(vcg=z), 0.001, 24, "far from her deck"),
        (lambda mass: gear(mass=mass), 3000, 3001, "would sink her"),
        (lambda x: pins(x=x), 0, -0.1, "forward of the roller"),
        (lambda x: pins(x=x), 50, 50.1, "forward of the roller"),
        (lambda y: pins(y=y), 6, 6.1, "beyond her side"),
        (lambda z: pins(z=z), 6, 5.9, "not just above the roller"),
        (lambda z: pins(z=z), 11, 11.05, "not just above the roller"),
        (lambda t: pins(greatest_tension=t), 100, 101, "exceeds her design tension"),
        (lambda t: pins(greatest_tension=t), 100, 99, "must take the design tension"),
    ],
)
def test_the_bounds_of_each_figure(tmp_path, rig, accepted, beyond, said):
    bounded(lambda figure: handler(tmp_path, rig(figure), summer=5), accepted, beyond, said)
