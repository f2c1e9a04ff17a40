"""3.11: supply vessels, and other ships that carry pipes on deck."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import ClassVar

from booklet.reports.supply import PipeIce, Stack, SupplyReport, WaterRow, Wetted
from booklet.rules import curve_checks, early_maximum, scopes
from booklet.rules.chapter import Chapter, Criteria, Fault, Survey, amended
from booklet.rules.check import Check, criterion, each_side, needs_openings
from booklet.rules.condition import Condition, Heeled
from booklet.rules.methods.deck_edge import edge_of_lines
from booklet.rules.rs2018 import righting_levers, stow_faults, supply_cargo, supply_pipes, unlisted
from booklet.rules.rs2018.stow_windage import added_windage
from booklet.rules.rs2018.supply_pipes import PIPES, WithPipes
from booklet.rules.service import DECK_CARGO, PLAIN, Service, Situation
from booklet.rules.ship import Ship
from booklet.rules.standard import Lot, StandardCase, voyage
from booklet.statics.weights import total
from booklet.text import Phrase, phrase
from booklet.vessel.kinds.supply import PipeStack, Supply
from booklet.vessel.schema import Item

STERN_FREEBOARD = 0.005  # of L, 3.11.8
AT_THE_STERN = 0.05  # of her length: how far forward of the perpendicular a point may stand for it
NO_STERN = phrase("Not evaluated: her deck at the stern is unknown. Give “supply.stern”.")
NO_DECK_CARGO = phrase("the file gives neither “deck_cargo” nor “supply.pipes”")


@criterion(phrase("Maximum righting lever"), "m", exposed=False)
@needs_openings
@each_side
def gz_max(condition: Condition, side: Heeled) -> Check:
    """3.11.5.3: whatever her length."""
    return curve_checks.largest_lever("3.11.5.3", condition, side, 0.20, 30.0)


def alternative(clause: str) -> Criteria:
    """3.11.5, under the number that an edition gives it."""
    return (
        early_maximum.area_to_maximum.citing(f"{clause}.1"),
        righting_levers.area_30_40.citing(f"{clause}.2"),
        gz_max.citing(f"{clause}.3"),
        early_maximum.gz_max_angle.citing(f"{clause}.4"),
    )


def in_place_of_the_general(given: Criteria, instead: Criteria) -> Criteria:
    """3.11.5 replaces the whole of 2.2.1, and so what 2.2.2 and 2.4.7 ease in it."""
    area, *others = instead
    placed = tuple(area if each.id == "area_30" else each for each in given)
    return amended(placed, area, *others, without=("area_40", "gz_first_peak_angle"))


def _foremost_stern(ship: Ship) -> float:
    return ship.dimensions.x_ap + AT_THE_STERN * ship.dimensions.lpp


def in_the_stern(ship: Ship, x: float, z: float) -> str | None:
    size = ship.dimensions
    if x > _foremost_stern(ship):
        return f"x = {x:g} is not at her stern, whose perpendicular is at {size.x_ap:g}: correct it"
    if not size.summer_draught < z <= 2 * size.depth:
        cause = f"z = {z:g} is far from her deck, which is at {size.depth:g} m amidships"
        return f"{cause}. Give it in metres above the baseline"
    return stow_faults.overboard(ship, [x], [])


@lru_cache(maxsize=4)
def stern(ship: Ship) -> tuple[float, float] | None:
    """x and z of her deck at its after end."""
    file = ship.file
    if file.supply and file.supply.stern:
        return file.supply.stern
    edge = [point for point in file.deck_edge or () if point[0] <= _foremost_stern(ship)]
    if not edge:  # from her very end, which may be abaft the perpendicular
        edge = edge_of_lines(ship.vessel, end_to_end=True).tolist()
    return min(((x, z) for x, _, z in edge), default=None)


@criterion(phrase("Freeboard at the stern"), "m", bound="none")
def stern_freeboard(condition: Condition) -> Check:
    """3.11.8: upright, with any ice and water that she carries."""
    deck, limit = stern(condition.ship), STERN_FREEBOARD * condition.ship.length
    if deck is None:
        return Check.at_least("3.11.8", None, limit).not_evaluated(NO_STERN)
    x, z = deck
    return Check.at_least("3.11.8", z - condition.loading.waterline.at(x), limit)


class SupplyChapter(Chapter):
    name = "supply"
    clauses: ClassVar[Mapping[str, str]] = {
        "cases": "3.11.3",
        "water": "3.11.4",
        "curve": "3.11.5",
        "ice": "3.11.7",
        "stern": "3.11.8",
    }
    curve: ClassVar[Criteria] = alternative(clauses["curve"])

    def __init__(self, ship: Ship) -> None:
        super().__init__(ship)
        self.own, self.is_supply = self.file.supply or Supply(), scopes.SUPPLY.has_type_of(ship)

    def faults(self) -> Iterator[Fault]:
        for key, section in (("towing", "tug"), ("anchor_handling", "anchor_handling")):
            if getattr(self.own, key) and getattr(self.file, section) is None:  # 3.11.9, 3.11.10
                cure = f"add the section `{section}`, or remove this key if she does no such work"
                yield ("supply", key), f"that work has criteria of its own: {cure}"
        if self.own.stern and (mistake := in_the_stern(self.ship, *self.own.stern)):
            yield ("supply", "stern"), mistake
        yield from supply_pipes.faults(self.ship, self.own.pipes)

    def services(self) -> list[Service]:
        return [WithPipes.of(self.ship, self.own.pipes)] if self.own.pipes else []

    def cases(self) -> list[StandardCase]:
        """1.4.8.2 and 3.11.3. Another type of ship has its own cases, and adds those with pipes."""
        cases, on_deck = [], self.file.deck_cargo
        if self.is_supply:
            own = "supply-" * (len(self.file.ship.types) > 1)  # or another type's would oust them
            cases += unlisted.with_full_cargo(self.ship, f"{own}loaded") + unlisted.without_cargo()
            if on_deck or not self.own.pipes:
                title = phrase("Full deck cargo")
                cases += self._on_deck(own + DECK_CARGO, DECK_CARGO, title, on_deck)
        for pipes in self.services():
            cases += self._on_deck(PIPES, PIPES, phrase("Pipes on deck"), pipes.deck_cargo)
        return cases

    def _on_deck(
        self, stem: str, service: str, title: Phrase, stow: tuple[Item, ...]
    ) -> list[StandardCase]:
        clause, below = self.clauses["cases"], supply_cargo.distributions(self.ship)
        departure = StandardCase(
            stem,
            title,
            f"{clause}.1",
            "cargo",
            100,
            ballast_allowed=True,
            service=service,
            load=Lot(stow),
            cargo=below[0] if below else None,
            or_worse=below[1:],
            lacking=None if stow else NO_DECK_CARGO,
        )
        return voyage(departure, (10, f"{clause}.2"))

    def takes_alternative(self, service: Service | None = None) -> bool:
        """Another type of ship only if her file asks, and then only with pipes on deck."""
        if self.is_supply:
            return self.own.curve != "general"
        return self.own.curve == "alternative" and isinstance(service, WithPipes | None)

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        if not situation.at_sea:
            return given
        if self.takes_alternative(situation.service):
            given = in_place_of_the_general(given, self.curve)
        return amended(given, *self.at_the_stern())

    def at_the_stern(self) -> Criteria:
        return (stern_freeboard.citing(self.clauses["stern"]),)

    def readings(self) -> Iterator[Phrase]:
        if self.ship.vessel.tables.kn:  # 3.11.2: a curve from her lines is always free to trim
            yield phrase(
                "Her approved cross-curves are taken to allow for the trim that comes with heel. "
                "If they were computed at a fixed trim, they overstate her levers."
            )
        if self.file.standard_cases and supply_cargo.lowest_first(self.ship).most:
            yield phrase(
                "With the full cargo on deck, the rest is tried in three ways: none of it, the "
                "highest spaces first, and the lowest first. The one that leaves the least margin "
                "of KG on departure is taken as the worst."
            )
        if self.own.pipes:
            yield phrase(
                "The water in the pipes is found for the moulded freeboard amidships that she has "
                "with that water and without ice. It lies at the centre of the stack, has no free "
                "surface, and does not count toward the load line."
            )
        if self.own.pipes and self.ship.ices:
            yield phrase(
                "The ice in a pipe is taken by its outside diameter, in full in every zone. The "
                "top and the side of a stack have π/2 times their projected area."
            )

    def report(self, survey: Survey) -> SupplyReport:
        stow = [item for pipes in self.services() for item in pipes.deck_cargo]
        added = added_windage(survey.exposure, stow)
        return SupplyReport(
            clauses=dict(self.clauses),
            alternative=self.takes_alternative(),
            stern=stern(self.ship),
            least_freeboard=STERN_FREEBOARD * self.ship.length,
            stacks=tuple(map(self._stack, self.own.pipes, stow)),
            windage_area=added.area,
            windage_centre=added.z if added.area > 1e-6 else None,
            water=tuple(self._water(survey)) if stow else (),
            wetted=dict(self._wetted(survey)),
        )

    def _wetted(self, survey: Survey) -> Iterator[tuple[str, Wetted]]:
        for key, condition in survey.conditions.items():
            if isinstance(condition.loading.service, WithPipes):
                clear = survey.loading(survey.carried(key), PIPES, "cargo")
                if clear:
                    draught = clear.upright.draught
                    share = supply_pipes.water_share(self.ship, draught)
                    yield key, Wetted(self.ship.dimensions.depth - draught, share)

    def _stack(self, stack: PipeStack, item: Item) -> Stack:
        ices = self.ship.ices
        return Stack(
            name=stack.title,
            mass=item.mass,
            centre=(item.lcg, item.tcg, item.vcg),
            volume=supply_pipes.open_volume(stack),
            ice=tuple(
                PipeIce(size.diameter, size.count, supply_pipes.ice_in_a_pipe(size))
                for size in stack.sizes
                if ices
            ),
        )

    def _water(self, survey: Survey) -> Iterator[WaterRow]:
        """Down to the load line, from the last waterline at which she holds the least."""
        ship, stacks, rows = self.ship, self.own.pipes, []
        for dry in survey.table(PLAIN.name):
            share = supply_pipes.settled_share(ship, stacks, dry.weight)
            water = total(supply_pipes.water_in(ship, stack, share) for stack in stacks)
            rows.append(
                WaterRow(dry.upright.draught, dry.weight.mass, share, water.mass, water.centre)
            )
        least = sum(row.share == rows[0].share for row in rows)
        yield from rows[least - 1 :]
