"""The kinds of value that only a boat's file holds."""

from typing import Annotated, Any, Literal, get_args

from pydantic import AfterValidator, Field

from booklet.vessel.values import NotNegative, Number, Positive

# The loader knows by this mark what is in `boat.mass_unit`, and turns it into kilograms.
IN_MASS_UNIT = "a mass"


def is_mass(annotation: Any) -> bool:
    return annotation == IN_MASS_UNIT or any(map(is_mass, get_args(annotation)))


def _in_halves(value: float) -> float:
    if value < 1 or value > 50 or value * 2 % 1:
        raise ValueError(
            f"{value:g} is not a crew: give from 1 to 50 persons, with 0.5 for a child"
        )
    return value


Mass = Annotated[Positive, IN_MASS_UNIT]
MassMoment = Annotated[NotNegative, IN_MASS_UNIT]
Crew = Annotated[Number, AfterValidator(_in_halves)]
Heel = Annotated[Number, Field(ge=0, le=180)]
Share = Annotated[Number, Field(ge=0, le=1)]
Category = Literal["C", "D"]
