"""What is refused in `containers`."""

import pytest

from booklet.errors import InputError
from tests.rules.bounds import assert_bound
from tests.rules.container_ships import (
    BAYS,
    IN_HOLD,
    ON_DECK,
    SIDE_TANKS,
    TYPE,
    container_ship,
    plan,
)
from tests.ships import tank

TEST = {"manual": "M", "between": ["P", "S"], "mass": 20, "accuracy": 0.1}


@pytest.mark.parametrize(
    ("keys", "place", "words"),
    [
        (plan(ON_DECK, types=[TYPE, TYPE | {"id": "U"}]), "blocks[0]", "add `type`"),
        (plan(ON_DECK | {"type": "U"}), "blocks[0].type", "no type of container"),
        (plan(ON_DECK | {"bays": ["B10"]}), "blocks[0].bays[0]", "no bay `B10`"),
        (plan(ON_DECK | {"rows": []}), "blocks[0].rows", "empty"),
        (plan(IN_HOLD | {"hold": "G"}), "blocks[0].hold", "no hold `G`"),
        (plan(ON_DECK | {"rows": [-1, 1]}), "blocks[0]", "overlaps"),
        (plan(IN_HOLD, ON_DECK | {"base": 8.2}), "blocks[1]", "overlaps"),
        (plan(IN_HOLD | {"tiers": 4}), "blocks[0]", "rises out of its hold, to z = 11"),
        ({"coaming": [[1e4, 6, 11], [9e4, 6, 11]]}, "coaming[0]", "in metres"),
        ({"form_factor": []}, "form_factor", "only imo-2008"),
        (plan(ON_DECK, bays=[*BAYS[:9], {"id": "B9", "x": 79}]), "blocks[0]", "overlaps"),
        ({"bays": BAYS}, "", "no stowage plan"),
        ({"coaming": [[10, 6, 11]]}, "coaming", "its forward end"),
        ({"coaming": [[10, 6, 11], [90, 6, 1]]}, "coaming[1]", "above the baseline"),
        ({"bridge": {"eye": [20, 8], "blind_distance": 200}}, "bridge.eye", "above her deck"),
        ({"inclining": {"manual": "M", "mass": 20}}, "inclining", "give all of"),
        ({"inclining": TEST | {"between": ["P", "X"]}}, "inclining.between", "no tank `X`"),
        ({"inclining": TEST | {"between": ["P", "P"]}}, "inclining.between", "one on each side"),
        ({"bridge": {"eye": [20, 25000], "blind_distance": 200}}, "bridge.eye", "in metres"),
        ({"bridge": {"eye": [20, 25], "blind_distance": 2e5}}, "bridge.blind_distance", "metres"),
    ],
)
def test_each_mistake_has_one_message(tmp_path, keys, place, words):
    with pytest.raises(InputError) as refusal:
        container_ship(tmp_path, containers=keys, tanks=SIDE_TANKS).case(6, 6)
    (problem,) = refusal.value.problems
    assert problem.key == f"containers.{place}".rstrip(".")
    assert words in problem.message


def one(x=50, kind=(), **keys):
    """A plan with one container, which stands on deck amidships."""
    block = {"id": "one", "bays": ["B"], "rows": [0], "base": 10, "tiers": 1, "stack_mass": 60}
    return {"types": [TYPE | dict(kind)], "bays": [{"id": "B", "x": x}], "blocks": [block | keys]}


def below(**keys):
    """The hold is from x = 15 to 85, 16 m wide, and from z = 1 to 10."""
    return one(**{"hold": "H", "base": 1} | keys)


def two(x=50, **keys):
    keys = one(x, id="two", bays=["C"], **keys)["blocks"]
    return one() | {
        "bays": [{"id": "B", "x": 50}, {"id": "C", "x": x}],
        "blocks": one()["blocks"] + keys,
    }


def coaming(x=90, y=6, z=11):
    return {"coaming": [[10, 6, 11], [x, y, z]]}


@pytest.mark.parametrize(
    ("keys", "accepted", "refused", "words"),
    [
        (lambda m: one(kind={"length": m}), 17, 17.1, "length: 17.1 is too much"),
        (lambda m: one(kind={"width": m}), 4, 4.1, "for a container: give it in metres"),
        (lambda m: one(kind={"height": m}), 0.2, 0.199, "height: 0.199 is too little"),
        (lambda m: one(kind={"height": m}), 5, 5.1, "height: 5.1 is too much"),
        (lambda t: one(kind={"gross_mass": t}), 100, 101, "for a container: give it in tonnes"),
        (lambda t: one(kind={"tare": t}), 29.9, 30, "types[0].tare: 30 t is not less"),
        (lambda m: one(clearance=m), 0.5, 0.505, "blocks[0].clearance"),
        (lambda t: one(stack_mass=t), 2, 1.9, "give `stack_mass` in tonnes"),
        (lambda t: one(stack_mass=t), 1000, 1001, "give `stack_mass` in tonnes"),
        (lambda z: one(base=z), 8, 7.99, "add its `hold`"),
        (lambda z: one(base=z), 40, 40.1, "outside the ship"),
        (lambda y: one(rows=[y]), -9.74, -9.76, "outside the ship"),
        (one, 104.95, 105.05, "outside the ship"),
        (lambda y: below(rows=[y]), 6.7599, 6.7601, "outside its hold"),
        (lambda y: below(rows=[y]), -6.7599, -6.7601, "outside its hold"),
        (lambda x: below(x=x), 17.995, 17.98, "outside its hold"),
        (lambda x: below(x=x), 82.005, 82.02, "outside its hold"),
        (lambda z: below(base=z), 0.995, 0.98, "outside its hold"),
        (lambda z: below(base=z), 7.505, 7.52, "rises out of its hold"),
        (lambda y: two(rows=[y]), 2.495, 2.48, "blocks[1]: the stack in bay `C` at y = 2.48 over"),
        (two, 55.995, 55.98, "overlaps the stack in bay `B`"),
        (lambda z: two(base=z), 12.495, 12.48, "overlaps the stack in bay `B`"),
        (coaming, 104.95, 105.05, "coaming[1]: no coaming"),
        (lambda y: coaming(y=y), 10.005, 10.02, "coaming[1]: no coaming"),
        (lambda z: coaming(z=z), 39.9, 40, "coaming[1]: no coaming"),
        (lambda angle: {"inclining": TEST | {"accuracy": angle}}, 1, 1.01, "in degrees"),
        (lambda t: {"inclining": TEST | {"mass": t}}, 99.9, 100.1, "holds 100.0 t"),
    ],
)
def test_the_bounds_of_her_keys(tmp_path, keys, accepted, refused, words):
    tanks = [SIDE_TANKS[0], tank("S", "ballast", [40, 60, 8, 10, 0, 5])]

    def box(value):
        return container_ship(tmp_path, containers=keys(value), tanks=tanks)

    assert_bound(box, accepted, refused, words)
