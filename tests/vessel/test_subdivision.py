import pytest

from booklet.vessel.model import DamageLimit

KEY = "subdivision: {limits: limit.csv}"


@pytest.mark.parametrize(
    ("text", "quantity"),
    [
        ("draught_m,max_kg_m\n2,6.5\n5,6", "max_kg"),
        ("note,kg_max_m,draught_m\nlight,6.5,2\n,6,5", "max_kg"),
        ("Draught, m;Allowable KG (m)\n2;6,5\n5;6", "max_kg"),
        ("draught_m,min_gm_m\n2,6.5\n5,6", "min_gm"),
    ],
)
def test_the_limit_by_draught(yard, text, quantity):
    yard.write("limit.csv", text)
    assert yard.load(KEY).damage_limit == DamageLimit(quantity, (2, 5), (6.5, 6))


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("2,6.5\n5,6", 1, "must name"),
        ("draught_m,max_kg_m,min_gm_m\n2,6,1\n5,6,1", 1, "one of"),
        ("draught_m,max_kg_m\n2,6.5", 1, "two rows"),
        ("draught_m,max_kg_m\n5,6.5\n2,6", 3, "rising"),
        ("draught_m,max_kg_m\n2,\n5,6", 2, "empty"),
        ("draught_m,max_kg_m\n2,6,5\n5,6", 2, "3 cells"),
        ("draught_m,max_kg_m\n2,6500\n5,6", 2, "metres"),
    ],
)
def test_mistakes(yard, text, line, words):
    path = yard.write("limit.csv", text)
    problem = yard.problem(KEY)
    assert (problem.file, problem.line) == (str(path), line)
    assert words in problem.message


def test_a_missing_table_is_told_at_its_key(yard):
    problem = yard.problem(KEY)
    assert (problem.line, problem.key) == (4, "subdivision.limits")
