"""Checks of one key of a boat's file against another, and against her hull."""

from itertools import pairwise

from booklet.geometry.solid import Solid
from booklet.vessel.axes import METRES
from booklet.vessel.kinds.boat import BoatFile, BoatKeys, Engine, Liquid, Placed
from booklet.vessel.kinds.boat_hull import HullKeys
from booklet.vessel.kinds.boat_hull_checks import hull_faults
from booklet.vessel.kinds.boat_tests import (
    BuoyantMaterial,
    FlotationElement,
    OffsetLoadTest,
    RecordedTests,
)
from booklet.vessel.report import Report
from booklet.vessel.sections import Member, Section, sections
from booklet.vessel.source import KeyPath

BOAT = ("boat",)
LONGEST = 6.0  # m
WIDE_TANK = 0.35  # of her beam (6.5.1.3)
FIT = 0.05  # of her length or beam: rubbing strakes and rudders may be drawn or not
LIGHTEST, HEAVIEST = 5.0, 10_000.0  # kg of an empty craft: beyond them the unit is wrong


def hull_misfit(hull: Solid, boat: BoatKeys) -> str | None:
    length, beam = (hull.high - hull.low)[:2]
    if abs(length / boat.length - 1) > FIT or abs(beam / boat.beam - 1) > FIT:
        units = [u for u, size in METRES.items() if abs(length * size / boat.length - 1) <= FIT]
        cure = f"add `units: {units[0]}`" if units and units != ["m"] else "correct one of them"
        return (
            f"the hull is {length:.4g} m long and {beam:.4g} m wide, but `boat` has length "
            f"{boat.length:g} and beam {boat.beam:g}: {cure}"
        )
    if min(-hull.low[1], hull.high[1]) < 0.1 * beam:
        span = f"y = {hull.low[1]:zg} to {hull.high[1]:zg}"
        return f"the hull lies from {span}: move its centreplane to y = 0"
    return None


def check_boat(file: BoatFile, hull: Solid | None, report: Report) -> None:
    if not report.readable(BOAT):
        return
    boat = file.boat
    _scope(boat, report)
    _totals(boat, report)
    if boat.sails and report.sound(BOAT, "sail_area"):
        _needs(boat, BOAT, report, "it decides whether she is a sailing boat (5.2)", "sail_area")
    if file.document.paragraphs:
        message = "a boat's document has none of a booklet's paragraphs: remove this key"
        report.refuse(("document", "paragraphs"), message)
    for key, section in sections(boat, BOAT):
        if not report.sound(key):
            continue
        if isinstance(section, Member) and not section.key:
            report.refuse(key, "it has no name: add `name`, or `id`")
        if isinstance(section, Placed) and file.hull:
            _needs(section, key, report, "her hull is floated with it", "lcg", "vcg")
            _aboard((section.lcg, section.tcg, section.vcg), key, hull, report)
        match section:
            case Engine():
                _engine(section, key, report, placed=file.hull is not None)
                for name in ("at", "battery_at"):
                    _aboard(getattr(section, name) or (), (*key, name), hull, report)
            case Liquid() if report.sound(BOAT, "beam"):
                _liquid(section, key, boat.beam, report, placed=file.hull is not None)
            case RecordedTests():
                _tests(section, key, report)
            case OffsetLoadTest():
                _steps(section, key, report)
            case FlotationElement():
                _element(section, key, report)
            case BuoyantMaterial() if (section.material is None) == (section.density is None):
                report.refuse(key, "give exactly one of `material` and `density`")
    for key, opening in sections(file.openings, ("openings",)):
        if report.sound(key) and isinstance(opening, Member) and not opening.key:
            report.refuse(key, "it has no name: add `name`, or `id`")
    known = report.sound(BOAT, "length", "beam", *HullKeys.model_fields)
    if known and report.sound((), "hull", "openings") and (hull or not file.hull):
        for key, message in hull_faults(boat, file.openings, hull, boat.length, boat.beam):
            report.refuse(key, message)


def _needs(section: Section, key: KeyPath, report: Report, why: str, *names: str) -> None:
    for name in names:
        if getattr(section, name) is None:
            report.refuse((*key, name), f"{why}: add `{name}`")


def _needless(section: Section, key: KeyPath, report: Report, why: str, *names: str) -> None:
    for name in names:
        if name in section.model_fields_set:
            report.refuse((*key, name), f"{why}: remove `{name}`")


def _scope(boat: BoatKeys, report: Report) -> None:
    """Section 1."""
    if report.sound(BOAT, "length") and boat.length >= LONGEST:
        part = "ISO 12217-1"
        if boat.sails or boat.sail_area:
            part = "ISO 12217-2 if she is a sailing boat, and otherwise ISO 12217-1"
        message = (
            f"ISO 12217-3 is for hulls under 6 m, and hers is {boat.length:g} m: "
            f"assess her by {part}, which this program does not cover"
        )
        if boat.length > 100:
            message = f"{boat.length:g} is no boat's length: give it in metres"
        report.refuse((*BOAT, "length"), message)
        report.distrust((*BOAT, "length"))
    elif report.sound(BOAT, "length", "beam") and boat.beam > 1.5 * boat.length:
        message = f"{boat.beam:g} is far more than her length: give it in metres"
        report.refuse((*BOAT, "beam"), message)
        report.distrust((*BOAT, "beam"))


