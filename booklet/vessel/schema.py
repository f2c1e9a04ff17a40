"""The keys of a vessel file. Metres, tonnes, degrees; x forward, y to starboard, z up."""

import datetime
from typing import Literal

from booklet.vessel.approved.datums import LeverDatum, Pole
from booklet.vessel.common_keys import Area as Area
from booklet.vessel.common_keys import Item as Item
from booklet.vessel.common_keys import Opening as Opening
from booklet.vessel.criteria_keys import OwnCriterion
from booklet.vessel.kinds.anchor_handling import AnchorHandling
from booklet.vessel.kinds.berth import BerthConnected
from booklet.vessel.kinds.containers import Containers
from booklet.vessel.kinds.crane import FloatingCrane
from booklet.vessel.kinds.damage import Damage
from booklet.vessel.kinds.dock import Dock
from booklet.vessel.kinds.dredger import Dredger
from booklet.vessel.kinds.dry_cargo import DryCargo
from booklet.vessel.kinds.fire_monitors import FireMonitors
from booklet.vessel.kinds.fishing import Fishing
from booklet.vessel.kinds.lifting import Lifting
from booklet.vessel.kinds.passage import Passage
from booklet.vessel.kinds.passenger import Passengers
from booklet.vessel.kinds.pontoon import Pontoon
from booklet.vessel.kinds.river_sea import RiverSea
from booklet.vessel.kinds.small import SmallShip
from booklet.vessel.kinds.special_purpose import SpecialPurpose
from booklet.vessel.kinds.supply import Supply
from booklet.vessel.kinds.tanker import Tanker
from booklet.vessel.kinds.timber import Timber
from booklet.vessel.kinds.tug import Tug
from booklet.vessel.kinds.unit import Unit
from booklet.vessel.kinds.unit_manual import UnitManual
from booklet.vessel.kinds.unit_weather import UnitWeather
from booklet.vessel.lightship_keys import Lightship
from booklet.vessel.paragraphs import ParagraphId
from booklet.vessel.sections import Member, Section
from booklet.vessel.shape_keys import Shape
from booklet.vessel.values import (
    Abscissa,
    Box,
    FileName,
    FileNames,
    FolderName,
    Fraction,
    LiquidDensity,
    NotNegative,
    Number,
    Outline,
    PerCent,
    Position,
    Positive,
    ShellFactor,
    ShroudRatio,
    WaterDensity,
    Words,
)
from booklet.vessel.work_keys import Work

Icing = Literal["none", "half", "full"]
IceClass = Literal["Ice1", "Ice2", "Ice3", "Arc4", "Arc5", "Arc6", "Arc7", "Arc8", "Arc9"]
Content = Literal[
    "ballast",
    "fuel",
    "diesel",
    "lube-oil",
    "fresh-water",
    "sewage",
    "sludge",
    "cargo",
    "anti-heeling",
    "anti-roll",
    "other",
]
STORES = ("fuel", "diesel", "lube-oil", "fresh-water")
Surface = Literal["solid", "round", "rails", "netted-rails", "lattice", "rigging"]
Role = Literal["hull", "pontoon", "column", "brace", "deck", "leg", "spud-can"]
Purpose = Literal["cargo", "ballast", "docking", "lightship", "port"]


def _each(names: str | tuple[str, ...] | None) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else names or ()


class TitleLine(Section):
    label: Words
    value: Words | None = None
    """Left out for a signature."""


class Paragraph(Section):
    """The designer's own words. Exactly one of `replace` and `after`."""

    replace: ParagraphId | None = None
    after: ParagraphId | None = None
    text: Words


class Attachment(Section):
    file: FileNames
    """PDF, SVG, PNG or JPEG; or one for each language."""
    title: Words
    kind: Literal[
        "drawing", "inclining", "vehicles", "arrangement", "volumes", "openings", "ballast-system"
    ] = "drawing"
    """The owner's material, the inclining report, a ro-ro ship's stowage plan, the general
    arrangement and capacity plan, the sketch of the volumes in her KN, the scheme of
    openings, or the diagram of a unit's ballast system."""


