"""Numbers, dates and names from the text that was typed. A mistake is an InputError."""

import datetime
import re
from contextlib import suppress

from booklet.errors import InputError
from booklet.vessel.wording import quoted

LARGEST = 1e9  # beyond any ship in any unit, and far from overflow

_NUMBER = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?", re.ASCII)
# Thousands parted by a sign that cannot be the decimal one.
_GROUPED = re.compile(
    r"[-+]?\d{1,3}(?:(?P<space>[\s'’])\d{3})+(?:[.,]\d*)?"
    r"|[-+]?[1-9]\d{0,2}(?P<comma>,)\d{3}(?:(?:,\d{3})*\.\d+|(?:,\d{3})+)"
    r"|[-+]?[1-9]\d{0,2}(?P<point>\.)\d{3}(?:\.\d{3})*,\d+"
)
_HYPHENS = str.maketrans("−–—‒‐‑﹣－", "-" * 8, "\u200b\u200e\u200f\u2060\ufeff")
_PERHAPS_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_CONTROL = re.compile(
    "[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)
_MONTHS = re.findall(
    r"\w+",
    "jan feb mar apr may jun jul aug sep oct nov dec "
    "янв фев мар апр мая июн июл авг сен окт ноя дек",
)
_MONTH = f"(?:{'|'.join(_MONTHS)}|май)"
_MADE_A_DATE = re.compile(rf"\d\d?[-. ]{_MONTH}|{_MONTH}[-. ]\d\d|\d\d?[./]\d\d?[./]\d{{4}}")
_TRUTH = dict.fromkeys(("true", "yes", "y", "on", "да", "истина"), True) | dict.fromkeys(
    ("false", "no", "n", "off", "нет", "ложь"), False
)


def with_hyphens(text: str) -> str:
    """Without the typographer's dashes and invisible marks."""
    return text if text.isascii() else text.translate(_HYPHENS)


def _bare(text: str) -> str:
    text = with_hyphens(text).strip()
    if not (grouped := _GROUPED.fullmatch(text)):
        return text
    return (
        re.sub(r"[\s'’]", "", text)
        if grouped["space"]
        else text.replace(grouped["comma"] or ".", "")
    )


def is_number(text: str) -> bool:
    return len(text) < 100 and bool(_NUMBER.fullmatch(_bare(text)))


def may_mark_thousands(text: str) -> bool:
    """Whether its comma or point could as well part thousands as begin decimals."""
    return bool(_PERHAPS_THOUSANDS.fullmatch(with_hyphens(text).strip()))


def decimal_sign(text: str) -> str | None:
    """Of a number that leaves no doubt of it."""
    if may_mark_thousands(text) or not is_number(text):
        return None
    return next((sign for sign in ",." if sign in _bare(text)), None)


def number(text: str, *, decimal_comma: bool = False) -> float:
    """`decimal_comma` says that even the comma of 1,250 is known to be a decimal sign."""
    if not is_number(text):
        if _MADE_A_DATE.fullmatch(text.strip().lower()):
            raise InputError(
                f"{quoted(text)} is not a number, but a date that a spreadsheet may have made of "
                "one: format the cell as a number, and type it again"
            )
        raise InputError(f"{quoted(text)} is not a number: write digits alone, such as 5.6")
    bare = _bare(text)
    if "," in text and not decimal_comma and may_mark_thousands(text):
        raise InputError(
            f"the comma in {quoted(text)} is ambiguous: "
            f"write {bare.replace(',', '.')} or {bare.replace(',', '')}"
        )
    value = float(bare.replace(",", "."))
    if abs(value) > LARGEST:
        raise InputError(f"{quoted(text)} is too large for any ship: check the number")
    return value


def whole_number(text: str) -> int:
    value = number(text)
    if not value.is_integer():
        raise InputError(f"{quoted(text)} is not a whole number: write one such as 1 or 2")
    return int(value)


def per_cent(text: str) -> float:
    figure = text.strip().removesuffix("%")
    if not is_number(figure):
        raise InputError(f"{quoted(text)} is not a filling: give per cent of capacity, such as 50%")
    value = number(figure, decimal_comma=True)
    if "%" not in text and 0 < value <= 1:
        raise InputError(
            f"{quoted(text)} is ambiguous as a filling: write {100 * value:g}% or {value:g}%"
        )
    return value


def truth(text: str) -> bool:
    if text.lower() not in _TRUTH:
        raise InputError(f"{quoted(text)} is neither true nor false: write `true` or `false`")
    return _TRUTH[text.lower()]


def denies(text: str) -> bool:
    return _TRUTH.get(text.lower()) is False


def date(text: str) -> datetime.date:
    """With slashes the day may come first or second, so it is taken only if but one can be."""
    bare = re.sub(r" ?(г\.?|года)$", "", with_hyphens(text).strip().lower())
    orders = []
    if parts := re.fullmatch(r"(\d{4})[-./](\d\d?)[-./](\d\d?)", bare):
        orders = [parts.group(1, 2, 3)]
    elif parts := re.fullmatch(r"(\d\d?)([-./])(\d\d?)\2(\d{4})", bare):
        orders = [parts.group(4, 3, 1), *[parts.group(4, 1, 3)] * (parts[2] != ".")]
    elif parts := re.fullmatch(rf"(\d\d?)[ -]({'|'.join(_MONTHS)})\w*\.?[ -](\d{{4}})", bare):
        orders = [(parts[3], str(_MONTHS.index(parts[2]) % 12 + 1), parts[1])]
    dates = set()
    for order in orders:
        with suppress(ValueError):
            dates.add(datetime.date(*map(int, order)))
    if len(dates) > 1:
        raise InputError(f"{quoted(text)} is ambiguous: write {min(dates)} or {max(dates)}")
    if not dates:
        raise InputError(
            f"{quoted(text)} is not a date: write one such as 2026-12-25 or 25.12.2026"
        )
    return dates.pop()


def prose(text: str) -> str:
    """Text that may run over several lines."""
    if control := _CONTROL.search(text):
        raise InputError(
            f"the text holds the control character U+{ord(control[0]):04X}: remove it "
            "(within double quotes a backslash makes one)"
        )
    return text.strip()


def line(text: str) -> str:
    text = prose(text)
    if "\n" in text:
        raise InputError(f"{quoted(text)} runs over several lines: write it on one")
    return text
