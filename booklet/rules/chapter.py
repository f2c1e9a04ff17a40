"""What a chapter of a rule book adds for the ships that it applies to."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import ClassVar, Protocol

from booklet.rules.check import Criterion
from booklet.rules.condition import Condition, Heeled, Loading
from booklet.rules.levers import Lever
from booklet.rules.methods.free_surfaces import Correction
from booklet.rules.service import Service, Situation
from booklet.rules.ship import Exposure, Ship
from booklet.rules.standard import Lot, StandardCase
from booklet.rules.storm import Storm
from booklet.text import Phrase
from booklet.vessel.model import KeyPath
from booklet.vessel.schema import Item, Purpose

Criteria = tuple[Criterion, ...]
Fault = tuple[KeyPath, str]  # a key of the vessel file; the cause and the cure


class Limit(Protocol):
    @property
    def regime(self) -> str: ...

    @property
    def displacement(self) -> float: ...

    @property
    def trim(self) -> float: ...

    @property
    def kg_max(self) -> float | None: ...


class Survey(Protocol):
    """What the analysis has found, and can find, for a chapter's report."""

    @property
    def exposure(self) -> Exposure: ...

    @property
    def conditions(self) -> Mapping[str, Condition]:
        """Of every case that floats, by its id."""

    @property
    def at_load_line(self) -> Collection[str]:
        """The ids of the cases whose cargo brings her there."""

    def carried(self, case: str) -> Lot:
        """All that is on board in it, without the ice."""

    def loading(
        self, lot: Lot, service: str, purpose: Purpose, *, iced: bool = False
    ) -> Loading | None:
        """The light ship with this on board. None if she does not float."""

    def table(self, regime: str, trim: float = 0.0) -> list[Loading]:
        """At each waterline of its allowable KG. They have no free surfaces."""

    @property
    def limits(self) -> Sequence[Limit]:
        """Her tables of allowable KG. Only for a report."""

    def criteria(self, situation: Situation) -> Criteria:
        """Under all her rule books."""

    def kg_max(self, loading: Loading) -> float | None:
        """Corrected. It costs some hundred checks."""


class Chapter:
    """One is made for each ship in its Scope. A later edition's is a subclass of the earlier."""

    name: ClassVar[str] = ""  # of its template and its report, if it has pages
    feels_trim: ClassVar[bool] = False  # her limits rest on a freeboard that a small trim takes

    def __init__(self, ship: Ship) -> None:
        self.ship, self.file = ship, ship.file

    def faults(self) -> Iterable[Fault]:
        """With any, the file is refused and nothing below is asked."""
        return ()

    def services(self) -> Sequence[Service]:
        return ()

    def adapted(self, service: Service) -> Service:
        """A service of any chapter, with what this one adds to every way of sailing."""
        return service

    def cases(self) -> Sequence[StandardCase]:
        """Of two with one id, the earlier chapter's is kept."""
        return ()

    def completed(self, case: StandardCase) -> StandardCase | None:
        """A case of any chapter, with what this one has on board in it besides. None if it means
        nothing for her."""
        return case

    def unevaluated(self, survey: Survey) -> Iterable[Phrase]:
        """What it asks for that no case shows to hold. With any, she does not comply."""
        return ()

    def failures(self, survey: Survey) -> Iterable[Phrase]:
        """What it has checked, outside her cases, and found not to hold."""
        return ()

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        """Those of the earlier chapters, `amended`."""
        return given

    def for_earlier(self, situation: Situation) -> Situation:
        """The situation for which the earlier chapters are to give their criteria."""
        return situation

    def storm(self, situation: Situation, given: Storm) -> Storm:
        return given

    def shifting(self, loading: Loading) -> Correction | None:
        """Liquids that she may have in this loading of a table, if δh·sin θ is not safe for them.
        Her allowable KG is then the lower, with them and without."""
        return None

    def iced(self, items: tuple[Item, ...]) -> tuple[Item, ...]:
        """The items of a case, when it is repeated with ice."""
        return items

    def readings(self) -> Iterable[Phrase]:
        """How it is read for her, where its text leaves room."""
        return ()

    def not_supplied(self) -> Iterable[str]:
        """Keys that its pages need and the file lacks. They make the booklet a draft."""
        return ()

    def not_needed(self) -> Iterable[str]:
        """Keys that Appendix 1 asks of a ship, and that mean nothing for her."""
        return ()

    def levers(self, condition: Condition, side: Heeled) -> Iterable[Lever]:
        """To be drawn on the curve of a case."""
        return ()

    def report(self, survey: Survey) -> object:
        """Its member of `Reports`."""
        return None


def amended(given: Criteria, *new: Criterion, without: Collection[str] = ()) -> Criteria:
    """A new criterion takes the place of the one that has its id, or else comes last."""
    by_id = {each.id: each for each in (*given, *new)}
    return tuple(each for each in by_id.values() if each.id not in without)