class Revision(Section):
    id: str
    """As `document.revision` had it."""
    date: datetime.date | None = None
    description: Words | None = None


class Document(Section):
    id: str | None = None
    """The identification number, printed on every page."""
    revision: str | None = None
    date: datetime.date | None = None
    revisions: tuple[Revision, ...] = ()
    """The record of revisions, from the first."""
    author: Words | None = None
    """The designer or yard that issues the booklet."""
    sources: tuple[Words, ...] = ()
    """The documents on which the booklet is based."""
    logo: FileName | None = None
    """SVG, PNG or JPEG, for the title page."""
    title_block: tuple[TitleLine, ...] = ()
    """Further lines for the title page."""
    paragraphs: tuple[Paragraph, ...] = ()
    attachments: tuple[Attachment, ...] = ()
    """Bound in, and numbered like any page."""
    templates: FolderName | None = None
    """A folder whose templates take the place of the program's."""


class Ship(Section):
    name: Words | None = None
    type: str | tuple[str, ...] | None = None
    """Such as dry-cargo, passenger or tanker; a list if she is of several."""
    area: Area | None = None
    icing: Icing = "none"
    """The ice allowance of 2.4."""
    speed: Positive | None = None
    """Knots."""
    wind_pressure: Positive | None = None
    """Pa. Only for area R3, for which the rules give no reliable figure."""
    early_maximum: bool = False
    """Whether the Register allows her the criteria of 2.2.3 of 2024, for B/D over 2.5."""
    contract_date: datetime.date | None = None
    """Of the building or the conversion, whichever is later."""
    ice_class: IceClass | None = None
    imo: str | None = None
    purpose: Words | None = None
    """The cargoes that she is built for."""
    builder: Words | None = None
    hull_number: str | None = None
    keel_laid: datetime.date | None = None
    completed: datetime.date | None = None
    converted: datetime.date | None = None
    class_notation: Words | None = None
    society: Words | None = None
    register_number: str | None = None
    flag: Words | None = None
    port: Words | None = None
    """Of registry."""
    restrictions: Words | None = None
    """Beyond those of her area of navigation."""
    international_voyages: bool = True
    """Under rs-2018 only a ship that makes none may be exempt from inclining (1.5.7)."""
    bulk_cargo: bool = False
    """Whether she is intended for solid cargo in bulk."""
    anti_rolling: Words | None = None
    """Her anti-rolling devices, with the size of any bilge keels."""
    cross_flooding: Words | None = None
    """How to work her cross-flooding arrangements, if she has any."""
    stability_program: Words | None = None
    """The program on board: its maker, and by whom, when and for how long it is approved."""

    @property
    def types(self) -> tuple[str, ...]:
        return _each(self.type)


class Dimensions(Section):
    lpp: Positive
    breadth: Positive
    depth: Positive
    summer_draught: Positive
    """Moulded."""
    x_ap: Number = 0.0
    """Where the aft perpendicular lies."""
    length: Positive | None = None
    """The rules' L. Default: lpp."""
    subdivision_length: Positive | None = None
    length_overall: Positive | None = None
    """Only printed. Default: that of her shapes."""
    keel_thickness: NotNegative = 0.0
    """From the baseline down to the bottom of the keel."""
    bulkhead_deck_depth: Positive | None = None
    """If the bulkhead deck is not the upper deck."""


class SpacingChange(Section):
    frame: int
    """From this frame forward."""
    spacing: Positive


class Frames(Section):
    spacing: Positive
    """Aft of the first change."""
    x: Number | None = None
    """Of frame 0. Default: the aft perpendicular."""
    changes: tuple[SpacingChange, ...] = ()


