"""When ballast is taken, on a 100 × 20 × 10 m box with every tank amidships, so that she stays on
an even keel and sinks 1 m for 2,050 t."""

import pytest

from booklet.analysis import guidance
from tests.ships import Box, tank

FUEL = tank("F", "fuel", [25, 75, -2, 2, 1, 6])  # 1,000 t
BALLAST = tank("B", "ballast", [25, 75, -10, 10, 0, 1])  # 1,000 t
LIGHT = 4000


def voyage(folder, tanks=(FUEL, BALLAST), vcg=5, **limits):
    light = {"mass": LIGHT, "vcg": vcg}
    box = Box(
        folder, standard_cases=True, tanks=list(tanks), lightship=light, operating_limits=limits
    )
    return box.analysis()


def draught(stores, ballast=0):
    return (LIGHT + 10 * stores + ballast) / 2050


@pytest.mark.parametrize(("needed_at", "latest"), [(39, 40), (41, 45), (97, 100)])
def test_ballast_is_taken_before_she_rises_above_her_least_draught(tmp_path, needed_at, latest):
    analysis = voyage(tmp_path, least_draught_aft=draught(needed_at))
    (step,) = [passage.result() for passage in analysis.cases.passages]
    assert (step.earlier, step.later, step.filled) == ("ballast-100", "ballast-10", ("B",))
    assert (step.criterion, step.least_stores, step.most_stores) == ("draught_aft", latest, 100)
    assert not any(plan.id.endswith("ballasting") for plan in analysis.cases.all)


def test_the_gm_while_she_fills_allows_for_the_slack_tank(tmp_path):
    (passage,) = voyage(tmp_path, least_draught_aft=draught(39)).cases.passages
    mass, afloat = LIGHT + 400, draught(40)
    kg = (LIGHT * 5 + 400 * 2) / mass
    surfaces = 50 * (20**3 + 4**3) / 12
    expected = afloat / 2 + 400 / (12 * afloat) - kg - surfaces / mass
    assert passage.result().gm_meanwhile == pytest.approx(expected)


@pytest.mark.parametrize(("too_deep_at", "earliest"), [(71, 70), (69, 65), (41, 40), (39, None)])
def test_ballast_is_not_taken_while_it_would_break_another_limit(tmp_path, too_deep_at, earliest):
    limits = {"least_draught_aft": draught(39), "greatest_draught_fore": draught(too_deep_at, 1000)}
    (passage,) = voyage(tmp_path, **limits).cases.passages
    assert (passage.result().least_stores, passage.result().most_stores) == (40, earliest)


@pytest.mark.parametrize(("breadth", "at_sea"), [(3, True), (8, False)])
def test_ballasting_for_stability_is_a_case_at_its_last_moment(tmp_path, breadth, at_sea):
    (tmp_path / "damage.csv").write_text("draught_m,max_kg_m\n1,5.85\n9,5.85\n")
    ballast = tank("B", "ballast", [0, 100, -breadth / 2, breadth / 2, 0, 1])
    analysis = Box(
        tmp_path,
        standard_cases=True,
        tanks=[FUEL, ballast],
        lightship={"mass": 8000, "vcg": 6},
        subdivision={"limits": "damage.csv"},
    ).analysis()

    def kg(stores):
        """A tank that is too wide to be slack at sea is filled in shelter, and does not count."""
        fuel, surfaces = 10 * stores, (50 * 4**3 + 100 * breadth**3 * at_sea) / 12
        return (8000 * 6 + fuel * (1 + fuel / 400) + surfaces) / (8000 + fuel)

    latest = min(stores for stores in range(15, 100, 5) if kg(stores) <= 5.85)
    (step,) = [passage.result() for passage in analysis.cases.passages]
    assert (step.criterion, step.least_stores) == ("subdivision", latest)
    assert step.complies_meanwhile == at_sea
    (case,) = analysis.verdict(["ballast-100-ballasting"]).cases
    assert case.kg_corrected == pytest.approx(kg(latest))


def test_the_light_ships_list_is_taken_off_by_the_high_side(tmp_path):
    wings = [
        tank("P", "ballast", [40, 60, -10, -8, 0, 5]),  # 200 t at y = -9
        tank("S", "ballast", [40, 60, 8, 10, 0, 5]),
    ]
    box = Box(tmp_path, tanks=wings, lightship={"mass": 3000, "tcg": 0.3})
    assessor = box.analysis().cases.assessor
    righted = guidance.righted(assessor, guidance.light_ship(assessor))
    assert {load.id: load.mass for load in righted.loads if load.id} == pytest.approx({"P": 100})
    assert righted.heel == pytest.approx(0, abs=1e-6)


def test_where_she_may_ice_ballasting_begins_in_time_for_that(tmp_path):
    (tmp_path / "damage.csv").write_text("draught_m,max_kg_m\n1,5.85\n9,5.85\n")
    analysis = Box(
        tmp_path,
        ship={"icing": "full"},
        standard_cases=True,
        tanks=[FUEL, tank("B", "ballast", [0, 100, -1.5, 1.5, 0, 1])],
        lightship={"mass": 8000, "vcg": 6},
        subdivision={"limits": "damage.csv"},
    ).analysis()

    def latest(ice):
        def kg(stores):
            fuel, surfaces = 10 * stores, (50 * 4**3 + 100 * 3**3) / 12
            moment = 8000 * 6 + fuel * (1 + fuel / 400) + surfaces + ice * (60 * 10 + 9.15 * 6.95)
            return moment / (8000 + fuel + ice * 69.15)

        return min(stores for stores in range(15, 100, 5) if kg(stores) <= 5.85)

    (step,) = [passage.result() for passage in analysis.cases.passages]
    assert step.least_stores == latest(ice=True) > latest(ice=False)
    assert all(case.complies for case in analysis.verdict().cases)
