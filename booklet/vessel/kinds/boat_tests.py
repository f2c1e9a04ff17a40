"""What only a test or the builder can say of a boat: recorded results, and declarations."""

import datetime
from typing import Annotated, Literal

from pydantic import Field

from booklet.vessel.kinds.boat_values import Category, Crew, Heel, Mass, Share
from booklet.vessel.sections import Member, Section
from booklet.vessel.values import NotNegative, Number, Positive, Words

Metal = Literal["lead", "brass", "steel", "cast-iron", "aluminium"]
Material = Literal[
    "lead",
    "bronze",
    "brass",
    "steel",
    "cast-iron",
    "aluminium",
    "laminate",
    "structural-foam",
    "balsa",
    "oak",
    "teak",
    "mahogany",
    "equipment",
    "stores",
    "stowed-sails",
    "window-glass",
    "window-plastic",
    "diesel-engine",
    "petrol-engine",
    "outboard-engine",
    "sail-drive",
    "stern-drive",
    "plywood",
    "red-cedar",
    "spruce",
]
ElementKind = Literal["air-tank", "air-container", "inflated-bag", "collar", "foam"]
Fitted = Literal["C", "D", "none-fitted", "not-met"]
Detection = Literal["sight", "panels", "alarm", "pump-indicator", "other", "none"]


class RecordedTest(Section):
    date: datetime.date | None = None
    report: Words | None = None
    """Who made the test, and where it is written up."""


class SwampedStability(RecordedTest):
    weight: Mass
    """Dry mass of the weight hung over her side."""
    heel: Heel
    """The greatest of the four positions."""


class OnePerson(RecordedTest):
    weight: Mass
    """Dry mass of the weights on her bottom."""
    can_be_bailed: bool


class SwampedLoad(RecordedTest):
    weight: Mass
    """Dry mass of the weights in her crew area."""
    afloat: bool
    """After five minutes."""
    gunwale_dry: Share | None = None
    """The share of its length that is then above water. Needed for level flotation."""


class CapsizeRecovery(RecordedTest):
    least_crew: Crew
    """Who righted her."""
    least_crew_mass: Mass
    floats_inverted: bool
    """For five minutes."""
    righted: bool
    attempts: Annotated[int, Field(ge=1)]
    minutes: Positive
    """Of the last attempt."""
    can_be_bailed: bool
    """With one person aboard."""
    crew: Crew
    """Who then boarded her, unbailed."""
    gunwale_dry: Share
    """The share of its length that stayed above water for five minutes with them."""
    category: Category = "D"
    """Under sail: the one that her designer gives her (7.5.2)."""
    likelihood: Words
    """Of a capsize in normal use, for the owner's manual."""
    technique: Words
    """The best way to right her, for the owner's manual."""


class Knockdown(RecordedTest):
    weight: Mass
    """Of the persons or weights aboard."""
    mast: Literal["touching", "horizontal"]
    """Whether its head touched the water."""
    seconds: NotNegative
    """For which she was held down."""
    recovers: bool
    can_be_bailed: bool


class GunwaleLoad(RecordedTest):
    weight: Mass
    immersed: bool = False
    """Whether it hung in the water."""
    swamps: bool
    """Whether she swamped or capsized."""


class OffsetStep(Section):
    weight: Mass
    """Of all the sets of weights aboard."""
    heel: Heel
    """The greatest, over their positions and both sides."""
    freeboard: Number
    """The least, likewise, to where water would first enter."""


class OffsetLoadTest(RecordedTest):
    steps: tuple[OffsetStep, ...]
    """By rising weight."""
    flooding: Literal["obvious", "hidden"]
    """Whether the crew would see the water come in, as over the gunwale."""
    ended_by: Literal["freeboard", "heel", "instability", "full-load"]
    """Why no more weight was added."""


class WindStiffnessTest(RecordedTest):
    pull: Mass
    """T, at which the test ended (7.7.2.2)."""
    lever: Positive
    """h, between the two lines."""
    heel: Annotated[Number, Field(gt=0, le=45)]


