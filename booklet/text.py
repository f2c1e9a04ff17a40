"""Words on their way to a page: the user's own, and the program's."""

from collections.abc import Iterable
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
    values: dict[str, "Words"] = field(default_factory=dict)

    def __str__(self) -> str:
        return self.message.format(**self.values)


@dataclass(frozen=True)
class Symbol:
    """A symbol or a formula: the same in every language. A subscript follows an underscore."""

    text: str

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True)
class Tagged:
    """Words with a code or a number that is printed once, however many the languages."""

    tag: str
    words: Phrase | Text
    after: bool = False

    def around(self, said: str) -> list[str]:
        return [said, self.tag] if self.after else [self.tag, said]

    def __str__(self) -> str:
        return " ".join(self.around(str(self.words)))


Words = Phrase | Text | Figure | Symbol | Tagged | str


def phrase(message: str, /, **values: Words) -> Phrase:
    """Mark a message for the catalogue: extraction looks for this function's name."""
    return Phrase(message, values)


def once(phrases: Iterable[Phrase]) -> tuple[Phrase, ...]:
    """Without repeats."""
    return tuple({str(each): each for each in phrases}.values())
