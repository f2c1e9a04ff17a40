"""3.3.7."""

import pytest

from tests.rules.surveys import report_of
from tests.rules.timber_ship import STACK, carrier, laden, result

# L = 100 m, a freeboard of 1600 mm and 24 m of flare: 30 · 1.6792875 · 1.2 · 1.5.
W = 0.090681525  # t/m²
KEYS = {"flare_length": 24, "load_line": {"summer": 8.4}, "stow": [{**STACK, "extent": [20, 80]}]}
STOW = (20, 80, 10, 14)


def iced(folder, icing="full", keys=(), **others):
    return carrier(folder, {**KEYS, **dict(keys)}, {"icing": icing}, **others)


def ice(box, **keys):
    case = result(box, 8, 7, stow=STOW, iced=True, **keys)
    return [(i.mass, i.lcg, i.tcg, i.vcg) for i in case.loads if i.kind == "ice"]


@pytest.mark.parametrize(
    ("pattern", "area", "x", "y"),
    [
        (None, 1200, 50, 0),
        ("starboard", 600, 50, 5),
        ("port", 600, 50, -5),
        ("forward", 400, 70, 0),
    ],
)
def test_the_patterns(tmp_path, pattern, area, x, y):
    decks, sides, top = ice(iced(tmp_path), **({"ice_pattern": pattern} if pattern else {}))
    assert top == pytest.approx((area * W, x, y, 14))
    assert decks == pytest.approx((800 * 0.03, 50, 0, 10))
    assert sides[0] == pytest.approx((200 + 240) * 0.015)


def test_half_the_allowance_does_not_halve_the_formula(tmp_path):
    decks, _, top = ice(iced(tmp_path, "half"))
    assert (decks[0], top[0]) == pytest.approx((800 * 0.015, 1200 * W))


def test_the_general_regime_has_the_summer_freeboard(tmp_path):
    assert ice(iced(tmp_path), regime="timber-general")[2][0] == pytest.approx(1200 * W * 1.6 / 2)


def test_a_ship_with_no_flare_still_has_the_ice_of_her_decks(tmp_path):
    assert ice(iced(tmp_path, keys={"flare_length": None}))[2][0] == pytest.approx(1200 * 0.03)


def test_the_flare_is_measured_half_a_metre_below_the_deck(tmp_path):
    """Her stem rakes 2 m in each metre of height, so it is at x = 99 there."""
    rows = "x,y,z\n0,10,0\n0,10,10\n75,10,0\n75,10,10\n80,0,0\n80,8,10\n100,0,10\n"
    (tmp_path / "hull.csv").write_text(rows)
    hull = {"box": None, "offsets": "hull.csv", "fair": False}
    box = iced(tmp_path, keys={"flare_length": None}, hull=hull)
    assert box.analysis().rules.services["timber-25"].icing.flare_length == pytest.approx(
        24, abs=0.01
    )


@pytest.mark.parametrize("y", [9, -9])
def test_the_iced_table_is_safe_for_every_pattern(tmp_path, y):
    """With an opening on one side only, ice on that side is the worst."""
    box = iced(tmp_path, rules="rs-2024", openings=[{"id": "V", "at": [50, y, 13]}])
    cases = [
        laden(box, 8, 7.2, stow=STOW, iced=True, id=each or "whole", ice_pattern=each)
        for each in (None, "starboard", "port", "forward")
    ]
    analysis = box.analysis(*({k: v for k, v in each.items() if v} for each in cases))
    spare = {}
    for case in analysis.verdict().cases:
        (row,) = analysis.limits([case.displacement], case.trim, "timber-25-ice")
        spare[case.id] = case.kg_max - row.kg_max
    assert spare.pop("starboard" if y > 0 else "port") == pytest.approx(0, abs=0.002)
    assert min(spare.values()) > 0.02


@pytest.mark.parametrize(("given_iced", "asked"), [(True, 1), (False, 0)])
def test_one_pattern_does_not_stand_for_the_others(tmp_path, given_iced, asked):
    box = iced(tmp_path)
    verdict = box.analysis(laden(box, 8, 7, stow=STOW, iced=given_iced)).verdict()
    assert sum("(3.3.7)" in str(each) for each in verdict.not_evaluated) == asked
    assert len(verdict.cases) == (1 if given_iced else 5)


def test_her_pages_give_the_ice_the_soaking_and_the_worst_view(tmp_path):
    box = iced(tmp_path, keys={"bridge": {"eye": [0, 24], "blind_distance": 200}})
    cases = (laden(box, d, 7, stow=STOW, id=f"at-{d}", iced=True) for d in (8, 6, 7))
    report = report_of(box.analysis(*cases), "timber")
    assert (report.ice.load, report.soaking) == pytest.approx((1000 * W, 10))
    assert report.sight_case == "at-6"
    assert [level.top for level in report.levels[:2]] == [10.2, 10.4]
