"""The nodes of a boat's file to a Boat, or to all its mistakes at once."""

from typing import Any

from yaml import MappingNode

from booklet.errors import InputError
from booklet.geometry.boolean import union
from booklet.geometry.solid import Solid
from booklet.vessel.boat import Boat
from booklet.vessel.boat_checks import check_boat, hull_misfit
from booklet.vessel.boat_coherence import check_coherence
from booklet.vessel.enclosures import read_enclosures
from booklet.vessel.kinds.boat import BoatFile
from booklet.vessel.kinds.boat_values import is_mass
from booklet.vessel.reading import read_as, validated
from booklet.vessel.report import Report
from booklet.vessel.schema import VesselFile
from booklet.vessel.sections import Section, annotations_of
from booklet.vessel.shape_checks import check_shapes
from booklet.vessel.shapes import HULL, deducted, read_shape
from booklet.vessel.standalone import standalone

KILOGRAMS = {"kg": 1.0, "t": 1000.0}
_INSTEAD = {
    "ship": "her name is `boat.name`",
    "dimensions": "give `boat.length` and `boat.beam`",
    "lightship": "give `boat.empty` and `boat.equipment`",
    "tanks": "give `boat.liquids`",
    "constants": "give `boat.load`",
    "provisions": "give `boat.load`",
    "cases": "the standard sets her loading conditions",
    "water_density": "give `boat.water_density`",
}


def read_boat(root: MappingNode, text: str | None, report: Report) -> Boat:
    draft = read_as(_without_ships_keys(root, report), report, BoatFile)
    draft = draft.model_copy(update={"boat": _in_kilograms(draft, report)})
    check_shapes(draft, report)
    hull = _hull(draft, report)
    check_boat(draft, hull, report)
    if not report.problems:
        check_coherence(draft.boat, hull, report)
    enclosures = read_enclosures(draft.document, report)
    if report.problems:
        raise InputError(report.in_order(report.problems))
    return Boat(
        file=validated(draft),
        source=report.source,
        hull=hull,
        enclosures=enclosures,
        warnings=report.in_order(report.warnings),
        model=standalone(root, text, report, enclosures.templates),
    )


def _without_ships_keys(root: MappingNode, report: Report) -> MappingNode:
    kept = []
    for node, value in root.value:
        name = str(node.value).strip()
        if name in VesselFile.model_fields and name not in BoatFile.model_fields:
            report.place((name,), node)
            instead = f": {_INSTEAD[name]}" if name in _INSTEAD else ""
            report.refuse((name,), f"only a ship has `{name}`, so remove it{instead}")
        else:
            kept.append((node, value))
    return MappingNode(root.tag, kept, root.start_mark, root.end_mark, root.flow_style)


def _in_kilograms(file: BoatFile, report: Report) -> Any:
    if not report.sound(("boat", "mass_unit")) or file.boat.mass_unit == "kg":
        return file.boat
    factor = KILOGRAMS[file.boat.mass_unit]

    def scaled(value: Any, annotation: Any) -> Any:
        if isinstance(value, Section):
            kinds = annotations_of(type(value))
            given = value.model_fields_set
            return value.model_copy(update={n: scaled(getattr(value, n), kinds[n]) for n in given})
        if isinstance(value, tuple):
            return tuple(scaled(each, annotation) for each in value)
        weighs = isinstance(value, float) and is_mass(annotation)
        return round(value * factor, 9) if weighs else value

    return scaled(file.boat, None).model_copy(update={"mass_unit": "kg"})


def _hull(file: BoatFile, report: Report) -> Solid | None:
    keys = file.hull
    if keys is None or not report.sound(HULL):
        return None
    measured = report.sound(("boat",), "length", "beam")

    def misfit(solid: Solid) -> str | None:
        return hull_misfit(solid, file.boat) if measured else None

    if keys.shapes:
        read = [
            read_shape(s, (*HULL, "shapes", n), report, None) for n, s in enumerate(keys.shapes)
        ]
    else:
        read = [read_shape(keys, HULL, report, misfit)]
    wells = [read_shape(s, (*HULL, "deduct", n), report, None) for n, s in enumerate(keys.deduct)]
    if None in read or None in wells:
        return None
    first, *others = filter(None, read)
    hull = union(first, others)
    if keys.shapes and (complaint := misfit(hull)):
        report.refuse((*HULL, "shapes"), complaint)
        return None
    return deducted(hull, filter(None, wells), HULL, report)
