"""Mistakes in what a boat's file says of her form."""

import math
from collections.abc import Sequence

import shapely

from booklet.geometry.solid import Solid
from booklet.vessel.kinds.boat_hull import BoatOpening, CrewArea, HullKeys, Measured, Recess, Sails
from booklet.vessel.sections import Section
from booklet.vessel.source import Faults, KeyPath

OUTSIDE = 0.15  # m: how far a rubbing strake, a coaming or a wing may stand off her hull
COAMING = 0.5  # m: how far one may rise above it
OPENING_MEASURES = ("height", "from_bow", "from_side", "from_centreline")
RECESS_MEASURES = ("length", "breadth", "volume", "inertia", "freeboards", "least_freeboard")


def polygons(area: CrewArea) -> list[shapely.Polygon]:
    corners = area.outline or ()
    if area.rectangle:
        aft, fore, port, starboard = area.rectangle
        corners = (aft, port), (fore, port), (fore, starboard), (aft, starboard)
    signs = (1, -1) if area.mirrored else (1,)
    return [shapely.Polygon([(x, sign * y) for x, y in corners]) for sign in signs]


def hull_faults(
    keys: HullKeys,
    openings: Sequence[BoatOpening] | None,
    hull: Solid | None,
    length: float,
    beam: float,
) -> Faults:
    if hull is None:
        placed = "gunwale", "crew_centre", "helm", "engine_mount", "windage", "appendages"
        yield from _kept_to_one_way(("boat",), keys, hull, placed, ())
        if keys.measured:
            yield from _measured(keys.measured, length, beam)
    else:
        yield from _kept_to_one_way(("boat",), keys, hull, (), ("measured",))
        yield from _placed(keys, hull)
    for number, opening in enumerate(openings or ()):
        yield from _opening(("openings", number), opening, keys, hull, length, beam)
    for number, recess in enumerate(keys.recesses or ()):
        yield from _recess(("boat", "recesses", number), recess, hull, length, beam)
    for number, area in enumerate(keys.crew_areas):
        yield from _crew_area(("boat", "crew_areas", number), area, hull)
    for name in ("windage", "appendages"):
        for number, profile in enumerate(getattr(keys, name)):
            path: KeyPath = ("boat", name, number, "outline")
            figure = shapely.Polygon(profile.outline)
            yield from _figure(path, figure)
            if hull and shapely.LinearRing(profile.outline).length > 12 * length:
                yield path, "this is far too large for her: give it in metres"
    if keys.sails:
        yield from _sails(keys.sails, hull)


def _kept_to_one_way(
    path: KeyPath, keys: Section, hull: Solid | None, placed: Sequence[str], measured: Sequence[str]
) -> Faults:
    """A key that would not be read is refused, so that nobody believes that it counts."""
    if hull is None:
        unread, cure = placed, "this is a place on her hull, and she has none: give `hull`"
    else:
        unread, cure = measured, "this is computed from her hull: remove `hull`"
    for name in unread:
        if getattr(keys, name) not in (None, ()):
            yield (*path, name), f"{cure}, or remove this key"


def _within(path: KeyPath, points: Sequence[Sequence[float]], hull: Solid, axes: str) -> Faults:
    for spot in points:
        for name, value in zip(axes, spot, strict=False):
            axis = "xyz".index(name)
            low, high = hull.low[axis], hull.high[axis]
            # A cabin top or a vent may be well above the hull that gives her buoyancy.
            if not low - OUTSIDE <= value <= high + (2.0 if name == "z" else OUTSIDE):
                message = (
                    f"{name} = {value:g} is off her hull, which runs from {low:z.2f} to "
                    f"{high:z.2f}: give it in metres, in the axes of the hull"
                )
                yield path, message
                return


def _figure(path: KeyPath, figure: shapely.Polygon) -> Faults:
    if not figure.is_valid or figure.area < 1e-6:
        yield path, "this outline has no area, or crosses itself: give its corners in order"


def _placed(keys: HullKeys, hull: Solid) -> Faults:
    if not keys.crew_areas:
        yield ("boat", "crew_areas"), "give the soles, seats and decks that her crew may be on"
    yield from _within(("boat", "gunwale"), keys.gunwale or (), hull, "xyz")
    if max((z for _, _, z in keys.gunwale or ()), default=-math.inf) > hull.high[2] + COAMING:
        yield ("boat", "gunwale"), "it is far above her hull: correct z, or draw the hull up to it"
    for name in ("crew_centre", "helm"):
        if spot := getattr(keys, name):
            yield from _within(("boat", name), [spot], hull, "xz")
    if keys.engine_mount is not None and not (
        hull.low[0] - 1.0 <= keys.engine_mount <= hull.high[0]
    ):
        yield from _within(("boat", "engine_mount"), [[keys.engine_mount]], hull, "x")


