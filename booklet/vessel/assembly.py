"""The shapes put together: united, cut to one another, and checked against one another."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial

import numpy as np

from booklet.geometry.boolean import difference, intersections, to_manifold, union
from booklet.geometry.solid import Solid
from booklet.vessel.bodies import IN_WELLS, less_wells, read_bodies
from booklet.vessel.compartments import read_compartments
from booklet.vessel.fitting import (
    centre_limits,
    hull_doubt,
    hull_misfit,
    out_of_place,
    part_misfit,
)
from booklet.vessel.model import KeyPath
from booklet.vessel.report import Report
from booklet.vessel.schema import VesselFile
from booklet.vessel.shape_keys import Shape
from booklet.vessel.shapes import HULL, read_shape

GAP = 0.01  # m: less is rounding
OVERLAP = 0.01  # of the smaller of two spaces
_MEASURES = ("lpp", "breadth", "depth", "summer_draught", "x_ap")


@dataclass(frozen=True)
class Assembly:
    hull: Solid
    envelope: Solid
    parts: Mapping[KeyPath, Solid]  # by their places in the file


def assemble(
    file: VesselFile, report: Report, *, only_drawn: bool
) -> tuple[Assembly | None, Mapping[KeyPath, Solid]]:
    """The assembly is None if she has no lines, or a mistake leaves her envelope unknown. Every
    file is read all the same, and the parts are then as they are drawn."""
    hull, bodies = _hull(file, report) if file.hull.has_lines else (None, {})

    def read(shape: Shape, key: KeyPath) -> Solid | None:
        misfit = partial(part_misfit, shape=shape, hull=hull) if hull and shape.in_file else None
        return read_shape(shape, key, report, misfit)

    def read_all(name: str) -> dict[KeyPath, Solid]:
        found = {
            (name, index): read(s, (name, index)) for index, s in enumerate(getattr(file, name))
        }
        return {key: solid for key, solid in found.items() if solid}

    buoyant, wells = read_all("buoyant"), read_all("wells")
    spaces = read_compartments(file, read, report)
    watertight = read_compartments(file, read, report, ["compartments"])
    if hull is None:
        _check_overlaps(spaces, report)
        return None, spaces | wells
    _check_lightship(file, hull, report)
    if len(buoyant) < len(file.buoyant) or not report.readable(("buoyant",)):
        return None, {}
    envelope = union(hull, buoyant.values())
    for key in _adrift(hull, buoyant, envelope):
        report.warn(key, "it touches neither the hull nor a part on the hull: check its position")
    spaces = _inside(spaces, envelope, report, only_drawn)
    _check_overlaps(spaces, report)
    watertight = _inside(watertight, envelope, report, only_drawn)
    _check_overlaps(watertight, report)
    parts = bodies | buoyant | spaces | watertight | _outside(wells, envelope, report)
    return Assembly(hull, envelope, parts), parts


def _hull(file: VesselFile, report: Report) -> tuple[Solid | None, dict[KeyPath, Solid]]:
    """With its bodies, if it has several. None also for a file whose unit could not be checked:
    no part can be judged by it."""
    keys, measured = file.hull, report.sound(("dimensions",), *_MEASURES)
    misfit = partial(hull_misfit, shape=keys, dimensions=file.dimensions)
    if keys.shapes:
        drawn = read_bodies(keys, report)
    else:
        whole = read_shape(keys, HULL, report, misfit if measured else None)
        drawn = {HULL: whole} if whole else None
    bodies = less_wells(keys, drawn or {}, report)
    if not bodies or (not measured and any(each.in_file for each in (keys, *keys.shapes))):
        return None, {}
    first, *others = bodies.values()
    hull = union(first, others)
    if keys.shapes and measured and (complaint := out_of_place(hull, file.dimensions)):
        report.refuse((*HULL, "shapes"), complaint)
        return None, {}
    if measured and (doubt := hull_doubt(hull, file.dimensions, of_bodies=bool(keys.shapes))):
        report.warn(HULL, doubt)
    if keys.shapes:
        # A leg is held by its guides, clear of its well.
        legs = {(*HULL, "shapes", n) for n, each in enumerate(keys.shapes) if each.role in IN_WELLS}
        fixed = {key: body for key, body in bodies.items() if key not in legs} or bodies
        for key in _adrift(max(fixed.values(), key=lambda body: body.volume), fixed, hull):
            report.warn(key, "it is not joined to the rest of the hull: check its position")
    return hull, bodies if keys.shapes else {}


def _check_lightship(file: VesselFile, hull: Solid, report: Report) -> None:
    if file.lightship is None:
        return
    low, high = centre_limits(hull)
    for axis, name in enumerate(("lcg", "tcg", "vcg")):
        value = getattr(file.lightship, name)
        if value is not None and not low[axis] <= value <= high[axis]:
            report.refuse(
                ("lightship", name),
                f"{value:g} is far outside the hull, which lies from {'xyz'[axis]} = "
                f"{hull.low[axis]:zg} to {hull.high[axis]:zg}: give metres from the hull's origin",
            )


def _adrift(hull: Solid, parts: Mapping[KeyPath, Solid], whole: Solid) -> list[KeyPath]:
    if not parts or len(to_manifold(whole).decompose()) == 1:
        return []
    adrift = {key: to_manifold(part) for key, part in parts.items()}
    attached = [to_manifold(hull)]
    while attached:
        base = attached.pop()
        touching = [key for key, part in adrift.items() if part.min_gap(base, 2 * GAP) < GAP]
        attached += [adrift.pop(key) for key in touching]
    return list(adrift)


def _inside(
    spaces: Mapping[KeyPath, Solid], envelope: Solid, report: Report, only_drawn: bool
) -> dict[KeyPath, Solid]:
    kept: dict[KeyPath, Solid] = {}
    cuts = intersections(spaces.values(), envelope) if spaces else []
    for (key, space), cut in zip(spaces.items(), cuts, strict=True):
        if cut is None:
            tell = report.warn if only_drawn else report.refuse
            tell(key, "none of it is inside the hull or a buoyant part: check its position")
            kept |= {key: space} if only_drawn else {}
            continue
        kept[key] = cut
        if key[0] == "holds" and cut.high[2] < space.high[2] - GAP:
            report.warn(
                key,
                f"the hold reaches z = {space.high[2]:g} and was cut off at {cut.high[2]:g}, where "
                "the ship ends: add its hatch to `buoyant`, with `kind: hatch`",
            )
    return kept


def _check_overlaps(spaces: Mapping[KeyPath, Solid], report: Report) -> None:
    """Shared volume would be filled twice."""
    keys, solids = list(spaces), list(spaces.values())
    low, high = (np.reshape([getattr(s, end) for s in solids], (-1, 3)) for end in ("low", "high"))
    volumes = np.array([solid.volume for solid in solids])
    common = np.minimum(high[:, None], high) - np.maximum(low[:, None], low)
    tolerances = OVERLAP * np.minimum(volumes[:, None], volumes)
    for one, other in np.argwhere(np.triu(common.clip(min=0).prod(axis=2) > tolerances, 1)):
        first_key, first, key, space = keys[one], solids[one], keys[other], solids[other]
        tolerated = tolerances[one, other]
        (shared,) = intersections([space], first)
        if shared and shared.volume > tolerated:
            place = report.source.problem(first_key, "")
            report.warn(
                key,
                f"it shares {shared.volume:.4g} m³ with {place.key}, on "
                f"{report.source.line(first_key, key)}, which both would count: check their limits",
            )


def _outside(
    wells: Mapping[KeyPath, Solid], envelope: Solid, report: Report
) -> dict[KeyPath, Solid]:
    kept = {}
    for key, well in wells.items():
        if cut := difference(well, envelope):
            kept[key] = cut
        else:
            report.refuse(
                key, "all of it is inside the hull or a buoyant part: a well lies on the open deck"
            )
    return kept
