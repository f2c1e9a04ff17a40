import json
from textwrap import dedent

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st
from jsonschema import Draft202012Validator

from booklet.errors import InputError
from booklet.vessel.json_schema import json_schema
from booklet.vessel.loading import load
from tests.ships import COASTER

PARENT = """\
format: 1
document:
  revision: A
  date: 2026-12-01
  sources: [Lines plan]
  attachments:
    - {title: Test, kind: inclining, file: sheet.svg}
    - {title: Plan, file: sheet.svg}
ship: {name: {ru: Ладога, en: Ladoga}, speed: 12}
dimensions: {lpp: 100, breadth: 20, depth: 10, summer_draught: 5}
frames: {spacing: 0.5}
hull: {offsets: hull.csv, fair: false, keel_area: 12}
windage:
  - {name: {ru: Рубка, en: House}, outline: [[2, 10], [14, 10], [14, 17], [2, 17]], breadth: 8}
openings:
  - {id: V1, at: [fr 20, 5, 12], mirrored: true}
  - {id: V2, at: [90, 5, 12]}
tanks: tanks.csv
lightship:
  mass: 3000
  lcg: 48
  vcg: 5.6
  report: {number: R1}
  solid_ballast: [{id: pigs, mass: 10, lcg: 50, vcg: 1}]
  changes: [{id: winch, name: Winch, mass: 5, lcg: 80, vcg: 11}]
  weighing: {mass: 3006, lcg: 48.1}
cases:
  - id: steel
    items: [{name: Coils, mass: 2900, lcg: 43, vcg: 2.4}]
    tanks: {DB: 100%, FO: 0.5%}
"""
HULL = "x,0,10\n0,10,10\n100,10,10\n"
COLUMNS = "id,content,density,x_aft,x_fore,y_min,y_max,z_min,z_max\n"
TANKS = COLUMNS + "DB,ballast,1.025,20,40,-5,5,0,1\nFO,fuel,0.9,40,50,-5,5,0,1\n"
SHEET = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 10"/>'
CRANE = "{name: Crane, mass: 28, lcg: 44, vcg: 12.5}"


class Family:
    def __init__(self, folder):
        self.folder = folder
        self.parent = self.write("old/vessel.yaml", PARENT)
        for name, text in {"hull.csv": HULL, "tanks.csv": TANKS, "sheet.svg": SHEET}.items():
            self.write(f"old/{name}", text)

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else dedent(content).encode())
        return path

    def child(self, rest):
        """What a test adds begins on line 2."""
        return self.write("new/vessel.yaml", "extends: ../old\n" + dedent(rest).lstrip("\n"))

    def file(self, rest):
        return load(self.child(rest)).file

    def problem(self, rest):
        with pytest.raises(InputError) as caught:
            self.file(rest)
        (problem,) = caught.value.problems
        return problem

    def unpacked(self, vessel):
        for name, content in vessel.model.items():
            self.write(f"alone/{name}", content)
        return load(self.folder / "alone", confined=True)


@pytest.fixture
def family(tmp_path):
    return Family(tmp_path)


@pytest.fixture(scope="module")
def shared_family(tmp_path_factory):
    return Family(tmp_path_factory.mktemp("family"))


CONVERSION = f"""
document: {{revision: B, date: 2031-03-01, revisions: [{{id: B, description: Crane}}]}}
ship: {{name: Onega, speed: {{remove: true}}}}
dimensions: {{summer_draught: 5.5}}
openings: [{{id: V1, at: [fr 24, 4, 13]}}, {{id: V2, remove: true}}]
tanks:
  - {{id: FO, density: 0.95}}
  - {{id: FW, content: fresh-water, density: 1, box: [50, 55, -5, 5, 0, 1]}}
lightship: {{changes: [{CRANE}]}}
cases:
  - {{id: steel, items: [{{name: Coils, mass: 2800}}], tanks: {{DB: {{remove: true}}, FW: 50}}}}
"""


def test_she_is_what_one_file_would_say(family):
    whole = yaml.safe_load(PARENT)
    whole["document"] |= yaml.safe_load(
        "{revision: B, date: 2031-03-01,"
        " revisions: [{id: A, date: 2026-12-01}, {id: B, description: Crane}]}"
    )
    whole["ship"] = {"name": "Onega"}
    whole["dimensions"]["summer_draught"] = 5.5
    whole["openings"] = [{"id": "V1", "at": [12, 4, 13], "mirrored": True}]
    whole["tanks"] = yaml.safe_load("""
        - {id: DB, content: ballast, density: 1.025, box: [20, 40, -5, 5, 0, 1]}
        - {id: FO, content: fuel, density: 0.95, box: [40, 50, -5, 5, 0, 1]}
        - {id: FW, content: fresh-water, density: 1, box: [50, 55, -5, 5, 0, 1]}""")
    whole["lightship"]["changes"].append(yaml.safe_load(CRANE))
    del whole["lightship"]["weighing"]
    whole["cases"][0]["items"][0]["mass"] = 2800
    whole["cases"][0]["tanks"] = {"FO": "0.5%", "FW": 50}
    written_out = family.write("old/whole.yaml", yaml.safe_dump(whole))
    assert family.file(CONVERSION) == load(written_out).file


