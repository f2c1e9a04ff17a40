"""A flag's or an owner's criterion, as the designer states it."""

from typing import Annotated, Literal

from pydantic import Field

from booklet.vessel.sections import Member
from booklet.vessel.values import Number, Positive

Heel = Annotated[Number, Field(ge=0, le=90)]


class OwnCriterion(Member):
    kind: Literal[
        "gm", "area", "lever", "peak-angle", "vanishing-angle", "range", "flooding-angle", "heel"
    ]
    limit: Positive
    """The least value, in m, m·rad or degrees; for `heel`, the greatest."""
    start: Heel | None = None
    """Of an area, or of the heels among which the largest lever is taken. Default: equilibrium."""
    end: Heel | None = None
    """Of the same. Default: the end of the curve."""
    moment: Positive | None = None
    """For `heel`: the heeling moment, t·m, the same at every angle."""
    clause: str | None = None
    """Where it comes from, in a few characters."""
    regimes: tuple[str, ...] | None = None
    """Those in which it applies. Default: every one at sea."""
