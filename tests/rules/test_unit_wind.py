"""Section 2 of the rules for units, against figures worked by hand."""

import math
from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import booklet
from booklet.document.kinds import unit_weather as pages
from booklet.rules.condition import Loading
from booklet.rules.modu2022 import mooring, wind_faults, wind_report
from booklet.rules.modu2022.icing import ice_and_snow
from booklet.rules.modu2022.weather import Exposed, weather_of
from booklet.rules.modu2022.wind import ANGLES, UPRIGHT, afloat, heeling
from booklet.rules.modu2022.wind_areas import above_water
from booklet.rules.modu2022.wind_rose import oblique
from booklet.rules.modu2022.wind_speeds import height_coefficient
from booklet.rules.ship import Ship
from booklet.statics.weights import Weight
from booklet.text import phrase
from booklet.vessel.schema import Item
from tests.turning import turned_file

Q = 0.5 * 1.222 * 36**2 / 1000  # kPa
PONTOON = {"box": [0, 40, -15, 15, 0, 10]}
SQUARE = {"box": [0, 30, -15, 15, 0, 10]}
ROUND = {"cylinder": {"start": [15, 0, 0], "end": [15, 0, 10], "diameter": 30}}
HOUSE = {"id": "house", "surface": "deckhouse", "box": [15, 25, -5, 5, 10, 22]}
DERRICK = {"id": "derrick", "surface": "derrick", "box": [16, 24, -4, 4, 22, 52]}
CURVE = {"angles": [0, 20], "lift": [0, 2.0], "moment": [0, 0.4]}
HOLDING = {"current": 0, "drifting_ice": 0}


def column(x, y):
    tube = {"start": [x, y, 0], "end": [x, y, 14], "diameter": 8}
    return {"id": f"column{x}{y}", "role": "column", "cylinder": tube}


COLUMNS = {
    "shapes": [
        *(column(x, y) for x in (4, 36) for y in (-16, 16)),
        {"id": "deck", "role": "deck", "box": [0, 40, -20, 20, 14, 18]},
    ]
}


def file_of(hull=PONTOON, kind="floating-platform", icing="none", **weather):
    return {
        "format": 1,
        "rules": "rs-modu-2022",
        "ship": {"type": kind, "icing": icing},
        "dimensions": {"lpp": 40, "breadth": 30, "depth": 10, "summer_draught": 4}
        | ({"breadth": 40, "depth": 18} if hull is COLUMNS else {})
        | ({"lpp": 30} if hull in (SQUARE, ROUND) else {}),
        "hull": hull,
        "unit_weather": weather,
    }


@pytest.fixture
def unit(tmp_path):
    def made(*shapes, file=None, **keys):
        (tmp_path / "vessel.yaml").write_text(yaml.safe_dump(file or file_of(*shapes, **keys)))
        return Ship(booklet.load(tmp_path))

    return made


def floating(ship, draught=4.0, mode="operating", iced=False, lowered=0.0):
    (upright,) = ship.form.at_draughts([draught], 0.0)
    weight = Weight(upright.displacement, (upright.lcb, 0.0, 5.0))
    service = Exposed(mode, phrase("m"), weather=weather_of(ship), mode=mode, legs_lowered=lowered)
    return Loading(ship, None, weight, upright, ice=weight if iced else None, service=service)


def growth(height, speed=36):
    return (1 + 2.5 * math.log(max(height, 10) / 10) * math.sqrt(0.00071 + 0.000071 * speed)) ** 2


def allowed(force, moment, depth, draught=4, shares=(1.02, 1.05)):
    """With the small parts: about the baseline, and from there to this depth under water."""
    return shares[1] * (moment + force * draught) - shares[0] * force * (draught - depth)


def at(wind, angle):
    return wind.moments[list(ANGLES).index(angle)]


