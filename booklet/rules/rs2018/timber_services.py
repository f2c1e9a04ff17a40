"""3.3.2 to 3.3.4: each way of carrying timber on deck that has its own allowable KG."""

from collections.abc import Sequence
from dataclasses import dataclass

from booklet.rules.methods.icing import Ice, Icing
from booklet.rules.rs2018.timber_ice import PATTERNS, TimberIcing
from booklet.rules.rs2018.timber_stow import Stow
from booklet.rules.service import Service
from booklet.rules.ship import Ship
from booklet.statics.body import Permeable
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.kinds.timber import Timber
from booklet.vessel.schema import Item

PERMEABILITIES = (0.25, 0.4, 0.6)  # 3.3.4
GENERAL = "timber-general"


@dataclass(frozen=True, eq=False, kw_only=True)
class TimberService(Service):
    stow: Stow
    icing: TimberIcing
    by_load_line_rules: bool  # if not, it has neither buoyancy nor the criteria of 3.3.5

    def ice(self, icing: Icing, on_deck: Sequence[Item], pattern: str | None) -> list[Ice]:
        return self.icing.ice(icing, on_deck, pattern) if on_deck else icing.on(on_deck)

    def listing_moment(self, icing: Icing, *, iced: bool) -> float:
        """The patterns differ in nothing else that a table sees: mass and KG are its arguments."""
        if not iced:
            return 0.0
        one_side = self.icing.on_top(self.deck_cargo, "starboard").weight
        return one_side.mass * one_side.centre[1]

    def misfit(self, items: Sequence[Item]) -> str | None:
        if not any(item.outline for item in items):
            return (
                f"the regime `{self.name}` is for timber on deck, and no item has an `outline`: "
                "add the stow's, or remove `regime`"
            )
        if high := self.stow.overtopped(items):
            return (
                f"an `outline` stands above the stack `{high.keys.key}`, which is loaded no higher "
                f"than {high.top:g} m: lower it, or raise the stack's `top`"
            )
        stack = self.stow.uncovered(items) if self.by_load_line_rules else None
        if stack is None:
            return None
        (aft, fore), top = stack.space.extent, min(stack.top, self.stow.least_top)
        return (
            f"the regime `{self.name}` needs the whole of the stack `{stack.keys.key}` on board: "
            f"x from {aft:g} to {fore:g}, z from {stack.bottom:g} to {top:g}, "
            f"{stack.breadth:.2f} m wide. Give an item of that `outline` and `breadth`, "
            f"or `regime: {GENERAL}`"
        )


def services(ship: Ship, keys: Timber, stow: Stow) -> list[TimberService]:
    """The first is that of the generated cases."""
    full = stow.volume / stow.factor

    def service(name: str, title: Phrase, *buoyant: Permeable) -> TimberService:
        by_rules = name != GENERAL
        draught = keys.load_line.summer if keys.load_line and by_rules else None
        least = ship.light_mass + stow.least_volume / stow.greatest_factor
        return TimberService(
            name,
            title,
            deck_cargo=stow.items(stow.top, full),
            buoyant=buoyant,
            load_line=draught,
            tropical=keys.load_line.tropical if keys.load_line and by_rules else None,
            overload=stow.soaking * full,
            least_displacement=least if by_rules else 0.0,
            ice_patterns=PATTERNS,
            stow=stow,
            icing=TimberIcing(ship, draught or ship.dimensions.summer_draught, keys.flare_length),
            by_load_line_rules=by_rules,
        )

    general = service(GENERAL, phrase("timber, general criteria"))
    if not keys.meets_load_line_rules:
        return [general]
    if ship.vessel.floats_by_tables:  # they say nothing of the timber's buoyancy
        return [service("timber", phrase("timber, no buoyancy")), general]
    permeable = [
        service(
            f"timber-{round(100 * each)}",
            phrase("timber, permeability {value}", value=Figure(each, 2)),
            Permeable(stow.buoyant, each),
        )
        for each in keys.permeabilities or PERMEABILITIES
    ]
    return [*permeable, general]
