"""What every part of the schema is built on."""

from pydantic import BaseModel, ConfigDict

from booklet.text import Text
from booklet.vessel.values import Identifier, Words


class Section(BaseModel):
    model_config = ConfigDict(
        extra="forbid", frozen=True, use_attribute_docstrings=True, defer_build=True
    )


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
