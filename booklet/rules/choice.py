"""The rule book and the ship type that a vessel file asks for."""

from dataclasses import dataclass

from booklet.errors import InputError
from booklet.rules import rs2018
from booklet.rules.book import RuleBook, ShipType
from booklet.rules.check import Criterion
from booklet.rules.ship import Ship
from booklet.statics.weights import Weight
from booklet.vessel.model import KeyPath
from booklet.vessel.schema import Purpose

BOOKS = {book.name: book for book in [rs2018.BOOK]}


@dataclass(frozen=True)
class Rules:
    book: RuleBook
    ship_type: ShipType
    lightship: Weight

    def criteria(self, purpose: Purpose) -> tuple[Criterion, ...]:
        """The light ship is exempt (1.1.3)."""
        special = {"lightship": (), "docking": self.book.docking_criteria}
        return special.get(purpose, self.ship_type.criteria)


def rules_for(ship: Ship) -> Rules:
    """Refuses a file that lacks what a verdict needs. Nothing falls back on a default. The
    light ship is not yet settled, if it rests on readings."""
    file = ship.file
    book = BOOKS.get(file.rules or "")
    types = {name for known in ([book] if book else BOOKS.values()) for name in known.types}
    faults: list[tuple[KeyPath, str]] = []
    if book is None:
        faults.append((("rules",), _not_among(file.rules, "rule book", set(BOOKS))))
    if file.ship.type not in types:
        faults.append((("ship", "type"), _not_among(file.ship.type, "ship type", types)))
    if file.ship.area is None:
        cure = "missing. Add her area of navigation, such as `area: unrestricted`"
        faults.append((("ship", "area"), cure))
    if file.lightship is None:
        cure = "missing. Add the approved inclining result: `lightship: {mass: …, lcg: …, vcg: …}`"
        faults.append((("lightship",), cure))
    if faults or book is None or file.ship.type is None or ship.reckoning is None:
        raise InputError(ship.vessel.source.problem(key, message) for key, message in faults)
    return Rules(book, book.types[file.ship.type], ship.reckoning.carried().adopted)


def _not_among(given: str | None, kind: str, known: set[str]) -> str:
    cause = "missing" if given is None else f"this version does not cover the {kind} `{given}`"
    return f"{cause}. Give one of: {', '.join(sorted(known))}"
