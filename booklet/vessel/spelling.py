"""Words compared as a reader would: whatever their case, punctuation and alphabet."""

import re
import unicodedata

_LOOKALIKES = str.maketrans("АВЕЁКМНОРСТУХавеёкмнорстух∆", "ABEEKMHOPCTYXabeekmhopctyxΔ")
_WORD = re.compile(r"[^\W_]+|[%°∇#]")


def latin(text: str) -> str:
    """With Latin letters for the Cyrillic ones that look the same, unless it is a Russian word."""
    converted = text.translate(_LOOKALIKES)
    return converted if converted.isascii() else text


def words(text: str) -> list[str]:
    """In their own case, with Latin letters for the Cyrillic ones that look the same."""
    plain = unicodedata.normalize("NFKC", text.replace("№", " # ").replace("º", "°"))
    return _WORD.findall(plain.translate(_LOOKALIKES))


def folded(text: str) -> str:
    return "".join(words(text)).casefold()
