"""The keys for 3.7: tugs."""

from typing import Annotated, Literal

from pydantic import Field

from booklet.vessel.sections import Member, Section
from booklet.vessel.values import Abscissa, NotNegative, Number, Position, Positive, Words

ParagraphId = Literal[
    "tug.bridge",
    "tug.bridge-escort",
    "tug.draughts",
    "tug.escort-limits",
    "tug.stern",
    "tug.general",
    "tug.current",
    "tug.girting",
    "tug.quick-release",
    "tug.doors",
    "tug.kept-shut",
    "tug.arrangement",
    "tug.wires",
    "tug.anti-rolling",
    "tug.salvage",
    "tug.escort",
    "tug.escort-heel",
    "tug.heel-control",
    "tug.masses",
    "tug.levers",
    "tug.criteria",
    "tug.escort-criteria",
    "tug.jerk",
]


class Propulsion(Section):
    kind: Literal["shafts", "stern-drive", "tractor", "other"]
    """Without azimuth thrusters; with them, at one point aft or forward; or any other."""
    x: Abscissa | None = None
    """Of the vertical axis of her azimuth thrusters."""
    z: Number
    """Of the axis of the propellers, above the baseline; negative below the keel."""
    thrust_factor: Annotated[Positive, Field(le=1)] | None = None
    """C_T, for the kind `other`."""


class TowingPoint(Member):
    """A hook, staple or fairlead, where the tow line pulls on her."""

    at: Position
    over: Literal["stern", "bow"]
    """The end that she tows over from it."""
    travel: NotNegative = 0.0
    """How far it lets the line move toward either side, when the line is abeam."""


class TowLine(Member):
    """A line on a winch, a spare one, or a chain."""

    mass: Positive
    lcg: Abscissa
    tcg: Number = 0.0
    vcg: Number
    size: Words
    """Their number, length and diameter."""
    in_lightship: bool
    """If not, it is added to every generated case but the light ship."""


class EscortMoment(Section):
    speed: Positive
    """Knots, through the water."""
    moment: Positive
    """kN·m: the greatest heeling moment at that speed."""
    draught: Positive | None = None
    """Moulded. Default: the moment holds at every draught."""


class Escort(Section):
    moments: Annotated[tuple[EscortMoment, ...], Field(min_length=1)]
    source: Words | None = None
    """The trials, model tests or calculation that give them."""
    heel_control: Words | None = None
    """Her means of keeping the heel within its limit, and how to use them."""


class Jerk(Section):
    """The older method of rs-2018, in place of Appendix 3's towing criteria."""

    duty: Literal["harbour", "sea", "both"] = "both"
    harbour_lever: Positive | None = None
    """The dynamic heeling lever of 3.7.2.2, m: the greatest of any loading."""
    sea_lever: Positive | None = None
    """The same, with the velocity head of 3.7.3.1."""
    delta_k: NotNegative | None = None
    """ΔK of 3.7.3.1, for her roll: the greatest of any loading."""


class Tug(Section):
    bollard_pull: Positive
    """kN, the greatest continuous."""
    propulsion: Propulsion
    points: Annotated[tuple[TowingPoint, ...], Field(min_length=1)]
    kept_shut: tuple[str, ...] = ()
    """Openings with closures that are never open in service. The others count as open."""
    wires: tuple[TowLine, ...] | None = None
    """`[]` declares that she carries none."""
    quick_release: Words | None = None
    """How to let go the tow line in an emergency."""
    greatest_draught: Positive | None = None
    """Moulded, if she may not tow at her load line."""
    with_deck_cargo: bool = False
    """Whether she may tow with her `deck_cargo` on board."""
    salvage: bool = False
    """Whether she is built for salvage, which doubles her ice."""
    skeg_area: NotNegative = 0.0
    """The lateral area, m², of a skeg or other appendages that her hull's shape lacks."""
    stern: tuple[Abscissa, Positive] | None = None
    """x, z of the deck at the stern. Default: the after end of the deck edge."""
    lateral_area: Positive | None = None
    """With no lines: under water at the summer draught, m²."""
    flooding_angle: Annotated[Positive, Field(le=90)] | None = None
    """With approved tables: the least at any draught and trim, with her doors open."""
    escort: Escort | None = None
    jerk: Jerk | None = None
