"""The faces of a PLY file, ASCII or binary of either byte order."""

import re
import struct
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from booklet.vessel.meshes.surface import (
    MOST_TRIANGLES,
    Surface,
    check_count,
    damaged,
    from_polygons,
)

_ORDERS = {"ascii": "", "binary_little_endian": "<", "binary_big_endian": ">"}
_CODES = {
    **dict(zip(("char", "uchar", "short", "ushort", "int", "uint"), "bBhHiI", strict=True)),
    **dict(zip(("int8", "uint8", "int16", "uint16", "int32", "uint32"), "bBhHiI", strict=True)),
    **{"float": "f", "float32": "f", "double": "d", "float64": "d"},
}


@dataclass(frozen=True)
class _Property:
    name: str
    code: str
    length_code: str | None  # of a list


@dataclass(frozen=True)
class _Element:
    name: str
    count: int
    properties: list[_Property] = field(default_factory=list)


class _Body:
    """The numbers after the header, taken in turn."""

    def __init__(self, data: bytes, order: str) -> None:
        self.data, self.order, self.position = data, order, 0
        self.words = [] if order else data.split()

    def take(self, code: str, count: int) -> Sequence[Any]:
        start = self.position
        self.position += count * (struct.calcsize(self.order + code) if self.order else 1)
        if count < 0 or self.position > len(self.data if self.order else self.words):
            raise EOFError
        if self.order:
            return struct.unpack_from(f"{self.order}{count}{code}", self.data, start)
        return list(map(float if code in "fd" else int, self.words[start : self.position]))

    def columns(self, element: _Element) -> dict[str, list[Any]]:
        columns: dict[str, list[Any]] = {own.name: [] for own in element.properties}
        for _ in range(element.count if columns else 0):
            for own in element.properties:
                if own.length_code:
                    value = self.take(own.code, int(self.take(own.length_code, 1)[0]))
                else:
                    value = self.take(own.code, 1)[0]
                columns[own.name].append(value)
        return columns


def read_ply(data: bytes, name: str) -> Surface:
    if not data.startswith(b"ply"):
        raise damaged(name, "is not PLY inside")
    end = re.search(rb"(?m)^end_header[ \t]*\r?\n", data)
    if end is None:
        raise damaged(name, "is cut short, with no `end_header`")
    order, elements = _header(data[: end.start()].decode("latin-1"), name)
    body = _Body(data[end.end() :], order)
    try:
        read = {element.name: body.columns(element) for element in elements}
        with np.errstate(invalid="ignore"):
            vertices = np.array([read["vertex"][axis] for axis in "xyz"], dtype=np.float64).T
        faces = read.get("face", {})
        polygons = faces.get("vertex_indices", faces.get("vertex_index", []))
        polygons = [[int(float(corner)) for corner in polygon] for polygon in polygons]
    except EOFError:
        raise damaged(name, "is cut short: it holds less than its header counts") from None
    except (KeyError, ValueError, TypeError, OverflowError):
        vertices = np.empty(0)
    if vertices.ndim != 2:
        raise damaged(name, "has vertices or faces that are not the numbers that its header names")
    return from_polygons(vertices, polygons, name)


def _header(text: str, name: str) -> tuple[str, list[_Element]]:
    order = None
    elements: list[_Element] = []
    for number, line in enumerate(text.split("\n"), start=1):
        try:
            match line.split():
                case ["format", kind, _]:
                    order = _ORDERS[kind]
                case ["element", kind, count]:
                    elements.append(_Element(kind, int(count)))
                case ["property", "list", length, kind, label]:
                    elements[-1].properties.append(_Property(label, _CODES[kind], _CODES[length]))
                case ["property", kind, label]:
                    elements[-1].properties.append(_Property(label, _CODES[kind], None))
                case ["element" | "property", *_]:
                    raise ValueError
        except (KeyError, ValueError, IndexError):
            raise damaged(name, f"has a header that cannot be read, on line {number}") from None
    if order is None:
        raise damaged(name, "has a header with no `format`")
    for element in elements:
        if element.name == "face" or element.count > 3 * MOST_TRIANGLES:
            check_count(element.count, name)
    return order, elements