# Table 2.4.3.3-1, in thousandths, from 10 m to 250 m.
TABLE = {
    25.8: "1000 1182 1296 1379 1446 1502 1550 1592 1630 1664 1695 1723 1750 1775 1798 1820 1840 "
    "1860 1879 1896 1913 1929 1945 1960 1974",
    36.0: "1000 1208 1339 1435 1513 1578 1633 1682 1726 1766 1802 1836 1867 1896 1924 1949 1973 "
    "1996 2018 2039 2059 2078 2097 2114 2131",
    51.5: "1000 1242 1396 1510 1602 1680 1746 1805 1858 1905 1949 1990 2027 2062 2095 2126 2155 "
    "2183 2209 2235 2259 2282 2304 2326 2346",
}


@pytest.mark.parametrize("speed", TABLE)
def test_the_height_coefficients_are_those_of_the_table(speed):
    printed = [int(each) / 1000 for each in TABLE[speed].split()]
    assert height_coefficient(range(10, 251, 10), speed) == pytest.approx(printed, abs=0.003)
    assert height_coefficient([-1, 0, 5], speed).tolist() == [1, 1, 1]


def test_a_pontoon_with_a_house_and_a_derrick_by_hand(unit):
    rows = [  # area, C_S, height above the water
        (40 * 6, 1.1, 3),
        (10 * 12, 1.2, 12),
        (8 * 15 * 0.45, 1.7, 25.5),
        (8 * 15 * 0.45, 1.7, 40.5),
        (20, 1.5, 16),
    ]
    force = Q * sum(area * shape * growth(height) for area, shape, height in rows)
    moment = Q * sum(area * shape * growth(height) * height for area, shape, height in rows)
    crane = {"id": "crane", "surface": "beams", "area": 20, "at": [5, 0, 20]}
    wind = heeling(floating(unit(members=[HOUSE, DERRICK, crane])), 90)
    assert wind.moment == pytest.approx(allowed(force, moment, 2))
    assert (wind.force, wind.area) == pytest.approx((1.02 * force, 1.02 * force / Q))
    assert wind.curve.at(0) == pytest.approx(wind.moment / (9.81 * 1.025 * 40 * 30 * 4))
    assert wind.missing is None


def test_inclined_she_shows_what_emerges(unit):
    """At 10° her windward side rises by 15·tan 10°, and her bottom stays under water."""
    cos, tan = math.cos(math.radians(10)), math.tan(math.radians(10))
    dry, wet = (6 + 15 * tan) * cos, (4 + 15 * tan) * cos
    force = Q * 1.1 * 40 * dry
    wind = heeling(floating(unit()), 90)
    assert at(wind, 10) == pytest.approx(allowed(force, force * dry / 2, wet / 2))
    assert wind.curve.at(-10) == pytest.approx(wind.curve.at(10))


def test_the_underside_of_a_deck_counts(unit):
    hidden = {body["id"]: {"exposed": False} for body in COLUMNS["shapes"][:4]}
    ship = unit(COLUMNS, bodies=hidden)
    area = afloat(floating(ship)).seen(90.0)[1].area[list(ANGLES).index(10)].sum()
    assert area == pytest.approx(40 * (4 * math.cos(0.1745329) + 40 * math.sin(0.1745329)))


def test_a_column_is_shielded_only_in_line(unit):
    loading = floating(unit(COLUMNS, lift={"curves": [CURVE]}))
    shielded = math.exp(-0.002 + 1.033 / 4 - 20.4 / 16)
    deck = 1.1 * 4 * 40 * growth(12)
    # The polygon that stands for a cylinder is up to 0.6 % wider.
    expected = 1.02 * (deck + 0.7 * 80 * (2 + 2 * shielded))
    assert heeling(loading, 90).area == pytest.approx(expected, rel=0.003)
    across = math.cos(math.radians(22.5)) + math.sin(math.radians(22.5))
    assert heeling(loading, 22.5).area == pytest.approx(1.02 * (deck * across + 224), rel=0.003)


def test_a_house_shields_only_what_it_covers(unit):
    low = HOUSE | {"box": [2, 8, -5, 5, 10, 14]}
    tall = HOUSE | {"id": "tall", "box": [26, 32, -5, 5, 10, 18]}
    loading = floating(unit(members=[low, tall]))
    behind = 40 + 40 * 24 / (12 * 4)
    assert heeling(loading, 0).area == pytest.approx(1.02 * (1.1 * 180 + 1.2 * (40 + behind)))
    assert heeling(loading, 180).area == pytest.approx(1.02 * (1.1 * 180 + 1.2 * (80 + 20)))


