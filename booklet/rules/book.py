"""What a rule book gives to the analysis."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pkgutil import resolve_name
from typing import cast

from booklet.rules.chapter import Chapter
from booklet.rules.condition import Condition, Heeled
from booklet.rules.findings import LightshipRules
from booklet.rules.scopes import Scope
from booklet.rules.service import Situation
from booklet.rules.ship import Ship
from booklet.rules.storm import Storm, Weather, WindRule
from booklet.text import Phrase


@dataclass(frozen=True)
class Requirement:
    """An item that the booklet must answer."""

    clause: str
    title: Phrase
    needs: tuple[str, ...]  # keys of the vessel file, or their ends


@dataclass(frozen=True)
class Listed:
    """A chapter of a book. Its code is imported when a ship first falls under it."""

    scope: Scope
    code: str  # its module within `rules`, and its class

    def load(self) -> type[Chapter]:
        return cast(type[Chapter], resolve_name(f"{__package__}.{self.code}"))


@dataclass(frozen=True)
class RuleBook:
    name: str
    title: Phrase  # a few words, to head its checks
    chapters: tuple[Listed, ...]  # each amends what those before it ask
    storm: Storm
    weather: Callable[[Condition, Heeled], Weather | None]
    wind: Callable[[Ship], WindRule]
    texts: Callable[[Ship], list[Phrase]]
    readings: Callable[[Ship], list[Phrase]]
    # The rest makes the booklet, and is taken from the first of her books that `leads`.
    leads: bool
    lightship: LightshipRules
    requirements: tuple[Requirement, ...]
    clauses: Mapping[str, str]  # its own numbers for those of 2018 that the booklet cites
    templates: tuple[str, ...]  # in the booklet's order
    # If it is for what no other book covers: the situations in which her other books apply too.
    shared_with_others: Callable[[Situation], bool] | None = None
    needs_area: bool = True  # whether its criteria depend on her area of navigation

    @property
    def types(self) -> dict[str, Phrase]:
        return {name: title for each in self.chapters for name, title in each.scope.types.items()}
