import json

import pytest
from pypdf import PdfReader

from booklet.results import from_json
from tests.damage.barge import compartment, middle
from tests.document.reading import composed, flat
from tests.ships import Box, tank

HOLD = [40, 60, -7, 7, 1, 10]


@pytest.fixture
def vessel(tmp_path):
    """She survives her hold, with a wing too; and never the long compartment."""
    box = Box(
        tmp_path,
        summer=4.2,
        document={"id": "B-1"},
        compartments=[{"id": "C", "name": "<b>$Hold", "box": HOLD}, compartment("X", (60, 100))],
        holds=[{"id": "H", "box": HOLD}],
        tanks=[
            tank("WS", "ballast", [40, 60, 7, 10, 0, 10], 1.025),
            tank("DP", "ballast", [42, 58, -6, -3, 0, 1], 1.025),
        ],
        damage={"cargo": "cement"},
    )
    case = box.loaded(4, 6)
    case["items"][0]["hold"] = "H"
    return box.write(case)


def test_one_flooding_as_json(run, tmp_path):
    box = Box(tmp_path, compartments=[compartment("A", (40, 50)), compartment("B", (50, 60))])
    path = box.write(box.loaded(4, 7))
    for flood in (["--flood", "A", "--flood", "B"], ["--flood", "A", "B"]):
        result = run("damage", path, "--case", "case", *flood, "--json")
        found, (draught, gm) = json.loads(result.stdout), middle(4, 7, 0.98 * 20)
        assert (result.exit_code, found["survives"], found["heel"]) == (0, True, 0)
        assert [found[key] for key in ("draught_aft", "draught_fore", "gm")] == pytest.approx(
            [draught, draught, gm]
        )
        assert found["gz"][0] == {"heel": 0, "gz": pytest.approx(0, abs=1e-9)}
        assert all(check["passed"] for check in found["checks"])


def test_a_loss_is_a_result_in_words(run, vessel):
    result = run("damage", vessel, "--case", "case", "--flood", "X")
    assert result.exit_code == 1
    assert "She plunges" in result.stdout


def test_the_table_of_every_flooding(run, vessel, monkeypatch):
    monkeypatch.setattr("booklet.workers.MOST", 1)
    result = run("damage", vessel, "--case", "case")
    lines = [line.split("  ")[0] for line in result.stdout.splitlines()[3:9]]
    assert (result.exit_code, lines) == (1, ["C", "C + WS", "X", "C + X", "C + X + WS", ""])
    assert "3 of 5 floodings" in result.stdout


@pytest.mark.parametrize(
    ("arguments", "cure"),
    [
        (["damage", "--case", "case", "--flood", "CC"], "`C`"),
        (["damage", "--case", "case", "--flood", "H"], "name its compartment, `C`"),
        (["damage", "--case", "cas", "--flood", "C"], "Did you mean `case`"),
        (["build", "--case", "case"], "--document damage"),
        (["build", "--document", "damage", "--case", "cas"], "Did you mean `case`"),
        (["build", "--document", "damage", "--since", "old.pdf"], "compares booklets"),
    ],
)
def test_bad_arguments(run, vessel, arguments, cure):
    result = run(arguments[0], vessel, *arguments[1:])
    assert (result.exit_code, result.stdout) == (2, "")
    assert cure in result.stderr


def test_the_document(run, vessel, monkeypatch):
    monkeypatch.setattr("booklet.workers.MOST", 1)
    out = vessel.parent / "out"
    options = "--document", "damage", "--case", "case", "--lang", "ru"
    result = run("build", vessel, *options, "-o", out)
    assert result.exit_code == 0
    assert sorted(each.name for each in out.iterdir()) == [
        "damage.json",
        "damage.pdf",
        "damage.xlsx",
    ]
    *pages, board = PdfReader(out / "damage.pdf").pages
    size = [float(each) * 25.4 / 72 for each in (board.mediabox.width, board.mediabox.height)]
    assert size == pytest.approx([1260, 800], abs=0.01)
    assert {round(float(page.mediabox.width)) for page in pages} == {595}
    drawn = flat(board.extract_text())
    assert all(each in drawn for each in ("Оперативный планшет", "B-1-D", "ПРОЕКТ", "8200"))
    refused = run("diff", out / "damage.json", vessel)
    assert (refused.exit_code, "on damage stability" in refused.stderr) == (2, True)

    results = from_json((out / "damage.json").read_bytes())
    text, example = composed(results), results.damage.example
    assert "does not replace it" in text
    assert "meet the criteria if these flood: X; C + X" in text
    assert "C <b>$Hold" in text
    assert "?" not in text + composed(results, "ru")
    direct = results.floodings[0].floodings[1]
    assert (example.compartments, example.tanks, example.righting.factor.tank) == (
        ("C",),
        ("WS",),
        "DP",
    )
    assert example.heel == pytest.approx(direct.heel, abs=0.3)
    # The graph allows for the wing having been full, which lists her more.
    assert example.reserves[1] == pytest.approx(4.33 - example.least_gm[1])
    assert 0 < example.reserves[1] < direct.stability_reserve
