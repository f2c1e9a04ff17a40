"""The keys of a boat's form (GOST ISO 12217-3): where she floods, where her crew may be, and what
the wind acts on. Each has a measured stand-in, for a boat that has no `hull`."""

from typing import Annotated, Literal

from pydantic import Field

from booklet.vessel.sections import Member, Section
from booklet.vessel.values import NotNegative, Number, Positive

Spot = tuple[Number, Number, Number]
Polygon = Annotated[tuple[tuple[Number, Number], ...], Field(min_length=3)]
Persons = Annotated[Positive, Field(multiple_of=0.5)]
Angle = Annotated[Positive, Field(le=180)]


class BoatOpening(Member):
    """A downflooding opening (3.2.1). Leave out those that 6.3.1.5 excepts."""

    kind: Literal["side", "deck", "gunwale", "outboard", "centreboard"] = "side"
    """`outboard` is the cut-out for the engine; `centreboard` is a case on the centreline."""
    at: Spot | None = None
    """With a hull: x, y, z of its lowest point, at its forward and outboard edge."""
    mirrored: bool = False
    area: Positive | None = None
    """mm², of one. Default: too large for any reduction."""
    recess: str | None = None
    """The recess that it is the coaming of."""
    height: Number | None = None
    """With no hull: above the loaded waterline (6.3.2.1)."""
    from_bow: NotNegative | None = None
    """With no hull: to its forward edge. Default: it counts as in the forward third."""
    from_side: NotNegative | None = None
    """With no hull, of an opening in the deck: y_D of Annex A. Default: 0."""
    from_centreline: NotNegative | None = None
    """With no hull: y'_D of B.3. Default: half her beam."""


class Drains(Section):
    """That meet 6.4.1 d), 1) and 2)."""

    area: Positive
    """m², on each side of the centreline."""
    within: Literal["quarter", "half", "depth"]
    """The lowest part of the recess that holds them."""


class Recess(Member):
    """A cockpit or well (3.1.2). With a hull it has upright sides and a level bottom."""

    rim: Annotated[tuple[Spot, ...], Field(min_length=3)] | None = None
    """With a hull: x, y, z round the top of its coaming."""
    bottom: Number | None = None
    """With a hull: z of its sole."""
    quick_draining: Literal["C", "D"] | None = None
    """The best category for which it is so by ISO 11812."""
    drains: Drains | None = None
    exempt: Literal["shallow", "freeing-ports"] | None = None
    """By 6.4.1 b) or c)."""
    length: Positive | None = None
    """With no hull: at its retention level (3.4.9), as are the next three."""
    breadth: Positive | None = None
    volume: Positive | None = None
    inertia: Positive | None = None
    """m⁴, of its free surface. Default: that of a rectangle."""
    freeboards: tuple[Positive, Positive, Positive] | None = None
    """With no hull: F_A, F_S and F_F of 6.4.2.1."""
    least_freeboard: Positive | None = None
    """With no hull: to its coaming. Default: low enough for 6.4 to apply."""


class CrewArea(Member):
    """A part of the crew area (6.5.1.7): a sole, a seat or a deck."""

    rectangle: tuple[Number, Number, Number, Number] | None = None
    """x0, x1, y0, y1."""
    outline: Polygon | None = None
    """x, y of its corners, instead."""
    mirrored: bool = False
    level: Number
    """z of the surface that they sit or stand on."""
    seats: Annotated[int, Field(ge=1)] | None = None
    """Places 0.5 m wide, on one side if it is mirrored. Default: four persons to a m²."""
    limit: Persons | None = None
    """The most persons that a sign allows on it (Figure 6), on one side if it is mirrored."""
    side_deck: bool = False
    """If it is under 0.4 m wide, the weights stand at its middle."""


class Profile(Member):
    outline: Polygon
    """x, z."""


class SailPlan(Section):
    area: Positive
    """A'_S of 7.7.2.4, m²."""
    centre: Number | None = None
    """With a hull: z of the centre of that area."""
    lever: Positive | None = None
    """With no hull: h'_CE + h_LP."""


class Sails(SailPlan):
    reefed: SailPlan | None = None
    """At least two thirds of the area (7.7.4.2)."""


class HeelReading(Section):
    moment: Positive
    """N·m."""
    heel: Annotated[NotNegative, Field(le=90)]


class Measured(Section):
    """Taken from the boat afloat, in place of a hull."""

    crew: Persons
    """Aboard when these, and the heights of her openings and recesses, were taken."""
    freeboard: Positive | None = None
    """F_M, amidships with the maximum load."""
    waterline_beam: Positive | None = None
    """B_WL of a multihull, with the maximum load."""
    starting_height: Number | None = None
    """The least downflooding height in the condition of 6.3.3."""
    waterline_length: Positive | None = None
    """This and the rest are in the condition of the offset-load test."""
    draught: Positive | None = None
    """T_M, amidships."""
    gm: Positive | None = None
    waterplane_inertia: Positive | None = None
    """m⁴, in the loaded arrival condition (6.4.2.3)."""
    windage_area: Positive | None = None
    """A_LV, m²."""
    windage_lever: Positive | None = None
    """h of formula (9)."""
    wind_heels: tuple[HeelReading, ...] = ()
    """Heels under known moments (6.6.3 b). One must be as large as the wind's."""
    downflooding_angle: Angle | None = None
    """Default: by B.3, from her openings."""
    vanishing_angle: Angle | None = None
    light_windage_height: Positive | None = None
    """h_C of 6.2.2, in the light craft condition."""


class HullKeys(Section):
    """What the `boat` section says of her form. Lengths are in metres, in the axes of her hull."""

    gunwale: Annotated[tuple[Spot, ...], Field(min_length=2)] | None = None
    """x, y, z along the edge that she floods over, to starboard; it is mirrored. Default: the
    edge of the top of her hull, unless she is fully enclosed."""
    crew_areas: tuple[CrewArea, ...] = ()
    crew_centre: tuple[Number, Number] | None = None
    """x and z of the crew at her design trim (3.4.3). Default: x at the centre of the crew areas,
    and z as in 6.5.2.2."""
    helm: tuple[Number, Number] | None = None
    """x and z of the helmsman (7.7.2.1). Default: as the crew of LC2 in 6.5.2.2."""
    engine_mount: Number | None = None
    """x at which an outboard engine is attached (6.3.3). Default: her after end."""
    light_test_weights: bool = False
    """Allows the lighter weights of 6.5.3.4, with their safety sign, if she needs them."""
    recesses: tuple[Recess, ...] | None = None
    """Watertight or quick-draining. A fully enclosed boat that has none says `[]`."""
    windage: tuple[Profile, ...] = ()
    """What the wind acts on besides her hull (3.4.12): console, engine, hoods, spars."""
    appendages: tuple[Profile, ...] = ()
    """Keel, board and rudder, lowered."""
    sails: Sails | None = None
    measured: Measured | None = None
