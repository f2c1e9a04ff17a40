"""ISO 12217-3, 6.4: the size of the recesses of a fully enclosed boat."""

import pytest

from tests.rules.punts import BEAM, ENCLOSED, LENGTH, PER_METRE, box_afloat, loading, measured, punt


def cockpit(aft, fore, breadth, top=0.5, **keys):
    half = breadth / 2
    rim = [[aft, -half, top], [fore, -half, top], [fore, half, top], [aft, half, top]]
    return {"id": f"{aft}".replace(".", ""), "rim": rim, "bottom": 0.3} | keys


def recessed(*recesses, kg=0.5, top=0.5):
    boat = punt(top, openings=[], craft=ENCLOSED, recesses=list(recesses))
    return boat.recess_size(loading(kg=kg))


def test_recess_size_by_each_method():
    found = recessed(cockpit(0.2, 2.2, 1.2))
    _, height = box_afloat((1400, 2.4, 0, 0.5), (170, 0.8, 0, 0.3))  # LC2
    (zone,), inertia = found.report.zones, 2 * 1.2**3 / 12
    draught = 1570 / PER_METRE
    gm = draught / 2 + BEAM**2 / (12 * draught) - (1400 * 0.5 + 170 * 0.3) / 1570
    assert found.report.recesses[0].volume == pytest.approx(2 * 1.2 * 0.2)
    assert zone.limit == pytest.approx(1200 * height(1.2, 0, 0.5) / LENGTH)
    assert zone.by_gm == pytest.approx(
        102500 * inertia / (1550 * gm), rel=0.005
    )  # her trim adds to GM
    assert zone.by_waterplane == pytest.approx(245 * inertia / (LENGTH * BEAM**3 / 12))
    assert zone.by_dimensions == pytest.approx(270 * (2 * 1.2**3 / (LENGTH * BEAM**3)) ** 0.7)
    assert (found.checks[0].value, found.checks[0].passed) == (zone.by_gm, True)
    assert recessed(cockpit(0.2, 4.4, 1.5)).checks[0].passed is False


def test_recesses_in_one_third_flood_together():
    apart = recessed(cockpit(0.2, 1.0, 1.0), cockpit(2.0, 3.0, 1.2)).report.zones
    assert [zone.length for zone in apart] == pytest.approx([0.8, 1.0])
    together = recessed(cockpit(0.2, 1.0, 1.0), cockpit(1.5, 3.0, 1.2)).report.zones[0]
    expected = 2.3, 1.2, (0.8 + 1.5 * 1.2**3) / 12
    assert (together.length, together.breadth, together.inertia) == pytest.approx(expected)


def test_a_recess_in_two_thirds_floods_with_those_of_both():
    zones = recessed(cockpit(1.0, 2.0, 1.0), cockpit(2.2, 3.0, 1.0)).report.zones
    assert [zone.length for zone in zones] == pytest.approx([1.0, 1.8])


def test_the_worst_third_decides():
    found = recessed(cockpit(0.2, 1.0, 0.5), cockpit(2.0, 3.0, 1.2))
    assert found.checks[0].value == found.report.zones[1].by_gm


def test_the_freeboards_round_a_sloping_coaming():
    """A wall is the tenth of its length at that end. With no crew to trim her she draws 0.5 m."""
    stations = [(1.4, 0.8), (1.599, 0.82), (1.601, 0.86), (3.199, 0.87), (3.201, 0.9), (3.4, 1.0)]
    rim = [[x, 0.3, z] for x, z in stations] + [[x, -0.3, z] for x, z in reversed(stations)]
    boat = punt(1.0, [], craft=ENCLOSED, recesses=[{"id": "pit", "rim": rim, "bottom": 0.7}])
    (row,) = boat.recess_size(loading(1e-6, 0.5 * PER_METRE, 0.55)).report.recesses
    assert row.freeboards == pytest.approx((0.31, 0.4, 0.45))
    assert row.least_freeboard == pytest.approx(0.3)


def test_measured_recesses_flood_together_and_the_lower_sets_the_limit():
    pits = [
        {"id": "well", "length": 1, "breadth": 0.5, "freeboards": [0.5, 0.5, 0.5]},
        {"id": "pit", "length": 2, "breadth": 1.2, "freeboards": [0.2, 0.3, 0.6]},
    ]
    boat = measured(recesses=pits, measured={"crew": 2, "gm": 0.8})
    (zone,) = boat.recess_size(loading()).report.zones
    assert zone.limit == pytest.approx(1200 * (0.2 + 2 * 0.3 + 0.6) / 4 / LENGTH)
    assert zone.by_gm == pytest.approx(102500 * (0.5**3 + 2 * 1.2**3) / 12 / (1550 * 0.8))


def test_the_retention_level_covers_a_fifth_of_the_coaming():
    sloping = cockpit(1.4, 3.4, 0.5)
    sloping["rim"][1][2] = sloping["rim"][2][2] = 0.7
    # Of 5 m of coaming, the after 0.5 m and 0.25 m of each side, which rises 1 in 10.
    assert recessed(sloping, top=0.7).report.recesses[0].volume == pytest.approx(0.225, abs=1e-3)


@pytest.mark.parametrize(
    ("keys", "exempt"),
    [
        ({}, False),
        ({"least_freeboard": 0.48}, False),
        ({"least_freeboard": 0.49}, True),
        ({"exempt": "shallow"}, True),
        ({"exempt": "freeing-ports"}, True),
        *(
            ({"drains": {"area": factor + more, "within": within}}, more > 0)
            for within, factor in (("quarter", 0.09), ("half", 0.16), ("depth", 0.30))
            for more in (0, 0.001)
        ),
    ],
)
def test_the_exemptions(keys, exempt):
    pit = {"id": "pit", "length": 4, "breadth": 1.4, "volume": 1, "freeboards": [0.3, 0.3, 0.3]}
    found = measured(recesses=[pit | keys], craft=ENCLOSED).recess_size(loading())
    assert found.checks[0].passed is exempt


def test_a_boat_that_rights_herself_from_90_degrees_is_exempt():
    assert "90°" in str(recessed(cockpit(2, 2.4, 0.4), kg=0.1).report.recesses[0].exempt)
    assert recessed(cockpit(2, 2.4, 0.4), kg=0.3).report.recesses[0].exempt is None


@pytest.mark.parametrize(("angle", "exempt"), [(90, False), (90.1, True)])
def test_so_is_one_whose_measured_angle_of_vanishing_stability_is_over_90(angle, exempt):
    pit = {"id": "pit", "length": 4, "breadth": 1.4, "freeboards": [0.3, 0.3, 0.3]}
    boat = measured(recesses=[pit], measured={"crew": 2, "vanishing_angle": angle})
    assert boat.recess_size(loading()).passed is exempt


def test_formula_6_is_not_for_a_multihull():
    pit = {"id": "pit", "length": 1, "breadth": 0.5, "freeboards": [0.3, 0.3, 0.3]}
    assert measured(recesses=[pit]).recess_size(loading()).passed
    twin = measured(recesses=[pit], craft={"multihull": True})
    assert twin.recess_size(loading()).checks[0].passed is None
