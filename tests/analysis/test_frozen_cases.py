"""What `booklet cases` prints, pasted back into the file, gives the same booklet."""

import shutil

import pytest
import yaml

import booklet
from booklet.analysis.pipeline import Analysis
from booklet.cli.freezing import as_yaml
from tests.ships import COASTER


def figures(case):
    own = case.displacement, case.lcg, case.kg_corrected, case.trim, case.heel, case.flooding_angle
    return [*own, *(check.value for check in case.checks), *(point.gz for point in case.gz)]


def verdicts(case):
    return case.name, case.purpose, case.iced, [(check.id, check.passed) for check in case.checks]


@pytest.fixture(scope="module")
def original():
    analysis = Analysis(booklet.load(COASTER))
    return analysis.verdict(), yaml.safe_load(as_yaml(analysis.generated_cases()))["cases"]


@pytest.mark.parametrize("standard_cases", [True, False])
def test_frozen_cases_give_the_same_results(tmp_path, original, standard_cases):
    before, frozen = original
    path = shutil.copytree(COASTER, tmp_path / "coaster") / "vessel.yaml"
    file = yaml.safe_load(path.read_text("utf-8"))
    file |= {"cases": frozen + file["cases"], "standard_cases": standard_cases}
    path.write_text(yaml.safe_dump(file, allow_unicode=True), "utf-8")
    after = Analysis(booklet.load(path)).verdict()

    assert after.complies
    assert any(case["iced"] for case in frozen)
    assert [case.id for case in after.cases] == [case.id for case in before.cases]
    for new, old in zip(after.cases, before.cases, strict=True):
        assert verdicts(new) == verdicts(old)
        assert figures(new) == pytest.approx(figures(old), abs=1e-6)
        assert new.kg_max == pytest.approx(old.kg_max, abs=2e-6)
