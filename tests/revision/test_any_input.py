"""Whatever one input changes, the diff names it."""

import datetime
import types
from dataclasses import replace
from typing import Annotated, Literal, Union, get_args, get_origin

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import BaseModel

from booklet.revision import compare
from booklet.revision.keys import name_of, quantity_of
from booklet.revision.wording import worded
from booklet.text import Text
from booklet.vessel.paragraphs import ParagraphId
from booklet.vessel.schema import VesselFile
from tests.revision.barge import ON_BARGE, analysed, by_path

pytestmark = ON_BARGE

# A member is known by these, so a change of one is the removal of a member and the addition of one.
NAMING = {"id", "replace", "label", "title", "frame"}
MEMBERS = ("m", "1", get_args(ParagraphId)[0])
BY_CONTENT = {("document", "templates")}  # see test_files.py


def bare(kind):
    if get_origin(kind) is Annotated:
        return bare(get_args(kind)[0])
    if get_origin(kind) in (Union, types.UnionType):
        return bare([each for each in get_args(kind) if each is not type(None)][-1])
    return kind


def example(kind):
    """A value that has every key of the schema, and one member in every list."""
    kind = bare(kind)
    origin, arguments = get_origin(kind), get_args(kind)
    if origin is Literal:
        return arguments[0]
    if origin is tuple:
        return tuple(example(each) for each in arguments if each is not ...)
    if origin is dict:
        return {"m": example(arguments[1])}
    if issubclass(kind, BaseModel):
        fields = kind.model_fields.items()
        return kind.model_construct(**{key: example(field.annotation) for key, field in fields})
    day = datetime.date(2026, 1, 1)
    return {float: 1.0, int: 1, bool: True, str: "m", Text: Text("м", "m"), datetime.date: day}[
        kind
    ]


def alterations(kind, value, path=()):
    """Each single value: the path that names it, and what makes `value` with it changed."""
    kind = bare(kind)
    origin, arguments = get_origin(kind), get_args(kind)

    def within(inner, part, own, put):
        for found, alter in alterations(inner, part, own):
            yield found, lambda step, alter=alter: put(alter(step))

    if isinstance(value, BaseModel):
        for key, field in kind.model_fields.items():
            own = path if key in NAMING and path and path[-1] in MEMBERS else (*path, key)
            if own not in BY_CONTENT:
                yield from within(
                    field.annotation,
                    getattr(value, key),
                    own,
                    lambda new, key=key: value.model_copy(update={key: new}),
                )
    elif origin is tuple:
        for n, part in enumerate(value):
            own = path
            if isinstance(part, BaseModel):
                named = (NAMING - {"frame"}) & set(type(part).model_fields)
                own += (getattr(part, "replace", "m" if named else "1"),)
            elif isinstance(part, dict):
                own += ("1",)
            yield from within(
                arguments[n], part, own, lambda new, n=n: (*value[:n], new, *value[n + 1 :])
            )
    elif origin is dict:
        yield from within(arguments[1], value["m"], (*path, "m"), lambda new: {"m": new})
    elif origin is Literal:
        if others := arguments[1:]:
            yield path, lambda step: others[abs(step) % len(others)]
    elif kind is Text:
        yield path, lambda step: Text(value.ru, f"{value.en}{step}")
        if path[-1] != "m":
            yield path, lambda step: Text(f"{value.ru}{step}", value.en)
    else:
        yield (
            path,
            {
                float: lambda step: value + step,
                int: lambda step: value + step,
                bool: lambda step: not value,
                str: lambda step: f"{value}{step}",
                datetime.date: lambda step: value + datetime.timedelta(step),
            }[kind],
        )


EVERY_KEY = example(VesselFile)
ALTERATIONS = list(alterations(VesselFile, EVERY_KEY))


@pytest.fixture(scope="module")
def blank(old):
    """Nothing but the vessel file, so that hundreds of comparisons are quick."""
    tables = ("cases", "hydrostatics", "kn", "limits", "angles", "windage", "tanks")
    return replace(old, vessel=EVERY_KEY, shapes={}, **dict.fromkeys(tables, ()))


def assert_named(blank, path, vessel):
    found = by_path(compare(blank, replace(blank, vessel=vessel)))
    name = ".".join(path)
    assert name in found
    assert len(found) <= (2 if path[-1] in MEMBERS else 1), found


