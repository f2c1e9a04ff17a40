import pytest

BOX = "box: [0, 9, 0, 9, 0, 9]"
ON_DECK = "box: [0, 9, 0, 9, 10, 12]"
TANKS = f"tanks: [{{id: T1, name: {{ru: Танк, en: Tank}}, content: fuel, density: 0.9, {BOX}}}]\n"
ITEM = "mass: 1, lcg: 5, vcg: 5"
TRIANGLE = "outline: [[0, 10], [9, 10], [0, 12]]"


def leading_to(word):
    return f"openings: [{{id: V, at: [1, 1, 11], leads_to: {word}}}]\n"


@pytest.mark.parametrize(
    ("rest", "key", "words"),
    [
        (f"holds: [{{{BOX}}}]", "holds[0]", "neither an id nor a name"),
        (TANKS + f"holds: [{{id: T1, {BOX}}}]", "holds[0].id", "tanks[0], on line 4"),
        ("cases: [{name: A}, {id: A}]", "cases[1].id", "its own `id`"),
        (f"constants: [{{id: A, {ITEM}}}, {{id: A, {ITEM}}}]", "constants[1].id", "its own"),
        ("holds: [{id: H}]", "holds[0]", "no shape"),
        (f"holds: [{{id: H, {BOX}, mesh: a.stl}}]", "holds[0]", "more than one shape"),
        ("holds: [{id: H, box: [0, 9, 0, -9, 0, 9]}]", "holds[0].box", "y runs from 0 to -9"),
        (f"holds: [{{id: H, {BOX}, units: mm}}]", "holds[0].units", "given in the ship's axes"),
        (
            "windage: [{id: W, outline: [[0, 0], [1, 1]]}]",
            "windage[0].outline",
            "at least 3",
        ),
        ("windage: [{id: W, outline: [[0, 0], [1, 1], [2, 2]]}]", "windage[0].outline", "no area"),
        (
            "windage: [{id: W, outline: [[0, 0], [1, 1], [1, 0], [0, 1]]}]",
            "windage[0].outline",
            "crosses itself",
        ),
        ("windage: [{id: W, area: 5, x: 5}]", "windage[0]", "all of"),
        (f"windage: [{{id: W, {TRIANGLE}, z: 5}}]", "windage[0]", "remove `z`"),
        (f"windage: [{{id: W, {TRIANGLE}, surface: rigging}}]", "windage[0]", "shroud_ratio"),
        (
            f"windage: [{{id: W, {TRIANGLE}, surface: rigging, shroud_ratio: 15}}]",
            "windage[0].shroud_ratio",
            "between 3 and 14",
        ),
        ("operating_limits: {trim: [0, -2]}", "operating_limits.trim", "[-2, 0]"),
        (TANKS + "cases: [{id: c, tanks: {T2: 5}}]", "cases[0].tanks.T2", "no tank"),
        (TANKS + "cases: [{id: c, tanks: {Tank: 5}}]", "cases[0].tanks.Tank", "write `T1`"),
        (TANKS + "free_surfaces: {combination: [t1]}", "free_surfaces.combination[0]", "`T1`"),
        (TANKS + "free_surfaces: {combination: [T1, T1]}", "free_surfaces.combination[1]", "twice"),
        (f"constants: [{{id: A, {ITEM}, hold: H}}]", "constants[0].hold", "no hold"),
        (leading_to("hul"), "openings[0].leads_to", "did you mean `hull`"),
        (
            TANKS + f"buoyant: [{{id: T1, {ON_DECK}}}]\n" + leading_to("Танк"),
            "openings[0].leads_to",
            "more than one space",
        ),
        (
            TANKS + f"buoyant: [{{id: B, name: Tank, {ON_DECK}}}]\n" + leading_to("Tank"),
            "openings[0].leads_to",
            "several spaces",
        ),
        (f"deck_cargo: [{{id: A, {ITEM}}}]", "deck_cargo[0]", "outline"),
        (
            f"deck_cargo: [{{id: A, mass: 0, lcg: 5, vcg: 11, {TRIANGLE}}}]",
            "deck_cargo[0].mass",
            "more than 0",
        ),
        (TANKS.replace("0.9", "0.9, full: 0%"), "tanks[0].full", "more than 0%"),
        (TANKS.replace("0.9", "900"), "tanks[0].density", "t/m³"),
        ("deck_edge: [[0, 10, 10]]", "deck_edge", "two points"),
        ("deck_edge: [[0, 10, 10], [9, -10, 10]]", "deck_edge[1]", "starboard"),
        ("ship: {area: R1, wind_pressure: 200}", "ship.wind_pressure", "R3"),
        (
            f"buoyant: [{{id: P, kind: poop, exit_above: false, {ON_DECK}}}]",
            "buoyant[0].exit_above",
            "`doors`",
        ),
        ("lightship: {mass: 900, lcg: -30, vcg: 5}", "lightship.lcg", "outside the hull"),
        ("lightship: {mass: 900, lcg: 50, vcg: 56}", "lightship.vcg", "outside the hull"),
        (f"holds: [{{id: H, {ON_DECK}}}]", "holds[0]", "none of it is inside"),
        (f"wells: [{{id: W, {BOX}}}]", "wells[0]", "all of it is inside"),
    ],
)
def test_keys_are_held_against_one_another(yard, rest, key, words):
    problem = yard.problem(rest)
    assert problem.key == key
    assert words in problem.message


