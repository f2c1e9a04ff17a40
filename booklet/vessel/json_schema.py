"""The vessel file's JSON Schema, for editors."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from booklet.vessel.list_tables import LAYOUTS, TABLE_NAME
from booklet.vessel.schema import VesselFile
from booklet.vessel.values import AS_TYPED, NUMBER_AS_TEXT

_TABLE = {"type": "string", "pattern": TABLE_NAME}


class _AsWritten(GenerateJsonSchema):
    """The file as people write it, rather than the model as it is stored."""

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
    return {"$schema": _AsWritten.schema_dialect, **schema, "title": "Vessel file"}
