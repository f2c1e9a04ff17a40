import datetime

import pytest

from booklet.text import Text
from booklet.vessel.loading import load

TANK = "content: fuel, density: 0.9, box: [0, 9, 0, 9, 0, 9]"


def filled(filling):
    return f"tanks: [{{id: T, {TANK}}}]\ncases: [{{id: c, tanks: {{T: {filling}}}}}]"


@pytest.mark.parametrize("word", ["no", "012", "1:30", "1e3", "0x1F", "2026-01-01", "true"])
def test_ids_stay_as_typed(yard, word):
    vessel = yard.load(
        f"tanks: [{{id: {word}, {TANK}}}]\ncases: [{{id: c, name: 1.10, tanks: {{{word}: 50}}}}]"
    )
    assert list(vessel.tanks) == [word]
    assert vessel.file.cases[0].tanks == {word: 50}
    assert vessel.file.cases[0].name == Text("1.10", "1.10")


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("012", 12),
        ("5,6", 5.6),
        ("0,125", 0.125),
        ("1e3", 1000),
        ("1 150", 1150),
        ("1,150.5", 1150.5),
        ("1.150,5", 1150.5),
        ("1’150", 1150),
        ("1,150,000", 1150000),
        ('"7"', 7),
    ],
)
def test_numbers(yard, typed, value):
    assert yard.load(f"ship:\n  speed: {typed}").file.ship.speed == value


@pytest.mark.parametrize(
    "typed", [".nan", ".inf", "nan", "inf", "1e999", "true", "1:30", "0x10", "1_0", "5 kn", "[5]"]
)
def test_what_is_not_a_number(yard, typed):
    problem = yard.problem(f"ship:\n  speed: {typed}")
    assert (problem.line, problem.key) == (5, "ship.speed")


@pytest.mark.parametrize(("typed", "value"), [("100%", 100), ("50 %", 50), (0, 0), ("1%", 1)])
def test_fillings(yard, typed, value):
    assert yard.load(filled(typed)).file.cases[0].tanks == {"T": value}


@pytest.mark.parametrize(
    "typed",
    ["25.12.2026", "25.12.2026 г.", "25/12/2026", "12/25/2026", "25 декабря 2026", "25-Dec-2026"],
)
def test_dates(yard, typed):
    assert yard.load(f"document:\n  date: {typed}").file.document.date == datetime.date(
        2026, 12, 25
    )


def test_choices_in_any_case_alphabet_or_language(yard):
    file = yard.load("""
        rules: RS-2018
        subdivision: Not required
        ship: {type: Dry-Саrgo, area: r2–RSN, ice_class: Аrс 4, icing: FULL, bulk_cargo: Да}
        tanks: [{id: T, content: Пресная вода, density: 1, box: [0, 9, 0, 9, 0, 9]}]
        """).file
    ship = file.ship
    assert (file.rules, file.subdivision) == ("rs-2018", "not-required")
    assert (ship.type, ship.area, ship.ice_class) == ("dry-cargo", "R2-RSN", "Arc4")
    assert (ship.icing, ship.bulk_cargo, file.tanks[0].content) == ("full", True, "fresh-water")


def test_one_language_serves_for_both(yard):
    file = yard.load("ship: {name: {ru: Нева}}\ndocument: {date: 2026-12-01}").file
    assert file.ship.name == Text("Нева", "Нева")
    assert file.document.date == datetime.date(2026, 12, 1)


def test_no_openings_differs_from_no_key(yard):
    assert yard.load("openings: []").file.openings == ()
    assert yard.load().file.openings is None