def test_the_draught_is_within_the_depth(yard):
    dimensions = "lpp: 100, breadth: 20, depth: 10, summer_draught: {}"
    assert yard.problem(dimensions=dimensions.format(11)).key == "dimensions.summer_draught"
    assert not yard.load(dimensions=dimensions.format(10)).warnings


@pytest.mark.parametrize("key", ["bar_keel_area", "shell_factor"])
def test_the_hulls_own_figures(yard, key):
    assert yard.problem(hull=f"box: [0, 100, -10, 10, 0, 10], {key}: 5").key == f"hull.{key}"


def test_items_may_share_a_name(yard):
    assert len(yard.load(f"constants: [&a {{name: A, {ITEM}}}, *a]").file.constants) == 2


@pytest.mark.parametrize(("word", "key"), [("T1", "T1"), ("Танк", "T1"), ("hull", "hull")])
def test_an_opening_leads_to_a_key(yard, word, key):
    assert yard.load(TANKS + leading_to(word)).file.openings[0].leads_to == key


def test_a_hold_above_the_deck_needs_its_hatch(yard):
    hold = "holds: [{id: H, box: [0, 9, 0, 9, 1, 12]}]\n"
    cut = yard.load(hold)
    assert cut.holds["H"].volume == pytest.approx(9 * 9 * 9)
    assert "`buoyant`" in cut.warnings[0].message
    whole = yard.load(hold + f"buoyant: [{{id: Hatch, {ON_DECK}}}]")
    assert whole.holds["H"].volume == pytest.approx(9 * 9 * 11)
    assert not whole.warnings


def test_a_buoyant_part_that_touches_nothing(yard):
    vessel = yard.load(f"""
        buoyant:
          - {{id: Upper, box: [0, 9, 0, 9, 12, 14]}}
          - {{id: Lower, {ON_DECK}}}
          - {{id: Adrift, box: [50, 59, 0, 9, 10.5, 12]}}
        """)
    assert [warning.key for warning in vessel.warnings] == ["buoyant[2]"]


def test_spaces_that_overlap(yard):
    (warning,) = yard.load(TANKS + "holds: [{id: H, box: [8, 20, 0, 9, 0, 9]}]").warnings
    assert "81 m³ with tanks[0]" in warning.message


@pytest.mark.parametrize(
    ("rest", "right", "wrong", "key"),
    [
        ("draught_marks: {aft: N, fore: 98}", 25, 25.1, "draught_marks.aft"),
        ("draught_marks: {aft: 2, fore: N}", 125, 125.1, "draught_marks.fore"),
        ("draught_marks: {aft: 2, midship: N, fore: 98}", 25, 24.9, "draught_marks.midship"),
        ("draught_marks: {aft: 2, midship: N, fore: 98}", 50, 0, "draught_marks.midship"),
        ("draught_marks: {aft: N, fore: 98}", 2, "stern", "draught_marks.aft"),
        ("load_line: {deck_line: N}", 5, 4.9, "load_line.deck_line"),
        ("load_line: {deck_line: N}", 20, 20.1, "load_line.deck_line"),
        ("load_line: {deck_line: 10, winter: N}", 4.3, 4.2, "load_line.winter"),
        ("load_line: {deck_line: 10, winter: N}", 5, 5.1, "load_line.winter"),
        ("load_line: {deck_line: 10, tropical: N}", 5.7, 5.8, "load_line.tropical"),
        ("load_line: {deck_line: 10, fresh: N}", 5, 4.9, "load_line.fresh"),
        ("frames: {spacing: N}", 0.1, 0.09, "frames"),
        ("frames: {spacing: N}", 6, 600, "frames"),
        ("frames: {spacing: 0.6, x: N}", -100, -101, "frames.x"),
        ("frames: {spacing: 0.6, x: N}", 200, 201, "frames.x"),
        ("frames: {spacing: 0.6, changes: [{frame: 9, spacing: N}]}", 0.7, 700, "frames"),
        (
            "frames: {spacing: 1, changes: [{frame: 9, spacing: 2}, {frame: N, spacing: 1}]}",
            10,
            9,
            "frames.changes",
        ),
    ],
)
def test_what_is_only_printed_is_checked_too(yard, rest, right, wrong, key):
    assert not yard.load(rest.replace("N", str(right))).warnings
    assert yard.problem(rest.replace("N", str(wrong))).key == key


def test_draught_marks_are_in_the_files_own_x(yard):
    amidships = {
        "hull": "box: [-50, 50, -10, 10, 0, 10]",
        "dimensions": "lpp: 100, breadth: 20, depth: 10, summer_draught: 5, x_ap: -50",
    }
    assert not yard.load("draught_marks: {aft: -48, midship: 0, fore: 48}", **amidships).warnings
    assert len(yard.problems("draught_marks: {aft: 2, midship: 50, fore: 98}", **amidships)) == 3
