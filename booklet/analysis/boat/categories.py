"""Every option with every crew: her best category, and what keeps her from the next."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, cached_property

from booklet.reports.boat import BarredOption, Category, Obstacle, OptionResult, UseResult
from booklet.rules.iso12217.crewed import Crewed, hull_of
from booklet.rules.iso12217.options import CATEGORIES, EXCUSING, Option, options_for
from booklet.rules.iso12217.trial import Trial, distance
from booklet.vessel.boat import Boat


def at_least(category: Category) -> tuple[Category, ...]:
    return CATEGORIES[: CATEGORIES.index(category) + 1]


def nearest(options: Sequence[OptionResult], category: Category) -> OptionResult:
    """Of those that pass, the one with the fewest signs. A pass in C serves for D."""
    own = [o for o in options if o.category == category or (o.passed and o.category == "C")]
    return min(own, key=lambda o: (distance(o.checks), o.category != category, len(o.signs)))


class Categories:
    def __init__(self, boat: Boat) -> None:
        self.keys, self.hull = boat.keys, hull_of(boat)
        self.crewed = cache(lambda crew: Crewed(boat, self.hull, crew))
        self._passes = cache(self._tried)
        self.most_crew = self.keys.seats or self.keys.crew

    def _tried(self, option: int, category: Category, crew: float) -> bool:
        return Trial(self.crewed(crew), option, category).passes()

    def _open(self, sailing: bool) -> list[Option]:
        return [each for each in options_for(sailing=sailing) if not each.barred(self.keys)]

    def _passing(self, sailing: bool, category: Category, crew: float) -> Iterator[int]:
        for option in self._open(sailing):
            own = (each for each in at_least(category) if each in option.categories)
            if any(self._passes(option.number, each, crew) for each in own):
                yield option.number

    def _excused(self, category: Category, crew: float) -> bool:
        return any(each in EXCUSING for each in self._passing(True, category, crew))

    def reaches(self, category: Category, crew: float) -> bool:
        """In every use (5.3, 9.1). Another crew changes her mass, and maybe whether she sails."""
        crewed = self.crewed(crew)
        if crewed.beyond_scope:
            return False
        if crewed.masses.sailing and self._excused(category, crew):
            return True
        return all(any(self._passing(sailing, category, crew)) for sailing in crewed.uses)

    def _largest(self, passes: Callable[[float], bool]) -> float | None:
        """Every crew is tried, since a small one may fail where a larger passes."""
        crews = (halves / 2 for halves in range(round(2 * self.most_crew), 1, -1))
        return next(filter(passes, crews), None)

    @cached_property
    def best(self) -> Category | None:
        return next((each for each in CATEGORIES if self.reaches(each, self.keys.crew)), None)

    @property
    def complies(self) -> bool:
        return self.best in at_least(self.keys.category or "D")

    @property
    def target(self) -> Category:
        """Whose checks are her verdict."""
        return self.best if self.best and self.complies else self.keys.category or "D"

    def largest_crew(self, category: Category) -> float | None:
        return self._largest(lambda crew: self.reaches(category, crew))

    def _result(self, option: int, category: Category) -> OptionResult:
        largest = self._largest(lambda crew: self._passes(option, category, crew))
        return Trial(self.crewed(self.keys.crew), option, category).result(largest)

    def use(self, sailing: bool) -> UseResult:
        crew = self.keys.crew
        options = [self._result(o.number, c) for o in self._open(sailing) for c in o.categories]
        best = next((c for c in CATEGORIES if any(self._passing(sailing, c, crew))), None)
        obstacle = None
        if best != "C":
            closest = nearest(options, "C" if best else "D")
            unmet = tuple(check for check in closest.checks if not check.passed)
            obstacle = Obstacle(closest.category, closest.option, unmet)
        governing = nearest(options, self.target)
        under_sail = self.crewed(crew).masses.sailing
        return UseResult(
            sailing=sailing,
            category=best,
            largest_crew={
                category: max(
                    filter(
                        None, (o.largest_crew for o in options if o.category in at_least(category))
                    ),
                    default=None,
                )
                for category in CATEGORIES
            },
            options=tuple(options),
            barred=tuple(
                BarredOption(each.number, reason)
                for each in options_for(sailing=sailing)
                if (reason := each.barred(self.keys))
            ),
            governing=governing,
            obstacle=obstacle,
            excused=under_sail
            and not (sailing or governing.passed)
            and self._excused(self.target, crew),
        )
