"""The booklet of a square moored platform, its comparison, its workbook and its inclining."""

import re
from dataclasses import replace
from decimal import Decimal
from io import BytesIO
from types import SimpleNamespace

import pytest
from python_calamine import CalamineWorkbook

import booklet
from booklet.document.composition import compose
from booklet.document.speaker import Speaker
from booklet.document.unit.conditions import remarks
from booklet.document.unit.limits import allowable, criteria, levers, sequence
from booklet.document.workbook import workbook_bytes
from booklet.reports.unit import Stage
from booklet.results import from_json, to_json
from booklet.revision import compare
from booklet.revision.keys import quantity_of
from booklet.revision.report_figures import Figures
from booklet.revision.since import with_bars
from booklet.text import Figure
from tests.lightship.test_units import trial, unit
from tests.lightship.yard import LIGHT, SISTER
from tests.ships import SEA, Box, tank, thin_tables

ENGLISH = Speaker("en")
SIDE, PULL = 40.0, 981.0
MODE = {"draught": 4.0, "least_draught": 3.6, "roll_variance": 1.0, "motion_variance": 0.2}
LOAD = {"id": "pipe", "name": "Pipe", "mass": 300, "lcg": 20, "vcg": 11}
FAIRLEAD = {"id": "line", "at": [20, 20, 2], "mirrored": True, "pull": PULL}
FIRST_PAGES = """{% extends "page.html" %}
{% block body %}{% include "unit/front.html" %}{% endblock %}"""
BALLAST = [
    tank(f"B{number}", "ballast", [x, x + 20, y, y + 8, 0, 5], SEA)
    for number, (x, y) in enumerate([(0, 12), (20, 12), (0, -20), (20, -20)])
]


def analysed(folder):
    (folder / "yard").mkdir()
    (folder / "yard" / "booklet.html").write_text(FIRST_PAGES, "utf-8")
    box = Box(
        folder,
        SIDE,
        SIDE,
        10.0,
        summer=4.0,
        rules="rs-modu-2022",
        ship={"type": "floating-platform", "area": None},
        lightship={"mass": 4500, "vcg": 9.0},
        openings=[{"id": "V", "at": [20, 10, 12], "mirrored": True}],
        tanks=BALLAST,
        unit={"transit": MODE, "operating": MODE | {"loads": [LOAD]}, "survival": MODE},
        windage_allowance=None,
        unit_weather={
            "holding": {"fairleads": [FAIRLEAD], "current": 0, "drifting_ice": 0, "released": True}
        },
        standard_cases=True,
        document={"templates": "yard"},
    )
    with thin_tables():
        return booklet.analyse(booklet.load(box.write()))


@pytest.fixture(scope="module")
def short(tmp_path_factory):
    """With her first pages alone: the whole booklet would take ten times as long to set."""
    return analysed(tmp_path_factory.mktemp("platform"))


@pytest.fixture(scope="module")
def platform(short):
    return replace(short, enclosures=replace(short.enclosures, templates={}))


@pytest.fixture(scope="module")
def pages(platform):
    return compose(platform, "en")


def table(pages, name):
    return next(each for _, each in pages.outline.tables if each.id == name)


def values(row):
    return [cell.value for cell in row.cells if isinstance(cell, Figure)]


def prose(composition):
    body = composition.html.partition("</head>")[2]
    return re.sub(r"\s+", " ", re.sub(r"<[^>]*>", " ", body))


def test_every_item_is_answered_or_waived_and_no_reference_dangles(platform, pages):
    clauses = [each.clause for each in platform.requirements]
    assert {f"1.4.8.2.{n}" for n in range(1, 16)} | {f"1.4.9.{n}" for n in range(1, 15)} < {
        *clauses
    }
    assert [c for c in clauses if c not in pages.outline.answers | pages.outline.waivers] == []
    assert not re.search(r"(?:Table|table|section|Fig\.|fig\.) \?", prose(pages))


def test_what_only_the_designer_knows_is_not_invented(platform, pages):
    assert {"unit_manual.forecasts", "unit_manual.ballast.pumps"} <= {*platform.not_supplied}
    assert not {"unit_manual.computer_limits", "ship.speed", "rooms"} & {*platform.not_supplied}
    assert "Recommended sources of forecasts: not supplied" in prose(pages)
    failed = {row.cells[0] for row in table(pages, "conformity-list").rows if row.style}
    assert {"1.4.8.2.7", "1.4.9.1", "1.4.9.12"} <= failed
    assert not {"1.4.8.2.2", "1.4.9.2"} & failed


