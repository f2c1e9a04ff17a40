"""The kinds of value that a vessel file holds."""

from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from booklet.text import Text


def _both_languages(value: Any) -> Any:
    return {"ru": value, "en": value} if isinstance(value, str) else value


def _per_cent(value: Any) -> Any:
    return value.removesuffix("%").strip() if isinstance(value, str) else value


Words = Annotated[Text, BeforeValidator(_both_languages)]
Identifier = Annotated[str, Field(pattern=r"^[^.]+$")]
Number = Annotated[float, Field(allow_inf_nan=False)]
Positive = Annotated[Number, Field(gt=0)]
NotNegative = Annotated[Number, Field(ge=0)]
Fraction = Annotated[Number, Field(gt=0, le=1)]
PerCent = Annotated[Number, Field(ge=0, le=100), BeforeValidator(_per_cent)]
Position = tuple[Number, Number, Number]
Outline = Annotated[tuple[tuple[Number, Number], ...], Field(min_length=3)]
Box = tuple[Number, Number, Number, Number, Number, Number]
