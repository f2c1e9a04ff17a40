"""The keys for 3.3: timber on deck."""

from typing import Literal

from booklet.vessel.common_keys import BridgeView
from booklet.vessel.sections import Member, Section
from booklet.vessel.values import Abscissa, Fraction, PerCent, Positive

ParagraphId = Literal[
    "timber.bridge", "timber.draught", "timber.stowage", "timber.columns", "timber.permeability",
    "timber.criteria", "timber.windage", "timber.soaking", "timber.icing", "timber.masses",
    "timber.heel", "timber.plan", "timber.view", "timber.double-bottom",
]  # fmt: skip


class TimberLoadLine(Section):
    """As her certificate has them. Draughts are moulded."""

    summer: Positive
    tropical: Positive | None = None
    winter: Positive | None = None
    winter_north_atlantic: Positive | None = None
    fresh: Positive | None = None
    tropical_fresh: Positive | None = None


class TimberStack(Member):
    """A part of the stow, on the centreline. It is cut to her sides, and round her hatches."""

    extent: tuple[Abscissa, Abscissa]
    """The x of its ends."""
    top: Positive
    """The highest to which it is loaded, above the baseline."""
    bottom: Positive | None = None
    """The lowest point of the deck under it. Default: her depth."""
    breadth: Positive | None = None
    """Default: the ship's."""


class Timber(Section):
    stow: tuple[TimberStack, ...]
    """The space on deck that timber may fill."""
    meets_load_line_rules: bool
    """Whether it is stowed and lashed as the Load Line Rules require (3.3.2)."""
    least_top: Positive | None = None
    """The lowest top of such a stow. Its buoyancy counts to there. Default: the whole stow."""
    load_line: TimberLoadLine | None = None
    """Default: she has none, and loads to her summer draught."""
    stowage_factor: Positive | None = None
    """m³/t, for 3.3.1.1. Default: 2.32."""
    greatest_stowage_factor: Positive | None = None
    """m³/t, for 3.3.1.3. Default: stowage_factor."""
    permeabilities: tuple[Fraction, ...] | None = None
    """Each has its tables; generated cases take the first. Default: 0.25, 0.4 and 0.6 (3.3.4)."""
    soaking: PerCent | None = None
    """Per cent of the deck timber's mass, if there are reliable data. Default: 10 (3.3.6)."""
    flare_length: Positive | None = None
    """The length of her bow flare, for the ice of 3.3.7. Default: found from the hull."""
    bridge: BridgeView | None = None
