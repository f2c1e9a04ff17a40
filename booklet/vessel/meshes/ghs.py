"""One part of a GHS geometry file, as a solid in the file's own numbers.

A shape is a run of sections. A component puts a shape on one side or on both, shifts it, and adds
or deducts it. A part, such as the hull or a tank, is a list of components.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

import numpy as np

from booklet.errors import InputError
from booklet.geometry.boolean import NOTHING, difference, union
from booklet.geometry.cutting import Array
from booklet.geometry.solid import Solid
from booklet.vessel.meshes.formats import MEGABYTE, contents
from booklet.vessel.meshes.skinning import skin
from booklet.vessel.meshes.surface import check_count, damaged
from booklet.vessel.scalars import LARGEST
from booklet.vessel.wording import quoted, suggestion

Named = TypeVar("Named")

LARGEST_FILE = 20 * MEGABYTE
MOST_POINTS = 1000  # of a section


@dataclass(frozen=True)
class _Shape:
    stations: list[float]
    sections: list[Array]
    plated: bool


@dataclass(frozen=True)
class _Component:
    name: str
    side: float  # 1 as drawn, -1 mirrored, 0 both
    effectiveness: float  # negative if deducted
    shift: list[float]
    shape: _Shape


class _Lines:
    def __init__(self, text: str, name: str) -> None:
        self.lines = [line.strip() for line in re.split(r"\r*\n|\r", text.rstrip("\x1a\r\n"))]
        self.name, self.number = name, 0

    def text(self) -> str:
        if self.number >= len(self.lines):
            raise _cut_short(self.name)
        self.number += 1
        return self.lines[self.number - 1]

    def mistake(self, expected: str) -> InputError:
        found = quoted(self.lines[self.number - 1])
        return damaged(self.name, f"has {found} on line {self.number}, where {expected} belongs")

    def numbers(self, count: int, expected: str) -> list[float]:
        """Any more on the line, such as a point's line code, are passed over."""
        words = re.split(r"\s*,\s*|\s+", self.text())[:count]
        try:
            values = [float(word) for word in words]
        except ValueError:
            values = []
        if len(values) < count or not all(abs(value) <= LARGEST for value in values):
            raise self.mistake(expected)
        return values

    def counted(self, value: float, least: int, most: int, things: str) -> range:
        if value % 1 or not least <= value <= most:
            raise self.mistake(f"a count of {least} to {most} {things}")
        return range(int(value))

    def named(self, known: dict[str, Named], kind: str) -> Named:
        if (name := self.text().upper()) not in known:
            raise self.mistake(f"the name of an earlier {kind}")
        return known[name]


def read_ghs(path: Path, part: str, warn: Callable[[str], None]) -> Solid:
    data = contents(path, LARGEST_FILE)
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError:
        text = data.decode("windows-1251", errors="replace")
    lines = _Lines(text, path.name)
    if "*" not in lines.lines:
        raise damaged(path.name, "is not a GHS geometry file inside")
    if "****" not in lines.lines:
        raise _cut_short(path.name)
    parts = _parts(lines)
    components = parts.get(part.upper())
    if components is None:
        raise InputError(
            f"{path.name} has no part {quoted(part)}, so name another under `part`: "
            f"{suggestion(part, parts)}"
        )
    title = f"part {quoted(part)} of {path.name}"
    points = sum(len(section) for own in components for section in own.shape.sections)
    check_count(4 * points, path.name)
    _check_factors(components, title, warn)
    added = [solid for own in components if own.effectiveness > 0 for solid in _solids(own)]
    deducted = [solid for own in components if own.effectiveness < 0 for solid in _solids(own)]
    whole = union(added[0], added[1:]) if added else None
    if whole and deducted:
        whole = difference(whole, union(deducted[0], deducted[1:]))
    if whole is None:
        raise InputError(f"{title} encloses no volume: check its components")
    return whole


def _cut_short(name: str) -> InputError:
    return damaged(name, "is cut short, before the `****` that ends its last part")


