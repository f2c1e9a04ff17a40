"""That a shape is given in one way, and that a box or an outline has some size."""

import math
from collections.abc import Sequence

import shapely

from booklet.vessel.report import Report
from booklet.vessel.sections import Section, sections
from booklet.vessel.shape_keys import SHAPE_KEYS, Cylinder, Prism, Shape
from booklet.vessel.source import KeyPath
from booklet.vessel.wording import listed

THINNEST = 1e-6  # m


def check_shapes(file: Section, report: Report) -> None:
    """For a file that has none of a ship's sections."""
    for key, section in sections(file):
        if isinstance(section, Shape) and getattr(section, "shapes", None):
            check_bodies(section, key, report)
        elif isinstance(section, Shape):
            check_shape(section, key, report)
        check_extent(section, key, report)


def check_extent(section: Section, key: KeyPath, report: Report) -> None:
    """Of a cylinder, a prism, or anything with an outline."""
    if (outline := getattr(section, "outline", None)) and report.sound(key, "outline"):
        _outline(outline, (*key, "outline"), report)
    if isinstance(section, Cylinder | Prism) and report.sound(key):
        _has_volume(section, key, report)


def check_shape(shape: Shape, key: KeyPath, report: Report) -> None:
    if not report.sound(key, *SHAPE_KEYS):
        return
    given = [name for name in SHAPE_KEYS if getattr(shape, name)]
    if len(given) != 1:
        if given:
            report.refuse(key, f"it has more than one shape: keep one of {listed(given)}")
        else:
            report.refuse(key, f"it has no shape: add one of {listed(SHAPE_KEYS)}")
        report.distrust((*key, "box"))
    elif shape.box:
        check_box(shape.box, key, report)


def _has_volume(shape: Cylinder | Prism, key: KeyPath, report: Report) -> None:
    if isinstance(shape, Prism) and shape.top - shape.bottom < THINNEST:
        message = f"{shape.top:g} is not above `bottom`, {shape.bottom:g}: give the z of each"
        report.refuse((*key, "top"), message)
        report.distrust(key)
    elif isinstance(shape, Cylinder) and math.dist(shape.start, shape.end) < THINNEST:
        report.refuse((*key, "end"), "it is at `start`: give the centre of the other end")
        report.distrust(key)


def check_bodies(hull: Shape, key: KeyPath, report: Report) -> None:
    if given := [name for name in SHAPE_KEYS if getattr(hull, name)]:
        report.refuse(key, f"it has `shapes` too: move {listed(given)} into that list")
        report.distrust((*key, "box"))
    else:
        check_nothing_to_place(hull, key, report)


def check_nothing_to_place(shape: Shape, key: KeyPath, report: Report) -> None:
    if report.sound(key, *SHAPE_KEYS):
        for name in sorted(shape.model_fields_set & set(Shape.model_fields)):
            report.refuse((*key, name), "there is no shape here for it to act on: remove it")


def check_box(box: Sequence[float], key: KeyPath, report: Report) -> None:
    limits = zip("xyz", box[0::2], box[1::2], strict=True)
    if wrong := [
        f"{axis} runs from {low:g} to {high:g}"
        for axis, low, high in limits
        if high - low < THINNEST
    ]:
        report.refuse(
            (*key, "box"),
            f"{' and '.join(wrong)}: give [x0, x1, y0, y1, z0, z1], the lesser of each first",
        )
        report.distrust((*key, "box"))


def _outline(points: Sequence[tuple[float, float]], key: KeyPath, report: Report) -> None:
    polygon = shapely.Polygon(points)
    if polygon.convex_hull.area < THINNEST**2:
        report.refuse(key, "the outline has no area: give its corners, in order")
    elif not polygon.is_valid:
        report.refuse(key, "the outline crosses itself: list its corners in order round it")
    else:
        return
    report.distrust(key)
