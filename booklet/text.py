"""Words on their way to a page: the user's own, and the program's."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Text:
    """The user's words in both languages. They are printed as they are, never translated."""

    ru: str
    en: str

    def __str__(self) -> str:
        return self.en


@dataclass(frozen=True)
class Figure:
    """A number within a phrase. The document chooses its decimal sign."""

    value: float
    decimals: int

    def __str__(self) -> str:
        return f"{self.value:z.{self.decimals}f}"


@dataclass(frozen=True)
class Phrase:
    """The program's words: an English message of the catalogue, and what fills its braces."""

    message: str
    values: dict[str, "str | Figure | Text | Phrase"] = field(default_factory=dict)

    def __str__(self) -> str:
        return self.message.format(**self.values)


def phrase(message: str, /, **values: str | Figure | Text | Phrase) -> Phrase:
    """Mark a message for the catalogue: extraction looks for this function's name."""
    return Phrase(message, values)
