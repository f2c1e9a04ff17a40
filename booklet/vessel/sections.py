"""What every part of the schema is built on, and the ways through it."""

from collections.abc import Iterator
from functools import cache
from typing import Any, Self, cast, get_type_hints

from pydantic import BaseModel, ConfigDict

from booklet.text import Text
from booklet.vessel.source import KeyPath
from booklet.vessel.values import Identifier, Words


class Section(BaseModel):
    # The text under a key describes it. json_schema.py reads that, since pydantic's own
    # `use_attribute_docstrings` would parse every section's source at every start.
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @classmethod
    def blank(cls) -> Self:
        """With no key given. Calling the class would build its validator, at every start."""
        return cast(Self, cls.model_construct())


class Member(Section):
    """A member of a list. It has an id, a name, or both."""

    id: Identifier | None = None
    name: Words | None = None

    @property
    def key(self) -> str:
        """What other keys and the results call it: its id, failing that its English name."""
        return self.id or (self.name.en if self.name else "")

    @property
    def title(self) -> Text:
        return self.name or Text(self.key, self.key)


def is_section(kind: Any) -> bool:
    return isinstance(kind, type) and issubclass(kind, Section)


@cache
def annotations_of(model: type[Section]) -> dict[str, Any]:
    hints = get_type_hints(model, include_extras=True)
    return {name: hints[name] for name in model.model_fields}


def sections(value: Any, key: KeyPath = ()) -> Iterator[tuple[KeyPath, Section]]:
    """Every section within a value, with its place in the file."""
    if isinstance(value, Section):
        yield key, value
        for name, inner in value:
            yield from sections(inner, (*key, name))
    elif isinstance(value, tuple):
        for index, inner in enumerate(value):
            yield from sections(inner, (*key, index))