def test_a_change_of_any_key_of_the_schema_is_named_and_nothing_else(blank):
    @settings(max_examples=200)
    @given(st.sampled_from(ALTERATIONS), st.integers(-999, 999).filter(bool))
    def check(alteration, step):
        path, alter = alteration
        assert_named(blank, path, alter(step))

    check()  # within, because hypothesis would write out every fixture for each example


def test_no_key_of_the_schema_escapes(blank, old):
    """One section at a time in a small file, which is many times quicker to compare."""

    def with_section(key, vessel):
        return old.vessel.model_copy(update={key: getattr(vessel, key)})

    assert {path[0] for path, _ in ALTERATIONS} == set(VesselFile.model_fields) - {"format"}
    for path, alter in ALTERATIONS:
        before = replace(blank, vessel=with_section(path[0], EVERY_KEY))
        assert_named(before, path, with_section(path[0], alter(1)))


@pytest.fixture(scope="module")
def quick(tmp_path_factory):
    return analysed(tmp_path_factory.mktemp("quick"), kind="inclining")


WRITTEN = {
    "lightship.vcg": ("lightship", "vcg"),
    "lightship.mass": ("lightship", "mass"),
    "dimensions.summer_draught": ("dimensions", "summer_draught"),
    "tanks.B.density": ("tanks", 1, "density"),
    "tanks.A.box": ("tanks", 0, "box", 1),
    "openings.V1.at": ("openings", 0, "at", 2),
    "cases.steel.items.Crew.vcg": ("cases", 0, "items", 1, "vcg"),
    "hull.box": ("hull", "box", 5),
}


@pytest.mark.parametrize("path", WRITTEN)
def test_a_figure_changed_in_the_file_is_the_one_input_named(quick, tmp_path, path):
    def alter(file):
        *outer, last = WRITTEN[path]
        for key in outer:
            file = file[key]
        file[last] += 0.011

    changed = analysed(tmp_path, alter, "inclining")
    assert [change.path for change in compare(quick, changed).of("input")] == [path]


def test_reordering_changes_nothing(old, tmp_path):
    def reorder(file):
        for members in (file["tanks"], file["openings"], file["cases"][0]["items"], file["cases"]):
            members.reverse()

    assert compare(old, old).changes == ()
    assert compare(old, analysed(tmp_path, reorder)).changes == ()


def test_a_change_that_alters_no_printed_digit_is_none(quick, tmp_path):
    changed = analysed(tmp_path, lambda file: file["lightship"].update(vcg=3.00001), "inclining")
    assert compare(quick, changed).changes == ()


def test_an_input_too_fine_to_print_is_named_if_it_moves_a_result(quick, tmp_path):
    # 0.0004 t/m³ in 1000 m³ at the summer draught is 0.4 t.
    changed = analysed(tmp_path, lambda file: file.update(water_density=1.0254), "inclining")
    comparison = compare(quick, changed)
    assert by_path(comparison)["summer.displacement"] == pytest.approx((1025.0, 1025.4))
    (cause,) = comparison.of("input")
    assert (cause.path, *map(str, cause.shown)) == ("water_density", "1.0250", "1.0254")


def test_members_of_one_name_are_matched_by_what_they_hold(quick, tmp_path):
    def with_bales(*heights):
        bales = [{"name": "Bale", "mass": 100, "lcg": 20, "vcg": vcg} for vcg in heights]
        return analysed(tmp_path, lambda file: file["cases"][1].update(items=bales), "inclining")

    before = with_bales(1, 2, 3)
    assert compare(before, with_bales(3, 1, 2)).changes == ()
    (change,) = compare(before, with_bales(3, 2.5, 1)).of("input")
    assert (change.path, change.old, change.new) == ("cases.timber.items.Bale.vcg", 2, 2.5)


def test_every_section_and_ship_type_has_a_name_for_the_reviewer():
    sections = set(VesselFile.model_fields) - {"format"}
    assert [key for key in sections if name_of([key]) == key] == []
    assert str(worded(("ship", "type"), ("tanker", "supply"))) == "Tanker; Supply vessel"


@pytest.mark.parametrize(
    ("path", "unit"),
    [("holds.load", "t/m²"), ("fishing.derrick.load", "t"), ("passage.tanks", "%")],
)
def test_a_key_has_the_unit_of_its_own_section(path, unit):
    assert quantity_of(path.split(".")).unit == unit
