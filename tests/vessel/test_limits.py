import pytest

from tests.vessel.drafts import sound_draft


def tanks(count):
    return "id,content,density\n" + "".join(f"T{n},fuel,0.9\n" for n in range(count))


def test_two_thousand_tanks_and_no_more(yard):
    yard.write("tanks.csv", tanks(2000))
    assert len(sound_draft(yard, "tanks: tanks.csv").tanks) == 2000
    problem = yard.problem("tanks: [tanks.csv, {id: X}]")
    assert (problem.key, "limit is 2,000" in problem.message) == ("tanks", True)


@pytest.mark.parametrize(("key", "most"), [("cases", 500), ("holds", 500), ("windage", 5000)])
def test_a_list_too_long(yard, key, most):
    members = ", ".join(f"{{id: c{n}}}" for n in range(most + 1))
    assert f"limit is {most:,}" in yard.problem(f"{key}: [{members}]").message


def test_a_table_of_too_many_cases(yard):
    yard.write("c.csv", "case,tank,filling\n" + "".join(f"c{n},T,5%\n" for n in range(501)))
    assert yard.problem("cases: c.csv").line == 502


def test_one_table_cannot_be_repeated_without_end(yard):
    yard.write("w.csv", "name,mass,lcg,vcg\n" + "A,1,4,5\n" * 300)
    members = ", ".join(f"{{id: c{n}, items: w.csv}}" for n in range(400))
    assert "in all" in yard.problem(f"cases: [{members}]").message


@pytest.mark.parametrize(
    ("piece", "times", "words"),
    [
        ("A,1,4,5\n", 6000, "over 5,000 rows"),
        ("1\n", 500_001, "500,000 rows"),
        ("1,", 1001, "1,000 columns"),
        ("x" * 2**10, 2**15, "32 MB"),
        ("x", 200_000, "not CSV"),
    ],
    ids=["members", "rows", "columns", "bytes", "cell"],
)
def test_a_table_too_large(yard, piece, times, words):
    yard.write("w.csv", ("name,mass,lcg,vcg\n" + piece * times).encode())
    assert words in yard.problem("constants: w.csv").message


def test_the_empty_rows_that_a_spreadsheet_adds_do_not_count(yard):
    yard.write("w.csv", b"name;mass;lcg;vcg;tcg\nA;1;4;5;\n" + b";;;;\n" * 2**20)
    assert [item.mass for item in yard.load("constants: w.csv").file.constants] == [1]


@pytest.mark.parametrize(
    ("piece", "times", "words"), [("1,", 500_001, "500,000 values"), (" ", 2**23, "8 MB")]
)
def test_a_vessel_file_too_large(yard, piece, times, words):
    (problem,) = yard.problems_of(f"rooms: [{piece * times}]".encode())
    assert words in problem.message
