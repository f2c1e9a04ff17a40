"""What would give a boat a category that she has not earned."""

import json

import pytest

import booklet
from booklet.rules.iso12217.crewed import hull_of
from booklet.statics.weights import Weight
from tests.boats.measured import ENCLOSED, SAILS, assessed, check, tried, unmet, written
from tests.boats.test_options import OFFSET, steps
from tests.rules.punts import loading, punt

WELL = {"name": "Well", "length": 1, "breadth": 0.5, "freeboards": [0.6, 0.6, 0.6]}
BOX = {
    "length": 5.0,
    "beam": 2.0,
    "decking": "open",
    "crew": 2,
    "mass_unit": "kg",
    "empty": {"mass": 350, "lcg": 2.5, "vcg": 0.3},
    "crew_areas": [{"name": "Sole", "rectangle": [1, 4, -0.8, 0.8], "level": 0.3}],
}
FLOATS = [[0, 5, -1, -0.6, 0, 0.6], [0, 5, 0.6, 1, 0, 0.6], [0.5, 4.5, -0.7, 0.7, 0.4, 0.6]]
CATAMARAN = {"shapes": [{"box": box} for box in FLOATS]}


def drawn(folder, hull=5.0, **keys):
    hull = {"box": [0, hull, -1, 1, 0, 0.6]} if isinstance(hull, float) else hull
    file = {"format": 1, "rules": "iso-12217-3", "hull": hull, "boat": BOX | keys}
    (folder / "vessel.yaml").write_text(json.dumps(file, indent=1))
    return folder


def refused(path):
    with pytest.raises(booklet.InputError) as error:
        booklet.load(path)
    return [problem.key.removeprefix("boat.") for problem in error.value.problems]


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("measured.starting_height", 8),
        ("measured.freeboard", 60),
        ("measured.waterline_beam", 80),
        ("measured.waterline_length", 450),
        ("measured.waterplane_inertia", 3.4),  # a box has 3.33
        ("measured.gm", 80),
        ("flotation.fixed_tanks", 60),
        ("tests.wind_stiffness.lever", 500),
        ("tests.wind_stiffness.pull", 5000),
        ("tests.swamped_load.weight", 20_000),
        ("load.0.mass", 0.04),
    ],
)
def test_a_figure_in_the_wrong_unit(tmp_path, key, value):
    assert refused(written(tmp_path, {key: value})) == [key.replace(".0", "[0]")]


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        (
            {"flotation.materials": [{"name": "Skin", "mass": 90, "density": 1.5}]},
            "flotation.materials[0].density",
        ),
        (
            {"recesses": [WELL | {"drains": {"area": 900, "within": "half"}}]},
            "recesses[0].drains.area",
        ),
        ({"recesses": [WELL], "declared.recesses": "none-fitted"}, "declared.recesses"),
        ({"kept_shut": ["Hatch"], "declared.closures": "none-fitted"}, "declared.closures"),
        (SAILS | {"sail_area": 1.1}, "sail_area"),
    ],
)
def test_keys_that_cannot_be_true(tmp_path, changes, key):
    assert refused(written(tmp_path, changes)) == [key]


def test_a_test_weight_in_kilograms_in_a_file_of_tonnes(tmp_path):
    tests = {"gunwale_load": {"weight": 40, "swamps": False}}
    path = drawn(tmp_path, mass_unit="t", empty=BOX["empty"] | {"mass": 0.35}, tests=tests)
    assert refused(path) == ["tests.gunwale_load.weight"]


@pytest.mark.parametrize(
    ("hull", "keys", "key"),
    [
        (6.2, {"length": 5.95}, "length"),
        (4.65, {"length": 4.8}, "length"),
        (CATAMARAN, {}, "hulls"),
        (5.0, {"cabin": True}, "windage"),
        (5.0, {"engine": {"kind": "outboard", "power": 4, "at": [0, 0, 0.6]}}, "windage"),
        (5.0, {"sail_area": 9, "sails": {"area": 9, "centre": 3}, "windage": []}, "appendages"),
        (5.0, {"flotation": {"fixed_tanks": 6.1}}, "flotation.fixed_tanks"),
    ],
)
def test_keys_that_her_hull_belies(tmp_path, hull, keys, key):
    assert refused(drawn(tmp_path, hull, **keys)) == [key]


def test_she_floats_in_the_water_of_her_file(tmp_path):
    form = hull_of(booklet.load(drawn(tmp_path, water_density=1.0)))
    assert form.afloat(Weight(2000, (2.5, 0, 0.2))).draught == pytest.approx(0.2)


