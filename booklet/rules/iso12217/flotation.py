"""Flotation when swamped: the tests of Annex C, the elements of Annex D, and Annex E's sum."""

from collections.abc import Iterator
from functools import cached_property

from booklet.reports.boat import BoatCheck, BuoyantVolume, Category, FlotationResult, asked
from booklet.rules.iso12217.declarations import declared, lacking
from booklet.rules.iso12217.limits import PERSON
from booklet.rules.iso12217.masses import SWAMPED_INBOARD, Masses, mass_of
from booklet.rules.iso12217.options import CATEGORIES, LONG, SMALL_ENGINE
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.kinds.boat_tests import FlotationElement

# Tables 6 and C.4: dry mass over weight under water.
METAL_FACTOR = {
    "lead": 1.099,
    "brass": 1.138,
    "steel": 1.151,
    "cast-iron": 1.163,
    "aluminium": 1.612,
}
DENSITY = {  # Table E.1, kg/m³. Flotation foam is an element, and is given by its volume.
    "lead": 11400,
    "bronze": 8900,
    "brass": 8450,
    "steel": 7800,
    "cast-iron": 7300,
    "aluminium": 2700,
    "laminate": 1500,
    "structural-foam": 80,
    "balsa": 150,
    "oak": 770,
    "teak": 640,
    "mahogany": 550,
    "equipment": 2000,
    "stores": 2000,
    "stowed-sails": 1200,
    "window-glass": 2500,
    "window-plastic": 1200,
    "diesel-engine": 5000,
    "petrol-engine": 4000,
    "outboard-engine": 3000,
    "sail-drive": 3000,
    "stern-drive": 3000,
    "plywood": 600,
    "red-cedar": 370,
    "spruce": 430,
}
ENHANCED, BASIC = (2.5, 1.0), (1.25, 0.75)  # Table D.2: pressure and its drop, kPa
MOST_ABSORBED = 8.0  # per cent
GUNWALE_DRY = 200 / 3  # per cent of its length
SWAMPED_HEEL = 45.0
SWAMPED_DENSITY, INVERTED_DENSITY = 930.0, 850.0  # kg/m³: formulas (E.2) and (E.3)


def unrecorded(check: BoatCheck, test: str) -> BoatCheck:
    reason = phrase(
        "Not evaluated: make the test, and record it as “{key}”.", key="boat.tests." + test
    )
    return check.not_evaluated(reason)


def proven(check: BoatCheck, used: float, needed: float, *, strict: bool = False) -> BoatCheck:
    """A pass with too little weight shows nothing. A failure stands."""
    enough = used > needed + 1e-9 if strict else used >= needed - 1e-9
    if enough or check.passed is False:
        return check
    return check.not_evaluated(
        phrase(
            "Not evaluated: the test was made with {used} kg, which is not enough for the "
            "{needed} kg of this crew and category.",
            used=Figure(used, 1),
            needed=Figure(needed, 2),
        )
    )


def _holds(element: FlotationElement, test: tuple[float, float]) -> bool:
    if element.pressure is None or element.pressure_drop is None:
        return False
    return element.pressure >= test[0] and element.pressure_drop <= test[1]


def _element(element: FlotationElement, index: int) -> BoatCheck | None:
    key, id = f"flotation.elements[{index}]", f"element_{index + 1}"
    if element.kind == "foam":
        check = asked(id, phrase("Water absorbed: {name}", name=element.title), "D.2", "swamped")
        if element.absorption is None:
            return lacking(check, f"{key}.absorption")
        return check.at_most(element.absorption, MOST_ABSORBED, "%")
    if element.kind not in ("air-tank", "air-container"):
        return None
    check = asked(id, phrase("Drop of pressure: {name}", name=element.title), "D.2", "swamped")
    if element.pressure is None:
        return lacking(check, f"{key}.pressure")
    if element.pressure < BASIC[0]:
        return check.not_evaluated(
            phrase(
                "Not evaluated: the test must start at {least} kPa or more.",
                least=Figure(BASIC[0], 2),
            )
        )
    _, drop = ENHANCED if element.pressure >= ENHANCED[0] else BASIC
    return check.at_most(element.pressure_drop, drop, "kPa")


