"""The rule books and the chapters that a vessel file asks for, made into one set of demands."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from importlib import import_module

from booklet.errors import InputError
from booklet.rules import own_criteria, scopes
from booklet.rules.book import RuleBook
from booklet.rules.chapter import Chapter, Criteria, Fault
from booklet.rules.service import DECK_CARGO, PLAIN, Service, Situation
from booklet.rules.ship import Ship
from booklet.rules.standard import StandardCase
from booklet.rules.storm import Storm
from booklet.text import Phrase, phrase

# Each book's package, which is imported only for a ship that is under it.
BOOKS = {
    "rs-2018": "rs2018",
    "rs-2024": "rs2024",
    "imo-2008": "imo2008",
    "rs-modu-2022": "modu2022",
}


def book_named(name: str) -> RuleBook:
    book: RuleBook = import_module(f"{__package__}.{BOOKS[name]}").BOOK
    return book


class Rules:
    """`book` is the one that leads, and the first of `books`."""

    def __init__(self, ship: Ship, books: Sequence[RuleBook]) -> None:
        self._ship = ship
        self.books = sorted(books, key=lambda book: (not book.shared_with_others, not book.leads))
        self.book = self.books[0]
        self._chapters = {
            book.name: [each.load()(ship) for each in book.chapters if each.scope.covers(ship)]
            for book in self.books
        }
        self.chapters = [chapter for own in self._chapters.values() for chapter in own]
        self._criteria: dict[Situation, Criteria] = {}

    @property
    def title(self) -> Phrase:
        """Of her types."""
        titles = {f"type{n}": self.book.types[t] for n, t in enumerate(self._ship.file.ship.types)}
        joined = Phrase(" · ".join(f"{{{name}}}" for name in titles), dict(titles))
        return joined if len(titles) > 1 else titles["type0"]

    @cached_property
    def paged(self) -> dict[str, Chapter]:
        """Those that have pages, each from the first book that has it."""
        names = dict.fromkeys(chapter.name for chapter in self.chapters if chapter.name)
        return {name: next(c for c in self.chapters if c.name == name) for name in names}

    @cached_property
    def services(self) -> dict[str, Service]:
        cargo = self._ship.file.deck_cargo
        on_deck = Service(DECK_CARGO, phrase("deck cargo"), deck_cargo=cargo, tabulated=bool(cargo))
        found = {PLAIN.name: PLAIN, DECK_CARGO: on_deck}
        for chapter in self.chapters:
            found |= {each.name: each for each in chapter.services() if each.name not in found}
        for chapter in self.paged.values():
            found = {name: chapter.adapted(each) for name, each in found.items()}
        return found

    @cached_property
    def standard_cases(self) -> list[StandardCase]:
        """Of every book. A case that several ask for takes ballast only if they all allow it."""
        found: dict[str, StandardCase] = {}
        alone = self.book.shared_with_others
        for chapter in self._chapters[self.book.name] if alone else self.chapters:
            for case in chapter.cases():
                first = found.setdefault(case.id, case)
                if first.ballast_allowed and not case.ballast_allowed:
                    found[case.id] = replace(first, ballast_allowed=False)
        cases = list(found.values())
        for chapter in self.paged.values():
            cases = list(filter(None, map(chapter.completed, cases)))
        return cases

    def storm(self, book: RuleBook, situation: Situation) -> Storm:
        storm = book.storm
        for chapter in self._chapters[book.name]:
            storm = chapter.storm(situation, storm)
        return storm

    def criteria(self, situation: Situation) -> Criteria:
        """Book by book, and then the designer's."""
        if situation not in self._criteria:
            shared = self.book.shared_with_others
            books = self.books[:1] if shared and not shared(situation) else self.books
            found = [each for book in books for each in self._under(book, situation)]
            self._criteria[situation] = (*found, *own_criteria.criteria(self._ship, situation))
        return self._criteria[situation]

    def _under(self, book: RuleBook, situation: Situation) -> Criteria:
        criteria: Criteria = ()
        chapters, seen = self._chapters[book.name], [situation]
        for chapter in chapters[:0:-1]:
            seen.insert(0, chapter.for_earlier(seen[0]))
        for chapter, own in zip(chapters, seen, strict=True):
            criteria = chapter.criteria(own, criteria)
        storm = self.storm(book, situation)
        return tuple(criterion.under(book.name, storm) for criterion in criteria)

    def faults(self) -> list[Fault]:
        found = [*self._unread(), *(each for c in self.chapters for each in c.faults())]
        return list(dict.fromkeys(found)) or list(self._in_services())

    def _unread(self) -> Iterator[Fault]:
        """A section that no chapter reads would look as if it had been checked."""
        if self._ship.file.ship.early_maximum and "rs-2024" not in self._chapters:
            cure = "only rs-2024 allows this: add that to `rules`, or remove this key"
            yield ("ship", "early_maximum"), cure
        own = [each.scope for book in self.books for each in book.chapters]
        for key in dict.fromkeys(scope.key for scope in scopes.ALL if scope.key):
            covering = [scope for scope in own if scope.key == key]
            given = getattr(self._ship.file, key) is not None
            if not given or any(scope.covers(self._ship) for scope in covering):
                continue
            if types := dict.fromkeys(name for scope in covering for name in scope.types):
                cure = f"it is for a ship of the type {' or '.join(types)}: add that to `ship.type`"
            elif covering:
                cure = "its chapter does not apply to a ship like her: check her length and area"
            else:
                cure = f"{self.book.name} has no rule for it: add a book that has to `rules`"
            yield (key,), f"{cure}, or remove this section"

    def _in_services(self) -> Iterator[Fault]:
        services = self.services.values()
        if self._ship.vessel.floats_by_tables:
            for service in services:
                if service.buoyant or service.opened:
                    yield (
                        ("tables",),
                        f"the regime `{service.name}` needs levers or angles that her approved "
                        "tables do not give: give her lines in their place",
                    )
        situations = [Situation(s, s.purpose, iced) for s in services for iced in (False, True)]
        taken = {c.id for each in situations for b in self.books for c in self._under(b, each)}
        yield from own_criteria.faults(self._ship, self.services, taken)


