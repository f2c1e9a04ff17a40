"""2.1.5, and A 2.3 of the IS Code: the factors of the roll. The tables are typed from the rules."""

import math
from itertools import pairwise
from types import SimpleNamespace

import pytest

from booklet.rules import rs2018
from booklet.rules.imo2008 import weather as code
from booklet.rules.rs2018 import rolling
from tests.ships import Box


def box(width=2.6, block=1, period=4, keels=0, height=1, restricted=False):
    """100 m long at a draught of 4 m, with this B/d, Cb, T, Ak/(L·B) in per cent, and KG/d."""
    breadth, c = 4 * width, 0.373 + 0.023 * width - 0.043
    hull = SimpleNamespace(bilge="round", keel_area=keels * breadth)
    file = SimpleNamespace(hull=hull, ship=SimpleNamespace(ice_class=None))
    loading = SimpleNamespace(
        ship=SimpleNamespace(dimensions=SimpleNamespace(breadth=breadth), file=file),
        upright=SimpleNamespace(draught=4, volume=block * 100 * breadth * 4),
        waterline_length=100,
        restricted=restricted,
        results={},
    )
    return SimpleNamespace(
        ship=loading.ship,
        upright=loading.upright,
        loading=loading,
        kg_corrected=4 * height,
        gm=(2 * c * breadth / period) ** 2,
        results={},
    )


@pytest.mark.parametrize(
    ("factor", "printed"),
    [
        (
            lambda at: rolling.roll(box(width=at)).x1,
            "1 1; 2.4 1; 2.6 .96; 2.7 .945; 2.8 .93; 3 .9; 3.2 .86; 3.4 .82; 3.5 .8; 3.6 .79; "
            "4 .78; 4.5 .76; 5 .72; 5.5 .68; 6 .64; 6.5 .62; 9 .62",
        ),
        (
            lambda at: code.roll(box(width=at)).x1,
            "2 1; 2.4 1; 2.5 .98; 2.6 .96; 2.7 .95; 2.8 .93; 2.9 .91; 3 .9; 3.1 .88; 3.2 .86; "
            "3.3 .84; 3.4 .82; 3.5 .8; 6.5 .8",
        ),
        (
            lambda at: rolling.roll(box(block=at)).x2,
            ".3 .75; .45 .75; .5 .82; .55 .89; .6 .95; .65 .97; .7 1; 1 1",
        ),
        (
            lambda at: rolling.roll(box(period=at)).s,
            "2 .1; 5 .1; 6 .1; 7 .098; 8 .093; 10 .079; 12 .065; 14 .053; 16 .044; 18 .038; "
            "20 .035; inf .035",
        ),
        (
            lambda at: rolling.roll(box(period=at, restricted=True)).s,
            "2 .1; 5 .1; 6 .093; 7 .083; 8 .073; 10 .053; 12 .04; 14 .035; 16 .035; 18 .035; "
            "20 .035; inf .035",
        ),
        (
            lambda at: rolling.roll(box(keels=at)).k,
            "0 1; 1 .98; 1.5 .95; 2 .88; 2.5 .79; 3 .74; 3.5 .72; 4 .7; 6 .7",
        ),
    ],
    ids=["X1", "X1 of the Code", "X2", "S unrestricted", "S restricted", "k"],
)
def test_each_table_at_its_rows_and_between_them(factor, printed):
    rows = [tuple(map(float, pair.split())) for pair in printed.split(";")]
    between = [((a + b) / 2, (first + second) / 2) for (a, first), (b, second) in pairwise(rows)]
    for argument, value in rows + between:
        assert factor(argument) == pytest.approx(value), argument


@pytest.mark.parametrize(
    ("book", "keys", "note"),
    [
        (rolling, {"height": 0.7}, "KG/d = 0.70, outside its range of 0.7 to 1.5 (2.1.5.6)"),
        (rolling, {"height": 0.701}, None),
        (rolling, {"height": 1.499}, None),
        (rolling, {"height": 1.5}, "KG/d = 1.50, outside its range of 0.7 to 1.5 (2.1.5.6)"),
        (rolling, {"width": 6.5}, None),
        (rolling, {"width": 6.51}, "B/d = 6.51, over its limit of 6.5 (2.1.5.6)"),
        (rolling, {"period": 19.99}, None),
        (rolling, {"period": 20.01}, "T over its limit of 20 s (2.1.5.6)"),
        (code, {"width": 3.49}, None),
        (code, {"width": 3.51}, "B/d = 3.51, over its limit of 3.5 (A 2.3)"),
    ],
)
def test_outside_the_range_of_the_formula_there_is_a_note(book, keys, note):
    assert [note in str(each) for each in book.roll(box(**keys)).notes] == [True] * bool(note)


def test_r_is_at_most_one_by_the_program_and_by_hand(tmp_path):
    by_hand = rs2018.BOOK.wind(Box(tmp_path).analysis().ship)
    assert (rolling.roll(box(height=1.5)).r, by_hand.greatest_r) == (1, 1)


def test_no_g_between_two_has_more_roll_than_the_greater_r_with_the_greater_s():
    lower, higher = box(period=4, height=0.8), box(period=12, height=1.5)
    assert rolling.greatest_roll(lower, higher) == round(109 * 0.96 * math.sqrt(1 * 0.1))
    assert code.greatest_roll(lower, higher) == pytest.approx(109 * 0.96 * math.sqrt(1.03 * 0.1))


@pytest.mark.parametrize(("degrees", "rounded"), [(0.5, 1), (2.5, 3), (2.499, 2), (20.5, 21)])
def test_halves_are_rounded_up(degrees, rounded):
    assert rolling.whole(degrees) == rounded
