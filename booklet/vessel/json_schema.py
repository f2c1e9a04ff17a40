"""The vessel file's JSON Schema, for editors."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from booklet.vessel.schema import VesselFile
from booklet.vessel.values import AS_TYPED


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
        """A decimal comma, or an exponent with no point, makes a string of a number."""
        as_text = r"^[-+−]?(\d{1,3}(\s\d{3})+|\d+)([.,]\d+)?([eE][-+]?\d+)?$"
        return super().float_schema(schema) | {"type": ["number", "string"], "pattern": as_text}

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def json_schema() -> dict[str, Any]:
    """Keys, kinds and bounds. Only `load` holds one key against another, and reads the shapes."""
    schema = VesselFile.model_json_schema(schema_generator=_AsWritten)
    return {"$schema": _AsWritten.schema_dialect, **schema, "title": "Vessel file"}