class InvertedTest(RecordedTest):
    mass: Mass
    """Of the boat with all that was aboard."""
    afloat: bool


class RecordedTests(Section):
    metal: Metal = "steel"
    """Of the test weights. Compulsory once a test with weights under water is recorded."""
    swamped_stability: SwampedStability | None = None
    one_person: OnePerson | None = None
    swamped_load: SwampedLoad | None = None
    capsize_recovery: CapsizeRecovery | None = None
    knockdown: Knockdown | None = None
    gunwale_load: GunwaleLoad | None = None
    offset_load: OffsetLoadTest | None = None
    wind_stiffness: WindStiffnessTest | None = None
    inverted: InvertedTest | None = None
    dry_to_90: bool | None = None
    """Whether, as a light craft, she takes no water at any heel up to 90° (6.3.2.1)."""
    tanks_opened: Annotated[int, Field(ge=0)] | None = None
    """How many of her largest air tanks were open in the swamped tests (Table C.3)."""
    without_engine: bool | None = None
    """Whether the swamped tests were repeated without her outboard, and the worse results are
    recorded (C.2 c)."""


class BuoyantMaterial(Member):
    """A part of her structure or gear. Exactly one of `material` and `density`."""

    mass: Mass
    material: Material | None = None
    density: Positive | None = None
    """kg/m³, of what Table E.1 does not list."""


class FlotationElement(Member):
    kind: ElementKind
    volume: Positive
    """Gross, m³."""
    seams: bool = True
    """Of an air tank: whether it is laminated, glued, welded or bolted together."""
    pressure: Positive | None = None
    """Of an air tank or container: kPa at the start of its test."""
    pressure_drop: NotNegative | None = None
    """kPa in 30 s."""
    absorption: Annotated[Number, Field(ge=0, le=100)] | None = None
    """Of foam: per cent of its volume, after eight days under water."""


class Flotation(Section):
    elements: tuple[FlotationElement, ...] | None = None
    """`[]` declares that there are none."""
    materials: tuple[BuoyantMaterial, ...] = ()
    """For Annex E. No mast, sails or rigging, unless they are stowed below."""
    fixed_tanks: NotNegative = 0.0
    """Gross volume of her fixed tanks and batteries, m³."""


class Declarations(Section):
    """What the builder declares, mostly by other standards. Left out, it is not evaluated."""

    closures: Fitted | None = None
    """The category for which they meet ISO 12216 (6.3.1.1)."""
    hatches: Fitted | None = None
    """That for which hatches and portlights in the hull are high enough (6.3.1.2)."""
    seacocks: Fitted | None = None
    """That for which they and the through-hull fittings meet 6.3.1.3."""
    recesses: Fitted | None = None
    """That for which they are watertight or quick-draining by ISO 11812 (3.1.5, 7.4.1)."""
    bow_ramp: bool | None = None
    """If she has one: whether it is watertight to degree 2, or she is assessed with it open."""
    drainage: bool | None = None
    """Whether water runs to a pump, to where it can be bailed, or overboard (6.10.1)."""
    bilge_pumping: bool | None = None
    """Whether her means of removing water meet ISO 15083 (6.10.2)."""
    water_detection: Detection | None = None
    """How water in the bilge is known at the helm (6.10.3)."""
    handholds: bool | None = None
    """Whether persons in the water can hold on to her when she is swamped (6.8)."""
    flotation_elements: bool | None = None
    """Whether they have every property that Table D.1 asks without a test."""
    compartments: bool | None = None
    """Whether those that keep her afloat inverted meet 7.8.2 and 7.8.3. True if there are none."""
    inverted_buoyancy: bool | None = None
    """Of a habitable multihull: whether she meets ISO 12217-2, 7.12."""
    escape: bool | None = None
    """Likewise its 7.13."""
    part_2: bool | None = None
    """Of an enclosed sailing multihull: whether she meets ISO 12217-2 for category C."""
