"""What is refused in `timber`, and a ship that has no lines."""

import pytest
import yaml

import booklet
from booklet.analysis.pipeline import Analysis
from booklet.errors import InputError
from booklet.vessel.schema import Item
from tests.old_booklet import tabulated
from tests.rules.bounds import assert_bound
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
        (stack(top=4), "not above the deck"),
        (stack(bottom=11), "it stands on nothing"),
        (stack(bottom=1), "is under water"),
        ({"permeabilities": [0.4], "meets_load_line_rules": False}, "has no buoyancy"),
        ({"load_line": {"summer": 8.4, "winter": 8.5}}, "load_line.winter: 8.5 is not a little"),
        ({"load_line": {"summer": 8.4, "fresh": 8.3}}, "load_line.fresh: 8.3 is not a little"),
        (
            {"bridge": {"eye": [10, 9], "blind_distance": 200}},
            "not abaft her bow and above her deck",
        ),
    ],
)
def test_a_mistake_gets_one_message(tmp_path, keys, said):
    assert said in refusal(carrier(tmp_path, keys))


def two_stacks(fore=50, **keys):
    """The after one is the lower, and stands 1 m higher, on a hatch."""
    aft = {"id": "A", "extent": [25, fore], "top": 12, "breadth": 8}
    return {"stow": [aft, {**STACK, "extent": [50, 100]}], **keys}


def marks(summer=8, **others):
    return {"load_line": {"summer": summer, **others}}


@pytest.mark.parametrize(
    ("keys", "accepted", "refused", "said"),
    [
        (lambda x: stack(extent=[x, 60]), -0.04, -0.06, "she lies from x = 0 to 100 m"),
        (lambda x: stack(extent=[20, x]), 100.04, 100.06, "she lies from x = 0 to 100 m"),
        (lambda z: stack(top=z), 10.06, 10.04, "not above the deck"),
        (lambda z: stack(top=z), 30, 30.1, "give it in metres"),
        (lambda m: stack(extent=[70, 90], breadth=m), 1.01, 1, "too narrow"),
        (lambda m: stack(breadth=m), 20, 20.1, "more than the ship's"),
        (two_stacks, 50, 50.1, "overlaps the stack `A`"),
        (lambda z: two_stacks(least_top=z), 10.06, 10.04, "from 10 to 14 m"),
        (lambda z: two_stacks(least_top=z), 14, 14.01, "from 10 to 14 m"),
        (lambda m: {"flare_length": m}, 1.01, 1, "next to nothing"),
        (lambda m: {"flare_length": m}, 100, 100.1, "more than her length"),
        (lambda factor: {"stowage_factor": factor}, 0.8, 0.79, "give it in m³/t"),
        (lambda factor: {"stowage_factor": factor}, 6, 6.01, "give it in m³/t"),
        (lambda factor: {"greatest_stowage_factor": factor}, 2.32, 2.31, "`stowage_factor`, 2.32"),
        (lambda share: {"soaking": share}, "1%", "0.99%", "give per cent"),
        (lambda least: {"permeabilities": [least, 0.5]}, 0.25, 0.249, "no less than 0.25"),
        (lambda most: {"permeabilities": [0.5, most]}, 0.994, 0.996, "nothing floats"),
        (lambda other: {"permeabilities": [0.396, other]}, 0.406, 0.404, "keep one"),
        (marks, 8, 7.99, "give the moulded draught"),
        (marks, 9.19, 9.21, "give the moulded draught"),
        (lambda d: marks(tropical=d), 9.19, 9.21, "tropical: 9.21 is not a little more"),
        (lambda d: marks(winter=d), 6.81, 6.79, "winter: 6.79 is not a little less"),
    ],
)
def test_the_bounds_of_her_keys(tmp_path, keys, accepted, refused, said):
    hatch = {"id": "H", "kind": "hatch", "box": [20, 60, -5, 5, 9, 11]}

    def box(value):
        return carrier(tmp_path, keys(value), buoyant=[hatch])

    assert_bound(box, accepted, refused, said)


def test_with_no_lines_a_stack_may_reach_a_tenth_of_her_length_beyond_a_perpendicular(tmp_path):
    def box(fore):
        timber = {**stack(extent=[20, fore]), "meets_load_line_rules": False}
        return tabulated(tmp_path, only=["hydrostatics", "kn", "windage"], keys={"timber": timber})

    assert_bound(box, 110, 110.1, "she lies from x = -10 to 110 m")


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
    def box(top):
        return carrier(tmp_path, operating_limits={"deck_cargo_top": top})

    assert_bound(box, 14, 13.9, "deck_cargo_top")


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


@pytest.mark.parametrize(("breadth", "fits"), [(19.9901, True), (19.9899, False)])
def test_an_item_may_be_a_centimetre_short_of_the_stack(tmp_path, breadth, fits):
    service = carrier(tmp_path).analysis().rules.services["timber-25"]
    item = Item(
        name="Logs", mass=9, lcg=50, vcg=12, outline=rectangle(0, 100, 10, 14), breadth=breadth
    )
    assert (service.misfit([item]) is None) is fits


def test_stacks_at_two_levels_are_filled_from_the_lower(tmp_path):
    hatch = {"id": "H", "kind": "hatch", "box": [20, 60, -5, 5, 9, 11]}
    keys = two_stacks() | {"stow": [two_stacks()["stow"][0], {**STACK, "extent": [60, 100]}]}
    stow = carrier(tmp_path, keys, buoyant=[hatch]).analysis().rules.services["timber-25"].stow
    assert stow.top_of(40 * 20 * 0.5) == pytest.approx(10.5)
    assert stow.top == 14
    assert [item.mass for item in stow.items(12, 1800)] == pytest.approx([200, 1600])
    assert [max(z for _, z in item.outline) for item in stow.items(13, 1800)] == [12, 13]


def test_the_stow_that_a_case_must_have_ends_at_the_least_top(tmp_path):
    services = carrier(tmp_path, {"least_top": 12}).analysis().rules.services
    low = Item(name="Logs", mass=9, lcg=50, vcg=10.5, outline=rectangle(0, 100, 10, 11))
    assert "z from 10 to 12," in services["timber-25"].misfit([low])


def test_the_permeabilities_of_3_3_4(tmp_path):
    services = carrier(tmp_path).analysis().rules.services.values()
    assert [body.permeability for each in services for body in each.buoyant] == [0.25, 0.4, 0.6]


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
