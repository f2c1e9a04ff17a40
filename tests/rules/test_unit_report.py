"""The figures for a unit's pages, on a square pontoon."""

import math
from types import SimpleNamespace

import pytest

from booklet.rules.modu2022.contents import ManualChapter
from booklet.rules.modu2022.lightship import about_any_axis
from booklet.rules.modu2022.report import report
from tests.units import (
    DRAUGHT,
    KM,
    MASS,
    Square,
    area,
    condition_of,
    lever,
    ship_of,
    vent,
)

approx = pytest.approx


@pytest.fixture(scope="module")
def condition(tmp_path_factory):
    """With GM = 6 m. She floods at 22°."""
    square = Square(tmp_path_factory.mktemp("square"), openings=[vent(22) | {"mirrored": True}])
    return condition_of(square.analysis(square.loaded(DRAUGHT, KM - 6, regime="transit")))


@pytest.fixture(scope="module")
def found(condition):
    limits = [
        SimpleNamespace(regime=regime, displacement=MASS, trim=0, kg_max=kg)
        for regime, kg in (("transit", condition.kg), ("survival", 1))
    ]
    survey = SimpleNamespace(
        conditions={"case": condition}, limits=limits, table=lambda _: [condition.loading]
    )
    return report(condition.ship, [condition.loading.service], survey, [])


def test_the_levers_of_her_form_are_for_half_the_circle_with_g_at_its_limit(found):
    heels = 2.5, 5, 7.5, 10, 12.5, 15, 20, 25
    assert (found.heels, found.azimuths) == ((*heels, 30, 40), tuple(range(0, 181, 15)))
    (row,) = found.form
    assert (row.kg, row.least_km) == approx((KM - 6, KM))
    assert row.toward[6].kn[:8] == approx([lever(KM, heel) for heel in heels], abs=1e-3)
    assert row.toward[6].kn[-1] is None


def test_a_case_has_the_curves_about_its_worst_axis(found):
    case = found.cases["case"]
    axis, righting = case.worst.axis, dict(case.worst.righting)
    assert (axis.azimuth, axis.flooding_angle) == approx((90, 22), abs=0.01)
    assert (axis.righting_area, righting[-10]) == approx((area(6, 22), -lever(6, 10)), abs=1e-3)
    assert min(righting) == -30
    assert case.around[3].turning_angle is None  # she is stiffest across a diagonal


def test_her_lever_in_hand_is_the_least_of_the_greatest(condition):
    assert about_any_axis(condition) == approx((6, lever(6, 22)), abs=1e-3)


def test_a_tank_is_tabulated_with_no_less_than_its_surface_when_half_full(tmp_path):
    ends = {"start": [20, 0, 0], "end": [20, 0, 7], "diameter": 4, "end_diameter": 8}
    cone = {"id": "cone", "content": "fuel", "density": 0.9, "cylinder": ends}
    counted = ManualChapter(ship_of(Square(tmp_path, tanks=[cone]))).report(None).tanks["cone"]
    half = math.pi * 36 ** (4 / 3) / 4  # its radius is then the cube root of (8 + 64)/2
    assert (counted.half_inertia, counted.inertias[0]) == approx((half, half), rel=1e-4)
    assert max(counted.inertias) > 2 * half
