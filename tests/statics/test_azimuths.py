import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from booklet.geometry.boolean import union
from booklet.geometry.primitives import cylinder, turned, upright_prism
from booklet.geometry.solid import Solid
from booklet.statics.azimuths import Afloat
from booklet.statics.form import Inlet
from booklet.statics.hydrostatics import Waterline
from booklet.statics.sweep import Sweep
from booklet.statics.worst_azimuth import worst_azimuth

SQUARE = Solid.box([-10, 10, -10, 10, 0, 10])
WEDGE = upright_prism([(0, -30), (0, 30), (15, 30), (65, 6), (65, -6), (15, -30)], 0, 8)
BARGE = Solid.box([0, 100, -10, 10, 0, 10])


def four_columns():
    pontoons = [Solid.box([0, 100, y - 8, y + 8, 0, 8]) for y in (-30, 30)]
    columns = [cylinder((x, y, 4), (x, y, 35), 14, 14) for x in (15, 85) for y in (-30, 30)]
    return union(Solid.box([5, 95, -38, 38, 32, 40]), pontoons + columns)


def vent(name, at):
    return Inlet(name, tuple(at), floods_ship=True, floods_part=None)


def wedge(kg, inlets=()):
    gravity = (WEDGE.centre[0], 0.0, kg)
    return Afloat(WEDGE, WEDGE.volume * 4.5 / 8, gravity, inlets), gravity


def test_a_square_pontoon_has_one_gm_about_every_axis():
    gravity, gm = (0.0, 0.0, 6.0), 2.5 + 20**2 / (12 * 5) - 6
    afloat = Afloat(SQUARE, 2000.0, gravity)
    assert afloat.level.least_gm(gravity) == pytest.approx(gm)
    for inclined in afloat.around([0, 17, 45, 90, 200, 301], gravity):
        assert afloat.level.gm(inclined.azimuth, gravity) == pytest.approx(gm)
        assert inclined.curve.slope(0.0) == pytest.approx(gm)


def diagonal_lever(heel, kg):
    """Half immersed, so the water always passes through her centre. Along the diagonal s her
    breadth is 2(c - |s|), and the water stands s·tan θ above mid-depth, as far as her deck."""
    c, half, tan = 10 * math.sqrt(2), 5.0, math.tan(math.radians(heel))
    a = min(c, half / tan)
    outward = 4 * (tan * (c * a**3 / 3 - a**4 / 4) + half * (c**3 / 6 - c * a**2 / 2 + a**3 / 3))
    upward = 2 * (tan**2 * (c * a**3 / 3 - a**4 / 4) + half**2 * (c - a) ** 2 / 2)
    y, z = outward / 2000, 2.5 + upward / 2000
    return y * math.cos(math.radians(heel)) + (z - kg) * math.sin(math.radians(heel))


@pytest.mark.parametrize("azimuth", [45, 135, 315])
def test_its_levers_about_the_diagonal_match_a_closed_form(azimuth):
    afloat = Afloat(SQUARE, 2000.0, (0.0, 0.0, 6.0))
    for kg in (6.0, 4.0):
        curve = afloat.toward(azimuth, (0.0, 0.0, kg)).curve
        assert curve.last > 60
        for heel in np.arange(0.7, 60, 1.3):
            assert curve.at(heel) == pytest.approx(diagonal_lever(heel, kg), abs=3e-4)


def test_a_four_column_unit_above_and_below_her_pontoons_tops():
    solid, gravity = four_columns(), (50.0, 0.0, 16.0)
    low = Afloat(solid, 2 * 100 * 16 * 7.0, gravity).level
    assert low.gm(90, gravity) == pytest.approx(
        3.5 + 2 * (100 * 16**3 / 12 + 1600 * 30**2) / 22400 - 16
    )
    assert low.gm(0, gravity) == pytest.approx(3.5 + 2 * 16 * 100**3 / 12 / 22400 - 16)
    assert low.weakest == 0

    area, own = math.pi * 7**2, math.pi * 7**4 / 4
    volume = 25600 + 4 * area * 12
    kb = (25600 * 4 + 4 * area * 12 * 14) / volume
    across, along = (kb + 4 * (own + area * arm**2) / volume - 16 for arm in (30, 35))
    deep = Afloat(solid, volume, gravity).level
    assert deep.flotation[2] == pytest.approx(20)
    assert deep.least_gm(gravity) == pytest.approx(across, abs=1e-5)
    assert deep.gm(30, gravity) == pytest.approx(0.75 * along + 0.25 * across, abs=1e-5)