@pytest.mark.parametrize(
    ("rest", "key", "words"),
    [
        ("openings:", "openings", "`[]` if there are none"),
        ("openings: null", "openings", "no value"),
        ("ship: {icing: }", "ship.icing", "no value"),
        ("ship: {name: ''}", "ship.name", "no value"),
        ("ship: {name: {}}", "ship.name", "expected text"),
        ("ship: {name: {de: Elbe}}", "ship.name.de", "unknown key"),
        ('ship: {name: "a\\ab"}', "ship.name", "U+0007"),
        ("ship: {icing: ful}", "ship.icing", "did you mean `full`"),
        ("ship: {area: coastal}", "ship.area", "use one of `unrestricted`"),
        ("ship: {area: R2-RSN(4,5)}", "ship.area", "in quotes"),
        ("ship: {name: Neva, second}", "ship.name", "in quotes"),
        ("ship: {speed:12}", "ship.speed:12", "space after the colon"),
        ("ship: Neva", "ship", "keys with values"),
        ("document: {date: 2026}", "document.date", "not a date"),
        ("document: {date: 2026-02-30}", "document.date", "not a date"),
        ("document: {date: 01/02/2026}", "document.date", "2026-01-02 or 2026-02-01"),
        ("standard_cases: 1", "standard_cases", "neither true nor false"),
        ("rules: {book: rs-2018}", "rules", "expected"),
        ("subdivision: none", "subdivision", "`not-required` or"),
        ("subdivision: {limit: a.csv}", "subdivision.limit", "did you mean `limits`"),
        ("lightship: {mass: 9, lcg: 50, vgc: 5}", "lightship.vgc", "did you mean `vcg`"),
        ("lightship: {mass: 9, lcg: 50, kg: 5}", "lightship.kg", "did you mean `vcg`"),
        ("lightship: {mass: 9, lcg: 50}", "lightship.vcg", "compulsory"),
        ("lightship: {mass: 9, lcg: 50, vcg: 5,6}", "lightship.vcg", "write 5.6"),
        ("lightship: {mass: -9, lcg: 50, vcg: 5}", "lightship.mass", "more than 0"),
        ("lightship:\n  mass: 1,250\n  lcg: 50\n  vcg: 5", "lightship.mass", "1.250 or 1250"),
        ("openings: [{id: V, at: [10, 5,5, 9]}]", "openings[0].at", "decimals with a point"),
        ("openings: [{id: V, at: [10,5, 9]}]", "openings[0].at", "ambiguous"),
        ("openings: [{id: V.1, at: [1,5,9]}]", "openings[0].id", "no dots"),
        ("deck_edge: [0, 10, 10]", "deck_edge", "list of points"),
        ("deck_edge: absent.csv", "deck_edge", "there is no file"),
        ("dry_cargo: {ballast_holds: 50%}", "dry_cargo.ballast_holds", "their fillings"),
        ("tanker: {breadths: 5}", "tanker.breadths", "names with values"),
        ("dry_cargo: {grain: {stowage_factors: []}}", "dry_cargo.grain.stowage_factors", "1, not"),
        (
            "unit: {transit: {roll_variance: [{azimuth: 360, variance: 1}]}}",
            "unit.transit.roll_variance[0].azimuth",
            "360 is too large",
        ),
        ("water_density: 1025", "water_density", "t/m³"),
        (filled("0.5"), "cases[0].tanks.T", "50% or 0.5%"),
        (filled("1"), "cases[0].tanks.T", "100% or 1%"),
        (filled("50,5%"), "cases[0].tanks.T", "write 50.5%"),
        (filled("101%"), "cases[0].tanks.T", "100 or less"),
        (f"tanks: [{{id: T, {TANK}, permeability: 98}}]", "tanks[0].permeability", "0.98"),
        (f"tanks: [{{id: T, {TANK}, use_order: 1.5}}]", "tanks[0].use_order", "whole"),
        (f"tank: [{{id: T, {TANK}}}]\ncases: [{{id: c, tanks: {{T: 5}}}}]", "tank", "`tanks`"),
        ("holds: [{id: H, bx: [0, 9, 0, 9, 0, 9]}]", "holds[0].bx", "did you mean `box`"),
        ("holds: [H]", "holds[0]", "keys with values"),
        ("extends: other.yaml", "extends", "there is no file"),
        ("cases: [{id: c, passengers: 9}]", "cases[0].passengers", "not supported"),
        ("ship:\n  speed: 9\n  speed: 8", "ship.speed", "lines 5 and 6"),
        ("ship: {<<: 5}", "ship", "alias"),
    ],
)
def test_one_mistake_gives_one_message(yard, rest, key, words):
    problem = yard.problem(rest)
    assert problem.key == key
    assert words in problem.message


