"""The keys of a boat's file (ISO 12217-3). Metres and degrees; x forward, y to starboard, z up.

Once loaded, every mass is in kilograms, whatever `mass_unit` the file was written in.
"""

from typing import Annotated, Literal

from pydantic import Field

from booklet.vessel.kinds.boat_hull import BoatOpening, HullKeys
from booklet.vessel.kinds.boat_tests import Declarations, Flotation, RecordedTests
from booklet.vessel.kinds.boat_values import Category, Crew, Mass, MassMoment
from booklet.vessel.schema import Document
from booklet.vessel.sections import Member, Section
from booklet.vessel.shape_keys import Shape
from booklet.vessel.values import Number, Position, Positive, WaterDensity, Words

RULES = "iso-12217-3"
LoadKind = Literal["provisions", "effects", "stores", "optional", "liferaft", "tender", "margin"]
LiquidKind = Literal["fuel", "oil", "water", "sewage", "grey-water", "other", "ballast"]


class Placed(Section):
    mass: Mass
    lcg: Number | None = None
    """Needed, with `vcg`, only if she has a `hull`."""
    tcg: Number = 0.0
    vcg: Number | None = None


class Equipment(Placed, Member):
    kind: Literal["equipment", "ballast"] = "equipment"
    """Standard equipment (3.4.10), or ballast that is always aboard when she is afloat."""


class Carried(Placed, Member):
    kind: LoadKind = "stores"


class Liquid(Placed, Member):
    """`mass` is that of the contents when the tank is brim-full."""

    kind: LiquidKind
    portable: bool = False
    breadth: Positive | None = None
    """Of the tank, or over tanks that are joined. Compulsory for a fixed one."""
    fsm: MassMoment | None = None
    """Free-surface moment when half full: mass times metres."""


class Engine(Section):
    kind: Literal["outboard", "inboard"]
    power: Positive
    """The most that her builder allows, kW, of all engines together."""
    count: Literal[1, 2] = 1
    drive: Literal["petrol", "diesel", "electric", "jet"] = "petrol"
    mass: Mass | None = None
    """Of all. A petrol outboard weighs no less than Tables C.1 and C.2 say, and may leave it out.
    An inboard's is part of `empty`."""
    at: Position | None = None
    """The centre of an outboard's mass."""
    battery_mass: Mass | None = None
    """An outboard's, unless it is part of `empty`. No less than the tables say."""
    battery_at: Position | None = None
    """Default: at the engine."""
    fixed_battery: bool = False
    """Whether the battery is permanently installed, and so part of `empty`."""
    optional: bool = False
    """Whether she is also meant for use without her outboard."""


class BoatKeys(HullKeys):
    name: Words | None = None
    builder: Words | None = None
    length: Positive
    """LH, by ISO 8666."""
    beam: Positive
    """BH."""
    hulls: Annotated[int, Field(ge=1, le=3)] = 1
    decking: Literal["open", "partial", "enclosed"]
    """Partially protected by 3.1.6, fully enclosed by 3.1.5, or neither."""
    habitable: bool = False
    """Whether she has a cabin with a berth (3.1.7)."""
    cabin: bool = False
    """Whether she has any space in which a person could be trapped."""
    bow_ramp: bool = False
    category: Category | None = None
    """The one that she must reach. Default: either."""
    crew: Crew
    """The crew limit that she must carry; 0.5 is a child."""
    seats: Crew | None = None
    """Places to sit or stand, by ISO 14946. No larger crew is tried."""
    mass_unit: Literal["kg", "t"]
    """Of every mass in this section."""
    water_density: WaterDensity = 1.025
    empty: Placed
    """The empty craft (3.3.1), at the heavy end of her building tolerance."""
    equipment: tuple[Equipment, ...] = ()
    """What makes her a light craft (3.3.2), but for the outboard and its battery."""
    engine: Engine | None = None
    oars: bool = False
    """Whether a sailing boat is also rowed, and so assessed by section 6 too."""
    load: tuple[Carried, ...] = ()
    """Her maximum load (3.3.3), but for the crew and liquids."""
    liquids: tuple[Liquid, ...] = ()
    sail_area: Positive | None = None
    """A_S, the reference sail area of ISO 8666, m². Compulsory if she has `sails`."""
    keel_locked: bool = False
    """Whether she is assessed with her centreboard or keel locked down (7.6.2, 7.7.2.1)."""
    no_access: tuple[Words, ...] = ()
    """Places that a sign leaves out of her crew area (6.5.1.7)."""
    kept_shut: tuple[Words, ...] = ()
    """Closures that are marked to be kept shut under way (6.3.1.5, 7.8.3)."""
    flotation: Flotation = Flotation.blank()
    tests: RecordedTests = RecordedTests.blank()
    declared: Declarations = Declarations.blank()


class BoatHull(Shape):
    """To her sheer, as if she were decked there."""

    shapes: tuple[Shape, ...] = ()
    """In place of one shape: bodies that are united."""
    deduct: tuple[Shape, ...] = ()
    """Wells and cases that are open to the sea."""


class BoatFile(Section):
    format: Literal[1]
    rules: Literal["iso-12217-3"]
    document: Document = Document.blank()
    boat: BoatKeys
    hull: BoatHull | None = None
    """Without it, measured values stand in."""
    openings: tuple[BoatOpening, ...] | None = None
    """`[]` declares that there are none."""
