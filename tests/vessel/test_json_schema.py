import json
import re
from pathlib import Path
from typing import get_args

import pytest
import yaml
from jsonschema import Draft202012Validator

from booklet.vessel.json_schema import json_schema
from booklet.vessel.loading import load
from booklet.vessel.paragraphs import ParagraphId
from scripts import columns

MANUAL = Path(__file__).parents[2] / "docs" / "vessel-file.md"
# Keys that several kinds of section share, by two of them, and where the manual gives them once.
SHARED = {
    ("id", "name"): "Members of lists",
    ("box", "mesh"): "Shapes",
    ("shapes", "mirror_of"): "The `shapes` of a compartment, and what to `deduct`",
    ("draughts", "marks"): "The readings of a waterline",
}


def accepts(text):
    as_json = json.loads(json.dumps(yaml.safe_load(text), default=str))
    return Draft202012Validator(json_schema()).is_valid(as_json)


def test_it_is_a_json_schema():
    Draft202012Validator.check_schema(json.loads(json.dumps(json_schema())))


def test_it_accepts_a_file_as_people_write_it(full_text):
    assert accepts(full_text)


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("speed:", "sped:"),
        ("en: Ladoga", "de: Ladoga"),
        ("content: fuel", "content: oil"),
        ("98%", "brim"),
        ("mass: 3000", "mass: -3000"),
        ("mass: 3000", "mass: heavy"),
        ("speed: 12", "speed:"),
        ("id: F2", "id: F.2"),
        ("format: 1", "format: 2"),
    ],
)
def test_it_rejects(full_text, right, wrong):
    assert right in full_text
    assert not accepts(full_text.replace(right, wrong))


def documented():
    """For each heading of the manual, the rows of its tables by the keys in their first cells."""
    tables = {}
    pages = [MANUAL, *sorted(MANUAL.with_name("ships").glob("*.md"))]
    for part in re.split(r"(?m)^#+ ", "\n".join(page.read_text("utf-8") for page in pages)):
        rows = re.findall(r"(?m)^\| (`.*?) \|(.*)", part)
        heading = part.partition("\n")[0]
        tables[f"{heading} {len(tables)}" if heading in tables else heading] = {
            key: rest for keys, rest in rows for key in re.findall(r"`(\w+)`", keys)
        }
    return tables


def test_the_manual_gives_every_key_with_its_choices_and_default():
    schema, tables = json_schema(), documented()
    pending, seen = [("Top level", schema["else"])], set()
    while pending:
        name, section = pending.pop()
        keys, inherited = section["properties"], {}
        for own, heading in SHARED.items():
            inherited |= tables[heading] if set(own) <= set(keys) else {}
        given = [inherited | rows for heading, rows in tables.items() if name in heading]
        rows = next((rows for rows in [*given, inherited] if set(rows) == set(keys)), None)
        assert rows, f"the manual's keys of {name} are not {list(keys)}"
        for key, field in keys.items():
            choices = rows[key]
            if field.get("enum") == list(get_args(ParagraphId)):  # too many for a cell
                assert "(booklet.md#your-own-words)" in choices
                pages = [MANUAL.with_name("booklet.md"), *MANUAL.with_name("ships").glob("*.md")]
                choices = " ".join(page.read_text("utf-8") for page in pages)
            for word in field.get("enum", ()):
                assert f"`{word}`" in choices, (name, key)
            if "default" in field:
                default = rows[key].split("|")[0].strip(" `%")
                assert yaml.safe_load(default) == field["default"], (name, key)
            for inner in set(re.findall(r"#/\$defs/(\w+)", json.dumps(field))) - seen:
                seen.add(inner)
                pending.append((f"`{key}`", schema["$defs"][inner]))


def test_the_manual_gives_every_column():
    written = MANUAL.read_text(encoding="utf-8").partition(columns.START)[2]
    assert written == columns.sections(), "run `make columns`"


def test_the_manuals_examples_load(yard):
    text = MANUAL.read_text(encoding="utf-8")
    (vessel,) = re.findall(r"(?s)```yaml\n(.*?)```", text)
    (limit,) = re.findall(r"(?s)```csv\n(.*?)```", text)
    offsets = MANUAL.with_name("offsets.md").read_text(encoding="utf-8")
    grid, points = re.findall(r"(?s)```csv\n(.*?)```", offsets)[:2]
    yard.write("damage-limit.csv", limit)
    path = yard.write("vessel.yaml", vessel)
    assert accepts(vessel)
    for offsets in (grid, points):
        yard.write("hull.csv", offsets)
        assert not load(path).warnings
