"""Points, boxes and centres of gravity, held against the shapes that they belong to."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from booklet.geometry.cutting import Array
from booklet.geometry.solid import Solid
from booklet.vessel.assembly import GAP, Assembly
from booklet.vessel.lightship_keys import Change, Lightship, SolidBallast
from booklet.vessel.model import KeyPath
from booklet.vessel.report import Report
from booklet.vessel.schema import Dimensions, IceSurface, Item, VesselFile, WindagePart
from booklet.vessel.sections import sections
from booklet.vessel.wording import quoted


class LightMass(SolidBallast):
    """The light ship, where her figures are typed."""


Mass = Item | SolidBallast | Change

CENTRE = ("lcg", "tcg", "vcg")
# Room for what is not modelled: beyond her ends in her length, and the rest in her breadth.
BEYOND, BESIDE, ABOVE = 0.05, 0.1, 0.5
REACH, HOIST = 1.0, 1.5  # of a crane, past her side and over her hull, in her breadth
ALOFT = 0.75  # of the hull's height: a weight above this may be on deck
OVERSIZE = 0.25  # of her breadth: how far a box may pass her side, her keel or her top
SLIVER = 0.1  # of a box's length, breadth or height


@dataclass(frozen=True)
class _Ship:
    """What a point is held against."""

    hull: Solid
    envelope: Solid
    low: Array  # the bounds of the hull, the buoyant parts and the windage
    high: Array
    drawn: bool  # false if the solids are only the box of her dimensions

    @property
    def margin(self) -> Array:
        length, breadth, _ = self.hull.high - self.hull.low
        return np.array([BEYOND * length, BESIDE * breadth, BESIDE * breadth])

    @property
    def breadth(self) -> float:
        return float(self.hull.high[1] - self.hull.low[1])

    @cached_property
    def plan(self) -> BaseGeometry:
        return shapely.LineString(self.envelope.vertices[:, :2]).convex_hull


def check_placement(file: VesselFile, assembly: Assembly | None, report: Report) -> None:
    ship = _ship(file, assembly, report)
    if ship is None:
        return
    _openings(file, _points(file, ship, report), report)
    parts = assembly.parts if assembly else {}
    _boxes(file, parts, ship, report)
    holds = _holds(file, parts, report)
    told: set[tuple[str | None, int | None, Mass]] = set()
    for key, mass in masses(file):
        # An alias repeats its anchor's mistake, on its anchor's line.
        where = report.source.problem((*key, "vcg"), "")
        if report.sound(key) and (place := (where.file, where.line, mass)) not in told:
            told.add(place)
            _mass(mass, key, holds, ship, report)
    for key, section in sections(file):
        if isinstance(section, WindagePart | IceSurface) and report.sound(("dimensions",)):
            _exposed(section, key, file.dimensions.summer_draught, report)


def masses(file: VesselFile) -> Iterator[tuple[KeyPath, Mass]]:
    for key, section in sections(file):
        if isinstance(section, Mass):
            yield key, section
        elif isinstance(section, Lightship) and None not in (
            section.mass,
            section.lcg,
            section.vcg,
        ):
            centre = {name: getattr(section, name) for name in ("mass", *CENTRE)}
            yield key, LightMass.model_construct(**centre)


def box_of(size: Dimensions) -> Solid:
    """All that is known of the shape of a ship with no lines."""
    side = size.breadth / 2
    return Solid.box([size.x_ap, size.x_ap + size.lpp, -side, side, 0, size.depth])


def _ship(file: VesselFile, assembly: Assembly | None, report: Report) -> _Ship | None:
    """None if a mistake leaves her unknown."""
    if assembly:
        hull, envelope = assembly.hull, assembly.envelope
        corners = [envelope.low, envelope.high]
    elif file.hull.has_lines or not report.sound((), "hull", "dimensions"):
        return None
    else:
        size = file.dimensions
        hull = envelope = box_of(size)
        overhang = max(BEYOND * size.lpp, (size.length_overall or 0) - size.lpp)
        corners = [hull.low - [overhang, 0, 0], hull.high + np.array([overhang, 0, size.breadth])]
    for index, part in enumerate(file.windage):
        if report.sound(("windage", index)):
            profile = part.outline or [(part.x or 0.0, part.z or 0.0)]
            corners += [np.array([x, 0.0, z]) for x, z in profile]
    return _Ship(hull, envelope, np.min(corners, axis=0), np.max(corners, axis=0), bool(assembly))


def _outside(
    point: Sequence[float], low: Array, high: Array, margin: Array | float
) -> Iterator[int]:
    """The axes along which it is."""
    return map(int, np.flatnonzero((point < low - margin) | (point > high + margin)))


def _span(axis: int, low: Array, high: Array) -> str:
    return f"from {'xyz'[axis]} = {round(low[axis], 6):zg} to {round(high[axis], 6):zg}"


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


def _points(file: VesselFile, ship: _Ship, report: Report) -> set[KeyPath]:
    """An opening or a deck edge that is out of the water's reach limits nothing. The keys of
    those that are sound."""
    hull, low, high = ship.hull, ship.low, ship.high
    length = hull.high[0] - hull.low[0]
    top = high + np.array([0.0, 0.0, (ABOVE - BESIDE) * ship.breadth])
    # A table of windage stands for deckhouses of unknown height, and their tops are iced. An
    # opening gets no such room: one typed too high errs on the unsafe side.
    ice_top = top.copy()
    if file.tables.windage:
        ice_top[2] = max(top[2], hull.high[2] + length - ship.margin[2])
    aboard = set()
    for key, point in _given_points(file):
        if not report.sound(key):
            continue
        highest = ice_top if key[0] == "ice_surfaces" else top
        if not (astray := list(_outside(point, low, highest, ship.margin))):
            aboard.add(key)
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
    return aboard


def _openings(file: VesselFile, aboard: set[KeyPath], report: Report) -> None:
    if not report.sound(("dimensions",)):
        return
    draught = file.dimensions.summer_draught
    for index, opening in enumerate(file.openings or ()):
        key = ("openings", index)
        if not (report.sound(key) and (*key, "at") in aboard):
            continue
        if opening.at[2] <= draught and opening.closure != "watertight":
            report.warn(
                (*key, "at"),
                f"{quoted(opening.key)} is {opening.closure}, and at z = {opening.at[2]:g} it is "
                f"under water at the summer draught, {draught:g} m: give its height above the "
                "baseline, or `closure: watertight` if it is",
            )


def _boxes(file: VesselFile, parts: Mapping[KeyPath, Solid], ship: _Ship, report: Report) -> None:
    """A box is drawn a little large, to be cut to the shell. One that loses most of itself past
    her ends, her side or her deck is in the wrong place, and has not the capacity meant."""
    low, high = ship.envelope.low, ship.envelope.high
    spare = np.array([ship.margin[0], OVERSIZE * ship.breadth, OVERSIZE * ship.breadth])
    for name in ("tanks", "holds"):
        for index, space in enumerate(getattr(file, name)):
            key = (name, index)
            if not (space.box and report.sound(key) and (key in parts or not ship.drawn)):
                continue
            start, end = np.reshape(space.box, (3, 2)).T
            if name == "holds":  # a top that is cut off has its own warning
                end = np.minimum(end, [np.inf, np.inf, max(high[2], start[2] + GAP)])
            within = (np.minimum(end, high) - np.maximum(start, low)).clip(min=0)
            shares = within / (end - start).clip(min=GAP)
            past = np.maximum(low - start, end - high) > spare
            cut = ((shares < 0.5) & past) | ((shares < SLIVER) & ship.drawn)
            cut[1:] &= 2 * within[1:] < (high - low)[1:]  # from side to side, or to the centreline
            if not ship.drawn:
                cut[2] = False  # her superstructures are not known
            if cut.any():
                axis = int(cut.argmax())
                report.warn(
                    (*key, "box"),
                    f"{quoted(space.key)} runs {_span(axis, start, end)}, so most of it is outside "
                    f"the hull, which lies {_span(axis, low, high)}: check its position, or end "
                    "it nearer the shell",
                )
            elif (
                key in parts and not space.deduct and parts[key].volume < SLIVER**2 * within.prod()
            ):
                report.warn(
                    (*key, "box"),
                    f"nearly all of {quoted(space.key)} is outside the hull, which leaves it "
                    f"{parts[key].volume:.3g} m³: check its position",
                )


def _holds(file: VesselFile, parts: Mapping[KeyPath, Solid], report: Report) -> dict[str, Solid]:
    """A box as it is typed: one that was cut off for want of its hatch has its own warning."""
    return {
        hold.key: Solid.box(hold.box) if hold.box else parts["holds", index]
        for index, hold in enumerate(file.holds)
        if ("holds", index) in parts or (not parts and hold.box and report.sound(("holds", index)))
    }


def _mass(mass: Mass, key: KeyPath, holds: dict[str, Solid], ship: _Ship, report: Report) -> None:
    if isinstance(mass, Item) and mass.mass:
        if mass.hold in holds and not _in_hold(mass, key, holds[mass.hold], report):
            return
        if not _in_outline(mass, key, report):
            return
    keel = ship.envelope.low[2]
    if mass.mass > 0 and mass.vcg < keel - GAP:
        report.warn(
            (*key, "vcg"),
            f"{mass.vcg:g} is under the hull's lowest point, z = {keel:zg}: "
            "give the height above the baseline",
        )
    elif mass.mass and not (ship.drawn and isinstance(mass, LightMass)):  # that is refused
        _aboard(mass, key, ship, report)


def _aboard(mass: Mass, key: KeyPath, ship: _Ship, report: Report) -> None:
    """Above her deck there is room for deck cargo, and for a load on a crane."""
    centre, hull = (mass.lcg, mass.tcg, mass.vcg), ship.hull
    aloft = mass.vcg > hull.low[2] + ALOFT * (hull.high[2] - hull.low[2])
    margin = ship.margin * [1, 0, 0] + ship.breadth * np.array([0, REACH if aloft else BESIDE, 0])
    top = np.maximum(ship.high, hull.high + np.array([0, 0, HOIST * ship.breadth]))
    if isinstance(mass, Item) and mass.outline:
        top[2] = np.inf  # it was held against its outline
    name = "the light ship" if isinstance(mass, LightMass) else quoted(mass.key)
    cure = "give metres from the hull's origin, with z above the baseline"
    for axis in _outside(centre, ship.low - [0, 0, np.inf], top, margin):
        report.warn(
            (*key, CENTRE[axis]),
            f"{centre[axis]:g} puts {name} outside the ship, which lies "
            f"{_span(axis, ship.envelope.low, ship.envelope.high)}: {cure}",
        )
        return
    if ship.drawn and not aloft and abs(mass.tcg) > margin[1]:
        gap = shapely.distance(ship.plan, shapely.Point(centre[:2]))
        if gap > margin[1]:
            report.warn(
                (*key, "tcg"),
                f"{mass.tcg:g} puts {name} outside the ship, {gap:.3g} m from her side at "
                f"x = {mass.lcg:g}: correct its `tcg` or its `lcg`",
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