class DraughtMarks(Section):
    """The x of each set of marks."""

    aft: Abscissa
    midship: Abscissa | None = None
    fore: Abscissa


class LoadLine(Section):
    """As her certificate has them. Draughts are moulded."""

    deck_line: Positive
    """Its upper edge, above the baseline."""
    tropical: Positive | None = None
    winter: Positive | None = None
    winter_north_atlantic: Positive | None = None
    fresh: Positive | None = None
    tropical_fresh: Positive | None = None


class Room(Member):
    """A machinery, crew or store space. It is only drawn."""

    box: Box


class HullBody(Shape, Member):
    role: Role
    """What it is, for the volumes, the drawings and the wind."""


class Hull(Shape):
    shapes: tuple[HullBody, ...] = ()
    """In place of one shape: bodies that are united, so that overlaps count once."""
    deduct: tuple[Shape, ...] = ()
    """Wells and recesses that are open to the sea. They do not cut legs or spud cans."""
    shell_factor: ShellFactor = 1.0
    """Displacement over moulded displacement."""
    bilge: Literal["round", "sharp"] = "round"
    keel_area: NotNegative = 0.0
    """Of bilge and bar keels together, m²."""
    bar_keel_area: NotNegative = 0.0
    """The bar keel's part of keel_area: all that counts in ice classes Arc4 to Arc9."""

    @property
    def has_lines(self) -> bool:
        return bool(self.box or self.cylinder or self.prism or self.in_file or self.shapes)


class Buoyant(Shape, Member):
    kind: Literal["superstructure", "forecastle", "bridge", "poop", "deckhouse", "hatch"] = (
        "superstructure"
    )
    enclosed: bool = True
    """Whether its closures meet Part III, section 7. If not, it adds only windage and ice."""
    exit_above: bool = True
    """Whether there is a way out to the deck above while its doors are shut."""
    doors: tuple[Position, ...] = ()
    """The top of each door's sill. Needed for a bridge or poop with no exit above. In a ship under
    24 m, a deckhouse with a door to each side needs no exit above (3.9.1)."""


class WindagePart(Member):
    """Either an `outline`, or `area` with `x` and `z`."""

    outline: Outline | None = None
    """x, z."""
    area: Positive | None = None
    x: Abscissa | None = None
    z: Number | None = None
    surface: Surface = "solid"
    """Sets the flow or filling factor of 1.4.6.2."""
    shroud_ratio: ShroudRatio | None = None
    """z0/b0 of Table 1.4.6.2, from 3 to 14. Compulsory for rigging."""
    breadth: Positive | None = None
    """Of an outline whose top is a deck: puts the ice of 2.4.3 at that height."""


class IceSurface(Member):
    area: Positive
    """Horizontal projection, m²."""
    x: Abscissa
    y: Number = 0.0
    z: Number


class Compartment(Shape, Member):
    """A space: one shape, several `shapes`, its twin's image, or only its table."""

    shapes: tuple[Shape, ...] = ()
    """United, so that overlaps count once."""
    deduct: tuple[Shape, ...] = ()
    """Trunks, wells and recesses within it."""
    mirror_of: str | None = None
    """The id of its twin on the other side, whose keys it takes unless it gives its own."""
    calibration: FileName | None = None
    """A table of its volume, centre and inertia by level."""
    extent: tuple[Abscissa, Abscissa] | None = None
    """The x of its ends, if it has only a calibration table."""


class Tank(Compartment):
    content: Content
    density: LiquidDensity
    """t/m³."""
    permeability: Fraction = 1.0
    filling: Literal["fixed", "variable"] | None = None
    """The category of 1.4.7.2. Default: fixed for ballast, cargo and other."""
    full: PerCent = 100.0
    """Per cent of capacity to which generated cases fill it."""
    use_order: int = 1
    """Stores of one content are used from the lowest number up; equal numbers together."""

    @property
    def variable(self) -> bool:
        if self.filling:
            return self.filling == "variable"
        return self.content not in ("ballast", "cargo", "other")


