"""The kinds of value that a vessel file holds."""

from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field, WithJsonSchema

from booklet.text import Text

LANGUAGES = ("ru", "en")


def _both_languages(value: Any) -> Any:
    if isinstance(value, str):
        return dict.fromkeys(LANGUAGES, value)
    if isinstance(value, dict) and len(value) == 1:
        return dict.fromkeys(LANGUAGES, *value.values()) | value
    return value


def _per_cent(value: Any) -> Any:
    return value.removesuffix("%").strip() if isinstance(value, str) else value


def _without_dots(value: str) -> str:
    if not value or "." in value:
        raise ValueError("an id has no dots, because results name things as cases.ID.gm: use `-`")
    return value


def _plausible(low: float, high: float, advice: str) -> AfterValidator:
    """Bounds that catch a figure given in another unit."""

    def check(value: float) -> float:
        if not low <= value <= high:
            raise ValueError(f"{value:g} is not between {low:g} and {high:g}: {advice}")
        return value

    return AfterValidator(check)


# An editor's YAML parser takes a name such as 012 or 1.10 for a number, and `no` for false.
AS_TYPED = {"type": ["string", "number", "boolean"]}
# A decimal comma, or an exponent with no point, makes a string of a number.
NUMBER_AS_TEXT = r"^[-+−–]?(\d{1,3}(\s\d{3})+|\d+)([.,]\d+)?([eE][-+]?\d+)?$"
_FRAME_AS_TEXT = r"^([fF][rR]|[шШ][пП]|#|№).*\S|\d ?([fF][rR]|[шШ][пП])"
_WORDS = {
    "type": "object",
    "properties": dict.fromkeys(LANGUAGES, AS_TYPED),
    "additionalProperties": False,
    "minProperties": 1,
}
_FILLING = {
    "type": ["number", "string"],
    "minimum": 0,
    "maximum": 100,
    "pattern": r"^\d+([.,]\d+)?\s*%?$",
}

# The YAML reader knows a filling by this mark.
PER_CENT = BeforeValidator(_per_cent)
# And by this one an x, which may be given as a frame.
ALONG_THE_SHIP = WithJsonSchema(
    {"type": ["number", "string"], "pattern": f"{NUMBER_AS_TEXT}|{_FRAME_AS_TEXT}"}
)
# And by these the name of a file, and of a folder.
A_FILE, A_FOLDER = "a file", "a folder"

FileName = Annotated[str, A_FILE]
FolderName = Annotated[str, A_FOLDER]
Words = Annotated[
    Text, BeforeValidator(_both_languages), WithJsonSchema({"anyOf": [AS_TYPED, _WORDS]})
]
FileNames = Annotated[Words, A_FILE]
Identifier = Annotated[
    str, AfterValidator(_without_dots), WithJsonSchema(AS_TYPED | {"pattern": r"^[^.]+$"})
]
Number = Annotated[float, Field(allow_inf_nan=False)]
Positive = Annotated[Number, Field(gt=0)]
NotNegative = Annotated[Number, Field(ge=0)]
Fraction = Annotated[Positive, _plausible(0, 1, "give a fraction, such as 0.98")]
PerCent = Annotated[Number, Field(ge=0, le=100), PER_CENT, WithJsonSchema(_FILLING)]
WaterDensity = Annotated[Number, _plausible(0.95, 1.3, "give it in t/m³, such as 1.025")]
LiquidDensity = Annotated[Number, _plausible(0.3, 3.5, "give it in t/m³, such as 0.85 or 1.025")]
ShellFactor = Annotated[
    Number, _plausible(0.95, 1.15, "give displacement over moulded displacement, such as 1.005")
]
ShroudRatio = Annotated[Number, _plausible(3, 14, "Table 1.4.6.2 covers no other z0/b0")]
Abscissa = Annotated[Number, ALONG_THE_SHIP]
Position = tuple[Abscissa, Number, Number]
Outline = Annotated[tuple[tuple[Abscissa, Number], ...], Field(min_length=3)]
Box = tuple[Abscissa, Abscissa, Number, Number, Number, Number]
