"""3.8.2 and 3.8.6: a dredger on a voyage and at work, with her gear and its ice."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

import shapely

from booklet.language import translated
from booklet.rules.condition import Loading
from booklet.rules.methods.icing import ON_DECKS, SHARE, Ice, Icing
from booklet.rules.methods.windage import Windage
from booklet.rules.rs2018.dredger_hopper import LIQUID, HopperSpace, item
from booklet.rules.rs2018.lifting_gear import AtWork
from booklet.rules.rs2018.passage import OnPassage
from booklet.rules.service import DECK_CARGO, Service
from booklet.rules.ship import Ship
from booklet.statics.form import Heeling
from booklet.statics.weights import Weight, total
from booklet.text import phrase
from booklet.vessel.kinds.dredger import Dredger, DredgingGear, GearPosition
from booklet.vessel.schema import Item
from booklet.vessel.work_keys import Work

TRANSIT = "transit"
IN_BUCKETS, IN_PIPELINE, IN_GRAB = 2.0, 1.3, 1.6  # t/m³, the notes to 3.8.2
THIN = 0.001  # m: an outline of gear has no top of its own, for that is its `plan_area`


@dataclass(frozen=True, eq=False, kw_only=True)
class Dredging(Service):
    ship: Ship
    keys: Dredger
    hopper: HopperSpace | None
    by_hand: bool = False

    def place(self, gear: DredgingGear) -> GearPosition:
        return gear.stowed

    @cached_property
    def profiles(self) -> tuple[Item, ...]:
        found = []
        for gear in self.keys.gear or ():
            if outline := self.place(gear).outline:
                (x, _, z), name = self.place(gear).at, phrase("{gear}: windage", gear=gear.title)
                found.append(
                    Item(name=translated(name), mass=0, lcg=x, vcg=z, outline=outline, breadth=THIN)
                )
        return tuple(found)

    def windage(self, loading: Loading) -> Windage | None:
        exposed, iced = (*loading.deck_cargo, *self.profiles), loading.ice is not None
        return loading.exposure.sail.windage(loading.waterline, exposed, iced=iced)

    def ice(self, icing: Icing, on_deck: Sequence[Item], pattern: str | None) -> list[Ice]:
        """3.8.6: the plan of the gear is iced as a deck, at the centre of its profile."""
        plans = []
        for gear in self.keys.gear or ():
            place = self.place(gear)
            x, y, z = place.at
            if place.outline:
                ((x, z),) = shapely.Polygon(place.outline).centroid.coords
            plans.append(Weight(gear.plan_area, (x, y, z)))
        plan, load = total(plans), ON_DECKS * SHARE[self.ship.file.ship.icing]
        name, weight = phrase("Ice on the dredging gear"), Weight(plan.mass * load, plan.centre)
        on_gear = [Ice(name, plan.mass, load, weight)] if plan.mass else []
        return [*icing.on([*on_deck, *self.profiles]), *on_gear]

    def heeling(self, loading: Loading) -> Heeling | None:
        if self.hopper is None:
            return None
        return self.hopper.heeling(loading.work.spoil, loading.weight, loading.upright, loading.ice)

    def misfit(self, items: Sequence[Item]) -> str | None:
        if self.hopper and any(each.hold == self.hopper.keys.hold for each in items):
            return "an item in the hopper would neither spill nor dump: give it as `spoil`"
        return None


@dataclass(frozen=True, eq=False, kw_only=True)
class Transit(Dredging):
    """3.8.2.1: no spoil, and the gear secured for sea."""

    def at_work(self, work: Work) -> tuple[Item, ...]:
        if (chain := self.keys.chain) is None:
            return ()
        return (item(phrase("Bucket chain, taken off"), -Weight(chain.mass, chain.at)),)

    def taken_on(self, weighed: Callable[[], Weight]) -> tuple[Item, ...]:
        return self.hopper.water(weighed()) if self.hopper else ()


@dataclass(frozen=True, eq=False, kw_only=True)
class Working(Dredging):
    """3.8.2.2 to 3.8.2.4."""

    zone: int

    def place(self, gear: DredgingGear) -> GearPosition:
        return gear.working or gear.stowed

    def at_work(self, work: Work) -> tuple[Item, ...]:
        in_hopper = self.hopper.filling(work.spoil).items if self.hopper and work.spoil else ()
        return (*in_hopper, *self.in_the_gear)

    @cached_property
    def in_the_gear(self) -> tuple[Item, ...]:
        return (*self._raised(), *self._spoil())

    def _raised(self) -> Iterator[Item]:
        for gear in self.keys.gear or ():
            if gear.working:
                away = phrase("{gear}: less, as secured for sea", gear=gear.title)
                yield item(away, -Weight(gear.mass, gear.stowed.at))
                name = phrase("{gear}: at its highest", gear=gear.title)
                yield item(name, Weight(gear.mass, gear.working.at))

    def _spoil(self) -> Iterator[Item]:
        keys = self.keys
        if buckets := keys.buckets:
            mass = IN_BUCKETS * buckets.volume * buckets.count
            yield item(phrase("Spoil in the buckets"), Weight(mass, buckets.at))
        if pipe := keys.pipeline:
            yield item(phrase("Spoil in the pipeline"), Weight(IN_PIPELINE * pipe.volume, pipe.at))
        if dipper := keys.dipper:
            yield item(phrase("Spoil in the dipper"), Weight(IN_GRAB * dipper.volume, dipper.at))
        if conveyor := keys.conveyor:  # its heeling moment is for a criterion of its own
            x, _, z = conveyor.at
            yield item(phrase("Spoil on the conveyor"), Weight(conveyor.spoil, (x, 0.0, z)))

    def work_misfit(self, work: Work) -> str | None:
        hopper, spoil = self.hopper, work.spoil
        if hopper is None:
            return None
        if spoil is None:
            return f"it has nothing in the hopper: add `spoil`, or give `regime: {TRANSIT}`"
        room = hopper.capacity(spoil.overflow)
        if (spoil.volume or 0.0) > 1.001 * room:
            return f"`spoil.volume` is more than the {room:.1f} m³ that the hopper holds: reduce it"
        if spoil.volume == 0 and not spoil.water:
            return f"its hopper is empty, and so open to the sea: give `regime: {TRANSIT}`"
        # 3.8.3.5.3 of 2024 has solid spoil up to the coaming, however light that makes it.
        excused = hopper.keys.bulkhead or (hopper.sea_enters and not spoil.overflow)
        if spoil.state == "solid" and spoil.density <= LIQUID and not excused:
            return f"spoil of up to {LIQUID} t/m³ is liquid (3.8.5.2): remove `spoil.state`"
        return None


@dataclass(frozen=True, eq=False, kw_only=True)
class Passing(Transit, OnPassage):
    """1.7: a voyage outside her area."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Grabbing(AtWork):
    """3.8.4.4: her crane works with the rest of her gear at its highest."""

    working: Working

    def at_work(self, work: Work) -> tuple[Item, ...]:
        return (*super().at_work(work), *self.working.in_the_gear, *self.working.profiles)


def adapted(service: Service, transit: Transit, working: Working) -> Service:
    """A service of another chapter, with her hopper and her gear."""
    given: dict[str, Any] = {each.name: getattr(service, each.name) for each in fields(service)}
    if isinstance(service, AtWork):
        return Grabbing(**given, working=working)
    if not (isinstance(service, OnPassage) or service.name == DECK_CARGO):
        return service
    own = {key: getattr(transit, key) for key in ("ship", "keys", "hopper", "symmetric", "by_hand")}
    return (Passing if isinstance(service, OnPassage) else Transit)(**given | own)
