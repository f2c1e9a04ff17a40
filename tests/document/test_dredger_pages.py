"""Two densities on her pages are not in Results, so they are held to those of the rules."""

import booklet
from booklet.rules.rs2018.dredger_hopper import LIQUID
from booklet.rules.rs2018.dredger_services import IN_GRAB
from tests.document.reading import composed
from tests.rules.crane_barge import LIFTING
from tests.rules.hopper_barge import barge
from tests.rules.test_dredger import OTHER, pontoon
from tests.ships import thin_tables


def printed(box, *cases):
    with thin_tables():
        return composed(booklet.analyse(booklet.load(box.write(*cases))))


def test_the_spoil_in_her_grab_is_as_heavy_as_the_rules_take_it(tmp_path):
    box = pontoon(tmp_path, OTHER | {"grab_volume": 10}, lifting=LIFTING)
    assert f"her grab counts as {10 * IN_GRAB:.2f} t on the hook" in printed(box)


def test_spoil_is_liquid_up_to_the_density_that_the_rules_take(tmp_path):
    assert f"Spoil of up to {LIQUID} t/m³ is a liquid" in printed(barge(tmp_path))
