"""Slips in a boat's file that would flatter her: a wrong unit, or keys that contradict others."""

import numpy as np
import shapely

from booklet.geometry.solid import Solid
from booklet.geometry.views import section
from booklet.vessel.boat_checks import BOAT
from booklet.vessel.kinds.boat import BoatKeys
from booklet.vessel.kinds.boat_tests import BuoyantMaterial, WindStiffnessTest
from booklet.vessel.kinds.boat_values import is_mass
from booklet.vessel.report import Report
from booklet.vessel.sections import annotations_of, sections

LIGHTEST, HEAVIEST = 0.2, 10_000.0  # kg, of anything aboard
STRONGEST_PULL = 1000.0  # kg
LEAST_DENSITY = 12.0  # kg/m³: less than any foam's, and more than lead's in t/m³
DECIDING_LENGTHS = (4.8, 6.0)  # m: Table 3 and section 1
DRAWN_WITHIN = 0.005  # m


def check_coherence(boat: BoatKeys, hull: Solid | None, report: Report) -> None:
    """For a file that has no other mistake."""
    _units(boat, report)
    if report.problems:
        return
    _volumes(boat, hull, report)
    _declarations(boat, report)
    if boat.sails and boat.sails.area > 2 * (boat.sail_area or 0.0):
        message = (
            f"it is under half of the {boat.sails.area:g} m² in `sails`, and decides whether she "
            "is a sailing boat (5.2): correct one of them"
        )
        report.refuse((*BOAT, "sail_area"), message)
    if hull:
        _form(boat, hull, report)
        _profiles(boat, report)
    elif boat.measured and boat.measured.gm:
        box = boat.length * boat.beam**3 / 12 * 1000 * boat.water_density / boat.empty.mass
        if boat.measured.gm > box + boat.length / 2:
            message = "no boat of her size and mass is so stiff: give it in metres"
            report.refuse((*BOAT, "measured", "gm"), message)


def _units(boat: BoatKeys, report: Report) -> None:
    for key, part in sections(boat, BOAT):
        kinds = annotations_of(type(part))
        for name, value in part:
            if isinstance(value, float) and name != "fsm" and is_mass(kinds[name]):
                most = STRONGEST_PULL if name == "pull" else HEAVIEST
                if not LIGHTEST <= value <= most:
                    cure = ", or add so small a mass to another" if value < LIGHTEST else ""
                    message = f"this makes it {value:g} kg: give it in `boat.mass_unit`{cure}"
                    report.refuse((*key, name), message)
        match part:
            case BuoyantMaterial(density=float(density)) if density < LEAST_DENSITY:
                report.refuse((*key, "density"), f"{density:g} is too light: give it in kg/m³")
            case WindStiffnessTest() if part.lever > 3 * boat.length:
                message = f"{part.lever:g} is longer than any mast of hers: give it in metres"
                report.refuse((*key, "lever"), message)


def _volumes(boat: BoatKeys, hull: Solid | None, report: Report) -> None:
    """With no hull, she is taken to be a box no deeper than half her beam."""
    flotation, room = boat.flotation, hull.volume if hull else boat.length * boat.beam**2 / 2
    within = sum(each.volume for each in flotation.elements or () if each.kind != "collar")
    if (volume := within + flotation.fixed_tanks) > room:
        name = "fixed_tanks" if flotation.fixed_tanks > within else "elements"
        message = f"her tanks and elements make {volume:g} m³, more than she holds: give them in m³"
        report.refuse((*BOAT, "flotation", name), message)


def _declarations(boat: BoatKeys, report: Report) -> None:
    for name, listed in ("recesses", "recesses"), ("closures", "kept_shut"):
        if getattr(boat.declared, name) == "none-fitted" and getattr(boat, listed):
            message = f"`boat.{listed}` lists some: give the category that they meet"
            report.refuse((*BOAT, "declared", name), message)


def _form(boat: BoatKeys, hull: Solid, report: Report) -> None:
    drawn = float(hull.high[0] - hull.low[0])
    for limit in DECIDING_LENGTHS:
        if (
            drawn + DRAWN_WITHIN < limit <= boat.length
            or boat.length < limit < drawn - DRAWN_WITHIN
        ):
            message = (
                f"her hull is {drawn:.3f} m long, and the standard treats hulls either side of "
                f"{limit:g} m differently: correct this, or draw just what ISO 8666 measures"
            )
            report.refuse((*BOAT, "length"), message)
    aboard = sum(each.mass for each in (boat.empty, *boat.equipment, *boat.load, *boat.liquids))
    volume = (aboard + 75 * boat.crew) / (1000 * boat.water_density)
    if boat.hulls == 1 and volume < hull.volume:
        (draught,) = hull.level(np.array([0.0, 0.0, 1.0]), np.array([volume]))
        waterplane = section(Solid(hull.vertices[:, [2, 0, 1]], hull.faces), float(draught))
        long = [
            part
            for part in shapely.get_parts(waterplane)
            if part.bounds[2] - part.bounds[0] > drawn / 3
        ]
        if len(long) > 1:
            message = f"loaded, she floats on {len(long)} hulls: give `hulls: {len(long)}`"
            report.refuse((*BOAT, "hulls"), message)


def _profiles(boat: BoatKeys, report: Report) -> None:
    """What her hull does not show must be listed, or said to be nothing."""
    outboard = boat.engine is not None and boat.engine.kind == "outboard"
    given = boat.model_fields_set
    if (outboard or boat.cabin or boat.habitable or boat.sail_area) and "windage" not in given:
        message = (
            "the wind acts on an outboard, a cabin and spars too (3.4.12): add `windage`, or "
            "`windage: []` if her hull shows all"
        )
        report.refuse((*BOAT, "windage"), message)
    if boat.sails and "appendages" not in given:
        message = (
            "her keel, board and rudder lengthen the sails' lever (7.7.2.4): add `appendages`, or "
            "`appendages: []` if her hull shows all"
        )
        report.refuse((*BOAT, "appendages"), message)
