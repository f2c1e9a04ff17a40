"""Words and numbers in the booklet's language, or in both."""

import datetime
import re
from collections.abc import Mapping
from functools import lru_cache

from babel.dates import format_date
from markupsafe import Markup, escape

from booklet.errors import InputError
from booklet.language import Language, message_in, say
from booklet.text import Phrase, Symbol, Tagged, Text, Words

LANGUAGES: dict[str, tuple[Language, ...]] = {"ru": ("ru",), "en": ("en",), "ru+en": ("ru", "en")}
SUBSCRIPT = re.compile(r"(?<![\w.“«{])([A-Za-zΑ-ω]{1,3}′?)_([a-zαθφ0-9A-Z]{1,3}|TEST)\b")

SHORT = 8  # letters: a unit or a single word is not worth the cost of a second colour
# A figure keeps its unit on its line, and a reference its number.
BOUND = re.compile(r"(?<=[\d}]) (?=(?:[mмtтсs%]|Pa|Па|г\.)(?![^\W²³]))|(?<=\S) (?=—)")
REFERENCE = re.compile(
    r"\b(Tables?|Fig\.|[Ss]ection|No\.|[Тт]абл\.|рис\.|[Рр]аздел[ае]?) (?=[{\d])"
)
APPENDIX = re.compile(r"^App\.(?= \d(?:\.\d)?, \d)")  # begins the number of a clause
WORD = re.compile(r"(?:<[^>]*>|[^ \n<])+")
TAG_OR_WORD = re.compile(r"<[^>]*>|[^ \n<]+")
SLASHED = re.compile(r"(?<![\w/])\w{1,4}/\w{1,4}(?![\w/])")  # m/s, т·м/см, kN/m²
LONGEST_UNIT = 24  # letters, with its figure: a longer word, such as an address, may have to break


def date(day: datetime.date) -> Text:
    return Text(format_date(day, "long", "ru"), format_date(day, "long", "en_GB"))


def _subscripted(text: str) -> Markup:
    return Markup(SUBSCRIPT.sub(r"\1<sub>\2</sub>", str(escape(text))))


def _has_slashed_unit(word: str) -> bool:
    return "/" in word and len(word) <= LONGEST_UNIT and SLASHED.search(word) is not None


def _kept(word: str) -> str:
    return f'<span class="kept">{word}</span>'


def units_kept(html: Markup) -> Markup:
    """No line breaks at the slash of a unit. A word joiner would get into the PDF's text."""

    def kept(part: re.Match[str]) -> str:
        return _kept(part[0]) if "<" not in part[0] and _has_slashed_unit(part[0]) else part[0]

    return Markup(TAG_OR_WORD.sub(kept, html))


@lru_cache(maxsize=4096)
def _marked_up(message: str, language: Language) -> Markup:
    bound = BOUND.sub("\u00a0", message_in(message, language))
    return _subscripted(REFERENCE.sub("\\1\u00a0", bound))


class Speaker:
    def __init__(self, lang: str, wording: Mapping[str, Phrase] | None = None) -> None:
        """`wording` has what is said in place of a message."""
        if lang not in LANGUAGES:
            raise InputError(f"there is no language `{lang}`. Give one of: {', '.join(LANGUAGES)}")
        self.languages = LANGUAGES[lang]
        self.decimal_sign = "," if lang == "ru" else "."
        self._wording = wording or {}

    def _reworded(self, words: Words) -> Words:
        """The name of a load is text by now, and is ours only if both its languages are."""
        if isinstance(words, Phrase):
            own = self._wording.get(words.message)
            return Phrase(own.message, words.values) if own else words
        if isinstance(words, Text) and words.en in self._wording:
            return self._wording[words.en] if words.ru == message_in(words.en, "ru") else words
        return words

    def plain(self, words: Words, language: Language) -> str:
        words = self._reworded(words)
        if isinstance(words, Tagged):
            return " ".join(words.around(self.plain(words.words, language)))
        if isinstance(words, Symbol):
            return SUBSCRIPT.sub(r"\1\2", words.text)
        if isinstance(words, Phrase):
            values = {name: self.plain(value, language) for name, value in words.values.items()}
            return self.plain(Symbol(message_in(words.message, language)), language).format(
                **values
            )
        if isinstance(words, Markup):
            return words.striptags()
        return self._said(words, language)

    def _said(self, words: Words, language: Language) -> str:
        said = say(words, language, self.decimal_sign)
        return APPENDIX.sub("прил.", said) if language == "ru" and isinstance(words, str) else said

    def _languages_of(self, words: Words) -> tuple[Language, ...]:
        """A code or a clause that stands alone is printed once."""
        return self.languages[-1:] if isinstance(words, str) else self.languages

    def line(self, words: Words, between: str = " / ") -> str:
        """As plain text, in each language that words it differently."""
        if isinstance(words, Tagged):
            return " ".join(words.around(self.line(words.words, between)))
        said = (self.plain(words, each) for each in self._languages_of(words))
        return between.join(dict.fromkeys(said))

    def html(self, words: Words, language: Language) -> Markup:
        """The user's text is escaped, and nothing in it is taken for a symbol."""
        words = self._reworded(words)
        if isinstance(words, Tagged):
            return Markup(" ").join(words.around(self.html(words.words, language)))
        if isinstance(words, Symbol):
            return _subscripted(words.text)
        if isinstance(words, Phrase):
            values = {name: self.html(value, language) for name, value in words.values.items()}
            return _marked_up(words.message, language).format(**values)
        return escape(words if isinstance(words, Markup) else self._said(words, language))

    def prose(self, words: Words, language: Language) -> Markup:
        """A word that holds a link or a subscript is kept in one box. Otherwise WeasyPrint, when
        it does not fit, may break the line at some much earlier space. So is a unit such as m/s,
        which would break at its slash."""

        def kept(word: re.Match[str]) -> str:
            return _kept(word[0]) if "<" in word[0] or _has_slashed_unit(word[0]) else word[0]

        return Markup(WORD.sub(kept, str(self.html(words, language))))

    def versions(self, words: Words) -> list[Markup]:
        return list(dict.fromkeys(self.html(words, each) for each in self._languages_of(words)))

    def inline(self, words: Words) -> Markup:
        if isinstance(words, str):  # as most of what a template prints is
            return words if isinstance(words, Markup) else self.html(words, self.languages[-1])
        if isinstance(words, Tagged):
            return Markup(" ").join(words.around(self.inline(words.words)))
        first, *others = self.versions(words)
        if len(first) <= SHORT:
            return Markup(" / ").join([first, *others])
        return first + Markup("").join(
            Markup(' <span class="second">/ {}</span>').format(each) for each in others
        )

    def stacked(self, words: Words) -> Markup:
        if isinstance(words, Tagged):
            return Markup(" ").join(words.around(self.stacked(words.words)))
        first, *others = self.versions(words)
        return first + Markup("").join(
            Markup('<br><span class="second">{}</span>').format(each) for each in others
        )
