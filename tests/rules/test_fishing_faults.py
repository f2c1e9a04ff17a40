"""What is refused in a fishing vessel's file. The box is 40 × 9 × 6 m, with a hold of 640 m³."""

import pytest

from booklet.errors import InputError
from booklet.vessel.common_keys import Item
from tests.rules.test_fishing_grounds import DERRICK, chapter, fishing, opening


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"open_hatches": ["FN"]}, "there is no opening `FN`"),
        ({"open_hatches": ["FH", "FH"]}, "listed twice"),
        ({"open_hatches": ["V"]}, "open on passage too"),
        ({"catch": {"mass": 322, "stowage_factor": 2}}, "644.0 m³, and its holds have 640.0 m³"),
        ({"catch": {"mass": 50, "stowage_factor": 1.5, "holds": ["H2"]}}, "there is no hold `H2`"),
        ({"catch": {"mass": 50, "stowage_factor": 1.5, "holds": []}}, "names no hold"),
        ({"nets": [{"id": "n", "mass": -1, "lcg": 5, "vcg": 7}]}, "cannot be a deduction"),
        ({"nets": [{"id": "n", "mass": 1, "lcg": 15, "vcg": 4, "hold": "H"}]}, "lies on deck"),
        ({"derrick": {"load": 2, "x": 9, "height": 5, "outreach": 5}}, "from the baseline"),
        ({"derrick": DERRICK | {"load": 5000}}, "give it in tonnes"),
        ({"derrick": DERRICK | {"height": 12000}}, "give metres"),
        ({"derrick": DERRICK | {"outreach": 6000}}, "give metres"),
        ({"derrick": DERRICK | {"x": -25}}, "give metres"),
        ({"catch": {"mass": 50, "stowage_factor": 0.849}}, "not the density"),
        ({"nets": [{"id": "n", "mass": 1, "lcg": 15, "vcg": 0.5}]}, "not above her deck, at 6 m"),
        ({"nets": [{"id": "n", "mass": 5000, "lcg": 15, "vcg": 7}]}, "give it in tonnes"),
    ],
)
def test_mistakes(tmp_path, keys, said):
    with pytest.raises(InputError) as refusal:
        fishing(tmp_path, 25, opening(60, "V"), fishing=keys).cases()
    (problem,) = refusal.value.problems
    assert said in problem.message


@pytest.mark.parametrize(("mass", "factor"), [(321.5, 2), (50, 0.85)])
def test_a_catch_may_be_rounded_up_or_as_dense_as_brine(tmp_path, mass, factor):
    box = fishing(tmp_path, 25, fishing={"catch": {"mass": mass, "stowage_factor": factor}})
    assert box.analysis().rules


@pytest.mark.parametrize(
    ("case", "generated", "refused"),
    [
        ({"id": "own", "regime": "grounds"}, True, True),
        ({"id": "own", "regime": "plain"}, True, False),
        ({"id": "grounds-25", "regime": "grounds"}, False, True),
        ({"id": "grounds-25", "regime": "grounds"}, True, False),
        ({"id": "grounds-25-ice", "regime": "grounds"}, False, False),
    ],
)
def test_a_case_on_the_grounds_lists_its_items_unless_it_inherits_them(
    tmp_path, case, generated, refused
):
    box = fishing(tmp_path, 25, fishing={"derrick": DERRICK}, standard_cases=generated)
    faults = chapter(box, case).faults()
    assert ["list that in `items`" in message for _, message in faults] == [True] * refused


HOOK = {"id": "hook", "mass": 5, "lcg": 20, "tcg": 6, "vcg": 12}


@pytest.mark.parametrize("short", [{"mass": 4.9}, {"tcg": 5.9}, {"vcg": 11.9}, None])
def test_a_case_on_the_grounds_must_have_the_full_load_at_the_derricks_head(tmp_path, short):
    box, case = fishing(tmp_path, 25, fishing={"derrick": DERRICK}), {"id": "own"}
    assert box.cases(case | {"regime": "grounds", "items": [HOOK]})["own"].heel > 0
    with pytest.raises(InputError, match="derrick"):
        box.cases(case | {"regime": "grounds"} | ({"items": [HOOK | short]} if short else {}))


@pytest.mark.parametrize(("vcg", "fits"), [(11.99505, True), (11.99495, False)])
def test_its_height_may_be_rounded_to_the_centimetre(tmp_path, vcg, fits):
    grounds = chapter(fishing(tmp_path, 25, fishing={"derrick": DERRICK})).grounds
    assert (grounds.misfit([Item(**HOOK | {"vcg": vcg})]) is None) is fits


@pytest.mark.parametrize(
    ("key", "regime", "said"),
    [("full-catch-10", "grounds", "on passage"), ("grounds-25", "plain", "on the grounds")],
)
def test_a_case_of_the_rules_keeps_its_regime(tmp_path, key, regime, said):
    with pytest.raises(InputError, match=f"case {said}"):
        fishing(tmp_path, 25).case(3, 3, id=key, regime=regime)
