"""A ship for jobs that may run in other processes. Each process prepares her once."""

import pickle
from collections.abc import Callable
from functools import cached_property, lru_cache, partial
from typing import Any, Concatenate, ParamSpec, TypeVar

from booklet.rules.choice import rules_for
from booklet.rules.ship import Ship
from booklet.vessel.model import Vessel

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

# For jobs, of which one ship has dozens in a row: choosing her rules builds stows and checks them.
her_rules = lru_cache(maxsize=1)(rules_for)


class Parcel:
    def __init__(self, vessel: Vessel) -> None:
        self._vessel = vessel

    @cached_property
    def _ship(self) -> Ship:
        return Ship(self._vessel)

    @cached_property
    def _packed(self) -> bytes:
        return pickle.dumps(self._vessel)

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpacked, (self._packed,)

    def job(
        self,
        work: Callable[Concatenate[Ship, Arguments], Result],
        *arguments: Arguments.args,
        **keywords: Arguments.kwargs,
    ) -> "partial[Result]":
        return partial(self._run, work, *arguments, **keywords)

    def _run(self, work: Callable[..., Result], *arguments: Any, **keywords: Any) -> Result:
        return work(self._ship, *arguments, **keywords)


@lru_cache(maxsize=1)
def _unpacked(packed: bytes) -> Parcel:
    """Only what this program's own first process packed."""
    return Parcel(pickle.loads(packed))