def _opening(
    path: KeyPath,
    opening: BoatOpening,
    keys: HullKeys,
    hull: Solid | None,
    length: float,
    beam: float,
) -> Faults:
    yield from _kept_to_one_way(path, opening, hull, ("at",), OPENING_MEASURES)
    if hull and opening.at:
        yield from _within((*path, "at"), [opening.at], hull, "xyz")
    elif hull and opening.height is None:
        yield path, "give `at`: x, y and z of its lowest point"
    elif not hull and opening.height is None and opening.at is None:
        yield path, "give `height`: in metres above her loaded waterline"
    if not hull:
        most = {"height": length, "from_bow": length, "from_side": beam / 2}
        yield from _no_more_than(path, opening, most | {"from_centreline": beam / 2 + OUTSIDE})
    if opening.area and opening.area < 10:
        yield (*path, "area"), f"{opening.area:g} mm² is no opening: give it in mm², not in m²"
    names = [recess.key for recess in keys.recesses or ()]
    if opening.recess and opening.recess not in names:
        listed = ", ".join(names) or "none"
        yield (*path, "recess"), f"name one of `boat.recesses`, which has {listed}"


def _no_more_than(path: KeyPath, keys: Section, most: dict[str, float]) -> Faults:
    for name, limit in most.items():
        if (value := getattr(keys, name)) is not None and value > limit + 1e-9:
            yield (
                (*path, name),
                f"{value:g} is more than {limit:g}, for her size: give it in metres",
            )


def _measured(measured: Measured, length: float, beam: float) -> Faults:
    """Most of these would flatter her if they were in centimetres."""
    path: KeyPath = ("boat", "measured")
    most = dict.fromkeys(("freeboard", "starting_height", "draught"), length / 2)
    most |= dict.fromkeys(("windage_lever", "light_windage_height", "waterline_length"), length)
    yield from _no_more_than(path, measured, most | {"waterline_beam": beam})
    if (measured.waterplane_inertia or 0.0) > (box := length * beam**3 / 12) + 1e-9:
        message = f"a box of her length and beam has only {box:.3g} m⁴: give it in m⁴"
        yield (*path, "waterplane_inertia"), message


def _recess(
    path: KeyPath, recess: Recess, hull: Solid | None, length: float, beam: float
) -> Faults:
    yield from _kept_to_one_way(path, recess, hull, ("rim", "bottom"), RECESS_MEASURES)
    if recess.drains and recess.drains.area > length * beam / 4:
        yield (*path, "drains", "area"), "this is far too large for her: give it in m², not in mm²"
    if hull is None:
        most = {"length": length, "breadth": beam, "least_freeboard": length / 2}
        yield from _no_more_than(path, recess, most)
        if max(recess.freeboards or (0.0,)) > length / 2:
            yield (*path, "freeboards"), "these are too high for her size: give them in metres"
    elif recess.rim is None or recess.bottom is None:
        yield path, "give `rim`, round the top of its coaming, and `bottom`, the z of its sole"
    else:
        yield from _figure((*path, "rim"), shapely.Polygon(recess.rim))
        yield from _within((*path, "rim"), recess.rim, hull, "xyz")
        if recess.bottom >= max(z for _, _, z in recess.rim):
            yield (*path, "bottom"), "its sole is not below its coaming: give z above the baseline"


def _crew_area(path: KeyPath, area: CrewArea, hull: Solid | None) -> Faults:
    if (area.rectangle is None) == (area.outline is None):
        yield path, "give either `rectangle` or `outline`"
        return
    figure, *mirrored = polygons(area)
    key = (*path, "rectangle" if area.rectangle else "outline")
    if faults := list(_figure(key, figure)):
        yield from faults
    elif mirrored and figure.intersection(mirrored[0]).area > 1e-9:
        yield (*path, "mirrored"), "it crosses the centreline: give one side, or remove this key"
    elif hull:
        yield from _within(key, list(figure.exterior.coords), hull, "xy")
        yield from _within((*path, "level"), [[area.level]], hull, "z")


def _sails(sails: Sails, hull: Solid | None) -> Faults:
    path: KeyPath = ("boat", "sails")
    for where, plan in ((path, sails), ((*path, "reefed"), sails.reefed)):
        if plan is None:
            continue
        yield from _kept_to_one_way(where, plan, hull, ("centre",), ("lever",))
        if plan.centre is None and plan.lever is None:
            wanted = "`centre`, the z of its centre" if hull else "`lever`, which is h'CE + hLP"
            yield where, f"give {wanted}"
        elif hull and plan.centre is not None and plan.centre <= hull.high[2]:
            yield (*where, "centre"), "this is not above her hull: give z above the baseline"
    if sails.reefed and not 2 / 3 - 1e-9 <= sails.reefed.area / sails.area < 1:
        message = (
            f"7.7.4.2 allows from {2 / 3 * sails.area:.2f} m² up to her full {sails.area:g} m²"
        )
        yield (*path, "reefed", "area"), message + ": give a reef within that"
