"""What is refused in `timber`, and a ship that has no lines."""

import pytest
import yaml

import booklet
from booklet.analysis.pipeline import Analysis
from booklet.errors import InputError
from tests.rules.timber_ship import STACK, carrier, laden
from tests.ships import COASTER, Box, checks, rectangle


def refusal(box, *cases):
    with pytest.raises(InputError) as raised:
        box.analysis(*cases).verdict()
    (problem,) = raised.value.problems
    return str(problem)


def stack(**keys):
    return {"stow": [{**STACK, **keys}]}


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"stow": []}, "timber.stow: it is empty"),
        ({"meets_load_line_rules": None}, "meets_load_line_rules"),
        (stack(extent=[60, 20]), "give the after end first"),
        (stack(extent=[20, 402]), "she lies from x = 0 to 100 m"),
        (stack(extent=[-25, 25]), "she lies from x = 0 to 100 m"),
        (stack(top=10.01), "not above the deck"),
        (stack(breadth=0.9), "too narrow"),
        ({"flare_length": 0.16}, "next to nothing"),
        (stack(top=4), "not above the deck"),
        (stack(top=14000), "give it in metres"),
        (stack(bottom=11), "it stands on nothing"),
        (stack(bottom=1), "is under water"),
        (stack(breadth=21), "more than the ship's"),
        ({"stow": [STACK, {**STACK, "id": "T", "extent": [90, 95]}]}, "overlaps the stack `S`"),
        ({"least_top": 3}, "from 10 to 14 m"),
        ({"stowage_factor": 0.43}, "give it in m³/t"),
        ({"greatest_stowage_factor": 2}, "less than the `stowage_factor`, 2.32"),
        ({"soaking": "0.1%"}, "give per cent"),
        ({"permeabilities": [0.2]}, "no less than 0.25"),
        ({"permeabilities": [0.4, 0.401]}, "keep one"),
        ({"permeabilities": [0.4], "meets_load_line_rules": False}, "has no buoyancy"),
        ({"load_line": {"summer": 1.6}}, "give the moulded draught"),
        ({"load_line": {"summer": 8.4, "winter": 8.5}}, "load_line.winter: 8.5 is not a little"),
        ({"load_line": {"summer": 8.4, "fresh": 8.3}}, "load_line.fresh: 8.3 is not a little"),
        ({"flare_length": 240}, "more than her length"),
        (
            {"bridge": {"eye": [10, 9], "blind_distance": 200}},
            "not abaft her bow and above her deck",
        ),
    ],
)
def test_a_mistake_gets_one_message(tmp_path, keys, said):
    assert said in refusal(carrier(tmp_path, keys))


@pytest.mark.parametrize(
    ("top", "least_top", "said"),
    [(14, 10.5, "from 11 to 14 m"), (10.8, None, "none of it is over her open deck")],
)
def test_a_stack_on_a_hatch_begins_at_its_cover(tmp_path, top, least_top, said):
    hatch = {"id": "H", "kind": "hatch", "box": [20, 60, -5, 5, 9, 11]}
    keys = {**stack(extent=[25, 55], breadth=8, top=top), "least_top": least_top}
    assert said in refusal(carrier(tmp_path, keys, buoyant=[hatch]))


@pytest.mark.parametrize("regime", ["timber-25", "timber-general"])
def test_a_case_keeps_under_the_top_of_the_stow(tmp_path, regime):
    box = carrier(tmp_path)
    case = laden(box, 8, 7, regime, stow=(0, 100, 10, 14.1))
    assert "stands above the stack `S`" in refusal(box, case)


def test_a_timber_carrier_needs_the_section(tmp_path):
    assert "timber: missing" in refusal(Box(tmp_path, ship={"type": "timber-carrier"}))


def test_the_stow_keeps_under_her_limit_of_height(tmp_path):
    assert "deck_cargo_top" in refusal(carrier(tmp_path, operating_limits={"deck_cargo_top": 13}))


def test_other_deck_cargo_needs_the_type(tmp_path):
    item = {"id": "D", "mass": 9, "lcg": 50, "vcg": 11, "outline": rectangle(40, 60, 10, 12)}
    assert "add `dry-cargo`" in refusal(carrier(tmp_path, deck_cargo=[item]))


@pytest.mark.parametrize(
    "change",
    [
        {"outline": rectangle(0, 100, 10, 13.9)},
        {"outline": rectangle(0, 90, 10, 14)},
        {"breadth": 18},
    ],
)
def test_a_case_cannot_claim_buoyancy_that_is_not_on_board(tmp_path, change):
    box = carrier(tmp_path)
    case = laden(box, 8, 7)
    case["items"][0] |= change
    assert "needs the whole of the stack `S`" in refusal(box, case)


def test_a_case_with_timber_has_an_outline(tmp_path):
    box = carrier(tmp_path)
    assert "no item has an `outline`" in refusal(box, box.loaded(8, 7, regime="timber-general"))


def veteran(folder, **keys):
    """She is known only by her approved tables."""
    stow = [{"id": "S", "extent": [25, 60], "bottom": 9.2, "top": 10, "breadth": 10}]
    file = {
        "extends": str(COASTER.parent / "veteran"),
        "timber": {"stow": stow, "meets_load_line_rules": True, "flare_length": 18, **keys},
    }
    (folder / "vessel.yaml").write_text(yaml.safe_dump(file))
    return Analysis(booklet.load(folder))


def test_approved_tables_cannot_count_the_buoyancy(tmp_path):
    analysis = veteran(tmp_path)
    assert analysis.rules.services["timber"].buoyant == ()
    assert "buoyancy is not counted" in str(next(iter(analysis.rules.paged["timber"].readings())))
    (case,) = analysis.verdict(["timber-100"]).cases
    assert (case.regime, checks(case)["area_40"].limit) == ("timber", 0.08)
    with pytest.raises(InputError, match="approved tables do not give the levers"):
        veteran(tmp_path, permeabilities=[0.25]).verdict()


def test_the_booklet_says_that_tanks_without_a_shape_are_not_checked(tmp_path):
    readings = veteran(tmp_path).rules.paged["timber"].readings()
    assert any("(3.3.10)" in str(each) for each in readings)


def test_a_case_with_no_items_has_no_timber(tmp_path):
    case = {"id": "bare", "regime": "timber-25"}
    assert "no item has an `outline`" in refusal(carrier(tmp_path), case)
