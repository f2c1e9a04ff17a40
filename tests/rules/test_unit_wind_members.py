"""Table 2.4.3.3-2: the parts of a unit that the wind meets, and their coefficients."""

import pytest

from booklet.rules.modu2022.wind import afloat
from booklet.rules.modu2022.wind_members import exposed_parts
from tests.rules.platforms import DERRICK, HOUSE, floating, platform

approx = pytest.approx


# C_S, and the filling of note 3. A smooth hull has the larger of its two figures.
TABLE = {
    "sphere": (0.4, 1),
    "smooth-triangle": (max(0.65, 1.01), 1),
    "smooth-square": (max(0.78, 0.93), 1),
    "smooth-pentagon": (max(0.76, 0.70), 1),
    "smooth-hexagon": (max(0.71, 0.63), 1),
    "smooth-circle": (0.61, 1),
    "smooth-rounded": (0.32, 1),
    "smooth-rectangle": (max(0.89, 0.96), 1),
    "upper-hull": (1.1, 1),
    "box": (1.2, 1),
    "deckhouse": (1.2, 1),
    "central-deckhouse": (0.7, 1),
    "derrick-portal": (1.2, 1),
    "cylinder": (0.7, 1),
    "square-column": (1.4, 1),
    "truss": (1.3, 0.3),
    "bare-derrick": (1.3, 0.45),
    "four-sided-leg": (1.6, 0.45),
    "three-sided-leg": (1.5, 0.3),
    "derrick": (1.7, 0.45),
    "clad-derrick": (0.7, 1),
    "helideck": (1.5, 1),
    "beams": (1.5, 1),
    "rails": (1.2, 1),
    "small-parts": (1.4, 1),
    "rope": (1.2, 1),
    "thick-rope": (1.0, 1),
}


def members(folder, *given):
    return exposed_parts(platform(folder, members=list(given)), 0.0, ())[1:]


def test_each_surface_has_the_coefficients_of_the_table(tmp_path):
    found = members(tmp_path, *(HOUSE | {"id": each, "surface": each} for each in TABLE))
    assert {each.key: (each.coefficient(36), each.filling) for each in found} == TABLE
    assert [each.key for each in found if each.overhangs] == ["helideck"]


@pytest.mark.parametrize(("diameter", "shape"), [(0.1, 1.2), (0.2, 0.7), (0.125, 0.9626)])
def test_a_thin_cylinder_has_more_drag(tmp_path, diameter, shape):
    tube = {"start": [5, 0, 10], "end": [5, 0, 14], "diameter": diameter}
    ship = platform(tmp_path, members=[{"id": "mast", "surface": "cylinder", "cylinder": tube}])
    assert afloat(floating(ship)).windage.parts[1].coefficient(36) == pytest.approx(shape, abs=1e-3)


def test_a_member_has_its_taper_its_least_width_and_nothing_within_the_hull(tmp_path):
    ends = {"start": [5, 0, 10], "end": [5, 0, 14], "diameter": 3, "end_diameter": 1}
    tapered, cone, sunk = members(
        tmp_path,
        DERRICK | {"taper": 0.25},
        {"id": "cone", "surface": "cylinder", "cylinder": ends},
        HOUSE | {"box": [30, 36, -2, 2, 7, 12]},
    )
    assert tapered.solid.volume == approx(30 * (64 + 16 + 4) / 3)
    assert tapered.centre[2] == approx(22 + 30 * (64 + 2 * 16 + 3 * 4) / (4 * 84))
    assert (cone.width, sunk.width, sunk.solid.volume) == approx((2, 4, 6 * 4 * 2))
