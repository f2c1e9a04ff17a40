import json

import pytest
from pypdf import PdfReader

import booklet
from tests.document.reading import composed, flat
from tests.lightship.yard import FROM_READINGS, KM, LIGHT, ship, weight, with_heights
from tests.ships import thin_tables


def written(folder, lightship):
    return ship(folder, lightship).write(ship(folder, LIGHT).loaded(3.5, 3.0))


def inclined(heights):
    return FROM_READINGS | {"inclining": with_heights(heights)}


def test_the_report_alone(run, tmp_path):
    path = written(tmp_path, inclined([1.49, 1.51] * 4 + [1.8]))
    result = run("inclining", path, "-o", tmp_path / "report.pdf", "--lang", "en")
    assert result.exit_code == 0
    text = flat(" ".join(page.extract_text() for page in PdfReader(tmp_path / "report.pdf").pages))
    for printed in (result.stdout, text):
        assert f"{KM - 1.5:.3f}" in printed
        assert "1.5.11.2" in printed
    assert "1.800" in text
    assert "PRELIMINARY" not in text


@pytest.mark.parametrize(("spread", "accepted"), [(0.01, True), (0.06, False)])
def test_a_poor_test_is_a_result_and_no_bad_input(run, tmp_path, spread, accepted):
    path = written(tmp_path, inclined([1.5 - spread, 1.5 + spread] * 4))
    assert run("inclining", path).exit_code == (not accepted)
    checked = run("check", path, "--json")
    assert checked.exit_code == 0
    light = json.loads(checked.stdout)["lightship"]
    assert (light["inclining"]["gm"], light["inclining"]["accepted"]) == (
        pytest.approx(1.5),
        accepted,
    )
    assert json.loads(run("inclining", path, "--json").stdout) == light


def test_a_conversion_says_what_she_needs(run, tmp_path):
    result = run("inclining", written(tmp_path, LIGHT | {"changes": [weight(30)]}))
    assert result.exit_code == 1
    assert "1.5.3.2" in result.stdout
    assert "must be inclined" in flat(result.output)


@pytest.mark.parametrize(
    ("keys", "preliminary"),
    [
        ({"basis": "estimate"}, True),
        ({"changes": [weight(10)]}, True),
        ({"changes": [weight(10)], "weighing": {"mass": 1211, "lcg": 30}}, False),
    ],
)
@thin_tables()
def test_the_booklet_is_marked_until_she_is_tested(tmp_path, keys, preliminary):
    results = booklet.analyse(booklet.load(written(tmp_path, LIGHT | keys)))
    assert ("PRELIMINARY" in composed(results)) is preliminary
    assert ("ПРЕДВАРИТЕЛЬН" in composed(results, "ru")) is preliminary