def test_she_is_not_called_a_ship(platform, pages):
    assert not re.findall(r"\b(?:[Ss]hip|master|weather criterion)\b", prose(pages))
    assert not re.findall(r"\b(?:[Сс]удн|[Кк]апитан)\w*", prose(compose(platform, "ru")))


def test_the_criteria_have_the_limits_of_every_mode_and_of_any_loading(platform):
    own = platform.reports.unit
    changing = replace(own.modes[-1], least_gm=0.3)
    reports = replace(platform.reports, unit=replace(own, modes=(*own.modes, changing)))
    limits = {}
    for row in criteria(replace(platform, reports=reports)).rows:
        limits.setdefault(row.cells[2], []).append(ENGLISH.plain(row.cells[-1], "en"))
    assert [each.split() for each in limits["3.1.2"]] == [["≥", "0.600"], ["≥", "0.300"]]
    assert limits["3.1.3"] == ["by condition"]


def test_beside_a_second_book_her_form_still_gives_the_worst_azimuths(platform):
    vessel = platform.vessel.model_copy(update={"rules": ("rs-modu-2022", "rs-2024")})
    case = platform.cases[0]
    case = replace(case, checks=(replace(case.checks[0], azimuth=45.0),))
    said = [ENGLISH.plain(each, "en") for each in remarks(replace(platform, vessel=vessel), case)]
    assert "Worst azimuths, by criterion: (1)\u00a045°." in said


def test_a_step_of_ballasting_gives_the_level_to_sound(platform):
    afloat = dict.fromkeys(("ballast", "displacement", "draught", "trim", "heel", "kg"), 1.0)
    stable = {"kg_corrected": 1.0, "gm": 1.0, "ratio": 2.0, "complies": True, "unmet": ()}
    step = Stage(step=1, between=False, tanks={"B1": 30, "B0": 30}, minutes=5, **afloat, **stable)
    own = SimpleNamespace(id="down", name="Down", stages=[step], minutes=None)
    (row,) = sequence(platform, own).rows
    assert ENGLISH.plain(row.cells[1], "en").split() == ["B0,", "B1:", "30.0", "%", "(1.50)"]

    within = replace(step, between=True)
    for count, label in ((1, "— its worst moment"), (2, "— a moment within it")):
        own.stages = [*[within] * count, step]
        _, *rows = sequence(platform, own).rows
        assert [str(each.cells[1]) for each in rows] == [label] * count


def test_with_no_sequence_she_still_needs_the_time_of_ballasting(platform, pages):
    assert "unit.ballast_rate" in platform.not_supplied
    assert "1.4.9.10" in {row.cells[0] for row in table(pages, "conformity-list").rows if row.style}


def test_a_mode_with_legs_lowered_has_its_own_figures_for_trim(platform):
    lowered = replace(platform.reports.unit.modes[0], legs_lowered=5.0)
    for row in allowable(platform, lowered, 0.0).rows:
        draught, _, _, *own = values(row)
        km = draught / 2 + SIDE**2 / (12 * draught)
        assert own[:3] == pytest.approx([SIDE / 2, km, km])


def test_a_tank_table_has_the_inertia_about_its_worst_axis(pages):
    rows = table(pages, "levels:B0").rows
    assert [values(row)[-1] for row in rows] == pytest.approx([8 * 20**3 / 12] * len(rows))


def test_the_table_of_a_mode_has_the_metacentre_of_a_box(pages):
    for row in table(pages, "allowable:operating:0").rows:
        draught, displacement, km, *_ = values(row)
        assert displacement == pytest.approx(SEA * SIDE**2 * draught)
        assert km == pytest.approx(draught / 2 + SIDE**2 / (12 * draught))


def test_the_levers_are_in_the_order_of_their_draughts(platform):
    own = platform.reports.unit
    shuffled = replace(platform.reports, unit=replace(own, form=own.form[::-1]))
    rows = levers(replace(platform, reports=shuffled), own.modes[0]).rows
    draughts = [values(row)[0] for row in rows]
    assert draughts == sorted(draughts)
    assert len(set(draughts)) == 3


def test_the_moments_on_a_form_are_in_kilonewton_metres(platform, pages):
    case = platform.cases[0]
    arms, moments, _ = map(values, table(pages, f"levers:{case.id}").rows)
    assert max(arms) > 1
    assert moments == pytest.approx([9.81 * case.displacement * gz for gz in arms], abs=5)


