"""Long work on one ship: shared among the processes, with its progress shown."""

from collections.abc import Callable, Iterable, Sequence
from typing import Concatenate, ParamSpec, Protocol, TypeVar

from booklet.analysis.parcel import Parcel
from booklet.rules.ship import Ship
from booklet.vessel.model import Vessel
from booklet.workers import Workers

Arguments = ParamSpec("Arguments")
Member = TypeVar("Member")


class Track(Protocol):
    """Shows the progress of long work."""

    def __call__(self, steps: Sequence[Member], label: str, /) -> Iterable[Member]: ...


def untracked(steps: Sequence[Member], label: str, /) -> Iterable[Member]:
    return steps


class Jobs:
    def __init__(self, vessel: Vessel, track: Track, workers: Workers) -> None:
        self._parcel, self._track, self._workers = Parcel(vessel), track, workers

    def start(
        self,
        work: Callable[Concatenate[Ship, Arguments], Member],
        *arguments: Arguments.args,
        **keywords: Arguments.kwargs,
    ) -> Callable[[], Member]:
        """In whichever process is free. Call what this returns for the result."""
        return self._workers.start(self._parcel.job(work, *arguments, **keywords))

    def finish(self, started: Sequence[Callable[[], Member]], label: str) -> list[Member]:
        return [job() for job in self._track(started, label)]
