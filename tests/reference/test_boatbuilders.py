"""Two boatbuilders' tables, which are neither layout of offsets."""

import pytest

from booklet.errors import InputError
from booklet.vessel.offsets import read_offsets


@pytest.mark.parametrize("name", ["Cartopper.csv", "ChesapeakBaySharpie.csv"])
def test_the_refusal_names_the_cause_and_the_cure(reference, name):
    with pytest.raises(InputError) as caught:
        read_offsets(reference / "files" / name, [])
    (problem,) = caught.value.problems
    assert "named lines in feet-inches-eighths" in problem.message
    assert "`x, y, z`" in problem.message
    assert "`units: in`" in problem.message
