"""The points from which an approved table may measure its levers."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, WithJsonSchema

from booklet.vessel import scalars
from booklet.vessel.terms import chosen
from booklet.vessel.values import NUMBER_AS_TEXT

POLES = ("keel", "buoyancy")


def _pole(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    if pole := chosen(value, POLES):
        return pole
    if not scalars.is_number(value):
        raise ValueError("give `keel`, `buoyancy`, or the height of the pole in metres")
    return scalars.number(value)


Pole = Annotated[
    str | float,
    BeforeValidator(_pole),
    WithJsonSchema(
        {
            "anyOf": [
                {"enum": list(POLES)},
                {"type": ["number", "string"], "pattern": NUMBER_AS_TEXT},
            ]
        }
    ),
]
LeverDatum = Literal["waterline", "underwater-centre", "half-draught", "baseline"]


def pole_height(pole: str | float, kb: float) -> float:
    """Above the baseline."""
    if isinstance(pole, str):
        return kb if pole == "buoyancy" else 0.0
    return pole