def _parts(lines: _Lines) -> dict[str, list[_Component]]:
    shapes: dict[str, _Shape] = {}
    components: dict[str, _Component] = {}  # a name may be used again, for a later part
    parts: dict[str, list[_Component]] = {}
    while (mark := lines.text()) != "****":
        if mark == "*":
            name = lines.text().upper()
            shapes[name] = _shape(lines)
        elif mark == "**":
            name = lines.text().upper()
            components[name] = _component(lines, name, shapes)
        elif mark == "***":
            name = lines.text().partition("\\")[0].strip().upper()
            for _ in ("contents", "class", "specific gravity", "reference point"):
                lines.text()
            (count,) = lines.numbers(1, "the number of the part's components")
            members = lines.counted(count, 0, 1000, "components")
            parts[name] = [lines.named(components, "component") for _ in members]
    return parts


def _shape(lines: _Lines) -> _Shape:
    stations: list[float] = []
    sections = []
    (count,) = lines.numbers(1, "the number of the shape's sections")
    for _ in lines.counted(count, 2, 10_000, "sections"):
        x, count = lines.numbers(2, "a section's place and its number of points")
        if len(stations) > 1 and (x - stations[-1]) * (stations[-1] - stations[0]) < 0:
            raise lines.mistake("the next section along the ship")
        points = lines.counted(count, 1, MOST_POINTS, "points")
        stations.append(x)
        sections.append(np.array([lines.numbers(2, "a point's y and z") for _ in points]))
    plated = False
    if lines.lines[lines.number : lines.number + 1] not in (["*"], ["**"]):
        plated = any(lines.numbers(3, "the line of three shell thicknesses"))
    step = 1 if stations[0] <= stations[-1] else -1
    return _Shape(stations[::step], sections[::step], plated)


def _component(lines: _Lines, name: str, shapes: dict[str, _Shape]) -> _Component:
    sides = "the component's side, -1, 0 or 1,"
    (side,) = lines.numbers(1, sides)
    if side not in (-1, 0, 1):
        raise lines.mistake(sides)
    (effectiveness,) = lines.numbers(1, "the component's effectiveness")
    shift = lines.numbers(3, "the component's shift")
    return _Component(name, side, effectiveness, shift, lines.named(shapes, "shape"))


def _check_factors(components: list[_Component], title: str, warn: Callable[[str], None]) -> None:
    """A solid is whole or absent, so a factor must be common to the part, and given by a key."""
    factors = sorted({abs(own.effectiveness) for own in components} - {0.0})
    if factors and factors[-1] - factors[0] > 0.05:
        raise InputError(
            f"the components of {title} count from {factors[0]:g} to {factors[-1]:g} of their "
            "volumes, which one shape cannot: make them separate parts"
        )
    if other := [factor for factor in factors if factor != 1]:
        warn(
            f"{title} has an effectiveness of {other[0]:g}, which was not applied: give it as "
            "a space's `permeability`, or the hull's `shell_factor`"
        )
    if any(own.shape.plated for own in components):
        warn(
            f"{title} has a shell thickness, which was left out, as volumes are moulded: "
            "allow for it by the hull's `shell_factor`"
        )


def _solids(component: _Component) -> list[Solid]:
    sections = component.shape.sections
    if component.side == 0:
        sections = [_to_centreline(section) for section in sections]
    drawn = skin(component.shape.stations, sections)
    if drawn is None or drawn.volume <= NOTHING:
        return []
    sides = {1.0: [drawn], -1.0: [drawn.mirrored], 0.0: [drawn, drawn.mirrored]}[component.side]
    return [Solid(side.vertices + component.shift, side.faces) for side in sides]


def _to_centreline(section: Array) -> Array:
    """A half section that does not close on itself goes straight across to its other half."""
    if (section[0] == section[-1]).all():
        return section
    return np.vstack([[0.0, section[0, 1]], section, [0.0, section[-1, 1]]])
