"""Points and centres of gravity, held against the shapes that they belong to."""

from collections.abc import Iterator, Sequence

import numpy as np

from booklet.geometry.cutting import Array
from booklet.geometry.solid import Solid
from booklet.vessel.assembly import GAP, Assembly
from booklet.vessel.checks import sections
from booklet.vessel.model import KeyPath
from booklet.vessel.report import Report
from booklet.vessel.schema import (
    IceSurface,
    Item,
    Lightship,
    SolidBallast,
    VesselFile,
    WindagePart,
)

CENTRE = ("lcg", "tcg", "vcg")
# Room for what is not modelled: beyond her ends in her length, and the rest in her breadth.
BEYOND, BESIDE, ABOVE = 0.05, 0.1, 0.5


def check_placement(file: VesselFile, assembly: Assembly | None, report: Report) -> None:
    if assembly is None:
        return
    _points(file, assembly, report)
    holds = _holds(file, assembly)
    told: set[tuple[int | None, Item | SolidBallast | Lightship]] = set()
    for key, section in sections(file):
        if isinstance(section, Item | SolidBallast | Lightship) and report.sound(key):
            # An alias repeats its anchor's mistake, on its anchor's line.
            if (place := (report.lines.get((*key, "vcg")), section)) not in told:
                told.add(place)
                _mass(section, key, holds, assembly.envelope, report)
        elif isinstance(section, WindagePart | IceSurface) and report.sound(("dimensions",)):
            _exposed(section, key, file.dimensions.summer_draught, report)


def _outside(
    point: Sequence[float], low: Array, high: Array, margin: Array | float
) -> Iterator[int]:
    """The axes along which it is."""
    return map(int, np.flatnonzero((point < low - margin) | (point > high + margin)))


def _span(axis: int, low: Array, high: Array) -> str:
    return f"from {'xyz'[axis]} = {low[axis]:zg} to {high[axis]:zg}"


def _given_points(file: VesselFile) -> Iterator[tuple[KeyPath, Sequence[float]]]:
    for index, opening in enumerate(file.openings or ()):
        yield ("openings", index, "at"), opening.at
    for index, part in enumerate(file.buoyant):
        for number, door in enumerate(part.doors):
            yield ("buoyant", index, "doors", number), door
    for index, point in enumerate(file.deck_edge or ()):
        yield ("deck_edge", index), point
    for index, surface in enumerate(file.ice_surfaces or ()):
        yield ("ice_surfaces", index), (surface.x, surface.y, surface.z)


def _modelled(file: VesselFile, envelope: Solid, report: Report) -> tuple[Array, Array]:
    """The bounds of the hull, the buoyant parts and the windage."""
    corners = [envelope.low, envelope.high]
    for index, part in enumerate(file.windage):
        if report.sound(("windage", index)):
            profile = part.outline or [(part.x or 0.0, part.z or 0.0)]
            corners += [np.array([x, 0.0, z]) for x, z in profile]
    return np.min(corners, axis=0), np.max(corners, axis=0)


def _points(file: VesselFile, assembly: Assembly, report: Report) -> None:
    """An opening or a deck edge that is out of the water's reach limits nothing."""
    hull = assembly.hull
    length, breadth, _ = hull.high - hull.low
    low, high = _modelled(file, assembly.envelope, report)
    margin = np.array([BEYOND * length, BESIDE * breadth, BESIDE * breadth])
    top = high + np.array([0.0, 0.0, (ABOVE - BESIDE) * breadth])
    for key, point in _given_points(file):
        if not report.sound(key) or not (astray := list(_outside(point, low, top, margin))):
            continue
        far = [axis for axis in _outside(point, hull.low, hull.high, length) if axis in astray]
        axis = (far or astray)[0]
        found = f"{'xyz'[axis]} = {point[axis]:g} is"
        if far:
            report.refuse(
                key,
                f"{found} more than a ship's length from the hull, which lies "
                f"{_span(axis, hull.low, hull.high)}: give metres from the hull's origin",
            )
        else:
            report.warn(
                key,
                f"{found} well outside the hull, the buoyant parts and the windage, which lie "
                f"{_span(axis, low, high)}: correct it, or add what it stands on",
            )


def _holds(file: VesselFile, assembly: Assembly) -> dict[str, Solid]:
    """A box as it is typed: one that was cut off for want of its hatch has its own warning."""
    return {
        hold.key: Solid.box(hold.box) if hold.box else assembly.parts["holds", index]
        for index, hold in enumerate(file.holds)
        if ("holds", index) in assembly.parts
    }


def _mass(
    mass: Item | SolidBallast | Lightship,
    key: KeyPath,
    holds: dict[str, Solid],
    envelope: Solid,
    report: Report,
) -> None:
    if isinstance(mass, Item) and mass.mass:
        if mass.hold in holds and not _in_hold(mass, key, holds[mass.hold], report):
            return
        if not _in_outline(mass, key, report):
            return
    if mass.mass > 0 and mass.vcg < envelope.low[2] - GAP:
        report.warn(
            (*key, "vcg"),
            f"{mass.vcg:g} is under the hull's lowest point, z = {envelope.low[2]:zg}: "
            "give the height above the baseline",
        )


def _in_hold(item: Item, key: KeyPath, hold: Solid, report: Report) -> bool:
    centre = item.lcg, item.tcg, item.vcg
    axes = list(_outside(centre, hold.low, hold.high, GAP))
    for axis in axes:
        report.refuse(
            (*key, CENTRE[axis]),
            f"{centre[axis]:g} is outside its hold, which lies {_span(axis, hold.low, hold.high)}: "
            "correct the centre, or correct or remove `hold`",
        )
    return not axes


def _in_outline(item: Item, key: KeyPath, report: Report) -> bool:
    if not item.outline:
        return True
    centre = item.lcg, 0.0, item.vcg
    corners = np.array([(x, 0.0, z) for x, z in item.outline])
    low, high = corners.min(axis=0), corners.max(axis=0)
    axes = list(_outside(centre, low, high, GAP))
    for axis in axes:
        report.warn(
            (*key, CENTRE[axis]),
            f"{centre[axis]:g} is outside the item's outline, which lies {_span(axis, low, high)}: "
            "give both from the hull's origin, with z above the baseline",
        )
    return not axes


def _exposed(part: WindagePart | IceSurface, key: KeyPath, draught: float, report: Report) -> None:
    if part.z is not None and part.z < draught:
        report.warn(
            (*key, "z"),
            f"{part.z:g} is under the summer waterline, z = {draught:g}: "
            "give the height above the baseline",
        )