class Hold(Compartment):
    permeability: Fraction = 1.0
    bale: Positive | None = None
    """Bale capacity, m³. The grain capacity is that of the shape."""
    load: Positive | None = None
    """Permissible on its floor, t/m²."""
    bulk_mass: Positive | None = None
    """The most bulk cargo that it may carry."""


class Watertight(Compartment):
    """What floods as one. A tank that lies within it is breached with it."""

    permeability: Fraction | None = None
    """With no cargo in it. Default: 0.98."""


class Well(Shape, Member):
    """The water in a well up to the lower edge of its freeing ports (2.3.2). What lies inside
    the hull and the buoyant parts is cut away."""


class FreeSurfaces(Section):
    method: Literal["inertia", "shift"] = "inertia"
    """For GZ: δh·sin θ (1.4.7.5.2.2), or the real shift of the liquid (1.4.7.5.2.1)."""
    combination: tuple[str, ...] | None = None
    """The tanks of the design combination (1.4.7.3). Default: found by the program."""
    ignore_small: bool = False
    """Leave out the tanks that 1.4.7.7 allows."""


class Case(Work, Member):
    items: tuple[Item, ...] | None = None
    tanks: dict[str, PerCent] | None = None
    """Per cent of capacity, by the tank's id."""
    densities: dict[str, LiquidDensity] | None = None
    """t/m³, by the id of a tank that holds another liquid than usual."""
    slack: tuple[str, ...] | None = None
    """Tanks that count with their largest free surface, whatever they hold."""
    purpose: Purpose | None = None
    """Default: cargo. Ballast is spared the acceleration criterion, docking and port are held to GM
    alone unless her type asks more, and the light ship is exempt."""
    regime: str | None = None
    """What it carries or does, where that has criteria of its own: timber-25, containers-2…"""
    iced: bool | None = None
    ice_pattern: str | None = None
    """Where its regime has several."""
    remark: Words | None = None
    """Printed on its form."""


class OperatingLimits(Section):
    trim: tuple[Number, Number] | None = None
    """Least and greatest trim at sea; negative by the stern."""
    least_draught_fore: Positive | None = None
    """Moulded, at the perpendicular."""
    least_draught_aft: Positive | None = None
    docking_trim: tuple[Number, Number] | None = None
    """What the docking case is ballasted to. Default: trim."""
    greatest_draught_fore: Positive | None = None
    """Moulded: keeps the height of the bow."""
    deck_cargo_top: Positive | None = None
    """Above the baseline: keeps the view from the bridge."""
    deck_load: Positive | None = None
    """Permissible on decks and hatch covers, t/m²."""
    ballasting_wave_height: Positive | None = None
    """The highest waves in which she may ballast."""
    strength: Words | None = None
    """The document that limits her shear forces and bending moments."""


class SubdivisionLimits(Section):
    limits: FileName
    """A CSV table: draught_m, and one of max_kg_m and min_gm_m."""


class Tables(Section):
    """Approved tables. Each replaces the calculation of its quantity."""

    hydrostatics: FileName | None = None
    kn: FileName | None = None
    windage: FileName | None = None
    flooding_angle: FileName | None = None
    deck_edge_angle: FileName | None = None
    calibration: FileName | None = None
    """One table for every tank and hold that has no shape, with a column of their ids."""
    draughts: Literal["moulded", "keel"] = "moulded"
    """Whether the tables' draughts are from the baseline or from the bottom of the keel."""
    kn_from: Pole = "keel"
    """Whether the levers are from K, from the centre of buoyancy of the upright ship, or from a
    pole (an assumed KG) at this height above the baseline."""
    windage_lever_from: LeverDatum | None = None
    """From where the windage table measures its lever, if nothing in it says so."""
    valid_trim: tuple[Number, Number] | None = None
    """The least and greatest trim for which they are approved. Default: the tabulated trims, and
    0.5 % of the length either side of an even keel."""