def rules_for(ship: Ship) -> Rules:
    """Refuses a file that lacks what a verdict needs. Nothing falls back on a default."""
    file = ship.file
    faults = list(_not_among(("rules",), file.books, "rule book", "this version", set(BOOKS)))
    books = [book_named(name) for name in dict.fromkeys(file.books) if name in BOOKS]
    every = set(scopes.TYPES)
    in_types = list(
        _not_among(("ship", "type"), file.ship.types, "ship type", "this version", every)
    )
    faults += in_types or [
        fault
        for book in [book for book in books if book.shared_with_others] or books
        for fault in _not_among(
            ("ship", "type"), file.ship.types, "ship type", book.name, set(book.types)
        )
    ]
    if file.ship.area is None and (not books or any(book.needs_area for book in books)):
        cure = "missing. Add her area of navigation, such as `area: unrestricted`"
        faults.append((("ship", "area"), cure))
    if file.lightship is None:
        cure = "missing. Add the approved inclining result: `lightship: {mass: …, lcg: …, vcg: …}`"
        faults.append((("lightship",), cure))
    if not faults:
        rules = Rules(ship, books)
        if not (faults := rules.faults()):
            return rules
    raise InputError(ship.vessel.source.problem(key, message) for key, message in faults)


def _not_among(
    key: tuple[str, ...], given: Sequence[str], kind: str, coverer: str, known: set[str]
) -> Iterator[Fault]:
    cure = f"Give one of: {', '.join(sorted(known))}"
    if not given:
        yield key, f"missing. {cure}"
    for name in dict.fromkeys(given):
        if name not in known:
            yield key, f"{coverer} does not cover the {kind} `{name}`. {cure}"
        elif given.count(name) > 1:
            yield key, f"`{name}` is listed twice: keep one"