def test_the_schema_takes_a_part_only_of_a_file_that_extends():
    validator = Draft202012Validator(json_schema())
    keys = json.loads(json.dumps(yaml.safe_load(CONVERSION), default=str))
    assert not validator.is_valid(keys)
    assert validator.is_valid(keys | {"extends": "../old"})
    assert validator.is_valid({"extends": "../old", "tanks": {"replace": "tanks.csv"}})
    assert not validator.is_valid({"extends": "../old", "ship": {"sped": 3}})
    assert not validator.is_valid({"extends": "../old", "tanks": {"replace": [{"id": "T"}]}})


@pytest.mark.parametrize("name", ["coaster", "veteran"])
def test_to_change_nothing_is_to_be_the_parent(family, name):
    parent = COASTER.with_name(name)
    vessel = load(family.write("new/vessel.yaml", f"extends: {parent / 'vessel.yaml'}"))
    assert vessel.file == load(parent).file == family.unpacked(vessel).file


def test_a_chain_adds_up_its_changes_and_its_revisions(family):
    family.child(CONVERSION)
    last = family.write(
        "last.yaml",
        """
        extends: new/vessel.yaml
        document: {revision: C, date: 2033-01-01}
        lightship: {changes: [{id: winch, mass: 6}, {name: Mast, mass: -1, lcg: 9, vcg: 20}]}
        """,
    )
    file = load(last).file
    assert [(c.title.en, c.mass) for c in file.lightship.changes] == [
        ("Winch", 6),
        ("Crane", 28),
        ("Mast", -1),
    ]
    assert [(r.id, str(r.date)) for r in file.document.revisions] == [
        ("A", "2026-12-01"),
        ("B", "2031-03-01"),
    ]


def test_members_match_by_name_in_either_language(family):
    (house,) = family.file("windage: [{name: Рубка, area: 30, x: 8, z: 13}]").windage
    assert (house.name.en, house.area, house.outline, house.breadth) == ("House", 30, None, None)


def test_a_table_merges_with_a_table_of_the_same_name(family):
    family.write("new/tanks.csv", COLUMNS + "FO,diesel,0.86,40,45,-5,5,0,1\n")
    tanks = family.file("tanks: tanks.csv").tanks
    assert [(t.id, t.content, t.box[1]) for t in tanks] == [
        ("DB", "ballast", 40),
        ("FO", "diesel", 45),
    ]


def test_a_list_is_replaced_whole_when_it_says_so(family):
    assert family.file("openings: {replace: []}").openings == ()
    assert family.file("openings: {remove: true}").openings is None


def test_another_kind_of_shape_drops_the_keys_of_the_old(family):
    hull = family.file("hull: {box: [0, 100, -10, 10, 0, 10]}").hull
    assert (hull.offsets, hull.fair, hull.keel_area) == (None, True, 12)


@pytest.mark.parametrize(
    ("keys", "weighed"),
    [
        ("roll_coefficient: 0.9", 3006),
        ("changes: [{id: winch, mass: 5}]", 3006),
        ("changes: [{id: winch, mass: 6}]", None),
        ("changes: [{id: winch, remove: true}]", None),
        ("changes: {remove: true}", None),
        (f"changes: [{CRANE}]", None),
        (f"changes: [{CRANE}], weighing: {{mass: 3035, lcg: 48}}", 3035),
    ],
)
def test_a_weighing_holds_only_for_the_ship_that_was_weighed(family, keys, weighed):
    weighing = family.file(f"lightship: {{{keys}}}").lightship.weighing
    assert (weighing and weighing.mass) == weighed


@pytest.mark.parametrize(
    "test",
    [
        "mass: 3040, lcg: 48, vcg: 5.7",
        "inclining: {draughts: {aft: 1.5, fore: 1.5}, water_density: 1, pendulums: {a: 4},"
        " shifts: [{mass: 5, distance: 10, deflections: {a: 0.1}}]}",
    ],
)
def test_a_new_test_leaves_only_the_solid_ballast(family, test):
    file = family.file(f"lightship: {{{test}}}")
    assert file.lightship.model_fields_set == {*yaml.safe_load(f"{{{test}}}"), "solid_ballast"}
    assert [each.title.en for each in file.document.attachments] == ["Plan"]


@pytest.mark.parametrize(
    ("rest", "words"),
    [
        ("document: {revision: B}", "add its own `date`"),
        ("lightship: {changes: [{name: Winch, mass: 2, lcg: 9, vcg: 11}]}", "is added, beside"),
    ],
)
def test_what_may_not_be_meant_is_a_warning(family, rest, words):
    path = family.child(rest)
    (warning,) = [each for each in load(path).warnings if words in each.message]
    assert (warning.file, warning.line) == (str(path), 2)


def test_a_change_that_approved_tables_would_hide_is_a_warning(family):
    path = family.write(
        "new/vessel.yaml",
        f"extends: {COASTER.with_name('veteran')}\nopenings: [{{id: N, at: [30, 3, 9]}}]",
    )
    assert any("`tables.flooding_angle` will govern" in w.message for w in load(path).warnings)


