import pytest

from tests.vessel.drafts import draft, sound_draft

PORT = "{id: P, name: Port, content: fuel, density: 0.9, full: 95, mesh: p.stl, units: mm}"


def test_a_twin_gives_all_but_its_name_and_shape(yard):
    rest = f"tanks: [{{id: S, mirror_of: P, density: 0.8}}, {PORT}]"
    assert sound_draft(yard, rest).tanks[0].model_dump(exclude_unset=True) == {
        "id": "S",
        "mirror_of": "P",
        "content": "fuel",
        "density": 0.8,
        "full": 95,
    }


def test_a_hold_may_mirror_one_in_a_table(yard):
    yard.write("holds.csv", "id,mesh,load\nP,p.stl,12")
    hold = sound_draft(yard, "holds: [holds.csv, {id: S, mirror_of: P}]").holds[1]
    assert (hold.load, hold.mesh) == (12, None)


@pytest.mark.parametrize(
    ("tanks", "key", "words"),
    [
        (f"{PORT}, {{id: S, mirror_of: Q}}", "tanks[1].mirror_of", "no tank `Q`"),
        (f"{PORT}, {{id: S, mirror_of: Р}}", "tanks[1].mirror_of", "Cyrillic"),
        ("{id: S, mirror_of: S}", "tanks[0].mirror_of", "itself a mirror image"),
        (f"{PORT}, {{id: S, mirror_of: [P]}}", "tanks[1].mirror_of", "expected"),
        (f"{PORT.replace('0.9', 'x')}, {{id: S, mirror_of: P}}", "tanks[0].density", "number"),
        ("{id: P, content: fuel}, {id: S, mirror_of: P}", "tanks[0].density", "compulsory"),
    ],
)
def test_one_mistake_gives_one_message(yard, tanks, key, words):
    (problem,) = draft(yard, f"tanks: [{tanks}]")[1].problems
    assert problem.key == key
    assert words in problem.message
