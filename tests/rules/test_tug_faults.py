"""What is refused in the section `tug`."""

import pytest

from booklet.errors import InputError
from tests.old_booklet import tabulated
from tests.rules.tugs import ESCORT, GEAR, HOOK, HOUSE, ON_DECK, WIRE, door, tugboat
from tests.rules.working_ships import bounded
from tests.ships import Box


def moments(*rows):
    return {"escort": {"moments": [{"speed": 8, "moment": 30000} | row for row in rows]}}


@pytest.mark.parametrize(
    ("tug", "keys", "message"),
    [
        ({"bollard_pull": 500}, {}, "too little"),
        ({"bollard_pull": 500000}, {}, "too much"),
        ({"propulsion": {"kind": "shafts", "z": 2000}}, {}, "no place for a propeller"),
        ({"propulsion": {"kind": "shafts", "z": 2, "x": 3}}, {}, "not used"),
        ({"propulsion": {"kind": "other", "z": 2}}, {}, "give C_T"),
        ({"propulsion": {"kind": "shafts", "z": 2, "thrust_factor": 0.3}}, {}, "rule itself"),
        ({"propulsion": {"kind": "tractor", "z": 2}}, {}, "vertical axis"),
        ({"propulsion": {"kind": "tractor", "z": 2, "x": 5}}, {}, "fore half"),
        ({"points": [HOOK | {"at": [30, 0, 1.2]}]}, {}, "above the baseline"),
        ({"points": [HOOK | {"at": [3000, 0, 12]}]}, {}, "beyond her ends"),
        ({"points": [HOOK | {"over": "bow"}]}, {}, "cannot tow over the bow"),
        ({"points": [HOOK | {"travel": 400}]}, {}, "beyond her side"),
        ({"kept_shut": ["X"]}, {}, "no opening `X`"),
        ({"kept_shut": ["D"]}, {"openings": [door(20, "open")]}, "has no closure"),
        ({"flooding_angle": 60}, {}, "found from her lines"),
        ({"lateral_area": 700}, {}, "found from her lines"),
        ({"greatest_draught": 9}, {}, "moulded draught"),
        ({"stern": [50, 10]}, {}, "not at her stern"),
        ({"stern": [0, 10]}, {"ship": {"type": "supply"}}, "give it as `supply.stern`"),
        ({}, {"buoyant": [HOUSE], "openings": [door(40, mirrored=False)]}, "lacks this one"),
        ({"wires": [WIRE | {"mass": 20000}]}, {}, "in tonnes"),
        ({"salvage": True}, {}, "no ice allowance"),
        ({"with_deck_cargo": True}, {}, "no `deck_cargo`"),
        ({}, {"deck_cargo": [ON_DECK]}, "no case would carry"),
        ({}, {"ship": {"class_notation": "Escort tug"}}, "that of an escort tug"),
        ({}, {"ship": {"class_notation": "Salvage ship", "icing": "full"}}, "names salvage"),
        ({"escort": ESCORT}, {"rules": "rs-2024"}, "rs-2024 has no criteria for escort"),
        (moments({"moment": 3000}), {}, "in kN·m"),
        (moments({}, {}), {}, "listed twice"),
        (moments({"draught": 5}), {}, "no range of draughts"),
        ({"jerk": {}}, {"rules": "rs-2024"}, "only rs-2018"),
        ({"jerk": {"duty": "sea", "harbour_lever": 0.1}}, {}, "not used for the duty"),
        ({"jerk": {"sea_lever": 120}}, {}, "in metres"),
        ({}, {"cases": [{"id": "A", "regime": "towing", "purpose": "port"}]}, "even in harbour"),
        ({}, {"cases": [{"id": "A", "regime": "towing", "items": [ON_DECK]}]}, "clear deck"),
    ],
)
def test_what_is_refused(tmp_path, tug, keys, message):
    with pytest.raises(InputError, match=message):
        tugboat(tmp_path, tug, **keys).cases()


def test_a_tug_without_her_section_is_told_what_to_add(tmp_path):
    with pytest.raises(InputError, match="add the section `tug`"):
        Box(tmp_path, ship={"type": "tug"}).case(5, 7)


def drive(kind, **keys):
    return {"propulsion": {"kind": kind, "z": 2} | keys}


