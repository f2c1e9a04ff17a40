"""The vessel file's JSON Schema, for editors."""

import ast
import inspect
import json
import re
from itertools import pairwise
from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from booklet.vessel.kinds.boat import RULES, BoatFile
from booklet.vessel.list_tables import LAYOUTS, TABLE_NAME
from booklet.vessel.schema import VesselFile
from booklet.vessel.sections import is_section
from booklet.vessel.values import AS_TYPED, NUMBER_AS_TEXT

_TABLE = {"type": "string", "pattern": TABLE_NAME}
_CHANGED = "Changed"
_EXTENDS = {
    "type": "string",
    "description": "A vessel file, or its folder. This file states only what has changed.",
}
_EXTENDING = {"required": ["extends"]}
_OF_A_BOAT = [
    {"required": ["boat"]},
    {"required": ["rules"], "properties": {"rules": {"const": RULES}}},
]
_REMOVE = {
    "type": "object",
    "properties": {"remove": {"const": True}},
    "required": ["remove"],
    "additionalProperties": False,
}


class _AsWritten(GenerateJsonSchema):
    """The file as people write it, rather than the model as it is stored."""

    def model_schema(self, schema: core_schema.ModelSchema) -> JsonSchemaValue:
        section = super().model_schema(schema)
        for name, text in _descriptions(schema["cls"]).items():
            section["properties"][name]["description"] = text
        return section

    def nullable_schema(self, schema: core_schema.NullableSchema) -> JsonSchemaValue:
        """An optional key is left out, never left empty."""
        return self.generate_inner(schema["schema"])

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> JsonSchemaValue:
        """Editors insert a default as it stands, so give only those that the file would take."""
        if isinstance(schema.get("default"), str | int | float):
            return super().default_schema(schema)
        return self.generate_inner(schema["schema"])

    def str_schema(self, schema: core_schema.StringSchema) -> JsonSchemaValue:
        return dict(AS_TYPED)

    def float_schema(self, schema: core_schema.FloatSchema) -> JsonSchemaValue:
        as_text = {"type": ["number", "string"], "pattern": NUMBER_AS_TEXT}
        return super().float_schema(schema) | as_text

    def date_schema(self, schema: core_schema.DateSchema) -> JsonSchemaValue:
        return {"type": "string", "pattern": r"^(\d{4}[-./]\d|\d\d?[-./ ].*\d{4})"}

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def _descriptions(section: type) -> dict[str, str]:
    """The text that follows each key in its class, or in the class that it has the key from."""
    found: dict[str, str] = {}
    for kind in filter(is_section, section.__mro__[::-1]):
        (source,) = ast.parse(inspect.getsource(kind)).body
        assert isinstance(source, ast.ClassDef)
        for key, after in pairwise([*source.body, None]):
            match key, after:
                case ast.AnnAssign(ast.Name(name)), ast.Expr(ast.Constant(str(text))):
                    found[name] = inspect.cleandoc(text)
                case ast.AnnAssign(ast.Name(name)), _:
                    found.pop(name, None)
    return found


def _admit_tables(keys: dict[str, Any]) -> None:
    for name, field in keys.items():
        if name in LAYOUTS and field.get("type") == "array":
            field.update(
                _TABLE, type=["array", "string"], items={"anyOf": [field["items"], _TABLE]}
            )
        elif name == "frames" and "$ref" in field:
            field["anyOf"] = [{"$ref": field.pop("$ref")}, _TABLE]


def json_schema() -> dict[str, Any]:
    """Keys, kinds and bounds. Only `load` holds one key against another, and reads the shapes."""
    schema = VesselFile.model_json_schema(schema_generator=_AsWritten)
    for section in (schema, *schema["$defs"].values()):
        _admit_tables(section.get("properties", {}))
    tank = schema["$defs"]["Tank"]
    tank["anyOf"] = [{"required": tank.pop("required")}, {"required": ["mirror_of"]}]
    sections, keys = schema.pop("$defs"), schema.pop("properties")
    boat = BoatFile.model_json_schema(
        schema_generator=_AsWritten, ref_template="#/$defs/OfBoat{model}"
    )
    sections |= {f"OfBoat{name}": section for name, section in boat["$defs"].items()}
    changed = {f"{name}{_CHANGED}": _changed(section) for name, section in sections.items()}
    described = {
        name: {"description": field["description"]} if "description" in field else {}
        for name, field in (boat["properties"] | keys).items()
    }
    return {
        "$schema": _AsWritten.schema_dialect,
        "title": "Vessel file",
        "type": "object",
        "properties": described | {"extends": _EXTENDS},
        "additionalProperties": False,
        "if": {"anyOf": [_EXTENDING, *_OF_A_BOAT]},
        "then": {
            "if": {"anyOf": _OF_A_BOAT},
            "then": {
                "propertyNames": {"enum": [*boat["properties"], "extends"]},
                "if": _EXTENDING,
                "then": _extending(boat["properties"]),
                "else": {"properties": boat["properties"], "required": boat["required"]},
            },
            "else": _extending(keys),
        },
        "else": {"properties": keys | {"extends": _EXTENDS}, "required": schema["required"]},
        "$defs": sections | changed,
    }


def _extending(keys: dict[str, Any]) -> dict[str, Any]:
    return {"properties": {name: _or_directive(field) for name, field in keys.items()}}


def _changed(section: dict[str, Any]) -> dict[str, Any]:
    """As a file that extends another may give it: with any key left out."""
    changed = {name: value for name, value in section.items() if name not in ("required", "anyOf")}
    keys = {name: _or_directive(field) for name, field in section.get("properties", {}).items()}
    return changed | {"properties": keys | {"remove": {"type": "boolean"}}}


def _or_directive(field: dict[str, Any]) -> dict[str, Any]:
    replace = {
        "type": "object",
        "properties": {"replace": field},
        "required": ["replace"],
        "additionalProperties": False,
    }
    merged = json.loads(re.sub(r'(#/\$defs/\w+)"', rf'\1{_CHANGED}"', json.dumps(field)))
    if isinstance(by_name := merged.get("additionalProperties"), dict):  # fillings
        merged["additionalProperties"] = {"anyOf": [by_name, _REMOVE]}
    return {"anyOf": [merged, _REMOVE, replace]}