def both_ways(afloat, gravity):
    starboard, port = afloat.around([90, 270], gravity)
    return starboard.curve.with_opposite(port.curve)


def test_to_starboard_it_is_a_ships_curve():
    gravity = (48.0, 0.1, 7.0)
    sweep = Sweep(BARGE, 1e4, np.array(gravity), Waterline(5, 0, 50, 100), 0.0)
    levers = sweep.under(np.array(gravity))[1].lever
    afloat = Afloat(BARGE, 1e4, gravity)
    curve, heels = both_ways(afloat, gravity), np.array(sweep.heels)
    assert curve.evaluate(heels[heels < 55])[0] == pytest.approx(levers[heels < 55], abs=3e-4)
    level = (50.0, 0.1, 7.0)
    sin, cos = math.sin(math.radians(-10)), math.cos(math.radians(-10))
    wall_sided = sin * (13 / 6 + 10 / 3 * (sin / cos) ** 2) - 0.1 * cos
    assert both_ways(afloat, level).at(-10) == pytest.approx(wall_sided, abs=1e-4)


def test_an_opening_by_hand():
    gravity = (0.0, 0.0, 6.0)
    inlets = [vent("corner", (9, 9, 8)), vent("far", (-9, -9, 8))]
    inlets += [Inlet("shut", (9, 9, 6), floods_ship=False, floods_part=None)]
    afloat = Afloat(SQUARE, 2000.0, gravity, inlets)
    arm, heel = 9 * math.sqrt(2), math.radians(7)
    inclined = afloat.toward(45, gravity)
    assert inclined.flooding == (
        pytest.approx(math.degrees(math.atan(3 / arm)), abs=1e-3),
        inlets[0],
    )
    assert inclined.opening_angles["far"] is None
    assert inclined.opening_angles["shut"] < inclined.flooding_angle
    height = 3 * math.cos(heel) - arm * math.sin(heel)
    assert inclined.height((9, 9, 8)).at(7) == pytest.approx(height, abs=1e-4)
    assert inclined.distance((9, 9, 8), 0) == pytest.approx(arm)
    assert afloat.level.distances([(9, 9, 8)], 90) == pytest.approx([9])
    assert afloat.toward(225, gravity).flooding[1].opening == "far"


@settings(max_examples=12, deadline=None, derandomize=True)
@given(st.floats(0, 360), st.floats(0.05, 0.95), st.floats(8, 22), st.floats(-0.5, 0.5))
def test_at_any_heel_she_floats_in_balance_with_the_lever_of_her_curve(azimuth, share, kg, tcg):
    afloat, (lcg, _, _) = wedge(15.0)
    gravity = (lcg, tcg, kg)
    inclined = afloat.toward(azimuth, gravity)
    heel = share * inclined.end
    attitude = inclined.attitude(heel)
    cut = WEDGE.cut(attitude.up, attitude.offset)
    apart = cut.centre[0] - gravity
    assert cut.volume[0] == pytest.approx(afloat.volume, rel=1e-4)
    assert apart @ attitude.toward[0] == pytest.approx(inclined.curve.at(heel), abs=2e-3)
    assert apart @ np.cross(attitude.up[0], attitude.toward[0]) == pytest.approx(0, abs=1e-2)


def test_a_curve_does_not_depend_on_the_g_that_she_was_first_floated_with():
    (low, _), (high, gravity) = wedge(6.0), wedge(20.0)
    azimuths = list(range(0, 181, 30))
    for one, other in zip(*(each.around(azimuths, gravity) for each in (low, high)), strict=True):
        end = min(one.end, other.end)
        assert one.ending == other.ending
        assert one.ending != "turns" or one.end == pytest.approx(other.end, abs=0.03)
        assert one.curve.area(0, end) == pytest.approx(other.curve.area(0, end), abs=1e-4)