@pytest.mark.parametrize(("diameter", "shape"), [(0.1, 1.2), (0.2, 0.7), (0.125, 0.9626)])
def test_a_thin_cylinder_has_more_drag(unit, diameter, shape):
    tube = {"start": [5, 0, 10], "end": [5, 0, 14], "diameter": diameter}
    ship = unit(members=[{"id": "mast", "surface": "cylinder", "cylinder": tube}])
    assert afloat(floating(ship)).windage.parts[1].coefficient(36) == pytest.approx(shape, abs=1e-3)


def test_a_lowered_leg_leaves_the_wind_and_meets_the_water(unit):
    leg = {"id": "leg", "surface": "three-sided-leg", "box": [18, 22, -2, 2, 0, 24]}
    ship, lattice = unit(members=[leg]), 4 * 0.3 * 1.5
    raised, lowered = (heeling(floating(ship, lowered=each), 90) for each in (0, 10))
    assert raised.area == pytest.approx(1.02 * (264 + 14 * lattice * growth(13)))
    assert lowered.area == pytest.approx(1.02 * (264 + 4 * lattice))
    assert lowered.drift_depth == pytest.approx((176 * 2 + 10 * lattice * 9) / (176 + 10 * lattice))


def test_turning_the_model_turns_the_wind(unit):
    house = HOUSE | {"box": [2, 12, 4, 14, 18, 26]}
    file = file_of(COLUMNS, members=[house], lift={"curves": [CURVE]})
    own, turned = floating(unit(file=file)), floating(unit(file=turned_file(file, 30, (20, 0))))
    for azimuth in (0, 50, 200):
        expected = heeling(own, azimuth).moments
        assert heeling(turned, azimuth + 30).moments == pytest.approx(expected, rel=1e-4)
    assert not own.service.weather.symmetric
    assert weather_of(unit(members=[HOUSE, DERRICK])).symmetric


@settings(max_examples=40, derandomize=True, deadline=None)
@given(st.lists(st.floats(-10, 10).map(lambda each: round(each, 2)), min_size=3, max_size=3))
def test_the_dry_and_the_wet_part_of_a_triangle_make_the_whole(heights):
    corners = np.array(heights)[:, None] + 0.001
    (dry, raised), (wet, sunk) = above_water(corners), above_water(-corners)
    assert (dry + wet, raised - sunk) == pytest.approx((1, corners.mean()))


def test_the_rose_has_the_maxima_of_its_appendix():
    angles = np.linspace(0, 90, 901)
    forces = [float(oblique(np.array(100.0), np.array(150.0), each)) for each in angles]
    shift = 0.66 * math.sqrt(50 / 250)
    assert max(forces) == pytest.approx(125 + 25 / math.sin(2 * shift), rel=1e-5)  # (3.3)
    assert angles[np.argmax(forces)] == pytest.approx(45 + math.degrees(shift), abs=0.1)
    assert (forces[0], forces[-1]) == pytest.approx((100, 150))
    assert oblique(np.array(100.0), np.array(104.0), 45) == pytest.approx(1.25 * 102)  # (3.4)


def test_the_rose_takes_the_place_of_projection(unit):
    projected, rose = (
        floating(unit(SQUARE, oblique_wind=each)) for each in ("projected", "appendix-3")
    )
    abeam = heeling(projected, 90).moment
    assert heeling(projected, 135).moment == pytest.approx(abeam * math.sqrt(2))
    assert heeling(rose, 135).moment == pytest.approx(abeam * 1.25)
    assert (len(heeling(rose, 135).notes), heeling(projected, 135).notes) == (1, ())


