import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from booklet.geometry.solid import Solid
from booklet.statics import equilibrium
from tests.statics.bodies import (
    BOX,
    CYLINDER,
    SECTIONS,
    SHARES,
    WEDGE,
    Settled,
    clipped,
    convex,
    extruded,
    form_of,
    kn_error,
    kn_of,
    opening,
    rectangle,
    section_immersion,
    section_kn,
    section_level,
    subdivided,
    whole_area,
)

EXACT = 1e-6  # m: a hundredth of what a booklet needs
HEELS = [0, 10, 25, 40, 60, 90]
BARGE, SHIP = form_of(extruded(BOX)), form_of(convex(WEDGE))
HOUSE = [rectangle(-10, 10, 10, 13)]


def section_kns(section, area, heels=HEELS):
    return np.array([section_kn(section, area, heel) for heel in heels])


@pytest.mark.parametrize("share", SHARES)
@pytest.mark.parametrize("name", SECTIONS)
def test_prisms_match_their_clipped_sections(name, share):
    assert kn_error(SECTIONS[name], share) < EXACT


def test_the_wall_sided_formula():
    angles = np.radians([1, 10, 20, 26])
    expected = np.sin(angles) * (2.5 + 20 / 3 * (1 + np.tan(angles) ** 2 / 2))
    assert kn_of(BARGE, [10_000], [1, 10, 20, 26])[0] == pytest.approx(expected, abs=EXACT)


@given(st.floats(0.001, 0.999), st.integers(0, 24))
def test_a_regular_polygon_on_an_axis_of_symmetry_is_a_circle(share, step):
    heel, volume = 7.5 * step, share * 100 * whole_area(CYLINDER)
    found = kn_of(form_of(extruded(CYLINDER)), [volume], [heel])[0, 0]
    assert found == pytest.approx(5 * np.sin(np.radians(heel)), abs=EXACT)


def test_a_trimmed_wall_sided_box():
    """While no edge leaves the water, B follows from the two slopes of the waterplane."""
    heel, trim, kg = np.radians(15), -2, 5
    lcg = 50 + 100 * trim / 60 - (kg - 2.5 - trim**2 / 120) * trim / 100
    across, along = np.tan(heel), 0.0
    for _ in range(30):
        y, z = 20 / 3 * across, 2.5 + (20 / 3 * across**2 + 500 / 3 * along**2) / 2
        lean = np.cos(heel) ** 2 * (across * y - (z - kg))
        along = (lcg - 50) / (500 / 3 - lean)
    expected = y * np.cos(heel) + z * np.sin(heel)
    assert kn_of(BARGE, [10_000], [15], trim)[0, 0] == pytest.approx(expected, abs=EXACT)


@pytest.mark.parametrize(("share", "trim"), [(0.03, 0), (0.3, 0), (0.5, -3), (0.9, 1)])
def test_trim_is_really_free(share, trim):
    volume, heels = share * SHIP.greatest_displacement, [20, 50, 85]
    gravity = SHIP.at_displacements([volume], trim)[0].above_buoyancy(5, 100)
    settled = [Settled(WEDGE, volume, gravity, heel) for heel in heels]
    expected = [each.lever for each in settled] + 5 * np.sin(np.radians(heels))
    assert kn_of(SHIP, [volume], heels, trim)[0] == pytest.approx(expected, abs=EXACT)
    assert np.ptp([each.pitch for each in settled]) > 0.1


def test_the_bracket_alone_finds_what_newton_does(monkeypatch):
    volumes = [share * SHIP.greatest_displacement for share in SHARES]
    expected = kn_of(SHIP, volumes, HEELS, -1)
    # All but sunk and on her beam ends, nothing keeps her from standing on end.
    assert np.argwhere(np.isnan(expected)).tolist() == [[5, 5]]
    monkeypatch.setattr(equilibrium, "NEWTON_STEPS", 0)
    assert kn_of(SHIP, volumes, HEELS, -1) == pytest.approx(expected, abs=EXACT, nan_ok=True)