class Flotation:
    """With one crew limit."""

    def __init__(self, masses: Masses) -> None:
        self.masses, self.boat, self.tests = masses, masses.keys, masses.keys.tests
        self.factor = METAL_FACTOR[self.tests.metal]
        self._elements = self.boat.flotation.elements or ()

    @property
    def heeling_weight(self) -> float:
        """C.3.1."""
        return self.factor * max(6 * self.masses.crew, 15)

    @property
    def one_person_weight(self) -> float:
        """C.4.2.1."""
        return self.factor * PERSON

    def load_weight(self, category: Category) -> float:
        """Table C.5."""
        crew = self.masses.crew
        return self.factor * (60 + 15 * crew if category == "C" else 50 + 10 * crew)

    def waiving_weight(self, category: Category) -> float:
        """6.3.2.1: with so much in the load test, her downflooding height is not asked."""
        more = PERSON * self.masses.crew + 0.1 * self.masses.stores
        return self.load_weight(category) + self.factor * more

    def waives_height(self, category: Category) -> bool:
        test = self.tests.swamped_load
        carried = test is not None and test.weight >= self.waiving_weight(category)
        return carried and all(check.passed for check in self._load(category, level=True))

    @cached_property
    def opened(self) -> tuple[int, ...]:
        """C.2 j and Table C.3: the air tanks that are open in the tests, by their places."""
        tanks = {n: each for n, each in enumerate(self._elements) if each.kind == "air-tank"}
        powerful = self.boat.engine and self.boat.engine.power > SMALL_ENGINE
        if not powerful or all(_holds(each, ENHANCED) or not each.seams for each in tanks.values()):
            return ()
        count = 1 if len(tanks) <= 4 else 2 if len(tanks) <= 8 else 3
        return tuple(sorted(tanks, key=lambda n: -round(tanks[n].volume, 9))[:count])

    def elements(self) -> Iterator[BoatCheck]:
        """Annex D."""
        title = phrase("Flotation elements meet Table D.1")
        if self.boat.flotation.elements is None:
            yield lacking(asked("flotation_elements", title, "D.1"), "flotation.elements")
        elif self._elements:
            yield declared(self.boat, "flotation_elements", title, "D.1")
            yield from filter(None, (_element(each, n) for n, each in enumerate(self._elements)))

    def level(self, category: Category) -> Iterator[BoatCheck]:
        """6.7 and 7.4.1."""
        tests = self.tests
        check = asked("swamped_heel", phrase("Heel when swamped"), "C.3.5", "swamped")
        if test := tests.swamped_stability:
            check = check.at_most(test.heel, SWAMPED_HEEL, "deg")
            yield proven(check, test.weight, self.heeling_weight)
        else:
            yield unrecorded(check, "swamped_stability")
        if self.boat.length < LONG:
            title = phrase("Swamped with one person aboard, she can be bailed")
            check = asked("one_person", title, "C.4.2", "swamped")
            if one := tests.one_person:
                yield proven(check.met(one.can_be_bailed), one.weight, self.one_person_weight)
            else:
                yield unrecorded(check, "one_person")
        yield from self._load(category, level=True)

    def _load(self, category: Category, *, level: bool) -> Iterator[BoatCheck]:
        test, needed = self.tests.swamped_load, self.load_weight(category)
        check = asked("swamped_load", phrase("Swamped and loaded, she floats"), "C.4.3", "swamped")
        if test is None:
            yield unrecorded(check, "swamped_load")
            return
        yield proven(check.met(test.afloat), test.weight, needed, strict=True)
        if level and test.afloat:
            title = phrase("Gunwale above water when swamped")
            check = asked("swamped_gunwale", title, "C.4.3.3", "swamped")
            if test.gunwale_dry is None:
                yield lacking(check, "tests.swamped_load.gunwale_dry")
            else:
                check = check.at_least(100 * test.gunwale_dry, GUNWALE_DRY, "%")
                yield proven(check, test.weight, needed, strict=True)
        yield from self._prepared()

    def _prepared(self) -> Iterator[BoatCheck]:
        if self.opened:
            check = asked(
                "tanks_opened", phrase("Air tanks opened for the tests"), "C.2", "swamped"
            )
            count = self.tests.tanks_opened
            if count is None:
                yield lacking(check, "tests.tanks_opened")
            else:
                yield check.at_least(count, len(self.opened), "count")
        if self.boat.engine and self.boat.engine.optional:
            title = phrase("The swamped tests were also made without her outboard")
            check, made = (
                asked("without_engine", title, "C.2", "swamped"),
                self.tests.without_engine,
            )
            yield check.met(True) if made else unrecorded(check, "without_engine")

    def basic(self, category: Category) -> Iterator[BoatCheck]:
        """6.8 and 7.4.2. A test that decides it stands above the calculation."""
        tested = list(self._load(category, level=False))
        if all(check.passed is not None for check in tested) or tested[0].passed is False:
            yield from tested
        elif self.volume:
            yield self._calculated("E.2.3", self.test_mass(category) / SWAMPED_DENSITY)
        else:
            yield tested[0].noting(_or_calculate())
            yield from tested[1:]

    def inverted(self, category: Category) -> Iterator[BoatCheck]:
        """7.8. It has the loaded mass where formula (E.3) has that of the test: both must hold."""
        test, loaded = self.tests.inverted, mass_of(self.masses.loaded)
        check = asked("inverted", phrase("Inverted or flooded, she floats"), "7.8.1", "swamped")
        if test:
            check = proven(check.met(test.afloat), test.mass, loaded)
        if check.passed is None and self.volume:
            yield self._calculated(
                "7.8.1", max(loaded, self.test_mass(category)) / INVERTED_DENSITY
            )
        else:
            yield check if test else unrecorded(check, "inverted").noting(_or_calculate())
        title = phrase("Buoyant compartments are watertight and marked")
        yield declared(self.boat, "compartments", title, "7.8.2")

    def _calculated(self, clause: str, needed: float) -> BoatCheck:
        check = asked("buoyant_volume", phrase("Buoyant volume"), clause, "swamped")
        return check.more_than(self.volume, needed, "m³")

    def test_mass(self, category: Category) -> float:
        """mTEST. The engine counts dry, since its volume may be listed; and fixed tanks count full
        if their volume is."""
        boat = self.boat
        fixed = (each.mass for each in boat.liquids if not each.portable)
        liquids = sum(fixed) if boat.flotation.fixed_tanks else 0.0
        light = mass_of(self.masses.light)
        return light + self.stores_weight + liquids + self.load_weight(category)

    @cached_property
    def volumes(self) -> tuple[BuoyantVolume, ...]:
        """E.2.2."""
        keys, rows = self.boat.flotation, []
        for each in keys.materials:
            density = each.density or DENSITY[each.material or ""]
            mass, outboard = each.mass, self.masses.outboard
            if each.material == "outboard-engine" and outboard:  # no more than mTEST has of it
                mass = min(mass, outboard.dry)
            rows.append(BuoyantVolume(each.title, mass, density, mass / density))
        if keys.fixed_tanks:
            name = phrase("Fixed tanks and batteries")
            rows.append(BuoyantVolume(name, None, None, keys.fixed_tanks))
        for index, element in enumerate(self._elements):
            check = _element(element, index)
            counted = index not in self.opened and (check is None or check.passed is True)
            rows.append(BuoyantVolume(element.title, None, None, element.volume, counted))
        return tuple(rows)

    @property
    def volume(self) -> float:
        return sum(row.volume for row in self.volumes if row.counted)

    @property
    def stores_weight(self) -> float:
        """C.2 a."""
        return 0.25 * self.masses.stores

    @property
    def engine_weight(self) -> float | None:
        """C.2 c and d."""
        if outboard := self.masses.outboard:
            return outboard.swamped + outboard.battery_swamped
        engine = self.boat.engine
        return SWAMPED_INBOARD * engine.mass if engine and engine.mass else None

    def report(self) -> FlotationResult:
        return FlotationResult(
            metal=self.tests.metal,
            metal_factor=self.factor,
            stores_weight=self.stores_weight,
            engine_weight=self.engine_weight,
            tanks_opened=len(self.opened),
            volumes=self.volumes,
            volume=self.volume,
            test_mass={category: self.test_mass(category) for category in CATEGORIES},
            elements=tuple(self.elements()),
        )


def _or_calculate() -> Phrase:
    return phrase("Or list what floats her under “boat.flotation”, for Annex E.")
