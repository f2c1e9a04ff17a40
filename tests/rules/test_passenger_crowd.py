"""3.1.6 to 3.1.8: the crowd that deck areas hold, and the mistakes in `passengers`."""

import math

import pytest

import booklet
from booklet.errors import InputError
from booklet.rules.methods.crowding import crowds
from booklet.rules.rs2018 import passenger_report
from booklet.rules.ship import Ship
from tests.rules.test_passenger import CONTRACT, ferry


def deck(level, *areas, name="Deck"):
    return {"name": name, "level": level, "areas": list(areas)}


def strip(y0, y1, length=10, **keys):
    return {"rectangle": [0, length, y0, y1], **keys}


def place(count, level, **keys):
    return {"name": f"At {level}", "count": count, "lcg": 20, "level": level, **keys}


def crowd(folder, count, *decks, side="starboard", **keys):
    box = ferry(folder, {"count": count, "decks": list(decks), **keys})
    return crowds(Ship(booklet.load(box.write())))[side]


def figures(found):
    return [figure for each in found.groups for figure in (each.count, each.y, each.z)]


@pytest.mark.parametrize("side", ["starboard", "port"])
def test_four_to_a_square_metre_from_the_side_inward(tmp_path, side):
    found = crowd(tmp_path, 80, deck(6, strip(-5, 5)), side=side)
    assert figures(found) == pytest.approx([80, 4.0, 7.0])  # 20 m², from y = 3 to 5
    assert found.moment == pytest.approx(80 * 0.075 * 4.0)


def test_passages_count_by_half_and_seats_as_they_are_counted(tmp_path):
    areas = (
        strip(4.3, 5, kind="narrow-passage"),
        strip(3.3, 4.3, kind="seats", seats=25, seat_height=0.4),
        strip(2.3, 3.3, kind="between-seats"),
        strip(-5, 2.3),
    )
    found = crowd(tmp_path, 14 + 25 + 20 + 40, deck(6, *areas), mass=0.08)
    assert figures(found) == pytest.approx([14, 4.65, 7, 25, 3.8, 6.7, 20, 2.8, 7, 40, 1.8, 7])
    assert found.moment == pytest.approx(0.08 * (14 * 4.65 + 25 * 3.8 + 20 * 2.8 + 40 * 1.8))


def test_an_outline_that_narrows_to_her_side(tmp_path):
    """The tip of a triangle, 2 m high and 8 m at its base, holds 32 persons."""
    found = crowd(tmp_path, 32, deck(6, {"outline": [[0, 0], [20, 0], [10, 5]]}))
    assert figures(found) == pytest.approx([32, 3 + 2 / 3, 7])


def test_the_higher_deck_fills_farther_in(tmp_path):
    """At the inner edge a person adds as much on one deck as on the other."""
    found = crowd(tmp_path, 160, deck(6, strip(-5, 5)), deck(9, strip(-5, 5), name="Upper"))
    more = 3 * math.tan(math.radians(10)) / 2
    lower, upper = 2 - more, 2 + more
    expected = [40 * lower, 5 - lower / 2, 7, 40 * upper, 5 - upper / 2, 10]
    assert figures(found) == pytest.approx(expected)


def test_those_who_find_no_room_stay_and_the_lowest_go_first(tmp_path):
    places = [place(150, 6), place(150, 3, seat_height=0.4)]
    found = crowd(tmp_path, 300, deck(9, strip(-5, 5)), places=places)
    assert figures(found) == pytest.approx([200, 2.5, 10])
    assert found.lift == pytest.approx(0.075 * (150 * (10 - 3.7) + 50 * (10 - 7)))


def test_going_down_earns_nothing(tmp_path):
    assert crowd(tmp_path, 80, deck(6, strip(-5, 5)), places=[place(80, 9)]).lift == 0


def test_the_plan_of_each_deck_has_its_own_part_of_the_crowd(tmp_path):
    decks = [deck(6, strip(4, 5)), deck(9, strip(3, 5), name="Upper")]
    ship = ferry(tmp_path, {"count": 120, "decks": decks}).analysis().ship
    plans = passenger_report.crowd(ship, ship.file.passengers).decks
    assert [plan.count for plan in plans] == pytest.approx([40, 80])


def given(**keys):
    return {"crowding": [CONTRACT["crowding"][0] | keys]}


def areas(*each):
    return {"decks": [deck(6, *each)]}


BOTH_SIDES = [{"name": name, "count": 100, "y": y, "z": 9} for name, y in (("P", -4), ("S", 4))]
ON_DECK = {"name": "Crate", "mass": 1, "lcg": 5, "vcg": 7, "outline": [[4, 6], [6, 6], [5, 8]]}
CAR = {"name": "Car", "count": 1, "mass": 2, "level": 6, "rectangle": [0, 5, -1, 1]}
AREA = "decks[0].areas[0]"


@pytest.mark.parametrize(
    ("keys", "key", "words"),
    [
        ({"mass": 75}, "mass", "in tonnes"),
        ({"mass": 0.07}, "mass", "from 0.075"),
        ({"places": [place(150, 6)]}, "places", "150 persons"),
        ({"places": [place(200, 6000)]}, "places[0].level", "in metres"),
        (given(count=201), "crowding", "201 persons"),
        (given(y=0), "crowding[0].y", "centreline"),
        (given(y=9), "crowding[0].y", "beyond her side"),
        (given(z=1.0), "crowding[0].z", "below her waterline"),
        ({"decks": [deck(1.9, strip(0, 5))]}, "decks[0].level", "below her waterline"),
        ({"vehicles": [CAR | {"height": 6.6}]}, "vehicles[0].height", "above the deck"),
        ({"crowding": BOTH_SIDES}, "crowding", "both sides"),
        (given() | areas(strip(0, 5)), "crowding", "remove one"),
        ({"decks": [deck(6, strip(0, 5)), deck(9, strip(0, 5))]}, "decks[1]", "rename one"),
        (areas(), "decks[0].areas", "empty"),
        (areas({}), AREA, "exactly one"),
        (areas(strip(5, 0)), f"{AREA}.rectangle", "the lesser"),
        (areas(strip(0, 5, length=100)), AREA, "beyond her ends"),
        (areas(strip(4.2, 5, kind="narrow-passage")), f"{AREA}.kind", "wider than 0.7"),
        (areas(strip(4, 5, kind="seats", seats=9)), AREA, "`seat_height`"),
        (areas(strip(4, 5, seats=9)), AREA, "`kind: seats`"),
        (areas(strip(-1, 5, mirrored=True)), AREA, "its image"),
        (areas(strip(0, 3), strip(2, 5)), "decks[0].areas[1]", "overlaps areas[0]"),
        (
            areas(strip(0, 3, mirrored=True), strip(2, 5, mirrored=True)),
            "decks[0].areas[1]",
            "overlaps areas[0]",
        ),
        ({"cargo": [ON_DECK]}, "cargo[0].outline", "`deck_cargo`"),
    ],
)
def test_a_mistake_has_one_message(tmp_path, keys, key, words):
    with pytest.raises(InputError) as refusal:
        ferry(tmp_path, {"count": 200, **keys}).case(2.5, 3.0)
    (problem,) = refusal.value.problems
    assert problem.key == f"passengers.{key}"
    assert words in problem.message


def test_a_passenger_ship_needs_the_section(tmp_path):
    with pytest.raises(InputError, match="passengers: missing"):
        ferry(tmp_path, None).case(2.5, 3.0)
