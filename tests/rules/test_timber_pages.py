"""What the booklet prints for timber on deck."""

import pytest

from booklet.document.composition import compose
from booklet.document.kinds import timber
from tests.rules.timber_ship import carrier, laden
from tests.ships import tank, thin_tables


@pytest.fixture(scope="module")
@thin_tables()
def results(tmp_path_factory):
    """Unlike the example: under the rules of 2018, with no buoyancy, no ice and no eye."""
    keys = {"meets_load_line_rules": False, "greatest_stowage_factor": 2.5}
    tanks = [tank("DB", "ballast", [40, 60, -4, 4, 0, 1])]
    box = carrier(tmp_path_factory.mktemp("timber"), keys, summer=6, tanks=tanks)
    return box.analysis(laden(box, 6, 6, "timber-general")).results()


def test_the_stow_by_its_height(results):
    rows = {row.cells[0].value: row.cells[1:] for row in timber.levels(results).rows}
    assert (len(rows), min(rows), max(rows)) == (20, 10.2, 14)
    assert [cell.value for cell in rows[13]] == pytest.approx([6000, 50, 11.5, 6000 / 2.32, 2400])


def test_the_windage_of_the_stow(results):
    figures = timber.stow(results)
    assert (figures["area"].value, figures["centre"].value) == pytest.approx((400, 12))


def test_the_pages_of_a_stow_outside_the_load_line_rules(results):
    composed = compose(results, "en")
    assert {"3.3.1.5", "4.1.3.12"} <= set(composed.outline.answers)
    assert "It gives her no buoyancy" in composed.html
    assert "whatever the angle of the deck edge" not in composed.html
    assert "View from the bridge: not supplied" in composed.html
    assert "timber.bridge" in results.not_supplied
    assert [cell.value for row in timber.tanks(results).rows for cell in row.cells[1:]] == [8]