def test_subdividing_and_moving_the_origin_change_nothing():
    fine = subdivided(convex(WEDGE), 3)
    moved = form_of(Solid(fine.vertices + np.array([1000, 0, 0]), fine.faces), x_ap=1000)
    volumes = [share * SHIP.greatest_displacement for share in SHARES]
    expected = kn_of(SHIP, volumes, HEELS, -1)
    assert kn_of(moved, volumes, HEELS, -1) == pytest.approx(expected, abs=EXACT, nan_ok=True)


@given(st.floats(0.01, 0.99), st.floats(0, 90), st.floats(-2, 2))
def test_a_lever_does_not_depend_on_the_others_asked_for(share, heel, trim):
    volume = share * SHIP.greatest_displacement
    among = kn_of(SHIP, [500, volume], [90, heel, 30, 10], trim)[1, 1]
    assert kn_of(SHIP, [volume], [heel], trim)[0, 0] == pytest.approx(among, abs=EXACT)


@pytest.mark.parametrize("limits", [(2, 10, 10, 13), (10, 13, 6, 9), (10, 13, 2, 7)])
@pytest.mark.parametrize("mirrored", [False, True])
def test_the_weaker_side_governs(limits, mirrored):
    """A house on one side, and a sponson above and across the waterline."""
    y0, y1, z0, z1 = limits
    sides = [[*BOX, rectangle(*limits)], [*BOX, rectangle(-y1, -y0, z0, z1)]]
    levers = []
    for section in sides:
        tcb = clipped(section, 0, section_level(section, 100, 0))[1]
        levers.append(section_kns(section, 100) - tcb * np.cos(np.radians(HEELS)))
    form = form_of(extruded(BOX), {"part": extruded(sides[mirrored][1:])})
    assert not form.symmetric
    assert np.abs(levers[0] - levers[1]).max() > 0.1
    assert kn_of(form, [10_000], HEELS)[0] == pytest.approx(np.min(levers, axis=0), abs=EXACT)


def test_overlapping_superstructures_count_once():
    parts = {
        "aft": Solid.box([0, 70, -10, 10, 8, 13]),
        "fore": Solid.box([30, 100, -10, 10, 10, 13]),
        "within": Solid.box([40, 60, -5, 5, 5, 12]),
    }
    found = kn_of(form_of(extruded(BOX), parts), [15_000], HEELS)[0]
    assert found == pytest.approx(section_kns(BOX + HOUSE, 150), abs=EXACT)


@pytest.mark.parametrize("y", [9, -9])
def test_a_part_is_lost_from_the_heel_at_which_its_opening_immerses(y):
    form = form_of(extruded(BOX), {"house": extruded(HOUSE)}, [opening((50, y, 12), part="house")])
    step = section_immersion(BOX + HOUSE, 150, 9, 12)
    before, after = [10, step - 0.01], [step + 0.01, 60]
    expected = [*section_kns(BOX + HOUSE, 150, before), *section_kns(BOX, 150, after)]
    assert kn_of(form, [15_000], before + after)[0] == pytest.approx(expected, abs=EXACT)


def test_no_lever_where_what_is_left_does_not_float():
    form = form_of(extruded(BOX), {"house": extruded(HOUSE)}, [opening((50, 9, 12), part="house")])
    found = kn_of(form, [15_000, 21_000], [5, 20, 60])
    assert np.isnan(found).tolist() == [[False] * 3, [False, True, True]]


def test_no_lever_where_what_is_left_goes_down_by_the_stern():
    poop = {"poop": Solid.box([0, 30, -10, 10, 10, 20])}
    form = form_of(extruded(BOX), poop, [opening((10, 9, 18), part="poop")])
    found = kn_of(form, [5000, 19_500], [5, 60], trim=-10, height=6)
    assert np.isnan(found).tolist() == [[False, False], [False, True]]