def test_the_lift_by_hand(unit):
    pad = {"id": "pad", "surface": "helideck", "box": [40, 50, -5, 5, 19, 20]}
    helideck = {"angles": [0, 20], "lift": [0, 1.0]}
    curves = [CURVE | {"height": 0.2}, CURVE | {"height": 0.4, "lift": [0, 4.0]}]
    loading = floating(unit(COLUMNS, members=[pad], lift={"curves": curves, "helideck": helideck}))
    cos, tan = math.cos(math.radians(10)), math.tan(math.radians(10))
    for azimuth, to_windward in ((180.0, 25), (0.0, 0)):
        force, moment = (each[UPRIGHT] for each in afloat(loading).wind(azimuth, 36))
        hull, deck = (Q * growth(12) * tan * each for each in (1.5 * 1600, 0.5 * 100))
        vertical = Q * (0.2 * 1600 * 40 + 0.5 * 100 * to_windward)
        depth = afloat(loading).underwater(azimuth, 36).depth[list(ANGLES).index(10)]
        about_water = moment * cos + hull * 12 + deck * 15.5 + vertical
        expected = allowed(force * cos + hull + deck, about_water, depth)
        assert at(heeling(loading, azimuth), 10) == pytest.approx(expected)
    assert "height 0.10" in str(heeling(floating(loading.ship, 12), 0).missing)


def test_without_the_charts_it_is_not_known(unit):
    assert "unit_weather.lift.curves" in str(heeling(floating(unit(COLUMNS)), 90).missing)
    pad = {"id": "pad", "surface": "helideck", "box": [40, 50, -5, 5, 19, 20]}
    assert "unit_weather.lift.helideck" in str(heeling(floating(unit(members=[pad])), 0).missing)


def runs(azimuths=range(0, 360, 45)):
    return [
        {"draught": draught, "azimuth": azimuth, "angles": [0, 20]}
        | {"forces": [1000 + azimuth] * 2, "moments": [draught * 1000, draught * 2000]}
        for draught in (3, 5)
        for azimuth in azimuths
    ]


def test_model_tests_take_the_place_of_the_members(unit):
    tests = {"source": "Report 1", "speed": 18, "runs": runs()}
    ship = unit(model_tests=tests, drift_depth=[[3, 1], [4.5, 4]])
    wind = heeling(floating(ship), 337.5)
    assert at(wind, 10) == pytest.approx(allowed(4 * 1157.5, 4 * 6000, 3))
    assert at(wind, 50) == pytest.approx(allowed(4 * 1157.5, 4 * 8000, 3))
    assert wind.missing is None
    assert "drift_depth" in str(heeling(floating(ship, 5), 0).missing)
    assert "model_tests.runs" in str(heeling(floating(ship, 6), 0).missing)


def test_a_ship_form_follows_the_cosine_and_its_own_lever_of_drift(unit):
    ship = unit(kind="ship-shaped-unit")
    wind, force = heeling(floating(ship, 6), 90), Q * 1.1 * 160
    depth = 6 * (5 - 3 + 0.02 * 0.35**3)
    assert wind.moment == pytest.approx(allowed(force, force * 2, depth, draught=6))
    assert at(wind, 60) == pytest.approx(wind.moment / 2)
    assert len(wind.notes) == 1
    assert heeling(floating(ship, 4), 90).drift_depth == pytest.approx(2)  # B/d is over 6


@pytest.mark.parametrize(
    ("keys", "mode", "depth", "added"),
    [
        ({"thrusters": [[5, 0, -2]]}, "operating", 6, 0),
        ({"thrusters": [[5, 0, -2]]}, "transit", 2, 0),
        ({"thrusters": [[5, 0, -2]]}, "survival", 6, 0),
        ({"thrusters": [[5, 0, -2]], "released": True}, "survival", 2, 0),
        ({"thrusters": [[5, 0, -2]], "current": 0.5}, "operating", 6, 0),
        ({"thrusters": [[5, 0, -2]], "current": 1}, "operating", 6, 0.5125 * 176 * 4),
        ({"fairleads": [{"id": "a", "at": [0, 0, 9], "pull": 0}]}, "operating", 2, 0),
        (
            {"fairleads": [{"id": "a", "at": [0, 0, 1], "pull": 0}], "drifting_ice": 700},
            *("operating", 3, 700),
        ),
    ],
)
def test_holding_counts_where_it_is_worse(unit, keys, mode, depth, added):
    wind = heeling(floating(unit(holding=HOLDING | keys), mode=mode), 90, 36)
    assert wind.moment == pytest.approx(allowed(Q * 264, Q * 264 * 3, depth) + added)
    assert (wind.depth, wind.added) == pytest.approx((depth, added))