@pytest.mark.parametrize(("hulls", "largest"), [(1, 3.5), (2, None)])
def test_no_crew_passes_that_would_make_her_a_habitable_sailing_multihull(tmp_path, hulls, largest):
    """Formula (1) asks 5.73 m² of her with four aboard, and 5.53 m² with three and a child."""
    changes = {"hulls": hulls, "habitable": True, "sail_area": 5.6, "measured.crew": 3.5}
    report = assessed(tmp_path, changes).boat
    assert (report.category, report.largest_crew["D"]) == (None, largest)


@pytest.mark.parametrize(("hulls", "passed"), [(1, True), (2, None)])
def test_a_multihull_is_not_passed_by_the_dimensions_of_her_recess(tmp_path, hulls, passed):
    changes = {"hulls": hulls, "recesses": [WELL | {"quick_draining": "C"}]}
    assert check(tried(tmp_path, 2, "C", changes), "recess_size").passed is passed


@pytest.mark.parametrize(("number", "passed"), [(2, True), (5, None)])
def test_only_an_enclosed_boat_may_have_no_opening(tmp_path, number, passed):
    assert tried(tmp_path, number, "D", openings=[]).passed is passed


@pytest.mark.parametrize(("kind", "passed"), [("outboard", False), ("inboard", True)])
def test_only_an_outboard_is_started_from_the_stern(tmp_path, kind, passed):
    changes = {"engine": {"kind": kind, "power": 4, "mass": 45}, "measured.starting_height": 0.09}
    assert tried(tmp_path, 5, "D", changes).passed is passed


def test_a_catamaran_that_says_so(tmp_path):
    report = booklet.analyse(booklet.load(drawn(tmp_path, CATAMARAN, hulls=2))).boat
    laden = report.afloat["maximum-load"]
    assert (laden.draught, laden.waterline_beam) == pytest.approx((500 / 1025 / 4, 0.8), abs=1e-4)


@pytest.mark.parametrize(
    ("category", "recess", "passed"),
    [
        ("D", {"volume": 0.149}, True),  # 5 * 2 * 0.6 / 40 = 0.15
        ("D", {"volume": 0.15}, False),
        ("D", {}, None),
        ("D", {"volume": 0.5, "quick_draining": "D"}, True),
        ("C", {"volume": 0.5, "quick_draining": "D"}, False),
    ],
)
def test_a_large_cockpit_that_holds_water_is_no_enclosure(tmp_path, category, recess, passed):
    result = tried(tmp_path, 2, category, ENCLOSED | {"recesses": [WELL | recess]})
    assert unmet(result) == ({} if passed else {"undrained_volume": passed})


def test_its_volume_from_her_hull():
    rim = [[1.9, -0.5, 0.7], [2.9, -0.5, 0.7], [2.9, 0.5, 0.7], [1.9, 0.5, 0.7]]
    boat = punt(
        0.7, [], craft={"enclosed": True}, recesses=[{"id": "pit", "rim": rim, "bottom": 0.4}]
    )
    (found,) = boat.enclosure(loading(), "D")
    limit = 4.8 * 1.6 * (0.7 - 1550 / 1025 / 4.8 / 1.6) / 40
    assert (found.value, found.limit, found.passed) == pytest.approx((0.3, limit, False))


@pytest.mark.parametrize(
    ("area", "draught", "passed"),
    [
        # With two fewer she rises at most 0.2 * 170 / 780 m, and shows 0.218 m² more of the 5.
        (4.78, 0.2, True),
        (4.79, 0.2, None),
        (3.0, None, None),
    ],
)
def test_windage_measured_with_a_larger_crew(tmp_path, area, draught, passed):
    changes = {"crew": 2, "measured.windage_area": area, "measured.draught": draught}
    assert unmet(tried(tmp_path, 5, "D", changes)) == ({} if passed else {"wind_heel": None})


@pytest.mark.parametrize(("outboard", "limit"), [(True, 0.32), (False, 0.40)])
def test_a_cut_out_is_allowed_for_only_with_an_outboard(outboard, limit):
    openings = [{"kind": "outboard", "at": [0, 0, 0.4]}]
    found = punt(openings=openings, craft={"outboard": outboard}).downflooding(loading(), 5, "D")
    assert found.checks[0].limit == pytest.approx(limit)


@pytest.mark.parametrize(
    ("number", "ended_by", "passed"),
    [(5, "freeboard", True), (1, "freeboard", None), (1, "heel", None), (1, "instability", False)],
)
def test_an_offset_load_test_that_stopped_at_another_options_limit(
    tmp_path, number, ended_by, passed
):
    """Option 5 ends it at 0.17 m. Under option 1 she might have capsized before 98 kg a person."""
    changes = steps((340, 25, 0.17)) | {f"{OFFSET}.ended_by": ended_by}
    assert check(tried(tmp_path, number, "D", changes), "offset_weight").passed is passed