def _totals(boat: BoatKeys, report: Report) -> None:
    if report.sound(BOAT, "crew", "seats") and boat.seats and boat.crew > boat.seats:
        message = f"she has places for only {boat.seats:g} (5.1): lower this, or correct `seats`"
        report.refuse((*BOAT, "crew"), message)
    if not report.sound(BOAT, "empty", "mass_unit"):
        return
    if not LIGHTEST <= boat.empty.mass <= HEAVIEST:
        message = f"this makes her {boat.empty.mass:g} kg: correct it, or `boat.mass_unit`"
        report.refuse((*BOAT, "empty", "mass"), message)
    elif report.sound(BOAT, "flotation", "equipment", "engine", "load"):
        listed = sum(each.mass for each in boat.flotation.materials)
        whole = boat.empty.mass + sum(each.mass for each in boat.equipment)
        whole += 0.25 * sum(each.mass for each in boat.load)  # C.2 a
        if boat.engine and boat.engine.kind == "outboard":
            kinds = [
                each for each in boat.flotation.materials if each.material == "outboard-engine"
            ]
            listed -= sum(each.mass for each in kinds)
        if listed > whole * 1.001:
            report.refuse(
                (*BOAT, "flotation", "materials"),
                f"they weigh {listed:g} kg, and she, as she is tested, only {whole:g}: "
                "list each part once, or correct `empty`",
            )


def _aboard(
    centre: tuple[float | None, ...], key: KeyPath, hull: Solid | None, report: Report
) -> None:
    """With room for an outboard abaft her, and for a rig above."""
    if hull is None:
        return
    length = hull.high[0] - hull.low[0]
    above = (0.25 * length, 0.1 * length, 1.5 * length)
    for axis, value in enumerate(centre):
        low, high = hull.low[axis], hull.high[axis]
        if value is not None and not low - min(above[axis], 0.4 * length) <= value <= (
            high + above[axis]
        ):
            report.refuse(
                key,
                f"{'xyz'[axis]} = {value:g} is far outside the hull, which lies from {low:zg} to "
                f"{high:zg}: give metres from the hull's origin",
            )
            return


def _engine(engine: Engine, key: KeyPath, report: Report, *, placed: bool) -> None:
    if engine.kind == "inboard":
        names = ("at", "battery_mass", "battery_at", "fixed_battery", "optional")
        _needless(engine, key, report, "an inboard engine is part of `empty`", *names)
        _needs(engine, key, report, "the swamped tests put a weight in its place", "mass")
        return
    if engine.drive != "petrol":
        _needs(engine, key, report, "Tables C.1 and C.2 are for petrol engines", "mass")
    if engine.fixed_battery:
        _needless(engine, key, report, "it is part of `empty`", "battery_mass", "battery_at")
    if placed:
        _needs(engine, key, report, "her hull is floated with it", "at")


def _liquid(liquid: Liquid, key: KeyPath, beam: float, report: Report, *, placed: bool) -> None:
    if liquid.kind == "ballast":
        return
    if not liquid.portable:
        _needs(liquid, key, report, "a wide tank is half full in the tests (6.5.1.3)", "breadth")
    if placed and (liquid.breadth or 0) > WIDE_TANK * beam:
        _needs(liquid, key, report, "it is wider than 0.35 of her beam (6.5.1.3)", "fsm")


def _tests(tests: RecordedTests, key: KeyPath, report: Report) -> None:
    hung = tests.gunwale_load and tests.gunwale_load.immersed
    wet = tests.swamped_stability or tests.one_person or tests.swamped_load or hung
    if wet and "metal" not in tests.model_fields_set:
        message = "what the weights bear under water depends on it: add `metal`, such as `steel`"
        report.refuse((*key, "metal"), message)


def _steps(test: OffsetLoadTest, key: KeyPath, report: Report) -> None:
    if not test.steps:
        report.refuse((*key, "steps"), "there are none: record each load, or remove the test")
    for index, (before, after) in enumerate(pairwise(test.steps), start=1):
        if after.weight <= before.weight:
            message = "it is no heavier than the step before: give the whole weight aboard"
            report.refuse((*key, "steps", index, "weight"), message)
    for index, step in enumerate(test.steps):
        if abs(step.freeboard) > LONGEST / 2:
            message = f"{step.freeboard:g} is no boat's freeboard: give it in metres"
            report.refuse((*key, "steps", index, "freeboard"), message)


def _element(element: FlotationElement, key: KeyPath, report: Report) -> None:
    if element.volume > LONGEST:
        report.refuse((*key, "volume"), f"{element.volume:g} would not fit in her: give it in m³")
    if element.kind != "foam":
        _needless(element, key, report, "only foam absorbs water", "absorption")
    if element.kind not in ("air-tank", "air-container"):
        why = "only air tanks and containers are tested by pressure"
        _needless(element, key, report, why, "pressure", "pressure_drop")
    elif element.pressure is not None or element.pressure_drop is not None:
        _needs(element, key, report, "the test needs both figures", "pressure", "pressure_drop")