def point(x=30, y=0, z=12, **keys):
    return {"points": [HOOK | {"at": [x, y, z]} | keys]}


def wire(**keys):
    return {"wires": [WIRE | keys]}


# With a block coefficient of 0.6 she displaces 9600 t at her load line, and so weighs 94176 kN.
@pytest.mark.parametrize(
    ("tug", "accepted", "beyond", "said"),
    [
        (lambda pull: {"bollard_pull": pull}, 6000, 6001, "too much"),
        (lambda pull: {"bollard_pull": pull}, 1413, 1412, "too little"),
        (lambda z: drive("shafts", z=z), 7.9, 8, "no place for a propeller"),
        (lambda z: drive("shafts", z=z), -10, -10.1, "no place for a propeller"),
        (lambda x: drive("stern-drive", x=x), -15, -15.1, "her after half"),
        (lambda x: drive("stern-drive", x=x), 49.9, 50, "her after half"),
        (lambda x: drive("tractor", x=x), 50, 49.9, "her fore half"),
        (lambda x: drive("tractor", x=x), 100, 100.1, "her fore half"),
        (lambda z: point(z=z), 9, 8.9, "no place for a towing point"),
        (lambda z: point(z=z), 30, 30.1, "no place for a towing point"),
        (point, -20, -20.1, "beyond her ends"),
        (point, 120, 120.1, "beyond her ends"),
        (lambda x: point(x, over="bow"), 50, 49.9, "cannot tow over the bow"),
        (lambda y: point(y=y, travel=1), -9, -9.1, "travel: it is beyond her side"),
        (lambda area: {"skeg_area": area}, 800, 801, "more than her hull's"),
        (lambda draught: {"greatest_draught": draught}, 4, 3.9, "half her summer draught"),
        (lambda draught: {"greatest_draught": draught}, 8, 8.1, "half her summer draught"),
        (lambda mass: wire(mass=mass), 1919, 1921, "give it in tonnes"),
        (lambda z: wire(vcg=z), 0, -0.01, "is outside her"),
        (lambda z: wire(vcg=z), 30, 30.1, "is outside her"),
        (lambda speed: moments({"speed": speed}), 20, 20.1, "too fast"),
        (lambda d: moments({"draught": 5}, {"draught": d}), 9.9, 10, "over her depth"),
        (lambda m: moments({"moment": m}, {"speed": 6, "moment": 9}), 5651, 5650, "in kN·m"),
        (lambda moment: moments({"moment": moment}), 188351, 188353, "in kN·m"),
        (lambda figure: {"jerk": {"delta_k": figure}}, 2, 2.01, "the figure of 3.7.3.1"),
    ],
)
def test_the_bounds_of_each_figure(tmp_path, tug, accepted, beyond, said):
    bounded(lambda figure: tugboat(tmp_path, tug(figure)), accepted, beyond, said)


def test_a_small_tug_pulls_at_most_half_her_weight(tmp_path):
    def ship(pull):  # 9.81·0.6·40·10·4 = 9417.6 kN
        return tugboat(tmp_path, {"bollard_pull": pull}, length=40, breadth=10, depth=5)

    bounded(ship, 4708, 4709, "too much")


def test_another_type_of_ship_may_have_a_quarter_of_a_tugs_pull(tmp_path):
    bounded(lambda pull: Box(tmp_path, tug=GEAR | {"bollard_pull": pull}), 354, 353, "too little")


@pytest.mark.parametrize("side", [-8, 8])
def test_an_opening_stands_for_a_door_within_half_a_metre(tmp_path, side):
    def ship(x):
        house = HOUSE | {"doors": [[x, side, 11]]}
        return tugboat(tmp_path, buoyant=[house], openings=[door(40)])

    bounded(ship, 50.5, 50.505, "`openings` lacks this one")


@pytest.mark.parametrize(("accepted", "beyond"), [(400, 399), (1200, 1201)])
def test_with_no_lines_her_profile_is_near_her_length_by_her_draught(tmp_path, accepted, beyond):
    def ship(area):
        tug = GEAR | {"flooding_angle": 25, "lateral_area": area}
        return tabulated(tmp_path, keys={"ship": {"type": "tug"}, "tug": tug})

    bounded(ship, accepted, beyond, "far from her length times her draught, 800")