@pytest.mark.parametrize("angle", [30, 7.3])
def test_turning_her_turns_the_diagram(angle):
    at = (10.0, 25.0, 10.0)
    afloat, gravity = wedge(18.0, [vent("vent", at)])
    centre = tuple(turned(gravity, angle).tolist())
    solid = Solid(turned(WEDGE.vertices, angle), WEDGE.faces)
    other = Afloat(solid, afloat.volume, centre, [vent("vent", turned(at, angle))])
    azimuths = np.arange(10.0, 360, 40)
    pairs = afloat.around(azimuths.tolist(), gravity), other.around(azimuths + angle, centre)
    for one, two in zip(*pairs, strict=True):
        assert one.curve.area(0, 20) == pytest.approx(two.curve.area(0, 20), abs=1e-5)
        assert one.flooding_angle == pytest.approx(two.flooding_angle, abs=1e-2)
        assert one.ending == two.ending
    assert other.level.least_gm(centre) == pytest.approx(afloat.level.least_gm(gravity))

    def worst(each, g):
        return worst_azimuth(lambda asked: [i.curve.area(0, 15) for i in each.around(asked, g)])

    assert worst(other, centre)[1] == pytest.approx(worst(afloat, gravity)[1], rel=5e-4)


def stable_trims(afloat, gravity, azimuth, heel):
    """The minima of G's height over B, by trying every trim."""
    trims = np.radians(np.arange(-60, 60, 0.1))[:, None]
    chi, theta = math.radians(azimuth), math.radians(heel)
    ahead = np.array([math.sin(chi), -math.cos(chi), 0])
    heeled = [-math.sin(theta) * math.cos(chi), -math.sin(theta) * math.sin(chi), math.cos(theta)]
    up = np.cos(trims) * heeled - np.sin(trims) * ahead
    solid = afloat.solid
    buoyancy = solid.cut(up, solid.level(up, np.full(len(up), afloat.volume))).centre
    height = np.vecdot(up, gravity - buoyancy)
    return np.degrees(trims[1:-1, 0][(height[1:-1] < height[:-2]) & (height[1:-1] < height[2:])])


@pytest.mark.parametrize("azimuth", [0, 30, 330])
def test_a_curve_ends_where_her_own_trim_ceases_to_hold_her(azimuth):
    afloat, gravity = wedge(18.0)
    inclined = afloat.toward(azimuth, gravity)
    assert inclined.ending == "turns"
    assert inclined.curve.at(inclined.end) > 0
    before, trim = inclined.attitude([inclined.end - 0.1, inclined.end]).trim
    assert min(abs(stable_trims(afloat, gravity, azimuth, inclined.end - 0.1) - before)) < 0.15
    assert all(abs(stable_trims(afloat, gravity, azimuth, inclined.end + 0.1) - trim) > 5)


def test_unstable_across_she_has_no_curve_along():
    gravity = (50.0, 0.0, 12.0)
    inclined = Afloat(BARGE, 1e4, gravity).toward(0, gravity)
    assert (inclined.end, inclined.ending) == (0, "turns")


def test_a_curve_ends_once_its_lever_has_vanished():
    gravity = (50.0, 0.0, 7.0)
    inclined = Afloat(BARGE, 1e4, gravity).toward(90, gravity)
    assert inclined.ending == "capsizes"
    assert 0 < inclined.end - inclined.curve.crossing(0, 1, rising=False) < 3


def test_she_rests_toward_her_g():
    tan = math.tan(math.radians(5))
    offset = tan * (19 / 6 + 10 / 3 * tan**2)  # wall-sided
    gravity = (offset * 0.6, -offset * 0.8, 6.0)
    rest = Afloat(SQUARE, 2000.0, gravity).at_rest(gravity)
    assert rest.inclination == pytest.approx(5, abs=1e-3)
    assert rest.up[0] / rest.up[1] == pytest.approx(-0.75, abs=1e-4)


def test_the_worst_azimuth_need_not_be_beside_the_worst_of_the_scan():
    def figures(azimuths):
        return [min(1 + abs(a - 90) / 50, 0.9 + abs(a - 217.4) / 20) for a in azimuths]

    assert worst_azimuth(figures) == (pytest.approx(217.4, abs=0.5), pytest.approx(0.9, abs=0.025))
    assert worst_azimuth(lambda asked: [-math.cos(math.radians(a + 4)) for a in asked])[0] > 355
    assert worst_azimuth(lambda asked: [math.nan if a == 120 else 1 for a in asked])[0] == 120
    assert worst_azimuth(lambda asked: [math.inf] * len(asked)) == (0, math.inf)