@pytest.mark.parametrize(
    ("rest", "words"),
    [
        ("tanks: [{id: F0, remove: true}]", "there is no `F0` to remove"),
        ("holds: [{id: H, remove: true}]", "there is no `H` to remove"),
        ("tanks: [{id: FO, remove: perhaps}]", "neither true nor false"),
        ("tanks: [{id: FO, full: 98}, {id: FO, full: 95}]", "changed twice"),
        ("ship: {sped: {remove: true}}", "did you mean `speed`"),
        ("ship: {sped: 3}", "unknown key"),
        ("ship: {speed: 9, speed: 8}", "given twice"),
        ("ship: {speed: 9,5}", "write 9.5"),
        ("openings: []", "{replace: []}"),
        ("tanks: [{id: FO, density: 900}]", "t/m³"),
        ("tanks: none.csv", "there is no file"),
        ("lightship: {vcg: 5}", "give all of"),
        ("extends: ../old", "given twice"),
    ],
)
def test_a_mistake_of_the_child_is_told_on_its_line(family, rest, words):
    problem = family.problem(rest)
    assert words in problem.message
    assert (problem.file, problem.line) == (str(family.folder / "new" / "vessel.yaml"), 2)


def test_a_mistake_that_stands_in_the_parent_is_told_there(family):
    problem = family.problem("tanks: [{id: DB, remove: true}]")
    assert (problem.file, problem.line) == (str(family.parent), 30)
    table = family.write("old/tanks.csv", TANKS.replace("0.9", "900"))
    problem = family.problem("tanks: [{id: FO, full: 98}]")
    assert (problem.file, problem.line, problem.key) == (str(table), 3, "density")


def test_a_circle_and_an_endless_chain_are_refused(family):
    family.write("old/vessel.yaml", "extends: ../new/vessel.yaml")
    assert "circle" in family.problem("").message
    family.write("old/vessel.yaml", "extends: 0.yaml")
    for number in range(30):
        family.write(f"old/{number}.yaml", f"extends: {number + 1}.yaml")
    assert "over 20 files" in family.problem("").message


def test_files_of_one_name_from_three_folders_stay_apart(family):
    family.write("new/hull.csv", "x,10,12\n0,5,5\n10,5,5\n")
    family.write("common/hull.csv", "x,0,1\n60,2,2\n70,2,2\n")
    family.write("common/style/yard.css", "h1 { color: navy }")
    family.write("new/more.csv", "id,content,density,offsets\nLO,fuel,0.9,../common/hull.csv\n")
    vessel = load(
        family.child("""
        document: {templates: ../common/style}
        buoyant: [{id: poop, offsets: hull.csv}]
        tanks: [more.csv]
        """)
    )
    alone = family.unpacked(vessel)
    assert (alone.file, alone.enclosures) == (vessel.file, vessel.enclosures)
    assert alone.model == vessel.model
    volumes = alone.hull.volume, alone.buoyant["poop"].volume, alone.tanks["LO"].volume
    assert volumes == pytest.approx((20_000, 200, 40))


def test_a_file_that_stands_alone_is_carried_as_it_was_typed():
    files = {path.name: path.read_bytes() for path in COASTER.iterdir()}
    assert load(COASTER).model == files


def test_a_table_that_names_a_file_outside_is_written_out(family):
    family.write("common/tank.lines", "x,0,1\n60,2,2\n70,2,2\n")
    family.write("old/more.csv", "id,content,density,offsets\nLO,fuel,0.9,../common/tank.lines\n")
    family.write("old/vessel.yaml", PARENT.replace("tanks.csv", "[tanks.csv, more.csv]"))
    vessel = load(family.parent)
    assert set(vessel.model) == {
        "vessel.yaml",
        "hull.csv",
        "sheet.svg",
        "tanks.csv",
        "tank.lines.txt",
    }
    assert family.unpacked(vessel).file == vessel.file


WORDS = (
    "document revision revisions attachments sources kind lightship changes weighing mass tanks "
    "id name remove replace hull box openings cases items frames format tables <<"
)
VALUES = st.recursive(
    st.sampled_from(
        ["true", "FO", "steel", "winch", "B", "1", "", "tanks.csv", "../old/tanks.csv"]
    ),
    lambda inner: (
        st.lists(inner, max_size=2)
        | st.dictionaries(st.sampled_from(WORDS.split()), inner, max_size=3)
    ),
)


@given(
    st.lists(st.dictionaries(st.sampled_from(WORDS.split()), VALUES), min_size=2, max_size=2),
)
def test_any_two_generations_give_a_vessel_or_messages(shared_family, generations):
    shared_family.child(yaml.safe_dump(generations[0]) if generations[0] else "")
    path = shared_family.write("last.yaml", yaml.safe_dump(generations[1] | {"extends": "new"}))
    try:
        vessel = load(path)
    except InputError as error:
        assert all(problem.file and problem.line for problem in error.problems)  # noqa: PT017
    else:
        assert shared_family.unpacked(vessel).file == vessel.file
