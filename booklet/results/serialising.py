"""Any of the results as JSON."""

from functools import cache
from typing import Any

from pydantic import TypeAdapter


@cache
def adapter(kind: Any) -> TypeAdapter[Any]:
    return TypeAdapter(kind)


def to_json(value: object) -> str:
    """Any of these types, unrounded. A list is of rows of one kind."""
    kind: Any = type(value)
    if isinstance(value, list) and value:
        kind = kind[type(value[0])]
    return adapter(kind).dump_json(value, indent=1).decode()
