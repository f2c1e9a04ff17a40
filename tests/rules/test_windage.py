"""1.4.6. At 5 m draught the box shows 500 m² at z = 7.5 m, and its underwater centre is at 2.5."""

from types import SimpleNamespace

import numpy as np
import pytest
import shapely

from booklet.rules.methods.windage import Sail, factor
from booklet.statics.hydrostatics import Waterline
from tests.ships import Box, rectangle

ICES = {"icing": "full"}


def area_and_moment(case):
    """About the baseline."""
    weather = case.weather
    return weather.windage_area, weather.windage_area * (weather.windage_lever + case.draught / 2)


def beyond_the_hull(case):
    area, moment = area_and_moment(case)
    side = 100 * (10 - case.draught)
    return area - side, moment - side * (10 + case.draught) / 2


def test_overlaps_count_once(tmp_path):
    windage = [
        {"id": "house", "outline": rectangle(0, 10, 8, 14)},
        {"id": "funnel", "outline": rectangle(5, 15, 10, 14)},
    ]
    assert beyond_the_hull(Box(tmp_path, windage=windage).case(5, 7)) == pytest.approx(
        (60, 60 * 12)
    )


def test_in_an_overlap_the_larger_factor_counts(tmp_path):
    windage = [
        {"id": "mast", "outline": rectangle(4, 5, 10, 24), "surface": "round"},
        {"id": "house", "outline": rectangle(0, 10, 10, 14)},
    ]
    found = beyond_the_hull(Box(tmp_path, windage=windage).case(5, 7))
    assert found == pytest.approx((40 + 6, 40 * 12 + 6 * 19))


@pytest.mark.parametrize(
    ("surface", "ratio", "clear", "iced"),
    [
        ("solid", None, 1, 1),
        ("round", None, 0.6, 0.6),
        ("netted-rails", None, 0.6, 1.2),
        ("rails", None, 0.2, 0.8),
        ("lattice", None, 0.5, 1),
        ("rigging", 3.5, 0.16, 0.305),
        ("rigging", 13.5, 0.59, 1),
        *zip(
            ["rigging"] * 12,
            range(3, 15),
            [0.14, 0.18, 0.23, 0.27, 0.31, 0.35, 0.4, 0.44, 0.48, 0.52, 0.57, 0.61],
            [0.27, 0.34, 0.44, 0.51, 0.59, 0.66, 0.76, 0.84, 0.91, 1, 1, 1],
            strict=True,
        ),
    ],
)
def test_factors_of_1_4_6_2(surface, ratio, clear, iced):
    part = SimpleNamespace(surface=surface, shroud_ratio=ratio)
    assert (factor(part, iced=False), factor(part, iced=True)) == pytest.approx((clear, iced))


@pytest.mark.parametrize(
    ("kind", "clear", "iced"),
    [
        ({"surface": "netted-rails"}, 0.6, 1.2),
        ({"surface": "rigging", "shroud_ratio": 4}, 0.18, 0.34),
    ],
)
def test_a_factor_applies_to_an_outline_and_to_an_area(tmp_path, kind, clear, iced):
    windage = [
        {"id": "drawn", "outline": rectangle(0, 30, 10, 12), **kind},
        {"id": "given", "area": 40, "x": 50, "z": 11, **kind},
    ]
    box = Box(tmp_path, windage=windage, ship=ICES)
    cases = box.cases(box.loaded(5, 7), box.loaded(5, 7, id="iced", iced=True))
    assert beyond_the_hull(cases["case"]) == pytest.approx((100 * clear, 1100 * clear), rel=1e-5)
    assert cases["iced"].weather.windage_area == pytest.approx(
        100 * iced + 100 * (10 - cases["iced"].draught)
    )


@pytest.mark.parametrize(
    ("icing", "iced", "of_area", "of_moment"),
    [("full", False, 0.05, 0.10), ("half", True, 0.075, 0.15), ("full", True, 0.10, 0.20)],
)
def test_the_allowance_is_fixed_at_the_least_draught(tmp_path, icing, iced, of_area, of_moment):
    box = Box(tmp_path, windage_allowance=True, ship={"icing": icing})
    cases = box.cases(
        box.loaded(2, 7, id="in dock", purpose="docking"),  # lighter, but not at sea
        box.loaded(3, 7, id="light", iced=iced),
        box.loaded(6, 7, id="deep", iced=iced),
    )
    for key in ("light", "deep"):
        assert beyond_the_hull(cases[key]) == pytest.approx((of_area * 700, of_moment * 700 * 6.5))


def test_the_allowance_is_a_share_of_the_continuous_surfaces_alone(tmp_path):
    windage = [
        {"id": "house", "outline": rectangle(0, 10, 10, 20)},
        {"id": "crane", "outline": rectangle(50, 60, 10, 20), "surface": "lattice"},
    ]
    case = Box(tmp_path, windage=windage, windage_allowance=True).case(5, 7)
    assert case.weather.windage_area == pytest.approx(600 * 1.05 + 50)


def test_deck_cargo_adds_to_its_own_case_alone(tmp_path):
    box = Box(tmp_path)
    laden = box.loaded(5, 7, id="laden")
    laden["items"][0]["outline"] = rectangle(20, 70, 9, 14)
    cases = box.cases(laden, box.loaded(5, 7))
    assert beyond_the_hull(cases["laden"]) == pytest.approx((200, 200 * 12))
    assert area_and_moment(cases["case"]) == pytest.approx((500, 3750))


def test_the_profile_is_cut_at_the_trimmed_waterline(tmp_path):
    case = Box(tmp_path).case(5, 6, lcg=47)
    under = 2.5 + case.trim**2 / (24 * 5)
    above = (1000 * 5 - 500 * under) / 500
    assert case.trim < -1.5
    assert (case.weather.windage_area, case.weather.windage_lever) == pytest.approx(
        (500, above - under)
    )


def test_deck_cargo_adds_to_an_approved_table_where_the_hull_does_not_hide_it():
    columns = "draught", "windage_area", "windage_centre_x", "windage_centre_z"
    table = dict(zip(columns, np.array([[4, 600, 50, 7], [6, 400, 50, 8]]).T, strict=True))
    file, waterline = SimpleNamespace(windage=(), windage_allowance=False), Waterline(5, 0, 50, 100)
    sail = Sail(file, shapely.box(0, 0, 100, 10), waterline, table)
    cargo = [SimpleNamespace(outline=rectangle(20, 70, 9, 14))]
    assert sail.lateral(waterline, cargo, iced=False).area == pytest.approx(500 + 200)
