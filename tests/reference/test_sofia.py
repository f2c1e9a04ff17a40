"""Against her approved figures. The close limits are what an independent calculation found on the
same mesh; the wider ones are the Register's tolerances for stability software."""

import pytest

from booklet.statics.spaces import Space
from booklet.vessel.loading import load
from tests.document.reading import composed
from tests.reference.ships import CASES, Sofia, table, write
from tests.ships import thin_tables

NEED_OPENINGS = {
    "area_30",
    "area_40",
    "area_30_40",
    "gz_max",
    "gz_max_angle",
    "flooding_angle",
    "weather",
}


@pytest.fixture(scope="module")
def sofia(reference, tmp_path_factory):
    return Sofia(reference, tmp_path_factory.mktemp("sofia"))


def worst(rows, key):
    return max(abs(row[key]) for row in rows)


def sampled(rows):
    """Every metre of draught, at three trims."""
    return [row for row in rows if row["trim"] in (0, -0.8, -2) and row["draught"] % 1 == 0.5]


def test_hydrostatics(sofia):
    rows = sampled(sofia.hydrostatics)
    assert len(rows) == 24
    assert worst(rows, "displacement") < 0.36
    assert worst(rows, "lcb") < 0.065
    assert worst(rows, "kb") < 0.004
    assert worst([row for row in rows if row["draught"] >= 5.5], "kmt") < 0.020
    shallow = [worst([r for r in rows if r["draught"] == d], "kmt") for d in (1.5, 2.5, 3.5, 4.5)]
    assert shallow == pytest.approx([0.070, 0.085, 0.048, 0.030], abs=0.001)


@pytest.mark.parametrize(
    ("key", "tolerance"),
    [("displacement", 2), ("mct", 2), ("lcb", 0.5), ("lcf", 0.5), ("kb", 0.05)],
)
def test_every_row_of_her_hydrostatics(sofia, key, tolerance):
    assert worst(sofia.hydrostatics, key) < tolerance


def test_kn(sofia):
    # Her rows under 2.5 m come from another calculation: they step away from the rest.
    rows = [row for row in sofia.kn if row["draught"] >= 2.5]
    assert worst(rows, "kn") < 0.05
    assert round(1000 * worst(sampled(rows), "kn")) <= 35


@pytest.mark.parametrize("case", CASES)
def test_draughts_and_gm(sofia, case):
    found = sofia.floating[case]
    assert abs(found["displacement"]) < 0.151
    assert abs(found["kg_corrected"]) < 0.0035
    assert max(abs(found[key]) for key in ("draught_aft", "draught_fore", "gm")) < 0.05
    assert abs(found["heel"]) < 1


@pytest.mark.parametrize(("case", "limit"), [("1", 16), ("3", 20), ("5", 34), ("7", 21)])
def test_gz(sofia, case, limit):
    assert len(sofia.gz[case]) >= 8
    assert 1000 * max(map(abs, sofia.gz[case].values())) < limit


@pytest.mark.parametrize("case", CASES)
def test_without_her_openings_she_is_not_passed(sofia, case):
    result = sofia.cases[case]
    assert {check.id for check in result.checks if check.passed is None} >= NEED_OPENINGS
    assert not any(check.passed is False for check in result.checks)
    assert (result.complies, result.flooding_angle) == (False, None)


@thin_tables()
def test_her_booklet_says_what_was_not_evaluated(sofia):
    text = composed(sofia.analysis.results())
    assert "NOT EVALUATED IN FULL" in text
    assert "The openings were not supplied" in text
    assert text.count("Some criteria were NOT EVALUATED") == len(CASES)
    assert "Stability meets the Rules" not in text


@pytest.mark.parametrize("code", ["205", "214", "225", "227"])
def test_her_tanks(sofia, tmp_path, code):
    mesh = sofia.source / "tanks" / f"tank-{code}.stl"
    tank = {"id": code, "content": "ballast", "density": 1.025, "y_positive": "starboard"}
    vessel = {
        "format": 1,
        "dimensions": {"lpp": 130, "breadth": 16, "depth": 12, "summer_draught": 8},
        "hull": {"box": [0, 130, -8, 8, -1, 12]},
        "tanks": [tank | {"mesh": mesh.name}],
    }
    full = Space(load(write(tmp_path, vessel, [mesh])).tanks[code], 1).filled(1)
    approved = next(row for row in table(sofia.source / "compartments.csv") if row["code"] == code)
    assert full.volume == pytest.approx(float(approved["volume_m3"]), rel=0.02)
    assert full.vcg == pytest.approx(float(approved["vcg_m"]), abs=0.05)
