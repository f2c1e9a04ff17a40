"""The keys for 4.2: pontoons."""

from typing import Literal

from booklet.vessel.kinds.timber import Timber, TimberStack
from booklet.vessel.sections import Section
from booklet.vessel.values import PerCent, Positive

ParagraphId = Literal[
    "pontoon.bridge", "pontoon.draughts", "pontoon.deck", "pontoon.area", "pontoon.criteria",
    "pontoon.windage", "pontoon.tow", "pontoon.weather", "pontoon.icing",
    "pontoon.timber", "pontoon.timber-buoyancy",
    "pontoon.timber-ice", "pontoon.masses", "pontoon.curve", "pontoon.wind", "pontoon.stow",
    "pontoon.heel", "pontoon.cargo",
]  # fmt: skip

PERMEABILITY = 0.25  # 4.2.3


class PontoonTimber(Section):
    stow: tuple[TimberStack, ...]
    """The space on deck that timber may fill."""
    buoyant: bool = False
    """Whether the whole stow is lashed so that its buoyancy may count (4.2.3)."""
    stowage_factor: Positive | None = None
    """m³/t. Default: 2.32."""
    soaking: PerCent | None = None
    """Per cent of its mass, if there are reliable data. Default: 10 (3.3.6)."""
    flare_length: Positive | None = None
    """The length of her bow flare, for the ice of 3.3.7. Default: found from the hull."""

    @property
    def as_on_a_ship(self) -> Timber:
        """What the methods of 3.3 take."""
        return Timber.model_construct(
            stow=self.stow,
            meets_load_line_rules=self.buoyant,
            permeabilities=(PERMEABILITY,) if self.buoyant else None,
            stowage_factor=self.stowage_factor,
            soaking=self.soaking,
            flare_length=self.flare_length,
        )


class Pontoon(Section):
    timber: PontoonTimber | None = None
    """Other cargo is her `deck_cargo`, and pipes are `supply.pipes`."""