def test_a_mistyped_figure_beside_readings_does_not_put_the_tcg_in_doubt(yard):
    problem = yard.problem("""
        lightship:
          {mass: lots, lcg: 50, tcg: 0.1, vcg: 5, inclining: {draughts: {aft: 2, fore: 2},
           pendulums: {A: 4}, shifts: [{mass: 9, distance: 9, deflections: {A: 0.1}}]}}
        """)
    assert problem.key == "lightship.mass"


def test_another_format(yard):
    (problem,) = yard.problems_of(yard.text().replace("format: 1", "format: 2"))
    assert "`format: 1` only" in problem.message


def test_the_first_merge_governs_and_own_keys_override(yard):
    tanks = yard.load(f"""
        tanks:
          - &a {{id: A, {TANK}}}
          - &b {{id: B, <<: *a, density: 0.8, full: 90}}
          - {{<<: [*a, *b], id: C}}
        """).file.tanks
    assert [(tank.id, tank.density, tank.full) for tank in tanks] == [
        ("A", 0.9, 100),
        ("B", 0.8, 90),
        ("C", 0.9, 90),
    ]


def test_a_mistake_under_an_anchor_is_told_once(yard):
    rest = f"tanks:\n  - &a {{id: A, {TANK}, full: lots}}\n  - {{<<: *a, id: B}}"
    assert yard.problem(rest).line == 5


def test_a_name_cut_by_a_comment_is_a_warning(yard):
    (warning,) = yard.load("ship:\n  name: Barge #2").warnings
    assert "quotes" in warning.message


@pytest.mark.parametrize(
    ("typed", "doubted"),
    [("1,4", True), ("1,4, 2, 1,5", True), ("1, 4", False), ("1,2,4", False), ("1.5,2", False)],
)
def test_what_may_be_a_decimal_comma_in_a_list_is_a_warning(yard, typed, doubted):
    warnings = yard.load(f"dry_cargo: {{grain: {{stowage_factors: [{typed}]}}}}").warnings
    assert ["`1,4` was taken for two" in each.message for each in warnings] == [True] * doubted


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60))


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("", 1, "empty"),
        ("# nothing\n", 1, "empty"),
        ("- format: 1", 1, "no keys"),
        ("format: 1\n---\nformat: 1", 2, "second YAML document"),
        ("ship:\n\tname: A", 2, "tab"),
        ("format: 1\nship: {name: A\nhull: {}", 2, "bracket"),
        ('format: 1\nrules: "rs\n\n', 2, "quotation mark"),
        ("format: 1\nrules rs\nship: {}", 2, "colon"),
        ("format: 1\nrules: a: b", 2, "not valid YAML"),
        ("format:\xa01\nrules: a", 1, "no-break space"),
        ('hull: {mesh: "C:\\ships\\hull.stl"}', 1, "backslash"),
        ("format: 1\nrules: \x07", 2, "U+0007"),
        ("ship: &a {name: *a}", 1, "itself"),
        ("```yaml\nformat: 1\n```", 1, "code fence"),
        ("ship: *a", 1, "no &a"),
        ("ship: !include ship.yaml", 1, "tag"),
        pytest.param("ship: " + "[" * 100, 1, "nested", id="deep"),
        pytest.param(BOMB, 16, "aliases", id="exploding"),
    ],
)
def test_broken_yaml(yard, text, line, words):
    (problem,) = yard.problems_of(text.encode())
    assert words in problem.message
    assert problem.line == line


@pytest.mark.parametrize(
    ("encoding", "name", "guessed"),
    [
        ("utf-8-sig", "Ладога", False),
        ("utf-16", "Ладога", False),
        ("utf-32", "Ладога", False),
        ("utf-16-be", "Ладога", True),
        ("cp1251", "Ладога", True),
        ("cp1251", "Я", True),
        ("cp1252", "Größe für Köln", True),
    ],
)
def test_encodings(yard, encoding, name, guessed):
    text = yard.text(f"ship: {{name: {name}}}").replace("\n", "\r\n")
    vessel = load(yard.write("vessel.yaml", text.encode(encoding)))
    assert vessel.file.ship.name.ru == name
    assert len(vessel.warnings) == guessed


def test_a_binary_file(yard):
    (problem,) = yard.problems_of(bytes(range(256)))
    assert "not a text file" in problem.message
