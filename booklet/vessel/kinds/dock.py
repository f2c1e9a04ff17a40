"""The keys for 4.3: floating docks."""

from typing import Literal

from booklet.vessel.sections import Member, Section
from booklet.vessel.values import Abscissa, Fraction, NotNegative, Number, Outline, Positive
from booklet.vessel.wind_keys import Stationed

ParagraphId = Literal[
    "dock.bridge",
    "dock.draughts",
    "dock.capacity",
    "dock.heels",
    "dock.place",
    "dock.general",
    "dock.ships",
    "dock.wind",
    "dock.cranes",
    "dock.stages",
    "dock.critical",
    "dock.ballast",
    "dock.list",
    "dock.own-stability",
    "dock.ice",
    "dock.masses",
    "dock.by-hand",
    "dock.control",
    "dock.permissible",
]


class DockCrane(Member):
    mass: Positive
    """Of all that travels. It is a part of the light ship."""
    x: Abscissa
    """Where it stands in the light ship."""
    travel: tuple[Abscissa, Abscissa]
    """Its aftmost and foremost places."""
    load: Positive
    """The greatest, t."""
    outreach: NotNegative
    """Of that load, along the dock."""
    heel_stowed: Positive
    """The heel that its maker allows when it is out of work."""
    heel_working: Positive
    """And at work."""
    trim_working: Positive
    """The trim that he allows at work, in degrees."""


class DockedShip(Member):
    """A ship that the dock is designed for. Heights are above her own keel."""

    mass: Positive
    lcg: Abscissa
    """Along the dock. The middle of her hull lies there too."""
    vcg: Positive
    """Corrected for her own free surfaces."""
    length: Positive
    """Of her waterline."""
    breadth: Positive
    draught: Positive
    """Afloat at that mass, on an even keel."""
    waterplane_coefficient: Fraction
    outline: Outline
    """Her whole profile: x along the dock, and z."""


class Dock(Stationed):
    lifting_capacity: Positive
    pontoon_deck: Positive | None = None
    """Its height at the side. Default: dimensions.depth."""
    keel_blocks: Positive
    """Their height above the pontoon deck."""
    deepest_draught: Positive
    """Moulded, submerged. Her working draught is dimensions.summer_draught."""
    residual_ballast: NotNegative = 0.0
    """The depth of water that the pumps leave in each ballast tank."""
    cranes: tuple[DockCrane, ...]
    """`[]` declares that she has none."""
    ships: tuple[DockedShip, ...]


class Docked(Section):
    """Where the ship of the case's regime differs from her entry in `dock.ships`."""

    mass: Positive | None = None
    lcg: Abscissa | None = None
    tcg: Number = 0.0
    vcg: Positive | None = None
    """Above her own keel."""
