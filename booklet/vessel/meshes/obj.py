"""The faces of a Wavefront OBJ file. Its materials, textures and normals are passed over."""

import codecs
import re

import numpy as np

from booklet.errors import InputError
from booklet.vessel.meshes.surface import Surface, check_count, damaged, from_polygons


def read_obj(data: bytes, name: str) -> Surface:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        data = data.decode("utf-16", errors="replace").encode()
    if b"\0" in data:
        raise damaged(name, "is not OBJ inside")
    check_count(data.count(b"\nf "), name)
    vertices: list[tuple[float, float, float]] = []
    polygons: list[list[int]] = []
    begun = b""
    for number, line in enumerate(data.removeprefix(codecs.BOM_UTF8).splitlines(), start=1):
        words = (begun + line.partition(b"#")[0]).split()
        begun = b""
        if not words or words[0] not in (b"v", b"f"):
            continue
        if words[-1].endswith(b"\\") and len(words) < 10_000:  # continued on the next line
            begun = b" ".join(words)[:-1] + b" "
            continue
        try:
            if words[0] == b"v":
                vertices.append((float(words[1]), float(words[2]), float(words[3])))
            else:
                # Corners count from 1, or back from the latest vertex.
                corners = [int(word.partition(b"/")[0][:18]) for word in words[1:]]
                polygons.append([len(vertices) + at if at < 0 else at - 1 for at in corners])
        except (ValueError, IndexError):
            expected = (
                "a vertex of three numbers" if words[0] == b"v" else "a face of whole numbers"
            )
            raise damaged(name, f"has on line {number} what is not {expected}") from None
    if re.search(rb"(?m)^surf[ \t]", data):
        raise InputError(
            f"{name} holds NURBS surfaces, which are not read from OBJ: export it as a polygon "
            "mesh, or as STEP"
        )
    if not vertices:
        raise damaged(name, "is not OBJ inside")
    return from_polygons(np.array(vertices), polygons, name)