class VesselFile(Section):
    format: Literal[1]
    rules: str | tuple[str, ...] | None = None
    """rs-2018, rs-2024, imo-2008 or rs-modu-2022; or a list of them."""
    document: Document = Document.blank()
    ship: Ship = Ship.blank()
    dimensions: Dimensions
    frames: Frames | None = None
    draught_marks: DraughtMarks | None = None
    load_line: LoadLine | None = None
    water_density: WaterDensity = 1.025
    subdivision: Literal["not-required"] | SubdivisionLimits | None = None
    hull: Hull = Hull.blank()
    """It needs no shape if `tables` has hydrostatics, kn and windage."""
    tables: Tables = Tables.blank()
    buoyant: tuple[Buoyant, ...] = ()
    windage: tuple[WindagePart, ...] = ()
    """Beyond the profile of the hull and the buoyant parts."""
    windage_allowance: bool = True
    """Rails, masts and rigging by the percentages of 1.4.6.1."""
    ice_surfaces: tuple[IceSurface, ...] | None = None
    """The exposed decks of 2.4.3. Default: found from the geometry."""
    framing_ice: tuple[Item, ...] = ()
    """Where a deck is framed outside: the ice that fills the framing (2.4.3)."""
    deck_edge: tuple[Position, ...] | None = None
    """Starboard side, mirrored. Default: found from the hull."""
    openings: tuple[Opening, ...] | None = None
    """`[]` declares that there are none. With no key, what depends on them is not evaluated."""
    tanks: tuple[Tank, ...] = ()
    holds: tuple[Hold, ...] = ()
    compartments: tuple[Watertight, ...] = ()
    """For `booklet damage`."""
    damage: Damage | None = None
    rooms: tuple[Room, ...] = ()
    wells: tuple[Well, ...] = ()
    free_surfaces: FreeSurfaces = FreeSurfaces.blank()
    lightship: Lightship | None = None
    constants: tuple[Item, ...] = ()
    """Crew, effects and spares: in every generated case but the light ship."""
    provisions: tuple[Item, ...] = ()
    """Dry stores at 100 %: used up in step with the liquid stores."""
    deck_cargo: tuple[Item, ...] = ()
    """What the cases of 3.2.3 carry on deck. Each has an outline."""
    passengers: Passengers | None = None
    dry_cargo: DryCargo | None = None
    timber: Timber | None = None
    tanker: Tanker | None = None
    fishing: Fishing | None = None
    special_purpose: SpecialPurpose | None = None
    small_ship: SmallShip | None = None
    containers: Containers | None = None
    supply: Supply | None = None
    river_sea: RiverSea | None = None
    fire_monitors: FireMonitors | None = None
    passage: Passage | None = None
    tug: Tug | None = None
    anchor_handling: AnchorHandling | None = None
    dredger: Dredger | None = None
    lifting: Lifting | None = None
    floating_crane: FloatingCrane | None = None
    pontoon: Pontoon | None = None
    dock: Dock | None = None
    berth_connected: BerthConnected | None = None
    unit: Unit | None = None
    unit_manual: UnitManual | None = None
    unit_weather: UnitWeather | None = None
    operating_limits: OperatingLimits = OperatingLimits.blank()
    criteria: tuple[OwnCriterion, ...] = ()
    """A flag's or an owner's, on top of the rule books'."""
    standard_cases: bool = True
    cases: tuple[Case, ...] = ()

    @property
    def books(self) -> tuple[str, ...]:
        return _each(self.rules)

    @property
    def in_bulk(self) -> bool:
        """Whether she carries solid cargo in bulk."""
        own = self.dry_cargo
        said = self.ship.bulk_cargo or "bulk-carrier" in self.ship.types
        return said or bool(own and (own.grain or own.bulk_booklet))