def test_the_vertical_force_is_a_mass_at_the_fairleads(unit):
    fairleads = [
        {"id": "a", "at": [0, 10, 1], "pull": 98.1, "mirrored": True},
        {"id": "b", "at": [40, 0, 5], "pull": 196.2},
    ]
    file = unit(holding=HOLDING | {"fairleads": fairleads}).file
    (item,) = mooring.pull(file, "operating")
    assert (item.mass, item.lcg, item.tcg, item.vcg) == pytest.approx((40, 20, 0, 3))
    assert mooring.pull(file, "transit") == ()


@pytest.mark.parametrize(
    ("keys", "mode", "speed", "waves"),
    [
        ({}, "operating", 36, None),
        ({}, "survival", 51.5, None),
        ({"winds": {"changing_draught": {"sheltered": True}}}, "changing-draught", 25.8, None),
        ({"winds": {"transit": {"speed": 30, "wave_height": 4}}}, "transit", 30, 4),
        ({"sea": {"name": "okhotsk", "region": 2}}, "survival", 44, 16),
        ({"sea": {"name": "okhotsk", "region": 2}}, "operating", 36, None),
        ({"sea": {"name": "okhotsk", "region": 9}}, "survival", 51.5, 13),
        ({"sea": {"name": "caspian", "season": "summer"}}, "survival", 36 * 0.8, 13 * 0.75),
    ],
)
def test_the_design_weather(unit, keys, mode, speed, waves):
    weather = weather_of(unit(**keys))
    assert (weather.speed(mode), weather.waves(mode)[0]) == pytest.approx((speed, waves))


@pytest.mark.parametrize(("icing", "shares"), [("full", (1.1, 1.2)), ("half", (1.075, 1.15))])
def test_ice_adds_to_the_windage(unit, icing, shares):
    wind = heeling(floating(unit(icing=icing), iced=True), 90)
    assert wind.moment == pytest.approx(allowed(Q * 264, Q * 264 * 3, 2, shares=shares))


@pytest.mark.parametrize(
    ("keys", "share", "snow"),
    [({}, 1, 10), ({"icing": "half", "manned": False}, 0.5, 50), ({"snow": 80}, 1, 80)],
)
def test_ice_and_snow_by_hand(unit, keys, share, snow):
    """A tower on a round pontoon is 10 to 30 m above the water from z = 14 to 34."""
    tower = HOUSE | {"box": [15, 25, -5, 5, 10, 40]}
    shelf = HOUSE | {"id": "shelf", "box": [19, 21, -6, 6, 20, 20.001]}
    ship = unit(ROUND, members=[tower, shelf], **{"icing": "full"} | keys)
    found = ice_and_snow(ship, 4.0, 0.0, ())
    deck, diagonal = math.pi * 225 - 100, 10 * math.sqrt(2)
    masses = [30 * deck, 15 * 4, 15 * (180 + 4 * diagonal), 7.5 * 20 * diagonal]
    expected = [*(share * each for each in masses), snow * (deck + 104)]
    assert [1000 * each.weight.mass for each in found] == pytest.approx(expected, rel=0.005)
    assert [each.weight.centre[2] for each in found[:2]] == pytest.approx([10, 20.001])
    assert found[3].weight.centre == pytest.approx((20, 0, 24), abs=1e-3)


def test_a_load_on_deck_meets_the_wind(unit):
    outline = [(10, 10), (20, 10), (20, 13), (10, 13)]
    load = Item(id="pipe", mass=1, lcg=15, vcg=11, outline=outline, breadth=4)
    loading = replace(floating(unit()), deck_cargo=(load,))
    assert heeling(loading, 90).area == pytest.approx(1.02 * (264 + 1.2 * 30))
    assert heeling(loading, 0).area == pytest.approx(1.02 * (198 + 1.2 * 12))


