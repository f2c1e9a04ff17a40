"""4.3: the tables of a dock's submersion, and the permissible KG of the ship in her."""

import math
from dataclasses import replace
from types import SimpleNamespace

import pytest

from booklet.rules.rs2018 import dock_report
from booklet.rules.rs2018.dock_report import Reporter
from booklet.rules.rs2024.dock import DockChapter
from booklet.vessel.schema import Item
from tests.rules.docks import (
    CRANE,
    KEEL,
    LIGHT,
    MASS,
    by_hand,
    chapter_of,
    dock,
    evaluated,
    sail,
    ship_of,
    sinkable,
    staged,
)
from tests.ships import SEA, rectangle


@pytest.fixture(scope="module")
def analysis(tmp_path_factory):
    box = sinkable(tmp_path_factory.mktemp("dock"))
    risen = {"id": "risen"}
    return box.analysis(risen, staged(dock(box.folder), 3.0, "working-box", "working-box"))


def allowed_ten_metres(box):
    """Her chapter; and its reporter, if dock and ship together may have that KG at any draught."""
    chapter = DockChapter(ship_of(box))
    survey = SimpleNamespace(exposure=chapter._exposure, kg_max=lambda _: 10.0)
    return chapter, Reporter(chapter.ship, survey, chapter.wording, chapter._ballast)


def permissible(box):
    chapter, reporter = allowed_ten_metres(box)
    greatest = chapter.services()[0]
    return reporter._permissible(1.0, greatest, replace(greatest, submerging=True))


@pytest.mark.parametrize("shifts", [False, True])
def test_the_permissible_kg_is_that_of_the_worse_end_of_her_working_draughts(tmp_path, shifts):
    """It is the shallower, 2.26 m. A real shift of liquid counts as it is at 4°."""
    ballast = 3075 * 2.26 - LIGHT - MASS
    surfaces = 25625 * (1 + shifts * math.tan(math.radians(4)) ** 2 / 2)
    moments = LIGHT * 4 + MASS * KEEL + ballast**2 / (2 * 3075) + surfaces
    found = permissible(dock(tmp_path, free_surfaces={"method": "shift"} if shifts else None))
    assert found.working == pytest.approx((10 * 3075 * 2.26 - moments) / MASS, abs=1e-4)


def test_a_mass_that_she_cannot_lift_to_her_working_draught_has_no_permissible_kg(tmp_path):
    """With it she floats at 10800/3075 = 3.512 m."""
    found = permissible(dock(tmp_path, {"lifting_capacity": 7800}))
    assert (found.working, found.submerging) == (None, None)


def test_the_table_of_a_submersion_is_that_of_plane_geometry(tmp_path):
    chapter, reporter = allowed_ten_metres(sinkable(tmp_path))
    docked = reporter._submersion(chapter._submersions[1], chapter._heel)
    (stage,) = (each for each in docked.stages if each.draught == 6)
    displacement, _, gm, _ = by_hand(6)
    assert (stage.displacement, stage.ballast, stage.on_blocks, stage.gm) == pytest.approx(
        (displacement, displacement - LIGHT - MASS, 0.75 * MASS, gm), rel=1e-5
    )
    assert stage.wind == pytest.approx(2 * 400 * sail(6, 6) / 1000)
    assert dict(docked.trace)[6] == pytest.approx(gm, rel=1e-5)


def test_the_permissible_kg_is_tabulated_by_tenths_of_her_capacity(analysis):
    chapter = chapter_of(analysis)
    reporter = Reporter(analysis.ship, analysis.survey, chapter.wording, chapter._ballast)
    reporter._ship_kg = lambda stages, draught: 1.0
    report = reporter.report([], chapter._heel, chapter.services()[0])
    assert "working-box" in report.gusts
    shares = [row.mass / MASS for row in report.permissible]
    assert shares == pytest.approx([tenths / 10 for tenths in range(4, 11)])


def test_a_ship_passes_at_the_permissible_kg_and_fails_just_above_it(
    tmp_path, analysis, monkeypatch
):
    monkeypatch.setattr(dock_report, "SHARES", [1.0])
    (row,) = chapter_of(analysis).report(analysis.survey).permissible
    assert row.mass == MASS
    assert row.submerging < row.working
    box = dock(tmp_path)
    # The table takes no credit for her buoyancy: so it is exact for a bare mass with her profile.
    bare = {"id": "ship", "mass": MASS, "lcg": 50, "outline": rectangle(10, 90, KEEL, KEEL + 20)}
    draught = min(row.draught, KEEL)
    tried = [
        staged(
            box,
            draught,
            "submerging",
            f"k{n}",
            items=[bare | {"vcg": KEEL + row.submerging + n / 50}],
        )
        for n in (0, 1)
    ]
    tried += [
        staged(box, d / 10, "submerging-box", f"d{d}", docked={"vcg": row.submerging})
        for d in (41, 45, 48, 51, 60)
    ]
    assert [case.complies for case in evaluated(box, *tried)] == [True, False, *[True] * 5]


def test_the_tabulated_kg_of_dock_and_ship_passes_and_two_centimetres_more_fails(
    tmp_path, analysis
):
    limit = analysis.survey.kg_max(analysis.survey.table("greatest")[-1])
    limit = math.floor(1000 * limit) / 1000  # as it is printed
    mass = SEA * 3000 * 3.5 - LIGHT
    cases = []
    for key, kg in (("at", limit), ("above", limit + 0.02)):
        vcg = (kg * (mass + LIGHT) - LIGHT * 4) / mass
        load = {"id": "load", "mass": mass, "lcg": 50, "vcg": vcg}
        cases.append({"id": key, "regime": "greatest", "items": [load]})
    assert [case.complies for case in evaluated(dock(tmp_path), *cases)] == [True, False]


def test_the_trim_from_the_cranes_limits_the_permissible_kg(tmp_path):
    """Her crane allows just the trim that it gives at the working draught with KG = 8 m."""
    displacement = by_hand(3.5)[0]
    ballast = displacement - LIGHT - MASS
    moments = LIGHT * 4 + MASS * 13 + ballast**2 / (2 * SEA * 3000) + SEA * 6 * 10 * 50**3 / 12
    trim = 57.3 * 5000 / (displacement * (1.75 + 100**2 / 42) - moments)
    analysis = dock(tmp_path, {"cranes": [CRANE | {"trim_working": trim}]}).analysis()
    chapter = chapter_of(analysis)
    reporter = Reporter(analysis.ship, analysis.survey, chapter.wording, chapter._ballast)
    load = Item(id="ship", mass=MASS, lcg=50, vcg=KEEL)
    stages = chapter.stages(analysis.rules.services["greatest"], load)
    assert reporter._ship_kg(stages, 350) == pytest.approx(8.0, abs=1e-3)