def test_the_worked_example_has_the_pull_of_her_lines_and_errs_on_the_safe_side(platform, pages):
    masses = [values(row)[0] for row in table(pages, "example-masses").rows]
    assert masses.count(PULL / 9.81) == 2 or 2 * PULL / 9.81 in masses
    steps = {
        row.cells[1].text: Decimal(str(row.cells[4]))
        for row in table(pages, "example-floating").rows
    }
    case = platform.example
    assert float(steps["KG_c"]) == pytest.approx(case.kg_corrected, abs=0.003)
    assert float(steps["d_k"]) == pytest.approx(case.draught, abs=0.003)
    assert case.kg_max - 3 < steps["KG_max"] <= case.kg_max
    assert steps["GM"] <= case.gm


def test_the_workbook_has_every_table(platform, pages):
    book = CalamineWorkbook.from_filelike(BytesIO(workbook_bytes(platform, "en")))
    assert len(book.sheet_names) == 1 + len(pages.outline.tables)
    assert sum(name.endswith(" around") for name in book.sheet_names) == 7


def test_a_comparison_has_her_own_figures(platform):
    own = platform.reports.unit
    name, case = next(iter(own.cases.items()))
    axis = replace(case.worst.axis, flooding_angle=case.worst.axis.flooding_angle - 2)
    first, *rows = own.form
    toward = [
        replace(each, kn=(each.kn[0] + n / 100, *each.kn[1:]))
        for n, each in enumerate(first.toward)
    ]
    changed = replace(
        own,
        modes=(replace(own.modes[0], wind_speed=30.0), *own.modes[1:]),
        cases=own.cases | {name: replace(case, worst=replace(case.worst, axis=axis))},
        form=(replace(first, toward=tuple(toward)), *rows),
    )
    later = replace(platform, reports=replace(platform.reports, unit=changed))
    assert not compare(platform, platform).changes
    found = {each.path: each.new - each.old for each in compare(platform, later).changes}
    (overlaid,) = Figures(platform, later, compare(platform, later)).righting_curves()
    assert "worst axis" in str(overlaid.caption)
    assert found == pytest.approx(
        {
            "modes.transit.wind_speed": -6.0,
            f"cases.{name}.worst.flooding_angle": -2.0,
            "form.transit.kn": (len(toward) - 1) / 100,
        }
    )


def test_a_new_wind_gets_its_bar(short):
    own = short.reports.unit
    calmer = replace(own, modes=(replace(own.modes[0], wind_speed=30.0), *own.modes[1:]))
    new = with_bars(short, replace(short, reports=replace(short.reports, unit=calmer)), "en")
    assert [part for part in new.since.parts if "bridge-limits" in part] == list(new.since.parts)
    assert len(new.since.parts) == 1


def test_her_stored_results_set_the_same_pages(platform, pages):
    """Which is all that `verify` asks of a unit and not of a ship."""
    assert compose(from_json(to_json(platform)), "en").html == pages.html


@pytest.mark.parametrize(
    ("path", "unit"),
    [("record.wind.speed", "m/s"), ("unit.ballast_rate", "t/h"), ("unit.transit.tanks", "%")],
)
def test_her_keys_are_compared_in_their_own_units(path, unit):
    assert quantity_of(path.split(".")).unit == unit


def test_her_inclining_report_has_ten_annexes_each_to_be_signed(tmp_path):
    water = {"id": "B", "name": "Peak", "mass": 20, "lcg": 30, "vcg": 1, "kind": "ballast"}
    tanks = [{"id": "B", "name": "Peak", "state": "pressed"}, {"id": "Sump", "state": "full"}]
    test = trial([2.02, 1.98] * 4, surplus=[water], record={"tanks": tanks})
    light = {"mass": None, "lcg": None, "vcg": None, "inclining": test}
    report = compose(unit(tmp_path, light).results("inclining"), "en")
    assert values(table(report, "test-heights").rows[-1]) == pytest.approx([16.0, 8 * 0.02**2])
    forms = re.split(r"\(Appendix\s2\.1\.(\d+)\)", prose(report))
    assert forms[1::2] == [str(number) for number in range(1, 11)]
    assert all("Post and name Signature Date" in each for each in forms[2::2])
    assert values(table(report, "test-tanks").rows[-1]) == [20, 30, 600, 0, 0, 1, 20]
    assert "missing masses Sump" in prose(report)
    assert "valves of pressed tanks not recorded" in prose(report)
    assert "Chairman of the commission not recorded" in prose(report)


def test_a_sister_unit_is_not_called_a_ship(tmp_path):
    report = compose(unit(tmp_path, LIGHT | SISTER).results("inclining"), "ru")
    assert "первого объекта серии" in prose(report)
    assert not re.findall(r"\b[Сс]удн\w*|[{}]", prose(report))