TESTS = {"source": "Report 1", "speed": 36}


@pytest.mark.parametrize(
    ("keys", "key", "words"),
    [
        ({"winds": {"survival": {"speed": 100}}}, "speed", "m/s"),
        ({"winds": {"survival": {"sheltered": True}}}, "sheltered", "2.5.1.3"),
        ({"winds": {"changing_draught": {"wave_height": 1.9}}}, "wave_height", "2.5.2.4"),
        ({"sea": {"name": "barents", "region": 1}}, "region", "3, 4, 6"),
        ({"bodies": {"keel": {}}}, "keel", "one of hull"),
        ({"bodies": {"hull": {"exposed": False}}}, "bodies", "no body"),
        ({"members": [HOUSE | {"area": 3}]}, 0, "exactly one"),
        ({"members": [HOUSE | {"box": [0, 1, 1, 0, 0, 1]}]}, "box", "rising"),
        ({"members": [HOUSE | {"box": [0, 9000, 0, 1, 0, 1]}]}, 0, "metres"),
        ({"members": [{"id": "a", "surface": "box", "area": 3}]}, 0, "go together"),
        ({"lift": {"curves": [CURVE]}}, "curves", "no upper hull"),
        ({"model_tests": TESTS | {"runs": runs((0, 90, 180, 270))[:4]}}, "runs", "appendix-3"),
        ({"drift_depth": [[4, 1], [3, 1]]}, "drift_depth", "rise"),
        ({"holding": HOLDING}, "holding", "nothing holds"),
        ({"holding": HOLDING | {"thrusters": [[0, 0, 6]]}}, 0, "not in the water"),
        ({"snow": 50}, "snow", "ship.icing"),
    ],
)
def test_a_mistake_has_one_message(unit, keys, key, words):
    ((path, message),) = wind_faults.faults(unit(**keys))
    assert (path[-1], words in message) == (key, True)


def printed(ship):
    """Enough of her results for the tables, with one mode."""
    survey = SimpleNamespace(
        limits=[SimpleNamespace(regime="operating")],
        table=lambda regime: [floating(ship, draught) for draught in (4.0, 3.0)],
        exposure=SimpleNamespace(icing=None),
    )
    reports = SimpleNamespace(unit_weather=wind_report.report(ship, survey))
    return SimpleNamespace(vessel=ship.file, reports=reports)


def values(row):
    return [getattr(cell, "value", None) for cell in row.cells]


@pytest.mark.parametrize("oblique_wind", ["projected", "appendix-3"])
def test_a_surveyor_can_follow_the_tables(unit, oblique_wind):
    holding = {"thrusters": [[5, 0, -2]], "current": 1, "drifting_ice": 50}
    keys = {"members": [HOUSE, DERRICK], "holding": holding, "oblique_wind": oblique_wind}
    results = printed(unit(icing="full", **keys))
    *members, small, total = map(values, pages.members(results)[0].rows)
    for _, *factors, height, force, moment in members:
        assert (force, moment) == pytest.approx((Q * math.prod(factors), force * height))
    assert small[-2] == pytest.approx(0.02 * sum(row[-2] for row in members))
    assert total[-1] == pytest.approx(sum(row[-1] for row in (*members, small)))
    rows = [values(row) for row in pages.by_draught(results).rows if not row.style]
    assert [row[0] for row in rows] == [3, 4, 3, 4]
    for draught, _, area, force, height, depth, added, upright, *_ in rows:
        assert (force, depth) == pytest.approx((Q * area, draught + 2))
        assert upright == pytest.approx(force * (height + depth) + added)


def test_a_moment_that_lacks_an_input_is_not_printed(unit):
    results = printed(unit(COLUMNS))
    assert set(pages.by_draught(results).rows[1].cells[-7:]) == {None}
    assert pages.rose(results).rows[0].cells[1:] == [None, None]
