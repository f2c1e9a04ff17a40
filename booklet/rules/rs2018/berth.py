"""4.4: berth-connected ships, before Circular 1335 and after it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import astuple, replace
from functools import cached_property

from booklet.language import translated
from booklet.reports.berth import Angles, BerthConnectedReport, Moored
from booklet.rules.chapter import Chapter, Criteria, Fault, Survey, amended
from booklet.rules.condition import Condition, Heeled
from booklet.rules.levers import Lever
from booklet.rules.methods import gust
from booklet.rules.rs2018 import berth_faults, berth_heel, supply_cargo, unpropelled
from booklet.rules.rs2018.metacentric_height import gm, gm_well
from booklet.rules.rs2018.passage import OnPassage
from booklet.rules.service import DECK_CARGO, PLAIN, Situation
from booklet.rules.standard import Lot, StandardCase
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.kinds.berth import BerthConnected, PublicDeck
from booklet.vessel.kinds.passenger import STANDING
from booklet.vessel.schema import Item

PERSONS = "persons"  # begins the id of such an item
NEARLY = 0.99  # of their mass and its moment: a designer's round figures come no nearer
INSTEAD = {
    "passengers": "give them as `berth_connected.decks`",
    **dict.fromkeys(("timber", "containers", "supply"), "give that load as `deck_cargo`"),
}


def persons_on(keys: BerthConnected, decks: Iterable[PublicDeck]) -> tuple[Item, ...]:
    """Each deck is filled before the next is begun. They stand (3.1.8)."""
    left, items = keys.most, []
    for deck in decks:
        if count := min(left, deck.capacity):
            name = phrase("{deck}: persons, {count}", deck=deck.title, count=Figure(count, 0))
            items.append(
                Item(
                    id=f"{PERSONS}-{keys.decks.index(deck) + 1}",
                    name=translated(name),
                    mass=count * keys.person_mass,
                    lcg=deck.lcg,
                    tcg=deck.tcg,
                    vcg=deck.level + STANDING,
                )
            )
        left -= count
    return tuple(sorted(items, key=lambda item: (-item.vcg, item.key)))


def _moored(situation: Situation) -> bool:
    """She is always in port, so that word spares her nothing. On a passage she is a ship."""
    afloat = situation.at_sea or situation.purpose == "port"
    return afloat and not (isinstance(situation.service, OnPassage) or situation.service.work)


class BerthConnectedChapter(Chapter):
    name = "berth"
    feels_trim = True

    @property
    def wording(self) -> gust.Wording:
        return gust.wording_of_2018(self.file)

    @property
    def _clauses(self) -> tuple[str, str, str]:
        """Of GM, of the heel, and of its limit. Circular 1335 put a clause before them."""
        old = self.wording.by_formula
        return ("4.4.1.1", "4.4.1.2", "4.4.3") if old else ("4.4.2.1", "4.4.2.2", "4.4.4")

    @property
    def _given(self) -> BerthConnected:
        assert self.file.berth_connected is not None
        return self.file.berth_connected

    @property
    def _pressure(self) -> gust.Pressure:
        return gust.Pressure.in_regions(self._given.regions)

    @property
    def _from_the_top(self) -> list[PublicDeck]:
        return sorted(self._given.decks, key=lambda deck: -deck.level)

    def faults(self) -> Iterator[Fault]:
        yield from unpropelled.faults(self.file, "berth-connected", INSTEAD)
        if self.file.berth_connected is None:
            cure = "add `berth_connected: {decks: […], fender: […]}`, with `[]` for none"
            yield ("berth_connected",), f"missing. Her passengers and her fender are needed: {cure}"
        else:
            yield from berth_faults.faults(self.ship, self.file.berth_connected)

    def cases(self) -> list[StandardCase]:
        """4.4.1.1, and the worst of them is that of 4.4.2."""
        file, clause = self.file, self._clauses[0]
        base = StandardCase("ballast", phrase("No persons on board"), clause, "ballast", 100, True)
        firsts = [
            replace(base, id=key, title=title, purpose="cargo", load=Lot(items))
            for items, (key, title) in self._distributions().items()
        ]
        below = supply_cargo.lowest_first(self.ship)
        if file.deck_cargo or below.most:
            loaded = replace(base, id="loaded", title=phrase("Full cargo"), purpose="cargo")
            load = Lot((*persons_on(self._given, self._from_the_top), *file.deck_cargo))
            service = DECK_CARGO if file.deck_cargo else PLAIN.name
            firsts.append(
                replace(loaded, service=service, load=load, cargo=below if below.most else None)
            )
        return [
            case
            for number, first in enumerate([*firsts, base])
            for case in unpropelled.as_stores_go(file, first, half=not number)
        ]

    def _distributions(self) -> dict[tuple[Item, ...], tuple[str, Phrase]]:
        """Those below G would only help her, so each deck is filled with none beneath it."""
        keys, decks = self._given, self._from_the_top
        found = {persons_on(keys, decks): (PERSONS, phrase("All persons, highest decks first"))}
        for number, deck in enumerate(decks):
            title = phrase("Persons: {deck} filled, none lower", deck=deck.title)
            key = f"{PERSONS}-deck-{keys.decks.index(deck) + 1}"
            found.setdefault(persons_on(keys, [deck, *decks[:number]]), (key, title))
        return found if decks else {}

    @cached_property
    def _own(self) -> Criteria:
        of_gm, of_heel, _ = self._clauses
        heel = berth_heel.gust_heel(of_heel, self._pressure, self.wording)
        return gm.citing(of_gm), gm_well, heel

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        """1.6.2."""
        if not _moored(situation):
            return given
        return amended(self._own, *amended(given, without=unpropelled.SPARED))

    def unevaluated(self, survey: Survey) -> Iterator[Phrase]:
        """The designer's cases may stand for the generated ones, but not leave the persons out."""

        def sums(items: Iterable[Item]) -> tuple[float, float]:
            own = [item for item in items if item.key.startswith(PERSONS)]
            return sum(item.mass for item in own), sum(item.mass * item.vcg for item in own)

        mass, moment = sums(persons_on(self._given, self._from_the_top))
        carried = [
            sums(survey.carried(key).items)
            for key, each in survey.conditions.items()
            if _moored(each.loading.situation)
        ]
        if mass and not any(m >= NEARLY * mass and z >= NEARLY * moment for m, z in carried):
            yield phrase(
                "No case has all her persons on the highest decks ({clause}). Add one with {mass} "
                "t at a height of {height} m, as items whose ids begin with “persons”.",
                clause=self._clauses[0],
                mass=Figure(mass, 2),
                height=Figure(moment / mass, 2),
            )

    def levers(self, condition: Condition, side: Heeled) -> Iterator[Lever]:
        wind = gust.gust(condition.loading, self._pressure, self.wording)
        if wind and _moored(condition.loading.situation):
            yield gust.drawn(wind)

    def readings(self) -> Iterator[Phrase]:
        yield phrase(
            "A berth-connected ship is held to 4.4 in place of section 2 (1.6.2). The heel under "
            "the gust is checked in every condition, toward each side, and includes any list. No "
            "credit is taken for her moorings."
        )
        if not self.wording.by_formula:
            yield phrase(
                "The factor 2 in formula (4.3.3.3) is the effect of the gust, so her heel is where "
                "that lever meets the curve of static stability."
            )
        if self._given.decks:
            yield phrase("The persons stand, with their centre 1 m above the deck (3.1.8).")
        if self._given.bilge is None:
            yield phrase(
                "The middle of the bilge is where a line at 45° touches her midship section."
            )
        if self.ship.vessel.tables.hydrostatics:
            yield phrase(
                "Her approved tables do not say how she sinks or rises with heel. For the fender "
                "and the bilge her sides are taken as vertical."
            )

    def not_needed(self) -> tuple[str, ...]:
        limits = "least_draught_fore", "least_draught_aft", "greatest_draught_fore"
        names = (f"operating_limits.{key}" for key in (*limits, "ballasting_wave_height"))
        return ("ship.speed", *names)

    def _found(self, conditions: Sequence[Condition]) -> Moored:
        """The wind of the first, and the least angles of them all."""
        every = [astuple(berth_heel.angles(c, side)) for c in conditions for side in c.sides]
        reached = ([a for a in own if a is not None] for own in zip(*every, strict=True))
        least, first = Angles(*(min(own, default=None) for own in reached)), conditions[0]
        known = all(each.loading.heeling.deck_edge_known for each in conditions)
        wind = gust.gust(first.loading, self._pressure, self.wording)
        limit = berth_heel.permissible(least) if known else None
        return Moored(first.upright.draught, first.displacement, wind, least, limit)

    def _table(self, survey: Survey, regime: str) -> Iterator[Moored]:
        trims = {row.trim for row in survey.limits if row.regime == regime} - {0.0}
        trimmed = [each for trim in sorted(trims) for each in survey.table(regime, trim)]
        for level in survey.table(regime):
            alike = (e for e in trimmed if abs(e.upright.draught - level.upright.draught) < 0.02)
            yield self._found([Condition(each) for each in (level, *alike)])

    def report(self, survey: Survey) -> BerthConnectedReport:
        names = (PLAIN.name, "ice", DECK_CARGO, f"{DECK_CARGO}-ice")
        tabulated = {row.regime for row in survey.limits}
        return BerthConnectedReport(
            clause=self._clauses[2],
            pressure=self._pressure.pascals,
            from_waterline=self.wording.from_waterline,
            by_formula=self.wording.by_formula,
            standing=STANDING,
            has_stores=unpropelled.has_stores(self.file),
            cases={
                key: self._found([each])
                for key, each in survey.conditions.items()
                if _moored(each.loading.situation)
            },
            tables={name: tuple(self._table(survey, name)) for name in names if name in tabulated},
        )
